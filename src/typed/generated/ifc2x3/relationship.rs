// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelationship` or one of its subtypes.
    AnyIfcRelationship "IfcRelationship":
    IfcRelAssignsToActor IfcRelOccupiesSpaces IfcRelAssignsToControl IfcRelAssignsTasks IfcRelAssignsToProjectOrder
    IfcRelSchedulesCostItems IfcRelAssignsToGroup IfcRelAssignsToProcess IfcRelAssignsToProduct
    IfcRelAssignsToResource IfcRelAssociates IfcRelAssociatesAppliedValue IfcRelAssociatesApproval
    IfcRelAssociatesClassification IfcRelAssociatesConstraint IfcRelAssociatesDocument IfcRelAssociatesLibrary
    IfcRelAssociatesMaterial IfcRelAssociatesProfileProperties IfcRelConnectsElements IfcRelConnectsPathElements
    IfcRelConnectsWithRealizingElements IfcRelConnectsPortToElement IfcRelConnectsPorts
    IfcRelConnectsStructuralActivity IfcRelConnectsStructuralElement IfcRelConnectsStructuralMember
    IfcRelConnectsWithEccentricity IfcRelContainedInSpatialStructure IfcRelCoversBldgElements IfcRelCoversSpaces
    IfcRelFillsElement IfcRelFlowControlElements IfcRelInteractionRequirements IfcRelProjectsElement
    IfcRelReferencedInSpatialStructure IfcRelSequence IfcRelServicesBuildings IfcRelSpaceBoundary IfcRelVoidsElement
    IfcRelAggregates IfcRelNests IfcRelDefinesByProperties IfcRelOverridesProperties IfcRelDefinesByType
}

group! {
    /// An `IfcRelDecomposes` or one of its subtypes.
    AnyIfcRelDecomposes "IfcRelDecomposes":
    IfcRelAggregates IfcRelNests
}

/// The entity `IfcRelAggregates`, a subtype of `IfcRelDecomposes`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAggregates {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelDecomposes.RelatingObject`: `IfcObjectDefinition`.
    #[serde(rename = "RelatingObject")]
    pub relating_object: Link<AnyIfcObjectDefinition>,
    /// `IfcRelDecomposes.RelatedObjects`: `set [1:?] of IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
}

entity!(IfcRelAggregates: owner_history relating_object related_objects);

impl IfcRelAggregates {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_object: impl Into<Link<AnyIfcObjectDefinition>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_object: relating_object.into(),
            related_objects: related_objects.into(),
        }
    }
}

/// The entity `IfcRelNests`, a subtype of `IfcRelDecomposes`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelNests {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelDecomposes.RelatingObject`: `IfcObjectDefinition`.
    #[serde(rename = "RelatingObject")]
    pub relating_object: Link<AnyIfcObjectDefinition>,
    /// `IfcRelDecomposes.RelatedObjects`: `set [1:?] of IfcObjectDefinition`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
}

entity!(IfcRelNests: owner_history relating_object related_objects);

impl IfcRelNests {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        relating_object: impl Into<Link<AnyIfcObjectDefinition>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            relating_object: relating_object.into(),
            related_objects: related_objects.into(),
        }
    }
}

group! {
    /// An `IfcRelDefines` or one of its subtypes.
    AnyIfcRelDefines "IfcRelDefines":
    IfcRelDefinesByProperties IfcRelOverridesProperties IfcRelDefinesByType
}

group! {
    /// An `IfcRelDefinesByProperties` or one of its subtypes.
    AnyIfcRelDefinesByProperties "IfcRelDefinesByProperties":
    IfcRelDefinesByProperties IfcRelOverridesProperties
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelDefines.RelatedObjects`: `set [1:?] of IfcObject`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObject>>,
    /// `IfcRelDefinesByProperties.RelatingPropertyDefinition`: `IfcPropertySetDefinition`.
    #[serde(rename = "RelatingPropertyDefinition")]
    pub relating_property_definition: Link<AnyIfcPropertySetDefinition>,
}

entity!(IfcRelDefinesByProperties: owner_history related_objects relating_property_definition);

impl IfcRelDefinesByProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObject>>>,
        relating_property_definition: impl Into<Link<AnyIfcPropertySetDefinition>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_property_definition: relating_property_definition.into(),
        }
    }
}

/// The entity `IfcRelOverridesProperties`, a subtype of `IfcRelDefinesByProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelOverridesProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelDefines.RelatedObjects`: `set [1:?] of IfcObject`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObject>>,
    /// `IfcRelDefinesByProperties.RelatingPropertyDefinition`: `IfcPropertySetDefinition`.
    #[serde(rename = "RelatingPropertyDefinition")]
    pub relating_property_definition: Link<AnyIfcPropertySetDefinition>,
    /// `IfcRelOverridesProperties.OverridingProperties`: `set [1:?] of IfcProperty`.
    #[serde(rename = "OverridingProperties")]
    pub overriding_properties: Set<Link<AnyIfcProperty>>,
}

entity!(IfcRelOverridesProperties: owner_history related_objects relating_property_definition overriding_properties);

impl IfcRelOverridesProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObject>>>,
        relating_property_definition: impl Into<Link<AnyIfcPropertySetDefinition>>,
        overriding_properties: impl Into<Set<Link<AnyIfcProperty>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_property_definition: relating_property_definition.into(),
            overriding_properties: overriding_properties.into(),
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelDefines.RelatedObjects`: `set [1:?] of IfcObject`.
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        related_objects: impl Into<Set<Link<AnyIfcObject>>>,
        relating_type: impl Into<Link<AnyIfcTypeObject>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            related_objects: related_objects.into(),
            relating_type: relating_type.into(),
        }
    }
}
