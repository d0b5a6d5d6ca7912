//! The working time that an `IfcWorkCalendar` and its bases describe.

use std::collections::HashSet;
use std::ops::RangeInclusive;
use std::sync::Arc;

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time};
use serde::Serialize;

use super::calendar_reader::CalendarReader;
use super::day_hours::Inquiry;
use super::layer::Layer;
use super::relations::{only_calendar_of, parents_of};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::model::{Instance, Model};

/// A period that is kept will be written out, so it counts as that much work.
const KEPT_PERIOD_STEPS: usize = 16;

/// A stretch of working time, on the site's clock. It belongs to the day on which it starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct Period {
    /// Its first instant.
    pub start: DateTime,
    /// The first instant after it.
    pub end: DateTime,
}

impl Period {
    /// Its length.
    pub fn duration(&self) -> SignedDuration {
        self.end.duration_since(self.start)
    }
}

/// A work calendar of IFC4 or later, with its base calendars, ready to be asked about working time.
///
/// Times are those of the clock: offsets from UTC and daylight saving play no part.
///
/// It keeps its model's [limits](Model::limits) and [cancellation](Model::cancel_when), which the methods that can fail
/// honour. The others take time in proportion to the days that they are asked about.
#[derive(Debug)]
pub struct Calendar {
    pub(super) name: Option<String>,
    pub(super) global_id: Option<String>,
    pub(super) layer: Arc<Layer>,
    /// No working time lies outside these days.
    pub(super) extent: RangeInclusive<Date>,
    pub(super) budget: Arc<Budget>,
}

/// The periods of a day, or the refusal that ends the inquiry.
type Periods = Result<Vec<Period>>;

impl Calendar {
    /// Reads an `IfcWorkCalendar`.
    ///
    /// It is an error if it has no working time, several bases or a cycle of them, or a pattern that cannot be
    /// followed, such as one with an Interval and no Start.
    pub fn new(calendar: Instance<'_>) -> Result<Self> {
        let budget = calendar.model().budget();
        budget.poll()?;
        CalendarReader::new(Arc::new(budget)).read(calendar)
    }

    /// Reads all of a model's calendars but those that [only lend days off](Self::only_lends_days_off). What they
    /// have in common is read and kept once.
    ///
    /// # Errors
    ///
    /// The first that [`new`](Self::new) would give.
    pub fn all(model: &Model) -> Result<Vec<Self>> {
        let budget = Arc::new(model.budget());
        budget.poll()?;
        let mut reader = CalendarReader::new(budget);
        let read = |calendar| (!reader.only_lends_days_off(calendar)).then(|| reader.read(calendar));
        model.by_type("IfcWorkCalendar").filter_map(read).collect()
    }

    /// Whether an `IfcWorkCalendar` is the base of others and has no hours, not even from its own bases.
    pub fn only_lends_days_off(calendar: Instance<'_>) -> bool {
        CalendarReader::new(Arc::new(Budget::unbounded())).only_lends_days_off(calendar)
    }

    /// The calendar that applies to a task: its own, or else that of its nearest parent that has one.
    pub fn of_task(task: Instance<'_>) -> Result<Option<Self>> {
        let (mut seen, mut next) = (HashSet::new(), Some(task));
        while let Some(current) = next {
            if !seen.insert(current.slot()) {
                return Err(Error::data("the task is nested within itself").about(current.place()));
            }
            if let Some(calendar) = only_calendar_of(current)? {
                return Self::new(calendar).map(Some);
            }
            next = parents_of(current).next();
        }
        Ok(None)
    }

    /// Its name.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// Its GlobalId.
    pub fn global_id(&self) -> Option<&str> {
        self.global_id.as_deref()
    }

    /// The periods that start on a day, in order, less what a period from the day before already covers.
    pub fn periods_on(&self, date: Date) -> Vec<Period> {
        self.periods_of_day(date, &Inquiry::unbounded()).unwrap_or_default()
    }

    fn periods_of_day(&self, date: Date, inquiry: &Inquiry) -> Periods {
        let Some(hours) = self.layer.hours_on(date, inquiry)? else { return Ok(Vec::new()) };
        inquiry.budget.work(hours.periods.len())?;
        let taken = self.overhang_into(date, inquiry)?;
        let at = |time| date.to_datetime(Time::midnight()).saturating_add(time);
        let left = hours.periods.iter().filter(|hours| hours.end > taken);
        Ok(left.map(|hours| Period { start: at(hours.start.max(taken)), end: at(hours.end) }).collect())
    }

    /// How much of a day a period from the day before covers.
    fn overhang_into(&self, date: Date, inquiry: &Inquiry) -> Result<SignedDuration> {
        let Ok(yesterday) = date.yesterday() else { return Ok(SignedDuration::ZERO) };
        let hours = self.layer.hours_on(yesterday, inquiry)?;
        Ok(hours.map_or(SignedDuration::ZERO, |hours| hours.overhang().max(SignedDuration::ZERO)))
    }

    /// Whether no period starts on a day.
    pub(super) fn is_day_off(&self, date: Date, inquiry: &Inquiry) -> Result<bool> {
        let hours = self.layer.hours_on(date, inquiry)?;
        let Some(end) = hours.and_then(|hours| Some(hours.periods.last()?.end)) else { return Ok(true) };
        Ok(end <= self.overhang_into(date, inquiry)?)
    }

