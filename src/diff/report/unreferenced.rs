//! Compares the instances that no object leads to.

use std::collections::HashMap;

use super::lists::{ITEM_BYTES, unpaired};
use super::loose_cycles::LooseCycles;
use super::pairing::Sign;
use super::walk::Walk;
use crate::diff::meaning::{Item, NodeId};
use crate::error::Result;

/// A member of a cycle, with its candidates and its entry among those of others.
const CYCLIC_BYTES: usize = 128;

impl Walk<'_, '_> {
    pub fn compare_unreferenced(&mut self) -> Result<()> {
        let tops = [0, 1].map(|side| self.tops(side));
        let mut nodes = self.without_pairs(&tops)?;
        let mut cycles = LooseCycles::new(self.graph);
        for (side, nodes) in nodes.iter_mut().enumerate() {
            let loose = self.loose_in_cycles(side, &tops[side])?;
            let unmatched = self.unmatched(side, &loose)?;
            cycles.add(&loose, &unmatched, &self.judge)?;
            nodes.extend(unmatched);
        }
        for member in cycles.surplus(&mut self.judge)? {
            nodes[self.graph.side_of(member)].push(member);
        }
        self.report_unreferenced(&nodes)
    }

    /// The nodes that are left when those that are the same have been paired.
    fn without_pairs(&mut self, nodes: &[Vec<NodeId>; 2]) -> Result<[Vec<NodeId>; 2]> {
        let _held = self.graph.hold((nodes[0].len() + nodes[1].len()) * ITEM_BYTES)?;
        let items = nodes.each_ref().map(|nodes| nodes.iter().copied().map(Item::Node).collect::<Vec<_>>());
        let items = items.each_ref().map(Vec::as_slice);
        let left = unpaired(items, &self.judge.pair_same(items)?);
        Ok([0, 1].map(|side| left[side].iter().map(|&position| nodes[side][position]).collect()))
    }

    /// The instances that belong to the content of no other.
    fn tops(&self, side: usize) -> Vec<NodeId> {
        let mut has_parent = vec![false; self.graph.len()];
        for node in self.graph.nodes(side) {
            self.graph.for_children(node, |child| has_parent[child.index()] = true);
        }
        self.graph.nodes(side).filter(|&node| !has_parent[node.index()] && !self.graph.is_object(node)).collect()
    }

    /// The nodes that lead to a cycle, and that no object and no top leads to. They are sorted.
    fn loose_in_cycles(&self, side: usize, tops: &[NodeId]) -> Result<Vec<NodeId>> {
        let graph = self.graph;
        let mut nodes: Vec<_> = graph.nodes(side).filter(|&node| self.judge.exact.is_cyclic(node)).collect();
        if nodes.is_empty() {
            return Ok(nodes);
        }
        let roots: Vec<_> = self.matches.iter().filter_map(|nodes| nodes[side]).chain(tops.iter().copied()).collect();
        let mut is_reached = vec![false; graph.len()];
        graph.post_order(&roots, |node, _| {
            is_reached[node.index()] = true;
            Ok(())
        })?;
        nodes.retain(|&node| !is_reached[node.index()]);
        nodes.sort_unstable();
        Ok(nodes)
    }

    /// A cycle that nothing leads to has no top. Each of its members must be somewhere in the other model.
    fn unmatched(&mut self, side: usize, loose: &[NodeId]) -> Result<Vec<NodeId>> {
        let graph = self.graph;
        let nodes: Vec<_> = loose.iter().copied().filter(|&node| !self.has_twin(node)).collect();
        let Some(closeness) = self.judge.closeness.as_ref().filter(|_| !nodes.is_empty()) else { return Ok(nodes) };

        let cyclic_others = || graph.nodes(1 - side).filter(|&other| self.judge.exact.is_cyclic(other));
        let _held = graph.hold(nodes.len().max(cyclic_others().count()) * CYCLIC_BYTES)?;
        let mut by_shape: HashMap<u32, Vec<(f64, NodeId)>> = HashMap::new();
        for other in cyclic_others() {
            by_shape.entry(closeness.shapes.class(other)).or_default().push((closeness.mean(other).value, other));
        }
        by_shape.values_mut().for_each(|others| others.sort_by(|a, b| a.0.total_cmp(&b.0)));
        let window = |&node: &NodeId| {
            let others = by_shape.get(&closeness.shapes.class(node)).map_or(&[][..], Vec::as_slice);
            let (mean, reach) = (closeness.mean(node).value, closeness.reach(closeness.mean(node)));
            let start = others.partition_point(|(other, _)| *other < mean - reach);
            &others[start..others.partition_point(|(other, _)| *other <= mean + reach)]
        };
        let windows: Vec<_> = nodes.iter().map(window).collect();
        // In rings of nearly equal instances each could be tried with each. What is not settled by then is reported.
        let most_effort = closeness.effort() + 8 * graph.len();
        let mut is_matched = |node: NodeId, others: &[(f64, NodeId)]| -> Result<bool> {
            for &(_, other) in others {
                if self.judge.closeness.as_ref().is_some_and(|closeness| closeness.effort() > most_effort) {
                    break;
                }
                if self.judge.is_same([node.min(other), node.max(other)].map(Item::Node))? {
                    return Ok(true);
                }
            }
            Ok(false)
        };
        let mut unmatched = Vec::new();
        for (node, others) in nodes.into_iter().zip(windows) {
            if !is_matched(node, others)? {
                unmatched.push(node);
            }
        }
        Ok(unmatched)
    }

    fn report_unreferenced(&mut self, nodes: &[Vec<NodeId>; 2]) -> Result<()> {
        let _held = self.graph.hold((nodes[0].len() + nodes[1].len()) * ITEM_BYTES)?;
        let items = nodes.each_ref().map(|nodes| nodes.iter().copied().map(Item::Node).collect::<Vec<_>>());
        let items = items.each_ref().map(Vec::as_slice);
        let mut left = unpaired(items, &[]);
        for sign in Sign::ALL {
            for (side, left) in left.iter_mut().enumerate() {
                left.retain(|&position| !self.take_shown(nodes[side][position]));
            }
            for (_, pair) in self.take_pairs(sign, items, &mut left)? {
                // The members of a cycle are reached from the first of them.
                if self.changes.is_empty() || !pair.iter().all(|node| self.partners.contains_key(node)) {
                    self.compare_from(pair)?;
                }
            }
        }
        for (side, left) in left.into_iter().enumerate() {
            left.into_iter().try_for_each(|position| self.report_instance(nodes[side][position]))?;
        }
        Ok(())
    }

    /// Whether a line accounts for the node already, which uses that line up. An instance that lost or gained its
    /// only referrer has been reported there. One that another has replaced has not.
    fn take_shown(&mut self, node: NodeId) -> bool {
        if self.changes.is_empty() {
            return false;
        }
        if self.partners.contains_key(&node) {
            return true;
        }
        // Each line accounts for one instance, and not for its equals.
        let lines = self.unlinked[1 - self.graph.side_of(node)].get_mut(&self.judge.exact.class(node));
        let Some(lines @ 1..) = lines else { return false };
        *lines -= 1;
        true
    }
}
