//! Says in a few words how the dates that were worked out differ from the stored ones.

use jiff::civil::DateTime;

use super::table::minute;
use super::timeline::{DAY, HOUR, moment};
use super::{Row, Schedule};
use crate::text::{counted, excerpt, shortened};

/// Up to so many tasks that differ are each explained under their row.
const FEW_TASKS: usize = 5;

impl Row {
    pub(super) fn differs(&self) -> bool {
        !self.task.differences.is_empty()
    }

    fn differs_in_start_or_finish(&self) -> bool {
        self.task.differences.iter().any(|found| !found.attribute.starts_with("Late"))
    }
}

impl Schedule {
    /// If many tasks differ, the one at which the stored and the computed dates part.
    ///
    /// Late dates are counted back from the end, so they differ wherever that does, and say little about the cause.
    pub(super) fn first_of_many_differences(&self) -> Option<&Row> {
        let differing = || self.rows.iter().filter(|row| row.differs());
        let first_date = |row: &Row| row.task.differences.iter().map(|found| found.stored.min(found.computed)).min();
        let first =
            differing().min_by_key(|row| (!row.differs_in_start_or_finish(), row.task.is_summary, first_date(row)));
        first.filter(|_| differing().count() > FEW_TASKS)
    }

    /// How many differ, where that begins, and by how much the end of that schedule differs.
    pub(super) fn headline(&self, first: &Row) -> String {
        let tasks = || self.rows.iter().filter(|row| row.is_task && row.control == first.control);
        let stored_end = tasks().filter_map(|row| row.stored_finish).max();
        let end = match stored_end.zip(tasks().filter_map(|row| row.task.finish).max()) {
            Some((stored, computed)) => format!("; end {}", shift(stored, computed)),
            None => String::new(),
        };
        format!(
            "{} differ{}{end}; first: {}",
            self.share_that_differs(),
            self.only_late(),
            shortened(&first.label(), 120)
        )
    }

    fn only_late(&self) -> &'static str {
        let is_only_late = self.rows.iter().any(Row::differs) && !self.rows.iter().any(Row::differs_in_start_or_finish);
        if is_only_late { " (late dates only)" } else { "" }
    }

    fn share_that_differs(&self) -> String {
        let differing = self.rows.iter().filter(|row| row.differs()).count();
        format!("{differing} of {} tasks", self.tasks().count())
    }

    /// After a recalculation: a line on the tasks that differ, and one for each plan or schedule whose end has moved.
    pub fn summary(&self) -> Vec<String> {
        if !self.is_recalculated {
            return Vec::new();
        }
        let moved = |row: &Row| {
            let (stored, computed) = (row.stored_finish?, row.task.early_finish?);
            let (title, from, to) = (excerpt(&row.task.title()), minute(Some(stored)), minute(Some(computed)));
            (from != to).then(|| format!("the end of {title} moved from {from} to {to}"))
        };
        let controls = self.rows.iter().filter(|row| !row.is_task && !row.is_in_baseline);
        let mut lines =
            vec![format!("{} have stored dates that differ{}", self.share_that_differs(), self.only_late())];
        lines.extend(controls.filter_map(moved));
        lines
    }

    /// The names of the baselines that [`store`](Self::store) leaves alone.
    #[cfg(feature = "cli")]
    pub(crate) fn kept_baselines(&self) -> impl Iterator<Item = String> {
        let is_outermost = |row: &&Row| row.parent.is_none_or(|parent| !self.rows[parent].is_in_baseline);
        self.rows.iter().filter(|row| row.is_in_baseline).filter(is_outermost).map(|row| excerpt(&row.task.title()))
    }
}

/// In elapsed time, such as `3 days later`.
fn shift(stored: DateTime, computed: DateTime) -> String {
    let seconds = moment(computed) - moment(stored);
    let (unit, name) = match seconds.abs() {
        ..60 => return "unchanged".to_owned(),
        60..HOUR => (60, "minute"),
        HOUR..DAY => (HOUR, "hour"),
        _ => (DAY, "day"),
    };
    let amount = (seconds.abs() + unit / 2) / unit;
    format!("{} {}", counted(amount as usize, name), if seconds > 0 { "later" } else { "earlier" })
}
