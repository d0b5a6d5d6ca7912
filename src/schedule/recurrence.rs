//! Which days an `IfcRecurrencePattern` matches, leaving its Occurrences aside.

use jiff::civil::Date;

use crate::error::{Error, Result};
use crate::model::{Instance, ValueRef};

/// What Interval counts.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Cycle {
    Day,
    Week,
    Month,
    Year,
}

/// A set of small numbers, as bits.
#[derive(Clone, Copy, Debug)]
struct Numbers(u32);

impl Numbers {
    const ALL: Self = Self(u32::MAX);

    fn has(self, number: i8) -> bool {
        self.0 >> number & 1 == 1
    }
}

/// The numbers in a pattern's lists, as bits. None for a list with a number that is out of range.
#[derive(Clone, Copy)]
pub(super) struct Components {
    days: Option<u32>,
    weekdays: Option<u32>,
    months: Option<u32>,
}

impl Components {
    pub fn read(pattern: Instance<'_>) -> Self {
        let bits = |attribute, most: i64| {
            let Some(value) = pattern.get(attribute).filter(ValueRef::is_set) else { return Some(0) };
            let bit = |item: ValueRef<'_>| Some(1 << item.as_i64().filter(|number| (1..=most).contains(number))?);
            match value.as_list() {
                Some(mut items) => items.try_fold(0, |bits, item| Some(bits | bit(item)?)),
                None => bit(value),
            }
        };
        Self {
            days: bits("DayComponent", 31),
            weekdays: bits("WeekdayComponent", 7),
            months: bits("MonthComponent", 12),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Recurrence {
    cycle: Cycle,
    /// With the number of the cycle that holds Start, if it is more than 1.
    interval: Option<(i64, i64)>,
    days: Numbers,
    weekdays: Numbers,
    months: Numbers,
    /// Which of its weekday in the month a day must be; from the end if negative.
    position: Option<i64>,
    pub occurrences: Option<u64>,
}

fn weekday(date: Date) -> i8 {
    date.weekday().to_monday_one_offset()
}

fn position_in_month(date: Date) -> i64 {
    i64::from(date.day() - 1) / 7 + 1
}

impl Cycle {
    /// Numbers the cycles consecutively. Weeks start on Monday.
    fn number(self, date: Date) -> i64 {
        const A_MONDAY: Date = Date::constant(2001, 1, 1);
        let day = || date.duration_since(A_MONDAY).as_hours() / 24;
        match self {
            Cycle::Day => day(),
            Cycle::Week => day().div_euclid(7),
            Cycle::Month => i64::from(date.year()) * 12 + i64::from(date.month()),
            Cycle::Year => date.year().into(),
        }
    }
}

impl Recurrence {
    /// `start` is that of the work time that has the pattern.
    pub fn read(pattern: Instance<'_>, components: Components, start: Option<Date>) -> Result<Self> {
        let fault = |attribute, message: &str| Error::data(message).about(pattern.place().attribute(attribute));
        let start_for =
            |attribute| start.ok_or_else(|| fault(attribute, "this needs the Start of its work time, which has none"));
        let integer = |attribute, is_valid: fn(i64) -> bool, demand: &str| match pattern
            .get(attribute)
            .filter(|value| value.is_set())
        {
            Some(value) => {
                value.as_i64().filter(|&number| is_valid(number)).map(Some).ok_or_else(|| fault(attribute, demand))
            }
            None => Ok(None),
        };
        let component = |attribute, bits: Option<u32>, most: i64, of_start: fn(Date) -> i8| match bits
            .ok_or_else(|| fault(attribute, &format!("each must be from 1 to {most}")))?
        {
            0 => Ok::<_, Error>(Numbers(1 << of_start(start_for(attribute)?))),
            bits => Ok(Numbers(bits)),
        };
        let kind = pattern.text("RecurrenceType").unwrap_or_default();
        let cycle = match kind {
            "DAILY" | "BY_DAY_COUNT" => Cycle::Day,
            "WEEKLY" | "BY_WEEKDAY_COUNT" => Cycle::Week,
            "MONTHLY_BY_DAY_OF_MONTH" | "MONTHLY_BY_POSITION" => Cycle::Month,
            "YEARLY_BY_DAY_OF_MONTH" | "YEARLY_BY_POSITION" => Cycle::Year,
            _ => return Err(fault("RecurrenceType", "it is not one of the eight recurrence types")),
        };
        let (by_day, by_position) = (kind.ends_with("DAY_OF_MONTH"), kind.ends_with("POSITION"));
        let position = || match integer("Position", |position| position != 0, "it must be an integer other than 0")? {
            Some(position) => Ok(position),
            None => start_for("Position").map(position_in_month),
        };
        let interval =
            integer("Interval", |interval| interval > 0, "it must be at least 1")?.filter(|&interval| interval > 1);
        let occurrences = integer("Occurrences", |count| count >= 0, "it must not be negative")?;
        Ok(Self {
            cycle,
            interval: interval
                .map(|interval| start_for("Interval").map(|start| (interval, cycle.number(start))))
                .transpose()?,
            days: if by_day { component("DayComponent", components.days, 31, Date::day)? } else { Numbers::ALL },
            weekdays: if by_position || cycle == Cycle::Week {
                component("WeekdayComponent", components.weekdays, 7, weekday)?
            } else {
                Numbers::ALL
            },
            months: if cycle == Cycle::Year {
                component("MonthComponent", components.months, 12, Date::month)?
            } else {
                Numbers::ALL
            },
            position: by_position.then(position).transpose()?,
            occurrences: occurrences.map(|count| start_for("Occurrences").map(|_| count.unsigned_abs())).transpose()?,
        })
    }

    pub fn matches(&self, date: Date) -> bool {
        let from_end = || -(i64::from(date.days_in_month() - date.day()) / 7 + 1);
        self.months.has(date.month())
            && self.days.has(date.day())
            && self.weekdays.has(weekday(date))
            && self.position.is_none_or(|position| position == position_in_month(date) || position == from_end())
            && self.interval.is_none_or(|(interval, first)| (self.cycle.number(date) - first) % interval == 0)
    }
}
