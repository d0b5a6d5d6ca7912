//! Pairs the objects of classes that their neighbours do not split.
//!
//! Without a tolerance any two of a class will do. With one, a class also holds objects that are only linked by a
//! chain of close ones, such as the bolts of a row, so their reals must decide.

use std::cmp::Reverse;

use foldhash::HashMap;

use crate::budget::table_bytes;
use crate::diff::meaning::{Graph, Item, Judge, NodeId, Partition};
use crate::error::Result;

/// How many objects are tried as the partner of one for which none is proposed.
const CANDIDATES: usize = 32;

/// A member's partner in a largest pairing of the close members of its class.
#[derive(Clone, Copy)]
struct Proposal {
    partner: Option<u32>,
    /// How many members the class had then.
    class_size: usize,
}

struct TieBreaker<'t, 'g, 'a> {
    judge: &'t mut Judge<'g, 'a>,
    objects: &'t [NodeId],
    partition: &'t mut Partition<'a>,
    proposals: Vec<Option<Proposal>>,
}

/// The members of `partition` are positions in `objects`, which has those of the first model first.
pub(super) fn break_ties<'a>(
    graph: &Graph<'a>,
    judge: &mut Judge<'_, 'a>,
    objects: &[NodeId],
    partition: &mut Partition<'a>,
) -> Result<()> {
    let boundary = objects.partition_point(|&object| graph.side_of(object) == 0);
    let mut members: Vec<u32> = (0..boundary as u32).rev().collect();
    let mut held = graph.hold(size_of_val(&members[..]))?;
    let mut ties = TieBreaker { judge, objects, partition, proposals: Vec::new() };
    if ties.judge.closeness.is_some() {
        let proposal_bytes = boundary * size_of::<Option<Proposal>>() + table_bytes::<(u32, u32)>(boundary);
        held.add(proposal_bytes + objects.len() * size_of::<Item<'_>>())?;
        ties.proposals = vec![None; boundary];
        ties.sort_twins_last(&mut members);
        ties.pair_each(&members, TieBreaker::proposed_partner)?;
    }
    ties.pair_each(&members, TieBreaker::any_partner)
}

impl<'a> TieBreaker<'_, '_, 'a> {
    fn item(&self, member: u32) -> Item<'a> {
        Item::Node(self.objects[member as usize])
    }

    /// Only their neighbours tell objects of equal content apart, so those are to be paired before them.
    fn sort_twins_last(&self, members: &mut [u32]) {
        let class = |member: u32| self.judge.exact.class(self.objects[member as usize]);
        let mut counts: HashMap<u32, u32> = HashMap::default();
        members.iter().for_each(|&member| *counts.entry(class(member)).or_default() += 1);
        members.sort_unstable_by_key(|&member| (counts[&class(member)], Reverse(member)));
    }

    fn pair_each(&mut self, members: &[u32], partner_of: fn(&mut Self, u32) -> Result<Option<u32>>) -> Result<()> {
        for &member in members {
            if self.partition.is_settled(member) {
                continue;
            }
            if let Some(partner) = partner_of(self, member)? {
                self.partition.set_apart(&[member, partner])?;
                self.partition.refine()?;
            }
        }
        Ok(())
    }

    fn proposed_partner(&mut self, member: u32) -> Result<Option<u32>> {
        if let Some(partner) = self.standing_proposal(member) {
            return Ok(Some(partner));
        }
        // A class is paired anew only once it has halved, which keeps the work near-linear.
        let class_size: usize = self.partition.fellows(member).iter().map(Vec::len).sum();
        if self.proposals[member as usize].is_none_or(|proposal| 2 * class_size <= proposal.class_size) {
            self.propose_for_class_of(member, class_size)?;
        }
        Ok(self.standing_proposal(member))
    }

    /// The proposed partner, unless pairing others has parted the two.
    fn standing_proposal(&self, member: u32) -> Option<u32> {
        let partner = self.proposals[member as usize]?.partner?;
        (self.partition.class_of(partner) == self.partition.class_of(member)).then_some(partner)
    }

    fn propose_for_class_of(&mut self, member: u32, class_size: usize) -> Result<()> {
        let mut fellows = self.partition.fellows(member).clone();
        // Twins are to meet in the order of `objects`.
        fellows.iter_mut().for_each(|side| side.sort_unstable());
        let items = fellows.each_ref().map(|side| side.iter().map(|&fellow| self.item(fellow)).collect::<Vec<_>>());
        for &fellow in &fellows[0] {
            self.proposals[fellow as usize] = Some(Proposal { partner: None, class_size });
        }
        for [ours, theirs] in self.judge.pair_same(items.each_ref().map(Vec::as_slice))? {
            let partner = Some(fellows[1][theirs]);
            self.proposals[fellows[0][ours] as usize] = Some(Proposal { partner, class_size });
        }
        Ok(())
    }

    /// The last candidate that is the same as the member, or else the last.
    fn any_partner(&mut self, member: u32) -> Result<Option<u32>> {
        let candidates = &self.partition.fellows(member)[1];
        for &other in candidates.iter().rev().take(CANDIDATES) {
            if self.judge.is_same([self.item(member), self.item(other)])? {
                return Ok(Some(other));
            }
        }
        Ok(candidates.last().copied())
    }
}
