// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTextureCoordinate` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcTextureCoordinate "IfcTextureCoordinate":
    0 IfcTextureCoordinateGenerator 1 IfcTextureMap
}

/// The entity `IfcTextureCoordinateGenerator`, a subtype of [`IfcTextureCoordinate`](AnyIfcTextureCoordinate). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureCoordinateGenerator {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureCoordinateGenerator.Mode`: an `IfcLabel`, which is text.
    #[serde(rename = "Mode")]
    pub mode: IfcLabel,
    /// `IfcTextureCoordinateGenerator.Parameter`: a list of 1 or more items, each an `IfcSimpleValue`.
    #[serde(rename = "Parameter")]
    pub parameter: List<IfcSimpleValue>,
}

entity!(IfcTextureCoordinateGenerator, |_| None, None; parameter);

impl IfcTextureCoordinateGenerator {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        mode: impl Into<IfcLabel>,
        parameter: impl Into<List<IfcSimpleValue>>,
    ) -> Self {
        Self {
            id: None,
            mode: mode.into(),
            parameter: parameter.into(),
        }
    }
}

/// The entity `IfcTextureMap`, a subtype of [`IfcTextureCoordinate`](AnyIfcTextureCoordinate). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcTextureMap.WR11`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureMap.TextureMaps`: a set of 1 or more items, each an `IfcVertexBasedTextureMap`.
    #[serde(rename = "TextureMaps")]
    pub texture_maps: Set<Link<IfcVertexBasedTextureMap>>,
}

entity!(IfcTextureMap, |_| None, None; texture_maps);

impl IfcTextureMap {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        texture_maps: impl Into<Set<Link<IfcVertexBasedTextureMap>>>,
    ) -> Self {
        Self {
            id: None,
            texture_maps: texture_maps.into(),
        }
    }
}
