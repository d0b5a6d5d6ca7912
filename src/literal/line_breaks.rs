//! A line break means nothing in ISO 10303-21, even inside a string, a number or the mark of a comment.

#[inline]
pub(crate) fn is_line_break(byte: u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// The bytes that are no line breaks.
#[inline]
pub(crate) fn unbroken(bytes: &[u8]) -> impl DoubleEndedIterator<Item = u8> + Clone {
    bytes.iter().copied().filter(|&byte| !is_line_break(byte))
}
