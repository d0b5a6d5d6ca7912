//! The edits that the parts of a migration make to its target.

use uuid::Uuid;

use super::Migration;
use super::costs::{pay_for_list, pay_for_text, pay_for_values, value_bytes};
use super::notes::Note;
use super::source::Old;
use crate::budget::{heap_bytes, table_bytes};
use crate::error::{ErrorKind, Result};
use crate::global_id::GlobalId;
use crate::model::Value;
use crate::model::cell::{Cell, Node, Slot};
use crate::schema::Release;
use crate::schema::definition::Entity;
use crate::schema::si_units::Dimensions;

/// New GlobalIds are name-based UUIDs in this namespace. Changing it would change them all.
const GLOBAL_ID_NAMESPACE: Uuid = Uuid::from_u128(0x6f1c_2a57_93d4_4b0e_8a61_c5e7_0d38_b942);

impl<'a> Migration<'a> {
    pub(super) fn has_entity(&self, name: &str) -> bool {
        self.target.schema().entity_named(name).is_some()
    }

    pub(super) fn leaves_ifc2x3(&self) -> bool {
        self.source.model.release() == Release::Ifc2x3 && self.target.release() != Release::Ifc2x3
    }

    /// Whether an instance is still in the target, and of this entity there.
    pub(super) fn is_now(&self, slot: Slot, entity: &str) -> bool {
        !self.target.is_removed(slot) && self.target.at(slot).is_a(entity)
    }

    /// The instances of an entity of the target. They end early if the budget refuses.
    pub(super) fn slots_of(&self, entity: &str) -> Vec<Slot> {
        let instances = self.target.by_type(entity).take_while(|_| self.budget.work(1).is_ok());
        instances.map(|instance| instance.slot()).collect()
    }

    /// What an attribute in the target refers to, or nothing if the budget refuses.
    pub(super) fn members(&self, slot: Slot, attribute: &str) -> Vec<Slot> {
        let instance = self.target.at(slot);
        let node = instance.definition().attribute(attribute).map(|attribute| instance.node(attribute));
        let node = node.filter(|node| pay_for_list(self.budget, node.cells.len()).is_ok());
        node.into_iter().flat_map(Node::references).collect()
    }

    /// A text in the target, or none if the budget refuses.
    pub(super) fn text(&self, slot: Slot, attribute: &str) -> Option<&str> {
        self.target.at(slot).text(attribute).filter(|text| pay_for_text(self.budget, text).is_ok())
    }

    pub(super) fn reference(&self, slot: Slot) -> Value {
        self.target.at(slot).id().into()
    }

    /// Those that are gone are left out.
    pub(super) fn references(&self, slots: impl IntoIterator<Item = Slot>) -> Value {
        slots.into_iter().filter(|&slot| !self.target.is_removed(slot)).map(|slot| self.reference(slot)).collect()
    }

    /// Sets an attribute of an instance that is still there. A value that does not fit, which only a faulty source
    /// leads to, is reported as left out.
    pub(super) fn set(&mut self, slot: Slot, attribute: &'static str, value: impl Into<Value>) -> Result<()> {
        if self.target.is_removed(slot) {
            return Ok(());
        }
        let value = value.into();
        let bytes = value_bytes(&value);
        self.pay_for_edit(self.target.at(slot).cells().len() + bytes / size_of::<Value>())?;
        // The value is still held while its copy is stored.
        self.budget.check_room(2 * bytes)?;
        match self.target.set(self.target.at(slot).id(), attribute, value) {
            Err(error) if error.kind() == ErrorKind::Data => {
                let message = format!("the value does not fit in {}; it was left out", self.target.release());
                self.notes.add(Note::Loss, slot, Some(attribute), message);
            }
            result => result?,
        }
        self.pay_for_growth()
    }

    /// Gives an instance an entity and all its values, unchecked.
    pub(super) fn rewrite(&mut self, slot: Slot, entity: &Entity, cells: &[Cell]) -> Result<()> {
        self.pay_for_edit(cells.len())?;
        self.target.rewrite(slot, entity, cells)?;
        self.pay_for_growth()
    }

