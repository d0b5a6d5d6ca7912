//! Adds and changes many instances at once: all of them, or none.

mod baseline;
mod destinations;
mod likeness;
mod new_model;
mod recorder;
mod staged;

use std::collections::HashMap;

pub(crate) use self::baseline::Baseline;
use self::destinations::Destination;
use self::likeness::Likeness;
pub(crate) use self::new_model::NewModel;
pub(crate) use self::recorder::{Entry, Recorder};
pub(crate) use self::staged::{ErrorLocation, Fidelity, Staging};
use self::staged::{Staged, StagedValue, Target};
use super::cell::{Cell, Node, Slot, View, copy_without};
use super::edit::Checked;
use super::{Instance, Model, conform};
use crate::error::{Error, Result};
use crate::id::Label;
use crate::schema::definition::{Attribute, Entity, Field};
use crate::warning::{WarningKind, Warnings};

/// Stands for a nil link while a value is checked.
const NIL: Cell = Cell::DERIVED;

/// What a commit has done.
#[derive(Default)]
pub(crate) struct Committed {
    /// Where the first instance is.
    pub first: Option<Slot>,
    /// About the lists that were replaced while they had an item which no struct could show.
    pub warnings: Warnings,
    /// What the changed attributes referred to, for [`Model::remove_unused_parts`].
    pub unlinked: Vec<Slot>,
}

impl Committed {
    fn note_replaced(&mut self, instance: Instance<'_>, attribute: &'static Attribute) {
        let old = instance.node(attribute);
        // What an attachment describes is no part of it.
        if !instance.is_subject_attribute(attribute.index) {
            let model = instance.model();
            let was_shown = |&slot: &Slot| model.schema().admits(attribute.shape.leaf, model.at(slot).entity_id());
            self.unlinked.extend(old.references().filter(was_shown));
        }
        let misfit = conform::misfit(instance.model(), old, &attribute.shape);
        if let Some(item) = misfit.filter(|misfit| old.cells[0].is_list() && misfit.value.is_set()) {
            self.warnings.add(WarningKind::LeftOut, instance.place().attribute(attribute.name), || {
                format!(
                    "{}; the edit left it out, or unset in its place if the list is ordered",
                    item.describe(instance.model(), &attribute.shape, 0)
                )
            });
        }
    }
}

impl Staging {
    /// With a baseline, only what differs from that is written.
    pub fn commit(self, model: &mut Model, baseline: Option<&Baseline<'_>>) -> Result<Committed> {
        let before = model.slot_count();
        self.try_commit(model, baseline).inspect_err(|_| {
            for added in before..model.slot_count() {
                model.discard(Slot(added as u32));
            }
        })
    }

    fn try_commit(&self, model: &mut Model, baseline: Option<&Baseline<'_>>) -> Result<Committed> {
        let likeness = Likeness { staging: self, model, baseline };
        let destinations = destinations::of(likeness)?;
        let changes_of = |(staged, &destination)| changes(staged, destination, likeness);
        let changes: Vec<_> = self.instances.iter().zip(&destinations).map(changes_of).collect();
        let mut slots = Vec::with_capacity(destinations.len());
        for (staged, &destination) in self.instances.iter().zip(&destinations) {
            slots.push(make_room(model, staged, destination).map_err(|error| staged.blame(&self.pool, error, None))?);
        }
        // Before new numbers are given, lest a reference to nothing meet one.
        let targets: Vec<_> = self.targets.iter().map(|target| resolve(model, target, &slots)).collect();
        slots.iter().flatten().for_each(|&slot| model.give_number(slot));

        let mut edits = Vec::with_capacity(slots.len());
        let mut earlier_edits = HashMap::new();
        for (index, staged) in self.instances.iter().enumerate() {
            let Some(slot) = slots[index] else { continue };
            let mut values = Vec::with_capacity(changes[index].len());
            for &value in &changes[index] {
                let blame = |error| staged.blame(&self.pool, error, Some(value.attribute.name));
                let checked = self.check(model, slot, value, &targets).map_err(blame)?;
                if destinations[index] != Destination::New
                    && let Some(other) = earlier_edits.insert((slot, value.attribute.index), checked.cells.clone())
                    && !model.pool.node(&other).same(model.pool.node(&checked.cells))
                {
                    return Err(blame(Error::data("the instance appears twice, with different changes")));
                }
                values.push(checked);
            }
            edits.push((slot, values));
        }
        let mut committed = Committed { first: slots.first().copied().flatten(), ..Committed::default() };
        for (slot, values) in edits.iter().filter(|(_, values)| !values.is_empty()) {
            for value in values {
                committed.note_replaced(model.at(*slot), value.attribute);
            }
            model.store_checked(*slot, values)?;
            model.note_nil_items(*slot, values);
        }
        Ok(committed)
    }

