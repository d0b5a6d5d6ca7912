// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccurve.htm).
    AnyIfcCurve "IfcCurve":
    0 IfcBSplineCurveWithKnots 1 IfcRationalBSplineCurveWithKnots 2 IfcCompositeCurve 3 IfcCompositeCurveOnSurface
    4 IfcBoundaryCurve 5 IfcOuterBoundaryCurve 6 IfcIndexedPolyCurve 7 IfcPolyline 8 IfcTrimmedCurve 9 IfcCircle
    10 IfcEllipse 11 IfcLine 12 IfcOffsetCurve2D 13 IfcOffsetCurve3D 14 IfcPcurve 15 IfcSurfaceCurve
    16 IfcIntersectionCurve 17 IfcSeamCurve
}

group! {
    /// An `IfcBoundedCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcboundedcurve.htm).
    AnyIfcBoundedCurve "IfcBoundedCurve":
    0 IfcBSplineCurveWithKnots 1 IfcRationalBSplineCurveWithKnots 2 IfcCompositeCurve 3 IfcCompositeCurveOnSurface
    4 IfcBoundaryCurve 5 IfcOuterBoundaryCurve 6 IfcIndexedPolyCurve 7 IfcPolyline 8 IfcTrimmedCurve
}

group! {
    /// An `IfcBSplineCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbsplinecurve.htm).
    AnyIfcBSplineCurve "IfcBSplineCurve":
    0 IfcBSplineCurveWithKnots 1 IfcRationalBSplineCurveWithKnots
}

group! {
    /// An `IfcBSplineCurveWithKnots` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbsplinecurvewithknots.htm).
    AnyIfcBSplineCurveWithKnots "IfcBSplineCurveWithKnots":
    0 IfcBSplineCurveWithKnots 1 IfcRationalBSplineCurveWithKnots
}

/// The entity `IfcBSplineCurveWithKnots`, a subtype of [`IfcBSplineCurve`](AnyIfcBSplineCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbsplinecurvewithknots.htm).
///
/// Its rules: `IfcBSplineCurve.SameDim`, `IfcBSplineCurveWithKnots.ConsistentBSpline`, `IfcBSplineCurveWithKnots.CorrespondingKnotLists`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBSplineCurveWithKnots {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBSplineCurve.Degree`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Degree")]
    pub degree: IfcInteger,
    /// `IfcBSplineCurve.ControlPointsList`: a list of 2 or more items, each an `IfcCartesianPoint`.
    #[serde(rename = "ControlPointsList")]
    pub control_points_list: List<Link<IfcCartesianPoint>>,
    /// `IfcBSplineCurve.CurveForm`: an `IfcBSplineCurveForm`.
    #[serde(rename = "CurveForm")]
    pub curve_form: IfcBSplineCurveForm,
    /// `IfcBSplineCurve.ClosedCurve`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "ClosedCurve")]
    pub closed_curve: IfcLogical,
    /// `IfcBSplineCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
    /// `IfcBSplineCurveWithKnots.KnotMultiplicities`: a list of 2 or more items, each an `IfcInteger`, which is an `i64`.
    #[serde(rename = "KnotMultiplicities")]
    pub knot_multiplicities: List<IfcInteger>,
    /// `IfcBSplineCurveWithKnots.Knots`: a list of 2 or more items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "Knots")]
    pub knots: List<IfcParameterValue>,
    /// `IfcBSplineCurveWithKnots.KnotSpec`: an `IfcKnotType`.
    #[serde(rename = "KnotSpec")]
    pub knot_spec: IfcKnotType,
}

entity!(IfcBSplineCurveWithKnots, |_| None, None; control_points_list);

impl IfcBSplineCurveWithKnots {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        degree: IfcInteger,
        control_points_list: impl Into<List<Link<IfcCartesianPoint>>>,
        curve_form: IfcBSplineCurveForm,
        closed_curve: impl Into<IfcLogical>,
        self_intersect: impl Into<IfcLogical>,
        knot_multiplicities: impl Into<List<IfcInteger>>,
        knots: impl Into<List<IfcParameterValue>>,
        knot_spec: IfcKnotType,
    ) -> Self {
        Self {
            id: None,
            degree,
            control_points_list: control_points_list.into(),
            curve_form,
            closed_curve: closed_curve.into(),
            self_intersect: self_intersect.into(),
            knot_multiplicities: knot_multiplicities.into(),
            knots: knots.into(),
            knot_spec,
        }
    }
}

