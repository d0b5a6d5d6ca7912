//! Numbers runs of bytes, so that equal ones get the same number.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use crate::budget::Held;
use crate::budget::{Budget, table_bytes};
use crate::error::Result;

/// Each content that has been seen, whole. The hash only finds candidates.
pub(super) struct Contents<'b> {
    bytes: Vec<u8>,
    ends: Vec<usize>,
    numbers: HashTable<(u32, u32)>,
    hasher: foldhash::quality::RandomState,
    budget: &'b Budget,
    held: Held<'b>,
}

impl<'b> Contents<'b> {
    pub fn new(budget: &'b Budget) -> Self {
        let (hasher, held) = (Default::default(), Held::nothing(budget));
        Self { bytes: Vec::new(), ends: Vec::new(), numbers: HashTable::new(), hasher, budget, held }
    }

    /// How many different ones it has seen.
    pub fn count(&self) -> usize {
        self.ends.len()
    }

    /// The number of what `encode` appends. They are counted from 0.
    pub fn number(&mut self, encode: impl FnOnce(&mut Vec<u8>)) -> Result<u32> {
        let start = self.bytes.len();
        encode(&mut self.bytes);
        let (known, new) = self.bytes.split_at(start);
        self.budget.work(4 + new.len() / 4)?;
        self.held.raise_to(self.bytes.len() + size_of_val(&self.ends[..]) + table_bytes::<(u32, u32)>(self.count()))?;
        let content =
            |number: usize| &known[number.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[number]];
        // Half of the hash is kept, so that growing the table reads no content.
        let short_hash = self.hasher.hash_one(new) as u32;
        let widened = |short_hash: u32| u64::from(short_hash) << 32 | u64::from(short_hash);
        let is_equal = |&(hash, number): &(u32, u32)| hash == short_hash && content(number as usize) == new;
        match self.numbers.entry(widened(short_hash), is_equal, |&(hash, _)| widened(hash)) {
            Entry::Occupied(known) => {
                self.bytes.truncate(start);
                Ok(known.get().1)
            }
            Entry::Vacant(free) => {
                self.ends.push(self.bytes.len());
                Ok(free.insert((short_hash, self.ends.len() as u32 - 1)).get().1)
            }
        }
    }
}
