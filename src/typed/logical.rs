//! Three-valued logic.

use serde::{Deserialize, Serialize};

/// True, false or unknown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Logical {
    /// `false`.
    False,
    /// `true`.
    True,
    /// `unknown`.
    Unknown,
}

impl From<bool> for Logical {
    fn from(value: bool) -> Self {
        if value { Self::True } else { Self::False }
    }
}

impl From<Logical> for Option<bool> {
    fn from(value: Logical) -> Self {
        (value != Logical::Unknown).then_some(value == Logical::True)
    }
}
