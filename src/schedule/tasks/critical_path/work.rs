//! What each task still has to do, and what holds it back apart from its predecessors.

use foldhash::HashMap;
use jiff::civil::DateTime;

use super::{CriticalPath, Dates, PASS_STEPS, Times, on_side};
use crate::error::{Error, Result};
use crate::schedule::day_hours::Side;
use crate::schedule::tasks::Row;
use crate::schedule::tasks::network::Step;
use crate::schedule::tasks::timeline::{Length, Moment, moment};
use crate::warning::WarningKind;

#[derive(Clone, Copy)]
pub(super) struct Work {
    pub duration: Length,
    /// What is still to be placed: all of the duration, unless progress has been reported.
    pub remaining: Length,
    pub actual_start: Option<Moment>,
    pub actual_finish: Option<Moment>,
    /// From when the remaining work of a task that has started goes on.
    pub resumes: Option<Moment>,
}

impl Work {
    pub const NONE: Self = Self {
        duration: Length::ZERO,
        remaining: Length::ZERO,
        actual_start: None,
        actual_finish: None,
        resumes: None,
    };

    pub fn is_finished(self) -> bool {
        let is_reached_milestone = self.actual_start.is_some() && self.duration == Length::ZERO;
        self.actual_finish.is_some() || is_reached_milestone
    }
}

impl Row {
    /// What it reports as left of its duration. None if it does not say.
    fn remaining(&self, duration: Length) -> Option<Length> {
        // The schema allows a percentage too.
        let done = self.task.completion.map(|done| if done > 1.0 { done / 100.0 } else { done });
        let has_begun = self.task.actual_start.is_some() || done > Some(0.0);
        // Some programs write a zero for no value.
        let stated = self.remaining_time.filter(|&stated| has_begun || stated != Length::ZERO);
        stated.or(done.map(|done| duration.share((1.0 - done).clamp(0.0, 1.0))))
    }
}

impl CriticalPath<'_> {
    pub(super) fn set_work(&mut self, starts: &[Option<Moment>]) -> Result<()> {
        let rows = self.rows;
        let stand_in_start = self.earliest_stored_start();
        let status_times = self.status_times();
        let unpreceded = self.unpreceded();
        for (index, row) in rows.iter().enumerate().filter(|(_, row)| row.is_task) {
            self.budget.work(PASS_STEPS)?;
            self.times[index].not_before.start = row.starts_no_earlier.unwrap_or(Moment::MIN);
            if row.task.actual_start.is_some_and(|start| Some(moment(start)) < row.starts_no_earlier) {
                self.warn(row, "constraint", "it started before a constraint allows, so that was not applied");
            }
            let start = match starts[index] {
                None if row.is_leaf() => Some(self.stand_in_for_start(row, stand_in_start)?),
                start => start,
            };
            if let Some(start) = start.filter(|_| row.is_leaf()) {
                let status = status_times.get(&row.control).copied();
                self.set_work_of_leaf(index, start, status).ok_or_else(|| self.runs_out(Step::Enter(index)))?;
            }
            if unpreceded[index] && !self.schedule.options.ignores_dates {
                self.stay_on_date(index, start);
            }
        }
        Ok(())
    }

    fn set_work_of_leaf(&mut self, index: usize, start: Moment, status_of_schedule: Option<Moment>) -> Option<()> {
        self.set_duration(index)?;
        self.hold_until_start(index, start);
        self.count_progress(index, status_of_schedule)
    }

    fn warn(&mut self, row: &Row, topic: &str, message: &str) {
        self.warnings.add_about(WarningKind::StandIn, row.place, topic, || message.to_owned());
    }

    /// Of a plan or a schedule, or else of a task.
    fn earliest_stored_start(&self) -> Option<DateTime> {
        let earliest = |of_tasks: bool| {
            let rows = self.rows.iter().filter(|row| row.is_task == of_tasks);
            rows.filter_map(|row| row.task.actual_start.or(row.task.start)).min()
        };
        earliest(false).or(earliest(true))
    }

    fn stand_in_for_start(&mut self, row: &Row, stand_in: Option<DateTime>) -> Result<Moment> {
        let missing = "it is in no schedule with a StartTime";
        let no_start = || Error::data(format!("{missing}, and no task has a start; give one with --start"));
        let start = stand_in.ok_or_else(|| no_start().about(row.place))?;
        self.warn(row, "start", &format!("{missing}; {start} was used instead"));
        Ok(moment(start))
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
                has_dated_part[parent] |= has_dated_part[index] || row.task.schedule_start.is_some();
            }
        }
        unpreceded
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
            resumes: None,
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

    /// A milestone at the very start is at the first working moment.
    fn hold_until_start(&mut self, index: usize, start: Moment) {
        let duration = self.times[index].work.duration;
        let first_moment = on_side(self.timeline(index), duration, start, Side::Latest).unwrap_or(start).max(start);
        self.times[index].not_before.keep_after(Dates { start: first_moment, ..Dates::EARLIEST });
    }

    /// Unfinished work goes on from the task's StatusTime, or else from the latest of its schedule.
    fn count_progress(&mut self, index: usize, status_of_schedule: Option<Moment>) -> Option<()> {
        let (row, work) = (&self.rows[index], self.times[index].work);
        let Some(status) = row.status_time.or(status_of_schedule).filter(|_| !work.is_finished()) else {
            return Some(());
        };
        if row.status_time.is_none() {
            self.warn(row, "status", "it has no StatusTime, so the latest in its schedule was used");
        }
        let remaining = row.remaining(work.duration);
        let is_done = match work.duration {
            Length::ZERO => row.task.completion >= Some(1.0),
            _ => remaining == Some(Length::ZERO),
        };
        let Some(start) = work.actual_start else {
            // What is done on unknown dates stays where its links put it.
            if !is_done {
                self.times[index].work.remaining = remaining.unwrap_or(work.duration);
                self.times[index].not_before.keep_after(Dates { start: status, ..Dates::EARLIEST });
            }
            return Some(());
        };
        let status = status.max(start);
        let planned_finish = self.timeline(index).shifted(start, work.duration, Side::Earliest)?;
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

    fn planned_start(&mut self, index: usize) -> Option<Moment> {
        let row = &self.rows[index];
        if let Some(start) = row.task.schedule_start {
            return Some(moment(start));
        }
        let finish = moment(row.task.schedule_finish.filter(|_| row.is_leaf())?);
        match self.times[index].work.duration {
            Length::ZERO => Some(finish),
            duration => self.timeline(index).shifted(finish, duration.negated(), Side::Latest),
        }
    }
}
