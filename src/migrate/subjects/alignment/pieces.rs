//! An IfcCurveSegment: a piece of its parent curve, moved so that it starts at its placement.

use std::f64::consts::{PI, TAU};

use super::corners::{PointLists, has_arcs};
use super::measure::{Measure, SLACK, is_within};
use super::plane::{self, Station, Stations, polynomial};
use crate::migrate::source::Old;
use crate::migrate::subjects::geometry::numbers;
use crate::migrate::subjects::vectors::{direction, vector};

/// At this parameter, a clothoid has made a whole turn.
const WHOLE_TURN_OF_CLOTHOID: f64 = 2.0;
const STEPS_OF_POLYNOMIAL: u32 = 64;

/// `radians` is the size of the project's angle unit, if that is known.
pub(super) fn curve_segment(segment: Old<'_>, lists: &mut PointLists, radians: Option<f64>) -> Option<Stations> {
    let (placement, parent) = (segment.follow("Placement")?, segment.follow("ParentCurve")?);
    let start = plane::placed(placement)?;
    let (from, length) = (Measure::of(segment, "SegmentStart")?, Measure::of(segment, "SegmentLength")?);
    if parent.is_a("IfcPolynomialCurve") {
        return moved(Polynomial::new(parent)?.piece(from, length)?, start);
    }
    if parent.is_a("IfcBoundedCurve") {
        return moved(polyline_piece(parent, from, length, lists)?, start);
    }
    let (length, curvature) = curvature_along(segment, radians)?;
    Some(plane::by_curvature(start, length, curvature))
}

/// Whether a segment lies in the plane of x and y, which is all that [`curve_segment`] works out.
pub(super) fn is_level(segment: Old<'_>) -> bool {
    let placement = segment.follow("Placement");
    let position = segment.follow("ParentCurve").and_then(|parent| parent.follow("Position"));
    let location = vector(placement.and_then(|placement| placement.follow("Location")), "Coordinates");
    let mut axes = [placement, position].into_iter().filter_map(|placement| direction(placement?, "Axis"));
    location.is_some_and(|location| location.z.abs() < 1e-9) && axes.all(|axis| axis.z > 1.0 - 1e-12)
}

/// The axis of a cant's segment is the roll of the track, and does not tilt the segment itself.
pub(super) fn is_of_cant(segment: Old<'_>) -> bool {
    segment.instance.referrers_by("IfcSegmentedReferenceCurve", "Segments").next().is_some()
}

/// The length of a piece of a line, a circle or a spiral, and its curvature at each distance from its start.
pub(super) fn curvature_along(segment: Old<'_>, radians: Option<f64>) -> Option<(f64, impl Fn(f64) -> f64 + use<>)> {
    let parent = segment.follow("ParentCurve")?;
    let (from, length) = (Measure::of(segment, "SegmentStart")?, Measure::of(segment, "SegmentLength")?);
    if parent.is_a("IfcClothoid") && !is_in_lengths(from, length) {
        return None;
    }
    let as_length = |measure| match measure {
        Measure::Parameter(step) if parent.is_a("IfcLine") => Some(step * parent.follow("Dir")?.number("Magnitude")?),
        Measure::Parameter(angle) if parent.is_a("IfcCircle") => Some(angle * radians? * parent.number("Radius")?),
        _ => Some(measure.number()),
    };
    let (from, length) = (as_length(from)?, Some(as_length(length)?).filter(|length| length.is_finite())?);
    let (curvature, sense) = (plane::curvature(parent, length.abs())?, length.signum());
    Some((length.abs(), move |at: f64| sense * curvature(from + sense * at)))
}

/// Whether the measures of a piece of a clothoid are surely lengths.
///
/// The standard scales a clothoid's parameter by its constant, but the files of IFC4X3's drafts give lengths as
/// parameters, since their lengths could not be negative.
fn is_in_lengths(from: Measure, length: Measure) -> bool {
    let is_too_large = |measure| matches!(measure, Measure::Parameter(value) if value.abs() > WHOLE_TURN_OF_CLOTHOID);
    match (from, length) {
        (Measure::Length(_), Measure::Length(_)) => true,
        (Measure::Parameter(from), Measure::Length(length)) if from == -length => true,
        _ => is_too_large(from) || is_too_large(length),
    }
}

/// Turns and shifts a piece so that it leaves `start` in that direction.
fn moved(piece: Stations, start: Station) -> Option<Stations> {
    let first = *piece.first()?;
    let turn = start.heading - first.heading;
    let (sin, cos) = turn.sin_cos();
    let moved = |station: Station| {
        let (x, y) = (station.x - first.x, station.y - first.y);
        Station {
            distance: (station.distance - first.distance).abs(),
            x: start.x + x * cos - y * sin,
            y: start.y + x * sin + y * cos,
            heading: station.heading + turn,
        }
    };
    Some(piece.into_iter().map(moved).collect())
}

