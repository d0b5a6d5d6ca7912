//! Curves, profiles, meshes and placements.

use foldhash::{HashMap, HashSet};

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::costs::pay_for_list;
use crate::migrate::notes::Note;
use crate::migrate::source::Old;
use crate::model::{Value, ValueRef};

/// The numbers in a list. None if it holds anything else.
pub(super) fn numbers(list: &ValueRef<'_>) -> Option<Vec<f64>> {
    list.as_list()?.map(|item| item.as_f64()).collect()
}

pub(super) fn rows(list: &ValueRef<'_>) -> Option<Vec<Vec<f64>>> {
    list.as_list()?.map(|row| numbers(&row)).collect()
}

impl<'a> Migration<'a> {
    pub(super) fn migrate_geometry(&mut self) -> Result<()> {
        let source = self.source;
        source.all("IfcBezierCurve").try_for_each(|curve| self.add_knots(curve))?;
        source.all("IfcCraneRailAShapeProfileDef").try_for_each(|rail| self.outline_rail(rail))?;
        source.all("IfcCraneRailFShapeProfileDef").try_for_each(|rail| self.outline_rail(rail))?;
        source.all("IfcTriangulatedFaceSet").try_for_each(|mesh| self.order_normals_by_point(mesh))?;
        source.all("IfcAnnotationFillArea").try_for_each(|area| self.part_boundaries(area))?;
        source.all("IfcMapConversion").try_for_each(|conversion| self.scale_map(conversion))?;
        self.relate_grid_placements()?;
        self.unwrap_annotations()
    }

    fn add_knots(&mut self, curve: Old<'a>) -> Result<()> {
        let points = curve.follow_all("ControlPointsList").count() as i64;
        let degree = curve.get("Degree").and_then(|degree| degree.as_i64()).unwrap_or(0);
        if !self.is_now(curve.slot(), "IfcBSplineCurveWithKnots")
            || !(1..points).contains(&degree)
            || (points - 1) % degree != 0
        {
            return Ok(());
        }
        let pieces = (points - 1) / degree;
        let multiplicity = |knot| if knot == 0 || knot == pieces { degree + 1 } else { degree };
        self.set(curve.slot(), "KnotMultiplicities", (0..=pieces).map(multiplicity).collect::<Value>())?;
        self.set(curve.slot(), "Knots", (0..=pieces).map(|knot| knot as f64).collect::<Value>())
    }

    /// The dimensions stay as properties of the profile.
    fn outline_rail(&mut self, rail: Old<'a>) -> Result<()> {
        let Some(half) = half_of_rail(rail).filter(|_| self.is_now(rail.slot(), "IfcArbitraryClosedProfileDef")) else {
            return Ok(());
        };
        self.take(rail, "Position");
        let pair = |holder: Option<Old<'a>>, name| holder?.coordinates(name)?.first_chunk::<2>().copied();
        let position = rail.follow("Position");
        let [x0, y0] = pair(position.and_then(|at| at.follow("Location")), "Coordinates").unwrap_or([0.0; 2]);
        let [dx, dy] = pair(position.and_then(|at| at.follow("RefDirection")), "DirectionRatios").unwrap_or([1.0, 0.0]);
        let (sin, cos) = dy.atan2(dx).sin_cos();
        let mut points = Vec::new();
        for [x, y] in half.iter().copied().chain(half.iter().rev().map(|&[x, y]| [-x, y])) {
            points.push(self.add_point(&[x0 + x * cos - y * sin, y0 + x * sin + y * cos])?);
        }
        points.push(points[0]);
        let outline = self.add("IfcPolyline", [("Points", self.references(points))])?;
        if rail.get("Radius").is_some() {
            self.notes.add(Note::Loss, rail.slot(), Some("Radius"), "the outline's corners are not rounded");
        }
        self.set(rail.slot(), "OuterCurve", self.reference(outline))
    }

    /// IFC4 final and ADD1 give each corner of each triangle the index of a normal.
    fn order_normals_by_point(&mut self, mesh: Old<'a>) -> Result<()> {
        let Some(indices) = self.take(mesh, "NormalIndex") else { return Ok(()) };
        let by_point = normals_by_point(mesh, &indices);
        if by_point.is_none() {
            let message = "a point has several normals, or an index is out of range; the normals were left out";
            self.notes.add(Note::Loss, mesh.slot(), Some("NormalIndex"), message);
            if let Some(normals) = mesh.attributes().find(|attribute| attribute.name == "Normals") {
                self.leave_out_value(mesh.slot(), normals);
            }
        } else {
            self.notes.add(
                Note::Change,
                mesh.slot(),
                Some("NormalIndex"),
                "the normals were put in the order of the points",
            );
        }
        self.set(mesh.slot(), "Normals", by_point)
    }

    /// IFC2X2 lists the outer boundary first.
    fn part_boundaries(&mut self, area: Old<'a>) -> Result<()> {
        if self.take(area, "Boundaries").is_none() {
            return Ok(());
        }
        let mut boundaries = area.follow_all("Boundaries").map(Old::slot);
        self.set(area.slot(), "OuterBoundary", boundaries.next().map(|outer| self.reference(outer)))?;
        self.set(area.slot(), "InnerBoundaries", self.references(boundaries))
    }

