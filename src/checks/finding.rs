//! What a check has found.

use std::fmt;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::findings::Text;
use crate::id::InstanceId;
use crate::warning::Place;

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
    pub(crate) severity: Severity,
    pub(crate) rule: Text,
    pub(crate) place: Place,
    pub(crate) message: Text,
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
