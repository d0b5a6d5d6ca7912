//! Gives a value the level of brackets that it lacks, where there is only one way to.

use super::Builder;
use crate::error::Result;
use crate::model::cell::{Cell, Node, Slot, View, push_list};
use crate::model::conform::{self, Coercions};
use crate::model::{Instance, rows};
use crate::schema::definition::{Attribute, Field};
use crate::text::counted;
use crate::warning::WarningKind;

/// A value with its brackets.
struct Bracketed {
    cells: Vec<Cell>,
    /// What was found, and what it is read as.
    change: String,
}

impl Builder {
    /// Makes a list of a lone item, and rows of a flat list.
    pub(super) fn add_brackets(&mut self, slot: Slot) -> Result<()> {
        let instance = self.model.at(slot);
        let propose = |(field, value): (&'static Field, _)| Some((field.attribute, bracketed(instance, field, value)?));
        let proposals: Vec<_> = instance.fields().filter_map(propose).collect();
        for (attribute, Bracketed { cells, change }) in proposals {
            if !self.would_fit(attribute, cells.clone()) {
                continue;
            }
            self.replace(slot, attribute, cells)?;
            let place = self.place(slot).attribute(attribute.name);
            let message = || format!("expected {}, {change}", self.model.schema.describe(&attribute.shape));
            self.log.warnings.add_about(WarningKind::Repaired, place, "brackets", message);
        }
        Ok(())
    }

    /// Brackets do not help items of another type. One that is unset keeps its place, with or without them.
    fn would_fit(&mut self, attribute: &Attribute, mut cells: Vec<Cell>) -> bool {
        let (model, shape) = (&mut self.model, &attribute.shape);
        conform::coerce(
            model.schema,
            &mut model.pool,
            &mut cells,
            (shape.levels, shape.leaf),
            &mut Coercions::default(),
        );
        conform::misfit(model, model.pool.node(&cells), shape)
            .is_none_or(|misfit| matches!(misfit.value.view(), View::Null))
    }
}

fn bracketed(instance: Instance<'_>, field: &Field, value: Node<'_>) -> Option<Bracketed> {
    if field.is_derived || !value.is_set() {
        return None;
    }
    match (field.attribute.shape.levels, value.cells[0].is_list()) {
        ([level], false) => {
            let mut cells = Vec::new();
            push_list(&mut cells, |cells| cells.extend_from_slice(value.cells));
            let aggregate = if level.is_ordered { "list" } else { "set" };
            Some(Bracketed { cells, change: format!("found an item without brackets; read as a {aggregate} of one") })
        }
        ([_, row], true) => in_rows(instance, field.attribute, value, row.bounds.fixed()),
        _ => None,
    }
}

/// `width` is that of a row, if the schema fixes it.
fn in_rows(instance: Instance<'_>, attribute: &Attribute, list: Node<'_>, width: Option<usize>) -> Option<Bracketed> {
    let items = &list.cells[1..];
    let is_flat = !items.is_empty() && list.items().all(|item| item.cells.len() == 1 && !item.cells[0].is_list());
    if !is_flat {
        return None;
    }
    let lengths = match width {
        Some(width) if items.len().checked_rem(width)? == 0 => vec![width; items.len() / width],
        Some(_) => return None,
        None => rows::implied_lengths(instance, attribute, items.len())?,
    };
    let change =
        format!("found {} without rows; read as {}", counted(items.len(), "item"), counted(lengths.len(), "row"));
    Some(Bracketed { cells: rows::in_rows(items, &lengths), change })
}
