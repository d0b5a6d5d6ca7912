// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelationship` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelationship.htm).
    AnyIfcRelationship "IfcRelationship":
    0 IfcRelAssignsToActor 1 IfcRelAssignsToControl 2 IfcRelAssignsToGroup 3 IfcRelAssignsToGroupByFactor
    4 IfcRelAssignsToProcess 5 IfcRelAssignsToProduct 6 IfcRelAssignsToResource 7 IfcRelAssociatesApproval
    8 IfcRelAssociatesClassification 9 IfcRelAssociatesConstraint 10 IfcRelAssociatesDocument
    11 IfcRelAssociatesLibrary 12 IfcRelAssociatesMaterial 13 IfcRelConnectsElements 14 IfcRelConnectsPathElements
    15 IfcRelConnectsWithRealizingElements 16 IfcRelConnectsPortToElement 17 IfcRelConnectsPorts
    18 IfcRelConnectsStructuralActivity 19 IfcRelConnectsStructuralMember 20 IfcRelConnectsWithEccentricity
    21 IfcRelContainedInSpatialStructure 22 IfcRelCoversBldgElements 23 IfcRelCoversSpaces 24 IfcRelFillsElement
    25 IfcRelFlowControlElements 26 IfcRelInterferesElements 27 IfcRelReferencedInSpatialStructure 28 IfcRelSequence
    29 IfcRelServicesBuildings 30 IfcRelSpaceBoundary 31 IfcRelSpaceBoundary1stLevel 32 IfcRelSpaceBoundary2ndLevel
    33 IfcRelDeclares 34 IfcRelAggregates 35 IfcRelNests 36 IfcRelProjectsElement 37 IfcRelVoidsElement
    38 IfcRelDefinesByObject 39 IfcRelDefinesByProperties 40 IfcRelDefinesByTemplate 41 IfcRelDefinesByType
}

/// The entity `IfcRelDeclares`, a subtype of [`IfcRelationship`](AnyIfcRelationship). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreldeclares.htm).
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
    /// An `IfcRelDecomposes` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreldecomposes.htm).
    AnyIfcRelDecomposes "IfcRelDecomposes":
    0 IfcRelAggregates 1 IfcRelNests 2 IfcRelProjectsElement 3 IfcRelVoidsElement
}

/// The entity `IfcRelAggregates`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelaggregates.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAggregates.NoSelfReference`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelAggregates.RelatingObject`: an `IfcObjectDefinition`. It may share no instance with `RelatedObjects` (`IfcRelAggregates.NoSelfReference`).
    #[serde(rename = "RelatingObject")]
    pub relating_object: Link<AnyIfcObjectDefinition>,
    /// `IfcRelAggregates.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingObject` (`IfcRelAggregates.NoSelfReference`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
}

entity!(IfcRelAggregates, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_object related_objects);

impl IfcRelAggregates {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_object: impl Into<Link<AnyIfcObjectDefinition>>,
        related_objects: impl Into<Set<Link<AnyIfcObjectDefinition>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_object: relating_object.into(),
            related_objects: related_objects.into(),
        }
    }
}

/// The entity `IfcRelNests`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelnests.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelNests.NoSelfReference`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcRelNests.RelatingObject`: an `IfcObjectDefinition`. It may share no instance with `RelatedObjects` (`IfcRelNests.NoSelfReference`).
    #[serde(rename = "RelatingObject")]
    pub relating_object: Link<AnyIfcObjectDefinition>,
    /// `IfcRelNests.RelatedObjects`: a list of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingObject` (`IfcRelNests.NoSelfReference`).
    #[serde(rename = "RelatedObjects")]
    pub related_objects: List<Link<AnyIfcObjectDefinition>>,
}

entity!(IfcRelNests, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_object related_objects);

impl IfcRelNests {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_object: impl Into<Link<AnyIfcObjectDefinition>>,
        related_objects: impl Into<List<Link<AnyIfcObjectDefinition>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_object: relating_object.into(),
            related_objects: related_objects.into(),
        }
    }
}

/// The entity `IfcRelProjectsElement`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelprojectselement.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelProjectsElement {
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
    /// `IfcRelProjectsElement.RelatingElement`: an `IfcElement`.
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelProjectsElement.RelatedFeatureElement`: an `IfcFeatureElementAddition`.
    #[serde(rename = "RelatedFeatureElement")]
    pub related_feature_element: Link<AnyIfcFeatureElementAddition>,
}

entity!(IfcRelProjectsElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_element related_feature_element);

impl IfcRelProjectsElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_feature_element: impl Into<Link<AnyIfcFeatureElementAddition>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_element: relating_element.into(),
            related_feature_element: related_feature_element.into(),
        }
    }
}

/// The entity `IfcRelVoidsElement`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelvoidselement.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelVoidsElement {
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
    /// `IfcRelVoidsElement.RelatingBuildingElement`: an `IfcElement`.
    #[serde(rename = "RelatingBuildingElement")]
    pub relating_building_element: Link<AnyIfcElement>,
    /// `IfcRelVoidsElement.RelatedOpeningElement`: an `IfcFeatureElementSubtraction`.
    #[serde(rename = "RelatedOpeningElement")]
    pub related_opening_element: Link<AnyIfcFeatureElementSubtraction>,
}

entity!(IfcRelVoidsElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_building_element related_opening_element);

impl IfcRelVoidsElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_building_element: impl Into<Link<AnyIfcElement>>,
        related_opening_element: impl Into<Link<AnyIfcFeatureElementSubtraction>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_building_element: relating_building_element.into(),
            related_opening_element: related_opening_element.into(),
        }
    }
}

group! {
    /// An `IfcRelDefines` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreldefines.htm).
    AnyIfcRelDefines "IfcRelDefines":
    0 IfcRelDefinesByObject 1 IfcRelDefinesByProperties 2 IfcRelDefinesByTemplate 3 IfcRelDefinesByType
}

/// The entity `IfcRelDefinesByObject`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreldefinesbyobject.htm).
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

/// The entity `IfcRelDefinesByProperties`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreldefinesbyproperties.htm).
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

/// The entity `IfcRelDefinesByTemplate`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreldefinesbytemplate.htm).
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

/// The entity `IfcRelDefinesByType`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreldefinesbytype.htm).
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
