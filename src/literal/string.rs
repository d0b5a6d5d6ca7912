//! String literals and their escapes.

use std::borrow::Cow;

use encoding_rs::Encoding;

use crate::text::{any_byte, excerpt};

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
    let unbroken = bytes.iter().enumerate().filter(|(_, byte)| !matches!(byte, b'\r' | b'\n'));
    for (index, (at, &byte)) in unbroken.take(5).enumerate() {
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
    let ahead: Vec<u8> = after.iter().take(256).copied().filter(|byte| !byte.is_ascii_whitespace()).take(32).collect();
    match ahead[..] {
        [b')'] | [b')', b';' | b',' | b')', ..] => true,
        [b',', b'$' | b'*', b',' | b')', ..] | [b',', b'#', b'0'..=b'9', ..] => true,
        [b',', b'(', b'#' | b'\'' | b')', ..] | [b',', b'I', b'F', b'C', ..] | [b',', b'.', b'A'..=b'Z', ..] => true,
        [b',', b'\'', next, ..] => !matches!(next, b',' | b')'),
        // People put a space after a comma, and programs do not.
        [b',', b'0'..=b'9' | b'-', ref rest @ ..] if after.get(1) != Some(&b' ') => {
            matches!(rest.iter().find(|byte| !b"0123456789.E+-".contains(byte)), Some(b',' | b')'))
        }
        _ => false,
    }
}

/// Some writers double the apostrophe in `\S\'`. They did if what follows cannot follow a string.
fn is_doubled(after: &[u8]) -> bool {
    !matches!(after.trim_ascii_start().first(), None | Some(b',' | b')' | b'\''))
}

/// Appends the text that a string's content stands for, and returns what had to be guessed or repaired.
#[inline]
pub(crate) fn decode(content: &[u8], out: &mut String) -> Option<String> {
    let mut flaw = None;
    let raw = match str::from_utf8(content) {
        Ok(text) => Cow::Borrowed(text),
        Err(_) => {
            flaw = Some("a string is neither ASCII nor UTF-8; read as Windows-1252".to_owned());
            encoding_rs::WINDOWS_1252.decode_without_bom_handling(content).0
        }
    };
    let start = out.len();
    let mut escape_flaw = None;
    if is_plain_path(&raw) || decode_escaped(&raw, out, &mut escape_flaw).is_none() {
        out.truncate(start);
        decode_unescaped(&raw, out, &mut flaw);
        escape_flaw = Some(format!("the backslashes in {} are not escaped; they were kept as they are", excerpt(&raw)));
    }
    flaw.or(escape_flaw)
}

/// Whether it starts like `D:\PC\` or `D:\S\`, whose first folder would pass for an escape.
#[inline]
fn is_plain_path(text: &str) -> bool {
    matches!(text.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z', b':', b'\\', b'P' | b'S' | b'N' | b'F', ..])
}

/// None if a backslash starts no escape.
#[inline]
fn decode_escaped(mut rest: &str, out: &mut String, flaw: &mut Option<String>) -> Option<()> {
    let mut page = encoding_rs::WINDOWS_1252;
    while let Some(at) = memchr::memchr2(b'\'', b'\\', rest.as_bytes()) {
        out.push_str(&rest[..at]);
        rest = &rest[at..];
        rest = &rest[decode_escape(rest, &mut page, out, flaw)?..];
    }
    out.push_str(rest);
    Some(())
}

/// For a string whose writer did not escape backslashes. Such a writer may still spell other letters in hexadecimal,
/// and that never happens by chance.
#[cold]
fn decode_unescaped(mut rest: &str, out: &mut String, flaw: &mut Option<String>) {
    while let Some(at) = memchr::memchr2(b'\'', b'\\', rest.as_bytes()) {
        out.push_str(&rest[..at]);
        rest = &rest[at..];
        let is_escape = match rest.as_bytes() {
            [b'\'', ..] => true,
            [_, b'X', b'\\', ..] => hexadecimal(rest, 3, 2).is_some_and(|code| code >= 0xA0),
            [_, b'X', b'2' | b'4', b'\\', ..] => {
                rest[4..].trim_start_matches(|c: char| c.is_ascii_hexdigit()).starts_with(r"\X0\")
            }
            _ => false,
        };
        let length = if is_escape { decode_escape(rest, &mut { encoding_rs::WINDOWS_1252 }, out, flaw) } else { None };
        if length.is_none() {
            out.push('\\');
        }
        rest = &rest[length.unwrap_or(1)..];
    }
    out.push_str(rest);
}

/// Decodes the escape that `text` starts with, and returns its length. None if it starts with none.
fn decode_escape(
    text: &str,
    page: &mut &'static Encoding,
    out: &mut String,
    flaw: &mut Option<String>,
) -> Option<usize> {
    Some(match *text.as_bytes() {
        [c @ b'\'', b'\'', ..] | [c @ b'\\', b'\\', ..] => {
            out.push(c.into());
            2
        }
        [b'\'', ..] => {
            out.push('\'');
            1
        }
        [_, b'S', b'\\', low @ b' '..=b'~', ..] => {
            let high = [low + 128];
            let (decoded, is_undefined) = page.decode_without_bom_handling(&high);
            if is_undefined {
                flaw.get_or_insert_with(|| format!("{} has no character {:02X}; read as U+FFFD", page.name(), high[0]));
            }
            out.push_str(&decoded);
            let apostrophes = text[3..].bytes().take_while(|&byte| byte == b'\'').count();
            if apostrophes == 2 { 5 } else { 4 }
        }
        [_, b'P', letter @ b'A'..=b'I', b'\\', ..] => {
            *page = Encoding::for_label(format!("iso-8859-{}", letter - b'A' + 1).as_bytes()).unwrap_or(page);
            4
        }
        // These tell a printer where to start a new line or page, and are no part of the text.
        [_, b'N' | b'F', b'\\', ..] => 3,
        [_, b'X', b'\\', ..] => {
            out.push(char::from(hexadecimal(text, 3, 2)? as u8));
            5
        }
        [_, b'X', b'2', b'\\', ..] => decode_run(text, 4, out, flaw),
        [_, b'X', b'4', b'\\', ..] => decode_run(text, 8, out, flaw),
        _ => return None,
    })
}

fn hexadecimal(text: &str, start: usize, digits: usize) -> Option<u32> {
    text.get(start..start + digits)?.chars().try_fold(0, |code, digit| Some(code << 4 | digit.to_digit(16)?))
}

fn decode_run(text: &str, digits: usize, out: &mut String, flaw: &mut Option<String>) -> usize {
    let mut end = 4;
    while let Some(mut code) = hexadecimal(text, end, digits) {
        end += digits;
        if let (0xD800..0xDC00, Some(low @ 0xDC00..0xE000)) = (code, hexadecimal(text, end, digits)) {
            code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
            end += digits;
        }
        out.push(char::from_u32(code).unwrap_or_else(|| {
            flaw.get_or_insert_with(|| format!("the escape {code:04X} is no character; read as U+FFFD"));
            char::REPLACEMENT_CHARACTER
        }));
    }
    if text[end..].starts_with(r"\X0\") {
        return end + 4;
    }
    flaw.get_or_insert_with(|| {
        format!(r"an escape is not closed by \X0\ in {}; read as far as it goes", excerpt(text))
    });
    if end == 4 {
        out.push_str(&text[..end]);
    }
    end
}
