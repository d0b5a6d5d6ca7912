//! Curves and surfaces.

use super::demand::Demand::{Custom, Dimension, InContext, Is, IsNot, Positive, SameCount, SameDimension};
use super::surfaces::{is_on_a_surface, is_on_one_surface, is_on_two_surfaces};
use super::values::{boolean, count, exists, follow, is_any, items, number, numbers, text, unless};
use super::{Breach, Written, rule};
use crate::model::Instance;
use crate::shapes::dimension::dimension;
use crate::text::counted;

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcLine", "WR1 SameDim", "Dir", Custom(line_has_one_dimension)),
    rule("IfcPolyline", "WR41 SameDim", "Points", SameDimension),
    rule("IfcIndexedPolyCurve", "Consecutive", "Segments", Custom(segments_meet)),
    rule("IfcTrimmedCurve", "WR41 Trim1ValuesConsistent", "Trim1", Custom(|curve| trims_differ(curve, "Trim1"))),
    rule("IfcTrimmedCurve", "WR42 Trim2ValuesConsistent", "Trim2", Custom(|curve| trims_differ(curve, "Trim2"))),
    rule("IfcTrimmedCurve", "WR43 NoTrimOfBoundedCurves", "BasisCurve", IsNot(&["IfcBoundedCurve"])),
    rule("IfcCompositeCurve", "WR41 CurveContinuous", "Segments", Custom(is_continuous)),
    rule("IfcCompositeCurve", "WR42 SameDim", "Segments", SameDimension),
    rule("Ifc2DCompositeCurve", "WR1", "Segments", Custom(is_closed)),
    rule("Ifc2DCompositeCurve", "WR2", "Segments", Custom(is_in_plane)),
    rule("IfcBoundaryCurve", "IsClosed", "Segments", Custom(is_closed)),
    rule("IfcCompositeCurveOnSurface", "SameSurface", "Segments", InContext(is_on_a_surface)),
    rule("IfcCompositeCurveSegment", "WR1 ParentIsBoundedCurve", "ParentCurve", Is(&["IfcBoundedCurve"])),
    rule("IfcReparametrisedCompositeCurveSegment", "PositiveLengthParameter", "ParamLength", Positive),
    rule("IfcOffsetCurve2D", "WR1 DimIs2D", "BasisCurve", Dimension(2)),
    rule("IfcOffsetCurve3D", "WR1 DimIs2D", "BasisCurve", Dimension(3)),
    rule("IfcPcurve", "DimIs2D", "ReferenceCurve", Dimension(2)),
    rule("IfcSurfaceCurve", "CurveIs3D", "Curve3D", Dimension(3)),
    rule("IfcSurfaceCurve", "CurveIsNotPcurve", "Curve3D", IsNot(&["IfcPcurve"])),
    rule("IfcIntersectionCurve", "TwoPCurves", "AssociatedGeometry", Custom(has_two_pcurves)),
    rule("IfcIntersectionCurve", "DistinctSurfaces", "AssociatedGeometry", InContext(is_on_two_surfaces)),
    rule("IfcSeamCurve", "TwoPCurves", "AssociatedGeometry", Custom(has_two_pcurves)),
    rule("IfcSeamCurve", "SameSurface", "AssociatedGeometry", InContext(is_on_one_surface)),
    rule("IfcPolynomialCurve", "CorrectPositionDim", "Position", Custom(has_room_for_z)),
    rule("IfcPolynomialCurve", "ValidCoefficients", "CoefficientsX", Custom(has_two_polynomials)),
    rule("IfcBSplineCurve", "WR41 SameDim", "ControlPointsList", SameDimension),
    rule("IfcBSplineCurveWithKnots", "ConsistentBSpline", "Knots", Custom(curve_knots_fit)),
    rule("IfcBSplineCurveWithKnots", "CorrespondingKnotLists", "KnotMultiplicities", SameCount("Knots")),
    rule("IfcRationalBSplineCurveWithKnots", "SameNumOfWeightsAndPoints", "WeightsData", SameCount("ControlPointsList")),
    rule("IfcRationalBSplineCurveWithKnots", "WeightsGreaterZero", "WeightsData", Positive),
    rule("IfcRationalBezierCurve", "WR1", "WeightsData", SameCount("ControlPointsList")),
    rule("IfcRationalBezierCurve", "WR2", "WeightsData", Positive),
    rule("IfcBSplineSurfaceWithKnots", "UDirectionConstraints", "UKnots", Custom(u_knots_fit)),
    rule("IfcBSplineSurfaceWithKnots", "VDirectionConstraints", "VKnots", Custom(v_knots_fit)),
    rule("IfcBSplineSurfaceWithKnots", "CorrespondingULists", "UMultiplicities", SameCount("UKnots")),
    rule("IfcBSplineSurfaceWithKnots", "CorrespondingVLists", "VMultiplicities", SameCount("VKnots")),
    rule("IfcRationalBSplineSurfaceWithKnots", "CorrespondingWeightsDataLists", "WeightsData", Custom(has_a_weight_for_each_point)),
    rule("IfcRationalBSplineSurfaceWithKnots", "WeightValuesGreaterZero", "WeightsData", Positive),
    rule("IfcRectangularTrimmedSurface", "WR1 U1AndU2Different", "U2", Custom(|surface| ends_differ(surface, ["U1", "U2"]))),
    rule("IfcRectangularTrimmedSurface", "WR2 V1AndV2Different", "V2", Custom(|surface| ends_differ(surface, ["V1", "V2"]))),
    rule("IfcRectangularTrimmedSurface", "WR3 UsenseCompatible", "Usense", Custom(u_sense_fits)),
    rule("IfcRectangularTrimmedSurface", "WR4 VsenseCompatible", "Vsense", Custom(|surface| sense_fits(surface, ["Vsense", "V1", "V2"]))),
    rule("IfcToroidalSurface", "MajorLargerMinor", "MinorRadius", Custom(has_a_hole)),
    rule("IfcSurfaceOfLinearExtrusion", "WR41 DepthGreaterZero", "Depth", Positive),
    rule("IfcGeometricSet", "WR21 ConsistentDim", "Elements", SameDimension),
    rule("IfcGeometricCurveSet", "WR1 NoSurfaces", "Elements", IsNot(&["IfcSurface"])),
];

