//! A handle on one instance.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::cell::{Cell, Node, Nodes, Slot, View};
use super::index::IdTexts;
use super::referrers::Referrer;
use super::{Model, Record, ValueRef};
use crate::id::{InstanceId, Label};
use crate::schema::EntityType;
use crate::schema::definition::{Attribute, Entity, EntityId, Field, Inverse};
use crate::text::excerpt;
use crate::warning::Place;

/// One instance of a [`Model`]. Names of entities and attributes may be given in any letter case.
///
/// It displays as `#12 IfcWall "Name"`.
#[derive(Clone, Copy)]
pub struct Instance<'a> {
    model: &'a Model,
    slot: Slot,
}

impl<'a> Instance<'a> {
    #[inline]
    pub(super) fn new(model: &'a Model, slot: Slot) -> Self {
        Self { model, slot }
    }

    /// Its number.
    #[inline]
    pub fn id(self) -> InstanceId {
        InstanceId(self.record().number)
    }

    /// The entity that it is an instance of.
    pub fn entity(self) -> EntityType {
        EntityType::new(self.model.release, self.definition())
    }

    /// Whether it is an instance of the named entity or of a subtype.
    pub fn is_a(self, entity: &str) -> bool {
        self.entity().is_a(entity)
    }

    /// The line on which it starts, if it was read from a file.
    pub fn line(self) -> Option<u32> {
        self.place().known_line()
    }

