//! Turns a stream into batches of tokens with quick-xml, and sees that the document is well-formed.
//!
//! quick-xml borrows from one batch at a time, so what spans batches, the open tags, is tracked here.

use std::collections::{BTreeSet, HashSet};

use quick_xml::Reader;
use quick_xml::errors::SyntaxError;
use quick_xml::events::{BytesStart, Event};

use super::batch::{Batch, Role, Span, Token, XmlAttribute};
use super::characters::{self, Context};
use super::well_formed::{self, Surroundings};
use crate::error::{Error, Result};
use crate::limits::{Limits, exceeded};
use crate::model::builder::Reading;
use crate::stream::batches::Input;
use crate::text::excerpt;
use crate::xml::instruction;

#[derive(Default)]
pub(super) struct Tokenizer {
    /// The names of the open elements, end to end, and where each starts.
    open_names: Vec<u8>,
    open: Vec<usize>,
    has_root: bool,
    /// White space after a child element is indentation; in an element without children it may be the value.
    follows_child: bool,
    /// Declared or reported, in any scope.
    prefixes: BTreeSet<Box<str>>,
    has_xsi: bool,
    /// When auditing, the prefixes that open elements have declared, with the depth of each.
    scoped_prefixes: Vec<(usize, Box<str>)>,
    reading: Reading,
}

/// One pass over one batch.
struct Scan<'a> {
    text: &'a str,
    decoded: &'a mut String,
    tokens: &'a mut Vec<Token>,
    attributes: &'a mut Vec<XmlAttribute>,
    limits: &'a Limits,
    is_auditing: bool,
    starts_document: bool,
    /// The end of the last complete markup.
    consumed: usize,
    /// Where an error would be.
    at: usize,
}

impl Tokenizer {
    pub fn new(reading: Reading) -> Self {
        Self { reading, ..Self::default() }
    }

    /// Fills the batch, and says whether there is more.
    pub fn next_batch(&mut self, input: &mut Input<'_>, batch: &mut Batch) -> Result<bool> {
        batch.tokens.clear();
        batch.attributes.clear();
        batch.decoded.clear();
        let mut bytes = std::mem::take(&mut batch.text).into_bytes();
        let (is_last, mut is_malformed) = (input.fill(&mut bytes)?, false);
        batch.origin = input.position;
        batch.text = String::from_utf8(bytes).unwrap_or_else(|error| {
            let valid = error.utf8_error().valid_up_to();
            is_malformed = error.utf8_error().error_len().is_some();
            let mut bytes = error.into_bytes();
            input.hold_back(&mut bytes, valid);
            String::from_utf8(bytes).unwrap_or_default()
        });
        let Batch { text, decoded, tokens, attributes, origin } = batch;
        let mut scan = Scan {
            text,
            decoded,
            tokens,
            attributes,
            limits: &input.limits,
            is_auditing: self.reading.audit,
            starts_document: (origin.line, origin.column) == (1, 1),
            consumed: 0,
            at: 0,
        };
        let scanned = self.scan(&mut scan).and_then(|()| {
            if is_malformed {
                scan.at = text.len();
                return Err(Error::syntax("the bytes here are not UTF-8; declare the encoding, as in <?xml version=\"1.0\" encoding=\"windows-1252\"?>"));
            }
            if is_last { self.check_end(&mut scan) } else { Ok(()) }
        });
        if scan.is_auditing && scanned.is_ok() {
            for at in well_formed::non_characters(&scan.text[..scan.consumed]) {
                scan.at = at;
                scan.ill_formed(Some(well_formed::NON_CHARACTER.to_owned()));
            }
        }
        let Scan { consumed, at, .. } = scan;
        scanned.map_err(|error| origin.after(&text.as_bytes()[..at]).locate(error))?;
        if consumed == 0 {
            input.retry(std::mem::take(text).into_bytes());
        } else {
            input.consume(text.as_bytes(), consumed);
        }
        Ok(!is_last)
    }

