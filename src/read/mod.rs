//! Reads a model from a file or a stream, whatever its format, encoding and packing.

mod archive;
mod claim;
mod decode;
mod meter;
mod transcode;

use std::fs::File;
use std::io::{Cursor, Read};
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::Arc;

use self::decode::{Remarks, Text};
use self::meter::Meter;
use crate::budget::{Budget, Cancellation};
use crate::error::{Error, Result};
use crate::format::Format;
use crate::limits::Limits;
use crate::model::Model;
use crate::model::builder::{Reading, Report};
use crate::progress::{Callback, Progress};
use crate::schema::Release;
use crate::stream::batches::Input;
use crate::text::excerpt;
use crate::warning::{Place, WarningKind};
use crate::{migrate, spf, xml};

/// Reads models with chosen limits, strictness, release and threads.
///
/// ```
/// let mut limits = ifcxml::Limits::default();
/// limits.input_bytes = 50 << 20;
/// let model = ifcxml::ReaderBuilder::new().limits(limits).strict(true).open("fixtures/work-calendar.ifcxml")?;
/// assert_eq!(model.release(), ifcxml::Release::Ifc4);
/// # Ok::<(), ifcxml::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct ReaderBuilder {
    limits: Limits,
    reading: Reading,
    is_strict: bool,
    migrates_to: Option<Release>,
    /// The input is a Rust string, whatever encoding it declares.
    is_utf8: bool,
    progress: Callback,
    cancellation: Cancellation,
    /// What other models take of the memory.
    bytes_beside: usize,
}

