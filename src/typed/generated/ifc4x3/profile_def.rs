// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProfileDef.htm).
    AnyIfcProfileDef "IfcProfileDef":
    0 IfcProfileDef 1 IfcArbitraryClosedProfileDef 2 IfcArbitraryProfileDefWithVoids 3 IfcArbitraryOpenProfileDef
    4 IfcCenterLineProfileDef 5 IfcCompositeProfileDef 6 IfcDerivedProfileDef 7 IfcMirroredProfileDef
    8 IfcOpenCrossProfileDef 9 IfcAsymmetricIShapeProfileDef 10 IfcCShapeProfileDef 11 IfcCircleProfileDef
    12 IfcCircleHollowProfileDef 13 IfcEllipseProfileDef 14 IfcIShapeProfileDef 15 IfcLShapeProfileDef
    16 IfcRectangleProfileDef 17 IfcRectangleHollowProfileDef 18 IfcRoundedRectangleProfileDef 19 IfcTShapeProfileDef
    20 IfcTrapeziumProfileDef 21 IfcUShapeProfileDef 22 IfcZShapeProfileDef
}

/// The entity `IfcProfileDef`. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProfileDef.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
}

entity!(IfcProfileDef, |_| None, None;);

impl IfcProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
        }
    }
}

group! {
    /// An `IfcArbitraryClosedProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcArbitraryClosedProfileDef.htm).
    AnyIfcArbitraryClosedProfileDef "IfcArbitraryClosedProfileDef":
    0 IfcArbitraryClosedProfileDef 1 IfcArbitraryProfileDefWithVoids
}

/// The entity `IfcArbitraryClosedProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcArbitraryClosedProfileDef.htm).
///
/// Its rules: `IfcArbitraryClosedProfileDef.WR1`, `IfcArbitraryClosedProfileDef.WR2`, `IfcArbitraryClosedProfileDef.WR3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcArbitraryClosedProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryClosedProfileDef.OuterCurve`: an `IfcCurve`.
    #[serde(rename = "OuterCurve")]
    pub outer_curve: Link<AnyIfcCurve>,
}

entity!(IfcArbitraryClosedProfileDef, |_| None, None; outer_curve);

impl IfcArbitraryClosedProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        outer_curve: impl Into<Link<AnyIfcCurve>>,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            outer_curve: outer_curve.into(),
        }
    }
}

/// The entity `IfcArbitraryProfileDefWithVoids`, a subtype of [`IfcArbitraryClosedProfileDef`](AnyIfcArbitraryClosedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcArbitraryProfileDefWithVoids.htm).
///
/// Its rules: `IfcArbitraryClosedProfileDef.WR1`, `IfcArbitraryClosedProfileDef.WR2`, `IfcArbitraryClosedProfileDef.WR3`, `IfcArbitraryProfileDefWithVoids.WR1`, `IfcArbitraryProfileDefWithVoids.WR2`, `IfcArbitraryProfileDefWithVoids.WR3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcArbitraryProfileDefWithVoids {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryClosedProfileDef.OuterCurve`: an `IfcCurve`.
    #[serde(rename = "OuterCurve")]
    pub outer_curve: Link<AnyIfcCurve>,
    /// `IfcArbitraryProfileDefWithVoids.InnerCurves`: a set of 1 or more items, each an `IfcCurve`.
    #[serde(rename = "InnerCurves")]
    pub inner_curves: Set<Link<AnyIfcCurve>>,
}

entity!(IfcArbitraryProfileDefWithVoids, |_| None, None; outer_curve inner_curves);

impl IfcArbitraryProfileDefWithVoids {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        outer_curve: impl Into<Link<AnyIfcCurve>>,
        inner_curves: impl Into<Set<Link<AnyIfcCurve>>>,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            outer_curve: outer_curve.into(),
            inner_curves: inner_curves.into(),
        }
    }
}

group! {
    /// An `IfcArbitraryOpenProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcArbitraryOpenProfileDef.htm).
    AnyIfcArbitraryOpenProfileDef "IfcArbitraryOpenProfileDef":
    0 IfcArbitraryOpenProfileDef 1 IfcCenterLineProfileDef
}

