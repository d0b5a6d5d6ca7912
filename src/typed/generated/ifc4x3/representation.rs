// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentation` or one of its subtypes.
    AnyIfcRepresentation "IfcRepresentation":
    IfcShapeRepresentation IfcTopologyRepresentation IfcStyledRepresentation
}

group! {
    /// An `IfcShapeModel` or one of its subtypes.
    AnyIfcShapeModel "IfcShapeModel":
    IfcShapeRepresentation IfcTopologyRepresentation
}

/// The entity `IfcShapeRepresentation`, a subtype of `IfcShapeModel`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcShapeRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: `IfcRepresentationContext`.
    #[serde(rename = "ContextOfItems")]
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: `IfcLabel`.
    #[serde(rename = "RepresentationIdentifier", skip_serializing_if = "Option::is_none")]
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: `IfcLabel`.
    #[serde(rename = "RepresentationType", skip_serializing_if = "Option::is_none")]
    pub representation_type: Option<IfcLabel>,
    /// `IfcRepresentation.Items`: `set [1:?] of IfcRepresentationItem`.
    #[serde(rename = "Items")]
    pub items: Set<Link<AnyIfcRepresentationItem>>,
}

entity!(IfcShapeRepresentation: context_of_items items);

impl IfcShapeRepresentation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        context_of_items: impl Into<Link<AnyIfcRepresentationContext>>,
        items: impl Into<Set<Link<AnyIfcRepresentationItem>>>,
    ) -> Self {
        Self {
            id: None,
            context_of_items: context_of_items.into(),
            representation_identifier: None,
            representation_type: None,
            items: items.into(),
        }
    }
}

/// The entity `IfcTopologyRepresentation`, a subtype of `IfcShapeModel`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTopologyRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: `IfcRepresentationContext`.
    #[serde(rename = "ContextOfItems")]
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: `IfcLabel`.
    #[serde(rename = "RepresentationIdentifier", skip_serializing_if = "Option::is_none")]
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: `IfcLabel`.
    #[serde(rename = "RepresentationType", skip_serializing_if = "Option::is_none")]
    pub representation_type: Option<IfcLabel>,
    /// `IfcRepresentation.Items`: `set [1:?] of IfcRepresentationItem`.
    #[serde(rename = "Items")]
    pub items: Set<Link<AnyIfcRepresentationItem>>,
}

entity!(IfcTopologyRepresentation: context_of_items items);

impl IfcTopologyRepresentation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        context_of_items: impl Into<Link<AnyIfcRepresentationContext>>,
        items: impl Into<Set<Link<AnyIfcRepresentationItem>>>,
    ) -> Self {
        Self {
            id: None,
            context_of_items: context_of_items.into(),
            representation_identifier: None,
            representation_type: None,
            items: items.into(),
        }
    }
}

group! {
    /// An `IfcStyleModel` or one of its subtypes.
    AnyIfcStyleModel "IfcStyleModel":
    IfcStyledRepresentation
}

/// The entity `IfcStyledRepresentation`, a subtype of `IfcStyleModel`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStyledRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: `IfcRepresentationContext`.
    #[serde(rename = "ContextOfItems")]
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: `IfcLabel`.
    #[serde(rename = "RepresentationIdentifier", skip_serializing_if = "Option::is_none")]
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: `IfcLabel`.
    #[serde(rename = "RepresentationType", skip_serializing_if = "Option::is_none")]
    pub representation_type: Option<IfcLabel>,
    /// `IfcRepresentation.Items`: `set [1:?] of IfcRepresentationItem`.
    #[serde(rename = "Items")]
    pub items: Set<Link<AnyIfcRepresentationItem>>,
}

entity!(IfcStyledRepresentation: context_of_items items);

impl IfcStyledRepresentation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        context_of_items: impl Into<Link<AnyIfcRepresentationContext>>,
        items: impl Into<Set<Link<AnyIfcRepresentationItem>>>,
    ) -> Self {
        Self {
            id: None,
            context_of_items: context_of_items.into(),
            representation_identifier: None,
            representation_type: None,
            items: items.into(),
        }
    }
}
