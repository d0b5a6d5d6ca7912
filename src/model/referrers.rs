//! The index of what refers to each instance. It keeps up with edits, so that editing and looking up in turn is linear.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::HashMap;

use super::Model;
use super::cell::{Cell, Slot};

/// One attribute of one instance that refers to another instance, however often it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Referrer {
    pub source: Slot,
    pub attribute: u8,
}

/// For each instance, the attributes that refer to it, in model order.
#[derive(Clone, Debug)]
pub(crate) struct Referrers {
    /// Where each slot's entries start, and how many there are. Each repeated mention leaves an entry unused.
    ranges: Vec<(u32, u32)>,
    entries: Vec<Referrer>,
    /// The instances whose referrers have changed since the index was built.
    edited: HashMap<Slot, Edited>,
}

#[derive(Clone, Debug)]
struct Edited {
    referrers: BTreeSet<Referrer>,
    mentions: usize,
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
        Self { ranges, entries, edited: HashMap::default() }
    }

    pub fn to(&self, target: Slot) -> impl Iterator<Item = Referrer> {
        let edited = self.edited.get(&target);
        let unedited = if edited.is_some() { &[] } else { self.as_built(target) };
        unedited.iter().chain(edited.into_iter().flat_map(|edited| &edited.referrers)).copied()
    }

    pub fn contains(&self, target: Slot, referrer: Referrer) -> bool {
        match self.edited.get(&target) {
            Some(edited) => edited.referrers.contains(&referrer),
            None => self.as_built(target).binary_search(&referrer).is_ok(),
        }
    }

    /// How many references there are to it, repeats included.
    pub fn mentions(&self, target: Slot) -> usize {
        if let Some(edited) = self.edited.get(&target) {
            return edited.mentions;
        }
        let start_of = |index: usize| self.ranges.get(index).map_or(self.entries.len(), |(start, _)| *start as usize);
        start_of(target.index() + 1) - start_of(target.index())
    }

    fn as_built(&self, target: Slot) -> &[Referrer] {
        let (start, count) = self.ranges.get(target.index()).copied().unwrap_or_default();
        &self.entries[start as usize..][..count as usize]
    }

    /// Whether so much has changed that a new index would be smaller, and its building is paid for.
    pub fn is_worn(&self) -> bool {
        self.edited.len() > self.ranges.len() / 8 + 4096
    }

    /// Takes in that an attribute's value has changed from `old` to `new`.
    pub fn note_change(&mut self, referrer: Referrer, old: &[Cell], new: &[Cell]) {
        let gains = gained_mentions(old, new);
        let changed = references(new).filter(|target| gains.contains_key(target));
        let still_mentioned: BTreeSet<Slot> = changed.collect();
        for (target, gain) in gains {
            let edited = self.edit(target);
            edited.mentions = edited.mentions.saturating_add_signed(gain);
            if still_mentioned.contains(&target) {
                edited.referrers.insert(referrer);
            } else {
                edited.referrers.remove(&referrer);
            }
        }
    }

    fn edit(&mut self, target: Slot) -> &mut Edited {
        let edited = self.edited.remove(&target).unwrap_or_else(|| Edited {
            referrers: self.as_built(target).iter().copied().collect(),
            mentions: self.mentions(target),
        });
        self.edited.entry(target).or_insert(edited)
    }
}

fn references(cells: &[Cell]) -> impl Iterator<Item = Slot> {
    cells.iter().filter_map(|cell| cell.as_reference())
}

/// How many more times `new` mentions each instance than `old` does, where that is not 0.
fn gained_mentions(old: &[Cell], new: &[Cell]) -> BTreeMap<Slot, isize> {
    let [old, new] = [old, new].map(|cells| references(cells).collect::<Vec<_>>());
    // Most edits of a long list leave both its ends alone.
    let same_at_start = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
    let (old, new) = (&old[same_at_start..], &new[same_at_start..]);
    let same_at_end = old.iter().rev().zip(new.iter().rev()).take_while(|(old, new)| old == new).count();

    let mut gains = BTreeMap::new();
    for (targets, gain) in [(old, -1), (new, 1)] {
        for &target in &targets[..targets.len() - same_at_end] {
            *gains.entry(target).or_default() += gain;
        }
    }
    gains.retain(|_, gain| *gain != 0);
    gains
}
