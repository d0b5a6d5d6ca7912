// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTopologicalRepresentationItem` or one of its subtypes.
    AnyIfcTopologicalRepresentationItem "IfcTopologicalRepresentationItem":
    IfcConnectedFaceSet IfcClosedShell IfcOpenShell IfcEdge IfcEdgeCurve IfcOrientedEdge IfcSubedge IfcFace
    IfcFaceSurface IfcFaceBound IfcFaceOuterBound IfcLoop IfcEdgeLoop IfcPolyLoop IfcVertexLoop IfcPath IfcVertex
    IfcVertexPoint
}

group! {
    /// An `IfcConnectedFaceSet` or one of its subtypes.
    AnyIfcConnectedFaceSet "IfcConnectedFaceSet":
    IfcConnectedFaceSet IfcClosedShell IfcOpenShell
}

/// The entity `IfcConnectedFaceSet`, a subtype of `IfcTopologicalRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConnectedFaceSet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectedFaceSet.CfsFaces`: `set [1:?] of IfcFace`.
    #[serde(rename = "CfsFaces")]
    pub cfs_faces: Set<Link<AnyIfcFace>>,
}

entity!(IfcConnectedFaceSet: cfs_faces);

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

/// The entity `IfcClosedShell`, a subtype of `IfcConnectedFaceSet`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClosedShell {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectedFaceSet.CfsFaces`: `set [1:?] of IfcFace`.
    #[serde(rename = "CfsFaces")]
    pub cfs_faces: Set<Link<AnyIfcFace>>,
}

entity!(IfcClosedShell: cfs_faces);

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

/// The entity `IfcOpenShell`, a subtype of `IfcConnectedFaceSet`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOpenShell {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectedFaceSet.CfsFaces`: `set [1:?] of IfcFace`.
    #[serde(rename = "CfsFaces")]
    pub cfs_faces: Set<Link<AnyIfcFace>>,
}

entity!(IfcOpenShell: cfs_faces);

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
    /// An `IfcEdge` or one of its subtypes.
    AnyIfcEdge "IfcEdge":
    IfcEdge IfcEdgeCurve IfcOrientedEdge IfcSubedge
}

/// The entity `IfcEdge`, a subtype of `IfcTopologicalRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEdge {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcEdge.EdgeStart`: `IfcVertex`.
    #[serde(rename = "EdgeStart")]
    pub edge_start: Link<AnyIfcVertex>,
    /// `IfcEdge.EdgeEnd`: `IfcVertex`.
    #[serde(rename = "EdgeEnd")]
    pub edge_end: Link<AnyIfcVertex>,
}

entity!(IfcEdge: edge_start edge_end);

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

/// The entity `IfcEdgeCurve`, a subtype of `IfcEdge`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEdgeCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcEdge.EdgeStart`: `IfcVertex`.
    #[serde(rename = "EdgeStart")]
    pub edge_start: Link<AnyIfcVertex>,
    /// `IfcEdge.EdgeEnd`: `IfcVertex`.
    #[serde(rename = "EdgeEnd")]
    pub edge_end: Link<AnyIfcVertex>,
    /// `IfcEdgeCurve.EdgeGeometry`: `IfcCurve`.
    #[serde(rename = "EdgeGeometry")]
    pub edge_geometry: Link<AnyIfcCurve>,
    /// `IfcEdgeCurve.SameSense`: `BOOLEAN`.
    #[serde(rename = "SameSense")]
    pub same_sense: bool,
}

entity!(IfcEdgeCurve: edge_start edge_end edge_geometry);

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

/// The entity `IfcOrientedEdge`, a subtype of `IfcEdge`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrientedEdge {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOrientedEdge.EdgeElement`: `IfcEdge`.
    #[serde(rename = "EdgeElement")]
    pub edge_element: Link<AnyIfcEdge>,
    /// `IfcOrientedEdge.Orientation`: `BOOLEAN`.
    #[serde(rename = "Orientation")]
    pub orientation: bool,
}

entity!(IfcOrientedEdge: edge_element);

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

/// The entity `IfcSubedge`, a subtype of `IfcEdge`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSubedge {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcEdge.EdgeStart`: `IfcVertex`.
    #[serde(rename = "EdgeStart")]
    pub edge_start: Link<AnyIfcVertex>,
    /// `IfcEdge.EdgeEnd`: `IfcVertex`.
    #[serde(rename = "EdgeEnd")]
    pub edge_end: Link<AnyIfcVertex>,
    /// `IfcSubedge.ParentEdge`: `IfcEdge`.
    #[serde(rename = "ParentEdge")]
    pub parent_edge: Link<AnyIfcEdge>,
}

