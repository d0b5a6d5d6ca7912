//! Splits classes until their members cannot be told apart by the classes of their neighbours.
//!
//! The largest part of a class keeps its number, so a member changes class only a logarithmic number of times, and
//! only the neighbours of those that did are looked at again.

use super::signatures::Signatures;
use crate::budget::Budget;
use crate::budget::Held;
use crate::error::Result;

/// Its entries in the partition, and in the lists of one round.
const MEMBER_BYTES: usize = 48;
/// Its two lists, at their smallest.
const CLASS_BYTES: usize = 112;
/// The list of a group that is about to be set apart.
const GROUP_BYTES: usize = 56;

#[derive(Clone, Copy)]
pub(in crate::diff) enum Goal {
    /// To part all members that differ.
    Classes,
    /// To pair the members before `boundary` with those from there on. Members whose signature only one side has are
    /// kept with others, which may be their counterparts.
    Pairs { boundary: u32 },
}

pub(in crate::diff) struct Partition<'b> {
    goal: Goal,
    classes: Vec<u32>,
    /// For each class, its members from each side.
    members: Vec<[Vec<u32>; 2]>,
    /// Where each member is in `members`.
    positions: Vec<u32>,
    signatures: Signatures<'b>,
    /// The members whose signatures may differ from those of their fellows.
    dirty: Vec<u32>,
    budget: &'b Budget,
    held: Held<'b>,
}

impl<'b> Partition<'b> {
    /// `classes` has the class of each member, counted from 0.
    pub fn new(classes: Vec<u32>, goal: Goal, mut signatures: Signatures<'b>, budget: &'b Budget) -> Result<Self> {
        let count = classes.iter().max().map_or(0, |&last| last as usize + 1);
        let held = Held::new(budget, classes.len() * MEMBER_BYTES + count * CLASS_BYTES)?;
        signatures.start(&classes);
        let positions = vec![0; classes.len()];
        let members = vec![Default::default(); count];
        let mut partition = Self { goal, classes, members, positions, signatures, dirty: Vec::new(), budget, held };
        for member in 0..partition.classes.len() as u32 {
            partition.enter(member, partition.class_of(member));
        }
        Ok(partition)
    }

    /// The class of each member, and how many classes there are.
    pub fn into_classes(self) -> (Vec<u32>, usize) {
        let count = self.members.iter().filter(|sides| sides.iter().any(|side| !side.is_empty())).count();
        (self.classes, count)
    }

    #[inline]
    pub fn class_of(&self, member: u32) -> u32 {
        self.classes[member as usize]
    }

    /// The members of each side that are in a class with this one.
    pub fn fellows(&self, member: u32) -> &[Vec<u32>; 2] {
        &self.members[self.class_of(member) as usize]
    }

    fn sizes(&self, member: u32) -> [usize; 2] {
        self.fellows(member).each_ref().map(Vec::len)
    }

    fn side_of(&self, member: u32) -> usize {
        usize::from(matches!(self.goal, Goal::Pairs { boundary } if member >= boundary))
    }

    /// Whether the member's class is left as it is.
    pub fn is_settled(&self, member: u32) -> bool {
        let sizes = self.sizes(member);
        match self.goal {
            Goal::Classes => sizes == [1, 0],
            Goal::Pairs { .. } => sizes == [1, 1] || sizes.contains(&0),
        }
    }

    fn enter(&mut self, member: u32, class: u32) {
        let side = self.side_of(member);
        let fellows = &mut self.members[class as usize][side];
        self.positions[member as usize] = fellows.len() as u32;
        self.classes[member as usize] = class;
        fellows.push(member);
    }

    /// Makes a class of these members.
    pub fn set_apart(&mut self, group: &[u32]) -> Result<()> {
        self.held.add(CLASS_BYTES + size_of_val(group))?;
        let earlier_dirty = self.dirty.len();
        let class = self.members.len() as u32;
        self.members.push(Default::default());
        for &member in group {
            let (side, position) = (self.side_of(member), self.positions[member as usize]);
            let fellows = &mut self.members[self.classes[member as usize] as usize][side];
            fellows.swap_remove(position as usize);
            if let Some(&moved) = fellows.get(position as usize) {
                self.positions[moved as usize] = position;
            }
            self.signatures.note_move(member, self.class_of(member), class, &mut self.dirty);
            self.enter(member, class);
        }
        self.budget.work(4 * group.len() + 2 * (self.dirty.len() - earlier_dirty))
    }

    pub fn refine_all(&mut self) -> Result<()> {
        self.dirty.extend(0..self.classes.len() as u32);
        self.refine()
    }

    /// Follows up what has been set apart.
    pub fn refine(&mut self) -> Result<()> {
        while !self.dirty.is_empty() {
            let mut dirty = std::mem::take(&mut self.dirty);
            dirty.sort_unstable();
            dirty.dedup();
            self.budget.work(2 * dirty.len())?;
            let unsettled = dirty.into_iter().filter(|&member| !self.is_settled(member));
            let mut signed: Vec<_> =
                unsettled.map(|member| (self.class_of(member), self.signatures.of(member), member)).collect();
            signed.sort_unstable();
            for class in signed.chunk_by(|a, b| a.0 == b.0) {
                let groups = class.chunk_by(|a, b| a.1 == b.1);
                let _held = Held::new(self.budget, groups.clone().count() * GROUP_BYTES)?;
                self.split(groups.map(|group| group.iter().map(|signed| signed.2).collect()).collect())?;
            }
        }
        Ok(())
    }

    /// Makes one group of those that have members of only one side. They stay with the members that are in no group,
    /// if that leaves the sides more even.
    fn lump_one_sided(&self, groups: &mut Vec<Vec<u32>>, boundary: u32) {
        let surplus =
            |group: &[u32]| 2 * group.partition_point(|&member| member < boundary) as isize - group.len() as isize;
        let [first, second] = self.sizes(groups[0][0]);
        let of_others = first as isize - second as isize - groups.iter().map(|group| surplus(group)).sum::<isize>();
        let mut lump: Vec<u32> =
            groups.extract_if(.., |group| surplus(group).unsigned_abs() == group.len()).flatten().collect();
        lump.sort_unstable();
        if !lump.is_empty() && of_others.abs() <= (of_others + surplus(&lump)).abs() {
            groups.push(lump);
        }
    }

    /// `groups` are sorted, and of one class. A member that is in none has no neighbour that has moved, so it
    /// differs from all of them.
    fn split(&mut self, mut groups: Vec<Vec<u32>>) -> Result<()> {
        if let Goal::Pairs { boundary } = self.goal {
            self.lump_one_sided(&mut groups, boundary);
        }
        // The order is not to depend on the hashes.
        groups.sort_unstable_by_key(|group| (group.len(), group[0]));
        let Some(largest) = groups.pop() else { return Ok(()) };
        groups.into_iter().try_for_each(|group| self.set_apart(&group))?;
        let others = self.sizes(largest[0]).iter().sum::<usize>() - largest.len();
        if others >= largest.len() {
            self.set_apart(&largest)?;
        } else if others > 0 {
            let fellows = self.fellows(largest[0]).iter().flatten().copied();
            let others: Vec<u32> = fellows.filter(|member| largest.binary_search(member).is_err()).collect();
            self.set_apart(&others)?;
        }
        Ok(())
    }
}
