//! Assembles a model from what a reader finds: numbers the instances, resolves references and checks types.

use std::collections::HashMap;

use super::cell::{Cell, Pool, Slot, View, copy_without, span};
use super::conform::{self, Coercions};
use super::edit::Checked;
use super::editions::{self, Editions};
use super::{Header, Instance, Model, Record};
use crate::error::{Error, Result};
use crate::format::Format;
use crate::id::Label;
use crate::limits::{Limits, exceeded};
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
    /// Whether to use a second thread.
    pub overlap: bool,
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
}

impl Log {
    #[inline]
    pub fn breach(&mut self, rule: &'static str, place: Place, message: impl FnOnce() -> String) {
        if let Some(breaches) = &mut self.breaches {
            breaches.push(Breach { rule, place, message: message() });
        }
    }
}

/// A reference to an instance that had not been seen when the reference was.
#[derive(Clone, Copy)]
struct Pending {
    key: Key,
    line: u32,
    stated: Option<EntityId>,
}

#[derive(Clone, Copy)]
enum Key {
    Number(u64),
    /// An index into `pending_names`.
    Name(usize),
    Slot(Option<Slot>),
}

pub(crate) struct Builder {
    model: Model,
    pub log: Log,
    pub editions: Editions,
    reading: Reading,
    max_instances: usize,
    pending: Vec<Pending>,
    pending_names: Vec<Box<str>>,
    /// Later holders of a duplicate id, by the first holder and their own entity.
    duplicates: HashMap<(Slot, EntityId), Slot>,
}

impl Builder {
    /// The release must be set before the first instance is declared.
    pub fn new(limits: &Limits, reading: &Reading) -> Self {
        let log = Log { warnings: Warnings::keeping(limits.warnings), breaches: reading.audit.then(Vec::new) };
        let max_instances = limits.instances.min(u32::MAX as usize - 1);
        Self {
            model: Model::with_schema(Release::Ifc4, Schema::empty()),
            log,
            editions: Editions { is_chosen: reading.release.is_some(), ..Editions::default() },
            reading: *reading,
            max_instances,
            pending: Vec::new(),
            pending_names: Vec::new(),
            duplicates: HashMap::new(),
        }
    }

    pub fn set_release(&mut self, release: Release) {
        self.model.release = release;
        self.model.schema = release.schema();
    }

    /// The release that the caller has chosen, whatever the file says.
    pub fn chosen_release(&self) -> Option<Release> {
        self.reading.release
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
        let suggests = self.log.warnings.len() < SUGGESTIONS;
        let message = || format!("{}; the instance was left out", self.model.release.no_such_entity(name, suggests));
        self.log.warnings.add_about(WarningKind::UnknownEntity, place, name, message);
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

    /// `stated` is the entity that the reference says it points at, which tells duplicate ids apart.
    #[inline]
    pub fn reference(&mut self, label: Label<'_>, stated: Option<EntityId>, line: impl FnOnce() -> u32) -> Cell {
        match self.model.labels.get(label) {
            Some(slot) if stated.is_none_or(|entity| self.is_a(slot, entity)) => Cell::reference(slot),
            _ => {
                let key = match label {
                    Label::Number(number) => Key::Number(number),
                    Label::Name(name) => {
                        self.pending_names.push(name.into());
                        Key::Name(self.pending_names.len() - 1)
                    }
                };
                self.pending.push(Pending { key, line: line(), stated });
                Cell::pending(self.pending.len() - 1)
            }
        }
    }

    #[inline]
    pub fn is_a(&self, slot: Slot, entity: EntityId) -> bool {
        self.schema().entity(entity).includes(self.model.at(slot).entity_id())
    }

    fn label(&self, key: Key) -> Option<Label<'_>> {
        match key {
            Key::Number(number) => Some(Label::Number(number)),
            Key::Name(index) => Some(Label::Name(&self.pending_names[index])),
            Key::Slot(_) => None,
        }
    }

    /// The instance that a reference cell points at, as far as is known.
    #[inline]
    pub fn target(&self, cell: Cell) -> Option<Slot> {
        let Some(index) = cell.as_pending() else { return cell.as_reference() };
        let pending = self.pending[index];
        if let Key::Slot(slot) = pending.key {
            return slot;
        }
        let first = self.model.labels.get(self.label(pending.key)?)?;
        let other = pending.stated.filter(|&entity| !self.is_a(first, entity));
        Some(other.and_then(|entity| self.duplicates.get(&(first, entity)).copied()).unwrap_or(first))
    }

