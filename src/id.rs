//! Instance numbers.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The number of an instance: `#123` in SPF, `id="i123"` in ifcXML.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct InstanceId(pub u64);

impl InstanceId {
    /// The largest number that other programs read in SPF, since they hold it in a signed 32-bit integer.
    pub(crate) const LARGEST_PORTABLE: u64 = i32::MAX as u64;

    pub(crate) fn is_portable(self) -> bool {
        self.0 <= Self::LARGEST_PORTABLE
    }
}

impl From<u64> for InstanceId {
    fn from(number: u64) -> Self {
        Self(number)
    }
}

impl fmt::Display for InstanceId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}

/// What a file calls an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Label<'a> {
    Number(u64),
    Name(&'a str),
}

impl<'a> Label<'a> {
    /// An XML id is a number if writing that number gives the same id.
    #[inline]
    pub fn from_xml_id(id: &'a str) -> Self {
        let number = match id.as_bytes() {
            [b'i', b'0'] => Some(0),
            [b'i', digits @ ..] if matches!(digits.first(), Some(b'1'..=b'9')) => parse_digits(digits),
            _ => None,
        };
        number.map_or(Label::Name(id), Label::Number)
    }

    #[inline]
    pub fn to_xml_id(self) -> String {
        match self {
            Label::Number(number) => {
                let mut buffer = itoa::Buffer::new();
                let digits = buffer.format(number);
                String::with_capacity(1 + digits.len()) + "i" + digits
            }
            Label::Name(name) => name.to_owned(),
        }
    }
}

#[inline]
pub(crate) fn parse_digits(digits: &[u8]) -> Option<u64> {
    digits.iter().try_fold(0u64, |number, byte| {
        let digit = byte.wrapping_sub(b'0');
        if digit < 10 { number.checked_mul(10)?.checked_add(digit.into()) } else { None }
    })
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Label::Number(number) => InstanceId(*number).fmt(f),
            Label::Name(name) => f.write_str(&crate::text::excerpt(name)),
        }
    }
}
