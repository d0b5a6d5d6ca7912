//! The index of GlobalIds. It keeps up with edits, so that editing and looking up in turn is linear.

use std::collections::HashMap;

use super::Model;
use super::cell::Slot;

#[derive(Clone, Default)]
pub(super) struct GlobalIds(HashMap<Box<str>, Holders>);

/// The instances that have one GlobalId.
#[derive(Clone, Copy)]
struct Holders {
    first: Slot,
    are_several: bool,
}

impl GlobalIds {
    pub fn of(model: &Model) -> Self {
        let mut index = Self::default();
        for instance in model.by_type("IfcRoot") {
            if let Some(global_id) = instance.global_id() {
                index.insert(global_id, instance.slot());
            }
        }
        index
    }

    pub fn first_with(&self, global_id: &str) -> Option<Slot> {
        self.0.get(global_id).map(|holders| holders.first)
    }

    pub fn insert(&mut self, global_id: &str, slot: Slot) {
        let add = |holders: &mut Holders| *holders = Holders { first: slot.min(holders.first), are_several: true };
        self.0.entry(global_id.into()).and_modify(add).or_insert(Holders { first: slot, are_several: false });
    }

    /// None if others have the GlobalId too, since only a new index can tell which they are.
    pub fn without(mut self, global_id: &str) -> Option<Self> {
        let is_shared = self.0.remove(global_id).is_some_and(|holders| holders.are_several);
        (!is_shared).then_some(self)
    }
}
