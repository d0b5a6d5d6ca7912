//! GlobalIds: UUIDs in 22 characters.

use std::fmt;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::error::{Error, Result};
use crate::text::excerpt;

const DIGITS: &[u8; 64] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
const LENGTH: usize = 22;

/// The GlobalId of an instance. It keeps its exact text, even if that is not a valid GlobalId.
///
/// ```
/// use ifcxml::GlobalId;
///
/// let id = GlobalId::generate();
/// assert_eq!(GlobalId::from(id.to_uuid()?), id);
/// assert!(GlobalId::from("too short").to_uuid().is_err());
/// # Ok::<(), ifcxml::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct GlobalId(String);

impl GlobalId {
    /// A new, random one.
    pub fn generate() -> Self {
        Uuid::new_v4().into()
    }

    /// Its text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The UUID that it stands for.
    pub fn to_uuid(&self) -> Result<Uuid> {
        decode(&self.0)
    }
}

pub(crate) fn decode(text: &str) -> Result<Uuid> {
    let number = text
        .bytes()
        .try_fold(0u128, |number, byte| Some(number.checked_mul(64)? + memchr::memchr(byte, DIGITS)? as u128));
    number.filter(|_| text.len() == LENGTH).map(Uuid::from_u128).ok_or_else(|| {
        Error::data(format!(
            "{} is not {LENGTH} characters of 0-9, A-Z, a-z, _ and $ that start with 0 to 3",
            excerpt(text)
        ))
    })
}

impl From<Uuid> for GlobalId {
    fn from(uuid: Uuid) -> Self {
        Self((0..LENGTH).rev().map(|at| char::from(DIGITS[(uuid.as_u128() >> (6 * at)) as usize % 64])).collect())
    }
}

impl From<&str> for GlobalId {
    fn from(text: &str) -> Self {
        Self(text.to_owned())
    }
}

impl From<String> for GlobalId {
    fn from(text: String) -> Self {
        Self(text)
    }
}

impl From<GlobalId> for crate::model::Value {
    fn from(id: GlobalId) -> Self {
        Self::Text(id.0)
    }
}

impl fmt::Display for GlobalId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
