//! One `IfcWorkTime`: the days that it matches, and its hours on those.

use std::ops::{Range, RangeInclusive};
use std::sync::{Mutex, PoisonError};

use jiff::SignedDuration;
use jiff::civil::Date;

use super::recurrence::Recurrence;
use crate::error::{Error, Result};
use crate::lexical;
use crate::model::{Instance, conform};

pub(super) const DAY: SignedDuration = SignedDuration::from_hours(24);

/// Times since the start of a day. The end may lie in the next day.
pub(super) type Hours = Range<SignedDuration>;

#[derive(Debug)]
pub(super) struct WorkTime {
    pub dates: RangeInclusive<Date>,
    recurrence: Option<Recurrence>,
    /// Empty if it names no periods.
    pub hours: Vec<Hours>,
    count: Mutex<Count>,
}

/// How far Occurrences has been counted, which is only as far as anyone has asked.
#[derive(Debug)]
struct Count {
    next_day: Option<Date>,
    matches: u64,
}

impl WorkTime {
    pub fn read(work_time: Instance<'_>) -> Result<Self> {
        // IFC4X3 renames the two.
        let (start, finish) = (date(work_time, ["Start", "StartDate"])?, date(work_time, ["Finish", "FinishDate"])?);
        require_types(work_time, &["RecurrencePattern"])?;
        let pattern = work_time.follow("RecurrencePattern");
        pattern.map_or(Ok(()), |pattern| require_types(pattern, &["TimePeriods"]))?;
        Ok(Self {
            dates: start.unwrap_or(Date::MIN)..=finish.unwrap_or(Date::MAX),
            recurrence: pattern.map(|pattern| Recurrence::read(pattern, start)).transpose()?,
            hours: pattern
                .iter()
                .flat_map(|pattern| pattern.follow_all("TimePeriods"))
                .map(hours)
                .collect::<Result<_>>()?,
            count: Mutex::new(Count { next_day: start, matches: 0 }),
        })
    }

    pub fn matches(&self, date: Date) -> bool {
        self.dates.contains(&date)
            && self
                .recurrence
                .as_ref()
                .is_none_or(|recurrence| recurrence.matches(date) && self.is_in_count(recurrence, date))
    }

    fn is_in_count(&self, recurrence: &Recurrence, date: Date) -> bool {
        let Some(occurrences) = recurrence.occurrences else { return true };
        let mut count = self.count.lock().unwrap_or_else(PoisonError::into_inner);
        while let Some(day) = count.next_day.filter(|&day| day <= date) {
            if count.matches == occurrences {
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

fn hours(period: Instance<'_>) -> Result<Hours> {
    let time = |name| -> Result<_, Error> {
        let text = period.text(name).unwrap_or_default().trim();
        let time = lexical::time(text).or_else(|| lexical::time(&format!("{text}:00")));
        time.ok_or_else(|| lexical::refusal(text, lexical::TIME_FORM).about(period.place().attribute(name)))
    };
    let (start, end) = (time("StartTime")?, time("EndTime")?);
    // From midnight to midnight is how MS Project writes a whole day.
    Ok(start..if end < start || end.is_zero() { end + DAY } else { end })
}
