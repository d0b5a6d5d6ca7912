//! Takes apart, in one pass, the tags that nearly every document consists of. Any other markup is left to quick-xml,
//! which goes over a tag three times, and so took a third of the time of reading.

use super::batch::{Prefixes, Role, Span, StartTag, Token, XmlAttribute};
use super::characters;
use super::markup::{self, NAME_BYTES};

/// A name with at most one colon.
struct Name {
    start: usize,
    /// After the prefix.
    local: usize,
    end: usize,
}

impl Name {
    #[inline(always)]
    fn at(bytes: &[u8], start: usize) -> Option<Self> {
        let end_of_part = |start: usize| {
            let part = bytes.get(start..).filter(|part| part.first().is_some_and(u8::is_ascii_alphabetic))?;
            Some(start + part.iter().position(|&byte| !NAME_BYTES[usize::from(byte)])?)
        };
        let end = end_of_part(start)?;
        if bytes[end] != b':' {
            return Some(Self { start, local: start, end });
        }
        Some(Self { start, local: end + 1, end: end_of_part(end + 1)? })
    }

    #[inline(always)]
    fn prefix<'a>(&self, text: &'a str) -> &'a str {
        if self.local == self.start { "" } else { &text[self.start..self.local - 1] }
    }
}

#[inline(always)]
fn span(start: usize, end: usize) -> Span {
    Span { start: start as u32, end: end as u32 }
}

/// The token for the markup at an offset, and the offset after it.
///
/// None unless it is a well-formed tag on one line, with names in ASCII, one space before each attribute, double quotes
/// and no reference. `attributes` is then as it was.
#[inline]
pub(super) fn tag(text: &str, at: usize, attributes: &mut Vec<XmlAttribute>) -> Option<(Token, usize)> {
    let bytes = text.as_bytes();
    if *bytes.get(at + 1)? == b'/' {
        let name = Name::at(bytes, at + 2).filter(|name| bytes[name.end] == b'>')?;
        return Some((Token::End { at: at as u32, name: span(name.start, name.end) }, name.end + 1));
    }
    let first = attributes.len();
    let found = start_tag(text, at, attributes);
    if found.is_none() {
        attributes.truncate(first);
    }
    found
}

#[inline(always)]
fn start_tag(text: &str, at: usize, attributes: &mut Vec<XmlAttribute>) -> Option<(Token, usize)> {
    let bytes = text.as_bytes();
    let name = Name::at(bytes, at + 1)?;
    let first = attributes.len();
    let mut prefixes = if name.local == name.start { Prefixes::None } else { Prefixes::Any };
    let mut digests = 0;
    let mut may_repeat = false;
    let mut next = name.end;
    let (end, is_empty) = loop {
        match bytes[next..] {
            [b'>', ..] => break (next + 1, false),
            [b'/', b'>', ..] => break (next + 2, true),
            [b' ', b'/', b'>', ..] => break (next + 3, true),
            [b' ', ..] => {}
            _ => return None,
        }
        let key = Name::at(bytes, next + 1)?;
        let value = bytes[key.end..].strip_prefix(b"=\"")?;
        let value = span(key.end + 2, key.end + 2 + memchr::memchr(b'"', value)?);
        let prefix = key.prefix(text);
        let role = Role::of(prefix, &text[key.local..key.end]);
        prefixes = prefixes.max(Prefixes::of_attribute(prefix, role));
        let digest = markup::digest(&bytes[key.start..key.end]);
        may_repeat |= digests & digest != 0;
        digests |= digest;
        attributes.push(XmlAttribute { start: key.start as u32, name: span(key.local, key.end), value, role });
        next = value.end as usize + 1;
    };
    let own = &attributes[first..];
    if !own.is_empty() && !characters::is_literal(&text[at + 1..end]) {
        return None;
    }
    if may_repeat {
        markup::check_unique(text, own).ok()?;
    }
    let attributes = span(first, attributes.len());
    let tag = StartTag { at: at as u32, name: span(name.local, name.end), attributes, prefixes, is_empty };
    Some((Token::Start(tag), end))
}
