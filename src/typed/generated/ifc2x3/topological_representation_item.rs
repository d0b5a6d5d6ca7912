// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTopologicalRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcTopologicalRepresentationItem "IfcTopologicalRepresentationItem":
    0 IfcConnectedFaceSet 1 IfcClosedShell 2 IfcOpenShell 3 IfcEdge 4 IfcEdgeCurve 5 IfcOrientedEdge 6 IfcSubedge
    7 IfcFace 8 IfcFaceSurface 9 IfcFaceBound 10 IfcFaceOuterBound 11 IfcLoop 12 IfcEdgeLoop 13 IfcPolyLoop
    14 IfcVertexLoop 15 IfcPath 16 IfcVertex 17 IfcVertexPoint
}

group! {
    /// An `IfcConnectedFaceSet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcConnectedFaceSet "IfcConnectedFaceSet":
    0 IfcConnectedFaceSet 1 IfcClosedShell 2 IfcOpenShell
}

/// The entity `IfcConnectedFaceSet`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConnectedFaceSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectedFaceSet.CfsFaces`: a set of 1 or more items, each an `IfcFace`.
    #[serde(rename = "CfsFaces")]
    pub cfs_faces: Set<Link<AnyIfcFace>>,
}

entity!(IfcConnectedFaceSet, |_| None, None; cfs_faces);

impl IfcConnectedFaceSet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        cfs_faces: impl Into<Set<Link<AnyIfcFace>>>,
    ) -> Self {
        Self {
            id: None,
            cfs_faces: cfs_faces.into(),
        }
    }
}

/// The entity `IfcClosedShell`, a subtype of [`IfcConnectedFaceSet`](AnyIfcConnectedFaceSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClosedShell {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectedFaceSet.CfsFaces`: a set of 1 or more items, each an `IfcFace`.
    #[serde(rename = "CfsFaces")]
    pub cfs_faces: Set<Link<AnyIfcFace>>,
}

entity!(IfcClosedShell, |_| None, None; cfs_faces);

impl IfcClosedShell {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        cfs_faces: impl Into<Set<Link<AnyIfcFace>>>,
    ) -> Self {
        Self {
            id: None,
            cfs_faces: cfs_faces.into(),
        }
    }
}

/// The entity `IfcOpenShell`, a subtype of [`IfcConnectedFaceSet`](AnyIfcConnectedFaceSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOpenShell {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectedFaceSet.CfsFaces`: a set of 1 or more items, each an `IfcFace`.
    #[serde(rename = "CfsFaces")]
    pub cfs_faces: Set<Link<AnyIfcFace>>,
}

entity!(IfcOpenShell, |_| None, None; cfs_faces);

impl IfcOpenShell {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        cfs_faces: impl Into<Set<Link<AnyIfcFace>>>,
    ) -> Self {
        Self {
            id: None,
            cfs_faces: cfs_faces.into(),
        }
    }
}

group! {
    /// An `IfcEdge` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcEdge "IfcEdge":
    0 IfcEdge 1 IfcEdgeCurve 2 IfcOrientedEdge 3 IfcSubedge
}

/// The entity `IfcEdge`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEdge {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcEdge.EdgeStart`: an `IfcVertex`.
    #[serde(rename = "EdgeStart")]
    pub edge_start: Link<AnyIfcVertex>,
    /// `IfcEdge.EdgeEnd`: an `IfcVertex`.
    #[serde(rename = "EdgeEnd")]
    pub edge_end: Link<AnyIfcVertex>,
}

entity!(IfcEdge, |_| None, None; edge_start edge_end);

impl IfcEdge {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        edge_start: impl Into<Link<AnyIfcVertex>>,
        edge_end: impl Into<Link<AnyIfcVertex>>,
    ) -> Self {
        Self {
            id: None,
            edge_start: edge_start.into(),
            edge_end: edge_end.into(),
        }
    }
}

/// The entity `IfcEdgeCurve`, a subtype of [`IfcEdge`](AnyIfcEdge). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEdgeCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcEdge.EdgeStart`: an `IfcVertex`.
    #[serde(rename = "EdgeStart")]
    pub edge_start: Link<AnyIfcVertex>,
    /// `IfcEdge.EdgeEnd`: an `IfcVertex`.
    #[serde(rename = "EdgeEnd")]
    pub edge_end: Link<AnyIfcVertex>,
    /// `IfcEdgeCurve.EdgeGeometry`: an `IfcCurve`.
    #[serde(rename = "EdgeGeometry")]
    pub edge_geometry: Link<AnyIfcCurve>,
    /// `IfcEdgeCurve.SameSense`: a `bool`.
    #[serde(rename = "SameSense")]
    pub same_sense: bool,
}

