//! A calendar as a ruler of working time, on which a date is found in logarithmic time.

use std::collections::VecDeque;

use jiff::civil::{Date, DateTime, date};
use jiff::{SignedDuration, Span, ToSpan};

use crate::lexical;
use crate::schedule::Calendar;

/// Seconds since 1970 on the site's clock.
pub(super) type Moment = i64;

pub(super) const HOUR: i64 = 3600;
pub(super) const DAY: i64 = 24 * HOUR;
const EPOCH: DateTime = date(1970, 1, 1).at(0, 0, 0, 0);
/// The days that are added to a timeline at a time.
const STRETCH: i64 = 64;
/// Three centuries.
const MOST_DAYS: i64 = 110_000;

pub(super) fn moment(time: DateTime) -> Moment {
    time.duration_since(EPOCH).as_secs()
}

pub(super) fn date_time(moment: Moment) -> DateTime {
    EPOCH.saturating_add(SignedDuration::from_secs(moment))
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

    /// In work time, whole days are working days. They are 24 working hours each if hours are left over, or if every
    /// field is written, as by programs that carry hours over into days.
    pub fn parse(text: &str, is_elapsed: bool) -> Option<Self> {
        let span = lexical::duration(text)?;
        let months = 12 * i64::from(span.get_years()) + i64::from(span.get_months());
        let days = 7 * i64::from(span.get_weeks()) + i64::from(span.get_days());
        let seconds = days * DAY + i64::from(span.get_hours()) * HOUR + span.get_minutes() * 60 + span.get_seconds();
        let counts_hours = seconds != days * DAY || text.contains('Y') && text.contains('T');
        Some(match () {
            () if months == 0 && seconds == 0 => Self::ZERO,
            () if is_elapsed || months != 0 || span.get_weeks() != 0 => Self::Elapsed { months, seconds },
            () if counts_hours => Self::Work(seconds),
            () => Self::WorkingDays(days as f64),
        })
    }

    pub fn is_negative(self) -> bool {
        match self {
            Self::Elapsed { months, seconds } => months < 0 || seconds < 0,
            Self::Work(seconds) => seconds < 0,
            Self::WorkingDays(days) => days < 0.0,
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Elapsed { months, seconds } => Self::Elapsed { months: -months, seconds: -seconds },
            Self::Work(seconds) => Self::Work(-seconds),
            Self::WorkingDays(days) => Self::WorkingDays(-days),
        }
    }

    pub fn is_work(self) -> bool {
        !matches!(self, Self::Elapsed { .. })
    }
}

/// Where a gap in working time leaves a choice: at its beginning, as a finish is, or at its end, as a start is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Earliest,
    Latest,
}

/// A working period, or all those of one day.
#[derive(Clone, Copy)]
struct Piece {
    start: Moment,
    /// The working time in it, and that before it.
    length: i64,
    before: i64,
}

/// Working time is counted from where the timeline was first asked. Each method gives None if the calendar runs out.
pub(super) struct Timeline<'a> {
    /// Without one, all time is working time.
    calendar: Option<&'a Calendar>,
    periods: VecDeque<Piece>,
    days: VecDeque<Piece>,
    /// The days that it has been worked out for, counted from 1970.
    known: std::ops::Range<i64>,
}

/// A timeline for each of a schedule's calendars, and a last one for the tasks that have none.
pub(super) struct Timelines<'a>(Vec<Timeline<'a>>);

impl<'a> Timelines<'a> {
    pub fn new(calendars: &'a [Calendar]) -> Self {
        Self(calendars.iter().map(Some).chain([None]).map(Timeline::new).collect())
    }

    pub fn of(&mut self, calendar: Option<usize>) -> &mut Timeline<'a> {
        let without = self.0.len() - 1;
        &mut self.0[calendar.unwrap_or(without)]
    }
}

fn day_numbered(day: i64) -> Date {
    date_time(day * DAY).date()
}

impl<'a> Timeline<'a> {
    fn new(calendar: Option<&'a Calendar>) -> Self {
        Self { calendar, periods: VecDeque::new(), days: VecDeque::new(), known: 0..0 }
    }

    fn total(&self) -> i64 {
        self.periods.back().map_or(0, |last| last.before + last.length)
    }

    fn first(&self) -> i64 {
        self.periods.front().map_or(0, |first| first.before)
    }

