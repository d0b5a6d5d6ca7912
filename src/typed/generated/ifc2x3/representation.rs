// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRepresentation "IfcRepresentation":
    0 IfcRepresentation 1 IfcShapeRepresentation 2 IfcTopologyRepresentation 3 IfcStyledRepresentation
}

/// The entity `IfcRepresentation`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: an `IfcRepresentationContext`.
    #[serde(rename = "ContextOfItems")]
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: an `IfcLabel`, which is text.
    #[serde(rename = "RepresentationIdentifier", skip_serializing_if = "Option::is_none")]
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: an `IfcLabel`, which is text.
    #[serde(rename = "RepresentationType", skip_serializing_if = "Option::is_none")]
    pub representation_type: Option<IfcLabel>,
    /// `IfcRepresentation.Items`: a set of 1 or more items, each an `IfcRepresentationItem`.
    #[serde(rename = "Items")]
    pub items: Set<Link<AnyIfcRepresentationItem>>,
}

entity!(IfcRepresentation, |_| None, None; context_of_items items);

impl IfcRepresentation {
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
    /// An `IfcShapeModel` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcShapeModel "IfcShapeModel":
    0 IfcShapeRepresentation 1 IfcTopologyRepresentation
}

/// The entity `IfcShapeRepresentation`, a subtype of [`IfcShapeModel`](AnyIfcShapeModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcShapeModel.WR11`, `IfcShapeRepresentation.WR21`, `IfcShapeRepresentation.WR22`, `IfcShapeRepresentation.WR23`, `IfcShapeRepresentation.WR24`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcShapeRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: an `IfcRepresentationContext`.
    #[serde(rename = "ContextOfItems")]
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: an `IfcLabel`, which is text.
    #[serde(rename = "RepresentationIdentifier", skip_serializing_if = "Option::is_none")]
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: an `IfcLabel`, which is text. It must have a value (`IfcShapeRepresentation.WR23`).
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

/// The entity `IfcTopologyRepresentation`, a subtype of [`IfcShapeModel`](AnyIfcShapeModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    /// `IfcRepresentation.RepresentationIdentifier`: an `IfcLabel`, which is text.
    #[serde(rename = "RepresentationIdentifier", skip_serializing_if = "Option::is_none")]
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: an `IfcLabel`, which is text. It must have a value (`IfcTopologyRepresentation.WR22`).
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
    /// An `IfcStyleModel` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStyleModel "IfcStyleModel":
    0 IfcStyledRepresentation
}

/// The entity `IfcStyledRepresentation`, a subtype of [`IfcStyleModel`](AnyIfcStyleModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcStyledRepresentation.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStyledRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: an `IfcRepresentationContext`.
    #[serde(rename = "ContextOfItems")]
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: an `IfcLabel`, which is text.
    #[serde(rename = "RepresentationIdentifier", skip_serializing_if = "Option::is_none")]
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: an `IfcLabel`, which is text.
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
