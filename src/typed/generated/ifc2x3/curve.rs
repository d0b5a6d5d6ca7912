// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCurve` or one of its subtypes.
    AnyIfcCurve "IfcCurve":
    IfcBezierCurve IfcRationalBezierCurve IfcCompositeCurve Ifc2DCompositeCurve IfcPolyline IfcTrimmedCurve IfcCircle
    IfcEllipse IfcLine IfcOffsetCurve2D IfcOffsetCurve3D
}

group! {
    /// An `IfcBoundedCurve` or one of its subtypes.
    AnyIfcBoundedCurve "IfcBoundedCurve":
    IfcBezierCurve IfcRationalBezierCurve IfcCompositeCurve Ifc2DCompositeCurve IfcPolyline IfcTrimmedCurve
}

group! {
    /// An `IfcBSplineCurve` or one of its subtypes.
    AnyIfcBSplineCurve "IfcBSplineCurve":
    IfcBezierCurve IfcRationalBezierCurve
}

group! {
    /// An `IfcBezierCurve` or one of its subtypes.
    AnyIfcBezierCurve "IfcBezierCurve":
    IfcBezierCurve IfcRationalBezierCurve
}

/// The entity `IfcBezierCurve`, a subtype of `IfcBSplineCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBezierCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBSplineCurve.Degree`: `INTEGER`.
    #[serde(rename = "Degree")]
    pub degree: i64,
    /// `IfcBSplineCurve.ControlPointsList`: `list [2:?] of IfcCartesianPoint`.
    #[serde(rename = "ControlPointsList")]
    pub control_points_list: List<Link<IfcCartesianPoint>>,
    /// `IfcBSplineCurve.CurveForm`: `IfcBSplineCurveForm`.
    #[serde(rename = "CurveForm")]
    pub curve_form: IfcBSplineCurveForm,
    /// `IfcBSplineCurve.ClosedCurve`: `LOGICAL`.
    #[serde(rename = "ClosedCurve")]
    pub closed_curve: Logical,
    /// `IfcBSplineCurve.SelfIntersect`: `LOGICAL`.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
}

entity!(IfcBezierCurve: control_points_list);

impl IfcBezierCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        degree: i64,
        control_points_list: impl Into<List<Link<IfcCartesianPoint>>>,
        curve_form: IfcBSplineCurveForm,
        closed_curve: impl Into<Logical>,
        self_intersect: impl Into<Logical>,
    ) -> Self {
        Self {
            id: None,
            degree,
            control_points_list: control_points_list.into(),
            curve_form,
            closed_curve: closed_curve.into(),
            self_intersect: self_intersect.into(),
        }
    }
}

/// The entity `IfcRationalBezierCurve`, a subtype of `IfcBezierCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRationalBezierCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBSplineCurve.Degree`: `INTEGER`.
    #[serde(rename = "Degree")]
    pub degree: i64,
    /// `IfcBSplineCurve.ControlPointsList`: `list [2:?] of IfcCartesianPoint`.
    #[serde(rename = "ControlPointsList")]
    pub control_points_list: List<Link<IfcCartesianPoint>>,
    /// `IfcBSplineCurve.CurveForm`: `IfcBSplineCurveForm`.
    #[serde(rename = "CurveForm")]
    pub curve_form: IfcBSplineCurveForm,
    /// `IfcBSplineCurve.ClosedCurve`: `LOGICAL`.
    #[serde(rename = "ClosedCurve")]
    pub closed_curve: Logical,
    /// `IfcBSplineCurve.SelfIntersect`: `LOGICAL`.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
    /// `IfcRationalBezierCurve.WeightsData`: `list [2:?] of REAL`.
    #[serde(rename = "WeightsData")]
    pub weights_data: List<f64>,
}

entity!(IfcRationalBezierCurve: control_points_list);

