//! A weighted mean of the reals in each node. The means of nodes that are close are close too, so sorting by them
//! narrows down the candidates. It never decides.

use crate::diff::meaning::{Graph, Item, NodeId, Value};
use crate::model::cell::View;

#[derive(Clone, Copy, Default)]
pub(in crate::diff) struct Mean {
    pub value: f64,
    /// The size of the largest real in it, which bounds the error of rounding. Zero if it has none but zeros.
    magnitude: f64,
}

impl Mean {
    /// How far the mean of something that is close to this can be.
    pub fn reach(self, tolerance: f64) -> f64 {
        tolerance + (self.magnitude + tolerance) * 1e-12
    }
}

/// Weights that sum to one keep a mean from moving further than any of its parts.
#[derive(Default)]
struct Sum {
    mean: Mean,
    weight: f64,
}

impl Sum {
    fn add(&mut self, part: Option<Mean>, weight: f64) {
        let Some(part) = part else { return };
        self.weight += weight;
        let share = weight / self.weight;
        // A plain sum could overflow.
        self.mean.value = self.mean.value * (1.0 - share) + part.value * share;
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
}

impl<'g, 'a> Means<'g, 'a> {
    pub fn of(graph: &'g Graph<'a>, roots: &[NodeId]) -> Self {
        let mut means = Self { graph, means: vec![None; graph.len()], is_cyclic: vec![true; graph.len()] };
        graph.post_order(roots, |node, is_cyclic| {
            means.means[node.index()] = means.of_content(node);
            means.is_cyclic[node.index()] = is_cyclic;
        });
        means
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
            View::Real(number) => Some(Mean { value: number, magnitude: number.abs() }),
            View::Reference(_) => self.of_child(self.graph.target(value)?),
            View::List(_) => {
                let mut sum = Sum::default();
                for (position, item) in value.items().enumerate() {
                    sum.add(self.of_value(item), if value.is_ordered() { weight_at(position) } else { 1.0 });
                }
                sum.finish()
            }
            _ => self.of_value(self.graph.untyped(value)?.1),
        }
    }
}
