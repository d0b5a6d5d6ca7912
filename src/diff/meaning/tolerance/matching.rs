//! Pairs as many members of two sets as can be paired.
//!
//! A sweep in the order of the means pairs nearly all in an ordinary model. The rest look for a free partner in a
//! [`Tree`], and then have others move aside, by the method of Pothen and Fan.

use super::means::Mean;
use super::tree::Tree;
use crate::budget::Budget;
use crate::budget::Held;
use crate::error::Result;

/// How many candidates the sweep looks at for one member.
const SWEPT: usize = 32;

#[derive(Clone, Copy)]
pub(super) struct Member {
    pub mean: Mean,
    /// Members with the same one are the same.
    pub class: Option<u32>,
}

impl Member {
    fn is_same(&self, other: &Self) -> bool {
        self.class.is_some() && self.class == other.class
    }
}

/// Both sets are sorted by their means. Returns the partner of each member of the second.
pub(super) fn largest(
    [ours, theirs]: [&[Member]; 2],
    tolerance: f64,
    budget: &Budget,
    may_pair: impl FnMut(usize, usize) -> bool,
) -> Result<Vec<Option<usize>>> {
    let mut matching = Matching { ours, theirs, tolerance, budget, may_pair, partners: vec![None; theirs.len()] };
    let left = matching.sweep()?;
    if !left.is_empty() && matching.partners.contains(&None) {
        matching.search(left)?;
    }
    Ok(matching.partners)
}

struct Matching<'m, F> {
    ours: &'m [Member],
    theirs: &'m [Member],
    tolerance: f64,
    budget: &'m Budget,
    may_pair: F,
    partners: Vec<Option<usize>>,
}

/// Members of the second set that can still be taken.
struct Supply {
    tree: Tree,
    /// Whether a member of the first set has asked in vain.
    is_exhausted: Vec<bool>,
}

impl<F: FnMut(usize, usize) -> bool> Matching<'_, F> {
    /// Returns the members that are left although they have candidates.
    fn sweep(&mut self) -> Result<Vec<usize>> {
        let mut left = Vec::new();
        let mut first_free = 0;
        for (member, own @ Member { mean, .. }) in self.ours.iter().enumerate() {
            self.budget.work(8)?;
            if left.last().is_some_and(|&last: &usize| self.ours[last].is_same(own)) {
                left.push(member);
                continue;
            }
            let reach = mean.reach(self.tolerance);
            let start = self.theirs.partition_point(|other| other.mean.value < mean.value - reach);
            let end = self.theirs.partition_point(|other| other.mean.value <= mean.value + reach);
            first_free = first_free.max(start);
            while self.partners.get(first_free).is_some_and(Option::is_some) {
                first_free += 1;
            }
            let found = (first_free..end).take(SWEPT).find(|&other| {
                let is_candidate =
                    self.partners[other].is_none() && mean.is_near(self.theirs[other].mean, self.tolerance);
                is_candidate && (self.may_pair)(member, other)
            });
            match found {
                Some(other) => self.partners[other] = Some(member),
                None => left.extend((start < end).then_some(member)),
            }
        }
        Ok(left)
    }

    fn search(&mut self, mut left: Vec<usize>) -> Result<()> {
        // Two trees; and for each of ours its likeness, and a step of a way.
        let _held = Held::new(self.budget, 2 * Tree::MEMBER_BYTES * self.theirs.len() + 32 * self.ours.len())?;
        let likenesses = self.likenesses();
        let tree = Tree::of(self.theirs.iter().map(|member| member.mean));
        let mut taken = Supply { tree: tree.clone(), is_exhausted: vec![false; self.ours.len()] };
        let mut free = Supply { tree, is_exhausted: vec![false; self.ours.len()] };
        free.tree.offer(|other| self.partners[other].is_none());
        // In the first round no one moves aside. In each later one, anyone is asked to at most once.
        for round in 0.. {
            let mut still_left = Vec::new();
            for &member in &left {
                if !self.find_way(member, &likenesses, &mut free, &mut taken)? {
                    still_left.push(member);
                }
            }
            if still_left.is_empty() || round > 0 && still_left.len() == left.len() {
                break;
            }
            left = still_left;
            taken.tree.offer(|other| self.partners[other].is_some());
            taken.is_exhausted.fill(false);
        }
        Ok(())
    }

    /// For each of ours, the first of the run of members that are the same as it. What one cannot find, none can.
    fn likenesses(&self) -> Vec<usize> {
        let mut likenesses = Vec::with_capacity(self.ours.len());
        for run in self.ours.chunk_by(Member::is_same) {
            likenesses.extend(std::iter::repeat_n(likenesses.len(), run.len()));
        }
        likenesses
    }

    /// Gives `start` a partner, if there is a way on which each takes the next one's partner, and the last a free one.
    fn find_way(&mut self, start: usize, likenesses: &[usize], free: &mut Supply, taken: &mut Supply) -> Result<bool> {
        let mut way = Vec::new();
        let mut member = start;
        loop {
            if let Some(other) = self.take(likenesses[member], free)? {
                way.push((member, other));
                way.into_iter().for_each(|(member, other)| self.partners[other] = Some(member));
                return Ok(true);
            }
            let wanted = self.take(likenesses[member], taken)?;
            if let Some((other, rival)) = wanted.and_then(|other| Some((other, self.partners[other]?))) {
                way.push((member, other));
                member = rival;
            } else if let Some((earlier, _)) = way.pop() {
                member = earlier;
            } else {
                return Ok(false);
            }
        }
    }

    fn take(&mut self, member: usize, supply: &mut Supply) -> Result<Option<usize>> {
        if supply.is_exhausted[member] {
            return Ok(None);
        }
        let mean = self.ours[member].mean;
        let other = supply.tree.take(mean, mean.reach(self.tolerance), |other| (self.may_pair)(member, other));
        supply.is_exhausted[member] = other.is_none();
        self.budget.work(supply.tree.take_steps())?;
        Ok(other)
    }
}

#[cfg(test)]
mod tests {
    use super::{Mean, Member};
    use crate::{Model, Release};

    #[test]
    fn members_move_aside_for_one_that_has_no_other_choice() {
        let allowed = [(0, 0), (0, 1), (1, 1), (1, 2), (2, 0)];
        let members = [Member { mean: Mean::default(), class: None }; 3];
        let budget = Model::new(Release::Ifc4).budget();
        let partners = super::largest([&members, &members], 1.0, &budget, |one, other| allowed.contains(&(one, other)));
        assert_eq!(partners.unwrap(), [Some(2), Some(0), Some(1)]);
    }
}
