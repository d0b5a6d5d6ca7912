//! `ifcxml calendar`.

use std::path::PathBuf;
use std::sync::Arc;

use clap::{Args, ValueEnum};

use super::files::{ReadOptions, input_name};
use super::terminal::{self, Terminal};
use super::{Failure, Outcome, Status};
use crate::jiff::civil::Date;
use crate::schedule::Timetable;
use crate::schedule::calendar_reader::CalendarReader;
use crate::schedule::relations::choices;
use crate::{ErrorKind, Instance, Model};

/// Show the working hours of a model's calendars
#[derive(Args)]
#[command(after_help = "\
Examples:
  ifcxml calendar plan.ifcxml --from 2027-03-01 --to 2027-04-30
  ifcxml calendar plan.ifc --from 2027-01-01 --to 2027-12-31 --calendar 'Day shift' --format ics > shift.ics")]
pub struct Calendar {
    /// A model of IFC4 or later
    file: PathBuf,
    /// The first day, as YYYY-MM-DD
    #[arg(long, value_name = "DATE")]
    from: Date,
    /// The last day, as YYYY-MM-DD
    #[arg(long, value_name = "DATE")]
    to: Date,
    /// Only the calendar with this name or GlobalId
    #[arg(long, value_name = "NAME")]
    calendar: Option<String>,
    /// What to print
    #[arg(long, value_name = "NAME", default_value = "text")]
    format: TimetableFormat,
    #[command(flatten)]
    read: ReadOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum TimetableFormat {
    /// A grid for each month, with hours and totals
    Text,
    /// A row for each period
    Csv,
    /// The periods and totals of each calendar
    Json,
    /// iCalendar, with an event for each period
    Ics,
}

impl Calendar {
    pub fn run(&self, terminal: &Terminal) -> Outcome {
        if self.from > self.to {
            return Err(Failure::Message(format!("--from {} is after --to {}", self.from, self.to)));
        }
        let model = self.read.read(&self.file, terminal)?;
        let in_file = |error: crate::Error| error.in_file(input_name(&self.file));
        let mut reader = CalendarReader::new(Arc::new(model.budget()));
        let (mut calendars, mut status) = (Vec::new(), Status::Done);
        for instance in self.chosen(&model, &mut reader)? {
            match reader.read(instance).map_err(in_file) {
                Ok(calendar) => calendars.push(calendar),
                // Each faulty calendar is reported, but a limit only once.
                Err(error) if error.kind() == ErrorKind::Data => status = terminal.status(Err(error.into())),
                Err(error) => return Err(error.into()),
            }
        }
        if status != Status::Done {
            terminal.summary("nothing was printed; --calendar chooses one calendar");
            return Ok(status);
        }
        let timetable = Timetable::try_new(&calendars, self.from, self.to).map_err(in_file)?;
        match self.format {
            TimetableFormat::Text => terminal::print(|out| timetable.write_text(out))?,
            TimetableFormat::Csv => terminal::print(|out| timetable.write_csv(out))?,
            TimetableFormat::Json => terminal::print_json(&timetable)?,
            TimetableFormat::Ics => terminal::print(|out| timetable.write_ics(out))?,
        }
        Ok(status)
    }

    fn chosen<'a>(&self, model: &'a Model, reader: &mut CalendarReader) -> Outcome<Vec<Instance<'a>>> {
        let all: Vec<_> = model.by_type("IfcWorkCalendar").collect();
        let is_wanted = |calendar: &Instance<'_>| match self.calendar.as_deref() {
            Some(wanted) => [calendar.name(), calendar.global_id()].contains(&Some(wanted)),
            None => !reader.only_lends_days_off(*calendar),
        };
        let chosen: Vec<_> = all.iter().copied().filter(is_wanted).collect();
        let problem = match &self.calendar {
            _ if !chosen.is_empty() => return Ok(chosen),
            _ if model.release().entity("IfcWorkCalendar").is_none() => {
                format!("{} has no work calendars", model.release())
            }
            _ if all.is_empty() => "the model has no work calendar".to_owned(),
            Some(wanted) => format!("no calendar is called \"{wanted}\"; there are {}", choices(all.into_iter())),
            None => return Ok(all),
        };
        Err(Failure::Message(format!("{}: {problem}", input_name(&self.file).display())))
    }
}