entity!(IfcEdgeCurve, |_| None, None; edge_start edge_end edge_geometry);

impl IfcEdgeCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        edge_start: impl Into<Link<AnyIfcVertex>>,
        edge_end: impl Into<Link<AnyIfcVertex>>,
        edge_geometry: impl Into<Link<AnyIfcCurve>>,
        same_sense: bool,
    ) -> Self {
        Self {
            id: None,
            edge_start: edge_start.into(),
            edge_end: edge_end.into(),
            edge_geometry: edge_geometry.into(),
            same_sense,
        }
    }
}

/// The entity `IfcOrientedEdge`, a subtype of [`IfcEdge`](AnyIfcEdge). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcOrientedEdge.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrientedEdge {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOrientedEdge.EdgeElement`: an `IfcEdge`.
    #[serde(rename = "EdgeElement")]
    pub edge_element: Link<AnyIfcEdge>,
    /// `IfcOrientedEdge.Orientation`: a `bool`.
    #[serde(rename = "Orientation")]
    pub orientation: bool,
}

entity!(IfcOrientedEdge, |_| None, None; edge_element);

impl IfcOrientedEdge {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        edge_element: impl Into<Link<AnyIfcEdge>>,
        orientation: bool,
    ) -> Self {
        Self {
            id: None,
            edge_element: edge_element.into(),
            orientation,
        }
    }
}

/// The entity `IfcSubedge`, a subtype of [`IfcEdge`](AnyIfcEdge). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSubedge {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcEdge.EdgeStart`: an `IfcVertex`.
    #[serde(rename = "EdgeStart")]
    pub edge_start: Link<AnyIfcVertex>,
    /// `IfcEdge.EdgeEnd`: an `IfcVertex`.
    #[serde(rename = "EdgeEnd")]
    pub edge_end: Link<AnyIfcVertex>,
    /// `IfcSubedge.ParentEdge`: an `IfcEdge`.
    #[serde(rename = "ParentEdge")]
    pub parent_edge: Link<AnyIfcEdge>,
}

entity!(IfcSubedge, |_| None, None; edge_start edge_end parent_edge);

impl IfcSubedge {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        edge_start: impl Into<Link<AnyIfcVertex>>,
        edge_end: impl Into<Link<AnyIfcVertex>>,
        parent_edge: impl Into<Link<AnyIfcEdge>>,
    ) -> Self {
        Self {
            id: None,
            edge_start: edge_start.into(),
            edge_end: edge_end.into(),
            parent_edge: parent_edge.into(),
        }
    }
}

group! {
    /// An `IfcFace` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcFace "IfcFace":
    0 IfcFace 1 IfcFaceSurface
}

/// The entity `IfcFace`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcFace.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFace.Bounds`: a set of 1 or more items, each an `IfcFaceBound`.
    #[serde(rename = "Bounds")]
    pub bounds: Set<Link<AnyIfcFaceBound>>,
}

entity!(IfcFace, |_| None, None; bounds);

impl IfcFace {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        bounds: impl Into<Set<Link<AnyIfcFaceBound>>>,
    ) -> Self {
        Self {
            id: None,
            bounds: bounds.into(),
        }
    }
}

/// The entity `IfcFaceSurface`, a subtype of [`IfcFace`](AnyIfcFace). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcFace.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFaceSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFace.Bounds`: a set of 1 or more items, each an `IfcFaceBound`.
    #[serde(rename = "Bounds")]
    pub bounds: Set<Link<AnyIfcFaceBound>>,
    /// `IfcFaceSurface.FaceSurface`: an `IfcSurface`.
    #[serde(rename = "FaceSurface")]
    pub face_surface: Link<AnyIfcSurface>,
    /// `IfcFaceSurface.SameSense`: a `bool`.
    #[serde(rename = "SameSense")]
    pub same_sense: bool,
}

entity!(IfcFaceSurface, |_| None, None; bounds face_surface);

impl IfcFaceSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        bounds: impl Into<Set<Link<AnyIfcFaceBound>>>,
        face_surface: impl Into<Link<AnyIfcSurface>>,
        same_sense: bool,
    ) -> Self {
        Self {
            id: None,
            bounds: bounds.into(),
            face_surface: face_surface.into(),
            same_sense,
        }
    }
}

group! {
    /// An `IfcFaceBound` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcFaceBound "IfcFaceBound":
    0 IfcFaceBound 1 IfcFaceOuterBound
}

/// The entity `IfcFaceBound`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFaceBound {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFaceBound.Bound`: an `IfcLoop`.
    #[serde(rename = "Bound")]
    pub bound: Link<AnyIfcLoop>,
    /// `IfcFaceBound.Orientation`: a `bool`.
    #[serde(rename = "Orientation")]
    pub orientation: bool,
}

entity!(IfcFaceBound, |_| None, None; bound);

