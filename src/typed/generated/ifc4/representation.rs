// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcRepresentation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrepresentation.htm).
    AnyIfcRepresentation "IfcRepresentation" from 139:
    0 IfcShapeRepresentation 1 IfcTopologyRepresentation 2 IfcStyledRepresentation
}

group! {
    /// An `IfcShapeModel` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcshapemodel.htm).
    AnyIfcShapeModel "IfcShapeModel" from 139:
    0 IfcShapeRepresentation 1 IfcTopologyRepresentation
}

/// The entity `IfcShapeRepresentation`, a subtype of [`IfcShapeModel`](AnyIfcShapeModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcshaperepresentation.htm).
///
/// Its rules: `IfcShapeModel.WR11`, `IfcShapeRepresentation.CorrectContext`, `IfcShapeRepresentation.NoTopologicalItem`, `IfcShapeRepresentation.HasRepresentationType`, `IfcShapeRepresentation.HasRepresentationIdentifier`, `IfcShapeRepresentation.CorrectItemsForType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcShapeRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: an `IfcRepresentationContext`.
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcShapeRepresentation.HasRepresentationIdentifier`).
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcShapeRepresentation.HasRepresentationType`).
    pub representation_type: Option<IfcLabel>,
    /// `IfcRepresentation.Items`: a set of 1 or more items, each an `IfcRepresentationItem`.
    pub items: Set<Link<AnyIfcRepresentationItem>>,
}

entity! {
    IfcShapeRepresentation 139:
    0 id "id" 1 context_of_items "ContextOfItems" 2 representation_identifier "RepresentationIdentifier"
    3 representation_type "RepresentationType" 4 items "Items"
}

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

/// The entity `IfcTopologyRepresentation`, a subtype of [`IfcShapeModel`](AnyIfcShapeModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctopologyrepresentation.htm).
///
/// Its rules: `IfcShapeModel.WR11`, `IfcTopologyRepresentation.WR21`, `IfcTopologyRepresentation.WR22`, `IfcTopologyRepresentation.WR23`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTopologyRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: an `IfcRepresentationContext`.
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: an `IfcLabel`, which is text of at most 255 characters.
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTopologyRepresentation.WR22`).
    pub representation_type: Option<IfcLabel>,
    /// `IfcRepresentation.Items`: a set of 1 or more items, each an `IfcRepresentationItem`.
    pub items: Set<Link<AnyIfcRepresentationItem>>,
}

entity! {
    IfcTopologyRepresentation 140:
    0 id "id" 1 context_of_items "ContextOfItems" 2 representation_identifier "RepresentationIdentifier"
    3 representation_type "RepresentationType" 4 items "Items"
}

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
    /// An `IfcStyleModel` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstylemodel.htm).
    AnyIfcStyleModel "IfcStyleModel" from 141:
    0 IfcStyledRepresentation
}

/// The entity `IfcStyledRepresentation`, a subtype of [`IfcStyleModel`](AnyIfcStyleModel). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstyledrepresentation.htm).
///
/// Its rules: `IfcStyledRepresentation.OnlyStyledItems`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStyledRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRepresentation.ContextOfItems`: an `IfcRepresentationContext`.
    pub context_of_items: Link<AnyIfcRepresentationContext>,
    /// `IfcRepresentation.RepresentationIdentifier`: an `IfcLabel`, which is text of at most 255 characters.
    pub representation_identifier: Option<IfcLabel>,
    /// `IfcRepresentation.RepresentationType`: an `IfcLabel`, which is text of at most 255 characters.
    pub representation_type: Option<IfcLabel>,
    /// `IfcRepresentation.Items`: a set of 1 or more items, each an `IfcRepresentationItem`.
    pub items: Set<Link<AnyIfcRepresentationItem>>,
}

entity! {
    IfcStyledRepresentation 141:
    0 id "id" 1 context_of_items "ContextOfItems" 2 representation_identifier "RepresentationIdentifier"
    3 representation_type "RepresentationType" 4 items "Items"
}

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
