// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelationship` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelationship.htm).
    AnyIfcRelationship "IfcRelationship":
    0 IfcRelAssignsToActor 1 IfcRelAssignsToControl 2 IfcRelAssignsToGroup 3 IfcRelAssignsToGroupByFactor
    4 IfcRelAssignsToProcess 5 IfcRelAssignsToProduct 6 IfcRelAssignsToResource 7 IfcRelAssociatesApproval
    8 IfcRelAssociatesClassification 9 IfcRelAssociatesConstraint 10 IfcRelAssociatesDocument
    11 IfcRelAssociatesLibrary 12 IfcRelAssociatesMaterial 13 IfcRelAssociatesProfileDef 14 IfcRelConnectsElements
    15 IfcRelConnectsPathElements 16 IfcRelConnectsWithRealizingElements 17 IfcRelConnectsPortToElement
    18 IfcRelConnectsPorts 19 IfcRelConnectsStructuralActivity 20 IfcRelConnectsStructuralMember
    21 IfcRelConnectsWithEccentricity 22 IfcRelContainedInSpatialStructure 23 IfcRelCoversBldgElements
    24 IfcRelCoversSpaces 25 IfcRelFillsElement 26 IfcRelFlowControlElements 27 IfcRelInterferesElements
    28 IfcRelPositions 29 IfcRelReferencedInSpatialStructure 30 IfcRelSequence 31 IfcRelServicesBuildings
    32 IfcRelSpaceBoundary 33 IfcRelSpaceBoundary1stLevel 34 IfcRelSpaceBoundary2ndLevel 35 IfcRelDeclares
    36 IfcRelAdheresToElement 37 IfcRelAggregates 38 IfcRelNests 39 IfcRelProjectsElement 40 IfcRelVoidsElement
    41 IfcRelDefinesByObject 42 IfcRelDefinesByProperties 43 IfcRelDefinesByTemplate 44 IfcRelDefinesByType
}

/// The entity `IfcRelDeclares`, a subtype of [`IfcRelationship`](AnyIfcRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDeclares.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelDeclares.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelDeclares {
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
    /// `IfcRelDeclares.RelatingContext`: an `IfcContext`. It may share no instance with `RelatedDefinitions` (`IfcRelDeclares.NoSelfReference`).
    #[serde(rename = "RelatingContext")]
    pub relating_context: Link<AnyIfcContext>,
    /// `IfcRelDeclares.RelatedDefinitions`: a set of 1 or more items, each an `IfcDefinitionSelect`. It may share no instance with `RelatingContext` (`IfcRelDeclares.NoSelfReference`).
    #[serde(rename = "RelatedDefinitions")]
    pub related_definitions: Set<IfcDefinitionSelect>,
}

entity!(IfcRelDeclares, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_context related_definitions);

impl IfcRelDeclares {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_context: impl Into<Link<AnyIfcContext>>,
        related_definitions: impl Into<Set<IfcDefinitionSelect>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_context: relating_context.into(),
            related_definitions: related_definitions.into(),
        }
    }
}

group! {
    /// An `IfcRelDefines` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDefines.htm).
    AnyIfcRelDefines "IfcRelDefines":
    0 IfcRelDefinesByObject 1 IfcRelDefinesByProperties 2 IfcRelDefinesByTemplate 3 IfcRelDefinesByType
}

/// The entity `IfcRelDefinesByObject`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDefinesByObject.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelDefinesByObject {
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
    /// `IfcRelDefinesByObject.RelatedObjects`: a set of 1 or more items, each an `IfcObject`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObject>>,
    /// `IfcRelDefinesByObject.RelatingObject`: an `IfcObject`.
    #[serde(rename = "RelatingObject")]
    pub relating_object: Link<AnyIfcObject>,
}

entity!(IfcRelDefinesByObject, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_object);

impl IfcRelDefinesByObject {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<Link<AnyIfcObject>>>,
        relating_object: impl Into<Link<AnyIfcObject>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_object: relating_object.into(),
        }
    }
}

/// The entity `IfcRelDefinesByProperties`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDefinesByProperties.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelDefinesByProperties.NoRelatedTypeObject`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelDefinesByProperties {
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
    /// `IfcRelDefinesByProperties.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelDefinesByProperties.RelatingPropertyDefinition`: an `IfcPropertySetDefinitionSelect`.
    #[serde(rename = "RelatingPropertyDefinition")]
    pub relating_property_definition: IfcPropertySetDefinitionSelect,
}

entity!(IfcRelDefinesByProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_property_definition);

impl IfcRelDefinesByProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
        relating_property_definition: IfcPropertySetDefinitionSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_property_definition,
        }
    }
}

/// The entity `IfcRelDefinesByTemplate`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDefinesByTemplate.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelDefinesByTemplate {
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
    /// `IfcRelDefinesByTemplate.RelatedPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "RelatedPropertySets")]
    pub related_property_sets: Set<Link<AnyIfcPropertySetDefinition>>,
    /// `IfcRelDefinesByTemplate.RelatingTemplate`: an `IfcPropertySetTemplate`.
    #[serde(rename = "RelatingTemplate")]
    pub relating_template: Link<IfcPropertySetTemplate>,
}

entity!(IfcRelDefinesByTemplate, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_property_sets relating_template);

impl IfcRelDefinesByTemplate {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_property_sets: impl Into<Set<Link<AnyIfcPropertySetDefinition>>>,
        relating_template: impl Into<Link<IfcPropertySetTemplate>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_property_sets: related_property_sets.into(),
            relating_template: relating_template.into(),
        }
    }
}

/// The entity `IfcRelDefinesByType`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDefinesByType.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelDefinesByType {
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
    /// `IfcRelDefinesByType.RelatedObjects`: a set of 1 or more items, each an `IfcObject`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObject>>,
    /// `IfcRelDefinesByType.RelatingType`: an `IfcTypeObject`.
    #[serde(rename = "RelatingType")]
    pub relating_type: Link<AnyIfcTypeObject>,
}

entity!(IfcRelDefinesByType, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_type);

impl IfcRelDefinesByType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        related_objects: impl Into<Set<Link<AnyIfcObject>>>,
        relating_type: impl Into<Link<AnyIfcTypeObject>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_type: relating_type.into(),
        }
    }
}
