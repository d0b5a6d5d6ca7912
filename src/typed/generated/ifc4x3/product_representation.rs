// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProductRepresentation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProductRepresentation.htm).
    AnyIfcProductRepresentation "IfcProductRepresentation":
    0 IfcMaterialDefinitionRepresentation 1 IfcProductDefinitionShape
}

/// The entity `IfcMaterialDefinitionRepresentation`, a subtype of [`IfcProductRepresentation`](AnyIfcProductRepresentation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMaterialDefinitionRepresentation.htm).
///
/// Its rules: `IfcMaterialDefinitionRepresentation.OnlyStyledRepresentations`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialDefinitionRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProductRepresentation.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcProductRepresentation.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcProductRepresentation.Representations`: a list of 1 or more items, each an `IfcRepresentation`.
    #[serde(rename = "Representations")]
    pub representations: List<Link<AnyIfcRepresentation>>,
    /// `IfcMaterialDefinitionRepresentation.RepresentedMaterial`: an `IfcMaterial`.
    #[serde(rename = "RepresentedMaterial")]
    pub represented_material: Link<IfcMaterial>,
}

entity!(IfcMaterialDefinitionRepresentation, |this| None, this.name.as_deref(); representations represented_material);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProductDefinitionShape {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProductRepresentation.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcProductRepresentation.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcProductRepresentation.Representations`: a list of 1 or more items, each an `IfcRepresentation`.
    #[serde(rename = "Representations")]
    pub representations: List<Link<AnyIfcRepresentation>>,
}

entity!(IfcProductDefinitionShape, |this| None, this.name.as_deref(); representations);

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
