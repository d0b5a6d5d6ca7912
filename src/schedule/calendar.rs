//! The working time that an `IfcWorkCalendar` and its bases describe.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time};
use serde::Serialize;

use super::relations::{across, calendars_of, parents_of};
use super::work_time::{DAY, Hours, WorkTime, require_types};
use crate::error::{Error, Result};
use crate::model::Instance;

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
#[derive(Debug)]
pub struct Calendar {
    name: Option<String>,
    global_id: Option<String>,
    /// The calendar's own first, then its base's, and so on.
    layers: Vec<Layer>,
    /// No working time lies outside these days.
    extent: RangeInclusive<Date>,
}

#[derive(Debug)]
struct Layer {
    working_times: Vec<WorkTime>,
    exceptions: Vec<WorkTime>,
}

impl Layer {
    fn read(calendar: Instance<'_>) -> Result<Self> {
        require_types(calendar, &["WorkingTimes", "ExceptionTimes"])?;
        let read = |attribute| calendar.follow_all(attribute).map(WorkTime::read).collect::<Result<_>>();
        Ok(Self { working_times: read("WorkingTimes")?, exceptions: read("ExceptionTimes")? })
    }

    /// A calendar's own first, then its base's, and so on.
    fn read_chain(calendar: Instance<'_>) -> Result<Vec<Self>> {
        let mut layers = Vec::new();
        let mut seen = HashSet::new();
        let mut next = Some(calendar);
        while let Some(current) = next {
            if !seen.insert(current) {
                return Err(Error::data("it is among its own base calendars").about(current.place()));
            }
            layers.push(Self::read(current)?);
            next = only_calendar_of(current)?;
        }
        Ok(layers)
    }

    fn sources_of_hours(&self) -> impl Iterator<Item = &WorkTime> {
        self.working_times.iter().chain(self.exceptions.iter().filter(|exception| !exception.hours.is_empty()))
    }

    /// None if it leaves the day to its base.
    fn hours_on(&self, date: Date) -> Option<Vec<Hours>> {
        let matching =
            [&self.exceptions, &self.working_times].map(|times| times.iter().filter(|time| time.matches(date)));
        let [mut exceptions, mut working_times] = matching.map(Iterator::peekable);
        if exceptions.peek().is_some() {
            let is_day_off = exceptions.clone().any(|exception| exception.hours.is_empty());
            return Some(exceptions.filter(|_| !is_day_off).flat_map(|exception| exception.hours.clone()).collect());
        }
        working_times.peek()?;
        let whole_day = |time: &WorkTime| time.hours.is_empty().then_some(SignedDuration::ZERO..DAY);
        Some(working_times.flat_map(|time| time.hours.iter().cloned().chain(whole_day(time))).collect())
    }
}

impl Calendar {
    /// Reads an `IfcWorkCalendar`.
    ///
    /// It is an error if it has no working time, several bases or a cycle of them, or a pattern that cannot be
    /// followed, such as one with an Interval and no Start.
    pub fn new(calendar: Instance<'_>) -> Result<Self> {
        let fault = |instance: Instance<'_>, message: &str| Error::data(message).about(instance.place());
        if !calendar.is_a("IfcWorkCalendar") {
            return Err(fault(calendar, "it is not an IfcWorkCalendar"));
        }
        let layers = Layer::read_chain(calendar)?;
        let dates = || layers.iter().flat_map(Layer::sources_of_hours).map(|time| &time.dates);
        let (Some(first), Some(last)) =
            (dates().map(|dates| *dates.start()).min(), dates().map(|dates| *dates.end()).max())
        else {
            return Err(fault(calendar, "it has no working time"));
        };
        let (name, global_id) = (calendar.name().map(str::to_owned), calendar.global_id().map(str::to_owned));
        Ok(Self { name, global_id, layers, extent: first..=last })
    }