/// The entity `IfcArbitraryOpenProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcArbitraryOpenProfileDef.htm).
///
/// Its rules: `IfcArbitraryOpenProfileDef.WR11`, `IfcArbitraryOpenProfileDef.WR12`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcArbitraryOpenProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryOpenProfileDef.Curve`: an `IfcBoundedCurve`.
    #[serde(rename = "Curve")]
    pub curve: Link<AnyIfcBoundedCurve>,
}

entity!(IfcArbitraryOpenProfileDef, |_| None, None; curve);

impl IfcArbitraryOpenProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        curve: impl Into<Link<AnyIfcBoundedCurve>>,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            curve: curve.into(),
        }
    }
}

/// The entity `IfcCenterLineProfileDef`, a subtype of [`IfcArbitraryOpenProfileDef`](AnyIfcArbitraryOpenProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCenterLineProfileDef.htm).
///
/// Its rules: `IfcArbitraryOpenProfileDef.WR11`, `IfcArbitraryOpenProfileDef.WR12`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCenterLineProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryOpenProfileDef.Curve`: an `IfcBoundedCurve`.
    #[serde(rename = "Curve")]
    pub curve: Link<AnyIfcBoundedCurve>,
    /// `IfcCenterLineProfileDef.Thickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Thickness")]
    pub thickness: IfcPositiveLengthMeasure,
}

entity!(IfcCenterLineProfileDef, |_| None, None; curve);

impl IfcCenterLineProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        curve: impl Into<Link<AnyIfcBoundedCurve>>,
        thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            curve: curve.into(),
            thickness,
        }
    }
}

/// The entity `IfcCompositeProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCompositeProfileDef.htm).
///
/// Its rules: `IfcCompositeProfileDef.InvariantProfileType`, `IfcCompositeProfileDef.NoRecursion`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcCompositeProfileDef.Profiles`: a set of 2 or more items, each an `IfcProfileDef`.
    #[serde(rename = "Profiles")]
    pub profiles: Set<Link<AnyIfcProfileDef>>,
    /// `IfcCompositeProfileDef.Label`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Label", skip_serializing_if = "Option::is_none")]
    pub label: Option<IfcLabel>,
}

entity!(IfcCompositeProfileDef, |_| None, None; profiles);

impl IfcCompositeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        profiles: impl Into<Set<Link<AnyIfcProfileDef>>>,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            profiles: profiles.into(),
            label: None,
        }
    }
}

group! {
    /// An `IfcDerivedProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDerivedProfileDef.htm).
    AnyIfcDerivedProfileDef "IfcDerivedProfileDef":
    0 IfcDerivedProfileDef 1 IfcMirroredProfileDef
}

/// The entity `IfcDerivedProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDerivedProfileDef.htm).
///
/// Its rules: `IfcDerivedProfileDef.InvariantProfileType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDerivedProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcDerivedProfileDef.ParentProfile`: an `IfcProfileDef`.
    #[serde(rename = "ParentProfile")]
    pub parent_profile: Link<AnyIfcProfileDef>,
    /// `IfcDerivedProfileDef.Operator`: an `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "Operator")]
    pub operator: Link<AnyIfcCartesianTransformationOperator2D>,
    /// `IfcDerivedProfileDef.Label`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Label", skip_serializing_if = "Option::is_none")]
    pub label: Option<IfcLabel>,
}

entity!(IfcDerivedProfileDef, |_| None, None; parent_profile operator);

impl IfcDerivedProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        parent_profile: impl Into<Link<AnyIfcProfileDef>>,
        operator: impl Into<Link<AnyIfcCartesianTransformationOperator2D>>,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            parent_profile: parent_profile.into(),
            operator: operator.into(),
            label: None,
        }
    }
}

/// The entity `IfcMirroredProfileDef`, a subtype of [`IfcDerivedProfileDef`](AnyIfcDerivedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMirroredProfileDef.htm).
///
/// Its rules: `IfcDerivedProfileDef.InvariantProfileType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMirroredProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcDerivedProfileDef.ParentProfile`: an `IfcProfileDef`.
    #[serde(rename = "ParentProfile")]
    pub parent_profile: Link<AnyIfcProfileDef>,
    /// `IfcDerivedProfileDef.Label`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Label", skip_serializing_if = "Option::is_none")]
    pub label: Option<IfcLabel>,
}

