//! The corners of polylines, and of indexed curves, whose arcs become short lines.

use std::f64::consts::PI;
use std::rc::Rc;

use foldhash::HashMap;
use glam::{DQuat, DVec3};

use super::plane::STATION_STEPS;
use crate::budget::heap_bytes;
use crate::migrate::source::Old;
use crate::migrate::subjects::geometry::{numbers, rows};
use crate::model::ValueRef;
use crate::model::cell::Slot;

const STEPS_OF_ARC: u32 = 128;
/// A point in a list, with its coordinates.
const POINT_BYTES: usize = size_of::<Vec<f64>>() + heap_bytes(size_of::<[f64; 4]>());
/// A corner, its point in a path's profile, and the two stations that each of them becomes.
const CORNER_BYTES: usize = 2 * POINT_BYTES + 128;

type Points = Vec<Vec<f64>>;

/// The lists of points that indexed curves share, each read once.
#[derive(Default)]
pub(super) struct PointLists(HashMap<Slot, Option<Rc<Points>>>);

impl PointLists {
    pub fn corners(&mut self, curve: Old<'_>) -> Option<Points> {
        let pay_for = |more: usize, earlier: usize| {
            curve.budget().work(more * STATION_STEPS).ok()?;
            curve.budget().check_room((earlier + more) * CORNER_BYTES).ok()
        };
        if curve.is_a("IfcPolyline") {
            pay_for(curve.instance.cells().len(), 0)?;
            return curve.follow_all("Points").map(|point| point.coordinates("Coordinates")).collect();
        }
        let list = curve.follow("Points")?;
        let points = self.0.entry(list.slot()).or_insert_with(|| points_of(list).map(Rc::new)).clone()?;
        let Some(segments) = curve.get("Segments") else {
            pay_for(points.len(), 0)?;
            return Some(points.to_vec());
        };
        let mut corners = Points::new();
        for segment in segments.as_list()? {
            let indices = numbers(&segment)?;
            let is_arc = is_arc(&segment);
            pay_for(indices.len() + if is_arc { STEPS_OF_ARC as usize } else { 0 }, corners.len())?;
            let own = indices.into_iter().map(|index| points.get((index as usize).checked_sub(1)?).cloned());
            let own: Points = own.collect::<Option<_>>()?;
            corners.extend(if is_arc { arc(&own)? } else { own });
        }
        corners.dedup();
        Some(corners)
    }
}

fn is_arc(segment: &ValueRef<'_>) -> bool {
    matches!(segment, ValueRef::Typed(typed) if typed.type_name() == "IfcArcIndex")
}

pub(super) fn has_arcs(curve: Old<'_>) -> bool {
    curve.get("Segments").and_then(|all| all.as_list()).is_some_and(|mut all| all.any(|segment| is_arc(&segment)))
}

fn points_of(list: Old<'_>) -> Option<Points> {
    let mut points = rows(&list.get("CoordList")?)?;
    points.iter_mut().for_each(|point| point.truncate(3));
    list.budget().spend((points.len() + 2) * POINT_BYTES).ok()?;
    Some(points)
}

/// Points on the arc through three points, with as many coordinates as those.
fn arc(points: &[Vec<f64>]) -> Option<Vec<Vec<f64>>> {
    let in_space =
        |point: &Vec<f64>| Some(DVec3::new(*point.first()?, *point.get(1)?, point.get(2).copied().unwrap_or(0.0)));
    let [start, middle, end] = points.iter().map(in_space).collect::<Option<Vec<_>>>()?[..] else { return None };
    let (to_middle, to_end) = (middle - start, end - start);
    let normal = to_middle.cross(to_end);
    if normal.length() <= 1e-9 * to_middle.length() * to_end.length() {
        return Some(points.to_vec());
    }
    let to_centre = (to_end * to_middle.length_squared() - to_middle * to_end.length_squared()).cross(normal);
    let centre = start + to_centre / (2.0 * normal.length_squared());
    let (from, to, axis) = (start - centre, end - centre, normal.normalize());
    let turn = from.cross(to).dot(axis).atan2(from.dot(to)).rem_euclid(2.0 * PI);
    let point = |step| centre + DQuat::from_axis_angle(axis, turn * f64::from(step) / f64::from(STEPS_OF_ARC)) * from;
    let inner = (1..STEPS_OF_ARC).map(|step| point(step).to_array()[..points[0].len().min(3)].to_vec());
    Some([points[0].clone()].into_iter().chain(inner).chain([points[2].clone()]).collect())
}
