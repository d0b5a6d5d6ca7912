// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSurface` or one of its subtypes.
    AnyIfcSurface "IfcSurface":
    IfcBSplineSurfaceWithKnots IfcRationalBSplineSurfaceWithKnots IfcCurveBoundedPlane IfcCurveBoundedSurface
    IfcRectangularTrimmedSurface IfcCylindricalSurface IfcPlane IfcSphericalSurface IfcToroidalSurface
    IfcSurfaceOfLinearExtrusion IfcSurfaceOfRevolution
}

group! {
    /// An `IfcBoundedSurface` or one of its subtypes.
    AnyIfcBoundedSurface "IfcBoundedSurface":
    IfcBSplineSurfaceWithKnots IfcRationalBSplineSurfaceWithKnots IfcCurveBoundedPlane IfcCurveBoundedSurface
    IfcRectangularTrimmedSurface
}

group! {
    /// An `IfcBSplineSurface` or one of its subtypes.
    AnyIfcBSplineSurface "IfcBSplineSurface":
    IfcBSplineSurfaceWithKnots IfcRationalBSplineSurfaceWithKnots
}

group! {
    /// An `IfcBSplineSurfaceWithKnots` or one of its subtypes.
    AnyIfcBSplineSurfaceWithKnots "IfcBSplineSurfaceWithKnots":
    IfcBSplineSurfaceWithKnots IfcRationalBSplineSurfaceWithKnots
}

/// The entity `IfcBSplineSurfaceWithKnots`, a subtype of `IfcBSplineSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBSplineSurfaceWithKnots {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBSplineSurface.UDegree`: `IfcInteger`.
    #[serde(rename = "UDegree")]
    pub u_degree: IfcInteger,
    /// `IfcBSplineSurface.VDegree`: `IfcInteger`.
    #[serde(rename = "VDegree")]
    pub v_degree: IfcInteger,
    /// `IfcBSplineSurface.ControlPointsList`: `list [2:?] of list [2:?] of IfcCartesianPoint`.
    #[serde(rename = "ControlPointsList")]
    pub control_points_list: List<List<Link<IfcCartesianPoint>>>,
    /// `IfcBSplineSurface.SurfaceForm`: `IfcBSplineSurfaceForm`.
    #[serde(rename = "SurfaceForm")]
    pub surface_form: IfcBSplineSurfaceForm,
    /// `IfcBSplineSurface.UClosed`: `IfcLogical`.
    #[serde(rename = "UClosed")]
    pub u_closed: IfcLogical,
    /// `IfcBSplineSurface.VClosed`: `IfcLogical`.
    #[serde(rename = "VClosed")]
    pub v_closed: IfcLogical,
    /// `IfcBSplineSurface.SelfIntersect`: `IfcLogical`.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
    /// `IfcBSplineSurfaceWithKnots.UMultiplicities`: `list [2:?] of IfcInteger`.
    #[serde(rename = "UMultiplicities")]
    pub u_multiplicities: List<IfcInteger>,
    /// `IfcBSplineSurfaceWithKnots.VMultiplicities`: `list [2:?] of IfcInteger`.
    #[serde(rename = "VMultiplicities")]
    pub v_multiplicities: List<IfcInteger>,
    /// `IfcBSplineSurfaceWithKnots.UKnots`: `list [2:?] of IfcParameterValue`.
    #[serde(rename = "UKnots")]
    pub u_knots: List<IfcParameterValue>,
    /// `IfcBSplineSurfaceWithKnots.VKnots`: `list [2:?] of IfcParameterValue`.
    #[serde(rename = "VKnots")]
    pub v_knots: List<IfcParameterValue>,
    /// `IfcBSplineSurfaceWithKnots.KnotSpec`: `IfcKnotType`.
    #[serde(rename = "KnotSpec")]
    pub knot_spec: IfcKnotType,
}

entity!(IfcBSplineSurfaceWithKnots: control_points_list);

