//! A curve in space that things are placed along: a plan, with heights and a cant.

use std::rc::Rc;

use foldhash::HashMap;
use glam::{DAffine3, DQuat, DVec3};

use super::corners::PointLists;
use super::plane::{self, STATION_STEPS, Station, Stations, bracket};
use crate::budget::Budget;
use crate::migrate::source::Old;
use crate::model::cell::Slot;

/// A cant is on a gradient, which is on a plan.
const DEEPEST: usize = 4;
/// A path's entry among those that are known, with the heads of its parts.
const PATH_BYTES: usize = 384;
const STEPS_OF_CANT: u32 = 16;

#[derive(Clone, Copy, Default)]
struct Cant {
    distance: f64,
    lift: f64,
    roll: f64,
}

/// Stations or cants along a path.
#[derive(Default)]
struct Series<T> {
    items: Vec<T>,
    /// Their distances, in order and each once.
    distances: Vec<f64>,
}

impl<T> Series<T> {
    fn new(mut items: Vec<T>, distance: fn(&T) -> f64, budget: &Budget) -> Option<Rc<Self>> {
        budget.spend(items.len() * (size_of::<T>() + size_of::<f64>())).ok()?;
        items.shrink_to_fit();
        let mut distances: Vec<f64> = items.iter().map(distance).collect();
        distances.retain(|distance| !distance.is_nan());
        distances.sort_unstable_by(f64::total_cmp);
        distances.dedup();
        Some(Rc::new(Self { items, distances }))
    }

    /// The distances above `low` and below `high`.
    fn between(&self, low: f64, high: f64) -> &[f64] {
        let below = &self.distances[..self.distances.partition_point(|&distance| distance < high)];
        &below[below.partition_point(|&distance| distance <= low || low.is_nan())..]
    }
}

/// Distances along it are those in plan.
#[derive(Clone, Default)]
pub(super) struct Path {
    plan: Rc<Series<Station>>,
    /// With the distance as x and the height as y. It is empty for a curve in the plane.
    heights: Rc<Series<Station>>,
    cants: Rc<Series<Cant>>,
}

/// The paths of a model, each worked out once.
pub(super) struct Paths {
    known: HashMap<Slot, Option<Rc<Path>>>,
    /// By their IfcAlignment2DHorizontal.
    plans: HashMap<Slot, Option<Rc<Series<Station>>>>,
    pub point_lists: PointLists,
    /// The size of the project's angle unit.
    radians: f64,
}

