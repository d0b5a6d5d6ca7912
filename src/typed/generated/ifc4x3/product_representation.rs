// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProductRepresentation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProductRepresentation.htm).
    AnyIfcProductRepresentation "IfcProductRepresentation" from 108:
    0 IfcMaterialDefinitionRepresentation 1 IfcProductDefinitionShape
}

/// The entity `IfcMaterialDefinitionRepresentation`, a subtype of [`IfcProductRepresentation`](AnyIfcProductRepresentation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialDefinitionRepresentation.htm).
///
/// Its rules: `IfcMaterialDefinitionRepresentation.OnlyStyledRepresentations`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMaterialDefinitionRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProductRepresentation.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcProductRepresentation.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcProductRepresentation.Representations`: a list of 1 or more items, each an `IfcRepresentation`.
    pub representations: List<Link<AnyIfcRepresentation>>,
    /// `IfcMaterialDefinitionRepresentation.RepresentedMaterial`: an `IfcMaterial`.
    pub represented_material: Link<IfcMaterial>,
}

entity! {
    IfcMaterialDefinitionRepresentation 108:
    0 id "id" 1 name "Name" 2 description "Description" 3 representations "Representations"
    4 represented_material "RepresentedMaterial"
}

impl IfcMaterialDefinitionRepresentation {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        representations: impl Into<List<Link<AnyIfcRepresentation>>>,
        represented_material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            representations: representations.into(),
            represented_material: represented_material.into(),
        }
    }
}

/// The entity `IfcProductDefinitionShape`, a subtype of [`IfcProductRepresentation`](AnyIfcProductRepresentation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProductDefinitionShape.htm).
///
/// Its rules: `IfcProductDefinitionShape.OnlyShapeModel`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcProductDefinitionShape {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProductRepresentation.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcProductRepresentation.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcProductRepresentation.Representations`: a list of 1 or more items, each an `IfcRepresentation`.
    pub representations: List<Link<AnyIfcRepresentation>>,
}

entity! {
    IfcProductDefinitionShape 109:
    0 id "id" 1 name "Name" 2 description "Description" 3 representations "Representations"
}

impl IfcProductDefinitionShape {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        representations: impl Into<List<Link<AnyIfcRepresentation>>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            description: None,
            representations: representations.into(),
        }
    }
}
