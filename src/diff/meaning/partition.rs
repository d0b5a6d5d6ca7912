//! Splits classes until their members cannot be told apart by the classes of their neighbours.
//!
//! The largest part of a class keeps its number, so a member changes class only a logarithmic number of times, and
//! only the neighbours of those that did are looked at again.

/// What tells the members of a class apart.
pub(in crate::diff) trait Refinement {
    type Signature: Ord;
    /// Whether members whose signature only one side has are kept with others, which may be their counterparts.
    const SEEKS_PAIRS: bool;

    fn signature(&self, partition: &Partition, member: u32) -> Self::Signature;
    /// The members whose signatures have this one's class in them.
    fn dependents(&self, member: u32) -> impl Iterator<Item = u32>;
    /// Whether a class with so many members from each side is left as it is.
    fn is_settled(&self, sizes: [usize; 2]) -> bool;
}

pub(in crate::diff) struct Partition {
    classes: Vec<u32>,
    /// For each class, its members from each side.
    members: Vec<[Vec<u32>; 2]>,
    /// Where each member is in `members`.
    positions: Vec<u32>,
    /// The members from here on are of the second side.
    boundary: u32,
}

impl Partition {
    /// `classes` has the class of each member, counted from 0.
    pub fn new(classes: Vec<u32>, boundary: u32) -> Self {
        let count = classes.iter().max().map_or(0, |&last| last as usize + 1);
        let positions = vec![0; classes.len()];
        let mut partition = Self { classes, members: vec![Default::default(); count], positions, boundary };
        for member in 0..partition.classes.len() as u32 {
            partition.enter(member, partition.class_of(member));
        }
        partition
    }

    #[inline]
    pub fn class_of(&self, member: u32) -> u32 {
        self.classes[member as usize]
    }

    /// The members of each side that are in a class with this one.
    pub fn fellows(&self, member: u32) -> &[Vec<u32>; 2] {
        &self.members[self.class_of(member) as usize]
    }

    fn sizes(&self, member: u32) -> [usize; 2] {
        self.fellows(member).each_ref().map(Vec::len)
    }

    fn side_of(&self, member: u32) -> usize {
        usize::from(member >= self.boundary)
    }

    fn enter(&mut self, member: u32, class: u32) {
        let side = self.side_of(member);
        let fellows = &mut self.members[class as usize][side];
        self.positions[member as usize] = fellows.len() as u32;
        self.classes[member as usize] = class;
        fellows.push(member);
    }

    /// Makes a class of these members, and notes in `dirty` those whose signatures that changes.
    pub fn set_apart(&mut self, group: &[u32], refinement: &impl Refinement, dirty: &mut Vec<u32>) {
        let class = self.members.len() as u32;
        self.members.push(Default::default());
        for &member in group {
            let (side, position) = (self.side_of(member), self.positions[member as usize]);
            let fellows = &mut self.members[self.classes[member as usize] as usize][side];
            fellows.swap_remove(position as usize);
            if let Some(&moved) = fellows.get(position as usize) {
                self.positions[moved as usize] = position;
            }
            self.enter(member, class);
            dirty.extend(refinement.dependents(member));
        }
    }

    /// `dirty` are the members whose signatures may differ from those of their fellows.
    pub fn refine(&mut self, mut dirty: Vec<u32>, refinement: &impl Refinement) {
        while !dirty.is_empty() {
            dirty.sort_unstable();
            dirty.dedup();
            let unsettled = dirty.drain(..).filter(|&member| !refinement.is_settled(self.sizes(member)));
            let mut signed: Vec<_> =
                unsettled.map(|member| (self.class_of(member), refinement.signature(self, member), member)).collect();
            signed.sort_unstable();
            for class in signed.chunk_by(|a, b| a.0 == b.0) {
                let groups =
                    class.chunk_by(|a, b| a.1 == b.1).map(|group| group.iter().map(|signed| signed.2).collect());
                self.split(groups.collect(), refinement, &mut dirty);
            }
        }
    }

    /// Makes one group of those that have members of only one side. They stay with the members that are in no group,
    /// if that leaves the sides more even.
    fn lump_one_sided(&self, groups: &mut Vec<Vec<u32>>) {
        let surplus =
            |group: &[u32]| 2 * group.partition_point(|&member| member < self.boundary) as isize - group.len() as isize;
        let [first, second] = self.sizes(groups[0][0]);
        let of_others = first as isize - second as isize - groups.iter().map(|group| surplus(group)).sum::<isize>();
        let mut lump: Vec<u32> =
            groups.extract_if(.., |group| surplus(group).unsigned_abs() == group.len()).flatten().collect();
        lump.sort_unstable();
        if !lump.is_empty() && of_others.abs() <= (of_others + surplus(&lump)).abs() {
            groups.push(lump);
        }
    }

    /// `groups` are sorted, and of one class. A member that is in none has no neighbour that has moved, so it
    /// differs from all of them.
    fn split<R: Refinement>(&mut self, mut groups: Vec<Vec<u32>>, refinement: &R, dirty: &mut Vec<u32>) {
        if R::SEEKS_PAIRS {
            self.lump_one_sided(&mut groups);
        }
        groups.sort_by_key(Vec::len);
        let Some(largest) = groups.pop() else { return };
        groups.iter().for_each(|group| self.set_apart(group, refinement, dirty));
        let others = self.sizes(largest[0]).iter().sum::<usize>() - largest.len();
        if others >= largest.len() {
            self.set_apart(&largest, refinement, dirty);
        } else if others > 0 {
            let fellows = self.fellows(largest[0]).iter().flatten().copied();
            let others: Vec<u32> = fellows.filter(|member| largest.binary_search(member).is_err()).collect();
            self.set_apart(&others, refinement, dirty);
        }
    }
}
