//! A curve in space that things are placed along: a plan, with heights and a cant.

use std::rc::Rc;

use foldhash::HashMap;
use glam::{DAffine3, DQuat, DVec3};

use super::corners::PointLists;
use super::measure::{Measure, SLACK, is_within};
use super::origins::Span;
use super::pieces;
use super::plane::{self, STATION_STEPS, Station, Stations, bracket};
use crate::budget::Budget;
use crate::migrate::source::Old;
use crate::migrate::subjects::vectors::direction;
use crate::model::cell::Slot;

/// A cant is on a gradient, which is on a plan.
const DEEPEST: usize = 4;
/// A path's entry among those that are known, with the heads of its parts.
const PATH_BYTES: usize = 384;
const STEPS_OF_CANT: u32 = 16;
/// Segments that are further apart than this share of the whole length do not meet.
const GAP: f64 = 1e-5;
/// The share of a distance by which one goes back from a joint to be on the segment before it.
const HAIR: f64 = 1e-8;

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

impl Series<Station> {
    /// A segment that ends apart from the next one's start gets a distance for that end.
    fn of_stations(mut stations: Stations, distance: fn(&Station) -> f64, budget: &Budget) -> Option<Rc<Self>> {
        let gap = stations.last().map_or(0.0, |last| last.distance * GAP);
        for index in 2..stations.len() {
            let [before, end, next] = [stations[index - 2], stations[index - 1], stations[index]];
            let is_apart = distance(&end) == distance(&next) && (next.x - end.x).hypot(next.y - end.y) > gap;
            let share = distance(&end).abs() * HAIR / (distance(&end) - distance(&before));
            if is_apart && (0.0..1.0).contains(&share) {
                let back = |end: f64, before: f64| end + share * (before - end);
                let (x, y) = (back(end.x, before.x), back(end.y, before.y));
                stations[index - 1] = Station { distance: back(end.distance, before.distance), x, y, ..end };
            }
        }
        Self::new(stations, distance, budget)
    }
}

/// What the lengths and parameters that a file states along a curve mean.
#[derive(Clone, Copy, Default, PartialEq)]
enum Measuring {
    /// Lengths are in plan. Writers do not agree on parameters.
    #[default]
    Alignment,
    /// Lengths follow the slope.
    IndexedCurve,
    /// Lengths follow the slope, and each side is one unit of the parameter.
    Polyline,
}

/// Distances along it are those in plan, from the plan's start.
#[derive(Clone, Default)]
pub(super) struct Path {
    plan: Rc<Series<Station>>,
    /// With the distance as x and the height as y. It is empty for a curve in the plane.
    heights: Rc<Series<Station>>,
    cants: Rc<Series<Cant>>,
    measuring: Measuring,
    /// The StartDistAlong of IFC4X1's horizontal alignment, unless that is zero.
    start_distance: Option<f64>,
    pub heights_origin: HeightsOrigin,
    /// The start distance, if it is taken off the distances of all that is placed along the path.
    pub points_origin: Option<f64>,
}

/// Where the distances of IFC4X1's vertical alignment were taken to count from.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum HeightsOrigin {
    #[default]
    Start,
    /// They run off the plan in part, and would not with the start distance taken off.
    StartInDoubt,
    StartDistance,
}

/// The paths of a model, each worked out once.
pub(super) struct Paths {
    known: HashMap<Slot, Option<Rc<Path>>>,
    /// By their IfcAlignment2DHorizontal.
    plans: HashMap<Slot, Option<Rc<Series<Station>>>>,
    pub point_lists: PointLists,
    /// The size of the project's angle unit, if that is known.
    radians: Option<f64>,
}

impl Paths {
    pub fn new(radians: Option<f64>) -> Self {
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
        let path =
            if depth < DEEPEST { self.work_out(curve, depth).filter(Path::has_course).map(Rc::new) } else { None };
        self.known.insert(curve.slot(), path.clone());
        path
    }

