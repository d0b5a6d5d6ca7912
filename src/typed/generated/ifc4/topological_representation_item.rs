// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTopologicalRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctopologicalrepresentationitem.htm).
    AnyIfcTopologicalRepresentationItem "IfcTopologicalRepresentationItem":
    0 IfcConnectedFaceSet 1 IfcClosedShell 2 IfcOpenShell 3 IfcEdge 4 IfcEdgeCurve 5 IfcOrientedEdge 6 IfcSubedge
    7 IfcFace 8 IfcFaceSurface 9 IfcAdvancedFace 10 IfcFaceBound 11 IfcFaceOuterBound 12 IfcLoop 13 IfcEdgeLoop
    14 IfcPolyLoop 15 IfcVertexLoop 16 IfcPath 17 IfcVertex 18 IfcVertexPoint
}

group! {
    /// An `IfcConnectedFaceSet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectedfaceset.htm).
    AnyIfcConnectedFaceSet "IfcConnectedFaceSet":
    0 IfcConnectedFaceSet 1 IfcClosedShell 2 IfcOpenShell
}

/// The entity `IfcConnectedFaceSet`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectedfaceset.htm).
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

/// The entity `IfcClosedShell`, a subtype of [`IfcConnectedFaceSet`](AnyIfcConnectedFaceSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcclosedshell.htm).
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

/// The entity `IfcOpenShell`, a subtype of [`IfcConnectedFaceSet`](AnyIfcConnectedFaceSet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcopenshell.htm).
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
    /// An `IfcEdge` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcedge.htm).
    AnyIfcEdge "IfcEdge":
    0 IfcEdge 1 IfcEdgeCurve 2 IfcOrientedEdge 3 IfcSubedge
}

/// The entity `IfcEdge`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcedge.htm).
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

/// The entity `IfcEdgeCurve`, a subtype of [`IfcEdge`](AnyIfcEdge). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcedgecurve.htm).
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
    /// `IfcEdgeCurve.SameSense`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "SameSense")]
    pub same_sense: IfcBoolean,
}

entity!(IfcEdgeCurve, |_| None, None; edge_start edge_end edge_geometry);

impl IfcEdgeCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        edge_start: impl Into<Link<AnyIfcVertex>>,
        edge_end: impl Into<Link<AnyIfcVertex>>,
        edge_geometry: impl Into<Link<AnyIfcCurve>>,
        same_sense: IfcBoolean,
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

/// The entity `IfcOrientedEdge`, a subtype of [`IfcEdge`](AnyIfcEdge). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcorientededge.htm).
///
/// Its rules: `IfcOrientedEdge.EdgeElementNotOriented`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOrientedEdge {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOrientedEdge.EdgeElement`: an `IfcEdge`.
    #[serde(rename = "EdgeElement")]
    pub edge_element: Link<AnyIfcEdge>,
    /// `IfcOrientedEdge.Orientation`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Orientation")]
    pub orientation: IfcBoolean,
}

entity!(IfcOrientedEdge, |_| None, None; edge_element);

impl IfcOrientedEdge {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        edge_element: impl Into<Link<AnyIfcEdge>>,
        orientation: IfcBoolean,
    ) -> Self {
        Self {
            id: None,
            edge_element: edge_element.into(),
            orientation,
        }
    }
}

/// The entity `IfcSubedge`, a subtype of [`IfcEdge`](AnyIfcEdge). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsubedge.htm).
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
    /// An `IfcFace` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcface.htm).
    AnyIfcFace "IfcFace":
    0 IfcFace 1 IfcFaceSurface 2 IfcAdvancedFace
}

/// The entity `IfcFace`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcface.htm).
///
/// Its rules: `IfcFace.HasOuterBound`.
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

group! {
    /// An `IfcFaceSurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacesurface.htm).
    AnyIfcFaceSurface "IfcFaceSurface":
    0 IfcFaceSurface 1 IfcAdvancedFace
}

/// The entity `IfcFaceSurface`, a subtype of [`IfcFace`](AnyIfcFace). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacesurface.htm).
///
/// Its rules: `IfcFace.HasOuterBound`.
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
    /// `IfcFaceSurface.SameSense`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "SameSense")]
    pub same_sense: IfcBoolean,
}

entity!(IfcFaceSurface, |_| None, None; bounds face_surface);

