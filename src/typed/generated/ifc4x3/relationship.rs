// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelationship` or one of its subtypes.
    AnyIfcRelationship "IfcRelationship":
    IfcRelAssignsToActor IfcRelAssignsToControl IfcRelAssignsToGroup IfcRelAssignsToGroupByFactor
    IfcRelAssignsToProcess IfcRelAssignsToProduct IfcRelAssignsToResource IfcRelAssociatesApproval
    IfcRelAssociatesClassification IfcRelAssociatesConstraint IfcRelAssociatesDocument IfcRelAssociatesLibrary
    IfcRelAssociatesMaterial IfcRelAssociatesProfileDef IfcRelConnectsElements IfcRelConnectsPathElements
    IfcRelConnectsWithRealizingElements IfcRelConnectsPortToElement IfcRelConnectsPorts
    IfcRelConnectsStructuralActivity IfcRelConnectsStructuralMember IfcRelConnectsWithEccentricity
    IfcRelContainedInSpatialStructure IfcRelCoversBldgElements IfcRelCoversSpaces IfcRelFillsElement
    IfcRelFlowControlElements IfcRelInterferesElements IfcRelPositions IfcRelReferencedInSpatialStructure
    IfcRelSequence IfcRelServicesBuildings IfcRelSpaceBoundary IfcRelSpaceBoundary1stLevel IfcRelSpaceBoundary2ndLevel
    IfcRelDeclares IfcRelAdheresToElement IfcRelAggregates IfcRelNests IfcRelProjectsElement IfcRelVoidsElement
    IfcRelDefinesByObject IfcRelDefinesByProperties IfcRelDefinesByTemplate IfcRelDefinesByType
}

/// The entity `IfcRelDeclares`, a subtype of `IfcRelationship`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelDeclares {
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
    /// `IfcRelDeclares.RelatingContext`: `IfcContext`.
    #[serde(rename = "RelatingContext")]
    pub relating_context: Link<AnyIfcContext>,
    /// `IfcRelDeclares.RelatedDefinitions`: `set [1:?] of IfcDefinitionSelect`.
    #[serde(rename = "RelatedDefinitions")]
    pub related_definitions: Set<IfcDefinitionSelect>,
}

entity!(IfcRelDeclares: owner_history relating_context related_definitions);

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
    /// An `IfcRelDefines` or one of its subtypes.
    AnyIfcRelDefines "IfcRelDefines":
    IfcRelDefinesByObject IfcRelDefinesByProperties IfcRelDefinesByTemplate IfcRelDefinesByType
}

/// The entity `IfcRelDefinesByObject`, a subtype of `IfcRelDefines`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelDefinesByObject {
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
    /// `IfcRelDefinesByObject.RelatedObjects`: `set [1:?] of IfcObject`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObject>>,
    /// `IfcRelDefinesByObject.RelatingObject`: `IfcObject`.
    #[serde(rename = "RelatingObject")]
    pub relating_object: Link<AnyIfcObject>,
}

entity!(IfcRelDefinesByObject: owner_history related_objects relating_object);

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

/// The entity `IfcRelDefinesByProperties`, a subtype of `IfcRelDefines`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelDefinesByProperties {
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
    /// `IfcRelDefinesByProperties.RelatedObjects`: `set [1:?] of IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelDefinesByProperties.RelatingPropertyDefinition`: `IfcPropertySetDefinitionSelect`.
    #[serde(rename = "RelatingPropertyDefinition")]
    pub relating_property_definition: IfcPropertySetDefinitionSelect,
}

entity!(IfcRelDefinesByProperties: owner_history related_objects relating_property_definition);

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

/// The entity `IfcRelDefinesByTemplate`, a subtype of `IfcRelDefines`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelDefinesByTemplate {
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
    /// `IfcRelDefinesByTemplate.RelatedPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "RelatedPropertySets")]
    pub related_property_sets: Set<Link<AnyIfcPropertySetDefinition>>,
    /// `IfcRelDefinesByTemplate.RelatingTemplate`: `IfcPropertySetTemplate`.
    #[serde(rename = "RelatingTemplate")]
    pub relating_template: Link<IfcPropertySetTemplate>,
}

entity!(IfcRelDefinesByTemplate: owner_history related_property_sets relating_template);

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

/// The entity `IfcRelDefinesByType`, a subtype of `IfcRelDefines`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelDefinesByType {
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
    /// `IfcRelDefinesByType.RelatedObjects`: `set [1:?] of IfcObject`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObject>>,
    /// `IfcRelDefinesByType.RelatingType`: `IfcTypeObject`.
    #[serde(rename = "RelatingType")]
    pub relating_type: Link<AnyIfcTypeObject>,
}

entity!(IfcRelDefinesByType: owner_history related_objects relating_type);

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
