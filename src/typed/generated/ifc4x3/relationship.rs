// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelationship` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelationship.htm).
    AnyIfcRelationship "IfcRelationship" from 668:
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
    IfcRelDeclares 703:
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
    /// An `IfcRelDefines` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDefines.htm).
    AnyIfcRelDefines "IfcRelDefines" from 709:
    0 IfcRelDefinesByObject 1 IfcRelDefinesByProperties 2 IfcRelDefinesByTemplate 3 IfcRelDefinesByType
}

/// The entity `IfcRelDefinesByObject`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDefinesByObject.htm).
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
    IfcRelDefinesByObject 709:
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

/// The entity `IfcRelDefinesByProperties`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDefinesByProperties.htm).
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
    IfcRelDefinesByProperties 710:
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

/// The entity `IfcRelDefinesByTemplate`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDefinesByTemplate.htm).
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
    IfcRelDefinesByTemplate 711:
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

/// The entity `IfcRelDefinesByType`, a subtype of [`IfcRelDefines`](AnyIfcRelDefines). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDefinesByType.htm).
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
    IfcRelDefinesByType 712:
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
