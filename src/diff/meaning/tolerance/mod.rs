//! Whether two items are the same but for reals that are within a tolerance.
//!
//! Being close is not transitive, so there are no classes for it, and pairs are compared one by one. A pair that
//! lies too deep, or in a cycle, is assumed to be close and checked later. If it is not, those that relied on it are
//! checked again.

mod matching;
mod means;

use std::collections::BTreeMap;
use std::collections::hash_map::Entry;

use foldhash::HashMap;

pub(in crate::diff) use self::means::Mean;
use self::means::Means;
use super::{Classes, Graph, Item, NodeId, Reals, Value};
use crate::model::cell::View;

/// How many references are followed at once.
const EAGER_DEPTH: usize = 12;

/// The exact classes of two nodes. A verdict holds for all nodes of those.
type Pair = [u32; 2];

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Close,
    Apart,
    Assumed,
}

pub(in crate::diff) struct Closeness<'g, 'a> {
    graph: &'g Graph<'a>,
    tolerance: f64,
    /// Only nodes of one shape can be close.
    pub shapes: Classes<'g, 'a>,
    means: Means<'g, 'a>,
    verdicts: HashMap<Pair, Verdict>,
    /// The assumptions that the comparisons under way have relied on.
    relied_on: Vec<Pair>,
    /// For each assumed pair, the nodes whose verdict relies on it.
    dependents: HashMap<Pair, Vec<[NodeId; 2]>>,
    unchecked: Vec<[NodeId; 2]>,
    assumed: Vec<Pair>,
}

impl<'g, 'a> Closeness<'g, 'a> {
    pub(super) fn new(graph: &'g Graph<'a>, object_keys: &'g [u32], roots: &[NodeId], tolerance: f64) -> Self {
        Self {
            graph,
            tolerance,
            shapes: Classes::of(graph, object_keys, roots, Reals::Erased),
            means: Means::of(graph, roots),
            verdicts: HashMap::default(),
            relied_on: Vec::new(),
            dependents: HashMap::default(),
            unchecked: Vec::new(),
            assumed: Vec::new(),
        }
    }

    pub fn mean(&self, node: NodeId) -> Mean {
        self.means.of_item(Item::Node(node))
    }

    /// How many pairs of nodes it has compared.
    pub fn effort(&self) -> usize {
        self.verdicts.len()
    }

    pub fn reach(&self, mean: Mean) -> f64 {
        mean.reach(self.tolerance)
    }