    /// Its `GlobalId`, if it has one.
    pub fn global_id(self) -> Option<&'a str> {
        let first = self.definition().fields.first()?;
        if first.attribute.name == "GlobalId" { self.text("GlobalId") } else { None }
    }

    /// Its `Name`, if it has one.
    pub fn name(self) -> Option<&'a str> {
        self.text("Name")
    }

    /// The value of an explicit attribute: `None` if the entity has no such attribute, [`ValueRef::Null`] if
    /// it is unset.
    pub fn get(self, attribute: &str) -> Option<ValueRef<'a>> {
        Some(self.value(self.definition().attribute(attribute)?))
    }

    /// As [`get`](Self::get), which copies a binary, however long that is.
    pub(crate) fn get_unless_binary(self, attribute: &str) -> Option<ValueRef<'a>> {
        let value = self.node(self.definition().attribute(attribute)?);
        // That is the scalar, also within a typed value.
        let last = value.pool.node(value.cells.last_chunk::<1>()?);
        let is_binary = last.cells[0].is_scalar() && matches!(last.view(), View::Binary(_));
        (!is_binary || value.cells[0].is_list()).then(|| ValueRef::new(self.model, value))
    }

    /// The string or the enumeration item that an attribute holds.
    pub fn text(self, attribute: &str) -> Option<&'a str> {
        self.get_unless_binary(attribute)?.as_str()
    }

    /// The instance that an attribute refers to.
    pub fn follow(self, attribute: &str) -> Option<Instance<'a>> {
        self.get_unless_binary(attribute)?.as_instance()
    }

    /// The instances that an attribute refers to, alone or in lists.
    pub fn follow_all(self, attribute: &str) -> impl Iterator<Item = Instance<'a>> + use<'a> {
        let node = self.definition().attribute(attribute).map(|attribute| self.node(attribute));
        node.into_iter().flat_map(Node::references).map(move |slot| self.model.at(slot))
    }

    /// Every explicit attribute with its name, in SPF order.
    pub fn attributes(self) -> impl Iterator<Item = (&'static str, ValueRef<'a>)> {
        self.fields().map(move |(field, node)| (field.attribute.name, ValueRef::new(self.model, node)))
    }

    /// The instances of an inverse attribute, such as `IsDefinedBy`. The first use in a model builds an index.
    ///
    /// There are none if the release lacks the inverse; [`try_inverse`](Self::try_inverse) reports that.
    /// [`container`](Self::container), [`type_object`](Self::type_object) and their like work in every release.
    pub fn inverse(self, name: &str) -> impl Iterator<Item = Instance<'a>> + use<'a> {
        self.definition().inverse(name).into_iter().flat_map(move |inverse| self.members_of(inverse))
    }

    /// Every instance that refers to this one, each once.
    pub fn referrers(self) -> impl Iterator<Item = Instance<'a>> {
        let mut previous = None;
        let sources = self.model.referrers().to(self.slot).map(|referrer| referrer.source);
        sources.filter(move |&source| previous.replace(source) != Some(source)).map(move |source| self.model.at(source))
    }

    pub(crate) fn members_of(self, inverse: &'static Inverse) -> impl Iterator<Item = Instance<'a>> {
        self.referrers_through(inverse.source, inverse.attribute)
    }

    /// The instances of an entity that refer to it in an attribute. There are none if the release lacks either.
    pub(crate) fn referrers_by(self, entity: &str, attribute: &str) -> impl Iterator<Item = Instance<'a>> + use<'a> {
        let entity = self.model.schema.entity_named(entity);
        let through = entity.and_then(|entity| Some((entity.id, entity.attribute(attribute)?)));
        through.into_iter().flat_map(move |(entity, attribute)| self.referrers_through(entity, attribute))
    }

    fn referrers_through(self, entity: EntityId, attribute: &'static Attribute) -> impl Iterator<Item = Instance<'a>> {
        let referrers = self.model.referrers().to(self.slot);
        referrers
            .filter(move |referrer| usize::from(referrer.attribute) == attribute.index)
            .map(move |referrer| self.model.at(referrer.source))
            .filter(move |source| self.model.schema.entity(entity).includes(source.entity_id()))
    }

    /// Whether another instance refers to it in this attribute.
    pub(crate) fn is_held_by(self, holder: Instance<'_>, attribute: &Attribute) -> bool {
        self.model.referrers().contains(self.slot, Referrer { source: holder.slot, attribute: attribute.index as u8 })
    }

    /// How many references there are to it, repeats included.
    pub(crate) fn mention_count(self) -> usize {
        self.model.referrers().mentions(self.slot)
    }

    #[inline]
    fn record(self) -> &'a Record {
        &self.model.records[self.slot.index()]
    }

    #[inline]
    pub(crate) fn model(self) -> &'a Model {
        self.model
    }

    #[inline]
    pub(crate) fn slot(self) -> Slot {
        self.slot
    }

    #[inline]
    pub(crate) fn entity_id(self) -> EntityId {
        self.record().entity
    }

    #[inline]
    pub(crate) fn definition(self) -> &'static Entity {
        self.model.schema.entity(self.entity_id())
    }

    #[inline]
    pub(crate) fn cells(self) -> &'a [Cell] {
        &self.model.cells[self.record().range()]
    }

    #[inline]
    pub(crate) fn nodes(self) -> Nodes<'a> {
        self.model.pool.nodes(self.cells())
    }

    #[inline]
    pub(crate) fn fields(self) -> impl Iterator<Item = (&'static Field, Node<'a>)> {
        self.definition().fields.iter().zip(self.nodes())
    }

    pub(crate) fn node(self, attribute: &Attribute) -> Node<'a> {
        self.nodes().nth(attribute.index).unwrap_or(self.model.pool.node(&[Cell::NULL]))
    }

    pub(crate) fn value(self, attribute: &Attribute) -> ValueRef<'a> {
        ValueRef::new(self.model, self.node(attribute))
    }

    #[inline]
    pub(crate) fn referenced_slots(self) -> impl Iterator<Item = Slot> + use<'a> {
        self.cells().iter().filter_map(|cell| cell.as_reference())
    }

    /// The XML id that it had, if that was not a number.
    #[inline]
    pub(crate) fn xml_name(self) -> Option<&'a str> {
        self.model.labels.name(self.slot).filter(|name| !name.is_empty())
    }

    /// The XML id that it had, or else `i` and its number.
    #[inline]
    pub(crate) fn xml_id(self) -> String {
        self.xml_name().map_or(Label::Number(self.id().0), Label::Name).to_xml_id()
    }

    /// As [`xml_id`](Self::xml_id). The first use in a model writes out the ids of all instances.
    pub(crate) fn borrowed_xml_id(self) -> &'a str {
        self.xml_name()
            .unwrap_or_else(|| self.model.id_texts.get_or_init(|| IdTexts::of(&self.model.records)).get(self.slot))
    }

    /// Whether it had no id where it came from.
    pub(crate) fn is_anonymous(self) -> bool {
        self.record().is(Record::ANONYMOUS)
    }

    /// Whether some value may not be of its attribute's type.
    #[inline]
    pub(crate) fn has_misfit(self) -> bool {
        self.record().is(Record::MISFIT)
    }

    pub(crate) fn place(self) -> Place {
        let entity = Some(self.definition().name);
        Place { line: self.record().line, instance: Some(self.id()), entity, ..Place::default() }
    }

    /// `IfcWall "Name"`, or the entity alone.
    pub(crate) fn title(self) -> String {
        let entity = self.definition().name;
        match self.name().filter(|name| !name.is_empty()) {
            Some(name) => format!("{entity} {}", excerpt(name)),
            None => entity.to_owned(),
        }
    }
}

/// Equal if they are the same instance of the same model.
impl PartialEq for Instance<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.model, other.model) && self.slot == other.slot
    }
}

impl Eq for Instance<'_> {}

impl Hash for Instance<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.slot.hash(state);
    }
}

impl fmt::Display for Instance<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.id(), self.title())
    }
}

impl fmt::Debug for Instance<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