impl IfcFaceBound {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        bound: impl Into<Link<AnyIfcLoop>>,
        orientation: bool,
    ) -> Self {
        Self {
            id: None,
            bound: bound.into(),
            orientation,
        }
    }
}

/// The entity `IfcFaceOuterBound`, a subtype of [`IfcFaceBound`](AnyIfcFaceBound). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFaceOuterBound {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFaceBound.Bound`: an `IfcLoop`.
    #[serde(rename = "Bound")]
    pub bound: Link<AnyIfcLoop>,
    /// `IfcFaceBound.Orientation`: a `bool`.
    #[serde(rename = "Orientation")]
    pub orientation: bool,
}

entity!(IfcFaceOuterBound, |_| None, None; bound);

impl IfcFaceOuterBound {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        bound: impl Into<Link<AnyIfcLoop>>,
        orientation: bool,
    ) -> Self {
        Self {
            id: None,
            bound: bound.into(),
            orientation,
        }
    }
}

group! {
    /// An `IfcLoop` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcLoop "IfcLoop":
    0 IfcLoop 1 IfcEdgeLoop 2 IfcPolyLoop 3 IfcVertexLoop
}

/// The entity `IfcLoop`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLoop {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
}

entity!(IfcLoop, |_| None, None;);

impl IfcLoop {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
        }
    }
}

/// The entity `IfcEdgeLoop`, a subtype of [`IfcLoop`](AnyIfcLoop). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcEdgeLoop.WR1`, `IfcEdgeLoop.WR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEdgeLoop {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcEdgeLoop.EdgeList`: a list of 1 or more items, each an `IfcOrientedEdge`.
    #[serde(rename = "EdgeList")]
    pub edge_list: List<Link<IfcOrientedEdge>>,
}

entity!(IfcEdgeLoop, |_| None, None; edge_list);

impl IfcEdgeLoop {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        edge_list: impl Into<List<Link<IfcOrientedEdge>>>,
    ) -> Self {
        Self {
            id: None,
            edge_list: edge_list.into(),
        }
    }
}

/// The entity `IfcPolyLoop`, a subtype of [`IfcLoop`](AnyIfcLoop). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPolyLoop.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPolyLoop {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPolyLoop.Polygon`: a list of 3 or more different items, each an `IfcCartesianPoint`.
    #[serde(rename = "Polygon")]
    pub polygon: List<Link<IfcCartesianPoint>>,
}

entity!(IfcPolyLoop, |_| None, None; polygon);

impl IfcPolyLoop {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        polygon: impl Into<List<Link<IfcCartesianPoint>>>,
    ) -> Self {
        Self {
            id: None,
            polygon: polygon.into(),
        }
    }
}

/// The entity `IfcVertexLoop`, a subtype of [`IfcLoop`](AnyIfcLoop). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVertexLoop {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcVertexLoop.LoopVertex`: an `IfcVertex`.
    #[serde(rename = "LoopVertex")]
    pub loop_vertex: Link<AnyIfcVertex>,
}

entity!(IfcVertexLoop, |_| None, None; loop_vertex);

impl IfcVertexLoop {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        loop_vertex: impl Into<Link<AnyIfcVertex>>,
    ) -> Self {
        Self {
            id: None,
            loop_vertex: loop_vertex.into(),
        }
    }
}

/// The entity `IfcPath`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPath.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPath {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPath.EdgeList`: a list of 1 or more different items, each an `IfcOrientedEdge`.
    #[serde(rename = "EdgeList")]
    pub edge_list: List<Link<IfcOrientedEdge>>,
}

entity!(IfcPath, |_| None, None; edge_list);

impl IfcPath {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        edge_list: impl Into<List<Link<IfcOrientedEdge>>>,
    ) -> Self {
        Self {
            id: None,
            edge_list: edge_list.into(),
        }
    }
}

group! {
    /// An `IfcVertex` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcVertex "IfcVertex":
    0 IfcVertex 1 IfcVertexPoint
}

/// The entity `IfcVertex`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVertex {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
}

entity!(IfcVertex, |_| None, None;);

impl IfcVertex {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
        }
    }
}

/// The entity `IfcVertexPoint`, a subtype of [`IfcVertex`](AnyIfcVertex). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVertexPoint {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcVertexPoint.VertexGeometry`: an `IfcPoint`.
    #[serde(rename = "VertexGeometry")]
    pub vertex_geometry: Link<AnyIfcPoint>,
}

entity!(IfcVertexPoint, |_| None, None; vertex_geometry);

impl IfcVertexPoint {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        vertex_geometry: impl Into<Link<AnyIfcPoint>>,
    ) -> Self {
        Self {
            id: None,
            vertex_geometry: vertex_geometry.into(),
        }
    }
}
