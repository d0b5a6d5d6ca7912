//! The working times and exceptions of one calendar, on top of those of its base.

use std::fmt;
use std::ops::{Range, RangeInclusive};
use std::sync::{Arc, LazyLock};

use jiff::SignedDuration;
use jiff::civil::Date;

use super::day_hours::{DAY, DayHours, Inquiry};
use super::work_time::WorkTime;
use crate::budget::Budget;
use crate::error::Result;

static WHOLE_DAY: LazyLock<Arc<DayHours>> =
    LazyLock::new(|| Arc::new(DayHours::uniting(std::iter::once(SignedDuration::ZERO..DAY).collect())));

/// Work times, as a tree in which those of a day are found without a look at the others.
struct WorkTimes {
    /// By their first days. The middle of a range is its root, and the halves beside that are its branches.
    times: Vec<Arc<WorkTime>>,
    /// For each root, the last day of its whole range.
    last_days: Vec<Date>,
}

impl WorkTimes {
    fn new(mut times: Vec<Arc<WorkTime>>) -> Self {
        times.sort_unstable_by_key(|time| (*time.dates.start(), Arc::as_ptr(time)));
        times.dedup_by(|one, other| Arc::ptr_eq(one, other));
        let mut tree = Self { last_days: vec![Date::MIN; times.len()], times };
        tree.note_last_day(0..tree.times.len());
        tree
    }

    fn note_last_day(&mut self, range: Range<usize>) -> Date {
        if range.is_empty() {
            return Date::MIN;
        }
        let root = range.start.midpoint(range.end);
        let of_branches = self.note_last_day(range.start..root).max(self.note_last_day(root + 1..range.end));
        self.last_days[root] = of_branches.max(*self.times[root].dates.end());
        self.last_days[root]
    }

    fn matching(&self, date: Date, budget: &Budget) -> Result<Vec<&WorkTime>> {
        let mut found = Vec::new();
        self.gather(0..self.times.len(), date, &mut found);
        budget.work(1 + found.len())?;
        found.retain(|time| time.matches(date, budget));
        budget.outcome().map(|()| found)
    }

    /// Adds those whose dates hold the day.
    fn gather<'a>(&'a self, range: Range<usize>, date: Date, found: &mut Vec<&'a WorkTime>) {
        let root = range.start.midpoint(range.end);
        if range.is_empty() || self.last_days[root] < date {
            return;
        }
        self.gather(range.start..root, date, found);
        let time = &*self.times[root];
        if *time.dates.start() <= date {
            found.extend((date <= *time.dates.end()).then_some(time));
            self.gather(root + 1..range.end, date, found);
        }
    }
}

pub(super) struct Layer {
    working_times: WorkTimes,
    exceptions: WorkTimes,
    base: Option<Arc<Layer>>,
    /// No working time lies outside these days. None if there is none at all, not even in its bases.
    pub extent: Option<RangeInclusive<Date>>,
}

impl Layer {
    pub fn new(
        working_times: Vec<Arc<WorkTime>>,
        exceptions: Vec<Arc<WorkTime>>,
        base: Option<Arc<Self>>,
    ) -> Arc<Self> {
        if let Some(base) = base.as_ref().filter(|_| working_times.is_empty() && exceptions.is_empty()) {
            return Arc::clone(base);
        }
        let with_hours = working_times.iter().chain(exceptions.iter().filter(|exception| exception.hours.is_some()));
        let extents = with_hours.map(|time| time.dates.clone()).chain(base.iter().flat_map(|base| base.extent.clone()));
        let extent = extents.reduce(|one, other| *one.start().min(other.start())..=*one.end().max(other.end()));
        let (working_times, exceptions) = (WorkTimes::new(working_times), WorkTimes::new(exceptions));
        Arc::new(Self { working_times, exceptions, base, extent })
    }

    /// None on a day off.
    pub fn hours_on(&self, date: Date, inquiry: &Inquiry) -> Result<Option<Arc<DayHours>>> {
        for layer in std::iter::successors(Some(self), |layer| layer.base.as_deref()) {
            let exceptions = layer.exceptions.matching(date, &inquiry.budget)?;
            if !exceptions.is_empty() {
                // One without periods makes a day off, and wins over the others.
                let parts: Option<Vec<_>> = exceptions.into_iter().map(|time| time.hours.as_ref()).collect();
                return parts.map(|parts| inquiry.united(parts)).transpose();
            }
            let working_times = layer.working_times.matching(date, &inquiry.budget)?;
            if !working_times.is_empty() {
                let parts = working_times.into_iter().map(|time| time.hours.as_ref().unwrap_or(&WHOLE_DAY));
                return inquiry.united(parts.collect()).map(Some);
            }
        }
        Ok(None)
    }
}

/// A long chain of bases must not be dropped by recursion.
impl Drop for Layer {
    fn drop(&mut self) {
        let mut next = self.base.take();
        while let Some(mut layer) = next.and_then(Arc::into_inner) {
            next = layer.base.take();
        }
    }
}

/// Without its base, for the same reason.
impl fmt::Debug for Layer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Layer").field("extent", &self.extent).finish_non_exhaustive()
    }
}
