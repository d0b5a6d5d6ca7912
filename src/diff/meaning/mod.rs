//! Decides exactly whether two instances or values mean the same.
//!
//! An *object* is an instance with an identity, which a reference stands for. Any other instance means its content,
//! so sharing or copying it makes no difference. That content includes its *attachments*: what describes it from
//! outside, such as a styled item. Instances of the same meaning get the same *class*, by a comparison of their
//! whole content in which each reference is the class of its target.

mod attachments;
mod classes;
mod contents;
mod cycles;
mod encoding;
mod graph;
mod partition;
mod signatures;
mod tolerance;
mod traversal;

pub(super) use self::classes::Classes;
pub(super) use self::encoding::{Encoder, Reals};
pub(super) use self::graph::{Graph, Item, NodeId, Value};
pub(super) use self::partition::{Goal, Partition};
pub(super) use self::signatures::{Label, Signatures};
pub(super) use self::tolerance::Closeness;
use crate::budget::Held;
use crate::error::Result;

/// Compares what the two models of a graph hold.
pub(super) struct Judge<'g, 'a> {
    pub exact: Classes<'g, 'a>,
    /// Set if there is a tolerance.
    pub closeness: Option<Closeness<'g, 'a>>,
}

impl<'g, 'a> Judge<'g, 'a> {
    /// It answers for what `roots` lead to. Objects are the same if they have the same key in `object_keys`.
    pub fn new(graph: &'g Graph<'a>, object_keys: &'g [u32], roots: &[NodeId], tolerance: f64) -> Result<Self> {
        let exact = Classes::of(graph, object_keys, roots, Reals::Kept)?;
        let closeness = (tolerance > 0.0).then(|| Closeness::new(graph, object_keys, roots, tolerance)).transpose()?;
        Ok(Self { exact, closeness })
    }

    pub fn is_same(&mut self, items: [Item<'a>; 2]) -> Result<bool> {
        match (self.exact.is_same(items)?, &mut self.closeness) {
            (false, Some(closeness)) => closeness.is_close(&self.exact, items),
            (is_same, _) => Ok(is_same),
        }
    }

    /// Pairs as many items of the two lists as are the same, and gives their positions.
    pub fn pair_same(&mut self, lists: [&[Item<'a>]; 2]) -> Result<Vec<[usize; 2]>> {
        let pairs = self.pair_exactly(lists)?;
        match &mut self.closeness {
            Some(closeness) if lists.iter().all(|list| list.len() > pairs.len()) => {
                closeness.pair_close(&self.exact, lists)
            }
            _ => Ok(pairs),
        }
    }

    fn pair_exactly(&self, lists: [&[Item<'a>]; 2]) -> Result<Vec<[usize; 2]>> {
        let _held = Held::new(self.exact.graph.budget, 3 * size_of::<usize>() * (lists[0].len() + lists[1].len()))?;
        let (kinds, kind_count) = self.exact.kinds(lists)?;
        // The items of each kind in the second list are chained, from the first on.
        let mut first_of_kind = vec![None; kind_count];
        let mut next_of_kind = vec![None; lists[1].len()];
        for (position, &kind) in kinds[1].iter().enumerate().rev() {
            next_of_kind[position] = first_of_kind[kind as usize].replace(position);
        }
        let pair = |(position, &kind): (usize, &u32)| {
            let partner = first_of_kind[kind as usize]?;
            first_of_kind[kind as usize] = next_of_kind[partner];
            Some([position, partner])
        };
        Ok(kinds[0].iter().enumerate().filter_map(pair).collect())
    }
}