entity!(IfcMirroredProfileDef, |_| None, None; parent_profile);

impl IfcMirroredProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        parent_profile: impl Into<Link<AnyIfcProfileDef>>,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            parent_profile: parent_profile.into(),
            label: None,
        }
    }
}

/// The entity `IfcOpenCrossProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcOpenCrossProfileDef.htm).
///
/// Its rules: `IfcOpenCrossProfileDef.CorrectProfileType`, `IfcOpenCrossProfileDef.CorrespondingSlopeWidths`, `IfcOpenCrossProfileDef.CorrespondingTags`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOpenCrossProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcOpenCrossProfileDef.HorizontalWidths`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "HorizontalWidths")]
    pub horizontal_widths: IfcBoolean,
    /// `IfcOpenCrossProfileDef.Widths`: a list of 1 or more items, each an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "Widths")]
    pub widths: List<IfcNonNegativeLengthMeasure>,
    /// `IfcOpenCrossProfileDef.Slopes`: a list of 1 or more items, each an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "Slopes")]
    pub slopes: List<IfcPlaneAngleMeasure>,
    /// `IfcOpenCrossProfileDef.Tags`: a list of 2 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Tags", skip_serializing_if = "Option::is_none")]
    pub tags: Option<List<IfcLabel>>,
    /// `IfcOpenCrossProfileDef.OffsetPoint`: an `IfcCartesianPoint`.
    #[serde(rename = "OffsetPoint", skip_serializing_if = "Option::is_none")]
    pub offset_point: Option<Link<IfcCartesianPoint>>,
}

entity!(IfcOpenCrossProfileDef, |_| None, None; offset_point);

impl IfcOpenCrossProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        horizontal_widths: IfcBoolean,
        widths: impl Into<List<IfcNonNegativeLengthMeasure>>,
        slopes: impl Into<List<IfcPlaneAngleMeasure>>,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            horizontal_widths,
            widths: widths.into(),
            slopes: slopes.into(),
            tags: None,
            offset_point: None,
        }
    }
}

group! {
    /// An `IfcParameterizedProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcParameterizedProfileDef.htm).
    AnyIfcParameterizedProfileDef "IfcParameterizedProfileDef":
    0 IfcAsymmetricIShapeProfileDef 1 IfcCShapeProfileDef 2 IfcCircleProfileDef 3 IfcCircleHollowProfileDef
    4 IfcEllipseProfileDef 5 IfcIShapeProfileDef 6 IfcLShapeProfileDef 7 IfcRectangleProfileDef
    8 IfcRectangleHollowProfileDef 9 IfcRoundedRectangleProfileDef 10 IfcTShapeProfileDef 11 IfcTrapeziumProfileDef
    12 IfcUShapeProfileDef 13 IfcZShapeProfileDef
}

/// The entity `IfcAsymmetricIShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAsymmetricIShapeProfileDef.htm).
///
/// Its rules: `IfcAsymmetricIShapeProfileDef.ValidBottomFilletRadius`, `IfcAsymmetricIShapeProfileDef.ValidFlangeThickness`, `IfcAsymmetricIShapeProfileDef.ValidTopFilletRadius`, `IfcAsymmetricIShapeProfileDef.ValidWebThickness`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAsymmetricIShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcAsymmetricIShapeProfileDef.BottomFlangeWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BottomFlangeWidth")]
    pub bottom_flange_width: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.OverallDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "OverallDepth")]
    pub overall_depth: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.BottomFlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BottomFlangeThickness")]
    pub bottom_flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.BottomFlangeFilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "BottomFlangeFilletRadius", skip_serializing_if = "Option::is_none")]
    pub bottom_flange_fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "TopFlangeWidth")]
    pub top_flange_width: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "TopFlangeThickness", skip_serializing_if = "Option::is_none")]
    pub top_flange_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeFilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "TopFlangeFilletRadius", skip_serializing_if = "Option::is_none")]
    pub top_flange_fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.BottomFlangeEdgeRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "BottomFlangeEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub bottom_flange_edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.BottomFlangeSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "BottomFlangeSlope", skip_serializing_if = "Option::is_none")]
    pub bottom_flange_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeEdgeRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "TopFlangeEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub top_flange_edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "TopFlangeSlope", skip_serializing_if = "Option::is_none")]
    pub top_flange_slope: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcAsymmetricIShapeProfileDef, |_| None, None; position);

