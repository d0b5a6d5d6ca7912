//! Copies a value without the items that do not fit.

use super::Lossy;
use super::stand_ins::takes_links;
use crate::model::Model;
use crate::model::cell::{Cell, Node, View, close_list};
use crate::model::conform::misfit_at;
use crate::schema::definition::{Aggregate, Leaf};

/// An item or a value that cannot be used, and what was done about it.
pub(super) type Dropped<'a> = (Node<'a>, &'static str);

pub(super) struct UsablePart<'a> {
    pub lossy: &'a Lossy,
    pub model: &'a Model,
    pub cells: Vec<Cell>,
    pub dropped: Vec<Dropped<'a>>,
}

impl<'a> UsablePart<'a> {
    /// Says whether the value can be used. If not, the cells have a part of it.
    pub fn push(&mut self, value: Node<'a>, levels: &[Aggregate], leaf: Leaf) -> bool {
        let schema = self.model.schema();
        let fits = match (value.view(), levels, leaf) {
            (View::List(mut items), [level, inner @ ..], _) => {
                let head = self.cells.len();
                self.cells.push(Cell::NULL);
                let is_usable = items.all(|item| self.push_item(item, level, inner, leaf));
                close_list(&mut self.cells, head);
                return is_usable;
            }
            (View::Typed(ty, inner), [], Leaf::Select(select)) if schema.ty(select).types.contains(&ty) => {
                self.cells.push(value.cells[0]);
                return self.push(inner, schema.ty(ty).shape.levels, schema.ty(ty).shape.leaf);
            }
            (View::Reference(slot), [], _) => {
                self.lossy.entity_of(self.model.at(slot)).is_some_and(|entity| schema.admits(leaf, entity.id))
            }
            _ => misfit_at(self.model, value, levels, leaf).is_none(),
        };
        self.cells.extend_from_slice(value.cells);
        fits
    }

    /// Says whether the list can still be used.
    fn push_item(&mut self, item: Node<'a>, list: &Aggregate, inner: &[Aggregate], leaf: Leaf) -> bool {
        let start = self.cells.len();
        if self.push(item, inner, leaf) {
            return true;
        }
        self.cells.truncate(start);
        if !list.is_ordered {
            self.dropped.push((item, "the item was left out"));
        } else if inner.is_empty() && takes_links(self.model.schema(), leaf) {
            self.dropped.push((item, "a nil link keeps its place"));
            self.cells.push(Cell::NULL);
        } else {
            // Closing up would move the later items, whose positions have meaning.
            return false;
        }
        true
    }
}