/// Where input comes from.
pub(crate) enum Source<'a> {
    Path(&'a Path),
    Stream(&'a mut dyn Read),
}

impl ReaderBuilder {
    /// A reader that forgives what it can, within the default [`Limits`], on the calling thread.
    pub fn new() -> Self {
        Self::default()
    }

    /// Bounds what one input may cost. The model [remembers them](Model::limits).
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Makes any warning an error of the kind [`Strict`](crate::ErrorKind::Strict).
    pub fn strict(mut self, is_strict: bool) -> Self {
        self.is_strict = is_strict;
        self
    }

    /// Goes on past an SPF record that cannot be parsed, keeps an `&` that starts no XML reference, and keeps what is
    /// whole in a file that is cut short, with a warning for each. Without this, each is an error.
    pub fn salvage(mut self, salvages: bool) -> Self {
        self.reading.salvages = salvages;
        self
    }

    /// Reads the input as this release, whatever it says itself. That converts nothing: [`Model::migrate`] does.
    pub fn release(mut self, release: Release) -> Self {
        self.reading.release = Some(release);
        self
    }

    /// Reads SPF that is in a local code page, and XML that declares no encoding or the wrong one. A file that is
    /// plainly in UTF-8 or UTF-16 is still read as that.
    ///
    /// The labels are those of the [Encoding Standard](https://encoding.spec.whatwg.org/#names-and-labels), such as
    /// `gbk`, `shift_jis` and `windows-1251`.
    ///
    /// # Errors
    ///
    /// If no encoding has this label.
    pub fn encoding(mut self, label: &str) -> Result<Self> {
        let examples = "such as gbk, big5, shift_jis, euc-kr, windows-1251 or utf-8";
        let unknown = || Error::unsupported(format!("{} is not the label of an encoding, {examples}", excerpt(label)));
        self.reading.encoding = Some(decode::encoding_of(label).ok_or_else(unknown)?);
        Ok(self)
    }

    /// [Migrates](Model::migrate) what it reads to this release, and lets go of each old model as soon as it can.
    pub fn migrate_to(mut self, release: Release) -> Self {
        self.migrates_to = Some(release);
        self
    }

    /// Allows this many threads, the calling one among them, for reading and validating. The model, its warnings and
    /// any error are the same for any number.
    pub fn threads(mut self, threads: usize) -> Self {
        self.reading.threads = threads;
        self
    }

    /// Calls `callback` on the calling thread as the input is read. `Break` cancels the read. While the input is
    /// then migrated or validated, it is called again with its last value, so that it can cancel that too.
    pub fn progress(mut self, callback: impl Fn(Progress) -> ControlFlow<()> + Send + Sync + 'static) -> Self {
        self.progress = Callback::new(callback);
        self
    }

    /// Cancels the read once `is_cancelled` says so, and [later work on the model](Model::cancel_when) too.
    pub fn cancel_when(mut self, is_cancelled: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        self.cancellation = Cancellation::new(is_cancelled);
        self
    }

    /// Reads a file. Its content tells whether it is ifcXML, SPF or a zip archive of either.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Model> {
        self.model(Source::Path(path.as_ref())).map_err(|error| error.in_file(path))
    }

    /// Reads a stream, which needs no buffering. Only a zip archive is held in memory, and then unopened.
    pub fn read(&self, mut input: impl Read) -> Result<Model> {
        self.model(Source::Stream(&mut input))
    }

    pub(crate) fn read_str(&self, text: &str) -> Result<Model> {
        self.of_text().read(text.as_bytes())
    }

    /// A reader for the bytes of a Rust string.
    pub(crate) fn of_text(&self) -> Self {
        Self { is_utf8: true, ..self.clone() }
    }

    pub(crate) fn thread_count(&self) -> usize {
        self.limits.affordable_threads(self.reading.threads)
    }

    /// A reader whose model must fit into the memory beside so many bytes.
    pub(crate) fn beside(&self, bytes_beside: usize) -> Self {
        Self { bytes_beside, ..self.clone() }
    }

    pub(crate) fn is_strict(&self) -> bool {
        self.is_strict
    }

    fn model(&self, source: Source<'_>) -> Result<Model> {
        self.refuse_warnings(migrate::into_release(self.report(source, self.reading)?, self.migrates_to)?)
    }

    /// The last step of reading a model.
    pub(crate) fn refuse_warnings(&self, mut model: Model) -> Result<Model> {
        // The progress callback, and the models beside it, have no say in later work.
        model.set_bytes_beside(0);
        model.set_cancellation(self.cancellation.clone());
        if self.is_strict && !model.warnings().is_empty() {
            return Err(Error::strict(std::mem::take(model.warnings_mut()), |_| true));
        }
        Ok(model)
    }

    /// Reads a model that may still have instances of an old edition, IFC R2.0 among them.
    pub(crate) fn unmigrated(&self, source: Source<'_>) -> Result<Report> {
        self.report(source, Reading { takes_r2: true, ..self.reading })
    }

    /// Reads for validation, which wants every warning and every breach.
    pub(crate) fn audit(&self, source: Source<'_>) -> Result<Report> {
        migrate::to_own_release(self.report(source, Reading { audit: true, ..self.reading })?)
    }

    fn report(&self, source: Source<'_>, reading: Reading) -> Result<Report> {
        let reading = Reading { threads: self.thread_count(), ..reading };
        let budget = Arc::new(Budget::new(self.limits, self.cancellation.clone(), self.bytes_beside, None));
        let (progress, cancellation) = self.progress.with_cancellation(&self.cancellation);
        let reader = Self { progress, ..self.clone() };
        let (mut report, remarks) = reader.with_text(source, &budget, |Text { format, stream }| {
            let read = if format == Format::Xml { xml::read::read } else { spf::read::read };
            read(Input::new(stream, Arc::clone(&budget)), reading)
        })?;
        report.breaches.extend(remarks.breach.filter(|_| reading.audit));
        report.model.warnings_mut().append(remarks.warnings);
        report.model.set_limits(self.limits);
        report.model.set_bytes_beside(self.bytes_beside);
        report.model.set_cancellation(cancellation);
        Ok(report)
    }

    /// Unzips and decodes the source, and hands `read` its text.
    fn with_text<T>(
        &self,
        source: Source<'_>,
        budget: &Budget,
        read: impl FnOnce(Text<'_>) -> Result<T>,
    ) -> Result<(T, Remarks)> {
        match source {
            Source::Stream(stream) => self.unpack(stream, None, budget, read),
            Source::Path(path) => {
                let read_file = || {
                    let file = File::open(path)?;
                    self.unpack(&mut &file, Some(&file), budget, read)
                };
                read_file().map_err(|error| error.in_file(path))
            }
        }
    }

    fn unpack<T>(
        &self,
        stream: &mut dyn Read,
        file: Option<&File>,
        budget: &Budget,
        read: impl FnOnce(Text<'_>) -> Result<T>,
    ) -> Result<(T, Remarks)> {
        let size = file.and_then(|file| file.metadata().ok()).filter(|about| about.is_file()).map(|about| about.len());
        let mut stream = Meter::of_input(stream, size, &self.limits)?;
        let mut head = Vec::new();
        stream.by_ref().take(4).read_to_end(&mut head)?;
        let mut remarks = Remarks::default();
        if !archive::is_zip(&head) {
            let mut whole = Cursor::new(head).chain(stream.reporting(&self.progress));
            let value = decode::with_text(&mut whole, &self.reading, self.is_utf8, &mut remarks, read)?;
            return Ok((value, remarks));
        }
        let read_entry = |entry: archive::Entry<'_>| {
            if let Some(message) = entry.left_out {
                remarks.warnings.add_about(WarningKind::LeftOut, Place::default(), "archive", || message);
            }
            let mut text =
                Meter::of_entry(entry.stream, entry.size, entry.zipped_size, &self.limits)?.reporting(&self.progress);
            decode::with_text(&mut text, &self.reading, false, &mut remarks, read)
        };
        let value = match file.filter(|_| size.is_some()) {
            Some(file) => archive::with_model(file, budget, read_entry),
            None => {
                stream.take(budget.room() as u64).read_to_end(&mut head)?;
                budget.spend(head.len())?;
                archive::with_model(Cursor::new(head), budget, read_entry)
            }
        }?;
        Ok((value, remarks))
    }
}

impl Model {
    /// Reads a file. Its content tells whether it is ifcXML, SPF or a zip archive of either.
    ///
    /// Damage that can be kept local is reported in [`warnings`](Self::warnings). [`ReaderBuilder`] has options.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        ReaderBuilder::new().open(path)
    }

    /// Reads a stream or a byte slice, as [`open`](Self::open) reads a file.
    pub fn read(input: impl Read) -> Result<Self> {
        ReaderBuilder::new().read(input)
    }
}

impl std::str::FromStr for Model {
    type Err = Error;

    /// Reads ifcXML or SPF from a string.
    fn from_str(text: &str) -> Result<Self> {
        ReaderBuilder::new().read_str(text)
    }
}
