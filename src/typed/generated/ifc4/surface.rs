// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsurface.htm).
    AnyIfcSurface "IfcSurface":
    0 IfcBSplineSurfaceWithKnots 1 IfcRationalBSplineSurfaceWithKnots 2 IfcCurveBoundedPlane 3 IfcCurveBoundedSurface
    4 IfcRectangularTrimmedSurface 5 IfcCylindricalSurface 6 IfcPlane 7 IfcSphericalSurface 8 IfcToroidalSurface
    9 IfcSurfaceOfLinearExtrusion 10 IfcSurfaceOfRevolution
}

group! {
    /// An `IfcBoundedSurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcboundedsurface.htm).
    AnyIfcBoundedSurface "IfcBoundedSurface":
    0 IfcBSplineSurfaceWithKnots 1 IfcRationalBSplineSurfaceWithKnots 2 IfcCurveBoundedPlane 3 IfcCurveBoundedSurface
    4 IfcRectangularTrimmedSurface
}

group! {
    /// An `IfcBSplineSurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbsplinesurface.htm).
    AnyIfcBSplineSurface "IfcBSplineSurface":
    0 IfcBSplineSurfaceWithKnots 1 IfcRationalBSplineSurfaceWithKnots
}

group! {
    /// An `IfcBSplineSurfaceWithKnots` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbsplinesurfacewithknots.htm).
    AnyIfcBSplineSurfaceWithKnots "IfcBSplineSurfaceWithKnots":
    0 IfcBSplineSurfaceWithKnots 1 IfcRationalBSplineSurfaceWithKnots
}

/// The entity `IfcBSplineSurfaceWithKnots`, a subtype of [`IfcBSplineSurface`](AnyIfcBSplineSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbsplinesurfacewithknots.htm).
///
/// Its rules: `IfcBSplineSurfaceWithKnots.UDirectionConstraints`, `IfcBSplineSurfaceWithKnots.VDirectionConstraints`, `IfcBSplineSurfaceWithKnots.CorrespondingULists`, `IfcBSplineSurfaceWithKnots.CorrespondingVLists`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBSplineSurfaceWithKnots {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBSplineSurface.UDegree`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "UDegree")]
    pub u_degree: IfcInteger,
    /// `IfcBSplineSurface.VDegree`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "VDegree")]
    pub v_degree: IfcInteger,
    /// `IfcBSplineSurface.ControlPointsList`: a list of 2 or more items, each a list of 2 or more items, each an `IfcCartesianPoint`.
    #[serde(rename = "ControlPointsList")]
    pub control_points_list: List<List<Link<IfcCartesianPoint>>>,
    /// `IfcBSplineSurface.SurfaceForm`: an `IfcBSplineSurfaceForm`.
    #[serde(rename = "SurfaceForm")]
    pub surface_form: IfcBSplineSurfaceForm,
    /// `IfcBSplineSurface.UClosed`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "UClosed")]
    pub u_closed: IfcLogical,
    /// `IfcBSplineSurface.VClosed`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "VClosed")]
    pub v_closed: IfcLogical,
    /// `IfcBSplineSurface.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
    /// `IfcBSplineSurfaceWithKnots.UMultiplicities`: a list of 2 or more items, each an `IfcInteger`, which is an `i64`.
    #[serde(rename = "UMultiplicities")]
    pub u_multiplicities: List<IfcInteger>,
    /// `IfcBSplineSurfaceWithKnots.VMultiplicities`: a list of 2 or more items, each an `IfcInteger`, which is an `i64`.
    #[serde(rename = "VMultiplicities")]
    pub v_multiplicities: List<IfcInteger>,
    /// `IfcBSplineSurfaceWithKnots.UKnots`: a list of 2 or more items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "UKnots")]
    pub u_knots: List<IfcParameterValue>,
    /// `IfcBSplineSurfaceWithKnots.VKnots`: a list of 2 or more items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "VKnots")]
    pub v_knots: List<IfcParameterValue>,
    /// `IfcBSplineSurfaceWithKnots.KnotSpec`: an `IfcKnotType`.
    #[serde(rename = "KnotSpec")]
    pub knot_spec: IfcKnotType,
}

