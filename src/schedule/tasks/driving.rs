//! Finds the links that drive the critical path: those that hold a critical task where it is, from another.

use super::network::{End, INSTANCE_STEPS};
use super::timeline::{Length, Moment, Timelines, moment};
use super::{Link, Row, Schedule};
use crate::error::Result;
use crate::schedule::day_hours::{Inquiry, Side};

/// The tasks without parts that make the start and the finish of a row.
#[derive(Clone, Copy)]
struct Ends {
    start: Option<usize>,
    finish: Option<usize>,
}

impl Ends {
    fn at(self, end: End) -> Option<usize> {
        if end == End::Start { self.start } else { self.finish }
    }
}

impl Row {
    /// What is critical goes by the early dates, where there are any.
    fn early_date(&self, end: End) -> Option<Moment> {
        let task = &self.task;
        if end == End::Start { task.early_start.or(task.start) } else { task.early_finish.or(task.finish) }.map(moment)
    }

    fn is_critical(&self) -> bool {
        self.task.is_critical == Some(true)
    }
}

impl Schedule {
    /// For each link, whether it drives.
    pub(super) fn driving_links(&self, inquiry: &Inquiry) -> Result<Vec<bool>> {
        inquiry.budget.spend(self.rows.len() * size_of::<Ends>() + self.links.len())?;
        inquiry.budget.work((self.rows.len() + self.links.len()) * INSTANCE_STEPS)?;
        let ends = self.ends();
        let mut timelines = Timelines::new(&self.calendars, inquiry)?;
        let driving = self.links.iter().map(|link| self.drives(link, &ends, &mut timelines) == Some(true)).collect();
        inquiry.budget.outcome()?;
        Ok(driving)
    }

    /// Of two parts that start or finish together, a critical one counts.
    fn ends(&self) -> Vec<Ends> {
        let rows = &self.rows;
        let mut ends = vec![Ends { start: None, finish: None }; rows.len()];
        for (index, row) in rows.iter().enumerate().rev() {
            if row.is_leaf() {
                let own = |end| row.early_date(end).map(|_| index);
                ends[index] = Ends { start: own(End::Start), finish: own(End::Finish) };
            }
            let Some(parent) = row.parent else { continue };
            let starts = ends[index].start.into_iter().chain(ends[parent].start);
            let finishes = ends[index].finish.into_iter().chain(ends[parent].finish);
            ends[parent] = Ends {
                start: starts.min_by_key(|&leaf| (rows[leaf].early_date(End::Start), !rows[leaf].is_critical())),
                finish: finishes.max_by_key(|&leaf| (rows[leaf].early_date(End::Finish), rows[leaf].is_critical())),
            };
        }
        ends
    }

    /// None if a date is missing.
    fn drives(&self, link: &Link, ends: &[Ends], timelines: &mut Timelines<'_>) -> Option<bool> {
        let leaf_at = |(index, end): (usize, End)| Some(&self.rows[ends[index].at(end)?]);
        let (from, to) = (leaf_at(link.from)?, leaf_at(link.to)?);
        if !from.is_critical() || !to.is_critical() {
            return Some(false);
        }
        let (predecessor, successor) = (&self.rows[link.from.0], &self.rows[link.to.0]);
        let date_of_predecessor = |end| leaf_at((link.from.0, end))?.early_date(end);
        let dates = date_of_predecessor(End::Start)?..date_of_predecessor(End::Finish)?;
        let duration = predecessor.length.filter(|_| predecessor.is_leaf());
        let lag = link.lag.length(duration, dates, timelines.of(predecessor.calendar))?;
        let released = timelines.of(successor.calendar).lagged(from.early_date(link.from.1)?, lag, Side::Earliest)?;
        let length = to.length.unwrap_or(Length::ZERO);
        Some(timelines.of(to.calendar).is_same_to(length, released, to.early_date(link.to.1)?))
    }
}
