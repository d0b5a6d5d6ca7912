//! A run of days whose working time has been worked out, and added up.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;

use super::timeline::{DAY, Moment};
use crate::schedule::day_hours::{DayHours, Side};

pub(super) struct WorkingDay {
    midnight: Moment,
    hours: Arc<DayHours>,
    /// The seconds of its hours that a period from the day before covers.
    covered: i64,
    /// The working time before it.
    before: i64,
}

impl WorkingDay {
    /// `overhang` is how far the day before reaches into it. None if that leaves nothing.
    pub fn new(number: i64, hours: Arc<DayHours>, overhang: i64) -> Option<Self> {
        let day = Self { midnight: number * DAY, covered: hours.work_at(overhang), hours, before: 0 };
        (day.length() > 0).then_some(day)
    }

    fn length(&self) -> i64 {
        self.hours.total() - self.covered
    }

    fn work_at(&self, at: Moment) -> i64 {
        self.before + (self.hours.work_at(at - self.midnight) - self.covered).max(0)
    }
}

/// Working time is counted from a point that changes when two runs are joined.
#[derive(Default)]
pub(super) struct KnownDays {
    /// Counted from 1970.
    pub range: Range<i64>,
    working: VecDeque<WorkingDay>,
}

impl KnownDays {
    pub fn new(range: Range<i64>, days: impl IntoIterator<Item = WorkingDay>) -> Self {
        let mut known = Self { range, working: VecDeque::new() };
        days.into_iter().for_each(|day| known.push_back(day));
        known
    }

    fn push_back(&mut self, day: WorkingDay) {
        self.working.push_back(WorkingDay { before: self.work().end, ..day });
    }

    /// The two must touch. The shorter is moved, so that no day is moved often.
    pub fn joined(mut self, mut later: Self) -> Self {
        let range = self.range.start..later.range.end;
        if self.working.len() >= later.working.len() {
            later.working.into_iter().for_each(|day| self.push_back(day));
            return Self { range, ..self };
        }
        for day in self.working.into_iter().rev() {
            later.working.push_front(WorkingDay { before: later.work().start - day.length(), ..day });
        }
        Self { range, ..later }
    }

    /// The working time at its two ends.
    pub fn work(&self) -> Range<i64> {
        let first = self.working.front().map_or(0, |first| first.before);
        first..self.working.back().map_or(0, |last| last.before + last.length())
    }

    /// The working time before a moment. Its day and the one before must be known.
    pub fn work_at(&self, at: Moment) -> i64 {
        let begun = self.working.partition_point(|day| day.midnight <= at);
        let Some(index) = begun.checked_sub(1) else { return self.work().start };
        let day = &self.working[index];
        let work = day.work_at(at);
        // Until its own work starts, the night shift of the day before may be going on.
        if work == day.before && index > 0 { self.working[index - 1].work_at(at) } else { work }
    }

    /// The moment by which so much has been worked. At the run's ends, that is on the side that there is.
    pub fn moment_of(&self, work: i64, side: Side) -> Option<Moment> {
        let after = self.working.partition_point(|day| day.before < work || day.before == work && side == Side::Latest);
        let day = self.working.get(after.saturating_sub(1))?;
        let side = match work - day.before {
            0 => Side::Latest,
            done if done == day.length() => Side::Earliest,
            done if done < 0 => return None,
            _ => side,
        };
        Some(day.midnight + day.hours.second_of((work - day.before).checked_add(day.covered)?, side)?)
    }

    /// How many of the run's working days it takes to work so much.
    pub fn days_before(&self, work: i64) -> f64 {
        let Some(index) = self.working.partition_point(|day| day.before <= work).checked_sub(1) else { return 0.0 };
        let day = &self.working[index];
        index as f64 + (work - day.before) as f64 / day.length() as f64
    }

    /// The working time so many working days later, or else the side on which the run is too short.
    pub fn work_days_after(&self, work: i64, count: f64) -> Result<i64, Side> {
        let index = self.working.partition_point(|day| day.before <= work).checked_sub(1).ok_or(Side::Latest)?;
        let day = &self.working[index];
        // Counted from that day, so that the rounding does not depend on where the run starts.
        let position = (work - day.before) as f64 / day.length() as f64 + count;
        let days_left = (self.working.len() - index) as f64;
        if position < -(index as f64) {
            return Err(Side::Earliest);
        }
        if position > days_left {
            return Err(Side::Latest);
        }
        let whole_days = position.floor().min(days_left - 1.0);
        let day = &self.working[(index as f64 + whole_days) as usize];
        Ok(day.before + ((position - whole_days) * day.length() as f64).round() as i64)
    }
}
