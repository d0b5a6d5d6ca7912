// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRelDecomposes` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelDecomposes.htm).
    AnyIfcRelDecomposes "IfcRelDecomposes":
    0 IfcRelAdheresToElement 1 IfcRelAggregates 2 IfcRelNests 3 IfcRelProjectsElement 4 IfcRelVoidsElement
}

/// The entity `IfcRelAdheresToElement`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelAdheresToElement.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRelAdheresToElement {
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
    /// `IfcRelAdheresToElement.RelatingElement`: an `IfcElement`.
    #[serde(rename = "RelatingElement")]
    pub relating_element: Link<AnyIfcElement>,
    /// `IfcRelAdheresToElement.RelatedSurfaceFeatures`: a set of 1 or more items, each an `IfcSurfaceFeature`.
    #[serde(rename = "RelatedSurfaceFeatures")]
    pub related_surface_features: Set<Link<IfcSurfaceFeature>>,
}

entity!(IfcRelAdheresToElement, |this| Some(&this.global_id), this.name.as_deref(); owner_history relating_element related_surface_features);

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

/// The entity `IfcRelNests`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelNests.htm).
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

/// The entity `IfcRelProjectsElement`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelProjectsElement.htm).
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

/// The entity `IfcRelVoidsElement`, a subtype of [`IfcRelDecomposes`](AnyIfcRelDecomposes). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRelVoidsElement.htm).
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
