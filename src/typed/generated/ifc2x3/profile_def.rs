// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProfileDef` or one of its subtypes.
    AnyIfcProfileDef "IfcProfileDef":
    IfcArbitraryClosedProfileDef IfcArbitraryProfileDefWithVoids IfcArbitraryOpenProfileDef IfcCenterLineProfileDef
    IfcCompositeProfileDef IfcDerivedProfileDef IfcCShapeProfileDef IfcCircleProfileDef IfcCircleHollowProfileDef
    IfcCraneRailAShapeProfileDef IfcCraneRailFShapeProfileDef IfcEllipseProfileDef IfcIShapeProfileDef
    IfcAsymmetricIShapeProfileDef IfcLShapeProfileDef IfcRectangleProfileDef IfcRectangleHollowProfileDef
    IfcRoundedRectangleProfileDef IfcTShapeProfileDef IfcTrapeziumProfileDef IfcUShapeProfileDef IfcZShapeProfileDef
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

group! {
    /// An `IfcParameterizedProfileDef` or one of its subtypes.
    AnyIfcParameterizedProfileDef "IfcParameterizedProfileDef":
    IfcCShapeProfileDef IfcCircleProfileDef IfcCircleHollowProfileDef IfcCraneRailAShapeProfileDef
    IfcCraneRailFShapeProfileDef IfcEllipseProfileDef IfcIShapeProfileDef IfcAsymmetricIShapeProfileDef
    IfcLShapeProfileDef IfcRectangleProfileDef IfcRectangleHollowProfileDef IfcRoundedRectangleProfileDef
    IfcTShapeProfileDef IfcTrapeziumProfileDef IfcUShapeProfileDef IfcZShapeProfileDef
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcCShapeProfileDef.InternalFilletRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "InternalFilletRadius", skip_serializing_if = "Option::is_none")]
    pub internal_fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcCShapeProfileDef.CentreOfGravityInX`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "CentreOfGravityInX", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_x: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcCShapeProfileDef: position);

impl IfcCShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        position: impl Into<Link<IfcAxis2Placement2D>>,
        depth: IfcPositiveLengthMeasure,
        width: IfcPositiveLengthMeasure,
        wall_thickness: IfcPositiveLengthMeasure,
        girth: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            depth,
            width,
            wall_thickness,
            girth,
            internal_fillet_radius: None,
            centre_of_gravity_in_x: None,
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
        position: impl Into<Link<IfcAxis2Placement2D>>,
        radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
        position: impl Into<Link<IfcAxis2Placement2D>>,
        radius: IfcPositiveLengthMeasure,
        wall_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            radius,
            wall_thickness,
        }
    }
}

/// The entity `IfcCraneRailAShapeProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCraneRailAShapeProfileDef {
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcCraneRailAShapeProfileDef.OverallHeight`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "OverallHeight")]
    pub overall_height: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseWidth2`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BaseWidth2")]
    pub base_width2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.Radius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Radius", skip_serializing_if = "Option::is_none")]
    pub radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcCraneRailAShapeProfileDef.HeadWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "HeadWidth")]
    pub head_width: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.HeadDepth2`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "HeadDepth2")]
    pub head_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.HeadDepth3`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "HeadDepth3")]
    pub head_depth3: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.WebThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseWidth4`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BaseWidth4")]
    pub base_width4: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseDepth1`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BaseDepth1")]
    pub base_depth1: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseDepth2`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BaseDepth2")]
    pub base_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseDepth3`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BaseDepth3")]
    pub base_depth3: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.CentreOfGravityInY`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcCraneRailAShapeProfileDef: position);

impl IfcCraneRailAShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        position: impl Into<Link<IfcAxis2Placement2D>>,
        overall_height: IfcPositiveLengthMeasure,
        base_width2: IfcPositiveLengthMeasure,
        head_width: IfcPositiveLengthMeasure,
        head_depth2: IfcPositiveLengthMeasure,
        head_depth3: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        base_width4: IfcPositiveLengthMeasure,
        base_depth1: IfcPositiveLengthMeasure,
        base_depth2: IfcPositiveLengthMeasure,
        base_depth3: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            overall_height,
            base_width2,
            radius: None,
            head_width,
            head_depth2,
            head_depth3,
            web_thickness,
            base_width4,
            base_depth1,
            base_depth2,
            base_depth3,
            centre_of_gravity_in_y: None,
        }
    }
}

/// The entity `IfcCraneRailFShapeProfileDef`, a subtype of `IfcParameterizedProfileDef`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCraneRailFShapeProfileDef {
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcCraneRailFShapeProfileDef.OverallHeight`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "OverallHeight")]
    pub overall_height: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.HeadWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "HeadWidth")]
    pub head_width: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.Radius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Radius", skip_serializing_if = "Option::is_none")]
    pub radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcCraneRailFShapeProfileDef.HeadDepth2`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "HeadDepth2")]
    pub head_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.HeadDepth3`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "HeadDepth3")]
    pub head_depth3: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.WebThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.BaseDepth1`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BaseDepth1")]
    pub base_depth1: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.BaseDepth2`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "BaseDepth2")]
    pub base_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.CentreOfGravityInY`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcCraneRailFShapeProfileDef: position);

impl IfcCraneRailFShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        position: impl Into<Link<IfcAxis2Placement2D>>,
        overall_height: IfcPositiveLengthMeasure,
        head_width: IfcPositiveLengthMeasure,
        head_depth2: IfcPositiveLengthMeasure,
        head_depth3: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        base_depth1: IfcPositiveLengthMeasure,
        base_depth2: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            overall_height,
            head_width,
            radius: None,
            head_depth2,
            head_depth3,
            web_thickness,
            base_depth1,
            base_depth2,
            centre_of_gravity_in_y: None,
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
        position: impl Into<Link<IfcAxis2Placement2D>>,
        semi_axis1: IfcPositiveLengthMeasure,
        semi_axis2: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            semi_axis1,
            semi_axis2,
        }
    }
}

group! {
    /// An `IfcIShapeProfileDef` or one of its subtypes.
    AnyIfcIShapeProfileDef "IfcIShapeProfileDef":
    IfcIShapeProfileDef IfcAsymmetricIShapeProfileDef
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcIShapeProfileDef.FilletRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcIShapeProfileDef: position);

impl IfcIShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        position: impl Into<Link<IfcAxis2Placement2D>>,
        overall_width: IfcPositiveLengthMeasure,
        overall_depth: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        flange_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            overall_width,
            overall_depth,
            web_thickness,
            flange_thickness,
            fillet_radius: None,
        }
    }
}

/// The entity `IfcAsymmetricIShapeProfileDef`, a subtype of `IfcIShapeProfileDef`.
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcIShapeProfileDef.FilletRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "TopFlangeWidth")]
    pub top_flange_width: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "TopFlangeThickness", skip_serializing_if = "Option::is_none")]
    pub top_flange_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeFilletRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "TopFlangeFilletRadius", skip_serializing_if = "Option::is_none")]
    pub top_flange_fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.CentreOfGravityInY`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcAsymmetricIShapeProfileDef: position);

