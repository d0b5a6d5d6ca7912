//! What the lines call instances and values.

use std::cell::OnceCell;
use std::collections::HashMap;

use crate::diff::meaning::{Graph, Item, NodeId};
use crate::literal::print::readable;
use crate::model::Instance;
use crate::text::printable;

type EntityAndName<'a> = (&'a str, &'a str);

pub(super) struct Titles<'g, 'a> {
    graph: &'g Graph<'a>,
    /// How many objects of each model have each entity and name.
    counts: [OnceCell<HashMap<EntityAndName<'a>, usize>>; 2],
}

fn entity_and_name(instance: Instance<'_>) -> Option<EntityAndName<'_>> {
    Some((instance.definition().name, instance.name().filter(|name| !name.is_empty())?))
}

impl<'g, 'a> Titles<'g, 'a> {
    pub fn new(graph: &'g Graph<'a>) -> Self {
        Self { graph, counts: Default::default() }
    }

    /// The entity and the name, with the GlobalId or the number if that is not enough to find the instance.
    pub fn of_node(&self, node: NodeId) -> String {
        let instance = self.graph.instance(node);
        let counts = self.counts[self.graph.side_of(node)].get_or_init(|| {
            let mut counts = HashMap::new();
            for key in instance.model().by_type("IfcRoot").filter_map(entity_and_name) {
                *counts.entry(key).or_default() += 1;
            }
            counts
        });
        match (entity_and_name(instance), instance.global_id().filter(|_| self.graph.is_object(node))) {
            (Some(key), _) if counts.get(&key).is_none_or(|count| *count == 1) => instance.title(),
            (_, Some(global_id)) => format!("{} {}", instance.title(), printable(global_id)),
            (_, None) => format!("{} {}", instance.title(), instance.id()),
        }
    }

    pub fn of_item(&self, item: Item<'a>) -> String {
        match item {
            Item::Node(node) => self.of_node(node),
            Item::Value(value) => match self.graph.target(value) {
                Some(target) => self.of_node(target),
                None => readable(self.graph.model(value.side), value.node),
            },
        }
    }
}
