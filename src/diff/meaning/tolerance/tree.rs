//! A k-d tree, which finds a mean near a given one and takes it out.

use std::ops::Range;

use super::means::{Coordinates, Mean};

/// A branch with up to so many points is not divided.
const LEAF_POINTS: usize = 8;

#[derive(Clone, Copy)]
struct Point {
    coordinates: Coordinates,
    member: usize,
    is_offered: bool,
}

/// The box around some points.
#[derive(Clone, Copy, Default)]
struct Branch {
    low: Coordinates,
    high: Coordinates,
    offered: usize,
}

impl Branch {
    fn around(points: &[Point]) -> Self {
        let along = |axis: usize| points.iter().map(move |point| point.coordinates[axis]);
        let low = std::array::from_fn(|axis| along(axis).fold(f64::INFINITY, f64::min));
        let high = std::array::from_fn(|axis| along(axis).fold(f64::NEG_INFINITY, f64::max));
        Self { low, high, offered: 0 }
    }

    fn widest_axis(&self) -> usize {
        let width = |axis: &usize| self.high[*axis] - self.low[*axis];
        (0..self.low.len()).max_by(|a, b| width(a).total_cmp(&width(b))).unwrap_or_default()
    }
}

/// How far a place is outside a box, along the axis where that is furthest.
fn gap(place: &Coordinates, low: &Coordinates, high: &Coordinates) -> f64 {
    (0..place.len()).map(|axis| (low[axis] - place[axis]).max(place[axis] - high[axis])).fold(0.0, f64::max)
}

/// A branch's index, and its points.
type Place = (usize, Range<usize>);

fn halves((index, points): &Place) -> Option<[Place; 2]> {
    let middle = points.start + points.len() / 2;
    (points.len() > LEAF_POINTS).then_some([(2 * index, points.start..middle), (2 * index + 1, middle..points.end)])
}

#[derive(Clone)]
pub(super) struct Tree {
    points: Vec<Point>,
    branches: Vec<Branch>,
    /// The branches and points that have been looked at.
    steps: usize,
}

impl Tree {
    pub const MEMBER_BYTES: usize = size_of::<Point>() + 4 * size_of::<Branch>() / LEAF_POINTS;

    /// Its members are positions in `means`. None is offered yet.
    pub fn of(means: impl Iterator<Item = Mean>) -> Self {
        let point =
            |(member, mean): (usize, Mean)| Point { coordinates: mean.coordinates(), member, is_offered: false };
        let points: Vec<_> = means.enumerate().map(point).collect();
        let branches = vec![Branch::default(); 2 * points.len().div_ceil(LEAF_POINTS).next_power_of_two()];
        let mut tree = Self { points, branches, steps: 0 };
        tree.divide(tree.root());
        tree
    }

    fn root(&self) -> Place {
        (1, 0..self.points.len())
    }

    fn divide(&mut self, place: Place) {
        let points = &mut self.points[place.1.clone()];
        self.steps += points.len();
        self.branches[place.0] = Branch::around(points);
        let Some(halves) = halves(&place) else { return };
        let axis = self.branches[place.0].widest_axis();
        points.select_nth_unstable_by(halves[0].1.len(), |a, b| a.coordinates[axis].total_cmp(&b.coordinates[axis]));
        halves.into_iter().for_each(|half| self.divide(half));
    }

    /// The work since this was last asked.
    pub fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.steps)
    }

    /// Says anew which members can be taken.
    pub fn offer(&mut self, is_offered: impl Fn(usize) -> bool) {
        self.points.iter_mut().for_each(|point| point.is_offered = is_offered(point.member));
        self.steps += self.points.len();
        self.count_offered(self.root());
    }

    fn count_offered(&mut self, place: Place) -> usize {
        let offered = match halves(&place) {
            Some(halves) => halves.into_iter().map(|half| self.count_offered(half)).sum(),
            None => self.points[place.1].iter().filter(|point| point.is_offered).count(),
        };
        self.branches[place.0].offered = offered;
        offered
    }

    /// Takes a member within `reach` of `mean` that `accepts` agrees to. Near ones tend to be asked about first.
    pub fn take(&mut self, mean: Mean, reach: f64, mut accepts: impl FnMut(usize) -> bool) -> Option<usize> {
        self.take_from(self.root(), &mean.coordinates(), reach, &mut accepts)
    }

    fn take_from(
        &mut self,
        place: Place,
        centre: &Coordinates,
        reach: f64,
        accepts: &mut impl FnMut(usize) -> bool,
    ) -> Option<usize> {
        let gap_to = |(index, _): &Place| gap(centre, &self.branches[*index].low, &self.branches[*index].high);
        self.steps += 1;
        if self.branches[place.0].offered == 0 || gap_to(&place) > reach {
            return None;
        }
        let member = if let Some(mut halves) = halves(&place) {
            if gap_to(&halves[1]) < gap_to(&halves[0]) {
                halves.reverse();
            }
            halves.into_iter().find_map(|half| self.take_from(half, centre, reach, accepts))?
        } else {
            self.take_from_leaf(place.1, centre, reach, accepts)?
        };
        self.branches[place.0].offered -= 1;
        Some(member)
    }

    fn take_from_leaf(
        &mut self,
        points: Range<usize>,
        centre: &Coordinates,
        reach: f64,
        accepts: &mut impl FnMut(usize) -> bool,
    ) -> Option<usize> {
        self.steps += LEAF_POINTS / 2;
        let points = &mut self.points[points];
        let mut near = [(0.0, 0); LEAF_POINTS];
        let mut count = 0;
        for (index, point) in points.iter().enumerate().filter(|(_, point)| point.is_offered) {
            near[count] = (gap(centre, &point.coordinates, &point.coordinates), index);
            count += usize::from(near[count].0 <= reach);
        }
        near[..count].sort_by(|a, b| a.0.total_cmp(&b.0));
        let &(_, index) = near[..count].iter().find(|(_, index)| accepts(points[*index].member))?;
        points[index].is_offered = false;
        Some(points[index].member)
    }
}
