//! Simple values as XML text.

use crate::literal::number::{push_integer, push_xml_real};
use crate::literal::repeats::{LONG_LIST, Printed};
use crate::model::Binary;
use crate::model::cell::{Node, View};
use crate::schema::definition::Schema;
use crate::text::any_byte;

/// Escapes text for an attribute or an element. Raw tabs and line ends would not survive in either.
#[inline]
pub(super) fn push_escaped(out: &mut Vec<u8>, text: &str) {
    let is_special = |byte: u8| (byte < b' ') | (byte == b'&') | (byte == b'<') | (byte == b'>') | (byte == b'"');
    if !any_byte(text, is_special) {
        return out.extend_from_slice(text.as_bytes());
    }
    for byte in text.bytes() {
        match byte {
            b'&' => out.extend_from_slice(b"&amp;"),
            b'<' => out.extend_from_slice(b"&lt;"),
            b'>' => out.extend_from_slice(b"&gt;"),
            b'"' => out.extend_from_slice(b"&quot;"),
            b'\t' => out.extend_from_slice(b"&#9;"),
            b'\n' => out.extend_from_slice(b"&#10;"),
            b'\r' => out.extend_from_slice(b"&#13;"),
            _ => out.push(byte),
        }
    }
}

/// Appends a scalar, or the scalars of a list with spaces between them.
#[inline]
pub(super) fn push_simple(out: &mut Vec<u8>, schema: &Schema, value: Node<'_>) {
    if value.cells.len() >= LONG_LIST {
        return push_long_list(out, schema, value);
    }
    push_each(out, value, |out, scalar| push_scalar(out, schema, scalar));
}

#[inline(never)]
fn push_long_list(out: &mut Vec<u8>, schema: &Schema, list: Node<'_>) {
    let mut printed = Printed::new();
    push_each(out, list, |out, scalar| match scalar.view() {
        View::Real(number) => printed.push(out, scalar.cells[0], |out| push_xml_real(out, number)),
        View::Integer(number) => printed.push(out, scalar.cells[0], |out| push_integer(out, number)),
        _ => push_scalar(out, schema, scalar),
    });
}

#[inline(always)]
fn push_each<'a>(out: &mut Vec<u8>, value: Node<'a>, mut push: impl FnMut(&mut Vec<u8>, Node<'a>)) {
    for (index, scalar) in value.flattened().enumerate() {
        if index > 0 {
            out.push(b' ');
        }
        push(out, scalar);
    }
}

#[inline]
fn push_scalar(out: &mut Vec<u8>, schema: &Schema, scalar: Node<'_>) {
    match scalar.view() {
        View::Real(number) => push_xml_real(out, number),
        View::Null => out.extend_from_slice(b"NaN"),
        View::Integer(number) => push_integer(out, number),
        View::Text(text) => push_escaped(out, text),
        View::Item(item) => out.extend_from_slice(schema.item(item).lower.as_bytes()),
        View::Logical(Some(true)) => out.extend_from_slice(b"true"),
        View::Logical(Some(false)) => out.extend_from_slice(b"false"),
        View::Logical(None) => out.extend_from_slice(b"unknown"),
        View::Binary(digits) => {
            let bytes = Binary::from_checked(digits).to_bytes();
            out.extend_from_slice(&Binary::from_bytes(&bytes).digits().as_bytes()[1..]);
        }
        _ => debug_assert!(false, "a standard value has nothing else where text is written"),
    }
}