impl IfcRationalBezierCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        degree: i64,
        control_points_list: impl Into<List<Link<IfcCartesianPoint>>>,
        curve_form: IfcBSplineCurveForm,
        closed_curve: impl Into<Logical>,
        self_intersect: impl Into<Logical>,
        weights_data: impl Into<List<f64>>,
    ) -> Self {
        Self {
            id: None,
            degree,
            control_points_list: control_points_list.into(),
            curve_form,
            closed_curve: closed_curve.into(),
            self_intersect: self_intersect.into(),
            weights_data: weights_data.into(),
        }
    }
}

group! {
    /// An `IfcCompositeCurve` or one of its subtypes.
    AnyIfcCompositeCurve "IfcCompositeCurve":
    IfcCompositeCurve Ifc2DCompositeCurve
}

/// The entity `IfcCompositeCurve`, a subtype of `IfcBoundedCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: `list [1:?] of IfcCompositeCurveSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<IfcCompositeCurveSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: `LOGICAL`.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
}

entity!(IfcCompositeCurve: segments);

impl IfcCompositeCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<IfcCompositeCurveSegment>>>,
        self_intersect: impl Into<Logical>,
    ) -> Self {
        Self {
            id: None,
            segments: segments.into(),
            self_intersect: self_intersect.into(),
        }
    }
}

/// The entity `Ifc2DCompositeCurve`, a subtype of `IfcCompositeCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ifc2DCompositeCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: `list [1:?] of IfcCompositeCurveSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<IfcCompositeCurveSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: `LOGICAL`.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
}

entity!(Ifc2DCompositeCurve: segments);

impl Ifc2DCompositeCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<IfcCompositeCurveSegment>>>,
        self_intersect: impl Into<Logical>,
    ) -> Self {
        Self {
            id: None,
            segments: segments.into(),
            self_intersect: self_intersect.into(),
        }
    }
}

/// The entity `IfcPolyline`, a subtype of `IfcBoundedCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPolyline {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPolyline.Points`: `list [2:?] of IfcCartesianPoint`.
    #[serde(rename = "Points")]
    pub points: List<Link<IfcCartesianPoint>>,
}

entity!(IfcPolyline: points);

impl IfcPolyline {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        points: impl Into<List<Link<IfcCartesianPoint>>>,
    ) -> Self {
        Self {
            id: None,
            points: points.into(),
        }
    }
}

/// The entity `IfcTrimmedCurve`, a subtype of `IfcBoundedCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTrimmedCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTrimmedCurve.BasisCurve`: `IfcCurve`.
    #[serde(rename = "BasisCurve")]
    pub basis_curve: Link<AnyIfcCurve>,
    /// `IfcTrimmedCurve.Trim1`: `set [1:2] of IfcTrimmingSelect`.
    #[serde(rename = "Trim1")]
    pub trim1: Set<IfcTrimmingSelect>,
    /// `IfcTrimmedCurve.Trim2`: `set [1:2] of IfcTrimmingSelect`.
    #[serde(rename = "Trim2")]
    pub trim2: Set<IfcTrimmingSelect>,
    /// `IfcTrimmedCurve.SenseAgreement`: `BOOLEAN`.
    #[serde(rename = "SenseAgreement")]
    pub sense_agreement: bool,
    /// `IfcTrimmedCurve.MasterRepresentation`: `IfcTrimmingPreference`.
    #[serde(rename = "MasterRepresentation")]
    pub master_representation: IfcTrimmingPreference,
}

entity!(IfcTrimmedCurve: basis_curve trim1 trim2);

impl IfcTrimmedCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_curve: impl Into<Link<AnyIfcCurve>>,
        trim1: impl Into<Set<IfcTrimmingSelect>>,
        trim2: impl Into<Set<IfcTrimmingSelect>>,
        sense_agreement: bool,
        master_representation: IfcTrimmingPreference,
    ) -> Self {
        Self {
            id: None,
            basis_curve: basis_curve.into(),
            trim1: trim1.into(),
            trim2: trim2.into(),
            sense_agreement,
            master_representation,
        }
    }
}

group! {
    /// An `IfcConic` or one of its subtypes.
    AnyIfcConic "IfcConic":
    IfcCircle IfcEllipse
}

