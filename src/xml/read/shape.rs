//! Gives the items of a closed holder the order and the nesting that its type asks for.

use super::Reader;
use super::holder::{Holder, Kind, Member};
use crate::limits::VALUE_DEPTH;
use crate::model::cell::{Cell, close_list, push_list, span};
use crate::schema::definition::Form;
use crate::warning::WarningKind;

/// The `pos` of an item: `pos="i"`, or `pos="i j"` in a nested list.
#[derive(Clone, Copy)]
pub(super) struct ItemPosition {
    index: (i64, Option<i64>),
    /// Where the item starts among the cells.
    start: usize,
}

impl ItemPosition {
    #[inline]
    pub fn parse(text: &str, start: usize) -> Option<Self> {
        let mut numbers = text.split_ascii_whitespace().map(|number| number.parse().ok());
        Some(Self { index: (numbers.next()??, numbers.next().flatten()), start })
    }
}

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
        if holder.kind == Kind::Item {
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
        if has_rows || !positions.is_sorted_by_key(|position| position.index) {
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
            for row in items.chunk_by(|(a, _), (b, _)| !has_rows || a.0 == b.0) {
                let push_items = |cells: &mut Vec<Cell>| row.iter().for_each(|(_, item)| cells.extend_from_slice(item));
                if has_rows { push_list(&mut state.cells, push_items) } else { push_items(&mut state.cells) }
            }
        }
        state.positions.truncate(holder.first_position);
    }

    /// Cuts a flat list into rows, by `arraySize` or by the width that the schema fixes.
    pub(super) fn make_rows(&mut self, holder: &Holder) {
        let items = self.cells.split_off(holder.start + 1);
        let (count, inner) = (self.builder.pool().nodes(&items).count(), holder.levels[1].bounds);
        let stated = holder.size.filter(|&(rows, width)| u64::from(rows) * u64::from(width) == count as u64);
        let is_attribute =
            matches!(holder.member, Some(Member::Explicit(attribute)) if attribute.form == Form::Attribute);
        let width = match stated.map(|(_, width)| width as usize).or(inner.fixed()) {
            Some(width) => width,
            // An XML attribute has no way to show rows.
            None if is_attribute || count <= 1 => count,
            None => {
                let width = if inner.admit(count) { count } else { inner.min as usize };
                self.warn_of(holder, WarningKind::Repaired, || {
                    format!("no arraySize fits the {count} items; read as rows of {width}")
                });
                width
            }
        }
        .max(1);
        if count % width != 0 {
            self.warn_of(holder, WarningKind::Repaired, || {
                format!("{count} items do not fill rows of {width}; the last row is short")
            });
        }
        let (cells, mut rest) = (&mut self.state.cells, &items[..]);
        let are_scalars = count == items.len();
        while !rest.is_empty() {
            let next = |length: usize| length + if length < rest.len() { span(&rest[length..]) } else { 0 };
            let length = if are_scalars {
                width.min(rest.len())
            } else {
                (0..width.min(count)).fold(0, |length, _| next(length))
            };
            cells.push(Cell::list(length));
            rest[..length].iter().for_each(|&cell| cells.push(cell));
            rest = &rest[length..];
        }
        close_list(cells, holder.start);
    }
}
