//! Ways to find instances: by number, by XML id, and by what they refer to.

use std::collections::HashMap;
use std::sync::Arc;

use super::Model;
use super::cell::Slot;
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
                }
            }
        }
    }

    #[inline]
    pub fn name(&self, slot: Slot) -> Option<&str> {
        let found = self.names.binary_search_by_key(&slot, |(slot, _)| *slot).ok()?;
        Some(&self.names[found].1)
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
    pub fn of(model: &Model) -> Self {
        let mut ids = Self { text: String::new(), bounds: vec![0] };
        for record in &model.records {
            ids.text.push('i');
            ids.text.push_str(itoa::Buffer::new().format(record.number));
            ids.bounds.push(ids.text.len());
        }
        ids
    }

    pub fn get(&self, slot: Slot) -> &str {
        &self.text[self.bounds[slot.index()]..self.bounds[slot.index() + 1]]
    }
}

/// One attribute of one instance that refers to another instance, however often it does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Referrer {
    pub source: Slot,
    pub attribute: u8,
}

/// For each instance, the attributes that refer to it, in model order.
#[derive(Clone, Debug)]
pub(crate) struct Referrers {
    /// Where each slot's entries start, and how many there are.
    ranges: Vec<(u32, u32)>,
    entries: Vec<Referrer>,
}

impl Referrers {
    pub fn of(model: &Model) -> Self {
        let mut ranges = vec![(0, 0); model.slot_count()];
        for target in model.instances().flat_map(|instance| instance.referenced_slots()) {
            ranges[target.index()].0 += 1;
        }
        let mut total = 0;
        for (start, _) in &mut ranges {
            total += std::mem::replace(start, total);
        }
        let mut entries = vec![Referrer { source: Slot(0), attribute: 0 }; total as usize];
        for instance in model.instances() {
            for (attribute, value) in instance.nodes().enumerate() {
                let referrer = Referrer { source: instance.slot(), attribute: attribute as u8 };
                for target in value.references() {
                    let (start, count) = &mut ranges[target.index()];
                    let end = (*start + *count) as usize;
                    if *count == 0 || entries[end - 1] != referrer {
                        entries[end] = referrer;
                        *count += 1;
                    }
                }
            }
        }
        Self { ranges, entries }
    }

    /// How many references there are to it, repeats included.
    pub fn mentions(&self, target: Slot) -> usize {
        let end = self.ranges.get(target.index() + 1).map_or(self.entries.len(), |(start, _)| *start as usize);
        end - self.ranges[target.index()].0 as usize
    }

    pub fn to(&self, target: Slot) -> &[Referrer] {
        let (start, count) = self.ranges[target.index()];
        &self.entries[start as usize..][..count as usize]
    }
}
