//! Swept solids and surfaces, boolean results and half spaces.

use super::demand::Demand::{Custom, Dimension, Has, Is, IsNot, OneOf, Same, SameCount, SameType};
use super::values::{boolean, components, either, exists, follow, is_any, members, number, text, unless};
use super::{Breach, Written, rule};
use crate::model::Instance;
use crate::schema::Release;
use crate::shapes::dimension::dimension;

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcBooleanResult", "WR1 SameDim", "SecondOperand", Custom(operands_have_one_dimension)),
    rule("IfcBooleanResult", "FirstOperandClosed", "FirstOperand", Custom(|result| is_closed(result, "FirstOperand"))),
    rule("IfcBooleanResult", "SecondOperandClosed", "SecondOperand", Custom(|result| is_closed(result, "SecondOperand"))),
    rule("IfcBooleanClippingResult", "WR1", "FirstOperand", Is(&["IfcSweptAreaSolid", "IfcBooleanClippingResult"])),
    rule("IfcBooleanClippingResult", "FirstOperandType", "FirstOperand", Is(&["IfcSweptAreaSolid", "IfcSweptDiskSolid", "IfcBooleanClippingResult"])),
    rule("IfcBooleanClippingResult", "WR2 SecondOperandType", "SecondOperand", Is(&["IfcHalfSpaceSolid"])),
    rule("IfcBooleanClippingResult", "WR3 OperatorType", "Operator", OneOf(&["DIFFERENCE"])),
    rule("IfcBoxedHalfSpace", "WR1 UnboundedSurface", "BaseSurface", IsNot(&["IfcCurveBoundedPlane"])),
    rule("IfcPolygonalBoundedHalfSpace", "WR41 BoundaryDim", "PolygonalBoundary", Dimension(2)),
    rule("IfcPolygonalBoundedHalfSpace", "WR42 BoundaryType", "PolygonalBoundary", Custom(has_a_polygon)).by_release(),
    rule("IfcSweptAreaSolid", "WR22 SweptAreaType", "SweptArea", Has("ProfileType", "AREA")),
    rule("IfcExtrudedAreaSolid", "WR31 ValidExtrusionDirection", "ExtrudedDirection", Custom(leaves_the_plane)),
    rule("IfcExtrudedAreaSolidTapered", "CorrectProfileAssignment", "EndSweptArea", Custom(ends_match)),
    rule("IfcRevolvedAreaSolidTapered", "CorrectProfileAssignment", "EndSweptArea", Custom(ends_match)),
    rule("IfcRevolvedAreaSolid", "WR31 AxisStartInXY", "Axis", Custom(axis_starts_in_plane)),
    rule("IfcRevolvedAreaSolid", "WR32 AxisDirectionInXY", "Axis", Custom(axis_runs_in_plane)),
    rule("IfcDirectrixCurveSweptAreaSolid", "DirectrixBounded", "Directrix", Custom(has_ends)),
    rule("IfcFixedReferenceSweptAreaSolid", "DirectrixBounded", "Directrix", Custom(has_ends)),
    rule("IfcSurfaceCurveSweptAreaSolid", "DirectrixBounded", "Directrix", Custom(has_ends)),
    rule("IfcSweptDiskSolid", "DirectrixBounded", "Directrix", Custom(has_ends)),
    rule("IfcSweptDiskSolid", "WR1 DirectrixDim", "Directrix", Dimension(3)),
    rule("IfcSweptDiskSolid", "WR2 InnerRadiusSize", "InnerRadius", Custom(has_a_wall)),
    rule("IfcSweptDiskSolidPolygonal", "CorrectRadii", "FilletRadius", Custom(can_bend)),
    rule("IfcSweptDiskSolidPolygonal", "DirectrixIsPolyline", "Directrix", Custom(is_along_straight_lines)),
    rule("IfcSweptSurface", "WR1", "SweptCurve", IsNot(&["IfcDerivedProfileDef"])),
    rule("IfcSweptSurface", "WR2 SweptCurveType", "SweptCurve", Has("ProfileType", "CURVE")),
    rule("IfcSectionedSpine", "WR1 CorrespondingSectionPositions", "CrossSections", SameCount("CrossSectionPositions")),
    rule("IfcSectionedSpine", "WR2 ConsistentProfileTypes", "CrossSections", Same("ProfileType")),
    rule("IfcSectionedSpine", "WR3 SpineCurveDim", "SpineCurve", Dimension(3)),
    rule("IfcSectionedSolid", "DirectrixIs3D", "Directrix", Dimension(3)),
    rule("IfcSectionedSolid", "ConsistentProfileTypes", "CrossSections", Same("ProfileType")),
    rule("IfcSectionedSolid", "SectionsSameType", "CrossSections", SameType),
    rule("IfcSectionedSolidHorizontal", "CorrespondingSectionPositions", "CrossSections", SameCount("CrossSectionPositions")),
    rule("IfcSectionedSolidHorizontal", "NoLongitudinalOffsets", "CrossSectionPositions", Custom(|solid| has_no_offset(solid, &OFFSETS[..1]))),
    rule("IfcSectionedSurface", "AreaProfileTypes", "CrossSections", Custom(has_a_curve_profile)),
    rule("IfcSectionedSurface", "CorrespondingSectionPositions", "CrossSections", SameCount("CrossSectionPositions")),
    rule("IfcSectionedSurface", "DirectrixIs3D", "Directrix", Dimension(3)),
    rule("IfcSectionedSurface", "NoOffsets", "CrossSectionPositions", Custom(|surface| has_no_offset(surface, &OFFSETS))),
    rule("IfcSectionedSurface", "SectionsSameType", "CrossSections", SameType),
    rule("IfcTriangulatedIrregularNetwork", "NotClosed", "Closed", Custom(is_open)),
];

