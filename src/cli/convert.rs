//! `ifcxml convert`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::files::{Job, OutputFormat, ReadOptions, input_name};
use super::terminal::Terminal;
use super::{Failure, Outcome, Status, out_dir};
use crate::{Format, Layout, Model, Namespace, Release};

/// Convert between ifcXML and SPF
#[derive(Args, Clone)]
#[command(
    override_usage = "ifcxml convert [OPTIONS] <IN> <OUT>\n       ifcxml convert [OPTIONS] <IN>... --out-dir <DIR>",
    after_help = "\
Examples:
  ifcxml convert model.ifcxml model.ifc
  ifcxml convert model.ifc model.ifczip --to xml
  ifcxml convert old.ifc new.ifcxml --release IFC4
  ifcxml convert exports/*.ifcxml --out-dir converted
  ifcxml convert - - --to spf < model.ifcxml"
)]
pub struct Convert {
    /// The input file and the output file; with --out-dir, any number of input files
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Convert each input into this folder, several at a time, and go on past those that fail
    #[arg(long, value_name = "DIR")]
    out_dir: Option<PathBuf>,
    /// The output format [default: told by the extension, or else SPF for ifcXML input and ifcXML for SPF input]
    #[arg(long, value_name = "FORMAT")]
    to: Option<OutputFormat>,
    /// Migrate the model to this release: IFC4 or IFC4X3
    #[arg(long, value_name = "NAME")]
    release: Option<Release>,
    /// The namespace of IFC4 output: add2, tc1-2017 or tc1
    #[arg(long, value_name = "NAME", default_value = "add2")]
    namespace: Namespace,
    /// Whether ifcXML output has instances inside others
    #[arg(long, value_name = "NAME", default_value = "flat")]
    layout: LayoutName,
    /// Write the ifcXML that xBIM reads best, even where the XSD forbids it, and warn of what it reads only from SPF.
    /// Every opening is written as an element, a missing mandatory instance gets none, and zipped XML of IFC4 is not
    /// compressed
    #[arg(long)]
    importable: bool,
    /// Write a wall's second opening, and similar repeats, as elements. Other programs then see them, but the
    /// output is not valid against IFC4's XSD
    #[arg(long)]
    repeat_inverses: bool,
    #[command(flatten)]
    read: ReadOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum LayoutName {
    /// Write every instance as a child of the root, and refer to it by its id
    Flat,
    /// Write an instance inside another if only that one refers to it
    Nested,
}

fn other_format(model: &Model) -> Format {
    model.source_format().map_or(Format::Xml, Format::other)
}

impl Convert {
    pub fn run(&self, terminal: &Terminal) -> Outcome {
        match (&self.out_dir, &self.files[..]) {
            (Some(folder), _) => out_dir::convert_all(self, &self.files, folder, terminal),
            (None, [input, output]) => {
                let job = Job { input, output };
                job.check(self.to.map(Format::from))?;
                self.write(&job, &self.model(input, terminal)?, terminal)
            }
            (None, _) => Err(Failure::Message("give one input and one output, or inputs and --out-dir".into())),
        }
    }

    fn model(&self, input: &Path, terminal: &Terminal) -> Outcome<Model> {
        let Some(release) = self.release else { return self.read.read(input, terminal) };
        let model = self.read.with_input(
            input,
            terminal,
            |reader, path| reader.clone().migrate_to(release).open(path),
            |reader, stream| reader.clone().migrate_to(release).read(stream),
        )?;
        terminal.warn(input_name(input), model.warnings());
        Ok(model)
    }

    fn write(&self, job: &Job<'_>, model: &Model, terminal: &Terminal) -> Outcome {
        let layout = match self.layout {
            LayoutName::Flat => Layout::Flat,
            LayoutName::Nested => Layout::Nested,
        };
        let writer = self
            .read
            .writer()
            .namespace(self.namespace)
            .layout(layout)
            .repeat_inverses(self.repeat_inverses)
            .importable(self.importable);
        job.write(model, writer, self.to.map(Format::from), other_format(model), terminal)?;
        Ok(Status::Done)
    }
}

impl out_dir::Converter for Convert {
    fn files_at_once(&self) -> usize {
        self.read.files_at_once()
    }

    fn on_one_thread(&self) -> Self {
        Self { read: self.read.on_one_thread(), ..self.clone() }
    }

    fn convert(
        &self,
        input: &Path,
        terminal: &Terminal,
        name_output: impl FnOnce(Format) -> Outcome<PathBuf>,
    ) -> Outcome<PathBuf> {
        let model = self.model(input, terminal)?;
        let output = name_output(self.to.map_or(other_format(&model), Format::from))?;
        self.write(&Job { input, output: &output }, &model, terminal)?;
        Ok(output)
    }
}
