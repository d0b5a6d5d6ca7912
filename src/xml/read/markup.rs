//! Takes a start tag apart: its names, and its attributes.

use std::collections::HashSet;

use crate::error::{Error, Result};
use crate::text::excerpt;

/// The names and raw values in what follows the name of a tag.
///
/// quick-xml's own iterator goes through a value byte by byte, which took a tenth of the time of converting meshes.
pub(super) struct Attributes<'a> {
    pub rest: &'a str,
}

/// An attribute is not of the form `name="value"`.
pub(super) struct Malformed;

impl<'a> Iterator for Attributes<'a> {
    type Item = Result<(&'a str, &'a str), Malformed>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let text = after_space(std::mem::take(&mut self.rest));
        if text.is_empty() {
            return None;
        }
        let Some((name, value, rest)) = first_attribute(text) else { return Some(Err(Malformed)) };
        self.rest = rest;
        Some(Ok((name, value)))
    }
}

/// Its name, its value, and the text after it.
#[inline]
fn first_attribute(text: &str) -> Option<(&str, &str, &str)> {
    let (name, rest) = text.split_at(text.bytes().position(|byte| byte == b'=' || is_space(byte))?);
    let quoted = after_space(after_space(rest).strip_prefix('=')?);
    let [quote @ (b'"' | b'\''), content @ ..] = quoted.as_bytes() else { return None };
    let end = 1 + memchr::memchr(*quote, content)?;
    Some((name, &quoted[1..end], &quoted[end + 1..]))
}

#[inline]
fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\r' | b'\n')
}

#[inline]
fn after_space(text: &str) -> &str {
    &text[text.bytes().take_while(|&byte| is_space(byte)).count()..]
}

/// One of 64 bits. Names that differ in it need no comparing.
#[inline]
pub(super) fn digest(qualified: &str, name: &str) -> u64 {
    let first = usize::from(name.as_bytes()[0]);
    let last = usize::from(name.as_bytes()[name.len() - 1]);
    1 << ((qualified.len() * 5 + first + last * 3) % 64)
}

/// quick-xml's own check takes quadratic time.
pub(super) fn check_unique<'a>(names: impl Iterator<Item = &'a str>) -> Result<()> {
    let mut few = [""; 16];
    let mut many = HashSet::new();
    for (index, name) in names.enumerate() {
        if few.contains(&name) || index >= few.len() && !many.insert(name) {
            return Err(Error::syntax(format!("the attribute {} appears twice in one tag", excerpt(name))));
        }
        if let Some(free) = few.get_mut(index) {
            *free = name;
        }
    }
    Ok(())
}

/// The prefix and the local name.
#[inline(always)]
pub(super) fn split_name(qualified: &str) -> Result<(&str, &str)> {
    /// 1 for the colon, 2 for what no name may hold.
    const CLASSES: [u8; 256] = {
        let (mut classes, mut byte) = ([0; 256], 0u8);
        while byte < 128 {
            let is_name = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.');
            classes[byte as usize] = if byte == b':' {
                1
            } else if is_name {
                0
            } else {
                2
            };
            byte += 1;
        }
        classes
    };
    let parts = match qualified.bytes().fold(0, |classes, byte| classes | CLASSES[usize::from(byte)]) {
        0 => Some(("", qualified)),
        1 => {
            qualified.bytes().position(|byte| byte == b':').map(|colon| (&qualified[..colon], &qualified[colon + 1..]))
        }
        _ => None,
    };
    parts.filter(|(_, name)| !name.is_empty()).ok_or_else(|| ill_formed_name(qualified))
}

#[cold]
fn ill_formed_name(name: &str) -> Error {
    Error::syntax(format!("{} is not an XML name", excerpt(name)))
}
