//! A curve in space that things are placed along: a plan, with heights and a cant.

use std::rc::Rc;

use foldhash::HashMap;
use glam::{DAffine3, DQuat, DVec3};

use super::plane::{self, Station, Stations, bracket};
use crate::migrate::source::Old;
use crate::migrate::subjects::geometry::numbers;
use crate::model::cell::Slot;

/// A cant is on a gradient, which is on a plan.
const DEEPEST: usize = 4;
/// For all the paths of a model. A railway of 1,000 km has about a million.
const MOST_STATIONS: usize = 10_000_000;
const STEPS_OF_CANT: u32 = 16;

#[derive(Clone, Copy)]
struct Cant {
    distance: f64,
    lift: f64,
    roll: f64,
}

/// Distances along it are those in plan.
#[derive(Clone, Default)]
pub(super) struct Path {
    plan: Rc<Stations>,
    /// With the distance as x and the height as y. It is empty for a curve in the plane.
    heights: Rc<Stations>,
    cants: Vec<Cant>,
}

/// The paths of a model, each worked out once.
pub(super) struct Paths {
    known: HashMap<Slot, Option<Rc<Path>>>,
    budget: usize,
    /// The size of the project's angle unit.
    radians: f64,
}

pub(super) fn vector(holder: Option<Old<'_>>, attribute: &str) -> Option<DVec3> {
    let components = numbers(&holder?.get(attribute)?)?;
    Some(DVec3::new(*components.first()?, *components.get(1)?, components.get(2).copied().unwrap_or(0.0)))
}

pub(super) fn direction(holder: Old<'_>, attribute: &str) -> Option<DVec3> {
    vector(holder.follow(attribute), "DirectionRatios")?.try_normalize()
}

/// A frame with this z axis, and with its x axis as near to `x` as can be.
pub(super) fn frame(origin: DVec3, z: DVec3, x: DVec3) -> Option<DAffine3> {
    let x = x.reject_from(z).try_normalize()?;
    Some(DAffine3::from_cols(x, z.cross(x), z, origin)).filter(DAffine3::is_finite)
}

impl Paths {
    pub fn new(radians: f64) -> Self {
        Self { known: HashMap::default(), budget: MOST_STATIONS, radians }
    }

    /// None if the curve is of a kind that is not worked out here.
    pub fn of(&mut self, curve: Old<'_>) -> Option<Rc<Path>> {
        self.at_depth(curve, 0)
    }

    fn at_depth(&mut self, curve: Old<'_>, depth: usize) -> Option<Rc<Path>> {
        if let Some(known) = self.known.get(&curve.slot()) {
            return known.clone();
        }
        let path = if depth < DEEPEST {
            self.work_out(curve, depth).filter(|path| path.plan.len() > 1).map(Rc::new)
        } else {
            None
        };
        self.known.insert(curve.slot(), path.clone());
        path
    }

    fn work_out(&mut self, curve: Old<'_>, depth: usize) -> Option<Path> {
        let in_plan = |plan: Stations| Path { plan: plan.into(), ..Path::default() };
        let segments = || curve.follow_all("Segments").map(plane::curve_segment);
        match curve.entity_name() {
            "IfcCompositeCurve" => plane::joined(segments(), &mut self.budget).map(in_plan),
            "IfcCurveSegment" => {
                plane::joined([plane::curve_segment(curve)].into_iter(), &mut self.budget).map(in_plan)
            }
            "IfcGradientCurve" => {
                let base = self.at_depth(curve.follow("BaseCurve")?, depth + 1)?;
                Some(Path { heights: plane::joined(segments(), &mut self.budget)?.into(), ..Path::clone(&base) })
            }
            "IfcSegmentedReferenceCurve" => {
                let base = self.at_depth(curve.follow("BaseCurve")?, depth + 1)?;
                Some(Path { cants: cants(curve)?, ..Path::clone(&base) })
            }
            "IfcAlignmentCurve" => {
                let radians = self.radians;
                let horizontal = curve.follow("Horizontal")?.follow_all("Segments");
                let horizontal = horizontal.map(|segment| plane::segment_2d(segment.follow("CurveGeometry")?, radians));
                let vertical = curve.follow_all("Vertical").flat_map(|vertical| vertical.follow_all("Segments"));
                let heights = plane::joined(vertical.map(plane::vertical_segment), &mut self.budget)?.into();
                Some(Path { heights, ..in_plan(plane::joined(horizontal, &mut self.budget)?) })
            }
            _ if curve.is_a("IfcCurveSegment2D") => {
                plane::joined([plane::segment_2d(curve, self.radians)].into_iter(), &mut self.budget).map(in_plan)
            }
            _ => {
                let corners = plane::corners(curve)?;
                let plan = plane::through(&corners)?;
                let distances = [0.0].into_iter().chain(plan.iter().skip(1).step_by(2).map(|end| end.distance));
                let profile =
                    distances.zip(&corners).filter_map(|(distance, corner)| Some(vec![distance, *corner.get(2)?]));
                Some(Path { heights: plane::through(&profile.collect::<Vec<_>>())?.into(), ..in_plan(plan) })
            }
        }
    }

