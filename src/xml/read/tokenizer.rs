//! Turns a batch into tokens. How the tokens nest is left to [`structure`](super::structure).

use std::ops::Range;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::batch::{Batch, DECODED, Prefixes, Role, Span, StartTag, Token, XmlAttribute};
use super::characters::{self, Context};
use super::markup::{self, split_name};
use super::{boundary, plain, well_formed};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::model::builder::Reading;
use crate::stream::batches::Input;
use crate::stream::pipeline;
use crate::text::excerpt;
use crate::xml::instruction;

const NOT_UTF8: &str =
    "the bytes here are not UTF-8; declare the encoding, or name it with --encoding, such as windows-1252 or gbk";
const UNCLOSED_TAG: &str = "this tag or a quote in it is not closed, or an attribute value holds `<`";

impl pipeline::Batch for Batch {
    fn fill(&mut self, input: &mut Input<'_>, _: &Reading) -> Result<bool> {
        self.tokens.clear();
        self.attributes.clear();
        self.decoded.clear();
        self.is_last = false;
        let mut bytes = std::mem::take(&mut self.text).into_bytes();
        let mut end = 0;
        let longest = input.limits.longest_value();
        self.is_last = input.next_batch(&mut bytes, |bytes, origin, is_last| {
            self.origin = origin;
            end = if is_last { bytes.len() } else { boundary::last_in(bytes) };
            if end == 0 && boundary::has_value_longer_than(longest, bytes) {
                // Splitting reports it.
                end = bytes.len();
            }
            Ok(end)
        })?;
        bytes.truncate(end);
        self.unchecked = bytes;
        Ok(!self.is_last)
    }

    fn split(&mut self, limits: &Limits, reading: &Reading) -> Result<()> {
        let is_utf8 = self.check_encoding();
        let mut scan = Scan {
            text: &self.text,
            decoded: &mut self.decoded,
            tokens: &mut self.tokens,
            attributes: &mut self.attributes,
            limits,
            is_auditing: reading.audit,
            has_non_characters: reading.audit && well_formed::non_characters(&self.text).next().is_some(),
            salvages: reading.salvages,
            starts_document: (self.origin.line, self.origin.column) == (1, 1),
            follows_child: false,
            consumed: 0,
            at: 0,
        };
        let scanned = scan.all_markup().and_then(|()| {
            if !is_utf8 {
                scan.at = scan.text.len();
                return Err(Error::syntax(NOT_UTF8));
            }
            scan.finish(self.is_last)
        });
        scanned.map_err(|error| self.origin.after(&scan.text.as_bytes()[..scan.at]).locate(error))
    }

    fn byte_count(&self) -> usize {
        self.unchecked.len()
    }
}

impl Batch {
    /// Makes text of the bytes as far as they are UTF-8, and says whether they all are.
    fn check_encoding(&mut self) -> bool {
        match String::from_utf8(std::mem::take(&mut self.unchecked)) {
            Ok(text) => {
                self.text = text;
                true
            }
            Err(error) => {
                let fault = error.utf8_error();
                self.text = String::from_utf8_lossy(&error.as_bytes()[..fault.valid_up_to()]).into_owned();
                // A file that ends within a character is reported as cut short.
                self.is_last && fault.error_len().is_none()
            }
        }
    }
}

/// One pass over one batch.
struct Scan<'a> {
    text: &'a str,
    decoded: &'a mut String,
    tokens: &'a mut Vec<Token>,
    attributes: &'a mut Vec<XmlAttribute>,
    limits: &'a Limits,
    is_auditing: bool,
    /// For validation: whether each piece must be searched for them.
    has_non_characters: bool,
    salvages: bool,
    starts_document: bool,
    /// Whether the last tag is known to have ended an element. White space after that is only indentation.
    follows_child: bool,
    /// The end of the last complete markup.
    consumed: usize,
    /// Where an error would be.
    at: usize,
}