pub(super) fn vector(holder: Option<Old<'_>>, attribute: &str) -> Option<DVec3> {
    let components = holder?.coordinates(attribute)?;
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
        Self { known: HashMap::default(), plans: HashMap::default(), point_lists: PointLists::default(), radians }
    }

    /// None if the curve is of a kind that is not worked out here.
    pub fn of(&mut self, curve: Old<'_>) -> Option<Rc<Path>> {
        self.at_depth(curve, 0)
    }

    fn at_depth(&mut self, curve: Old<'_>, depth: usize) -> Option<Rc<Path>> {
        if let Some(known) = self.known.get(&curve.slot()) {
            return known.clone();
        }
        curve.budget().spend(PATH_BYTES).ok()?;
        let path = if depth < DEEPEST {
            self.work_out(curve, depth).filter(|path| path.plan.items.len() > 1).map(Rc::new)
        } else {
            None
        };
        self.known.insert(curve.slot(), path.clone());
        path
    }

    fn work_out(&mut self, curve: Old<'_>, depth: usize) -> Option<Path> {
        let budget = curve.budget();
        let in_plan = |plan: Stations| {
            Some(Path { plan: Series::new(plan, |station| station.distance, budget)?, ..Path::default() })
        };
        let as_heights = |profile: Stations| Series::new(profile, |station| station.x, budget);
        let segments = |lists: &mut PointLists| {
            plane::joined(curve.follow_all("Segments").map(|segment| plane::curve_segment(segment, lists)), budget)
        };
        let alone = |segment: Option<Stations>| in_plan(plane::joined([segment].into_iter(), budget)?);
        match curve.entity_name() {
            "IfcCompositeCurve" => in_plan(segments(&mut self.point_lists)?),
            "IfcCurveSegment" => alone(plane::curve_segment(curve, &mut self.point_lists)),
            "IfcGradientCurve" => {
                let base = self.at_depth(curve.follow("BaseCurve")?, depth + 1)?;
                Some(Path { heights: as_heights(segments(&mut self.point_lists)?)?, ..Path::clone(&base) })
            }
            "IfcSegmentedReferenceCurve" => {
                let base = self.at_depth(curve.follow("BaseCurve")?, depth + 1)?;
                Some(Path { cants: Series::new(cants(curve)?, |cant| cant.distance, budget)?, ..Path::clone(&base) })
            }
            "IfcAlignmentCurve" => {
                let (horizontal, radians) = (curve.follow("Horizontal")?, self.radians);
                let vertical = curve.follow_all("Vertical").flat_map(|vertical| vertical.follow_all("Segments"));
                let heights = as_heights(plane::joined(vertical.map(plane::vertical_segment), budget)?)?;
                // Several curves may have one plan.
                let plan = self.plans.entry(horizontal.slot()).or_insert_with(|| {
                    let stations = |segment: Old<'_>| plane::segment_2d(segment.follow("CurveGeometry")?, radians);
                    Some(in_plan(plane::joined(horizontal.follow_all("Segments").map(stations), budget)?)?.plan)
                });
                Some(Path { plan: plan.clone()?, heights, ..Path::default() })
            }
            _ if curve.is_a("IfcCurveSegment2D") => alone(plane::segment_2d(curve, self.radians)),
            _ => {
                let corners = self.point_lists.corners(curve)?;
                let plan = plane::through(&corners)?;
                let distances = [0.0].into_iter().chain(plan.iter().skip(1).step_by(2).map(|end| end.distance));
                let profile =
                    distances.zip(&corners).filter_map(|(distance, corner)| Some(vec![distance, *corner.get(2)?]));
                let heights = as_heights(plane::through(&profile.collect::<Vec<_>>())?)?;
                Some(Path { heights, ..in_plan(plan)? })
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
    let count = segments.len() * (STEPS_OF_CANT as usize + 1);
    curve.budget().work(count * STATION_STEPS).ok()?;
    curve.budget().check_room(count * size_of::<Cant>()).ok()?;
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
        self.heights.items.is_empty() && self.cants.items.is_empty()
    }

    /// From where to where it has both a plan and heights.
    pub fn extent(&self) -> (f64, f64) {
        let length = self.plan.items.last().map_or(0.0, |last| last.distance);
        let (first, last) = (self.heights.items.first(), self.heights.items.last());
        (first.map_or(0.0, |first| first.x.max(0.0)), last.map_or(length, |last| last.x.min(length)))
    }

    /// The distances between which it is as good as straight, from `start` to `end`.
    pub fn distances(&self, start: f64, end: f64, budget: &Budget) -> Option<Vec<f64>> {
        let near = (end - start).abs() * 1e-9;
        let (low, high) = (start + near, end - near);
        let parts = [self.plan.between(low, high), self.heights.between(low, high), self.cants.between(low, high)];
        let count: usize = parts.iter().map(|part| part.len()).sum();
        budget.work(count * STATION_STEPS).ok()?;
        budget.check_room(2 * count * size_of::<f64>()).ok()?;
        let mut inner = parts.concat();
        inner.sort_by(f64::total_cmp);
        inner.dedup_by(|later, earlier| *later - *earlier <= near);
        Some([vec![start], inner, vec![end]].concat())
    }

    /// With x along the curve, y to its left and z above it.
    pub fn frame(&self, distance: f64) -> Option<DAffine3> {
        let (before, after, share) = bracket(&self.plan.items, distance, |station| station.distance)?;
        let plan = before.towards(after, share);
        let (height, pitch) =
            bracket(&self.heights.items, distance, |station| station.x).map_or((0.0, 0.0), |(before, after, share)| {
                let Station { y, heading, .. } = before;
                let pitch = heading + share * (after.heading - heading);
                (y + (distance - before.x) * ((heading + pitch) / 2.0).tan(), pitch)
            });
        let (lift, roll) =
            bracket(&self.cants.items, distance, |cant| cant.distance).map_or((0.0, 0.0), |(before, after, share)| {
                (before.lift + share * (after.lift - before.lift), before.roll + share * (after.roll - before.roll))
            });
        let rotation =
            DQuat::from_rotation_z(plan.heading) * DQuat::from_rotation_y(-pitch) * DQuat::from_rotation_x(roll);
        Some(DAffine3::from_rotation_translation(rotation, DVec3::new(plan.x, plan.y, height + lift)))
            .filter(DAffine3::is_finite)
    }
}
