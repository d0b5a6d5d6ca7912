// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcConnectionGeometry` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectiongeometry.htm).
    AnyIfcConnectionGeometry "IfcConnectionGeometry" from 11:
    0 IfcConnectionCurveGeometry 1 IfcConnectionPointGeometry 2 IfcConnectionPointEccentricity
    3 IfcConnectionSurfaceGeometry 4 IfcConnectionVolumeGeometry
}

/// The entity `IfcConnectionCurveGeometry`, a subtype of [`IfcConnectionGeometry`](AnyIfcConnectionGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectioncurvegeometry.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConnectionCurveGeometry {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConnectionCurveGeometry.CurveOnRelatingElement`: an `IfcCurveOrEdgeCurve`.
    pub curve_on_relating_element: IfcCurveOrEdgeCurve,
    /// `IfcConnectionCurveGeometry.CurveOnRelatedElement`: an `IfcCurveOrEdgeCurve`.
    pub curve_on_related_element: Option<IfcCurveOrEdgeCurve>,
}

entity! {
    IfcConnectionCurveGeometry 11:
    0 id "id" 1 curve_on_relating_element "CurveOnRelatingElement" 2 curve_on_related_element "CurveOnRelatedElement"
}

impl IfcConnectionCurveGeometry {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        curve_on_relating_element: IfcCurveOrEdgeCurve,
    ) -> Self {
        Self {
            id: None,
            curve_on_relating_element,
            curve_on_related_element: None,
        }
    }
}

group! {
    /// An `IfcConnectionPointGeometry` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectionpointgeometry.htm).
    AnyIfcConnectionPointGeometry "IfcConnectionPointGeometry" from 12:
    0 IfcConnectionPointGeometry 1 IfcConnectionPointEccentricity
}

/// The entity `IfcConnectionPointGeometry`, a subtype of [`IfcConnectionGeometry`](AnyIfcConnectionGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectionpointgeometry.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConnectionPointGeometry {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConnectionPointGeometry.PointOnRelatingElement`: an `IfcPointOrVertexPoint`.
    pub point_on_relating_element: IfcPointOrVertexPoint,
    /// `IfcConnectionPointGeometry.PointOnRelatedElement`: an `IfcPointOrVertexPoint`.
    pub point_on_related_element: Option<IfcPointOrVertexPoint>,
}

entity! {
    IfcConnectionPointGeometry 12:
    0 id "id" 1 point_on_relating_element "PointOnRelatingElement" 2 point_on_related_element "PointOnRelatedElement"
}

impl IfcConnectionPointGeometry {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        point_on_relating_element: IfcPointOrVertexPoint,
    ) -> Self {
        Self {
            id: None,
            point_on_relating_element,
            point_on_related_element: None,
        }
    }
}

/// The entity `IfcConnectionPointEccentricity`, a subtype of [`IfcConnectionPointGeometry`](AnyIfcConnectionPointGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectionpointeccentricity.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConnectionPointEccentricity {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConnectionPointGeometry.PointOnRelatingElement`: an `IfcPointOrVertexPoint`.
    pub point_on_relating_element: IfcPointOrVertexPoint,
    /// `IfcConnectionPointGeometry.PointOnRelatedElement`: an `IfcPointOrVertexPoint`.
    pub point_on_related_element: Option<IfcPointOrVertexPoint>,
    /// `IfcConnectionPointEccentricity.EccentricityInX`: an `IfcLengthMeasure`, which is an `f64`.
    pub eccentricity_in_x: Option<IfcLengthMeasure>,
    /// `IfcConnectionPointEccentricity.EccentricityInY`: an `IfcLengthMeasure`, which is an `f64`.
    pub eccentricity_in_y: Option<IfcLengthMeasure>,
    /// `IfcConnectionPointEccentricity.EccentricityInZ`: an `IfcLengthMeasure`, which is an `f64`.
    pub eccentricity_in_z: Option<IfcLengthMeasure>,
}

entity! {
    IfcConnectionPointEccentricity 13:
    0 id "id" 1 point_on_relating_element "PointOnRelatingElement" 2 point_on_related_element "PointOnRelatedElement"
    3 eccentricity_in_x "EccentricityInX" 4 eccentricity_in_y "EccentricityInY" 5 eccentricity_in_z "EccentricityInZ"
}

impl IfcConnectionPointEccentricity {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        point_on_relating_element: IfcPointOrVertexPoint,
    ) -> Self {
        Self {
            id: None,
            point_on_relating_element,
            point_on_related_element: None,
            eccentricity_in_x: None,
            eccentricity_in_y: None,
            eccentricity_in_z: None,
        }
    }
}

/// The entity `IfcConnectionSurfaceGeometry`, a subtype of [`IfcConnectionGeometry`](AnyIfcConnectionGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectionsurfacegeometry.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConnectionSurfaceGeometry {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConnectionSurfaceGeometry.SurfaceOnRelatingElement`: an `IfcSurfaceOrFaceSurface`.
    pub surface_on_relating_element: IfcSurfaceOrFaceSurface,
    /// `IfcConnectionSurfaceGeometry.SurfaceOnRelatedElement`: an `IfcSurfaceOrFaceSurface`.
    pub surface_on_related_element: Option<IfcSurfaceOrFaceSurface>,
}

entity! {
    IfcConnectionSurfaceGeometry 14:
    0 id "id" 1 surface_on_relating_element "SurfaceOnRelatingElement"
    2 surface_on_related_element "SurfaceOnRelatedElement"
}

impl IfcConnectionSurfaceGeometry {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        surface_on_relating_element: IfcSurfaceOrFaceSurface,
    ) -> Self {
        Self {
            id: None,
            surface_on_relating_element,
            surface_on_related_element: None,
        }
    }
}

/// The entity `IfcConnectionVolumeGeometry`, a subtype of [`IfcConnectionGeometry`](AnyIfcConnectionGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectionvolumegeometry.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConnectionVolumeGeometry {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConnectionVolumeGeometry.VolumeOnRelatingElement`: an `IfcSolidOrShell`.
    pub volume_on_relating_element: IfcSolidOrShell,
    /// `IfcConnectionVolumeGeometry.VolumeOnRelatedElement`: an `IfcSolidOrShell`.
    pub volume_on_related_element: Option<IfcSolidOrShell>,
}

entity! {
    IfcConnectionVolumeGeometry 15:
    0 id "id" 1 volume_on_relating_element "VolumeOnRelatingElement"
    2 volume_on_related_element "VolumeOnRelatedElement"
}

impl IfcConnectionVolumeGeometry {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        volume_on_relating_element: IfcSolidOrShell,
    ) -> Self {
        Self {
            id: None,
            volume_on_relating_element,
            volume_on_related_element: None,
        }
    }
}
