//! Solids and surfaces along a path, as rings of points.

use std::f64::consts::TAU;
use std::rc::Rc;

use foldhash::HashMap;
use glam::{DAffine2, DAffine3, DQuat, DVec2, DVec3};

use super::corners::PointLists;
use super::measure::Measure;
use super::path::{Paths, is_of_ifc4x1, offset, offset_from};
use super::plane::{self, bracket};
use crate::budget::Budget;
use crate::migrate::source::Old;
use crate::migrate::subjects::geometry::numbers;
use crate::migrate::subjects::vectors::{direction, frame, vector};
use crate::model::cell::Slot;

/// A profile derived from a derived one is rare.
const DEEPEST: usize = 4;
const CORNERS_OF_CIRCLE: u32 = 64;
/// A point of a mesh with its two faces, in the model and while the mesh is made.
const POINT_BYTES: usize = 96;
const UNFINISHED_POINT_BYTES: usize = 320;
/// An outline's entry among those that are known.
const OUTLINE_BYTES: usize = 128;

/// The points of each cross-section. All have as many.
pub(super) type Rings = Vec<Vec<DVec3>>;

/// The outlines of a model's profiles, each worked out once.
pub(super) struct Outlines {
    known: HashMap<Slot, Option<Rc<[DVec2]>>>,
    /// The size of the project's angle unit, if that is known.
    radians: Option<f64>,
}

impl Outlines {
    pub fn new(radians: Option<f64>) -> Self {
        Self { known: HashMap::default(), radians }
    }

    fn of(&mut self, profile: Old<'_>, lists: &mut PointLists) -> Option<Rc<[DVec2]>> {
        let work_out = || {
            let corners = outline(profile, lists, self.radians, 0)?;
            profile.budget().spend(OUTLINE_BYTES + size_of_val(&corners[..])).ok()?;
            Some(corners.into())
        };
        self.known.entry(profile.slot()).or_insert_with(work_out).clone()
    }
}

/// Refuses a mesh that is too large before any of it is made. All the meshes of a model share the budget.
fn pay_for_rings(budget: &Budget, rings: usize, corners: usize) -> Option<()> {
    let points = rings.saturating_mul(corners.max(1));
    budget.check_room(points.saturating_mul(POINT_BYTES)).ok()?;
    budget.check_memory(points.saturating_mul(UNFINISHED_POINT_BYTES)).ok()?;
    budget.work(points).ok()
}

