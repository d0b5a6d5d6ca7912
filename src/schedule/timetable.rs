//! The working periods of some calendars over a range of days, and their display as month grids.

use std::collections::BTreeMap;
use std::fmt;
use std::io::{self, Write};
use std::sync::Arc;

use jiff::SignedDuration;
use jiff::civil::Date;
use serde::Serialize;

use super::day_hours::Inquiry;
use super::output::{Output, written_bytes};
use super::{Calendar, Period};
use crate::budget::{Budget, heap_bytes};
use crate::error::Result;
use crate::text::{counted, printable};

/// The work of writing one day of a grid.
const GRID_DAY_STEPS: usize = 8;

/// The working periods of some calendars over a range of days.
///
/// It displays as a grid for each month, with hours and totals, and serializes as the periods with their totals.
#[derive(Clone, Debug, Serialize)]
pub struct Timetable {
    pub(super) from: Date,
    pub(super) to: Date,
    pub(super) calendars: Vec<Entry>,
    #[serde(skip)]
    pub(super) budget: Arc<Budget>,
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
    fn new(calendar: &Calendar, periods: Vec<Period>) -> Self {
        Self {
            name: calendar.name.clone(),
            global_id: calendar.global_id.clone(),
            working_days: periods.chunk_by(|one, other| one.start.date() == other.start.date()).count(),
            hours: in_hours(periods.iter().map(Period::duration).sum()),
            periods,
        }
    }

    pub fn title(&self) -> &str {
        self.name.as_deref().filter(|name| !name.is_empty()).or(self.global_id.as_deref()).unwrap_or("calendar")
    }
}

/// Of the periods that start in a month.
fn daily_totals(periods: &[Period], first: Date) -> BTreeMap<Date, SignedDuration> {
    let later = &periods[periods.partition_point(|period| period.start.date() < first)..];
    let periods = &later[..later.partition_point(|period| period.start.date() <= first.last_of_month())];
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
        let mut calendars = calendars.into_iter().peekable();
        let budget = calendars.peek().map_or_else(Budget::unbounded, |first| first.budget.resumed());
        let entry = |calendar: &Calendar| Entry::new(calendar, calendar.periods(from, to).collect());
        Self { from, to, calendars: calendars.map(entry).collect(), budget: budget.into() }
    }

    /// As [`new`](Self::new), within the limits of the first calendar's model.
    ///
    /// # Errors
    ///
    /// If a limit is passed, or the work is cancelled.
    pub fn try_new<'a>(calendars: impl IntoIterator<Item = &'a Calendar>, from: Date, to: Date) -> Result<Self> {
        let mut calendars = calendars.into_iter().peekable();
        let inquiry = calendars.peek().map_or_else(|| Ok(Inquiry::unbounded()), |first| first.inquiry())?;
        let entry = |calendar: &Calendar| {
            let texts = [calendar.name(), calendar.global_id()].into_iter().flatten();
            let text_bytes: usize = texts.map(|text| heap_bytes(text.len())).sum();
            inquiry.budget.spend(2 * size_of::<Entry>() + text_bytes)?;
            Ok(Entry::new(calendar, calendar.kept_periods(from, to, &inquiry)?))
        };
        let calendars = calendars.map(entry).collect::<Result<_>>()?;
        Ok(Self { from, to, calendars, budget: inquiry.budget.into() })
    }

    /// Writes what it displays as.
    ///
    /// # Errors
    ///
    /// Those of `output`. Also, as an [`Error`](crate::Error) inside, if the work is cancelled or would pass a limit;
    /// the latter is found before anything is written.
    pub fn write_text(&self, output: impl Write) -> io::Result<()> {
        // The first and the last month are gone through in full.
        let days = self.to.last_of_month().duration_since(self.from.first_of_month()).as_hours() / 24;
        let steps = self.calendars.len().saturating_mul(GRID_DAY_STEPS * usize::try_from(days).unwrap_or(0));
        let budget = self.budget.resumed();
        write!(Output::begin(output, &budget, steps, self.longest_text())?, "{self}")
    }

    /// The bytes of the longest name or GlobalId, as it is written.
    pub(super) fn longest_text(&self) -> usize {
        let texts = self.calendars.iter().flat_map(|entry| [&entry.name, &entry.global_id]).flatten();
        texts.map(|text| written_bytes(text)).max().unwrap_or(0)
    }

    fn write_month(&self, f: &mut fmt::Formatter<'_>, first: Date, periods: &[Period]) -> fmt::Result {
        const WIDTH: usize = 11;
        let by_day = daily_totals(periods, first);
        let month = by_day.values().copied();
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
            let months =
                std::iter::successors(Some(self.from.first_of_month()), |first| first.last_of_month().tomorrow().ok());
            months
                .take_while(|first| *first <= self.to)
                .try_for_each(|first| self.write_month(f, first, &entry.periods))?;
            writeln!(f, "\nTotal: {}", totals(entry.working_days, entry.hours))?;
        }
        Ok(())
    }
}