impl IfcAsymmetricIShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        position: impl Into<Link<IfcAxis2Placement2D>>,
        overall_width: IfcPositiveLengthMeasure,
        overall_depth: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        flange_thickness: IfcPositiveLengthMeasure,
        top_flange_width: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            overall_width,
            overall_depth,
            web_thickness,
            flange_thickness,
            fillet_radius: None,
            top_flange_width,
            top_flange_thickness: None,
            top_flange_fillet_radius: None,
            centre_of_gravity_in_y: None,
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcLShapeProfileDef.Depth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcLShapeProfileDef.Width`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Width", skip_serializing_if = "Option::is_none")]
    pub width: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.Thickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Thickness")]
    pub thickness: IfcPositiveLengthMeasure,
    /// `IfcLShapeProfileDef.FilletRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.EdgeRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.LegSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "LegSlope", skip_serializing_if = "Option::is_none")]
    pub leg_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcLShapeProfileDef.CentreOfGravityInX`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "CentreOfGravityInX", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_x: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.CentreOfGravityInY`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcLShapeProfileDef: position);

impl IfcLShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        position: impl Into<Link<IfcAxis2Placement2D>>,
        depth: IfcPositiveLengthMeasure,
        thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            depth,
            width: None,
            thickness,
            fillet_radius: None,
            edge_radius: None,
            leg_slope: None,
            centre_of_gravity_in_x: None,
            centre_of_gravity_in_y: None,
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
        position: impl Into<Link<IfcAxis2Placement2D>>,
        x_dim: IfcPositiveLengthMeasure,
        y_dim: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcRectangleProfileDef.XDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "XDim")]
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleHollowProfileDef.WallThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WallThickness")]
    pub wall_thickness: IfcPositiveLengthMeasure,
    /// `IfcRectangleHollowProfileDef.InnerFilletRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "InnerFilletRadius", skip_serializing_if = "Option::is_none")]
    pub inner_fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcRectangleHollowProfileDef.OuterFilletRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "OuterFilletRadius", skip_serializing_if = "Option::is_none")]
    pub outer_fillet_radius: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcRectangleHollowProfileDef: position);

