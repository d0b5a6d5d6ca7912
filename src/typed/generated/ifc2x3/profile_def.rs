// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcProfileDef "IfcProfileDef" from 114:
    0 IfcArbitraryClosedProfileDef 1 IfcArbitraryProfileDefWithVoids 2 IfcArbitraryOpenProfileDef
    3 IfcCenterLineProfileDef 4 IfcCompositeProfileDef 5 IfcDerivedProfileDef 6 IfcCShapeProfileDef
    7 IfcCircleProfileDef 8 IfcCircleHollowProfileDef 9 IfcCraneRailAShapeProfileDef 10 IfcCraneRailFShapeProfileDef
    11 IfcEllipseProfileDef 12 IfcIShapeProfileDef 13 IfcAsymmetricIShapeProfileDef 14 IfcLShapeProfileDef
    15 IfcRectangleProfileDef 16 IfcRectangleHollowProfileDef 17 IfcRoundedRectangleProfileDef 18 IfcTShapeProfileDef
    19 IfcTrapeziumProfileDef 20 IfcUShapeProfileDef 21 IfcZShapeProfileDef
}

group! {
    /// An `IfcArbitraryClosedProfileDef` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcArbitraryClosedProfileDef "IfcArbitraryClosedProfileDef" from 114:
    0 IfcArbitraryClosedProfileDef 1 IfcArbitraryProfileDefWithVoids
}

/// The entity `IfcArbitraryClosedProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcArbitraryClosedProfileDef.WR1`, `IfcArbitraryClosedProfileDef.WR2`, `IfcArbitraryClosedProfileDef.WR3`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcArbitraryClosedProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryClosedProfileDef.OuterCurve`: an `IfcCurve`.
    pub outer_curve: Link<AnyIfcCurve>,
}

entity! {
    IfcArbitraryClosedProfileDef 114:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 outer_curve "OuterCurve"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcArbitraryProfileDefWithVoids {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryClosedProfileDef.OuterCurve`: an `IfcCurve`.
    pub outer_curve: Link<AnyIfcCurve>,
    /// `IfcArbitraryProfileDefWithVoids.InnerCurves`: a set of 1 or more items, each an `IfcCurve`.
    pub inner_curves: Set<Link<AnyIfcCurve>>,
}

entity! {
    IfcArbitraryProfileDefWithVoids 115:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 outer_curve "OuterCurve"
    4 inner_curves "InnerCurves"
}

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
    AnyIfcArbitraryOpenProfileDef "IfcArbitraryOpenProfileDef" from 116:
    0 IfcArbitraryOpenProfileDef 1 IfcCenterLineProfileDef
}

/// The entity `IfcArbitraryOpenProfileDef`, a subtype of [`IfcProfileDef`](AnyIfcProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcArbitraryOpenProfileDef.WR11`, `IfcArbitraryOpenProfileDef.WR12`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcArbitraryOpenProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryOpenProfileDef.Curve`: an `IfcBoundedCurve`.
    pub curve: Link<AnyIfcBoundedCurve>,
}

entity! {
    IfcArbitraryOpenProfileDef 116:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 curve "Curve"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCenterLineProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcArbitraryOpenProfileDef.Curve`: an `IfcBoundedCurve`.
    pub curve: Link<AnyIfcBoundedCurve>,
    /// `IfcCenterLineProfileDef.Thickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub thickness: IfcPositiveLengthMeasure,
}

entity! {
    IfcCenterLineProfileDef 117:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 curve "Curve" 4 thickness "Thickness"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCompositeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcCompositeProfileDef.Profiles`: a set of 2 or more items, each an `IfcProfileDef`.
    pub profiles: Set<Link<AnyIfcProfileDef>>,
    /// `IfcCompositeProfileDef.Label`: an `IfcLabel`, which is text.
    pub label: Option<IfcLabel>,
}

entity! {
    IfcCompositeProfileDef 118:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 profiles "Profiles" 4 label "Label"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDerivedProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcDerivedProfileDef.ParentProfile`: an `IfcProfileDef`.
    pub parent_profile: Link<AnyIfcProfileDef>,
    /// `IfcDerivedProfileDef.Operator`: an `IfcCartesianTransformationOperator2D`.
    pub operator: Link<AnyIfcCartesianTransformationOperator2D>,
    /// `IfcDerivedProfileDef.Label`: an `IfcLabel`, which is text.
    pub label: Option<IfcLabel>,
}

entity! {
    IfcDerivedProfileDef 119:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 parent_profile "ParentProfile"
    4 operator "Operator" 5 label "Label"
}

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
    AnyIfcParameterizedProfileDef "IfcParameterizedProfileDef" from 120:
    0 IfcCShapeProfileDef 1 IfcCircleProfileDef 2 IfcCircleHollowProfileDef 3 IfcCraneRailAShapeProfileDef
    4 IfcCraneRailFShapeProfileDef 5 IfcEllipseProfileDef 6 IfcIShapeProfileDef 7 IfcAsymmetricIShapeProfileDef
    8 IfcLShapeProfileDef 9 IfcRectangleProfileDef 10 IfcRectangleHollowProfileDef 11 IfcRoundedRectangleProfileDef
    12 IfcTShapeProfileDef 13 IfcTrapeziumProfileDef 14 IfcUShapeProfileDef 15 IfcZShapeProfileDef
}

