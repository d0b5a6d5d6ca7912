//! String literals and their escapes.

use std::borrow::Cow;

use encoding_rs::Encoding;

use super::code_page::{self, CodePages};
use super::line_breaks::{is_line_break, unbroken};
use crate::text::{any_byte, counted, excerpt, shortened};

const END_OF_RUN: &str = r"\X0\";

/// Appends text between apostrophes, in ASCII.
pub(crate) fn push_encoded(out: &mut Vec<u8>, text: &str) {
    out.push(b'\'');
    if !any_byte(text, |byte| !matches!(byte, b' '..=b'~') | (byte == b'\'') | (byte == b'\\')) {
        out.extend_from_slice(text.as_bytes());
        return out.push(b'\'');
    }
    // The number of hexadecimal digits for each character of the open run, or 0.
    let mut run = 0;
    for c in text.chars() {
        let digits = match c {
            ' '..='~' => 0,
            '\u{10000}'.. => 8,
            _ => 4,
        };
        if digits != run {
            out.extend_from_slice(if run > 0 { br"\X0\" } else { b"" });
            out.extend_from_slice(match digits {
                4 => br"\X2\",
                8 => br"\X4\",
                _ => b"",
            });
            run = digits;
        }
        match c {
            '\'' | '\\' => out.extend_from_slice(&[c as u8; 2]),
            ' '..='~' => out.push(c as u8),
            _ => out.extend((0..digits).rev().map(|at| b"0123456789ABCDEF"[(c as usize >> (4 * at)) & 0xF])),
        }
    }
    out.extend_from_slice(if run > 0 { br"\X0\'" } else { b"'" });
}

/// The offset of the apostrophe that closes a string whose content `bytes` start with.
#[inline]
pub(crate) fn find_end(bytes: &[u8]) -> Option<usize> {
    let mut at = 0;
    loop {
        at += memchr::memchr2(b'\'', b'\\', bytes.get(at..)?)?;
        at += match (bytes[at], bytes.get(at + 1)) {
            (b'\'', Some(b'\'')) => 2,
            (b'\'', _) => return Some(at),
            _ => escape_length(&bytes[at..]),
        };
    }
}

/// How many bytes from a backslash on cannot close the string. Line breaks may fall anywhere among them.
fn escape_length(bytes: &[u8]) -> usize {
    let (mut ahead, mut ends) = ([0; 5], [0; 5]);
    let counted_bytes = bytes.iter().enumerate().filter(|&(_, &byte)| !is_line_break(byte));
    for (index, (at, &byte)) in counted_bytes.take(5).enumerate() {
        (ahead[index], ends[index]) = (byte, at + 1);
    }
    match ahead {
        [_, b'\\', ..] => ends[1],
        [_, b'S', b'\\', b'\'', _] if follows_a_string(&bytes[ends[3]..]) => ends[2],
        [_, b'N' | b'F', b'\\', ..] => ends[2],
        [_, b'S', b'\\', b'\'', b'\''] if is_doubled(&bytes[ends[4]..]) => ends[4],
        [_, b'S', b'\\', 1..=255, _] | [_, b'X', b'0' | b'2' | b'4', b'\\', _] | [_, b'P', b'A'..=b'I', b'\\', _] => {
            ends[3]
        }
        _ => 1,
    }
}

/// Whether the text goes on as a record does after a string. Then the apostrophe of `\S\'` closed it, and is no §.
fn follows_a_string(after: &[u8]) -> bool {
    let ahead: Vec<u8> = unbroken(after).take(256).filter(|byte| !byte.is_ascii_whitespace()).take(32).collect();
    match ahead[..] {
        [b')'] | [b')', b';' | b',' | b')', ..] => true,
        [b',', b'$' | b'*', b',' | b')', ..] | [b',', b'#', b'0'..=b'9', ..] => true,
        [b',', b'(', b'#' | b'\'' | b')', ..] | [b',', b'I', b'F', b'C', ..] | [b',', b'.', b'A'..=b'Z', ..] => true,
        [b',', b'\'', next, ..] => !matches!(next, b',' | b')'),
        // People put a space after a comma, and programs do not.
        [b',', b'0'..=b'9' | b'-', ref rest @ ..] if unbroken(after).nth(1) != Some(b' ') => {
            matches!(rest.iter().find(|byte| !b"0123456789.E+-".contains(byte)), Some(b',' | b')'))
        }
        _ => false,
    }
}

/// Some writers double the apostrophe in `\S\'`. They did if what follows cannot follow a string.
fn is_doubled(after: &[u8]) -> bool {
    !matches!(after.trim_ascii_start().first(), None | Some(b',' | b')' | b'\''))
}

/// What had to be guessed or repaired in one string.
#[derive(Default)]
pub(super) struct Repairs {
    /// The message about the first of each sort.
    pub by_topic: Vec<(&'static str, String)>,
}

impl Repairs {
    #[cold]
    fn note(&mut self, topic: &'static str, message: impl FnOnce() -> String) {
        if self.by_topic.iter().all(|(earlier, _)| *earlier != topic) {
            self.by_topic.push((topic, message()));
        }
    }
}

const NOT_UTF8: &str = "a string is neither ASCII nor UTF-8; read as Windows-1252. \
    --encoding names another code page, such as windows-1251, gbk or shift_jis";

/// Appends the text that a string's content stands for. `code_page` is the one that the file is said to be in.
#[inline]
pub(super) fn decode(content: &[u8], code_page: Option<&'static Encoding>, out: &mut String, repairs: &mut Repairs) {
    let raw = match str::from_utf8(content) {
        Ok(text) => Cow::Borrowed(text),
        Err(_) => {
            repairs.note("encoding", || NOT_UTF8.to_owned());
            encoding_rs::WINDOWS_1252.decode_without_bom_handling(content).0
        }
    };
    let pages = CodePages::of(&raw, code_page);
    let start = out.len();
    let earlier_repairs = repairs.by_topic.len();
    if is_plain_path(&raw) || decode_escaped(&raw, pages, out, repairs).is_none() {
        out.truncate(start);
        repairs.by_topic.truncate(earlier_repairs);
        decode_unescaped(&raw, pages, out, repairs);
    }
}

/// Whether it starts like `D:\PC\` or `D:\S\`, whose first folder would pass for an escape.
#[inline]
fn is_plain_path(text: &str) -> bool {
    matches!(text.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z', b':', b'\\', b'P' | b'S' | b'N' | b'F', ..])
}

/// None if a backslash starts no escape.
#[inline]
fn decode_escaped(mut rest: &str, mut pages: CodePages, out: &mut String, repairs: &mut Repairs) -> Option<()> {
    while let Some(at) = memchr::memchr2(b'\'', b'\\', rest.as_bytes()) {
        out.push_str(&rest[..at]);
        rest = &rest[at..];
        rest = &rest[decode_escape(rest, &mut pages, out, repairs)?..];
    }
    out.push_str(rest);
    Some(())
}

/// For a string whose writer did not escape backslashes. Such a writer may still spell other letters in hexadecimal,
/// and that never happens by chance.
#[cold]
fn decode_unescaped(text: &str, mut pages: CodePages, out: &mut String, repairs: &mut Repairs) {
    let mut rest = text;
    let mut first_decoded = None;
    let mut decoded_count = 0;
    while let Some(at) = memchr::memchr2(b'\'', b'\\', rest.as_bytes()) {
        out.push_str(&rest[..at]);
        rest = &rest[at..];
        let start = out.len();
        let is_hexadecimal = starts_with_hexadecimal_escape(rest);
        let is_escape = is_hexadecimal || rest.starts_with('\'');
        let Some(length) = is_escape.then(|| decode_escape(rest, &mut pages, out, repairs)).flatten() else {
            out.push('\\');
            rest = &rest[1..];
            continue;
        };
        if is_hexadecimal {
            decoded_count += 1;
            first_decoded.get_or_insert((&rest[..length], start..out.len()));
        }
        rest = &rest[length..];
    }
    out.push_str(rest);
    let found = format!("the backslashes in {} are not escaped", excerpt(text));
    let Some((escape, decoded)) = first_decoded else {
        return repairs.note("backslashes", || format!("{found}; they were kept as they are"));
    };
    let more = match decoded_count - 1 {
        0 => String::new(),
        count => format!(", {} decoded likewise", counted(count, "more escape")),
    };
    repairs.note("backslashes and escapes", || {
        let (escape, decoded) = (shortened(escape, 60), excerpt(&out[decoded]));
        format!("{found}; {escape} was read as {decoded}{more}, and the other backslashes were kept")
    });
}

fn starts_with_hexadecimal_escape(text: &str) -> bool {
    match text.as_bytes() {
        [b'\\', b'X', b'\\', ..] => hexadecimal(text, 3, 2).is_some_and(|code| code >= 0xA0),
        [b'\\', b'X', b'2' | b'4', b'\\', ..] => after_digits(&text[4..]).starts_with(END_OF_RUN),
        _ => false,
    }
}

fn after_digits(text: &str) -> &str {
    text.trim_start_matches(|c: char| c.is_ascii_hexdigit())
}

/// Decodes the escape that `text` starts with, and returns its length. None if it starts with none.
fn decode_escape(text: &str, pages: &mut CodePages, out: &mut String, repairs: &mut Repairs) -> Option<usize> {
    Some(match *text.as_bytes() {
        [c @ b'\'', b'\'', ..] | [c @ b'\\', b'\\', ..] => {
            out.push(c.into());
            2
        }
        [b'\'', ..] => {
            out.push('\'');
            1
        }
        [_, b'S', b'\\', b' '..=b'~', ..] => decode_bytes(text, pages.upper_half, out, repairs)?,
        [_, b'P', letter @ b'A'..=b'I', b'\\', ..] => {
            let label = format!("iso-8859-{}", letter - b'A' + 1);
            pages.upper_half = Encoding::for_label(label.as_bytes()).unwrap_or(pages.upper_half);
            4
        }
        // These tell a printer where to start a new line or page, and are no part of the text.
        [_, b'N' | b'F', b'\\', ..] => 3,
        [_, b'X', b'\\', ..] => match pages.hexadecimal {
            Some(page) => {
                let message =
                    || format!(r"the \X\ escapes of a string were read as {}, not as ISO 8859-1", page.name());
                repairs.note("local escapes", message);
                decode_bytes(text, page, out, repairs)?
            }
            None => {
                out.push(char::from(hexadecimal(text, 3, 2)? as u8));
                5
            }
        },
        [_, b'X', b'2', b'\\', ..] => decode_run(text, 4, out, repairs),
        [_, b'X', b'4', b'\\', ..] => decode_run(text, 8, out, repairs),
        _ => return None,
    })
}

fn decode_bytes(text: &str, page: &'static Encoding, out: &mut String, repairs: &mut Repairs) -> Option<usize> {
    if let Some(length) = code_page::decode_character(text, page, out) {
        if code_page::ends_with_plain_byte(&text[..length]) {
            repairs.note("second byte", || {
                format!("{} was read as one character of {}", shortened(&text[..length], 60), page.name())
            });
        }
        return Some(length);
    }
    let (byte, length) = code_page::first_byte(text)?;
    repairs.note("code page", || format!("{} has no character {byte:02X}; read as U+FFFD", page.name()));
    out.push(char::REPLACEMENT_CHARACTER);
    Some(length)
}

fn hexadecimal(text: &str, start: usize, digits: usize) -> Option<u32> {
    text.get(start..start + digits)?.chars().try_fold(0, |code, digit| Some(code << 4 | digit.to_digit(16)?))
}

fn decode_run(text: &str, digits: usize, out: &mut String, repairs: &mut Repairs) -> usize {
    let mut end = 4;
    while let Some(mut code) = hexadecimal(text, end, digits) {
        end += digits;
        if let (0xD800..0xDC00, Some(low @ 0xDC00..0xE000)) = (code, hexadecimal(text, end, digits)) {
            code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
            end += digits;
        }
        out.push(char::from_u32(code).unwrap_or_else(|| {
            repairs.note("character", || format!("the escape {code:04X} is no character; read as U+FFFD"));
            char::REPLACEMENT_CHARACTER
        }));
    }
    if let Some(rest) = after_digits(&text[end..]).strip_prefix(END_OF_RUN) {
        let length = text.len() - rest.len();
        let spare_digits = &text[end..length - END_OF_RUN.len()];
        if !spare_digits.is_empty() {
            decode_spare_digits(spare_digits, &text[..length], out, repairs);
        }
        return length;
    }
    let is_empty = end == 4;
    let (topic, done) = if is_empty { ("empty run", "kept as it is") } else { ("run", "read as far as it goes") };
    repairs.note(topic, || format!("an escape is not closed by {END_OF_RUN} in {}; {done}", excerpt(text)));
    if is_empty {
        out.push_str(&text[..end]);
    }
    end
}

/// For the digits at the end of a run that are too few for a character. Zeros are only padding.
#[cold]
fn decode_spare_digits(digits: &str, run: &str, out: &mut String, repairs: &mut Repairs) {
    let is_padding = digits.bytes().all(|digit| digit == b'0');
    if !is_padding {
        out.push(char::REPLACEMENT_CHARACTER);
    }
    let (topic, done) = if is_padding { ("padding", "read without them") } else { ("digits", "read as U+FFFD") };
    repairs
        .note(topic, || format!("the digits {digits} that end {} are too few for a character; {done}", excerpt(run)));
}
