//! Decides which links have their instance in place, and keeps the following of references within bounds.

use std::cell::{Cell, OnceCell};

use super::flatten::{DiscoveredFields, Pass};
use super::plans::Plans;
use super::reading::Reading;
use crate::budget::{Budget, heap_bytes};
use crate::error::{Error, ErrorKind, Result};
use crate::model::cell::{self, Slot};
use crate::model::{Instance, Model};
use crate::schema::definition::{Entity, Inverse};
use crate::typed::lossy::{Lossy, fits_its_struct};

/// Links in place within links. Typed values recurse when they are cloned, compared, dropped or turned into
/// JSON, so this keeps all of those within a small stack and within serde_json's 128 levels.
const DEEPEST_IN_PLACE: usize = 16;
/// Users' own structs follow references without a [`Link`](crate::typed::Link), and may be recursive.
const DEEPEST_FOLLOWED: usize = 64;
/// The budget is asked once for so many bytes.
const CHECKED_BYTES: usize = 16 << 10;

/// What one pass of a deserialization shares.
pub(super) struct Context<'c, 'de> {
    pub model: &'de Model,
    pub discovered: &'c DiscoveredFields,
    pub plans: &'c Plans,
    pub pass: Pass,
    /// Set if gaps are taken. A nil link then stands for a missing instance.
    pub lossy: Option<&'de Lossy>,
    /// Whether it is within a [`Checked`](crate::typed::Checked).
    pub checks_names: Cell<bool>,
    /// Set for a whole document, in which each instance stands exactly once.
    document: OnceCell<Vec<Role>>,
    /// The first instance that was entered.
    root: Cell<Option<Slot>>,
    budget: &'c Budget,
    /// What the values of this pass take. Shared instances are copied for each struct that follows a reference to them,
    /// which can be exponential.
    bytes: Cell<usize>,
    /// Those of them that the budget has yet to hear of.
    unchecked_bytes: Cell<usize>,
}

#[derive(Clone, Copy, Default)]
struct Role {
    in_place_mentions: u8,
    is_in_place: bool,
    has_plain_mention: bool,
}

impl Role {
    fn is_referred_to(self) -> bool {
        self.has_plain_mention || self.in_place_mentions > 0 && !self.is_in_place
    }
}

impl<'c, 'de> Context<'c, 'de> {
    pub fn new(reading: &'c Reading<'de>, pass: Pass) -> Self {
        let model = reading.model;
        Self {
            model,
            discovered: &reading.discovered,
            plans: &reading.plans,
            pass,
            lossy: reading.lossy,
            checks_names: Cell::new(false),
            document: OnceCell::new(),
            root: Cell::new(None),
            budget: &reading.budget,
            bytes: Cell::new(0),
            unchecked_bytes: Cell::new(0),
        }
    }

    /// Whether the instance is in the model, rather than a constant that the schema derives.
    #[inline]
    pub fn owns(&self, instance: Instance<'_>) -> bool {
        std::ptr::eq(instance.model(), self.model)
    }