impl Scan<'_> {
    /// Goes as far as the markup is complete.
    fn all_markup(&mut self) -> Result<()> {
        loop {
            let rest = &self.text[self.consumed..];
            let indentation = rest.bytes().take_while(|byte| matches!(byte, b' ' | b'\t' | b'\r' | b'\n')).count();
            self.at = self.consumed;
            self.limits.check_value(indentation)?;
            let gap = match rest.as_bytes()[indentation..] {
                [b'<', b'/' | b'!' | b'?', ..] if indentation > 0 && !self.follows_child => {
                    self.blank(&rest[..indentation])?;
                    indentation
                }
                [b'<', ..] => indentation,
                _ => {
                    let Some(length) = memchr::memchr(b'<', rest.as_bytes()) else {
                        self.at += indentation;
                        return self.limits.check_value(rest.len());
                    };
                    self.text(&rest[..length], Context::Text)?;
                    self.report_non_characters(self.consumed..self.consumed + length);
                    length
                }
            };
            let start = self.consumed + gap;
            self.at = start;
            let Some(end) = self.markup_at(start)? else {
                self.consumed = start;
                return Ok(());
            };
            self.report_non_characters(start..end);
            self.consumed = end;
        }
    }

    /// Returns where it ends. None if it is not closed.
    #[inline]
    fn markup_at(&mut self, start: usize) -> Result<Option<usize>> {
        let Some((token, end)) = plain::tag(self.text, start, self.attributes) else {
            return self.any_markup_at(start);
        };
        self.limits.check_value(end - start)?;
        self.follows_child = !matches!(token, Token::Start(StartTag { is_empty: false, .. }));
        self.tokens.push(token);
        Ok(Some(end))
    }

    #[inline(never)]
    fn any_markup_at(&mut self, start: usize) -> Result<Option<usize>> {
        let rest = boundary::reach_of_markup(&self.text[start..]);
        let mut reader = Reader::from_str(rest);
        let config = reader.config_mut();
        config.allow_unmatched_ends = true;
        config.trim_markup_names_in_closing_tags = false;
        let event = match reader.read_event() {
            Ok(event) => event,
            Err(error) if boundary::may_go_on(&error, rest.len()) => {
                self.limits.check_value(rest.len())?;
                let is_followed_by_markup = start + rest.len() < self.text.len();
                return if is_followed_by_markup { Err(Error::syntax(UNCLOSED_TAG)) } else { Ok(None) };
            }
            Err(error) => return Err(Error::syntax(error)),
        };
        let length = reader.buffer_position() as usize;
        self.limits.check_value(length)?;
        self.markup(&event)?;
        Ok(Some(start + length))
    }

    /// Deals with what follows the last complete markup.
    fn finish(&mut self, is_last: bool) -> Result<()> {
        let rest = &self.text[self.consumed..];
        if !is_last && let Some(offset) = rest.find('<') {
            self.at = self.consumed + offset;
            return Err(Error::syntax(UNCLOSED_TAG));
        }
        if !is_last && !rest.is_empty() {
            self.text(rest, Context::Text)?;
            self.report_non_characters(self.consumed..self.text.len());
        }
        if is_last {
            self.tokens.push(Token::EndOfInput { at: self.span(rest.trim_ascii_start()).start });
        }
        Ok(())
    }

    #[inline]
    fn report_non_characters(&mut self, piece: Range<usize>) {
        if !self.has_non_characters {
            return;
        }
        for offset in well_formed::non_characters(&self.text[piece.clone()]) {
            self.at = piece.start + offset;
            self.ill_formed(Some(well_formed::NON_CHARACTER.to_owned()));
        }
    }

    fn markup(&mut self, event: &Event<'_>) -> Result<()> {
        let at = self.at as u32;
        if self.is_auditing {
            self.ill_formed(well_formed::fault_of_markup(event, self.starts_document && at == 0));
        }
        match event {
            Event::Start(tag) => self.start(tag, false)?,
            Event::Empty(tag) => self.start(tag, true)?,
            Event::End(name) => {
                self.follows_child = true;
                self.tokens.push(Token::End { at, name: self.span(name.trim_ascii_end()) });
            }
            Event::CData(text) => self.text(text, Context::CData)?,
            Event::PI(content) if content.target() == instruction::TARGET => {
                self.tokens.push(Token::Instruction { at, content: self.span(&content[instruction::TARGET.len()..]) });
            }
            Event::DocType(content) if content.contains('[') => {
                return Err(Error::unsupported(
                    "a DOCTYPE with declarations of its own is refused: entities are never expanded",
                ));
            }
            Event::DocType(_) => self.tokens.push(Token::DocType { at }),
            _ => {}
        }
        Ok(())
    }

    #[inline]
    fn text(&mut self, raw: &str, context: Context) -> Result<()> {
        let at = self.span(raw.trim_ascii_start()).start;
        self.at = at as usize;
        self.limits.check_value(raw.len())?;
        if self.is_auditing && context == Context::Text {
            self.ill_formed(well_formed::fault_of_text(raw));
        }
        let text = self.characters(raw, context)?;
        self.tokens.push(Token::Text { at, text });
        Ok(())
    }

    fn blank(&mut self, raw: &str) -> Result<()> {
        let text = self.characters(raw, Context::Text)?;
        self.tokens.push(Token::Blank { at: self.span(raw).end, text });
        Ok(())
    }

    fn start(&mut self, tag: &BytesStart<'_>, is_empty: bool) -> Result<()> {
        let at = self.at as u32;
        let qualified = tag.name().into_inner();
        let (prefix, name) = split_name(qualified)?;
        let first_attribute = self.attributes.len() as u32;
        let mut prefixes = if prefix.is_empty() { Prefixes::None } else { Prefixes::Any };
        if qualified.len() < tag.len() {
            prefixes = prefixes.max(self.attributes(tag)?);
        }
        let attributes = Span { start: first_attribute, end: self.attributes.len() as u32 };
        self.tokens.push(Token::Start(StartTag { at, name: self.span(name), attributes, prefixes, is_empty }));
        self.follows_child = is_empty;
        Ok(())
    }

    fn attributes(&mut self, tag: &BytesStart<'_>) -> Result<Prefixes> {
        let first = self.attributes.len();
        let mut prefixes = Prefixes::None;
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(|_| ill_formed_tag(tag))?;
            let qualified = attribute.key.into_inner();
            let (prefix, name) = split_name(qualified)?;
            let start = self.span(qualified).start;
            if self.is_auditing {
                self.ill_formed(well_formed::fault_of_attribute(&self.text.as_bytes()[..start as usize], qualified));
            }
            let role = Role::of(prefix, name);
            prefixes = prefixes.max(Prefixes::of_attribute(prefix, role));
            let value = self.characters(&attribute.value, Context::Attribute)?;
            self.attributes.push(XmlAttribute { start, name: self.span(name), value, role });
        }
        markup::check_unique(self.text, &self.attributes[first..])?;
        Ok(prefixes)
    }

    /// `part` is a slice of the batch's text.
    #[inline]
    fn span(&self, part: &str) -> Span {
        let start = (part.as_ptr().addr() - self.text.as_ptr().addr()) as u32;
        Span { start, end: start + part.len() as u32 }
    }

    #[inline]
    fn characters(&mut self, raw: &str, context: Context) -> Result<Span> {
        if characters::is_literal(raw) {
            return Ok(self.span(raw));
        }
        let start = self.decoded.len();
        let decoded = characters::decode(raw, context, self.salvages, self.decoded);
        let text = self.decoded_from(start);
        if self.is_auditing
            && well_formed::non_characters(&self.decoded[start..]).count() > well_formed::non_characters(raw).count()
        {
            self.ill_formed(Some(well_formed::NON_CHARACTER.to_owned()));
        }
        match decoded {
            Ok(lapses) => lapses.into_iter().for_each(|lapse| self.lapse(lapse)),
            Err((offset, error)) => {
                self.at = self.span(raw).start as usize + offset;
                return Err(error);
            }
        }
        Ok(text)
    }

    fn decoded_from(&self, start: usize) -> Span {
        Span { start: start as u32 | DECODED, end: self.decoded.len() as u32 }
    }

    #[inline]
    fn ill_formed(&mut self, fault: Option<String>) {
        if let Some(fault) = fault {
            let message = self.keep(&fault);
            self.tokens.push(Token::IllFormed { at: self.at as u32, message });
        }
    }

    fn lapse(&mut self, message: &str) {
        let message = self.keep(message);
        self.tokens.push(Token::Lapse { at: self.at as u32, message });
    }

    fn keep(&mut self, text: &str) -> Span {
        let start = self.decoded.len();
        self.decoded.push_str(text);
        self.decoded_from(start)
    }
}

