//! Reports how two lists or sets differ: in their members, and in the order of those.

use super::pairing::Sign;
use super::path::{Path, Step};
use super::walk::Walk;
use crate::diff::meaning::{Item, Value};
use crate::error::Result;

/// A list of plain values with up to so many cells is shown whole.
const SHORT: usize = 16;
/// Of the items that have changed places, so many are named.
const SHOWN_ITEMS: usize = 8;
/// An item whose counterpart is sought, with its places in the lists of those that are paired and left.
pub(super) const ITEM_BYTES: usize = size_of::<Item<'_>>() + 3 * size_of::<usize>();

impl<'a> Walk<'_, 'a> {
    pub fn compare_lists(&mut self, lists: [Value<'a>; 2], path: Path) -> Result<()> {
        let counts = lists.map(|list| list.items().count());
        self.work(counts[0] + counts[1])?;
        if lists[0].is_ordered() && counts[0] == counts[1] {
            let mut items = lists[0].items().zip(lists[1].items()).enumerate();
            return items.try_for_each(|(position, (ours, theirs))| {
                self.compare_step([ours, theirs], path, Step::Index(position))
            });
        }
        if lists.iter().all(|list| list.node.cells.len() <= SHORT && list.node.references().next().is_none()) {
            return self.report_values(path, lists);
        }
        let _held = self.graph.hold((counts[0] + counts[1]) * ITEM_BYTES)?;
        let items: [Vec<_>; 2] = lists.map(|list| list.items().map(|item| self.graph.item(item)).collect());
        let items = items.each_ref().map(Vec::as_slice);
        let pairs = self.compare_members(items, path)?;
        if lists[0].is_ordered() {
            self.compare_order(items, &pairs, path)?;
        }
        Ok(())
    }

    /// Returns the positions of the members that are the same, or counterparts.
    pub fn compare_members(&mut self, items: [&[Item<'a>]; 2], path: Path) -> Result<Vec<[usize; 2]>> {
        let mut pairs = self.judge.pair_same(items)?;
        let mut left = unpaired(items, &pairs);
        for sign in Sign::ALL {
            for (positions, nodes) in self.take_pairs(sign, items, &mut left)? {
                let path = self.paths.extend(path, Step::Member(self.graph.instance(nodes[0])));
                self.enter(nodes, path)?;
                pairs.push(positions);
            }
        }
        if let ([ours], [theirs]) = (&left[0][..], &left[1][..])
            && let [Item::Value(ours), Item::Value(theirs)] = [items[0][*ours], items[1][*theirs]]
            && [ours, theirs].iter().all(|&value| self.graph.target(value).is_none())
        {
            self.compare_values([ours, theirs], path)?;
            return Ok(pairs);
        }
        for (side, positions) in left.into_iter().enumerate() {
            for item in positions.into_iter().map(|position| items[side][position]) {
                if !self.is_told(item) {
                    self.report_items(path, [0, 1].map(|of| (of == side).then_some(item)))?;
                }
            }
        }
        Ok(pairs)
    }

    /// An object that is new or gone has a line of its own, and such an attachment has one for all its subjects.
    fn is_told(&self, item: Item<'a>) -> bool {
        match item {
            Item::Value(value) => self
                .graph
                .target(value)
                .is_some_and(|object| self.matches[self.judge.exact.number(object) as usize].contains(&None)),
            Item::Node(node) => {
                let is_shown = self.shown[self.graph.side_of(node)].contains(&self.judge.exact.class(node));
                self.graph.subject(node).is_some() && is_shown && !self.has_twin(node)
            }
        }
    }

    /// Reports it if the items that both lists have are not in the same order.
    fn compare_order(&mut self, items: [&[Item<'a>]; 2], pairs: &[[usize; 2]], path: Path) -> Result<()> {
        // For each item its kind, the counts of that, and its position twice.
        let _held = self.graph.hold((items[0].len() + items[1].len()) * 5 * size_of::<usize>())?;
        let (kinds, kind_count) = self.judge.exact.kinds(items)?;
        let mut kinds = kinds.map(|kinds| kinds.into_iter().map(|kind| kind as usize).collect::<Vec<_>>());
        for &[ours, theirs] in pairs {
            kinds[1][theirs] = kinds[0][ours];
        }
        let Some(moved) = moved_positions(&kinds, kind_count) else { return Ok(()) };
        let show = |side: usize| -> Result<String> {
            let positions = moved[side].iter().take(SHOWN_ITEMS);
            let titles: Vec<_> =
                positions.map(|&position| self.titles.of_item(items[side][position])).collect::<Result<_>>()?;
            let more = if moved[side].len() > SHOWN_ITEMS { ", ..." } else { "" };
            Ok(format!("in the order ({}{more})", titles.join(", ")))
        };
        self.report(path, [Some(show(0)?), Some(show(1)?)])
    }
}

pub(super) fn unpaired(items: [&[Item<'_>]; 2], pairs: &[[usize; 2]]) -> [Vec<usize>; 2] {
    [0, 1].map(|side| {
        let mut is_paired = vec![false; items[side].len()];
        pairs.iter().for_each(|pair| is_paired[pair[side]] = true);
        (0..is_paired.len()).filter(|&position| !is_paired[position]).collect()
    })
}

/// The positions, in each list, of the stretch in which the kinds that both have stand in another order.
fn moved_positions(kinds: &[Vec<usize>; 2], kind_count: usize) -> Option<[Vec<usize>; 2]> {
    let mut counts = vec![[0usize; 2]; kind_count];
    for (side, kinds) in kinds.iter().enumerate() {
        kinds.iter().for_each(|&kind| counts[kind][side] += 1);
    }
    let positions_where = |is_kept: fn([usize; 2]) -> bool| {
        kinds.each_ref().map(|kinds| (0..kinds.len()).filter(|&at| is_kept(counts[kinds[at]])).collect::<Vec<_>>())
    };
    let mut common = positions_where(|[ours, theirs]| ours > 0 && theirs > 0);
    let shorter = usize::from(common[1].len() < common[0].len());
    if counts.iter().any(|count| count[1 - shorter] > 0 && count[shorter] > count[1 - shorter]) {
        // Repeats were both added and removed, so only the kinds whose number has stayed can tell.
        common = positions_where(|[ours, theirs]| ours == theirs);
    }
    let mut longer = common[1 - shorter].iter().map(|&at| kinds[1 - shorter][at]);
    if common[shorter].iter().all(|&at| longer.any(|kind| kind == kinds[shorter][at])) {
        return None;
    }
    let agrees = |(ours, theirs): &(&usize, &usize)| kinds[0][**ours] == kinds[1][**theirs];
    let start = common[0].iter().zip(&common[1]).take_while(agrees).count();
    let end = common[0][start..].iter().rev().zip(common[1][start..].iter().rev()).take_while(agrees).count();
    Some(common.map(|positions| positions[start..positions.len() - end].to_vec()))
}
