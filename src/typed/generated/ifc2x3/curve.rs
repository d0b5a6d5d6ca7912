// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcCurve "IfcCurve":
    0 IfcBezierCurve 1 IfcRationalBezierCurve 2 IfcCompositeCurve 3 Ifc2DCompositeCurve 4 IfcPolyline
    5 IfcTrimmedCurve 6 IfcCircle 7 IfcEllipse 8 IfcLine 9 IfcOffsetCurve2D 10 IfcOffsetCurve3D
}

group! {
    /// An `IfcBoundedCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcBoundedCurve "IfcBoundedCurve":
    0 IfcBezierCurve 1 IfcRationalBezierCurve 2 IfcCompositeCurve 3 Ifc2DCompositeCurve 4 IfcPolyline
    5 IfcTrimmedCurve
}

group! {
    /// An `IfcBSplineCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcBSplineCurve "IfcBSplineCurve":
    0 IfcBezierCurve 1 IfcRationalBezierCurve
}

group! {
    /// An `IfcBezierCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcBezierCurve "IfcBezierCurve":
    0 IfcBezierCurve 1 IfcRationalBezierCurve
}

/// The entity `IfcBezierCurve`, a subtype of [`IfcBSplineCurve`](AnyIfcBSplineCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcBSplineCurve.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBezierCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBSplineCurve.Degree`: an `i64`.
    #[serde(rename = "Degree")]
    pub degree: i64,
    /// `IfcBSplineCurve.ControlPointsList`: a list of 2 or more items, each an `IfcCartesianPoint`.
    #[serde(rename = "ControlPointsList")]
    pub control_points_list: List<Link<IfcCartesianPoint>>,
    /// `IfcBSplineCurve.CurveForm`: an `IfcBSplineCurveForm`.
    #[serde(rename = "CurveForm")]
    pub curve_form: IfcBSplineCurveForm,
    /// `IfcBSplineCurve.ClosedCurve`: true, false or unknown.
    #[serde(rename = "ClosedCurve")]
    pub closed_curve: Logical,
    /// `IfcBSplineCurve.SelfIntersect`: true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
}

entity!(IfcBezierCurve, |_| None, None; control_points_list);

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

/// The entity `IfcRationalBezierCurve`, a subtype of [`IfcBezierCurve`](AnyIfcBezierCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcBSplineCurve.WR41`, `IfcRationalBezierCurve.WR1`, `IfcRationalBezierCurve.WR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRationalBezierCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBSplineCurve.Degree`: an `i64`.
    #[serde(rename = "Degree")]
    pub degree: i64,
    /// `IfcBSplineCurve.ControlPointsList`: a list of 2 or more items, each an `IfcCartesianPoint`.
    #[serde(rename = "ControlPointsList")]
    pub control_points_list: List<Link<IfcCartesianPoint>>,
    /// `IfcBSplineCurve.CurveForm`: an `IfcBSplineCurveForm`.
    #[serde(rename = "CurveForm")]
    pub curve_form: IfcBSplineCurveForm,
    /// `IfcBSplineCurve.ClosedCurve`: true, false or unknown.
    #[serde(rename = "ClosedCurve")]
    pub closed_curve: Logical,
    /// `IfcBSplineCurve.SelfIntersect`: true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
    /// `IfcRationalBezierCurve.WeightsData`: a list of 2 or more items, each an `f64`.
    #[serde(rename = "WeightsData")]
    pub weights_data: List<f64>,
}

entity!(IfcRationalBezierCurve, |_| None, None; control_points_list);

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
    /// An `IfcCompositeCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcCompositeCurve "IfcCompositeCurve":
    0 IfcCompositeCurve 1 Ifc2DCompositeCurve
}

/// The entity `IfcCompositeCurve`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcCompositeCurve.WR41`, `IfcCompositeCurve.WR42`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcCompositeCurveSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<IfcCompositeCurveSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
}

entity!(IfcCompositeCurve, |_| None, None; segments);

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

/// The entity `Ifc2DCompositeCurve`, a subtype of [`IfcCompositeCurve`](AnyIfcCompositeCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcCompositeCurve.WR41`, `IfcCompositeCurve.WR42`, `Ifc2DCompositeCurve.WR1`, `Ifc2DCompositeCurve.WR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ifc2DCompositeCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcCompositeCurveSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<IfcCompositeCurveSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
}

entity!(Ifc2DCompositeCurve, |_| None, None; segments);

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

