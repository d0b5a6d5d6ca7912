//! Matches the instances that have a GlobalId. Those are anchors: a reference to one means it, not its content.

use std::collections::HashMap;

use super::digest::Digester;
use crate::model::cell::Slot;
use crate::model::{Instance, Model};

/// The same instance in the two models, or one that only one of them has.
pub(super) type Match = [Option<Slot>; 2];

/// A GlobalId that either model has twice identifies nothing, and its instances are matched by content.
pub(super) fn matches(models: [&Model; 2], digester: &Digester) -> Vec<Match> {
    let (mut index, mut found) = (HashMap::new(), Vec::<Option<Match>>::new());
    for (side, model) in models.into_iter().enumerate() {
        for (global_id, slot) in model.instances().filter_map(|instance| Some((instance.global_id()?, instance.slot())))
        {
            let at = *index.entry(global_id).or_insert(found.len());
            if at == found.len() {
                found.push(Some([None; 2]));
            }
            if found[at].as_mut().is_some_and(|slots| slots[side].replace(slot).is_some()) {
                found[at] = None;
            }
        }
    }
    let mut matches: Vec<Match> = found.into_iter().flatten().collect();
    // Objects first, since relationships are told apart by the objects that they relate.
    for _ in 0..2 {
        join_renamed(models, digester, &mut matches);
    }
    matches
}

/// For each slot of one model, the position of its match, from 1, or 0.
pub(super) fn keys(model: &Model, side: usize, matches: &[Match]) -> Vec<u32> {
    let mut keys = vec![0; model.slot_count()];
    matches.iter().zip(1..).for_each(|(slots, key)| slots[side].into_iter().for_each(|slot| keys[slot.index()] = key));
    keys
}

/// An instance that is gone and one that is new are one with a new GlobalId, if no other is like them.
fn join_renamed(models: [&Model; 2], digester: &Digester, matches: &mut Vec<Match>) {
    if !(matches.iter().any(|slots| slots[0].is_none()) && matches.iter().any(|slots| slots[1].is_none())) {
        return;
    }
    let mut alike = HashMap::<u64, [Vec<usize>; 2]>::new();
    for (side, model) in models.into_iter().enumerate() {
        let keys = keys(model, side, matches);
        let likeness = |instance: Instance<'_>| digester.instance(instance, 1, &|target| keys[target.index()].into());
        for (at, slots) in matches.iter().enumerate().filter(|(_, slots)| slots[1 - side].is_none()) {
            slots[side].into_iter().for_each(|slot| alike.entry(likeness(model.at(slot))).or_default()[side].push(at));
        }
    }
    for [gone, new] in alike.values() {
        if let (&[gone], &[new]) = (&gone[..], &new[..]) {
            matches[gone][1] = matches[new][1].take();
        }
    }
    matches.retain(|slots| *slots != [None; 2]);
}
