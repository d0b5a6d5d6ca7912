//! IFC2X3 tells an air terminal from a lamp by its type alone. Later releases have an entity for each.

use crate::error::Result;
use crate::migrate::Migration;
use crate::model::cell::Slot;
use crate::schema::definition::Entity;

impl Migration<'_> {
    /// Gives each generic occurrence the entity that goes with its type.
    pub(super) fn specify_occurrences(&mut self) -> Result<()> {
        let mut typings = Vec::new();
        for relationship in self.slots_of("IfcRelDefinesByType") {
            let Some(ty) = self.members(relationship, "RelatingType").pop() else { continue };
            let objects = self.members(relationship, "RelatedObjects");
            self.budget.check_room(2 * (typings.len() + objects.len()) * size_of::<(Slot, Slot)>())?;
            typings.extend(objects.into_iter().map(|object| (object, ty)));
        }
        typings.sort();
        typings.dedup();
        for of_object in typings.chunk_by(|(one, _), (other, _)| one == other) {
            // Of several types, none says what the object is.
            let &[(object, ty)] = of_object else { continue };
            if let Some(entity) = self.specific_entity(object, ty) {
                self.change_entity(object, entity.name)?;
            }
        }
        Ok(())
    }

    /// The entity of the elements that a type is meant for.
    pub(super) fn occurrence_of(&self, ty: Slot) -> Option<&'static Entity> {
        let name = self.target.at(ty).definition().name.strip_suffix("Type")?;
        let entity = self.target.schema().entity_named(name)?;
        (!entity.is_abstract && self.is_now(ty, "IfcElementType")).then_some(entity)
    }

    /// None if the type says no more than the object's own entity, or contradicts it.
    fn specific_entity(&self, object: Slot, ty: Slot) -> Option<&'static Entity> {
        let (old_object, old_type) = (self.source.get(object)?, self.source.get(ty)?);
        let specific = self.occurrence_of(ty)?;
        let instance = self.target.at(object);
        if specific.includes(instance.entity_id()) || self.target.is_removed(object) {
            return None;
        }
        // Reading an old edition changes only what the edition has in another form.
        let is_migrated = self.target.release() != self.source.model.release() || old_type.group.is_of_edition;
        let has_own_kind = instance.text("PredefinedType").is_some_and(|item| item != "NOTDEFINED");
        let is_supertype = instance.definition().includes(specific.id);
        // A type may have moved to another family, as the space heater's has.
        let mut old_families = old_type.group.entity.lineage.iter().filter_map(|name| name.strip_suffix("Type"));
        let was_of_family = old_families.any(|family| family == old_object.entity_name());
        (is_migrated && !has_own_kind && (is_supertype || was_of_family)).then_some(specific)
    }
}
