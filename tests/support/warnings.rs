//! Holds the warnings of a reader against what is then written.

use ifcxml::{Model, WarningKind};
use pretty_assertions::assert_eq;

use super::{read, records};

pub const LOSS: bool = true;
pub const NO_LOSS: bool = false;

/// A warning's kind, whether it is a loss, and its words.
pub type Said<'a> = (WarningKind, bool, &'a str);

#[track_caller]
pub fn assert_says(model: &Model, expected: &[Said<'_>]) {
    let said: Vec<_> = model.warnings().iter().map(|it| (it.kind(), it.is_loss(), it.description())).collect();
    let said: Vec<_> = said.iter().map(|(kind, is_loss, words)| (*kind, *is_loss, words.as_str())).collect();
    assert_eq!(said, expected);
    assert_eq!(model.warnings().has_loss(), expected.iter().any(|&(_, is_loss, _)| is_loss));
}

/// `output` is the records that are written.
#[track_caller]
pub fn assert_outcome(model: &Model, output: &str, expected: &[Said<'_>]) {
    assert_says(model, expected);
    assert_eq!(records(model).replace('\n', ""), output);
    assert!(model.roundtrip().unwrap().is_empty(), "{output}");
}

/// Each case has the instances that `file` makes a file of, the records that are written, and the warnings.
#[track_caller]
pub fn assert_cases(file: fn(&str) -> String, cases: &[(&str, &str, &[Said<'_>])]) {
    for (input, output, expected) in cases {
        assert_outcome(&read(file(input)), output, expected);
    }
}
