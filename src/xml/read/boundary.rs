//! Finds where a batch may end, so that the next can be split into tokens without it.

use quick_xml::Reader;
use quick_xml::errors::SyntaxError;

/// An offset that is neither in markup nor in text. `bytes` must start at such a one.
///
/// Only a comment, a CDATA section or an instruction can hold a `<`, so the rest needs no look.
pub(super) fn last_in(bytes: &[u8]) -> usize {
    let mut plain_from = 0;
    let mut searched = 0;
    while let Some(found) = memchr::memchr2(b'!', b'?', &bytes[searched..]) {
        let mark = searched + found;
        searched = mark + 1;
        if mark == 0 || bytes[mark - 1] != b'<' {
            continue;
        }
        let markup = &bytes[mark - 1..];
        let mut reader = Reader::from_reader(markup);
        match reader.read_event() {
            Ok(_) => {
                plain_from = mark - 1 + reader.buffer_position() as usize;
                searched = plain_from;
            }
            Err(error) if may_go_on(&error, markup.len()) => return before_indentation(bytes, mark - 1),
            // The tokenizer reports it.
            Err(_) => return bytes.len(),
        }
    }
    match memchr::memrchr(b'<', &bytes[plain_from..]) {
        Some(last_tag) => before_indentation(bytes, plain_from + last_tag),
        None => plain_from,
    }
}

/// For bytes in which no batch can end. They are at most indentation, one piece of markup and a text.
pub(super) fn has_value_longer_than(limit: usize, bytes: &[u8]) -> bool {
    // The last character may be incomplete, and then does not count.
    let limit = limit + char::MAX.len_utf8();
    let markup = bytes.trim_ascii_start();
    if bytes.len() <= limit || !markup.starts_with(b"<") {
        return bytes.len() > limit;
    }
    let mut reader = Reader::from_reader(markup);
    reader.config_mut().allow_unmatched_ends = true;
    let length = if reader.read_event().is_ok() { reader.buffer_position() as usize } else { markup.len() };
    let indentation = bytes.len() - markup.len();
    let text = markup.len() - length;
    indentation.max(length).max(text) > limit
}

/// As much of `text` as the markup that it starts with can take. A tag ends before the next `<`, whatever its quotes
/// say, as it does at the end of a batch.
pub(super) fn reach_of_markup(text: &str) -> &str {
    match text.as_bytes() {
        [] | [_, b'!' | b'?', ..] => text,
        [_, rest @ ..] => memchr::memchr(b'<', rest).map_or(text, |next| &text[..=next]),
    }
}

/// Whether more input could mend markup of which there are only `length` bytes.
pub(super) fn may_go_on(error: &quick_xml::Error, length: usize) -> bool {
    match error {
        quick_xml::Error::Syntax(SyntaxError::InvalidBangMarkup) => length <= "<![CDATA[".len(),
        quick_xml::Error::Syntax(_) => true,
        _ => false,
    }
}

/// White space stays with the markup after it, which tells whether it may be a value.
fn before_indentation(bytes: &[u8], markup: usize) -> usize {
    match bytes[..markup].trim_ascii_end() {
        before @ ([] | [.., b'>']) => before.len(),
        _ => markup,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_batch_ends_outside_markup_and_text() {
        for (whole, rest) in [
            ("<a>", "\n  <b x='1"),
            ("<a>text ", "</a"),
            ("<a>", "<b>why? no!"),
            ("<a><!-- <b> -->", "text"),
            ("<a>", " <!-- <b> <c>"),
            ("<a><![CDATA[<b>]]>", "<![CDATA[<c>]]"),
            ("<?pi <b> ?><a>", "<?pi <c>"),
            ("<a>", "<!"),
            ("", "  <a"),
        ] {
            assert_eq!(last_in(format!("{whole}{rest}").as_bytes()), whole.len(), "{whole}|{rest}");
        }
    }
}
