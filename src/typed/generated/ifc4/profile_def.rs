// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProfileDef` or one of its subtypes.
    AnyIfcProfileDef "IfcProfileDef":
    IfcProfileDef IfcArbitraryClosedProfileDef IfcArbitraryProfileDefWithVoids IfcArbitraryOpenProfileDef
    IfcCenterLineProfileDef IfcCompositeProfileDef IfcDerivedProfileDef IfcMirroredProfileDef
    IfcAsymmetricIShapeProfileDef IfcCShapeProfileDef IfcCircleProfileDef IfcCircleHollowProfileDef
    IfcEllipseProfileDef IfcIShapeProfileDef IfcLShapeProfileDef IfcRectangleProfileDef IfcRectangleHollowProfileDef
    IfcRoundedRectangleProfileDef IfcTShapeProfileDef IfcTrapeziumProfileDef IfcUShapeProfileDef IfcZShapeProfileDef
}

/// The entity `IfcProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
}

entity!(IfcProfileDef:);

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
    /// An `IfcArbitraryClosedProfileDef` or one of its subtypes.
    AnyIfcArbitraryClosedProfileDef "IfcArbitraryClosedProfileDef":
    IfcArbitraryClosedProfileDef IfcArbitraryProfileDefWithVoids
}

/// The entity `IfcArbitraryClosedProfileDef`, a subtype of `IfcProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcArbitraryClosedProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryClosedProfileDef.OuterCurve`: `IfcCurve`.
    #[serde(rename = "OuterCurve")]
    pub outer_curve: Link<AnyIfcCurve>,
}

entity!(IfcArbitraryClosedProfileDef: outer_curve);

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

/// The entity `IfcArbitraryProfileDefWithVoids`, a subtype of `IfcArbitraryClosedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcArbitraryProfileDefWithVoids {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryClosedProfileDef.OuterCurve`: `IfcCurve`.
    #[serde(rename = "OuterCurve")]
    pub outer_curve: Link<AnyIfcCurve>,
    /// `IfcArbitraryProfileDefWithVoids.InnerCurves`: `set [1:?] of IfcCurve`.
    #[serde(rename = "InnerCurves")]
    pub inner_curves: Set<Link<AnyIfcCurve>>,
}

entity!(IfcArbitraryProfileDefWithVoids: outer_curve inner_curves);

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
    /// An `IfcArbitraryOpenProfileDef` or one of its subtypes.
    AnyIfcArbitraryOpenProfileDef "IfcArbitraryOpenProfileDef":
    IfcArbitraryOpenProfileDef IfcCenterLineProfileDef
}

/// The entity `IfcArbitraryOpenProfileDef`, a subtype of `IfcProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcArbitraryOpenProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryOpenProfileDef.Curve`: `IfcBoundedCurve`.
    #[serde(rename = "Curve")]
    pub curve: Link<AnyIfcBoundedCurve>,
}

entity!(IfcArbitraryOpenProfileDef: curve);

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

/// The entity `IfcCenterLineProfileDef`, a subtype of `IfcArbitraryOpenProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCenterLineProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryOpenProfileDef.Curve`: `IfcBoundedCurve`.
    #[serde(rename = "Curve")]
    pub curve: Link<AnyIfcBoundedCurve>,
    /// `IfcCenterLineProfileDef.Thickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Thickness")]
    pub thickness: IfcPositiveLengthMeasure,
}

entity!(IfcCenterLineProfileDef: curve);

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

/// The entity `IfcCompositeProfileDef`, a subtype of `IfcProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcCompositeProfileDef.Profiles`: `set [2:?] of IfcProfileDef`.
    #[serde(rename = "Profiles")]
    pub profiles: Set<Link<AnyIfcProfileDef>>,
    /// `IfcCompositeProfileDef.Label`: `IfcLabel`.
    #[serde(rename = "Label", skip_serializing_if = "Option::is_none")]
    pub label: Option<IfcLabel>,
}

entity!(IfcCompositeProfileDef: profiles);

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
    /// An `IfcDerivedProfileDef` or one of its subtypes.
    AnyIfcDerivedProfileDef "IfcDerivedProfileDef":
    IfcDerivedProfileDef IfcMirroredProfileDef
}

/// The entity `IfcDerivedProfileDef`, a subtype of `IfcProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDerivedProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcDerivedProfileDef.ParentProfile`: `IfcProfileDef`.
    #[serde(rename = "ParentProfile")]
    pub parent_profile: Link<AnyIfcProfileDef>,
    /// `IfcDerivedProfileDef.Operator`: `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "Operator")]
    pub operator: Link<AnyIfcCartesianTransformationOperator2D>,
    /// `IfcDerivedProfileDef.Label`: `IfcLabel`.
    #[serde(rename = "Label", skip_serializing_if = "Option::is_none")]
    pub label: Option<IfcLabel>,
}