/// The entity `IfcRationalBSplineCurveWithKnots`, a subtype of [`IfcBSplineCurveWithKnots`](AnyIfcBSplineCurveWithKnots). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcrationalbsplinecurvewithknots.htm).
///
/// Its rules: `IfcBSplineCurve.SameDim`, `IfcBSplineCurveWithKnots.ConsistentBSpline`, `IfcBSplineCurveWithKnots.CorrespondingKnotLists`, `IfcRationalBSplineCurveWithKnots.SameNumOfWeightsAndPoints`, `IfcRationalBSplineCurveWithKnots.WeightsGreaterZero`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRationalBSplineCurveWithKnots {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBSplineCurve.Degree`: an `IfcInteger`, which is an `i64`.
    #[serde(rename = "Degree")]
    pub degree: IfcInteger,
    /// `IfcBSplineCurve.ControlPointsList`: a list of 2 or more items, each an `IfcCartesianPoint`.
    #[serde(rename = "ControlPointsList")]
    pub control_points_list: List<Link<IfcCartesianPoint>>,
    /// `IfcBSplineCurve.CurveForm`: an `IfcBSplineCurveForm`.
    #[serde(rename = "CurveForm")]
    pub curve_form: IfcBSplineCurveForm,
    /// `IfcBSplineCurve.ClosedCurve`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "ClosedCurve")]
    pub closed_curve: IfcLogical,
    /// `IfcBSplineCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
    /// `IfcBSplineCurveWithKnots.KnotMultiplicities`: a list of 2 or more items, each an `IfcInteger`, which is an `i64`.
    #[serde(rename = "KnotMultiplicities")]
    pub knot_multiplicities: List<IfcInteger>,
    /// `IfcBSplineCurveWithKnots.Knots`: a list of 2 or more items, each an `IfcParameterValue`, which is an `f64`.
    #[serde(rename = "Knots")]
    pub knots: List<IfcParameterValue>,
    /// `IfcBSplineCurveWithKnots.KnotSpec`: an `IfcKnotType`.
    #[serde(rename = "KnotSpec")]
    pub knot_spec: IfcKnotType,
    /// `IfcRationalBSplineCurveWithKnots.WeightsData`: a list of 2 or more items, each an `IfcReal`, which is an `f64`.
    #[serde(rename = "WeightsData")]
    pub weights_data: List<IfcReal>,
}

entity!(IfcRationalBSplineCurveWithKnots, |_| None, None; control_points_list);

impl IfcRationalBSplineCurveWithKnots {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        degree: IfcInteger,
        control_points_list: impl Into<List<Link<IfcCartesianPoint>>>,
        curve_form: IfcBSplineCurveForm,
        closed_curve: impl Into<IfcLogical>,
        self_intersect: impl Into<IfcLogical>,
        knot_multiplicities: impl Into<List<IfcInteger>>,
        knots: impl Into<List<IfcParameterValue>>,
        knot_spec: IfcKnotType,
        weights_data: impl Into<List<IfcReal>>,
    ) -> Self {
        Self {
            id: None,
            degree,
            control_points_list: control_points_list.into(),
            curve_form,
            closed_curve: closed_curve.into(),
            self_intersect: self_intersect.into(),
            knot_multiplicities: knot_multiplicities.into(),
            knots: knots.into(),
            knot_spec,
            weights_data: weights_data.into(),
        }
    }
}

group! {
    /// An `IfcCompositeCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccompositecurve.htm).
    AnyIfcCompositeCurve "IfcCompositeCurve":
    0 IfcCompositeCurve 1 IfcCompositeCurveOnSurface 2 IfcBoundaryCurve 3 IfcOuterBoundaryCurve
}

/// The entity `IfcCompositeCurve`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccompositecurve.htm).
///
/// Its rules: `IfcCompositeCurve.CurveContinuous`, `IfcCompositeCurve.SameDim`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcCompositeCurveSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<AnyIfcCompositeCurveSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
}

