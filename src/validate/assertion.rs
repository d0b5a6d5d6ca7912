//! The assertion for users' tests.

use super::Severity;
use crate::input::{Content, Input, first_lines};
use crate::read::ReaderBuilder;

/// Asserts that [validation](crate::validate) finds no error. [`ReaderBuilder::assert_valid`] has options.
///
/// ```
/// ifcxml::assert_valid("fixtures/work-calendar.ifcxml");
/// ```
///
/// # Panics
///
/// If the input cannot be read, or with a line for each error.
#[track_caller]
pub fn assert_valid<Kind>(input: impl Input<Kind>) {
    ReaderBuilder::new().assert_valid(input);
}

impl ReaderBuilder {
    /// As [`assert_valid`], with these options. If it is [`strict`](Self::strict), a warning fails it too.
    #[track_caller]
    pub fn assert_valid<Kind>(&self, input: impl Input<Kind>) {
        let name = input.content().name("the model");
        let report = match input.content() {
            Content::Path(path) => self.validate_file(path),
            Content::Text(text) => self.of_text().validate(text.as_bytes()),
            Content::Bytes(bytes) => self.validate(bytes),
            Content::Model(model) => Ok(model.validate_as_read()),
        };
        let report = match report {
            Ok(report) => report,
            Err(error) => panic!("{}", error.in_file(name)),
        };
        let least = if self.is_strict() { Severity::Warning } else { Severity::Error };
        let lines = first_lines(report.iter().filter(|finding| finding.severity() >= least));
        assert!(lines.is_empty(), "{name} is not valid:{lines}");
    }
}
