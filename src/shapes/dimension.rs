//! The number of coordinates of a geometric item: EXPRESS's `Dim`.

use std::sync::OnceLock;

use crate::model::Instance;
use crate::schema::Release;
use crate::schema::definition::{Attribute, Entity};

/// Curves are trimmed and composed of others. A longer chain is a cycle.
const LONGEST_CHAIN: usize = 32;

/// Where an entity has its dimension from.
#[derive(Clone, Copy)]
enum Source {
    Fixed(usize),
    /// The length of this list.
    Length(&'static Attribute),
    /// The first instance in this attribute.
    Same(&'static Attribute),
    /// As `Same`, unless it has coefficients for z.
    Polynomial(&'static Attribute),
}

/// None if it has none, or if a value that it depends on is missing or of the wrong type.
#[inline]
pub(crate) fn dimension(mut item: Instance<'_>) -> Option<usize> {
    let model = item.model();
    let sources = sources(model.release());
    for _ in 0..LONGEST_CHAIN {
        let attribute = match sources[usize::from(item.entity_id().0)]? {
            Source::Fixed(dimension) => return Some(dimension),
            Source::Length(list) => {
                let list = item.node(list);
                return (list.cells[0].is_list() && !item.has_misfit()).then(|| list.cells.len() - 1);
            }
            Source::Polynomial(_) if item.node(item.definition().attribute("CoefficientsZ")?).is_set() => {
                return Some(3);
            }
            Source::Same(attribute) | Source::Polynomial(attribute) => attribute,
        };
        // It is the value itself, or follows the head of a list.
        let next = model.at(item.node(attribute).cells.iter().take(2).find_map(|cell| cell.as_reference())?);
        if item.has_misfit() && !model.schema().admits(attribute.shape.leaf, next.entity_id()) {
            return None;
        }
        item = next;
    }
    None
}

/// Whether entities of two releases come by their dimension in the same way.
pub(crate) fn is_derived_alike(one: (Release, &Entity), other: (Release, &Entity)) -> bool {
    let kind = |(release, entity): (Release, &Entity)| {
        sources(release)[usize::from(entity.id.0)].as_ref().map(std::mem::discriminant)
    };
    kind(one) == kind(other)
}

/// By entity.
#[inline]
fn sources(release: Release) -> &'static [Option<Source>] {
    static SOURCES: [OnceLock<Vec<Option<Source>>>; Release::ALL.len()] =
        [const { OnceLock::new() }; Release::ALL.len()];
    SOURCES[release as usize].get_or_init(|| {
        let schema = release.schema();
        let inherited = |entity: &Entity| schema.ancestry(entity.id).find_map(|ancestor| source(ancestor, release));
        schema.entities.iter().map(inherited).collect()
    })
}

fn source(entity: &Entity, release: Release) -> Option<Source> {
    let same = |name| entity.attribute(name).map(Source::Same);
    let is_ifc2x3 = release == Release::Ifc2x3;
    match entity.name {
        "IfcCartesianPoint" => entity.attribute("Coordinates").map(Source::Length),
        "IfcDirection" => entity.attribute("DirectionRatios").map(Source::Length),
        "IfcPolynomialCurve" => entity.attribute("Position").map(Source::Polynomial),
        "IfcPolyline" | "IfcIndexedPolyCurve" => same("Points"),
        "IfcPlacement" => same("Location"),
        "IfcVector" => same("Orientation"),
        "IfcLine" => same("Pnt"),
        "IfcConic" | "IfcSpiral" => same("Position"),
        "IfcTrimmedCurve" | "IfcPointOnCurve" | "IfcPointByDistanceExpression" => same("BasisCurve"),
        "IfcCompositeCurve" => same("Segments"),
        "IfcCompositeCurveSegment" | "IfcCurveSegment" => same("ParentCurve"),
        "IfcBSplineCurve" => same("ControlPointsList"),
        "IfcGeometricSet" => same("Elements"),
        "IfcCartesianTransformationOperator" => same("LocalOrigin"),
        "IfcPointOnSurface" => same("BasisSurface"),
        "IfcElementarySurface" | "IfcSweptSurface" if is_ifc2x3 => same("Position"),
        "IfcCurveBoundedPlane" | "IfcRectangularTrimmedSurface" if is_ifc2x3 => same("BasisSurface"),
        "IfcCartesianPointList2D" | "IfcOffsetCurve2D" | "IfcCurveSegment2D" => Some(Source::Fixed(2)),
        "IfcCartesianPointList3D"
        | "IfcOffsetCurve3D"
        | "IfcOffsetCurveByDistances"
        | "IfcPcurve"
        | "IfcAlignmentCurve"
        | "IfcGradientCurve"
        | "IfcSegmentedReferenceCurve"
        | "IfcSurface"
        | "IfcSolidModel"
        | "IfcHalfSpaceSolid"
        | "IfcCsgPrimitive3D"
        | "IfcBooleanResult"
        | "IfcTessellatedFaceSet"
        | "IfcBoundingBox"
        | "IfcSectionedSpine"
        | "IfcFaceBasedSurfaceModel"
        | "IfcShellBasedSurfaceModel" => Some(Source::Fixed(3)),
        _ => None,
    }
}
