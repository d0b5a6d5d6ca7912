//! Strings of bits.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::text::excerpt;

/// A string of bits, which need not fill whole bytes.
///
/// Its text form is SPF's: a digit from 0 to 3 that counts the unused leading bits, then hexadecimal digits.
///
/// ```
/// let binary = ifcxml::Binary::from_bytes(&[0xCA, 0xFE]);
/// assert_eq!((binary.to_string(), binary.bit_len()), ("0CAFE".to_owned(), 16));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Binary(String);

impl Binary {
    /// All the bits of these bytes.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        Self::from_padded(bytes, 0)
    }

    /// The number of bits.
    pub fn bit_len(&self) -> usize {
        ((self.0.len() - 1) * 4).saturating_sub(self.unused_bits())
    }

    /// The bits from the first byte's highest on, with zeros to fill the last byte.
    pub fn to_bytes(&self) -> Vec<u8> {
        let digits = &self.0.as_bytes()[1..];
        let nibble = |at: usize| digits.get(at).and_then(|&digit| char::from(digit).to_digit(16)).unwrap_or(0);
        let byte =
            |at: usize| (nibble(2 * at) << 8 | nibble(2 * at + 1) << 4 | nibble(2 * at + 2)) << self.unused_bits();
        (0..self.bit_len().div_ceil(8)).map(|at| (byte(at) >> 4) as u8).collect()
    }

    fn unused_bits(&self) -> usize {
        usize::from(self.0.as_bytes()[0] - b'0')
    }

    /// The bits of `bytes` but for the last `padding`, which is below 8.
    pub(crate) fn from_padded(bytes: &[u8], padding: usize) -> Self {
        let bits = (bytes.len() * 8).saturating_sub(padding);
        let unused = bits.next_multiple_of(4) - bits;
        let nibble = |at: usize| u32::from(bytes[at / 2]) >> (4 - at % 2 * 4) & 0xF;
        let shifted = |at: usize| (at.checked_sub(1).map_or(0, nibble) << 4 | nibble(at)) >> unused & 0xF;
        let digits = std::iter::once(unused as u32).chain((0..bits.div_ceil(4)).map(shifted));
        Self(digits.filter_map(|digit| char::from_digit(digit, 16)).map(|c| c.to_ascii_uppercase()).collect())
    }

    /// For digits that were checked when they entered a model.
    pub(crate) fn from_checked(digits: &str) -> Self {
        Self(digits.to_owned())
    }

    pub(crate) fn digits(&self) -> &str {
        &self.0
    }
}

impl FromStr for Binary {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.as_bytes() {
            [b'0'..=b'3', digits @ ..] if digits.iter().all(u8::is_ascii_hexdigit) => {
                Ok(Self(text.to_ascii_uppercase()))
            }
            _ => Err(Error::data(format!("{} is not a digit from 0 to 3 and hexadecimal digits", excerpt(text)))),
        }
    }
}

impl TryFrom<String> for Binary {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        text.parse()
    }
}

impl fmt::Display for Binary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::Binary;

    #[test]
    fn part_bytes_move_between_leading_and_trailing_padding() {
        let nine_bits: Binary = "31FE".parse().unwrap();
        assert_eq!((nine_bits.bit_len(), nine_bits.to_bytes()), (9, vec![0xFF, 0x00]));
        assert_eq!(Binary::from_padded(&[0xFF, 0x00], 7), nine_bits);
        assert_eq!(Binary::from_padded(&[0xAB, 0xC0], 4).to_string(), "0ABC");
        assert_eq!(Binary::from_bytes(&[]).to_string(), "0");
    }
}