impl IfcBSplineSurfaceWithKnots {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        u_degree: IfcInteger,
        v_degree: IfcInteger,
        control_points_list: impl Into<List<List<Link<IfcCartesianPoint>>>>,
        surface_form: IfcBSplineSurfaceForm,
        u_closed: impl Into<IfcLogical>,
        v_closed: impl Into<IfcLogical>,
        self_intersect: impl Into<IfcLogical>,
        u_multiplicities: impl Into<List<IfcInteger>>,
        v_multiplicities: impl Into<List<IfcInteger>>,
        u_knots: impl Into<List<IfcParameterValue>>,
        v_knots: impl Into<List<IfcParameterValue>>,
        knot_spec: IfcKnotType,
    ) -> Self {
        Self {
            id: None,
            u_degree,
            v_degree,
            control_points_list: control_points_list.into(),
            surface_form,
            u_closed: u_closed.into(),
            v_closed: v_closed.into(),
            self_intersect: self_intersect.into(),
            u_multiplicities: u_multiplicities.into(),
            v_multiplicities: v_multiplicities.into(),
            u_knots: u_knots.into(),
            v_knots: v_knots.into(),
            knot_spec,
        }
    }
}

/// The entity `IfcRationalBSplineSurfaceWithKnots`, a subtype of `IfcBSplineSurfaceWithKnots`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRationalBSplineSurfaceWithKnots {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBSplineSurface.UDegree`: `IfcInteger`.
    #[serde(rename = "UDegree")]
    pub u_degree: IfcInteger,
    /// `IfcBSplineSurface.VDegree`: `IfcInteger`.
    #[serde(rename = "VDegree")]
    pub v_degree: IfcInteger,
    /// `IfcBSplineSurface.ControlPointsList`: `list [2:?] of list [2:?] of IfcCartesianPoint`.
    #[serde(rename = "ControlPointsList")]
    pub control_points_list: List<List<Link<IfcCartesianPoint>>>,
    /// `IfcBSplineSurface.SurfaceForm`: `IfcBSplineSurfaceForm`.
    #[serde(rename = "SurfaceForm")]
    pub surface_form: IfcBSplineSurfaceForm,
    /// `IfcBSplineSurface.UClosed`: `IfcLogical`.
    #[serde(rename = "UClosed")]
    pub u_closed: IfcLogical,
    /// `IfcBSplineSurface.VClosed`: `IfcLogical`.
    #[serde(rename = "VClosed")]
    pub v_closed: IfcLogical,
    /// `IfcBSplineSurface.SelfIntersect`: `IfcLogical`.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
    /// `IfcBSplineSurfaceWithKnots.UMultiplicities`: `list [2:?] of IfcInteger`.
    #[serde(rename = "UMultiplicities")]
    pub u_multiplicities: List<IfcInteger>,
    /// `IfcBSplineSurfaceWithKnots.VMultiplicities`: `list [2:?] of IfcInteger`.
    #[serde(rename = "VMultiplicities")]
    pub v_multiplicities: List<IfcInteger>,
    /// `IfcBSplineSurfaceWithKnots.UKnots`: `list [2:?] of IfcParameterValue`.
    #[serde(rename = "UKnots")]
    pub u_knots: List<IfcParameterValue>,
    /// `IfcBSplineSurfaceWithKnots.VKnots`: `list [2:?] of IfcParameterValue`.
    #[serde(rename = "VKnots")]
    pub v_knots: List<IfcParameterValue>,
    /// `IfcBSplineSurfaceWithKnots.KnotSpec`: `IfcKnotType`.
    #[serde(rename = "KnotSpec")]
    pub knot_spec: IfcKnotType,
    /// `IfcRationalBSplineSurfaceWithKnots.WeightsData`: `list [2:?] of list [2:?] of IfcReal`.
    #[serde(rename = "WeightsData")]
    pub weights_data: List<List<IfcReal>>,
}

entity!(IfcRationalBSplineSurfaceWithKnots: control_points_list);

