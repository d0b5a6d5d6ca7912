//! The instance graph and its header. It knows no file format.

pub(crate) mod attachments;
mod binary;
pub(crate) mod builder;
pub(crate) mod cell;
mod checked_names;
pub(crate) mod conform;
mod copy;
pub(crate) mod derived;
mod edit;
pub(crate) mod editions;
mod global_ids;
mod header;
mod index;
mod instance;
mod memory;
mod parts;
pub(crate) mod referrers;
pub(crate) mod rows;
mod serialize;
mod shell;
pub(crate) mod staging;
mod value;

use std::fmt;
use std::sync::OnceLock;

pub use binary::Binary;
pub use header::Header;
pub use instance::Instance;
pub use value::{Items, TypedRef, Value, ValueRef};

use self::cell::{Cell, Pool, Slot};
use self::global_ids::GlobalIds;
use self::index::{IdTexts, Labels};
use self::memory::Survey;
use self::referrers::Referrers;
use crate::budget::Cancellation;
use crate::error::{Error, Result};
use crate::format::Format;
use crate::id::{InstanceId, Label};
use crate::limits::Limits;
use crate::schema::definition::{Entity, EntityId, Schema};
use crate::schema::{EntityType, Release};
use crate::warning::Warnings;

/// An IFC model: instances of one release's entities, and a header.
///
/// ```
/// let model = ifcxml::Model::open("fixtures/work-calendar.ifcxml")?;
/// let plan = model.by_type("IfcWorkPlan").next().unwrap();
/// let schedules: Vec<_> = plan
///     .inverse("IsDecomposedBy")
///     .flat_map(|relationship| relationship.follow_all("RelatedObjects"))
///     .map(|schedule| schedule.name())
///     .collect();
/// assert_eq!(schedules, [Some("Structure")]);
/// # Ok::<(), ifcxml::Error>(())
/// ```
#[derive(Clone)]
pub struct Model {
    release: Release,
    schema: &'static Schema,
    source_format: Option<Format>,
    header: Header,
    records: Vec<Record>,
    cells: Vec<Cell>,
    pool: Pool,
    labels: Labels,
    removed: usize,
    /// Cells that edits have left unused.
    garbage: usize,
    warnings: Warnings,
    limits: Limits,
    /// What others take of the memory that its limits allow.
    bytes_beside: usize,
    cancellation: Cancellation,
    survey: OnceLock<Survey>,
    referrers: OnceLock<Referrers>,
    global_ids: OnceLock<GlobalIds>,
    project: OnceLock<Option<Slot>>,
    id_texts: OnceLock<IdTexts>,
}

#[derive(Clone, Copy, Debug)]
struct Record {
    number: u64,
    /// Its attributes are the values in `cells[start..end]`.
    start: u32,
    end: u32,
    line: u32,
    entity: EntityId,
    flags: u8,
}

impl Record {
    const REMOVED: u8 = 1;
    /// It had no id where it came from.
    const ANONYMOUS: u8 = 2;
    /// Some value is not of its attribute's type.
    const MISFIT: u8 = 4;
    /// A reader has yet to number it.
    const UNNUMBERED: u8 = 8;

    /// It has no values yet.
    #[inline]
    fn new(entity: &Entity, label: Option<Label<'_>>, line: u32) -> Self {
        let (number, flags) = match label {
            Some(Label::Number(number)) => (number, 0),
            Some(Label::Name(_)) => (0, Self::UNNUMBERED),
            None => (0, Self::UNNUMBERED | Self::ANONYMOUS),
        };
        Self { number, start: 0, end: 0, line, entity: entity.id, flags }
    }

