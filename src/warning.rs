//! What a reader or a writer guessed, repaired, left out or could not make valid.

use std::collections::HashMap;
use std::fmt;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::id::InstanceId;
use crate::text::{printable, shortened};

/// The category of a [`Warning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
#[non_exhaustive]
pub enum WarningKind {
    /// The file names no release, a draft, or perhaps the wrong release.
    ReleaseGuessed,
    /// A broken escape, or bytes whose encoding had to be guessed.
    BadText,
    /// An instance of an entity that the release lacks was left out.
    UnknownEntity,
    /// A value of an attribute that the entity lacks was left out.
    UnknownAttribute,
    /// A reference to nothing was left out.
    DanglingReference,
    /// Two instances have the same id; the later one got a new number.
    DuplicateId,
    /// An XML id is a number that other programs cannot read in SPF; the instance got a new one.
    Renumbered,
    /// An SPF record has too few or too many attributes.
    AttributeCount,
    /// A value is not of its attribute's type, and was kept as it is.
    WrongType,
    /// A number is infinite or not a number, and was left unset.
    NotANumber,
    /// Something had a likely meaning and was read as that.
    Repaired,
    /// Something else was left out.
    LeftOut,
    /// A processing instruction no longer matches the document and was not applied.
    StaleInstruction,
    /// The XSD has no place for a value, so a processing instruction carries it.
    Instruction,
    /// The XML that was written will not validate against the XSD.
    InvalidXml,
    /// A mandatory value is missing, and a neutral one stands in for it.
    StandIn,
    /// Something of another release or edition was given the form that this one has for it.
    Migrated,
    /// Another program is known to refuse or misread the XML that was written, in any form, and needs SPF.
    NotImportable,
}

impl WarningKind {
    /// Whether a warning of this kind usually means that the model lacks something that the input had.
    /// [`Warning::is_loss`] tells of a single one.
    pub fn is_loss(self) -> bool {
        use WarningKind::{AttributeCount, DanglingReference, LeftOut, NotANumber, UnknownAttribute, UnknownEntity};
        matches!(self, UnknownEntity | UnknownAttribute | DanglingReference | AttributeCount | NotANumber | LeftOut)
    }
}

/// Where a warning or a finding applies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Place {
    /// 0 if unknown.
    pub line: u32,
    pub instance: Option<InstanceId>,
    /// Stands in for `instance` while a reader has yet to number the instances.
    pub slot: Option<u32>,
    pub entity: Option<&'static str>,
    pub attribute: Option<&'static str>,
}

impl Place {
    pub fn line(line: u32) -> Self {
        Self { line, ..Self::default() }
    }

    pub fn attribute(self, name: &'static str) -> Self {
        Self { attribute: Some(name), ..self }
    }

    pub fn known_line(&self) -> Option<u32> {
        Some(self.line).filter(|&line| line > 0)
    }

    /// `#12 IfcWall.Name: message`, without the parts that are not known.
    pub fn describe(&self, message: impl fmt::Display) -> String {
        let member: Vec<&str> = self.entity.into_iter().chain(self.attribute).collect();
        let subject = format!("{} {}", self.instance.map(|id| id.to_string()).unwrap_or_default(), member.join("."));
        match subject.trim() {
            "" => message.to_string(),
            subject => format!("{subject}: {message}"),
        }
    }
}

/// Something that did not stop the work, with its place and what was done about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    kind: WarningKind,
    pub(crate) place: Place,
    message: String,
    is_loss: bool,
}

impl Warning {
    /// Its category.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// Whether the model lacks something that the input had.
    pub fn is_loss(&self) -> bool {
        self.is_loss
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

    /// What was found and what was done, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The instance, the attribute and the message: everything but the line.
    pub fn description(&self) -> String {
        self.place.describe(&self.message)
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line() {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.description())
    }
}

/// As an object with `kind`, `line`, `instance`, `entity`, `attribute` and `message`.
impl Serialize for Warning {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Warning", 6)?;
        fields.serialize_field("kind", &self.kind)?;
        fields.serialize_field("line", &self.line())?;
        fields.serialize_field("instance", &self.instance())?;
        fields.serialize_field("entity", &self.entity())?;
        fields.serialize_field("attribute", &self.attribute())?;
        fields.serialize_field("message", &self.message)?;
        fields.end()
    }
}

/// Warnings are alike if they are of one kind and about the same attribute or the same unknown name.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Likeness {
    kind: WarningKind,
    entity: Option<&'static str>,
    attribute: Option<&'static str>,
    topic: String,
    is_loss: bool,
}

/// The warnings of one read or write. All are counted; only so many are kept.
#[derive(Clone, Debug)]
pub struct Warnings {
    kept: Vec<Warning>,
    /// The first of each likeness, with how many there were.
    groups: Vec<(Warning, usize)>,
    group_index: HashMap<Likeness, usize>,
    total: usize,
    has_loss: bool,
    limit: usize,
    /// How many were kept when the model was first migrated.
    kept_before_migration: Option<usize>,
}

impl Default for Warnings {
    fn default() -> Self {
        Self::keeping(Self::DEFAULT_LIMIT)
    }
}

impl Warnings {
    pub(crate) const DEFAULT_LIMIT: usize = 1000;
    /// What one warning takes with its message.
    pub(crate) const TYPICAL_BYTES: usize = 256;

