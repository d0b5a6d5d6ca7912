//! Decides which instance of the model each staged one is.

use std::collections::HashSet;

use super::likeness::Likeness;
use super::staged::{Identity, StagedValue, Staging, Target};
use crate::error::{Error, Result};
use crate::id::Label;
use crate::model::cell::Slot;
use crate::model::{Instance, Model};

/// Looking for each changed item of a list among all the old ones is quadratic, so it stops after so many tries.
const MOST_TRIES: usize = 1 << 22;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Destination {
    New,
    Existing(Slot),
    /// A changed view of an instance that others share. They keep the original.
    CopyOf(Slot),
    /// A view of what the schema derives.
    Nowhere,
}

impl Destination {
    /// The instance whose values it starts from.
    pub fn origin(self) -> Option<Slot> {
        if let Self::Existing(slot) | Self::CopyOf(slot) = self { Some(slot) } else { None }
    }
}

/// Whom a staged instance belongs to, going by those around it.
#[derive(Clone, Copy)]
enum Belonging {
    Itself,
    NewObject,
    /// It is in a new object, but is a part of this old one too.
    Other(Slot),
}

pub(super) fn of(likeness: Likeness<'_>) -> Result<Vec<Destination>> {
    let Likeness { staging, model, .. } = likeness;
    let mut planner = Planner { staging, model, likeness, destinations: Vec::new() };
    for index in 0..staging.instances.len() {
        let destination = planner.by_identity(index).map_err(|error| planner.blame(index, error, None))?;
        planner.destinations.push(destination);
    }
    (0..staging.instances.len()).try_for_each(|index| planner.place_children(index))?;
    planner.refuse_edits_through_a_copy()?;
    Ok(planner.destinations)
}

struct Planner<'a> {
    staging: &'a Staging,
    model: &'a Model,
    likeness: Likeness<'a>,
    destinations: Vec<Destination>,
}

impl<'a> Planner<'a> {
    fn blame(&self, index: usize, error: Error, attribute: Option<&'static str>) -> Error {
        self.staging.instances[index].blame(&self.staging.pool, error, attribute)
    }

