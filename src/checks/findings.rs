//! Gathers findings, and pays for them.

use std::borrow::Cow;

use super::{Finding, Severity};
use crate::budget::{Budget, heap_bytes};
use crate::error::Result;
use crate::text::printable;
use crate::warning::Place;

/// A rule's name or a message. Many are the same in every finding, and take no memory.
pub(crate) type Text = Cow<'static, str>;

/// Putting a finding into words takes as long as so many steps.
const FINDING_STEPS: usize = 256;
/// For each finding, while they are sorted.
const SORTING_BYTES: usize = 32;

/// What the budget refuses is dropped, so these are whole only if its outcome is good.
pub(crate) struct Findings<'b> {
    pub budget: &'b Budget,
    list: Vec<Finding>,
}

impl<'b> Findings<'b> {
    pub fn new(budget: &'b Budget) -> Self {
        Self { budget, list: Vec::new() }
    }

    #[cold]
    pub fn error(&mut self, rule: impl Into<Text>, place: Place, message: impl Into<Text>) {
        if self.budget.work(FINDING_STEPS).is_ok() {
            self.keep(Severity::Error, rule.into(), place, message.into());
        }
    }

    #[cold]
    pub fn warning(&mut self, rule: &'static str, place: Place, message: impl Into<Text>) {
        if self.budget.work(FINDING_STEPS).is_ok() {
            self.keep(Severity::Warning, rule.into(), place, message.into());
        }
    }

    /// Also for what a reader has put into words.
    pub fn keep(&mut self, severity: Severity, rule: Text, place: Place, message: Text) {
        let message = match printable(&message) {
            Cow::Borrowed(_) => message,
            Cow::Owned(safe) => safe.into(),
        };
        let bytes = size_of::<Finding>() + held_bytes(&rule) + held_bytes(&message);
        if self.budget.spend(bytes).is_ok() && self.make_room(1).is_ok() {
            self.list.push(Finding { severity, rule, place, message });
        }
    }

    pub fn append(&mut self, mut later: Self) -> Result<()> {
        if self.list.is_empty() {
            self.list = later.list;
            return Ok(());
        }
        // They are in both lists for a moment.
        self.budget.check_room(size_of_val(&later.list[..]))?;
        self.make_room(later.list.len())?;
        self.list.append(&mut later.list);
        Ok(())
    }

    /// The list may be most of the memory, so it grows by less than a `Vec` would.
    fn make_room(&mut self, count: usize) -> Result<()> {
        if self.list.capacity() - self.list.len() < count {
            // Growing may copy it.
            self.budget.check_room(size_of_val(&self.list[..]))?;
            self.list.reserve_exact(count.max(self.list.len() / 4 + 4));
        }
        Ok(())
    }

    pub fn into_sorted(mut self) -> Result<Vec<Finding>> {
        self.budget.check_room(self.list.len() * SORTING_BYTES)?;
        // This is stable, and copies no findings as `sort_by_key` does.
        self.list.sort_by_cached_key(|finding| (finding.place.line, finding.place.instance));
        Ok(self.list)
    }

    /// For a caller that soon drops them, and so gets back what they have cost.
    pub fn into_refunded(self) -> Vec<Finding> {
        let bytes = |finding: &Finding| size_of::<Finding>() + held_bytes(&finding.rule) + held_bytes(&finding.message);
        self.budget.refund(self.list.iter().map(bytes).sum());
        self.list
    }
}

fn held_bytes(text: &Text) -> usize {
    match text {
        Cow::Borrowed(_) => 0,
        Cow::Owned(text) => heap_bytes(text.capacity()),
    }
}