impl IfcAsymmetricIShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        bottom_flange_width: IfcPositiveLengthMeasure,
        overall_depth: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        bottom_flange_thickness: IfcPositiveLengthMeasure,
        top_flange_width: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            bottom_flange_width,
            overall_depth,
            web_thickness,
            bottom_flange_thickness,
            bottom_flange_fillet_radius: None,
            top_flange_width,
            top_flange_thickness: None,
            top_flange_fillet_radius: None,
            bottom_flange_edge_radius: None,
            bottom_flange_slope: None,
            top_flange_edge_radius: None,
            top_flange_slope: None,
        }
    }
}

/// The entity `IfcCShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCShapeProfileDef.htm).
///
/// Its rules: `IfcCShapeProfileDef.ValidGirth`, `IfcCShapeProfileDef.ValidInternalFilletRadius`, `IfcCShapeProfileDef.ValidWallThickness`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcCShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.Width`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Width")]
    pub width: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.WallThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WallThickness")]
    pub wall_thickness: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.Girth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Girth")]
    pub girth: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.InternalFilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "InternalFilletRadius", skip_serializing_if = "Option::is_none")]
    pub internal_fillet_radius: Option<IfcNonNegativeLengthMeasure>,
}

entity!(IfcCShapeProfileDef, |_| None, None; position);

impl IfcCShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        depth: IfcPositiveLengthMeasure,
        width: IfcPositiveLengthMeasure,
        wall_thickness: IfcPositiveLengthMeasure,
        girth: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            depth,
            width,
            wall_thickness,
            girth,
            internal_fillet_radius: None,
        }
    }
}

group! {
    /// An `IfcCircleProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCircleProfileDef.htm).
    AnyIfcCircleProfileDef "IfcCircleProfileDef":
    0 IfcCircleProfileDef 1 IfcCircleHollowProfileDef
}

/// The entity `IfcCircleProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCircleProfileDef.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCircleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcCircleProfileDef.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
}

entity!(IfcCircleProfileDef, |_| None, None; position);

impl IfcCircleProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            radius,
        }
    }
}

/// The entity `IfcCircleHollowProfileDef`, a subtype of [`IfcCircleProfileDef`](AnyIfcCircleProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCircleHollowProfileDef.htm).
///
/// Its rules: `IfcCircleHollowProfileDef.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCircleHollowProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcCircleProfileDef.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
    /// `IfcCircleHollowProfileDef.WallThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WallThickness")]
    pub wall_thickness: IfcPositiveLengthMeasure,
}

entity!(IfcCircleHollowProfileDef, |_| None, None; position);

impl IfcCircleHollowProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        radius: IfcPositiveLengthMeasure,
        wall_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            radius,
            wall_thickness,
        }
    }
}

/// The entity `IfcEllipseProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcEllipseProfileDef.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEllipseProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcEllipseProfileDef.SemiAxis1`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "SemiAxis1")]
    pub semi_axis1: IfcPositiveLengthMeasure,
    /// `IfcEllipseProfileDef.SemiAxis2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "SemiAxis2")]
    pub semi_axis2: IfcPositiveLengthMeasure,
}

entity!(IfcEllipseProfileDef, |_| None, None; position);

impl IfcEllipseProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        semi_axis1: IfcPositiveLengthMeasure,
        semi_axis2: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            semi_axis1,
            semi_axis2,
        }
    }
}