    /// The entity that an instance is read as.
    #[inline]
    pub fn entity_of(&self, instance: Instance<'_>) -> &'static Entity {
        self.lossy.and_then(|lossy| lossy.entity_of(instance)).unwrap_or(instance.definition())
    }

    /// Whether it is read as an instance of the entity or, without one, is read at all.
    #[inline]
    pub fn is_read_as(&self, instance: Instance<'_>, entity: Option<&Entity>) -> bool {
        let read_as = self.lossy.map_or(Some(instance.definition()), |lossy| lossy.entity_of(instance));
        read_as.is_some_and(|read_as| entity.is_none_or(|entity| entity.includes(read_as.id)))
    }

    pub fn instances_of(&self, entity: &'static Entity) -> impl Iterator<Item = Instance<'de>> {
        self.model.instances().filter(|instance| self.is_read_as(*instance, Some(entity)))
    }

    pub fn members_of(&self, owner: Instance<'de>, inverse: &'static Inverse) -> impl Iterator<Item = Instance<'de>> {
        let entity = self.model.schema().entity(inverse.source);
        // The search goes through all its referrers.
        let is_affordable = self.can_look_up_referrers() && self.budget.work(owner.mention_count()).is_ok();
        is_affordable.then(|| owner.members_of(inverse)).into_iter().flatten().filter(move |&member| {
            if let Some(lossy) = self.lossy {
                lossy.report_instance(member);
            }
            self.is_read_as(member, Some(entity))
        })
    }

    /// Pays for the index if that has yet to be built. A refusal stays in the budget, and ends the reading.
    fn can_look_up_referrers(&self) -> bool {
        self.budget.spend(self.model.unbuilt_referrer_bytes()).is_ok()
    }

    /// From here on, instances are in place where their source had them so.
    pub fn mirror_source(&self) -> Result<()> {
        self.document.get_or_init(|| self.roles());
        self.spend(size_of::<Role>() * self.model.slot_count())
    }

    #[inline]
    pub fn is_top_level(&self, instance: Instance<'_>) -> bool {
        self.document.get().is_none_or(|roles| !roles[instance.slot().index()].is_in_place)
    }

    #[inline]
    pub fn is_in_place(&self, target: Instance<'_>, was_in_place: bool, depth: usize) -> bool {
        match self.document.get() {
            Some(_) => was_in_place && !self.is_top_level(target),
            // A cycle of instances that are each mentioned once passes through the root.
            None => {
                depth <= DEEPEST_IN_PLACE
                    && self.can_look_up_referrers()
                    && target.mention_count() == 1
                    && target.global_id().is_none()
                    && self.root.get() != Some(target.slot())
                    && (self.lossy.is_none() || fits_its_struct(target))
            }
        }
    }

    /// A single instance always has its id, so that it can be written back.
    #[inline]
    pub fn shows_id(&self, instance: Instance<'_>) -> bool {
        let is_referred_to = || self.document.get().is_none_or(|roles| roles[instance.slot().index()].is_referred_to());
        self.owns(instance) && (!instance.is_anonymous() || is_referred_to())
    }

    #[inline]
    pub fn enter(&self, instance: Instance<'_>, depth: usize) -> Result<()> {
        if depth == 0 {
            self.root.set(Some(instance.slot()));
        }
        if let Some(lossy) = self.lossy {
            lossy.report_instance(instance);
        }
        if depth >= DEEPEST_FOLLOWED {
            let message =
                format!("references were followed {DEEPEST_FOLLOWED} deep; use a Link for a cycle or a long chain");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        // An enum around it may have a box of its own.
        self.spend(heap_bytes(16))
    }

    /// Counts memory that a value is about to take. Making a value is counted as work by its size.
    #[inline]
    pub fn spend(&self, bytes: usize) -> Result<()> {
        self.unchecked_bytes.set(self.unchecked_bytes.get() + bytes.max(1));
        if self.unchecked_bytes.get() < CHECKED_BYTES { Ok(()) } else { self.check_budget().map(drop) }
    }

    /// Returns what the values take.
    pub fn check_budget(&self) -> Result<usize> {
        let new_bytes = self.unchecked_bytes.take();
        self.bytes.set(self.bytes.get() + new_bytes);
        let stand_in_bytes = self.lossy.map_or(0, Lossy::held_bytes);
        let checked =
            self.budget.check_room(self.bytes.get() + stand_in_bytes).and_then(|()| self.budget.work(new_bytes / 8));
        checked.map(|()| self.bytes.get())
    }

    /// Calls `visit` with what an instance refers to, and with whether its source had that in place.
    fn visit_mentions(&self, instance: Instance<'de>, mut visit: impl FnMut(Slot, bool)) {
        let mut visit_cells = |cells: &[cell::Cell]| {
            for cell in cells {
                if let Some(target) = cell.as_reference() {
                    visit(target, cell.is_in_place());
                }
            }
        };
        match self.lossy {
            Some(lossy) => lossy.values_of(instance).for_each(|value| visit_cells(value.cells)),
            None => visit_cells(instance.cells()),
        }
    }

    fn roles(&self) -> Vec<Role> {
        let model = self.model;
        let mut roles = vec![Role::default(); model.slot_count()];
        let mut has_any_in_place = false;
        for instance in model.instances() {
            self.visit_mentions(instance, |target, is_in_place| {
                let role = &mut roles[target.index()];
                role.in_place_mentions = role.in_place_mentions.saturating_add(is_in_place.into());
                role.has_plain_mention |= !is_in_place;
                has_any_in_place |= is_in_place;
            });
        }
        if !has_any_in_place {
            return roles;
        }
        let roots = model.instances().map(Instance::slot).filter(|slot| roles[slot.index()].in_place_mentions != 1);
        let mut unvisited: Vec<(Slot, usize)> = roots.map(|slot| (slot, 0)).collect();
        while let Some((slot, depth)) = unvisited.pop() {
            self.visit_mentions(model.at(slot), |target, is_in_place| {
                let role = &mut roles[target.index()];
                if is_in_place && role.in_place_mentions == 1 {
                    role.is_in_place = depth < DEEPEST_IN_PLACE;
                    unvisited.push((target, if role.is_in_place { depth + 1 } else { 0 }));
                }
            });
        }
        roles
    }
}