    fn extend(&mut self, calendar: &Calendar, side: Side) -> Option<()> {
        for _ in 0..STRETCH {
            let day = if side == Side::Latest { self.known.end } else { self.known.start - 1 };
            self.known = self.known.start.min(day)..self.known.end.max(day + 1);
            let periods = calendar.periods_on(day_numbered(day));
            let length: i64 = periods.iter().map(|period| period.duration().as_secs()).sum();
            let mut before = if side == Side::Latest { self.total() } else { self.first() - length };
            let whole = periods.first().map(|first| Piece { start: moment(first.start), length, before });
            let mut pieces = Vec::with_capacity(periods.len());
            for period in &periods {
                let length = period.duration().as_secs();
                pieces.push(Piece { start: moment(period.start), length, before });
                before += length;
            }
            if side == Side::Latest {
                self.periods.extend(pieces);
                self.days.extend(whole);
            } else {
                pieces.into_iter().rev().for_each(|piece| self.periods.push_front(piece));
                whole.into_iter().for_each(|whole| self.days.push_front(whole));
            }
        }
        (self.known.end - self.known.start <= MOST_DAYS).then_some(())
    }

    /// The working time before a moment.
    pub fn work_at(&mut self, at: Moment) -> Option<i64> {
        let Some(calendar) = self.calendar else { return Some(at) };
        let day = at.div_euclid(DAY);
        if self.known.is_empty() {
            self.known = day..day;
        }
        // A period may reach into the next day.
        while day - 1 < self.known.start {
            self.extend(calendar, Side::Earliest)?;
        }
        while day >= self.known.end {
            self.extend(calendar, Side::Latest)?;
        }
        let last =
            self.periods.partition_point(|period| period.start <= at).checked_sub(1).map(|index| self.periods[index]);
        Some(last.map_or(self.first(), |last| last.before + last.length.min(at - last.start)))
    }

    /// The moment by which so much has been worked. Where the calendar begins or ends, that is on its other side.
    fn moment_of(&mut self, work: i64, side: Side) -> Option<Moment> {
        let Some(calendar) = self.calendar else { return Some(work) };
        let can_extend = |timeline: &Self, side| match side {
            Side::Earliest => day_numbered(timeline.known.start) > *calendar.extent().start(),
            Side::Latest => day_numbered(timeline.known.end) <= *calendar.extent().end(),
        };
        while work <= self.first()
            && can_extend(self, Side::Earliest)
            && (work < self.first() || side == Side::Earliest)
        {
            self.extend(calendar, Side::Earliest)?;
        }
        while work >= self.total() && can_extend(self, Side::Latest) && (work > self.total() || side == Side::Latest) {
            self.extend(calendar, Side::Latest)?;
        }
        let after = self
            .periods
            .partition_point(|period| period.before < work || period.before == work && side == Side::Latest);
        let period = self.periods.get(after.saturating_sub(1))?;
        (0..=period.length).contains(&(work - period.before)).then_some(period.start + work - period.before)
    }

    /// The moment on this side of the gap in working time that `at` is in or next to.
    pub fn settled(&mut self, at: Moment, side: Side) -> Option<Moment> {
        let work = self.work_at(at)?;
        self.moment_of(work, side)
    }

    /// The moment that lies a length after `from`. Elapsed time has no gaps, and so no side.
    pub fn shifted(&mut self, from: Moment, length: Length, side: Side) -> Option<Moment> {
        let work = match length {
            Length::Elapsed { months, seconds } => {
                let from = if months == 0 {
                    from
                } else {
                    moment(date_time(from).checked_add(Span::new().try_months(months).ok()?).ok()?)
                };
                return from.checked_add(seconds).filter(|to| moment(date_time(*to)) == *to);
            }
            Length::Work(seconds) => self.work_at(from)?.checked_add(seconds)?,
            Length::WorkingDays(days) => self.work_days_after(from, days)?,
        };
        self.moment_of(work, side).filter(|to| moment(date_time(*to)) == *to)
    }

    /// What starts a third into one working day ends a third into another.
    fn work_days_after(&mut self, from: Moment, count: f64) -> Option<i64> {
        let work = self.work_at(from)?;
        let Some(calendar) = self.calendar else { return work.checked_add((count * DAY as f64).round() as i64) };
        self.moment_of(work, Side::Latest)?;
        loop {
            let index = self.days.partition_point(|day| day.before <= work).checked_sub(1)?;
            let position =
                index as f64 + (work - self.days[index].before) as f64 / self.days[index].length as f64 + count;
            if position < 0.0 || position > self.days.len() as f64 {
                self.extend(calendar, if position < 0.0 { Side::Earliest } else { Side::Latest })?;
                continue;
            }
            let index = (position as usize).min(self.days.len() - 1);
            return Some(
                self.days[index].before + ((position - index as f64) * self.days[index].length as f64).round() as i64,
            );
        }
    }

    /// The working time from one moment to another.
    pub fn between(&mut self, from: Moment, to: Moment) -> Option<i64> {
        Some(self.work_at(to)? - self.work_at(from)?)
    }
}

/// The days from `first` to `last` on which no period starts.
pub(super) fn days_off(calendar: &Calendar, first: Date, last: Date) -> impl Iterator<Item = Date> {
    first.series(1.day()).take_while(move |day| *day <= last).filter(|day| calendar.periods_on(*day).is_empty())
}
