//! Profiles, and the sizes of their parts.

use super::demand::Demand::{Custom, Dimension, IsNot, NotNegative, OneOf, Positive, Same, SameCount};
use super::values::{count, follow, number, text, unless};
use super::{Breach, Written, rule};
use crate::model::Instance;

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcArbitraryClosedProfileDef", "WR1", "OuterCurve", Dimension(2)),
    rule("IfcArbitraryClosedProfileDef", "WR2", "OuterCurve", IsNot(&["IfcLine"])),
    rule("IfcArbitraryClosedProfileDef", "WR3", "OuterCurve", IsNot(&["IfcOffsetCurve2D"])),
    rule("IfcArbitraryOpenProfileDef", "WR11", "ProfileType", Custom(is_a_curve)),
    rule("IfcArbitraryOpenProfileDef", "WR12", "Curve", Dimension(2)),
    rule("IfcArbitraryProfileDefWithVoids", "WR1", "ProfileType", OneOf(&["AREA"])),
    rule("IfcArbitraryProfileDefWithVoids", "WR2", "InnerCurves", Dimension(2)),
    rule("IfcArbitraryProfileDefWithVoids", "WR3", "InnerCurves", IsNot(&["IfcLine"])),
    rule("IfcCompositeProfileDef", "WR1 InvariantProfileType", "Profiles", Same("ProfileType")),
    rule("IfcCompositeProfileDef", "WR2 NoRecursion", "Profiles", IsNot(&["IfcCompositeProfileDef"])),
    rule("IfcDerivedProfileDef", "WR1 InvariantProfileType", "ProfileType", Custom(has_the_type_of_its_parent)),
    rule("IfcOpenCrossProfileDef", "CorrectProfileType", "ProfileType", OneOf(&["CURVE"])),
    rule("IfcOpenCrossProfileDef", "CorrespondingSlopeWidths", "Slopes", SameCount("Widths")),
    rule("IfcOpenCrossProfileDef", "CorrespondingTags", "Tags", Custom(has_a_tag_for_each_corner)),
    rule("IfcAsymmetricIShapeProfileDef", "ValidFlangeThickness", "TopFlangeThickness", Custom(leaves_a_web)),
    rule("IfcAsymmetricIShapeProfileDef", "ValidWebThickness", "WebThickness", Custom(|it| below(it, "WebThickness", WHOLE, &["BottomFlangeWidth", "TopFlangeWidth"]))),
    rule("IfcAsymmetricIShapeProfileDef", "ValidBottomFilletRadius", "BottomFlangeFilletRadius", Custom(|it| fits_beside_web(it, "BottomFlangeFilletRadius", "BottomFlangeWidth"))),
    rule("IfcAsymmetricIShapeProfileDef", "ValidTopFilletRadius", "TopFlangeFilletRadius", Custom(|it| fits_beside_web(it, "TopFlangeFilletRadius", "TopFlangeWidth"))),
    rule("IfcCShapeProfileDef", "WR1 ValidGirth", "Girth", Custom(|it| below(it, "Girth", HALF, &["Depth"]))),
    rule("IfcCShapeProfileDef", "WR2", "InternalFilletRadius", Custom(|it| fits_corner(it, "InternalFilletRadius", WIDTH_AND_DEPTH, None))),
    rule("IfcCShapeProfileDef", "ValidInternalFilletRadius", "InternalFilletRadius", Custom(|it| fits_corner(it, "InternalFilletRadius", WIDTH_AND_DEPTH, WALL))),
    rule("IfcCShapeProfileDef", "WR3 ValidWallThickness", "WallThickness", Custom(|it| below(it, "WallThickness", HALF, WIDTH_AND_DEPTH))),
    rule("IfcCircleHollowProfileDef", "WR1", "WallThickness", Custom(|it| below(it, "WallThickness", WHOLE, &["Radius"]))),
    rule("IfcIShapeProfileDef", "WR1 ValidFlangeThickness", "FlangeThickness", Custom(|it| below(it, "FlangeThickness", HALF, &["OverallDepth"]))),
    rule("IfcIShapeProfileDef", "WR2 ValidWebThickness", "WebThickness", Custom(|it| below(it, "WebThickness", WHOLE, &["OverallWidth"]))),
    rule("IfcIShapeProfileDef", "WR3 ValidFilletRadius", "FilletRadius", Custom(fillet_fits)),
    rule("IfcLShapeProfileDef", "WR21", "Thickness", Custom(|it| below(it, "Thickness", WHOLE, &["Depth"]))),
    rule("IfcLShapeProfileDef", "WR22", "Thickness", Custom(|it| below(it, "Thickness", WHOLE, &["Width"]))),
    rule("IfcLShapeProfileDef", "ValidThickness", "Thickness", Custom(|it| below(it, "Thickness", WHOLE, WIDTH_AND_DEPTH))),
    rule("IfcRectangleHollowProfileDef", "WR31 ValidWallThickness", "WallThickness", Custom(|it| below(it, "WallThickness", HALF, SIDES))),
    rule("IfcRectangleHollowProfileDef", "WR32 ValidOuterRadius", "OuterFilletRadius", Custom(|it| fits_corner(it, "OuterFilletRadius", SIDES, None))),
    rule("IfcRectangleHollowProfileDef", "WR33 ValidInnerRadius", "InnerFilletRadius", Custom(|it| fits_corner(it, "InnerFilletRadius", SIDES, WALL))),
    rule("IfcRoundedRectangleProfileDef", "WR31 ValidRadius", "RoundingRadius", Custom(|it| fits_corner(it, "RoundingRadius", SIDES, None))),
    rule("IfcTShapeProfileDef", "WR1 ValidFlangeThickness", "FlangeThickness", Custom(|it| below(it, "FlangeThickness", WHOLE, &["Depth"]))),
    rule("IfcTShapeProfileDef", "WR2 ValidWebThickness", "WebThickness", Custom(|it| below(it, "WebThickness", WHOLE, &["FlangeWidth"]))),
    rule("IfcUShapeProfileDef", "WR21 ValidFlangeThickness", "FlangeThickness", Custom(|it| below(it, "FlangeThickness", HALF, &["Depth"]))),
    rule("IfcUShapeProfileDef", "WR22 ValidWebThickness", "WebThickness", Custom(|it| below(it, "WebThickness", WHOLE, &["FlangeWidth"]))),
    rule("IfcZShapeProfileDef", "WR21 ValidFlangeThickness", "FlangeThickness", Custom(|it| below(it, "FlangeThickness", HALF, &["Depth"]))),
    rule("IfcGeneralProfileProperties", "WR1", "CrossSectionArea", Positive),
    rule("IfcStructuralProfileProperties", "WR21", "ShearDeformationAreaY", NotNegative),
    rule("IfcStructuralProfileProperties", "WR22", "ShearDeformationAreaZ", NotNegative),
    rule("IfcStructuralSteelProfileProperties", "WR31", "ShearAreaY", NotNegative),
    rule("IfcStructuralSteelProfileProperties", "WR32", "ShearAreaZ", NotNegative),
];

