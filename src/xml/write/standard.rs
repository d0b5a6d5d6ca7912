//! The standard value of an attribute: the nearest one that the XSD can carry and that reads back as itself.
//!
//! Where it differs from the exact value, a processing instruction carries that.

use std::borrow::Cow;

use super::carriers::Carriers;
use super::causes::{Cause, Causes};
use crate::model::cell::{Cell, Node, Pool, View, push_list};
use crate::model::conform::misfit_at;
use crate::model::{Binary, Instance, Model, rows};
use crate::schema::definition::{Aggregate, Attribute, Form, Leaf, Width};
use crate::text::any_byte;

pub(super) struct Standard {
    pub attribute: &'static Attribute,
    /// Why it differs from the exact value.
    pub causes: Causes,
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
        is_importable: bool,
    ) -> Option<Self> {
        let plain = |cells, causes| Self { attribute, causes, pool: Pool::default(), cells };
        if !value.is_set() {
            let needs_list = attribute.is_required_in_xml && attribute.xml_items().admit(0);
            return needs_list.then(|| plain(vec![Cell::list(0)], Cause::AbsentList.into()));
        }
        if attribute.form == Form::Dropped {
            return carriers.shortfall(instance.slot(), attribute).map(|(cells, causes)| plain(cells, causes));
        }
        if !instance.has_misfit() && is_surely_standard(attribute, value) {
            return None;
        }
        let (model, causes, pool) = (instance.model(), Causes::default(), Pool::default());
        let mut nearest = Nearest { model, attribute, causes, pool, is_cut: false };
        let cells = nearest.whole(value, is_importable);
        let Nearest { mut causes, pool, .. } = nearest;
        if pool.node(&cells).same(value) {
            // A reader would cut this one row into those that the instance implies.
            let is_one_row = attribute.form == Form::Attribute && attribute.shape.levels.len() > 1 && cells.len() > 2;
            rows::implied_lengths(instance, attribute, cells.len().saturating_sub(2))
                .filter(|rows| is_one_row && rows.len() > 1)?;
            causes.add(Cause::HiddenRows);
        }
        debug_assert!(!causes.is_empty(), "a value differs from its standard value only for a cause");
        Some(Self { attribute, causes, pool, cells })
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
    causes: Causes,
    pool: Pool,
    /// An item had to be left out, so those after it are too.
    is_cut: bool,
}

impl Nearest<'_> {
    fn whole(&mut self, value: Node<'_>, is_importable: bool) -> Vec<Cell> {
        let (shape, mut cells) = (&self.attribute.shape, Vec::new());
        self.value(value, shape.levels, shape.leaf, &mut cells);
        if cells.is_empty() {
            // This is the whole cause, whatever was found inside.
            self.causes = Cause::WrongType.into();
            return vec![Cell::NULL];
        }
        let cells = match shape.levels {
            [_, inner] if self.attribute.form != Form::Rows => self.rectangular(&cells, inner),
            [_, _] if is_importable => self.without_empty_rows(&cells),
            _ => cells,
        };
        self.unless_empty(cells)
    }

    fn unless_empty(&mut self, cells: Vec<Cell>) -> Vec<Cell> {
        let attribute = self.attribute;
        let cannot_be_empty =
            attribute.is_unset_when_empty() || !attribute.is_required_in_xml && !attribute.xml_items().admit(0);
        if cells != [Cell::list(0)] || !cannot_be_empty {
            return cells;
        }
        // Otherwise it had items, and what took them is the cause.
        if self.causes.is_empty() {
            self.causes.add(Cause::EmptyList);
        }
        vec![Cell::NULL]
    }

    /// Appends an item of a list. One of the wrong type moves no other, where their positions have a meaning.
    fn item(&mut self, item: Node<'_>, levels: &[Aggregate], leaf: Leaf, out: &mut Vec<Cell>) {
        if self.is_cut {
            return;
        }
        let before = out.len();
        let fits = self.value(item, levels, leaf, out);
        if out.len() > before || self.is_cut {
            return;
        }
        if !self.attribute.has_positions() {
            if !fits {
                self.causes.add(Cause::ItemLeftOut);
            }
        } else if levels.is_empty() && self.attribute.shape.leaf == Leaf::Real {
            out.push(Cell::NULL);
            self.causes.add(Cause::ItemAsNan);
        } else {
            self.is_cut = true;
            self.causes.add(if fits { Cause::EmptyBinary } else { Cause::ListCut });
        }
    }

    /// Says whether the value is of the right type, and appends nothing if it is not.
    fn value(&mut self, value: Node<'_>, levels: &[Aggregate], leaf: Leaf, out: &mut Vec<Cell>) -> bool {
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
                    return false;
                }
            }
            (View::Text(text), [], Leaf::Text(width)) => self.text(text, width, is_word, out),
            (View::Binary(digits), [], Leaf::Binary) => {
                let exact = Binary::from_checked(digits);
                let bytes = exact.to_bytes();
                let padding = if is_word { 0 } else { bytes.len() * 8 - exact.bit_len() };
                if is_word && bytes.is_empty() {
                    return true;
                }
                let nearest = Binary::from_padded(&bytes, padding);
                if nearest.digits() != digits {
                    self.causes.add(Cause::InexactBinary);
                }
                out.push(self.pool.binary(nearest.digits()));
            }
            _ if misfit_at(self.model, value, levels, leaf).is_none() => value.copy_to(&mut self.pool, out),
            _ => return false,
        }
        true
    }

    fn text(&mut self, text: &str, width: Width, is_word: bool, out: &mut Vec<Cell>) {
        let words = || text.split([' ', '\t', '\n', '\r']).filter(|word| !word.is_empty());
        let parts = if is_word { words().collect() } else { vec![text] };
        if parts != [text] {
            self.causes.add(Cause::SpaceInItem);
        }
        for mut part in parts {
            if let Width::AtMost(most) = width
                && let Some((end, _)) = part.char_indices().nth(most.into())
            {
                part = &part[..end];
                self.causes.add(Cause::LongString);
            }
            let legal = xml_characters(part);
            if let Cow::Owned(_) = legal {
                self.causes.add(Cause::IllegalCharacter);
            }
            out.push(self.pool.text(&legal));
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
        if cells == rows {
            return cells;
        }
        let has_leftover = !items.len().is_multiple_of(width);
        let lacks_just_last_row = rows[1..].starts_with(&cells[1..]) && widths().count() == items.len() / width + 1;
        // A cut accounts for the row that it falls in.
        if self.is_cut && lacks_just_last_row {
            return cells;
        }
        if !(has_leftover && lacks_just_last_row) {
            self.causes.add(Cause::HiddenRows);
        }
        if has_leftover {
            self.causes.add(Cause::ShortLastRow);
        }
        cells
    }

    /// Where each item says which row it is in, a row without items does not show.
    fn without_empty_rows(&mut self, rows: &[Cell]) -> Vec<Cell> {
        let mut cells = Vec::new();
        push_list(&mut cells, |cells| cells.extend(rows[1..].iter().filter(|&&cell| cell != Cell::list(0))));
        if cells.len() < rows.len() {
            self.causes.add(Cause::EmptyRow);
        }
        cells
    }
}
