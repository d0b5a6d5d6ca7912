//! A stretch of a document as tokens, which is what passes from the tokenizer to the reader.

use std::ops::Range;

use crate::stream::position::Position;

/// Text in a batch: as it stands in the document or, if `start` has its top bit set, decoded.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Span {
    pub start: u32,
    pub end: u32,
}

pub(super) const DECODED: u32 = 1 << 31;

/// `at` is the offset in the batch where the markup or text starts.
#[derive(Clone, Copy, Debug)]
pub(super) enum Token {
    Start(StartTag),
    End {
        at: u32,
        /// With its prefix.
        name: Span,
    },
    Text {
        at: u32,
        text: Span,
    },
    /// White space before anything but a start tag. It is a value in an element without children.
    Blank {
        at: u32,
        text: Span,
    },
    DocType {
        at: u32,
    },
    /// One of ours.
    Instruction {
        at: u32,
        content: Span,
    },
    /// What follows it in the batch is not complete markup.
    EndOfInput {
        at: u32,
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

impl Token {
    #[inline]
    pub fn at(self) -> usize {
        match self {
            Self::Start(StartTag { at, .. })
            | Self::End { at, .. }
            | Self::Text { at, .. }
            | Self::Blank { at, .. }
            | Self::DocType { at }
            | Self::Instruction { at, .. }
            | Self::EndOfInput { at }
            | Self::IllFormed { at, .. }
            | Self::Lapse { at, .. } => at as usize,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct StartTag {
    pub at: u32,
    /// Without the prefix.
    pub name: Span,
    /// Among those of the batch.
    pub attributes: Span,
    pub prefixes: Prefixes,
    pub is_empty: bool,
}

/// The namespace prefixes that a tag uses or declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Prefixes {
    None,
    /// It uses `xsi` alone.
    Xsi,
    Any,
}

impl Prefixes {
    #[inline]
    pub fn of_attribute(prefix: &str, role: Role) -> Self {
        match prefix {
            "" if role != Role::Namespace => Self::None,
            "xsi" => Self::Xsi,
            _ => Self::Any,
        }
    }
}

/// What an XML attribute is for.
#[derive(Clone, Copy, Debug, PartialEq)]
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
    #[inline(always)]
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

#[derive(Clone, Copy, Debug)]
pub(super) struct XmlAttribute {
    /// Where its name starts, with the prefix.
    pub start: u32,
    /// Without the prefix.
    pub name: Span,
    pub value: Span,
    pub role: Role,
}

impl XmlAttribute {
    pub fn has_prefix(&self) -> bool {
        self.start < self.name.start
    }
}

#[derive(Default)]
pub(super) struct Batch {
    /// The bytes as they were read, until they become the text.
    pub unchecked: Vec<u8>,
    pub text: String,
    pub is_last: bool,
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

    #[inline]
    pub fn tag(&self, start: StartTag) -> Tag<'_> {
        Tag {
            batch: self,
            at: start.at as usize,
            name: self.get(start.name),
            attributes: &self.attributes[start.attributes.start as usize..start.attributes.end as usize],
            is_empty: start.is_empty,
        }
    }

    /// The tokens of the whole elements that are outermost in it.
    pub fn outermost_elements(&self) -> Range<usize> {
        // How far below the outermost level so far a token is.
        let mut depth = 0usize;
        let mut first = None;
        let mut end = 0;
        for (index, token) in self.tokens.iter().enumerate() {
            match token {
                Token::Start(start) => {
                    first.get_or_insert(index);
                    depth += usize::from(!start.is_empty);
                }
                Token::End { .. } if depth == 0 => first = None,
                Token::End { .. } => depth -= 1,
                _ => continue,
            }
            if depth == 0 {
                end = index + 1;
            }
        }
        first.filter(|&first| first < end).unwrap_or(end)..end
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

    /// Whether it is nil, and has no id, reference or data to say otherwise.
    #[inline]
    pub fn is_only_nil(&self) -> bool {
        self.is_nil() && self.reference().or(self.id()).is_none() && !self.has_data()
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
        let qualified = self.qualified_name();
        qualified[..qualified.len() - self.name.len()].trim_end_matches(':')
    }

    #[inline]
    pub fn qualified_name(&self) -> &'a str {
        let name_start = self.name.as_ptr().addr() - self.batch.text.as_ptr().addr();
        &self.batch.text[self.at + 1..name_start + self.name.len()]
    }

    /// The prefixes of its attributes and of its name.
    pub fn prefixes(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let text = &self.batch.text;
        let prefixed = self.attributes.iter().filter(|attribute| attribute.has_prefix());
        let of_attributes =
            prefixed.map(|attribute| &text[attribute.start as usize..attribute.name.start as usize - 1]);
        of_attributes.chain(Some(self.prefix()).filter(|prefix| !prefix.is_empty()))
    }
}
