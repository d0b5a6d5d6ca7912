// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcFeatureElement` or one of its subtypes.
    AnyIfcFeatureElement "IfcFeatureElement":
    IfcProjectionElement IfcChamferEdgeFeature IfcRoundedEdgeFeature IfcOpeningElement
}

group! {
    /// An `IfcFeatureElementAddition` or one of its subtypes.
    AnyIfcFeatureElementAddition "IfcFeatureElementAddition":
    IfcProjectionElement
}

/// The entity `IfcProjectionElement`, a subtype of `IfcFeatureElementAddition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProjectionElement {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
}

entity!(IfcProjectionElement: owner_history object_placement representation);

impl IfcProjectionElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

group! {
    /// An `IfcFeatureElementSubtraction` or one of its subtypes.
    AnyIfcFeatureElementSubtraction "IfcFeatureElementSubtraction":
    IfcChamferEdgeFeature IfcRoundedEdgeFeature IfcOpeningElement
}

group! {
    /// An `IfcEdgeFeature` or one of its subtypes.
    AnyIfcEdgeFeature "IfcEdgeFeature":
    IfcChamferEdgeFeature IfcRoundedEdgeFeature
}

/// The entity `IfcChamferEdgeFeature`, a subtype of `IfcEdgeFeature`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcChamferEdgeFeature {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcEdgeFeature.FeatureLength`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FeatureLength", skip_serializing_if = "Option::is_none")]
    pub feature_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcChamferEdgeFeature.Width`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Width", skip_serializing_if = "Option::is_none")]
    pub width: Option<IfcPositiveLengthMeasure>,
    /// `IfcChamferEdgeFeature.Height`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Height", skip_serializing_if = "Option::is_none")]
    pub height: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcChamferEdgeFeature: owner_history object_placement representation);

impl IfcChamferEdgeFeature {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            feature_length: None,
            width: None,
            height: None,
        }
    }
}

/// The entity `IfcRoundedEdgeFeature`, a subtype of `IfcEdgeFeature`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRoundedEdgeFeature {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
    /// `IfcEdgeFeature.FeatureLength`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FeatureLength", skip_serializing_if = "Option::is_none")]
    pub feature_length: Option<IfcPositiveLengthMeasure>,
    /// `IfcRoundedEdgeFeature.Radius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Radius", skip_serializing_if = "Option::is_none")]
    pub radius: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcRoundedEdgeFeature: owner_history object_placement representation);

impl IfcRoundedEdgeFeature {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            feature_length: None,
            radius: None,
        }
    }
}

/// The entity `IfcOpeningElement`, a subtype of `IfcFeatureElementSubtraction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOpeningElement {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: `IfcIdentifier`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcIdentifier>,
}

entity!(IfcOpeningElement: owner_history object_placement representation);

impl IfcOpeningElement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}
