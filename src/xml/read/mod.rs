//! Reads ifcXML of either layout into a model.
//!
//! The reader is a state machine with a stack of open elements, so that nesting costs no call stack. The
//! values of open instances lie on a stack of cells until the instance closes.

mod audit;
mod batch;
mod characters;
mod dialect;
mod document;
mod guess;
mod holder;
mod instance;
mod resolve;
mod scalar;
mod shape;
mod tokenizer;
mod well_formed;

use self::batch::{Batch, Tag, Token};
use self::dialect::Dialect;
use self::holder::Holder;
use self::instance::{Entry, OpenInstance, OpenReference};
use self::resolve::Unresolved;
use self::shape::ItemPosition;
use self::tokenizer::Tokenizer;
use crate::error::Result;
use crate::format::Format;
use crate::limits::Limits;
use crate::model::builder::{Builder, Reading, Report};
use crate::model::cell::Cell;
use crate::stream::batches::{Input, relay};
use crate::stream::position::Lines;
use crate::text::excerpt;
use crate::warning::{Place, WarningKind};

pub(crate) fn read(mut input: Input<'_>, reading: Reading) -> Result<Report> {
    let mut state = State {
        builder: Builder::new(&input.limits, &reading),
        limits: input.limits,
        dialect: Dialect::default(),
        has_release: false,
        frames: Vec::new(),
        cells: Vec::new(),
        entries: Vec::new(),
        positions: Vec::new(),
        text: String::new(),
        ids: String::new(),
        unresolved: Unresolved::default(),
    };
    let mut tokenizer = Tokenizer::new(reading);
    relay(reading.overlap, |batch| tokenizer.next_batch(&mut input, batch), |batch| state.read_batch(batch))?;
    state.unresolved.resolve(&mut state.builder)?;
    state.builder.finish(Format::Xml)
}

/// An open element.
#[derive(Clone, Copy)]
enum Frame {
    Envelope,
    /// `ifcXML` or `uos`.
    Instances,
    /// With the position of the last field that was read.
    Header(Option<usize>),
    HeaderField(&'static str),
    Instance(OpenInstance),
    Reference(OpenReference),
    Holder(Holder),
    /// Reported, or of no account. Instances inside it are still read.
    Skipped,
}

/// What outlasts a batch.
struct State {
    builder: Builder,
    limits: Limits,
    dialect: Dialect,
    has_release: bool,
    frames: Vec<Frame>,
    cells: Vec<Cell>,
    /// The attributes that the open instances have so far.
    entries: Vec<Entry>,
    /// The `pos` of the items of the open holders.
    positions: Vec<ItemPosition>,
    /// The character data of the innermost element.
    text: String,
    /// The ids of open elements that may yet turn out to be instances.
    ids: String,
    unresolved: Unresolved,
}

/// The state, and the token that it has come to.
struct Reader<'a> {
    state: &'a mut State,
    lines: Lines<'a>,
    at: usize,
}

impl std::ops::Deref for Reader<'_> {
    type Target = State;

    #[inline]
    fn deref(&self) -> &State {
        self.state
    }
}

impl std::ops::DerefMut for Reader<'_> {
    #[inline]
    fn deref_mut(&mut self) -> &mut State {
        self.state
    }
}

impl State {
    fn read_batch(&mut self, batch: &Batch) -> Result<()> {
        let mut reader = Reader { state: self, lines: Lines::new(batch.text.as_bytes(), batch.origin), at: 0 };
        reader.read_tokens(batch).map_err(|error| reader.lines.locate(error, reader.at))
    }
}