entity!(IfcCompositeCurve, |_| None, None; segments);

impl IfcCompositeCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<AnyIfcCompositeCurveSegment>>>,
        self_intersect: impl Into<IfcLogical>,
    ) -> Self {
        Self {
            id: None,
            segments: segments.into(),
            self_intersect: self_intersect.into(),
        }
    }
}

group! {
    /// An `IfcCompositeCurveOnSurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccompositecurveonsurface.htm).
    AnyIfcCompositeCurveOnSurface "IfcCompositeCurveOnSurface":
    0 IfcCompositeCurveOnSurface 1 IfcBoundaryCurve 2 IfcOuterBoundaryCurve
}

/// The entity `IfcCompositeCurveOnSurface`, a subtype of [`IfcCompositeCurve`](AnyIfcCompositeCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccompositecurveonsurface.htm).
///
/// Its rules: `IfcCompositeCurve.CurveContinuous`, `IfcCompositeCurve.SameDim`, `IfcCompositeCurveOnSurface.SameSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeCurveOnSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcCompositeCurveSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<AnyIfcCompositeCurveSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
}

entity!(IfcCompositeCurveOnSurface, |_| None, None; segments);

impl IfcCompositeCurveOnSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<AnyIfcCompositeCurveSegment>>>,
        self_intersect: impl Into<IfcLogical>,
    ) -> Self {
        Self {
            id: None,
            segments: segments.into(),
            self_intersect: self_intersect.into(),
        }
    }
}

group! {
    /// An `IfcBoundaryCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcboundarycurve.htm).
    AnyIfcBoundaryCurve "IfcBoundaryCurve":
    0 IfcBoundaryCurve 1 IfcOuterBoundaryCurve
}

/// The entity `IfcBoundaryCurve`, a subtype of [`IfcCompositeCurveOnSurface`](AnyIfcCompositeCurveOnSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcboundarycurve.htm).
///
/// Its rules: `IfcCompositeCurve.CurveContinuous`, `IfcCompositeCurve.SameDim`, `IfcCompositeCurveOnSurface.SameSurface`, `IfcBoundaryCurve.IsClosed`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcCompositeCurveSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<AnyIfcCompositeCurveSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
}

entity!(IfcBoundaryCurve, |_| None, None; segments);

impl IfcBoundaryCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<AnyIfcCompositeCurveSegment>>>,
        self_intersect: impl Into<IfcLogical>,
    ) -> Self {
        Self {
            id: None,
            segments: segments.into(),
            self_intersect: self_intersect.into(),
        }
    }
}

/// The entity `IfcOuterBoundaryCurve`, a subtype of [`IfcBoundaryCurve`](AnyIfcBoundaryCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcouterboundarycurve.htm).
///
/// Its rules: `IfcCompositeCurve.CurveContinuous`, `IfcCompositeCurve.SameDim`, `IfcCompositeCurveOnSurface.SameSurface`, `IfcBoundaryCurve.IsClosed`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOuterBoundaryCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcCompositeCurveSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<AnyIfcCompositeCurveSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
}

entity!(IfcOuterBoundaryCurve, |_| None, None; segments);

impl IfcOuterBoundaryCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<AnyIfcCompositeCurveSegment>>>,
        self_intersect: impl Into<IfcLogical>,
    ) -> Self {
        Self {
            id: None,
            segments: segments.into(),
            self_intersect: self_intersect.into(),
        }
    }
}

/// The entity `IfcIndexedPolyCurve`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcindexedpolycurve.htm).
///
/// Its rules: `IfcIndexedPolyCurve.Consecutive`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIndexedPolyCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcIndexedPolyCurve.Points`: an `IfcCartesianPointList`.
    #[serde(rename = "Points")]
    pub points: Link<AnyIfcCartesianPointList>,
    /// `IfcIndexedPolyCurve.Segments`: a list of 1 or more items, each an `IfcSegmentIndexSelect`.
    #[serde(rename = "Segments", skip_serializing_if = "Option::is_none")]
    pub segments: Option<List<IfcSegmentIndexSelect>>,
    /// `IfcIndexedPolyCurve.SelfIntersect`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "SelfIntersect", skip_serializing_if = "Option::is_none")]
    pub self_intersect: Option<IfcBoolean>,
}

