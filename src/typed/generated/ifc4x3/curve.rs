// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCurve.htm).
    AnyIfcCurve "IfcCurve":
    0 IfcBSplineCurveWithKnots 1 IfcRationalBSplineCurveWithKnots 2 IfcCompositeCurve 3 IfcCompositeCurveOnSurface
    4 IfcBoundaryCurve 5 IfcOuterBoundaryCurve 6 IfcGradientCurve 7 IfcSegmentedReferenceCurve 8 IfcIndexedPolyCurve
    9 IfcPolyline 10 IfcTrimmedCurve 11 IfcCircle 12 IfcEllipse 13 IfcLine 14 IfcOffsetCurve2D 15 IfcOffsetCurve3D
    16 IfcOffsetCurveByDistances 17 IfcPcurve 18 IfcPolynomialCurve 19 IfcClothoid 20 IfcCosineSpiral
    21 IfcSecondOrderPolynomialSpiral 22 IfcSeventhOrderPolynomialSpiral 23 IfcSineSpiral
    24 IfcThirdOrderPolynomialSpiral 25 IfcSurfaceCurve 26 IfcIntersectionCurve 27 IfcSeamCurve
}

group! {
    /// An `IfcBoundedCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundedCurve.htm).
    AnyIfcBoundedCurve "IfcBoundedCurve":
    0 IfcBSplineCurveWithKnots 1 IfcRationalBSplineCurveWithKnots 2 IfcCompositeCurve 3 IfcCompositeCurveOnSurface
    4 IfcBoundaryCurve 5 IfcOuterBoundaryCurve 6 IfcGradientCurve 7 IfcSegmentedReferenceCurve 8 IfcIndexedPolyCurve
    9 IfcPolyline 10 IfcTrimmedCurve
}

group! {
    /// An `IfcBSplineCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBSplineCurve.htm).
    AnyIfcBSplineCurve "IfcBSplineCurve":
    0 IfcBSplineCurveWithKnots 1 IfcRationalBSplineCurveWithKnots
}

group! {
    /// An `IfcBSplineCurveWithKnots` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBSplineCurveWithKnots.htm).
    AnyIfcBSplineCurveWithKnots "IfcBSplineCurveWithKnots":
    0 IfcBSplineCurveWithKnots 1 IfcRationalBSplineCurveWithKnots
}

/// The entity `IfcBSplineCurveWithKnots`, a subtype of [`IfcBSplineCurve`](AnyIfcBSplineCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBSplineCurveWithKnots.htm).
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

/// The entity `IfcRationalBSplineCurveWithKnots`, a subtype of [`IfcBSplineCurveWithKnots`](AnyIfcBSplineCurveWithKnots). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRationalBSplineCurveWithKnots.htm).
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
    /// An `IfcCompositeCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCompositeCurve.htm).
    AnyIfcCompositeCurve "IfcCompositeCurve":
    0 IfcCompositeCurve 1 IfcCompositeCurveOnSurface 2 IfcBoundaryCurve 3 IfcOuterBoundaryCurve 4 IfcGradientCurve
    5 IfcSegmentedReferenceCurve
}

/// The entity `IfcCompositeCurve`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCompositeCurve.htm).
///
/// Its rules: `IfcCompositeCurve.CurveContinuous`, `IfcCompositeCurve.SameDim`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<AnyIfcSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
}

entity!(IfcCompositeCurve, |_| None, None; segments);

impl IfcCompositeCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<AnyIfcSegment>>>,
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
    /// An `IfcCompositeCurveOnSurface` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCompositeCurveOnSurface.htm).
    AnyIfcCompositeCurveOnSurface "IfcCompositeCurveOnSurface":
    0 IfcCompositeCurveOnSurface 1 IfcBoundaryCurve 2 IfcOuterBoundaryCurve
}

/// The entity `IfcCompositeCurveOnSurface`, a subtype of [`IfcCompositeCurve`](AnyIfcCompositeCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCompositeCurveOnSurface.htm).
///
/// Its rules: `IfcCompositeCurve.CurveContinuous`, `IfcCompositeCurve.SameDim`, `IfcCompositeCurveOnSurface.SameSurface`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeCurveOnSurface {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<AnyIfcSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
}

entity!(IfcCompositeCurveOnSurface, |_| None, None; segments);

impl IfcCompositeCurveOnSurface {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<AnyIfcSegment>>>,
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
    /// An `IfcBoundaryCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryCurve.htm).
    AnyIfcBoundaryCurve "IfcBoundaryCurve":
    0 IfcBoundaryCurve 1 IfcOuterBoundaryCurve
}

