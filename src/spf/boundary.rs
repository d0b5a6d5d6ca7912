//! Finds where a statement ends: at a semicolon that is neither in a string nor in a comment.
//!
//! Nothing here looks past the next semicolon to tell where a string ends, so an end that is found in a part of the input
//! is an end in the whole.

use crate::literal::{comment, string};

/// Some systems end or pad a text file with these control characters.
pub(super) fn is_padding(byte: u8) -> bool {
    matches!(byte, 0x00 | 0x1A)
}

/// The first offset from `at` on that is neither white space nor padding.
#[inline]
pub(super) fn skip_spaces(bytes: &[u8], at: usize) -> usize {
    at + bytes[at..].iter().take_while(|&&byte| byte.is_ascii_whitespace() || is_padding(byte)).count()
}

/// The same, and past whole comments.
pub(super) fn skip_blanks(bytes: &[u8], mut at: usize) -> usize {
    loop {
        at = skip_spaces(bytes, at);
        let Some(length) = comment::length(&bytes[at..]) else { return at };
        at += length;
    }
}

/// The offset of the semicolon that ends the statement at `at`.
#[inline]
pub(super) fn find_end(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += memchr::memchr3(b';', b'\'', b'/', &bytes[at..])?;
        if bytes[at] == b';' {
            return Some(at);
        }
        at += quoted_length(&bytes[at..])?;
    }
}

/// The offset after the semicolon of the last whole statement. It is quick, since it stops only at strings and comments.
pub(super) fn after_last_statement(bytes: &[u8]) -> usize {
    let mut end = 0;
    let mut at = 0;
    loop {
        let rest = &bytes[at..];
        let plain = memchr::memchr2(b'\'', b'/', rest).unwrap_or(rest.len());
        if let Some(semicolon) = memchr::memrchr(b';', &rest[..plain]) {
            end = at + semicolon + 1;
        }
        let Some(quoted) = quoted_length(&rest[plain..]) else { return end };
        at += plain + quoted;
    }
}

/// The length of the string or the comment that `bytes` start with, or 1 for a lone slash. None if it is not closed.
#[inline]
pub(super) fn quoted_length(bytes: &[u8]) -> Option<usize> {
    match bytes {
        [] => None,
        [b'\'', content @ ..] => Some(string::find_end(content)? + 2),
        _ if comment::starts(bytes) => comment::length(bytes),
        _ => Some(1),
    }
}
