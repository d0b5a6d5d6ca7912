// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelAssociates` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelAssociates "IfcRelAssociates":
    0 IfcRelAssociates 1 IfcRelAssociatesAppliedValue 2 IfcRelAssociatesApproval 3 IfcRelAssociatesClassification
    4 IfcRelAssociatesConstraint 5 IfcRelAssociatesDocument 6 IfcRelAssociatesLibrary 7 IfcRelAssociatesMaterial
    8 IfcRelAssociatesProfileProperties
}

/// The entity `IfcRelAssociates`, a subtype of [`IfcRelationship`](AnyIfcRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociates.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociates {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcRoot>>,
}

entity!(IfcRelAssociates, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects);

impl IfcRelAssociates {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcRoot>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
        }
    }
}

/// The entity `IfcRelAssociatesAppliedValue`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociates.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesAppliedValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesAppliedValue.RelatingAppliedValue`: an `IfcAppliedValue`.
    #[serde(rename = "RelatingAppliedValue")]
    pub relating_applied_value: Link<AnyIfcAppliedValue>,
}

entity!(IfcRelAssociatesAppliedValue, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_applied_value);

impl IfcRelAssociatesAppliedValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcRoot>>>,
        relating_applied_value: impl Into<Link<AnyIfcAppliedValue>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_applied_value: relating_applied_value.into(),
        }
    }
}

/// The entity `IfcRelAssociatesApproval`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociates.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesApproval {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesApproval.RelatingApproval`: an `IfcApproval`.
    #[serde(rename = "RelatingApproval")]
    pub relating_approval: Link<IfcApproval>,
}

entity!(IfcRelAssociatesApproval, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_approval);

impl IfcRelAssociatesApproval {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcRoot>>>,
        relating_approval: impl Into<Link<IfcApproval>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_approval: relating_approval.into(),
        }
    }
}

/// The entity `IfcRelAssociatesClassification`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociates.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesClassification {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesClassification.RelatingClassification`: an `IfcClassificationNotationSelect`.
    #[serde(rename = "RelatingClassification")]
    pub relating_classification: IfcClassificationNotationSelect,
}

entity!(IfcRelAssociatesClassification, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_classification);

impl IfcRelAssociatesClassification {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcRoot>>>,
        relating_classification: IfcClassificationNotationSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_classification,
        }
    }
}

/// The entity `IfcRelAssociatesConstraint`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociates.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesConstraint {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesConstraint.Intent`: an `IfcLabel`, which is text.
    #[serde(rename = "Intent")]
    pub intent: IfcLabel,
    /// `IfcRelAssociatesConstraint.RelatingConstraint`: an `IfcConstraint`.
    #[serde(rename = "RelatingConstraint")]
    pub relating_constraint: Link<AnyIfcConstraint>,
}

entity!(IfcRelAssociatesConstraint, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_constraint);

impl IfcRelAssociatesConstraint {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcRoot>>>,
        intent: impl Into<IfcLabel>,
        relating_constraint: impl Into<Link<AnyIfcConstraint>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            intent: intent.into(),
            relating_constraint: relating_constraint.into(),
        }
    }
}

/// The entity `IfcRelAssociatesDocument`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociates.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesDocument {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesDocument.RelatingDocument`: an `IfcDocumentSelect`.
    #[serde(rename = "RelatingDocument")]
    pub relating_document: IfcDocumentSelect,
}

entity!(IfcRelAssociatesDocument, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_document);

impl IfcRelAssociatesDocument {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcRoot>>>,
        relating_document: IfcDocumentSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_document,
        }
    }
}

/// The entity `IfcRelAssociatesLibrary`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociates.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesLibrary {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesLibrary.RelatingLibrary`: an `IfcLibrarySelect`.
    #[serde(rename = "RelatingLibrary")]
    pub relating_library: IfcLibrarySelect,
}

entity!(IfcRelAssociatesLibrary, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_library);

impl IfcRelAssociatesLibrary {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcRoot>>>,
        relating_library: IfcLibrarySelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_library,
        }
    }
}

/// The entity `IfcRelAssociatesMaterial`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociates.WR21`, `IfcRelAssociatesMaterial.WR21`, `IfcRelAssociatesMaterial.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesMaterial {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesMaterial.RelatingMaterial`: an `IfcMaterialSelect`.
    #[serde(rename = "RelatingMaterial")]
    pub relating_material: IfcMaterialSelect,
}

entity!(IfcRelAssociatesMaterial, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_material);

impl IfcRelAssociatesMaterial {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcRoot>>>,
        relating_material: IfcMaterialSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_material,
        }
    }
}

/// The entity `IfcRelAssociatesProfileProperties`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociates.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesProfileProperties.RelatingProfileProperties`: an `IfcProfileProperties`.
    #[serde(rename = "RelatingProfileProperties")]
    pub relating_profile_properties: Link<AnyIfcProfileProperties>,
    /// `IfcRelAssociatesProfileProperties.ProfileSectionLocation`: an `IfcShapeAspect`.
    #[serde(rename = "ProfileSectionLocation", skip_serializing_if = "Option::is_none")]
    pub profile_section_location: Option<Link<IfcShapeAspect>>,
    /// `IfcRelAssociatesProfileProperties.ProfileOrientation`: an `IfcOrientationSelect`.
    #[serde(rename = "ProfileOrientation", skip_serializing_if = "Option::is_none")]
    pub profile_orientation: Option<IfcOrientationSelect>,
}

entity!(IfcRelAssociatesProfileProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_profile_properties profile_section_location profile_orientation);

impl IfcRelAssociatesProfileProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcRoot>>>,
        relating_profile_properties: impl Into<Link<AnyIfcProfileProperties>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_profile_properties: relating_profile_properties.into(),
            profile_section_location: None,
            profile_orientation: None,
        }
    }
}