/// The entity `IfcBoundaryCurve`, a subtype of [`IfcCompositeCurveOnSurface`](AnyIfcCompositeCurveOnSurface). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryCurve.htm).
///
/// Its rules: `IfcCompositeCurve.CurveContinuous`, `IfcCompositeCurve.SameDim`, `IfcCompositeCurveOnSurface.SameSurface`, `IfcBoundaryCurve.IsClosed`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<AnyIfcSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
}

entity!(IfcBoundaryCurve, |_| None, None; segments);

impl IfcBoundaryCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<AnyIfcSegment>>>,
        self_intersect: impl Into<IfcLogical>,
    ) -> Self {
        Self {
            id: None,
            segments: segments.into(),
            self_intersect: self_intersect.into(),
        }
    }
}

/// The entity `IfcOuterBoundaryCurve`, a subtype of [`IfcBoundaryCurve`](AnyIfcBoundaryCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcOuterBoundaryCurve.htm).
///
/// Its rules: `IfcCompositeCurve.CurveContinuous`, `IfcCompositeCurve.SameDim`, `IfcCompositeCurveOnSurface.SameSurface`, `IfcBoundaryCurve.IsClosed`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOuterBoundaryCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<AnyIfcSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
}

entity!(IfcOuterBoundaryCurve, |_| None, None; segments);

impl IfcOuterBoundaryCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<AnyIfcSegment>>>,
        self_intersect: impl Into<IfcLogical>,
    ) -> Self {
        Self {
            id: None,
            segments: segments.into(),
            self_intersect: self_intersect.into(),
        }
    }
}

/// The entity `IfcGradientCurve`, a subtype of [`IfcCompositeCurve`](AnyIfcCompositeCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGradientCurve.htm).
///
/// Its rules: `IfcCompositeCurve.CurveContinuous`, `IfcCompositeCurve.SameDim`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGradientCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<AnyIfcSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
    /// `IfcGradientCurve.BaseCurve`: an `IfcBoundedCurve`.
    #[serde(rename = "BaseCurve")]
    pub base_curve: Link<AnyIfcBoundedCurve>,
    /// `IfcGradientCurve.EndPoint`: an `IfcPlacement`.
    #[serde(rename = "EndPoint", skip_serializing_if = "Option::is_none")]
    pub end_point: Option<Link<AnyIfcPlacement>>,
}

entity!(IfcGradientCurve, |_| None, None; segments base_curve end_point);

impl IfcGradientCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<AnyIfcSegment>>>,
        self_intersect: impl Into<IfcLogical>,
        base_curve: impl Into<Link<AnyIfcBoundedCurve>>,
    ) -> Self {
        Self {
            id: None,
            segments: segments.into(),
            self_intersect: self_intersect.into(),
            base_curve: base_curve.into(),
            end_point: None,
        }
    }
}

/// The entity `IfcSegmentedReferenceCurve`, a subtype of [`IfcCompositeCurve`](AnyIfcCompositeCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSegmentedReferenceCurve.htm).
///
/// Its rules: `IfcCompositeCurve.CurveContinuous`, `IfcCompositeCurve.SameDim`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSegmentedReferenceCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcCompositeCurve.Segments`: a list of 1 or more items, each an `IfcSegment`.
    #[serde(rename = "Segments")]
    pub segments: List<Link<AnyIfcSegment>>,
    /// `IfcCompositeCurve.SelfIntersect`: an `IfcLogical`, which is true, false or unknown.
    #[serde(rename = "SelfIntersect")]
    pub self_intersect: IfcLogical,
    /// `IfcSegmentedReferenceCurve.BaseCurve`: an `IfcBoundedCurve`.
    #[serde(rename = "BaseCurve")]
    pub base_curve: Link<AnyIfcBoundedCurve>,
    /// `IfcSegmentedReferenceCurve.EndPoint`: an `IfcPlacement`.
    #[serde(rename = "EndPoint", skip_serializing_if = "Option::is_none")]
    pub end_point: Option<Link<AnyIfcPlacement>>,
}

entity!(IfcSegmentedReferenceCurve, |_| None, None; segments base_curve end_point);

impl IfcSegmentedReferenceCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        segments: impl Into<List<Link<AnyIfcSegment>>>,
        self_intersect: impl Into<IfcLogical>,
        base_curve: impl Into<Link<AnyIfcBoundedCurve>>,
    ) -> Self {
        Self {
            id: None,
            segments: segments.into(),
            self_intersect: self_intersect.into(),
            base_curve: base_curve.into(),
            end_point: None,
        }
    }
}

/// The entity `IfcIndexedPolyCurve`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIndexedPolyCurve.htm).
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

