//! Since IFC4, an object's type must be of the entity that goes with the object's.

use std::collections::BTreeMap;

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::notes::Note;
use crate::model::cell::{Cell, Slot};
use crate::model::{Instance, conform};
use crate::schema::definition::Test;

/// The entity that the object's type must be of, if a rule says.
fn demanded_type(object: Instance<'_>) -> Option<&'static str> {
    let schema = object.model().schema();
    schema.ancestry(object.entity_id()).flat_map(|entity| &entity.rules).find_map(|rule| match rule.test {
        Test::TypedBy(name) => Some(schema.entity_named(name)?.name),
        _ => None,
    })
}

impl Migration<'_> {
    pub(super) fn match_types(&mut self) -> Result<()> {
        self.specify_occurrences()?;
        self.slots_of("IfcRelDefinesByType").into_iter().try_for_each(|relationship| self.match_type(relationship))
    }

    /// Whether the object was held to another type than it had, so that the mismatch is nothing new.
    fn was_mismatched(&self, object: Slot, ty: Slot) -> bool {
        let (Some(object), Some(ty)) = (self.source.get(object), self.source.get(ty)) else { return false };
        demanded_type(object.instance).is_some_and(|demanded| !ty.is_a(demanded))
    }

    fn match_type(&mut self, relationship: Slot) -> Result<()> {
        let Some(ty) = self.members(relationship, "RelatingType").pop().and_then(|ty| self.source.get(ty)) else {
            return Ok(());
        };
        let own_occurrence = self.occurrence_of(ty.slot());
        let mut content = Vec::new();
        let mut by_demand = BTreeMap::<&str, Vec<Slot>>::new();
        for object in self.members(relationship, "RelatedObjects") {
            let demanded = demanded_type(self.target.at(object));
            let unmet =
                demanded.filter(|entity| !self.is_now(ty.slot(), entity) && !self.was_mismatched(object, ty.slot()));
            match (unmet, own_occurrence, self.source.get(object)) {
                (None, ..) => content.push(object),
                // A proxy says nothing of what it is, and its type does.
                (Some("IfcBuildingElementProxyType"), Some(entity), Some(old)) => {
                    self.change_entity(old.slot(), entity.name)?;
                    content.push(object);
                }
                (Some(entity), ..) => by_demand.entry(entity).or_default().push(object),
            }
        }
        let mut is_in_use = !content.is_empty();
        if is_in_use && !by_demand.is_empty() {
            self.set(relationship, "RelatedObjects", self.references(content))?;
        }
        for (entity, objects) in by_demand {
            let (mut own_type, mut own_relationship) = (ty.slot(), relationship);
            if std::mem::replace(&mut is_in_use, true) {
                own_type = self.add_copy(ty.slot(), (ty.slot(), entity))?;
                own_relationship = self.add_copy(relationship, (own_type, ""))?;
                let message = "some of its objects demand a type of another entity, and got a copy of it";
                self.notes.add(Note::Change, ty.slot(), None, message);
            }
            self.change_entity(own_type, entity)?;
            self.set(own_relationship, "RelatingType", self.reference(own_type))?;
            self.set(own_relationship, "RelatedObjects", self.references(objects))?;
        }
        Ok(())
    }

    /// Keeps the values that the new entity takes under the same name. The others become properties.
    pub(in crate::migrate) fn change_entity(&mut self, slot: Slot, name: &str) -> Result<()> {
        let entity = self.target.concrete_entity(name)?;
        let instance = self.target.at(slot);
        self.pay_for_edit(instance.cells().len())?;
        let mut cells = Vec::new();
        let mut kept = Vec::new();
        for field in &entity.fields {
            let value = instance.definition().attribute(field.attribute.name).map(|own| instance.node(own));
            match value.filter(|&value| conform::misfit(&self.target, value, &field.attribute.shape).is_none()) {
                Some(value) => {
                    cells.extend_from_slice(value.cells);
                    kept.push(field.attribute.name);
                }
                None => cells.push(Cell::unset(field)),
            }
        }
        let lost = instance.fields().filter(|(field, value)| value.is_set() && !kept.contains(&field.attribute.name));
        let old = self.source.get(slot);
        let lost: Vec<_> = lost.filter_map(|(field, _)| old?.attribute(field.attribute.name)).collect();
        for attribute in lost.into_iter().filter(|attribute| old.is_some_and(|old| old.get(attribute.name).is_some())) {
            self.leftovers.add(slot, attribute);
        }
        self.rewrite(slot, entity, &cells)?;
        self.fill_gaps(slot, &[]).map(drop)
    }
}
