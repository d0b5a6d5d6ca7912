//! Finds where the next record starts, when a stray apostrophe or a missing semicolon hides the end of this one.
//!
//! What looks like the start of a record may lie in a string or a comment of any length. So a statement is followed until
//! it ends or cannot be sound, and only then given up.

use super::boundary;
use crate::literal::comment;
use crate::literal::line_breaks::unbroken;
use crate::literal::parse::{Parser, Unresolved};

/// How far a statement is followed past what looks like the next, in text that has been followed in vain before.
/// Without this bound, each of many damaged records could be followed to the end of the file.
const LOOK_AHEAD: usize = 16 << 10;

#[derive(Clone, Copy)]
pub(super) enum End {
    Semicolon(usize),
    Broken { next_record: usize, seen_until: usize },
}

/// How a statement goes on, if it is taken to be sound.
enum Course {
    EndsAt(usize),
    BreaksAt(usize),
    Open,
}

/// Finds the ends of the statements in one batch, in their order.
pub(super) struct Salvage<'a> {
    bytes: &'a [u8],
    is_last: bool,
    /// The next offset that looks like the start of a record.
    next_record: Option<usize>,
    /// How far a damaged statement has been followed.
    doubtful_until: usize,
}

impl<'a> Salvage<'a> {
    pub fn new(bytes: &'a [u8], is_last: bool) -> Self {
        Self { bytes, is_last, next_record: Some(0), doubtful_until: 0 }
    }

    /// How far to look from `start`, if a damaged statement has been followed past it.
    pub fn horizon(&self, start: usize) -> Option<usize> {
        (start < self.doubtful_until).then(|| self.bytes.len().min(start + LOOK_AHEAD))
    }

    /// None if it takes more input to tell, or the input is cut short in this statement.
    pub fn find_end(&mut self, start: usize) -> Option<End> {
        let bytes = self.bytes;
        if self.next_record.is_some_and(|next| next <= start) {
            self.next_record = next_start(bytes, start);
        }
        if let Some(end) = boundary::find_end(&bytes[..self.next_record.unwrap_or(bytes.len())], start) {
            return Some(End::Semicolon(end));
        }
        let next_record = self.next_record?;
        let is_doubtful = start < self.doubtful_until;
        let horizon = if is_doubtful { bytes.len().min(next_record + LOOK_AHEAD) } else { bytes.len() };
        let seen_until = match follow(&bytes[..horizon], start) {
            Course::EndsAt(end) if is_well_formed(&bytes[start..end]) => return Some(End::Semicolon(end)),
            Course::EndsAt(at) | Course::BreaksAt(at) => at.max(next_record),
            Course::Open if horizon == bytes.len() && !self.is_last => return None,
            Course::Open if !is_doubtful && is_cut_in_comment(&bytes[start..]) => return None,
            Course::Open => horizon,
        };
        if !is_doubtful {
            self.doubtful_until = seen_until;
        }
        Some(End::Broken { next_record, seen_until })
    }
}

/// The first `#12=` or `ENDSEC;` after `from` that starts a line, or follows a statement or a comment.
fn next_start(bytes: &[u8], from: usize) -> Option<usize> {
    let rest = bytes.get(from + 1..)?;
    memchr::memchr2_iter(b'#', b'E', rest).map(|at| from + 1 + at).find(|&at| {
        let before = bytes[from..at].iter().rfind(|byte| !matches!(byte, b' ' | b'\t'));
        matches!(before, Some(b';' | b')' | b'/' | b'\n' | b'\r')) && starts_record_or_ends_section(&bytes[at..])
    })
}

fn starts_record_or_ends_section(bytes: &[u8]) -> bool {
    let Some(number) = bytes.strip_prefix(b"#") else { return unbroken(bytes).take(7).eq(*b"ENDSEC;") };
    let has_digit = unbroken(number).next().is_some_and(|byte| byte.is_ascii_digit());
    let after_number = unbroken(number).skip_while(u8::is_ascii_digit).find(|byte| !byte.is_ascii_whitespace());
    has_digit && after_number == Some(b'=')
}

fn follow(bytes: &[u8], mut at: usize) -> Course {
    let mut has_equals_sign = false;
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b';' => return Course::EndsAt(at),
            b'=' if has_equals_sign => return Course::BreaksAt(at),
            b'=' => has_equals_sign = true,
            _ => {}
        }
        let Some(length) = boundary::quoted_length(&bytes[at..]) else { break };
        at += length;
        if byte == b'\'' {
            at = boundary::skip_spaces(bytes, at);
            // The apostrophe is the second of a pair that a line break has parted. Braces are an anchor's tags.
            let may_follow_string = bytes.get(at).is_none_or(|next| b",);/'{}".contains(next));
            if !may_follow_string {
                return Course::BreaksAt(at);
            }
        }
    }
    Course::Open
}

/// In a file that has its end, a comment that is not closed is damage. In another, the records in it are no part of the model.
fn is_cut_in_comment(rest: &[u8]) -> bool {
    let backwards = rest.iter().rev().filter(|&&byte| !byte.is_ascii_whitespace() && !boundary::is_padding(byte));
    let end = b"END-ISO-10303-21;";
    comment::starts(rest) && !backwards.take(end.len()).map(u8::to_ascii_uppercase).eq(end.iter().rev().copied())
}

/// Whether a statement has the form of a record, a header entry, an anchor or the mark of a section.
fn is_well_formed(statement: &[u8]) -> bool {
    let text: Vec<u8> = unbroken(statement).collect();
    let mut parser = Parser::new(&text);
    let is_record = parser.take(b'#');
    if is_record && !(parser.instance_number().is_ok() && parser.take(b'=')) {
        return false;
    }
    // The sections that have these are left out unread.
    if parser.take(b'<') {
        return true;
    }
    let is_in_parts = is_record && parser.take(b'(');
    loop {
        if parser.keyword().is_empty() {
            return false;
        }
        let has_parameters = is_record || parser.peek().is_some();
        if has_parameters && parser.parameters(&mut Unresolved::default(), &mut Vec::new()).is_err() {
            return false;
        }
        if !is_in_parts || parser.take(b')') {
            return parser.expect_end().is_ok();
        }
    }
}
