//! Assembles a model from what a reader finds: numbers the instances, resolves references and checks types.

mod brackets;
mod finish;
mod fragment;
mod references;
mod release_advice;
mod unread;

use std::collections::HashMap;
use std::sync::Arc;

use encoding_rs::Encoding;

use self::fragment::Fragment;
pub(crate) use self::fragment::Relocation;
use self::references::Pending;
use self::unread::Unread;
use super::cell::{Cell, Pool, Slot};
use super::edit::Checked;
use super::editions::Editions;
use super::{Header, Model, Record};
use crate::budget::{Budget, table_bytes};
use crate::error::{Error, Result};
use crate::id::Label;
use crate::limits::exceeded;
use crate::schema::definition::{Attribute, Entity, EntityId, Schema};
use crate::schema::edition::{Candidates, OldEntity};
use crate::schema::{Mention, OlderRelease, Release};
use crate::text::{SUGGESTIONS, excerpt};
use crate::warning::{Place, WarningKind, Warnings};

/// The rule that an integer for a real, or the reverse, breaks.
pub(crate) const NUMBER_FORM: &str = "NumberForm";
/// The rule that an SPF header with unset fields breaks.
pub(crate) const HEADER_FORM: &str = "HeaderForm";

/// A place where a file breaks its standard although its meaning is plain. Only validation asks for these.
pub(crate) struct Breach {
    pub rule: &'static str,
    pub place: Place,
    pub message: String,
}

/// How a reader is to go about it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Reading {
    /// Overrides what the file says.
    pub release: Option<Release>,
    /// What the input is in, whatever it declares.
    pub encoding: Option<&'static Encoding>,
    /// How many may work at once, the calling one among them.
    pub threads: usize,
    /// Whether to collect [`Breach`]es.
    pub audit: bool,
    /// Whether to go on past what cannot be parsed, and to take a file that is cut short.
    pub salvages: bool,
    /// Whether to read IFC R2.0, of which only a schedule can be migrated.
    pub takes_r2: bool,
}

/// What a reader gives back.
pub(crate) struct Report {
    pub model: Model,
    pub breaches: Vec<Breach>,
    /// The model must be migrated if this has instances.
    pub editions: Editions,
}

/// What a reader has to say about its input.
#[derive(Default)]
pub(crate) struct Log {
    pub warnings: Warnings,
    pub breaches: Option<Vec<Breach>>,
    /// Whether there were more breaches than warnings may be kept.
    is_cut_short: bool,
    unread: Unread,
}

impl Log {
    fn new(budget: &Budget, is_audit: bool) -> Self {
        let affordable = budget.room() / Warnings::TYPICAL_BYTES / 4;
        let most = if is_audit { budget.most_findings(0) } else { budget.limits().warnings.min(affordable) };
        Self { warnings: Warnings::keeping(most), breaches: is_audit.then(Vec::new), ..Self::default() }
    }

    #[inline]
    pub fn breach(&mut self, rule: &'static str, place: Place, message: impl FnOnce() -> String) {
        match &mut self.breaches {
            Some(breaches) if breaches.len() >= self.warnings.limit() => self.is_cut_short = true,
            Some(breaches) => breaches.push(Breach { rule, place, message: message() }),
            None => {}
        }
    }

    fn held_bytes(&self) -> usize {
        self.warnings.held_bytes() + self.breaches.as_ref().map_or(0, Vec::len) * Warnings::TYPICAL_BYTES
    }
}

pub(crate) struct Builder {
    model: Model,
    pub log: Log,
    pub editions: Editions,
    reading: Reading,
    budget: Arc<Budget>,
    max_instances: usize,
    pending: Vec<Pending>,
    /// The XML ids that pending references name, end to end.
    pending_names: String,
    /// Later holders of a duplicate id, by the first holder and their own entity.
    duplicates: HashMap<(Slot, EntityId), Slot>,
    /// Set if it is a [fork](Self::fork).
    fragment: Option<Fragment>,
}

impl Builder {
    /// The release must be set before the first instance is declared.
    pub fn new(budget: &Arc<Budget>, reading: &Reading) -> Self {
        let max_instances = budget.limits().instances.min(u32::MAX as usize - 1);
        Self {
            model: Model::with_schema(Release::Ifc4, Schema::empty()),
            log: Log::new(budget, reading.audit),
            editions: Editions { is_chosen: reading.release.is_some(), ..Editions::default() },
            reading: *reading,
            budget: Arc::clone(budget),
            max_instances,
            pending: Vec::new(),
            pending_names: String::new(),
            duplicates: HashMap::new(),
            fragment: None,
        }
    }

