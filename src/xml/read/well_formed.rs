//! Finds markup that can be read although XML does not allow it. It runs only for validation.

use quick_xml::events::{BytesStart, Event};

use crate::text::excerpt;

/// `is_first` if the document starts with it.
pub(super) fn fault_of_markup(event: &Event<'_>, is_first: bool) -> Option<String> {
    let fault = match event {
        Event::Start(tag) | Event::Empty(tag) => return fault_of_tag(tag),
        Event::Comment(text) if text.contains("--") || text.ends_with('-') => {
            "a comment must not hold two hyphens in a row"
        }
        Event::Comment(text) => return fault_of_characters(text),
        Event::Decl(_) if !is_first => "the XML declaration must be the very first thing in the file",
        Event::Decl(declaration) if declaration.version().is_err() => "the XML declaration must start with a version",
        Event::PI(content) if content.target().eq_ignore_ascii_case("xml") || !starts_a_name(content.target()) => {
            "a processing instruction must start with a name other than xml"
        }
        Event::PI(content) => return fault_of_characters(content),
        _ => return None,
    };
    Some(fault.to_owned())
}

fn starts_a_name(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit() && !matches!(first, '-' | '.'))
}

fn fault_of_tag(tag: &BytesStart<'_>) -> Option<String> {
    let name = tag.name().into_inner();
    (!starts_a_name(name)).then(|| format!("{} is not an XML name", excerpt(name)))
}

/// `before` is the text up to the attribute's name.
#[inline]
pub(super) fn fault_of_attribute(before: &[u8], name: &str) -> Option<String> {
    if !before.last().is_some_and(u8::is_ascii_whitespace) {
        return Some(format!("there must be white space before the attribute {}", excerpt(name)));
    }
    (!starts_a_name(name)).then(|| format!("{} is not an XML name", excerpt(name)))
}

/// Of text as it stands between tags.
pub(super) fn fault_of_text(raw: &str) -> Option<String> {
    raw.contains("]]>").then(|| "]]> must be written as ]]&gt; in text".to_owned())
}

fn fault_of_characters(text: &str) -> Option<String> {
    let control = text.bytes().find(|byte| *byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r'))?;
    Some(format!("XML does not allow the control character U+{control:04X}"))
}

/// The offsets of U+FFFE and U+FFFF, which are no characters.
pub(super) fn non_characters(text: &str) -> impl Iterator<Item = usize> {
    memchr::memmem::find_iter(text.as_bytes(), b"\xEF\xBF")
        .filter(|&at| matches!(text.as_bytes().get(at + 2), Some(0xBE | 0xBF)))
}

pub(super) const NON_CHARACTER: &str = "XML does not allow U+FFFE or U+FFFF";