entity!(IfcIndexedPolyCurve, |_| None, None; points segments);

impl IfcIndexedPolyCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        points: impl Into<Link<AnyIfcCartesianPointList>>,
    ) -> Self {
        Self {
            id: None,
            points: points.into(),
            segments: None,
            self_intersect: None,
        }
    }
}

/// The entity `IfcPolyline`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpolyline.htm).
///
/// Its rules: `IfcPolyline.SameDim`.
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

/// The entity `IfcTrimmedCurve`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctrimmedcurve.htm).
///
/// Its rules: `IfcTrimmedCurve.Trim1ValuesConsistent`, `IfcTrimmedCurve.Trim2ValuesConsistent`, `IfcTrimmedCurve.NoTrimOfBoundedCurves`.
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
    /// `IfcTrimmedCurve.SenseAgreement`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "SenseAgreement")]
    pub sense_agreement: IfcBoolean,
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
        sense_agreement: IfcBoolean,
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
    /// An `IfcConic` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcconic.htm).
    AnyIfcConic "IfcConic":
    0 IfcCircle 1 IfcEllipse
}

/// The entity `IfcCircle`, a subtype of [`IfcConic`](AnyIfcConic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccircle.htm).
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

/// The entity `IfcEllipse`, a subtype of [`IfcConic`](AnyIfcConic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcellipse.htm).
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

/// The entity `IfcLine`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcline.htm).
///
/// Its rules: `IfcLine.SameDim`.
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

/// The entity `IfcOffsetCurve2D`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcoffsetcurve2d.htm).
///
/// Its rules: `IfcOffsetCurve2D.DimIs2D`.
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
    /// `IfcOffsetCurve2D.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
}

entity!(IfcOffsetCurve2D, |_| None, None; basis_curve);

impl IfcOffsetCurve2D {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_curve: impl Into<Link<AnyIfcCurve>>,
        distance: IfcLengthMeasure,
        self_intersect: impl Into<IfcLogical>,
    ) -> Self {
        Self {
            id: None,
            basis_curve: basis_curve.into(),
            distance,
            self_intersect: self_intersect.into(),
        }
    }
}

/// The entity `IfcOffsetCurve3D`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcoffsetcurve3d.htm).
///
/// Its rules: `IfcOffsetCurve3D.DimIs2D`.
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
    /// `IfcOffsetCurve3D.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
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
        self_intersect: impl Into<IfcLogical>,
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

/// The entity `IfcPcurve`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpcurve.htm).
///
/// Its rules: `IfcPcurve.DimIs2D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPcurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPcurve.BasisSurface`: an `IfcSurface`.
    #[serde(rename = "BasisSurface")]
    pub basis_surface: Link<AnyIfcSurface>,
    /// `IfcPcurve.ReferenceCurve`: an `IfcCurve`.
    #[serde(rename = "ReferenceCurve")]
    pub reference_curve: Link<AnyIfcCurve>,
}

entity!(IfcPcurve, |_| None, None; basis_surface reference_curve);

impl IfcPcurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_surface: impl Into<Link<AnyIfcSurface>>,
        reference_curve: impl Into<Link<AnyIfcCurve>>,
    ) -> Self {
        Self {
            id: None,
            basis_surface: basis_surface.into(),
            reference_curve: reference_curve.into(),
        }
    }
}

group! {
    /// An `IfcSurfaceCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsurfacecurve.htm).
    AnyIfcSurfaceCurve "IfcSurfaceCurve":
    0 IfcSurfaceCurve 1 IfcIntersectionCurve 2 IfcSeamCurve
}

/// The entity `IfcSurfaceCurve`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsurfacecurve.htm).
///
/// Its rules: `IfcSurfaceCurve.CurveIs3D`, `IfcSurfaceCurve.CurveIsNotPcurve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSurfaceCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceCurve.Curve3D`: an `IfcCurve`.
    #[serde(rename = "Curve3D")]
    pub curve3_d: Link<AnyIfcCurve>,
    /// `IfcSurfaceCurve.AssociatedGeometry`: a list of 1 to 2 items, each an `IfcPcurve`.
    #[serde(rename = "AssociatedGeometry")]
    pub associated_geometry: List<Link<IfcPcurve>>,
    /// `IfcSurfaceCurve.MasterRepresentation`: an `IfcPreferredSurfaceCurveRepresentation`.
    #[serde(rename = "MasterRepresentation")]
    pub master_representation: IfcPreferredSurfaceCurveRepresentation,
}

