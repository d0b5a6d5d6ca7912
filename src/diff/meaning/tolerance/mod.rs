//! Whether two items are the same but for reals that are within a tolerance.
//!
//! Being close is not transitive, so there are no classes for it, and pairs are compared one by one. A pair that
//! lies too deep, or in a cycle, is assumed to be close and checked later. If it is not, those that relied on it are
//! checked again.
//!
//! Once the budget has refused, nothing is close any more, and the question that was asked fails.

mod matching;
mod means;
mod tree;

use std::collections::hash_map::Entry;

use foldhash::HashMap;

use self::matching::Member;
pub(in crate::diff) use self::means::Mean;
use self::means::Means;
use super::{Classes, Graph, Item, NodeId, Reals, Value};
use crate::budget::Held;
use crate::budget::table_bytes;
use crate::error::Result;
use crate::model::cell::View;

/// How many references are followed at once.
const EAGER_DEPTH: usize = 12;
/// Comparing nodes of up to so many cells, which refer to nothing, costs less than keeping the verdict.
const SMALL_LEAF_CELLS: usize = 8;
/// An item of a set that is being paired: its mean, its shape, its position and its partner.
const MEMBER_BYTES: usize = 2 * size_of::<Member>();
/// A verdict is looked up several times, in tables that are too large for the processor's cache.
const VERDICT_STEPS: usize = 96;
/// An entry in `dependents`, with its list.
const RELIANCE_BYTES: usize = 128;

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
    /// How often a node has been entered in `dependents`.
    reliance_count: usize,
    held: Held<'a>,
}

