//! Gives the rows what has been worked out, and holds it against what they had stored.

use super::{ByFloat, CriticalPath, Dates, PASS_STEPS, Times};
use crate::budget::heap_bytes;
use crate::error::Result;
use crate::schedule::day_hours::Side;
use crate::schedule::tasks::timeline::{HOUR, Length, Moment, date_time, moment};
use crate::schedule::tasks::{Difference, DurationReading, Row};

pub(super) struct Results {
    early: Dates,
    late: Dates,
    floats: Option<ByFloat<i64>>,
    /// Where the schedule writes durations so.
    floats_in_days: Option<ByFloat<f64>>,
    start_of_schedule: Option<Moment>,
    differences: Vec<Difference>,
}

impl Results {
    pub fn enter_in(self, row: &mut Row) {
        // A schedule may have no tasks.
        if self.early.is_empty() {
            return;
        }
        let task = &mut row.task;
        task.early_start = Some(date_time(self.early.start));
        task.early_finish = Some(date_time(self.early.finish));
        task.late_start = Some(date_time(self.late.start));
        task.late_finish = Some(date_time(self.late.finish));
        task.start = task.early_start;
        task.finish = task.early_finish;
        let floats = self.floats.unwrap_or(ByFloat::both(0));
        task.total_float_hours = Some(floats.total as f64 / HOUR as f64);
        task.free_float_hours = Some(floats.free as f64 / HOUR as f64);
        task.is_critical = Some(self.floats.is_some_and(|floats| floats.total <= 0));
        task.differences = self.differences;
        row.floats_in_days = self.floats_in_days;
        row.start_of_schedule = self.start_of_schedule;
    }
}

impl CriticalPath<'_> {
    pub(super) fn results(&mut self, starts: &[Option<Moment>]) -> Result<Vec<Results>> {
        let mut results = Vec::with_capacity(self.rows.len());
        for (index, &start_of_schedule) in starts.iter().enumerate() {
            let Times { early, late, floats, .. } = self.times[index];
            let (differences, floats_in_days) = (self.differences(index), self.floats_in_days(index));
            self.budget.work(PASS_STEPS)?;
            self.budget.spend(heap_bytes(size_of_val(&differences[..])))?;
            results.push(Results { early, late, floats, floats_in_days, start_of_schedule, differences });
        }
        Ok(results)
    }

    fn floats_in_days(&mut self, index: usize) -> Option<ByFloat<f64>> {
        let Times { early, floats, .. } = self.times[index];
        let floats = floats.filter(|_| self.rows[index].reading == DurationReading::DayFractions)?;
        let timeline = self.timeline(index);
        let mut in_days = |seconds| {
            let end = timeline.lagged(early.finish, Length::Work(seconds), Side::Earliest)?;
            timeline.days_between(early.finish, end)
        };
        Some(ByFloat { total: in_days(floats.total)?, free: in_days(floats.free)? })
    }

    fn differences(&mut self, index: usize) -> Vec<Difference> {
        let (row, Times { early, late, work, .. }) = (&self.rows[index], self.times[index]);
        let task = &row.task;
        if !row.is_task {
            return Vec::new();
        }
        let pairs = [
            ("ScheduleStart", task.schedule_start, early.start),
            ("ScheduleFinish", task.schedule_finish, early.finish),
            ("EarlyStart", task.early_start, early.start),
            ("EarlyFinish", task.early_finish, early.finish),
            ("LateStart", task.late_start, late.start),
            ("LateFinish", task.late_finish, late.finish),
        ];
        let timeline = self.timeline(index);
        let differing = pairs.into_iter().filter_map(|(attribute, stored, computed)| {
            let stored = stored.filter(|&stored| !timeline.is_same_to(work.duration, moment(stored), computed))?;
            Some(Difference { attribute, stored, computed: date_time(computed) })
        });
        let mut differences: Vec<_> = differing.collect();
        differences.shrink_to_fit();
        differences
    }
}
