//! Settles the references to instances that are gone or no longer admitted, and leaves out what cannot do without them.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use foldhash::HashMap;

use super::Migration;
use super::costs::{INSTANCE_STEPS, pay_for_list};
use super::notes::Note;
use crate::budget::Held;
use crate::error::Result;
use crate::model::Instance;
use crate::model::cell::{Cell, Node, Slot, View, push_list};
use crate::model::referrers::Referrers;
use crate::schema::definition::{Aggregate, Leaf};

/// A style assignment stands for styles, and a callout for styled items. A longer chain is a cycle.
const LONGEST_SUBSTITUTION: usize = 3;
/// An instance of up to so many cells is cheap to settle again.
const CHEAP_TO_SETTLE_CELLS: usize = 256;
/// Any of these would mean something else without one of its references.
const GEOMETRY: [&str; 3] = ["IfcRepresentationItem", "IfcProfileDef", "IfcObjectPlacement"];
/// These exist only to be referred to.
const PARTS_OF_SHAPES: [&str; 4] =
    ["IfcRepresentationItem", "IfcObjectPlacement", "IfcRepresentation", "IfcProductDefinitionShape"];

/// One attribute while its references are settled.
struct Settling {
    cells: Vec<Cell>,
    has_loss: bool,
    /// Whether the source had it refer to an instance of the wrong entity, which stays as it is.
    tolerates_misfits: bool,
}

/// What stands for the references in one value.
#[derive(Default)]
struct Resolved {
    slots: Vec<Slot>,
    /// Whether nothing was lost, for each instance whose substitutes are in `slots`, by the depth that was left then.
    substituted: HashMap<(Slot, usize), bool>,
}

