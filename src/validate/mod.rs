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
mod global_rules;
mod population;
mod property_sets;
mod scheduling;
mod values;

use std::fmt;
use std::io::Read;
use std::path::Path;

use serde::ser::{Serialize, SerializeStruct, Serializer};

pub use self::assertion::assert_valid;
use crate::error::Result;
use crate::format::Format;
use crate::id::InstanceId;
use crate::model::Model;
use crate::model::builder::{HEADER_FORM, NUMBER_FORM};
use crate::read::{ReaderBuilder, Source};
use crate::rules;
use crate::text::printable;
use crate::warning::{Place, Warning, WarningKind};

/// Fewer instances are not worth a thread.
const SMALLEST_SHARE: usize = 20_000;

/// How much a [`Finding`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Allowed, but against the specification's advice.
    Warning,
    /// Not allowed.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Error { "error" } else { "warning" })
    }
}

/// One place where one rule is broken.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    severity: Severity,
    rule: String,
    place: Place,
    message: String,
}

impl Finding {
    /// How much it matters.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The rule: one of the schema's, such as `IfcTask.HasName`, or a general one, such as `Mandatory`.
    pub fn rule(&self) -> &str {
        &self.rule
    }

    /// The line of the input, from 1.
    pub fn line(&self) -> Option<u32> {
        self.place.known_line()
    }

    /// The instance that it is about.
    pub fn instance(&self) -> Option<InstanceId> {
        self.place.instance
    }

    /// The entity of that instance.
    pub fn entity(&self) -> Option<&str> {
        self.place.entity
    }

    /// The attribute that it is about.
    pub fn attribute(&self) -> Option<&str> {
        self.place.attribute
    }

    /// What is wrong, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The instance, the attribute, the message and the rule: everything but the severity and the line.
    pub fn description(&self) -> String {
        format!("{} [{}]", self.place.describe(&self.message), self.rule)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line().map(|line| format!("line {line}: ")).unwrap_or_default();
        write!(f, "{}: {line}{}", self.severity, self.description())
    }
}

/// As an object with `line`, `severity`, `instance`, `entity`, `attribute`, `rule` and `message`.
impl Serialize for Finding {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Finding", 7)?;
        fields.serialize_field("line", &self.line())?;
        fields.serialize_field("severity", &self.severity)?;
        fields.serialize_field("instance", &self.instance())?;
        fields.serialize_field("entity", &self.entity())?;
        fields.serialize_field("attribute", &self.attribute())?;
        fields.serialize_field("rule", &self.rule)?;
        fields.serialize_field("message", &self.message)?;
        fields.end()
    }
}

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

    fn add(&mut self, severity: Severity, rule: impl Into<String>, place: Place, message: impl AsRef<str>) {
        self.findings.push(Finding {
            severity,
            rule: rule.into(),
            place,
            message: printable(message.as_ref()).into_owned(),
        });
    }

    #[cold]
    fn error(&mut self, rule: impl Into<String>, place: Place, message: impl AsRef<str>) {
        self.add(Severity::Error, rule, place, message);
    }

    fn check(mut self, model: &Model, threads: usize) -> Self {
        let share = model.slot_count().div_ceil(threads.max(1)).max(SMALLEST_SHARE);
        let check_share = |start: usize| {
            let mut report = Report::default();
            for instance in model.instances_in(start..model.slot_count().min(start + share)) {
                values::check(instance, &mut report);
                for (owner, rule, attribute, message) in rules::breaches(instance) {
                    report.error(
                        format!("{}.{}", owner.name, rule.name),
                        instance.place().attribute(attribute),
                        message,
                    );
                }
                population::check_inverses(instance, &mut report);
            }
            report.findings
        };
        std::thread::scope(|scope| {
            let later: Vec<_> = (share..model.slot_count())
                .step_by(share)
                .map(|start| scope.spawn(move || check_share(start)))
                .collect();
            let mut of_model = Report::default();
            population::check_unique_rules(model, &mut of_model);
            global_rules::check(model, &mut of_model);
            property_sets::check(model, &mut of_model);
            scheduling::check(model, &mut of_model);
            self.findings.extend(check_share(0));
            for thread in later {
                self.findings.extend(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            self.findings.extend(of_model.findings);
        });
        self.findings.sort_by_key(|finding| (finding.place.line, finding.place.instance));
        self
    }

    fn add_warning_of_reader(&mut self, warning: &Warning) {
        let severity = match warning.kind() {
            // The value is still in the model, where it is found again.
            WarningKind::WrongType => return,
            // Any id is valid.
            WarningKind::Renumbered => return,
            WarningKind::ReleaseGuessed | WarningKind::StaleInstruction | WarningKind::Migrated => Severity::Warning,
            _ => Severity::Error,
        };
        self.add(severity, format!("{:?}", warning.kind()), warning.place, warning.message());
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
    pub fn validate(&self) -> Report {
        Report::default().check(self, 1)
    }

    /// With what its reader had to say, which the model no longer shows.
    fn validate_as_read(&self) -> Report {
        let mut report = Report::default();
        self.warnings().iter().for_each(|warning| report.add_warning_of_reader(warning));
        report.check(self, 1)
    }
}

impl ReaderBuilder {
    /// Reads a file and checks its model, and also reports where it breaks the XSD or the syntax of SPF.
    ///
    /// It is an error only if the file cannot be read at all.
    pub fn validate_file(&self, path: impl AsRef<Path>) -> Result<Report> {
        self.validate_source(Source::Path(path.as_ref()))
    }

    /// As [`validate_file`](Self::validate_file), from a stream.
    pub fn validate(&self, mut input: impl Read) -> Result<Report> {
        self.validate_source(Source::Stream(&mut input))
    }

    fn validate_source(&self, source: Source<'_>) -> Result<Report> {
        let read = self.audit(source)?;
        let mut report = Report::default();
        read.model.warnings().iter().for_each(|warning| report.add_warning_of_reader(warning));
        for breach in read.breaches {
            let is_harmless =
                [HEADER_FORM, NUMBER_FORM].contains(&breach.rule) && read.model.source_format() == Some(Format::Spf);
            report.add(
                if is_harmless { Severity::Warning } else { Severity::Error },
                breach.rule,
                breach.place,
                breach.message,
            );
        }
        Ok(report.check(&read.model, self.thread_count()))
    }
}