    fn check(&self, model: &mut Model, slot: Slot, value: &StagedValue, targets: &[Option<Cell>]) -> Result<Checked> {
        let mut cells = Vec::with_capacity(value.cells.len());
        // A bare string, number or boolean keeps the type that the attribute's value is marked with.
        let old = model.at(slot).node(value.attribute);
        let first_target = self.targets_of(value).next();
        let is_bare = match self.node(value).view() {
            View::Null => matches!(first_target, Some(Target::IdOrText(_))),
            View::Typed(..) => false,
            _ => true,
        };
        let keeps_type = is_bare && matches!(old.view(), View::Typed(..));
        let holds_text = keeps_type && old.references().next().is_none();
        if keeps_type {
            cells.push(old.cells[0]);
        }
        for &cell in &value.cells {
            cells.push(match cell.as_pending().map(|index| (&self.targets[index], targets[index])) {
                None => model.pool.adopt(&self.pool, cell),
                Some((Target::IdOrText(text), _)) if holds_text => model.pool.text(text),
                Some((_, Some(reference))) => reference,
                Some((Target::Id(id) | Target::IdOrText(id), None)) => return Err(Error::no_such_id(id)),
                Some((_, None)) => return Err(Error::data("it is derived and cannot be changed")),
            });
        }
        model.check_with_nil_links(model.at(slot).definition(), value.attribute, cells)
    }
}

/// The values of a staged instance that are not just as they were read.
fn changes<'s>(staged: &'s Staged, destination: Destination, likeness: Likeness<'_>) -> Vec<&'s StagedValue> {
    let is_changed = |value: &&StagedValue| match destination.origin() {
        Some(origin) => !likeness.is_as_read(value, likeness.model.at(origin)),
        None => value.cells != [Cell::NULL],
    };
    staged.values.iter().filter(is_changed).collect()
}

impl Model {
    /// A nil link keeps its place in an ordered list, and is left out elsewhere.
    fn check_with_nil_links(
        &mut self,
        entity: &Entity,
        attribute: &'static Attribute,
        cells: Vec<Cell>,
    ) -> Result<Checked> {
        if !cells.contains(&NIL) {
            return self.check(entity, attribute, cells);
        }
        let mut without_nil = Vec::new();
        copy_without(&cells, &|cell| cell == NIL, &mut without_nil);
        let mut checked = self.check(entity, attribute, without_nil)?;
        if attribute.shape.levels.last().is_some_and(|level| level.is_ordered) {
            checked.cells = cells.into_iter().map(|cell| if cell == NIL { Cell::NULL } else { cell }).collect();
        }
        Ok(checked)
    }

    fn note_nil_items(&mut self, slot: Slot, values: &[Checked]) {
        if values.iter().any(|value| value.cells[1..].contains(&Cell::NULL)) {
            self.mark_misfit(slot);
        }
    }
}

fn same_id_twice() -> Error {
    Error::data("another instance has the same id; put one in place and refer to it elsewhere")
}

/// The slot that a staged instance's values go to, which is added if need be.
fn make_room(model: &mut Model, staged: &Staged, destination: Destination) -> Result<Option<Slot>> {
    Ok(Some(match destination {
        Destination::Nowhere => return Ok(None),
        Destination::Existing(slot) => slot,
        Destination::CopyOf(original) => {
            let original = model.at(original);
            let value = |(field, value): (&Field, Node<'_>)| Checked {
                attribute: field.attribute,
                cells: value.cells.to_vec(),
            };
            let values: Vec<_> = original.fields().map(value).collect();
            let (entity, has_misfit) = (original.definition(), original.has_misfit());
            let copy = model.add_unset(entity, None)?;
            model.store_checked(copy, &values)?;
            if has_misfit {
                model.mark_misfit(copy);
            }
            copy
        }
        Destination::New => {
            let label = staged.id().map(Label::from_xml_id);
            if label.is_some_and(|label| model.labelled(label).is_some()) {
                return Err(same_id_twice());
            }
            model.add_unset(model.concrete_entity(staged.entity.name)?, label)?
        }
    }))
}

fn resolve(model: &Model, target: &Target, slots: &[Option<Slot>]) -> Option<Cell> {
    match target {
        Target::InPlace(index) => slots[*index].map(Cell::in_place),
        Target::Id(id) | Target::IdOrText(id) => {
            model.labelled(Label::from_xml_id(id)).map(|found| Cell::reference(found.slot()))
        }
        Target::Nil => Some(NIL),
    }
}