    fn work_out(&mut self, curve: Old<'_>, depth: usize) -> Option<Path> {
        let (budget, radians) = (curve.budget(), self.radians);
        let in_plan = |plan: Stations| {
            Some(Path { plan: Series::of_stations(plan, |station| station.distance, budget)?, ..Path::default() })
        };
        let as_heights = |profile: Stations| {
            let slack = profile.last().map_or(0.0, |last| last.distance * SLACK);
            let runs_ahead = profile.windows(2).all(|pair| pair[1].x >= pair[0].x - slack);
            runs_ahead.then(|| Series::of_stations(profile, |station| station.x, budget))?
        };
        let segments = |lists: &mut PointLists| {
            let piece = |segment| pieces::is_level(segment).then(|| pieces::curve_segment(segment, lists, radians))?;
            plane::joined(curve.follow_all("Segments").map(piece), budget)
        };
        let alone = |segment: Option<Stations>| in_plan(plane::joined([segment].into_iter(), budget)?);
        match curve.entity_name() {
            "IfcCompositeCurve" => in_plan(segments(&mut self.point_lists)?),
            "IfcCurveSegment" if !pieces::is_level(curve) && !pieces::is_of_cant(curve) => None,
            "IfcCurveSegment" => alone(pieces::curve_segment(curve, &mut self.point_lists, radians)),
            "IfcGradientCurve" => {
                let base = self.at_depth(curve.follow("BaseCurve")?, depth + 1)?;
                let heights = as_heights(segments(&mut self.point_lists)?)?;
                Some(Path { heights, measuring: Measuring::Alignment, ..Path::clone(&base) })
            }
            "IfcSegmentedReferenceCurve" => {
                let base = self.at_depth(curve.follow("BaseCurve")?, depth + 1)?;
                let cants = Series::new(cants(curve, radians)?, |cant| cant.distance, budget)?;
                Some(Path { cants, measuring: Measuring::Alignment, ..Path::clone(&base) })
            }
            "IfcAlignmentCurve" => {
                let horizontal = curve.follow("Horizontal")?;
                // Several curves may have one plan.
                let plan = self.plans.entry(horizontal.slot()).or_insert_with(|| {
                    let stations = |segment: Old<'_>| plane::segment_2d(segment.follow("CurveGeometry")?, radians);
                    Some(in_plan(plane::joined(horizontal.follow_all("Segments").map(stations), budget)?)?.plan)
                });
                let plan = plan.clone()?;
                let vertical = curve.follow_all("Vertical").flat_map(|vertical| vertical.follow_all("Segments"));
                let mut profile = plane::joined(vertical.map(plane::vertical_segment), budget)?;
                let length = plan.items.last()?.distance;
                let start_distance = horizontal.number("StartDistAlong").filter(|&start| start != 0.0);
                let start = start_distance.unwrap_or(0.0);
                let heights_origin = origin_of_heights(&profile, start, length);
                if heights_origin == HeightsOrigin::StartDistance {
                    profile.iter_mut().for_each(|station| station.x -= start);
                }
                Some(Path { plan, heights: as_heights(profile)?, start_distance, heights_origin, ..Path::default() })
            }
            _ if curve.is_a("IfcCurveSegment2D") => alone(plane::segment_2d(curve, radians)),
            _ => {
                let corners = self.point_lists.corners(curve)?;
                let plan = plane::through(&corners)?;
                let distances = [0.0].into_iter().chain(plan.iter().skip(1).step_by(2).map(|end| end.distance));
                let profile =
                    distances.zip(&corners).filter_map(|(distance, corner)| Some(vec![distance, *corner.get(2)?]));
                let profile = plane::through(&profile.collect::<Vec<_>>())?;
                // A distance in plan does not tell where on a plumb side one is.
                if profile.windows(2).any(|pair| (pair[1].y - pair[0].y).abs() * 1e-6 > pair[1].x - pair[0].x) {
                    return None;
                }
                let measuring = if curve.is_a("IfcPolyline") { Measuring::Polyline } else { Measuring::IndexedCurve };
                Some(Path { heights: as_heights(profile)?, measuring, ..in_plan(plan)? })
            }
        }
    }