entity!(IfcDerivedProfileDef: parent_profile operator);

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

/// The entity `IfcMirroredProfileDef`, a subtype of `IfcDerivedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMirroredProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcDerivedProfileDef.ParentProfile`: `IfcProfileDef`.
    #[serde(rename = "ParentProfile")]
    pub parent_profile: Link<AnyIfcProfileDef>,
    /// `IfcDerivedProfileDef.Label`: `IfcLabel`.
    #[serde(rename = "Label", skip_serializing_if = "Option::is_none")]
    pub label: Option<IfcLabel>,
}

entity!(IfcMirroredProfileDef: parent_profile);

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

group! {
    /// An `IfcParameterizedProfileDef` or one of its subtypes.
    AnyIfcParameterizedProfileDef "IfcParameterizedProfileDef":
    IfcAsymmetricIShapeProfileDef IfcCShapeProfileDef IfcCircleProfileDef IfcCircleHollowProfileDef
    IfcEllipseProfileDef IfcIShapeProfileDef IfcLShapeProfileDef IfcRectangleProfileDef IfcRectangleHollowProfileDef
    IfcRoundedRectangleProfileDef IfcTShapeProfileDef IfcTrapeziumProfileDef IfcUShapeProfileDef IfcZShapeProfileDef
}

/// The entity `IfcAsymmetricIShapeProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAsymmetricIShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcAsymmetricIShapeProfileDef.BottomFlangeWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BottomFlangeWidth")]
    pub bottom_flange_width: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.OverallDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "OverallDepth")]
    pub overall_depth: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.WebThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.BottomFlangeThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BottomFlangeThickness")]
    pub bottom_flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.BottomFlangeFilletRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "BottomFlangeFilletRadius", skip_serializing_if = "Option::is_none")]
    pub bottom_flange_fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "TopFlangeWidth")]
    pub top_flange_width: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "TopFlangeThickness", skip_serializing_if = "Option::is_none")]
    pub top_flange_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeFilletRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "TopFlangeFilletRadius", skip_serializing_if = "Option::is_none")]
    pub top_flange_fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.BottomFlangeEdgeRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "BottomFlangeEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub bottom_flange_edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.BottomFlangeSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "BottomFlangeSlope", skip_serializing_if = "Option::is_none")]
    pub bottom_flange_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeEdgeRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "TopFlangeEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub top_flange_edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "TopFlangeSlope", skip_serializing_if = "Option::is_none")]
    pub top_flange_slope: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcAsymmetricIShapeProfileDef: position);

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

/// The entity `IfcCShapeProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcCShapeProfileDef.Depth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.Width`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Width")]
    pub width: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.WallThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WallThickness")]
    pub wall_thickness: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.Girth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Girth")]
    pub girth: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.InternalFilletRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "InternalFilletRadius", skip_serializing_if = "Option::is_none")]
    pub internal_fillet_radius: Option<IfcNonNegativeLengthMeasure>,
}

entity!(IfcCShapeProfileDef: position);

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
    /// An `IfcCircleProfileDef` or one of its subtypes.
    AnyIfcCircleProfileDef "IfcCircleProfileDef":
    IfcCircleProfileDef IfcCircleHollowProfileDef
}

/// The entity `IfcCircleProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCircleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcCircleProfileDef.Radius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
}

entity!(IfcCircleProfileDef: position);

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

/// The entity `IfcCircleHollowProfileDef`, a subtype of `IfcCircleProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCircleHollowProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcCircleProfileDef.Radius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Radius")]
    pub radius: IfcPositiveLengthMeasure,
    /// `IfcCircleHollowProfileDef.WallThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WallThickness")]
    pub wall_thickness: IfcPositiveLengthMeasure,
}

entity!(IfcCircleHollowProfileDef: position);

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

/// The entity `IfcEllipseProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEllipseProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcEllipseProfileDef.SemiAxis1`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "SemiAxis1")]
    pub semi_axis1: IfcPositiveLengthMeasure,
    /// `IfcEllipseProfileDef.SemiAxis2`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "SemiAxis2")]
    pub semi_axis2: IfcPositiveLengthMeasure,
}

entity!(IfcEllipseProfileDef: position);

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

/// The entity `IfcIShapeProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcIShapeProfileDef.OverallWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "OverallWidth")]
    pub overall_width: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.OverallDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "OverallDepth")]
    pub overall_depth: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.WebThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.FlangeThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FlangeThickness")]
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.FilletRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcIShapeProfileDef.FlangeEdgeRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "FlangeEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub flange_edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcIShapeProfileDef.FlangeSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "FlangeSlope", skip_serializing_if = "Option::is_none")]
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcIShapeProfileDef: position);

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

