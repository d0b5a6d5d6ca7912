//! Puts text from a file into messages without letting it act on a terminal.

use std::borrow::Cow;

/// Spells out control characters and direction overrides, so that text from a file is safe to print.
///
/// ```
/// assert_eq!(ifcxml::printable("red\u{1b}[31m"), r"red\u{1b}[31m");
/// ```
pub fn printable(text: &str) -> Cow<'_, str> {
    let acts = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !text.contains(acts) {
        return text.into();
    }
    let mut safe = String::with_capacity(text.len() + 8);
    for c in text.chars() {
        if acts(c) { safe.extend(c.escape_default()) } else { safe.push(c) }
    }
    safe.into()
}

/// At most `length` characters of the text, with an ellipsis if there were more.
pub(crate) fn shortened(text: &str, length: usize) -> Cow<'_, str> {
    match text.char_indices().nth(length) {
        Some((end, _)) => format!("{}...", &text[..end]).into(),
        None => text.into(),
    }
}

/// The start of the text, in quotes.
pub(crate) fn excerpt(text: &str) -> String {
    format!("\"{}\"", printable(&shortened(text, 60)))
}

/// Searching all of a release's names is slow, so only this many messages of one run do.
pub(crate) const SUGGESTIONS: usize = 1000;

/// ` (did you mean …?)` if one of the names is a likely correction, else nothing.
pub(crate) fn suggestion<'a>(wrong: &str, names: impl IntoIterator<Item = &'a str>) -> String {
    let tolerance = (wrong.len() / 4).clamp(1, 4);
    let wrong = shortened(wrong, 80).to_ascii_lowercase();
    let close = names.into_iter().filter(|name| name.len().abs_diff(wrong.len()) <= tolerance);
    let scored = close.map(|name| (strsim::osa_distance(&wrong, &name.to_ascii_lowercase()), name));
    let nearest = scored.min().filter(|(distance, _)| *distance <= tolerance);
    nearest.map(|(_, name)| format!(" (did you mean {name}?)")).unwrap_or_default()
}

/// `1 instance`, `2 instances`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Whether any byte passes the test. Blocks of a fixed size, the last one overlapping, compile to vector code.
#[inline(always)]
pub(crate) fn any_byte(text: &str, test: impl Fn(u8) -> bool) -> bool {
    let in_block = |block: &[u8; 16]| block.iter().fold(false, |found, &byte| found | test(byte));
    match text.as_bytes().last_chunk() {
        Some(last) => text.as_bytes().as_chunks().0.iter().any(in_block) || in_block(last),
        None => text.bytes().any(&test),
    }
}