impl Migration<'_> {
    pub(super) fn settle_references(&mut self) -> Result<()> {
        let is_unsettled =
            |slot: Slot| self.target.is_removed(slot) || self.is_unsettled.get(slot.index()) != Some(&false);
        let is_suspect =
            |instance: &Instance<'_>| is_unsettled(instance.slot()) || instance.referenced_slots().any(is_unsettled);
        let instances = self.target.instances().take_while(|_| self.budget.work(1).is_ok());
        let suspects: Vec<Slot> = instances.filter(is_suspect).map(Instance::slot).collect();
        let mut gone = Vec::new();
        for slot in suspects {
            gone.extend(self.settle(slot)?);
        }
        let is_part =
            |slot| self.source.get(slot).is_some_and(|old| PARTS_OF_SHAPES.iter().any(|entity| old.is_a(entity)));
        let lost_shape = |instance: Instance<'_>| {
            let slot = instance.slot();
            self.target.is_removed(slot)
                && !self.substitutes.contains_key(&slot)
                && (is_part(slot) || instance.referenced_slots().any(is_part))
        };
        if gone.is_empty() && !self.source.model.instances().any(lost_shape) {
            return Ok(());
        }
        // The counts of users and the candidates for removal take less than the index does.
        let _tables = Held::new(self.budget, 2 * self.target.referrer_bytes())?;
        let referrers = Referrers::of(&self.target);
        self.follow_losses(gone, &referrers)?;
        let unused = self.leave_out_unused_shapes()?;
        self.follow_losses(unused, &referrers)
    }

    /// This goes in rounds, and large holders wait for smaller ones. So a long list is rewritten once for all that it
    /// loses, even if that is a chain which goes link by link.
    fn follow_losses(&mut self, mut gone: Vec<Slot>, referrers: &Referrers) -> Result<()> {
        let mut by_magnitude = BTreeMap::<u32, BTreeSet<Slot>>::new();
        loop {
            for holder in gone.drain(..).flat_map(|slot| referrers.to(slot)).map(|found| found.source) {
                self.budget.work(1)?;
                let magnitude = (self.target.at(holder).cells().len() / CHEAP_TO_SETTLE_CELLS + 1).ilog2();
                by_magnitude.entry(magnitude).or_default().insert(holder);
            }
            let Some((_, holders)) = by_magnitude.pop_first() else { return Ok(()) };
            for holder in holders {
                gone.extend(self.settle(holder)?);
            }
        }
    }

    /// Returns the instance if it had to be left out.
    fn settle(&mut self, slot: Slot) -> Result<Option<Slot>> {
        if self.target.is_removed(slot) {
            return Ok(None);
        }
        let instance = self.target.at(slot);
        self.budget.work(2 * instance.cells().len())?;
        self.budget.check_room(size_of_val(instance.cells()))?;
        let entity = instance.definition();
        let mut settling = Settling { cells: Vec::new(), has_loss: false, tolerates_misfits: instance.has_misfit() };
        let mut losses = Vec::new();
        for (field, value) in instance.fields() {
            let (attribute, start) = (field.attribute, settling.cells.len());
            self.push_settled(value, attribute.shape.levels, attribute.shape.leaf, &mut settling);
            let is_emptied = settling.cells[start..] == [Cell::list(0)] && value.cells.len() > 1;
            if settling.cells.len() == start || is_emptied && attribute.is_unset_when_empty() {
                settling.cells.truncate(start);
                settling.cells.push(Cell::NULL);
            }
            if std::mem::take(&mut settling.has_loss) {
                losses.push(attribute.name);
            }
        }
        self.budget.outcome()?;
        let is_geometry = !losses.is_empty() && GEOMETRY.iter().any(|entity| instance.is_a(entity));
        let loses_only_styles = losses == ["Styles"];
        if settling.cells != instance.cells() {
            self.rewrite(slot, entity, &settling.cells)?;
        }
        if is_geometry && !loses_only_styles || !self.fill_gaps(slot, &losses)? {
            self.leave_out(slot, &format!("it needs something that {} cannot hold", self.target.release()));
            return self.pay_for_growth().map(|()| Some(slot));
        }
        for attribute in losses {
            let message =
                format!("it referred to something that {} cannot hold; that was left out", self.target.release());
            self.notes.add(Note::Loss, slot, Some(attribute), message);
            // Without its placement, a shape would be somewhere else.
            if attribute == "ObjectPlacement" && self.target.at(slot).follow("Representation").is_some() {
                self.set(slot, "Representation", crate::model::Value::Null)?;
                self.notes.add(Note::Loss, slot, Some("Representation"), "its placement is lost; it was left out too");
            }
        }
        self.pay_for_growth().map(|()| None)
    }

    /// Appends a value with its references settled, or nothing if it was one that is lost.
    fn push_settled(&self, value: Node<'_>, levels: &[Aggregate], leaf: Leaf, settling: &mut Settling) {
        match (value.view(), levels) {
            (View::Reference(slot), _) => {
                let mut resolved = Resolved::default();
                settling.has_loss |=
                    !self.resolve(slot, leaf, settling.tolerates_misfits, LONGEST_SUBSTITUTION, &mut resolved);
                let found = resolved.slots;
                settling.has_loss |= found.len() > 1;
                settling.cells.extend(
                    found.first().map(|&found| if found == slot { value.cells[0] } else { Cell::reference(found) }),
                );
            }
            (View::List(items), [level]) if items.clone().all(|item| item.cells[0].as_reference().is_some()) => {
                let mut resolved = Resolved::default();
                for slot in value.references() {
                    // Where repeats are allowed, each mention brings its substitutes anew.
                    if !level.is_unique && !resolved.substituted.is_empty() {
                        resolved.substituted = HashMap::default();
                    }
                    settling.has_loss |=
                        !self.resolve(slot, leaf, settling.tolerates_misfits, LONGEST_SUBSTITUTION, &mut resolved);
                }
                let mut found = resolved.slots;
                if found.iter().copied().eq(value.references()) {
                    return settling.cells.extend_from_slice(value.cells);
                }
                if pay_for_list(self.budget, found.len()).is_err() {
                    return;
                }
                let mut seen = HashSet::new();
                found.retain(|&slot| !level.is_unique || seen.insert(slot));
                push_list(&mut settling.cells, |cells| cells.extend(found.into_iter().map(Cell::reference)));
            }
            (View::List(items), _) if value.references().next().is_some() => {
                let head = settling.cells.len();
                settling.cells.push(Cell::NULL);
                items.for_each(|item| self.push_settled(item, levels.get(1..).unwrap_or_default(), leaf, settling));
                crate::model::cell::close_list(&mut settling.cells, head);
            }
            (View::Typed(ty, inner), _) if inner.cells[0].is_list() => {
                let shape = &self.target.schema().ty(ty).shape;
                settling.cells.push(value.cells[0]);
                self.push_settled(inner, shape.levels, shape.leaf, settling);
            }
            _ if value.references().any(|slot| self.target.is_removed(slot)) => settling.has_loss = true,
            _ => settling.cells.extend_from_slice(value.cells),
        }
    }

    /// Collects what stands for an instance where `leaf` is declared, and says whether nothing is lost by that.
    fn resolve(&self, slot: Slot, leaf: Leaf, tolerates_misfits: bool, depth: usize, resolved: &mut Resolved) -> bool {
        let is_there = !self.target.is_removed(slot);
        if is_there && (tolerates_misfits || self.target.schema().admits(leaf, self.target.at(slot).entity_id())) {
            resolved.slots.push(slot);
            return true;
        }
        let Some(others) = self.substitutes.get(&slot).filter(|_| depth > 0) else { return false };
        if let Some(&is_whole) = resolved.substituted.get(&(slot, depth)) {
            return is_whole;
        }
        let paid = pay_for_list(self.budget, others.len());
        if paid.and_then(|()| self.budget.check_room(2 * size_of_val(&resolved.slots[..]))).is_err() {
            return false;
        }
        let lost = others.iter().filter(|&&other| !self.resolve(other, leaf, false, depth - 1, resolved));
        let is_whole = lost.count() == 0;
        resolved.substituted.insert((slot, depth), is_whole);
        is_whole
    }

    /// Leaves out the parts of shapes that were used in the source and no longer are.
    fn leave_out_unused_shapes(&mut self) -> Result<Vec<Slot>> {
        // Layers and styles hang on a shape, and do not use it.
        let uses = |user: Instance<'_>| -> Vec<Slot> {
            let hangs_on = if user.is_a("IfcStyledItem") { "Item" } else { "AssignedItems" };
            let values = user.fields().filter(|(field, _)| field.attribute.name != hangs_on);
            values.flat_map(|(_, value)| value.references()).collect()
        };
        let mut users = vec![0_u32; self.target.slot_count()];
        for user in self.target.instances() {
            self.budget.work(user.cells().len())?;
            uses(user).into_iter().for_each(|used| users[used.index()] += 1);
        }
        let earlier_users =
            self.source.model.instances().take_while(|user| self.budget.work(user.cells().len()).is_ok());
        let mut candidates: Vec<Slot> = earlier_users.flat_map(uses).filter(|used| users[used.index()] == 0).collect();
        let mut unused = Vec::new();
        while let Some(slot) = candidates.pop() {
            self.budget.work(INSTANCE_STEPS)?;
            let is_part =
                PARTS_OF_SHAPES.iter().any(|entity| self.is_now(slot, entity)) && !self.is_now(slot, "IfcStyledItem");
            if users[slot.index()] > 0 || !is_part {
                continue;
            }
            for used in uses(self.target.at(slot)) {
                users[used.index()] -= 1;
                candidates.push(used);
            }
            self.target.mark_removed(slot);
            unused.push(slot);
        }
        // What has been said of them, such as that a course is kept, is no longer so.
        let is_unused: foldhash::HashSet<Slot> = unused.iter().copied().collect();
        self.notes.retain(|_, slot| !is_unused.contains(&slot));
        for &slot in unused.iter().filter(|slot| self.is_merged.get(slot.index()) == Some(&false)) {
            self.notes.add(Note::Unused, slot, None, "nothing uses it any more; it was left out");
        }
        Ok(unused)
    }
}
