// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRepresentation.htm).
    AnyIfcRepresentation "IfcRepresentation":
    0 IfcShapeRepresentation 1 IfcTopologyRepresentation 2 IfcStyledRepresentation
}

group! {
    /// An `IfcShapeModel` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcShapeModel.htm).
    AnyIfcShapeModel "IfcShapeModel":
    0 IfcShapeRepresentation 1 IfcTopologyRepresentation
}

/// The entity `IfcShapeRepresentation`, a subtype of [`IfcShapeModel`](AnyIfcShapeModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcShapeRepresentation.htm).
///
/// Its rules: `IfcShapeModel.WR11`, `IfcShapeRepresentation.CorrectContext`, `IfcShapeRepresentation.CorrectItemsForType`, `IfcShapeRepresentation.HasRepresentationIdentifier`, `IfcShapeRepresentation.HasRepresentationType`, `IfcShapeRepresentation.NoTopologicalItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcShapeRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: an `IfcRepresentationContext`.
    #[serde(rename = "ContextOfItems")]
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcShapeRepresentation.HasRepresentationIdentifier`).
    #[serde(rename = "RepresentationIdentifier", skip_serializing_if = "Option::is_none")]
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcShapeRepresentation.HasRepresentationType`).
    #[serde(rename = "RepresentationType", skip_serializing_if = "Option::is_none")]
    pub representation_type: Option<IfcLabel>,
    /// `IfcRepresentation.Items`: a set of 1 or more items, each an `IfcRepresentationItem`.
    #[serde(rename = "Items")]
    pub items: Set<Link<AnyIfcRepresentationItem>>,
}

entity!(IfcShapeRepresentation, |_| None, None; context_of_items items);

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

/// The entity `IfcTopologyRepresentation`, a subtype of [`IfcShapeModel`](AnyIfcShapeModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTopologyRepresentation.htm).
///
/// Its rules: `IfcShapeModel.WR11`, `IfcTopologyRepresentation.WR21`, `IfcTopologyRepresentation.WR22`, `IfcTopologyRepresentation.WR23`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTopologyRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: an `IfcRepresentationContext`.
    #[serde(rename = "ContextOfItems")]
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "RepresentationIdentifier", skip_serializing_if = "Option::is_none")]
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTopologyRepresentation.WR22`).
    #[serde(rename = "RepresentationType", skip_serializing_if = "Option::is_none")]
    pub representation_type: Option<IfcLabel>,
    /// `IfcRepresentation.Items`: a set of 1 or more items, each an `IfcRepresentationItem`.
    #[serde(rename = "Items")]
    pub items: Set<Link<AnyIfcRepresentationItem>>,
}

entity!(IfcTopologyRepresentation, |_| None, None; context_of_items items);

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
    /// An `IfcStyleModel` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcStyleModel.htm).
    AnyIfcStyleModel "IfcStyleModel":
    0 IfcStyledRepresentation
}

/// The entity `IfcStyledRepresentation`, a subtype of [`IfcStyleModel`](AnyIfcStyleModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcStyledRepresentation.htm).
///
/// Its rules: `IfcStyledRepresentation.OnlyStyledItems`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStyledRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: an `IfcRepresentationContext`.
    #[serde(rename = "ContextOfItems")]
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "RepresentationIdentifier", skip_serializing_if = "Option::is_none")]
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "RepresentationType", skip_serializing_if = "Option::is_none")]
    pub representation_type: Option<IfcLabel>,
    /// `IfcRepresentation.Items`: a set of 1 or more items, each an `IfcRepresentationItem`.
    #[serde(rename = "Items")]
    pub items: Set<Link<AnyIfcRepresentationItem>>,
}

entity!(IfcStyledRepresentation, |_| None, None; context_of_items items);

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
