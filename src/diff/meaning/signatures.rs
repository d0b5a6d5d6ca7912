//! For each member of a partition, a sum of hashes of its neighbours' classes.
//!
//! When a neighbour changes class only its own term changes, so a member with any number of neighbours is kept up in
//! constant time. Members whose signatures differ are unlike. Equal signatures prove nothing.

use std::hash::{BuildHasher, Hash};

use foldhash::HashMap;
use foldhash::quality::FixedState;

use crate::budget::Held;
use crate::budget::{Budget, table_bytes};
use crate::error::Result;

/// How a member is related to a neighbour.
#[derive(Clone, Copy, PartialEq, Hash)]
pub(in crate::diff) struct Label(u64);

impl Label {
    /// Of the neighbours with this label, those of one class count as one.
    pub const ONCE: Self = Self(0);

    pub fn of(relation: impl Hash) -> Self {
        Self(hash(relation) | 1)
    }
}

fn hash(value: impl Hash) -> u64 {
    FixedState::default().hash_one(value)
}

#[derive(Clone, Copy)]
struct Link {
    member: u32,
    neighbour: u32,
    label: Label,
}

pub(in crate::diff) struct Signatures<'b> {
    sums: Vec<u64>,
    /// Sorted by neighbour, once it has started.
    links: Vec<Link>,
    /// For a member and a class, how many of its neighbours by [`Label::ONCE`] are in that.
    counts: HashMap<[u32; 2], u32>,
    held: Held<'b>,
}

impl<'b> Signatures<'b> {
    pub fn new(member_count: usize, budget: &'b Budget) -> Result<Self> {
        let held = Held::new(budget, member_count * size_of::<u64>())?;
        Ok(Self { sums: vec![0; member_count], links: Vec::new(), counts: HashMap::default(), held })
    }

    /// Makes the class of `neighbour` a part of the signature of `member`.
    pub fn link(&mut self, member: u32, label: Label, neighbour: u32) -> Result<()> {
        let count_bytes = if label == Label::ONCE { table_bytes::<([u32; 2], u32)>(1) } else { 0 };
        // The neighbour's move also puts the member on a list.
        self.held.add(size_of::<Link>() + size_of::<u32>() + count_bytes)?;
        self.links.push(Link { member, neighbour, label });
        Ok(())
    }

    /// Adds a part that never changes.
    pub fn add_fixed(&mut self, member: u32, part: impl Hash) {
        self.add(member, hash(part));
    }

    pub(super) fn start(&mut self, classes: &[u32]) {
        self.links.sort_unstable_by_key(|link| link.neighbour);
        for index in 0..self.links.len() {
            let link = self.links[index];
            self.count_in(link, classes[link.neighbour as usize]);
        }
    }

    pub(super) fn of(&self, member: u32) -> u64 {
        self.sums[member as usize]
    }

    /// Takes in that a member has changed class, and notes in `dirty` those whose signatures that changes.
    pub(super) fn note_move(&mut self, moved: u32, from: u32, to: u32, dirty: &mut Vec<u32>) {
        let mut index = self.links.partition_point(|link| link.neighbour < moved);
        while let Some(&link) = self.links.get(index).filter(|link| link.neighbour == moved) {
            self.count_out(link, from);
            self.count_in(link, to);
            dirty.push(link.member);
            index += 1;
        }
    }

    fn count_in(&mut self, link: Link, class: u32) {
        if link.label == Label::ONCE {
            let count = self.counts.entry([link.member, class]).or_default();
            *count += 1;
            if *count > 1 {
                return;
            }
        }
        self.add(link.member, hash((link.label, class)));
    }

    fn count_out(&mut self, link: Link, class: u32) {
        if link.label == Label::ONCE
            && let Some(count @ 2..) = self.counts.remove(&[link.member, class])
        {
            self.counts.insert([link.member, class], count - 1);
            return;
        }
        self.add(link.member, hash((link.label, class)).wrapping_neg());
    }

    fn add(&mut self, member: u32, term: u64) {
        let sum = &mut self.sums[member as usize];
        *sum = sum.wrapping_add(term);
    }
}
