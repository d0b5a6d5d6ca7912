//! A calendar as a ruler of working time, on which a date is found in logarithmic time.

use std::collections::BTreeMap;
use std::mem::take;
use std::ops::{Range, RangeInclusive};

use jiff::civil::{Date, DateTime, date};
use jiff::{SignedDuration, Span};

use super::known_days::{KnownDays, WorkingDay};
use crate::error::Result;
use crate::lexical;
use crate::schedule::Calendar;
use crate::schedule::day_hours::{Inquiry, Side};

/// Seconds since 1970 on the site's clock.
pub(super) type Moment = i64;

pub(super) const HOUR: i64 = 3600;
pub(super) const DAY: i64 = 24 * HOUR;
const EPOCH: DateTime = date(1970, 1, 1).at(0, 0, 0, 0);
/// The days that are added to a timeline at a time.
const STRETCH: i64 = 16;
/// Three centuries: how far from its own moment a question may lead.
const MOST_DAYS: i64 = 110_000;
/// The work of adding a day, beside that of finding its hours.
const DAY_STEPS: usize = 16;
/// A run of days, with its share of the tree that holds it.
const RUN_BYTES: usize = 256;

pub(super) fn moment(time: DateTime) -> Moment {
    time.duration_since(EPOCH).as_secs()
}

pub(super) fn date_time(moment: Moment) -> DateTime {
    EPOCH.saturating_add(SignedDuration::from_secs(moment))
}

/// A date and time to the second, or a date alone at midnight. An offset from UTC plays no part.
pub(crate) fn parse_date(text: &str) -> Option<DateTime> {
    let time = lexical::date_time(text).map(|(time, _)| time).or_else(|| Some(lexical::date(text)?.into()))?;
    Some(date_time(moment(time)))
}

/// The duration of a task, or a lag.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Length {
    Elapsed {
        months: i64,
        seconds: i64,
    },
    /// In seconds.
    Work(i64),
    /// Days that have working time, however much.
    WorkingDays(f64),
}

impl Length {
    pub const ZERO: Self = Self::Work(0);

    pub fn is_negative(self) -> bool {
        match self {
            Self::Elapsed { months, seconds } => months < 0 || seconds < 0,
            Self::Work(seconds) => seconds < 0,
            Self::WorkingDays(days) => days < 0.0,
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Elapsed { months, seconds } => Self::Elapsed { months: -months, seconds: seconds.saturating_neg() },
            Self::Work(seconds) => Self::Work(seconds.saturating_neg()),
            Self::WorkingDays(days) => Self::WorkingDays(-days),
        }
    }

    /// In a part of a length, a month has 30 days.
    pub fn share(self, share: f64) -> Self {
        let part_of = |seconds: i64| (seconds as f64 * share).round() as i64;
        match self {
            _ if share == 1.0 => self,
            _ if share == 0.0 => Self::ZERO,
            Self::Elapsed { months, seconds } => {
                Self::Elapsed { months: 0, seconds: part_of(30 * DAY * months + seconds) }
            }
            Self::Work(seconds) => Self::Work(part_of(seconds)),
            Self::WorkingDays(days) => Self::WorkingDays(days * share),
        }
    }

    pub fn is_work(self) -> bool {
        !matches!(self, Self::Elapsed { .. })
    }
}

/// Only the days that a question needs are worked out, and those of far apart dates are kept apart.
///
/// Each method gives None if the calendar runs out, or the budget refuses.
pub(super) struct Timeline<'a> {
    /// Without one, all time is working time.
    calendar: Option<&'a Calendar>,
    inquiry: &'a Inquiry,
    /// The day that the present question starts from, and the run that holds it.
    origin: i64,
    current: KnownDays,
    /// By their first days.
    others: BTreeMap<i64, KnownDays>,
}

/// A timeline for each of a schedule's calendars, and a last one for the tasks that have none.
pub(super) struct Timelines<'a>(Vec<Timeline<'a>>);

impl<'a> Timelines<'a> {
    pub fn new(calendars: &'a [Calendar], inquiry: &'a Inquiry) -> Result<Self> {
        inquiry.budget.spend(calendars.len() * size_of::<Timeline<'_>>())?;
        let calendars = calendars.iter().map(Some).chain([None]);
        Ok(Self(calendars.map(|calendar| Timeline::new(calendar, inquiry)).collect()))
    }

    pub fn of(&mut self, calendar: Option<usize>) -> &mut Timeline<'a> {
        let without = self.0.len() - 1;
        &mut self.0[calendar.unwrap_or(without)]
    }
}

