//! Gives nodes the same number exactly if they have the same content, however deep or cyclic.

use std::collections::HashSet;
use std::hash::BuildHasher;

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use super::encoding::{Encoder, Reals};
use super::graph::{Graph, Item, NodeId};
use super::partition::{Partition, Refinement};

pub(in crate::diff) struct Classes<'g, 'a> {
    graph: &'g Graph<'a>,
    object_keys: &'g [u32],
    reals: Reals,
    classes: Vec<u32>,
    /// The classes from here on are those of nodes that lead to a cycle.
    first_cyclic: u32,
}

impl<'g, 'a> Classes<'g, 'a> {
    pub(super) fn of(graph: &'g Graph<'a>, object_keys: &'g [u32], roots: &[NodeId], reals: Reals) -> Self {
        let mut classes = Self { graph, object_keys, reals, classes: vec![0; graph.len()], first_cyclic: u32::MAX };
        let mut contents = Contents::default();
        let mut cyclic = Vec::new();
        graph.post_order(roots, |node, is_cyclic| {
            if is_cyclic {
                return cyclic.push(node);
            }
            classes.classes[node.index()] = contents.number(|out| classes.encoder().node(node, out));
        });
        classes.first_cyclic = contents.ends.len() as u32;
        drop(contents);
        classes.add_cyclic(&cyclic);
        classes
    }

    /// Starts with all in one class, and parts those that differ until no two in a class do.
    fn add_cyclic(&mut self, nodes: &[NodeId]) {
        for (member, node) in (self.first_cyclic..).zip(nodes) {
            self.classes[node.index()] = member;
        }
        let mut parents = vec![Vec::new(); nodes.len()];
        for (member, &node) in (0..).zip(nodes) {
            self.graph.for_children(node, |child| {
                if let Some(child) = self.class(child).checked_sub(self.first_cyclic) {
                    parents[child as usize].push(member);
                }
            });
        }
        let mut partition = Partition::new(vec![0; nodes.len()], 0);
        partition.refine((0..nodes.len() as u32).collect(), &Cycles { classes: self, nodes, parents });
        for (member, node) in (0..).zip(nodes) {
            self.classes[node.index()] = self.first_cyclic + partition.class_of(member);
        }
    }

    #[inline]
    pub fn class(&self, node: NodeId) -> u32 {
        self.classes[node.index()]
    }

    pub fn is_cyclic(&self, node: NodeId) -> bool {
        self.class(node) >= self.first_cyclic
    }

    /// What a reference to the node counts as.
    #[inline]
    pub fn number(&self, node: NodeId) -> u32 {
        if self.graph.is_object(node) { self.object_keys[node.index()] } else { self.class(node) }
    }

    fn encoder(&self) -> Encoder<'g, 'a, impl Fn(NodeId) -> u32> {
        Encoder { graph: self.graph, reals: self.reals, number: |node| self.number(node) }
    }

    /// Bytes that are equal for items that are the same.
    pub fn key(&self, item: Item<'a>) -> Vec<u8> {
        let mut key = Vec::new();
        self.encoder().item(item, &mut key);
        key
    }

    pub fn is_same(&self, items: [Item<'a>; 2]) -> bool {
        match items {
            [Item::Node(ours), Item::Node(theirs)] => self.class(ours) == self.class(theirs),
            [ours, theirs] => self.key(ours) == self.key(theirs),
        }
    }

    /// A node's attachments, of which those that may have been copied count once.
    pub fn attachments(&self, node: NodeId) -> Vec<NodeId> {
        let mut seen = HashSet::new();
        let counts = |&found: &NodeId| !self.graph.is_used_attachment(found) || seen.insert(self.class(found));
        self.graph.attachments(node).filter(counts).collect()
    }
}

/// Each content that has been seen, whole. The hash only finds candidates.
#[derive(Default)]
struct Contents {
    bytes: Vec<u8>,
    ends: Vec<usize>,
    numbers: HashTable<(u32, u32)>,
    hasher: foldhash::quality::RandomState,
}

impl Contents {
    fn number(&mut self, encode: impl FnOnce(&mut Vec<u8>)) -> u32 {
        let start = self.bytes.len();
        encode(&mut self.bytes);
        let (known, new) = self.bytes.split_at(start);
        let content =
            |number: usize| &known[number.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[number]];
        // Half of the hash is kept, so that growing the table reads no content.
        let short_hash = self.hasher.hash_one(new) as u32;
        let widened = |short_hash: u32| u64::from(short_hash) << 32 | u64::from(short_hash);
        let is_equal = |&(hash, number): &(u32, u32)| hash == short_hash && content(number as usize) == new;
        match self.numbers.entry(widened(short_hash), is_equal, |&(hash, _)| widened(hash)) {
            Entry::Occupied(known) => {
                self.bytes.truncate(start);
                known.get().1
            }
            Entry::Vacant(free) => {
                self.ends.push(self.bytes.len());
                free.insert((short_hash, self.ends.len() as u32 - 1)).get().1
            }
        }
    }
}

/// While this is refined, the class of a cyclic node is `first_cyclic` and its position in `nodes`.
struct Cycles<'c, 'g, 'a> {
    classes: &'c Classes<'g, 'a>,
    nodes: &'c [NodeId],
    parents: Vec<Vec<u32>>,
}

impl Refinement for Cycles<'_, '_, '_> {
    type Signature = Vec<u8>;
    const SEEKS_PAIRS: bool = false;

    fn signature(&self, partition: &Partition, member: u32) -> Vec<u8> {
        let Classes { graph, reals, first_cyclic, .. } = *self.classes;
        let number = |node| match self.classes.class(node).checked_sub(first_cyclic) {
            Some(member) if !graph.is_object(node) => first_cyclic + partition.class_of(member),
            _ => self.classes.number(node),
        };
        let mut signature = Vec::new();
        Encoder { graph, reals, number }.node(self.nodes[member as usize], &mut signature);
        signature
    }

    fn dependents(&self, member: u32) -> impl Iterator<Item = u32> {
        self.parents[member as usize].iter().copied()
    }

    fn is_settled(&self, sizes: [usize; 2]) -> bool {
        sizes[0] + sizes[1] == 1
    }
}