    /// The 2022 edition has a scale for each axis, and ADD2 has factors on one scale. IFC4 has the one scale alone.
    fn scale_map(&mut self, conversion: Old<'a>) -> Result<()> {
        let (slot, scale) = (conversion.slot(), conversion.number("Scale").unwrap_or(1.0));
        if ["ScaleY", "ScaleZ"].iter().any(|name| self.is_left_over(conversion, name)) && scale != 0.0 {
            self.convert_to(conversion, "IfcMapConversionScaled")?;
            self.set(slot, "FactorX", 1.0)?;
            for (old, new) in [("ScaleY", "FactorY"), ("ScaleZ", "FactorZ")] {
                let own = self.take(conversion, old).and_then(|own| own.as_f64());
                self.set(slot, new, own.unwrap_or(scale) / scale)?;
            }
        }
        let factors = ["FactorX", "FactorY", "FactorZ"];
        if let Some(factor) = conversion.number("FactorX").filter(|_| self.is_left_over(conversion, "FactorX")) {
            for name in factors.into_iter().filter(|name| conversion.number(name) == Some(factor)) {
                self.take(conversion, name);
            }
            self.set(slot, "Scale", scale * factor)?;
        }
        Ok(())
    }

    /// A placement on a grid is relative to the grid. IFC4X3 says so, and IFC4 takes it for granted.
    fn relate_grid_placements(&mut self) -> Result<()> {
        let mut grids = HashMap::default();
        for grid in self.source.all("IfcGrid") {
            for part in grid.instance.referenced_slots() {
                grids.entry(part).or_insert(grid.slot());
            }
        }
        for placement in self.source.all("IfcGridPlacement") {
            let axis = placement.follow("PlacementLocation").and_then(|location| location.follow("IntersectingAxes"));
            let grid = axis.and_then(|axis| grids.get(&axis.slot())).map(|&grid| self.source.model.at(grid));
            let of_grid = grid.and_then(|grid| grid.follow("ObjectPlacement")).map(|placement| placement.slot());
            let can_say_so = self.target.at(placement.slot()).get("PlacementRelTo").is_some();
            if placement.attribute("PlacementRelTo").is_none() && can_say_so {
                self.set(placement.slot(), "PlacementRelTo", of_grid.map(|slot| self.reference(slot)))?;
            } else if placement.follow("PlacementRelTo").map(Old::slot) == of_grid {
                self.take(placement, "PlacementRelTo");
            }
        }
        Ok(())
    }

    /// IFC2X3 may list a styled item, or a callout of them, where IFC4 lists what is styled.
    fn unwrap_annotations(&mut self) -> Result<()> {
        if self.has_entity("IfcAnnotationOccurrence") || self.source.all("IfcAnnotationOccurrence").next().is_none() {
            return Ok(());
        }
        for representation in self.source.all("IfcShapeRepresentation") {
            let parts = |item: Old<'a>| {
                if item.is_a("IfcDraughtingCallout") { item.follow_all("Contents").collect() } else { vec![item] }
            };
            let mut seen = HashSet::default();
            let listed = representation.follow_all("Items").filter(|item| seen.insert(item.slot()));
            let mut seen = HashSet::default();
            let items: Vec<_> = listed.flat_map(parts).filter(|item| seen.insert(item.slot())).collect();
            if !items.iter().any(|item| item.is_a("IfcAnnotationOccurrence")) {
                continue;
            }
            let styled = |item: Old<'a>| if item.is_a("IfcStyledItem") { item.follow("Item") } else { Some(item) };
            let content =
                |item: Old<'a>| if item.is_a("IfcAnnotationSurface") { item.follow("Item") } else { Some(item) };
            let mut slots: Vec<_> = items.into_iter().filter_map(styled).filter_map(content).map(Old::slot).collect();
            slots.sort();
            slots.dedup();
            if slots.iter().all(|&slot| self.target.is_removed(slot)) {
                self.leave_out(representation.slot(), "it has only symbols");
            }
            self.set(representation.slot(), "Items", self.references(slots))?;
        }
        Ok(())
    }
}

/// The corners of the right half, from the bottom up, around the centre of the bounding box.
fn half_of_rail(rail: Old<'_>) -> Option<Vec<[f64; 2]>> {
    let half = |name| Some(rail.number(name)? / 2.0);
    let (top, head, web) = (half("OverallHeight")?, half("HeadWidth")?, half("WebThickness")?);
    let base = |name| Some(rail.number(name)? - top);
    let mut corners = match half("BaseWidth2") {
        Some(foot) => vec![
            [foot, -top],
            [foot, base("BaseDepth1")?],
            [half("BaseWidth4")?, base("BaseDepth2")?],
            [web, base("BaseDepth3")?],
        ],
        None => vec![[head, -top], [head, base("BaseDepth1")?], [web, base("BaseDepth2")?]],
    };
    corners.extend([[web, top - rail.number("HeadDepth3")?], [head, top - rail.number("HeadDepth2")?], [head, top]]);
    Some(corners)
}

fn normals_by_point(mesh: Old<'_>, indices: &ValueRef<'_>) -> Option<Value> {
    let normals = rows(&mesh.get("Normals")?)?;
    let points = mesh.follow("Coordinates")?.get("CoordList")?.as_list()?.count();
    let (corners, indices) = (rows(&mesh.get("CoordIndex")?)?.concat(), rows(indices)?.concat());
    if corners.len() != indices.len() {
        return None;
    }
    // A normal of any length may be that of every corner and every point.
    let longest = normals.iter().map(Vec::len).max()?;
    mesh.budget().work(corners.len().saturating_mul(longest)).ok()?;
    pay_for_list(mesh.budget(), points.saturating_mul(longest)).ok()?;
    let mut by_point = vec![None; points];
    for (corner, index) in corners.into_iter().zip(indices) {
        let normal = normals.get((index as usize).checked_sub(1)?)?;
        if *by_point.get_mut((corner as usize).checked_sub(1)?)?.get_or_insert(normal) != normal {
            return None;
        }
    }
    // A point that no triangle uses needs some normal.
    let any = normals.first()?;
    Some(by_point.into_iter().map(|normal| Value::from(normal.unwrap_or(any).clone())).collect())
}
