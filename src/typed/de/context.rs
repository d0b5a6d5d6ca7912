//! Decides which links have their instance in place, and keeps the following of references within bounds.

use std::cell::{Cell, OnceCell};

use super::flatten::{DiscoveredFields, Pass};
use super::plans::Plans;
use super::reading::Reading;
use crate::error::{Error, ErrorKind, Result};
use crate::model::cell::Slot;
use crate::model::{Instance, Model};

/// Links in place within links. Typed values recurse when they are cloned, compared, dropped or turned into
/// JSON, so this keeps all of those within a small stack and within serde_json's 128 levels.
const DEEPEST_IN_PLACE: usize = 16;
/// Users' own structs follow references without a [`Link`](crate::typed::Link), and may be recursive.
const DEEPEST_FOLLOWED: usize = 64;

/// What one pass of a deserialization shares.
pub(super) struct Context<'c, 'de> {
    pub model: &'de Model,
    pub discovered: &'c DiscoveredFields,
    pub plans: &'c Plans,
    pub pass: Pass,
    /// Whether a nil link stands for a missing instance.
    pub has_nil_links: bool,
    /// Whether it is within a [`Checked`](crate::typed::Checked).
    pub checks_names: Cell<bool>,
    /// Whether serde has put fields into its buffer.
    pub has_buffered: Cell<bool>,
    /// Set for a whole document, in which each instance stands exactly once.
    document: OnceCell<Vec<Role>>,
    /// The first instance that was entered.
    root: Cell<Option<Slot>>,
    /// Shared instances are copied for each struct that follows a reference to them, which can be exponential.
    allowance: Cell<usize>,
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
            has_nil_links: reading.has_nil_links,
            checks_names: Cell::new(false),
            has_buffered: Cell::new(false),
            document: OnceCell::new(),
            root: Cell::new(None),
            allowance: Cell::new(model.weight().saturating_mul(16).saturating_add(16 << 20)),
        }
    }

    /// Whether the instance is in the model, rather than a constant that the schema derives.
    #[inline]
    pub fn owns(&self, instance: Instance<'_>) -> bool {
        std::ptr::eq(instance.model(), self.model)
    }

    /// From here on, instances are in place where their source had them so.
    pub fn mirror_source(&self) {
        self.document.get_or_init(|| roles(self.model));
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
                    && target.mention_count() == 1
                    && target.global_id().is_none()
                    && self.root.get() != Some(target.slot())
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
        if depth >= DEEPEST_FOLLOWED {
            let message =
                format!("references were followed {DEEPEST_FOLLOWED} deep; use a Link for a cycle or a long chain");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        self.spend(8 * instance.cells().len() + 8)
    }

    #[inline]
    pub fn spend(&self, bytes: usize) -> Result<()> {
        let message = "following references has copied the model many times over; use a Link for shared instances";
        self.allowance
            .set(self.allowance.get().checked_sub(bytes).ok_or_else(|| Error::new(ErrorKind::Limit, message))?);
        Ok(())
    }
}

/// What an instance refers to, and whether its source had that in place.
fn mentions(instance: Instance<'_>) -> impl Iterator<Item = (Slot, bool)> {
    instance.cells().iter().filter_map(|cell| Some((cell.as_reference()?, cell.is_in_place())))
}

fn roles(model: &Model) -> Vec<Role> {
    let mut roles = vec![Role::default(); model.slot_count()];
    let mut has_any_in_place = false;
    for (target, is_in_place) in model.instances().flat_map(mentions) {
        let role = &mut roles[target.index()];
        role.in_place_mentions = role.in_place_mentions.saturating_add(is_in_place.into());
        role.has_plain_mention |= !is_in_place;
        has_any_in_place |= is_in_place;
    }
    if !has_any_in_place {
        return roles;
    }
    let roots = model.instances().map(Instance::slot).filter(|slot| roles[slot.index()].in_place_mentions != 1);
    let mut unvisited: Vec<(Slot, usize)> = roots.map(|slot| (slot, 0)).collect();
    while let Some((slot, depth)) = unvisited.pop() {
        for (target, is_in_place) in mentions(model.at(slot)) {
            let role = &mut roles[target.index()];
            if is_in_place && role.in_place_mentions == 1 {
                role.is_in_place = depth < DEEPEST_IN_PLACE;
                unvisited.push((target, if role.is_in_place { depth + 1 } else { 0 }));
            }
        }
    }
    roles
}
