//! Splits a batch of SPF into statements.

use std::ops::Range;

use super::boundary;
use super::grammar::{self, Departure};
use super::salvage::{End, Salvage};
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
    /// For validation: whether a control character follows its last statement.
    pub ends_with_padding: bool,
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
    /// Its end was not found, so it runs up to the next record.
    pub is_broken: bool,
    /// For validation: whether a control character comes before it in this batch.
    pub follows_padding: bool,
}

impl pipeline::Batch for Batch {
    fn fill(&mut self, input: &mut Input<'_>, reading: &Reading) -> Result<bool> {
        self.statements.clear();
        self.departures.clear();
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
        }
        Ok(())
    }

    fn byte_count(&self) -> usize {
        self.bytes.len()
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
        let mut salvage = reading.salvages.then(|| Salvage::new(bytes, self.is_last));
        let mut start = 0;
        let mut whole_statements = 0;
        loop {
            start = boundary::skip_spaces(bytes, start);
            let doubtful_end = salvage.as_ref().and_then(|salvage| salvage.horizon(start));
            // The next batch would not know of the doubt, so none starts within it.
            if doubtful_end.is_none() || self.is_last {
                self.rest = start;
                whole_statements = self.statements.len();
            }
            let visible = &bytes[start..doubtful_end.unwrap_or(bytes.len())];
            if comment::starts(visible)
                && let Some(length) = comment::length(visible)
            {
                check_length(start..start + length)?;
                start += length;
                continue;
            }
            let end = match &mut salvage {
                Some(salvage) => salvage.find_end(start),
                None => boundary::find_end(bytes, start).map(End::Semicolon),
            };
            let (end, seen_until, is_broken) = match end {
                Some(End::Semicolon(at)) => (at, at, false),
                Some(End::Broken { next_record, seen_until }) => (next_record, seen_until, true),
                None => break,
            };
            check_length(start..seen_until)?;
            let has_line_break = memchr::memchr2(b'\n', b'\r', &bytes[start..end]).is_some();
            let line = lines.at(start);
            self.statements.push(Statement {
                range: start..end,
                line,
                has_line_break,
                is_broken,
                follows_padding: false,
            });
            if !has_line_break {
                lines.stay_until(end);
            }
            start = if is_broken { end } else { end + 1 };
        }
        check_length(start..bytes.len())?;
        self.statements.truncate(whole_statements);
        self.tail = self.is_last.then_some(self.rest);
        Ok(self.rest)
    }

    /// It stops once it has more than `most`, since the reader then refuses the file.
    fn find_departures(&mut self, most: usize) {
        let mut certain = 0;
        let (mut found, mut joined, mut end) = (Vec::new(), Vec::new(), 0);
        let has_padding = |gap: &[u8]| gap.iter().copied().any(boundary::is_padding);
        for (index, statement) in self.statements.iter_mut().enumerate() {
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
            statement.follows_padding = has_padding(&self.bytes[end..statement.range.start]);
            end = statement.range.end;
            // Raw text may turn out to be allowed.
            certain += found.iter().filter(|departure| departure.rule != grammar::RAW_TEXT).count();
            self.departures.extend(found.drain(..).map(|departure| (index, departure)));
            if certain > most {
                break;
            }
        }
        self.ends_with_padding = self.bytes.get(end..self.rest).is_some_and(has_padding);
    }
}
