//! The rows of a nested list, where other attributes imply them.

use super::Instance;
use super::cell::{Cell, push_list};
use crate::schema::definition::Attribute;

/// The length of each row of a list that has been read as a run of items, if the instance tells them.
pub(crate) fn implied_lengths(instance: Instance<'_>, attribute: &Attribute, items: usize) -> Option<Vec<usize>> {
    let list =
        |holder: Instance<'_>, name| Some(holder.get(name)?.as_list()?.map(|item| item.as_i64()).collect::<Vec<_>>());
    let lengths = match attribute.name {
        // A B-spline has as many control points as knots, less its degree and one.
        "ControlPointsList" | "WeightsData" => {
            let mut multiplicities = list(instance, "VMultiplicities")?.into_iter();
            let knots = multiplicities.try_fold(0i64, |sum, multiplicity| sum.checked_add(multiplicity?))?;
            let width = usize::try_from(knots.checked_sub(instance.get("VDegree")?.as_i64()?)?).ok()?.checked_sub(1)?;
            vec![width; items.checked_div(width)?]
        }
        "Locations" => {
            let rows = list(instance, "Values")?.len();
            vec![items.checked_div(rows)?; rows]
        }
        "InnerTexCoordIndices" => {
            let loops = instance.follow("TexCoordsOf")?.get("InnerCoordIndices")?.as_list()?;
            loops.take(items + 1).map(|row| Some(row.as_list()?.take(items + 1).count())).collect::<Option<_>>()?
        }
        _ => return None,
    };
    (items > 0 && lengths.iter().sum::<usize>() == items).then_some(lengths)
}

/// A list of rows with these lengths. Each item is one cell.
pub(crate) fn in_rows(mut items: &[Cell], lengths: &[usize]) -> Vec<Cell> {
    let mut cells = Vec::new();
    push_list(&mut cells, |cells| {
        for row in lengths.iter().filter_map(|&length| items.split_off(..length)) {
            push_list(cells, |cells| cells.extend_from_slice(row));
        }
    });
    cells
}
