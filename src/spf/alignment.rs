//! Finds where a record lacks values, or has too many, if that is not at its end.

use crate::model::cell::{Cell, Node, Pool};
use crate::model::conform::is_of_kind;
use crate::schema::definition::{Entity, Schema};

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
