//! Runs a deserialization, and again for as long as the type shows more of what it needs. A plain struct takes one pass.

use super::DiscoveredFields;
use crate::error::{Error, Result};

/// What is offered to serde's buffer.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::typed::de) enum Pass {
    /// Every spelling that is not known to be needed, twice.
    Probe,
    /// The same values under a key that no struct has. If that fails too, no field made the probe fail.
    Control,
    /// The spellings that are needed, and otherwise what a map gets.
    Final,
}

/// The value that counts is that of the last attempt.
pub(in crate::typed::de) fn run_passes(
    discovered: &DiscoveredFields,
    attempt: &mut dyn FnMut(Pass) -> Result<()>,
) -> Result<()> {
    // None if the pass has told something new, so that all must start again.
    let mut run = |pass| {
        let absent_before = discovered.absent_count();
        discovered.has_buffered.set(false);
        let result = attempt(pass);
        let has_new_field = discovered.learn_from_complaints() && discovered.has_buffered.get();
        let has_new_absence = discovered.absent_count() > absent_before;
        (!has_new_field && !has_new_absence).then_some(result)
    };
    loop {
        let Some(probe) = run(Pass::Probe) else { continue };
        if !discovered.has_buffered.get() {
            return probe;
        }
        if let Err(error) = probe {
            let Some(control) = run(Pass::Control) else { continue };
            if control.is_ok() {
                return Err(explain(error));
            }
        }
        if let Some(last) = run(Pass::Final) {
            return last.map_err(explain);
        }
    }
}

/// What fails inside serde's buffer shows only in the text of the error.
fn explain(error: Error) -> Error {
    let is_mismatch = error.message().contains("invalid ") || error.message().contains("variants");
    if !is_mismatch {
        return error;
    }
    error.advise("within #[serde(flatten)] or a tagged enum, a shared instance or an inverse is only its id")
}
