//! Finds the instances that may be valid in the source and not in the target.

use foldhash::HashMap;

use crate::checks::{Differences, Scope};
use crate::error::Result;
use crate::migrate::Migration;
use crate::model::Instance;
use crate::model::cell::{Cell, Slot};
use crate::schema::definition::{EntityId, Inverse};

/// The tables lack the rules of old editions, so any instance of one may break a rule that it did not have. Only these,
/// which most of a model is made of, are known to have had the rules of the release.
const SAME_IN_EDITIONS: [&str; 8] = [
    "IfcCartesianPoint",
    "IfcCartesianPointList3D",
    "IfcPolyline",
    "IfcPolyLoop",
    "IfcFaceBound",
    "IfcFaceOuterBound",
    "IfcFace",
    "IfcIndexedPolygonalFace",
];

/// So many are compared in a step.
const CELLS_IN_A_STEP: usize = 8;

/// For each slot of the target.
struct Suspects {
    scopes: Vec<Scope>,
    /// Whether it has changed, or anything that it leads to.
    is_affected: Vec<bool>,
}

impl Migration<'_> {
    /// What has to be checked of each slot of the target.
    pub(super) fn suspects(&self) -> Result<Vec<Scope>> {
        let slot_count = self.target.slot_count();
        self.budget.spend(slot_count * (size_of::<Scope>() + size_of::<bool>() + size_of::<Slot>()))?;
        let mut suspects = Suspects { scopes: vec![Scope::NONE; slot_count], is_affected: vec![false; slot_count] };
        let narrower_inverses = self.suspect_by_entity_and_values(&mut suspects)?;
        self.suspect_users(&mut suspects)?;
        self.suspect_members(&mut suspects, &narrower_inverses)?;
        Ok(suspects.scopes)
    }

    /// Returns the inverses that allow fewer members than they did.
    fn suspect_by_entity_and_values(&self, suspects: &mut Suspects) -> Result<Vec<&'static Inverse>> {
        let (from, to) = (self.source.model.release(), self.target.release());
        let mut by_entities = HashMap::<(EntityId, EntityId), Differences>::default();
        for new in self.target.instances() {
            self.budget.work(1 + new.cells().len() / CELLS_IN_A_STEP)?;
            let old = self.source.get(new.slot()).filter(|old| !old.group.is_of_edition).map(|old| old.instance);
            let stricter = old.and_then(|old| {
                let differences = by_entities.entry((old.entity_id(), new.entity_id())).or_insert_with(|| {
                    let mut differences = Differences::between((from, old.definition()), (to, new.definition()));
                    if self.source.edition.is_some() && !SAME_IN_EDITIONS.contains(&new.definition().name) {
                        differences.stricter = Scope::ALL;
                    }
                    differences
                });
                (!differences.is_of_other_kind && has_same_values(old, new)).then_some(differences.stricter)
            });
            suspects.scopes[new.slot().index()] = stricter.unwrap_or(Scope::ALL);
            suspects.is_affected[new.slot().index()] = stricter.is_none();
        }
        Ok(by_entities.into_values().flat_map(|differences| differences.narrower_inverses).collect())
    }

    /// A rule may follow references to any depth.
    fn suspect_users(&self, suspects: &mut Suspects) -> Result<()> {
        let slots = self.target.instances().map(Instance::slot);
        let mut pending: Vec<Slot> = slots.filter(|slot| suspects.is_affected[slot.index()]).collect();
        while let Some(slot) = pending.pop() {
            let used = self.target.at(slot);
            self.budget.work(1 + used.mention_count())?;
            for user in used.referrers().map(Instance::slot) {
                if !std::mem::replace(&mut suspects.is_affected[user.index()], true) {
                    suspects.scopes[user.index()].rules = true;
                    pending.push(user);
                }
            }
        }
        Ok(())
    }

    /// What an instance refers to, or did, has it in an inverse, at which rules look too.
    fn suspect_members(&self, suspects: &mut Suspects, narrower_inverses: &[&'static Inverse]) -> Result<()> {
        let schema = self.target.schema();
        let mut is_in_narrower_inverse = vec![false; schema.entities.len()];
        for entity in narrower_inverses.iter().flat_map(|inverse| schema.family(inverse.source)) {
            is_in_narrower_inverse[usize::from(entity.id.0)] = true;
        }
        let Suspects { scopes, is_affected } = suspects;
        let holders = self
            .target
            .instances()
            .filter(|new| is_affected[new.slot().index()] || is_in_narrower_inverse[usize::from(new.entity_id().0)]);
        let old_instances = self.source.model.instances();
        let earlier = old_instances.filter(|old| is_affected[old.slot().index()] || self.target.is_removed(old.slot()));
        for holder in holders.chain(earlier) {
            self.budget.work(holder.cells().len())?;
            for member in holder.referenced_slots() {
                scopes[member.index()] |= Scope { values: false, ..Scope::ALL };
            }
        }
        Ok(())
    }
}

/// The target's pool began as a copy of the source's, so only items and types are numbered otherwise.
fn has_same_values(old: Instance<'_>, new: Instance<'_>) -> bool {
    let (old_schema, new_schema) = (old.model().schema(), new.model().schema());
    let is_same = |(&old, &new): (&Cell, &Cell)| match (old.as_item(), old.as_type()) {
        (Some(item), _) => new.as_item().is_some_and(|new| new_schema.item(new).upper == old_schema.item(item).upper),
        (_, Some(ty)) => new.as_type().is_some_and(|new| new_schema.ty(new).name == old_schema.ty(ty).name),
        _ => old == new,
    };
    let (old, new) = (old.cells(), new.cells());
    let shared = old.len().min(new.len());
    let is_rest_unset = old[shared..].iter().chain(&new[shared..]).all(|&cell| cell == Cell::NULL);
    is_rest_unset && old.iter().zip(new).all(is_same)
}
