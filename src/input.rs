//! What the assertions take: a path, text, bytes or a model.

use std::borrow::Cow;
use std::path::Path;

use crate::model::Model;
use crate::read::ReaderBuilder;

/// A path, ifcXML or SPF as a string, bytes in any format, or a [`Model`].
///
/// A string is a path unless it starts as ifcXML or SPF does. The compiler infers `Kind`, which only keeps the
/// implementations apart.
pub trait Input<Kind> {
    #[doc(hidden)]
    fn content(&self) -> Content<'_>;
}

// These types cannot be named outside the crate.

#[derive(Clone, Copy)]
pub enum Content<'a> {
    Path(&'a Path),
    Text(&'a str),
    Bytes(&'a [u8]),
    Model(&'a Model),
}

pub enum PathOrText {}
pub enum InMemory {}

impl<T: AsRef<Path>> Input<PathOrText> for T {
    fn content(&self) -> Content<'_> {
        let is_model = |text: &&str| {
            let start = text.trim_start_matches('\u{feff}').trim_start();
            start.starts_with('<') || start.starts_with("ISO-10303-21;") || text.contains('\n')
        };
        self.as_ref().to_str().filter(is_model).map_or(Content::Path(self.as_ref()), Content::Text)
    }
}

macro_rules! bytes_are_input {
    ($($bytes:ty),*) => {$(
        impl Input<InMemory> for $bytes {
            fn content(&self) -> Content<'_> {
                Content::Bytes(&self[..])
            }
        }
    )*};
}

bytes_are_input!(&[u8], Vec<u8>, &Vec<u8>);

impl<const N: usize> Input<InMemory> for &[u8; N] {
    fn content(&self) -> Content<'_> {
        Content::Bytes(*self)
    }
}

impl Input<InMemory> for Model {
    fn content(&self) -> Content<'_> {
        Content::Model(self)
    }
}

impl Input<InMemory> for &Model {
    fn content(&self) -> Content<'_> {
        Content::Model(self)
    }
}

impl<'a> Content<'a> {
    /// What a message calls it. `role` serves where it has no path.
    pub(crate) fn name(self, role: &str) -> String {
        if let Self::Path(path) = self { path.display().to_string() } else { role.to_owned() }
    }

    /// Panics if it cannot be read, or if something was left out in reading it.
    #[track_caller]
    pub(crate) fn whole(self, role: &str) -> Cow<'a, Model> {
        let read = match self {
            Self::Path(path) => Model::open(path).map(Cow::Owned),
            Self::Text(text) => ReaderBuilder::new().read_str(text).map(Cow::Owned),
            Self::Bytes(bytes) => Model::read(bytes).map(Cow::Owned),
            Self::Model(model) => Ok(Cow::Borrowed(model)),
        };
        let model = match read {
            Ok(model) => model,
            Err(error) => panic!("{}", error.in_file(self.name(role))),
        };
        let losses =
            first_lines(model.warnings().grouped().map(|(warning, _)| warning).filter(|warning| warning.is_loss()));
        assert!(!model.warnings().has_loss(), "{} cannot be read whole:{}", self.name(role), losses);
        model
    }
}

/// Each on a line of its own, up to a number that a test's output can bear.
pub(crate) fn first_lines(mut lines: impl Iterator<Item = impl std::fmt::Display>) -> String {
    const SHOWN: usize = 40;
    let shown: String = lines.by_ref().take(SHOWN).map(|line| format!("\n{line}")).collect();
    match lines.count() {
        0 => shown,
        more => format!("{shown}\nand {more} more"),
    }
}
