//! Prints values.

use super::number::{push_integer, push_spf_real};
use super::repeats::{LONG_LIST, Printed};
use super::string::push_encoded;
use crate::model::Model;
use crate::model::cell::{Node, Nodes, View};
use crate::text::{printable, shortened};

/// Appends values between parentheses.
pub(crate) fn push_values(out: &mut Vec<u8>, model: &Model, values: Nodes<'_>) {
    push_each(out, values, |out, value| push_value(out, model, value));
}

#[inline(always)]
fn push_each<'a>(out: &mut Vec<u8>, values: Nodes<'a>, mut push: impl FnMut(&mut Vec<u8>, Node<'a>)) {
    out.push(b'(');
    let start = out.len();
    for value in values {
        push(out, value);
        out.push(b',');
    }
    if out.len() > start {
        out.pop();
    }
    out.push(b')');
}

#[inline(always)]
pub(crate) fn push_value(out: &mut Vec<u8>, model: &Model, value: Node<'_>) {
    match value.view() {
        View::Null => out.push(b'$'),
        View::Derived => out.push(b'*'),
        View::Logical(Some(true)) => out.extend_from_slice(b".T."),
        View::Logical(Some(false)) => out.extend_from_slice(b".F."),
        View::Logical(None) => out.extend_from_slice(b".U."),
        View::Integer(number) => push_integer(out, number),
        View::Real(number) => push_spf_real(out, number),
        View::Text(text) => push_encoded(out, text),
        View::Binary(digits) => push_between(out, b'"', digits),
        View::Item(item) => push_between(out, b'.', model.schema().item(item).upper),
        View::UnknownItem(name) => push_between(out, b'.', name),
        View::Reference(slot) => {
            out.push(b'#');
            push_integer(out, model.at(slot).id().0);
        }
        View::List(_) if value.cells.len() >= LONG_LIST => push_long_list(out, model, value),
        View::List(items) => push_values(out, model, items),
        View::Typed(ty, inner) => push_typed(out, model, model.schema().ty(ty).upper_name, inner),
        View::UnknownTyped(name, inner) => push_typed(out, model, name, inner),
    }
}

#[inline(never)]
fn push_long_list(out: &mut Vec<u8>, model: &Model, list: Node<'_>) {
    let printed = &mut Printed::new();
    push_each(out, list.items(), |out, item| match item.view() {
        View::List(row) => push_each(out, row, |out, item| push_item(out, model, item, printed)),
        _ => push_item(out, model, item, printed),
    });
}

#[inline(always)]
fn push_item(out: &mut Vec<u8>, model: &Model, item: Node<'_>, printed: &mut Printed) {
    match item.view() {
        View::Real(number) => printed.push(out, item.cells[0], |out| push_spf_real(out, number)),
        View::Integer(number) => printed.push(out, item.cells[0], |out| push_integer(out, number)),
        _ => push_any_value(out, model, item),
    }
}

/// Keeps the rest of [`push_value`] out of a tight loop.
#[inline(never)]
fn push_any_value(out: &mut Vec<u8>, model: &Model, value: Node<'_>) {
    push_value(out, model, value);
}

fn push_typed(out: &mut Vec<u8>, model: &Model, name: &str, value: Node<'_>) {
    out.extend_from_slice(name.as_bytes());
    push_values(out, model, value.pool.nodes(value.cells));
}

#[inline]
fn push_between(out: &mut Vec<u8>, mark: u8, text: &str) {
    out.push(mark);
    out.extend_from_slice(text.as_bytes());
    out.push(mark);
}

/// Appends strings as a list, or as one empty string if there are none.
pub(crate) fn push_texts(out: &mut Vec<u8>, texts: &[String]) {
    out.push(b'(');
    push_encoded(out, texts.first().map_or("", String::as_str));
    for text in texts.iter().skip(1) {
        out.push(b',');
        push_encoded(out, text);
    }
    out.push(b')');
}

/// A value for people: like SPF, but with text as it is and long lists cut short.
pub(crate) fn readable(model: &Model, value: Node<'_>) -> String {
    const SHOWN_ITEMS: usize = 16;
    match value.view() {
        View::Text(text) => format!("'{}'", printable(&shortened(text, 500))),
        View::Reference(slot) => model.at(slot).to_string(),
        View::Typed(ty, inner) => format!("{}({})", model.schema().ty(ty).name, readable(model, inner)),
        View::List(items) => {
            let mut shown: Vec<_> = items.clone().take(SHOWN_ITEMS).map(|item| readable(model, item)).collect();
            shown.extend(items.count().checked_sub(SHOWN_ITEMS + 1).map(|more| format!("and {} more", more + 1)));
            format!("({})", shown.join(", "))
        }
        _ => {
            let mut bytes = Vec::new();
            push_value(&mut bytes, model, value);
            shortened(&String::from_utf8_lossy(&bytes), 500).into_owned()
        }
    }
}
