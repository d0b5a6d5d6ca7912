//! Counts the cycles that nothing leads to. Each counts once, as an instance does that nothing refers to.

use std::collections::BTreeMap;

use crate::budget::Held;
use crate::diff::meaning::{Graph, Judge, NodeId};
use crate::error::Result;

/// Its marks, its place in the order and on a stack, and the entry of its cycle.
const NODE_BYTES: usize = 128;

/// Each is the position of a node, and of one that it leads to.
struct Edges(Vec<[u32; 2]>);

impl Edges {
    fn sorted(mut edges: Vec<[u32; 2]>) -> Self {
        edges.sort_unstable();
        Self(edges)
    }

    /// Marks and returns what `start` leads to, short of what is marked.
    fn reach(&self, start: u32, is_marked: &mut [bool]) -> Vec<u32> {
        is_marked[start as usize] = true;
        let mut reached = vec![start];
        let mut followed = 0;
        while let Some(&node) = reached.get(followed) {
            followed += 1;
            let edges = &self.0[self.0.partition_point(|[from, _]| *from < node)..];
            for &[_, to] in edges.iter().take_while(|[from, _]| *from == node) {
                if !std::mem::replace(&mut is_marked[to as usize], true) {
                    reached.push(to);
                }
            }
        }
        reached
    }
}

pub(super) struct LooseCycles<'g, 'a> {
    graph: &'g Graph<'a>,
    /// For each kind of cycle and each model, a member of each cycle. The kind is the least class of a member.
    by_kind: BTreeMap<u32, [Vec<NodeId>; 2]>,
    held: Held<'a>,
}

impl<'g, 'a> LooseCycles<'g, 'a> {
    pub fn new(graph: &'g Graph<'a>) -> Self {
        Self { graph, by_kind: BTreeMap::new(), held: Held::nothing(graph.budget) }
    }

    /// Counts the cycles among the `loose` nodes of one model, but for those with an `unmatched` member, which are
    /// reported as it is. Both lists are sorted.
    pub fn add(&mut self, loose: &[NodeId], unmatched: &[NodeId], judge: &Judge<'_, '_>) -> Result<()> {
        if loose.len() == unmatched.len() {
            return Ok(());
        }
        self.held.add(loose.len() * NODE_BYTES)?;
        let classes = judge.closeness.as_ref().map_or(&judge.exact, |closeness| &closeness.shapes);
        for cycle in self.outermost_cycles(loose)? {
            if cycle.iter().any(|member| unmatched.binary_search(member).is_ok()) {
                continue;
            }
            if let Some((kind, member)) = cycle.into_iter().map(|member| (classes.class(member), member)).min() {
                self.by_kind.entry(kind).or_default()[self.graph.side_of(member)].push(member);
            }
        }
        Ok(())
    }

    /// A member of each cycle that one model has more often than the other.
    pub fn surplus(self) -> impl Iterator<Item = NodeId> {
        self.by_kind.into_values().flat_map(|sides| {
            let common = sides[0].len().min(sides[1].len());
            sides.into_iter().flat_map(move |members| members.into_iter().skip(common))
        })
    }

    /// The members of each cycle that no other leads to, by Kosaraju's method.
    fn outermost_cycles(&self, loose: &[NodeId]) -> Result<Vec<Vec<NodeId>>> {
        let position = |node| loose.binary_search(&node).ok().map(|position| position as u32);
        let mut held = Held::nothing(self.graph.budget);
        let mut edges = Vec::new();
        for (from, &node) in (0..).zip(loose) {
            self.graph.for_children(node, |child| edges.extend(position(child).map(|to| [from, to])));
            held.raise_to(2 * size_of_val(&edges[..]))?;
        }
        self.graph.budget.work(4 * edges.len())?;
        let backward = Edges::sorted(edges.iter().map(|&[from, to]| [to, from]).collect());
        let forward = Edges::sorted(edges);

        let mut order = Vec::new();
        self.graph.post_order(loose, |node, _| {
            order.extend(position(node));
            Ok(())
        })?;
        let mut is_reached = vec![false; loose.len()];
        let mut is_member = vec![false; loose.len()];
        let mut cycles = Vec::new();
        // The last node that none so far leads to is in an outermost cycle, with all that leads to it.
        for start in order.into_iter().rev() {
            if !is_reached[start as usize] {
                forward.reach(start, &mut is_reached);
                let members = backward.reach(start, &mut is_member);
                cycles.push(members.into_iter().map(|member| loose[member as usize]).collect());
            }
        }
        Ok(cycles)
    }
}