fn polyline_piece(curve: Old<'_>, from: Measure, length: Measure, lists: &mut PointLists) -> Option<Stations> {
    let corners = lists.corners(curve)?;
    let is_level = corners.windows(2).all(|pair| pair[0].get(2) == pair[1].get(2));
    // An arc's chords do not tell in which direction a piece starts.
    if !is_level || has_arcs(curve) {
        return None;
    }
    let sides = plane::through(&corners)?;
    let at = |parameter| plane::distance_on_sides(&sides, parameter).filter(|_| curve.is_a("IfcPolyline"));
    let (start, end) = match (from, length) {
        (Measure::Length(from), Measure::Length(length)) => (from, from + length),
        (Measure::Length(0.0), Measure::Parameter(length)) => (0.0, at(length)?),
        (Measure::Length(_), Measure::Parameter(_)) => return None,
        (Measure::Parameter(from), Measure::Length(length)) => (at(from)?, at(from)? + length),
        (Measure::Parameter(from), Measure::Parameter(length)) => (at(from)?, at(from + length)?),
    };
    let whole = (0.0, sides.last()?.distance);
    if !is_within(start, whole) || !is_within(end, whole) {
        return None;
    }
    let (low, high) = (start.min(end), start.max(end));
    let mut piece = Stations::new();
    for side in sides.chunks_exact(2) {
        let (first, last) = (low.max(side[0].distance), high.min(side[1].distance));
        // What rounding leaves of the side before a corner must not decide the piece's direction.
        if last - first > (high - low) * 1e-6 {
            let share = |distance| (distance - side[0].distance) / (side[1].distance - side[0].distance);
            piece.extend([first, last].map(|distance| side[0].towards(side[1], share(distance))));
        }
    }
    if end < start {
        piece.reverse();
        piece.iter_mut().for_each(|station| station.heading += PI);
    }
    Some(if low == high { vec![Station::default(); 2] } else { piece })
}

/// The coefficients of an IfcPolynomialCurve in the plane, and those of its derivative.
struct Polynomial {
    position: [Vec<f64>; 2],
    velocity: [Vec<f64>; 2],
}

impl Polynomial {
    fn new(curve: Old<'_>) -> Option<Self> {
        let coefficients = |name| numbers(&curve.get(name)?);
        let rises = coefficients("CoefficientsZ").is_some_and(|all| all.iter().any(|factor| *factor != 0.0));
        let position = [coefficients("CoefficientsX")?, coefficients("CoefficientsY")?];
        curve.budget().work((position[0].len() + position[1].len()) * 8 * STEPS_OF_POLYNOMIAL as usize).ok()?;
        let derived =
            |all: &Vec<f64>| all.iter().zip(0..).skip(1).map(|(term, power)| term * f64::from(power)).collect();
        (!rises).then(|| Self { velocity: position.each_ref().map(derived), position })
    }

    fn speed(&self, at: f64) -> f64 {
        polynomial(&self.velocity[0], at).hypot(polynomial(&self.velocity[1], at))
    }

    /// From one parameter to another.
    fn stations(&self, start: f64, end: f64) -> Stations {
        let step = (end - start) / f64::from(STEPS_OF_POLYNOMIAL);
        let mut stations = Stations::new();
        for index in 0..=STEPS_OF_POLYNOMIAL {
            let at = start + step * f64::from(index);
            let [x, y] = self.position.each_ref().map(|terms| polynomial(terms, at));
            let [dx, dy] = self.velocity.each_ref().map(|terms| step.signum() * polynomial(terms, at));
            let mut station = Station { distance: 0.0, x, y, heading: dy.atan2(dx) };
            if let Some(last) = stations.last() {
                // Simpson's rule.
                let speeds = self.speed(at - step) + 4.0 * self.speed(at - step / 2.0) + dx.hypot(dy);
                station.distance = last.distance + step.abs() * speeds / 6.0;
                station.heading -= TAU * ((station.heading - last.heading) / TAU).round();
            }
            stations.push(station);
        }
        stations
    }

    /// The parameter that is so far on from another. None if it is not found, as at a cusp.
    fn after(&self, start: f64, measure: Measure) -> Option<f64> {
        let length = match measure {
            Measure::Length(length) if length != 0.0 => length,
            _ => return Some(start + measure.number()),
        };
        let step = length / f64::from(STEPS_OF_POLYNOMIAL);
        let rough =
            (0..STEPS_OF_POLYNOMIAL).fold(start, |at, _| at + step / self.speed(at + step / self.speed(at) / 2.0));
        let rest = length - self.stations(start, rough).last()?.distance.copysign(length);
        (rest.abs() <= length.abs() * SLACK).then(|| rough + rest / self.speed(rough))
    }

    fn piece(&self, from: Measure, length: Measure) -> Option<Stations> {
        let start = self.after(0.0, from)?;
        Some(self.stations(start, self.after(start, length)?))
    }
}