/// The entity `IfcIShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIShapeProfileDef.htm).
///
/// Its rules: `IfcIShapeProfileDef.ValidFilletRadius`, `IfcIShapeProfileDef.ValidFlangeThickness`, `IfcIShapeProfileDef.ValidWebThickness`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcIShapeProfileDef.OverallWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "OverallWidth")]
    pub overall_width: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.OverallDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "OverallDepth")]
    pub overall_depth: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.FlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FlangeThickness")]
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.FilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcIShapeProfileDef.FlangeEdgeRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "FlangeEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub flange_edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcIShapeProfileDef.FlangeSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "FlangeSlope", skip_serializing_if = "Option::is_none")]
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcIShapeProfileDef, |_| None, None; position);

impl IfcIShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        overall_width: IfcPositiveLengthMeasure,
        overall_depth: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        flange_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            overall_width,
            overall_depth,
            web_thickness,
            flange_thickness,
            fillet_radius: None,
            flange_edge_radius: None,
            flange_slope: None,
        }
    }
}

/// The entity `IfcLShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcLShapeProfileDef.htm).
///
/// Its rules: `IfcLShapeProfileDef.ValidThickness`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcLShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcLShapeProfileDef.Width`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Width", skip_serializing_if = "Option::is_none")]
    pub width: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.Thickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Thickness")]
    pub thickness: IfcPositiveLengthMeasure,
    /// `IfcLShapeProfileDef.FilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcLShapeProfileDef.EdgeRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcLShapeProfileDef.LegSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "LegSlope", skip_serializing_if = "Option::is_none")]
    pub leg_slope: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcLShapeProfileDef, |_| None, None; position);

impl IfcLShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        depth: IfcPositiveLengthMeasure,
        thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            depth,
            width: None,
            thickness,
            fillet_radius: None,
            edge_radius: None,
            leg_slope: None,
        }
    }
}

group! {
    /// An `IfcRectangleProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRectangleProfileDef.htm).
    AnyIfcRectangleProfileDef "IfcRectangleProfileDef":
    0 IfcRectangleProfileDef 1 IfcRectangleHollowProfileDef 2 IfcRoundedRectangleProfileDef
}

/// The entity `IfcRectangleProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRectangleProfileDef.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRectangleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcRectangleProfileDef.XDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "XDim")]
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
}

entity!(IfcRectangleProfileDef, |_| None, None; position);

impl IfcRectangleProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        x_dim: IfcPositiveLengthMeasure,
        y_dim: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            x_dim,
            y_dim,
        }
    }
}

/// The entity `IfcRectangleHollowProfileDef`, a subtype of [`IfcRectangleProfileDef`](AnyIfcRectangleProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRectangleHollowProfileDef.htm).
///
/// Its rules: `IfcRectangleHollowProfileDef.ValidInnerRadius`, `IfcRectangleHollowProfileDef.ValidOuterRadius`, `IfcRectangleHollowProfileDef.ValidWallThickness`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRectangleHollowProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcRectangleProfileDef.XDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "XDim")]
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleHollowProfileDef.WallThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WallThickness")]
    pub wall_thickness: IfcPositiveLengthMeasure,
    /// `IfcRectangleHollowProfileDef.InnerFilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "InnerFilletRadius", skip_serializing_if = "Option::is_none")]
    pub inner_fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcRectangleHollowProfileDef.OuterFilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "OuterFilletRadius", skip_serializing_if = "Option::is_none")]
    pub outer_fillet_radius: Option<IfcNonNegativeLengthMeasure>,
}

entity!(IfcRectangleHollowProfileDef, |_| None, None; position);

impl IfcRectangleHollowProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        x_dim: IfcPositiveLengthMeasure,
        y_dim: IfcPositiveLengthMeasure,
        wall_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            x_dim,
            y_dim,
            wall_thickness,
            inner_fillet_radius: None,
            outer_fillet_radius: None,
        }
    }
}

/// The entity `IfcRoundedRectangleProfileDef`, a subtype of [`IfcRectangleProfileDef`](AnyIfcRectangleProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRoundedRectangleProfileDef.htm).
///
/// Its rules: `IfcRoundedRectangleProfileDef.ValidRadius`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRoundedRectangleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcRectangleProfileDef.XDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "XDim")]
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcRoundedRectangleProfileDef.RoundingRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "RoundingRadius")]
    pub rounding_radius: IfcPositiveLengthMeasure,
}

