// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTessellatedItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctessellateditem.htm).
    AnyIfcTessellatedItem "IfcTessellatedItem":
    0 IfcIndexedPolygonalFace 1 IfcIndexedPolygonalFaceWithVoids 2 IfcPolygonalFaceSet 3 IfcTriangulatedFaceSet
}

group! {
    /// An `IfcIndexedPolygonalFace` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcindexedpolygonalface.htm).
    AnyIfcIndexedPolygonalFace "IfcIndexedPolygonalFace":
    0 IfcIndexedPolygonalFace 1 IfcIndexedPolygonalFaceWithVoids
}

/// The entity `IfcIndexedPolygonalFace`, a subtype of [`IfcTessellatedItem`](AnyIfcTessellatedItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcindexedpolygonalface.htm).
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

/// The entity `IfcIndexedPolygonalFaceWithVoids`, a subtype of [`IfcIndexedPolygonalFace`](AnyIfcIndexedPolygonalFace). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcindexedpolygonalfacewithvoids.htm).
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
    /// An `IfcTessellatedFaceSet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctessellatedfaceset.htm).
    AnyIfcTessellatedFaceSet "IfcTessellatedFaceSet":
    0 IfcPolygonalFaceSet 1 IfcTriangulatedFaceSet
}

/// The entity `IfcPolygonalFaceSet`, a subtype of [`IfcTessellatedFaceSet`](AnyIfcTessellatedFaceSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpolygonalfaceset.htm).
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
    /// `IfcPolygonalFaceSet.Faces`: a list of 1 or more items, each an `IfcIndexedPolygonalFace`.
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

/// The entity `IfcTriangulatedFaceSet`, a subtype of [`IfcTessellatedFaceSet`](AnyIfcTessellatedFaceSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctriangulatedfaceset.htm).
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
