//! Splits SPF into statements at the semicolons that are neither in a string nor in a comment.

use std::ops::Range;

use super::grammar::{self, Departure};
use super::salvage;
use crate::error::Result;
use crate::limits::Limits;
use crate::literal::parse::comment_length;
use crate::literal::string;
use crate::model::builder::Reading;
use crate::stream::batches::Input;
use crate::stream::pipeline;
use crate::stream::position::{Lines, Position};

#[derive(Default)]
pub(super) struct Batch {
    /// What follows its last statement starts the next batch too.
    pub bytes: Vec<u8>,
    pub origin: Position,
    pub statements: Vec<Statement>,
    /// If the input ends with this batch, where the text after its last statement starts.
    pub tail: Option<usize>,
    /// For validation, each with the index of its statement.
    pub departures: Vec<(usize, Departure)>,
    is_last: bool,
    is_split: bool,
}

pub(super) struct Statement {
    /// From the first token up to the semicolon.
    pub range: Range<usize>,
    pub line: u32,
    pub has_line_break: bool,
    /// Its end was not found, so it runs up to the next record.
    pub is_broken: bool,
}

impl pipeline::Batch for Batch {
    fn fill(&mut self, input: &mut Input<'_>, reading: &Reading) -> Result<bool> {
        self.statements.clear();
        self.departures.clear();
        self.tail = None;
        // After a failure to read there is nothing to split.
        self.is_split = true;
        let limits = input.limits;
        let mut bytes = std::mem::take(&mut self.bytes);
        let is_last = input.next_batch(&mut bytes, |bytes, origin, is_last| {
            self.origin = origin;
            self.is_last = is_last;
            match reading.salvages {
                // Where a damaged record ends shows only by splitting.
                true => self.find_statements(bytes, &limits, reading),
                false => Ok(skip_blanks(bytes, after_last_statement(bytes))),
            }
        });
        self.bytes = bytes;
        let has_more = !is_last?;
        self.is_split = reading.salvages;
        Ok(has_more)
    }

    fn split(&mut self, limits: &Limits, reading: &Reading) -> Result<()> {
        if !self.is_split {
            let bytes = std::mem::take(&mut self.bytes);
            let found = self.find_statements(&bytes, limits, reading);
            self.bytes = bytes;
            found?;
        }
        if reading.audit {
            self.find_departures(limits.most_affordable_findings());
        }
        Ok(())
    }

    fn byte_count(&self) -> usize {
        self.bytes.len()
    }
}

impl Batch {
    /// Returns where the text after the last one starts.
    fn find_statements(&mut self, bytes: &[u8], limits: &Limits, reading: &Reading) -> Result<usize> {
        let lines = Lines::new(bytes, self.origin);
        let mut start = skip_blanks(bytes, 0);
        let mut next_record = reading.salvages.then_some(0);
        loop {
            if next_record.is_some_and(|next| next <= start) {
                next_record = salvage::next_start(bytes, start);
            }
            let end = match next_record {
                None => find_end(bytes, start).map(End::Semicolon),
                Some(next) => salvaged_end(bytes, start..next, self.is_last),
            };
            let Some(end @ (End::Semicolon(at) | End::Before(at))) = end else { break };
            limits.check_value(at - start).map_err(|error| lines.locate(error, start))?;
            let has_line_break = memchr::memchr2(b'\n', b'\r', &bytes[start..at]).is_some();
            let is_broken = matches!(end, End::Before(_));
            self.statements.push(Statement { range: start..at, line: lines.at(start), has_line_break, is_broken });
            if !has_line_break {
                lines.stay_until(at);
            }
            start = skip_blanks(bytes, if is_broken { at } else { at + 1 });
        }
        self.tail = self.is_last.then_some(start);
        Ok(start)
    }

    /// It stops once it has more than `most`, since the reader then refuses the file.
    fn find_departures(&mut self, most: usize) {
        let mut certain = 0;
        let (mut found, mut unbroken, mut end) = (Vec::new(), Vec::new(), 0);
        for (index, statement) in self.statements.iter().enumerate() {
            let mut text = &self.bytes[statement.range.clone()];
            if statement.has_line_break {
                unbroken.clear();
                unbroken.extend(text.iter().filter(|byte| !matches!(byte, b'\r' | b'\n')));
                text = &unbroken;
            }
            grammar::departures(text, &mut found);
            let is_padded = self.bytes[end..statement.range.start].iter().any(|byte| matches!(byte, 0x00 | 0x1A));
            if is_padded || text.is_empty() {
                let fault =
                    if is_padded { "there is a control character before it" } else { "a semicolon has no statement" };
                found.push(Departure { rule: grammar::TOKEN, message: fault.to_owned() });
            }
            end = statement.range.end;
            // Raw text may turn out to be allowed.
            certain += found.iter().filter(|departure| departure.rule != grammar::RAW_TEXT).count();
            self.departures.extend(found.drain(..).map(|departure| (index, departure)));
            if certain > most {
                break;
            }
        }
    }
}

#[derive(Clone, Copy)]
enum End {
    Semicolon(usize),
    /// Where the next record starts.
    Before(usize),
}

/// `record` ends where the next seems to start. None if it takes more input to tell.
fn salvaged_end(bytes: &[u8], record: Range<usize>, is_last: bool) -> Option<End> {
    let horizon = record.end + salvage::LOOK_AHEAD;
    match find_end(&bytes[..horizon.min(bytes.len())], record.start) {
        Some(end) if end < record.end || salvage::is_well_formed(&bytes[record.start..end]) => {
            Some(End::Semicolon(end))
        }
        None if horizon > bytes.len() && !is_last => None,
        _ => Some(End::Before(record.end)),
    }
}

#[inline]
fn skip_blanks(bytes: &[u8], mut at: usize) -> usize {
    loop {
        match bytes.get(at) {
            // Some systems end or pad a text file with these control characters.
            Some(b' ' | b'\t' | b'\r' | b'\n' | 0x00 | 0x0C | 0x1A) => at += 1,
            Some(b'/') => match comment_length(&bytes[at..]) {
                Some(length) => at += length,
                None => return at,
            },
            _ => return at,
        }
    }
}

#[inline]
fn find_end(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += memchr::memchr3(b';', b'\'', b'/', &bytes[at..])?;
        if bytes[at] == b';' {
            return Some(at);
        }
        at += quoted_length(&bytes[at..])?;
    }
}

/// The offset after the semicolon of the last whole statement. It is quick, since it stops only at strings and comments.
fn after_last_statement(bytes: &[u8]) -> usize {
    let mut end = 0;
    let mut at = 0;
    loop {
        let rest = &bytes[at..];
        let plain = memchr::memchr2(b'\'', b'/', rest).unwrap_or(rest.len());
        if let Some(semicolon) = memchr::memrchr(b';', &rest[..plain]) {
            end = at + semicolon + 1;
        }
        let Some(quoted) = quoted_length(&rest[plain..]) else { return end };
        at += plain + quoted;
    }
}

/// The length of the string or the comment that `bytes` start with, or 1 for a lone slash. None if it is not closed.
#[inline]
fn quoted_length(bytes: &[u8]) -> Option<usize> {
    match bytes {
        [] => None,
        [b'\'', content @ ..] => Some(string::find_end(content)? + 2),
        [b'/', b'*', ..] => comment_length(bytes),
        _ => Some(1),
    }
}