entity!(IfcSurfaceCurve, |_| None, None; curve3_d associated_geometry);

impl IfcSurfaceCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        curve3_d: impl Into<Link<AnyIfcCurve>>,
        associated_geometry: impl Into<List<Link<IfcPcurve>>>,
        master_representation: IfcPreferredSurfaceCurveRepresentation,
    ) -> Self {
        Self {
            id: None,
            curve3_d: curve3_d.into(),
            associated_geometry: associated_geometry.into(),
            master_representation,
        }
    }
}

/// The entity `IfcIntersectionCurve`, a subtype of [`IfcSurfaceCurve`](AnyIfcSurfaceCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcintersectioncurve.htm).
///
/// Its rules: `IfcSurfaceCurve.CurveIs3D`, `IfcSurfaceCurve.CurveIsNotPcurve`, `IfcIntersectionCurve.TwoPCurves`, `IfcIntersectionCurve.DistinctSurfaces`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIntersectionCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceCurve.Curve3D`: an `IfcCurve`.
    #[serde(rename = "Curve3D")]
    pub curve3_d: Link<AnyIfcCurve>,
    /// `IfcSurfaceCurve.AssociatedGeometry`: a list of 1 to 2 items, each an `IfcPcurve`.
    #[serde(rename = "AssociatedGeometry")]
    pub associated_geometry: List<Link<IfcPcurve>>,
    /// `IfcSurfaceCurve.MasterRepresentation`: an `IfcPreferredSurfaceCurveRepresentation`.
    #[serde(rename = "MasterRepresentation")]
    pub master_representation: IfcPreferredSurfaceCurveRepresentation,
}

entity!(IfcIntersectionCurve, |_| None, None; curve3_d associated_geometry);

impl IfcIntersectionCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        curve3_d: impl Into<Link<AnyIfcCurve>>,
        associated_geometry: impl Into<List<Link<IfcPcurve>>>,
        master_representation: IfcPreferredSurfaceCurveRepresentation,
    ) -> Self {
        Self {
            id: None,
            curve3_d: curve3_d.into(),
            associated_geometry: associated_geometry.into(),
            master_representation,
        }
    }
}

/// The entity `IfcSeamCurve`, a subtype of [`IfcSurfaceCurve`](AnyIfcSurfaceCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcseamcurve.htm).
///
/// Its rules: `IfcSurfaceCurve.CurveIs3D`, `IfcSurfaceCurve.CurveIsNotPcurve`, `IfcSeamCurve.TwoPCurves`, `IfcSeamCurve.SameSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSeamCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSurfaceCurve.Curve3D`: an `IfcCurve`.
    #[serde(rename = "Curve3D")]
    pub curve3_d: Link<AnyIfcCurve>,
    /// `IfcSurfaceCurve.AssociatedGeometry`: a list of 1 to 2 items, each an `IfcPcurve`.
    #[serde(rename = "AssociatedGeometry")]
    pub associated_geometry: List<Link<IfcPcurve>>,
    /// `IfcSurfaceCurve.MasterRepresentation`: an `IfcPreferredSurfaceCurveRepresentation`.
    #[serde(rename = "MasterRepresentation")]
    pub master_representation: IfcPreferredSurfaceCurveRepresentation,
}

entity!(IfcSeamCurve, |_| None, None; curve3_d associated_geometry);

impl IfcSeamCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        curve3_d: impl Into<Link<AnyIfcCurve>>,
        associated_geometry: impl Into<List<Link<IfcPcurve>>>,
        master_representation: IfcPreferredSurfaceCurveRepresentation,
    ) -> Self {
        Self {
            id: None,
            curve3_d: curve3_d.into(),
            associated_geometry: associated_geometry.into(),
            master_representation,
        }
    }
}