    fn global_id(&self, index: usize) -> Option<&'a str> {
        self.staging.instances[index].text(&self.staging.pool, "GlobalId")
    }

    fn by_identity(&self, index: usize) -> Result<Destination> {
        let staged = &self.staging.instances[index];
        let baseline = self.likeness.baseline;
        let mut existing = self.instance_named_by(index);
        if let Some(baseline) = baseline.filter(|_| index == 0) {
            let root = self.model.at(baseline.root);
            if staged.id().is_some() && existing != Some(root) {
                return Err(Error::data(format!("an update cannot change the id of {root}")));
            }
            existing = Some(root);
        }
        let Some(existing) = existing else { return Ok(Destination::New) };
        if baseline.is_some_and(|baseline| baseline.had_other_entity(existing.slot(), staged)) {
            return Err(Error::data(format!("an update cannot change the entity of {existing}")));
        }
        if !staged.entity.includes(existing.entity_id()) {
            return Err(Error::data(format!("the id belongs to {existing}")));
        }
        Ok(Destination::Existing(existing.slot()))
    }

    /// The instance with its id or, if the struct has no field for that, with its GlobalId.
    fn instance_named_by(&self, index: usize) -> Option<Instance<'a>> {
        match &self.staging.instances[index].identity {
            Identity::Id(id) => self.model.labelled(Label::from_xml_id(id)),
            Identity::New => None,
            // The instance of an update is known.
            Identity::Unstated if index == 0 && self.likeness.baseline.is_some() => None,
            Identity::Unstated => {
                let global_id = self.global_id(index)?;
                let as_read = self.likeness.baseline.and_then(|baseline| baseline.origin_with(global_id));
                as_read.map(|origin| self.model.at(origin)).or_else(|| self.model.by_global_id(global_id))
            }
        }
    }

    fn place_children(&mut self, parent: usize) -> Result<()> {
        let destination = self.destinations[parent];
        for value in &self.staging.instances[parent].values {
            let old = destination.origin().and_then(|origin| self.model.at(origin).effective(value.attribute));
            if destination == Destination::Nowhere || old.is_some_and(|old| !std::ptr::eq(old.model, self.model)) {
                self.staging.children_of(value).for_each(|child| self.destinations[child] = Destination::Nowhere);
            } else if let Some(old) = old {
                let olds: Vec<_> = old.node.references().map(|slot| self.model.at(slot)).collect();
                self.pair(destination, value, &olds)
                    .map_err(|error| self.blame(parent, error, Some(value.attribute.name)))?;
            }
        }
        Ok(())
    }

    /// Finds, among the instances that an attribute held, those that its children without an id are views of.
    fn pair(&mut self, parent: Destination, value: &StagedValue, olds: &[Instance<'a>]) -> Result<()> {
        let targets: Vec<_> = self.staging.targets_of(value).collect();
        let mut views = Vec::new();
        let mut named = HashSet::new();
        for (position, target) in targets.iter().enumerate() {
            match target {
                Target::InPlace(child) if self.staging.instances[*child].identity == Identity::Unstated => {
                    views.push((position, *child));
                }
                Target::InPlace(child) => named.extend(self.destinations[*child].origin()),
                Target::Id(id) | Target::IdOrText(id) => {
                    named.extend(self.model.labelled(Label::from_xml_id(id)).map(Instance::slot));
                }
                Target::Nil => {}
            }
        }
        let mut free: Vec<_> = olds.iter().map(|old| Some(*old).filter(|old| !named.contains(&old.slot()))).collect();
        let keeps_length = targets.len() == olds.len();
        if keeps_length {
            views.retain(|&(position, child)| !self.take_if_unchanged(child, &mut free[position]));
        }
        let unplaced = views.clone();
        let has_tried_all = self.take_moved(&mut views, &mut free);
        if !keeps_length {
            self.refuse_look_alikes(&unplaced, &free)?;
        }
        views.retain(|&(_, child)| self.global_id(child).is_none());
        let mut checked_entities = HashSet::new();
        for (position, child) in views {
            let entity = self.staging.instances[child].entity;
            let is_like = |old: &Instance<'_>| entity.includes(old.entity_id());
            let may_lose_values = |old: &Instance<'_>| is_like(old) && self.has_more(*old, child);
            // After a search that was cut short it may be another item, which must not get this one's other values.
            let is_edited_in_place = |old: &mut Instance<'_>| is_like(old) && (has_tried_all || !may_lose_values(old));
            if keeps_length && let Some(old) = free[position].take_if(is_edited_in_place) {
                let is_own = old.global_id().is_some() || self.is_sole_user(parent, old);
                self.destinations[child] =
                    if is_own { Destination::Existing(old.slot()) } else { Destination::CopyOf(old.slot()) };
            } else if checked_entities.insert(entity.id)
                && let Some(old) = free.iter().flatten().find(|old| may_lose_values(old))
            {
                return Err(Error::data(format!(
                    "one item may be a changed {old}, which has values that its struct lacks; give that struct an `id`"
                )));
            }
        }
        Ok(())
    }

    /// Pairs the views that are unchanged but stand elsewhere. Says whether each was tried with every old instance.
    fn take_moved(&mut self, views: &mut Vec<(usize, usize)>, free: &mut [Option<Instance<'a>>]) -> bool {
        let mut tries_left = MOST_TRIES + 4 * free.len();
        let mut cursor = 0;
        views.retain(|&(_, child)| {
            // From the last match on, so that a list which has only shifted takes linear time.
            for at in (cursor..free.len()).chain(0..cursor).take(tries_left) {
                tries_left -= 1;
                if self.take_if_unchanged(child, &mut free[at]) {
                    cursor = at;
                    return false;
                }
            }
            true
        });
        tries_left > 0
    }

    /// If an instance that has left the list looks like one that stays, there is no telling which of them was meant.
    fn refuse_look_alikes(&self, views: &[(usize, usize)], free: &[Option<Instance<'a>>]) -> Result<()> {
        let mut pairs =
            free.iter().flatten().flat_map(|&old| views.iter().map(move |&(_, child)| (child, old))).take(MOST_TRIES);
        match pairs.find(|&(child, old)| self.likeness.shows(child, old) && self.has_more(old, child)) {
            Some((_, old)) => Err(Error::data(format!("two items look like {old}; give their struct an `id`"))),
            None => Ok(()),
        }
    }

    fn take_if_unchanged(&mut self, child: usize, old: &mut Option<Instance<'a>>) -> bool {
        let Some(old) = old.take_if(|old| self.likeness.shows(child, *old)) else { return false };
        self.destinations[child] = Destination::Existing(old.slot());
        true
    }

    fn is_sole_user(&self, parent: Destination, old: Instance<'_>) -> bool {
        let Destination::Existing(parent) = parent else { return false };
        // An attachment is taken to mention its subject once.
        let mut users = old.users();
        let is_only_user = users.next().is_some_and(|user| user.slot() == parent) && users.next().is_none();
        is_only_user && old.mention_count() == old.referrers().count()
    }

    /// Whether the instance has a value for which the staged one has no field.
    fn has_more(&self, old: Instance<'_>, child: usize) -> bool {
        let values = &self.staging.instances[child].values;
        let has_field = |index| values.iter().any(|value| value.attribute.index == index);
        old.fields().any(|(field, value)| value.is_set() && !has_field(field.attribute.index))
    }

    /// An object whose id was cleared still has the ids of the original's parts, so an edit would reach those.
    fn refuse_edits_through_a_copy(&self) -> Result<()> {
        let staged_slots: HashSet<Slot> = self.destinations.iter().filter_map(|found| found.origin()).collect();
        let mut belongings = vec![Belonging::Itself; self.destinations.len()];
        for (index, staged) in self.staging.instances.iter().enumerate() {
            let is_object = index == 0 || self.global_id(index).is_some();
            let belonging = match (self.destinations[index], belongings[index]) {
                (Destination::New, _) if is_object => Belonging::NewObject,
                _ if is_object => Belonging::Itself,
                (Destination::Existing(slot), Belonging::NewObject) => {
                    let owner = self.model.at(slot).users().find(|user| !staged_slots.contains(&user.slot()));
                    owner.map_or(Belonging::Itself, |owner| Belonging::Other(owner.slot()))
                }
                (_, inherited) => inherited,
            };
            if let (Destination::Existing(slot), Belonging::Other(owner)) = (self.destinations[index], belonging)
                && !self.likeness.shows(index, self.model.at(slot))
            {
                let message = format!(
                    "it is in a new instance, but changing it would change {} too; copy that with \
                     Model::insert_copy, or clear this id as well",
                    self.model.at(owner)
                );
                return Err(self.blame(index, Error::data(message), None));
            }
            let children = staged.values.iter().flat_map(|value| self.staging.children_of(value));
            children.for_each(|child| belongings[child] = belonging);
        }
        Ok(())
    }
}
