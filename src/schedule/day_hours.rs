//! The working hours of one day. All the days and calendars that have the same ones share them.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use foldhash::HashMap;
use jiff::SignedDuration;

use crate::budget::{Budget, heap_bytes, table_bytes};
use crate::error::Result;

pub(super) const DAY: SignedDuration = SignedDuration::from_hours(24);

/// Times since the start of a day. The end may lie in the next day.
pub(super) type Hours = Range<SignedDuration>;

/// Where a gap in working time leaves a choice: at its beginning, as a finish is, or at its end, as a start is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Earliest,
    Latest,
}

#[derive(Debug)]
pub(super) struct DayHours {
    /// United and in order.
    pub periods: Vec<Hours>,
    /// The whole seconds of work up to the end of each.
    totals: Vec<i64>,
}

fn seconds_in(hours: &Hours) -> i64 {
    (hours.end - hours.start).as_secs()
}

impl DayHours {
    /// What it takes at most when it is made of so many periods.
    pub fn bytes_for(periods: usize) -> usize {
        heap_bytes(size_of::<Self>())
            + heap_bytes(periods * size_of::<Hours>())
            + heap_bytes(periods * size_of::<i64>())
    }

    pub fn uniting(mut periods: Vec<Hours>) -> Self {
        periods.retain(|hours| !hours.is_empty());
        periods.sort_unstable_by_key(|hours| hours.start);
        periods.dedup_by(|later, earlier| {
            let touches = later.start <= earlier.end;
            earlier.end = if touches { earlier.end.max(later.end) } else { earlier.end };
            touches
        });
        let mut total = 0;
        let add = |hours| {
            total += seconds_in(hours);
            total
        };
        Self { totals: periods.iter().map(add).collect(), periods }
    }

    /// How far they reach into the next day. It is negative if they do not.
    pub fn overhang(&self) -> SignedDuration {
        self.periods.last().map_or(-DAY, |last| last.end - DAY)
    }

    /// In seconds.
    pub fn total(&self) -> i64 {
        self.totals.last().copied().unwrap_or(0)
    }

    /// The seconds of work before a second of the day.
    pub fn work_at(&self, second: i64) -> i64 {
        let begun = self.periods.partition_point(|hours| hours.start.as_secs() <= second);
        let Some(index) = begun.checked_sub(1) else { return 0 };
        let hours = &self.periods[index];
        let still_to_do = seconds_in(hours) - (second - hours.start.as_secs());
        self.totals[index] - still_to_do.max(0)
    }

    /// The second of the day by which so much has been worked. None if the day has too little.
    pub fn second_of(&self, work: i64, side: Side) -> Option<i64> {
        let index = self.totals.partition_point(|&total| total < work || total == work && side == Side::Latest);
        let hours = self.periods.get(index)?;
        Some(hours.start.as_secs() + seconds_in(hours) - (self.totals[index] - work))
    }
}

/// One operation's questions to calendars: what they may cost, and the hours that have been united for them.
pub(super) struct Inquiry {
    pub budget: Budget,
    /// By the addresses of their parts, which the calendars hold for longer than this lives.
    unions: RefCell<HashMap<Vec<usize>, Arc<DayHours>>>,
}

impl Inquiry {
    /// It goes on from what `budget` has spent, on an account of its own.
    pub fn within(budget: &Budget) -> Self {
        Self { budget: budget.resumed(), unions: RefCell::default() }
    }

    pub fn unbounded() -> Self {
        Self { budget: Budget::unbounded(), unions: RefCell::default() }
    }

    pub fn united(&self, mut parts: Vec<&Arc<DayHours>>) -> Result<Arc<DayHours>> {
        if let [only] = parts[..] {
            return Ok(Arc::clone(only));
        }
        let address = |part: &&Arc<DayHours>| Arc::as_ptr(part).addr();
        parts.sort_unstable_by_key(address);
        parts.dedup_by_key(|part| address(part));
        let key: Vec<usize> = parts.iter().map(address).collect();
        if let Some(known) = self.unions.borrow().get(&key) {
            return Ok(Arc::clone(known));
        }
        let count: usize = parts.iter().map(|part| part.periods.len()).sum();
        let entry_bytes = table_bytes::<(Vec<usize>, usize)>(1) + heap_bytes(size_of_val(&key[..]));
        // A step for each word that is kept, which also covers the sorting.
        let bytes = entry_bytes + DayHours::bytes_for(count);
        self.budget.work(bytes / size_of::<usize>())?;
        self.budget.spend(bytes)?;
        let mut periods = Vec::with_capacity(count);
        parts.iter().for_each(|part| periods.extend_from_slice(&part.periods));
        let union = Arc::new(DayHours::uniting(periods));
        self.unions.borrow_mut().insert(key, Arc::clone(&union));
        Ok(union)
    }
}