    fn scan(&mut self, scan: &mut Scan<'_>) -> Result<()> {
        let mut reader = Reader::from_str(scan.text);
        let config = reader.config_mut();
        config.check_end_names = false;
        config.allow_unmatched_ends = true;
        config.allow_dangling_amp = true;
        config.trim_text_start = true;
        config.trim_markup_names_in_closing_tags = false;
        let mut has_text = false;
        loop {
            let event = match reader.read_event() {
                Ok(Event::Text(_) | Event::GeneralRef(_)) => {
                    has_text = true;
                    continue;
                }
                Ok(Event::Eof) => return Ok(()),
                Ok(event) => event,
                Err(error) => return scan.stop_at(error),
            };
            // The lengths of the delimiters around what the event holds.
            let (before, after) = match event {
                Event::Start(_) => (1, 1),
                Event::Empty(_) => (1, 2),
                Event::End(_) => (2, 1),
                Event::Comment(_) => (4, 3),
                Event::CData(_) => (9, 3),
                Event::DocType(_) => (scan.span(&event).start as usize - scan.next_markup(), 1),
                _ => (2, 2),
            };
            let inside = scan.span(&event);
            let (start, end) = (inside.start as usize - before, inside.end as usize + after);
            let may_be_value =
                !self.follows_child && !self.open.is_empty() && !matches!(event, Event::Start(_) | Event::Empty(_));
            if has_text || may_be_value && start > scan.consumed {
                self.text(scan, &scan.text[scan.consumed..start], Context::Text)?;
            }
            scan.at = start;
            scan.limits.check_value(end - start)?;
            self.markup(scan, &event)?;
            (scan.consumed, has_text) = (end, false);
        }
    }

    #[inline]
    fn markup(&mut self, scan: &mut Scan<'_>, event: &Event<'_>) -> Result<()> {
        let at = scan.at as u32;
        if scan.is_auditing {
            let around = Surroundings { is_first: scan.starts_document && at == 0, follows_root: self.has_root };
            scan.ill_formed(well_formed::fault_of_markup(event, around));
        }
        match event {
            Event::Start(tag) => self.start(scan, tag, false)?,
            Event::Empty(tag) => self.start(scan, tag, true)?,
            Event::End(name) => self.end(scan, name.trim_ascii_end())?,
            Event::CData(text) => self.text(scan, text, Context::CData)?,
            Event::PI(content) if content.target() == instruction::TARGET => {
                scan.tokens.push(Token::Instruction { at, content: scan.span(&content[instruction::TARGET.len()..]) });
            }
            Event::DocType(content) if content.contains('[') => {
                return Err(Error::unsupported(
                    "a DOCTYPE with declarations of its own is refused: entities are never expanded",
                ));
            }
            _ => {}
        }
        Ok(())
    }

    #[inline]
    fn text(&mut self, scan: &mut Scan<'_>, raw: &str, context: Context) -> Result<()> {
        let at = scan.span(raw.trim_ascii_start()).start;
        scan.at = at as usize;
        if self.open.is_empty() {
            return Err(Error::syntax(format!("there is text outside the root element: {}", excerpt(raw.trim()))));
        }
        scan.limits.check_value(raw.len())?;
        if scan.is_auditing && context == Context::Text {
            scan.ill_formed(well_formed::fault_of_text(raw));
        }
        let text = scan.characters(raw, context)?;
        scan.tokens.push(Token::Text { at, text });
        Ok(())
    }

    #[inline]
    fn start(&mut self, scan: &mut Scan<'_>, tag: &BytesStart<'_>, is_empty: bool) -> Result<()> {
        let (at, qualified) = (scan.at as u32, tag.name().into_inner());
        if self.open.is_empty() && std::mem::replace(&mut self.has_root, true) {
            return Err(Error::syntax("there is a second root element"));
        }
        if self.open.len() >= scan.limits.depth {
            return Err(exceeded("elements are nested too deeply", "depth", scan.limits.depth));
        }
        let (prefix, name) = split_name(qualified)?;
        let first = scan.attributes.len();
        let mut has_unchecked_prefix = !prefix.is_empty();
        if qualified.len() < tag.len() {
            has_unchecked_prefix |= self.attributes(scan, tag)?;
        }
        if has_unchecked_prefix {
            self.check_prefixes(scan, tag);
        }
        let attributes = (scan.attributes.len() - first) as u32;
        scan.tokens.push(Token::Start { at, name: scan.span(name), attributes, is_empty });
        self.follows_child = is_empty;
        if !is_empty {
            self.open.push(self.open_names.len());
            self.open_names.extend_from_slice(qualified.as_bytes());
        }
        self.end_scopes();
        Ok(())
    }

