//! Writes a model to a file or a stream, in either format and zipped or not.

mod archive;
mod entry_name;
mod file;
mod memory;

use std::fs::File;
use std::io::{self, Seek, Write};
use std::ops::ControlFlow;
use std::path::Path;

use self::archive::Method;
use self::file::Destination;
use self::memory::Needs;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::format::Format;
use crate::model::Model;
use crate::progress::{Callback, Progress};
use crate::schema::Release;
use crate::stream::chunks::{Chunk, Output};
use crate::warning::Warnings;
use crate::xml::names::Namespace;
use crate::xml::write::{Layout, Options};
use crate::{parallel, spf, xml};

/// Writes models with a chosen format, namespace and layout. The same model always gives the same bytes.
///
/// ```
/// use ifcxml::{Format, Layout, Model, WriterBuilder};
///
/// let model = Model::open("fixtures/work-calendar.ifcxml")?;
/// let mut xml = Vec::new();
/// let warnings = WriterBuilder::new().format(Format::Xml).layout(Layout::Nested).write(&model, &mut xml)?;
/// assert!(warnings.is_empty() && xml.starts_with(b"<?xml"));
/// # Ok::<(), ifcxml::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct WriterBuilder {
    format: Option<Format>,
    xml: Options,
    has_chosen_layout: bool,
    is_strict: bool,
    threads: usize,
    progress: Callback,
}

impl WriterBuilder {
    /// A writer of flat, XSD-valid ifcXML or of SPF, on the calling thread.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the format. Without this a file's extension chooses, and a stream gets ifcXML.
    pub fn format(mut self, format: Format) -> Self {
        self.format = Some(format);
        self
    }

    /// Chooses the namespace of IFC4. Each of the other releases has only one.
    pub fn namespace(mut self, namespace: Namespace) -> Self {
        self.xml.namespace = namespace;
        self
    }

    /// Chooses which instances ifcXML has inside others.
    pub fn layout(mut self, layout: Layout) -> Self {
        self.xml.layout = layout;
        self.has_chosen_layout = true;
        self
    }

    /// Writes a second `HasOpenings` and its like as an element rather than as a processing instruction.
    ///
    /// Other readers then see it, but the document is not valid against an XSD that allows only one.
    pub fn repeat_inverses(mut self, repeats: bool) -> Self {
        self.xml.repeats_inverses = repeats;
        self
    }

    /// Writes the form that other programs read best, even where that is not valid against the XSD.
    ///
    /// It [repeats inverses](Self::repeat_inverses), has no nil element for a missing mandatory instance, from which a
    /// reader may invent one, and has an element for each index of a face's voids. An archive holds the XML of IFC4
    /// uncompressed.
    ///
    /// What xBIM reads from no XML, such as the arcs of an `IfcIndexedPolyCurve`, gives a warning of the kind
    /// [`NotImportable`](crate::WarningKind::NotImportable). SPF is the same with and without this.
    pub fn importable(mut self, is_importable: bool) -> Self {
        self.xml.is_importable = is_importable;
        self
    }

    /// Makes any warning an error of the kind [`Strict`](crate::ErrorKind::Strict), before anything is written.
    pub fn strict(mut self, is_strict: bool) -> Self {
        self.is_strict = is_strict;
        self
    }