/// The entity `IfcCShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcCShapeProfileDef.WR1`, `IfcCShapeProfileDef.WR2`, `IfcCShapeProfileDef.WR3`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcCShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.Width`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub width: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.WallThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub wall_thickness: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.Girth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub girth: IfcPositiveLengthMeasure,
    /// `IfcCShapeProfileDef.InternalFilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub internal_fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcCShapeProfileDef.CentreOfGravityInX`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub centre_of_gravity_in_x: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcCShapeProfileDef 120:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 depth "Depth"
    5 width "Width" 6 wall_thickness "WallThickness" 7 girth "Girth" 8 internal_fillet_radius "InternalFilletRadius"
    9 centre_of_gravity_in_x "CentreOfGravityInX"
}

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
    AnyIfcCircleProfileDef "IfcCircleProfileDef" from 121:
    0 IfcCircleProfileDef 1 IfcCircleHollowProfileDef
}

/// The entity `IfcCircleProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCircleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcCircleProfileDef.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub radius: IfcPositiveLengthMeasure,
}

entity! {
    IfcCircleProfileDef 121:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 radius "Radius"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCircleHollowProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcCircleProfileDef.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub radius: IfcPositiveLengthMeasure,
    /// `IfcCircleHollowProfileDef.WallThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub wall_thickness: IfcPositiveLengthMeasure,
}