/// A share of a size, and what a message calls it.
type Share = (f64, &'static str);
const WHOLE: Share = (1.0, "the");
const HALF: Share = (0.5, "half the");
const WIDTH_AND_DEPTH: &[&str] = &["Width", "Depth"];
const SIDES: &[&str] = &["XDim", "YDim"];
const WALL: Option<&str> = Some("WallThickness");

fn below(profile: Instance<'_>, part: &str, (share, called): Share, sizes: &[&str]) -> Breach {
    let own = number(profile, part)?;
    sizes.iter().find_map(|size| {
        let limit = number(profile, size)? * share;
        unless(own < limit, || format!("{own} must be less than {called} {size}, {limit}"))
    })
}

fn radius_fits(radius: f64, room: f64, size: &str) -> Breach {
    unless(radius <= room, || format!("{radius} is more than the {room} that the {size} has room for"))
}

/// A rounded corner may take half of each side, less the wall if it is inside that.
fn fits_corner(profile: Instance<'_>, radius: &str, sides: &[&str], wall: Option<&str>) -> Breach {
    let (radius, wall) = (number(profile, radius)?, wall.map_or(Some(0.0), |wall| number(profile, wall))?);
    sides.iter().find_map(|side| radius_fits(radius, number(profile, side)? / 2.0 - wall, side))
}

fn fits_beside_web(profile: Instance<'_>, radius: &str, width: &str) -> Breach {
    radius_fits(number(profile, radius)?, (number(profile, width)? - number(profile, "WebThickness")?) / 2.0, width)
}

fn fillet_fits(profile: Instance<'_>) -> Breach {
    let between_flanges = || fits_corner(profile, "FilletRadius", &["OverallDepth"], Some("FlangeThickness"));
    fits_beside_web(profile, "FilletRadius", "OverallWidth").or_else(between_flanges)
}

fn leaves_a_web(profile: Instance<'_>) -> Breach {
    let flanges = number(profile, "TopFlangeThickness")? + number(profile, "BottomFlangeThickness")?;
    let depth = number(profile, "OverallDepth")?;
    unless(flanges < depth, || {
        format!("the two flanges take {flanges}, which must be less than the OverallDepth, {depth}")
    })
}

fn is_a_curve(profile: Instance<'_>) -> Breach {
    let holds = profile.is_a("IfcCenterLineProfileDef") || text(profile, "ProfileType")? == "CURVE";
    unless(holds, || "an open profile must be a CURVE".to_owned())
}

fn has_the_type_of_its_parent(profile: Instance<'_>) -> Breach {
    let parent = follow(profile, "ParentProfile")?;
    let (own, wanted) = (text(profile, "ProfileType")?, text(parent, "ProfileType")?);
    unless(own == wanted, || format!("it is {own}, and that of {parent} is {wanted}"))
}

fn has_a_tag_for_each_corner(profile: Instance<'_>) -> Breach {
    let (tags, corners) = (count(profile, "Tags")?, count(profile, "Slopes")? + 1);
    unless(tags == corners, || format!("it has {tags} tags for {corners} corners"))
}
