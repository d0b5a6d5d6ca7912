//! Checks the names in a start tag.

use std::collections::HashSet;

use super::batch::XmlAttribute;
use crate::error::{Error, Result};
use crate::text::excerpt;

/// The ASCII that a name may have, but for the colon.
pub(super) const NAME_BYTES: [bool; 256] = {
    let mut allowed = [false; 256];
    let mut byte = 0u8;
    while byte < 128 {
        allowed[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.');
        byte += 1;
    }
    allowed
};

/// The prefix and the local name.
pub(super) fn split_name(qualified: &str) -> Result<(&str, &str)> {
    let (prefix, name) = qualified.split_once(':').unwrap_or(("", qualified));
    // Which characters beyond ASCII a name may have is left to validation.
    let may_be_in_name = |byte: u8| NAME_BYTES[usize::from(byte)] || byte == b':' || !byte.is_ascii();
    if name.is_empty() || !qualified.bytes().all(may_be_in_name) {
        return Err(Error::syntax(format!("{} is not an XML name", excerpt(qualified))));
    }
    Ok((prefix, name))
}

/// One of 64 bits. Names that differ in it need no comparing.
#[inline]
pub(super) fn digest(name: &[u8]) -> u64 {
    let first = usize::from(name[0]);
    let last = usize::from(name[name.len() - 1]);
    1 << ((name.len() * 5 + first + last * 3) % 64)
}

/// quick-xml's own check takes quadratic time.
pub(super) fn check_unique(text: &str, attributes: &[XmlAttribute]) -> Result<()> {
    let mut few = [""; 16];
    let mut many = HashSet::new();
    for (index, attribute) in attributes.iter().enumerate() {
        let name = &text[attribute.start as usize..attribute.name.end as usize];
        if few.contains(&name) || index >= few.len() && !many.insert(name) {
            return Err(Error::syntax(format!("the attribute {} appears twice in one tag", excerpt(name))));
        }
        if let Some(free) = few.get_mut(index) {
            *free = name;
        }
    }
    Ok(())
}
