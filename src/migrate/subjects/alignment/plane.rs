//! Curves in a plane, as stations that lie close enough to interpolate between.

use std::f64::consts::PI;

use super::measure::is_within;
use crate::budget::Budget;
use crate::migrate::source::Old;

/// The turn between two stations, in radians. A chord then strays from an arc by half a millionth of its radius.
const TURN: f64 = 0.002;
/// For a curve that turns little, since its radius may be huge.
const LEAST_STEPS: f64 = 32.0;
const MOST_STEPS: f64 = 2048.0;
/// The work of a station, or of the frame at one.
pub(super) const STATION_STEPS: usize = 16;
/// So many stations in one place are passed one by one. A segment of no length has fewer.
const LONGEST_STANDSTILL: usize = 256;

#[derive(Clone, Copy, Default)]
pub(super) struct Station {
    /// Along the curve.
    pub distance: f64,
    pub x: f64,
    pub y: f64,
    pub heading: f64,
}

/// In order of distance. Where two segments meet, each has a station.
pub(super) type Stations = Vec<Station>;

/// The pair of neighbours between which `key` reaches `value`, and how far between. The ends are extended.
pub(super) fn bracket<T: Copy>(items: &[T], value: f64, key: impl Fn(&T) -> f64) -> Option<(T, T, f64)> {
    let mut after = items.partition_point(|item| key(item) <= value).clamp(1, items.len().checked_sub(1)?.max(1));
    let found = after;
    while after > 1 && key(items.get(after)?) <= key(&items[after - 1]) {
        if found - after == LONGEST_STANDSTILL {
            after = items[..after].partition_point(|item| key(item) < key(&items[after])).max(1);
            break;
        }
        after -= 1;
    }
    let (before, after) = (items[after - 1], *items.get(after)?);
    let share = (value - key(&before)) / (key(&after) - key(&before));
    Some((before, after, if share.is_finite() { share } else { 0.0 }))
}

impl Station {
    /// The station this share of the way to the next, on an arc.
    pub fn towards(self, next: Station, share: f64) -> Station {
        let (step, turn) = (share * (next.distance - self.distance), share * (next.heading - self.heading));
        let (sin, cos) = (self.heading + turn / 2.0).sin_cos();
        Station {
            distance: self.distance + step,
            x: self.x + step * cos,
            y: self.y + step * sin,
            heading: self.heading + turn,
        }
    }
}

/// A curve that starts at `start` and has this curvature at each distance from there.
pub(super) fn by_curvature(start: Station, length: f64, curvature: impl Fn(f64) -> f64) -> Stations {
    let sharpest = (0..=8).map(|eighth| curvature(length * f64::from(eighth) / 8.0).abs()).fold(0.0, f64::max);
    let steps = (sharpest * length / TURN).ceil().clamp(if sharpest > 0.0 { LEAST_STEPS } else { 1.0 }, MOST_STEPS);
    let step = length / steps;
    let mut stations = vec![start];
    for index in 0..steps as usize {
        let (last, from) = (stations[index], index as f64 * step);
        // Simpson's rule, for the heading and then for the position.
        let turn =
            |span: f64| span / 6.0 * (curvature(from) + 4.0 * curvature(from + span / 2.0) + curvature(from + span));
        let headings = [last.heading, last.heading + turn(step / 2.0), last.heading + turn(step)];
        let advance = |of: fn(f64) -> f64| step / 6.0 * (of(headings[0]) + 4.0 * of(headings[1]) + of(headings[2]));
        let (x, y) = (last.x + advance(f64::cos), last.y + advance(f64::sin));
        stations.push(Station { distance: last.distance + step, x, y, heading: headings[2] });
    }
    stations
}

pub(super) fn through(points: &[Vec<f64>]) -> Option<Stations> {
    let mut stations = Stations::new();
    for pair in points.windows(2) {
        let ([x0, y0], [x, y]) = (*pair[0].first_chunk()?, *pair[1].first_chunk()?);
        let (distance, heading) = (stations.last().map_or(0.0, |last| last.distance), (y - y0).atan2(x - x0));
        let end = Station { distance: distance + (x - x0).hypot(y - y0), x, y, heading };
        stations.extend([Station { distance, x: x0, y: y0, heading }, end]);
    }
    Some(stations)
}

/// The distance at a polyline's parameter, which grows by one on each side. `sides` are from [`through`].
pub(super) fn distance_on_sides(sides: &[Station], parameter: f64) -> Option<f64> {
    let count = sides.len() / 2;
    let index = (parameter as usize).min(count.checked_sub(1)?);
    let (start, end, share) = (sides[2 * index].distance, sides[2 * index + 1].distance, parameter - index as f64);
    is_within(share, (0.0, 1.0)).then_some(start + share * (end - start))
}

/// Where a placement is, and where its x axis points.
pub(super) fn placed(placement: Old<'_>) -> Option<Station> {
    let [x, y] = *placement.follow("Location")?.coordinates("Coordinates")?.first_chunk()?;
    let ratios = placement.follow("RefDirection").and_then(|direction| direction.coordinates("DirectionRatios"));
    let [dx, dy] = ratios.and_then(|ratios| ratios.first_chunk().copied()).unwrap_or([1.0, 0.0]);
    Some(Station { distance: 0.0, x, y, heading: dy.atan2(dx) })
}

