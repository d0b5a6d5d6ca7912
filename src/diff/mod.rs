//! Compares what two models mean, and checks that a model survives conversion.
//!
//! The format, instance numbers, nesting, the order of sets, the spelling of numbers and whether equal instances
//! without a GlobalId are shared or copied make no difference. The order of lists does, and so does which
//! instance a style, a layer or the like is attached to.
//!
//! ```
//! let before = ifcxml::Model::open("fixtures/work-calendar.ifcxml")?;
//! let mut after = before.clone();
//! let period = after.by_type("IfcTimePeriod").last().unwrap().id();
//! after.set(period, "EndTime", "17:00:00")?;
//! assert_eq!(
//!     before.diff(&after).to_string(),
//!     "~ IfcWorkCalendar \"Day shift\" WorkingTimes[\"Full days\"].RecurrencePattern.TimePeriods[1].EndTime: \
//!      '16:00:00' -> '17:00:00'\n"
//! );
//! # Ok::<(), ifcxml::Error>(())
//! ```

mod assertions;
mod ignored;
mod meaning;
mod objects;
mod report;
mod round_trip;

use std::fmt;

use serde::ser::{Serialize, SerializeStruct, Serializer};

pub use self::assertions::{assert_approved, assert_roundtrip, assert_same};
use self::ignored::Ignored;
use self::objects::GlobalIds;
use crate::budget::Budget;
use crate::error::Result;
use crate::id::InstanceId;
use crate::model::Model;
use crate::text::printable;

/// What a [`Change`] does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ChangeKind {
    /// Only the second model has the instance, or the item of an aggregate.
    Added,
    /// Only the first has.
    Removed,
    /// A value differs.
    Changed,
}

/// One difference. It displays as a line that starts with `+`, `-` or `~`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    subject: String,
    instance: Option<InstanceId>,
    path: String,
    before: Option<String>,
    after: Option<String>,
}

impl Change {
    /// One that is about no instance.
    fn general(subject: &str, path: &str, before: String, after: String) -> Self {
        Self { subject: subject.into(), instance: None, path: path.into(), before: Some(before), after: Some(after) }
    }

    /// What it does.
    pub fn kind(&self) -> ChangeKind {
        match (&self.before, &self.after) {
            (None, _) => ChangeKind::Added,
            (_, None) => ChangeKind::Removed,
            _ => ChangeKind::Changed,
        }
    }

    /// Where a person would look for it: an instance such as `IfcWall "North"`, `header` or `release`. It is `limit`
    /// if the comparison was [cut short](DiffBuilder::diff).
    pub fn subject(&self) -> &str {
        &self.subject
    }

    /// The number of that instance in the first model or, if the instance was added, in the second.
    pub fn instance(&self) -> Option<InstanceId> {
        self.instance
    }

    /// The way from the subject to the value, such as `TaskTime.ScheduleStart`. It is empty for the subject itself.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The value in the first model, as it is shown.
    pub fn before(&self) -> Option<&str> {
        self.before.as_deref()
    }

    /// The value in the second model, as it is shown.
    pub fn after(&self) -> Option<&str> {
        self.after.as_deref()
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { subject, path, .. } = self;
        match (self.before(), self.after()) {
            (Some(before), Some(after)) => {
                write!(f, "~ {}: {before} -> {after}", format!("{subject} {path}").trim_end())
            }
            (before, after) => {
                write!(f, "{} {subject}", if before.is_some() { '-' } else { '+' })?;
                if path.is_empty() { Ok(()) } else { write!(f, " {path}: {}", before.or(after).unwrap_or_default()) }
            }
        }
    }
}

/// As an object with `kind`, `subject`, `instance`, `path`, `before` and `after`.
impl Serialize for Change {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Change", 6)?;
        fields.serialize_field("kind", &self.kind())?;
        fields.serialize_field("subject", &self.subject)?;
        fields.serialize_field("instance", &self.instance)?;
        fields.serialize_field("path", &self.path)?;
        fields.serialize_field("before", &self.before)?;
        fields.serialize_field("after", &self.after)?;
        fields.end()
    }
}

/// The differences between two models. It displays as a line for each, and serializes as an array.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[serde(transparent)]
pub struct Diff {
    changes: Vec<Change>,
}

impl Diff {
    /// Whether the models mean the same.
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// The number of changes.
    pub fn len(&self) -> usize {
        self.changes.len()
    }

    /// The changes.
    pub fn iter(&self) -> std::slice::Iter<'_, Change> {
        self.changes.iter()
    }
}

impl<'a> IntoIterator for &'a Diff {
    type Item = &'a Change;
    type IntoIter = std::slice::Iter<'a, Change>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|change| writeln!(f, "{change}"))
    }
}

