//! Finds which objects of the two models are the same one: by GlobalId, or else by content and relationships.
//!
//! This only proposes pairs. Whether they are equal is decided afterwards, by comparing them. Where
//! the pairs rest on a guess and some differ, other ways to pair are tried, and the one with the fewest changes wins.

mod by_context;
mod ties;

use std::collections::HashMap;

use self::by_context::{Certainty, Partners};
use super::meaning::{Graph, Item, Judge, NodeId};
use crate::budget::{Budget, table_bytes};
use crate::error::Result;
use crate::model::cell::Slot;
use crate::model::{Instance, Model};

/// The same object in the two models, or one that only one of them has.
pub(super) type Match = [Option<NodeId>; 2];

/// The instances that have each GlobalId.
pub(super) struct GlobalIds<'a> {
    models: [&'a Model; 2],
    /// None if the ids are ignored. A GlobalId that either model has twice has no entry, since it names nothing.
    holders: Option<HashMap<&'a str, [Option<Slot>; 2]>>,
}

impl<'a> GlobalIds<'a> {
    pub fn ignored(models: [&'a Model; 2]) -> Self {
        Self { models, holders: None }
    }

    pub fn of(models: [&'a Model; 2], budget: &Budget) -> Result<Self> {
        let mut holders: HashMap<&str, [Option<Slot>; 2]> = HashMap::new();
        let mut repeated = Vec::new();
        for (side, model) in models.into_iter().enumerate() {
            for instance in model.by_type("IfcRoot") {
                let Some(global_id) = instance.global_id() else { continue };
                budget.work(4)?;
                let slots = holders.entry(global_id).or_default();
                if *slots == [None; 2] {
                    budget.spend(table_bytes::<(&str, [Option<Slot>; 2])>(1))?;
                }
                if slots[side].replace(instance.slot()).is_some() {
                    repeated.push(global_id);
                }
            }
        }
        for global_id in repeated {
            holders.remove(global_id);
        }
        Ok(Self { models, holders: Some(holders) })
    }

    pub fn are_ignored(&self) -> bool {
        self.holders.is_none()
    }

    fn holders(&self, instance: Instance<'_>) -> Option<[Option<Slot>; 2]> {
        self.holders.as_ref()?.get(instance.global_id()?).copied()
    }

    /// The instances of one model that have an identity. A property set that no GlobalId names is just its content.
    pub fn objects(&self, side: usize) -> Vec<Slot> {
        let is_object = |instance: &Instance<'_>| {
            self.are_ignored() || self.holders(*instance).is_some() || !instance.is_a("IfcPropertyDefinition")
        };
        self.models[side].by_type("IfcRoot").filter(is_object).map(Instance::slot).collect()
    }
}

/// Those of the first model in its order, then those that only the second has.
pub(super) fn matches(
    graph: &Graph<'_>,
    objects: [&[Slot]; 2],
    ids: &GlobalIds<'_>,
    tolerance: f64,
) -> Result<Vec<Match>> {
    let object_count = objects[0].len() + objects[1].len();
    // Its slot, its node, its match, and its place in the order of the report.
    graph.budget.spend(object_count * (2 * size_of::<Slot>() + size_of::<Match>() + size_of::<&Match>()))?;
    let _held = graph.hold(table_bytes::<(NodeId, NodeId)>(object_count))?;
    let objects = [0, 1].map(|side| objects[side].iter().map(|&slot| graph.node(side, slot)).collect::<Vec<_>>());
    let (guess, certainty) = paired(graph, &objects, ids, tolerance)?;
    let has_other_ways = tolerance > 0.0 || ids.are_ignored();
    if certainty == Certainty::Sure || !has_other_ways {
        return Ok(guess);
    }
    let _held = graph.hold(object_count * size_of::<Match>())?;
    let mut best = Rated::of(graph, guess, tolerance)?;
    // A tolerance hides what tells objects apart, but what is equal without one is equal with it.
    if best.changed_count > 0 && tolerance > 0.0 {
        let (exact, _) = paired(graph, &objects, ids, 0.0)?;
        best = best.or_better(Rated::of(graph, exact, tolerance)?);
    }
    // GlobalIds that need not be the same may be so still, and then they tell what only a search could.
    if best.changed_count > 0 && ids.are_ignored() {
        let partners = by_global_id(graph, &objects[0], &GlobalIds::of(ids.models, graph.budget)?)?;
        if partners.len() == object_count {
            best = best.or_better(Rated::of(graph, listed(&objects, &partners), tolerance)?);
        }
    }
    Ok(best.matches)
}

fn paired(
    graph: &Graph<'_>,
    objects: &[Vec<NodeId>; 2],
    ids: &GlobalIds<'_>,
    tolerance: f64,
) -> Result<(Vec<Match>, Certainty)> {
    let mut partners = by_global_id(graph, &objects[0], ids)?;
    let certainty = by_context::pair_the_rest(graph, objects, ids, tolerance, &mut partners)?;
    Ok((listed(objects, &partners), certainty))
}

/// `objects` are those of the first model.
fn by_global_id(graph: &Graph<'_>, objects: &[NodeId], ids: &GlobalIds<'_>) -> Result<Partners> {
    let mut partners = Partners::default();
    for &object in objects {
        graph.budget.work(4)?;
        if let Some([_, Some(slot)]) = ids.holders(graph.instance(object)) {
            partners.extend([(object, graph.node(1, slot)), (graph.node(1, slot), object)]);
        }
    }
    Ok(partners)
}

fn listed(objects: &[Vec<NodeId>; 2], partners: &Partners) -> Vec<Match> {
    let first = objects[0].iter().map(|object| [Some(*object), partners.get(object).copied()]);
    let new = objects[1].iter().filter(|object| !partners.contains_key(object)).map(|object| [None, Some(*object)]);
    first.chain(new).collect()
}

/// One way to pair the objects.
struct Rated {
    matches: Vec<Match>,
    /// How many of them are not the same in both models.
    changed_count: usize,
}

impl Rated {
    fn of(graph: &Graph<'_>, matches: Vec<Match>, tolerance: f64) -> Result<Self> {
        let _held = graph.hold((graph.len() + 2 * matches.len()) * size_of::<u32>())?;
        let keys = keys(graph, &matches);
        let objects: Vec<_> = matches.iter().flatten().flatten().copied().collect();
        let mut judge = Judge::new(graph, &keys, &objects, tolerance)?;
        let mut changed_count = 0;
        for nodes in &matches {
            let is_same = match *nodes {
                [Some(ours), Some(theirs)] => judge.is_same([ours, theirs].map(Item::Node))?,
                _ => false,
            };
            changed_count += usize::from(!is_same);
        }
        Ok(Self { matches, changed_count })
    }

    fn or_better(self, other: Self) -> Self {
        if other.changed_count < self.changed_count { other } else { self }
    }
}

/// For each node that is an object, the position of its match.
pub(super) fn keys(graph: &Graph<'_>, matches: &[Match]) -> Vec<u32> {
    let mut keys = vec![0; graph.len()];
    for (key, nodes) in (0..).zip(matches) {
        nodes.iter().flatten().for_each(|node| keys[node.index()] = key);
    }
    keys
}
