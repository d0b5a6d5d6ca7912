//! Memory that an operation needs for a while.

use super::Budget;
use crate::error::Result;

/// Bytes that are spent until this is dropped.
pub(crate) struct Held<'b> {
    budget: &'b Budget,
    bytes: usize,
}

impl<'b> Held<'b> {
    pub fn nothing(budget: &'b Budget) -> Self {
        Self { budget, bytes: 0 }
    }

    pub fn new(budget: &'b Budget, bytes: usize) -> Result<Self> {
        budget.spend(bytes)?;
        Ok(Self { budget, bytes })
    }

    pub fn add(&mut self, bytes: usize) -> Result<()> {
        self.budget.spend(bytes)?;
        self.bytes += bytes;
        Ok(())
    }

    /// For collections, which keep the room of the most that they have had.
    #[inline]
    pub fn raise_to(&mut self, bytes: usize) -> Result<()> {
        if bytes > self.bytes { self.add(bytes - self.bytes) } else { Ok(()) }
    }
}

impl Drop for Held<'_> {
    fn drop(&mut self) {
        self.budget.refund(self.bytes);
    }
}