const OFFSETS: [&str; 3] = ["OffsetLongitudinal", "OffsetLateral", "OffsetVertical"];

fn operands_have_one_dimension(result: Instance<'_>) -> Breach {
    let (first, second) = (dimension(follow(result, "FirstOperand")?)?, dimension(follow(result, "SecondOperand")?)?);
    unless(first == second, || format!("it is {second}D, and the FirstOperand is {first}D"))
}

fn is_closed(result: Instance<'_>, operand: &str) -> Breach {
    let mesh = follow(result, operand).filter(|operand| operand.is_a("IfcTessellatedFaceSet"))?;
    unless(exists(mesh, "Closed") && boolean(mesh, "Closed")?, || format!("{mesh} must say that it is Closed"))
}

fn has_a_polygon(solid: Instance<'_>) -> Breach {
    const CURVES: [&str; 3] = ["IfcPolyline", "IfcCompositeCurve", "IfcIndexedPolyCurve"];
    let allowed = if solid.model().release() == Release::Ifc4x3 { &CURVES[..] } else { &CURVES[..2] };
    let boundary = follow(solid, "PolygonalBoundary")?;
    unless(is_any(boundary, allowed), || format!("{boundary} is no {}", either(allowed)))
}

fn leaves_the_plane(solid: Instance<'_>) -> Breach {
    let direction = follow(solid, "ExtrudedDirection")?;
    let [x, y, z] = components(direction, "DirectionRatios")?[..] else { return None };
    unless(z != 0.0 || x == 0.0 && y == 0.0, || format!("{direction} lies in the plane of the profile"))
}

fn ends_match(solid: Instance<'_>) -> Breach {
    let (start, end) = (follow(solid, "SweptArea")?, follow(solid, "EndSweptArea")?);
    let holds = match end.is_a("IfcDerivedProfileDef") {
        true => follow(end, "ParentProfile")? == start,
        false => start.is_a("IfcParameterizedProfileDef") && start.entity_id() == end.entity_id(),
    };
    unless(holds, || format!("{end} must be derived from {start}, or both be parameterized profiles of one entity"))
}

fn axis_starts_in_plane(solid: Instance<'_>) -> Breach {
    let point = follow(follow(solid, "Axis")?, "Location")?;
    let holds = point.is_a("IfcCartesianPoint") && *components(point, "Coordinates")?.get(2)? == 0.0;
    unless(holds, || format!("it starts at {point}, which must be a Cartesian point in the plane of the profile"))
}

fn axis_runs_in_plane(solid: Instance<'_>) -> Breach {
    let axis = follow(solid, "Axis")?;
    // Without a direction it runs along z.
    let holds = exists(axis, "Axis") && *components(follow(axis, "Axis")?, "DirectionRatios")?.get(2)? == 0.0;
    unless(holds, || format!("{axis} must run in the plane of the profile"))
}

fn has_ends(solid: Instance<'_>) -> Breach {
    let curve = follow(solid, "Directrix")?;
    let holds =
        exists(solid, "StartParam") && exists(solid, "EndParam") || is_any(curve, &["IfcConic", "IfcBoundedCurve"]);
    unless(holds, || format!("{curve} has no ends, so StartParam and EndParam must have values"))
}

fn has_a_wall(solid: Instance<'_>) -> Breach {
    let (inner, outer) = (number(solid, "InnerRadius")?, number(solid, "Radius")?);
    unless(inner < outer, || format!("{inner} must be less than the Radius, {outer}"))
}

fn can_bend(solid: Instance<'_>) -> Breach {
    let (fillet, radius) = (number(solid, "FilletRadius")?, number(solid, "Radius")?);
    unless(fillet >= radius, || format!("{fillet} must be at least the Radius, {radius}"))
}

fn is_along_straight_lines(solid: Instance<'_>) -> Breach {
    let curve = follow(solid, "Directrix")?;
    let holds = curve.is_a("IfcPolyline") || curve.is_a("IfcIndexedPolyCurve") && !exists(curve, "Segments");
    unless(holds, || format!("{curve} must be an IfcPolyline, or an IfcIndexedPolyCurve without Segments"))
}

fn has_no_offset(solid: Instance<'_>, offsets: &[&str]) -> Breach {
    members(solid, "CrossSectionPositions").find_map(|position| {
        let point = follow(position, "Location").unwrap_or(position);
        offsets.iter().find(|offset| exists(point, offset)).map(|offset| format!("{point} must have no {offset}"))
    })
}

fn has_a_curve_profile(surface: Instance<'_>) -> Breach {
    let types = members(surface, "CrossSections").map(|profile| Some(text(profile, "ProfileType")? == "CURVE"));
    let are_curves: Vec<bool> = types.collect::<Option<_>>()?;
    unless(are_curves.is_empty() || are_curves.contains(&true), || {
        "a surface needs profiles of the type CURVE".to_owned()
    })
}

fn is_open(network: Instance<'_>) -> Breach {
    unless(!boolean(network, "Closed")?, || "a terrain is not closed".to_owned())
}
