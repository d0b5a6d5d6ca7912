//! One `IfcWorkTime`: the days that it matches, and its hours on those.

use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex, PoisonError};

use jiff::civil::Date;

use super::day_hours::{DAY, DayHours, Hours};
use super::recurrence::{Components, Recurrence};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::lexical;
use crate::model::{Instance, conform};

/// What the lists of an `IfcRecurrencePattern` say, which is the same for every work time that has it.
#[derive(Clone)]
pub(super) struct Pattern {
    pub components: Components,
    pub hours: Option<Arc<DayHours>>,
}

#[derive(Debug)]
pub(super) struct WorkTime {
    pub dates: RangeInclusive<Date>,
    recurrence: Option<Recurrence>,
    /// None if it names no periods.
    pub hours: Option<Arc<DayHours>>,
    count: Mutex<Count>,
}

/// How far Occurrences has been counted, which is only as far as anyone has asked.
#[derive(Debug)]
struct Count {
    next_day: Option<Date>,
    matches: u64,
}

impl WorkTime {
    pub fn new([start, finish]: [Option<Date>; 2], pattern: Option<(Instance<'_>, Pattern)>) -> Result<Self> {
        let recurrence =
            pattern.as_ref().map(|(instance, pattern)| Recurrence::read(*instance, pattern.components, start));
        Ok(Self {
            dates: start.unwrap_or(Date::MIN)..=finish.unwrap_or(Date::MAX),
            recurrence: recurrence.transpose()?,
            hours: pattern.and_then(|(_, pattern)| pattern.hours),
            count: Mutex::new(Count { next_day: start, matches: 0 }),
        })
    }

    /// For a day within its dates. The answer means nothing once the budget has refused.
    pub fn matches(&self, date: Date, budget: &Budget) -> bool {
        let Some(recurrence) = &self.recurrence else { return true };
        recurrence.matches(date) && self.is_in_count(recurrence, date, budget)
    }

    fn is_in_count(&self, recurrence: &Recurrence, date: Date, budget: &Budget) -> bool {
        let days_before = || date.duration_since(*self.dates.start()).as_hours().unsigned_abs() / 24;
        let Some(occurrences) = recurrence.occurrences.filter(|&occurrences| occurrences <= days_before()) else {
            return true;
        };
        let mut count = self.count.lock().unwrap_or_else(PoisonError::into_inner);
        while let Some(day) = count.next_day.filter(|&day| day <= date) {
            if count.matches == occurrences || budget.work(1).is_err() {
                return false;
            }
            count.matches += u64::from(recurrence.matches(day));
            count.next_day = day.tomorrow().ok();
        }
        true
    }
}

/// Refuses to compute from a value of the wrong type in these attributes. An instance where a plain value belongs
/// shows that the record's values have shifted, so that is refused in any attribute.
pub(super) fn require_types(instance: Instance<'_>, attributes: &[&str]) -> Result<()> {
    for (field, value) in instance.fields().filter(|_| instance.has_misfit()) {
        let attribute = field.attribute;
        let is_misplaced = !attribute.shape.leaf.may_be_instance() && value.references().next().is_some();
        if (is_misplaced || attributes.contains(&attribute.name))
            && let Some(misfit) = conform::misfit(instance.model(), value, &attribute.shape)
        {
            let message =
                format!("{}; no hours can be worked out", misfit.describe(instance.model(), &attribute.shape, 0));
            return Err(Error::data(message).about(instance.place().attribute(attribute.name)));
        }
    }
    Ok(())
}

/// Its Start and its Finish, which IFC4X3 renames.
pub(super) fn dates(work_time: Instance<'_>) -> Result<[Option<Date>; 2]> {
    Ok([date(work_time, ["Start", "StartDate"])?, date(work_time, ["Finish", "FinishDate"])?])
}

fn date(work_time: Instance<'_>, names: [&'static str; 2]) -> Result<Option<Date>> {
    let Some((name, value)) =
        names.into_iter().find_map(|name| Some((name, work_time.get(name).filter(|value| value.is_set())?)))
    else {
        return Ok(None);
    };
    let text = value.as_str().unwrap_or_default().trim();
    // Some programs write a date and a time here.
    let date = lexical::date(text).or_else(|| Some(lexical::date_time(text)?.0.date()));
    date.map(Some).ok_or_else(|| lexical::refusal(text, lexical::DATE_FORM).about(work_time.place().attribute(name)))
}

pub(super) fn hours(period: Instance<'_>) -> Result<Hours> {
    let time = |name| -> Result<_, Error> {
        let text = period.text(name).unwrap_or_default().trim();
        let time = lexical::time(text).or_else(|| lexical::time(&format!("{text}:00")));
        time.ok_or_else(|| lexical::refusal(text, lexical::TIME_FORM).about(period.place().attribute(name)))
    };
    let (start, end) = (time("StartTime")?, time("EndTime")?);
    // From midnight to midnight is how MS Project writes a whole day.
    Ok(start..if end < start || end.is_zero() { end + DAY } else { end })
}