entity!(IfcBSplineSurfaceWithKnots, |_| None, None; control_points_list);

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

/// The entity `IfcRationalBSplineSurfaceWithKnots`, a subtype of [`IfcBSplineSurfaceWithKnots`](AnyIfcBSplineSurfaceWithKnots). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrationalbsplinesurfacewithknots.htm).
///
/// Its rules: `IfcBSplineSurfaceWithKnots.UDirectionConstraints`, `IfcBSplineSurfaceWithKnots.VDirectionConstraints`, `IfcBSplineSurfaceWithKnots.CorrespondingULists`, `IfcBSplineSurfaceWithKnots.CorrespondingVLists`, `IfcRationalBSplineSurfaceWithKnots.CorrespondingWeightsDataLists`, `IfcRationalBSplineSurfaceWithKnots.WeightValuesGreaterZero`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRationalBSplineSurfaceWithKnots {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBSplineSurface.UDegree`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "UDegree")]
    pub u_degree: IfcInteger,
    /// `IfcBSplineSurface.VDegree`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "VDegree")]
    pub v_degree: IfcInteger,
    /// `IfcBSplineSurface.ControlPointsList`: a list of 2 or more items, each a list of 2 or more items, each an `IfcCartesianPoint`.
    #[serde(rename = "ControlPointsList")]
    pub control_points_list: List<List<Link<IfcCartesianPoint>>>,
    /// `IfcBSplineSurface.SurfaceForm`: an `IfcBSplineSurfaceForm`.
    #[serde(rename = "SurfaceForm")]
    pub surface_form: IfcBSplineSurfaceForm,
    /// `IfcBSplineSurface.UClosed`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "UClosed")]
    pub u_closed: IfcLogical,
    /// `IfcBSplineSurface.VClosed`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "VClosed")]
    pub v_closed: IfcLogical,
    /// `IfcBSplineSurface.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
    /// `IfcBSplineSurfaceWithKnots.UMultiplicities`: a list of 2 or more items, each an `IfcInteger`, which is an `i64`.
    #[serde(rename = "UMultiplicities")]
    pub u_multiplicities: List<IfcInteger>,
    /// `IfcBSplineSurfaceWithKnots.VMultiplicities`: a list of 2 or more items, each an `IfcInteger`, which is an `i64`.
    #[serde(rename = "VMultiplicities")]
    pub v_multiplicities: List<IfcInteger>,
    /// `IfcBSplineSurfaceWithKnots.UKnots`: a list of 2 or more items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "UKnots")]
    pub u_knots: List<IfcParameterValue>,
    /// `IfcBSplineSurfaceWithKnots.VKnots`: a list of 2 or more items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "VKnots")]
    pub v_knots: List<IfcParameterValue>,
    /// `IfcBSplineSurfaceWithKnots.KnotSpec`: an `IfcKnotType`.
    #[serde(rename = "KnotSpec")]
    pub knot_spec: IfcKnotType,
    /// `IfcRationalBSplineSurfaceWithKnots.WeightsData`: a list of 2 or more items, each a list of 2 or more items, each an `IfcReal`, which is an `f64`.
    #[serde(rename = "WeightsData")]
    pub weights_data: List<List<IfcReal>>,
}

entity!(IfcRationalBSplineSurfaceWithKnots, |_| None, None; control_points_list);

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

/// The entity `IfcCurveBoundedPlane`, a subtype of [`IfcBoundedSurface`](AnyIfcBoundedSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccurveboundedplane.htm).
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

