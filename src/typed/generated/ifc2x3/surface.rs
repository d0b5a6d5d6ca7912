// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSurface` or one of its subtypes.
    AnyIfcSurface "IfcSurface":
    IfcBoundedSurface IfcCurveBoundedPlane IfcRectangularTrimmedSurface IfcPlane IfcSurfaceOfLinearExtrusion
    IfcSurfaceOfRevolution
}

group! {
    /// An `IfcBoundedSurface` or one of its subtypes.
    AnyIfcBoundedSurface "IfcBoundedSurface":
    IfcBoundedSurface IfcCurveBoundedPlane IfcRectangularTrimmedSurface
}

/// The entity `IfcBoundedSurface`, a subtype of `IfcSurface`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundedSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
}

entity!(IfcBoundedSurface:);

impl IfcBoundedSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
        }
    }
}

/// The entity `IfcCurveBoundedPlane`, a subtype of `IfcBoundedSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveBoundedPlane {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveBoundedPlane.BasisSurface`: `IfcPlane`.
    #[serde(rename = "BasisSurface")]
    pub basis_surface: Link<IfcPlane>,
    /// `IfcCurveBoundedPlane.OuterBoundary`: `IfcCurve`.
    #[serde(rename = "OuterBoundary")]
    pub outer_boundary: Link<AnyIfcCurve>,
    /// `IfcCurveBoundedPlane.InnerBoundaries`: `set [0:?] of IfcCurve`.
    #[serde(rename = "InnerBoundaries")]
    pub inner_boundaries: Set<Link<AnyIfcCurve>>,
}

entity!(IfcCurveBoundedPlane: basis_surface outer_boundary inner_boundaries);

impl IfcCurveBoundedPlane {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_surface: impl Into<Link<IfcPlane>>,
        outer_boundary: impl Into<Link<AnyIfcCurve>>,
        inner_boundaries: impl Into<Set<Link<AnyIfcCurve>>>,
    ) -> Self {
        Self {
            id: None,
            basis_surface: basis_surface.into(),
            outer_boundary: outer_boundary.into(),
            inner_boundaries: inner_boundaries.into(),
        }
    }
}

/// The entity `IfcRectangularTrimmedSurface`, a subtype of `IfcBoundedSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRectangularTrimmedSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRectangularTrimmedSurface.BasisSurface`: `IfcSurface`.
    #[serde(rename = "BasisSurface")]
    pub basis_surface: Link<AnyIfcSurface>,
    /// `IfcRectangularTrimmedSurface.U1`: `IfcParameterValue`.
    #[serde(rename = "U1")]
    pub u1: IfcParameterValue,
    /// `IfcRectangularTrimmedSurface.V1`: `IfcParameterValue`.
    #[serde(rename = "V1")]
    pub v1: IfcParameterValue,
    /// `IfcRectangularTrimmedSurface.U2`: `IfcParameterValue`.
    #[serde(rename = "U2")]
    pub u2: IfcParameterValue,
    /// `IfcRectangularTrimmedSurface.V2`: `IfcParameterValue`.
    #[serde(rename = "V2")]
    pub v2: IfcParameterValue,
    /// `IfcRectangularTrimmedSurface.Usense`: `BOOLEAN`.
    #[serde(rename = "Usense")]
    pub usense: bool,
    /// `IfcRectangularTrimmedSurface.Vsense`: `BOOLEAN`.
    #[serde(rename = "Vsense")]
    pub vsense: bool,
}

entity!(IfcRectangularTrimmedSurface: basis_surface);

impl IfcRectangularTrimmedSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_surface: impl Into<Link<AnyIfcSurface>>,
        u1: IfcParameterValue,
        v1: IfcParameterValue,
        u2: IfcParameterValue,
        v2: IfcParameterValue,
        usense: bool,
        vsense: bool,
    ) -> Self {
        Self {
            id: None,
            basis_surface: basis_surface.into(),
            u1,
            v1,
            u2,
            v2,
            usense,
            vsense,
        }
    }
}

group! {
    /// An `IfcElementarySurface` or one of its subtypes.
    AnyIfcElementarySurface "IfcElementarySurface":
    IfcPlane
}

/// The entity `IfcPlane`, a subtype of `IfcElementarySurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPlane {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcElementarySurface.Position`: `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
}

entity!(IfcPlane: position);

impl IfcPlane {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: impl Into<Link<IfcAxis2Placement3D>>,
    ) -> Self {
        Self {
            id: None,
            position: position.into(),
        }
    }
}

group! {
    /// An `IfcSweptSurface` or one of its subtypes.
    AnyIfcSweptSurface "IfcSweptSurface":
    IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution
}

/// The entity `IfcSurfaceOfLinearExtrusion`, a subtype of `IfcSweptSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceOfLinearExtrusion {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptSurface.SweptCurve`: `IfcProfileDef`.
    #[serde(rename = "SweptCurve")]
    pub swept_curve: Link<AnyIfcProfileDef>,
    /// `IfcSweptSurface.Position`: `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcSurfaceOfLinearExtrusion.ExtrudedDirection`: `IfcDirection`.
    #[serde(rename = "ExtrudedDirection")]
    pub extruded_direction: Link<IfcDirection>,
    /// `IfcSurfaceOfLinearExtrusion.Depth`: `IfcLengthMeasure`.
    #[serde(rename = "Depth")]
    pub depth: IfcLengthMeasure,
}

entity!(IfcSurfaceOfLinearExtrusion: swept_curve position extruded_direction);

impl IfcSurfaceOfLinearExtrusion {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        swept_curve: impl Into<Link<AnyIfcProfileDef>>,
        position: impl Into<Link<IfcAxis2Placement3D>>,
        extruded_direction: impl Into<Link<IfcDirection>>,
        depth: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            swept_curve: swept_curve.into(),
            position: position.into(),
            extruded_direction: extruded_direction.into(),
            depth,
        }
    }
}

/// The entity `IfcSurfaceOfRevolution`, a subtype of `IfcSweptSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceOfRevolution {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptSurface.SweptCurve`: `IfcProfileDef`.
    #[serde(rename = "SweptCurve")]
    pub swept_curve: Link<AnyIfcProfileDef>,
    /// `IfcSweptSurface.Position`: `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcSurfaceOfRevolution.AxisPosition`: `IfcAxis1Placement`.
    #[serde(rename = "AxisPosition")]
    pub axis_position: Link<IfcAxis1Placement>,
}

entity!(IfcSurfaceOfRevolution: swept_curve position axis_position);

impl IfcSurfaceOfRevolution {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        swept_curve: impl Into<Link<AnyIfcProfileDef>>,
        position: impl Into<Link<IfcAxis2Placement3D>>,
        axis_position: impl Into<Link<IfcAxis1Placement>>,
    ) -> Self {
        Self {
            id: None,
            swept_curve: swept_curve.into(),
            position: position.into(),
            axis_position: axis_position.into(),
        }
    }
}
