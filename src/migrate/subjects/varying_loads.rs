//! Loads that vary along a line or over a plane, which IFC4 has as a configuration of loads and their locations.

use glam::DVec3;

use super::structural::{ends_of, unoriented};
use super::vectors::{direction, frame, vector};
use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::notes::Note;
use crate::migrate::source::Old;
use crate::model::Value;

/// How far a point may lie beside its line or plane, as a share of the size of what is loaded.
const TOLERANCE: f64 = 1e-4;

impl<'a> Migration<'a> {
    pub(super) fn migrate_varying_loads(&mut self) -> Result<()> {
        let source = self.source;
        let linear = source.all("IfcStructuralLinearActionVarying");
        linear.chain(source.all("IfcStructuralPlanarActionVarying")).try_for_each(|action| self.configure_loads(action))
    }

    /// Where the locations cannot be worked out, the loads are listed without them.
    fn configure_loads(&mut self, action: Old<'a>) -> Result<()> {
        if !self.is_left_over(action, "SubsequentAppliedLoads") {
            return Ok(());
        }
        self.take(action, "SubsequentAppliedLoads");
        let loads = action.follow_all("AppliedLoad").chain(action.follow_all("SubsequentAppliedLoads"));
        let mut loads: Vec<_> = loads.map(Old::slot).collect();
        let is_linear = action.is_a("IfcStructuralLinearAction");
        let points = load_points(action, loads.len()).filter(|points| points.len() > 1);
        let locate = if is_linear { along_edge } else { in_plane };
        let mut locations = points.and_then(|points| locate(loaded_item(action)?, &points));
        if let Some(locations) = locations.as_mut().filter(|locations| is_linear && locations[0] > locations[1]) {
            locations.reverse();
            loads.reverse();
        }
        let distribution = match (locations.as_ref().map(Vec::len), is_linear) {
            (Some(2), true) => "LINEAR",
            (Some(_), true) => "POLYGONAL",
            (Some(3), false) => "BILINEAR",
            _ => "NOTDEFINED",
        };
        if locations.is_some() {
            self.take(action, "VaryingAppliedLoadLocation");
        }
        let locations = locations.map(|locations| locations.into_iter().map(Value::from).collect::<Value>());
        let values = [("Values", self.references(loads)), ("Locations", locations.into())];
        let configuration = self.add("IfcStructuralLoadConfiguration", values)?;
        let message = "the loads became an IfcStructuralLoadConfiguration";
        self.notes.add(Note::Change, action.slot(), Some("SubsequentAppliedLoads"), message);
        self.set(action.slot(), "AppliedLoad", self.reference(configuration))?;
        self.set(action.slot(), "PredefinedType", Value::enumeration(distribution))
    }
}

/// None if the list has more members than that. It may be long and shared, so it is then not gone through.
fn at_most<'a>(count: usize, holder: Old<'a>, list: &str) -> Option<Vec<Old<'a>>> {
    let mut members = holder.instance.value(holder.attribute(list)?).as_list()?;
    members.nth(count).is_none().then(|| holder.follow_all(list).collect())
}

/// A Cartesian point, be it bare or a vertex.
fn point(item: Old<'_>) -> Option<DVec3> {
    vector(item.follow("VertexGeometry").or(Some(item)), "Coordinates")
}

/// Where each of so many loads acts, in the order of the file.
///
/// None if the points are part of another's shape, and so in other coordinates.
fn load_points(action: Old<'_>, count: usize) -> Option<Vec<DVec3>> {
    let aspect = action.follow("VaryingAppliedLoadLocation")?;
    if aspect.follow("PartOfProductDefinitionShape")?.slot() != action.follow("Representation")?.slot() {
        return None;
    }
    let mut points = Vec::new();
    for representation in aspect.follow_all("ShapeRepresentations") {
        for item in at_most(count, representation, "Items")? {
            let elements = if item.is_a("IfcGeometricSet") { at_most(count, item, "Elements")? } else { vec![item] };
            for element in elements {
                points.push(point(element)?);
            }
            if points.len() > count {
                return None;
            }
        }
    }
    (points.len() == count).then_some(points)
}

fn loaded_item(action: Old<'_>) -> Option<Old<'_>> {
    let mut representations = action.follow("Representation")?.follow_all("Representations");
    let topology = representations.find(|representation| representation.is_a("IfcTopologyRepresentation"))?;
    at_most(1, topology, "Items")?.pop()
}

/// The distances from the start of a straight edge, if they all rise or all fall.
fn along_edge(edge: Old<'_>, points: &[DVec3]) -> Option<Vec<Vec<f64>>> {
    let element = unoriented(edge);
    if element.follow("EdgeGeometry").is_some_and(|curve| !curve.is_a("IfcLine")) || element.is_a("IfcSubedge") {
        return None;
    }
    let (start, end) = ends_of(edge)?;
    let (ahead, length) = ((end - start).try_normalize()?, start.distance(end));
    let distance = |&point: &DVec3| {
        let distance = (point - start).dot(ahead).clamp(0.0, length);
        (point.distance(start + distance * ahead) <= TOLERANCE * length).then(|| vec![distance])
    };
    let distances: Vec<_> = points.iter().map(distance).collect::<Option<_>>()?;
    let is_in_order = distances.is_sorted_by(|a, b| a < b) || distances.is_sorted_by(|a, b| a > b);
    is_in_order.then_some(distances)
}

/// The coordinates in the plane of a face, if no two are the same.
fn in_plane(face: Old<'_>, points: &[DVec3]) -> Option<Vec<Vec<f64>>> {
    let position = face.follow("FaceSurface").filter(|surface| surface.is_a("IfcPlane"))?.follow("Position")?;
    let axis = |name, default| position.follow(name).map_or(Some(default), |_| direction(position, name));
    let plane = frame(point(position.follow("Location")?)?, axis("Axis", DVec3::Z)?, axis("RefDirection", DVec3::X)?)?;
    let size = points.iter().map(|point| point.distance(points[0])).fold(0.0, f64::max);
    let locate = |&point: &DVec3| {
        let offset = point - plane.translation;
        let is_in_plane = offset.length().is_finite() && offset.dot(plane.z_axis).abs() <= TOLERANCE * size;
        is_in_plane.then(|| vec![offset.dot(plane.x_axis), offset.dot(plane.y_axis)])
    };
    let locations: Vec<_> = points.iter().map(locate).collect::<Option<_>>()?;
    let mut sorted: Vec<_> = locations.iter().collect();
    sorted.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    sorted.windows(2).all(|pair| pair[0] != pair[1]).then_some(locations)
}