    pub(super) fn add(
        &mut self,
        entity: &str,
        values: impl IntoIterator<Item = (&'static str, Value)>,
    ) -> Result<Slot> {
        let slot = self.target.add_numbered_next(self.target.concrete_entity(entity)?)?;
        values.into_iter().try_for_each(|(attribute, value)| self.set(slot, attribute, value))?;
        Ok(slot)
    }

    /// Adds an instance with a GlobalId, which `owner` and `role` make the same on every run.
    pub(super) fn add_rooted(
        &mut self,
        entity: &str,
        (owner, role): (Slot, &str),
        values: impl IntoIterator<Item = (&'static str, Value)>,
    ) -> Result<Slot> {
        let owner = self.target.at(owner);
        // Only IFC2X3 demands one.
        let is_demanded = owner.definition().attribute("OwnerHistory").is_some_and(|history| !history.is_optional);
        let history = owner.follow("OwnerHistory").filter(|_| is_demanded).map(|history| history.id());
        let global_id =
            self.derived_global_id(&format!("{}/{entity}/{role}", owner.global_id().unwrap_or_default()))?;
        self.add(entity, [("GlobalId", global_id), ("OwnerHistory", history.into())].into_iter().chain(values))
    }

    /// Adds a copy of an instance, which shares all that it refers to. `role` is as for [`add_rooted`](Self::add_rooted).
    pub(super) fn add_copy(&mut self, original: Slot, role: (Slot, &str)) -> Result<Slot> {
        let instance = self.target.at(original);
        pay_for_values(self.budget, instance)?;
        let entity = instance.definition().name;
        let values = instance.attributes().filter(|(name, value)| *name != "GlobalId" && value.is_set());
        let values: Vec<_> = values.map(|(name, value)| (name, value.to_value())).collect();
        if instance.is_a("IfcRoot") { self.add_rooted(entity, role, values) } else { self.add(entity, values) }
    }

    pub(super) fn derived_global_id(&mut self, seed: &str) -> Result<Value> {
        self.budget.work(seed.len())?;
        let mut uuid = Uuid::new_v5(&GLOBAL_ID_NAMESPACE, seed.as_bytes());
        loop {
            let text = GlobalId::from(uuid).to_string();
            if self.source.model.by_global_id(&text).is_none() && self.new_global_ids.insert(uuid) {
                return Ok(text.into());
            }
            uuid = Uuid::new_v5(&uuid, &self.new_global_ids.len().to_le_bytes()[..4]);
        }
    }

    pub(super) fn add_point(&mut self, coordinates: &[f64]) -> Result<Slot> {
        self.add("IfcCartesianPoint", [("Coordinates", coordinates.iter().copied().collect())])
    }

    pub(super) fn add_direction(&mut self, ratios: &[f64]) -> Result<Slot> {
        self.add("IfcDirection", [("DirectionRatios", ratios.iter().copied().collect())])
    }

    pub(super) fn add_dimensions(&mut self, dimensions: Dimensions) -> Result<Slot> {
        let entity = self.target.concrete_entity("IfcDimensionalExponents")?;
        let names = entity.fields.iter().map(|field| field.attribute.name);
        self.add(entity.name, names.zip(dimensions.map(Value::from)))
    }

    /// Has references to an instance go to these others, wherever it is gone or not admitted.
    pub(super) fn substitute(&mut self, old: Old<'a>, others: Vec<Slot>) -> Result<()> {
        let bytes = table_bytes::<(Slot, Vec<Slot>)>(1) + heap_bytes(others.capacity() * size_of::<Slot>());
        self.is_unsettled[old.slot().index()] = true;
        let is_new = self.substitutes.insert(old.slot(), others).is_none();
        self.budget.spend(if is_new { bytes } else { 0 })
    }

    /// Takes an instance out of the target, as a loss.
    pub(super) fn leave_out(&mut self, slot: Slot, cause: &str) {
        self.target.mark_removed(slot);
        self.notes.add(Note::Loss, slot, None, format!("{cause}; it was left out"));
    }
}
