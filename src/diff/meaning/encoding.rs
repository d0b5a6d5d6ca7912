//! Writes content as bytes that are equal only for equal content, whatever the release or the order of sets.
//!
//! A value that the budget has no room for is left out, so the bytes count only if the budget has refused nothing.

use std::ops::Range;

use super::graph::{Graph, NodeId, Value};
use crate::model::cell::View;

/// Room is not asked for a list of fewer cells, or a text of fewer bytes.
const LONG_LIST: usize = 64;
const LONG_TEXT: usize = 4096;
/// A tag and a number.
const CELL_BYTES: usize = 9;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::diff) enum Reals {
    Kept,
    /// What is left is the *shape*.
    Erased,
}

/// What the next bytes are.
#[repr(u8)]
enum Tag {
    Unset,
    Logical,
    Integer,
    Real,
    Text,
    Binary,
    Item,
    Object,
    Instance,
    Typed,
    List,
    End,
    Attribute,
    Attachment,
}

pub(in crate::diff) struct Encoder<'g, 'a, F> {
    pub graph: &'g Graph<'a>,
    pub reals: Reals,
    /// What a reference to a node is written as.
    pub number: F,
}

impl<'a, F: Fn(NodeId) -> u32> Encoder<'_, 'a, F> {
    pub fn node(&self, node: NodeId, out: &mut Vec<u8>) {
        let names = self.graph.names(self.graph.side_of(node));
        let entity = usize::from(self.graph.instance(node).entity_id().0);
        let subject = self.graph.subject(node).map_or(u16::MAX, |subject| names.attributes[entity][subject.index]);
        out.extend(names.entities[entity].to_le_bytes());
        out.extend(subject.to_le_bytes());
        for (attribute, value) in self.graph.values(node) {
            out.push(Tag::Attribute as u8);
            out.extend(names.attributes[entity][attribute.index].to_le_bytes());
            self.value(value, out);
        }
        let attachments =
            self.graph.attachments(node).map(|found| ((self.number)(found), self.graph.is_used_attachment(found)));
        let mut attachments: Vec<_> = attachments.collect();
        attachments.sort_unstable();
        attachments.dedup_by(|later, first| later == first && first.1);
        for (number, _) in attachments {
            out.push(Tag::Attachment as u8);
            out.extend(number.to_le_bytes());
        }
    }

    #[inline]
    pub fn value(&self, value: Value<'a>, out: &mut Vec<u8>) {
        match value.node.view() {
            View::Real(_) if self.reals == Reals::Erased => out.push(Tag::Real as u8),
            // Adding zero makes the two zeros one.
            View::Real(number) => tagged(Tag::Real, (number + 0.0).to_le_bytes(), out),
            View::Integer(number) => tagged(Tag::Integer, number.to_le_bytes(), out),
            View::Reference(slot) => {
                let target = self.graph.node(value.side, slot);
                let tag = if self.graph.is_object(target) { Tag::Object } else { Tag::Instance };
                tagged(tag, (self.number)(target).to_le_bytes(), out);
            }
            View::Null | View::Derived => out.push(Tag::Unset as u8),
            View::Logical(value) => tagged(Tag::Logical, [value.map_or(2, u8::from)], out),
            View::Text(content) | View::Binary(content)
                if content.len() >= LONG_TEXT && !self.has_room(content.len()) => {}
            View::Text(content) => text(Tag::Text, content, out),
            View::Binary(digits) => text(Tag::Binary, digits, out),
            View::Item(item) => text(Tag::Item, self.graph.model(value.side).schema().item(item).upper, out),
            View::UnknownItem(name) => text(Tag::Item, name, out),
            View::List(_) => self.list(value, out),
            View::Typed(..) | View::UnknownTyped(..) => self.typed(value, out),
        }
    }

    fn typed(&self, value: Value<'a>, out: &mut Vec<u8>) {
        if let Some((name, inner)) = self.graph.untyped(value) {
            text(Tag::Typed, name, out);
            self.value(inner, out);
        }
    }

    fn has_room(&self, bytes: usize) -> bool {
        self.graph.budget.check_room(bytes).is_ok()
    }

    fn has_room_for_list(&self, list: Value<'a>) -> bool {
        let cells = list.node.cells.len();
        let bytes = CELL_BYTES * cells + list.text_bytes();
        // A set is written twice, and sorted in between.
        self.has_room(if list.is_ordered() { bytes } else { 2 * bytes + cells * size_of::<Range<usize>>() })
    }

    fn list(&self, list: Value<'a>, out: &mut Vec<u8>) {
        if list.node.cells.len() >= LONG_LIST && !self.has_room_for_list(list) {
            return;
        }
        out.push(Tag::List as u8);
        if list.is_ordered() || list.node.cells.len() <= 2 {
            list.items().for_each(|item| self.value(item, out));
        } else {
            let mut bytes = Vec::new();
            let encode = |item| {
                let start = bytes.len();
                self.value(item, &mut bytes);
                start..bytes.len()
            };
            let mut ranges: Vec<_> = list.items().map(encode).collect();
            ranges.sort_unstable_by_key(|range| &bytes[range.clone()]);
            ranges.into_iter().for_each(|range| out.extend_from_slice(&bytes[range]));
        }
        out.push(Tag::End as u8);
    }
}

/// As a reference to an instance of that class is written.
pub(super) fn encode_class(class: u32, out: &mut Vec<u8>) {
    tagged(Tag::Instance, class.to_le_bytes(), out);
}

#[inline]
fn tagged<const N: usize>(tag: Tag, bytes: [u8; N], out: &mut Vec<u8>) {
    out.push(tag as u8);
    out.extend_from_slice(&bytes);
}

/// UTF-8 never has the byte that ends it.
fn text(tag: Tag, text: &str, out: &mut Vec<u8>) {
    out.push(tag as u8);
    out.extend_from_slice(text.as_bytes());
    out.push(0xFF);
}
