//! Follows the sections of an SPF file, and hands each record of its data to [`Records`].

use encoding_rs::{Encoding, UTF_8};

use super::grammar::{self, Departure};
use super::header::HeaderSection;
use super::records::Records;
use super::salvage::Damage;
use super::statements::{Batch, Statement};
use crate::error::{Error, ErrorKind, Result};
use crate::format::Format;
use crate::id::InstanceId;
use crate::literal::comment;
use crate::literal::line_breaks::{is_line_break, unbroken};
use crate::literal::parse::Parser;
use crate::model::builder::{Builder, Reading, Report};
use crate::stream::batches::Input;
use crate::stream::pipeline::{self, BatchReader};
use crate::stream::position::Lines;
use crate::text::excerpt;
use crate::warning::{Place, WarningKind};

#[derive(Clone, Copy, PartialEq)]
enum Section {
    Start,
    Between,
    Header,
    Data,
    Skipped,
    End,
    /// Text after the end has been reported.
    Trailing,
}

struct Sections {
    data: Records,
    section: Section,
    /// Until the data begin.
    header: Option<HeaderSection>,
    unbroken: Vec<u8>,
    salvages: bool,
    allows_utf8: bool,
    code_page: Option<&'static Encoding>,
    /// The last line that was reported for a control character.
    padded_line: Option<u32>,
}

pub(crate) fn read(input: Input<'_>, reading: Reading) -> Result<Report> {
    let mut sections = Sections {
        data: Records::new(Builder::new(&input.budget, &reading)),
        section: Section::Start,
        header: Some(HeaderSection::default()),
        unbroken: Vec::new(),
        salvages: reading.salvages,
        allows_utf8: false,
        code_page: reading.encoding.filter(|&encoding| encoding != UTF_8),
        padded_line: None,
    };
    pipeline::read(input, &reading, &mut sections)?;
    let mut builder = sections.data.builder;
    builder.link()?;
    builder.finish(Format::Spf)
}

impl BatchReader for Sections {
    type Batch = Batch;

    fn read(&mut self, batch: &Batch) -> Result<()> {
        self.batch(batch)
    }

    fn builder(&mut self) -> &mut Builder {
        &mut self.data.builder
    }

    fn held_bytes(&self) -> usize {
        let header = self.header.as_ref().map_or(0, |section| section.header.held_bytes());
        self.data.held_bytes() + header + self.unbroken.capacity()
    }

    fn fork(&self) -> Option<Self> {
        let fork =
            || Self { data: Records::new(self.data.builder.fork()), header: None, unbroken: Vec::new(), ..*self };
        (self.section == Section::Data).then(fork)
    }

    fn read_ahead(&mut self, batch: &Batch) -> bool {
        self.batch(batch).is_ok()
    }

    fn join(&mut self, batch: &Batch, fork: &mut Self) -> Result<bool> {
        let is_within_data = self.section == Section::Data && fork.section == Section::Data;
        let is_joined = is_within_data && self.data.builder.append(&mut fork.data.builder).is_some();
        if !is_joined {
            self.batch(batch)?;
        }
        Ok(is_joined)
    }
}

/// The number that a record starts with.
fn number_of(record: &[u8]) -> Option<InstanceId> {
    let start: Vec<u8> = unbroken(record).take_while(|&byte| byte != b'(').collect();
    let mut parser = Parser::new(start.strip_prefix(b"#")?);
    parser.instance_number().ok().filter(|_| parser.take(b'=')).map(InstanceId)
}

