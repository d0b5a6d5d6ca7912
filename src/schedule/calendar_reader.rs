//! Reads calendars so that each base, work time, pattern and period is read once, however many have it.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::Calendar;
use super::day_hours::{DayHours, Hours};
use super::layer::Layer;
use super::recurrence::Components;
use super::relations::{across, only_calendar_of};
use super::work_time::{self, Pattern, WorkTime, require_types};
use crate::budget::{Budget, heap_bytes};
use crate::error::{Error, Result};
use crate::model::Instance;
use crate::model::cell::Slot;

/// What is made of one instance, beside its lists, together with its entry in a table.
const INSTANCE_BYTES: usize = 384;
/// A work time's place in a layer, while the list grows.
const MENTION_BYTES: usize = 20;

/// An error, in a form that all who share its instance can be given.
#[derive(Clone)]
struct Fault {
    message: Arc<str>,
    line: Option<u32>,
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self { message: error.message().into(), line: error.line() }
    }
}

type Known<T> = HashMap<Slot, Result<T, Fault>>;

/// Its instances must be of one model.
pub(crate) struct CalendarReader {
    budget: Arc<Budget>,
    layers: Known<Arc<Layer>>,
    work_times: Known<Arc<WorkTime>>,
    patterns: Known<Pattern>,
    periods: Known<Hours>,
}

impl CalendarReader {
    /// The calendars keep the budget, and so each knows what all have spent.
    pub fn new(budget: Arc<Budget>) -> Self {
        Self {
            budget,
            layers: Known::default(),
            work_times: Known::default(),
            patterns: Known::default(),
            periods: Known::default(),
        }
    }

    /// As [`Calendar::new`].
    pub fn read(&mut self, calendar: Instance<'_>) -> Result<Calendar> {
        let fault = |message: &str| Error::data(message).about(calendar.place());
        if !calendar.is_a("IfcWorkCalendar") {
            return Err(fault("it is not an IfcWorkCalendar"));
        }
        let layer = self.layer(calendar);
        let (name, global_id) = (calendar.name(), calendar.global_id());
        let text_bytes: usize = [name, global_id].into_iter().flatten().map(|text| heap_bytes(text.len())).sum();
        // This also reports a refusal that was taken for a fault of the calendar.
        self.budget.spend(2 * size_of::<Calendar>() + text_bytes)?;
        let layer = layer.map_err(|fault| Error::data(fault.message).on_line(fault.line))?;
        Ok(Calendar {
            name: name.map(str::to_owned),
            global_id: global_id.map(str::to_owned),
            extent: layer.extent.clone().ok_or_else(|| fault("it has no working time"))?,
            layer,
            budget: Arc::clone(&self.budget),
        })
    }

    /// As [`Calendar::only_lends_days_off`].
    pub fn only_lends_days_off(&mut self, calendar: Instance<'_>) -> bool {
        let is_base = across(calendar, "Controls", "RelatedObjects").any(|object| object.is_a("IfcWorkCalendar"));
        is_base && self.layer(calendar).is_ok_and(|layer| layer.extent.is_none())
    }

    /// Goes down to a base that is known or has none, and builds the layers on the way back.
    fn layer(&mut self, calendar: Instance<'_>) -> Result<Arc<Layer>, Fault> {
        let mut path = Vec::new();
        let mut seen = HashSet::default();
        let mut current = calendar;
        let mut outcome = loop {
            if let Some(known) = self.layers.get(&current.slot()) {
                break known.clone();
            }
            if !seen.insert(current.slot()) {
                // Each calendar of the cycle is named in its own error.
                let cycle_start = path.iter().position(|(calendar, _)| *calendar == current).unwrap_or(0);
                for (member, _) in path.drain(cycle_start..) {
                    let error = Error::data("it is among its own base calendars").about(Instance::place(member));
                    self.layers.insert(member.slot(), Err(error.into()));
                }
                continue;
            }
            self.pay_for_instance()?;
            let read = self.own_times(current).and_then(|times| Ok((times, only_calendar_of(current)?)));
            let bottom = match read {
                Ok((times, Some(base))) => {
                    path.push((std::mem::replace(&mut current, base), times));
                    continue;
                }
                Ok(([working_times, exceptions], None)) => Ok(Layer::new(working_times, exceptions, None)),
                Err(fault) => Err(fault),
            };
            self.layers.insert(current.slot(), bottom);
        };
        for (derived, [working_times, exceptions]) in path.into_iter().rev() {
            outcome = outcome.map(|base| Layer::new(working_times, exceptions, Some(base)));
            self.layers.insert(derived.slot(), outcome.clone());
        }
        outcome
    }

    /// The working times and the exceptions.
    fn own_times(&mut self, calendar: Instance<'_>) -> Result<[Vec<Arc<WorkTime>>; 2], Fault> {
        require_types(calendar, &["WorkingTimes", "ExceptionTimes"])?;
        self.budget.spend(size_of::<Layer>() + calendar.cells().len() * MENTION_BYTES)?;
        let mut read = |attribute| -> Result<Vec<_>, Fault> {
            let times = calendar.follow_all(attribute);
            times.map(|time| self.once(time, |reader| &mut reader.work_times, Self::work_time)).collect()
        };
        Ok([read("WorkingTimes")?, read("ExceptionTimes")?])
    }

    fn work_time(&mut self, time: Instance<'_>) -> Result<Arc<WorkTime>, Fault> {
        let dates = work_time::dates(time)?;
        require_types(time, &["RecurrencePattern"])?;
        let Some(instance) = time.follow("RecurrencePattern") else {
            return Ok(Arc::new(WorkTime::new(dates, None)?));
        };
        let pattern = self.once(instance, |reader| &mut reader.patterns, Self::pattern)?;
        Ok(Arc::new(WorkTime::new(dates, Some((instance, pattern)))?))
    }

    fn pattern(&mut self, pattern: Instance<'_>) -> Result<Pattern, Fault> {
        require_types(pattern, &["TimePeriods"])?;
        let count = pattern.follow_all("TimePeriods").count();
        self.budget.spend(DayHours::bytes_for(count))?;
        let mut periods = Vec::with_capacity(count);
        for period in pattern.follow_all("TimePeriods") {
            periods.push(self.once(period, |reader| &mut reader.periods, |_, period| Ok(work_time::hours(period)?))?);
        }
        let hours = (count > 0).then(|| Arc::new(DayHours::uniting(periods)));
        Ok(Pattern { components: Components::read(pattern), hours })
    }

    fn once<T: Clone>(
        &mut self,
        instance: Instance<'_>,
        table: fn(&mut Self) -> &mut Known<T>,
        read: fn(&mut Self, Instance<'_>) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        if let Some(known) = table(self).get(&instance.slot()) {
            return known.clone();
        }
        self.pay_for_instance()?;
        let outcome = read(self, instance);
        table(self).insert(instance.slot(), outcome.clone());
        outcome
    }

    fn pay_for_instance(&self) -> Result<()> {
        self.budget.work(32)?;
        self.budget.spend(INSTANCE_BYTES)
    }
}
