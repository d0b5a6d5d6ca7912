// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTessellatedItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTessellatedItem.htm).
    AnyIfcTessellatedItem "IfcTessellatedItem":
    0 IfcIndexedPolygonalFace 1 IfcIndexedPolygonalFaceWithVoids 2 IfcPolygonalFaceSet 3 IfcTriangulatedFaceSet
    4 IfcTriangulatedIrregularNetwork
}

group! {
    /// An `IfcIndexedPolygonalFace` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIndexedPolygonalFace.htm).
    AnyIfcIndexedPolygonalFace "IfcIndexedPolygonalFace":
    0 IfcIndexedPolygonalFace 1 IfcIndexedPolygonalFaceWithVoids
}

/// The entity `IfcIndexedPolygonalFace`, a subtype of [`IfcTessellatedItem`](AnyIfcTessellatedItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIndexedPolygonalFace.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedPolygonalFace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcIndexedPolygonalFace.CoordIndex`: a list of 3 or more items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    #[serde(rename = "CoordIndex")]
    pub coord_index: List<IfcPositiveInteger>,
}

entity!(IfcIndexedPolygonalFace, |_| None, None;);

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

/// The entity `IfcIndexedPolygonalFaceWithVoids`, a subtype of [`IfcIndexedPolygonalFace`](AnyIfcIndexedPolygonalFace). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIndexedPolygonalFaceWithVoids.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedPolygonalFaceWithVoids {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcIndexedPolygonalFace.CoordIndex`: a list of 3 or more items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    #[serde(rename = "CoordIndex")]
    pub coord_index: List<IfcPositiveInteger>,
    /// `IfcIndexedPolygonalFaceWithVoids.InnerCoordIndices`: a list of 1 or more items, each a list of 3 or more different items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    #[serde(rename = "InnerCoordIndices")]
    pub inner_coord_indices: List<List<IfcPositiveInteger>>,
}

entity!(IfcIndexedPolygonalFaceWithVoids, |_| None, None;);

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
    /// An `IfcTessellatedFaceSet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTessellatedFaceSet.htm).
    AnyIfcTessellatedFaceSet "IfcTessellatedFaceSet":
    0 IfcPolygonalFaceSet 1 IfcTriangulatedFaceSet 2 IfcTriangulatedIrregularNetwork
}

/// The entity `IfcPolygonalFaceSet`, a subtype of [`IfcTessellatedFaceSet`](AnyIfcTessellatedFaceSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPolygonalFaceSet.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPolygonalFaceSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTessellatedFaceSet.Coordinates`: an `IfcCartesianPointList3D`.
    #[serde(rename = "Coordinates")]
    pub coordinates: Link<IfcCartesianPointList3D>,
    /// `IfcPolygonalFaceSet.Closed`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Closed", skip_serializing_if = "Option::is_none")]
    pub closed: Option<IfcBoolean>,
    /// `IfcPolygonalFaceSet.Faces`: a list of 1 or more different items, each an `IfcIndexedPolygonalFace`.
    #[serde(rename = "Faces")]
    pub faces: List<Link<AnyIfcIndexedPolygonalFace>>,
    /// `IfcPolygonalFaceSet.PnIndex`: a list of 1 or more items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    #[serde(rename = "PnIndex", skip_serializing_if = "Option::is_none")]
    pub pn_index: Option<List<IfcPositiveInteger>>,
}

entity!(IfcPolygonalFaceSet, |_| None, None; coordinates faces);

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

group! {
    /// An `IfcTriangulatedFaceSet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTriangulatedFaceSet.htm).
    AnyIfcTriangulatedFaceSet "IfcTriangulatedFaceSet":
    0 IfcTriangulatedFaceSet 1 IfcTriangulatedIrregularNetwork
}

/// The entity `IfcTriangulatedFaceSet`, a subtype of [`IfcTessellatedFaceSet`](AnyIfcTessellatedFaceSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTriangulatedFaceSet.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTriangulatedFaceSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTessellatedFaceSet.Coordinates`: an `IfcCartesianPointList3D`.
    #[serde(rename = "Coordinates")]
    pub coordinates: Link<IfcCartesianPointList3D>,
    /// `IfcTriangulatedFaceSet.Normals`: a list of 1 or more items, each a list of 3 items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "Normals", skip_serializing_if = "Option::is_none")]
    pub normals: Option<List<List<IfcParameterValue>>>,
    /// `IfcTriangulatedFaceSet.Closed`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Closed", skip_serializing_if = "Option::is_none")]
    pub closed: Option<IfcBoolean>,
    /// `IfcTriangulatedFaceSet.CoordIndex`: a list of 1 or more items, each a list of 3 items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    #[serde(rename = "CoordIndex")]
    pub coord_index: List<List<IfcPositiveInteger>>,
    /// `IfcTriangulatedFaceSet.PnIndex`: a list of 1 or more items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    #[serde(rename = "PnIndex", skip_serializing_if = "Option::is_none")]
    pub pn_index: Option<List<IfcPositiveInteger>>,
}

entity!(IfcTriangulatedFaceSet, |_| None, None; coordinates);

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

/// The entity `IfcTriangulatedIrregularNetwork`, a subtype of [`IfcTriangulatedFaceSet`](AnyIfcTriangulatedFaceSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTriangulatedIrregularNetwork.htm).
///
/// Its rules: `IfcTriangulatedIrregularNetwork.NotClosed`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTriangulatedIrregularNetwork {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTessellatedFaceSet.Coordinates`: an `IfcCartesianPointList3D`.
    #[serde(rename = "Coordinates")]
    pub coordinates: Link<IfcCartesianPointList3D>,
    /// `IfcTriangulatedFaceSet.Normals`: a list of 1 or more items, each a list of 3 items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "Normals", skip_serializing_if = "Option::is_none")]
    pub normals: Option<List<List<IfcParameterValue>>>,
    /// `IfcTriangulatedFaceSet.Closed`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Closed", skip_serializing_if = "Option::is_none")]
    pub closed: Option<IfcBoolean>,
    /// `IfcTriangulatedFaceSet.CoordIndex`: a list of 1 or more items, each a list of 3 items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    #[serde(rename = "CoordIndex")]
    pub coord_index: List<List<IfcPositiveInteger>>,
    /// `IfcTriangulatedFaceSet.PnIndex`: a list of 1 or more items, each an `IfcPositiveInteger`, which is an `i64`, above 0.
    #[serde(rename = "PnIndex", skip_serializing_if = "Option::is_none")]
    pub pn_index: Option<List<IfcPositiveInteger>>,
    /// `IfcTriangulatedIrregularNetwork.Flags`: a list of 1 or more items, each an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Flags")]
    pub flags: List<IfcInteger>,
}

entity!(IfcTriangulatedIrregularNetwork, |_| None, None; coordinates);

impl IfcTriangulatedIrregularNetwork {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        coordinates: impl Into<Link<IfcCartesianPointList3D>>,
        coord_index: impl Into<List<List<IfcPositiveInteger>>>,
        flags: impl Into<List<IfcInteger>>,
    ) -> Self {
        Self {
            id: None,
            coordinates: coordinates.into(),
            normals: None,
            closed: None,
            coord_index: coord_index.into(),
            pn_index: None,
            flags: flags.into(),
        }
    }
}
