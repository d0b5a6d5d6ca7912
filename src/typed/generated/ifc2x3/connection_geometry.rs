// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcConnectionGeometry` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcConnectionGeometry "IfcConnectionGeometry" from 22:
    0 IfcConnectionCurveGeometry 1 IfcConnectionPointGeometry 2 IfcConnectionPointEccentricity
    3 IfcConnectionPortGeometry 4 IfcConnectionSurfaceGeometry
}

/// The entity `IfcConnectionCurveGeometry`, a subtype of [`IfcConnectionGeometry`](AnyIfcConnectionGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    IfcConnectionCurveGeometry 22:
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
    /// An `IfcConnectionPointGeometry` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcConnectionPointGeometry "IfcConnectionPointGeometry" from 23:
    0 IfcConnectionPointGeometry 1 IfcConnectionPointEccentricity
}

/// The entity `IfcConnectionPointGeometry`, a subtype of [`IfcConnectionGeometry`](AnyIfcConnectionGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    IfcConnectionPointGeometry 23:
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

/// The entity `IfcConnectionPointEccentricity`, a subtype of [`IfcConnectionPointGeometry`](AnyIfcConnectionPointGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    IfcConnectionPointEccentricity 24:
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

/// The entity `IfcConnectionPortGeometry`, a subtype of [`IfcConnectionGeometry`](AnyIfcConnectionGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConnectionPortGeometry {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConnectionPortGeometry.LocationAtRelatingElement`: an `IfcAxis2Placement`.
    pub location_at_relating_element: IfcAxis2Placement,
    /// `IfcConnectionPortGeometry.LocationAtRelatedElement`: an `IfcAxis2Placement`.
    pub location_at_related_element: Option<IfcAxis2Placement>,
    /// `IfcConnectionPortGeometry.ProfileOfPort`: an `IfcProfileDef`.
    pub profile_of_port: Link<AnyIfcProfileDef>,
}

entity! {
    IfcConnectionPortGeometry 25:
    0 id "id" 1 location_at_relating_element "LocationAtRelatingElement"
    2 location_at_related_element "LocationAtRelatedElement" 3 profile_of_port "ProfileOfPort"
}

impl IfcConnectionPortGeometry {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        location_at_relating_element: IfcAxis2Placement,
        profile_of_port: impl Into<Link<AnyIfcProfileDef>>,
    ) -> Self {
        Self {
            id: None,
            location_at_relating_element,
            location_at_related_element: None,
            profile_of_port: profile_of_port.into(),
        }
    }
}

/// The entity `IfcConnectionSurfaceGeometry`, a subtype of [`IfcConnectionGeometry`](AnyIfcConnectionGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    IfcConnectionSurfaceGeometry 26:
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