    /// The frame at an IfcPointByDistanceExpression, or at IFC4X1's IfcDistanceExpression on `curve`.
    pub fn frame_of_point(&mut self, point: Old<'_>, curve: Option<Old<'_>>) -> Option<DAffine3> {
        let on_curve = self.of(point.follow("BasisCurve").or(curve)?)?.frame(point.number("DistanceAlong")?)?;
        Some(on_curve * DAffine3::from_translation(offset(point)))
    }
}

pub(super) fn offset(point: Old<'_>) -> DVec3 {
    DVec3::from_array(
        ["OffsetLongitudinal", "OffsetLateral", "OffsetVertical"].map(|name| point.number(name).unwrap_or(0.0)),
    )
}

/// Each segment leads from its own lift and roll to the next one's, in step with the curvature of its parent curve.
fn cants(curve: Old<'_>) -> Option<Vec<Cant>> {
    let start_of = |segment: Old<'_>| {
        let placement = segment.follow("Placement")?;
        let (station, axis) = (plane::placed(placement)?, direction(placement, "Axis").unwrap_or(DVec3::Z));
        Some(Cant { distance: station.x, lift: station.y, roll: (-axis.y).atan2(axis.z) })
    };
    let segments: Vec<_> = curve.follow_all("Segments").collect();
    let mut cants = Vec::new();
    for (index, &segment) in segments.iter().enumerate() {
        let start = start_of(segment)?;
        let end = segments.get(index + 1).map_or(Some(start), |&next| start_of(next))?;
        let (from, length) = (segment.number("SegmentStart")?, segment.number("SegmentLength")?.abs());
        let curvature = plane::curvature(segment.follow("ParentCurve")?, length)?;
        let whole = curvature(from + length) - curvature(from);
        cants.extend((0..=STEPS_OF_CANT).map(|step| {
            let along = length * f64::from(step) / f64::from(STEPS_OF_CANT);
            let share = if whole == 0.0 { 0.0 } else { (curvature(from + along) - curvature(from)) / whole };
            let (lift, roll) =
                (start.lift + share * (end.lift - start.lift), start.roll + share * (end.roll - start.roll));
            Cant { distance: start.distance + along, lift, roll }
        }));
    }
    Some(cants)
}

impl Path {
    pub fn is_in_plane(&self) -> bool {
        self.heights.is_empty() && self.cants.is_empty()
    }

    /// From where to where it has both a plan and heights.
    pub fn extent(&self) -> (f64, f64) {
        let length = self.plan.last().map_or(0.0, |last| last.distance);
        let (first, last) = (self.heights.first(), self.heights.last());
        (first.map_or(0.0, |first| first.x.max(0.0)), last.map_or(length, |last| last.x.min(length)))
    }

    /// The distances between which it is as good as straight, from `start` to `end`.
    pub fn distances(&self, start: f64, end: f64) -> Vec<f64> {
        let of_plan = self.plan.iter().map(|station| station.distance);
        let all = of_plan
            .chain(self.heights.iter().map(|station| station.x))
            .chain(self.cants.iter().map(|cant| cant.distance));
        let near = (end - start).abs() * 1e-9;
        let mut inner: Vec<f64> = all.filter(|distance| start + near < *distance && *distance < end - near).collect();
        inner.sort_by(f64::total_cmp);
        inner.dedup_by(|later, earlier| *later - *earlier <= near);
        [vec![start], inner, vec![end]].concat()
    }

    /// With x along the curve, y to its left and z above it.
    pub fn frame(&self, distance: f64) -> Option<DAffine3> {
        let (before, after, share) = bracket(&self.plan, distance, |station| station.distance)?;
        let plan = before.towards(after, share);
        let (height, pitch) =
            bracket(&self.heights, distance, |station| station.x).map_or((0.0, 0.0), |(before, after, share)| {
                let Station { y, heading, .. } = before;
                let pitch = heading + share * (after.heading - heading);
                (y + (distance - before.x) * ((heading + pitch) / 2.0).tan(), pitch)
            });
        let (lift, roll) =
            bracket(&self.cants, distance, |cant| cant.distance).map_or((0.0, 0.0), |(before, after, share)| {
                (before.lift + share * (after.lift - before.lift), before.roll + share * (after.roll - before.roll))
            });
        let rotation =
            DQuat::from_rotation_z(plan.heading) * DQuat::from_rotation_y(-pitch) * DQuat::from_rotation_x(roll);
        Some(DAffine3::from_rotation_translation(rotation, DVec3::new(plan.x, plan.y, height + lift)))
            .filter(DAffine3::is_finite)
    }
}
