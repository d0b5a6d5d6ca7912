//! Points, directions, placements and transformations.

use super::demand::Demand::{Custom, Dimension, GoesWith, Is, NotNegative, Positive};
use super::values::{components, follow, items, unless};
use super::{Breach, Written, rule};
use crate::model::Instance;
use crate::shapes::dimension::dimension;

const POINT: &[&str] = &["IfcCartesianPoint"];

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcCartesianPoint", "WR1 CP2Dor3D", "Coordinates", Custom(has_two_coordinates)),
    rule("IfcDirection", "MagnitudeGreaterZero", "DirectionRatios", Custom(has_length)),
    rule("IfcVector", "WR1 MagGreaterOrEqualZero", "Magnitude", NotNegative),
    rule("IfcAxis1Placement", "WR1 AxisIs3D", "Axis", Dimension(3)),
    rule("IfcAxis1Placement", "WR2 LocationIs3D", "Location", Dimension(3)),
    rule("IfcAxis1Placement", "LocationIsCP", "Location", Is(POINT)),
    rule("IfcAxis2Placement2D", "WR1 RefDirIs2D", "RefDirection", Dimension(2)),
    rule("IfcAxis2Placement2D", "WR2 LocationIs2D", "Location", Dimension(2)),
    rule("IfcAxis2Placement2D", "LocationIsCP", "Location", Is(POINT)),
    rule("IfcAxis2Placement3D", "WR1 LocationIs3D", "Location", Dimension(3)),
    rule("IfcAxis2Placement3D", "WR2 AxisIs3D", "Axis", Dimension(3)),
    rule("IfcAxis2Placement3D", "WR3 RefDirIs3D", "RefDirection", Dimension(3)),
    rule("IfcAxis2Placement3D", "WR4 AxisToRefDirPosition", "RefDirection", Custom(axes_differ)),
    rule("IfcAxis2Placement3D", "WR5 AxisAndRefDirProvision", "Axis", GoesWith("RefDirection")),
    rule("IfcAxis2Placement3D", "LocationIsCP", "Location", Is(POINT)),
    rule("IfcAxis2PlacementLinear", "WR1", "Location", Is(&["IfcPointByDistanceExpression"])),
    rule("IfcAxis2PlacementLinear", "WR2", "RefDirection", Custom(axes_differ)),
    rule("IfcLocalPlacement", "WR21", "RelativePlacement", Custom(suits_its_parent)),
    rule("IfcGridAxis", "WR1", "AxisCurve", Dimension(2)),
    rule("IfcGridAxis", "WR2", "PartOfU", Custom(is_in_one_list)),
    rule("IfcCartesianTransformationOperator", "WR1 ScaleGreaterZero", "Scale", Positive),
    rule("IfcCartesianTransformationOperator2D", "WR1 DimEqual2", "LocalOrigin", Dimension(2)),
    rule("IfcCartesianTransformationOperator2D", "WR2 Axis1Is2D", "Axis1", Dimension(2)),
    rule("IfcCartesianTransformationOperator2D", "WR3 Axis2Is2D", "Axis2", Dimension(2)),
    rule("IfcCartesianTransformationOperator2DnonUniform", "WR1 Scale2GreaterZero", "Scale2", Positive),
    rule("IfcCartesianTransformationOperator3D", "WR1 DimIs3D", "LocalOrigin", Dimension(3)),
    rule("IfcCartesianTransformationOperator3D", "WR2 Axis1Is3D", "Axis1", Dimension(3)),
    rule("IfcCartesianTransformationOperator3D", "WR3 Axis2Is3D", "Axis2", Dimension(3)),
    rule("IfcCartesianTransformationOperator3D", "WR4 Axis3Is3D", "Axis3", Dimension(3)),
    rule("IfcCartesianTransformationOperator3DnonUniform", "WR1 Scale2GreaterZero", "Scale2", Positive),
    rule("IfcCartesianTransformationOperator3DnonUniform", "WR2 Scale3GreaterZero", "Scale3", Positive),
];

fn has_two_coordinates(point: Instance<'_>) -> Breach {
    unless(dimension(point)? >= 2, || "a point must have 2 or 3 coordinates".to_owned())
}

fn has_length(direction: Instance<'_>) -> Breach {
    let mut ratios = items(direction, "DirectionRatios")?;
    unless(ratios.any(|ratio| ratio.as_f64() != Some(0.0)), || "all its ratios are 0, so it points nowhere".to_owned())
}

fn axes_differ(placement: Instance<'_>) -> Breach {
    let unit = |name| {
        let [x, y, z] = components(follow(placement, name)?, "DirectionRatios")?[..] else { return None };
        glam::DVec3::new(x, y, z).try_normalize()
    };
    unless(unit("Axis")?.cross(unit("RefDirection")?).length() > 0.0, || "it is parallel to the Axis".to_owned())
}

fn suits_its_parent(placement: Instance<'_>) -> Breach {
    let own = follow(placement, "RelativePlacement").filter(|own| own.is_a("IfcAxis2Placement3D"))?;
    let parent = follow(placement, "PlacementRelTo").filter(|parent| parent.is_a("IfcLocalPlacement"))?;
    let is_in_space = dimension(follow(parent, "RelativePlacement")?)? == 3;
    unless(is_in_space, || format!("{own} is 3D, and {parent}, which it is relative to, is not"))
}

fn is_in_one_list(axis: Instance<'_>) -> Breach {
    let lists = ["PartOfU", "PartOfV", "PartOfW"].into_iter().filter(|list| axis.inverse(list).count() == 1).count();
    unless(lists == 1, || format!("it must be among the U, V or W axes of one grid, and is in {lists} of these"))
}
