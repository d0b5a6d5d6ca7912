//! Checks a model against its schema, and a file against its format as well.
//!
//! ```
//! let report = ifcxml::ReaderBuilder::new().validate_file("fixtures/work-calendar.ifcxml")?;
//! for finding in &report {
//!     println!("{finding}");
//! }
//! assert!(report.is_valid());
//! # Ok::<(), ifcxml::Error>(())
//! ```

mod assertion;
mod scheduling;

use std::fmt;
use std::io::Read;
use std::ops::Range;
use std::path::Path;

pub use self::assertion::assert_valid;
use crate::budget::Held;
use crate::checks::{self, Findings, Scope};
pub use crate::checks::{Finding, Severity};
use crate::error::{Error, Result};
use crate::format::Format;
use crate::model::Model;
use crate::model::builder::{HEADER_FORM, NUMBER_FORM};
use crate::read::{ReaderBuilder, Source};
use crate::warning::{Place, WarningKind, Warnings};
use crate::{parallel, rules};

/// So many instances are checked at a time, on one thread.
const RUN_LENGTH: usize = 4096;

/// Every finding, in the order of their lines. It displays as a line for each, and serializes as an array.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[serde(transparent)]
pub struct Report {
    findings: Vec<Finding>,
}

impl Report {
    /// Whether there is no error. There may be warnings.
    pub fn is_valid(&self) -> bool {
        self.count(Severity::Error) == 0
    }

    /// The number of findings of this severity.
    pub fn count(&self, severity: Severity) -> usize {
        self.iter().filter(|finding| finding.severity == severity).count()
    }

    /// The findings.
    pub fn iter(&self) -> std::slice::Iter<'_, Finding> {
        self.findings.iter()
    }

    /// What was found before the stop is left out, because that depends on where it came.
    pub(crate) fn of_stop(error: &Error) -> Self {
        let message = format!("validation stopped, so the model may not be valid: {}", error.message()).into();
        let finding = Finding { severity: Severity::Error, rule: "Limit".into(), place: Place::default(), message };
        Self { findings: vec![finding] }
    }
}

impl<'a> IntoIterator for &'a Report {
    type Item = &'a Finding;
    type IntoIter = std::slice::Iter<'a, Finding>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|finding| writeln!(f, "{finding}"))
    }
}

impl Model {
    /// Checks the model as it is now. [`ReaderBuilder::validate_file`] also finds what is wrong with a file's form.
    ///
    /// Where [`try_validate`](Self::try_validate) fails, the report has just one error, of the rule `Limit`.
    pub fn validate(&self) -> Report {
        self.try_validate().unwrap_or_else(|error| Report::of_stop(&error))
    }

    /// As [`validate`](Self::validate), but tells being stopped from finding something.
    ///
    /// ```
    /// let mut model = ifcxml::Model::open("fixtures/kiosk.ifc")?;
    /// assert!(model.try_validate()?.is_valid());
    /// model.cancel_when(|| true);
    /// assert_eq!(model.try_validate().unwrap_err().kind(), ifcxml::ErrorKind::Cancelled);
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it would exceed the model's [limits](Self::limits), or is [cancelled](Self::cancel_when).
    pub fn try_validate(&self) -> Result<Report> {
        check(self, Findings::new(&self.budget()), 1)
    }

    /// With what its reader had to say, which the model no longer shows.
    fn validate_as_read(&self) -> Report {
        let budget = self.budget();
        let mut findings = Findings::new(&budget);
        let report = add_warnings_of_reader(self, &mut findings).and_then(|()| check(self, findings, 1));
        report.unwrap_or_else(|error| Report::of_stop(&error))
    }
}

impl ReaderBuilder {
    /// Reads a file and checks its model, and also reports where it breaks the XSD or the syntax of SPF.
    ///
    /// It is an error only if the file cannot be read at all, a [limit](crate::Limits) is exceeded, or it is cancelled.
    pub fn validate_file(&self, path: impl AsRef<Path>) -> Result<Report> {
        self.validate_source(Source::Path(path.as_ref()))
    }

    /// As [`validate_file`](Self::validate_file), from a stream.
    pub fn validate(&self, mut input: impl Read) -> Result<Report> {
        self.validate_source(Source::Stream(&mut input))
    }

    fn validate_source(&self, source: Source<'_>) -> Result<Report> {
        let read = self.audit(source)?;
        // The reader has bounded the number of its findings.
        let findings_of_reader = read.model.warnings().len() + read.breaches.len();
        let budget = read.model.budget().with_growth_of(findings_of_reader * 2 * Warnings::TYPICAL_BYTES);
        // Migrating an old edition adds warnings.
        if !read.model.warnings().are_all_kept() {
            budget.refuse_findings(read.model.slot_count())?;
        }
        let mut findings = Findings::new(&budget);
        // Their messages are paid for as they move into the findings.
        let list = Held::new(&budget, size_of_val(&read.breaches[..]))?;
        add_warnings_of_reader(&read.model, &mut findings)?;
        let is_spf = read.model.source_format() == Some(Format::Spf);
        for breach in read.breaches {
            budget.work(1)?;
            let is_harmless = is_spf && [HEADER_FORM, NUMBER_FORM].contains(&breach.rule);
            let severity = if is_harmless { Severity::Warning } else { Severity::Error };
            findings.keep(severity, breach.rule.into(), breach.place, breach.message.into());
        }
        drop(list);
        check(&read.model, findings, self.thread_count())
    }
}

fn add_warnings_of_reader(model: &Model, findings: &mut Findings<'_>) -> Result<()> {
    for (position, warning) in model.warnings().iter().enumerate() {
        findings.budget.work(1)?;
        let severity = match warning.kind() {
            // The value is still in the model, where it is found again.
            WarningKind::WrongType => continue,
            // Any id is valid.
            WarningKind::Renumbered => continue,
            WarningKind::ReleaseGuessed | WarningKind::StaleInstruction | WarningKind::Migrated => Severity::Warning,
            // It is no fault of the file that its edition has what the release lacks.
            _ if model.warnings().is_of_migration(position) => Severity::Warning,
            _ => Severity::Error,
        };
        let (rule, message) = (format!("{:?}", warning.kind()), warning.message().to_owned());
        findings.keep(severity, rule.into(), warning.place, message.into());
    }
    Ok(())
}

fn check(model: &Model, mut findings: Findings<'_>, threads: usize) -> Result<Report> {
    findings.budget.poll()?;
    check_instances(model, &mut findings, threads)?;
    let unique_rules: checks::OfModel = |model, findings| checks::check_unique_rules(model, &|_| true, findings);
    for check in [unique_rules].into_iter().chain(checks::OF_MODEL).chain([scheduling::check as checks::OfModel]) {
        check(model, &mut findings)?;
        findings.budget.poll()?;
    }
    Ok(Report { findings: findings.into_sorted()? })
}

fn check_instances(model: &Model, findings: &mut Findings<'_>, threads: usize) -> Result<()> {
    let budget = findings.budget;
    let context = rules::Context::new(budget);
    let suggestions_end = checks::end_of_suggestions(model);
    let check_run = |slots: Range<usize>| -> Result<Findings<'_>> {
        let mut found = Findings::new(budget);
        for instance in model.instances_in(slots) {
            budget.outcome()?;
            let may_suggest = instance.slot().index() < suggestions_end;
            checks::check_instance(instance, Scope::ALL, may_suggest, &context, &mut found);
        }
        Ok(found)
    };
    parallel::in_order(threads, parallel::runs(model.slot_count(), RUN_LENGTH), check_run, |found| {
        budget.poll()?;
        findings.append(found?)
    })
}