    /// Whether an `IfcWorkCalendar` is the base of others and has no hours, not even from its own bases.
    pub fn only_lends_days_off(calendar: Instance<'_>) -> bool {
        let is_base = across(calendar, "Controls", "RelatedObjects").any(|object| object.is_a("IfcWorkCalendar"));
        let has_hours = |layers: Vec<Layer>| layers.iter().flat_map(Layer::sources_of_hours).next().is_some();
        is_base && Layer::read_chain(calendar).is_ok_and(|layers| !has_hours(layers))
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

    /// No working time lies outside these days.
    pub(super) fn extent(&self) -> &RangeInclusive<Date> {
        &self.extent
    }

    /// The day's hours, united and in order.
    fn hours_on(&self, date: Date) -> Vec<Hours> {
        let mut hours = self.layers.iter().find_map(|layer| layer.hours_on(date)).unwrap_or_default();
        hours.retain(|hours| !hours.is_empty());
        hours.sort_by_key(|hours| hours.start);
        hours.dedup_by(|later, earlier| {
            let touches = later.start <= earlier.end;
            earlier.end = if touches { earlier.end.max(later.end) } else { earlier.end };
            touches
        });
        hours
    }

    /// The periods that start on a day, in order, less what a period from the day before already covers.
    pub fn periods_on(&self, date: Date) -> Vec<Period> {
        let hours = self.hours_on(date);
        let carried = || self.hours_on(date.yesterday().ok()?).pop().map(|last| last.end - DAY);
        let taken = hours.first().and_then(|_| carried()).unwrap_or(SignedDuration::ZERO);
        let at = |time| date.to_datetime(Time::midnight()).saturating_add(time);
        hours
            .into_iter()
            .filter(|hours| hours.end > taken)
            .map(|hours| Period { start: at(hours.start.max(taken)), end: at(hours.end) })
            .collect()
    }

    /// The periods that start on the days from `from` to `to`, both included, in order.
    pub fn periods(&self, from: Date, to: Date) -> impl Iterator<Item = Period> + '_ {
        let (from, to) = (from.max(*self.extent.start()), to.min(*self.extent.end()));
        std::iter::successors(Some(from), |day| day.tomorrow().ok())
            .take_while(move |day| *day <= to)
            .flat_map(|day| self.periods_on(day))
    }

    /// The parts of periods between two instants.
    fn periods_between(&self, from: DateTime, to: DateTime) -> impl Iterator<Item = Period> + '_ {
        let periods = self.periods(from.date().yesterday().unwrap_or(Date::MIN), to.date());
        periods
            .map(move |period| Period { start: period.start.max(from), end: period.end.min(to) })
            .filter(|period| period.start < period.end)
    }

    /// Whether an instant is working time. The start of a period is, and its end is not.
    pub fn is_working(&self, instant: DateTime) -> bool {
        self.periods_between(instant, instant.saturating_add(SignedDuration::from_nanos(1))).next().is_some()
    }

    /// The working time between two instants, which is negative if `to` is the earlier.
    pub fn working_time(&self, from: DateTime, to: DateTime) -> SignedDuration {
        let total: SignedDuration =
            self.periods_between(from.min(to), from.max(to)).map(|period| period.duration()).sum();
        if to < from { -total } else { total }
    }

    /// The instant at which this much working time has passed since `start`, or before it if that is negative.
    ///
    /// Work that just fills a period ends at that period's end. It is an error if the calendar runs out.
    pub fn add(&self, start: DateTime, duration: SignedDuration) -> Result<DateTime> {
        if duration.is_zero() {
            return Ok(start);
        }
        let mut left = duration.max(-SignedDuration::MAX).abs();
        let periods: Box<dyn Iterator<Item = Period>> = match duration.is_positive() {
            true => Box::new(self.periods_between(start, DateTime::MAX)),
            false => Box::new(self.periods_before(start)),
        };
        for period in periods {
            if left <= period.duration() {
                return Ok(if duration.is_positive() {
                    period.start.saturating_add(left)
                } else {
                    period.end.saturating_sub(left)
                });
            }
            left -= period.duration();
        }
        let direction = if duration.is_positive() { "after" } else { "before" };
        Err(Error::data(format!("the calendar has too little working time {direction} {start}: {left:#} are missing")))
    }

    /// The parts of periods before an instant, latest first.
    fn periods_before(&self, end: DateTime) -> impl Iterator<Item = Period> + '_ {
        let days = std::iter::successors(Some(end.date().min(*self.extent.end())), |day| day.yesterday().ok());
        let periods =
            days.take_while(|day| day >= self.extent.start()).flat_map(|day| self.periods_on(day).into_iter().rev());
        periods
            .filter(move |period| period.start < end)
            .map(move |period| Period { end: period.end.min(end), ..period })
    }
}

pub(super) fn only_calendar_of(instance: Instance<'_>) -> Result<Option<Instance<'_>>> {
    match calendars_of(instance)[..] {
        [first, second, ..] => {
            Err(Error::data(format!("both {first} and {second} are assigned to it")).about(instance.place()))
        }
        ref calendars => Ok(calendars.first().copied()),
    }
}
