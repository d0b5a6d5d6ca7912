//! The model that is migrated, with the entity that each instance has in its release or edition.

use foldhash::HashMap;

use super::costs::{INSTANCE_STEPS, SLOT_BYTES, pay_for_list, pay_for_text};
use super::item_classes::ItemClasses;
use super::plan::{Fate, Plan, SourceEntity};
use crate::budget::{Budget, table_bytes};
use crate::error::Result;
use crate::model::cell::{Node, Slot};
use crate::model::editions::Editions;
use crate::model::{Instance, Model, ValueRef};
use crate::schema::definition::{Attribute, Entity, Schema};
use crate::schema::edition::Edition;
use crate::warning::Place;

pub(super) struct Source<'a> {
    pub model: &'a Model,
    pub budget: &'a Budget,
    /// The old edition that it is of, if any.
    pub edition: Option<Edition>,
    groups: Vec<Group>,
    /// For each slot, an index into `groups`.
    group_of: Vec<u16>,
}

/// The instances of one entity that have one fate.
pub(super) struct Group {
    pub entity: SourceEntity,
    pub plan: Plan,
    /// Whether its instances have yet to be checked, being of an old edition.
    pub is_of_edition: bool,
    slots: Vec<Slot>,
}

/// An instance of the source. Unlike [`Instance`], it knows the attributes of an old edition.
///
/// Reading its values is paid for, and once the budget has refused they seem to be unset.
#[derive(Clone, Copy)]
pub(super) struct Old<'a> {
    pub instance: Instance<'a>,
    pub group: &'a Group,
    source: &'a Source<'a>,
}

