//! Finds the strongly connected components of the instance graph, without recursion (Tarjan's algorithm).

use crate::model::Model;
use crate::model::cell::Slot;

const UNSEEN: u32 = 0;
const DONE: u32 = u32::MAX;

/// Visits each component after those that it refers to. References to instances that `is_cut` are not followed.
pub(super) fn visit(model: &Model, is_cut: impl Fn(Slot) -> bool, mut visitor: impl FnMut(&[Slot])) {
    // For each open instance, its height on `open`, from 1.
    let mut marks = vec![UNSEEN; model.slot_count()];
    let (mut open, mut path) = (Vec::new(), Vec::new());
    for root in model.instances() {
        let mut entering = (marks[root.slot().index()] == UNSEEN).then_some(root.slot());
        loop {
            if let Some(slot) = entering.take() {
                open.push(slot);
                marks[slot.index()] = open.len() as u32;
                path.push((slot, open.len() as u32, model.at(slot).referenced_slots()));
            }
            let Some((slot, lowest, targets)) = path.last_mut() else { break };
            match targets.find(|&target| !is_cut(target)) {
                Some(target) if marks[target.index()] == UNSEEN => entering = Some(target),
                Some(target) => *lowest = marks[target.index()].min(*lowest),
                None => {
                    let (height, lowest) = (marks[slot.index()], *lowest);
                    path.pop();
                    if lowest == height {
                        visitor(&open[height as usize - 1..]);
                        open.drain(height as usize - 1..).for_each(|member| marks[member.index()] = DONE);
                    } else if let Some((_, parent_lowest, _)) = path.last_mut() {
                        *parent_lowest = lowest.min(*parent_lowest);
                    }
                }
            }
        }
    }
}
