//! Splits SPF into statements at the semicolons that are neither in a string nor in a comment.

use std::ops::Range;

use super::grammar::{self, Departure};
use super::salvage;
use crate::error::Result;
use crate::literal::parse::comment_length;
use crate::literal::string;
use crate::stream::batches::Input;
use crate::stream::position::{Lines, Position};

#[derive(Default)]
pub(super) struct Batch {
    pub bytes: Vec<u8>,
    pub origin: Position,
    pub statements: Vec<Statement>,
    /// If the input ends with this batch, where the text after its last statement starts.
    pub tail: Option<usize>,
    /// For validation, each with the index of its statement.
    pub departures: Vec<(usize, Departure)>,
}

pub(super) struct Statement {
    /// From the first token up to the semicolon.
    pub range: Range<usize>,
    pub line: u32,
    pub has_line_break: bool,
    /// Its end was not found, so it runs up to the next record.
    pub is_broken: bool,
}

/// Fills the batch, and says whether there is more.
pub(super) fn next_batch(input: &mut Input<'_>, batch: &mut Batch, salvages: bool) -> Result<bool> {
    batch.statements.clear();
    batch.departures.clear();
    batch.tail = None;
    let is_last = input.fill(&mut batch.bytes)?;
    let bytes = &batch.bytes;
    batch.origin = input.position;
    // Lines are counted here because this is the idler of the two threads.
    let (lines, mut start) = (Lines::new(bytes, batch.origin), skip_blanks(bytes, 0));
    let mut next_record = Some(0).filter(|_| salvages);
    loop {
        if next_record.is_some_and(|next| next <= start) {
            next_record = salvage::next_start(bytes, start);
        }
        let end = match next_record {
            None => find_end(bytes, start).map(End::Semicolon),
            Some(next) => salvaged_end(bytes, start..next, is_last),
        };
        let Some(end @ (End::Semicolon(at) | End::Before(at))) = end else { break };
        input.limits.check_value(at - start).map_err(|error| batch.origin.after(&bytes[..start]).locate(error))?;
        let has_line_break = memchr::memchr2(b'\n', b'\r', &bytes[start..at]).is_some();
        let is_broken = matches!(end, End::Before(_));
        batch.statements.push(Statement { range: start..at, line: lines.at(start), has_line_break, is_broken });
        start = skip_blanks(bytes, if is_broken { at } else { at + 1 });
    }
    batch.tail = is_last.then_some(start);
    if start == 0 && !is_last {
        input.retry(std::mem::take(&mut batch.bytes));
    } else {
        input.consume(bytes, start);
    }
    Ok(!is_last)
}

impl Batch {
    /// This is done where the statements are split, because that is the idler of the two threads.
    pub fn find_departures(&mut self) {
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
                    if is_padded { "a control character stands before it" } else { "a semicolon has no statement" };
                found.push(Departure { rule: grammar::TOKEN, message: fault.to_owned() });
            }
            end = statement.range.end;
            self.departures.extend(found.drain(..).map(|departure| (index, departure)));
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
        at += match bytes[at..] {
            [b';', ..] => return Some(at),
            [b'\'', ..] => string::find_end(&bytes[at + 1..])? + 2,
            [b'/', b'*', ..] => comment_length(&bytes[at..])?,
            _ => 1,
        };
    }
}