impl IfcFaceSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        bounds: impl Into<Set<Link<AnyIfcFaceBound>>>,
        face_surface: impl Into<Link<AnyIfcSurface>>,
        same_sense: IfcBoolean,
    ) -> Self {
        Self {
            id: None,
            bounds: bounds.into(),
            face_surface: face_surface.into(),
            same_sense,
        }
    }
}

/// The entity `IfcAdvancedFace`, a subtype of [`IfcFaceSurface`](AnyIfcFaceSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcadvancedface.htm).
///
/// Its rules: `IfcFace.HasOuterBound`, `IfcAdvancedFace.ApplicableSurface`, `IfcAdvancedFace.RequiresEdgeCurve`, `IfcAdvancedFace.ApplicableEdgeCurves`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAdvancedFace {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFace.Bounds`: a set of 1 or more items, each an `IfcFaceBound`.
    #[serde(rename = "Bounds")]
    pub bounds: Set<Link<AnyIfcFaceBound>>,
    /// `IfcFaceSurface.FaceSurface`: an `IfcSurface`.
    #[serde(rename = "FaceSurface")]
    pub face_surface: Link<AnyIfcSurface>,
    /// `IfcFaceSurface.SameSense`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "SameSense")]
    pub same_sense: IfcBoolean,
}

entity!(IfcAdvancedFace, |_| None, None; bounds face_surface);

impl IfcAdvancedFace {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        bounds: impl Into<Set<Link<AnyIfcFaceBound>>>,
        face_surface: impl Into<Link<AnyIfcSurface>>,
        same_sense: IfcBoolean,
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
    /// An `IfcFaceBound` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacebound.htm).
    AnyIfcFaceBound "IfcFaceBound":
    0 IfcFaceBound 1 IfcFaceOuterBound
}

/// The entity `IfcFaceBound`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacebound.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFaceBound {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFaceBound.Bound`: an `IfcLoop`.
    #[serde(rename = "Bound")]
    pub bound: Link<AnyIfcLoop>,
    /// `IfcFaceBound.Orientation`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Orientation")]
    pub orientation: IfcBoolean,
}

entity!(IfcFaceBound, |_| None, None; bound);

impl IfcFaceBound {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        bound: impl Into<Link<AnyIfcLoop>>,
        orientation: IfcBoolean,
    ) -> Self {
        Self {
            id: None,
            bound: bound.into(),
            orientation,
        }
    }
}

/// The entity `IfcFaceOuterBound`, a subtype of [`IfcFaceBound`](AnyIfcFaceBound). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfaceouterbound.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFaceOuterBound {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcFaceBound.Bound`: an `IfcLoop`.
    #[serde(rename = "Bound")]
    pub bound: Link<AnyIfcLoop>,
    /// `IfcFaceBound.Orientation`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Orientation")]
    pub orientation: IfcBoolean,
}

entity!(IfcFaceOuterBound, |_| None, None; bound);

impl IfcFaceOuterBound {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        bound: impl Into<Link<AnyIfcLoop>>,
        orientation: IfcBoolean,
    ) -> Self {
        Self {
            id: None,
            bound: bound.into(),
            orientation,
        }
    }
}

group! {
    /// An `IfcLoop` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcloop.htm).
    AnyIfcLoop "IfcLoop":
    0 IfcLoop 1 IfcEdgeLoop 2 IfcPolyLoop 3 IfcVertexLoop
}

/// The entity `IfcLoop`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcloop.htm).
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

/// The entity `IfcEdgeLoop`, a subtype of [`IfcLoop`](AnyIfcLoop). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcedgeloop.htm).
///
/// Its rules: `IfcEdgeLoop.IsClosed`, `IfcEdgeLoop.IsContinuous`.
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

/// The entity `IfcPolyLoop`, a subtype of [`IfcLoop`](AnyIfcLoop). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpolyloop.htm).
///
/// Its rules: `IfcPolyLoop.AllPointsSameDim`.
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

/// The entity `IfcVertexLoop`, a subtype of [`IfcLoop`](AnyIfcLoop). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcvertexloop.htm).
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

/// The entity `IfcPath`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpath.htm).
///
/// Its rules: `IfcPath.IsContinuous`.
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
    /// An `IfcVertex` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcvertex.htm).
    AnyIfcVertex "IfcVertex":
    0 IfcVertex 1 IfcVertexPoint
}

/// The entity `IfcVertex`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcvertex.htm).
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

/// The entity `IfcVertexPoint`, a subtype of [`IfcVertex`](AnyIfcVertex). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcvertexpoint.htm).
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
