//! When each schedule starts.

use super::{CriticalPath, PASS_STEPS};
use crate::error::Result;
use crate::schedule::tasks::table::minute;
use crate::schedule::tasks::timeline::{Moment, date_time, moment};
use crate::warning::WarningKind;

impl CriticalPath<'_> {
    /// For each row, the moment before which nothing in it starts, if a plan, a schedule or the caller gives one.
    pub(super) fn starts(&mut self) -> Result<Vec<Option<Moment>>> {
        let rows = self.rows;
        self.budget.work(rows.len() * PASS_STEPS)?;
        if let Some(chosen) = self.schedule.options.start {
            return Ok(vec![Some(moment(chosen)); rows.len()]);
        }
        let first_dates = self.first_dates();
        let mut stated_starts: Vec<Option<Moment>> = Vec::with_capacity(rows.len());
        let mut starts: Vec<Option<Moment>> = Vec::with_capacity(rows.len());
        for (index, row) in rows.iter().enumerate() {
            let start_time = row.task.schedule_start.filter(|_| !row.is_task).map(moment);
            // Without a dated task, even the moment of creation is all that there is to go by.
            let first_date = first_dates[index].filter(|_| row.starts_when_created);
            let stated_around = row.parent.and_then(|parent| stated_starts[parent]);
            let stated = start_time.filter(|_| first_date.is_none()).or(stated_around);
            let around = row.parent.and_then(|parent| starts[parent]);
            stated_starts.push(stated);
            starts.push(if row.is_task { around } else { stated.or(first_date).or(around) });
        }
        self.report_passed_over(&starts);
        Ok(starts)
    }

    /// For each row, the earliest start that a task in it has stored.
    fn first_dates(&self) -> Vec<Option<Moment>> {
        let mut first_dates = vec![None; self.rows.len()];
        for (index, row) in self.rows.iter().enumerate().rev() {
            let own = [row.task.actual_start, row.task.start].into_iter().flatten().filter(|_| row.is_task);
            let first = own.map(moment).chain(first_dates[index]).min();
            first_dates[index] = first;
            if let Some(parent) = row.parent {
                first_dates[parent] = first.into_iter().chain(first_dates[parent]).min();
            }
        }
        first_dates
    }

    /// Once for each schedule. A plan that has only schedules needs no warning of its own.
    fn report_passed_over(&mut self, starts: &[Option<Moment>]) {
        let mut has_tasks = vec![false; self.rows.len()];
        self.rows.iter().filter(|row| row.is_task).filter_map(|row| row.control).for_each(|at| has_tasks[at] = true);
        for (index, row) in self.rows.iter().enumerate().filter(|(index, _)| has_tasks[*index]) {
            let start = starts[index].map(date_time);
            if row.starts_when_created && start != row.task.schedule_start {
                self.warnings.add_about(WarningKind::StandIn, row.place.attribute("StartTime"), "creation", || {
                    format!(
                        "it is only the moment of the CreationDate, and was passed over: the work starts on {}. \
                         --start gives another date",
                        minute(start)
                    )
                });
            }
        }
    }
}
