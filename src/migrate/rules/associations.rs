//! Which objects may have a material, or a place in the spatial structure.

use std::collections::{BTreeSet, HashSet};

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::costs::INSTANCE_STEPS;
use crate::migrate::notes::Note;
use crate::model::Value;
use crate::model::cell::Slot;

const WITH_MATERIAL: [&str; 6] =
    ["IfcElement", "IfcElementType", "IfcDoorStyle", "IfcWindowStyle", "IfcStructuralMember", "IfcPort"];

impl Migration<'_> {
    pub(super) fn mend_associations(&mut self) -> Result<()> {
        if self.target.release() != self.source.model.release() {
            self.mend_materials()?;
            self.leave_out_idle_usages()?;
        }
        if self.is_new_rule("IfcFeatureElement", "NotContained") {
            for relationship in self.slots_of("IfcRelContainedInSpatialStructure") {
                let elements = self.members(relationship, "RelatedElements").into_iter();
                let (features, others): (Vec<_>, Vec<_>) =
                    elements.partition(|&element| self.is_now(element, "IfcFeatureElement"));
                for &feature in &features {
                    self.notes.add(Note::Change, feature, None, "a feature is contained only through its element now");
                }
                if !features.is_empty() {
                    self.keep_only(relationship, "RelatedElements", others)?;
                }
            }
        }
        Ok(())
    }

    /// A relationship that has no members left says nothing.
    pub(super) fn keep_only(&mut self, relationship: Slot, attribute: &'static str, members: Vec<Slot>) -> Result<()> {
        if !members.is_empty() {
            return self.set(relationship, attribute, self.references(members));
        }
        self.target.mark_removed(relationship);
        self.notes.add(Note::Change, relationship, None, "it has no members any more, and was removed");
        Ok(())
    }

    /// An object that can have no material, or no second one, gets its name as a property.
    fn mend_materials(&mut self) -> Result<()> {
        let limits_to_one = self.is_new_rule("IfcBeam", "MaxOneMaterialAssociation");
        let mut relationships = self.slots_of("IfcRelAssociatesMaterial");
        // Standard cases need their usage, so that comes first.
        let has_usage = |relationship: &Slot| {
            self.members(*relationship, "RelatingMaterial")
                .iter()
                .any(|&material| self.is_now(material, "IfcMaterialUsageDefinition"))
        };
        relationships.sort_by_cached_key(|relationship| !has_usage(relationship));
        let mut with_material = HashSet::new();
        for relationship in relationships {
            let Some(material) = self.members(relationship, "RelatingMaterial").pop() else { continue };
            let (kept, refused): (Vec<_>, Vec<_>) =
                self.members(relationship, "RelatedObjects").into_iter().partition(|&object| {
                    let is_second =
                        limits_to_one && self.is_now(object, "IfcBuildingElement") && !with_material.insert(object);
                    !is_second && (self.may_have_material(object) || self.was_refused(object))
                });
            for &object in &refused {
                self.name_material(object, material)?;
            }
            if !refused.is_empty() {
                self.keep_only(relationship, "RelatedObjects", kept)?;
            }
        }
        Ok(())
    }

    /// Since IFC4 a usage exists only for the objects that have it. Its layers or profiles stay.
    fn leave_out_idle_usages(&mut self) -> Result<()> {
        let mut idle: BTreeSet<Slot> = self.slots_of("IfcMaterialUsageDefinition").into_iter().collect();
        if idle.is_empty() {
            return Ok(());
        }
        for user in self.target.instances() {
            self.budget.work(user.cells().len())?;
            for used in user.referenced_slots() {
                idle.remove(&used);
            }
        }
        for usage in idle {
            let was_wrong = self.source.get(usage).is_some_and(|old| {
                old.is_a("IfcMaterialUsageDefinition") && old.instance.inverse("AssociatedTo").next().is_none()
            });
            if !was_wrong {
                let cause = format!("no object has it, which {} does not allow", self.target.release());
                self.leave_out(usage, &cause);
            }
        }
        Ok(())
    }

    fn may_have_material(&self, object: Slot) -> bool {
        WITH_MATERIAL.iter().any(|entity| self.is_now(object, entity))
    }

    fn was_refused(&self, object: Slot) -> bool {
        let is_any = |entities: &[&str]| {
            self.source.get(object).is_some_and(|old| entities.iter().any(|entity| old.is_a(entity)))
        };
        let is_new = self.is_new_rule("IfcRelAssociatesMaterial", "AllowedElements");
        !is_any(if is_new { &["IfcProduct", "IfcTypeProduct"] } else { &WITH_MATERIAL })
    }

    fn name_material(&mut self, object: Slot, material: Slot) -> Result<()> {
        let named = ("Name", Value::from("Material"));
        let material = self.members(material, "ForLayerSet").pop().unwrap_or(material);
        let materials =
            if self.is_now(material, "IfcMaterialList") { self.members(material, "Materials") } else { vec![material] };
        self.budget.work(INSTANCE_STEPS)?;
        let mut properties = Vec::new();
        for material in materials {
            properties.push(
                self.add(
                    "IfcPropertyReferenceValue",
                    [named.clone(), ("PropertyReference", self.reference(material))],
                )?,
            );
        }
        self.notes.add(Note::Change, object, None, "it can have no such material association; that became a property");
        self.attach(object, None, properties)
    }
}
