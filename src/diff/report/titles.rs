//! What the lines call instances and values.

use std::cell::OnceCell;

use foldhash::HashMap;

use crate::budget::table_bytes;
use crate::diff::meaning::{Graph, Item, NodeId, Value};
use crate::error::Result;
use crate::literal::print::readable;
use crate::model::Instance;
use crate::model::cell::View;
use crate::text::{printable, shortened};

/// One instance may be named in any number of lines, so only this much of its name tells it from others.
const TELLING_BYTES: usize = 1024;
/// A sound GlobalId has 22.
const SHOWN_ID_CHARACTERS: usize = 60;
/// The most that is shown of a text, with its characters spelled out.
const SHOWN_TEXT_BYTES: usize = 4096;
/// So many items of each list are shown.
const SHOWN_ITEMS: usize = 16;

type EntityAndName<'a> = (&'a str, &'a [u8]);
type Counts<'a> = HashMap<EntityAndName<'a>, usize>;

pub(super) struct Titles<'g, 'a> {
    graph: &'g Graph<'a>,
    /// How many objects of each model have each entity and name.
    counts: [OnceCell<Counts<'a>>; 2],
}

fn entity_and_name(instance: Instance<'_>) -> Option<EntityAndName<'_>> {
    let name = instance.name().filter(|name| !name.is_empty())?.as_bytes();
    Some((instance.definition().name, &name[..name.len().min(TELLING_BYTES)]))
}

/// How many plain values are shown of a value. Lists in lists multiply them.
fn shown_count<'a>(graph: &Graph<'a>, value: Value<'a>) -> usize {
    match graph.untyped(value) {
        Some((_, inner)) => shown_count(graph, inner),
        None => value.items().take(SHOWN_ITEMS).map(|item| shown_count(graph, item)).sum::<usize>().max(1),
    }
}

impl<'g, 'a> Titles<'g, 'a> {
    pub fn new(graph: &'g Graph<'a>) -> Self {
        Self { graph, counts: Default::default() }
    }

    fn counts(&self, side: usize) -> Result<&Counts<'a>> {
        if let Some(counts) = self.counts[side].get() {
            return Ok(counts);
        }
        let mut counts = Counts::default();
        for key in self.graph.model(side).by_type("IfcRoot").filter_map(entity_and_name) {
            let count = counts.entry(key).or_default();
            if *count == 0 {
                self.graph.budget.spend(table_bytes::<(EntityAndName<'_>, usize)>(1))?;
            }
            *count += 1;
        }
        Ok(self.counts[side].get_or_init(|| counts))
    }

    /// The entity and the name, with the GlobalId or the number if that is not enough to find the instance.
    pub fn of_node(&self, node: NodeId) -> Result<String> {
        let instance = self.graph.instance(node);
        let counts = self.counts(self.graph.side_of(node))?;
        Ok(match (entity_and_name(instance), instance.global_id().filter(|_| self.graph.is_object(node))) {
            (Some(key), _) if counts.get(&key).is_none_or(|count| *count == 1) => instance.title(),
            (_, Some(global_id)) => {
                format!("{} {}", instance.title(), printable(&shortened(global_id, SHOWN_ID_CHARACTERS)))
            }
            (_, None) => format!("{} {}", instance.title(), instance.id()),
        })
    }

    pub fn of_item(&self, item: Item<'a>) -> Result<String> {
        match item {
            Item::Node(node) => self.of_node(node),
            Item::Value(value) => match self.graph.target(value) {
                Some(target) => self.of_node(target),
                None => self.of_value(value),
            },
        }
    }

    fn of_value(&self, value: Value<'a>) -> Result<String> {
        // A binary is printed whole before it is cut short.
        let is_text = matches!(value.node.view(), View::Text(_));
        let printed_bytes = if is_text { 0 } else { value.text_bytes() };
        self.graph.budget.work(value.node.cells.len() + printed_bytes / 64)?;
        self.graph.budget.check_room(printed_bytes + shown_count(self.graph, value) * SHOWN_TEXT_BYTES)?;
        Ok(readable(self.graph.model(value.side), value.node))
    }
}
