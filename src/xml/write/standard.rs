//! The standard value of an attribute: the nearest one that the XSD can carry and that reads back as itself.
//!
//! Where it differs from the exact value, a processing instruction carries that.

use std::borrow::Cow;

use super::carriers::Carriers;
use crate::model::cell::{Cell, Node, Pool, View, push_list};
use crate::model::conform::misfit_at;
use crate::model::{Binary, Instance, Model, rows};
use crate::schema::definition::{Aggregate, Attribute, Form, Leaf, Width};
use crate::text::any_byte;

const NO_ROWS: &str = "the XSD flattens the list and cannot say where these rows end";

pub(super) struct Standard {
    pub attribute: &'static Attribute,
    /// Why it differs from the exact value.
    pub reason: &'static str,
    pool: Pool,
    cells: Vec<Cell>,
}

impl Standard {
    /// None if the exact value is standard.
    #[inline]
    pub fn of(
        instance: Instance<'_>,
        attribute: &'static Attribute,
        value: Node<'_>,
        carriers: &Carriers,
    ) -> Option<Self> {
        if !value.is_set() {
            let needs_list = attribute.is_required_in_xml && attribute.xml_items().admit(0);
            let reason = "the XSD allows the list to be empty but not to be absent";
            return needs_list.then(|| Self { attribute, reason, pool: Pool::default(), cells: vec![Cell::list(0)] });
        }
        if attribute.form == Form::Dropped {
            return carriers.shortfall(instance.slot(), attribute).map(|(cells, reason)| Self {
                attribute,
                reason,
                pool: Pool::default(),
                cells,
            });
        }
        if !instance.has_misfit() && is_surely_standard(attribute, value) {
            return None;
        }
        let mut nearest =
            Nearest { model: instance.model(), attribute, reason: "", pool: Pool::default(), is_cut: false };
        let cells = nearest.whole(value);
        let Nearest { mut reason, pool, .. } = nearest;
        if pool.node(&cells).same(value) {
            // A reader would cut this one row into those that the instance implies.
            let is_one_row = attribute.form == Form::Attribute && attribute.shape.levels.len() > 1 && cells.len() > 2;
            rows::implied_lengths(instance, attribute, cells.len().saturating_sub(2))
                .filter(|rows| is_one_row && rows.len() > 1)?;
            reason = NO_ROWS;
        }
        Some(Self { attribute, reason, pool, cells })
    }

    pub fn node(&self) -> Node<'_> {
        self.pool.node(&self.cells)
    }
}

/// A quick look at a value of the right type, which settles nearly all of them.
#[inline]
fn is_surely_standard(attribute: &Attribute, value: Node<'_>) -> bool {
    let levels = attribute.shape.levels;
    match attribute.shape.leaf {
        _ if value.cells == [Cell::list(0)] => false,
        Leaf::Binary => false,
        Leaf::Text(_) if !levels.is_empty() => false,
        Leaf::Text(_) | Leaf::Select(_) => value.cells.chunks_exact(1).all(|cell| match value.pool.node(cell).view() {
            // 0xEF starts U+FFFE and U+FFFF.
            View::Text(text) => text.len() <= 255 && !any_byte(text, |byte| (byte < b' ') | (byte == 0xEF)),
            View::Binary(_) => false,
            _ => true,
        }),
        _ if levels.len() < 2 => true,
        _ => levels[1].bounds.fixed().is_some_and(|width| value.has_rows_of(width)),
    }
}

/// Replaces what XML 1.0 cannot hold.
pub(super) fn xml_characters(text: &str) -> Cow<'_, str> {
    let is_illegal = |c| matches!(c, '\0'..='\x08' | '\x0B' | '\x0C' | '\x0E'..='\x1F' | '\u{FFFE}' | '\u{FFFF}');
    if text.contains(is_illegal) { text.replace(is_illegal, "\u{FFFD}").into() } else { text.into() }
}

struct Nearest<'a> {
    model: &'a Model,
    attribute: &'static Attribute,
    reason: &'static str,
    pool: Pool,
    /// An item had to be left out, so those after it are too.
    is_cut: bool,
}

