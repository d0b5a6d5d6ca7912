//! Finds where a record lacks values, or has too many, if that is not at its end.

use crate::model::cell::{Cell, Node, Pool, View};
use crate::schema::definition::{Aggregate, Entity, Field, Leaf, Schema};

/// A record that is off by more is of another entity or release, and nothing can be told from its types.
const MOST: usize = 3;

/// The first position from which the values are shifted, and the values with that made good.
///
/// It is None if the values fit their attributes as they stand, or fit nowhere. Of several places, the last is taken,
/// since that moves the fewest values.
pub(super) fn realigned(schema: &Schema, entity: &Entity, pool: &Pool, cells: &[Cell]) -> Option<(usize, Vec<Cell>)> {
    let values: Vec<Node<'_>> = pool.nodes(cells).take(entity.fields.len() + MOST + 1).collect();
    let gap = values.len().abs_diff(entity.fields.len());
    let fit =
        |values: &[Node<'_>]| entity.fields.iter().zip(values).all(|(field, &value)| fits_field(schema, field, value));
    if gap > MOST || fit(&values) {
        return None;
    }
    let unset = pool.node(&[Cell::NULL]);
    (0..values.len().min(entity.fields.len())).rev().find_map(|at| {
        let mut shifted = values.clone();
        if values.len() < entity.fields.len() {
            shifted.splice(at..at, std::iter::repeat_n(unset, gap));
        } else if shifted.drain(at..at + gap).any(|value| value.is_set() || value.cells[0].as_pending().is_some()) {
            return None;
        }
        fit(&shifted).then(|| (at, shifted.iter().flat_map(|value| value.cells).copied().collect()))
    })
}

fn fits_field(schema: &Schema, field: &Field, value: Node<'_>) -> bool {
    match value.cells[0] {
        Cell::NULL => true,
        Cell::DERIVED => field.is_derived,
        _ => !field.is_derived && fits(schema, value, field.attribute.shape.levels, field.attribute.shape.leaf),
    }
}

/// By the kind of value alone, since what a reference points at may not have been read yet.
fn fits(schema: &Schema, value: Node<'_>, levels: &[Aggregate], leaf: Leaf) -> bool {
    match (value.view(), levels, leaf) {
        (View::List(mut items), [_, inner @ ..], _) => items.next().is_none_or(|item| fits(schema, item, inner, leaf)),
        (_, [_, ..], _) => false,
        (View::Null | View::Reference(_), ..) => leaf.may_be_instance(),
        (View::Item(item), _, Leaf::Enumeration(id)) => schema.ty(id).items.contains(&item),
        (View::Integer(_) | View::Real(_), _, Leaf::Integer | Leaf::Real)
        | (View::Text(_), _, Leaf::Text(_))
        | (View::Binary(_), _, Leaf::Binary)
        | (View::Logical(_), _, Leaf::Boolean | Leaf::Logical)
        | (View::UnknownItem(_), _, Leaf::Enumeration(_))
        | (View::Typed(..) | View::UnknownTyped(..), _, Leaf::Select(_)) => true,
        _ => false,
    }
}
