//! What each task still has to do.

use foldhash::HashMap;

use super::{CriticalPath, Dates, PASS_STEPS};
use crate::error::Result;
use crate::schedule::day_hours::Side;
use crate::schedule::tasks::Row;
use crate::schedule::tasks::network::Step;
use crate::schedule::tasks::timeline::{Length, Moment, moment};

#[derive(Clone, Copy)]
pub(super) struct Work {
    pub duration: Length,
    /// What is still to be placed: all of the duration, unless progress has been reported.
    pub remaining: Length,
    pub actual_start: Option<Moment>,
    pub actual_finish: Option<Moment>,
    /// From when the remaining work of a task that has started goes on.
    pub resumes: Option<Moment>,
    /// It is reported as done, but not when: its links place it.
    pub is_done_undated: bool,
}

impl Work {
    pub const NONE: Self = Self {
        duration: Length::ZERO,
        remaining: Length::ZERO,
        actual_start: None,
        actual_finish: None,
        resumes: None,
        is_done_undated: false,
    };

    pub fn is_finished(self) -> bool {
        let is_reached_milestone = self.actual_start.is_some() && self.remaining == Length::ZERO;
        self.actual_finish.is_some() || is_reached_milestone
    }
}

impl Row {
    fn has_actual_date(&self) -> bool {
        self.task.actual_start.is_some() || self.task.actual_finish.is_some()
    }

    /// What it reports as left of its duration. None if it does not say.
    fn remaining(&self, duration: Length) -> Option<Length> {
        let done = self.task.share_done();
        let may_be_finished = done.map_or(self.task.actual_start.is_some(), |done| done >= 1.0);
        // Some programs write a zero for no value.
        let stated = self.remaining_time.filter(|&stated| may_be_finished || stated != Length::ZERO);
        stated.or(done.map(|done| duration.share(1.0 - done)))
    }
}

impl CriticalPath<'_> {
    pub(super) fn set_work(&mut self) -> Result<()> {
        let status_times = self.status_times();
        let reported_on_whole = self.reported_on_whole();
        for (index, row) in self.rows.iter().enumerate().filter(|(_, row)| row.is_leaf()) {
            self.budget.work(PASS_STEPS)?;
            let mut status = status_times.get(&row.control).copied();
            if status.is_some() && reported_on_whole[index] && row.status_time.is_none() && !row.has_actual_date() {
                self.warn(row, "whole", "only its summary reports progress, so it stays where its links put it");
                status = None;
            }
            let outcome = self.set_duration(index).and_then(|()| self.count_progress(index, status));
            outcome.ok_or_else(|| self.runs_out(Step::Enter(index)))?;
        }
        Ok(())
    }

    /// The latest in each schedule, and among the tasks that are in none.
    fn status_times(&self) -> HashMap<Option<usize>, Moment> {
        let mut latest = HashMap::default();
        for row in self.rows {
            let Some(status) = row.status_time else { continue };
            latest.entry(row.control).and_modify(|latest: &mut Moment| *latest = status.max(*latest)).or_insert(status);
        }
        latest
    }

    /// For each row, whether it is in a summary that has finished, or that has started although none of its parts has.
    fn reported_on_whole(&self) -> Vec<bool> {
        let mut has_started_part = vec![false; self.rows.len()];
        for (index, row) in self.rows.iter().enumerate().rev() {
            if let Some(parent) = row.parent {
                has_started_part[parent] |= has_started_part[index] || row.has_actual_date();
            }
        }
        let mut reported: Vec<bool> = Vec::with_capacity(self.rows.len());
        for row in self.rows {
            reported.push(row.parent.is_some_and(|parent| {
                let whole = &self.rows[parent];
                let speaks_alone = whole.has_actual_date() && !has_started_part[parent];
                reported[parent] || speaks_alone || whole.task.actual_finish.is_some()
            }));
        }
        reported
    }

    fn set_duration(&mut self, index: usize) -> Option<()> {
        let row = &self.rows[index];
        let duration = self.duration(index)?;
        if row.calendar.is_none() && duration.is_work() && duration != Length::ZERO {
            self.warn(row, "calendar", "it has no calendar, so it counts elapsed time");
        }
        if row.task.is_milestone && duration != Length::ZERO {
            self.warn(row, "milestone", "it is marked as a milestone but has a duration, which was counted");
        }
        self.times[index].work = Work {
            duration,
            remaining: duration,
            actual_start: row.task.actual_start.map(moment),
            actual_finish: row.task.actual_finish.map(moment),
            ..Work::NONE
        };
        Some(())
    }

    fn duration(&mut self, index: usize) -> Option<Length> {
        let row = &self.rows[index];
        if row.length.is_some() || row.task.is_milestone || row.task.entity != "IfcTask" {
            return row.length.or(Some(Length::ZERO));
        }
        let planned = row.task.start.zip(row.task.finish);
        let Some((start, finish)) = planned.or(row.task.actual_start.zip(row.task.actual_finish)) else {
            self.warn(row, "duration", "it has no duration, and was taken to need no time");
            return Some(Length::ZERO);
        };
        Some(Length::Work(self.timeline(index).between(moment(start), moment(finish))?.max(0)))
    }

    /// Unfinished work goes on from the task's StatusTime, or else from the latest of its schedule.
    fn count_progress(&mut self, index: usize, status_of_schedule: Option<Moment>) -> Option<()> {
        let (row, work) = (&self.rows[index], self.times[index].work);
        let remaining = row.remaining(work.duration);
        let is_instant = work.duration == Length::ZERO && remaining.is_none_or(|remaining| remaining == Length::ZERO);
        let is_settled = work.actual_finish.is_some() || is_instant && work.actual_start.is_some();
        let Some(status) = row.status_time.or(status_of_schedule).filter(|_| !is_settled) else {
            return Some(());
        };
        if row.status_time.is_none() {
            self.warn(row, "status", "it has no StatusTime, so the latest in its schedule was used");
        }
        let is_done = if is_instant { row.task.share_done() == Some(1.0) } else { remaining == Some(Length::ZERO) };
        let Some(start) = work.actual_start else {
            self.times[index].work.is_done_undated = is_done;
            if !is_done {
                self.times[index].work.remaining = remaining.unwrap_or(work.duration);
                self.times[index].not_before.keep_after(Dates { start: status, ..Dates::EARLIEST });
            }
            return Some(());
        };
        let status = status.max(start);
        let planned_finish = self.timeline(index).lagged(start, work.duration, Side::Earliest)?;
        match remaining {
            _ if is_done => self.times[index].work.actual_finish = Some(planned_finish.min(status)),
            Some(remaining) => self.times[index].work = Work { remaining, resumes: Some(status), ..work },
            None if planned_finish >= status => {}
            None => {
                self.times[index].not_before.keep_after(Dates { finish: status, ..Dates::EARLIEST });
                let message =
                    "it is overdue and has no RemainingTime or Completion; it was taken to end at the StatusTime";
                self.warn(row, "overdue", message);
            }
        }
        Some(())
    }
}