/// The corners of a profile without holes. A closed one does not repeat its first.
fn outline(profile: Old<'_>, lists: &mut PointLists, radians: Option<f64>, depth: usize) -> Option<Vec<DVec2>> {
    let position = profile.follow("Position").and_then(plane::placed).unwrap_or_default();
    let position = DAffine2::from_angle_translation(position.heading, DVec2::new(position.x, position.y));
    let corners = match profile.entity_name() {
        "IfcArbitraryClosedProfileDef" | "IfcArbitraryOpenProfileDef" => {
            let corners = lists.corners(profile.follow("OuterCurve").or(profile.follow("Curve"))?)?;
            let mut corners: Vec<_> =
                corners.iter().map(|corner| Some(DVec2::from_array(*corner.first_chunk()?))).collect::<Option<_>>()?;
            if corners.len() > 1 && corners.first() == corners.last() {
                corners.pop();
            }
            corners
        }
        "IfcRectangleProfileDef" => {
            let half = DVec2::new(profile.number("XDim")?, profile.number("YDim")?) / 2.0;
            [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(|corner| half * DVec2::from_array(corner)).to_vec()
        }
        "IfcCircleProfileDef" => {
            let radius = profile.number("Radius")?;
            let corner = |index| radius * DVec2::from_angle(TAU * f64::from(index) / f64::from(CORNERS_OF_CIRCLE));
            (0..CORNERS_OF_CIRCLE).map(corner).collect()
        }
        "IfcOpenCrossProfileDef" => {
            let is_horizontal = profile.get("HorizontalWidths")?.as_bool()?;
            let mut corners = vec![vector(profile.follow("OffsetPoint"), "Coordinates").unwrap_or_default().truncate()];
            for (width, slope) in numbers(&profile.get("Widths")?)?.into_iter().zip(numbers(&profile.get("Slopes")?)?) {
                let along = DVec2::from_angle(slope * radians?) * DVec2::new(-1.0, 1.0);
                corners.push(
                    corners[corners.len() - 1] + along * if is_horizontal { width / along.x.abs() } else { width },
                );
            }
            corners
        }
        "IfcDerivedProfileDef" if depth < DEEPEST => {
            let operator = transformation(profile.follow("Operator")?)?;
            let parent = outline(profile.follow("ParentProfile")?, lists, radians, depth + 1)?;
            parent.into_iter().map(|corner| operator.transform_point2(corner)).collect()
        }
        _ => return None,
    };
    Some(corners.into_iter().map(|corner| position.transform_point2(corner)).collect())
}

fn transformation(operator: Old<'_>) -> Option<DAffine2> {
    let axis = |name| direction(operator, name).map(DVec3::truncate);
    let x = axis("Axis1").or(axis("Axis2").map(|y| -y.perp())).unwrap_or(DVec2::X);
    let y = if axis("Axis2").is_some_and(|y| y.dot(x.perp()) < 0.0) { -x.perp() } else { x.perp() };
    let scale = operator.number("Scale").unwrap_or(1.0);
    let origin = vector(operator.follow("LocalOrigin"), "Coordinates")?.truncate();
    Some(DAffine2::from_cols(x * scale, y * operator.number("Scale2").unwrap_or(scale), origin))
}

/// An IfcFixedReferenceSweptAreaSolid, or its subtype that tilts with the cant.
pub(super) fn swept(solid: Old<'_>, paths: &mut Paths, outlines: &mut Outlines) -> Option<Rings> {
    let path = paths.of(solid.follow("Directrix")?)?;
    let corners = outlines.of(solid.follow("SweptArea")?, &mut paths.point_lists)?;
    let reference = direction(solid, "FixedReference")?;
    let position = match solid.follow("Position") {
        Some(position) => {
            let (z, x) = (direction(position, "Axis"), direction(position, "RefDirection"));
            frame(vector(position.follow("Location"), "Coordinates")?, z.unwrap_or(DVec3::Z), x.unwrap_or(DVec3::X))?
        }
        None => DAffine3::IDENTITY,
    };
    let (start, end) = path.extent();
    let stated = |name, otherwise| Measure::of(solid, name).map_or(Some(otherwise), |at| path.distance_of(at));
    let (start, end) = (stated("StartParam", start)?, stated("EndParam", end)?);
    let distances = path.distances(start, end, solid.budget())?;
    pay_for_rings(solid.budget(), distances.len(), corners.len())?;
    let tilts = solid.is_a("IfcDirectrixDerivedReferenceSweptAreaSolid");
    let ring = |distance: f64| {
        let on_path = path.frame(distance)?;
        let reference = if tilts { on_path.transform_vector3(reference) } else { reference };
        let section = position * frame(on_path.translation, on_path.x_axis, reference)?;
        Some(corners.iter().map(|corner| section.transform_point3(corner.extend(0.0))).collect())
    };
    distances.into_iter().map(ring).collect()
}

/// A cross-section, with its place in the path's own frame.
struct Section {
    distance: f64,
    corners: Rc<[DVec2]>,
    offset: DVec3,
    rotation: DQuat,
}

/// An IfcSectionedSolidHorizontal or an IfcSectionedSurface, whose corners run straight from section to section.
pub(super) fn sectioned(solid: Old<'_>, paths: &mut Paths, outlines: &mut Outlines) -> Option<Rings> {
    let path = paths.of(solid.follow("Directrix")?)?;
    let is_upright = solid.get("FixedAxisVertical").and_then(|flag| flag.as_bool()) == Some(true);
    let axes_at =
        |on_path: DAffine3| if is_upright { frame(DVec3::ZERO, DVec3::Z, on_path.x_axis) } else { Some(on_path) };
    let is_plumb = solid.follow("CrossSectionPositions").is_some_and(is_of_ifc4x1);
    let mut sections = Vec::new();
    for (profile, position) in solid.follow_all("CrossSections").zip(solid.follow_all("CrossSectionPositions")) {
        let point = position.follow("Location").unwrap_or(position);
        let distance = path.distance_of_point(point)?;
        let on_path = axes_at(path.frame(distance)?)?;
        let (up, ahead) = (direction(position, "Axis"), direction(position, "RefDirection"));
        let stated = frame(DVec3::ZERO, up.unwrap_or(on_path.z_axis), ahead.unwrap_or(on_path.x_axis))?;
        let rotation = DQuat::from_mat3(&(on_path.matrix3.transpose() * stated.matrix3));
        let corners = outlines.of(profile, &mut paths.point_lists)?;
        sections.push(Section { distance, corners, offset: offset(point), rotation });
        solid.budget().check_room(size_of_val(&sections[..])).ok()?;
    }
    let count = sections.first()?.corners.len();
    let is_in_order = sections.is_sorted_by_key(|section| section.distance);
    if !is_in_order || sections.iter().any(|section| section.corners.len() != count) {
        return None;
    }
    let mut distances = path.distances(sections.first()?.distance, sections.last()?.distance, solid.budget())?;
    distances.extend(sections.iter().map(|section| section.distance));
    distances.sort_by(f64::total_cmp);
    distances.dedup();
    pay_for_rings(solid.budget(), distances.len(), count)?;
    let sections: Vec<_> = sections.iter().collect();
    let ring = |distance: f64| {
        let (before, after, share) = bracket(&sections, distance, |section| section.distance)?;
        let (rotation, offset) =
            (before.rotation.slerp(after.rotation, share), before.offset.lerp(after.offset, share));
        let on_path = path.frame(distance)?;
        let axes = axes_at(on_path)? * DAffine3::from_quat(rotation);
        let section = DAffine3 { translation: offset_from(on_path, offset, is_plumb), ..axes };
        let corners = before.corners.iter().zip(after.corners.iter()).map(|(before, after)| before.lerp(*after, share));
        // A profile's x axis points to the left of the path.
        Some(corners.map(|corner| section.transform_point3(DVec3::new(0.0, corner.x, corner.y))).collect())
    };
    distances.into_iter().map(ring).collect()
}
