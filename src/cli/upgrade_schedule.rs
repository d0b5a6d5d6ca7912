//! `ifcxml upgrade-schedule`.

use std::path::PathBuf;

use clap::Args;

use super::files::{Job, OutputFormat, ReadOptions, input_name};
use super::terminal::Terminal;
use super::{Outcome, Status};
use crate::Format;

/// Write the schedule of an IFC2X3 or IFC R2.0 file as an IFC4 model
#[derive(Args)]
#[command(after_help = "Example:\n  ifcxml upgrade-schedule old.ifc schedule.ifcxml")]
pub struct UpgradeSchedule {
    /// The old file
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// The new file
    #[arg(value_name = "OUT")]
    output: PathBuf,
    /// The output format [default: told by the extension, or else spf]
    #[arg(long, value_name = "FORMAT")]
    to: Option<OutputFormat>,
    #[command(flatten)]
    read: ReadOptions,
}

impl UpgradeSchedule {
    pub fn run(&self, terminal: &Terminal) -> Outcome {
        let (job, format) = (Job { input: &self.input, output: &self.output }, self.to.map(Format::from));
        job.check(format)?;
        let model = self.read.with_input(
            job.input,
            terminal,
            |reader, path| reader.upgrade_schedule_file(path),
            |reader, stream| reader.upgrade_schedule(stream),
        )?;
        terminal.warn(input_name(job.input), model.warnings());
        job.write(&model, self.read.writer(), format, Format::Spf, terminal)?;
        Ok(Status::Done)
    }
}
