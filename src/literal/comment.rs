//! Where a comment starts and ends. A line break may fall inside either of its marks.

use super::line_breaks::{is_line_break, unbroken};

/// The length of the `/*` that `bytes` start with.
#[inline]
fn opening_length(bytes: &[u8]) -> Option<usize> {
    let rest = bytes.strip_prefix(b"/")?;
    let star = rest.iter().position(|&byte| !is_line_break(byte))?;
    (rest[star] == b'*').then_some(star + 2)
}

/// Whether `bytes` start with a comment, closed or not.
#[inline]
pub(crate) fn starts(bytes: &[u8]) -> bool {
    opening_length(bytes).is_some()
}

/// The length of the comment that `bytes` start with, if they start with a whole one.
pub(crate) fn length(bytes: &[u8]) -> Option<usize> {
    let opening = opening_length(bytes)?;
    let content = &bytes[opening..];
    let follows_star = |&slash: &usize| unbroken(&content[..slash]).next_back() == Some(b'*');
    let slash = memchr::memchr_iter(b'/', content).find(follows_star)?;
    Some(opening + slash + 1)
}