impl Sections {
    fn batch(&mut self, batch: &Batch) -> Result<()> {
        let mut unbroken = std::mem::take(&mut self.unbroken);
        let mut departures = batch.departures.iter().peekable();
        let mut padded_lines = batch.padded_lines.iter().peekable();
        for (index, statement) in batch.statements.iter().enumerate() {
            while let Some(&(_, line)) = padded_lines.next_if(|(next, _)| *next == index) {
                self.report_padding(line);
            }
            let raw = &batch.bytes[statement.range.clone()];
            if statement.has_line_break {
                unbroken.clear();
                raw.split(|&byte| is_line_break(byte)).for_each(|line| unbroken.extend_from_slice(line));
            }
            let text = if statement.has_line_break { &unbroken } else { raw };
            self.read_or_skip(batch, statement, text)?;
            while let Some((_, departure)) = departures.next_if(|(owner, _)| *owner == index) {
                self.report_departure(departure, text, statement.line);
            }
        }
        self.unbroken = unbroken;
        padded_lines.for_each(|&(_, line)| self.report_padding(line));
        batch.tail.map_or(Ok(()), |tail| self.end_input(batch, tail))
    }

    /// `text` is the statement without its line breaks.
    #[inline]
    fn read_or_skip(&mut self, batch: &Batch, statement: &Statement, text: &[u8]) -> Result<()> {
        let mut parser = Parser::new(text);
        parser.code_page = self.code_page;
        let may_be_skipped = matches!(self.section, Section::Header | Section::Data);
        let read = match statement.damage.filter(|_| may_be_skipped) {
            Some(Damage::Unclosed) => {
                Err(Error::syntax("a string or a comment in it is not closed, or its semicolon is missing"))
            }
            Some(Damage::PastLimit) => {
                Err(Error::syntax("a string or a comment in it is not closed within the limit `value_bytes`"))
            }
            None => self.statement(&mut parser, statement.line),
        };
        let Err(mut error) = read else { return Ok(()) };
        if may_be_skipped && error.kind() == ErrorKind::Syntax {
            if self.salvages {
                self.report_skipped(statement, text, error.message());
                return Ok(());
            }
            error = error.salvageable();
        }
        let mut offsets = statement.range.clone().filter(|&at| !is_line_break(batch.bytes[at]));
        let offset = offsets.nth(parser.at).unwrap_or(statement.range.end);
        Err(Lines::new(&batch.bytes, batch.origin).locate(error, offset))
    }

    /// `tail` is where the text after the last statement starts.
    fn end_input(&mut self, batch: &Batch, tail: usize) -> Result<()> {
        let lines = Lines::new(&batch.bytes, batch.origin);
        let cause = match self.section {
            Section::End | Section::Trailing if tail == batch.bytes.len() => return Ok(()),
            Section::End | Section::Trailing => {
                self.report_trailing_text(lines.at(tail));
                return Ok(());
            }
            _ if tail < batch.bytes.len() => {
                "the file is cut short in this record, or a string or comment in it is not closed"
            }
            _ => "the file is cut short: END-ISO-10303-21 is missing",
        };
        let knows_release = self.header.as_ref().is_none_or(|header| header.schema.is_some());
        match (knows_release, self.salvages) {
            (false, _) => Err(lines.locate(Error::syntax(cause), tail)),
            (true, false) => Err(lines.locate(Error::syntax(cause).salvageable(), tail)),
            (true, true) => {
                let place = Place { instance: number_of(&batch.bytes[tail..]), ..Place::line(lines.at(tail)) };
                let message = || format!("{cause}; the records before that were kept");
                self.data.log().warnings.add_about(WarningKind::LeftOut, place, "end", message);
                self.begin()
            }
        }
    }

    fn report_departure(&mut self, departure: &Departure, statement: &[u8], line: u32) {
        if departure.rule != grammar::RAW_TEXT || !self.allows_utf8 {
            let place = Place { instance: number_of(statement), ..Place::line(line) };
            self.data.log().breach(departure.rule, place, || departure.message.clone());
        }
    }

    /// Padding after the end of the file is no fault.
    #[cold]
    fn report_padding(&mut self, line: u32) {
        // An earlier batch may have reported this line.
        self.data.builder.needs_context();
        let is_reported = self.padded_line.replace(line) == Some(line);
        if !is_reported && !matches!(self.section, Section::End | Section::Trailing) {
            let message = || "there is a control character between statements".to_owned();
            self.data.log().breach(grammar::TOKEN, Place::line(line), message);
        }
    }

