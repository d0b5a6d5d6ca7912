//! When each schedule starts, and what holds a task back apart from its predecessors.

use super::{CriticalPath, Dates, PASS_STEPS, Times, on_side};
use crate::error::{Error, Result};
use crate::schedule::day_hours::Side;
use crate::schedule::tasks::Row;
use crate::schedule::tasks::table::minute;
use crate::schedule::tasks::timeline::{Moment, date_time, moment};
use crate::warning::WarningKind;

/// What the tasks in a row have stored.
#[derive(Clone, Copy, Default)]
struct FirstDate {
    date: Option<Moment>,
    /// Whether a task that nothing precedes has a date, and so says when the work begins.
    is_anchored: bool,
}

impl FirstDate {
    fn add(&mut self, other: Self) {
        self.date = self.date.into_iter().chain(other.date).min();
        self.is_anchored |= other.is_anchored;
    }
}

impl CriticalPath<'_> {
    /// Returns for each row what was taken for the StartTime. The work must have been set.
    pub(super) fn set_earliest_starts(&mut self) -> Result<Vec<Option<Moment>>> {
        self.budget.work(2 * self.rows.len() * PASS_STEPS)?;
        let unpreceded = self.unpreceded();
        let first_dates = self.first_dates(&unpreceded);
        let starts = self.starts(&first_dates);
        let stand_in =
            starts.iter().flatten().copied().min().or(first_dates.iter().filter_map(|first| first.date).min());
        for (index, row) in self.rows.iter().enumerate().filter(|(_, row)| row.is_task) {
            self.apply_constraints(index);
            if row.is_leaf() {
                let start = starts[index].map_or_else(|| self.stand_in_for_start(row, stand_in), Ok)?;
                self.hold_until_start(index, start);
            }
            if unpreceded[index] && !self.schedule.options.ignores_dates {
                self.stay_on_date(index, starts[index]);
            }
        }
        self.budget.outcome().map(|()| starts)
    }

    /// For each row, the moment before which nothing in it starts, if a plan, a schedule or the caller gives one.
    fn starts(&mut self, first_dates: &[FirstDate]) -> Vec<Option<Moment>> {
        let rows = self.rows;
        if let Some(chosen) = self.schedule.options.start {
            return vec![Some(moment(chosen)); rows.len()];
        }
        let mut stated_starts: Vec<Option<Moment>> = Vec::with_capacity(rows.len());
        let mut starts: Vec<Option<Moment>> = Vec::with_capacity(rows.len());
        for (index, row) in rows.iter().enumerate() {
            let start_time = row.task.schedule_start.filter(|_| !row.is_task).map(moment);
            // If no date speaks against it, even the moment of creation is the best that there is to go by.
            let FirstDate { date, is_anchored } = first_dates[index];
            let first_date = date.filter(|&date| row.starts_when_created && (is_anchored || Some(date) < start_time));
            let stated_around = row.parent.and_then(|parent| stated_starts[parent]);
            let stated = start_time.filter(|_| first_date.is_none()).or(stated_around);
            let around = row.parent.and_then(|parent| starts[parent]);
            stated_starts.push(stated);
            starts.push(if row.is_task { around } else { stated.or(around).or(first_date) });
        }
        self.report_passed_over(&starts);
        starts
    }

    fn first_dates(&mut self, unpreceded: &[bool]) -> Vec<FirstDate> {
        let mut first_dates = vec![FirstDate::default(); self.rows.len()];
        for (index, row) in self.rows.iter().enumerate().rev() {
            if row.is_task {
                let stored = [row.task.actual_start, row.task.schedule_start.or(row.task.early_start)];
                let date = stored.into_iter().flatten().map(moment).chain(self.planned_start(index)).min();
                first_dates[index].add(FirstDate { date, is_anchored: date.is_some() && unpreceded[index] });
            }
            if let Some(whole) = self.whole_of(index) {
                let own = first_dates[index];
                first_dates[whole].add(own);
            }
        }
        first_dates
    }

    /// Its ScheduleStart, or else what its ScheduleFinish makes that.
    fn planned_start(&mut self, index: usize) -> Option<Moment> {
        let row = &self.rows[index];
        if let Some(start) = row.task.schedule_start {
            return Some(moment(start));
        }
        let finish = moment(row.task.schedule_finish.filter(|_| row.is_leaf())?);
        let remaining = self.times[index].work.remaining;
        self.timeline(index).lagged(finish, remaining.negated(), Side::Latest)
    }

    /// Once for each schedule. A plan that has only schedules needs no warning of its own.
    fn report_passed_over(&mut self, starts: &[Option<Moment>]) {
        let mut has_tasks = vec![false; self.rows.len()];
        self.rows.iter().filter(|row| row.is_task).filter_map(|row| row.control).for_each(|at| has_tasks[at] = true);
        for (index, row) in self.rows.iter().enumerate().filter(|(index, _)| has_tasks[*index]) {
            let start = starts[index].map(date_time);
            if row.starts_when_created && start != row.task.schedule_start {
                self.warnings.add_about(WarningKind::StandIn, row.place.attribute("StartTime"), &minute(start), || {
                    format!(
                        "it is only the moment of the CreationDate, and was passed over: the work starts on {}. \
                         --start gives another date",
                        minute(start)
                    )
                });
            }
        }
    }

    fn stand_in_for_start(&mut self, row: &Row, stand_in: Option<Moment>) -> Result<Moment> {
        let missing = "it is in no schedule with a StartTime";
        let no_start = || Error::data(format!("{missing}, and no task has a start; give one with --start"));
        let start = stand_in.ok_or_else(|| no_start().about(row.place))?;
        self.warn(row, "start", &format!("{missing}; {} was used instead", date_time(start)));
        Ok(start)
    }

    fn apply_constraints(&mut self, index: usize) {
        let (row, Times { work, .. }) = (&self.rows[index], self.times[index]);
        let Some(earliest) = row.starts_no_earlier else { return };
        self.times[index].not_before.keep_after(Dates { start: earliest, ..Dates::EARLIEST });
        if work.actual_start.or(work.actual_finish).is_some_and(|actual| actual < earliest) {
            self.warn(row, "constraint", "it started before a constraint allows, so that was not applied");
        }
    }

    /// A milestone at the very start is at the first working moment.
    fn hold_until_start(&mut self, index: usize, start: Moment) {
        let duration = self.times[index].work.duration;
        let first_moment = on_side(self.timeline(index), duration, start, Side::Latest).unwrap_or(start).max(start);
        self.times[index].not_before.keep_after(Dates { start: first_moment, ..Dates::EARLIEST });
    }

    /// For each row, whether only its own date says when it starts: no link leads to it or to a whole around it, and
    /// none of its parts has a date.
    fn unpreceded(&self) -> Vec<bool> {
        let mut unpreceded: Vec<bool> = Vec::with_capacity(self.rows.len());
        for (row, links) in self.rows.iter().zip(&self.incoming) {
            unpreceded.push(links.is_empty() && row.parent.is_none_or(|parent| unpreceded[parent]));
        }
        let mut has_dated_part = vec![false; self.rows.len()];
        for (index, row) in self.rows.iter().enumerate().rev() {
            unpreceded[index] &= !has_dated_part[index];
            if let Some(parent) = row.parent {
                let is_dated = row.task.schedule_start.is_some() || row.is_leaf() && row.task.schedule_finish.is_some();
                has_dated_part[parent] |= has_dated_part[index] || is_dated;
            }
        }
        unpreceded
    }

    /// A delivery or a permit has its date for a reason that no link tells.
    fn stay_on_date(&mut self, index: usize, schedule_start: Option<Moment>) {
        let (row, Times { work, not_before, .. }) = (&self.rows[index], self.times[index]);
        if work.actual_start.is_some() || work.actual_finish.is_some() {
            return;
        }
        let Some(date) = self.planned_start(index) else { return };
        let otherwise = not_before.start.max(schedule_start.unwrap_or(date));
        if date < otherwise {
            return;
        }
        self.times[index].not_before.start = date;
        if !self.timeline(index).is_idle_between(otherwise, date) {
            self.warn(
                row,
                "date",
                "nothing precedes it, so it stays on its date; --ignore-dates lets it start earlier",
            );
        }
    }
}
