//! Ways to find instances: by number and by XML id.

use std::collections::HashMap;
use std::sync::Arc;

use super::Record;
use super::cell::Slot;
use crate::budget::{heap_bytes, table_bytes};
use crate::id::{InstanceId, Label};

/// Finds instances by the labels that a file gives them.
///
/// Numbers near the instance count index a vector. Others, and names, go to maps with the standard
/// library's keyed hash, so that neither a large number nor chosen collisions cost anything.
#[derive(Clone, Debug, Default)]
pub(super) struct Labels {
    /// The slot plus one, or zero.
    dense: Vec<u32>,
    sparse: HashMap<u64, Slot>,
    /// Of the portable numbers.
    highest: u64,
    /// No number up to this one is free.
    filled: u64,
    by_name: HashMap<Arc<str>, Slot>,
    /// In slot order.
    names: Vec<(Slot, Arc<str>)>,
    /// What the texts of the names take.
    name_bytes: usize,
}

impl Labels {
    #[inline]
    pub fn get(&self, label: Label<'_>) -> Option<Slot> {
        match label {
            Label::Number(number) => match usize::try_from(number).ok().and_then(|index| self.dense.get(index)) {
                Some(&entry) if entry > 0 => Some(Slot(entry - 1)),
                _ if self.sparse.is_empty() => None,
                _ => self.sparse.get(&number).copied(),
            },
            Label::Name(name) => self.by_name.get(name).copied(),
        }
    }

    /// Names must come in slot order.
    #[inline]
    pub fn insert(&mut self, label: Label<'_>, slot: Slot) {
        match label {
            Label::Number(number) => {
                if InstanceId(number).is_portable() {
                    self.highest = self.highest.max(number);
                }
                if number > u64::from(slot.0) * 8 + (1 << 16) {
                    self.sparse.insert(number, slot);
                    return;
                }
                let index = number as usize;
                if index >= self.dense.len() {
                    self.dense.resize(index + 1024, 0);
                }
                self.dense[index] = slot.0 + 1;
            }
            Label::Name(name) => {
                self.name_bytes += heap_bytes(16 + name.len());
                let name = Arc::<str>::from(name);
                self.by_name.insert(Arc::clone(&name), slot);
                self.names.push((slot, name));
            }
        }
    }

    /// Forgets the labels that were inserted last. They must be inserted again before a number is assigned.
    pub fn take_back<'a>(&mut self, labels: impl Iterator<Item = Label<'a>>) {
        for label in labels {
            match label {
                Label::Number(number) => {
                    if self.sparse.remove(&number).is_none() {
                        self.dense[number as usize] = 0;
                    }
                }
                Label::Name(name) => {
                    self.by_name.remove(name);
                    self.names.pop();
                    self.name_bytes -= heap_bytes(16 + name.len());
                }
            }
        }
    }

    #[inline]
    pub fn name(&self, slot: Slot) -> Option<&str> {
        let found = self.names.binary_search_by_key(&slot, |(slot, _)| *slot).ok()?;
        Some(&self.names[found].1)
    }

    pub fn held_bytes(&self) -> usize {
        let tables =
            table_bytes::<(u64, Slot)>(self.sparse.len()) + table_bytes::<(Arc<str>, Slot)>(self.by_name.len());
        size_of_val(&self.dense[..]) + size_of_val(&self.names[..]) + self.name_bytes + tables
    }

    /// The numbers that other programs cannot read, in no order.
    pub fn unportable(&self) -> impl Iterator<Item = (Slot, u64)> {
        let numbers = self.sparse.iter().map(|(&number, &slot)| (slot, number));
        numbers.filter(|&(_, number)| !InstanceId(number).is_portable())
    }

    /// Only for a number that is [unportable](Self::unportable).
    pub fn forget(&mut self, number: u64) {
        self.sparse.remove(&number);
    }

    /// Gives the slot a number above all other portable ones or, if those have run out, the first free one.
    pub fn assign_number(&mut self, slot: Slot) -> u64 {
        let mut number = self.highest + 1;
        if !InstanceId(number).is_portable() {
            number = (self.filled + 1..).find(|&free| self.get(Label::Number(free)).is_none()).unwrap_or(number);
            self.filled = number;
        }
        self.insert(Label::Number(number), slot);
        number
    }
}

/// The XML id that each instance's number gives it, for structs that borrow it.
#[derive(Clone, Debug)]
pub(super) struct IdTexts {
    text: String,
    /// Where each slot's id starts, and where the last ends.
    bounds: Vec<usize>,
}

impl IdTexts {
    pub fn of(records: &[Record]) -> Self {
        let mut ids = Self { text: String::new(), bounds: vec![0] };
        ids.catch_up(records);
        ids
    }

    /// Adds the ids of the records that are new.
    pub fn catch_up(&mut self, records: &[Record]) {
        for record in records.iter().skip(self.bounds.len() - 1) {
            self.text.push('i');
            self.text.push_str(itoa::Buffer::new().format(record.number));
            self.bounds.push(self.text.len());
        }
    }

    pub fn get(&self, slot: Slot) -> &str {
        &self.text[self.bounds[slot.index()]..self.bounds[slot.index() + 1]]
    }
}
