//! The working periods of some calendars over a range of days, and their display as month grids.

use std::collections::BTreeMap;
use std::fmt;

use jiff::SignedDuration;
use jiff::civil::Date;
use serde::Serialize;

use super::{Calendar, Period};
use crate::text::{counted, printable};

/// The working periods of some calendars over a range of days.
///
/// It displays as a grid for each month, with hours and totals, and serializes as the periods with their totals.
#[derive(Clone, Debug, Serialize)]
pub struct Timetable {
    pub(super) from: Date,
    pub(super) to: Date,
    pub(super) calendars: Vec<Entry>,
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct Entry {
    name: Option<String>,
    pub global_id: Option<String>,
    working_days: usize,
    hours: f64,
    pub periods: Vec<Period>,
}

impl Entry {
    pub fn title(&self) -> &str {
        self.name.as_deref().filter(|name| !name.is_empty()).or(self.global_id.as_deref()).unwrap_or("calendar")
    }
}

fn daily_totals(periods: &[Period]) -> BTreeMap<Date, SignedDuration> {
    let mut totals = BTreeMap::new();
    periods.iter().for_each(|period| *totals.entry(period.start.date()).or_default() += period.duration());
    totals
}

fn in_hours(duration: SignedDuration) -> f64 {
    duration.as_secs_f64() / 3600.0
}

pub(super) fn rounded(number: f64) -> f64 {
    (number * 100.0).round() / 100.0
}

fn totals(days: usize, hours: f64) -> String {
    format!("{}, {} hours", counted(days, "working day"), rounded(hours))
}

impl Timetable {
    /// The periods that start on the days from `from` to `to`, both included.
    pub fn new<'a>(calendars: impl IntoIterator<Item = &'a Calendar>, from: Date, to: Date) -> Self {
        let entry = |calendar: &Calendar| {
            let periods: Vec<_> = calendar.periods(from, to).collect();
            let (name, global_id) = (calendar.name().map(str::to_owned), calendar.global_id().map(str::to_owned));
            let hours = in_hours(periods.iter().map(Period::duration).sum());
            Entry { name, global_id, working_days: daily_totals(&periods).len(), hours, periods }
        };
        Self { from, to, calendars: calendars.into_iter().map(entry).collect() }
    }

    fn write_month(
        &self,
        f: &mut fmt::Formatter<'_>,
        first: Date,
        by_day: &BTreeMap<Date, SignedDuration>,
    ) -> fmt::Result {
        const WIDTH: usize = 11;
        let month = by_day.range(first..=first.last_of_month()).map(|(_, total)| *total);
        writeln!(f, "\n{}: {}", first.strftime("%B %Y"), totals(month.clone().count(), in_hours(month.sum())))?;
        let names = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"].map(|name| format!("{name:<WIDTH$}"));
        writeln!(f, "{}", names.concat().trim_end())?;
        let mut cells = vec![String::new(); first.weekday().to_monday_zero_offset() as usize];
        for day in std::iter::successors(Some(first), |day| day.tomorrow().ok()).take(first.days_in_month() as usize) {
            cells.push(match by_day.get(&day) {
                _ if day < self.from || day > self.to => String::new(),
                Some(total) => format!("{:>2}: {}h", day.day(), rounded(in_hours(*total))),
                None => format!("{:>2}: -", day.day()),
            });
        }
        let weeks = cells.chunks(7).map(|week| week.iter().map(|cell| format!("{cell:<WIDTH$}")).collect::<String>());
        weeks.filter(|week| !week.trim().is_empty()).try_for_each(|week| writeln!(f, "{}", week.trim_end()))
    }
}

impl fmt::Display for Timetable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, entry) in self.calendars.iter().enumerate() {
            writeln!(
                f,
                "{}{}, {} to {}",
                if index > 0 { "\n" } else { "" },
                printable(entry.title()),
                self.from,
                self.to
            )?;
            let by_day = daily_totals(&entry.periods);
            let months =
                std::iter::successors(Some(self.from.first_of_month()), |first| first.last_of_month().tomorrow().ok());
            months.take_while(|first| *first <= self.to).try_for_each(|first| self.write_month(f, first, &by_day))?;
            writeln!(f, "\nTotal: {}", totals(entry.working_days, entry.hours))?;
        }
        Ok(())
    }
}
