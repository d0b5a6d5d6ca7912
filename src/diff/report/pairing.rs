//! Guesses which instances that differ are each other's counterparts, from sure signs to likely ones.
//!
//! A wrong guess makes the lines less helpful, but hides nothing.

use std::collections::VecDeque;
use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::quality::FixedState;

use super::walk::Walk;
use crate::budget::{heap_bytes, table_bytes};
use crate::diff::meaning::{Encoder, Item, NodeId, Reals};
use crate::error::Result;

/// How many candidates are looked at for the most similar, which keeps the search linear.
const CANDIDATES: usize = 16;
/// A node whose key has so many bytes, or that has so many cells, is worth remembering.
const LARGE: usize = 1024;

type Queue = VecDeque<(usize, NodeId)>;

/// What has been found out about large nodes, since one may be in any number of lists.
#[derive(Default)]
pub(super) struct Remembered {
    keys: HashMap<(Sign, NodeId), u64>,
    equal_values: HashMap<[NodeId; 2], usize>,
}

impl Remembered {
    pub fn held_bytes(&self) -> usize {
        table_bytes::<([NodeId; 2], u64)>(self.keys.len() + self.equal_values.len())
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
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
        &mut self,
        sign: Sign,
        items: [&[Item<'a>]; 2],
        left: &mut [Vec<usize>; 2],
    ) -> Result<Vec<([usize; 2], [NodeId; 2])>> {
        if left.iter().any(Vec::is_empty) {
            return Ok(Vec::new());
        }
        // Each node is listed with its position, and then in a queue or a pair.
        let mut held = self.graph.hold((left[0].len() + left[1].len()) * 3 * size_of::<(usize, NodeId)>())?;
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
        let mut waiting: HashMap<u64, Queue> = HashMap::default();
        for (position, node) in theirs {
            let Some(key) = self.key(sign, node)? else { continue };
            let queue = waiting.entry(key).or_insert_with(|| Queue::with_capacity(1));
            if queue.is_empty() {
                held.add(table_bytes::<(u64, Queue)>(1) + heap_bytes(1))?;
            }
            queue.push_back((position, node));
        }
        let candidates = if matches!(sign, Sign::Name | Sign::OwnValues | Sign::Entity) { CANDIDATES } else { 1 };
        let mut pairs = Vec::new();
        for (position, node) in ours {
            let Some(queue) = self.key(sign, node)?.and_then(|key| waiting.get_mut(&key)) else { continue };
            let best = self.most_similar(node, queue, candidates)?;
            if let Some((other_position, other)) = queue.remove(best)
                && self.may_enter([node, other])
            {
                pairs.push(([position, other_position], [node, other]));
            }
        }
        for (side, left) in left.iter_mut().enumerate() {
            let mut taken: Vec<_> = pairs.iter().map(|(positions, _)| positions[side]).collect();
            taken.sort_unstable();
            left.retain(|position| taken.binary_search(position).is_err());
        }
        Ok(pairs)
    }

    /// The position of the first of the most similar, among so many candidates at the front of the queue.
    fn most_similar(&mut self, node: NodeId, queue: &Queue, candidates: usize) -> Result<usize> {
        let (mut best, mut most_equal) = (0, 0);
        if queue.len().min(candidates) == 1 {
            return Ok(best);
        }
        for (position, &(_, other)) in queue.iter().enumerate().take(candidates) {
            let equal = self.equal_values([node, other])?;
            if equal > most_equal {
                (best, most_equal) = (position, equal);
            }
        }
        Ok(best)
    }

    /// A hash of the node's likeness.
    fn key(&mut self, sign: Sign, node: NodeId) -> Result<Option<u64>> {
        self.work(8)?;
        if let Some(&key) = self.remembered.keys.get(&(sign, node)) {
            return Ok(Some(key));
        }
        let Some(likeness) = self.likeness(sign, node) else { return Ok(None) };
        self.work(likeness.len() / 4)?;
        let key = FixedState::default().hash_one(&likeness);
        if likeness.len() >= LARGE {
            self.remembered.keys.insert((sign, node), key);
        }
        Ok(Some(key))
    }

    /// What nodes that the sign pairs have in common.
    fn likeness(&self, sign: Sign, node: NodeId) -> Option<Vec<u8>> {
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

    fn equal_values(&mut self, nodes: [NodeId; 2]) -> Result<usize> {
        if let Some(&count) = self.remembered.equal_values.get(&nodes) {
            return Ok(count);
        }
        let mut count = 0;
        for (attribute, ours) in self.graph.values(nodes[0]) {
            if let Some((_, theirs)) = self.graph.values(nodes[1]).find(|(other, _)| other.name == attribute.name) {
                count += usize::from(self.judge.exact.is_same([ours, theirs].map(Item::Value))?);
            }
        }
        if self.graph.instance(nodes[0]).cells().len() >= LARGE {
            self.remembered.equal_values.insert(nodes, count);
        }
        Ok(count)
    }
}
