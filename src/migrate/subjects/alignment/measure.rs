//! A place on a curve, or a stretch of it, as a file states it.

use crate::migrate::source::Old;
use crate::model::ValueRef;

/// What is past an end of a curve by no more than this share of its length is put down to rounding.
pub(super) const SLACK: f64 = 1e-3;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Measure {
    Length(f64),
    /// Its meaning depends on the kind of curve. It is never zero, since that is a length of zero on every kind.
    Parameter(f64),
}

impl Measure {
    pub fn of(holder: Old<'_>, attribute: &str) -> Option<Self> {
        let value = holder.get(attribute)?;
        let number = value.as_f64()?;
        let is_parameter = match &value {
            ValueRef::Typed(typed) => typed.type_name() == "IfcParameterValue",
            // Before IFC4X3, these could only be parameters.
            _ => matches!(attribute, "StartParam" | "EndParam"),
        };
        Some(if is_parameter && number != 0.0 { Self::Parameter(number) } else { Self::Length(number) })
    }

    pub fn number(self) -> f64 {
        let (Self::Length(number) | Self::Parameter(number)) = self;
        number
    }
}

/// Whether a value is from `low` to `high`, but for rounding.
pub(super) fn is_within(value: f64, (low, high): (f64, f64)) -> bool {
    let slack = (high - low) * SLACK;
    (low - slack..=high + slack).contains(&value)
}
