//! Chooses a model's schedule, and how to read what its file leaves open.

use std::sync::Arc;

use jiff::civil::DateTime;

use super::{DurationReading, Network, Schedule, read};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::model::Model;
use crate::schedule::relations::choices;
use crate::schema::Release;
use crate::text::excerpt;

/// Reads a [`Schedule`] with choices of your own in place of those that are inferred from the file.
///
/// ```
/// use ifcxml::jiff::civil::date;
/// use ifcxml::schedule::{DurationReading, ScheduleBuilder};
///
/// let model = ifcxml::Model::open("fixtures/footbridge-schedule.ifc")?;
/// let builder = ScheduleBuilder::new().durations(DurationReading::Hours).start(date(2027, 4, 5).at(8, 0, 0, 0));
/// let mut schedule = builder.read(&model)?;
/// schedule.recalculate()?;
/// let order = schedule.tasks().find(|task| task.name.as_deref() == Some("Order steel")).unwrap();
/// assert_eq!(order.start, Some(date(2027, 4, 5).at(8, 0, 0, 0)));
/// # Ok::<(), ifcxml::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct ScheduleBuilder {
    pub(super) name: Option<String>,
    pub(super) durations: Option<DurationReading>,
    pub(super) start: Option<DateTime>,
    pub(super) ignores_dates: bool,
    pub(super) assigned_calendars_only: bool,
}

impl ScheduleBuilder {
    /// One that takes all plans, schedules and tasks, and infers the rest.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes only the schedule or plan with this name or GlobalId. A baseline is [stored](Schedule::store) only if it
    /// is named.
    pub fn name(mut self, name: impl Into<String>) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Reads the hours of work time in this way, whatever the stored dates suggest.
    pub fn durations(mut self, reading: DurationReading) -> Self {
        self.durations = Some(reading);
        self
    }

    /// Takes this for the StartTime of every schedule, in a recalculation and when that is stored.
    pub fn start(mut self, start: DateTime) -> Self {
        self.start = Some(start);
        self
    }

    /// Lets a task that nothing precedes start with its schedule, and not on its own ScheduleStart.
    pub fn ignore_dates(mut self, ignores_dates: bool) -> Self {
        self.ignores_dates = ignores_dates;
        self
    }

    /// Lets a task without a calendar count elapsed time, even if the model has only one calendar.
    pub fn assigned_calendars_only(mut self, assigned_calendars_only: bool) -> Self {
        self.assigned_calendars_only = assigned_calendars_only;
        self
    }

    /// Reads the schedule. A model of IFC2X3 is [migrated](Model::migrate) for this.
    ///
    /// # Errors
    ///
    /// If the model has no plan, schedule or task, or none of the name; if a limit is passed or the work is cancelled.
    pub fn read(&self, model: &Model) -> Result<Schedule> {
        self.read_without_surroundings(model)?.with_surroundings()
    }

    /// Its tasks lack [their surroundings](Schedule::with_surroundings), which only CSV and JSON show.
    pub(crate) fn read_without_surroundings(&self, model: &Model) -> Result<Schedule> {
        if model.release() != Release::Ifc2x3 {
            return self.read_within(model, model.budget());
        }
        let migrated = model.migrate(Release::Ifc4)?;
        self.read_within(&migrated, Model::budget_of(&[model, &migrated], Model::held_bytes_with_indexes))
    }

    fn read_within(&self, model: &Model, budget: Budget) -> Result<Schedule> {
        budget.poll()?;
        let name = self.name.as_deref();
        let controls = || model.by_type("IfcWorkControl");
        let network = match name {
            Some(_) => {
                let named = controls().filter(|control| [control.name(), control.global_id()].contains(&name));
                Network::under(model, named, true, &budget)?
            }
            None => Network::within(model, &budget)?,
        };
        if !network.nodes.is_empty() {
            let schedule = read::schedule(model, &network, self, Arc::new(budget))?;
            schedule.budget.refund(network.held_bytes());
            return Ok(schedule);
        }
        let names = choices(controls());
        Err(Error::data(match name.filter(|_| !names.is_empty()) {
            Some(name) => format!("no schedule is called {}; there are {names}", excerpt(name)),
            None if name.is_some() => "the model has no work plan or work schedule".to_owned(),
            None => "the model has no work plan, work schedule or task".to_owned(),
        }))
    }
}