entity!(IfcSubedge: edge_start edge_end parent_edge);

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
    /// An `IfcFace` or one of its subtypes.
    AnyIfcFace "IfcFace":
    IfcFace IfcFaceSurface
}

/// The entity `IfcFace`, a subtype of `IfcTopologicalRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFace.Bounds`: `set [1:?] of IfcFaceBound`.
    #[serde(rename = "Bounds")]
    pub bounds: Set<Link<AnyIfcFaceBound>>,
}

entity!(IfcFace: bounds);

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

/// The entity `IfcFaceSurface`, a subtype of `IfcFace`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFaceSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFace.Bounds`: `set [1:?] of IfcFaceBound`.
    #[serde(rename = "Bounds")]
    pub bounds: Set<Link<AnyIfcFaceBound>>,
    /// `IfcFaceSurface.FaceSurface`: `IfcSurface`.
    #[serde(rename = "FaceSurface")]
    pub face_surface: Link<AnyIfcSurface>,
    /// `IfcFaceSurface.SameSense`: `BOOLEAN`.
    #[serde(rename = "SameSense")]
    pub same_sense: bool,
}

entity!(IfcFaceSurface: bounds face_surface);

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
    /// An `IfcFaceBound` or one of its subtypes.
    AnyIfcFaceBound "IfcFaceBound":
    IfcFaceBound IfcFaceOuterBound
}

/// The entity `IfcFaceBound`, a subtype of `IfcTopologicalRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFaceBound {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFaceBound.Bound`: `IfcLoop`.
    #[serde(rename = "Bound")]
    pub bound: Link<AnyIfcLoop>,
    /// `IfcFaceBound.Orientation`: `BOOLEAN`.
    #[serde(rename = "Orientation")]
    pub orientation: bool,
}

entity!(IfcFaceBound: bound);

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

/// The entity `IfcFaceOuterBound`, a subtype of `IfcFaceBound`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFaceOuterBound {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFaceBound.Bound`: `IfcLoop`.
    #[serde(rename = "Bound")]
    pub bound: Link<AnyIfcLoop>,
    /// `IfcFaceBound.Orientation`: `BOOLEAN`.
    #[serde(rename = "Orientation")]
    pub orientation: bool,
}

entity!(IfcFaceOuterBound: bound);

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
    /// An `IfcLoop` or one of its subtypes.
    AnyIfcLoop "IfcLoop":
    IfcLoop IfcEdgeLoop IfcPolyLoop IfcVertexLoop
}

/// The entity `IfcLoop`, a subtype of `IfcTopologicalRepresentationItem`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLoop {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
}

entity!(IfcLoop:);

impl IfcLoop {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
        }
    }
}

/// The entity `IfcEdgeLoop`, a subtype of `IfcLoop`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEdgeLoop {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcEdgeLoop.EdgeList`: `list [1:?] of IfcOrientedEdge`.
    #[serde(rename = "EdgeList")]
    pub edge_list: List<Link<IfcOrientedEdge>>,
}

entity!(IfcEdgeLoop: edge_list);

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

/// The entity `IfcPolyLoop`, a subtype of `IfcLoop`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPolyLoop {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPolyLoop.Polygon`: `list-unique [3:?] of IfcCartesianPoint`.
    #[serde(rename = "Polygon")]
    pub polygon: List<Link<IfcCartesianPoint>>,
}

entity!(IfcPolyLoop: polygon);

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

/// The entity `IfcVertexLoop`, a subtype of `IfcLoop`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVertexLoop {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcVertexLoop.LoopVertex`: `IfcVertex`.
    #[serde(rename = "LoopVertex")]
    pub loop_vertex: Link<AnyIfcVertex>,
}

entity!(IfcVertexLoop: loop_vertex);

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

/// The entity `IfcPath`, a subtype of `IfcTopologicalRepresentationItem`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPath {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPath.EdgeList`: `list-unique [1:?] of IfcOrientedEdge`.
    #[serde(rename = "EdgeList")]
    pub edge_list: List<Link<IfcOrientedEdge>>,
}

entity!(IfcPath: edge_list);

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
    /// An `IfcVertex` or one of its subtypes.
    AnyIfcVertex "IfcVertex":
    IfcVertex IfcVertexPoint
}

/// The entity `IfcVertex`, a subtype of `IfcTopologicalRepresentationItem`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVertex {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
}

entity!(IfcVertex:);

impl IfcVertex {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
        }
    }
}

/// The entity `IfcVertexPoint`, a subtype of `IfcVertex`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVertexPoint {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcVertexPoint.VertexGeometry`: `IfcPoint`.
    #[serde(rename = "VertexGeometry")]
    pub vertex_geometry: Link<AnyIfcPoint>,
}

entity!(IfcVertexPoint: vertex_geometry);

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