    /// Says whether some attribute has a prefix that is not known to be declared.
    #[inline]
    fn attributes(&mut self, scan: &mut Scan<'_>, tag: &BytesStart<'_>) -> Result<bool> {
        let (at, mut has_unchecked_prefix, mut seen, mut may_repeat) = (scan.at, false, 0u64, false);
        // One look at the whole tag is quicker than one at each of its short values.
        let is_literal = characters::is_literal(tag);
        for attribute in tag.attributes().with_checks(false) {
            scan.at = at;
            let attribute = attribute.map_err(|_| ill_formed_tag(tag))?;
            let qualified = attribute.key.into_inner();
            let (prefix, name) = split_name(qualified)?;
            if scan.is_auditing {
                let before = &scan.text.as_bytes()[..scan.span(qualified).start as usize];
                scan.ill_formed(well_formed::fault_of_attribute(before, qualified));
            }
            let role = Role::of(prefix, name);
            if role == Role::Namespace {
                self.has_xsi |= name == "xsi";
                if self.prefixes.insert(name.into()) && scan.is_auditing {
                    self.scoped_prefixes.push((self.open.len(), name.into()));
                }
            } else if !prefix.is_empty() {
                has_unchecked_prefix |= !(self.has_xsi && prefix == "xsi" || self.prefixes.contains(prefix));
            }
            // Names that differ in this digest need no comparing.
            let digest = 1
                << ((qualified.len() * 5
                    + usize::from(name.as_bytes()[0])
                    + usize::from(name.as_bytes()[name.len() - 1]) * 3)
                    % 64);
            may_repeat |= seen & digest != 0;
            seen |= digest;
            let value = if is_literal {
                scan.span(&attribute.value)
            } else {
                scan.characters(&attribute.value, Context::Attribute)?
            };
            scan.attributes.push(XmlAttribute { name: scan.span(name), value, role, has_prefix: !prefix.is_empty() });
        }
        scan.at = at;
        if may_repeat {
            check_unique_attributes(tag)?;
        }
        Ok(has_unchecked_prefix)
    }

    /// Forgets the prefixes that were declared by elements which are closed.
    #[inline]
    fn end_scopes(&mut self) {
        while let Some((_, prefix)) = self.scoped_prefixes.pop_if(|(depth, _)| *depth >= self.open.len()) {
            self.has_xsi &= &*prefix != "xsi";
            self.prefixes.remove(&prefix);
        }
    }

    fn check_prefixes(&mut self, scan: &mut Scan<'_>, tag: &BytesStart<'_>) {
        let mut attributes = tag.attributes();
        let names = attributes.with_checks(false).flatten().map(|attribute| attribute.key.into_inner());
        for (prefix, _) in names.chain([tag.name().into_inner()]).filter_map(|name| name.split_once(':')) {
            if !matches!(prefix, "xml" | "xmlns") && !self.prefixes.contains(prefix) {
                self.prefixes.insert(prefix.into());
                scan.lapse(&format!("the prefix {} is not declared; names were read without it", excerpt(prefix)));
            }
        }
    }

    #[inline]
    fn end(&mut self, scan: &mut Scan<'_>, name: &str) -> Result<()> {
        let Some(start) = self.open.pop() else {
            return Err(Error::syntax(format!("the end tag {} closes nothing", excerpt(name))));
        };
        if &self.open_names[start..] != name.as_bytes() {
            let open = excerpt(&String::from_utf8_lossy(&self.open_names[start..]));
            return Err(Error::syntax(format!("expected the end tag of {open}, found that of {}", excerpt(name))));
        }
        self.open_names.truncate(start);
        self.follows_child = true;
        self.end_scopes();
        scan.tokens.push(Token::End { at: scan.at as u32 });
        Ok(())
    }

    fn check_end(&self, scan: &mut Scan<'_>) -> Result<()> {
        let rest = scan.text[scan.consumed..].trim_ascii_start();
        scan.at = scan.text.len() - rest.len();
        let error = Error::syntax(match self.open.last() {
            _ if rest.contains('<') => {
                "the file is cut short in this markup, or a quote or comment in it is not closed".to_owned()
            }
            Some(&start) => {
                format!(
                    "the file is cut short: {} is not closed",
                    excerpt(&String::from_utf8_lossy(&self.open_names[start..]))
                )
            }
            None if !rest.is_empty() => format!("there is text outside the root element: {}", excerpt(rest)),
            None if !self.has_root => "the file is cut short: it has no root element".to_owned(),
            None => return Ok(()),
        });
        if self.open.is_empty() {
            return Err(error);
        }
        if !self.reading.salvages {
            return Err(error.salvageable());
        }
        let cause = scan.keep(error.message());
        scan.tokens.push(Token::CutShort { at: scan.at as u32, cause });
        Ok(())
    }
}

