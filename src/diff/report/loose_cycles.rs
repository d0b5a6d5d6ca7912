//! Pairs the cycles that nothing leads to. Each counts once, as an instance does that nothing refers to.

use crate::budget::Held;
use crate::diff::meaning::{Graph, Item, Judge, NodeId};
use crate::error::Result;

/// What is held for each loose node: its place in a cycle, and in the lists that are paired.
const NODE_BYTES: usize = 128;

/// The members at which a cycle is compared with others: those of its least shape, one of each exact class. Only
/// with a tolerance can there be several, as in a ring whose members differ in nothing but their reals.
type Entrances = Vec<NodeId>;

pub(super) struct LooseCycles<'g, 'a> {
    graph: &'g Graph<'a>,
    /// The cycles of each model that have no partner.
    unpaired: [Vec<Entrances>; 2],
    held: Held<'a>,
}

impl<'g, 'a> LooseCycles<'g, 'a> {
    pub fn new(graph: &'g Graph<'a>) -> Self {
        Self { graph, unpaired: Default::default(), held: Held::nothing(graph.budget) }
    }

    /// Adds the cycles among the `loose` nodes of one model, but for those with an `unmatched` member, which are
    /// reported as it is. Both lists are sorted.
    pub fn add(&mut self, loose: &[NodeId], unmatched: &[NodeId], judge: &Judge<'_, '_>) -> Result<()> {
        if loose.len() == unmatched.len() {
            return Ok(());
        }
        self.held.add(loose.len() * NODE_BYTES)?;
        let shapes = judge.closeness.as_ref().map_or(&judge.exact, |closeness| &closeness.shapes);
        for mut members in self.graph.outermost_cycles(loose)? {
            if members.iter().any(|member| unmatched.binary_search(member).is_ok()) {
                continue;
            }
            let least_shape = members.iter().map(|&member| shapes.class(member)).min();
            members.retain(|&member| Some(shapes.class(member)) == least_shape);
            members.sort_unstable_by_key(|&member| (judge.exact.class(member), member));
            members.dedup_by_key(|member| judge.exact.class(*member));
            self.unpaired[self.graph.side_of(members[0])].push(members);
        }
        Ok(())
    }

    /// A member of each cycle that is left when those that are the same have been paired.
    pub fn surplus(mut self, judge: &mut Judge<'_, 'a>) -> Result<Vec<NodeId>> {
        while self.pair(judge)? {}
        Ok(self.unpaired.iter().flatten().map(|entrances| entrances[0]).collect())
    }

    /// Pairs the first entrance of each cycle of the first model with any entrance in the second. Returns whether
    /// one must try again, because another took its partner by a different entrance.
    fn pair(&mut self, judge: &mut Judge<'_, 'a>) -> Result<bool> {
        let ours: Vec<_> = self.unpaired[0].iter().map(|entrances| Item::Node(entrances[0])).collect();
        let mut theirs = Vec::new();
        let mut cycle_of_theirs = Vec::new();
        for (cycle, entrances) in self.unpaired[1].iter().enumerate() {
            theirs.extend(entrances.iter().copied().map(Item::Node));
            cycle_of_theirs.resize(theirs.len(), cycle);
        }
        self.graph.budget.work(ours.len() + theirs.len())?;

        let mut must_retry = false;
        for [our_cycle, entrance] in judge.pair_same([&ours, &theirs])? {
            let partner = &mut self.unpaired[1][cycle_of_theirs[entrance]];
            if partner.is_empty() {
                must_retry = true;
                continue;
            }
            partner.clear();
            self.unpaired[0][our_cycle].clear();
        }
        for cycles in &mut self.unpaired {
            cycles.retain(|entrances| !entrances.is_empty());
        }
        Ok(must_retry)
    }
}