/// The entity `IfcPolyline`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPolyline.htm).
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

/// The entity `IfcTrimmedCurve`, a subtype of [`IfcBoundedCurve`](AnyIfcBoundedCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTrimmedCurve.htm).
///
/// Its rules: `IfcTrimmedCurve.NoTrimOfBoundedCurves`, `IfcTrimmedCurve.Trim1ValuesConsistent`, `IfcTrimmedCurve.Trim2ValuesConsistent`.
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
    /// An `IfcConic` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConic.htm).
    AnyIfcConic "IfcConic":
    0 IfcCircle 1 IfcEllipse
}

/// The entity `IfcCircle`, a subtype of [`IfcConic`](AnyIfcConic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCircle.htm).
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

/// The entity `IfcEllipse`, a subtype of [`IfcConic`](AnyIfcConic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcEllipse.htm).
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

/// The entity `IfcLine`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLine.htm).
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

group! {
    /// An `IfcOffsetCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcOffsetCurve.htm).
    AnyIfcOffsetCurve "IfcOffsetCurve":
    0 IfcOffsetCurve2D 1 IfcOffsetCurve3D 2 IfcOffsetCurveByDistances
}

/// The entity `IfcOffsetCurve2D`, a subtype of [`IfcOffsetCurve`](AnyIfcOffsetCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcOffsetCurve2D.htm).
///
/// Its rules: `IfcOffsetCurve2D.DimIs2D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOffsetCurve2D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOffsetCurve.BasisCurve`: an `IfcCurve`.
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

/// The entity `IfcOffsetCurve3D`, a subtype of [`IfcOffsetCurve`](AnyIfcOffsetCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcOffsetCurve3D.htm).
///
/// Its rules: `IfcOffsetCurve3D.DimIs2D`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOffsetCurve3D {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOffsetCurve.BasisCurve`: an `IfcCurve`.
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

/// The entity `IfcOffsetCurveByDistances`, a subtype of [`IfcOffsetCurve`](AnyIfcOffsetCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcOffsetCurveByDistances.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOffsetCurveByDistances {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcOffsetCurve.BasisCurve`: an `IfcCurve`.
    #[serde(rename = "BasisCurve")]
    pub basis_curve: Link<AnyIfcCurve>,
    /// `IfcOffsetCurveByDistances.OffsetValues`: a list of 1 or more items, each an `IfcPointByDistanceExpression`.
    #[serde(rename = "OffsetValues")]
    pub offset_values: List<Link<IfcPointByDistanceExpression>>,
    /// `IfcOffsetCurveByDistances.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
}

entity!(IfcOffsetCurveByDistances, |_| None, None; basis_curve offset_values);

impl IfcOffsetCurveByDistances {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        basis_curve: impl Into<Link<AnyIfcCurve>>,
        offset_values: impl Into<List<Link<IfcPointByDistanceExpression>>>,
    ) -> Self {
        Self {
            id: None,
            basis_curve: basis_curve.into(),
            offset_values: offset_values.into(),
            tag: None,
        }
    }
}

/// The entity `IfcPcurve`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPcurve.htm).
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

/// The entity `IfcPolynomialCurve`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPolynomialCurve.htm).
///
/// Its rules: `IfcPolynomialCurve.CorrectPositionDim`, `IfcPolynomialCurve.ValidCoefficients`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPolynomialCurve {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcPolynomialCurve.Position`: an `IfcPlacement`.
    #[serde(rename = "Position")]
    pub position: Link<AnyIfcPlacement>,
    /// `IfcPolynomialCurve.CoefficientsX`: a list of 2 or more items, each an `IfcReal`, which is an `f64`.
    #[serde(rename = "CoefficientsX", skip_serializing_if = "Option::is_none")]
    pub coefficients_x: Option<List<IfcReal>>,
    /// `IfcPolynomialCurve.CoefficientsY`: a list of 2 or more items, each an `IfcReal`, which is an `f64`.
    #[serde(rename = "CoefficientsY", skip_serializing_if = "Option::is_none")]
    pub coefficients_y: Option<List<IfcReal>>,
    /// `IfcPolynomialCurve.CoefficientsZ`: a list of 2 or more items, each an `IfcReal`, which is an `f64`.
    #[serde(rename = "CoefficientsZ", skip_serializing_if = "Option::is_none")]
    pub coefficients_z: Option<List<IfcReal>>,
}

entity!(IfcPolynomialCurve, |_| None, None; position);

impl IfcPolynomialCurve {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: impl Into<Link<AnyIfcPlacement>>,
    ) -> Self {
        Self {
            id: None,
            position: position.into(),
            coefficients_x: None,
            coefficients_y: None,
            coefficients_z: None,
        }
    }
}