    pub fn held_bytes(&self) -> usize {
        self.bytes_without_header() + self.model.header.held_bytes()
    }

    /// This takes constant time.
    fn bytes_without_header(&self) -> usize {
        // A reference that dangles is copied when it is left out, and each instance is listed if it needs mending.
        let pending = self.pending.len() * (size_of::<Pending>() + 8) + self.pending_names.len();
        let finishing = self.model.slot_count() * size_of::<Slot>();
        let duplicates = table_bytes::<((Slot, EntityId), Slot)>(self.duplicates.len());
        let old_instances = table_bytes::<(Slot, &OldEntity)>(self.editions.instances.len());
        self.model.content_bytes() + self.log.held_bytes() + pending + finishing + duplicates + old_instances
    }

    /// Refuses an audit that has had to drop a finding, and lets it keep as many as the instances so far allow.
    pub fn check_findings(&mut self) -> Result<()> {
        if !self.reading.audit {
            return Ok(());
        }
        let instances = self.model.slot_count();
        if self.log.is_cut_short || !self.log.warnings.are_all_kept() {
            return self.budget.refuse_findings(instances);
        }
        self.log.warnings.set_limit(self.budget.most_findings(instances));
        Ok(())
    }

    /// For what grows once the input has been read.
    fn check_memory(&self) -> Result<()> {
        self.budget.check_room(self.bytes_without_header())
    }

    pub fn set_release(&mut self, release: Release) {
        self.model.release = release;
        self.model.schema = release.schema();
    }

    /// The release that the caller has chosen, whatever the file says.
    pub fn chosen_release(&self) -> Option<Release> {
        self.reading.release
    }

    pub fn salvages(&self) -> bool {
        self.reading.salvages
    }

    /// Takes the release that the file names with `label`, unless the caller has chosen another.
    pub fn adopt_release(&mut self, mention: Mention, label: &str, line: u32) -> Result<()> {
        let own = match mention {
            Mention::Release(release) | Mention::Draft(release) => Ok(release),
            Mention::Older(OlderRelease::Ifc2x | OlderRelease::Ifc2x2) => Ok(Release::Ifc2x3),
            Mention::Older(OlderRelease::R2_0) if self.reading.takes_r2 => Ok(Release::Ifc2x3),
            Mention::Older(OlderRelease::R2_0) => {
                Err(("IFC R2.0", "which is older than IFC2X3; `ifcxml upgrade-schedule` can take its schedule"))
            }
            Mention::Older(OlderRelease::R1) => Err(("IFC R1", "which is older than IFC2X3")),
            Mention::Future => {
                Err(("a draft of IFC4X4", "which is not released; --schema IFC4X3 reads what the two have in common"))
            }
        };
        if let Some(chosen) = self.chosen_release().filter(|chosen| own != Ok(*chosen)) {
            self.set_release(chosen);
            self.editions.overruled = own.ok();
            return Ok(());
        }
        let release =
            own.map_err(|(name, cause)| Error::unsupported(format!("this is {name} ({}), {cause}", excerpt(label))))?;
        self.set_release(release);
        self.editions.candidates = Candidates::of(mention, label);
        if matches!(mention, Mention::Draft(_)) && !self.editions.candidates.is_named && self.chosen_release().is_none()
        {
            self.log.warnings.add(WarningKind::ReleaseGuessed, Place::line(line), || {
                format!("{} is a draft, whose entities may differ; read as {release}", excerpt(label))
            });
        }
        Ok(())
    }

