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

/// Appends what `raw` stands for, and returns a lapse that was read past. An error comes with its offset.
pub(super) fn decode(raw: &str, context: Context, out: &mut String) -> Result<Option<&'static str>, (usize, Error)> {
    let (mut rest, mut lapse) = (raw, None);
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
                let name_length = rest[1..]
                    .bytes()
                    .take_while(|&byte| byte.is_ascii_alphanumeric() || b"#_-.:".contains(&byte))
                    .count();
                let name = &rest[1..][..name_length];
                length = name_length + 2;
                match (resolve_xml_entity(name), BytesRef::new(name).resolve_char_ref()) {
                    _ if !rest[name_length + 1..].starts_with(';') => {
                        return fail("a lone `&` must be written as &amp;".into());
                    }
                    (Some(text), _) => out.push_str(text),
                    (_, Ok(Some(c))) => {
                        if c < ' ' && !matches!(c, '\t' | '\n' | '\r') {
                            lapse = Some(
                                "XML 1.0 does not allow a reference to a control character; it was read all the same",
                            );
                        }
                        out.push(c);
                    }
                    (_, Ok(None)) => {
                        return fail(format!(
                            "the entity {} is not one of XML's five, and no other is expanded",
                            excerpt(name)
                        ));
                    }
                    (_, Err(_)) => return fail(format!("the reference {} names no character", excerpt(name))),
                }
            }
            (byte, _) => return fail(format!("XML does not allow the control character U+{byte:04X}")),
        }
        rest = &rest[length..];
    }
    out.push_str(rest);
    Ok(lapse)
}