fn line_has_one_dimension(line: Instance<'_>) -> Breach {
    let (vector, point) = (dimension(follow(line, "Dir")?)?, dimension(follow(line, "Pnt")?)?);
    unless(vector == point, || format!("it is {vector}D, and Pnt is {point}D"))
}

fn segments_meet(curve: Instance<'_>) -> Breach {
    let mut end = None;
    for (segment, position) in items(curve, "Segments")?.zip(1..) {
        let mut indices = segment.as_list()?.filter_map(|index| index.as_i64());
        let start = indices.next()?;
        if let Some(end) = end.replace(indices.last().unwrap_or(start)).filter(|end| *end != start) {
            return Some(format!("segment {position} starts at point {start}, and the one before it ends at {end}"));
        }
    }
    None
}

fn trims_differ(curve: Instance<'_>, name: &str) -> Breach {
    let mut trims = items(curve, name)?.map(|trim| trim.as_instance().is_some());
    unless(trims.next()? != trims.next()?, || "of two values, one must be a point and the other a parameter".to_owned())
}

/// Whether each segment breaks off at its end.
fn breaks(curve: Instance<'_>) -> Option<Vec<bool>> {
    items(curve, "Segments")?
        .map(|segment| Some(text(segment.as_instance()?, "Transition")? == "DISCONTINUOUS"))
        .collect()
}

fn is_continuous(curve: Instance<'_>) -> Breach {
    let breaks = breaks(curve)?;
    let position = breaks.split_last()?.1.iter().position(|breaks| *breaks)?;
    Some(format!("only the last segment may be DISCONTINUOUS, and segment {} of {} is", position + 1, breaks.len()))
}

fn is_closed(curve: Instance<'_>) -> Breach {
    unless(!*breaks(curve)?.last()?, || "the curve must be closed, and its last segment is DISCONTINUOUS".to_owned())
}

fn is_in_plane(curve: Instance<'_>) -> Breach {
    let own = dimension(curve)?;
    unless(own == 2, || format!("the curve is {own}D and must be 2D"))
}

fn has_two_pcurves(curve: Instance<'_>) -> Breach {
    let own = count(curve, "AssociatedGeometry")?;
    unless(own == 2, || format!("it has {} and must have 2", counted(own, "curve")))
}

