//! Parses a long list of plain numbers, or of rows of them, without the checks that other values need.

use super::number::leading_number;
use super::repeats::Parsed;
use crate::model::cell::{Cell, close_list};

/// Appends the list that `bytes` start with, and returns its length. None if it holds anything else, even a space.
pub(super) fn push_list(bytes: &[u8], out: &mut Vec<Cell>) -> Option<usize> {
    let has_rows = match bytes {
        [b'(', b'(', b'0'..=b'9' | b'-', ..] => true,
        [b'(', b'0'..=b'9' | b'-', ..] => false,
        _ => return None,
    };
    let head = out.len();
    let parsed = &mut Parsed::new(bytes);
    let length = if has_rows { push_rows(bytes, parsed, out) } else { push_row(bytes, 0, parsed, out) };
    if length.is_none() {
        out.truncate(head);
    }
    length
}

fn push_rows(bytes: &[u8], parsed: &mut Parsed<'_>, out: &mut Vec<Cell>) -> Option<usize> {
    let head = out.len();
    out.push(Cell::NULL);
    let mut at = 0;
    loop {
        at = push_row(bytes, at + 1, parsed, out)?;
        match bytes[at..] {
            [b',', b'(', ..] => {}
            [b')', ..] => break,
            _ => return None,
        }
    }
    close_list(out, head);
    Some(at + 1)
}

/// `at` is the offset of its opening parenthesis. Returns the one after its closing one.
#[inline(always)]
fn push_row(bytes: &[u8], mut at: usize, parsed: &mut Parsed<'_>, out: &mut Vec<Cell>) -> Option<usize> {
    let head = out.len();
    out.push(Cell::NULL);
    loop {
        let (number, length) = parsed.number_at(at + 1, leading_number)?;
        out.push(number);
        at += 1 + length;
        match bytes.get(at)? {
            b',' => {}
            b')' => break,
            _ => return None,
        }
    }
    close_list(out, head);
    Some(at + 1)
}
