// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelAssociates` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelassociates.htm).
    AnyIfcRelAssociates "IfcRelAssociates":
    0 IfcRelAssociatesApproval 1 IfcRelAssociatesClassification 2 IfcRelAssociatesConstraint
    3 IfcRelAssociatesDocument 4 IfcRelAssociatesLibrary 5 IfcRelAssociatesMaterial
}

/// The entity `IfcRelAssociatesApproval`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelassociatesapproval.htm).
///
/// Its rules: `IfcRoot.UR1`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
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

/// The entity `IfcRelAssociatesClassification`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelassociatesclassification.htm).
///
/// Its rules: `IfcRoot.UR1`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
    /// `IfcRelAssociatesClassification.RelatingClassification`: an `IfcClassificationSelect`.
    #[serde(rename = "RelatingClassification")]
    pub relating_classification: IfcClassificationSelect,
}

entity!(IfcRelAssociatesClassification, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_classification);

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

/// The entity `IfcRelAssociatesConstraint`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelassociatesconstraint.htm).
///
/// Its rules: `IfcRoot.UR1`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
    /// `IfcRelAssociatesConstraint.Intent`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Intent", skip_serializing_if = "Option::is_none")]
    pub intent: Option<IfcLabel>,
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

/// The entity `IfcRelAssociatesDocument`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelassociatesdocument.htm).
///
/// Its rules: `IfcRoot.UR1`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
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

/// The entity `IfcRelAssociatesLibrary`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelassociateslibrary.htm).
///
/// Its rules: `IfcRoot.UR1`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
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

/// The entity `IfcRelAssociatesMaterial`, a subtype of [`IfcRelAssociates`](AnyIfcRelAssociates). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelassociatesmaterial.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAssociatesMaterial.NoVoidElement`, `IfcRelAssociatesMaterial.AllowedElements`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAssociates.RelatedObjects`: a set of 1 or more items, each an `IfcDefinitionSelect`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<IfcDefinitionSelect>,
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
