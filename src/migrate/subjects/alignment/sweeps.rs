//! Solids and surfaces along a path, as rings of points.

use std::f64::consts::TAU;

use glam::{DAffine2, DAffine3, DQuat, DVec2, DVec3};

use super::path::{Paths, direction, frame, offset, vector};
use super::plane::{self, bracket};
use crate::migrate::source::Old;
use crate::migrate::subjects::geometry::numbers;

/// A profile derived from a derived one is rare.
const DEEPEST: usize = 4;
const CORNERS_OF_CIRCLE: u32 = 64;
const MOST_POINTS: usize = 2_000_000;

/// The points of each cross-section. All have as many.
pub(super) type Rings = Vec<Vec<DVec3>>;

/// The corners of a profile without holes. A closed one does not repeat its first.
fn outline(profile: Old<'_>, radians: f64, depth: usize) -> Option<Vec<DVec2>> {
    let position = profile.follow("Position").and_then(plane::placed).unwrap_or_default();
    let position = DAffine2::from_angle_translation(position.heading, DVec2::new(position.x, position.y));
    let corners = match profile.entity_name() {
        "IfcArbitraryClosedProfileDef" | "IfcArbitraryOpenProfileDef" => {
            let corners = plane::corners(profile.follow("OuterCurve").or(profile.follow("Curve"))?)?;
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
                let along = DVec2::from_angle(slope * radians) * DVec2::new(-1.0, 1.0);
                corners.push(
                    corners[corners.len() - 1] + along * if is_horizontal { width / along.x.abs() } else { width },
                );
            }
            corners
        }
        "IfcDerivedProfileDef" if depth < DEEPEST => {
            let operator = transformation(profile.follow("Operator")?)?;
            let parent = outline(profile.follow("ParentProfile")?, radians, depth + 1)?;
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
pub(super) fn swept(solid: Old<'_>, paths: &mut Paths, radians: f64) -> Option<Rings> {
    let path = paths.of(solid.follow("Directrix")?)?;
    let (corners, reference) = (outline(solid.follow("SweptArea")?, radians, 0)?, direction(solid, "FixedReference")?);
    let position = match solid.follow("Position") {
        Some(position) => {
            let (z, x) = (direction(position, "Axis"), direction(position, "RefDirection"));
            frame(vector(position.follow("Location"), "Coordinates")?, z.unwrap_or(DVec3::Z), x.unwrap_or(DVec3::X))?
        }
        None => DAffine3::IDENTITY,
    };
    let (start, end) = path.extent();
    let distances =
        path.distances(solid.number("StartParam").unwrap_or(start), solid.number("EndParam").unwrap_or(end));
    let tilts = solid.is_a("IfcDirectrixDerivedReferenceSweptAreaSolid");
    let ring = |distance: f64| {
        let on_path = path.frame(distance)?;
        let reference = if tilts { on_path.transform_vector3(reference) } else { reference };
        let section = position * frame(on_path.translation, on_path.x_axis, reference)?;
        Some(corners.iter().map(|corner| section.transform_point3(corner.extend(0.0))).collect())
    };
    (distances.len() * corners.len() <= MOST_POINTS).then(|| distances.into_iter().map(ring).collect())?
}

/// A cross-section, with its place in the path's own frame.
struct Section {
    distance: f64,
    corners: Vec<DVec2>,
    offset: DVec3,
    rotation: DQuat,
}

/// An IfcSectionedSolidHorizontal or an IfcSectionedSurface, whose corners run straight from section to section.
pub(super) fn sectioned(solid: Old<'_>, paths: &mut Paths, radians: f64) -> Option<Rings> {
    let path = paths.of(solid.follow("Directrix")?)?;
    let mut sections = Vec::new();
    for (profile, position) in solid.follow_all("CrossSections").zip(solid.follow_all("CrossSectionPositions")) {
        let point = position.follow("Location").unwrap_or(position);
        let distance = point.number("DistanceAlong")?;
        let on_path = path.frame(distance)?;
        let (up, ahead) = (direction(position, "Axis"), direction(position, "RefDirection"));
        let stated = frame(DVec3::ZERO, up.unwrap_or(on_path.z_axis), ahead.unwrap_or(on_path.x_axis))?;
        let rotation = DQuat::from_mat3(&(on_path.matrix3.transpose() * stated.matrix3));
        sections.push(Section { distance, corners: outline(profile, radians, 0)?, offset: offset(point), rotation });
    }
    let count = sections.first()?.corners.len();
    let mut distances = path.distances(sections.first()?.distance, sections.last()?.distance);
    distances.extend(sections.iter().map(|section| section.distance));
    distances.sort_by(f64::total_cmp);
    distances.dedup();
    if sections.iter().any(|section| section.corners.len() != count) || distances.len() * count > MOST_POINTS {
        return None;
    }
    let sections: Vec<_> = sections.iter().collect();
    let ring = |distance: f64| {
        let (before, after, share) = bracket(&sections, distance, |section| section.distance)?;
        let (rotation, offset) =
            (before.rotation.slerp(after.rotation, share), before.offset.lerp(after.offset, share));
        let section = path.frame(distance)? * DAffine3::from_rotation_translation(rotation, offset);
        let corners = before.corners.iter().zip(&after.corners).map(|(before, after)| before.lerp(*after, share));
        // A profile's x axis points to the left of the path.
        Some(corners.map(|corner| section.transform_point3(DVec3::new(0.0, corner.x, corner.y))).collect())
    };
    distances.into_iter().map(ring).collect()
}