    /// A reference that points at nothing until it is [redirected](Self::redirect).
    pub fn placeholder(&mut self) -> Cell {
        self.pending.push(Pending { key: Key::Slot(None), line: 0, stated: None });
        Cell::pending(self.pending.len() - 1)
    }

    pub fn redirect(&mut self, placeholder: Cell, target: Slot) {
        if let Some(index) = placeholder.as_pending() {
            self.pending[index].key = Key::Slot(Some(target));
        }
    }

    /// Reports that a reference has no target. `place` is that of the attribute that holds it.
    pub fn report_dangling(&mut self, cell: Cell, place: Place) {
        self.report_lost_reference(cell, place, "the reference was left out");
    }

    fn report_lost_reference(&mut self, cell: Cell, place: Place, done: &str) {
        let (place, cause) = match cell.as_pending().map(|index| self.pending[index]) {
            Some(pending) => {
                let label = self.label(pending.key).map(|label| label.to_string()).unwrap_or_default();
                (Place { line: pending.line, ..place }, format!("no instance has the id {label}"))
            }
            None => (place, "its instance was cut short".to_owned()),
        };
        self.log.warnings.add(WarningKind::DanglingReference, place, || format!("{cause}; {done}"));
    }

    /// Leaves out an instance. If others may refer to it, [`unlink_discarded`](Self::unlink_discarded) must follow.
    pub fn discard(&mut self, slot: Slot) {
        self.model.mark_removed(slot);
    }

    pub fn is_discarded(&self, slot: Slot) -> bool {
        self.model.records[slot.index()].is(Record::REMOVED)
    }

    /// Resolves the pending references, and leaves out those that dangle.
    pub fn link(&mut self) -> Result<()> {
        if self.pending.is_empty() {
            return Ok(());
        }
        for index in 0..self.model.records.len() {
            let mut dangles = false;
            for at in self.model.records[index].range() {
                let cell = self.model.cells[at];
                if cell.as_pending().is_some() {
                    match self.target(cell) {
                        Some(target) => self.model.cells[at] = Cell::reference(target),
                        None => dangles = true,
                    }
                }
            }
            if dangles {
                self.drop_dangling(Slot(index as u32))?;
            }
        }
        Ok(())
    }

    /// Leaves out the references to instances that have been discarded.
    pub fn unlink_discarded(&mut self) -> Result<()> {
        for slot in (0..self.model.records.len() as u32).map(Slot) {
            if self.model.at(slot).referenced_slots().any(|target| self.is_discarded(target)) {
                self.drop_dangling(slot)?;
            }
        }
        Ok(())
    }

    #[cold]
    fn drop_dangling(&mut self, slot: Slot) -> Result<()> {
        let dangles =
            |cell: Cell| cell.as_pending().is_some() || cell.as_reference().is_some_and(|slot| self.is_discarded(slot));
        let mut cells = Vec::new();
        let mut dangling = Vec::new();
        for (field, value) in self.layout(slot).fields.iter().zip(self.model.at(slot).nodes()) {
            dangling.extend(value.cells.iter().filter(|&&cell| dangles(cell)).map(|&cell| (cell, field.attribute)));
            if field.attribute.has_positions() {
                cells.extend(value.cells.iter().map(|&cell| if dangles(cell) { Cell::NULL } else { cell }));
            } else {
                copy_without(value.cells, &dangles, &mut cells);
            }
        }
        for (cell, attribute) in dangling {
            let done =
                if attribute.has_positions() { "an unset item keeps its place" } else { "the reference was left out" };
            self.report_lost_reference(cell, self.place(slot).attribute(attribute.name), done);
        }
        self.model.overwrite(slot, &cells)
    }

