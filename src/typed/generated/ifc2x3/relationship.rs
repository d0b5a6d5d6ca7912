// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelationship` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelationship "IfcRelationship":
    0 IfcRelAssignsToActor 1 IfcRelOccupiesSpaces 2 IfcRelAssignsToControl 3 IfcRelAssignsTasks
    4 IfcRelAssignsToProjectOrder 5 IfcRelSchedulesCostItems 6 IfcRelAssignsToGroup 7 IfcRelAssignsToProcess
    8 IfcRelAssignsToProduct 9 IfcRelAssignsToResource 10 IfcRelAssociates 11 IfcRelAssociatesAppliedValue
    12 IfcRelAssociatesApproval 13 IfcRelAssociatesClassification 14 IfcRelAssociatesConstraint
    15 IfcRelAssociatesDocument 16 IfcRelAssociatesLibrary 17 IfcRelAssociatesMaterial
    18 IfcRelAssociatesProfileProperties 19 IfcRelConnectsElements 20 IfcRelConnectsPathElements
    21 IfcRelConnectsWithRealizingElements 22 IfcRelConnectsPortToElement 23 IfcRelConnectsPorts
    24 IfcRelConnectsStructuralActivity 25 IfcRelConnectsStructuralElement 26 IfcRelConnectsStructuralMember
    27 IfcRelConnectsWithEccentricity 28 IfcRelContainedInSpatialStructure 29 IfcRelCoversBldgElements
    30 IfcRelCoversSpaces 31 IfcRelFillsElement 32 IfcRelFlowControlElements 33 IfcRelInteractionRequirements
    34 IfcRelProjectsElement 35 IfcRelReferencedInSpatialStructure 36 IfcRelSequence 37 IfcRelServicesBuildings
    38 IfcRelSpaceBoundary 39 IfcRelVoidsElement 40 IfcRelAggregates 41 IfcRelNests 42 IfcRelDefinesByProperties
    43 IfcRelOverridesProperties 44 IfcRelDefinesByType
}

group! {
    /// An `IfcRelDecomposes` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelDecomposes "IfcRelDecomposes":
    0 IfcRelAggregates 1 IfcRelNests
}

/// The entity `IfcRelAggregates`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelDecomposes.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAggregates {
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
    /// `IfcRelDecomposes.RelatingObject`: an `IfcObjectDefinition`. It may share no instance with `RelatedObjects` (`IfcRelDecomposes.WR31`).
    #[serde(rename = "RelatingObject")]
    pub relating_object: Link<AnyIfcObjectDefinition>,
    /// `IfcRelDecomposes.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingObject` (`IfcRelDecomposes.WR31`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
}

entity!(IfcRelAggregates, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_object related_objects);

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

/// The entity `IfcRelNests`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelDecomposes.WR31`, `IfcRelNests.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelNests {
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
    /// `IfcRelDecomposes.RelatingObject`: an `IfcObjectDefinition`. It may share no instance with `RelatedObjects` (`IfcRelDecomposes.WR31`).
    #[serde(rename = "RelatingObject")]
    pub relating_object: Link<AnyIfcObjectDefinition>,
    /// `IfcRelDecomposes.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingObject` (`IfcRelDecomposes.WR31`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
}

entity!(IfcRelNests, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_object related_objects);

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
    /// An `IfcRelDefines` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelDefines "IfcRelDefines":
    0 IfcRelDefinesByProperties 1 IfcRelOverridesProperties 2 IfcRelDefinesByType
}

group! {
    /// An `IfcRelDefinesByProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRelDefinesByProperties "IfcRelDefinesByProperties":
    0 IfcRelDefinesByProperties 1 IfcRelOverridesProperties
}

/// The entity `IfcRelDefinesByProperties`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelDefines.RelatedObjects`: a set of 1 or more items, each an `IfcObject`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObject>>,
    /// `IfcRelDefinesByProperties.RelatingPropertyDefinition`: an `IfcPropertySetDefinition`.
    #[serde(rename = "RelatingPropertyDefinition")]
    pub relating_property_definition: Link<AnyIfcPropertySetDefinition>,
}

entity!(IfcRelDefinesByProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_property_definition);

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

/// The entity `IfcRelOverridesProperties`, a subtype of [`IfcRelDefinesByProperties`](AnyIfcRelDefinesByProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelOverridesProperties.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelOverridesProperties {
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
    /// `IfcRelDefines.RelatedObjects`: a set of 1 or more items, each an `IfcObject`.
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObject>>,
    /// `IfcRelDefinesByProperties.RelatingPropertyDefinition`: an `IfcPropertySetDefinition`.
    #[serde(rename = "RelatingPropertyDefinition")]
    pub relating_property_definition: Link<AnyIfcPropertySetDefinition>,
    /// `IfcRelOverridesProperties.OverridingProperties`: a set of 1 or more items, each an `IfcProperty`.
    #[serde(rename = "OverridingProperties")]
    pub overriding_properties: Set<Link<AnyIfcProperty>>,
}

entity!(IfcRelOverridesProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history related_objects relating_property_definition overriding_properties);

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

/// The entity `IfcRelDefinesByType`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelDefines.RelatedObjects`: a set of 1 or more items, each an `IfcObject`.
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
