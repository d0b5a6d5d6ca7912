//! Three-valued logic.

use serde::{Deserialize, Serialize};

use super::reflect::{Choice, Enumeration, Slot, View, scalar};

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

scalar!(Logical = Logical::Unknown, |this| View::Item(&CHOICE, *this as usize), Slot::Enumeration(&CHOICE, this));

impl Enumeration for Logical {
    fn choose(&mut self, index: usize) {
        *self = [Self::False, Self::True, Self::Unknown][index];
    }
}