impl<'a> Source<'a> {
    pub fn new(model: &'a Model, editions: &Editions, target: &'static Schema, budget: &'a Budget) -> Result<Self> {
        budget.poll()?;
        budget.spend(model.slot_count() * SLOT_BYTES + table_bytes::<(Slot, usize)>(editions.instances.len()))?;
        let mut groups = Vec::new();
        let mut group_of = vec![0; model.slot_count()];
        let mut indices = HashMap::default();
        let mut told_indices = HashMap::default();
        for instance in model.instances() {
            budget.work(1)?;
            let old = editions.instances.get(&instance.slot());
            let definition = old.map_or(instance.definition(), |old| &old.widened);
            let mut add_group = |told: Option<&'static Entity>| {
                let entity = SourceEntity::new(model.schema(), definition, old.map_or(&[], |old| &old.retired));
                let fate = told.map_or_else(|| entity.fate_in(target), |told| Fate::Becomes(told, None));
                let plan = entity.plan(fate, target);
                groups.push(Group { entity, plan, is_of_edition: old.is_some(), slots: Vec::new() });
                groups.len() - 1
            };
            let key = std::ptr::from_ref(definition);
            let (usual, classes) =
                indices.entry(key).or_insert_with(|| (add_group(None), ItemClasses::of(definition.name, target)));
            let told = classes.as_ref().and_then(|classes| {
                classes.told_by(instance.node(definition.attribute("PredefinedType")?), model.schema())
            });
            let index = told
                .map_or(*usual, |told| *told_indices.entry((key, told.name)).or_insert_with(|| add_group(Some(told))));
            groups[index].slots.push(instance.slot());
            group_of[instance.slot().index()] = index as u16;
        }
        Ok(Self { model, budget, edition: editions.likeliest(), groups, group_of })
    }

    /// None for an instance that the migration has added.
    #[inline]
    pub fn get(&'a self, slot: Slot) -> Option<Old<'a>> {
        let index = *self.group_of.get(slot.index()).filter(|_| !self.model.is_removed(slot))?;
        Some(Old { instance: self.model.at(slot), group: &self.groups[usize::from(index)], source: self })
    }

    pub fn instances(&'a self) -> impl Iterator<Item = Old<'a>> {
        self.model.instances().filter_map(|instance| self.get(instance.slot()))
    }

    /// The instances of an entity and its subtypes, in the model's order. They end early if the budget refuses.
    pub fn all(&'a self, entity: &str) -> impl Iterator<Item = Old<'a>> + use<'a> {
        let groups = self.groups.iter().filter(|group| group.entity.lineage.contains(&entity));
        let mut slots: Vec<Slot> = groups.flat_map(|group| &group.slots).copied().collect();
        slots.sort();
        slots.into_iter().take_while(|_| self.budget.work(INSTANCE_STEPS).is_ok()).filter_map(|slot| self.get(slot))
    }

    pub fn project(&'a self) -> Option<Old<'a>> {
        self.get(self.model.project()?.slot())
    }

    /// The unit that the project assigns to a type such as `LENGTHUNIT`.
    pub fn project_unit(&'a self, unit_type: &str) -> Option<Old<'a>> {
        let mut units = self.project()?.follow("UnitsInContext")?.follow_all("Units");
        units.find(|unit| unit.text("UnitType") == Some(unit_type))
    }
}

impl<'a> Old<'a> {
    #[inline]
    pub fn slot(self) -> Slot {
        self.instance.slot()
    }

    pub fn budget(self) -> &'a Budget {
        self.source.budget
    }

    pub fn entity_name(self) -> &'static str {
        self.group.entity.definition.name
    }

    pub fn is_a(self, entity: &str) -> bool {
        self.group.entity.lineage.contains(&entity)
    }

    pub fn place(self) -> Place {
        Place { entity: Some(self.entity_name()), ..self.instance.place() }
    }

    pub fn attribute(self, name: &str) -> Option<&'static Attribute> {
        self.group.entity.definition.attribute(name)
    }

    /// The attributes that have a value other than an empty list.
    pub fn attributes(self) -> impl Iterator<Item = &'static Attribute> {
        let attributes = self.group.entity.definition.fields.iter().map(|field| field.attribute);
        attributes.filter(move |attribute| has_content(self.instance.node(attribute)))
    }

    /// None if it is unset, or the entity lacks it.
    pub fn get(self, name: &str) -> Option<ValueRef<'a>> {
        let node = self.instance.node(self.attribute(name)?);
        let value = ValueRef::new(self.source.model, node);
        match &value {
            ValueRef::Binary(binary) => pay_for_text(self.budget(), binary.digits()).ok()?,
            _ if node.cells.len() > 2 => pay_for_list(self.budget(), node.cells.len()).ok()?,
            _ => pay_for_text(self.budget(), value.as_str().unwrap_or_default()).ok()?,
        }
        Some(value).filter(ValueRef::is_set)
    }

    pub fn text(self, name: &str) -> Option<&'a str> {
        self.get(name)?.as_str()
    }

    pub fn number(self, name: &str) -> Option<f64> {
        self.get(name)?.as_f64()
    }

    /// The first three numbers of a list, or fewer, however long that is.
    pub fn coordinates(self, name: &str) -> Option<Vec<f64>> {
        self.instance.value(self.attribute(name)?).as_list()?.take(3).map(|item| item.as_f64()).collect()
    }

    pub fn follow(self, name: &str) -> Option<Old<'a>> {
        let cells = self.instance.node(self.attribute(name)?).cells;
        let skipped = cells.iter().take_while(|cell| cell.as_reference().is_none()).count();
        self.budget().work(1 + skipped).ok()?;
        self.source.get(cells.get(skipped)?.as_reference()?)
    }

    pub fn follow_all(self, name: &str) -> impl Iterator<Item = Old<'a>> + use<'a> {
        let node = self.attribute(name).map(|attribute| self.instance.node(attribute));
        let node = node.filter(|node| pay_for_list(self.budget(), node.cells.len()).is_ok());
        node.into_iter().flat_map(Node::references).filter_map(move |slot| self.source.get(slot))
    }
}

pub(super) fn has_content(value: Node<'_>) -> bool {
    value.is_set() && !(value.cells[0].is_list() && value.cells.len() == 1)
}