entity!(IfcRoundedRectangleProfileDef, |_| None, None; position);

impl IfcRoundedRectangleProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        x_dim: IfcPositiveLengthMeasure,
        y_dim: IfcPositiveLengthMeasure,
        rounding_radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            x_dim,
            y_dim,
            rounding_radius,
        }
    }
}

/// The entity `IfcTShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTShapeProfileDef.htm).
///
/// Its rules: `IfcTShapeProfileDef.ValidFlangeThickness`, `IfcTShapeProfileDef.ValidWebThickness`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcTShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.FlangeWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FlangeWidth")]
    pub flange_width: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.FlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FlangeThickness")]
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.FilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcTShapeProfileDef.FlangeEdgeRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "FlangeEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub flange_edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcTShapeProfileDef.WebEdgeRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "WebEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub web_edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcTShapeProfileDef.WebSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "WebSlope", skip_serializing_if = "Option::is_none")]
    pub web_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcTShapeProfileDef.FlangeSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "FlangeSlope", skip_serializing_if = "Option::is_none")]
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcTShapeProfileDef, |_| None, None; position);

impl IfcTShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        depth: IfcPositiveLengthMeasure,
        flange_width: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        flange_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            depth,
            flange_width,
            web_thickness,
            flange_thickness,
            fillet_radius: None,
            flange_edge_radius: None,
            web_edge_radius: None,
            web_slope: None,
            flange_slope: None,
        }
    }
}

/// The entity `IfcTrapeziumProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTrapeziumProfileDef.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTrapeziumProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcTrapeziumProfileDef.BottomXDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BottomXDim")]
    pub bottom_x_dim: IfcPositiveLengthMeasure,
    /// `IfcTrapeziumProfileDef.TopXDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "TopXDim")]
    pub top_x_dim: IfcPositiveLengthMeasure,
    /// `IfcTrapeziumProfileDef.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcTrapeziumProfileDef.TopXOffset`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "TopXOffset")]
    pub top_x_offset: IfcLengthMeasure,
}

entity!(IfcTrapeziumProfileDef, |_| None, None; position);

impl IfcTrapeziumProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        bottom_x_dim: IfcPositiveLengthMeasure,
        top_x_dim: IfcPositiveLengthMeasure,
        y_dim: IfcPositiveLengthMeasure,
        top_x_offset: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            bottom_x_dim,
            top_x_dim,
            y_dim,
            top_x_offset,
        }
    }
}

/// The entity `IfcUShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcUShapeProfileDef.htm).
///
/// Its rules: `IfcUShapeProfileDef.ValidFlangeThickness`, `IfcUShapeProfileDef.ValidWebThickness`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcUShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcUShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.FlangeWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FlangeWidth")]
    pub flange_width: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.FlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FlangeThickness")]
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.FilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcUShapeProfileDef.EdgeRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcUShapeProfileDef.FlangeSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "FlangeSlope", skip_serializing_if = "Option::is_none")]
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcUShapeProfileDef, |_| None, None; position);

impl IfcUShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        depth: IfcPositiveLengthMeasure,
        flange_width: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        flange_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            depth,
            flange_width,
            web_thickness,
            flange_thickness,
            fillet_radius: None,
            edge_radius: None,
            flange_slope: None,
        }
    }
}

/// The entity `IfcZShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcZShapeProfileDef.htm).
///
/// Its rules: `IfcZShapeProfileDef.ValidFlangeThickness`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcZShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcZShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.FlangeWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FlangeWidth")]
    pub flange_width: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.FlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FlangeThickness")]
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.FilletRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcZShapeProfileDef.EdgeRadius`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcNonNegativeLengthMeasure>,
}

entity!(IfcZShapeProfileDef, |_| None, None; position);

impl IfcZShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        depth: IfcPositiveLengthMeasure,
        flange_width: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        flange_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: None,
            depth,
            flange_width,
            web_thickness,
            flange_thickness,
            fillet_radius: None,
            edge_radius: None,
        }
    }
}
