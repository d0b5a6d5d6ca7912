// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelDecomposes` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDecomposes.htm).
    AnyIfcRelDecomposes "IfcRelDecomposes" from 704:
    0 IfcRelAdheresToElement 1 IfcRelAggregates 2 IfcRelNests 3 IfcRelProjectsElement 4 IfcRelVoidsElement
}

/// The entity `IfcRelAdheresToElement`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAdheresToElement.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRelAdheresToElement {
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
    /// `IfcRelAdheresToElement.RelatingElement`: an `IfcElement`.
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelAdheresToElement.RelatedSurfaceFeatures`: a set of 1 or more items, each an `IfcSurfaceFeature`.
    pub related_surface_features: Set<Link<IfcSurfaceFeature>>,
}

entity! {
    IfcRelAdheresToElement 704:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 relating_element "RelatingElement" 6 related_surface_features "RelatedSurfaceFeatures"
}

impl IfcRelAdheresToElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        relating_element: impl Into<Link<AnyIfcElement>>,
        related_surface_features: impl Into<Set<Link<IfcSurfaceFeature>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            relating_element: relating_element.into(),
            related_surface_features: related_surface_features.into(),
        }
    }
}

/// The entity `IfcRelAggregates`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAggregates.htm).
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
    IfcRelAggregates 705:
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

/// The entity `IfcRelNests`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelNests.htm).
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
    IfcRelNests 706:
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

/// The entity `IfcRelProjectsElement`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelProjectsElement.htm).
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
    IfcRelProjectsElement 707:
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

/// The entity `IfcRelVoidsElement`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelVoidsElement.htm).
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
    IfcRelVoidsElement 708:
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