    pub fn replace(&mut self, slot: Slot, attribute: &'static Attribute, cells: Vec<Cell>) -> Result<()> {
        self.model.replace_values(slot, &[Checked { attribute, cells }])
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

    /// Numbers the instances that have no number, and checks every value against its type.
    ///
    /// References must have been [linked](Self::link), or one that dangles could meet a new number.
    pub fn finish(mut self, format: Format) -> Result<Report> {
        self.model.source_format = Some(format);
        (0..self.model.records.len()).for_each(|index| self.model.give_number(Slot(index as u32)));
        let fits = |instance: &Instance<'_>| {
            instance.fields().all(|(field, value)| {
                field.is_derived == (value.cells[0] == Cell::DERIVED)
                    && conform::misfit(&self.model, value, &field.attribute.shape).is_none()
            })
        };
        let unfit: Vec<Slot> = self.model.instances().filter(|instance| !fits(instance)).map(Instance::slot).collect();
        for &slot in &unfit {
            self.look_for_edition(slot, format)?;
        }
        for slot in unfit {
            // Migration checks what is old, and what refers to that.
            let is_old = |slot| self.editions.instances.contains_key(&slot);
            if !is_old(slot) && !self.model.at(slot).referenced_slots().any(is_old) {
                self.mend(slot);
            }
        }
        let Self { mut model, log: Log { mut warnings, breaches }, editions, .. } = self;
        if let Some(own) = editions.overruled.filter(|_| !warnings.is_empty()) {
            let advice = "--schema does not migrate it, as `convert --release` does";
            let message = || format!("the file says that it is {own}, and was read as {}; {advice}", model.release);
            warnings.add_about(WarningKind::ReleaseGuessed, Place::default(), "schema", message);
        }
        let mut breaches = breaches.unwrap_or_default();
        for place in warnings.places_mut().chain(breaches.iter_mut().map(|breach| &mut breach.place)) {
            if let Some(slot) = place.slot.take() {
                place.instance = Some(model.at(Slot(slot)).id());
            }
        }
        model.warnings = warnings;
        Ok(Report { model, breaches, editions })
    }

    /// Notes an instance that does not fit the release as one of an old edition, if it fits that.
    fn look_for_edition(&mut self, slot: Slot, format: Format) -> Result<()> {
        if self.editions.candidates.editions.is_empty() || self.editions.instances.contains_key(&slot) {
            return Ok(());
        }
        let is_by_position = format == Format::Spf;
        let Some(old) = self.editions.explaining(self.model.at(slot), is_by_position) else { return Ok(()) };
        self.editions.instances.insert(slot, old);
        if is_by_position {
            let cells = editions::widened(old, &self.model.pool, self.model.at(slot).cells());
            self.model.overwrite(slot, &cells)?;
        }
        Ok(())
    }

    /// Converts what has an equivalent in the declared type, and reports the rest.
    fn mend(&mut self, slot: Slot) {
        let mut rest = self.model.records[slot.index()].range();
        let mut end = rest.start;
        for field in &self.model.at(slot).definition().fields {
            let mut value = rest.start..rest.start + span(&self.model.cells[rest.clone()]);
            rest.start = value.end;
            let (attribute, first) = (field.attribute, self.model.cells[value.start]);
            let place = self.place(slot).attribute(attribute.name);
            if field.is_derived != (first == Cell::DERIVED) {
                value.end = value.start + 1;
                self.model.cells[value.start] = Cell::unset(field);
                match first {
                    Cell::NULL => self.log.breach("Derived", place, || "a derived attribute must be *, not $".into()),
                    Cell::DERIVED => self.log.warnings.add(WarningKind::Repaired, place, || {
                        "* stands for an attribute that is not derived; read as unset".into()
                    }),
                    _ => self
                        .log
                        .warnings
                        .add(WarningKind::LeftOut, place, || "the attribute is derived; its value was left out".into()),
                }
            }
            self.mend_value(slot, attribute, value.clone(), place);
            self.model.cells.copy_within(value.clone(), end);
            end += value.len();
        }
        self.model.records[slot.index()].end = end as u32;
    }

    fn mend_value(&mut self, slot: Slot, attribute: &Attribute, value: std::ops::Range<usize>, place: Place) {
        let (model, shape, mut done) = (&mut self.model, &attribute.shape, Coercions::default());
        conform::coerce(
            model.schema,
            &mut model.pool,
            &mut model.cells[value.clone()],
            (shape.levels, shape.leaf),
            &mut done,
        );
        if done.respelt_number {
            self.log.breach(NUMBER_FORM, place, || "a real is written as an integer, or an integer as a real".into());
        }
        if done.integer_for_text {
            let message = || "an integer stands for a string; read as its digits".into();
            self.log.warnings.add(WarningKind::Repaired, place, message);
        }
        if let Some(misfit) = conform::misfit(model, model.pool.node(&model.cells[value]), shape) {
            let topic = if let View::UnknownTyped(name, _) = misfit.value.view() { name } else { "" };
            let earlier = self.log.warnings.len();
            let done = match misfit.value.view() {
                View::Real(number) if number.abs() > i64::MAX as f64 => "kept as a real",
                View::Null => "it keeps its place",
                _ => "kept as it is",
            };
            let message = || format!("{}; {done}", misfit.describe(model, shape, earlier));
            self.log.warnings.add_about(WarningKind::WrongType, place, topic, message);
            model.records[slot.index()].flags |= Record::MISFIT;
        }
    }
}