/// The entity `IfcLShapeProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcLShapeProfileDef.Depth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcLShapeProfileDef.Width`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Width", skip_serializing_if = "Option::is_none")]
    pub width: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.Thickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Thickness")]
    pub thickness: IfcPositiveLengthMeasure,
    /// `IfcLShapeProfileDef.FilletRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcLShapeProfileDef.EdgeRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcLShapeProfileDef.LegSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "LegSlope", skip_serializing_if = "Option::is_none")]
    pub leg_slope: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcLShapeProfileDef: position);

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
    /// An `IfcRectangleProfileDef` or one of its subtypes.
    AnyIfcRectangleProfileDef "IfcRectangleProfileDef":
    IfcRectangleProfileDef IfcRectangleHollowProfileDef IfcRoundedRectangleProfileDef
}

/// The entity `IfcRectangleProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRectangleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcRectangleProfileDef.XDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "XDim")]
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
}

entity!(IfcRectangleProfileDef: position);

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

/// The entity `IfcRectangleHollowProfileDef`, a subtype of `IfcRectangleProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRectangleHollowProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcRectangleProfileDef.XDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "XDim")]
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleHollowProfileDef.WallThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WallThickness")]
    pub wall_thickness: IfcPositiveLengthMeasure,
    /// `IfcRectangleHollowProfileDef.InnerFilletRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "InnerFilletRadius", skip_serializing_if = "Option::is_none")]
    pub inner_fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcRectangleHollowProfileDef.OuterFilletRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "OuterFilletRadius", skip_serializing_if = "Option::is_none")]
    pub outer_fillet_radius: Option<IfcNonNegativeLengthMeasure>,
}

entity!(IfcRectangleHollowProfileDef: position);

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

/// The entity `IfcRoundedRectangleProfileDef`, a subtype of `IfcRectangleProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRoundedRectangleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcRectangleProfileDef.XDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "XDim")]
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcRoundedRectangleProfileDef.RoundingRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "RoundingRadius")]
    pub rounding_radius: IfcPositiveLengthMeasure,
}

entity!(IfcRoundedRectangleProfileDef: position);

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

/// The entity `IfcTShapeProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcTShapeProfileDef.Depth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.FlangeWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FlangeWidth")]
    pub flange_width: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.WebThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.FlangeThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FlangeThickness")]
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.FilletRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcTShapeProfileDef.FlangeEdgeRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "FlangeEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub flange_edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcTShapeProfileDef.WebEdgeRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "WebEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub web_edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcTShapeProfileDef.WebSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "WebSlope", skip_serializing_if = "Option::is_none")]
    pub web_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcTShapeProfileDef.FlangeSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "FlangeSlope", skip_serializing_if = "Option::is_none")]
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcTShapeProfileDef: position);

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

/// The entity `IfcTrapeziumProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTrapeziumProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcTrapeziumProfileDef.BottomXDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BottomXDim")]
    pub bottom_x_dim: IfcPositiveLengthMeasure,
    /// `IfcTrapeziumProfileDef.TopXDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "TopXDim")]
    pub top_x_dim: IfcPositiveLengthMeasure,
    /// `IfcTrapeziumProfileDef.YDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcTrapeziumProfileDef.TopXOffset`: `IfcLengthMeasure`.
    #[serde(rename = "TopXOffset")]
    pub top_x_offset: IfcLengthMeasure,
}

entity!(IfcTrapeziumProfileDef: position);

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

/// The entity `IfcUShapeProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcUShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcUShapeProfileDef.Depth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.FlangeWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FlangeWidth")]
    pub flange_width: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.WebThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.FlangeThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FlangeThickness")]
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.FilletRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcUShapeProfileDef.EdgeRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcUShapeProfileDef.FlangeSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "FlangeSlope", skip_serializing_if = "Option::is_none")]
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcUShapeProfileDef: position);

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

/// The entity `IfcZShapeProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcZShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: `IfcAxis2Placement2D`.
    #[serde(rename = "Position", skip_serializing_if = "Option::is_none")]
    pub position: Option<Link<IfcAxis2Placement2D>>,
    /// `IfcZShapeProfileDef.Depth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.FlangeWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FlangeWidth")]
    pub flange_width: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.WebThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.FlangeThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FlangeThickness")]
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.FilletRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcZShapeProfileDef.EdgeRadius`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcNonNegativeLengthMeasure>,
}

entity!(IfcZShapeProfileDef: position);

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
