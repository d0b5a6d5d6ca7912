// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcConnectionGeometry` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectiongeometry.htm).
    AnyIfcConnectionGeometry "IfcConnectionGeometry":
    0 IfcConnectionCurveGeometry 1 IfcConnectionPointGeometry 2 IfcConnectionPointEccentricity
    3 IfcConnectionSurfaceGeometry 4 IfcConnectionVolumeGeometry
}

/// The entity `IfcConnectionCurveGeometry`, a subtype of [`IfcConnectionGeometry`](AnyIfcConnectionGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectioncurvegeometry.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConnectionCurveGeometry {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectionCurveGeometry.CurveOnRelatingElement`: an `IfcCurveOrEdgeCurve`.
    #[serde(rename = "CurveOnRelatingElement")]
    pub curve_on_relating_element: IfcCurveOrEdgeCurve,
    /// `IfcConnectionCurveGeometry.CurveOnRelatedElement`: an `IfcCurveOrEdgeCurve`.
    #[serde(rename = "CurveOnRelatedElement", skip_serializing_if = "Option::is_none")]
    pub curve_on_related_element: Option<IfcCurveOrEdgeCurve>,
}

entity!(IfcConnectionCurveGeometry, |_| None, None; curve_on_relating_element curve_on_related_element);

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
    AnyIfcConnectionPointGeometry "IfcConnectionPointGeometry":
    0 IfcConnectionPointGeometry 1 IfcConnectionPointEccentricity
}

/// The entity `IfcConnectionPointGeometry`, a subtype of [`IfcConnectionGeometry`](AnyIfcConnectionGeometry). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconnectionpointgeometry.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConnectionPointGeometry {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectionPointGeometry.PointOnRelatingElement`: an `IfcPointOrVertexPoint`.
    #[serde(rename = "PointOnRelatingElement")]
    pub point_on_relating_element: IfcPointOrVertexPoint,
    /// `IfcConnectionPointGeometry.PointOnRelatedElement`: an `IfcPointOrVertexPoint`.
    #[serde(rename = "PointOnRelatedElement", skip_serializing_if = "Option::is_none")]
    pub point_on_related_element: Option<IfcPointOrVertexPoint>,
}

entity!(IfcConnectionPointGeometry, |_| None, None; point_on_relating_element point_on_related_element);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConnectionPointEccentricity {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectionPointGeometry.PointOnRelatingElement`: an `IfcPointOrVertexPoint`.
    #[serde(rename = "PointOnRelatingElement")]
    pub point_on_relating_element: IfcPointOrVertexPoint,
    /// `IfcConnectionPointGeometry.PointOnRelatedElement`: an `IfcPointOrVertexPoint`.
    #[serde(rename = "PointOnRelatedElement", skip_serializing_if = "Option::is_none")]
    pub point_on_related_element: Option<IfcPointOrVertexPoint>,
    /// `IfcConnectionPointEccentricity.EccentricityInX`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "EccentricityInX", skip_serializing_if = "Option::is_none")]
    pub eccentricity_in_x: Option<IfcLengthMeasure>,
    /// `IfcConnectionPointEccentricity.EccentricityInY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "EccentricityInY", skip_serializing_if = "Option::is_none")]
    pub eccentricity_in_y: Option<IfcLengthMeasure>,
    /// `IfcConnectionPointEccentricity.EccentricityInZ`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "EccentricityInZ", skip_serializing_if = "Option::is_none")]
    pub eccentricity_in_z: Option<IfcLengthMeasure>,
}

entity!(IfcConnectionPointEccentricity, |_| None, None; point_on_relating_element point_on_related_element);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConnectionSurfaceGeometry {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectionSurfaceGeometry.SurfaceOnRelatingElement`: an `IfcSurfaceOrFaceSurface`.
    #[serde(rename = "SurfaceOnRelatingElement")]
    pub surface_on_relating_element: IfcSurfaceOrFaceSurface,
    /// `IfcConnectionSurfaceGeometry.SurfaceOnRelatedElement`: an `IfcSurfaceOrFaceSurface`.
    #[serde(rename = "SurfaceOnRelatedElement", skip_serializing_if = "Option::is_none")]
    pub surface_on_related_element: Option<IfcSurfaceOrFaceSurface>,
}

entity!(IfcConnectionSurfaceGeometry, |_| None, None; surface_on_relating_element surface_on_related_element);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConnectionVolumeGeometry {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConnectionVolumeGeometry.VolumeOnRelatingElement`: an `IfcSolidOrShell`.
    #[serde(rename = "VolumeOnRelatingElement")]
    pub volume_on_relating_element: IfcSolidOrShell,
    /// `IfcConnectionVolumeGeometry.VolumeOnRelatedElement`: an `IfcSolidOrShell`.
    #[serde(rename = "VolumeOnRelatedElement", skip_serializing_if = "Option::is_none")]
    pub volume_on_related_element: Option<IfcSolidOrShell>,
}

entity!(IfcConnectionVolumeGeometry, |_| None, None; volume_on_relating_element volume_on_related_element);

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