    /// Decides on one origin for all of IFC4X1's points on each curve. They come as pairs of a curve and a point.
    pub fn settle_origins<'a>(&mut self, points: impl Iterator<Item = (Old<'a>, Old<'a>)>) {
        // As they are stated, and with the start distance taken off.
        let mut spans = HashMap::<Slot, [Span; 2]>::default();
        for (curve, point) in points.filter(|&(_, point)| is_of_ifc4x1(point)) {
            let Some(own) = self.of(curve).and_then(|path| path.readings_of(point)) else { continue };
            let all = spans.entry(curve.slot()).or_insert(own);
            *all = [all[0].join(own[0]), all[1].join(own[1])];
        }
        for (curve, [stated, shifted]) in spans {
            let Some(Some(path)) = self.known.get_mut(&curve) else { continue };
            if stated.misses(path.length()) && !shifted.misses(path.length()) {
                let path = Rc::make_mut(path);
                path.points_origin = path.start_distance;
            }
        }
    }

    /// Whether the start distance is taken off the distances of what is placed along a curve.
    pub fn shifts_points_on(&self, curve: Old<'_>) -> bool {
        matches!(self.known.get(&curve.slot()), Some(Some(path)) if path.points_origin.is_some())
    }

    /// The frame at an IfcPointByDistanceExpression, or at IFC4X1's IfcDistanceExpression on `curve`.
    pub fn frame_of_point(&mut self, point: Old<'_>, curve: Option<Old<'_>>) -> Option<DAffine3> {
        let path = self.of(point.follow("BasisCurve").or(curve)?)?;
        let on_curve = path.frame_on_arrival(path.distance_of_point(point)?)?;
        Some(DAffine3 { translation: offset_from(on_curve, offset(point), is_of_ifc4x1(point)), ..on_curve })
    }
}

/// `start` is the start distance of a plan of this length.
fn origin_of_heights(profile: &[Station], start: f64, length: f64) -> HeightsOrigin {
    let (Some(first), Some(last)) = (profile.first(), profile.last()) else { return HeightsOrigin::Start };
    let [stated, shifted] = [0.0, start].map(|origin| Span::between(first.x - origin, last.x - origin));
    if stated.misses(length) && !shifted.misses(length) {
        HeightsOrigin::StartDistance
    } else if !stated.fits(length) && shifted.fits(length) {
        HeightsOrigin::StartInDoubt
    } else {
        HeightsOrigin::Start
    }
}

pub(super) fn is_of_ifc4x1(point: Old<'_>) -> bool {
    point.attribute("AlongHorizontal").is_some()
}

/// A vertical offset is plumb in IFC4X1, and square to the curve in IFC4X3.
pub(super) fn offset_from(on_curve: DAffine3, offset: DVec3, is_plumb: bool) -> DVec3 {
    let up = if is_plumb { DVec3::Z } else { on_curve.z_axis };
    on_curve.transform_point3(offset.with_z(0.0)) + up * offset.z
}

pub(super) fn offset(point: Old<'_>) -> DVec3 {
    DVec3::from_array(
        ["OffsetLongitudinal", "OffsetLateral", "OffsetVertical"].map(|name| point.number(name).unwrap_or(0.0)),
    )
}

/// Each segment leads from its own lift and roll to the next one's, in step with the curvature of its parent curve.
fn cants(curve: Old<'_>, radians: Option<f64>) -> Option<Vec<Cant>> {
    let cant_at = |placement: Old<'_>| {
        let (station, axis) = (plane::placed(placement)?, direction(placement, "Axis").unwrap_or(DVec3::Z));
        Some(Cant { distance: station.x, lift: station.y, roll: (-axis.y).atan2(axis.z) })
    };
    let segments: Vec<_> = curve.follow_all("Segments").collect();
    let count = segments.len() * (STEPS_OF_CANT as usize + 1);
    curve.budget().work(count * STATION_STEPS).ok()?;
    curve.budget().check_room(count * size_of::<Cant>()).ok()?;
    let mut cants = Vec::new();
    for (index, &segment) in segments.iter().enumerate() {
        let placement = segment.follow("Placement")?;
        let start = cant_at(placement)?;
        let (length, curvature) = pieces::curvature_along(segment, radians)?;
        let whole = curvature(length) - curvature(0.0);
        let is_ramp = whole == 0.0 && length > 0.0 && plane::placed(placement)?.heading != 0.0;
        let next = segments.get(index + 1).map_or(curve.follow("EndPoint"), |next| next.follow("Placement"));
        let end = if whole == 0.0 && !is_ramp { start } else { cant_at(next?)? };
        cants.extend((0..=STEPS_OF_CANT).map(|step| {
            let along = length * f64::from(step) / f64::from(STEPS_OF_CANT);
            let even_share = f64::from(step) / f64::from(STEPS_OF_CANT);
            let share = if whole == 0.0 { even_share } else { (curvature(along) - curvature(0.0)) / whole };
            let (lift, roll) =
                (start.lift + share * (end.lift - start.lift), start.roll + share * (end.roll - start.roll));
            Cant { distance: start.distance + along, lift, roll }
        }));
    }
    Some(cants)
}

