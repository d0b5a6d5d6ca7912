//! Names for the properties of one set, which must differ.

use std::collections::HashMap;

use super::costs::{INSTANCE_STEPS, pay_for_text};
use crate::budget::{Budget, Held, heap_bytes, table_bytes};
use crate::error::Result;

/// This leaves room for a number within a label.
const STEM_CHARACTERS: usize = 240;
/// No stem with its number is longer.
const LONGEST_BYTES: usize = 4 * STEM_CHARACTERS + 32;

/// As much of a name as is used.
pub(super) fn stem(name: &str) -> &str {
    name.char_indices().nth(STEM_CHARACTERS).map_or(name, |(end, _)| &name[..end])
}

pub(super) struct DistinctNames<'a> {
    /// Each name that is taken, with the last number that has been tried after it.
    taken: HashMap<String, usize>,
    budget: &'a Budget,
    held: Held<'a>,
}

impl<'a> DistinctNames<'a> {
    pub fn new(budget: &'a Budget) -> Self {
        Self { taken: HashMap::new(), budget, held: Held::nothing(budget) }
    }

    /// Keeps a name from being claimed, and says whether it was free.
    pub fn reserve(&mut self, name: &str) -> Result<bool> {
        self.budget.work(INSTANCE_STEPS)?;
        if name.len() > LONGEST_BYTES {
            return Ok(false);
        }
        pay_for_text(self.budget, name)?;
        if self.taken.contains_key(name) {
            return Ok(false);
        }
        let bytes = table_bytes::<(String, usize)>(1) + heap_bytes(name.len());
        self.held.add(bytes)?;
        self.taken.insert(name.to_owned(), 1);
        Ok(true)
    }

    /// The name's [`stem`], with a number after it if that is taken.
    pub fn claim(&mut self, name: &str) -> Result<String> {
        let stem = stem(name);
        let mut number = self.taken.get(stem).copied().unwrap_or(1);
        let mut candidate = stem.to_owned();
        while !self.reserve(&candidate)? {
            number += 1;
            candidate = format!("{stem} ({number})");
        }
        self.taken.insert(stem.to_owned(), number);
        Ok(candidate)
    }
}
