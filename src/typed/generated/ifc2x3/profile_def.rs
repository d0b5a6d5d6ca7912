// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcProfileDef "IfcProfileDef":
    0 IfcArbitraryClosedProfileDef 1 IfcArbitraryProfileDefWithVoids 2 IfcArbitraryOpenProfileDef
    3 IfcCenterLineProfileDef 4 IfcCompositeProfileDef 5 IfcDerivedProfileDef 6 IfcCShapeProfileDef
    7 IfcCircleProfileDef 8 IfcCircleHollowProfileDef 9 IfcCraneRailAShapeProfileDef 10 IfcCraneRailFShapeProfileDef
    11 IfcEllipseProfileDef 12 IfcIShapeProfileDef 13 IfcAsymmetricIShapeProfileDef 14 IfcLShapeProfileDef
    15 IfcRectangleProfileDef 16 IfcRectangleHollowProfileDef 17 IfcRoundedRectangleProfileDef 18 IfcTShapeProfileDef
    19 IfcTrapeziumProfileDef 20 IfcUShapeProfileDef 21 IfcZShapeProfileDef
}

group! {
    /// An `IfcArbitraryClosedProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcArbitraryClosedProfileDef "IfcArbitraryClosedProfileDef":
    0 IfcArbitraryClosedProfileDef 1 IfcArbitraryProfileDefWithVoids
}

/// The entity `IfcArbitraryClosedProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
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

/// The entity `IfcArbitraryProfileDefWithVoids`, a subtype of [`IfcArbitraryClosedProfileDef`](AnyIfcArbitraryClosedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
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
    /// An `IfcArbitraryOpenProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcArbitraryOpenProfileDef "IfcArbitraryOpenProfileDef":
    0 IfcArbitraryOpenProfileDef 1 IfcCenterLineProfileDef
}

/// The entity `IfcArbitraryOpenProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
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

/// The entity `IfcCenterLineProfileDef`, a subtype of [`IfcArbitraryOpenProfileDef`](AnyIfcArbitraryOpenProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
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

/// The entity `IfcCompositeProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcCompositeProfileDef.WR1`, `IfcCompositeProfileDef.WR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompositeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcCompositeProfileDef.Profiles`: a set of 2 or more items, each an `IfcProfileDef`.
    #[serde(rename = "Profiles")]
    pub profiles: Set<Link<AnyIfcProfileDef>>,
    /// `IfcCompositeProfileDef.Label`: an `IfcLabel`, which is text.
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

/// The entity `IfcDerivedProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcDerivedProfileDef.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDerivedProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcDerivedProfileDef.ParentProfile`: an `IfcProfileDef`.
    #[serde(rename = "ParentProfile")]
    pub parent_profile: Link<AnyIfcProfileDef>,
    /// `IfcDerivedProfileDef.Operator`: an `IfcCartesianTransformationOperator2D`.
    #[serde(rename = "Operator")]
    pub operator: Link<AnyIfcCartesianTransformationOperator2D>,
    /// `IfcDerivedProfileDef.Label`: an `IfcLabel`, which is text.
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

group! {
    /// An `IfcParameterizedProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcParameterizedProfileDef "IfcParameterizedProfileDef":
    0 IfcCShapeProfileDef 1 IfcCircleProfileDef 2 IfcCircleHollowProfileDef 3 IfcCraneRailAShapeProfileDef
    4 IfcCraneRailFShapeProfileDef 5 IfcEllipseProfileDef 6 IfcIShapeProfileDef 7 IfcAsymmetricIShapeProfileDef
    8 IfcLShapeProfileDef 9 IfcRectangleProfileDef 10 IfcRectangleHollowProfileDef 11 IfcRoundedRectangleProfileDef
    12 IfcTShapeProfileDef 13 IfcTrapeziumProfileDef 14 IfcUShapeProfileDef 15 IfcZShapeProfileDef
}

/// The entity `IfcCShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcCShapeProfileDef.WR1`, `IfcCShapeProfileDef.WR2`, `IfcCShapeProfileDef.WR3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcCShapeProfileDef.InternalFilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "InternalFilletRadius", skip_serializing_if = "Option::is_none")]
    pub internal_fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcCShapeProfileDef.CentreOfGravityInX`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CentreOfGravityInX", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_x: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcCShapeProfileDef, |_| None, None; position);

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
    /// An `IfcCircleProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcCircleProfileDef "IfcCircleProfileDef":
    0 IfcCircleProfileDef 1 IfcCircleHollowProfileDef
}

/// The entity `IfcCircleProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCircleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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

/// The entity `IfcCircleHollowProfileDef`, a subtype of [`IfcCircleProfileDef`](AnyIfcCircleProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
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
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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

/// The entity `IfcCraneRailAShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCraneRailAShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcCraneRailAShapeProfileDef.OverallHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "OverallHeight")]
    pub overall_height: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseWidth2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BaseWidth2")]
    pub base_width2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius", skip_serializing_if = "Option::is_none")]
    pub radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcCraneRailAShapeProfileDef.HeadWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "HeadWidth")]
    pub head_width: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.HeadDepth2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "HeadDepth2")]
    pub head_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.HeadDepth3`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "HeadDepth3")]
    pub head_depth3: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseWidth4`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BaseWidth4")]
    pub base_width4: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseDepth1`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BaseDepth1")]
    pub base_depth1: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseDepth2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BaseDepth2")]
    pub base_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseDepth3`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BaseDepth3")]
    pub base_depth3: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.CentreOfGravityInY`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcCraneRailAShapeProfileDef, |_| None, None; position);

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

/// The entity `IfcCraneRailFShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCraneRailFShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcCraneRailFShapeProfileDef.OverallHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "OverallHeight")]
    pub overall_height: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.HeadWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "HeadWidth")]
    pub head_width: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Radius", skip_serializing_if = "Option::is_none")]
    pub radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcCraneRailFShapeProfileDef.HeadDepth2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "HeadDepth2")]
    pub head_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.HeadDepth3`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "HeadDepth3")]
    pub head_depth3: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WebThickness")]
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.BaseDepth1`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BaseDepth1")]
    pub base_depth1: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.BaseDepth2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "BaseDepth2")]
    pub base_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.CentreOfGravityInY`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcCraneRailFShapeProfileDef, |_| None, None; position);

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

/// The entity `IfcEllipseProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEllipseProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// An `IfcIShapeProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcIShapeProfileDef "IfcIShapeProfileDef":
    0 IfcIShapeProfileDef 1 IfcAsymmetricIShapeProfileDef
}