    pub(super) fn is_close(&mut self, exact: &Classes<'g, 'a>, items: [Item<'a>; 2]) -> bool {
        self.shapes.is_same(items) && self.settled(exact, |closeness| closeness.items(exact, items, EAGER_DEPTH))
    }

    pub(super) fn pair_close(&mut self, exact: &Classes<'g, 'a>, lists: [&[Item<'a>]; 2]) -> Vec<[usize; 2]> {
        self.settled(exact, |closeness| closeness.pairs(exact, lists, EAGER_DEPTH))
    }

    /// Asks a question again until its answer relies on no assumption.
    fn settled<T>(&mut self, exact: &Classes<'g, 'a>, mut question: impl FnMut(&mut Self) -> T) -> T {
        loop {
            let answer = question(self);
            let is_sure = self.relied_on.is_empty();
            self.relied_on.clear();
            while !self.unchecked.is_empty() {
                let mut round = std::mem::take(&mut self.unchecked);
                round.sort_unstable();
                round.dedup();
                for nodes in round {
                    if self.verdicts[&nodes.map(|node| exact.class(node))] == Verdict::Assumed {
                        self.check(exact, nodes, EAGER_DEPTH);
                    }
                }
            }
            self.dependents = HashMap::default();
            for pair in self.assumed.drain(..) {
                self.verdicts.entry(pair).and_modify(|verdict| {
                    if *verdict == Verdict::Assumed {
                        *verdict = Verdict::Close;
                    }
                });
            }
            if is_sure {
                return answer;
            }
        }
    }

    fn nodes(&mut self, exact: &Classes<'g, 'a>, nodes: [NodeId; 2], depth: usize) -> bool {
        let pair = nodes.map(|node| exact.class(node));
        if pair[0] == pair[1] {
            return true;
        }
        let [ours, theirs] = nodes.map(|node| self.mean(node));
        if !self.shapes.is_same(nodes.map(Item::Node)) || (ours.value - theirs.value).abs() > self.reach(ours) {
            return false;
        }
        if let Entry::Vacant(unknown) = self.verdicts.entry(pair) {
            unknown.insert(Verdict::Assumed);
            self.assumed.push(pair);
            match depth.checked_sub(1) {
                Some(depth) => self.check(exact, nodes, depth),
                None => self.unchecked.push(nodes),
            }
        }
        let verdict = self.verdicts[&pair];
        if verdict == Verdict::Assumed {
            self.relied_on.push(pair);
        }
        verdict != Verdict::Apart
    }

    /// Compares the content of nodes that are assumed to be close, and whose shapes are the same.
    fn check(&mut self, exact: &Classes<'g, 'a>, nodes: [NodeId; 2], depth: usize) {
        let graph = self.graph;
        let earlier = self.relied_on.len();
        let mut values = graph.values(nodes[0]).zip(graph.values(nodes[1]));
        let is_close = values.all(|((_, ours), (_, theirs))| self.values(exact, [ours, theirs], depth))
            && self.sets(exact, nodes.map(|node| exact.attachments(node).into_iter().map(Item::Node).collect()), depth);
        let relied_on = self.relied_on.split_off(earlier);
        let pair = nodes.map(|node| exact.class(node));
        if !is_close {
            self.verdicts.insert(pair, Verdict::Apart);
            self.unchecked.extend(self.dependents.remove(&pair).unwrap_or_default());
        } else if relied_on.is_empty() {
            self.verdicts.insert(pair, Verdict::Close);
        } else {
            relied_on.into_iter().for_each(|assumed| self.dependents.entry(assumed).or_default().push(nodes));
        }
    }

    /// The items have the same shape.
    fn items(&mut self, exact: &Classes<'g, 'a>, items: [Item<'a>; 2], depth: usize) -> bool {
        match items {
            [Item::Node(ours), Item::Node(theirs)] => self.nodes(exact, [ours, theirs], depth),
            [Item::Value(ours), Item::Value(theirs)] => self.values(exact, [ours, theirs], depth),
            _ => false,
        }
    }

    fn values(&mut self, exact: &Classes<'g, 'a>, values: [Value<'a>; 2], depth: usize) -> bool {
        let graph = self.graph;
        if let [Item::Node(ours), Item::Node(theirs)] = values.map(|value| graph.item(value)) {
            return self.nodes(exact, [ours, theirs], depth);
        }
        if let [Some((_, ours)), Some((_, theirs))] = values.map(|value| graph.untyped(value)) {
            return self.values(exact, [ours, theirs], depth);
        }
        match values.map(|value| value.node.view()) {
            [View::Real(ours), View::Real(theirs)] => (ours - theirs).abs() <= self.tolerance,
            [View::List(_), _] if values[0].is_ordered() || values[0].node.cells.len() <= 2 => {
                values[0].items().zip(values[1].items()).all(|(ours, theirs)| self.values(exact, [ours, theirs], depth))
            }
            [View::List(_), _] => {
                self.sets(exact, values.map(|set| set.items().map(|item| graph.item(item)).collect()), depth)
            }
            _ => true,
        }
    }

    fn sets(&mut self, exact: &Classes<'g, 'a>, sets: [Vec<Item<'a>>; 2], depth: usize) -> bool {
        sets[0].len() == sets[1].len() && self.pairs(exact, [&sets[0], &sets[1]], depth).len() == sets[0].len()
    }

    fn pairs(&mut self, exact: &Classes<'g, 'a>, lists: [&[Item<'a>]; 2], depth: usize) -> Vec<[usize; 2]> {
        let mut by_shape: BTreeMap<Vec<u8>, [Vec<(Mean, usize)>; 2]> = BTreeMap::new();
        for (side, list) in lists.into_iter().enumerate() {
            for (position, &item) in list.iter().enumerate() {
                by_shape.entry(self.shapes.key(item)).or_default()[side].push((self.means.of_item(item), position));
            }
        }
        let mut pairs = Vec::new();
        for mut members in by_shape.into_values() {
            members.iter_mut().for_each(|members| members.sort_by(|a, b| a.0.value.total_cmp(&b.0.value)));
            let [ours, theirs] = &members;
            let window = |(mean, _): &(Mean, usize)| {
                let start = theirs.partition_point(|(other, _)| other.value < mean.value - self.reach(*mean));
                start..theirs.partition_point(|(other, _)| other.value <= mean.value + self.reach(*mean))
            };
            let windows: Vec<_> = ours.iter().map(window).collect();
            let partners = matching::largest(&windows, theirs.len(), |one, other| {
                self.items(exact, [lists[0][ours[one].1], lists[1][theirs[other].1]], depth)
            });
            pairs.extend(partners.into_iter().zip(theirs).filter_map(|(one, (_, other))| Some([ours[one?].1, *other])));
        }
        pairs
    }
}