impl Reader<'_> {
    fn read_tokens(&mut self, batch: &Batch) -> Result<()> {
        let mut unread = &batch.attributes[..];
        for &token in &batch.tokens {
            match token {
                Token::Start { at, name, attributes, is_empty } => {
                    self.at = at as usize;
                    let (attributes, rest) = unread.split_at(attributes as usize);
                    unread = rest;
                    if self.start(&Tag { batch, at: self.at, name: batch.get(name), attributes, is_empty })? && is_empty
                    {
                        self.end()?;
                    }
                }
                Token::End { at } => {
                    self.at = at as usize;
                    self.end()?;
                }
                Token::Text { at, text } => {
                    self.at = at as usize;
                    self.characters(batch.get(text));
                    self.limits.check_value(self.text.len())?;
                }
                Token::Instruction { at, content } => {
                    let line = self.lines.at(at as usize);
                    self.unresolved.instructions.push((batch.get(content).to_owned(), line));
                }
                Token::CutShort { at, cause } => {
                    self.at = at as usize;
                    self.cut_short(batch.get(cause))?;
                }
                Token::IllFormed { at, message } => {
                    let place = Place::line(self.lines.at(at as usize));
                    self.builder.log.breach("XmlWellFormed", place, || batch.get(message).to_owned());
                }
                Token::Lapse { at, message } => {
                    let place = Place::line(self.lines.at(at as usize));
                    self.builder
                        .log
                        .warnings
                        .add_about(WarningKind::Repaired, place, "xml", || batch.get(message).to_owned());
                }
            }
        }
        Ok(())
    }

    /// Says whether it left a frame open, which it must unless the tag is empty.
    #[inline]
    fn start(&mut self, tag: &Tag<'_>) -> Result<bool> {
        if !self.text.is_empty() && !matches!(self.frames.last(), Some(Frame::HeaderField(_))) {
            let text = std::mem::take(&mut self.text);
            self.stray_text(&text);
        }
        match self.frames.last() {
            Some(&Frame::Instance(open)) => self.start_member(open, tag),
            Some(Frame::Holder(_)) => self.start_item(tag),
            Some(Frame::Instances) => self.start_top_level(tag),
            Some(&Frame::Reference(open)) => self.start_content_of_reference(open, tag),
            Some(Frame::Skipped) => self.start_in_skipped(tag),
            _ => self.start_outer(tag).map(|()| true),
        }
    }

    #[inline]
    fn end(&mut self) -> Result<()> {
        match self.frames.pop() {
            Some(Frame::Instance(open)) => self.end_instance(open),
            Some(Frame::Holder(holder)) => self.end_holder(holder),
            Some(Frame::Reference(open)) => self.end_reference(open),
            Some(Frame::HeaderField(name)) => {
                self.end_header_field(name);
                Ok(())
            }
            _ if self.frames.is_empty() => self.settle_release(None),
            _ => Ok(()),
        }
    }

    #[inline]
    fn characters(&mut self, text: &str) {
        match self.frames.last() {
            Some(Frame::Holder(Holder { has_children: false, .. }) | Frame::HeaderField(_)) => self.text.push_str(text),
            Some(Frame::Skipped) => {}
            _ => self.stray_text(text),
        }
    }

    fn stray_text(&mut self, text: &str) {
        if !text.trim_ascii().is_empty() {
            self.warn(WarningKind::LeftOut, "text", || {
                format!("the text {} has no place here and was left out", excerpt(text.trim_ascii()))
            });
        }
    }

    #[inline]
    fn line(&self) -> u32 {
        self.lines.at(self.at)
    }

    /// The current line, in the innermost instance and its attribute.
    fn place(&self) -> Place {
        let mut place = Place::default();
        // Looking further than any real value nests would make a deep document quadratic.
        for frame in self.frames.iter().rev().take(16) {
            match frame {
                Frame::Holder(holder) => {
                    place.attribute = place.attribute.or(holder.member.map(|member| member.name()))
                }
                Frame::Instance(open) => {
                    place = Place { attribute: place.attribute, ..self.builder.place(open.slot) };
                    break;
                }
                _ => {}
            }
        }
        Place { line: self.line(), ..place }
    }

    #[cold]
    fn warn(&mut self, kind: WarningKind, topic: &str, message: impl FnOnce() -> String) {
        let place = self.place();
        self.builder.log.warnings.add_about(kind, place, topic, message);
    }

    fn skip(&mut self) -> Result<bool> {
        self.frames.push(Frame::Skipped);
        Ok(true)
    }
}
