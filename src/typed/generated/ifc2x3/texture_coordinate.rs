// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTextureCoordinate` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcTextureCoordinate "IfcTextureCoordinate" from 546:
    0 IfcTextureCoordinateGenerator 1 IfcTextureMap
}

/// The entity `IfcTextureCoordinateGenerator`, a subtype of [`IfcTextureCoordinate`](AnyIfcTextureCoordinate). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextureCoordinateGenerator {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureCoordinateGenerator.Mode`: an `IfcLabel`, which is text.
    pub mode: IfcLabel,
    /// `IfcTextureCoordinateGenerator.Parameter`: a list of 1 or more items, each an `IfcSimpleValue`.
    pub parameter: List<IfcSimpleValue>,
}

entity! {
    IfcTextureCoordinateGenerator 546:
    0 id "id" 1 mode "Mode" 2 parameter "Parameter"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTextureMap {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTextureMap.TextureMaps`: a set of 1 or more items, each an `IfcVertexBasedTextureMap`.
    pub texture_maps: Set<Link<IfcVertexBasedTextureMap>>,
}

entity! {
    IfcTextureMap 547:
    0 id "id" 1 texture_maps "TextureMaps"
}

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
