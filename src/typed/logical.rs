//! Three-valued logic.

use serde::{Deserialize, Serialize};

use super::reflect::{Choice, Enumerated};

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

static CHOICE: Choice = Choice::new("Logical", &["false", "true", "unknown"]);

impl Enumerated for Logical {
    const CHOICE: &Choice = &CHOICE;
    const ALL: &[Self] = &[Self::False, Self::True, Self::Unknown];

    fn index(self) -> usize {
        self as usize
    }
}