group! {
    /// An `IfcSpiral` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSpiral.htm).
    AnyIfcSpiral "IfcSpiral":
    0 IfcClothoid 1 IfcCosineSpiral 2 IfcSecondOrderPolynomialSpiral 3 IfcSeventhOrderPolynomialSpiral 4 IfcSineSpiral
    5 IfcThirdOrderPolynomialSpiral
}

/// The entity `IfcClothoid`, a subtype of [`IfcSpiral`](AnyIfcSpiral). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcClothoid.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcClothoid {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSpiral.Position`: an `IfcAxis2Placement`.
    #[serde(rename = "Position")]
    pub position: IfcAxis2Placement,
    /// `IfcClothoid.ClothoidConstant`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ClothoidConstant")]
    pub clothoid_constant: IfcLengthMeasure,
}

entity!(IfcClothoid, |_| None, None; position);

impl IfcClothoid {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: IfcAxis2Placement,
        clothoid_constant: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position,
            clothoid_constant,
        }
    }
}

/// The entity `IfcCosineSpiral`, a subtype of [`IfcSpiral`](AnyIfcSpiral). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCosineSpiral.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCosineSpiral {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSpiral.Position`: an `IfcAxis2Placement`.
    #[serde(rename = "Position")]
    pub position: IfcAxis2Placement,
    /// `IfcCosineSpiral.CosineTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "CosineTerm")]
    pub cosine_term: IfcLengthMeasure,
    /// `IfcCosineSpiral.ConstantTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ConstantTerm", skip_serializing_if = "Option::is_none")]
    pub constant_term: Option<IfcLengthMeasure>,
}

entity!(IfcCosineSpiral, |_| None, None; position);

impl IfcCosineSpiral {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: IfcAxis2Placement,
        cosine_term: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position,
            cosine_term,
            constant_term: None,
        }
    }
}

/// The entity `IfcSecondOrderPolynomialSpiral`, a subtype of [`IfcSpiral`](AnyIfcSpiral). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSecondOrderPolynomialSpiral.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSecondOrderPolynomialSpiral {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSpiral.Position`: an `IfcAxis2Placement`.
    #[serde(rename = "Position")]
    pub position: IfcAxis2Placement,
    /// `IfcSecondOrderPolynomialSpiral.QuadraticTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "QuadraticTerm")]
    pub quadratic_term: IfcLengthMeasure,
    /// `IfcSecondOrderPolynomialSpiral.LinearTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LinearTerm", skip_serializing_if = "Option::is_none")]
    pub linear_term: Option<IfcLengthMeasure>,
    /// `IfcSecondOrderPolynomialSpiral.ConstantTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ConstantTerm", skip_serializing_if = "Option::is_none")]
    pub constant_term: Option<IfcLengthMeasure>,
}

entity!(IfcSecondOrderPolynomialSpiral, |_| None, None; position);

impl IfcSecondOrderPolynomialSpiral {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: IfcAxis2Placement,
        quadratic_term: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position,
            quadratic_term,
            linear_term: None,
            constant_term: None,
        }
    }
}

/// The entity `IfcSeventhOrderPolynomialSpiral`, a subtype of [`IfcSpiral`](AnyIfcSpiral). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSeventhOrderPolynomialSpiral.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSeventhOrderPolynomialSpiral {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSpiral.Position`: an `IfcAxis2Placement`.
    #[serde(rename = "Position")]
    pub position: IfcAxis2Placement,
    /// `IfcSeventhOrderPolynomialSpiral.SepticTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SepticTerm")]
    pub septic_term: IfcLengthMeasure,
    /// `IfcSeventhOrderPolynomialSpiral.SexticTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SexticTerm", skip_serializing_if = "Option::is_none")]
    pub sextic_term: Option<IfcLengthMeasure>,
    /// `IfcSeventhOrderPolynomialSpiral.QuinticTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "QuinticTerm", skip_serializing_if = "Option::is_none")]
    pub quintic_term: Option<IfcLengthMeasure>,
    /// `IfcSeventhOrderPolynomialSpiral.QuarticTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "QuarticTerm", skip_serializing_if = "Option::is_none")]
    pub quartic_term: Option<IfcLengthMeasure>,
    /// `IfcSeventhOrderPolynomialSpiral.CubicTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "CubicTerm", skip_serializing_if = "Option::is_none")]
    pub cubic_term: Option<IfcLengthMeasure>,
    /// `IfcSeventhOrderPolynomialSpiral.QuadraticTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "QuadraticTerm", skip_serializing_if = "Option::is_none")]
    pub quadratic_term: Option<IfcLengthMeasure>,
    /// `IfcSeventhOrderPolynomialSpiral.LinearTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LinearTerm", skip_serializing_if = "Option::is_none")]
    pub linear_term: Option<IfcLengthMeasure>,
    /// `IfcSeventhOrderPolynomialSpiral.ConstantTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ConstantTerm", skip_serializing_if = "Option::is_none")]
    pub constant_term: Option<IfcLengthMeasure>,
}