entity! {
    IfcCircleHollowProfileDef 122:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 radius "Radius"
    5 wall_thickness "WallThickness"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCraneRailAShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcCraneRailAShapeProfileDef.OverallHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub overall_height: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseWidth2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub base_width2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcCraneRailAShapeProfileDef.HeadWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub head_width: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.HeadDepth2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub head_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.HeadDepth3`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub head_depth3: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseWidth4`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub base_width4: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseDepth1`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub base_depth1: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseDepth2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub base_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.BaseDepth3`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub base_depth3: IfcPositiveLengthMeasure,
    /// `IfcCraneRailAShapeProfileDef.CentreOfGravityInY`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcCraneRailAShapeProfileDef 123:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position"
    4 overall_height "OverallHeight" 5 base_width2 "BaseWidth2" 6 radius "Radius" 7 head_width "HeadWidth"
    8 head_depth2 "HeadDepth2" 9 head_depth3 "HeadDepth3" 10 web_thickness "WebThickness" 11 base_width4 "BaseWidth4"
    12 base_depth1 "BaseDepth1" 13 base_depth2 "BaseDepth2" 14 base_depth3 "BaseDepth3"
    15 centre_of_gravity_in_y "CentreOfGravityInY"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCraneRailFShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcCraneRailFShapeProfileDef.OverallHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub overall_height: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.HeadWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub head_width: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.Radius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcCraneRailFShapeProfileDef.HeadDepth2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub head_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.HeadDepth3`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub head_depth3: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.BaseDepth1`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub base_depth1: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.BaseDepth2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub base_depth2: IfcPositiveLengthMeasure,
    /// `IfcCraneRailFShapeProfileDef.CentreOfGravityInY`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcCraneRailFShapeProfileDef 124:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position"
    4 overall_height "OverallHeight" 5 head_width "HeadWidth" 6 radius "Radius" 7 head_depth2 "HeadDepth2"
    8 head_depth3 "HeadDepth3" 9 web_thickness "WebThickness" 10 base_depth1 "BaseDepth1" 11 base_depth2 "BaseDepth2"
    12 centre_of_gravity_in_y "CentreOfGravityInY"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcEllipseProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcEllipseProfileDef.SemiAxis1`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub semi_axis1: IfcPositiveLengthMeasure,
    /// `IfcEllipseProfileDef.SemiAxis2`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub semi_axis2: IfcPositiveLengthMeasure,
}

entity! {
    IfcEllipseProfileDef 125:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 semi_axis1 "SemiAxis1"
    5 semi_axis2 "SemiAxis2"
}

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
    AnyIfcIShapeProfileDef "IfcIShapeProfileDef" from 126:
    0 IfcIShapeProfileDef 1 IfcAsymmetricIShapeProfileDef
}

/// The entity `IfcIShapeProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcIShapeProfileDef.WR1`, `IfcIShapeProfileDef.WR2`, `IfcIShapeProfileDef.WR3`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcIShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcIShapeProfileDef.OverallWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub overall_width: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.OverallDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub overall_depth: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.FlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcIShapeProfileDef 126:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position"
    4 overall_width "OverallWidth" 5 overall_depth "OverallDepth" 6 web_thickness "WebThickness"
    7 flange_thickness "FlangeThickness" 8 fillet_radius "FilletRadius"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAsymmetricIShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcIShapeProfileDef.OverallWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub overall_width: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.OverallDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub overall_depth: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.FlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcIShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub top_flange_width: IfcPositiveLengthMeasure,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub top_flange_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.TopFlangeFilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub top_flange_fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcAsymmetricIShapeProfileDef.CentreOfGravityInY`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcAsymmetricIShapeProfileDef 127:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position"
    4 overall_width "OverallWidth" 5 overall_depth "OverallDepth" 6 web_thickness "WebThickness"
    7 flange_thickness "FlangeThickness" 8 fillet_radius "FilletRadius" 9 top_flange_width "TopFlangeWidth"
    10 top_flange_thickness "TopFlangeThickness" 11 top_flange_fillet_radius "TopFlangeFilletRadius"
    12 centre_of_gravity_in_y "CentreOfGravityInY"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcLShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcLShapeProfileDef.Width`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub width: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.Thickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub thickness: IfcPositiveLengthMeasure,
    /// `IfcLShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.EdgeRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.LegSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub leg_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcLShapeProfileDef.CentreOfGravityInX`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub centre_of_gravity_in_x: Option<IfcPositiveLengthMeasure>,
    /// `IfcLShapeProfileDef.CentreOfGravityInY`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcLShapeProfileDef 128:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 depth "Depth"
    5 width "Width" 6 thickness "Thickness" 7 fillet_radius "FilletRadius" 8 edge_radius "EdgeRadius"
    9 leg_slope "LegSlope" 10 centre_of_gravity_in_x "CentreOfGravityInX"
    11 centre_of_gravity_in_y "CentreOfGravityInY"
}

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
    AnyIfcRectangleProfileDef "IfcRectangleProfileDef" from 129:
    0 IfcRectangleProfileDef 1 IfcRectangleHollowProfileDef 2 IfcRoundedRectangleProfileDef
}

/// The entity `IfcRectangleProfileDef`, a subtype of [`IfcParameterizedProfileDef`](AnyIfcParameterizedProfileDef). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRectangleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcRectangleProfileDef.XDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub y_dim: IfcPositiveLengthMeasure,
}

entity! {
    IfcRectangleProfileDef 129:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 x_dim "XDim"
    5 y_dim "YDim"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRectangleHollowProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcRectangleProfileDef.XDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleHollowProfileDef.WallThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub wall_thickness: IfcPositiveLengthMeasure,
    /// `IfcRectangleHollowProfileDef.InnerFilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub inner_fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcRectangleHollowProfileDef.OuterFilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub outer_fillet_radius: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcRectangleHollowProfileDef 130:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 x_dim "XDim"
    5 y_dim "YDim" 6 wall_thickness "WallThickness" 7 inner_fillet_radius "InnerFilletRadius"
    8 outer_fillet_radius "OuterFilletRadius"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRoundedRectangleProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcRectangleProfileDef.XDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub x_dim: IfcPositiveLengthMeasure,
    /// `IfcRectangleProfileDef.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcRoundedRectangleProfileDef.RoundingRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub rounding_radius: IfcPositiveLengthMeasure,
}

