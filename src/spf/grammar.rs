//! Finds where a statement that can be read departs from the grammar of ISO 10303-21. It runs only for validation.

use crate::literal::{comment, string};
use crate::text::excerpt;

/// A token that the grammar does not allow.
pub(super) struct Departure {
    pub rule: &'static str,
    pub message: String,
}

/// Strings in UTF-8 are allowed since the third edition of the standard.
pub(super) const RAW_TEXT: &str = "SpfCharacter";
const ESCAPE: &str = "SpfEscape";
pub(super) const TOKEN: &str = "SpfToken";

/// Reports each sort of departure once. Line breaks must have been taken out.
pub(super) fn departures(statement: &[u8], found: &mut Vec<Departure>) {
    let mut reported: Vec<&str> = Vec::new();
    let mut report = |rule, token: &[u8], fault: &'static str| {
        if !reported.contains(&fault) {
            reported.push(fault);
            found.push(Departure { rule, message: format!("{} {fault}", excerpt(&String::from_utf8_lossy(token))) });
        }
    };
    let mut rest = statement;
    while let Some(&first) = rest.first() {
        let length = match first {
            b'\'' => {
                let content = &rest[1..][..string::find_end(&rest[1..]).unwrap_or(rest.len() - 1)];
                check_string(content, &mut report);
                content.len() + 2
            }
            b'/' if comment::starts(rest) => comment::length(rest).unwrap_or(rest.len()),
            b'/' | b'(' | b')' | b',' | b'$' | b'*' | b'=' | b' ' | b'\t' => 1,
            _ => {
                let length = rest.iter().position(|&byte| ENDS_A_WORD[usize::from(byte)]).unwrap_or(rest.len()).max(1);
                if let Some(fault) = fault_of(&rest[..length]) {
                    report(TOKEN, &rest[..length], fault);
                }
                length
            }
        };
        rest = rest.get(length..).unwrap_or_default();
    }
}

const ENDS_A_WORD: [bool; 256] = {
    let (mut ends, mut index) = ([false; 256], 0);
    let delimiters = b"(),=/' \t";
    while index < delimiters.len() {
        ends[delimiters[index] as usize] = true;
        index += 1;
    }
    ends
};

#[inline]
fn fault_of(word: &[u8]) -> Option<&'static str> {
    let is_name = |name: &[u8]| {
        !name[0].is_ascii_digit() && name.iter().all(|byte| matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b'_'))
    };
    match word {
        [b'#', digits @ ..] => {
            digits.iter().all(|&digit| digit == b'0').then_some("is no instance number, which starts at 1")
        }
        [b'.', name @ .., b'.'] if !name.is_empty() => {
            (!is_name(name)).then_some("must be in upper case, with a letter first and no hyphen")
        }
        [b'+' | b'-', number @ ..] => fault_of_number(number),
        [b'0'..=b'9' | b'.', ..] => fault_of_number(word),
        [b'"', ..] => word.iter().any(u8::is_ascii_lowercase).then_some("must have its digits in upper case"),
        _ => word.iter().any(u8::is_ascii_lowercase).then_some("must be in upper case"),
    }
}

#[inline]
fn fault_of_number(number: &[u8]) -> Option<&'static str> {
    match number.iter().position(|byte| !byte.is_ascii_digit()).map(|at| (at, number[at])) {
        Some((0, b'.')) => Some("must have a digit before its point"),
        Some((_, b'E' | b'e')) => Some("must have a point before its exponent"),
        // An exponent has a sign and three digits at most.
        Some((_, b'.')) if number.iter().rev().take(6).any(|&byte| byte == b'e') => {
            Some("must have its E in upper case")
        }
        _ => None,
    }
}

fn check_string(content: &[u8], report: &mut impl FnMut(&'static str, &[u8], &'static str)) {
    if content.iter().fold(true, |is_plain, byte| is_plain & matches!(byte, b' '..=b'[' | b']'..=b'~')) {
        return;
    }
    if !content.is_ascii() {
        report(RAW_TEXT, content, r"has characters beyond ASCII, which must be written with \X2\");
    }
    if content.iter().any(u8::is_ascii_control) {
        report(ESCAPE, content, r"has a control character, which must be written with \X\");
    }
    let mut rest = content;
    while let Some(at) = memchr::memchr(b'\\', rest) {
        let (length, digits) = match &rest[at..] {
            [_, b'X', b'\\', after @ ..] => (3, &after[..after.len().min(2)]),
            [_, b'X', b'2' | b'4', b'\\', after @ ..] => {
                let run = &after[..after.iter().take_while(|byte| byte.is_ascii_hexdigit()).count()];
                if run.is_empty() && after.starts_with(br"\X0\") {
                    report(ESCAPE, content, "has an escape without a character in it");
                }
                (4, run)
            }
            [_, b'X' | b'P', _, b'\\', ..] | [_, b'S', b'\\', ..] => (4, &[][..]),
            [_, b'N' | b'F', b'\\', ..] => (3, &[][..]),
            _ => (2, &[][..]),
        };
        if digits.iter().any(u8::is_ascii_lowercase) {
            report(ESCAPE, content, "has an escape whose hexadecimal digits are not in upper case");
        }
        rest = rest.get(at + length + digits.len()..).unwrap_or_default();
    }
}
