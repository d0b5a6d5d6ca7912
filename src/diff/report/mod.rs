//! Turns what differs into lines that a person can act on.

mod lists;
mod loose_cycles;
mod pairing;
mod path;
mod titles;
mod unreferenced;
mod walk;

use self::walk::Walk;
use super::Change;
use super::meaning::{Graph, Judge, NodeId};
use super::objects::{self, GlobalIds, Match};
use crate::budget::Budget;
use crate::error::Result;
use crate::model::Model;

pub(super) fn changes(
    models: [&Model; 2],
    ids: &GlobalIds<'_>,
    tolerance: f64,
    budget: &Budget,
) -> Result<Vec<Change>> {
    let objects = [0, 1].map(|side| ids.objects(side));
    let objects = objects.each_ref().map(Vec::as_slice);
    let graph = Graph::new(models, objects, budget)?;
    let matches = objects::matches(&graph, objects, ids, tolerance)?;
    // For each node its key, and its place in `nodes` or later the walk's marks.
    budget.spend(graph.len() * 2 * size_of::<u32>())?;
    let keys = objects::keys(&graph, &matches);
    let nodes: Vec<NodeId> = graph.nodes(0).chain(graph.nodes(1)).collect();
    let judge = Judge::new(&graph, &keys, &nodes, tolerance)?;
    drop(nodes);

    let mut walk = Walk::new(&graph, judge, &matches);
    // What an object and a relationship share is looked for on the object.
    let is_relationship = |nodes: &&Match| nodes[0].is_some_and(|node| graph.instance(node).is_a("IfcRelationship"));
    let (relationships, others): (Vec<&Match>, Vec<&Match>) = matches.iter().partition(is_relationship);
    walk.compare_objects(&others, ids)?;
    walk.compare_objects(&relationships, ids)?;
    walk.compare_unreferenced()?;
    walk.finish()
}
