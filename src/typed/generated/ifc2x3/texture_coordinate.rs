// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTextureCoordinate` or one of its subtypes.
    AnyIfcTextureCoordinate "IfcTextureCoordinate":
    IfcTextureCoordinateGenerator IfcTextureMap
}

/// The entity `IfcTextureCoordinateGenerator`, a subtype of `IfcTextureCoordinate`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureCoordinateGenerator {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureCoordinateGenerator.Mode`: `IfcLabel`.
    #[serde(rename = "Mode")]
    pub mode: IfcLabel,
    /// `IfcTextureCoordinateGenerator.Parameter`: `list [1:?] of IfcSimpleValue`.
    #[serde(rename = "Parameter")]
    pub parameter: List<IfcSimpleValue>,
}

entity!(IfcTextureCoordinateGenerator: parameter);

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

/// The entity `IfcTextureMap`, a subtype of `IfcTextureCoordinate`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTextureMap.TextureMaps`: `set [1:?] of IfcVertexBasedTextureMap`.
    #[serde(rename = "TextureMaps")]
    pub texture_maps: Set<Link<IfcVertexBasedTextureMap>>,
}

entity!(IfcTextureMap: texture_maps);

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