/// Counted from 1970.
fn day_numbers(dates: &RangeInclusive<Date>) -> RangeInclusive<i64> {
    moment((*dates.start()).into()) / DAY..=moment((*dates.end()).into()) / DAY
}

fn is_representable(at: Moment) -> bool {
    moment(date_time(at)) == at
}

impl<'a> Timeline<'a> {
    fn new(calendar: Option<&'a Calendar>, inquiry: &'a Inquiry) -> Self {
        Self { calendar, inquiry, origin: 0, current: KnownDays::default(), others: BTreeMap::new() }
    }

    /// Begins a question: takes up the run that holds a moment, or starts one.
    fn start_at(&mut self, at: Moment) -> Option<()> {
        self.origin = at.div_euclid(DAY);
        if !self.current.range.contains(&self.origin) {
            let left = take(&mut self.current);
            self.others.extend((!left.range.is_empty()).then_some((left.range.start, left)));
            let before = self.others.range(..=self.origin).next_back();
            let holder = before.filter(|(_, run)| run.range.contains(&self.origin)).map(|(first, _)| *first);
            self.current = match holder {
                Some(first) => self.others.remove(&first)?,
                None if is_representable(at) => {
                    self.inquiry.budget.spend(RUN_BYTES).ok()?;
                    KnownDays::new(self.origin..self.origin, [])
                }
                None => return None,
            };
        }
        self.cover(at)
    }

    fn is_in_reach(&self, day: i64) -> bool {
        (day - self.origin).abs() <= MOST_DAYS
    }

    /// Extends the current run to a moment.
    fn cover(&mut self, at: Moment) -> Option<()> {
        let day = Some(at.div_euclid(DAY)).filter(|&day| self.is_in_reach(day))?;
        // A period may reach into the next day.
        while day - 1 < self.current.range.start {
            self.extend(Side::Earliest)?;
        }
        while day >= self.current.range.end {
            self.extend(Side::Latest)?;
        }
        Some(())
    }

    /// Whether the calendar may have working time beyond the current run.
    fn goes_on(&self, side: Side) -> bool {
        self.calendar.map(|calendar| day_numbers(&calendar.extent)).is_some_and(|extent| match side {
            Side::Earliest => self.current.range.start > *extent.start(),
            Side::Latest => self.current.range.end <= *extent.end(),
        })
    }

    /// Joins the current run with the one that it touches, or else with a new stretch.
    fn extend(&mut self, side: Side) -> Option<()> {
        let Range { start, end } = self.current.range;
        if !self.is_in_reach(if side == Side::Latest { end } else { start }) {
            return None;
        }
        self.current = if side == Side::Latest {
            let next_start = self.others.range(end..).next().map_or(i64::MAX, |(first, _)| *first);
            let later = self.others.remove(&end).or_else(|| self.worked_out(end..next_start.min(end + STRETCH)))?;
            take(&mut self.current).joined(later)
        } else {
            let previous = self.others.range(..start).next_back().map(|(_, run)| run.range.clone());
            let earlier = match previous.unwrap_or(i64::MIN..i64::MIN) {
                previous if previous.end == start => self.others.remove(&previous.start),
                previous => self.worked_out(previous.end.max(start - STRETCH)..start),
            };
            earlier?.joined(take(&mut self.current))
        };
        Some(())
    }

    fn worked_out(&self, range: Range<i64>) -> Option<KnownDays> {
        let (calendar, budget) = (self.calendar?, &self.inquiry.budget);
        let extent = day_numbers(&calendar.extent);
        let mut days = Vec::new();
        let mut overhang = 0;
        // The day before is looked at for its overhang alone.
        for number in (range.start - 1..range.end).filter(|number| extent.contains(number)) {
            let hours = calendar.layer.hours_on(date_time(number * DAY).date(), self.inquiry).ok()?;
            let covered =
                std::mem::replace(&mut overhang, hours.as_ref().map_or(0, |hours| hours.overhang().as_secs()));
            let hours = hours.filter(|_| range.contains(&number));
            days.extend(hours.and_then(|hours| WorkingDay::new(number, hours, covered)));
        }
        budget.work(STRETCH as usize * DAY_STEPS).ok()?;
        // Twice, for the room that a run keeps to grow into.
        budget.spend(2 * size_of_val(&days[..])).ok()?;
        Some(KnownDays::new(range, days))
    }

