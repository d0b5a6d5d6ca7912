// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTopologicalRepresentationItem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctopologicalrepresentationitem.htm).
    AnyIfcTopologicalRepresentationItem "IfcTopologicalRepresentationItem" from 236:
    0 IfcConnectedFaceSet 1 IfcClosedShell 2 IfcOpenShell 3 IfcEdge 4 IfcEdgeCurve 5 IfcOrientedEdge 6 IfcSubedge
    7 IfcFace 8 IfcFaceSurface 9 IfcAdvancedFace 10 IfcFaceBound 11 IfcFaceOuterBound 12 IfcLoop 13 IfcEdgeLoop
    14 IfcPolyLoop 15 IfcVertexLoop 16 IfcPath 17 IfcVertex 18 IfcVertexPoint
}

group! {
    /// An `IfcConnectedFaceSet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectedfaceset.htm).
    AnyIfcConnectedFaceSet "IfcConnectedFaceSet" from 236:
    0 IfcConnectedFaceSet 1 IfcClosedShell 2 IfcOpenShell
}

/// The entity `IfcConnectedFaceSet`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectedfaceset.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConnectedFaceSet {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConnectedFaceSet.CfsFaces`: a set of 1 or more items, each an `IfcFace`.
    pub cfs_faces: Set<Link<AnyIfcFace>>,
}

entity! {
    IfcConnectedFaceSet 236:
    0 id "id" 1 cfs_faces "CfsFaces"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcClosedShell {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConnectedFaceSet.CfsFaces`: a set of 1 or more items, each an `IfcFace`.
    pub cfs_faces: Set<Link<AnyIfcFace>>,
}

entity! {
    IfcClosedShell 237:
    0 id "id" 1 cfs_faces "CfsFaces"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcOpenShell {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConnectedFaceSet.CfsFaces`: a set of 1 or more items, each an `IfcFace`.
    pub cfs_faces: Set<Link<AnyIfcFace>>,
}

entity! {
    IfcOpenShell 238:
    0 id "id" 1 cfs_faces "CfsFaces"
}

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
    AnyIfcEdge "IfcEdge" from 239:
    0 IfcEdge 1 IfcEdgeCurve 2 IfcOrientedEdge 3 IfcSubedge
}

/// The entity `IfcEdge`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcedge.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcEdge {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcEdge.EdgeStart`: an `IfcVertex`.
    pub edge_start: Link<AnyIfcVertex>,
    /// `IfcEdge.EdgeEnd`: an `IfcVertex`.
    pub edge_end: Link<AnyIfcVertex>,
}

entity! {
    IfcEdge 239:
    0 id "id" 1 edge_start "EdgeStart" 2 edge_end "EdgeEnd"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcEdgeCurve {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcEdge.EdgeStart`: an `IfcVertex`.
    pub edge_start: Link<AnyIfcVertex>,
    /// `IfcEdge.EdgeEnd`: an `IfcVertex`.
    pub edge_end: Link<AnyIfcVertex>,
    /// `IfcEdgeCurve.EdgeGeometry`: an `IfcCurve`.
    pub edge_geometry: Link<AnyIfcCurve>,
    /// `IfcEdgeCurve.SameSense`: an `IfcBoolean`, which is a `bool`.
    pub same_sense: IfcBoolean,
}

entity! {
    IfcEdgeCurve 240:
    0 id "id" 1 edge_start "EdgeStart" 2 edge_end "EdgeEnd" 3 edge_geometry "EdgeGeometry" 4 same_sense "SameSense"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcOrientedEdge {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcOrientedEdge.EdgeElement`: an `IfcEdge`.
    pub edge_element: Link<AnyIfcEdge>,
    /// `IfcOrientedEdge.Orientation`: an `IfcBoolean`, which is a `bool`.
    pub orientation: IfcBoolean,
}

entity! {
    IfcOrientedEdge 241:
    0 id "id" 1 edge_element "EdgeElement" 2 orientation "Orientation"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSubedge {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcEdge.EdgeStart`: an `IfcVertex`.
    pub edge_start: Link<AnyIfcVertex>,
    /// `IfcEdge.EdgeEnd`: an `IfcVertex`.
    pub edge_end: Link<AnyIfcVertex>,
    /// `IfcSubedge.ParentEdge`: an `IfcEdge`.
    pub parent_edge: Link<AnyIfcEdge>,
}

entity! {
    IfcSubedge 242:
    0 id "id" 1 edge_start "EdgeStart" 2 edge_end "EdgeEnd" 3 parent_edge "ParentEdge"
}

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
    AnyIfcFace "IfcFace" from 243:
    0 IfcFace 1 IfcFaceSurface 2 IfcAdvancedFace
}

/// The entity `IfcFace`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcface.htm).
///
/// Its rules: `IfcFace.HasOuterBound`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFace {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcFace.Bounds`: a set of 1 or more items, each an `IfcFaceBound`.
    pub bounds: Set<Link<AnyIfcFaceBound>>,
}

entity! {
    IfcFace 243:
    0 id "id" 1 bounds "Bounds"
}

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
    AnyIfcFaceSurface "IfcFaceSurface" from 244:
    0 IfcFaceSurface 1 IfcAdvancedFace
}

/// The entity `IfcFaceSurface`, a subtype of [`IfcFace`](AnyIfcFace). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacesurface.htm).
///
/// Its rules: `IfcFace.HasOuterBound`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFaceSurface {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcFace.Bounds`: a set of 1 or more items, each an `IfcFaceBound`.
    pub bounds: Set<Link<AnyIfcFaceBound>>,
    /// `IfcFaceSurface.FaceSurface`: an `IfcSurface`.
    pub face_surface: Link<AnyIfcSurface>,
    /// `IfcFaceSurface.SameSense`: an `IfcBoolean`, which is a `bool`.
    pub same_sense: IfcBoolean,
}

