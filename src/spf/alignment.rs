//! Finds where a record lacks values, or has too many, if that is not at its end.

use crate::model::cell::{Cell, Node, Pool, push_list};
use crate::model::conform::is_of_kind;
use crate::schema::definition::{Entity, Field, Schema};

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
        |values: &[Node<'_>]| entity.fields.iter().zip(values).all(|(field, &value)| is_of_kind(schema, field, value));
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

/// The position of a list whose items stand among the values without their brackets, and the values with those.
///
/// It is None unless every value then fits. At most one position can do that, since no item is a list or unset.
pub(super) fn gathered(schema: &Schema, entity: &Entity, pool: &Pool, cells: &[Cell]) -> Option<(usize, Vec<Cell>)> {
    let surplus = pool.nodes(cells).count().checked_sub(entity.fields.len())?;
    let item_count = surplus + 1;
    entity.fields.iter().enumerate().find_map(|(at, field)| {
        let [level] = field.attribute.shape.levels else { return None };
        let items = || pool.nodes(cells).skip(at).take(item_count);
        if !level.bounds.admit(item_count) || !items().all(|item| is_item_of(schema, pool, field, item)) {
            return None;
        }
        let start: usize = pool.nodes(cells).take(at).map(|value| value.cells.len()).sum();
        let end = start + items().map(|item| item.cells.len()).sum::<usize>();
        let mut gathered = cells[..start].to_vec();
        push_list(&mut gathered, |list| list.extend_from_slice(&cells[start..end]));
        gathered.extend_from_slice(&cells[end..]);
        let fits =
            entity.fields.iter().zip(pool.nodes(&gathered)).all(|(field, value)| is_of_kind(schema, field, value));
        fits.then_some((at, gathered))
    })
}

fn is_item_of(schema: &Schema, pool: &Pool, field: &Field, value: Node<'_>) -> bool {
    let mut list = Vec::new();
    push_list(&mut list, |list| list.extend_from_slice(value.cells));
    value.cells[0] != Cell::NULL && is_of_kind(schema, field, pool.node(&list))
}