    /// The moment by which so many seconds have been worked since `from`, where the question started. Where the
    /// calendar begins or ends, that is on its other side.
    fn moment_after(&mut self, from: Moment, seconds: i64, side: Side) -> Option<Moment> {
        if seconds.unsigned_abs() > (MOST_DAYS * DAY).unsigned_abs() {
            return None;
        }
        loop {
            let (work, known) = (self.current.work_at(from) + seconds, self.current.work());
            let is_past_the_calendar = known.is_empty() && !self.goes_on(side);
            let looks_to = |direction| side == direction || is_past_the_calendar;
            let may_be_earlier = work < known.start || work == known.start && looks_to(Side::Earliest);
            let may_be_later = work > known.end || work == known.end && looks_to(Side::Latest);
            if may_be_earlier && self.goes_on(Side::Earliest) {
                self.extend(Side::Earliest)?;
            } else if may_be_later && self.goes_on(Side::Latest) {
                self.extend(Side::Latest)?;
            } else {
                return self.current.moment_of(work, side).filter(|to| self.is_in_reach(to.div_euclid(DAY)));
            }
        }
    }

    /// The moment on this side of the gap in working time that `at` is in or next to.
    pub fn settled(&mut self, at: Moment, side: Side) -> Option<Moment> {
        if self.calendar.is_none() {
            return Some(at);
        }
        self.start_at(at)?;
        self.moment_after(at, 0, side)
    }

    /// The moment that lies a length after `from`. Elapsed time has no gaps, and so no side.
    pub fn shifted(&mut self, from: Moment, length: Length, side: Side) -> Option<Moment> {
        let to = match length {
            Length::Elapsed { months: 0, seconds } => from.checked_add(seconds),
            Length::Elapsed { months, seconds } => {
                let months = Span::new().try_months(months).ok()?;
                moment(date_time(from).checked_add(months).ok()?).checked_add(seconds)
            }
            Length::Work(seconds) if self.calendar.is_none() => from.checked_add(seconds),
            Length::WorkingDays(days) if self.calendar.is_none() => {
                from.checked_add((days * DAY as f64).round() as i64)
            }
            Length::Work(seconds) => {
                self.start_at(from)?;
                self.moment_after(from, seconds, side)
            }
            Length::WorkingDays(days) => {
                self.start_at(from)?;
                let seconds = self.seconds_in_days(from, days)?;
                self.moment_after(from, seconds, side)
            }
        };
        to.filter(|&to| is_representable(to))
    }

    /// As [`shifted`](Self::shifted), except that a length of zero leaves a moment where it is, even in a gap.
    pub fn lagged(&mut self, from: Moment, length: Length, side: Side) -> Option<Moment> {
        if length == Length::ZERO { Some(from) } else { self.shifted(from, length, side) }
    }

    /// What starts a third into one working day ends a third into another.
    fn seconds_in_days(&mut self, from: Moment, count: f64) -> Option<i64> {
        let count = Some(count).filter(|count| count.abs() <= MOST_DAYS as f64)?;
        self.moment_after(from, 0, Side::Latest)?;
        loop {
            let work = self.current.work_at(from);
            match self.current.work_days_after(work, count) {
                Ok(later) => return Some(later - work),
                Err(side) if self.goes_on(side) => self.extend(side)?,
                Err(_) => return None,
            }
        }
    }

    /// The working time from one moment to another.
    pub fn between(&mut self, from: Moment, to: Moment) -> Option<i64> {
        if self.calendar.is_none() {
            return to.checked_sub(from);
        }
        self.start_at(from)?;
        self.cover(to)?;
        Some(self.current.work_at(to) - self.current.work_at(from))
    }

    /// The working days from one moment to another.
    pub fn days_between(&mut self, from: Moment, to: Moment) -> Option<f64> {
        let seconds = self.between(from, to)?;
        if self.calendar.is_none() || seconds == 0 {
            return Some(seconds as f64 / DAY as f64);
        }
        let days_at = |at| self.current.days_before(self.current.work_at(at));
        Some(days_at(to) - days_at(from))
    }

    /// Whether two moments are the same to a task of this length.
    pub fn is_same_to(&mut self, length: Length, one: Moment, other: Moment) -> bool {
        one == other || length.is_work() && self.is_idle_between(one, other)
    }

    /// Whether no working time separates two moments. That takes no look at most of the days between them.
    pub fn is_idle_between(&mut self, one: Moment, other: Moment) -> bool {
        let (earlier, later) = (one.min(other), one.max(other));
        let mut from = earlier;
        while from < later {
            let to = later.min(from.saturating_add((from - earlier).max(STRETCH * DAY)));
            if self.between(from, to) != Some(0) || to - earlier > MOST_DAYS * DAY {
                return false;
            }
            from = to;
        }
        true
    }
}
