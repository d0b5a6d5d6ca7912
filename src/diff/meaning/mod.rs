//! Decides exactly whether two instances or values mean the same.
//!
//! An *object* is an instance with an identity, which a reference stands for. Any other instance means its content,
//! so sharing or copying it makes no difference. That content includes its *attachments*: what describes it from
//! outside, such as a styled item. Instances of the same meaning get the same *class*, by a comparison of their
//! whole content in which each reference is the class of its target.

mod attachments;
mod classes;
mod encoding;
mod graph;
mod partition;
mod tolerance;

use std::collections::{HashMap, VecDeque};

pub(super) use self::classes::Classes;
pub(super) use self::encoding::{Encoder, Reals};
pub(super) use self::graph::{Graph, Item, NodeId, Value};
pub(super) use self::partition::{Partition, Refinement};
pub(super) use self::tolerance::Closeness;

/// Compares what the two models of a graph hold.
pub(super) struct Judge<'g, 'a> {
    pub exact: Classes<'g, 'a>,
    /// Set if there is a tolerance.
    pub closeness: Option<Closeness<'g, 'a>>,
}

impl<'g, 'a> Judge<'g, 'a> {
    /// It answers for what `roots` lead to. Objects are the same if they have the same key in `object_keys`.
    pub fn new(graph: &'g Graph<'a>, object_keys: &'g [u32], roots: &[NodeId], tolerance: f64) -> Self {
        let exact = Classes::of(graph, object_keys, roots, Reals::Kept);
        let closeness = (tolerance > 0.0).then(|| Closeness::new(graph, object_keys, roots, tolerance));
        Self { exact, closeness }
    }

    pub fn is_same(&mut self, items: [Item<'a>; 2]) -> bool {
        let exact = &self.exact;
        exact.is_same(items) || self.closeness.as_mut().is_some_and(|closeness| closeness.is_close(exact, items))
    }

    /// Pairs as many items of the two lists as are the same, and gives their positions.
    pub fn pair_same(&mut self, lists: [&[Item<'a>]; 2]) -> Vec<[usize; 2]> {
        let mut waiting: HashMap<Vec<u8>, VecDeque<usize>> = HashMap::new();
        for (position, &item) in lists[1].iter().enumerate() {
            waiting.entry(self.exact.key(item)).or_default().push_back(position);
        }
        let partner = |(position, &item)| Some([position, waiting.get_mut(&self.exact.key(item))?.pop_front()?]);
        let pairs: Vec<_> = lists[0].iter().enumerate().filter_map(partner).collect();
        match &mut self.closeness {
            Some(closeness) if lists.iter().all(|list| list.len() > pairs.len()) => {
                closeness.pair_close(&self.exact, lists)
            }
            _ => pairs,
        }
    }
}