/// Compares models with options.
#[derive(Clone, Copy, Debug, Default)]
pub struct DiffBuilder {
    compares_header: bool,
    tolerance: f64,
    ignores_global_ids: bool,
    ignored: Ignored,
}

impl DiffBuilder {
    /// A comparison that is exact and leaves the headers aside.
    pub fn new() -> Self {
        Self::default()
    }

    /// Compares the headers too.
    pub fn header(mut self, compares_header: bool) -> Self {
        self.compares_header = compares_header;
        self
    }

    /// Takes reals as equal if they differ by no more than this.
    pub fn tolerance(mut self, tolerance: f64) -> Self {
        self.tolerance = tolerance.max(0.0);
        self
    }

    /// Matches objects by their content and relationships, and never reports their GlobalIds.
    pub fn ignore_global_ids(mut self, ignores: bool) -> Self {
        self.ignores_global_ids = ignores;
        self
    }

    /// Leaves out an entity, such as `IfcOwnerHistory`, or an attribute, such as `IfcElement.Tag`.
    ///
    /// This holds for subtypes too. What is in the model only for it is left out as well: the instances that
    /// nothing else uses, and relationships that lose all of one end. A property set goes with the last object or
    /// type that has it, and never with a relationship.
    ///
    /// # Errors
    ///
    /// If no release has such an entity or attribute, if it is an inverse, or if 64 are ignored already.
    pub fn ignore(mut self, name: &str) -> Result<Self> {
        self.ignored.add(name)?;
        Ok(self)
    }

    /// What changed from `before` to `after`.
    ///
    /// Where [`try_diff`](Self::try_diff) fails, there is one change, whose subject is `limit` and which says why.
    pub fn diff(&self, before: &Model, after: &Model) -> Diff {
        self.try_diff(before, after).unwrap_or_else(|error| {
            let change = Change::general("limit", "", "not compared".into(), error.to_string());
            Diff { changes: vec![change] }
        })
    }

    /// What changed from `before` to `after`, within the [limits](Model::limits) of `before`. Both models count
    /// towards those.
    ///
    /// # Errors
    ///
    /// If a limit is reached, or work on `before` is [cancelled](Model::cancel_when).
    pub fn try_diff(&self, before: &Model, after: &Model) -> Result<Diff> {
        let budget = &Model::budget_of(&[before, after], Model::held_bytes_with_indexes);
        budget.poll()?;
        let mut changes = Vec::new();
        if before.release() != after.release() {
            changes.push(Change::general("release", "", before.release().to_string(), after.release().to_string()));
        }
        if self.compares_header {
            compare_headers([before, after], budget, &mut changes)?;
        }
        let models = [self.ignored.apply(before, budget)?, self.ignored.apply(after, budget)?];
        let models = models.each_ref().map(|model| &**model);
        let ids = if self.ignores_global_ids { GlobalIds::ignored(models) } else { GlobalIds::of(models, budget)? };
        let mut all_changes = report::changes(models, &ids, self.tolerance, budget)?;
        // Some steps only stop when they are refused, and what follows from those is worthless.
        budget.outcome()?;
        all_changes.splice(..0, changes);
        Ok(Diff { changes: all_changes })
    }
}

fn compare_headers(models: [&Model; 2], budget: &Budget, changes: &mut Vec<Change>) -> Result<()> {
    /// A control character is spelled out in six bytes, and the text is copied on the way.
    const SHOWN_BYTES: usize = 8;
    let show = |texts: &[String]| -> Result<String> {
        budget.spend(texts.iter().map(|text| SHOWN_BYTES * (text.len() + 1)).sum())?;
        let escaped: Vec<_> = texts.iter().map(|text| text.replace('\'', "''")).collect();
        Ok(printable(&format!("'{}'", escaped.join("','"))).into_owned())
    };
    let fields = models[0].header().fields().into_iter().zip(models[1].header().fields());
    for ((name, before), (_, after)) in fields.filter(|(before, after)| before != after) {
        changes.push(Change::general("header", name, show(before)?, show(after)?));
    }
    Ok(())
}

impl Model {
    /// What changed from this model to `after`. [`DiffBuilder`] has options.
    ///
    /// Where [`try_diff`](Self::try_diff) fails, there is one change, whose subject is `limit` and which says why.
    pub fn diff(&self, after: &Model) -> Diff {
        DiffBuilder::new().diff(self, after)
    }

    /// What changed from this model to `after`, within this model's [limits](Self::limits).
    ///
    /// # Errors
    ///
    /// If a limit is reached, or the work is [cancelled](Self::cancel_when).
    pub fn try_diff(&self, after: &Model) -> Result<Diff> {
        DiffBuilder::new().try_diff(self, after)
    }
}