/// The entity `IfcCircle`, a subtype of `IfcConic`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCircle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConic.Position`: `IfcAxis2Placement`.
    #[serde(rename = "Position")]
    pub position: IfcAxis2Placement,
    /// `IfcCircle.Radius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
}

entity!(IfcCircle: position);

impl IfcCircle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: IfcAxis2Placement,
        radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position,
            radius,
        }
    }
}

/// The entity `IfcEllipse`, a subtype of `IfcConic`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEllipse {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConic.Position`: `IfcAxis2Placement`.
    #[serde(rename = "Position")]
    pub position: IfcAxis2Placement,
    /// `IfcEllipse.SemiAxis1`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "SemiAxis1")]
    pub semi_axis1: IfcPositiveLengthMeasure,
    /// `IfcEllipse.SemiAxis2`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "SemiAxis2")]
    pub semi_axis2: IfcPositiveLengthMeasure,
}

entity!(IfcEllipse: position);

impl IfcEllipse {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: IfcAxis2Placement,
        semi_axis1: IfcPositiveLengthMeasure,
        semi_axis2: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position,
            semi_axis1,
            semi_axis2,
        }
    }
}

/// The entity `IfcLine`, a subtype of `IfcCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLine {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLine.Pnt`: `IfcCartesianPoint`.
    #[serde(rename = "Pnt")]
    pub pnt: Link<IfcCartesianPoint>,
    /// `IfcLine.Dir`: `IfcVector`.
    #[serde(rename = "Dir")]
    pub dir: Link<IfcVector>,
}

entity!(IfcLine: pnt dir);

impl IfcLine {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        pnt: impl Into<Link<IfcCartesianPoint>>,
        dir: impl Into<Link<IfcVector>>,
    ) -> Self {
        Self {
            id: None,
            pnt: pnt.into(),
            dir: dir.into(),
        }
    }
}

/// The entity `IfcOffsetCurve2D`, a subtype of `IfcCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOffsetCurve2D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOffsetCurve2D.BasisCurve`: `IfcCurve`.
    #[serde(rename = "BasisCurve")]
    pub basis_curve: Link<AnyIfcCurve>,
    /// `IfcOffsetCurve2D.Distance`: `IfcLengthMeasure`.
    #[serde(rename = "Distance")]
    pub distance: IfcLengthMeasure,
    /// `IfcOffsetCurve2D.SelfIntersect`: `LOGICAL`.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
}

entity!(IfcOffsetCurve2D: basis_curve);

impl IfcOffsetCurve2D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_curve: impl Into<Link<AnyIfcCurve>>,
        distance: IfcLengthMeasure,
        self_intersect: impl Into<Logical>,
    ) -> Self {
        Self {
            id: None,
            basis_curve: basis_curve.into(),
            distance,
            self_intersect: self_intersect.into(),
        }
    }
}

/// The entity `IfcOffsetCurve3D`, a subtype of `IfcCurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOffsetCurve3D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOffsetCurve3D.BasisCurve`: `IfcCurve`.
    #[serde(rename = "BasisCurve")]
    pub basis_curve: Link<AnyIfcCurve>,
    /// `IfcOffsetCurve3D.Distance`: `IfcLengthMeasure`.
    #[serde(rename = "Distance")]
    pub distance: IfcLengthMeasure,
    /// `IfcOffsetCurve3D.SelfIntersect`: `LOGICAL`.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
    /// `IfcOffsetCurve3D.RefDirection`: `IfcDirection`.
    #[serde(rename = "RefDirection")]
    pub ref_direction: Link<IfcDirection>,
}

entity!(IfcOffsetCurve3D: basis_curve ref_direction);

impl IfcOffsetCurve3D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_curve: impl Into<Link<AnyIfcCurve>>,
        distance: IfcLengthMeasure,
        self_intersect: impl Into<Logical>,
        ref_direction: impl Into<Link<IfcDirection>>,
    ) -> Self {
        Self {
            id: None,
            basis_curve: basis_curve.into(),
            distance,
            self_intersect: self_intersect.into(),
            ref_direction: ref_direction.into(),
        }
    }
}