/// The curvature of a line, a circle or a spiral at each distance along it. `length` is that of the segment in use.
pub(super) fn curvature(curve: Old<'_>, length: f64) -> Option<impl Fn(f64) -> f64 + use<>> {
    const TERMS: [&str; 8] = [
        "ConstantTerm",
        "LinearTerm",
        "QuadraticTerm",
        "CubicTerm",
        "QuarticTerm",
        "QuinticTerm",
        "SexticTerm",
        "SepticTerm",
    ];
    if !["IfcLine", "IfcCircle", "IfcSpiral"].iter().any(|entity| curve.is_a(entity)) {
        return None;
    }
    let mut terms = TERMS.map(|name| curve.number(name));
    terms[0] = terms[0].or(curve.number("Radius"));
    terms[1] = terms[1].or(curve.number("ClothoidConstant"));
    let factor = |term: Option<f64>, power: i32| {
        term.filter(|term| *term != 0.0).map_or(0.0, |term| term.signum() / term.abs().powi(power + 1))
    };
    let factors: Vec<f64> = terms.into_iter().zip(0..).map(|(term, power)| factor(term, power)).collect();
    let (cosine, sine) = (factor(curve.number("CosineTerm"), 0), factor(curve.number("SineTerm"), 0));
    Some(move |at: f64| {
        let phase = if length == 0.0 { 0.0 } else { PI * at / length };
        polynomial(&factors, at) + cosine * phase.cos() + sine * (2.0 * phase).sin()
    })
}

pub(super) fn polynomial(coefficients: &[f64], at: f64) -> f64 {
    coefficients.iter().rev().fold(0.0, |sum, coefficient| sum * at + coefficient)
}

/// A line, an arc or a transition of IFC4X1's horizontal alignment. `radians` is the size of the project's angle unit.
pub(super) fn segment_2d(segment: Old<'_>, radians: Option<f64>) -> Option<Stations> {
    let [x, y] = *segment.follow("StartPoint")?.coordinates("Coordinates")?.first_chunk()?;
    let (heading, length) = (segment.number("StartDirection")? * radians?, segment.number("SegmentLength")?);
    let curvature = |radius: &str, is_left: &str| {
        let sense = if segment.get(is_left).and_then(|flag| flag.as_bool()) == Some(true) { 1.0 } else { -1.0 };
        segment.number(radius).filter(|radius| *radius != 0.0).map_or(0.0, |radius| sense / radius)
    };
    let (first, last) = match segment.get("Radius") {
        Some(_) => (curvature("Radius", "IsCCW"), curvature("Radius", "IsCCW")),
        None => (curvature("StartRadius", "IsStartRadiusCCW"), curvature("EndRadius", "IsEndRadiusCCW")),
    };
    let progress: fn(f64) -> f64 = match segment.text("TransitionCurveType").map(str::to_ascii_uppercase).as_deref() {
        None | Some("CLOTHOIDCURVE") => |share| share,
        Some("BLOSSCURVE") => |share| share * share * (3.0 - 2.0 * share),
        Some("COSINECURVE") => |share| (1.0 - (PI * share).cos()) / 2.0,
        Some("SINECURVE") => |share| share - (2.0 * PI * share).sin() / (2.0 * PI),
        Some("BIQUADRATICPARABOLA") => {
            |share| if share < 0.5 { 2.0 * share * share } else { 1.0 - 2.0 * (1.0 - share).powi(2) }
        }
        _ => return None,
    };
    Some(by_curvature(Station { distance: 0.0, x, y, heading }, length, |at| {
        first + (last - first) * progress(at / length)
    }))
}

/// A line, an arc or a parabola of IFC4X1's vertical alignment, with the distance along the horizontal one as x.
pub(super) fn vertical_segment(segment: Old<'_>) -> Option<Stations> {
    const STEPS: u32 = 32;
    let (from, length) = (segment.number("StartDistAlong")?, segment.number("HorizontalLength")?);
    let (height, gradient) = (segment.number("StartHeight")?, segment.number("StartGradient")?);
    let sense = if segment.get("IsConvex").and_then(|flag| flag.as_bool()) == Some(true) { -1.0 } else { 1.0 };
    let station = |along: f64| {
        let (rise, heading) = match (segment.number("Radius"), segment.number("ParabolaConstant")) {
            (Some(radius), _) => {
                let heading = (gradient.atan().sin() + sense * along / radius).asin();
                (sense * radius * (gradient.atan().cos() - heading.cos()), heading)
            }
            (_, Some(constant)) => {
                (along * (gradient + sense * along / constant / 2.0), (gradient + sense * along / constant).atan())
            }
            _ => (gradient * along, gradient.atan()),
        };
        Station { distance: 0.0, x: from + along, y: height + rise, heading }
    };
    let mut stations: Stations =
        (0..=STEPS).map(|index| station(length * f64::from(index) / f64::from(STEPS))).collect();
    for index in 1..stations.len() {
        let (last, next) = (stations[index - 1], stations[index]);
        stations[index].distance = last.distance + (next.x - last.x).hypot(next.y - last.y);
    }
    Some(stations)
}

/// Segments one after the other, with their distances running on.
pub(super) fn joined(segments: impl Iterator<Item = Option<Stations>>, budget: &Budget) -> Option<Stations> {
    let mut all = Stations::new();
    for segment in segments {
        let (segment, offset) = (segment?, all.last().map_or(0.0, |last| last.distance));
        budget.work(segment.len() * STATION_STEPS).ok()?;
        budget.check_room(size_of_val(&all[..]) + 2 * size_of_val(&segment[..])).ok()?;
        all.extend(segment.into_iter().map(|station| Station { distance: station.distance + offset, ..station }));
    }
    Some(all)
}
