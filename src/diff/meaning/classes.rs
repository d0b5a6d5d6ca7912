//! Gives nodes the same number exactly if they have the same content, however deep or cyclic.

use foldhash::HashSet;

use super::contents::Contents;
use super::cycles::Cycles;
use super::encoding::{Encoder, Reals, encode_class};
use super::graph::{Graph, Item, NodeId};
use crate::budget::Held;
use crate::error::Result;
use crate::model::cell::View;

pub(in crate::diff) struct Classes<'g, 'a> {
    pub(super) graph: &'g Graph<'a>,
    object_keys: &'g [u32],
    reals: Reals,
    classes: Vec<u32>,
    /// The classes from here on are those of nodes that lead to a cycle.
    first_cyclic: u32,
    _held: Held<'a>,
}

impl<'g, 'a> Classes<'g, 'a> {
    pub(super) fn of(graph: &'g Graph<'a>, object_keys: &'g [u32], roots: &[NodeId], reals: Reals) -> Result<Self> {
        let _held = graph.hold(graph.len() * size_of::<u32>())?;
        let mut classes =
            Self { graph, object_keys, reals, classes: vec![0; graph.len()], first_cyclic: u32::MAX, _held };
        let mut contents = Contents::new(graph.budget);
        let mut cyclic = Vec::new();
        let mut held_by_cyclic = Held::nothing(graph.budget);
        graph.post_order(roots, |node, is_cyclic| {
            if is_cyclic {
                cyclic.push(node);
                // The node, and its class before and after a pass.
                return held_by_cyclic.add(3 * size_of::<u32>());
            }
            classes.classes[node.index()] = contents.number(|out| classes.encoder().node(node, out))?;
            Ok(())
        })?;
        classes.first_cyclic = contents.count() as u32;
        drop(contents);
        classes.add_cyclic(&cyclic)?;
        Ok(classes)
    }

    fn add_cyclic(&mut self, nodes: &[NodeId]) -> Result<()> {
        let Self { graph, reals, first_cyclic, .. } = *self;
        for (member, node) in (first_cyclic..).zip(nodes) {
            self.classes[node.index()] = member;
        }
        let classes = Cycles { graph, reals, nodes, number: |node| self.number(node), first_cyclic }.classes()?;
        for (node, class) in nodes.iter().zip(classes) {
            self.classes[node.index()] = first_cyclic + class;
        }
        Ok(())
    }

    /// It is less than the number of nodes.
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

    /// A node is its content here, even if it is an object.
    fn encode(&self, item: Item<'a>, out: &mut Vec<u8>) {
        match item {
            Item::Node(node) => encode_class(self.class(node), out),
            Item::Value(value) => self.encoder().value(value, out),
        }
    }

    /// For each item a number, counted from 0, that those share which are the same; and how many numbers there are.
    pub fn kinds(&self, lists: [&[Item<'a>]; 2]) -> Result<([Vec<u32>; 2], usize)> {
        let mut contents = Contents::new(self.graph.budget);
        let mut kinds = |list: &[Item<'a>]| -> Result<Vec<u32>> {
            list.iter().map(|&item| contents.number(|out| self.encode(item, out))).collect()
        };
        Ok(([kinds(lists[0])?, kinds(lists[1])?], contents.count()))
    }

    pub fn is_same(&self, items: [Item<'a>; 2]) -> Result<bool> {
        self.graph.budget.work(1)?;
        match items {
            [Item::Node(ours), Item::Node(theirs)] => return Ok(self.class(ours) == self.class(theirs)),
            // A large value may be compared with many others, so it is not encoded if its size tells.
            [Item::Value(ours), Item::Value(theirs)] => match [ours.node.view(), theirs.node.view()] {
                _ if ours.node.cells.len() != theirs.node.cells.len() => return Ok(false),
                [View::Text(ours), View::Text(theirs)] | [View::Binary(ours), View::Binary(theirs)] => {
                    self.graph.budget.work(ours.len().min(theirs.len()) / 64)?;
                    return Ok(ours == theirs);
                }
                [View::Text(_) | View::Binary(_), _] | [_, View::Text(_) | View::Binary(_)] => return Ok(false),
                _ => {}
            },
            _ => {}
        }
        let mut bytes = Vec::new();
        self.encode(items[0], &mut bytes);
        let middle = bytes.len();
        let _held = self.graph.hold(middle)?;
        self.encode(items[1], &mut bytes);
        self.graph.budget.work(2 + bytes.len() / 4)?;
        Ok(bytes[..middle] == bytes[middle..])
    }

    /// A node's attachments, of which those that may have been copied count once.
    pub fn attachments(&self, node: NodeId) -> Result<Vec<NodeId>> {
        self.graph.budget.work(self.graph.attachments(node).count())?;
        let mut seen = HashSet::default();
        let counts = |&found: &NodeId| !self.graph.is_used_attachment(found) || seen.insert(self.class(found));
        Ok(self.graph.attachments(node).filter(counts).collect())
    }
}