impl IfcRectangleHollowProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        position: impl Into<Link<IfcAxis2Placement2D>>,
        x_dim: IfcPositiveLengthMeasure,
        y_dim: IfcPositiveLengthMeasure,
        wall_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
        position: impl Into<Link<IfcAxis2Placement2D>>,
        x_dim: IfcPositiveLengthMeasure,
        y_dim: IfcPositiveLengthMeasure,
        rounding_radius: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcTShapeProfileDef.FilletRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcTShapeProfileDef.FlangeEdgeRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FlangeEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub flange_edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcTShapeProfileDef.WebEdgeRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "WebEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub web_edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcTShapeProfileDef.WebSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "WebSlope", skip_serializing_if = "Option::is_none")]
    pub web_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcTShapeProfileDef.FlangeSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "FlangeSlope", skip_serializing_if = "Option::is_none")]
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcTShapeProfileDef.CentreOfGravityInY`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcTShapeProfileDef: position);

impl IfcTShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        position: impl Into<Link<IfcAxis2Placement2D>>,
        depth: IfcPositiveLengthMeasure,
        flange_width: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        flange_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            depth,
            flange_width,
            web_thickness,
            flange_thickness,
            fillet_radius: None,
            flange_edge_radius: None,
            web_edge_radius: None,
            web_slope: None,
            flange_slope: None,
            centre_of_gravity_in_y: None,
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
        position: impl Into<Link<IfcAxis2Placement2D>>,
        bottom_x_dim: IfcPositiveLengthMeasure,
        top_x_dim: IfcPositiveLengthMeasure,
        y_dim: IfcPositiveLengthMeasure,
        top_x_offset: IfcLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcUShapeProfileDef.FilletRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcUShapeProfileDef.EdgeRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcUShapeProfileDef.FlangeSlope`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "FlangeSlope", skip_serializing_if = "Option::is_none")]
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcUShapeProfileDef.CentreOfGravityInX`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "CentreOfGravityInX", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_x: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcUShapeProfileDef: position);

impl IfcUShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        position: impl Into<Link<IfcAxis2Placement2D>>,
        depth: IfcPositiveLengthMeasure,
        flange_width: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        flange_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            depth,
            flange_width,
            web_thickness,
            flange_thickness,
            fillet_radius: None,
            edge_radius: None,
            flange_slope: None,
            centre_of_gravity_in_x: None,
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
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcZShapeProfileDef.FilletRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcZShapeProfileDef.EdgeRadius`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcZShapeProfileDef: position);

impl IfcZShapeProfileDef {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        profile_type: IfcProfileTypeEnum,
        position: impl Into<Link<IfcAxis2Placement2D>>,
        depth: IfcPositiveLengthMeasure,
        flange_width: IfcPositiveLengthMeasure,
        web_thickness: IfcPositiveLengthMeasure,
        flange_thickness: IfcPositiveLengthMeasure,
    ) -> Self {
        Self {
            id: None,
            profile_type,
            profile_name: None,
            position: position.into(),
            depth,
            flange_width,
            web_thickness,
            flange_thickness,
            fillet_radius: None,
            edge_radius: None,
        }
    }
}
