// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelAssociates` or one of its subtypes.
    AnyIfcRelAssociates "IfcRelAssociates":
    IfcRelAssociatesApproval IfcRelAssociatesClassification IfcRelAssociatesConstraint IfcRelAssociatesDocument
    IfcRelAssociatesLibrary IfcRelAssociatesMaterial
}

/// The entity `IfcRelAssociatesApproval`, a subtype of `IfcRelAssociates`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesApproval {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: `set [1:?] of IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
    /// `IfcRelAssociatesApproval.RelatingApproval`: `IfcApproval`.
    #[serde(rename = "RelatingApproval")]
    pub relating_approval: Link<IfcApproval>,
}

entity!(IfcRelAssociatesApproval: owner_history related_objects relating_approval);

impl IfcRelAssociatesApproval {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<IfcDefinitionSelect>>,
        relating_approval: impl Into<Link<IfcApproval>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_approval: relating_approval.into(),
        }
    }
}

/// The entity `IfcRelAssociatesClassification`, a subtype of `IfcRelAssociates`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesClassification {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: `set [1:?] of IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
    /// `IfcRelAssociatesClassification.RelatingClassification`: `IfcClassificationSelect`.
    #[serde(rename = "RelatingClassification")]
    pub relating_classification: IfcClassificationSelect,
}

entity!(IfcRelAssociatesClassification: owner_history related_objects relating_classification);

impl IfcRelAssociatesClassification {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<IfcDefinitionSelect>>,
        relating_classification: IfcClassificationSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_classification,
        }
    }
}

/// The entity `IfcRelAssociatesConstraint`, a subtype of `IfcRelAssociates`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesConstraint {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: `set [1:?] of IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
    /// `IfcRelAssociatesConstraint.Intent`: `IfcLabel`.
    #[serde(rename = "Intent", skip_serializing_if = "Option::is_none")]
    pub intent: Option<IfcLabel>,
    /// `IfcRelAssociatesConstraint.RelatingConstraint`: `IfcConstraint`.
    #[serde(rename = "RelatingConstraint")]
    pub relating_constraint: Link<AnyIfcConstraint>,
}

entity!(IfcRelAssociatesConstraint: owner_history related_objects relating_constraint);

impl IfcRelAssociatesConstraint {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<IfcDefinitionSelect>>,
        relating_constraint: impl Into<Link<AnyIfcConstraint>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            intent: None,
            relating_constraint: relating_constraint.into(),
        }
    }
}

/// The entity `IfcRelAssociatesDocument`, a subtype of `IfcRelAssociates`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesDocument {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: `set [1:?] of IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
    /// `IfcRelAssociatesDocument.RelatingDocument`: `IfcDocumentSelect`.
    #[serde(rename = "RelatingDocument")]
    pub relating_document: IfcDocumentSelect,
}

entity!(IfcRelAssociatesDocument: owner_history related_objects relating_document);

impl IfcRelAssociatesDocument {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<IfcDefinitionSelect>>,
        relating_document: IfcDocumentSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_document,
        }
    }
}

/// The entity `IfcRelAssociatesLibrary`, a subtype of `IfcRelAssociates`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesLibrary {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: `set [1:?] of IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
    /// `IfcRelAssociatesLibrary.RelatingLibrary`: `IfcLibrarySelect`.
    #[serde(rename = "RelatingLibrary")]
    pub relating_library: IfcLibrarySelect,
}

entity!(IfcRelAssociatesLibrary: owner_history related_objects relating_library);

impl IfcRelAssociatesLibrary {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<IfcDefinitionSelect>>,
        relating_library: IfcLibrarySelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_library,
        }
    }
}

/// The entity `IfcRelAssociatesMaterial`, a subtype of `IfcRelAssociates`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAssociatesMaterial {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: `set [1:?] of IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
    /// `IfcRelAssociatesMaterial.RelatingMaterial`: `IfcMaterialSelect`.
    #[serde(rename = "RelatingMaterial")]
    pub relating_material: IfcMaterialSelect,
}

entity!(IfcRelAssociatesMaterial: owner_history related_objects relating_material);

impl IfcRelAssociatesMaterial {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<IfcDefinitionSelect>>,
        relating_material: IfcMaterialSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_material,
        }
    }
}