impl Scan<'_> {
    /// `part` is a slice of the batch's text.
    #[inline]
    fn span(&self, part: &str) -> Span {
        let start = (part.as_ptr().addr() - self.text.as_ptr().addr()) as u32;
        Span { start, end: start + part.len() as u32 }
    }

    fn next_markup(&self) -> usize {
        self.consumed + self.text[self.consumed..].find('<').unwrap_or(0)
    }

    /// Markup that is not closed may go on in the next batch.
    #[cold]
    fn stop_at(&mut self, error: quick_xml::Error) -> Result<()> {
        self.at = self.next_markup();
        match error {
            quick_xml::Error::Syntax(SyntaxError::InvalidBangMarkup)
                if self.text.len() - self.at > "<![CDATA[".len() =>
            {
                Err(Error::syntax(error))
            }
            quick_xml::Error::Syntax(_) => Ok(()),
            _ => Err(Error::syntax(error)),
        }
    }

    #[inline]
    fn characters(&mut self, raw: &str, context: Context) -> Result<Span> {
        if characters::is_literal(raw) {
            return Ok(self.span(raw));
        }
        let start = self.decoded.len();
        let decoded = characters::decode(raw, context, self.decoded);
        let text = self.decoded_from(start);
        if self.is_auditing
            && well_formed::non_characters(&self.decoded[start..]).count() > well_formed::non_characters(raw).count()
        {
            self.ill_formed(Some(well_formed::NON_CHARACTER.to_owned()));
        }
        match decoded {
            Ok(None) => {}
            Ok(Some(lapse)) => self.lapse(lapse),
            Err((offset, error)) => {
                self.at = self.span(raw).start as usize + offset;
                return Err(error);
            }
        }
        Ok(text)
    }

    fn decoded_from(&self, start: usize) -> Span {
        Span { start: start as u32 | super::batch::DECODED, end: self.decoded.len() as u32 }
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

/// The prefix and the local name.
#[inline(always)]
fn split_name(qualified: &str) -> Result<(&str, &str)> {
    /// 1 for the colon, 2 for what no name may hold.
    const CLASSES: [u8; 256] = {
        let (mut classes, mut byte) = ([0; 256], 0u8);
        while byte < 128 {
            let is_name = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.');
            classes[byte as usize] = if byte == b':' {
                1
            } else if is_name {
                0
            } else {
                2
            };
            byte += 1;
        }
        classes
    };
    let parts = match qualified.bytes().fold(0, |classes, byte| classes | CLASSES[usize::from(byte)]) {
        0 => Some(("", qualified)),
        1 => {
            qualified.bytes().position(|byte| byte == b':').map(|colon| (&qualified[..colon], &qualified[colon + 1..]))
        }
        _ => None,
    };
    parts.filter(|(_, name)| !name.is_empty()).ok_or_else(|| ill_formed_name(qualified))
}

#[cold]
fn ill_formed_name(name: &str) -> Error {
    Error::syntax(format!("{} is not an XML name", excerpt(name)))
}

#[cold]
fn ill_formed_tag(tag: &str) -> Error {
    Error::syntax(format!("an attribute is not of the form name=\"value\" in the tag {}", excerpt(tag)))
}

/// quick-xml's own check takes quadratic time.
fn check_unique_attributes(tag: &BytesStart<'_>) -> Result<()> {
    let (mut few, mut many, mut attributes) = ([""; 16], HashSet::new(), tag.attributes());
    for (index, name) in attributes.with_checks(false).flatten().map(|attribute| attribute.key.into_inner()).enumerate()
    {
        if few.contains(&name) || index >= few.len() && !many.insert(name) {
            return Err(Error::syntax(format!("the attribute {} stands twice in one tag", excerpt(name))));
        }
        if let Some(free) = few.get_mut(index) {
            *free = name;
        }
    }
    Ok(())
}
