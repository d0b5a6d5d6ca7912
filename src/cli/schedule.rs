//! `ifcxml schedule`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use jiff::civil::DateTime;

use super::files::{Job, ReadOptions, input_name, is_standard_stream};
use super::terminal::{self, Terminal};
use super::{Failure, Outcome, Status};
use crate::schedule::tasks::parse_date;
use crate::schedule::{DurationReading, ScheduleBuilder};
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
    /// Write the model with the results to this new file; IFC2X3 is migrated to IFC4. A baseline is left alone,
    /// unless --schedule names it
    #[arg(long, value_name = "OUT", requires = "recalculate")]
    write: Option<PathBuf>,
    /// What the hours in a duration of work time mean [default: what fits the stored dates, or else hours]
    #[arg(long, value_name = "READING")]
    durations: Option<Reading>,
    /// Take this for the StartTime of every schedule: 2027-03-01 or 2027-03-01T08:00:00
    #[arg(long, value_name = "DATE", requires = "recalculate", value_parser = start_date)]
    start: Option<DateTime>,
    /// Let a task that nothing precedes start with its schedule, and not on its own date
    #[arg(long, requires = "recalculate")]
    ignore_dates: bool,
    /// Let a task without a calendar count elapsed time, even if the model has only one calendar
    #[arg(long)]
    assigned_calendars_only: bool,
    /// What to print
    #[arg(long, value_name = "NAME", default_value = "text")]
    format: ScheduleFormat,
    #[command(flatten)]
    read: ReadOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum Reading {
    /// P1DT12H is 36 working hours
    Hours,
    /// P1DT12H is a working day and a half
    DayFractions,
}

fn start_date(text: &str) -> Result<DateTime, &'static str> {
    parse_date(text).ok_or("expected a date such as 2027-03-01 or 2027-03-01T08:00:00")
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
        schedule.summary().into_iter().for_each(|line| terminal.summary(line));
        let mut baselines = schedule.kept_baselines().filter(|_| self.write.is_some());
        if let Some(first) = baselines.next() {
            let others = match baselines.count() {
                0 => String::new(),
                count => format!(", like {count} more"),
            };
            terminal.summary(format!("the baseline {first} was written as it is{others}; --schedule can name one"));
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

    fn builder(&self) -> ScheduleBuilder {
        let mut builder = ScheduleBuilder::new()
            .ignore_dates(self.ignore_dates)
            .assigned_calendars_only(self.assigned_calendars_only);
        if let Some(name) = &self.schedule {
            builder = builder.name(name);
        }
        if let Some(start) = self.start {
            builder = builder.start(start);
        }
        match self.durations {
            None => builder,
            Some(Reading::Hours) => builder.durations(DurationReading::Hours),
            Some(Reading::DayFractions) => builder.durations(DurationReading::DayFractions),
        }
    }

    fn worked_out(&self, model: &Model) -> crate::Result<crate::schedule::Schedule> {
        let mut schedule = self.builder().read_without_surroundings(model)?;
        if matches!(self.format, ScheduleFormat::Csv | ScheduleFormat::Json) {
            schedule = schedule.with_surroundings()?;
        }
        if self.recalculate {
            schedule.recalculate()?;
        }
        Ok(schedule)
    }
}
