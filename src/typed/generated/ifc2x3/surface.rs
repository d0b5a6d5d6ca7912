// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcSurface "IfcSurface":
    0 IfcBoundedSurface 1 IfcCurveBoundedPlane 2 IfcRectangularTrimmedSurface 3 IfcPlane 4 IfcSurfaceOfLinearExtrusion
    5 IfcSurfaceOfRevolution
}

group! {
    /// An `IfcBoundedSurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcBoundedSurface "IfcBoundedSurface":
    0 IfcBoundedSurface 1 IfcCurveBoundedPlane 2 IfcRectangularTrimmedSurface
}

/// The entity `IfcBoundedSurface`, a subtype of [`IfcSurface`](AnyIfcSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundedSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
}

entity!(IfcBoundedSurface, |_| None, None;);

impl IfcBoundedSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
        }
    }
}

/// The entity `IfcCurveBoundedPlane`, a subtype of [`IfcBoundedSurface`](AnyIfcBoundedSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveBoundedPlane {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveBoundedPlane.BasisSurface`: an `IfcPlane`.
    #[serde(rename = "BasisSurface")]
    pub basis_surface: Link<IfcPlane>,
    /// `IfcCurveBoundedPlane.OuterBoundary`: an `IfcCurve`.
    #[serde(rename = "OuterBoundary")]
    pub outer_boundary: Link<AnyIfcCurve>,
    /// `IfcCurveBoundedPlane.InnerBoundaries`: a set of 0 or more items, each an `IfcCurve`.
    #[serde(rename = "InnerBoundaries")]
    pub inner_boundaries: Set<Link<AnyIfcCurve>>,
}

entity!(IfcCurveBoundedPlane, |_| None, None; basis_surface outer_boundary inner_boundaries);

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

/// The entity `IfcRectangularTrimmedSurface`, a subtype of [`IfcBoundedSurface`](AnyIfcBoundedSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRectangularTrimmedSurface.WR1`, `IfcRectangularTrimmedSurface.WR2`, `IfcRectangularTrimmedSurface.WR3`, `IfcRectangularTrimmedSurface.WR4`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRectangularTrimmedSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRectangularTrimmedSurface.BasisSurface`: an `IfcSurface`.
    #[serde(rename = "BasisSurface")]
    pub basis_surface: Link<AnyIfcSurface>,
    /// `IfcRectangularTrimmedSurface.U1`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "U1")]
    pub u1: IfcParameterValue,
    /// `IfcRectangularTrimmedSurface.V1`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "V1")]
    pub v1: IfcParameterValue,
    /// `IfcRectangularTrimmedSurface.U2`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "U2")]
    pub u2: IfcParameterValue,
    /// `IfcRectangularTrimmedSurface.V2`: an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "V2")]
    pub v2: IfcParameterValue,
    /// `IfcRectangularTrimmedSurface.Usense`: a `bool`.
    #[serde(rename = "Usense")]
    pub usense: bool,
    /// `IfcRectangularTrimmedSurface.Vsense`: a `bool`.
    #[serde(rename = "Vsense")]
    pub vsense: bool,
}

entity!(IfcRectangularTrimmedSurface, |_| None, None; basis_surface);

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
    /// An `IfcElementarySurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcElementarySurface "IfcElementarySurface":
    0 IfcPlane
}

/// The entity `IfcPlane`, a subtype of [`IfcElementarySurface`](AnyIfcElementarySurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPlane {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcElementarySurface.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
}

entity!(IfcPlane, |_| None, None; position);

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
    /// An `IfcSweptSurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcSweptSurface "IfcSweptSurface":
    0 IfcSurfaceOfLinearExtrusion 1 IfcSurfaceOfRevolution
}

/// The entity `IfcSurfaceOfLinearExtrusion`, a subtype of [`IfcSweptSurface`](AnyIfcSweptSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcSweptSurface.WR1`, `IfcSweptSurface.WR2`, `IfcSurfaceOfLinearExtrusion.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceOfLinearExtrusion {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptSurface.SweptCurve`: an `IfcProfileDef`.
    #[serde(rename = "SweptCurve")]
    pub swept_curve: Link<AnyIfcProfileDef>,
    /// `IfcSweptSurface.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcSurfaceOfLinearExtrusion.ExtrudedDirection`: an `IfcDirection`.
    #[serde(rename = "ExtrudedDirection")]
    pub extruded_direction: Link<IfcDirection>,
    /// `IfcSurfaceOfLinearExtrusion.Depth`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Depth")]
    pub depth: IfcLengthMeasure,
}

entity!(IfcSurfaceOfLinearExtrusion, |_| None, None; swept_curve position extruded_direction);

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

/// The entity `IfcSurfaceOfRevolution`, a subtype of [`IfcSweptSurface`](AnyIfcSweptSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcSweptSurface.WR1`, `IfcSweptSurface.WR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceOfRevolution {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSweptSurface.SweptCurve`: an `IfcProfileDef`.
    #[serde(rename = "SweptCurve")]
    pub swept_curve: Link<AnyIfcProfileDef>,
    /// `IfcSweptSurface.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcSurfaceOfRevolution.AxisPosition`: an `IfcAxis1Placement`.
    #[serde(rename = "AxisPosition")]
    pub axis_position: Link<IfcAxis1Placement>,
}

entity!(IfcSurfaceOfRevolution, |_| None, None; swept_curve position axis_position);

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
