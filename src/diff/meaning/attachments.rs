//! Instances that describe others from outside, and so belong to the meaning of those.

use crate::model::Model;
use crate::model::cell::Slot;
use crate::schema::definition::{Attribute, Entity, Schema};

/// Each entity that describes other instances, with the attributes that name those: its *subjects*.
const SUBJECTS: [(&str, &[&str]); 32] = [
    ("IfcStyledItem", &["Item"]),
    ("IfcPresentationLayerAssignment", &["AssignedItems"]),
    ("IfcIndexedColourMap", &["MappedTo"]),
    ("IfcIndexedTextureMap", &["MappedTo"]),
    ("IfcTextureMap", &["MappedTo"]),
    ("IfcTextureCoordinateGenerator", &["Maps"]),
    ("IfcShapeAspect", &["PartOfProductDefinitionShape"]),
    ("IfcCoordinateOperation", &["SourceCRS"]),
    ("IfcWellKnownText", &["CoordinateReferenceSystem"]),
    ("IfcMaterialProperties", &["Material"]),
    ("IfcMaterialDefinitionRepresentation", &["RepresentedMaterial"]),
    ("IfcMaterialClassificationRelationship", &["ClassifiedMaterial"]),
    ("IfcProfileProperties", &["ProfileDefinition"]),
    ("IfcExternalReferenceRelationship", &["RelatedResourceObjects"]),
    ("IfcResourceApprovalRelationship", &["RelatedResourceObjects"]),
    ("IfcResourceConstraintRelationship", &["RelatedResourceObjects"]),
    ("IfcApprovalActorRelationship", &["Approval"]),
    ("IfcApprovalPropertyRelationship", &["ApprovedProperties"]),
    ("IfcPropertyConstraintRelationship", &["RelatedProperties"]),
    ("IfcConstraintClassificationRelationship", &["ClassifiedConstraint"]),
    ("IfcTimeSeriesReferenceRelationship", &["ReferencedTimeSeries"]),
    ("IfcReferencesValueDocument", &["ReferencingValues"]),
    ("IfcAppliedValueRelationship", &["ComponentOfTotal", "Components"]),
    ("IfcApprovalRelationship", &["RelatingApproval", "RelatedApproval", "RelatedApprovals"]),
    ("IfcClassificationItem", &["ItemOf", "Notation"]),
    ("IfcClassificationItemRelationship", &["RelatingItem", "RelatedItems"]),
    ("IfcCurrencyRelationship", &["RelatingMonetaryUnit", "RelatedMonetaryUnit"]),
    ("IfcDocumentInformationRelationship", &["RelatingDocument", "RelatedDocuments"]),
    ("IfcDraughtingCalloutRelationship", &["RelatingDraughtingCallout", "RelatedDraughtingCallout"]),
    ("IfcMaterialRelationship", &["RelatingMaterial", "RelatedMaterials"]),
    ("IfcOrganizationRelationship", &["RelatingOrganization", "RelatedOrganizations"]),
    ("IfcPropertyDependencyRelationship", &["DependingProperty", "DependantProperty"]),
];
/// As in [`SUBJECTS`], for IFC2X3's two ways of relating constraints.
const CONSTRAINT_RELATIONSHIPS: [&str; 2] = ["IfcConstraintRelationship", "IfcConstraintAggregationRelationship"];

/// For each entity of a schema, the attributes that name its subjects.
pub(in crate::diff) fn subjects_of(schema: &Schema) -> Vec<Vec<&'static Attribute>> {
    let constraints =
        CONSTRAINT_RELATIONSHIPS.map(|entity| (entity, &["RelatingConstraint", "RelatedConstraints"][..]));
    let mut subjects = vec![Vec::new(); schema.entities.len()];
    for (name, attributes) in SUBJECTS.into_iter().chain(constraints) {
        let family: &[Entity] = schema.entity_named(name).map_or(&[], |entity| schema.family(entity.id));
        for entity in family {
            subjects[usize::from(entity.id.0)].extend(attributes.iter().filter_map(|name| entity.attribute(name)));
        }
    }
    subjects
}

/// An instance as seen from what one of its attributes names. That attribute is no part of it.
#[derive(Clone, Copy)]
pub(super) struct Attachment {
    pub slot: Slot,
    pub subject: &'static Attribute,
    /// Another instance holds it as a value, so it may be shared or copied like any other.
    pub is_used: bool,
}