entity! {
    IfcFaceSurface 244:
    0 id "id" 1 bounds "Bounds" 2 face_surface "FaceSurface" 3 same_sense "SameSense"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAdvancedFace {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcFace.Bounds`: a set of 1 or more items, each an `IfcFaceBound`.
    pub bounds: Set<Link<AnyIfcFaceBound>>,
    /// `IfcFaceSurface.FaceSurface`: an `IfcSurface`.
    pub face_surface: Link<AnyIfcSurface>,
    /// `IfcFaceSurface.SameSense`: an `IfcBoolean`, which is a `bool`.
    pub same_sense: IfcBoolean,
}

entity! {
    IfcAdvancedFace 245:
    0 id "id" 1 bounds "Bounds" 2 face_surface "FaceSurface" 3 same_sense "SameSense"
}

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
    AnyIfcFaceBound "IfcFaceBound" from 246:
    0 IfcFaceBound 1 IfcFaceOuterBound
}

/// The entity `IfcFaceBound`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcfacebound.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFaceBound {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcFaceBound.Bound`: an `IfcLoop`.
    pub bound: Link<AnyIfcLoop>,
    /// `IfcFaceBound.Orientation`: an `IfcBoolean`, which is a `bool`.
    pub orientation: IfcBoolean,
}

entity! {
    IfcFaceBound 246:
    0 id "id" 1 bound "Bound" 2 orientation "Orientation"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFaceOuterBound {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcFaceBound.Bound`: an `IfcLoop`.
    pub bound: Link<AnyIfcLoop>,
    /// `IfcFaceBound.Orientation`: an `IfcBoolean`, which is a `bool`.
    pub orientation: IfcBoolean,
}

entity! {
    IfcFaceOuterBound 247:
    0 id "id" 1 bound "Bound" 2 orientation "Orientation"
}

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
    AnyIfcLoop "IfcLoop" from 248:
    0 IfcLoop 1 IfcEdgeLoop 2 IfcPolyLoop 3 IfcVertexLoop
}

/// The entity `IfcLoop`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcloop.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcLoop {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
}

entity! {
    IfcLoop 248:
    0 id "id"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcEdgeLoop {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcEdgeLoop.EdgeList`: a list of 1 or more items, each an `IfcOrientedEdge`.
    pub edge_list: List<Link<IfcOrientedEdge>>,
}

entity! {
    IfcEdgeLoop 249:
    0 id "id" 1 edge_list "EdgeList"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPolyLoop {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPolyLoop.Polygon`: a list of 3 or more different items, each an `IfcCartesianPoint`.
    pub polygon: List<Link<IfcCartesianPoint>>,
}

entity! {
    IfcPolyLoop 250:
    0 id "id" 1 polygon "Polygon"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcVertexLoop {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcVertexLoop.LoopVertex`: an `IfcVertex`.
    pub loop_vertex: Link<AnyIfcVertex>,
}

entity! {
    IfcVertexLoop 251:
    0 id "id" 1 loop_vertex "LoopVertex"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPath {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcPath.EdgeList`: a list of 1 or more different items, each an `IfcOrientedEdge`.
    pub edge_list: List<Link<IfcOrientedEdge>>,
}

entity! {
    IfcPath 252:
    0 id "id" 1 edge_list "EdgeList"
}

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
    AnyIfcVertex "IfcVertex" from 253:
    0 IfcVertex 1 IfcVertexPoint
}

/// The entity `IfcVertex`, a subtype of [`IfcTopologicalRepresentationItem`](AnyIfcTopologicalRepresentationItem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcvertex.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcVertex {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
}

entity! {
    IfcVertex 253:
    0 id "id"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcVertexPoint {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcVertexPoint.VertexGeometry`: an `IfcPoint`.
    pub vertex_geometry: Link<AnyIfcPoint>,
}

entity! {
    IfcVertexPoint 254:
    0 id "id" 1 vertex_geometry "VertexGeometry"
}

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