entity!(IfcSeventhOrderPolynomialSpiral, |_| None, None; position);

impl IfcSeventhOrderPolynomialSpiral {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: IfcAxis2Placement,
        septic_term: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position,
            septic_term,
            sextic_term: None,
            quintic_term: None,
            quartic_term: None,
            cubic_term: None,
            quadratic_term: None,
            linear_term: None,
            constant_term: None,
        }
    }
}

/// The entity `IfcSineSpiral`, a subtype of [`IfcSpiral`](AnyIfcSpiral). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSineSpiral.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSineSpiral {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSpiral.Position`: an `IfcAxis2Placement`.
    #[serde(rename = "Position")]
    pub position: IfcAxis2Placement,
    /// `IfcSineSpiral.SineTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "SineTerm")]
    pub sine_term: IfcLengthMeasure,
    /// `IfcSineSpiral.LinearTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LinearTerm", skip_serializing_if = "Option::is_none")]
    pub linear_term: Option<IfcLengthMeasure>,
    /// `IfcSineSpiral.ConstantTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ConstantTerm", skip_serializing_if = "Option::is_none")]
    pub constant_term: Option<IfcLengthMeasure>,
}

entity!(IfcSineSpiral, |_| None, None; position);

impl IfcSineSpiral {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: IfcAxis2Placement,
        sine_term: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position,
            sine_term,
            linear_term: None,
            constant_term: None,
        }
    }
}

/// The entity `IfcThirdOrderPolynomialSpiral`, a subtype of [`IfcSpiral`](AnyIfcSpiral). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcThirdOrderPolynomialSpiral.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcThirdOrderPolynomialSpiral {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSpiral.Position`: an `IfcAxis2Placement`.
    #[serde(rename = "Position")]
    pub position: IfcAxis2Placement,
    /// `IfcThirdOrderPolynomialSpiral.CubicTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "CubicTerm")]
    pub cubic_term: IfcLengthMeasure,
    /// `IfcThirdOrderPolynomialSpiral.QuadraticTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "QuadraticTerm", skip_serializing_if = "Option::is_none")]
    pub quadratic_term: Option<IfcLengthMeasure>,
    /// `IfcThirdOrderPolynomialSpiral.LinearTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LinearTerm", skip_serializing_if = "Option::is_none")]
    pub linear_term: Option<IfcLengthMeasure>,
    /// `IfcThirdOrderPolynomialSpiral.ConstantTerm`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ConstantTerm", skip_serializing_if = "Option::is_none")]
    pub constant_term: Option<IfcLengthMeasure>,
}

entity!(IfcThirdOrderPolynomialSpiral, |_| None, None; position);

impl IfcThirdOrderPolynomialSpiral {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        position: IfcAxis2Placement,
        cubic_term: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            position,
            cubic_term,
            quadratic_term: None,
            linear_term: None,
            constant_term: None,
        }
    }
}

group! {
    /// An `IfcSurfaceCurve` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceCurve.htm).
    AnyIfcSurfaceCurve "IfcSurfaceCurve":
    0 IfcSurfaceCurve 1 IfcIntersectionCurve 2 IfcSeamCurve
}

/// The entity `IfcSurfaceCurve`, a subtype of [`IfcCurve`](AnyIfcCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSurfaceCurve.htm).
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

/// The entity `IfcIntersectionCurve`, a subtype of [`IfcSurfaceCurve`](AnyIfcSurfaceCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIntersectionCurve.htm).
///
/// Its rules: `IfcSurfaceCurve.CurveIs3D`, `IfcSurfaceCurve.CurveIsNotPcurve`, `IfcIntersectionCurve.DistinctSurfaces`, `IfcIntersectionCurve.TwoPCurves`.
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

/// The entity `IfcSeamCurve`, a subtype of [`IfcSurfaceCurve`](AnyIfcSurfaceCurve). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSeamCurve.htm).
///
/// Its rules: `IfcSurfaceCurve.CurveIs3D`, `IfcSurfaceCurve.CurveIsNotPcurve`, `IfcSeamCurve.SameSurface`, `IfcSeamCurve.TwoPCurves`.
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