entity! {
    IfcRoundedRectangleProfileDef 131:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 x_dim "XDim"
    5 y_dim "YDim" 6 rounding_radius "RoundingRadius"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcTShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.FlangeWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub flange_width: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.FlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcTShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcTShapeProfileDef.FlangeEdgeRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub flange_edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcTShapeProfileDef.WebEdgeRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub web_edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcTShapeProfileDef.WebSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub web_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcTShapeProfileDef.FlangeSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcTShapeProfileDef.CentreOfGravityInY`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub centre_of_gravity_in_y: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcTShapeProfileDef 132:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 depth "Depth"
    5 flange_width "FlangeWidth" 6 web_thickness "WebThickness" 7 flange_thickness "FlangeThickness"
    8 fillet_radius "FilletRadius" 9 flange_edge_radius "FlangeEdgeRadius" 10 web_edge_radius "WebEdgeRadius"
    11 web_slope "WebSlope" 12 flange_slope "FlangeSlope" 13 centre_of_gravity_in_y "CentreOfGravityInY"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTrapeziumProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcTrapeziumProfileDef.BottomXDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub bottom_x_dim: IfcPositiveLengthMeasure,
    /// `IfcTrapeziumProfileDef.TopXDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub top_x_dim: IfcPositiveLengthMeasure,
    /// `IfcTrapeziumProfileDef.YDim`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub y_dim: IfcPositiveLengthMeasure,
    /// `IfcTrapeziumProfileDef.TopXOffset`: an `IfcLengthMeasure`, which is an `f64`.
    pub top_x_offset: IfcLengthMeasure,
}

entity! {
    IfcTrapeziumProfileDef 133:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position"
    4 bottom_x_dim "BottomXDim" 5 top_x_dim "TopXDim" 6 y_dim "YDim" 7 top_x_offset "TopXOffset"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcUShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcUShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.FlangeWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub flange_width: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.FlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcUShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcUShapeProfileDef.EdgeRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub edge_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcUShapeProfileDef.FlangeSlope`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub flange_slope: Option<IfcPlaneAngleMeasure>,
    /// `IfcUShapeProfileDef.CentreOfGravityInX`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub centre_of_gravity_in_x: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcUShapeProfileDef 134:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 depth "Depth"
    5 flange_width "FlangeWidth" 6 web_thickness "WebThickness" 7 flange_thickness "FlangeThickness"
    8 fillet_radius "FilletRadius" 9 edge_radius "EdgeRadius" 10 flange_slope "FlangeSlope"
    11 centre_of_gravity_in_x "CentreOfGravityInX"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcZShapeProfileDef {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileDef.ProfileType`: an `IfcProfileTypeEnum`.
    pub profile_type: IfcProfileTypeEnum,
    /// `IfcProfileDef.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcParameterizedProfileDef.Position`: an `IfcAxis2Placement2D`.
    pub position: Link<IfcAxis2Placement2D>,
    /// `IfcZShapeProfileDef.Depth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub depth: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.FlangeWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub flange_width: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.WebThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub web_thickness: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.FlangeThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub flange_thickness: IfcPositiveLengthMeasure,
    /// `IfcZShapeProfileDef.FilletRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub fillet_radius: Option<IfcPositiveLengthMeasure>,
    /// `IfcZShapeProfileDef.EdgeRadius`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub edge_radius: Option<IfcPositiveLengthMeasure>,
}

entity! {
    IfcZShapeProfileDef 135:
    0 id "id" 1 profile_type "ProfileType" 2 profile_name "ProfileName" 3 position "Position" 4 depth "Depth"
    5 flange_width "FlangeWidth" 6 web_thickness "WebThickness" 7 flange_thickness "FlangeThickness"
    8 fillet_radius "FilletRadius" 9 edge_radius "EdgeRadius"
}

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
