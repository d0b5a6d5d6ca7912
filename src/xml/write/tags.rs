//! Writes tags and their XML attributes, with indentation.

use super::carriers::Carriers;
use super::nesting::Nesting;
use super::{Options, text};
use crate::literal::number::push_integer;
use crate::model::cell::{Node, View};
use crate::model::{Binary, Instance, Model};
use crate::schema::definition::{Aggregate, Entity, EntityId};
use crate::warning::Warnings;
use crate::xml::names::{ElementName, container_kinds, uses_envelope};

/// The `pos` of an item in its container.
#[derive(Clone, Copy)]
pub(super) enum Position {
    None,
    Index(usize),
    RowAndColumn(usize, usize),
}

pub(super) struct Writer<'a> {
    pub model: &'a Model,
    pub carriers: &'a Carriers,
    /// None in the flat layout.
    pub nesting: Option<&'a mut Nesting>,
    pub out: &'a mut Vec<u8>,
    pub warnings: &'a mut Warnings,
    pub is_envelope: bool,
    pub is_importable: bool,
    /// A longer text will be refused, so no more of it is kept. One nested instance may hold all the model.
    pub text_room: usize,
    /// Open elements.
    indent: usize,
    /// Open instances.
    pub depth: usize,
    /// The last start tag still lacks its `>`, so that it can become an empty one.
    is_tag_open: bool,
}

impl<'a> Writer<'a> {
    pub fn new(
        model: &'a Model,
        options: Options,
        carriers: &'a Carriers,
        nesting: Option<&'a mut Nesting>,
        out: &'a mut Vec<u8>,
        warnings: &'a mut Warnings,
    ) -> Self {
        let is_envelope = uses_envelope(model.release());
        Self {
            model,
            carriers,
            nesting,
            out,
            warnings,
            is_envelope,
            is_importable: options.is_importable,
            text_room: usize::MAX,
            indent: 1 + usize::from(is_envelope),
            depth: 0,
            is_tag_open: false,
        }
    }

    pub fn text_element(&mut self, name: ElementName, position: Position, value: Node<'_>) {
        self.start_line();
        self.out.push(b'<');
        self.push_name(name);
        self.position_attribute(position);
        self.end_text_element(name, value);
    }

    /// An attribute's element that says of which type its simple value is.
    pub fn typed_text_element(&mut self, name: ElementName, type_name: &str, value: Node<'_>) {
        self.start_line();
        self.out.push(b'<');
        self.push_name(name);
        self.push(&format!(" xsi:type=\"{type_name}\""));
        self.end_text_element(name, value);
    }

    #[inline]
    fn end_text_element(&mut self, name: ElementName, value: Node<'_>) {
        if let View::Binary(digits) = value.view() {
            let bits = Binary::from_checked(digits).bit_len();
            if !bits.is_multiple_of(8) {
                self.push(&format!(" extraBits=\"{}\"", 8 - bits % 8));
            }
        }
        self.out.push(b'>');
        match value.view() {
            // As plain text, xBIM reads it as false.
            View::Logical(None) if self.is_envelope => self.push("<![CDATA[unknown]]>"),
            _ => text::push_simple(self.out, self.model.schema(), value),
        }
        self.push("</");
        self.push_name(name);
        self.push(">\n");
    }

    pub fn container_attributes(&mut self, item: ElementName, levels: &[Aggregate], rows: usize, width: Option<usize>) {
        self.push(if self.is_envelope { " ex:itemType=\"" } else { " ifc:itemType=\"" });
        self.push_name(if item.prefix.is_empty() { ElementName { prefix: "ifc:", ..item } } else { item });
        self.push(if self.is_envelope { "\" ex:cType=\"" } else { "\" ifc:cType=\"" });
        for (index, kind) in container_kinds(levels).enumerate() {
            self.push(if index > 0 { " " } else { "" });
            self.push(kind);
        }
        self.push(if self.is_envelope { "\" ex:arraySize=\"" } else { "\" ifc:arraySize=\"" });
        push_integer(self.out, rows);
        if let Some(width) = width {
            self.out.push(b' ');
            push_integer(self.out, width);
        }
        self.out.push(b'"');
    }

    #[inline(always)]
    pub fn id_attribute(&mut self, start: &str, instance: Instance<'_>) {
        self.push(start);
        match self.nesting.as_ref().and_then(|nesting| nesting.name(instance)) {
            Some(name) => self.push(name),
            None => {
                self.out.push(b'i');
                push_integer(self.out, instance.id().0);
            }
        }
        self.out.push(b'"');
    }

    #[inline]
    pub fn position_attribute(&mut self, position: Position) {
        let (Position::Index(first) | Position::RowAndColumn(first, _)) = position else { return };
        self.push(" pos=\"");
        push_integer(self.out, first);
        if let Position::RowAndColumn(_, column) = position {
            self.out.push(b' ');
            push_integer(self.out, column);
        }
        self.out.push(b'"');
    }

    #[inline]
    pub fn type_attribute(&mut self, declared: Option<EntityId>, entity: &Entity) {
        // Without a type, an element of an abstract entity would be read as one of its subtypes.
        if Some(entity.id) != declared || entity.is_abstract {
            self.push(" xsi:type=\"");
            self.push(entity.name);
            self.out.push(b'"');
        }
    }

    #[inline]
    pub fn open(&mut self, name: ElementName) {
        self.start_line();
        self.out.push(b'<');
        self.push_name(name);
        (self.indent, self.is_tag_open) = (self.indent + 1, true);
    }

    #[inline]
    pub fn close(&mut self, name: ElementName) {
        self.indent -= 1;
        if std::mem::take(&mut self.is_tag_open) {
            return self.push("/>\n");
        }
        self.start_line();
        self.push("</");
        self.push_name(name);
        self.push(">\n");
    }

    #[inline]
    pub fn start_line(&mut self) {
        if std::mem::take(&mut self.is_tag_open) {
            self.push(">\n");
        }
        if self.out.len() > self.text_room {
            self.out.truncate(self.text_room + 1);
        }
        (0..self.indent).for_each(|_| self.push("  "));
    }

    #[inline(always)]
    pub fn push_name(&mut self, name: ElementName) {
        [name.prefix, name.stem, name.suffix]
            .into_iter()
            .filter(|part| !part.is_empty())
            .for_each(|part| self.push(part));
    }

    #[inline(always)]
    pub fn push(&mut self, text: &str) {
        self.out.extend_from_slice(text.as_bytes());
    }
}
