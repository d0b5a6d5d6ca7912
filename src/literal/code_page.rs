//! The escapes `\S\` and `\X\`, which spell a byte, and the code page in which that stands for a character.

use encoding_rs::{Encoding, WINDOWS_1252};

/// GB 18030 has the longest characters.
const MOST_BYTES: usize = 4;

/// The code pages of one string.
#[derive(Clone, Copy)]
pub(super) struct CodePages {
    /// For `\S\`. The string may choose another with `\P`.
    pub upper_half: &'static Encoding,
    /// For `\X\`, which is otherwise ISO 8859-1, as the standard has it.
    pub hexadecimal: Option<&'static Encoding>,
}

impl CodePages {
    /// `local` is the code page that the file is said to be in.
    #[inline]
    pub fn of(text: &str, local: Option<&'static Encoding>) -> Self {
        // One such escape among plain letters is ², ° or an accent. Words of another script take several in a row.
        let hexadecimal = local.filter(|_| has_hexadecimal_word(text));
        Self { upper_half: local.unwrap_or(WINDOWS_1252), hexadecimal }
    }
}

#[cold]
fn has_hexadecimal_word(text: &str) -> bool {
    text.match_indices(r"\X\").any(|(at, _)| {
        let Some((0x80.., length)) = first_byte(&text[at..]) else { return false };
        text[at + length..].starts_with(r"\X\")
    })
}

/// The byte that the text starts with, escaped or not, and the length of its spelling.
pub(super) fn first_byte(text: &str) -> Option<(u8, usize)> {
    let digit = |byte: u8| char::from(byte).to_digit(16).map(|value| value as u8);
    match *text.as_bytes() {
        [b'\\', b'S', b'\\', low @ b' '..=b'~', ..] => {
            let apostrophes = text[3..].bytes().take_while(|&byte| byte == b'\'').count();
            Some((low + 128, if apostrophes == 2 { 5 } else { 4 }))
        }
        [b'\\', b'X', b'\\', high, low, ..] => Some((digit(high)? << 4 | digit(low)?, 5)),
        [byte @ b'\\', b'\\', ..] | [byte @ b'\'', b'\'', ..] => Some((byte, 2)),
        [byte @ (b' '..=b'[' | b']'..=b'~'), ..] => Some((byte, 1)),
        _ => None,
    }
}

/// Appends the character whose bytes the text starts with, and returns the length of their spelling.
pub(super) fn decode_character(text: &str, page: &'static Encoding, out: &mut String) -> Option<usize> {
    let mut bytes = [0; MOST_BYTES];
    let mut length = 0;
    for count in 1..=MOST_BYTES {
        let (byte, spelling) = first_byte(&text[length..])?;
        bytes[count - 1] = byte;
        length += spelling;
        if let Some(character) = page.decode_without_bom_handling_and_without_replacement(&bytes[..count]) {
            out.push_str(&character);
            return Some(length);
        }
    }
    None
}

/// Whether the spelling of one character would, by the standard, be an accented letter and a plain one.
pub(super) fn ends_with_plain_byte(mut spelling: &str) -> bool {
    while let Some((_, length)) = first_byte(spelling).filter(|&(_, length)| length < spelling.len()) {
        spelling = &spelling[length..];
    }
    !spelling.starts_with(r"\S\") && !spelling.starts_with(r"\X\")
}