impl<'g, 'a> Closeness<'g, 'a> {
    pub(super) fn new(graph: &'g Graph<'a>, object_keys: &'g [u32], roots: &[NodeId], tolerance: f64) -> Result<Self> {
        Ok(Self {
            graph,
            tolerance,
            shapes: Classes::of(graph, object_keys, roots, Reals::Erased)?,
            means: Means::of(graph, roots)?,
            verdicts: HashMap::default(),
            relied_on: Vec::new(),
            dependents: HashMap::default(),
            unchecked: Vec::new(),
            assumed: Vec::new(),
            reliance_count: 0,
            held: Held::nothing(graph.budget),
        })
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

    pub(super) fn is_close(&mut self, exact: &Classes<'g, 'a>, items: [Item<'a>; 2]) -> Result<bool> {
        Ok(self.shapes.is_same(items)?
            && self.settled(exact, |closeness| closeness.items(exact, items, EAGER_DEPTH))?)
    }

    pub(super) fn pair_close(&mut self, exact: &Classes<'g, 'a>, lists: [&[Item<'a>]; 2]) -> Result<Vec<[usize; 2]>> {
        self.settled(exact, |closeness| closeness.pairs(exact, lists, EAGER_DEPTH))?
    }

    /// Counts work, and what the tables have grown by. Says whether the budget allows those.
    fn may_work(&mut self, steps: usize) -> bool {
        let listed_pairs = self.relied_on.len() + self.unchecked.len() + self.assumed.len();
        let verdict_bytes = table_bytes::<(Pair, Verdict)>(self.verdicts.len());
        let bytes = verdict_bytes + listed_pairs * size_of::<Pair>() + self.reliance_count * RELIANCE_BYTES;
        self.held.raise_to(bytes).is_ok() && self.graph.budget.work(steps).is_ok()
    }

    /// Asks a question again until its answer relies on no assumption.
    fn settled<T>(&mut self, exact: &Classes<'g, 'a>, mut question: impl FnMut(&mut Self) -> T) -> Result<T> {
        loop {
            let answer = question(self);
            let is_sure = self.relied_on.is_empty();
            self.relied_on.clear();
            while !self.unchecked.is_empty() {
                let mut round = std::mem::take(&mut self.unchecked);
                round.sort_unstable();
                round.dedup();
                for nodes in round {
                    self.graph.budget.work(4)?;
                    if self.verdicts[&nodes.map(|node| exact.class(node))] == Verdict::Assumed {
                        self.check(exact, nodes, EAGER_DEPTH);
                    }
                }
            }
            self.graph.budget.outcome()?;
            self.dependents = HashMap::default();
            self.reliance_count = 0;
            for pair in self.assumed.drain(..) {
                self.verdicts.entry(pair).and_modify(|verdict| {
                    if *verdict == Verdict::Assumed {
                        *verdict = Verdict::Close;
                    }
                });
            }
            if is_sure {
                return Ok(answer);
            }
        }
    }

    fn nodes(&mut self, exact: &Classes<'g, 'a>, nodes: [NodeId; 2], depth: usize) -> bool {
        let pair = nodes.map(|node| exact.class(node));
        if pair[0] == pair[1] {
            return true;
        }
        let [ours, theirs] = nodes.map(|node| self.mean(node));
        let is_same_shape = self.shapes.class(nodes[0]) == self.shapes.class(nodes[1]);
        if !is_same_shape || !ours.is_near(theirs, self.tolerance) || !self.may_work(8) {
            return false;
        }
        if self.is_small_leaf(nodes[0]) {
            return self.attributes(exact, nodes, depth);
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

    fn is_small_leaf(&self, node: NodeId) -> bool {
        let instance = self.graph.instance(node);
        let is_small = instance.cells().len() <= SMALL_LEAF_CELLS;
        is_small && instance.referenced_slots().next().is_none() && self.graph.attachments(node).next().is_none()
    }

    fn attributes(&mut self, exact: &Classes<'g, 'a>, nodes: [NodeId; 2], depth: usize) -> bool {
        let mut values = self.graph.values(nodes[0]).zip(self.graph.values(nodes[1]));
        values.all(|((_, ours), (_, theirs))| self.items(exact, [ours, theirs].map(Item::Value), depth))
    }

    fn attachments(&mut self, exact: &Classes<'g, 'a>, nodes: [NodeId; 2], depth: usize) -> bool {
        let [Ok(ours), Ok(theirs)] = nodes.map(|node| exact.attachments(node)) else { return false };
        let counts = [ours.len(), theirs.len()];
        self.sets(exact, [ours, theirs].map(|set| set.into_iter().map(Item::Node)), counts, depth)
    }

    /// Compares the content of nodes that are assumed to be close, and whose shapes are the same.
    fn check(&mut self, exact: &Classes<'g, 'a>, nodes: [NodeId; 2], depth: usize) {
        let earlier = self.relied_on.len();
        let is_close = self.may_work(VERDICT_STEPS)
            && self.attributes(exact, nodes, depth)
            && self.attachments(exact, nodes, depth);
        let relied_on = self.relied_on.split_off(earlier);
        let pair = nodes.map(|node| exact.class(node));
        if !is_close {
            self.verdicts.insert(pair, Verdict::Apart);
            self.unchecked.extend(self.dependents.remove(&pair).unwrap_or_default());
        } else if relied_on.is_empty() {
            self.verdicts.insert(pair, Verdict::Close);
        } else {
            self.reliance_count += relied_on.len();
            if self.may_work(4 * relied_on.len()) {
                relied_on.into_iter().for_each(|assumed| self.dependents.entry(assumed).or_default().push(nodes));
            }
        }
    }

    /// The items have the same shape.
    fn items(&mut self, exact: &Classes<'g, 'a>, items: [Item<'a>; 2], depth: usize) -> bool {
        match items {
            [Item::Node(ours), Item::Node(theirs)] => self.nodes(exact, [ours, theirs], depth),
            [Item::Value(ours), Item::Value(theirs)] => self.may_work(2) && self.values(exact, [ours, theirs], depth),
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
                let mut steps = 0;
                let mut items = values[0].items().zip(values[1].items()).inspect(|_| steps += 2);
                let is_close = items.all(|(ours, theirs)| self.values(exact, [ours, theirs], depth));
                self.may_work(steps) && is_close
            }
            [View::List(_), _] => {
                let counts = values.map(|set| set.items().count());
                self.sets(exact, values.map(|set| set.items().map(|item| graph.item(item))), counts, depth)
            }
            _ => true,
        }
    }

    fn sets(
        &mut self,
        exact: &Classes<'g, 'a>,
        sets: [impl Iterator<Item = Item<'a>>; 2],
        counts: [usize; 2],
        depth: usize,
    ) -> bool {
        if counts[0] != counts[1] || counts[0] == 0 {
            return counts[0] == counts[1];
        }
        let Ok(_held) = self.graph.hold(2 * counts[0] * size_of::<Item<'_>>()) else { return false };
        let [ours, theirs] = sets.map(Vec::from_iter);
        self.pairs(exact, [&ours, &theirs], depth).is_ok_and(|pairs| pairs.len() == counts[0])
    }

    fn pairs(&mut self, exact: &Classes<'g, 'a>, lists: [&[Item<'a>]; 2], depth: usize) -> Result<Vec<[usize; 2]>> {
        let item_count = lists[0].len() + lists[1].len();
        let _held = self.graph.hold(item_count * MEMBER_BYTES)?;
        self.graph.budget.work(16 + 4 * item_count)?;
        let (shapes, _) = self.shapes.kinds(lists)?;
        let [ours, theirs] = [0, 1].map(|side| {
            let means = lists[side].iter().map(|&item| self.means.of_item(item).value);
            let mut order: Vec<_> = shapes[side].iter().copied().zip(means).zip(0usize..).collect();
            order.sort_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
            order.into_iter().map(|((shape, _), position)| (shape, position)).collect::<Vec<_>>()
        });
        let mut pairs = Vec::new();
        for ours in ours.chunk_by(|a, b| a.0 == b.0) {
            let shape = ours[0].0;
            let theirs = &theirs[theirs.partition_point(|other| other.0 < shape)..];
            let theirs = &theirs[..theirs.partition_point(|other| other.0 == shape)];
            let members = [(ours, lists[0]), (theirs, lists[1])].map(|(order, list)| {
                order.iter().map(|&(_, position)| self.member(exact, list[position])).collect::<Vec<_>>()
            });
            let members = members.each_ref().map(Vec::as_slice);
            let partners = matching::largest(members, self.tolerance, self.graph.budget, |one, other| {
                self.may_work(2) && self.items(exact, [lists[0][ours[one].1], lists[1][theirs[other].1]], depth)
            })?;
            pairs.extend(partners.into_iter().zip(theirs).filter_map(|(one, (_, other))| Some([ours[one?].1, *other])));
        }
        Ok(pairs)
    }

    fn member(&self, exact: &Classes<'g, 'a>, item: Item<'a>) -> Member {
        let class = if let Item::Node(node) = item { Some(exact.class(node)) } else { None };
        Member { mean: self.means.of_item(item), class }
    }
}