impl IfcRationalBSplineSurfaceWithKnots {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        u_degree: IfcInteger,
        v_degree: IfcInteger,
        control_points_list: impl Into<List<List<Link<IfcCartesianPoint>>>>,
        surface_form: IfcBSplineSurfaceForm,
        u_closed: impl Into<IfcLogical>,
        v_closed: impl Into<IfcLogical>,
        self_intersect: impl Into<IfcLogical>,
        u_multiplicities: impl Into<List<IfcInteger>>,
        v_multiplicities: impl Into<List<IfcInteger>>,
        u_knots: impl Into<List<IfcParameterValue>>,
        v_knots: impl Into<List<IfcParameterValue>>,
        knot_spec: IfcKnotType,
        weights_data: impl Into<List<List<IfcReal>>>,
    ) -> Self {
        Self {
            id: None,
            u_degree,
            v_degree,
            control_points_list: control_points_list.into(),
            surface_form,
            u_closed: u_closed.into(),
            v_closed: v_closed.into(),
            self_intersect: self_intersect.into(),
            u_multiplicities: u_multiplicities.into(),
            v_multiplicities: v_multiplicities.into(),
            u_knots: u_knots.into(),
            v_knots: v_knots.into(),
            knot_spec,
            weights_data: weights_data.into(),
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

/// The entity `IfcCurveBoundedSurface`, a subtype of `IfcBoundedSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveBoundedSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveBoundedSurface.BasisSurface`: `IfcSurface`.
    #[serde(rename = "BasisSurface")]
    pub basis_surface: Link<AnyIfcSurface>,
    /// `IfcCurveBoundedSurface.Boundaries`: `set [1:?] of IfcBoundaryCurve`.
    #[serde(rename = "Boundaries")]
    pub boundaries: Set<Link<AnyIfcBoundaryCurve>>,
    /// `IfcCurveBoundedSurface.ImplicitOuter`: `IfcBoolean`.
    #[serde(rename = "ImplicitOuter")]
    pub implicit_outer: IfcBoolean,
}

entity!(IfcCurveBoundedSurface: basis_surface boundaries);

impl IfcCurveBoundedSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_surface: impl Into<Link<AnyIfcSurface>>,
        boundaries: impl Into<Set<Link<AnyIfcBoundaryCurve>>>,
        implicit_outer: IfcBoolean,
    ) -> Self {
        Self {
            id: None,
            basis_surface: basis_surface.into(),
            boundaries: boundaries.into(),
            implicit_outer,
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
    /// `IfcRectangularTrimmedSurface.Usense`: `IfcBoolean`.
    #[serde(rename = "Usense")]
    pub usense: IfcBoolean,
    /// `IfcRectangularTrimmedSurface.Vsense`: `IfcBoolean`.
    #[serde(rename = "Vsense")]
    pub vsense: IfcBoolean,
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
        usense: IfcBoolean,
        vsense: IfcBoolean,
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
    IfcCylindricalSurface IfcPlane IfcSphericalSurface IfcToroidalSurface
}

/// The entity `IfcCylindricalSurface`, a subtype of `IfcElementarySurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCylindricalSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcElementarySurface.Position`: `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcCylindricalSurface.Radius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
}

entity!(IfcCylindricalSurface: position);

impl IfcCylindricalSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: impl Into<Link<IfcAxis2Placement3D>>,
        radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position: position.into(),
            radius,
        }
    }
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

/// The entity `IfcSphericalSurface`, a subtype of `IfcElementarySurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSphericalSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcElementarySurface.Position`: `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcSphericalSurface.Radius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
}

entity!(IfcSphericalSurface: position);

impl IfcSphericalSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: impl Into<Link<IfcAxis2Placement3D>>,
        radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position: position.into(),
            radius,
        }
    }
}

/// The entity `IfcToroidalSurface`, a subtype of `IfcElementarySurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcToroidalSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcElementarySurface.Position`: `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcToroidalSurface.MajorRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MajorRadius")]
    pub major_radius: IfcPositiveLengthMeasure,
    /// `IfcToroidalSurface.MinorRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MinorRadius")]
    pub minor_radius: IfcPositiveLengthMeasure,
}

entity!(IfcToroidalSurface: position);

impl IfcToroidalSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: impl Into<Link<IfcAxis2Placement3D>>,
        major_radius: IfcPositiveLengthMeasure,
        minor_radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position: position.into(),
            major_radius,
            minor_radius,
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
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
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
        extruded_direction: impl Into<Link<IfcDirection>>,
        depth: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            swept_curve: swept_curve.into(),
            position: None,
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
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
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
        axis_position: impl Into<Link<IfcAxis1Placement>>,
    ) -> Self {
        Self {
            id: None,
            swept_curve: swept_curve.into(),
            position: None,
            axis_position: axis_position.into(),
        }
    }
}
