// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelAssociates` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelAssociates "IfcRelAssociates" from 486:
    0 IfcRelAssociates 1 IfcRelAssociatesAppliedValue 2 IfcRelAssociatesApproval 3 IfcRelAssociatesClassification
    4 IfcRelAssociatesConstraint 5 IfcRelAssociatesDocument 6 IfcRelAssociatesLibrary 7 IfcRelAssociatesMaterial
    8 IfcRelAssociatesProfileProperties
}

/// The entity `IfcRelAssociates`, a subtype of [`IfcRelationship`](AnyIfcRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociates.WR21`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssociates {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    pub related_objects: Set<Link<AnyIfcRoot>>,
}

entity! {
    IfcRelAssociates 486:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssociatesAppliedValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesAppliedValue.RelatingAppliedValue`: an `IfcAppliedValue`.
    pub relating_applied_value: Link<AnyIfcAppliedValue>,
}

entity! {
    IfcRelAssociatesAppliedValue 487:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 relating_applied_value "RelatingAppliedValue"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssociatesApproval {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesApproval.RelatingApproval`: an `IfcApproval`.
    pub relating_approval: Link<IfcApproval>,
}

entity! {
    IfcRelAssociatesApproval 488:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 relating_approval "RelatingApproval"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssociatesClassification {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesClassification.RelatingClassification`: an `IfcClassificationNotationSelect`.
    pub relating_classification: IfcClassificationNotationSelect,
}

entity! {
    IfcRelAssociatesClassification 489:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 relating_classification "RelatingClassification"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssociatesConstraint {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesConstraint.Intent`: an `IfcLabel`, which is text.
    pub intent: IfcLabel,
    /// `IfcRelAssociatesConstraint.RelatingConstraint`: an `IfcConstraint`.
    pub relating_constraint: Link<AnyIfcConstraint>,
}

entity! {
    IfcRelAssociatesConstraint 490:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 intent "Intent" 7 relating_constraint "RelatingConstraint"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssociatesDocument {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesDocument.RelatingDocument`: an `IfcDocumentSelect`.
    pub relating_document: IfcDocumentSelect,
}

entity! {
    IfcRelAssociatesDocument 491:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 relating_document "RelatingDocument"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssociatesLibrary {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesLibrary.RelatingLibrary`: an `IfcLibrarySelect`.
    pub relating_library: IfcLibrarySelect,
}

entity! {
    IfcRelAssociatesLibrary 492:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 relating_library "RelatingLibrary"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssociatesMaterial {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesMaterial.RelatingMaterial`: an `IfcMaterialSelect`.
    pub relating_material: IfcMaterialSelect,
}

entity! {
    IfcRelAssociatesMaterial 493:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 relating_material "RelatingMaterial"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAssociatesProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcRoot`.
    pub related_objects: Set<Link<AnyIfcRoot>>,
    /// `IfcRelAssociatesProfileProperties.RelatingProfileProperties`: an `IfcProfileProperties`.
    pub relating_profile_properties: Link<AnyIfcProfileProperties>,
    /// `IfcRelAssociatesProfileProperties.ProfileSectionLocation`: an `IfcShapeAspect`.
    pub profile_section_location: Option<Link<IfcShapeAspect>>,
    /// `IfcRelAssociatesProfileProperties.ProfileOrientation`: an `IfcOrientationSelect`.
    pub profile_orientation: Option<IfcOrientationSelect>,
}

entity! {
    IfcRelAssociatesProfileProperties 494:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 relating_profile_properties "RelatingProfileProperties"
    7 profile_section_location "ProfileSectionLocation" 8 profile_orientation "ProfileOrientation"
}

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
