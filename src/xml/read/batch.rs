//! A stretch of a document as tokens, which is what passes from the tokenizer to the reader.

use crate::stream::position::Position;

/// Text in a batch: as it stands in the document or, if `start` has its top bit set, decoded.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    pub start: u32,
    pub end: u32,
}

pub(super) const DECODED: u32 = 1 << 31;

/// `at` is the offset in the batch where the markup or text starts.
#[derive(Clone, Copy)]
pub(super) enum Token {
    /// Its attributes follow those of the previous start tag.
    Start {
        at: u32,
        name: Span,
        attributes: u32,
        is_empty: bool,
    },
    End {
        at: u32,
    },
    Text {
        at: u32,
        text: Span,
    },
    /// One of ours.
    Instruction {
        at: u32,
        content: Span,
    },
    /// The document ends here, with elements still open.
    CutShort {
        at: u32,
        cause: Span,
    },
    /// What XML does not allow although its meaning is plain. Only validation asks for these.
    IllFormed {
        at: u32,
        message: Span,
    },
    /// A lapse in well-formedness that was read past.
    Lapse {
        at: u32,
        message: Span,
    },
}

/// What an XML attribute is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// An attribute of the entity.
    Data,
    Id,
    Reference,
    Type,
    Nil,
    Position,
    ArraySize,
    ItemType,
    ContainerType,
    ExtraBits,
    Namespace,
    /// Says nothing about the model.
    Other,
}

impl Role {
    #[inline]
    pub fn of(prefix: &str, name: &str) -> Self {
        match (prefix, name) {
            ("", _) if name.starts_with(|c: char| c.is_ascii_uppercase()) => Role::Data,
            ("xmlns", _) | ("", "xmlns") => Role::Namespace,
            (_, "id") => Role::Id,
            (_, "ref" | "href") => Role::Reference,
            (_, "nil") => Role::Nil,
            ("xml" | "xlink", _) | (_, "path" | "edo" | "schemaLocation" | "noNamespaceSchemaLocation") => Role::Other,
            (_, "type") => Role::Type,
            (_, "pos") => Role::Position,
            (_, "arraySize") => Role::ArraySize,
            (_, "itemType") => Role::ItemType,
            (_, "cType") => Role::ContainerType,
            (_, "extraBits") => Role::ExtraBits,
            _ => Role::Data,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct XmlAttribute {
    /// Without the prefix.
    pub name: Span,
    pub value: Span,
    pub role: Role,
    pub has_prefix: bool,
}

#[derive(Default)]
pub(super) struct Batch {
    pub text: String,
    pub decoded: String,
    pub origin: Position,
    pub tokens: Vec<Token>,
    pub attributes: Vec<XmlAttribute>,
}

impl Batch {
    #[inline]
    pub fn get(&self, span: Span) -> &str {
        let text = if span.start & DECODED == 0 { &self.text } else { &self.decoded };
        &text[(span.start & !DECODED) as usize..span.end as usize]
    }
}

/// A start tag.
#[derive(Clone, Copy)]
pub(super) struct Tag<'a> {
    pub batch: &'a Batch,
    pub at: usize,
    /// Without the prefix.
    pub name: &'a str,
    pub attributes: &'a [XmlAttribute],
    pub is_empty: bool,
}

impl<'a> Tag<'a> {
    #[inline]
    pub fn get(&self, role: Role) -> Option<&'a str> {
        self.attributes.iter().find(|attribute| attribute.role == role).map(|attribute| self.batch.get(attribute.value))
    }

    /// The value of a `QName` attribute, without its prefix.
    #[inline]
    pub fn local(&self, role: Role) -> Option<&'a str> {
        self.get(role).map(|name| {
            name.bytes().position(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..]).trim_ascii()
        })
    }

    /// The id that `ref` or `href` names.
    #[inline]
    pub fn reference(&self) -> Option<&'a str> {
        self.get(Role::Reference)
            .map(str::trim_ascii)
            .map(|id| id.strip_prefix('#').unwrap_or(id))
            .filter(|id| !id.is_empty())
    }

    #[inline]
    pub fn id(&self) -> Option<&'a str> {
        self.get(Role::Id).map(str::trim_ascii).filter(|id| !id.is_empty())
    }

    #[inline]
    pub fn is_nil(&self) -> bool {
        self.get(Role::Nil).map(str::trim_ascii).is_some_and(|value| value == "1" || value.eq_ignore_ascii_case("true"))
    }

    /// Names and values.
    #[inline]
    pub fn all(&self, role: Role) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        let batch = self.batch;
        let attributes = self.attributes.iter().filter(move |attribute| attribute.role == role);
        attributes.map(move |attribute| (batch.get(attribute.name), batch.get(attribute.value)))
    }

    #[inline]
    pub fn has_data(&self) -> bool {
        self.all(Role::Data).any(|(_, value)| !value.is_empty())
    }

    /// The value of the attribute with this local name, whatever its role.
    pub fn named(&self, name: &str) -> Option<&'a str> {
        let mut attributes = self.attributes.iter().filter(|attribute| attribute.role != Role::Namespace);
        attributes
            .find(|attribute| self.batch.get(attribute.name) == name)
            .map(|attribute| self.batch.get(attribute.value))
    }

    pub fn prefix(&self) -> &'a str {
        let name_start = self.name.as_ptr().addr() - self.batch.text.as_ptr().addr();
        self.batch.text[self.at + 1..name_start].trim_end_matches(':')
    }
}