#[cold]
fn ill_formed_tag(tag: &str) -> Error {
    Error::syntax(format!("an attribute is not of the form name=\"value\" in the tag {}", excerpt(tag)))
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::Index;

    use super::*;

    const NAME: &str = "((xsi|xmlns|xml|p):)?(id|ref|type|xmlns|nil|Name|[a-cA-C][a-c0-9_.-]{0,3})";
    /// What the two ways might take differently.
    const SLIP: &str =
        "[<>/=:\"' \t\r\n&;!?a1é_.\\x00\\x1F\\x7F\u{85}\u{A0}\u{2028}\u{FEFF}\u{FFFF}-]|&amp;|&#10;|]]>|";

    /// A bare pattern would be compiled again for each value.
    fn matching(pattern: &str) -> BoxedStrategy<String> {
        proptest::string::string_regex(pattern).unwrap().boxed()
    }

    /// A tag for the fast path, unless it repeats an attribute.
    fn plain_tag() -> impl Strategy<Value = String> {
        let attribute =
            (matching(NAME), matching("[a1 '>/=:é😀]{0,20}")).prop_map(|(name, value)| format!(" {name}=\"{value}\""));
        let attributes = prop_oneof![8 => vec(attribute.clone(), 0..4), 1 => vec(attribute, 15..20)];
        let start = (matching(NAME), attributes, matching(">|/>| />"))
            .prop_map(|(name, all, end)| format!("<{name}{}{end}", all.concat()));
        prop_oneof![4 => start, 1 => matching(NAME).prop_map(|name| format!("</{name}>"))]
    }

    /// Two tags in which some characters were added, replaced or removed, and which may be cut short.
    fn damaged_tags() -> impl Strategy<Value = String> {
        let slips = vec((any::<Index>(), 0..2usize, matching(SLIP)), 0..4);
        (plain_tag(), plain_tag(), slips, proptest::option::weighted(0.1, any::<Index>())).prop_map(
            |(first, second, slips, cut)| {
                let mut rest: Vec<char> = first.chars().skip(1).collect();
                for (place, removed, added) in slips {
                    let at = place.index(rest.len() + 1);
                    rest.splice(at..rest.len().min(at + removed), added.chars());
                }
                rest.extend(second.chars());
                rest.truncate(cut.map_or(rest.len(), |cut| cut.index(rest.len())));
                std::iter::once('<').chain(rest).collect()
            },
        )
    }

    /// All that a scan has made of one piece of markup.
    fn outcome(
        text: &str,
        at: usize,
        limits: &Limits,
        reading: Reading,
        step: impl FnOnce(&mut Scan<'_>) -> Result<Option<usize>>,
    ) -> String {
        let (mut decoded, mut tokens) = (String::new(), Vec::new());
        // One of an earlier tag, which must be left alone.
        let mut attributes =
            vec![XmlAttribute { start: 0, name: Span::default(), value: Span::default(), role: Role::Id }];
        let mut scan = Scan {
            text,
            decoded: &mut decoded,
            tokens: &mut tokens,
            attributes: &mut attributes,
            limits,
            is_auditing: reading.audit,
            has_non_characters: false,
            salvages: reading.salvages,
            starts_document: false,
            follows_child: false,
            consumed: at,
            at,
        };
        let end = step(&mut scan).map_err(|error| error.to_string());
        // A tag that is refused has no token, so nothing can reach its attributes.
        if end.is_err() {
            scan.attributes.truncate(1);
        }
        format!("{end:?} {:?}", (scan.at, scan.follows_child, scan.tokens, scan.attributes, scan.decoded))
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 2000, failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_fast_path_agrees_with_quick_xml(
            before in matching("(<é/> )?"),
            tags in damaged_tags(),
            value_bytes in prop_oneof![4 => Just(1000), 1 => 1..60usize],
            audit: bool,
            salvages: bool,
        ) {
            let reading = Reading { audit, salvages, ..Reading::default() };
            let text = format!("{before}{tags}");
            let limits = Limits { value_bytes, ..Limits::default() };
            let fast = outcome(&text, before.len(), &limits, reading, |scan| scan.markup_at(scan.at));
            let general = outcome(&text, before.len(), &limits, reading, |scan| scan.any_markup_at(scan.at));
            prop_assert_eq!(fast, general);
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_fast_path_takes_every_plain_tag(tag in plain_tag()) {
            let general = outcome(&tag, 0, &Limits::default(), Reading::default(), |scan| scan.any_markup_at(0));
            let end = plain::tag(&tag, 0, &mut Vec::new()).map(|(_, end)| end);
            prop_assert_eq!(end, (!general.contains("appears twice")).then_some(tag.len()));
        }
    }
}
