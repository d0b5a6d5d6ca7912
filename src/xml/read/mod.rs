//! Reads ifcXML of either layout into a model.
//!
//! The reader is a state machine with a stack of open elements, so that nesting costs no call stack. The
//! values of open instances lie on a stack of cells until the instance closes.

mod audit;
mod batch;
mod boundary;
mod characters;
mod dialect;
mod document;
mod forks;
mod guess;
mod holder;
mod instance;
mod item_position;
mod markup;
mod plain;
mod resolve;
mod scalar;
mod shape;
mod structure;
mod tokenizer;
mod well_formed;

use std::ops::Range;

use self::batch::{Batch, StartTag, Tag, Token};
use self::dialect::Dialect;
use self::holder::Holder;
use self::instance::{Entry, OpenInstance, OpenReference};
use self::item_position::ItemPosition;
use self::resolve::Unresolved;
use self::structure::Structure;
use crate::error::Result;
use crate::format::Format;
use crate::limits::Limits;
use crate::model::builder::{Builder, Reading, Report};
use crate::model::cell::Cell;
use crate::schema::definition::Entity;
use crate::stream::batches::Input;
use crate::stream::pipeline;
use crate::stream::position::Lines;
use crate::text::excerpt;
use crate::warning::{Place, WarningKind};

pub(crate) fn read(input: Input<'_>, reading: Reading) -> Result<Report> {
    let limits = input.limits;
    let mut state =
        State::new(Builder::new(&input.budget, &reading), limits, Structure::new(limits.depth, reading.audit));
    pipeline::read(input, &reading, &mut state)?;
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
    structure: Structure,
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
    /// In a fork, the part of its batch that it has read.
    tokens_read_ahead: Range<usize>,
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
    fn new(builder: Builder, limits: Limits, structure: Structure) -> Self {
        Self {
            builder,
            limits,
            structure,
            dialect: Dialect::default(),
            has_release: false,
            frames: Vec::new(),
            cells: Vec::new(),
            entries: Vec::new(),
            positions: Vec::new(),
            text: String::new(),
            ids: String::new(),
            unresolved: Unresolved::default(),
            tokens_read_ahead: 0..0,
        }
    }

    fn read_tokens(&mut self, batch: &Batch, tokens: Range<usize>) -> Result<()> {
        let mut reader = Reader { state: self, lines: Lines::new(batch.text.as_bytes(), batch.origin), at: 0 };
        let read = batch.tokens[tokens].iter().try_for_each(|&token| reader.read_token(batch, token));
        read.map_err(|error| reader.lines.locate(error, reader.at))
    }
}

impl Reader<'_> {
    #[inline]
    fn read_token(&mut self, batch: &Batch, token: Token) -> Result<()> {
        self.at = token.at();
        match token {
            Token::Start(start) => self.read_start_tag(batch, start)?,
            Token::End { name, .. } => {
                self.structure.end(batch.get(name))?;
                self.end()?;
            }
            Token::Text { text, .. } => {
                self.structure.check_text(batch.get(text))?;
                self.characters(batch.get(text))?;
            }
            Token::Blank { text, .. } if self.structure.takes_blank() => self.characters(batch.get(text))?,
            Token::DocType { .. } if self.structure.has_root => {
                self.report_ill_formed("a DOCTYPE must come before the root element")
            }
            Token::Blank { .. } | Token::DocType { .. } => {}
            Token::Instruction { content, .. } => {
                let line = self.line();
                self.unresolved.add_instruction(batch.get(content).to_owned(), line);
            }
            Token::EndOfInput { .. } => self.end_input(&batch.text[self.at..])?,
            Token::IllFormed { message, .. } => self.report_ill_formed(batch.get(message)),
            Token::Lapse { message, .. } => {
                let line = self.line();
                report_lapse(&mut self.builder, line, batch.get(message), batch.get(message));
            }
        }
        Ok(())
    }

    #[inline]
    fn read_start_tag(&mut self, batch: &Batch, start: StartTag) -> Result<()> {
        let tag = batch.tag(start);
        let State { structure, builder, .. } = &mut *self.state;
        structure
            .start(&tag, start.prefixes, |message| report_lapse(builder, self.lines.at(tag.at), "prefix", &message))?;
        if self.start(&tag)? && tag.is_empty { self.end() } else { Ok(()) }
    }

    #[cold]
    fn report_ill_formed(&mut self, message: &str) {
        let place = Place::line(self.line());
        self.builder.log.breach("XmlWellFormed", place, || message.to_owned());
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
    fn characters(&mut self, text: &str) -> Result<()> {
        match self.frames.last() {
            Some(Frame::Holder(Holder { has_children: false, .. }) | Frame::HeaderField(_)) => self.text.push_str(text),
            Some(Frame::Skipped) => {}
            _ => self.stray_text(text),
        }
        self.limits.check_value(self.text.len())
    }

    fn stray_text(&mut self, text: &str) {
        if !text.trim_ascii().is_empty() {
            let line = self.line();
            self.builder.count_stray_values(1, line);
            self.warn(WarningKind::LeftOut, "text", || {
                format!("the text {} is not allowed here and was left out", excerpt(text.trim_ascii()))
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

    /// `entity` is what lacks the attribute, unless that is a value.
    #[cold]
    fn warn_of_unknown_attribute(&mut self, entity: Option<&Entity>, name: &str, message: impl FnOnce() -> String) {
        let line = self.line();
        self.builder.count_unknown_attribute(entity, name, line);
        self.warn(WarningKind::UnknownAttribute, name, message);
    }

    fn skip(&mut self) -> Result<bool> {
        self.frames.push(Frame::Skipped);
        Ok(true)
    }
}

#[cold]
fn report_lapse(builder: &mut Builder, line: u32, topic: &str, message: &str) {
    builder.log.warnings.add_about(WarningKind::Repaired, Place::line(line), topic, || message.to_owned());
}