    #[inline]
    fn is(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    #[inline]
    fn range(&self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl Model {
    /// A model without instances.
    pub fn new(release: Release) -> Self {
        Self::with_schema(release, release.schema())
    }

    fn with_schema(release: Release, schema: &'static Schema) -> Self {
        Self {
            release,
            schema,
            source_format: None,
            header: Header::default(),
            records: Vec::new(),
            cells: Vec::new(),
            pool: Pool::default(),
            labels: Labels::default(),
            removed: 0,
            garbage: 0,
            warnings: Warnings::default(),
            limits: Limits::default(),
            bytes_beside: 0,
            cancellation: Cancellation::default(),
            survey: OnceLock::new(),
            referrers: OnceLock::new(),
            global_ids: OnceLock::new(),
            project: OnceLock::new(),
            id_texts: OnceLock::new(),
        }
    }

    /// The release that its instances belong to.
    pub fn release(&self) -> Release {
        self.release
    }

    /// The format that it was read from, if it was read.
    pub fn source_format(&self) -> Option<Format> {
        self.source_format
    }

    /// The file header.
    pub fn header(&self) -> &Header {
        &self.header
    }

    /// The file header, to change it.
    pub fn header_mut(&mut self) -> &mut Header {
        &mut self.header
    }

    /// What was guessed, repaired or left out in making this model.
    pub fn warnings(&self) -> &Warnings {
        &self.warnings
    }

    /// The number of instances.
    pub fn len(&self) -> usize {
        self.records.len() - self.removed
    }

    /// Whether it has no instances.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The instance with this number.
    pub fn get(&self, id: impl Into<InstanceId>) -> Option<Instance<'_>> {
        self.labelled(Label::Number(id.into().0))
    }

    /// The first instance with this GlobalId. The first call builds an index.
    pub fn by_global_id(&self, global_id: &str) -> Option<Instance<'_>> {
        let index = self.global_ids.get_or_init(|| GlobalIds::of(self));
        index.first_with(global_id).map(|slot| self.at(slot))
    }

    /// The instances of an entity and of its subtypes.
    ///
    /// There are none if the release lacks the entity; [`try_by_type`](Self::try_by_type) reports that.
    pub fn by_type<'a>(&'a self, entity: &str) -> impl Iterator<Item = Instance<'a>> + use<'a> {
        let entity = self.schema.entity_named(entity);
        entity.into_iter().flat_map(|entity| self.instances().filter(|instance| entity.includes(instance.entity_id())))
    }

    /// Every instance, in the order in which they were read or added.
    pub fn instances(&self) -> impl Iterator<Item = Instance<'_>> {
        self.instances_in(0..self.records.len())
    }

    /// Each entity that has instances of its own, with their number, the most frequent first.
    pub fn counts(&self) -> Vec<(EntityType, usize)> {
        let mut counts: Vec<_> = self.release.entities().map(|entity| (entity, 0)).collect();
        self.instances().for_each(|instance| counts[usize::from(instance.entity_id().0)].1 += 1);
        counts.retain(|(_, count)| *count > 0);
        counts.sort_by_key(|&(entity, count)| (std::cmp::Reverse(count), entity.name()));
        counts
    }

    #[inline]
    pub(crate) fn instances_in(&self, slots: std::ops::Range<usize>) -> impl Iterator<Item = Instance<'_>> {
        slots.filter(|&index| !self.records[index].is(Record::REMOVED)).map(|index| self.at(Slot(index as u32)))
    }

    #[inline]
    pub(crate) fn at(&self, slot: Slot) -> Instance<'_> {
        Instance::new(self, slot)
    }

    pub(crate) fn labelled(&self, label: Label<'_>) -> Option<Instance<'_>> {
        let slot = self.labels.get(label)?;
        (!self.records[slot.index()].is(Record::REMOVED)).then(|| self.at(slot))
    }

    /// The instance with this XML id.
    pub(crate) fn with_xml_id(&self, id: &str) -> Result<Instance<'_>> {
        self.labelled(Label::from_xml_id(id)).ok_or_else(|| Error::no_such_id(id))
    }

    /// The first `IfcProject` or, without one, the first library.
    pub(crate) fn project(&self) -> Option<Instance<'_>> {
        let first = || self.by_type("IfcProject").chain(self.by_type("IfcContext")).next().map(Instance::slot);
        self.project.get_or_init(first).map(|slot| self.at(slot))
    }

    pub(crate) fn has_unportable_numbers(&self) -> bool {
        self.labels.unportable().any(|(slot, _)| !self.records[slot.index()].is(Record::REMOVED))
    }

    /// The length of a vector that has an entry for each slot.
    pub(crate) fn slot_count(&self) -> usize {
        self.records.len()
    }

    #[inline]
    pub(crate) fn schema(&self) -> &'static Schema {
        self.schema
    }

    pub(crate) fn warnings_mut(&mut self) -> &mut Warnings {
        &mut self.warnings
    }

    fn referrers(&self) -> &Referrers {
        self.referrers.get_or_init(|| Referrers::of(self))
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut model = f.debug_struct("Model");
        model.field("release", &self.release).field("instances", &self.len()).field("warnings", &self.warnings.len());
        model.finish_non_exhaustive()
    }
}
