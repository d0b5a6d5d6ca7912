//! Remembers the numbers of one long list, so that a repeat is neither parsed nor printed again.
//!
//! A mesh has most of its coordinates and indexes several times.

use std::num::NonZeroU8;

use crate::model::cell::Cell;

/// In a list of fewer cells, clearing the table would cost more than it saves.
pub(crate) const LONG_LIST: usize = 48;
/// The same for the bytes of a list that is to be parsed.
pub(crate) const LONG_TEXT: usize = 1024;

const ENTRIES: usize = 256;
/// No number has a longer text.
const LONGEST: usize = 32;

pub(crate) struct Printed {
    numbers: [Cell; ENTRIES],
    /// Where each is in the output, and how long.
    texts: [(usize, usize); ENTRIES],
}

impl Printed {
    #[inline]
    pub fn new() -> Self {
        Self { numbers: [Cell::NULL; ENTRIES], texts: [(0, 0); ENTRIES] }
    }

    /// Appends a number, with `print` unless it has been. What was appended before must still be there.
    #[inline(always)]
    pub fn push(&mut self, out: &mut Vec<u8>, number: Cell, print: impl FnOnce(&mut Vec<u8>)) {
        let entry = entry_of(number.to_bits());
        let end = out.len();
        if self.numbers[entry] != number {
            print(out);
            self.numbers[entry] = number;
            self.texts[entry] = (end, out.len() - end);
            return;
        }
        let (start, length) = self.texts[entry];
        match out[start..].first_chunk::<LONGEST>() {
            // A copy of a fixed length needs no call.
            Some(&text) => {
                out.extend_from_slice(&text);
                out.truncate(end + length);
            }
            None => out.extend_from_within(start..start + length),
        }
    }
}

/// The reals of a text that have 16 to 24 characters. Shorter ones are quick to parse.
pub(crate) struct Parsed<'a> {
    bytes: &'a [u8],
    entries: [Option<Real>; ENTRIES],
}

#[derive(Clone, Copy)]
struct Real {
    cell: Cell,
    start: u32,
    length: NonZeroU8,
}

impl<'a> Parsed<'a> {
    #[inline]
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, entries: [None; ENTRIES] }
    }

    /// The number that starts at `start`, and its length. Unless it is a repeat, `parse` gets the bytes from there.
    #[inline(always)]
    pub fn number_at(
        &mut self,
        start: usize,
        parse: impl FnOnce(&[u8]) -> Option<(Cell, usize)>,
    ) -> Option<(Cell, usize)> {
        let rest = &self.bytes[start..];
        let Some(text) = rest.first_chunk::<25>() else { return parse(rest) };
        let entry = &mut self.entries[entry_of(word(text, 0).rotate_left(29) ^ word(text, 9))];
        if let Some(known) = *entry
            && let Some(earlier) = self.bytes[known.start as usize..].first_chunk::<25>()
        {
            let length = usize::from(known.length.get());
            let is_same = |at| word(text, at) == word(earlier, at);
            // A digit, a point or an exponent would make it another number.
            if is_same(0) & is_same(8) & is_same(length - 8) & (text[length] < b'.') {
                return Some((known.cell, length));
            }
        }
        let (cell, length) = parse(rest)?;
        if cell.is_real() && (16..=24).contains(&length) {
            *entry = NonZeroU8::new(length as u8).map(|length| Real { cell, start: start as u32, length });
        }
        Some((cell, length))
    }
}

#[inline(always)]
fn word(text: &[u8], at: usize) -> u64 {
    text[at..].first_chunk().map_or(0, |bytes| u64::from_le_bytes(*bytes))
}

#[inline(always)]
fn entry_of(bits: u64) -> usize {
    (bits.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 56) as usize % ENTRIES
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_that_starts_like_an_earlier_one_is_parsed_for_itself() {
        let words = ["1.23456789012345678", "1.234567890123456789", "1.23456789012345678E2", "1.23456789012345679"];
        let text = format!("{0} {0} {1}", words.join(" "), " ".repeat(30));
        let mut parsed = Parsed::new(text.as_bytes());
        let mut start = 0;
        for word in text.split_ascii_whitespace() {
            let parse = |bytes: &[u8]| {
                let (number, length) = fast_float2::parse_partial(bytes).ok()?;
                Some((Cell::real(number)?, length))
            };
            assert_eq!(parsed.number_at(start, parse), parse(word.as_bytes()), "{word}");
            start += word.len() + 1;
        }
    }
}
