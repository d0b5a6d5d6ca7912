//! Edges, loops, faces and shells.

use super::demand::Demand::{AtMost, Custom, Is, IsNot, SameDimension};
use super::values::{follow, members, unless};
use super::{Breach, Written, rule};
use crate::model::Instance;

const ADVANCED_FACE: &[&str] = &["IfcAdvancedFace"];

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcOrientedEdge", "WR1 EdgeElementNotOriented", "EdgeElement", IsNot(&["IfcOrientedEdge"])),
    rule("IfcEdgeLoop", "WR1 IsClosed", "EdgeList", Custom(is_closed)),
    rule("IfcEdgeLoop", "WR2 IsContinuous", "EdgeList", Custom(is_continuous)),
    rule("IfcPath", "WR1 IsContinuous", "EdgeList", Custom(is_continuous)),
    rule("IfcPolyLoop", "WR21 AllPointsSameDim", "Polygon", SameDimension),
    rule("IfcFace", "WR1 HasOuterBound", "Bounds", AtMost(1, "IfcFaceOuterBound")),
    rule("IfcAdvancedFace", "ApplicableSurface", "FaceSurface", Is(&["IfcElementarySurface", "IfcSweptSurface", "IfcBSplineSurface"])),
    rule("IfcAdvancedFace", "RequiresEdgeCurve", "Bounds.Bound.EdgeList.EdgeElement", Is(&["IfcEdgeCurve"])),
    rule("IfcAdvancedFace", "ApplicableEdgeCurves", "Bounds.Bound.EdgeList.EdgeElement.EdgeGeometry", Is(&["IfcLine", "IfcConic", "IfcPolyline", "IfcBSplineCurve"])),
    rule("IfcAdvancedBrep", "HasAdvancedFaces", "Outer.CfsFaces", Is(ADVANCED_FACE)),
    rule("IfcAdvancedBrepWithVoids", "VoidsHaveAdvancedFaces", "Voids.CfsFaces", Is(ADVANCED_FACE)),
];

fn meet(before: Instance<'_>, after: Instance<'_>) -> Breach {
    let (end, start) = (follow(before, "EdgeEnd")?, follow(after, "EdgeStart")?);
    unless(end == start, || format!("{before} ends at {}, and {after} starts at {}", end.id(), start.id()))
}

fn is_closed(edge_loop: Instance<'_>) -> Breach {
    let mut edges = members(edge_loop, "EdgeList");
    let first = edges.next().filter(|_| !edge_loop.has_misfit())?;
    meet(edges.last().unwrap_or(first), first)
}

fn is_continuous(path: Instance<'_>) -> Breach {
    let mut edges = members(path, "EdgeList");
    let mut before = edges.next().filter(|_| !path.has_misfit())?;
    edges.find_map(|edge| meet(std::mem::replace(&mut before, edge), edge))
}
