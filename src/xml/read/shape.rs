//! Gives the items of a closed holder the order and the nesting that its type asks for.

use super::Reader;
use super::holder::{Holder, Kind, Member};
use super::item_position::ItemPosition;
use super::resolve::Unshaped;
use crate::limits::VALUE_DEPTH;
use crate::model::cell::{Cell, Slot, close_list, push_list, span};
use crate::text::counted;
use crate::warning::WarningKind;

impl Reader<'_> {
    /// The holder's first cell is free for a list head, and its items follow.
    #[inline]
    pub(super) fn shape_items(&mut self, holder: &Holder) {
        if self.positions.len() > holder.first_position {
            self.order_items(holder);
        }
        let (cells, start) = (&mut self.state.cells, holder.start);
        let is_single = cells.len() > start + 1 && start + 1 + span(&cells[start + 1..]) == cells.len();
        let depth = cells[start + 1..].iter().take(VALUE_DEPTH).take_while(|cell| cell.is_list()).count();
        if matches!(holder.kind, Kind::Item | Kind::Unknown) {
            // Among plain values a level around several of them is a row; among instances it says nothing.
            if is_single || depth > 0 || holder.leaf.may_be_instance() {
                cells.remove(start);
            } else {
                close_list(cells, start);
            }
        } else if is_single && depth >= holder.levels.len() {
            cells.remove(start);
        } else if cells.len() > start + 1 || !holder.levels.is_empty() {
            close_list(cells, start);
            if holder.levels.len() > 1 && depth == 0 {
                self.make_rows(holder);
            }
        }
    }

    fn order_items(&mut self, holder: &Holder) {
        let state = &mut *self.state;
        let positions = &state.positions[holder.first_position..];
        let has_rows = holder.levels.len() > 1 && positions.iter().all(|position| position.index.1.is_some());
        let skips = |pair: &[ItemPosition]| pair[1].index.0.saturating_sub(pair[0].index.0) > 1;
        let may_have_gaps = positions.windows(2).any(skips);
        let mut missing = 0;
        if has_rows || may_have_gaps || !positions.is_sorted_by_key(|position| position.index) {
            // An item without `pos` stays behind the one before it.
            let base = positions[0].start;
            let old = state.cells.split_off(base);
            let ends = positions[1..].iter().map(|position| position.start - base).chain([old.len()]);
            let mut items: Vec<_> = positions
                .iter()
                .zip(ends)
                .map(|(position, end)| (position.index, &old[position.start - base..end]))
                .collect();
            items.sort_by_key(|(index, _)| *index);
            if has_rows {
                for row in items.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
                    push_list(&mut state.cells, |cells| row.iter().for_each(|(_, item)| cells.extend_from_slice(item)));
                }
            } else {
                let keeps_gaps = holder.levels.len() == 1 && holder.has_positions();
                let mut next = items[0].0.0;
                let gap_before = |&((index, _), item): &((i64, Option<i64>), &[Cell])| {
                    let gap = if keeps_gaps { usize::try_from(index.saturating_sub(next)).unwrap_or(0) } else { 0 };
                    next = index.saturating_add(state.builder.pool().nodes(item).count().max(1) as i64);
                    gap
                };
                let gaps: Vec<usize> = items.iter().map(gap_before).collect();
                missing = gaps.iter().copied().fold(0, usize::saturating_add);
                for (gap, (_, item)) in gaps.into_iter().zip(&items) {
                    // No number in the input may size an allocation.
                    if missing <= items.len() {
                        state.cells.extend(std::iter::repeat_n(Cell::NULL, gap));
                    }
                    state.cells.extend_from_slice(item);
                }
            }
        }
        let is_filled = missing <= positions.len();
        state.positions.truncate(holder.first_position);
        if missing > 0 {
            let (kind, done) = match is_filled {
                true => (WarningKind::Repaired, "unset items keep their places"),
                false => (WarningKind::LeftOut, "the gaps were left out, and the later items moved up"),
            };
            self.warn_of(holder, kind, || format!("pos skips {}; {done}", counted(missing, "position")));
        }
    }

    /// Cuts a flat list into rows, by `arraySize` or by the width that the schema fixes. Without either it
    /// is one row, until the rest of its instance has been read.
    pub(super) fn make_rows(&mut self, holder: &Holder) {
        let items = &self.cells[holder.start + 1..];
        let are_scalars = items.iter().fold(true, |all, cell| all & cell.is_scalar());
        let count = if are_scalars { items.len() } else { self.builder.model().pool().nodes(items).count() };
        let inner = holder.levels[1].bounds;
        let stated = holder.size.filter(|&(rows, width)| u64::from(rows) * u64::from(width) == count as u64);
        let width = match stated.map(|(_, width)| width as usize).or(inner.fixed()) {
            Some(width) => width,
            None => {
                let place = self.place_of(holder);
                if let (Some(slot), Some(Member::Explicit(attribute))) = (place.slot, holder.member) {
                    self.unresolved.unshaped.push(Unshaped { slot: Slot(slot), attribute, line: place.line });
                }
                count
            }
        }
        .max(1);
        if count % width != 0 {
            self.warn_of(holder, WarningKind::Repaired, || {
                format!("{count} items do not fill rows of {width}; the last row is short")
            });
        }
        let state = &mut *self.state;
        if are_scalars {
            insert_row_heads(&mut state.cells, holder.start + 1, width);
        } else {
            let items = state.cells.split_off(holder.start + 1);
            let items: Vec<_> = state.builder.model().pool().nodes(&items).collect();
            for row in items.chunks(width) {
                push_list(&mut state.cells, |cells| cells.extend(row.iter().flat_map(|item| item.cells)));
            }
        }
        close_list(&mut state.cells, holder.start);
    }
}

/// Makes rows of the scalars from `start` on, in place. It works from the end, so that each moves just once.
fn insert_row_heads(cells: &mut Vec<Cell>, start: usize, width: usize) {
    let count = cells.len() - start;
    let rows = count.div_ceil(width);
    cells.resize(cells.len() + rows, Cell::NULL);
    let cells = &mut cells[start..];
    for row in (0..rows).rev() {
        let first = row * width;
        let length = width.min(count - first);
        for item in (first..first + length).rev() {
            cells[item + row + 1] = cells[item];
        }
        cells[first + row] = Cell::list(length);
    }
}