    /// Those from `from` to `to` that may have working time.
    fn days(&self, from: Date, to: Date) -> impl Iterator<Item = Date> + use<> {
        let (from, to) = (from.max(*self.extent.start()), to.min(*self.extent.end()));
        std::iter::successors(Some(from), |day| day.tomorrow().ok()).take_while(move |day| *day <= to)
    }

    /// The periods that start on the days from `from` to `to`, both included, in order.
    pub fn periods(&self, from: Date, to: Date) -> impl Iterator<Item = Period> + '_ {
        self.days(from, to).flat_map(|day| self.periods_on(day))
    }

    /// As [`periods`](Self::periods), within the model's limits.
    ///
    /// # Errors
    ///
    /// If a limit is passed, or the work is cancelled.
    pub fn try_periods(&self, from: Date, to: Date) -> Result<Vec<Period>> {
        self.kept_periods(from, to, &self.inquiry()?)
    }

    pub(super) fn kept_periods(&self, from: Date, to: Date, inquiry: &Inquiry) -> Periods {
        let mut kept = Vec::new();
        for day in self.days(from, to) {
            let periods = self.periods_of_day(day, inquiry)?;
            inquiry.budget.work(periods.len() * KEPT_PERIOD_STEPS)?;
            // Half as much again, for the list while it grows.
            inquiry.budget.spend(size_of_val(&periods[..]) * 3 / 2)?;
            kept.extend(periods);
        }
        kept.shrink_to_fit();
        Ok(kept)
    }

    pub(super) fn inquiry(&self) -> Result<Inquiry> {
        let inquiry = Inquiry::within(&self.budget);
        inquiry.budget.poll().map(|()| inquiry)
    }

    /// The parts of periods between two instants, a day at a time.
    fn periods_between(&self, from: DateTime, to: DateTime, inquiry: &Inquiry) -> impl Iterator<Item = Periods> {
        let days = self.days(from.date().yesterday().unwrap_or(Date::MIN), to.date());
        days.map(move |day| Ok(clipped(self.periods_of_day(day, inquiry)?, from, to)))
    }

    /// The parts of periods before an instant, a day at a time and the latest first.
    fn periods_before(&self, end: DateTime, inquiry: &Inquiry) -> impl Iterator<Item = Periods> {
        let days = std::iter::successors(Some(end.date().min(*self.extent.end())), |day| day.yesterday().ok());
        days.take_while(|day| day >= self.extent.start()).map(move |day| {
            let mut periods = clipped(self.periods_of_day(day, inquiry)?, DateTime::MIN, end);
            periods.reverse();
            Ok(periods)
        })
    }

    /// Whether an instant is working time. The start of a period is, and its end is not.
    pub fn is_working(&self, instant: DateTime) -> bool {
        self.working_time(instant, instant.saturating_add(SignedDuration::from_nanos(1))).is_positive()
    }

    /// The working time between two instants, which is negative if `to` is the earlier.
    pub fn working_time(&self, from: DateTime, to: DateTime) -> SignedDuration {
        self.work_between(from, to, &Inquiry::unbounded()).unwrap_or_default()
    }

    /// As [`working_time`](Self::working_time), within the model's limits.
    ///
    /// # Errors
    ///
    /// If a limit is passed, or the work is cancelled.
    pub fn try_working_time(&self, from: DateTime, to: DateTime) -> Result<SignedDuration> {
        self.work_between(from, to, &self.inquiry()?)
    }

    fn work_between(&self, from: DateTime, to: DateTime, inquiry: &Inquiry) -> Result<SignedDuration> {
        let mut total = SignedDuration::ZERO;
        for periods in self.periods_between(from.min(to), from.max(to), inquiry) {
            total += periods?.iter().map(Period::duration).sum::<SignedDuration>();
        }
        Ok(if to < from { -total } else { total })
    }

    /// The instant at which this much working time has passed since `start`, or before it if that is negative.
    ///
    /// Work that just fills a period ends at that period's end. It is an error if the calendar runs out, a
    /// limit is passed or the work is cancelled.
    pub fn add(&self, start: DateTime, duration: SignedDuration) -> Result<DateTime> {
        if duration.is_zero() {
            return Ok(start);
        }
        let mut left = duration.max(-SignedDuration::MAX).abs();
        let inquiry = self.inquiry()?;
        let days: Box<dyn Iterator<Item = Periods>> = match duration.is_positive() {
            true => Box::new(self.periods_between(start, DateTime::MAX, &inquiry)),
            false => Box::new(self.periods_before(start, &inquiry)),
        };
        for periods in days {
            for period in periods? {
                if left <= period.duration() {
                    return Ok(if duration.is_positive() {
                        period.start.saturating_add(left)
                    } else {
                        period.end.saturating_sub(left)
                    });
                }
                left -= period.duration();
            }
        }
        let direction = if duration.is_positive() { "after" } else { "before" };
        Err(Error::data(format!("the calendar has too little working time {direction} {start}: {left:#} are missing")))
    }
}

/// What lies between two instants.
fn clipped(mut periods: Vec<Period>, from: DateTime, to: DateTime) -> Vec<Period> {
    periods.retain_mut(|period| {
        *period = Period { start: period.start.max(from), end: period.end.min(to) };
        period.start < period.end
    });
    periods
}