pub(super) struct Attachments {
    pub all: Vec<Attachment>,
    /// Each subject with an index into `all`, sorted.
    by_subject: Vec<(Slot, u32)>,
    is_subject: Vec<bool>,
    /// Whether an instance counts only as an attachment.
    pub is_absorbed: Vec<bool>,
}

impl Attachments {
    pub fn of(model: &Model) -> Self {
        let subjects = subjects_of(model.schema());
        let subjects_in = |instance: crate::Instance<'_>| &subjects[usize::from(instance.entity_id().0)];
        let mut is_used = vec![false; model.slot_count()];
        let mut describers = Vec::new();
        for instance in model.instances() {
            if subjects_in(instance).is_empty() {
                instance.referenced_slots().for_each(|target| is_used[target.index()] = true);
                continue;
            }
            describers.push(instance);
            let is_subject = |index| subjects_in(instance).iter().any(|subject| subject.index == index);
            for (_, value) in instance.fields().filter(|(field, _)| !is_subject(field.attribute.index)) {
                value.references().for_each(|target| is_used[target.index()] = true);
            }
        }
        let mut attachments = Self {
            all: Vec::new(),
            by_subject: Vec::new(),
            is_subject: vec![false; model.slot_count()],
            is_absorbed: vec![false; model.slot_count()],
        };
        for instance in describers {
            for &subject in subjects_in(instance) {
                let attachment =
                    Attachment { slot: instance.slot(), subject, is_used: is_used[instance.slot().index()] };
                attachments.add(model, attachment, &is_used);
            }
        }
        attachments.by_subject.sort_unstable();
        attachments
    }

    fn add(&mut self, model: &Model, attachment: Attachment, is_used: &[bool]) {
        let value = model.at(attachment.slot).node(attachment.subject);
        // Anything but instances would be lost with the attribute.
        if value.references().count() + usize::from(value.cells[0].is_list()) != value.cells.len() {
            return;
        }
        let before = self.by_subject.len();
        // A subject that is reached only through this instance is simply its content.
        for subject in value.references().filter(|subject| !attachment.is_used || is_used[subject.index()]) {
            self.by_subject.push((subject, self.all.len() as u32));
            self.is_subject[subject.index()] = true;
        }
        if self.by_subject.len() > before {
            self.is_absorbed[attachment.slot.index()] = !attachment.is_used;
            self.all.push(attachment);
        }
    }

    /// Indexes into `all`.
    #[inline]
    pub fn on(&self, subject: Slot) -> impl Iterator<Item = u32> {
        let mut found = &self.by_subject[..0];
        if self.is_subject[subject.index()] {
            found = &self.by_subject[self.by_subject.partition_point(|(slot, _)| *slot < subject)..];
        }
        found.iter().take_while(move |(slot, _)| *slot == subject).map(|(_, index)| *index)
    }
}

#[cfg(test)]
mod tests {
    use super::subjects_of;
    use crate::schema::Release;

    /// An instance that nothing can hold as a value is in a model only to say something about what it refers to.
    #[test]
    fn every_entity_that_nothing_can_use_has_a_subject() {
        for release in Release::ALL {
            let schema = release.schema();
            let subjects = subjects_of(schema);
            let uses = schema.entities.iter().flat_map(|entity| {
                let own = &subjects[usize::from(entity.id.0)];
                let attributes = entity.fields.iter().map(|field| field.attribute).filter(|_| !entity.is_abstract);
                attributes.filter(|attribute| own.iter().all(|subject| subject.index != attribute.index))
            });
            let mut leaves: Vec<_> = uses.map(|attribute| attribute.shape.leaf).collect();
            leaves.retain(|leaf| leaf.may_be_instance());
            for entity in schema.entities.iter().filter(|entity| !entity.is_abstract) {
                let is_object = schema.ancestry(entity.id).any(|ancestor| ancestor.name == "IfcRoot");
                let has_inverse = |attribute| {
                    let mut inverses = schema.entities.iter().flat_map(|other| &other.inverses);
                    inverses.any(|inverse| std::ptr::eq(inverse.attribute, attribute))
                };
                let describes = entity.name.ends_with("Relationship")
                    || !leaves.iter().any(|&leaf| schema.admits(leaf, entity.id))
                        && entity.fields.iter().any(|field| has_inverse(field.attribute));
                let has_subject = !subjects[usize::from(entity.id.0)].is_empty();
                assert!(is_object || !describes || has_subject, "{release} {}", entity.name);
            }
        }
    }
}