    /// Allows this many threads, the calling one among them, for formatting and compressing. The output is the same
    /// for any number.
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = threads;
        self
    }

    /// Calls `callback` on the calling thread as the output is written. `Break` cancels the write.
    pub fn progress(mut self, callback: impl Fn(Progress) -> ControlFlow<()> + Send + Sync + 'static) -> Self {
        self.progress = Callback::new(callback);
        self
    }

    /// Writes a file. If that fails, a file that was there before is untouched. Otherwise it keeps its owner,
    /// permissions and links. A device or a pipe is written to as it is.
    ///
    /// `.ifczip` and `.zip` give an archive, which holds SPF unless [`format`](Self::format) says otherwise.
    pub fn save(&self, model: &Model, path: impl AsRef<Path>) -> Result<Warnings> {
        let path = path.as_ref();
        // The place of a refused warning is in the model's source, not in this file.
        self.save_to(model, path).map_err(|error| if error.warnings().is_some() { error } else { error.in_file(path) })
    }

    fn save_to(&self, model: &Model, path: &Path) -> Result<Warnings> {
        let is_zip = Format::is_zip_path(path);
        let named = if is_zip {
            Format::from_path(path.with_extension("")).or(Some(Format::Spf))
        } else {
            Format::from_path(path)
        };
        let format = self.format.or(named).ok_or_else(|| {
            Error::unsupported(
                "the extension does not tell the format: use .ifcxml, .ifc or .ifczip, or name the format",
            )
        })?;
        match Destination::of(path)? {
            Destination::File(target) if is_zip => {
                file::replace(&target, |file| self.write_zip(model, format, path, file))
            }
            Destination::File(target) => file::replace(&target, |file| self.write_as(model, format, file)),
            // A stream cannot take back half an archive.
            Destination::Stream(open) if is_zip => {
                let mut stream = open()?;
                let mut spool = tempfile::tempfile()?;
                let warnings = self.write_zip(model, format, path, &mut spool)?;
                spool.rewind()?;
                io::copy(&mut spool, &mut stream)?;
                stream.flush()?;
                Ok(warnings)
            }
            Destination::Stream(open) => self.clone().format(format).write(model, open()?),
        }
    }

    /// Writes to a stream, which needs no buffering.
    pub fn write(&self, model: &Model, mut output: impl Write) -> Result<Warnings> {
        let format = self.format.unwrap_or(Format::Xml);
        if self.is_strict && format == Format::Xml {
            // A stream cannot take back what it was given.
            Self { progress: Callback::default(), ..self.clone() }.write_as(model, format, &mut io::sink())?;
        }
        self.write_as(model, format, &mut output)
    }

    /// As [`write`](Self::write), as built unless a layout was chosen, and XML only if the XSD allows its values.
    pub(crate) fn write_document(&self, model: &Model, output: &mut dyn Write) -> Result<Warnings> {
        if self.format != Some(Format::Spf) {
            xml::write::refuse_invalid(model)?;
        }
        let layout = if self.has_chosen_layout { self.xml.layout } else { Layout::AsBuilt };
        self.clone().layout(layout).write(model, output)
    }

    fn write_zip(&self, model: &Model, format: Format, path: &Path, file: &mut File) -> Result<Warnings> {
        // xBIM refuses compressed XML of IFC4. It takes that of IFC2X3, and no XML of the later releases.
        let is_stored = self.xml.is_importable && format == Format::Xml && model.release() == Release::Ifc4;
        let method = if is_stored { Method::Stored } else { Method::Deflated };
        let name = entry_name::of(path, format);
        archive::with_entry(file, &name, method, |sink| self.write_chunks(model, format, !is_stored, sink))
    }

    fn write_as(&self, model: &Model, format: Format, stream: &mut dyn Write) -> Result<Warnings> {
        let sink = &mut |chunk: &Chunk| Ok(stream.write_all(&chunk.text)?);
        let warnings = self.write_chunks(model, format, false, sink)?;
        stream.flush()?;
        Ok(warnings)
    }

    /// The threads that there is memory for. It is an error if there is none even for one.
    fn threads_within(&self, budget: &Budget, model: &Model, format: Format) -> Result<usize> {
        if !budget.limits().bounds_memory() {
            return Ok(self.threads);
        }
        let needs = Needs::of(model, format);
        budget.spend(needs.tables)?;
        budget.check_room(needs.longest_text)?;
        let threads = budget.limits().affordable_threads(self.threads);
        let has_room_for_all = needs.longest_text.saturating_mul(parallel::most_under_way(threads)) <= budget.room();
        Ok(if has_room_for_all { threads } else { 1 })
    }

    fn write_chunks(
        &self,
        model: &Model,
        format: Format,
        is_compressed: bool,
        sink: &mut dyn FnMut(&Chunk) -> Result<()>,
    ) -> Result<Warnings> {
        let budget = model.memory_budget();
        let threads = self.threads_within(&budget, model, format)?;
        let mut written = 0;
        let reporting_sink = &mut |chunk: &Chunk| {
            budget.check_room(chunk.text.len())?;
            budget.poll()?;
            sink(chunk)?;
            written += chunk.text.len() as u64;
            self.progress.report(written, chunk.slots_done as u64, Some(model.slot_count() as u64))
        };
        let output = &mut Output { threads, is_compressed, text_room: budget.room(), sink: reporting_sink };
        let warnings = match format {
            Format::Xml => xml::write::write(model, self.xml, output)?,
            Format::Spf => spf::write::write(model, output).map(|()| Warnings::default())?,
        };
        if self.is_strict && !warnings.is_empty() { Err(Error::strict(warnings, |_| true)) } else { Ok(warnings) }
    }
}

impl Model {
    /// Writes a file in the format that its extension names: `.ifcxml`, `.ifc` or `.ifczip`.
    ///
    /// If that fails, a file that was there before is untouched. [`WriterBuilder`] has options.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<Warnings> {
        WriterBuilder::new().save(self, path)
    }

    /// Writes to a stream or a byte vector.
    pub fn write(&self, format: Format, output: impl Write) -> Result<Warnings> {
        WriterBuilder::new().format(format).write(self, output)
    }
}