/// The entity `IfcCurveBoundedSurface`, a subtype of [`IfcBoundedSurface`](AnyIfcBoundedSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccurveboundedsurface.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCurveBoundedSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCurveBoundedSurface.BasisSurface`: an `IfcSurface`.
    #[serde(rename = "BasisSurface")]
    pub basis_surface: Link<AnyIfcSurface>,
    /// `IfcCurveBoundedSurface.Boundaries`: a set of 1 or more items, each an `IfcBoundaryCurve`.
    #[serde(rename = "Boundaries")]
    pub boundaries: Set<Link<AnyIfcBoundaryCurve>>,
    /// `IfcCurveBoundedSurface.ImplicitOuter`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "ImplicitOuter")]
    pub implicit_outer: IfcBoolean,
}

entity!(IfcCurveBoundedSurface, |_| None, None; basis_surface boundaries);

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

/// The entity `IfcRectangularTrimmedSurface`, a subtype of [`IfcBoundedSurface`](AnyIfcBoundedSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrectangulartrimmedsurface.htm).
///
/// Its rules: `IfcRectangularTrimmedSurface.U1AndU2Different`, `IfcRectangularTrimmedSurface.V1AndV2Different`, `IfcRectangularTrimmedSurface.UsenseCompatible`, `IfcRectangularTrimmedSurface.VsenseCompatible`.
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
    /// `IfcRectangularTrimmedSurface.Usense`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Usense")]
    pub usense: IfcBoolean,
    /// `IfcRectangularTrimmedSurface.Vsense`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Vsense")]
    pub vsense: IfcBoolean,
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
    /// An `IfcElementarySurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcelementarysurface.htm).
    AnyIfcElementarySurface "IfcElementarySurface":
    0 IfcCylindricalSurface 1 IfcPlane 2 IfcSphericalSurface 3 IfcToroidalSurface
}

/// The entity `IfcCylindricalSurface`, a subtype of [`IfcElementarySurface`](AnyIfcElementarySurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccylindricalsurface.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCylindricalSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcElementarySurface.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcCylindricalSurface.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
}

entity!(IfcCylindricalSurface, |_| None, None; position);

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

/// The entity `IfcPlane`, a subtype of [`IfcElementarySurface`](AnyIfcElementarySurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcplane.htm).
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

/// The entity `IfcSphericalSurface`, a subtype of [`IfcElementarySurface`](AnyIfcElementarySurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsphericalsurface.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSphericalSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcElementarySurface.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcSphericalSurface.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
}

entity!(IfcSphericalSurface, |_| None, None; position);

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

/// The entity `IfcToroidalSurface`, a subtype of [`IfcElementarySurface`](AnyIfcElementarySurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctoroidalsurface.htm).
///
/// Its rules: `IfcToroidalSurface.MajorLargerMinor`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcToroidalSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcElementarySurface.Position`: an `IfcAxis2Placement3D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement3D>,
    /// `IfcToroidalSurface.MajorRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "MajorRadius")]
    pub major_radius: IfcPositiveLengthMeasure,
    /// `IfcToroidalSurface.MinorRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "MinorRadius")]
    pub minor_radius: IfcPositiveLengthMeasure,
}

entity!(IfcToroidalSurface, |_| None, None; position);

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
    /// An `IfcSweptSurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsweptsurface.htm).
    AnyIfcSweptSurface "IfcSweptSurface":
    0 IfcSurfaceOfLinearExtrusion 1 IfcSurfaceOfRevolution
}

/// The entity `IfcSurfaceOfLinearExtrusion`, a subtype of [`IfcSweptSurface`](AnyIfcSweptSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsurfaceoflinearextrusion.htm).
///
/// Its rules: `IfcSweptSurface.SweptCurveType`, `IfcSurfaceOfLinearExtrusion.DepthGreaterZero`.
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
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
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

/// The entity `IfcSurfaceOfRevolution`, a subtype of [`IfcSweptSurface`](AnyIfcSweptSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsurfaceofrevolution.htm).
///
/// Its rules: `IfcSweptSurface.SweptCurveType`.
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
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement3D>>,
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