/// The entity `IfcIShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcIShapeProfileDef.WR1`, `IfcIShapeProfileDef.WR2`, `IfcIShapeProfileDef.WR3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcIShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcIShapeProfileDef, |_| None, None; position);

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

/// The entity `IfcAsymmetricIShapeProfileDef`, a subtype of [`IfcIShapeProfileDef`](AnyIfcIShapeProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcIShapeProfileDef.WR1`, `IfcIShapeProfileDef.WR2`, `IfcIShapeProfileDef.WR3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAsymmetricIShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcIShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "TopFlangeWidth")]
    pub top_flange_width: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "TopFlangeThickness", skip_serializing_if = "Option::is_none")]
    pub top_flange_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeFilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "TopFlangeFilletRadius", skip_serializing_if = "Option::is_none")]
    pub top_flange_fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.CentreOfGravityInY`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcAsymmetricIShapeProfileDef, |_| None, None; position);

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

/// The entity `IfcLShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcLShapeProfileDef.WR21`, `IfcLShapeProfileDef.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcLShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Depth")]
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcLShapeProfileDef.Width`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Width", skip_serializing_if = "Option::is_none")]
    pub width: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.Thickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Thickness")]
    pub thickness: IfcPositiveLengthMeasure,
    /// `IfcLShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.EdgeRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.LegSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "LegSlope", skip_serializing_if = "Option::is_none")]
    pub leg_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcLShapeProfileDef.CentreOfGravityInX`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CentreOfGravityInX", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_x: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.CentreOfGravityInY`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcLShapeProfileDef, |_| None, None; position);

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
    /// An `IfcRectangleProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcRectangleProfileDef "IfcRectangleProfileDef":
    0 IfcRectangleProfileDef 1 IfcRectangleHollowProfileDef 2 IfcRoundedRectangleProfileDef
}

/// The entity `IfcRectangleProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRectangleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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

/// The entity `IfcRectangleHollowProfileDef`, a subtype of [`IfcRectangleProfileDef`](AnyIfcRectangleProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRectangleHollowProfileDef.WR31`, `IfcRectangleHollowProfileDef.WR32`, `IfcRectangleHollowProfileDef.WR33`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRectangleHollowProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcRectangleProfileDef.XDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "XDim")]
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "YDim")]
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleHollowProfileDef.WallThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WallThickness")]
    pub wall_thickness: IfcPositiveLengthMeasure,
    /// `IfcRectangleHollowProfileDef.InnerFilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "InnerFilletRadius", skip_serializing_if = "Option::is_none")]
    pub inner_fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcRectangleHollowProfileDef.OuterFilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "OuterFilletRadius", skip_serializing_if = "Option::is_none")]
    pub outer_fillet_radius: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcRectangleHollowProfileDef, |_| None, None; position);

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

/// The entity `IfcRoundedRectangleProfileDef`, a subtype of [`IfcRectangleProfileDef`](AnyIfcRectangleProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoundedRectangleProfileDef.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRoundedRectangleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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

/// The entity `IfcTShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcTShapeProfileDef.WR1`, `IfcTShapeProfileDef.WR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcTShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcTShapeProfileDef.FlangeEdgeRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FlangeEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub flange_edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcTShapeProfileDef.WebEdgeRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "WebEdgeRadius", skip_serializing_if = "Option::is_none")]
    pub web_edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcTShapeProfileDef.WebSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "WebSlope", skip_serializing_if = "Option::is_none")]
    pub web_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcTShapeProfileDef.FlangeSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "FlangeSlope", skip_serializing_if = "Option::is_none")]
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcTShapeProfileDef.CentreOfGravityInY`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcTShapeProfileDef, |_| None, None; position);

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

/// The entity `IfcTrapeziumProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTrapeziumProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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

/// The entity `IfcUShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcUShapeProfileDef.WR21`, `IfcUShapeProfileDef.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcUShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcUShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcUShapeProfileDef.EdgeRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcUShapeProfileDef.FlangeSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "FlangeSlope", skip_serializing_if = "Option::is_none")]
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcUShapeProfileDef.CentreOfGravityInX`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CentreOfGravityInX", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_x: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcUShapeProfileDef, |_| None, None; position);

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

/// The entity `IfcZShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcZShapeProfileDef.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcZShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    #[serde(rename = "ProfileType")]
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    #[serde(rename = "Position")]
    pub position: Link<IfcAxis2Placement2D>,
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
    /// `IfcZShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FilletRadius", skip_serializing_if = "Option::is_none")]
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcZShapeProfileDef.EdgeRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "EdgeRadius", skip_serializing_if = "Option::is_none")]
    pub edge_radius: Option<IfcPositiveLengthMeasure>,
}

entity!(IfcZShapeProfileDef, |_| None, None; position);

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
