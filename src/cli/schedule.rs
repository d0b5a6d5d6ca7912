//! `ifcxml schedule`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::files::{Job, ReadOptions, input_name, is_standard_stream};
use super::terminal::{self, Terminal};
use super::{Failure, Outcome, Status};
use crate::{Format, Model, Release};

/// Show a model's tasks as a table or a Gantt chart, and work out their critical path
#[derive(Args)]
#[command(after_help = "\
Examples:
  ifcxml schedule plan.ifc
  ifcxml schedule plan.ifc --recalculate --format html > plan.html
  ifcxml schedule plan.ifc --recalculate --write recalculated.ifc")]
pub struct Schedule {
    /// A model of any release
    file: PathBuf,
    /// Only the schedule or plan with this name or GlobalId
    #[arg(long, value_name = "NAME")]
    schedule: Option<String>,
    /// Work out early and late dates, floats and the critical path from the durations and the sequences
    #[arg(long)]
    recalculate: bool,
    /// Write the model with the results to this new file; IFC2X3 is migrated to IFC4
    #[arg(long, value_name = "OUT", requires = "recalculate")]
    write: Option<PathBuf>,
    /// What to print
    #[arg(long, value_name = "NAME", default_value = "text")]
    format: ScheduleFormat,
    #[command(flatten)]
    read: ReadOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum ScheduleFormat {
    /// A table for a terminal
    Text,
    /// A row for each task
    Csv,
    /// An object with the tasks
    Json,
    /// A Gantt chart
    Svg,
    /// A page with the chart and the table
    Html,
}

impl Schedule {
    pub fn run(&self, terminal: &Terminal) -> Outcome {
        let job = self.write.as_ref().map(|output| Job { input: &self.file, output });
        if let Some(job) = &job {
            if is_standard_stream(job.output) {
                return Err(Failure::Message(
                    "--write needs a file, since the schedule goes to standard output".into(),
                ));
            }
            job.check(None)?;
        }
        let name = input_name(&self.file);
        let mut model = self.model(terminal)?;
        let schedule = self.worked_out(&model).map_err(|error| error.in_file(name))?;
        terminal.warn(name, schedule.warnings());
        if self.read.strict && !schedule.warnings().is_empty() {
            return Ok(Status::Findings);
        }
        if let Some(job) = job {
            schedule.store(&mut model).map_err(|error| error.in_file(name))?;
            job.write(&model, self.read.writer(), None, Format::Spf, terminal)?;
        }
        match self.format {
            ScheduleFormat::Text => terminal::print(|out| schedule.write_text(out))?,
            ScheduleFormat::Csv => terminal::print(|out| schedule.write_csv(out))?,
            ScheduleFormat::Json => terminal::print_json(&schedule)?,
            ScheduleFormat::Svg => terminal::print(|out| schedule.write_svg(out))?,
            ScheduleFormat::Html => terminal::print(|out| schedule.write_html(out))?,
        }
        if self.recalculate {
            let differing = schedule.tasks().filter(|task| !task.differences.is_empty()).count();
            terminal
                .summary(format!("{differing} of {} tasks have stored dates that differ", schedule.tasks().count()));
        }
        Ok(Status::Done)
    }

    /// What a migration changes matters only if the model is written.
    fn model(&self, terminal: &Terminal) -> Outcome<Model> {
        let mut model = self.read.with_input(
            &self.file,
            terminal,
            |reader, path| reader.open(path),
            |reader, stream| reader.read(stream),
        )?;
        if self.write.is_some() && model.release() == Release::Ifc2x3 {
            model = model.migrate(Release::Ifc4)?;
        }
        terminal.warn(input_name(&self.file), model.warnings());
        Ok(model)
    }

    fn worked_out(&self, model: &Model) -> crate::Result<crate::schedule::Schedule> {
        let mut schedule = crate::schedule::Schedule::chosen(model, self.schedule.as_deref())?;
        if matches!(self.format, ScheduleFormat::Csv | ScheduleFormat::Json) {
            schedule = schedule.with_surroundings()?;
        }
        if self.recalculate {
            schedule.recalculate()?;
        }
        Ok(schedule)
    }
}
