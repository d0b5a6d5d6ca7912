//! A weighted mean of the reals in each node. The means of nodes that are close are close too, so sorting by them
//! narrows down the candidates. It never decides.

use std::ops::Range;

use crate::budget::Held;
use crate::diff::meaning::{Graph, Item, NodeId, Value};
use crate::error::Result;
use crate::model::cell::View;

const AXES: usize = 3;

/// A mean's value and its axes.
pub(super) type Coordinates = [f64; 1 + AXES];

#[derive(Clone, Copy, Default)]
pub(in crate::diff) struct Mean {
    pub value: f64,
    /// Further means, each of which has only every third real of a list. For a point they are its coordinates.
    axes: [f64; AXES],
    /// The size of the largest real in it, which bounds the error of rounding. Zero if it has none but zeros.
    magnitude: f64,
}

impl Mean {
    /// How far the mean of something that is close to this can be.
    pub fn reach(self, tolerance: f64) -> f64 {
        tolerance + (self.magnitude + tolerance) * 1e-12
    }

    pub(super) fn coordinates(self) -> Coordinates {
        let [x, y, z] = self.axes;
        [self.value, x, y, z]
    }

    /// Whether what the two are the means of can be close.
    pub(super) fn is_near(self, other: Self, tolerance: f64) -> bool {
        let reach = self.reach(tolerance);
        let is_apart = |(ours, theirs): (f64, f64)| (ours - theirs).abs() > reach;
        !self.coordinates().into_iter().zip(other.coordinates()).any(is_apart)
    }
}

/// Weights that sum to one keep a mean from moving further than any of its parts.
#[derive(Default)]
struct Sum {
    mean: Mean,
    weight: f64,
    axis_weights: [f64; AXES],
}

/// Takes a part into a mean that has had `total` weight so far.
fn blend(mean: &mut f64, total: &mut f64, part: f64, weight: f64) {
    *total += weight;
    let share = weight / *total;
    // A plain sum could overflow.
    *mean = *mean * (1.0 - share) + part * share;
}

impl Sum {
    fn add(&mut self, part: Option<Mean>, weight: f64) {
        self.add_along(0..AXES, part, weight);
    }

    fn add_along(&mut self, axes: Range<usize>, part: Option<Mean>, weight: f64) {
        let Some(part) = part else { return };
        blend(&mut self.mean.value, &mut self.weight, part.value, weight);
        for axis in axes {
            blend(&mut self.mean.axes[axis], &mut self.axis_weights[axis], part.axes[axis], weight);
        }
        self.mean.magnitude = self.mean.magnitude.max(part.magnitude);
    }

    fn finish(self) -> Option<Mean> {
        (self.weight > 0.0).then_some(self.mean)
    }
}

/// Unequal weights keep (1, 0) and (0, 1) apart.
fn weight_at(position: usize) -> f64 {
    1.0 + ((position + 2) as f64).sqrt().fract()
}

pub(super) struct Means<'g, 'a> {
    graph: &'g Graph<'a>,
    /// None for a node without reals.
    means: Vec<Option<Mean>>,
    /// The means of these have no part in those of others.
    is_cyclic: Vec<bool>,
    _held: Held<'a>,
}

impl<'g, 'a> Means<'g, 'a> {
    pub fn of(graph: &'g Graph<'a>, roots: &[NodeId]) -> Result<Self> {
        let _held = graph.hold(graph.len() * (size_of::<Option<Mean>>() + 1))?;
        let mut means = Self { graph, means: vec![None; graph.len()], is_cyclic: vec![true; graph.len()], _held };
        graph.post_order(roots, |node, is_cyclic| {
            means.means[node.index()] = means.of_content(node);
            means.is_cyclic[node.index()] = is_cyclic;
            graph.budget.work(graph.instance(node).cells().len())
        })?;
        Ok(means)
    }

    pub fn of_item(&self, item: Item<'a>) -> Mean {
        match item {
            Item::Node(node) => self.means[node.index()],
            Item::Value(value) => self.of_value(value),
        }
        .unwrap_or_default()
    }

    fn of_child(&self, node: NodeId) -> Option<Mean> {
        self.means[node.index()].filter(|_| !self.is_cyclic[node.index()] && !self.graph.is_object(node))
    }

    fn of_content(&self, node: NodeId) -> Option<Mean> {
        let mut sum = Sum::default();
        for (position, (_, value)) in self.graph.values(node).enumerate() {
            sum.add(self.of_value(value), weight_at(position));
        }
        for attachment in self.graph.attachments(node).filter(|&found| !self.graph.is_used_attachment(found)) {
            sum.add(self.of_child(attachment), 1.0);
        }
        sum.finish()
    }

    fn of_value(&self, value: Value<'a>) -> Option<Mean> {
        match value.node.view() {
            View::Real(number) => Some(Mean { value: number, axes: [number; AXES], magnitude: number.abs() }),
            View::Reference(_) => self.of_child(self.graph.target(value)?),
            View::List(_) => {
                let mut sum = Sum::default();
                for (position, item) in value.items().enumerate() {
                    let weight = if value.is_ordered() { weight_at(position) } else { 1.0 };
                    let is_coordinate = value.is_ordered() && item.node.cells[0].is_real();
                    let axes = if is_coordinate { position % AXES..position % AXES + 1 } else { 0..AXES };
                    sum.add_along(axes, self.of_value(item), weight);
                }
                sum.finish()
            }
            _ => self.of_value(self.graph.untyped(value)?.1),
        }
    }
}
