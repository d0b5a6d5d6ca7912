//! Splits a batch of SPF into statements.

use std::ops::Range;

use super::boundary;
use super::grammar::{self, Departure};
use super::salvage::{Damage, End, Salvage};
use crate::error::Result;
use crate::limits::Limits;
use crate::literal::comment;
use crate::literal::line_breaks::unbroken;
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
    /// For validation: the lines with a control character outside the statements, each with the index of the next statement.
    pub padded_lines: Vec<(usize, u32)>,
    /// Where the text after its last statement starts.
    rest: usize,
    is_last: bool,
    is_split: bool,
}

pub(super) struct Statement {
    /// From the first token up to the semicolon.
    pub range: Range<usize>,
    pub line: u32,
    pub has_line_break: bool,
    /// Set if its end was not found, so that it runs up to the next record.
    pub damage: Option<Damage>,
}

impl pipeline::Batch for Batch {
    fn fill(&mut self, input: &mut Input<'_>, reading: &Reading) -> Result<bool> {
        self.statements.clear();
        self.departures.clear();
        self.padded_lines.clear();
        self.tail = None;
        self.rest = 0;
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
                false => Ok(end_of_batch(bytes, &limits)),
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
            self.find_padding(limits.most_affordable_findings());
        }
        Ok(())
    }

    fn byte_count(&self) -> usize {
        self.bytes.len()
    }

    fn weight(&self, reading: &Reading) -> usize {
        // In validation even a lone semicolon is a statement with a finding, in the batch and in its fork.
        const FINDING_BYTES: usize = 512;
        let statements = if reading.audit { memchr::memchr_iter(b';', &self.bytes).count() } else { 0 };
        self.bytes.len() + statements * FINDING_BYTES
    }
}

fn end_of_batch(bytes: &[u8], limits: &Limits) -> usize {
    match boundary::skip_blanks(bytes, boundary::after_last_statement(bytes)) {
        // Splitting reports it.
        0 if bytes.len() > limits.longest_value() => bytes.len(),
        end => end,
    }
}

impl Batch {
    /// Returns where the text after the last one starts.
    fn find_statements(&mut self, bytes: &[u8], limits: &Limits, reading: &Reading) -> Result<usize> {
        let lines = Lines::new(bytes, self.origin);
        let check_length =
            |range: Range<usize>| limits.check_value(range.len()).map_err(|error| lines.locate(error, range.start));
        let mut salvage = reading.salvages.then(|| Salvage::new(bytes, self.is_last, limits.longest_value()));
        let mut start = 0;
        loop {
            start = boundary::skip_spaces(bytes, start);
            if salvage.as_ref().is_none_or(|salvage| salvage.may_end_batch_at(start)) {
                self.rest = start;
            }
            let comment_length = match &mut salvage {
                Some(salvage) => salvage.comment_length(start),
                None if comment::starts(&bytes[start..]) => comment::length(&bytes[start..]),
                None => None,
            };
            if let Some(length) = comment_length {
                check_length(start..start + length)?;
                start += length;
                continue;
            }
            let end = match &mut salvage {
                Some(salvage) => salvage.find_end(start),
                None => boundary::find_end(bytes, start).map(End::Semicolon),
            };
            let (end, damage) = match end {
                Some(End::Semicolon(at)) => (at, None),
                Some(End::Broken { next_record, damage }) => (next_record, Some(damage)),
                None => break,
            };
            check_length(start..end)?;
            let has_line_break = memchr::memchr2(b'\n', b'\r', &bytes[start..end]).is_some();
            let line = lines.at(start);
            self.statements.push(Statement { range: start..end, line, has_line_break, damage });
            if !has_line_break {
                lines.stay_until(end);
            }
            start = if damage.is_some() { end } else { end + 1 };
        }
        check_length(start..bytes.len())?;
        self.statements.truncate(self.statements.partition_point(|statement| statement.range.start < self.rest));
        self.tail = self.is_last.then_some(self.rest);
        Ok(self.rest)
    }

    /// It stops once it has more than `most`, since the reader then refuses the file.
    fn find_departures(&mut self, most: usize) {
        let mut certain = 0;
        let (mut found, mut joined) = (Vec::new(), Vec::new());
        for (index, statement) in self.statements.iter().enumerate() {
            let mut text = &self.bytes[statement.range.clone()];
            if statement.has_line_break {
                joined.clear();
                joined.extend(unbroken(text));
                text = &joined;
            }
            grammar::departures(text, &mut found);
            if text.is_empty() {
                found.push(Departure { rule: grammar::TOKEN, message: "a semicolon has no statement".to_owned() });
            }
            // Raw text may turn out to be allowed.
            certain += found.iter().filter(|departure| departure.rule != grammar::RAW_TEXT).count();
            self.departures.extend(found.drain(..).map(|departure| (index, departure)));
            if certain > most {
                break;
            }
        }
    }

    /// It likewise stops once it has more than `most`.
    fn find_padding(&mut self, most: usize) {
        let lines = Lines::new(&self.bytes, self.origin);
        let ranges = self.statements.iter().map(|statement| statement.range.clone());
        let mut gap_start = 0;
        for (index, next) in ranges.chain(std::iter::once(self.rest..self.rest)).enumerate() {
            let gap = self.bytes.get(gap_start..next.start).unwrap_or_default();
            for (at, _) in (gap_start..).zip(gap).filter(|&(_, &byte)| boundary::is_padding(byte)) {
                let padded_line = (index, lines.at(at));
                if self.padded_lines.last() != Some(&padded_line) {
                    self.padded_lines.push(padded_line);
                }
                if self.padded_lines.len() > most {
                    return;
                }
            }
            gap_start = next.end;
        }
    }
}
