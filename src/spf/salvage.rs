//! Finds where the next record starts, when a stray apostrophe or a missing semicolon hides the end of this one.
//!
//! What looks like the start of a record may lie in a string or a comment of any length. So a statement is followed until
//! it ends, cannot be sound or is past the limit on a value, and only then given up.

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
    Broken { next_record: usize, damage: Damage },
}

/// Why the end of a statement was not found.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Damage {
    Unclosed,
    PastLimit,
}

/// How a statement goes on, if it is taken to be sound.
enum Course {
    /// Its parentheses close, and a semicolon or the next record follows here.
    ClosesBefore(usize),
    EndsAt(usize),
    BreaksAt(usize),
    Open,
}

/// Finds the ends of the statements in one batch, in their order.
pub(super) struct Salvage<'a> {
    bytes: &'a [u8],
    is_last: bool,
    longest_value: usize,
    /// The next offset that looks like the start of a record.
    next_record: Option<usize>,
    /// How far a damaged statement has been followed.
    doubtful_until: usize,
}

impl<'a> Salvage<'a> {
    pub fn new(bytes: &'a [u8], is_last: bool, longest_value: usize) -> Self {
        Self { bytes, is_last, longest_value, next_record: Some(0), doubtful_until: 0 }
    }

    /// The next batch would not know that a damaged statement has been followed past its start.
    pub fn may_end_batch_at(&self, start: usize) -> bool {
        self.is_last || !self.is_doubtful(start)
    }

    /// The length of the comment at `start`, if there is one and it is closed in sight.
    pub fn comment_length(&mut self, start: usize) -> Option<usize> {
        if !comment::starts(&self.bytes[start..]) {
            return None;
        }
        let horizon = self.horizon(start);
        comment::length(&self.bytes[start..horizon])
    }

    /// None if it takes more input to tell, or the statement is cut short or too long.
    pub fn find_end(&mut self, start: usize) -> Option<End> {
        let bytes = self.bytes;
        let next_record = self.next_record_after(start);
        if let Some(end) = boundary::find_end(&bytes[..next_record.unwrap_or(bytes.len())], start) {
            return Some(End::Semicolon(end));
        }
        let within_limit = &bytes[..self.past_limit(start)];
        let next_record =
            next_record.filter(|&at| within_limit.get(at..).is_some_and(starts_record_or_ends_section))?;
        let horizon = self.horizon(start);
        let is_doubtful = self.is_doubtful(start);
        let (seen_until, damage) = match follow(&bytes[..horizon], start) {
            Course::ClosesBefore(next) if form_of(&bytes[start..next]) != Form::Spliced => {
                return Some(match bytes[next] {
                    b';' => End::Semicolon(next),
                    _ => End::Broken { next_record: next, damage: Damage::Unclosed },
                });
            }
            Course::EndsAt(end) if form_of(&bytes[start..end]) == Form::Sound => return Some(End::Semicolon(end)),
            Course::ClosesBefore(at) | Course::EndsAt(at) | Course::BreaksAt(at) => (at, Damage::Unclosed),
            Course::Open if horizon - start > self.longest_value => (horizon, Damage::PastLimit),
            Course::Open if horizon == bytes.len() && !self.is_last => return None,
            Course::Open if !is_doubtful && is_cut_in_comment(&bytes[start..]) => return None,
            Course::Open => (horizon, Damage::Unclosed),
        };
        if !is_doubtful {
            self.doubtful_until = seen_until;
        }
        Some(End::Broken { next_record, damage })
    }

    fn is_doubtful(&self, start: usize) -> bool {
        start < self.doubtful_until
    }

    fn next_record_after(&mut self, start: usize) -> Option<usize> {
        if self.next_record.is_some_and(|next| next <= start) {
            self.next_record = next_start(self.bytes, start);
        }
        self.next_record
    }

    /// Where a value that starts at `start` has become too long, or else where the bytes end.
    fn past_limit(&self, start: usize) -> usize {
        self.bytes.len().min(start + self.longest_value + 1)
    }

    /// How far what starts at `start` is followed.
    fn horizon(&mut self, start: usize) -> usize {
        let past_limit = self.past_limit(start);
        match self.next_record_after(start) {
            Some(next_record) if self.is_doubtful(start) => past_limit.min(next_record + LOOK_AHEAD),
            _ => past_limit,
        }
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
    let mut depth = 0usize;
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b';' => return Course::EndsAt(at),
            b'=' if has_equals_sign => return Course::BreaksAt(at),
            b'=' => has_equals_sign = true,
            b'(' => depth += 1,
            b')' if depth == 1 => {
                depth = 0;
                let next = boundary::skip_blanks(bytes, at + 1);
                if bytes.get(next) == Some(&b';') || starts_record_or_ends_section(&bytes[next..]) {
                    return Course::ClosesBefore(next);
                }
            }
            b')' => depth = depth.saturating_sub(1),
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

#[derive(PartialEq)]
enum Form {
    Sound,
    /// What follows a string or a comment does not fit there, and may be the end of a later record.
    Spliced,
    /// Its strings and comments do not explain its fault.
    Faulty,
}

fn form_of(statement: &[u8]) -> Form {
    let text: Vec<u8> = unbroken(statement).collect();
    let mut parser = Parser::new(&text);
    if is_well_formed(&mut parser) {
        return Form::Sound;
    }
    let (before, fault) = text.split_at(parser.at);
    let follows_quoted = matches!(before.trim_ascii_end(), [.., b'\''] | [.., b'*', b'/']);
    let is_token = fault.first().is_some_and(|byte| byte.is_ascii_alphanumeric() || b"#$*'\".+-(),".contains(byte));
    if follows_quoted && is_token { Form::Spliced } else { Form::Faulty }
}

/// Whether a statement has the form of a record, a header entry, an anchor or the mark of a section.
fn is_well_formed(parser: &mut Parser<'_>) -> bool {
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