    /// The entity of this name in the release or, failing that, in an edition that the file may be of.
    #[inline]
    pub fn entity_named(&self, name: &str) -> Option<&'static Entity> {
        self.schema().entity_named(name).or_else(|| self.retired_entity(name).map(|old| &old.widened))
    }

    #[cold]
    fn retired_entity(&self, name: &str) -> Option<&'static OldEntity> {
        self.editions.candidates.entities(name).find(|old| !old.retired.is_empty())
    }

    /// The entity whose attributes an instance has so far.
    fn layout(&self, slot: Slot) -> &'static Entity {
        self.editions.instances.get(&slot).map_or(self.model.at(slot).definition(), |old| &old.widened)
    }

    pub fn report_unknown_entity(&mut self, name: &str, place: Place) {
        self.count_unknown_entity(name, place.line);
        self.report_unknown_name(name, place, "instance");
    }

    /// `subject` is what has the name: an instance, or a reference.
    pub fn report_unknown_name(&mut self, name: &str, place: Place, subject: &str) {
        // The message depends on how many there were before.
        self.needs_context();
        let suggests = self.fragment.is_none() && self.log.warnings.len() < SUGGESTIONS;
        let message = || format!("{}; the {subject} was left out", self.model.release.no_such_entity(name, suggests));
        self.log.warnings.add_about(WarningKind::UnknownEntity, place, &format!("{subject} {name}"), message);
    }

    #[inline]
    pub fn model(&self) -> &Model {
        &self.model
    }

    #[inline]
    pub fn schema(&self) -> &'static Schema {
        self.model.schema
    }

    #[inline]
    pub fn pool(&mut self) -> &mut Pool {
        &mut self.model.pool
    }

    pub fn header(&mut self) -> &mut Header {
        self.needs_context();
        &mut self.model.header
    }

    pub fn place(&self, slot: Slot) -> Place {
        Place {
            instance: None,
            slot: Some(slot.0),
            entity: Some(self.layout(slot).name),
            ..self.model.at(slot).place()
        }
    }

    /// Starts an instance, so that it can be referred to. [`define`](Self::define) gives it its attributes.
    #[inline]
    pub fn declare(&mut self, entity: &Entity, label: Option<Label<'_>>, line: u32) -> Result<Slot> {
        if self.model.records.len() >= self.max_instances {
            return Err(exceeded("there are too many instances", "instances", self.max_instances));
        }
        if !std::ptr::eq(entity, self.schema().entity(entity.id))
            && let Some(old) = self.retired_entity(entity.name)
        {
            self.editions.instances.insert(Slot(self.model.records.len() as u32), old);
        }
        if let Some(fragment) = &mut self.fragment {
            return Ok(fragment.declare(&mut self.model, entity, label, line));
        }
        let Some((label, first)) = label.and_then(|label| Some((label, self.model.labels.get(label)?))) else {
            return Ok(self.model.push_record(entity, label, line));
        };
        let slot = self.model.push_record(entity, None, line);
        self.duplicates.entry((first, entity.id)).or_insert(slot);
        let first_line = self.model.records[first.index()].line;
        self.log.warnings.add_about(WarningKind::DuplicateId, self.place(slot), "id", || {
            format!("the id {label} is taken by the instance on line {first_line}; this one got a new number")
        });
        Ok(slot)
    }

    /// `fill` appends a value for each of the entity's attributes.
    #[inline]
    pub fn define(&mut self, slot: Slot, fill: impl FnOnce(&mut Vec<Cell>)) -> Result<()> {
        let start = self.model.cells.len();
        fill(&mut self.model.cells);
        self.model.claim_cells(slot, start)
    }

    /// Leaves out an instance. If others may refer to it, [`unlink_discarded`](Self::unlink_discarded) must follow.
    pub fn discard(&mut self, slot: Slot) {
        self.model.mark_removed(slot);
    }

    pub fn is_discarded(&self, slot: Slot) -> bool {
        self.model.records[slot.index()].is(Record::REMOVED)
    }

    pub fn replace(&mut self, slot: Slot, attribute: &'static Attribute, cells: Vec<Cell>) -> Result<()> {
        self.model.replace_values(slot, &[Checked { attribute, cells }])?;
        self.check_memory()
    }

    /// Has the instances whose numbers other programs cannot read numbered anew.
    pub fn drop_unportable_numbers(&mut self) {
        let mut unportable: Vec<_> = self.model.labels.unportable().collect();
        unportable.sort_unstable();
        for (slot, number) in unportable {
            self.model.labels.forget(number);
            self.model.records[slot.index()].flags |= Record::UNNUMBERED;
            self.log.warnings.add_about(WarningKind::Renumbered, self.place(slot), "id", || {
                format!("the id i{number} is too large a number for other programs; the instance got a new one")
            });
        }
    }
}
