//! Guesses which instances that differ are each other's counterparts, from sure signs to likely ones.
//!
//! A wrong guess makes the lines less helpful, but hides nothing.

use std::collections::{HashMap, VecDeque};

use super::walk::Walk;
use crate::diff::meaning::{Encoder, Item, NodeId, Reals};

/// How many candidates are looked at for the most similar, which keeps the search linear.
const CANDIDATES: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sign {
    /// They have been compared already.
    Partners,
    /// They differ only in referring to instances that have been compared.
    PartneredTargets,
    /// They differ only in their reals.
    Shape,
    Name,
    /// They differ only in what they refer to.
    OwnValues,
    Entity,
}

impl Sign {
    pub const ALL: [Self; 6] =
        [Self::Partners, Self::PartneredTargets, Self::Shape, Self::Name, Self::OwnValues, Self::Entity];
}

impl<'a> Walk<'_, 'a> {
    /// Takes out of `left`, which has positions in `items`, the nodes that the sign pairs.
    pub fn take_pairs(
        &self,
        sign: Sign,
        items: [&[Item<'a>]; 2],
        left: &mut [Vec<usize>; 2],
    ) -> Vec<([usize; 2], [NodeId; 2])> {
        if left.iter().any(Vec::is_empty) {
            return Vec::new();
        }
        let [mut ours, mut theirs] = [0, 1].map(|side| {
            let node = |&position: &usize| {
                if let Item::Node(node) = items[side][position] { Some((position, node)) } else { None }
            };
            left[side].iter().filter_map(node).collect::<Vec<_>>()
        });
        if let (Sign::Shape, Some(closeness)) = (sign, &self.judge.closeness) {
            for nodes in [&mut ours, &mut theirs] {
                nodes.sort_by(|a, b| closeness.mean(a.1).value.total_cmp(&closeness.mean(b.1).value));
            }
        }
        let mut waiting: HashMap<Vec<u8>, VecDeque<(usize, NodeId)>> = HashMap::new();
        for (position, node) in theirs {
            if let Some(key) = self.key(sign, node) {
                waiting.entry(key).or_default().push_back((position, node));
            }
        }
        let candidates = if matches!(sign, Sign::Name | Sign::OwnValues | Sign::Entity) { CANDIDATES } else { 1 };
        let partner = |(position, node): (usize, NodeId)| {
            let queue = waiting.get_mut(&self.key(sign, node)?)?;
            let best = match queue.len().min(candidates) {
                1 => 0,
                count => (0..count).rev().max_by_key(|&at| self.equal_values([node, queue[at].1]))?,
            };
            let (other_position, other) = queue.remove(best)?;
            self.may_enter([node, other]).then_some(([position, other_position], [node, other]))
        };
        let pairs: Vec<_> = ours.into_iter().filter_map(partner).collect();
        for (side, left) in left.iter_mut().enumerate() {
            let mut taken: Vec<_> = pairs.iter().map(|(positions, _)| positions[side]).collect();
            taken.sort_unstable();
            left.retain(|position| taken.binary_search(position).is_err());
        }
        pairs
    }

    /// What nodes that the sign pairs have in common.
    fn key(&self, sign: Sign, node: NodeId) -> Option<Vec<u8>> {
        let instance = self.graph.instance(node);
        let subject = self.graph.subject(node).map_or("", |subject| subject.name);
        let mut key = format!("{} {subject} ", instance.definition().name).into_bytes();
        let in_second_model = |node| match self.partners.get(&node) {
            Some(&partner) if self.graph.side_of(node) == 0 => partner,
            _ => node,
        };
        match sign {
            Sign::Partners => key.extend(in_second_model(node).0.to_le_bytes()),
            Sign::PartneredTargets => {
                let number = |target| self.judge.exact.number(in_second_model(target));
                Encoder { graph: self.graph, reals: Reals::Kept, number }.node(node, &mut key);
            }
            Sign::Shape => key.extend(self.judge.closeness.as_ref()?.shapes.class(node).to_le_bytes()),
            Sign::Name => key.extend(instance.name()?.bytes()),
            Sign::OwnValues => Encoder { graph: self.graph, reals: Reals::Kept, number: |_| 0 }.node(node, &mut key),
            Sign::Entity => {}
        }
        Some(key)
    }

    fn equal_values(&self, nodes: [NodeId; 2]) -> usize {
        let is_equal = |name: &str, ours| {
            let mut theirs = self.graph.values(nodes[1]).filter(|(attribute, _)| attribute.name == name);
            theirs.any(|(_, theirs)| self.judge.exact.is_same([ours, theirs].map(Item::Value)))
        };
        self.graph.values(nodes[0]).filter(|(attribute, ours)| is_equal(attribute.name, *ours)).count()
    }
}
