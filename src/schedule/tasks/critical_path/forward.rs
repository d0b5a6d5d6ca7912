//! The forward pass, which finds the early dates.

use super::{CriticalPath, Dates, PASS_STEPS, Times, on_side};
use crate::schedule::day_hours::Side;
use crate::schedule::tasks::network::Step;
use crate::schedule::tasks::timeline::Length;

impl CriticalPath<'_> {
    pub(super) fn forward(&mut self, step: Step) -> Option<()> {
        self.budget.work(PASS_STEPS).ok()?;
        match step {
            Step::Enter(index) => self.times[index].not_before = self.released_at(index)?,
            Step::Leave(index) => {
                if self.rows[index].is_leaf() {
                    self.times[index].early = self.early_dates(index)?;
                }
                let early = self.times[index].early;
                if let Some(whole) = self.whole_of(index) {
                    self.times[whole].early.span(early);
                }
            }
        }
        Some(())
    }

    /// The earliest start and finish that its whole and its predecessors allow.
    fn released_at(&mut self, index: usize) -> Option<Dates> {
        let mut bounds = self.times[index].not_before;
        if let Some(parent) = self.rows[index].parent {
            bounds.keep_after(self.times[parent].not_before);
        }
        for link in std::mem::take(&mut self.incoming[index]) {
            self.budget.work(PASS_STEPS).ok()?;
            let from = *self.times[link.from.0].early.at(link.from.1);
            let lag = self.lag(link)?;
            let to = self.timeline(index).lagged(from, lag, Side::Earliest)?;
            let bound = bounds.at(link.to.1);
            *bound = to.max(*bound);
        }
        Some(bounds)
    }

    fn early_dates(&mut self, index: usize) -> Option<Dates> {
        let Times { work, not_before, .. } = self.times[index];
        let length = work.remaining;
        if length == Length::ZERO {
            let at = work.actual_start.or(work.actual_finish).unwrap_or(not_before.start.max(not_before.finish));
            return Some(Dates { start: at, finish: work.actual_finish.unwrap_or(at) });
        }
        let timeline = self.timeline(index);
        if let Some(finish) = work.actual_finish {
            let start = work.actual_start.or_else(|| timeline.shifted(finish, length.negated(), Side::Latest))?;
            return Some(Dates { start, finish });
        }
        let start = work.actual_start.or_else(|| on_side(timeline, length, not_before.start, Side::Latest))?;
        let finish = timeline.shifted(work.resumes.unwrap_or(start), length, Side::Earliest)?;
        if finish >= not_before.finish {
            return Some(Dates { start, finish });
        }
        let finish = on_side(timeline, length, not_before.finish, Side::Earliest)?;
        if work.actual_start.is_some() {
            return Some(Dates { start, finish });
        }
        let delayed_start = timeline.shifted(finish, length.negated(), Side::Latest)?;
        Some(Dates { start: delayed_start.max(start), finish })
    }
}