impl Nearest<'_> {
    fn whole(&mut self, value: Node<'_>) -> Vec<Cell> {
        let (shape, mut cells) = (&self.attribute.shape, Vec::new());
        self.value(value, shape.levels, shape.leaf, &mut cells);
        match shape.levels {
            _ if cells.is_empty() => vec![Cell::NULL],
            [_, inner] if self.attribute.form != Form::Rows => {
                let rows = self.rectangular(&cells, inner);
                self.unless_empty(rows)
            }
            _ => self.unless_empty(cells),
        }
    }

    fn unless_empty(&mut self, cells: Vec<Cell>) -> Vec<Cell> {
        let attribute = self.attribute;
        let cannot_be_empty =
            attribute.is_unset_when_empty() || !attribute.is_required_in_xml && !attribute.xml_items().admit(0);
        if cells != [Cell::list(0)] || !cannot_be_empty {
            return cells;
        }
        self.reason = "the list needs an item, so an empty one can only be written as absent";
        vec![Cell::NULL]
    }

    /// Appends an item of a list. One of the wrong type moves no other, where their positions have a meaning.
    fn item(&mut self, item: Node<'_>, levels: &[Aggregate], leaf: Leaf, out: &mut Vec<Cell>) {
        let before = out.len();
        if !self.is_cut {
            self.value(item, levels, leaf, out);
        }
        if out.len() > before || self.is_cut || !self.attribute.has_positions() {
            return;
        }
        if levels.is_empty() && self.attribute.shape.leaf == Leaf::Real {
            // It is written as NaN.
            out.push(Cell::NULL);
        } else {
            self.is_cut = true;
            self.reason = "an item is unset or of the wrong type, so the list was cut before it";
        }
    }

    /// Appends nothing for a value of the wrong type.
    fn value(&mut self, value: Node<'_>, levels: &[Aggregate], leaf: Leaf, out: &mut Vec<Cell>) {
        let is_word = self.attribute.form == Form::Attribute && !self.attribute.shape.levels.is_empty();
        match (value.view(), levels, leaf) {
            (View::List(items), [_, inner @ ..], _) => {
                push_list(out, |out| items.for_each(|item| self.item(item, inner, leaf, out)))
            }
            (View::Typed(ty, inner), [], Leaf::Select(select))
                if self.model.schema().ty(select).types.contains(&ty) =>
            {
                let (shape, head) = (&self.model.schema().ty(ty).shape, out.len());
                out.push(value.cells[0]);
                self.value(inner, shape.levels, shape.leaf, out);
                let has_closed_up =
                    shape.levels.first().is_some_and(|level| level.is_ordered) && out.len() - head != value.cells.len();
                if out.len() == head + 1 || has_closed_up {
                    out.truncate(head);
                }
            }
            (View::Text(text), [], Leaf::Text(width)) => self.text(text, width, is_word, out),
            (View::Binary(digits), [], Leaf::Binary) => {
                let exact = Binary::from_checked(digits);
                let bytes = exact.to_bytes();
                let padding = if is_word { 0 } else { bytes.len() * 8 - exact.bit_len() };
                self.reason = "hexBinary cannot say exactly these bits";
                if !(is_word && bytes.is_empty()) {
                    out.push(self.pool.binary(Binary::from_padded(&bytes, padding).digits()));
                }
            }
            _ if misfit_at(self.model, value, levels, leaf).is_none() => value.copy_to(&mut self.pool, out),
            _ => self.reason = "the value is not of the attribute's type",
        }
    }

    fn text(&mut self, text: &str, width: Width, is_word: bool, out: &mut Vec<Cell>) {
        let text = xml_characters(text);
        if let Cow::Owned(_) = text {
            self.reason = "XML 1.0 cannot hold one of its characters";
        }
        let parts = if is_word { text.split_ascii_whitespace().collect() } else { vec![&*text] };
        if parts != [&*text] {
            self.reason = "the XSD separates the items by spaces, and one is empty or holds a space";
        }
        for mut part in parts {
            if let Width::AtMost(most) = width
                && let Some((end, _)) = part.char_indices().nth(most.into())
            {
                (part, self.reason) = (&part[..end], "the string is longer than the XSD allows");
            }
            out.push(self.pool.text(part));
        }
    }

    /// The rows that a reader makes of the flattened items.
    fn rectangular(&mut self, rows: &[Cell], inner: &Aggregate) -> Vec<Cell> {
        let items: Vec<Cell> = rows.iter().copied().filter(|cell| !cell.is_list()).collect();
        let widths = || self.pool.node(rows).items().map(|row| row.cells.len() - 1);
        let common = widths().next().filter(|&first| widths().all(|width| width == first));
        // Only a container has `arraySize`.
        let stated = common.filter(|_| self.attribute.form == Form::Container);
        let width = stated.or(inner.bounds.fixed()).unwrap_or(items.len()).max(1);
        let mut cells = Vec::new();
        push_list(&mut cells, |cells| {
            items.chunks_exact(width).for_each(|row| push_list(cells, |cells| cells.extend(row)))
        });
        if cells != rows {
            self.reason = NO_ROWS;
        }
        cells
    }
}
