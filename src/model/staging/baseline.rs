//! What a struct held when it had just been read. A value that is still so was not edited, even where it differs from
//! the model's, as a stand-in or a default does.

use std::collections::HashMap;

use super::staged::{Identity, Staged, StagedValue, Staging, Target};
use crate::id::Label;
use crate::model::Instance;
use crate::model::cell::{Cell, Slot};

pub(crate) struct Baseline<'a> {
    staging: &'a Staging,
    /// The instance that was read.
    pub(super) root: Slot,
    /// The structs that each instance was read into.
    views: HashMap<Slot, Vec<&'a Staged>>,
    by_global_id: HashMap<&'a str, Slot>,
}

impl<'a> Baseline<'a> {
    /// `staging` is what was read of `root`, serialized again.
    pub fn new(staging: &'a Staging, root: Instance<'_>) -> Self {
        let mut baseline = Self { staging, root: root.slot(), views: HashMap::new(), by_global_id: HashMap::new() };
        let mut waiting = vec![(0, root)];
        while let Some((index, origin)) = waiting.pop() {
            let view = &staging.instances[index];
            baseline.add_view(view, origin.slot());
            for value in &view.values {
                waiting.extend(origins_of_children(staging, value, origin));
            }
        }
        baseline
    }

    fn add_view(&mut self, view: &'a Staged, origin: Slot) {
        // Two views with the same fields have the same values, and a shared instance may have very many.
        let attributes = |view: &'a Staged| view.values.iter().map(|value| value.attribute.index);
        let views = self.views.entry(origin).or_default();
        if !views.iter().any(|known| known.entity.id == view.entity.id && attributes(known).eq(attributes(view))) {
            views.push(view);
        }
        if let Some(global_id) = view.text(&self.staging.pool, "GlobalId") {
            self.by_global_id.entry(global_id).or_insert(origin);
        }
    }

    /// The instance that was read with this GlobalId, which may be a stand-in.
    pub(super) fn origin_with(&self, global_id: &str) -> Option<Slot> {
        self.by_global_id.get(global_id).copied()
    }

    /// Whether the instance was read, but not as this struct's entity.
    pub(super) fn had_other_entity(&self, origin: Slot, edited: &Staged) -> bool {
        self.views.get(&origin).is_some_and(|views| views.iter().all(|view| view.entity.id != edited.entity.id))
    }

    /// Whether a value of the edited struct is what was read of `owner`.
    pub(super) fn has(&self, edited: &Staging, value: &StagedValue, owner: Slot) -> bool {
        let mut read = self.views.get(&owner).into_iter().flatten().flat_map(|view| &view.values);
        read.any(|read| self.is_same_value(read, edited, value))
    }

    fn is_same_value(&self, read: &StagedValue, edited: &Staging, value: &StagedValue) -> bool {
        let is_same_cell = |(&before, &after): (&Cell, &Cell)| match (before.as_pending(), after.as_pending()) {
            (Some(before), Some(after)) => {
                self.is_same_target(&self.staging.targets[before], edited, &edited.targets[after])
            }
            _ => self.staging.pool.node(&[before]).same(edited.pool.node(&[after])),
        };
        read.attribute.index == value.attribute.index
            && read.cells.len() == value.cells.len()
            && read.cells.iter().zip(&value.cells).all(is_same_cell)
    }

    fn is_same_target(&self, read: &Target, edited: &Staging, target: &Target) -> bool {
        let (Target::InPlace(before), Target::InPlace(after)) = (read, target) else { return read == target };
        let (before, after) = (&self.staging.instances[*before], &edited.instances[*after]);
        if let Identity::Id(_) = before.identity {
            // Its own values are compared when its turn comes.
            return before.identity == after.identity;
        }
        let mut values = before.values.iter().zip(&after.values);
        before.identity == after.identity
            && before.entity.id == after.entity.id
            && before.values.len() == after.values.len()
            && values.all(|(read, value)| self.is_same_value(read, edited, value))
    }
}

/// The structs that a value has in place, each with the instance that it was read from.
fn origins_of_children<'m>(staging: &Staging, value: &StagedValue, owner: Instance<'m>) -> Vec<(usize, Instance<'m>)> {
    let model = owner.model();
    let Some(stored) = owner.effective(value.attribute).filter(|stored| std::ptr::eq(stored.model, model)) else {
        return Vec::new();
    };
    let is_admitted = |held: &Instance<'_>| model.schema().admits(value.attribute.shape.leaf, held.entity_id());
    let mut held = stored.node.references().map(|slot| model.at(slot)).filter(is_admitted);
    let mut children = Vec::new();
    for target in staging.targets_of(value).filter(|target| **target != Target::Nil) {
        let at_its_position = held.next();
        let Target::InPlace(child) = *target else { continue };
        let origin = match staging.instances[child].id() {
            Some(id) => model.labelled(Label::from_xml_id(id)),
            None => at_its_position,
        };
        children.extend(origin.map(|origin| (child, origin)));
    }
    children
}
