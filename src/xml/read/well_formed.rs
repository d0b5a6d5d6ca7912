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
        Event::Decl(declaration) if !has_sound_fields(declaration) => {
            "the XML declaration may have only version=\"1.0\", an encoding and standalone=\"yes\" or \"no\", in that order"
        }
        Event::PI(content) if content.target().eq_ignore_ascii_case("xml") || !is_name(content.target()) => {
            "a processing instruction must start with a name other than xml"
        }
        Event::PI(content) => return fault_of_characters(content),
        _ => return None,
    };
    Some(fault.to_owned())
}

/// The production `Name` of XML 1.0.
fn is_name(name: &str) -> bool {
    let is_plain = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if is_plain {
        return true;
    }
    let may_start = |c: char| {
        matches!(c, ':' | '_' | 'A'..='Z' | 'a'..='z' | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}' | '\u{F8}'..='\u{2FF}')
            || matches!(c, '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}' | '\u{200C}' | '\u{200D}')
            || matches!(c, '\u{2070}'..='\u{218F}' | '\u{2C00}'..='\u{2FEF}' | '\u{3001}'..='\u{D7FF}')
            || matches!(c, '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}' | '\u{10000}'..='\u{EFFFF}')
    };
    let may_follow =
        |c: char| matches!(c, '-' | '.' | '0'..='9' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}' | '\u{2040}');
    name.starts_with(may_start) && name.chars().all(|c| may_start(c) || may_follow(c))
}

/// Whether it has a version 1, then perhaps an encoding, then perhaps `standalone`, and nothing else.
fn has_sound_fields(declaration: &str) -> bool {
    let mut allowed = ["version", "encoding", "standalone"].into_iter();
    BytesStart::from_content(declaration, "xml".len()).attributes().with_checks(false).all(|field| {
        let Ok(field) = field else { return false };
        match allowed.find(|name| *name == field.key.into_inner()) {
            Some("version") => field.value.strip_prefix("1.").is_some_and(|minor| minor.parse::<u32>().is_ok()),
            Some("standalone") => matches!(&*field.value, "yes" | "no"),
            name => name.is_some(),
        }
    })
}

fn fault_of_tag(tag: &BytesStart<'_>) -> Option<String> {
    let name = tag.name().into_inner();
    (!is_name(name)).then(|| format!("{} is not an XML name", excerpt(name)))
}

/// `before` is the text up to the attribute's name.
#[inline]
pub(super) fn fault_of_attribute(before: &[u8], name: &str) -> Option<String> {
    if !before.last().is_some_and(u8::is_ascii_whitespace) {
        return Some(format!("there must be white space before the attribute {}", excerpt(name)));
    }
    (!is_name(name)).then(|| format!("{} is not an XML name", excerpt(name)))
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