impl Path {
    fn has_course(&self) -> bool {
        let (start, end) = self.extent();
        self.plan.items.len() > 1 && start <= end
    }

    /// None if the measure is off the path, or its meaning on this kind of curve is in doubt.
    pub fn distance_of(&self, measure: Measure) -> Option<f64> {
        let distance = match (measure, self.measuring) {
            (Measure::Length(length), Measuring::Alignment) => length,
            (Measure::Length(length), _) => self.distance_after_slope(length)?,
            (Measure::Parameter(at), Measuring::Polyline) => plane::distance_on_sides(&self.plan.items, at)?,
            (Measure::Parameter(_), _) => return None,
        };
        is_within(distance, self.extent()).then_some(distance)
    }

    pub fn distance_of_point(&self, point: Old<'_>) -> Option<f64> {
        if !is_of_ifc4x1(point) {
            return self.distance_of(Measure::of(point, "DistanceAlong")?);
        }
        let distance = self.distance_from(self.points_origin.unwrap_or(0.0), point)?;
        is_within(distance, self.extent()).then_some(distance)
    }

    /// The distance in plan of IFC4X1's point, with `origin` taken off. It may be off the path.
    fn distance_from(&self, origin: f64, point: Old<'_>) -> Option<f64> {
        let stated = point.number("DistanceAlong")? - origin;
        let follows_slope = point.get("AlongHorizontal").and_then(|flag| flag.as_bool()) == Some(false);
        if follows_slope { self.distance_after_slope(stated) } else { Some(stated) }
    }

    /// Where a point is as stated, and with the start distance taken off. None if there is no start distance.
    fn readings_of(&self, point: Old<'_>) -> Option<[Span; 2]> {
        let (shifted, stated) = (self.distance_from(self.start_distance?, point)?, self.distance_from(0.0, point)?);
        Some([stated, shifted].map(|distance| Span::between(distance, distance)))
    }

    /// How far one gets in plan by going this length along the slope. None if the heights start later than the plan.
    fn distance_after_slope(&self, length: f64) -> Option<f64> {
        if self.heights.items.is_empty() {
            return Some(length);
        }
        let length = length + self.slope_length_to(0.0).filter(|_| is_within(0.0, self.extent()))?;
        let (before, after, share) = bracket(&self.heights.items, length, |station| station.distance)?;
        Some(before.x + share * (after.x - before.x))
    }

    /// The length along the slope from where the heights start. None if there are none.
    pub fn slope_length_to(&self, distance: f64) -> Option<f64> {
        let (before, after, share) = bracket(&self.heights.items, distance, |station| station.x)?;
        Some(before.distance + share * (after.distance - before.distance))
    }

    /// As [`frame`](Self::frame), but at a corner it has the direction of the segment that ends there.
    fn frame_on_arrival(&self, distance: f64) -> Option<DAffine3> {
        let (here, earlier) = (self.frame(distance)?, self.frame(distance - distance.abs() * HAIR)?);
        let is_corner = !here.x_axis.abs_diff_eq(earlier.x_axis, 1e-6);
        Some(if is_corner { DAffine3 { translation: here.translation, ..earlier } } else { here })
    }

    pub fn is_in_plane(&self) -> bool {
        self.heights.items.is_empty() && self.cants.items.is_empty()
    }

    /// That of its plan.
    fn length(&self) -> f64 {
        self.plan.items.last().map_or(0.0, |last| last.distance)
    }

    /// Whether a part of its plan has no heights.
    pub fn is_cut(&self) -> bool {
        let (start, end) = self.extent();
        end - start < self.length() * (1.0 - GAP)
    }

    /// From where to where it has both a plan and heights.
    pub fn extent(&self) -> (f64, f64) {
        let length = self.length();
        let (first, last) = (self.heights.items.first(), self.heights.items.last());
        (first.map_or(0.0, |first| first.x.max(0.0)), last.map_or(length, |last| last.x.min(length)))
    }

    /// The distances between which it is as good as straight, from `start` to `end`. None if that is backwards.
    pub fn distances(&self, start: f64, end: f64, budget: &Budget) -> Option<Vec<f64>> {
        if end < start {
            return None;
        }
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