    pub(crate) fn keeping(limit: usize) -> Self {
        Self {
            kept: Vec::new(),
            groups: Vec::new(),
            group_index: HashMap::new(),
            total: 0,
            has_loss: false,
            limit,
            kept_before_migration: None,
        }
    }

    /// How many there were, kept or not.
    pub fn len(&self) -> usize {
        self.total
    }

    /// Whether there were none.
    pub fn is_empty(&self) -> bool {
        self.total == 0
    }

    /// Whether any, kept or not, [is a loss](Warning::is_loss).
    pub fn has_loss(&self) -> bool {
        self.has_loss
    }

    /// Those that were kept.
    pub fn iter(&self) -> std::slice::Iter<'_, Warning> {
        self.kept.iter()
    }

    /// The first warning of each sort, with the number of that sort.
    pub fn grouped(&self) -> impl Iterator<Item = (&Warning, usize)> {
        self.groups.iter().map(|(first, count)| (first, *count))
    }

    #[cold]
    pub(crate) fn add(&mut self, kind: WarningKind, place: Place, message: impl FnOnce() -> String) {
        self.add_about(kind, place, "", message);
    }

    /// `topic` parts warnings that have the same kind and attribute. The message is made only if it is kept.
    #[cold]
    pub(crate) fn add_about(&mut self, kind: WarningKind, place: Place, topic: &str, message: impl FnOnce() -> String) {
        self.record(kind, kind.is_loss(), place, topic, Box::new(message));
    }

    /// For a warning whose kind usually means a loss, where there is none.
    #[cold]
    pub(crate) fn add_harmless(&mut self, kind: WarningKind, place: Place, message: impl FnOnce() -> String) {
        self.record(kind, false, place, "", Box::new(message));
    }

    /// For one about the whole file that explains the others, and so must not be crowded out by them.
    pub(crate) fn add_first(&mut self, kind: WarningKind, topic: &str, message: String) {
        let others = std::mem::replace(self, Self::keeping(self.limit));
        self.add_about(kind, Place::default(), topic, || message);
        self.append(others);
    }

    /// The message is boxed so that this is compiled once, and not for each of a hundred callers.
    fn record(
        &mut self,
        kind: WarningKind,
        is_loss: bool,
        place: Place,
        topic: &str,
        message: Box<dyn FnOnce() -> String + '_>,
    ) {
        self.total += 1;
        self.has_loss |= is_loss;
        let entity = place.entity.filter(|_| place.attribute.is_none() && topic.is_empty());
        let likeness =
            Likeness { kind, entity, attribute: place.attribute, topic: shortened(topic, 80).into_owned(), is_loss };
        let group = self.group_index.get(&likeness).copied();
        if let Some(group) = group {
            self.groups[group].1 += 1;
        }
        let starts_group = group.is_none() && self.groups.len() < self.limit;
        if !starts_group && self.kept.len() >= self.limit {
            return;
        }
        let warning = Warning { kind, place, message: printable(&message()).into_owned(), is_loss };
        if starts_group {
            self.group_index.insert(likeness, self.groups.len());
            self.groups.push((warning.clone(), 1));
        }
        if self.kept.len() < self.limit {
            self.kept.push(warning);
        }
    }

    pub(crate) fn append(&mut self, later: Warnings) {
        self.total += later.total;
        self.has_loss |= later.has_loss;
        self.kept.extend(later.kept.into_iter().take(self.limit.saturating_sub(self.kept.len())));
        let mut likenesses: Vec<_> = later.group_index.into_iter().collect();
        likenesses.sort_by_key(|(_, group)| *group);
        for ((likeness, _), (first, count)) in likenesses.into_iter().zip(later.groups) {
            if let Some(&group) = self.group_index.get(&likeness) {
                self.groups[group].1 += count;
            } else if self.groups.len() < self.limit {
                self.group_index.insert(likeness, self.groups.len());
                self.groups.push((first, count));
            }
        }
    }

    /// Roughly, since a message quotes only the start of a text.
    pub(crate) fn held_bytes(&self) -> usize {
        // The first of a group is kept once more, and so is what it is known by.
        (self.kept.len() + 3 * self.groups.len()) * Self::TYPICAL_BYTES
    }

    /// Those that are added from here on are not about the input.
    pub(crate) fn begin_migration(&mut self) {
        self.kept_before_migration.get_or_insert(self.kept.len());
    }

    /// Whether the one at this position among the kept ones is a migration's.
    pub(crate) fn is_of_migration(&self, position: usize) -> bool {
        self.kept_before_migration.is_some_and(|first| position >= first)
    }

    pub(crate) fn are_all_kept(&self) -> bool {
        self.kept.len() == self.total
    }

    pub(crate) fn set_limit(&mut self, limit: usize) {
        self.limit = limit;
    }

    pub(crate) fn limit(&self) -> usize {
        self.limit
    }

    /// Whether each warning has been counted in a group, so that [`append`](Self::append) loses no count.
    pub(crate) fn has_every_group(&self) -> bool {
        self.groups.iter().map(|(_, count)| count).sum::<usize>() == self.total
    }

    pub(crate) fn places_mut(&mut self) -> impl Iterator<Item = &mut Place> {
        self.kept.iter_mut().chain(self.groups.iter_mut().map(|(first, _)| first)).map(|warning| &mut warning.place)
    }
}

impl<'a> IntoIterator for &'a Warnings {
    type Item = &'a Warning;
    type IntoIter = std::slice::Iter<'a, Warning>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// As an array of those that were kept.
impl Serialize for Warnings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.kept.serialize(serializer)
    }
}
