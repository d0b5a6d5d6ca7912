//! Walks a [`Graph`] without recursion, and finds its cycles.

use super::graph::{Graph, NodeId};
use crate::error::Result;

/// What the search for cycles holds for each node: two marks, and its place in the order and in a cycle.
const SEARCH_BYTES: usize = 64;

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Unseen,
    Open,
    Acyclic,
    /// It is in a cycle or leads to one.
    Cyclic,
}

impl Graph<'_> {
    /// Visits what `roots` lead to, each node after its children as far as cycles allow, and says of each whether it
    /// leads to a cycle.
    pub fn post_order(&self, roots: &[NodeId], mut visit: impl FnMut(NodeId, bool) -> Result<()>) -> Result<()> {
        let mut held = self.hold(self.len())?;
        let mut visits = vec![Visit::Unseen; self.len()];
        let mut waiting = Vec::new();
        // The open nodes, each with where its children start in `waiting`, and whether one has been cyclic.
        let mut path: Vec<(NodeId, usize, bool)> = Vec::new();
        for &root in roots {
            waiting.push(root);
            while !waiting.is_empty() || !path.is_empty() {
                let next = match path.pop_if(|(_, start, _)| *start == waiting.len()) {
                    Some((node, _, is_cyclic)) => {
                        visits[node.index()] = if is_cyclic { Visit::Cyclic } else { Visit::Acyclic };
                        visit(node, is_cyclic)?;
                        Some(node)
                    }
                    None => waiting.pop(),
                };
                let Some(node) = next else { break };
                match (visits[node.index()], path.last_mut()) {
                    (Visit::Unseen, _) => {
                        visits[node.index()] = Visit::Open;
                        path.push((node, waiting.len(), false));
                        self.for_children(node, |child| waiting.push(child));
                        held.raise_to(self.len() + size_of_val(&waiting[..]) + size_of_val(&path[..]))?;
                        self.budget.work(4)?;
                    }
                    (Visit::Open | Visit::Cyclic, Some((_, _, is_cyclic))) => *is_cyclic = true,
                    _ => {}
                }
            }
        }
        Ok(())
    }

    /// The members of each cycle that no other leads to, by Kosaraju's method.
    ///
    /// `nodes` are sorted and have all that leads to one of them, and a cycle leads to each.
    pub fn outermost_cycles(&self, nodes: &[NodeId]) -> Result<Vec<Vec<NodeId>>> {
        let node_bytes = nodes.len() * SEARCH_BYTES;
        let mut held = self.hold(node_bytes)?;
        let mut children_and_parents = Vec::new();
        for &parent in nodes {
            self.for_children(parent, |child| children_and_parents.push((child, parent)));
            held.raise_to(node_bytes + size_of_val(&children_and_parents[..]))?;
        }
        self.budget.work(4 * children_and_parents.len())?;
        children_and_parents.sort_unstable();
        let add_children = |node, found: &mut Vec<NodeId>| self.for_children(node, |child| found.push(child));
        let add_parents = |node, found: &mut Vec<NodeId>| {
            let first = children_and_parents.partition_point(|&(child, _)| child < node);
            let edges = children_and_parents[first..].iter().take_while(|&&(child, _)| child == node);
            found.extend(edges.map(|&(_, parent)| parent));
        };

        let mut order = Vec::new();
        self.post_order(nodes, |node, _| {
            order.extend(nodes.binary_search(&node).map(|_| node));
            Ok(())
        })?;
        let mut descendants = Marks::among(nodes);
        let mut members = Marks::among(nodes);
        let mut cycles = Vec::new();
        // The last node that none so far leads to is in an outermost cycle, with all that leads to it.
        for start in order.into_iter().rev() {
            let is_outermost = !descendants.spread(start, add_children).is_empty();
            if is_outermost {
                cycles.push(members.spread(start, add_parents));
            }
        }
        Ok(cycles)
    }
}

/// A mark for each of some sorted nodes.
struct Marks<'n> {
    nodes: &'n [NodeId],
    is_marked: Vec<bool>,
}

impl<'n> Marks<'n> {
    fn among(nodes: &'n [NodeId]) -> Self {
        Self { nodes, is_marked: vec![false; nodes.len()] }
    }

    /// Marks and returns `start` and what it leads to, short of what is marked.
    fn spread(&mut self, start: NodeId, add_neighbours: impl Fn(NodeId, &mut Vec<NodeId>)) -> Vec<NodeId> {
        let mut marked = Vec::new();
        let mut waiting = vec![start];
        while let Some(node) = waiting.pop() {
            let Ok(position) = self.nodes.binary_search(&node) else { continue };
            if !std::mem::replace(&mut self.is_marked[position], true) {
                marked.push(node);
                add_neighbours(node, &mut waiting);
            }
        }
        marked
    }
}
