//! How the commands read and write models: the options that they share, and `-`.

use std::io;
use std::path::Path;

use clap::{Args, ValueEnum};

use super::limits::LimitOptions;
use super::same_file::is_same_file;
use super::terminal::Terminal;
use super::{Failure, Outcome};
use crate::{Error, Format, Model, ReaderBuilder, Release, WriterBuilder};

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call an input.
pub fn input_name(path: &Path) -> &Path {
    if is_standard_stream(path) { Path::new("<stdin>") } else { path }
}

#[derive(Args, Clone)]
pub struct ThreadOptions {
    /// Use at most this many threads; 0 means one for each core. The output is the same for any number
    #[arg(long, value_name = "NUMBER", default_value_t = 0, global = true)]
    threads: usize,
}

#[derive(Args, Clone)]
pub struct ReadOptions {
    /// Read as this release, whatever the file says: IFC2X3, IFC4, IFC4X1, IFC4X2 or IFC4X3. This does not migrate
    /// the model; `convert --release` does
    #[arg(long, value_name = "NAME")]
    schema: Option<Release>,
    /// Read SPF that is in a local code page, or XML that declares no encoding or the wrong one: gbk, shift_jis,
    /// windows-1251 or another label of the Encoding Standard
    #[arg(long, value_name = "LABEL", value_parser = known_encoding)]
    encoding: Option<String>,
    /// Exit with 1 on any warning, and write no model
    #[arg(long)]
    pub strict: bool,
    /// Skip SPF records that cannot be parsed, and keep a bare & in XML and the complete instances of a cut file
    #[arg(long)]
    salvage: bool,
    #[command(flatten)]
    threads: ThreadOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

fn known_encoding(label: &str) -> Result<String, Error> {
    ReaderBuilder::new().encoding(label).map(|_| label.to_owned())
}

impl ReadOptions {
    pub fn threads(&self) -> usize {
        match self.threads.threads {
            0 => std::thread::available_parallelism().map_or(1, usize::from),
            chosen => chosen,
        }
    }

    /// `--max-memory` is for the whole process, so it has the files taken one at a time.
    pub fn files_at_once(&self) -> usize {
        if self.limits.limits().bounds_memory() { 1 } else { self.threads() }
    }

    pub fn on_one_thread(&self) -> Self {
        Self { threads: ThreadOptions { threads: 1 }, ..self.clone() }
    }

    /// A writer that is as strict, and has as many threads.
    pub fn writer(&self) -> WriterBuilder {
        WriterBuilder::new().strict(self.strict).threads(self.threads())
    }

    /// Calls `from_path`, or `from_stream` for `-`.
    pub fn with_input<T>(
        &self,
        path: &Path,
        terminal: &Terminal,
        from_path: impl FnOnce(&ReaderBuilder, &Path) -> Result<T, Error>,
        from_stream: impl FnOnce(&ReaderBuilder, io::StdinLock<'static>) -> Result<T, Error>,
    ) -> Outcome<T> {
        let reader = ReaderBuilder::new().strict(self.strict).salvage(self.salvage).limits(self.limits.limits());
        let reader = reader.threads(self.threads()).progress(terminal.progress("reading"));
        let reader = self.schema.into_iter().fold(reader, ReaderBuilder::release);
        let reader = self.encoding.iter().try_fold(reader, |reader, label| reader.encoding(label))?;
        let read =
            if is_standard_stream(path) { from_stream(&reader, io::stdin().lock()) } else { from_path(&reader, path) };
        Ok(read.map_err(|error| error.in_file(input_name(path)))?)
    }

    /// Reads a model and prints its warnings.
    pub fn read(&self, path: &Path, terminal: &Terminal) -> Outcome<Model> {
        let model =
            self.with_input(path, terminal, |reader, path| reader.open(path), |reader, stream| reader.read(stream))?;
        terminal.warn(input_name(path), model.warnings());
        Ok(model)
    }

    /// As [`read`](Self::read), within the memory that another model leaves.
    pub fn read_beside(&self, other: &Model, path: &Path, terminal: &Terminal) -> Outcome<Model> {
        let model = self.with_input(
            path,
            terminal,
            |reader, path| reader.beside(other.held_bytes()).open(path),
            |reader, stream| reader.beside(other.held_bytes()).read(stream),
        )?;
        terminal.warn(input_name(path), model.warnings());
        Ok(model)
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum OutputFormat {
    /// ifcXML
    Xml,
    /// SPF, the usual .ifc
    Spf,
}

impl From<OutputFormat> for Format {
    fn from(format: OutputFormat) -> Self {
        match format {
            OutputFormat::Xml => Format::Xml,
            OutputFormat::Spf => Format::Spf,
        }
    }
}

/// A model on its way from one file to another.
pub struct Job<'a> {
    pub input: &'a Path,
    pub output: &'a Path,
}

impl Job<'_> {
    /// Finds what would go wrong with the output before the input is read.
    pub fn check(&self, format: Option<Format>) -> Outcome<()> {
        let output = self.output.display();
        if is_standard_stream(self.output) {
            return Ok(());
        }
        if self.output.is_dir() {
            return Err(Failure::Message(format!("{output}: this is a folder; name a file")));
        }
        if is_same_file(self.input, self.output) {
            return Err(Failure::Message(format!("{output}: the output would overwrite the input")));
        }
        if format.or_else(|| Format::from_path(self.output)).is_none() && !Format::is_zip_path(self.output) {
            return Err(Failure::Message(format!(
                "{output}: the extension does not tell the format; use .ifc, .ifcxml or .ifczip, or --to"
            )));
        }
        Ok(())
    }

    /// Without a format, a file's extension tells it, and standard output gets `stream_format`.
    pub fn write(
        &self,
        model: &Model,
        writer: WriterBuilder,
        format: Option<Format>,
        stream_format: Format,
        terminal: &Terminal,
    ) -> Outcome<()> {
        let writer = format.into_iter().fold(writer, WriterBuilder::format);
        let written = if is_standard_stream(self.output) {
            writer.format(format.unwrap_or(stream_format)).write(model, io::stdout().lock())
        } else {
            writer.progress(terminal.progress("writing")).save(model, self.output)
        };
        // The lines in a writer's warnings are those of the input.
        let input = input_name(self.input);
        let name = |error: &Error| if error.warnings().is_some() { input } else { Path::new("<stdout>") };
        terminal.warn(
            input,
            &written.map_err(|error| {
                let file = name(&error);
                error.in_file(file)
            })?,
        );
        Ok(())
    }
}
