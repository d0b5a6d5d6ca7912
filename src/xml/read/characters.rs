//! Decodes character data: references, line ends and the white space of attributes.

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::BytesRef;

use crate::error::Error;
use crate::text::{any_byte, excerpt};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Context {
    Attribute,
    Text,
    CData,
}

#[inline]
fn is_special(byte: u8) -> bool {
    (byte < b' ') | (byte == b'&') | (byte == b'<')
}

/// Whether the text stands for itself.
#[inline]
pub(super) fn is_literal(raw: &str) -> bool {
    !any_byte(raw, is_special)
}

const CONTROL_CHARACTER: &str = "XML 1.0 does not allow a reference to a control character; it was read all the same";
const SURROGATE_PAIR: &str = "XML does not allow references to the two halves of a UTF-16 pair; read as one character";
const LONE_AMPERSAND: &str = "an `&` starts no reference that XML knows; it was kept as it is written";

/// Appends what `raw` stands for, and returns the sorts of lapse that were read past. An error comes with its offset.
pub(super) fn decode(
    raw: &str,
    context: Context,
    salvages: bool,
    out: &mut String,
) -> Result<Vec<&'static str>, (usize, Error)> {
    let mut rest = raw;
    let mut lapses = Vec::new();
    while let Some(plain) = rest.bytes().position(is_special) {
        out.push_str(&rest[..plain]);
        rest = &rest[plain..];
        let fail = |message: String| Err((raw.len() - rest.len(), Error::syntax(message)));
        let mut length = 1;
        match (rest.as_bytes()[0], context) {
            (b'\r', _) if rest.starts_with("\r\n") => {}
            (b'\t' | b'\n' | b'\r', Context::Attribute) => out.push(' '),
            (b'\r', _) => out.push('\n'),
            (byte @ (b'\t' | b'\n'), _) | (byte @ (b'&' | b'<'), Context::CData) => out.push(byte.into()),
            (b'<', _) => return fail("an attribute value holds `<`, or its quote is not closed".into()),
            (b'&', _) => {
                let lapse;
                (length, lapse) = match push_reference(rest, out) {
                    Ok(read) => read,
                    Err(_) if salvages => {
                        out.push('&');
                        (1, Some(LONE_AMPERSAND))
                    }
                    Err(error) => return Err((raw.len() - rest.len(), error.salvageable())),
                };
                lapses.extend(lapse.filter(|lapse| !lapses.contains(lapse)));
            }
            (byte, _) => return fail(format!("XML does not allow the control character U+{byte:04X}")),
        }
        rest = &rest[length..];
    }
    out.push_str(rest);
    Ok(lapses)
}

/// Appends what the reference at the start of `text` stands for. Returns its length, and its lapse if it has one.
#[inline]
fn push_reference(text: &str, out: &mut String) -> Result<(usize, Option<&'static str>), Error> {
    let (name, rest) = split_reference(text).ok_or_else(|| Error::syntax("a lone `&` must be written as &amp;"))?;
    if let Some(replacement) = resolve_xml_entity(name) {
        out.push_str(replacement);
        return Ok((text.len() - rest.len(), None));
    }
    let (character, rest, lapse) = match BytesRef::new(name).resolve_char_ref() {
        Ok(Some(character)) => {
            let is_control = character < ' ' && !matches!(character, '\t' | '\n' | '\r');
            (character, rest, is_control.then_some(CONTROL_CHARACTER))
        }
        Ok(None) => {
            let message = format!("the entity {} is not one of XML's five, and no other is expanded", excerpt(name));
            return Err(Error::syntax(message));
        }
        Err(_) => {
            let nameless = || Error::syntax(format!("the reference {} names no character", excerpt(name)));
            let (character, rest) = surrogate_pair(name, rest).ok_or_else(nameless)?;
            (character, rest, Some(SURROGATE_PAIR))
        }
    };
    out.push(character);
    Ok((text.len() - rest.len(), lapse))
}

/// What stands between `&` and `;`, and what follows.
#[inline]
fn split_reference(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix('&')?;
    let length = text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || b"#_-.:".contains(byte)).count();
    let (name, rest) = text.split_at(length);
    Some((name, rest.strip_prefix(';')?))
}

/// Programs whose strings are UTF-16 may write a reference for each half of a character. `rest` follows the first.
fn surrogate_pair<'a>(first: &str, rest: &'a str) -> Option<(char, &'a str)> {
    let code_unit = |name: &str| match name.strip_prefix("#x") {
        Some(digits) => u16::from_str_radix(digits, 16).ok(),
        None => name.strip_prefix('#')?.parse().ok(),
    };
    let (second, rest) = split_reference(rest)?;
    let character = char::decode_utf16([code_unit(first)?, code_unit(second)?]).next()?.ok()?;
    (character.len_utf16() == 2).then_some((character, rest))
}
