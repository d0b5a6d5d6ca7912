//! Finds the classes of the nodes that lead to a cycle.
//!
//! All start in one class, and those that differ are parted until no two in a class do. A pass over their whole
//! contents decides that, but carries a difference along only one reference. So between two passes a [`Partition`]
//! carries it all the way, and the second pass is nearly always the last.

use super::contents::Contents;
use super::encoding::{Encoder, Reals};
use super::graph::{Graph, NodeId, Value};
use super::partition::{Goal, Partition};
use super::signatures::{Label, Signatures};
use crate::error::Result;

pub(super) struct Cycles<'c, 'a, F> {
    pub graph: &'c Graph<'a>,
    pub reals: Reals,
    pub nodes: &'c [NodeId],
    /// What a reference to a node counts as. For one of `nodes` that is `first_cyclic` and its position there.
    pub number: F,
    pub first_cyclic: u32,
}

impl<'a, F: Fn(NodeId) -> u32> Cycles<'_, 'a, F> {
    /// The class of each of `nodes`, counted from 0.
    pub fn classes(&self) -> Result<Vec<u32>> {
        let mut classes = vec![0; self.nodes.len()];
        let mut count = 1;
        loop {
            let earlier_count = count;
            (classes, count) = self.parted_by_content(&classes)?;
            if count == earlier_count || count == self.nodes.len() {
                return Ok(classes);
            }
            let mut partition = Partition::new(classes, Goal::Classes, self.signatures()?, self.graph.budget)?;
            partition.refine_all()?;
            (classes, count) = partition.into_classes();
        }
    }

    /// Its position in `nodes`, if a reference to it counts as its class.
    fn member(&self, node: NodeId) -> Option<u32> {
        (self.number)(node).checked_sub(self.first_cyclic).filter(|_| !self.graph.is_object(node))
    }

    /// The new classes, and how many there are.
    fn parted_by_content(&self, classes: &[u32]) -> Result<(Vec<u32>, usize)> {
        let number = |node| match self.member(node) {
            Some(member) => self.first_cyclic + classes[member as usize],
            None => (self.number)(node),
        };
        let encoder = Encoder { graph: self.graph, reals: self.reals, number };
        let mut contents = Contents::new(self.graph.budget);
        let parted = self.nodes.iter().zip(classes).map(|(&node, class)| {
            contents.number(|out| {
                out.extend(class.to_le_bytes());
                encoder.node(node, out);
            })
        });
        Ok((parted.collect::<Result<_>>()?, contents.count()))
    }

    /// They must be equal for nodes of the same meaning.
    fn signatures(&self) -> Result<Signatures<'a>> {
        let mut signatures = Signatures::new(self.nodes.len(), self.graph.budget)?;
        for (member, &node) in (0..).zip(self.nodes) {
            self.graph.budget.work(16 + 4 * self.graph.instance(node).cells().len())?;
            for (attribute, value) in self.graph.values(node) {
                self.link(member, Label::of(attribute.name), value, &mut signatures)?;
            }
            for attachment in self.graph.attachments(node).filter_map(|found| self.member(found)) {
                signatures.link(member, Label::ONCE, attachment)?;
            }
        }
        Ok(signatures)
    }

    fn link(&self, member: u32, label: Label, value: Value<'a>, signatures: &mut Signatures<'_>) -> Result<()> {
        if let Some(child) = self.graph.target(value).and_then(|target| self.member(target)) {
            return signatures.link(member, label, child);
        }
        if let Some((_, inner)) = self.graph.untyped(value) {
            return self.link(member, label, inner, signatures);
        }
        value.items().enumerate().try_for_each(|(position, item)| {
            let place = if value.is_ordered() { position } else { 0 };
            self.link(member, Label::of((label, place)), item, signatures)
        })
    }
}
