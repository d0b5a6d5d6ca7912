//! The crate's one error type.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::text::{counted, excerpt, printable};
use crate::warning::{Place, Warning, Warnings};

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why something could not be done, and where.
///
/// It displays as `FILE:LINE:COLUMN: cause`, without the parts that are not known.
pub struct Error(Box<Details>);

struct Details {
    kind: ErrorKind,
    message: String,
    path: Option<PathBuf>,
    line: Option<u32>,
    column: Option<u32>,
    io: Option<io::Error>,
    warnings: Option<Warnings>,
    names_instance: bool,
    limit: Option<&'static str>,
}

/// The category of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system failed to read or write.
    Io,
    /// The input is ill-formed or cut short.
    Syntax,
    /// The input is not IFC, is of a release that cannot be used here, or has next to nothing that its release knows.
    Unsupported,
    /// The input, or what is made from it, is past one of the [`Limits`](crate::Limits).
    Limit,
    /// There were warnings where none are allowed. [`Error::warnings`] has them.
    Strict,
    /// A value does not fit where it is wanted, or is missing.
    Data,
    /// The progress callback, or that of `cancel_when`, asked to stop.
    Cancelled,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl fmt::Display) -> Self {
        let message = printable(&message.to_string()).into_owned();
        Self(Box::new(Details {
            kind,
            message,
            path: None,
            line: None,
            column: None,
            io: None,
            warnings: None,
            names_instance: false,
            limit: None,
        }))
    }

    pub(crate) fn syntax(message: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Syntax, message)
    }

    pub(crate) fn data(message: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Data, message)
    }

    pub(crate) fn unsupported(message: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Unsupported, message)
    }

    pub(crate) fn cancelled() -> Self {
        Self::new(ErrorKind::Cancelled, "cancelled")
    }

    pub(crate) fn no_such_id(id: &str) -> Self {
        if id.is_empty() {
            return Self::data("the link is nil: it stands for an instance that is missing");
        }
        Self::data(format!("no instance has the id {}", excerpt(id)))
    }

    /// Refuses the warnings, naming the first that `is_refused`.
    pub(crate) fn strict(warnings: Warnings, is_refused: impl Fn(&Warning) -> bool) -> Self {
        let first = warnings.grouped().map(|(first, _)| first).find(|warning| is_refused(warning));
        let more = warnings.len().saturating_sub(1);
        let mut message = first.map_or("there was a warning".to_owned(), |warning| warning.description());
        if more > 0 {
            message += &format!(" (and {})", counted(more, "more warning"));
        }
        let mut error = Self::new(ErrorKind::Strict, message).on_line(first.and_then(|warning| warning.line()));
        error.0.warnings = Some(warnings);
        error
    }

    /// Gives it a position unless it has one.
    pub(crate) fn at(mut self, line: u32, column: u32) -> Self {
        if self.0.line.is_none() {
            (self.0.line, self.0.column) = (Some(line), Some(column));
        }
        self
    }

    pub(crate) fn on_line(mut self, line: Option<u32>) -> Self {
        self.0.line = self.0.line.or(line);
        self
    }

    /// Puts `context: ` before the message.
    pub(crate) fn context(mut self, context: impl fmt::Display) -> Self {
        self.0.message = format!("{}: {}", printable(&context.to_string()), self.0.message);
        self
    }

    pub(crate) fn about_limit(mut self, name: &'static str) -> Self {
        self.0.limit = Some(name);
        self
    }

    /// For a fault that a reader could have gone past.
    pub(crate) fn salvageable(self) -> Self {
        self.advise("use --salvage to read the rest")
    }

    /// Puts `; advice` after the message.
    pub(crate) fn advise(mut self, advice: &str) -> Self {
        self.0.message = format!("{}; {advice}", self.0.message);
        self
    }

    /// Names the instance and the attribute, unless a nested one is named already.
    pub(crate) fn about(self, place: Place) -> Self {
        self.about_subject(|message| place.describe(message)).on_line(place.known_line())
    }

    pub(crate) fn about_subject(mut self, describe: impl FnOnce(&str) -> String) -> Self {
        if !std::mem::replace(&mut self.0.names_instance, true) {
            self.0.message = describe(&self.0.message);
        }
        self
    }

    /// Names the file that the error is about, unless one is named already.
    pub fn in_file(mut self, path: impl AsRef<Path>) -> Self {
        self.0.path.get_or_insert_with(|| path.as_ref().to_owned());
        self
    }

    /// Its category.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The file that it is about.
    pub fn path(&self) -> Option<&Path> {
        self.0.path.as_deref()
    }

    /// The line of the input, from 1.
    pub fn line(&self) -> Option<u32> {
        self.0.line
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> Option<u32> {
        self.0.column
    }

    /// What the operating system reported, for [`ErrorKind::Io`].
    pub fn io_error_kind(&self) -> Option<io::ErrorKind> {
        self.0.io.as_ref().map(io::Error::kind)
    }

    /// The field of [`Limits`](crate::Limits) that was passed, if raising one would help.
    pub fn limit(&self) -> Option<&'static str> {
        self.0.limit
    }

    /// The warnings that were refused, for [`ErrorKind::Strict`].
    pub fn warnings(&self) -> Option<&Warnings> {
        self.0.warnings.as_ref()
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        // The adapters around a stream send their own errors through `io::Error`.
        error.downcast::<Error>().unwrap_or_else(|error| {
            let mut ours = Self::new(ErrorKind::Io, &error);
            ours.0.io = Some(error);
            ours
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { path, line, column, message, .. } = &*self.0;
        match (path.as_ref().map(|path| printable(&path.to_string_lossy()).into_owned()), line, column) {
            (Some(path), Some(line), Some(column)) => write!(f, "{path}:{line}:{column}: {message}"),
            (Some(path), Some(line), None) => write!(f, "{path}:{line}: {message}"),
            (Some(path), None, _) => write!(f, "{path}: {message}"),
            (None, Some(line), Some(column)) => write!(f, "line {line}, column {column}: {message}"),
            (None, Some(line), None) => write!(f, "line {line}: {message}"),
            (None, None, _) => f.write_str(message),
        }
    }
}

/// Readable, because `unwrap` and a `main` that returns it print this form.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Error({:?}, {self})", self.0.kind)
    }
}

/// As `{"kind": "Syntax", "line": 3, "column": 7, "message": "…"}`. The path is left out, since a service should not
/// show it.
impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Error", 4)?;
        fields.serialize_field("kind", &self.kind())?;
        fields.serialize_field("line", &self.line())?;
        fields.serialize_field("column", &self.column())?;
        fields.serialize_field("message", self.message())?;
        fields.end()
    }
}

impl std::error::Error for Error {}
