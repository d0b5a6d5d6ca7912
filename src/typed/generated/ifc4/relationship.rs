// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelationship` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelationship.htm).
    AnyIfcRelationship "IfcRelationship" from 584:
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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelDeclares {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelDeclares.RelatingContext`: an `IfcContext`. It may share no instance with `RelatedDefinitions` (`IfcRelDeclares.NoSelfReference`).
    pub relating_context: Link<AnyIfcContext>,
    /// `IfcRelDeclares.RelatedDefinitions`: a set of 1 or more items, each an `IfcDefinitionSelect`. It may share no instance with `RelatingContext` (`IfcRelDeclares.NoSelfReference`).
    pub related_definitions: Set<IfcDefinitionSelect>,
}

entity! {
    IfcRelDeclares 617:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_context "RelatingContext" 6 related_definitions "RelatedDefinitions"
}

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
    AnyIfcRelDecomposes "IfcRelDecomposes" from 618:
    0 IfcRelAggregates 1 IfcRelNests 2 IfcRelProjectsElement 3 IfcRelVoidsElement
}

/// The entity `IfcRelAggregates`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrelaggregates.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcRelAggregates.NoSelfReference`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAggregates {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelAggregates.RelatingObject`: an `IfcObjectDefinition`. It may share no instance with `RelatedObjects` (`IfcRelAggregates.NoSelfReference`).
    pub relating_object: Link<AnyIfcObjectDefinition>,
    /// `IfcRelAggregates.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingObject` (`IfcRelAggregates.NoSelfReference`).
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
}

entity! {
    IfcRelAggregates 618:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_object "RelatingObject" 6 related_objects "RelatedObjects"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelNests {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelNests.RelatingObject`: an `IfcObjectDefinition`. It may share no instance with `RelatedObjects` (`IfcRelNests.NoSelfReference`).
    pub relating_object: Link<AnyIfcObjectDefinition>,
    /// `IfcRelNests.RelatedObjects`: a list of 1 or more items, each an `IfcObjectDefinition`. It may share no instance with `RelatingObject` (`IfcRelNests.NoSelfReference`).
    pub related_objects: List<Link<AnyIfcObjectDefinition>>,
}

entity! {
    IfcRelNests 619:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_object "RelatingObject" 6 related_objects "RelatedObjects"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelProjectsElement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelProjectsElement.RelatingElement`: an `IfcElement`.
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelProjectsElement.RelatedFeatureElement`: an `IfcFeatureElementAddition`.
    pub related_feature_element: Link<AnyIfcFeatureElementAddition>,
}

entity! {
    IfcRelProjectsElement 620:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_element "RelatingElement" 6 related_feature_element "RelatedFeatureElement"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelVoidsElement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelVoidsElement.RelatingBuildingElement`: an `IfcElement`.
    pub relating_building_element: Link<AnyIfcElement>,
    /// `IfcRelVoidsElement.RelatedOpeningElement`: an `IfcFeatureElementSubtraction`.
    pub related_opening_element: Link<AnyIfcFeatureElementSubtraction>,
}

entity! {
    IfcRelVoidsElement 621:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_building_element "RelatingBuildingElement" 6 related_opening_element "RelatedOpeningElement"
}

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
    AnyIfcRelDefines "IfcRelDefines" from 622:
    0 IfcRelDefinesByObject 1 IfcRelDefinesByProperties 2 IfcRelDefinesByTemplate 3 IfcRelDefinesByType
}

/// The entity `IfcRelDefinesByObject`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreldefinesbyobject.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelDefinesByObject {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelDefinesByObject.RelatedObjects`: a set of 1 or more items, each an `IfcObject`.
    pub related_objects: Set<Link<AnyIfcObject>>,
    /// `IfcRelDefinesByObject.RelatingObject`: an `IfcObject`.
    pub relating_object: Link<AnyIfcObject>,
}

entity! {
    IfcRelDefinesByObject 622:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 relating_object "RelatingObject"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelDefinesByProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelDefinesByProperties.RelatedObjects`: a set of 1 or more items, each an `IfcObjectDefinition`.
    pub related_objects: Set<Link<AnyIfcObjectDefinition>>,
    /// `IfcRelDefinesByProperties.RelatingPropertyDefinition`: an `IfcPropertySetDefinitionSelect`.
    pub relating_property_definition: IfcPropertySetDefinitionSelect,
}

entity! {
    IfcRelDefinesByProperties 623:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 relating_property_definition "RelatingPropertyDefinition"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelDefinesByTemplate {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelDefinesByTemplate.RelatedPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub related_property_sets: Set<Link<AnyIfcPropertySetDefinition>>,
    /// `IfcRelDefinesByTemplate.RelatingTemplate`: an `IfcPropertySetTemplate`.
    pub relating_template: Link<IfcPropertySetTemplate>,
}

entity! {
    IfcRelDefinesByTemplate 624:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_property_sets "RelatedPropertySets" 6 relating_template "RelatingTemplate"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelDefinesByType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcRelDefinesByType.RelatedObjects`: a set of 1 or more items, each an `IfcObject`.
    pub related_objects: Set<Link<AnyIfcObject>>,
    /// `IfcRelDefinesByType.RelatingType`: an `IfcTypeObject`.
    pub relating_type: Link<AnyIfcTypeObject>,
}

entity! {
    IfcRelDefinesByType 625:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 related_objects "RelatedObjects" 6 relating_type "RelatingType"
}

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