    #[cold]
    fn report_skipped(&mut self, statement: &Statement, text: &[u8], cause: &str) {
        let line = statement.line;
        let place = Place { instance: number_of(text), ..Place::line(line) };
        // The topic keeps these apart on a terminal, since each is a loss of its own.
        let topic = format!("line {line}");
        let is_open_comment = comment::starts(text) && comment::length(text).is_none();
        if self.section == Section::Data && !is_open_comment {
            self.data.builder.count_damaged_record(cause, line);
        }
        let what = if self.section == Section::Header { "header entry" } else { "record" };
        let within = if statement.damage == Some(Damage::PastLimit) { " within the limit `value_bytes`" } else { "" };
        let message = || match is_open_comment {
            true => format!("a comment is not closed{within}; it was taken to end at the next record or ENDSEC"),
            false => format!("{cause}; the {what} was left out"),
        };
        self.data.log().warnings.add_about(WarningKind::LeftOut, place, &topic, message);
    }

    #[inline]
    fn statement(&mut self, parser: &mut Parser<'_>, line: u32) -> Result<()> {
        if self.section == Section::Data && parser.take(b'#') {
            let number = parser.instance_number()?;
            parser.expect(b'=')?;
            return self.data.record(number, parser, line);
        }
        if parser.peek().is_none() {
            return Ok(());
        }
        let keyword = parser.keyword();
        self.section = match (self.section, keyword.to_ascii_uppercase().as_str()) {
            (Section::Start, "ISO-10303-21") | (Section::Header | Section::Data | Section::Skipped, "ENDSEC") => {
                Section::Between
            }
            (Section::Between, "HEADER") => Section::Header,
            (Section::Between, "DATA") => {
                self.begin()?;
                // The parameters of a data section only name it.
                if parser.peek() == Some(b'(') {
                    self.section = Section::Data;
                    return Ok(());
                }
                Section::Data
            }
            (Section::Between, "END-ISO-10303-21") => {
                self.begin()?;
                Section::End
            }
            (Section::Between, "ANCHOR" | "REFERENCE") => {
                let message = || format!("the {keyword} section was left out");
                self.data.log().warnings.add_about(WarningKind::LeftOut, Place::line(line), keyword, message);
                Section::Skipped
            }
            (Section::Header, _) if !keyword.is_empty() && self.header.is_some() => {
                let header = self.header.get_or_insert_default();
                header.read_entry(keyword, parser, line, self.data.log())?;
                // The third edition of the standard has the level 4.
                self.allows_utf8 = header.header.implementation_level.starts_with('4');
                return Ok(());
            }
            (Section::Skipped, _) => return Ok(()),
            (Section::End | Section::Trailing, _) => {
                self.report_trailing_text(line);
                return Ok(());
            }
            (section, _) => {
                parser.at = 0;
                return Err(parser.unexpected(match section {
                    Section::Start => "ISO-10303-21",
                    Section::Between => "a section or END-ISO-10303-21",
                    Section::Header => "a header entry or ENDSEC",
                    _ => "a record or ENDSEC",
                }));
            }
        };
        parser.expect_end().map_err(|error| error.context(excerpt(keyword)))
    }

    fn begin(&mut self) -> Result<()> {
        let Some(section) = self.header.take() else { return Ok(()) };
        section.report_missing_entries(self.data.log());
        self.data.begin(section)
    }

    fn report_trailing_text(&mut self, line: u32) {
        if std::mem::replace(&mut self.section, Section::Trailing) == Section::End {
            let message = || "the text after END-ISO-10303-21 was left out".into();
            self.data.log().warnings.add_about(WarningKind::LeftOut, Place::line(line), "end", message);
        }
    }
}