fn has_room_for_z(curve: Instance<'_>) -> Breach {
    let own = dimension(follow(curve, "Position")?)?;
    unless(own == 3 || own == 2 && !exists(curve, "CoefficientsZ"), || {
        format!("it is {own}D, which is too few for the coefficients")
    })
}

fn has_two_polynomials(curve: Instance<'_>) -> Breach {
    let given =
        ["CoefficientsX", "CoefficientsY", "CoefficientsZ"].into_iter().filter(|name| exists(curve, name)).count();
    unless(given >= 2, || "at least two of x, y and z must have coefficients".to_owned())
}

/// The numbers of rows and of items in the first row.
fn grid(surface: Instance<'_>, name: &str) -> Option<(usize, usize)> {
    Some((count(surface, name)?, items(surface, name)?.next()?.as_list()?.count()))
}

fn curve_knots_fit(curve: Instance<'_>) -> Breach {
    knots_fit(curve, ["Degree", "KnotMultiplicities", "Knots"], count(curve, "ControlPointsList")?)
}

fn u_knots_fit(surface: Instance<'_>) -> Breach {
    knots_fit(surface, ["UDegree", "UMultiplicities", "UKnots"], grid(surface, "ControlPointsList")?.0)
}

fn v_knots_fit(surface: Instance<'_>) -> Breach {
    knots_fit(surface, ["VDegree", "VMultiplicities", "VKnots"], grid(surface, "ControlPointsList")?.1)
}

fn knots_fit(spline: Instance<'_>, [degree, multiplicities, knots]: [&str; 3], points: usize) -> Breach {
    let (degree, knots, points) = (number(spline, degree)?, numbers(spline, knots)?, points as f64);
    let all = numbers(spline, multiplicities)?;
    let multiplicities = all.get(..knots.len())?;
    let sum: f64 = multiplicities.iter().sum();
    if degree < 1.0 || points <= degree || knots.len() < 2 {
        return Some(format!(
            "a spline of degree {degree} cannot have {points} control points and {} knots",
            knots.len()
        ));
    }
    if sum != degree + points + 1.0 {
        return Some(format!(
            "the multiplicities add up to {sum}, and the degree and the points need {}",
            degree + points + 1.0
        ));
    }
    if let Some(pair) = knots.windows(2).find(|pair| pair[1] <= pair[0]) {
        return Some(format!("the knots must rise, and {} follows {}", pair[1], pair[0]));
    }
    multiplicities.iter().zip(1..).find_map(|(multiplicity, position)| {
        let most = if position == 1 || position == knots.len() { degree + 1.0 } else { degree };
        unless((1.0..=most).contains(multiplicity), || {
            format!("knot {position} has the multiplicity {multiplicity}, not 1 to {most}")
        })
    })
}

fn has_a_weight_for_each_point(surface: Instance<'_>) -> Breach {
    let (weights, points) = (grid(surface, "WeightsData")?, grid(surface, "ControlPointsList")?);
    unless(weights == points, || {
        format!("it has {} by {} weights for {} by {} points", weights.0, weights.1, points.0, points.1)
    })
}

fn ends_differ(surface: Instance<'_>, [first, second]: [&str; 2]) -> Breach {
    unless(number(surface, first)? != number(surface, second)?, || format!("it must differ from {first}"))
}

fn sense_fits(surface: Instance<'_>, [sense, first, second]: [&str; 3]) -> Breach {
    let rises = number(surface, second)? > number(surface, first)?;
    unless(boolean(surface, sense)? == rises, || {
        format!("it must be true if {second} is above {first}, and else false")
    })
}

/// A surface that closes on itself can be trimmed either way round.
fn u_sense_fits(surface: Instance<'_>) -> Breach {
    let basis = follow(surface, "BasisSurface")?;
    let is_cyclic = is_any(basis, &["IfcElementarySurface", "IfcSurfaceOfRevolution"]) && !basis.is_a("IfcPlane");
    if is_cyclic { None } else { sense_fits(surface, ["Usense", "U1", "U2"]) }
}

fn has_a_hole(torus: Instance<'_>) -> Breach {
    let (minor, major) = (number(torus, "MinorRadius")?, number(torus, "MajorRadius")?);
    unless(minor < major, || format!("{minor} must be less than the MajorRadius, {major}"))
}
