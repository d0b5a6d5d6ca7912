//! Instances that describe others from outside without using them, as a styled item does.

use std::sync::OnceLock;

use super::Instance;
use crate::schema::Release;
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
pub(crate) fn subjects_of(schema: &Schema) -> Vec<Vec<&'static Attribute>> {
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

impl<'a> Instance<'a> {
    /// The attributes that name what it describes. There are none if it is no attachment.
    pub(super) fn subject_attributes(self) -> &'static [&'static Attribute] {
        type Subjects = Vec<Vec<&'static Attribute>>;
        static SUBJECTS: [OnceLock<Subjects>; Release::ALL.len()] = [const { OnceLock::new() }; Release::ALL.len()];
        let release = self.model().release();
        let subjects = SUBJECTS[release as usize].get_or_init(|| subjects_of(release.schema()));
        &subjects[usize::from(self.entity_id().0)]
    }

    pub(super) fn is_subject_attribute(self, index: usize) -> bool {
        self.subject_attributes().iter().any(|subject| subject.index == index)
    }

    /// What refers to it, but for its attachments. One that something else holds as a value is a user too.
    pub(super) fn users(self) -> impl Iterator<Item = Instance<'a>> {
        let model = self.model();
        model.referrers().to(self.slot()).filter_map(move |referrer| {
            let source = model.at(referrer.source);
            let only_describes = source.is_subject_attribute(referrer.attribute.into()) && source.mention_count() == 0;
            (!only_describes).then_some(source)
        })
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