/// The entity `IfcPolyline`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcPolyline.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPolyline {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPolyline.Points`: a list of 2 or more items, each an `IfcCartesianPoint`.
    #[serde(rename = "Points")]
    pub points: List<Link<IfcCartesianPoint>>,
}

entity!(IfcPolyline, |_| None, None; points);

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

/// The entity `IfcTrimmedCurve`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcTrimmedCurve.WR41`, `IfcTrimmedCurve.WR42`, `IfcTrimmedCurve.WR43`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTrimmedCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTrimmedCurve.BasisCurve`: an `IfcCurve`.
    #[serde(rename = "BasisCurve")]
    pub basis_curve: Link<AnyIfcCurve>,
    /// `IfcTrimmedCurve.Trim1`: a set of 1 to 2 items, each an `IfcTrimmingSelect`.
    #[serde(rename = "Trim1")]
    pub trim1: Set<IfcTrimmingSelect>,
    /// `IfcTrimmedCurve.Trim2`: a set of 1 to 2 items, each an `IfcTrimmingSelect`.
    #[serde(rename = "Trim2")]
    pub trim2: Set<IfcTrimmingSelect>,
    /// `IfcTrimmedCurve.SenseAgreement`: a `bool`.
    #[serde(rename = "SenseAgreement")]
    pub sense_agreement: bool,
    /// `IfcTrimmedCurve.MasterRepresentation`: an `IfcTrimmingPreference`.
    #[serde(rename = "MasterRepresentation")]
    pub master_representation: IfcTrimmingPreference,
}

entity!(IfcTrimmedCurve, |_| None, None; basis_curve trim1 trim2);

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
    /// An `IfcConic` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcConic "IfcConic":
    0 IfcCircle 1 IfcEllipse
}

/// The entity `IfcCircle`, a subtype of [`IfcConic`](AnyIfcConic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCircle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConic.Position`: an `IfcAxis2Placement`.
    #[serde(rename = "Position")]
    pub position: IfcAxis2Placement,
    /// `IfcCircle.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
}

entity!(IfcCircle, |_| None, None; position);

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

/// The entity `IfcEllipse`, a subtype of [`IfcConic`](AnyIfcConic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEllipse {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConic.Position`: an `IfcAxis2Placement`.
    #[serde(rename = "Position")]
    pub position: IfcAxis2Placement,
    /// `IfcEllipse.SemiAxis1`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "SemiAxis1")]
    pub semi_axis1: IfcPositiveLengthMeasure,
    /// `IfcEllipse.SemiAxis2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "SemiAxis2")]
    pub semi_axis2: IfcPositiveLengthMeasure,
}

entity!(IfcEllipse, |_| None, None; position);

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

/// The entity `IfcLine`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcLine.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLine {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcLine.Pnt`: an `IfcCartesianPoint`.
    #[serde(rename = "Pnt")]
    pub pnt: Link<IfcCartesianPoint>,
    /// `IfcLine.Dir`: an `IfcVector`.
    #[serde(rename = "Dir")]
    pub dir: Link<IfcVector>,
}

entity!(IfcLine, |_| None, None; pnt dir);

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

/// The entity `IfcOffsetCurve2D`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcOffsetCurve2D.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOffsetCurve2D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOffsetCurve2D.BasisCurve`: an `IfcCurve`.
    #[serde(rename = "BasisCurve")]
    pub basis_curve: Link<AnyIfcCurve>,
    /// `IfcOffsetCurve2D.Distance`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Distance")]
    pub distance: IfcLengthMeasure,
    /// `IfcOffsetCurve2D.SelfIntersect`: true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
}

entity!(IfcOffsetCurve2D, |_| None, None; basis_curve);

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

/// The entity `IfcOffsetCurve3D`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcOffsetCurve3D.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOffsetCurve3D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOffsetCurve3D.BasisCurve`: an `IfcCurve`.
    #[serde(rename = "BasisCurve")]
    pub basis_curve: Link<AnyIfcCurve>,
    /// `IfcOffsetCurve3D.Distance`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "Distance")]
    pub distance: IfcLengthMeasure,
    /// `IfcOffsetCurve3D.SelfIntersect`: true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: Logical,
    /// `IfcOffsetCurve3D.RefDirection`: an `IfcDirection`.
    #[serde(rename = "RefDirection")]
    pub ref_direction: Link<IfcDirection>,
}

entity!(IfcOffsetCurve3D, |_| None, None; basis_curve ref_direction);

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
