// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTessellatedItem` or one of its subtypes.
    AnyIfcTessellatedItem "IfcTessellatedItem":
    IfcIndexedPolygonalFace IfcIndexedPolygonalFaceWithVoids IfcPolygonalFaceSet IfcTriangulatedFaceSet
}

group! {
    /// An `IfcIndexedPolygonalFace` or one of its subtypes.
    AnyIfcIndexedPolygonalFace "IfcIndexedPolygonalFace":
    IfcIndexedPolygonalFace IfcIndexedPolygonalFaceWithVoids
}

/// The entity `IfcIndexedPolygonalFace`, a subtype of `IfcTessellatedItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedPolygonalFace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcIndexedPolygonalFace.CoordIndex`: `list [3:?] of IfcPositiveInteger`.
    #[serde(rename = "CoordIndex")]
    pub coord_index: List<IfcPositiveInteger>,
}

entity!(IfcIndexedPolygonalFace:);

impl IfcIndexedPolygonalFace {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coord_index: impl Into<List<IfcPositiveInteger>>,
    ) -> Self {
        Self {
            id: None,
            coord_index: coord_index.into(),
        }
    }
}

/// The entity `IfcIndexedPolygonalFaceWithVoids`, a subtype of `IfcIndexedPolygonalFace`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedPolygonalFaceWithVoids {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcIndexedPolygonalFace.CoordIndex`: `list [3:?] of IfcPositiveInteger`.
    #[serde(rename = "CoordIndex")]
    pub coord_index: List<IfcPositiveInteger>,
    /// `IfcIndexedPolygonalFaceWithVoids.InnerCoordIndices`: `list [1:?] of list-unique [3:?] of IfcPositiveInteger`.
    #[serde(rename = "InnerCoordIndices")]
    pub inner_coord_indices: List<List<IfcPositiveInteger>>,
}

entity!(IfcIndexedPolygonalFaceWithVoids:);

impl IfcIndexedPolygonalFaceWithVoids {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coord_index: impl Into<List<IfcPositiveInteger>>,
        inner_coord_indices: impl Into<List<List<IfcPositiveInteger>>>,
    ) -> Self {
        Self {
            id: None,
            coord_index: coord_index.into(),
            inner_coord_indices: inner_coord_indices.into(),
        }
    }
}

group! {
    /// An `IfcTessellatedFaceSet` or one of its subtypes.
    AnyIfcTessellatedFaceSet "IfcTessellatedFaceSet":
    IfcPolygonalFaceSet IfcTriangulatedFaceSet
}

/// The entity `IfcPolygonalFaceSet`, a subtype of `IfcTessellatedFaceSet`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPolygonalFaceSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTessellatedFaceSet.Coordinates`: `IfcCartesianPointList3D`.
    #[serde(rename = "Coordinates")]
    pub coordinates: Link<IfcCartesianPointList3D>,
    /// `IfcPolygonalFaceSet.Closed`: `IfcBoolean`.
    #[serde(rename = "Closed", skip_serializing_if = "Option::is_none")]
    pub closed: Option<IfcBoolean>,
    /// `IfcPolygonalFaceSet.Faces`: `list [1:?] of IfcIndexedPolygonalFace`.
    #[serde(rename = "Faces")]
    pub faces: List<Link<AnyIfcIndexedPolygonalFace>>,
    /// `IfcPolygonalFaceSet.PnIndex`: `list [1:?] of IfcPositiveInteger`.
    #[serde(rename = "PnIndex", skip_serializing_if = "Option::is_none")]
    pub pn_index: Option<List<IfcPositiveInteger>>,
}

entity!(IfcPolygonalFaceSet: coordinates faces);

impl IfcPolygonalFaceSet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coordinates: impl Into<Link<IfcCartesianPointList3D>>,
        faces: impl Into<List<Link<AnyIfcIndexedPolygonalFace>>>,
    ) -> Self {
        Self {
            id: None,
            coordinates: coordinates.into(),
            closed: None,
            faces: faces.into(),
            pn_index: None,
        }
    }
}

/// The entity `IfcTriangulatedFaceSet`, a subtype of `IfcTessellatedFaceSet`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTriangulatedFaceSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTessellatedFaceSet.Coordinates`: `IfcCartesianPointList3D`.
    #[serde(rename = "Coordinates")]
    pub coordinates: Link<IfcCartesianPointList3D>,
    /// `IfcTriangulatedFaceSet.Normals`: `list [1:?] of list [3:3] of IfcParameterValue`.
    #[serde(rename = "Normals", skip_serializing_if = "Option::is_none")]
    pub normals: Option<List<List<IfcParameterValue>>>,
    /// `IfcTriangulatedFaceSet.Closed`: `IfcBoolean`.
    #[serde(rename = "Closed", skip_serializing_if = "Option::is_none")]
    pub closed: Option<IfcBoolean>,
    /// `IfcTriangulatedFaceSet.CoordIndex`: `list [1:?] of list [3:3] of IfcPositiveInteger`.
    #[serde(rename = "CoordIndex")]
    pub coord_index: List<List<IfcPositiveInteger>>,
    /// `IfcTriangulatedFaceSet.PnIndex`: `list [1:?] of IfcPositiveInteger`.
    #[serde(rename = "PnIndex", skip_serializing_if = "Option::is_none")]
    pub pn_index: Option<List<IfcPositiveInteger>>,
}

entity!(IfcTriangulatedFaceSet: coordinates);

impl IfcTriangulatedFaceSet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coordinates: impl Into<Link<IfcCartesianPointList3D>>,
        coord_index: impl Into<List<List<IfcPositiveInteger>>>,
    ) -> Self {
        Self {
            id: None,
            coordinates: coordinates.into(),
            normals: None,
            closed: None,
            coord_index: coord_index.into(),
            pn_index: None,
        }
    }
}
