// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProductRepresentation` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcProductRepresentation "IfcProductRepresentation":
    0 IfcProductRepresentation 1 IfcMaterialDefinitionRepresentation 2 IfcProductDefinitionShape
}

/// The entity `IfcProductRepresentation`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProductRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProductRepresentation.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcProductRepresentation.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcProductRepresentation.Representations`: a list of 1 or more items, each an `IfcRepresentation`.
    #[serde(rename = "Representations")]
    pub representations: List<Link<AnyIfcRepresentation>>,
}

entity!(IfcProductRepresentation, |this| None, this.name.as_deref(); representations);

impl IfcProductRepresentation {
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

/// The entity `IfcMaterialDefinitionRepresentation`, a subtype of [`IfcProductRepresentation`](AnyIfcProductRepresentation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcMaterialDefinitionRepresentation.WR11`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMaterialDefinitionRepresentation {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProductRepresentation.Name`: an `IfcLabel`, which is text.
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

/// The entity `IfcProductDefinitionShape`, a subtype of [`IfcProductRepresentation`](AnyIfcProductRepresentation). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcProductDefinitionShape.WR11`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProductDefinitionShape {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProductRepresentation.Name`: an `IfcLabel`, which is text.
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
