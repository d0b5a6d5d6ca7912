//! The number of coordinates of a geometric item: EXPRESS's `Dim`.

use crate::model::Instance;
use crate::schema::Release;

/// Curves are trimmed and composed of others. A longer chain is a cycle.
const LONGEST_CHAIN: usize = 32;

enum Source {
    Fixed(usize),
    /// The length of this list.
    Length(&'static str),
    /// That of the first instance in this attribute.
    Same(&'static str),
}

/// None if it has none, or if a value that it depends on is missing.
pub(crate) fn dimension(mut item: Instance<'_>) -> Option<usize> {
    for _ in 0..LONGEST_CHAIN {
        let mut ancestry = item.model().schema().ancestry(item.entity_id());
        match ancestry.find_map(|entity| source(entity.name, item))? {
            Source::Fixed(dimension) => return Some(dimension),
            Source::Length(name) => return Some(item.get(name)?.as_list()?.count()),
            Source::Same(name) => item = item.follow_all(name).next()?,
        }
    }
    None
}

fn source(entity: &str, item: Instance<'_>) -> Option<Source> {
    use Source::{Fixed, Length, Same};
    let is_ifc2x3 = item.model().release() == Release::Ifc2x3;
    Some(match entity {
        "IfcCartesianPoint" => Length("Coordinates"),
        "IfcDirection" => Length("DirectionRatios"),
        "IfcPolyline" | "IfcIndexedPolyCurve" => Same("Points"),
        "IfcPlacement" => Same("Location"),
        "IfcVector" => Same("Orientation"),
        "IfcLine" => Same("Pnt"),
        "IfcPolynomialCurve" if item.get("CoefficientsZ").is_some_and(|z| z.is_set()) => Fixed(3),
        "IfcConic" | "IfcSpiral" | "IfcPolynomialCurve" => Same("Position"),
        "IfcTrimmedCurve" | "IfcPointOnCurve" | "IfcPointByDistanceExpression" => Same("BasisCurve"),
        "IfcCompositeCurve" => Same("Segments"),
        "IfcCompositeCurveSegment" | "IfcCurveSegment" => Same("ParentCurve"),
        "IfcBSplineCurve" => Same("ControlPointsList"),
        "IfcGeometricSet" => Same("Elements"),
        "IfcCartesianTransformationOperator" => Same("LocalOrigin"),
        "IfcPointOnSurface" => Same("BasisSurface"),
        "IfcElementarySurface" | "IfcSweptSurface" if is_ifc2x3 => Same("Position"),
        "IfcCurveBoundedPlane" | "IfcRectangularTrimmedSurface" if is_ifc2x3 => Same("BasisSurface"),
        "IfcCartesianPointList2D" | "IfcOffsetCurve2D" | "IfcCurveSegment2D" => Fixed(2),
        "IfcCartesianPointList3D" | "IfcOffsetCurve3D" | "IfcOffsetCurveByDistances" | "IfcPcurve" => Fixed(3),
        "IfcAlignmentCurve" | "IfcGradientCurve" | "IfcSegmentedReferenceCurve" | "IfcSurface" => Fixed(3),
        "IfcSolidModel" | "IfcHalfSpaceSolid" | "IfcCsgPrimitive3D" | "IfcBooleanResult" | "IfcTessellatedFaceSet" => {
            Fixed(3)
        }
        "IfcBoundingBox" | "IfcSectionedSpine" | "IfcFaceBasedSurfaceModel" | "IfcShellBasedSurfaceModel" => Fixed(3),
        _ => return None,
    })
}
