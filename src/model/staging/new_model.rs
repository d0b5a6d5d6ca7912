//! Puts a whole document straight into a new model. Nothing is staged, since a failure has nothing to undo.

use std::collections::BTreeMap;

use super::recorder::{Entry, Recorder};
use super::staged::ErrorLocation;
use super::{NIL, same_id_twice};
use crate::error::{Error, Result};
use crate::id::Label;
use crate::model::cell::{Cell, Pool, Slot};
use crate::model::{Model, Record, conform};
use crate::schema::Release;
use crate::schema::definition::Entity;

pub(crate) struct NewModel {
    model: Model,
    /// The ids that are no numbers. The model takes them in slot order.
    names: BTreeMap<Slot, String>,
    /// What the pending references stand for.
    pending_ids: Vec<PendingId>,
}

enum PendingId {
    Number(u64),
    Name(Box<str>),
}

impl NewModel {
    pub fn new(release: Release) -> Self {
        Self { model: Model::new(release), names: BTreeMap::new(), pending_ids: Vec::new() }
    }

    /// Resolves the references, numbers the instances that have no number, and checks every value against its type.
    pub fn finish(mut self) -> Result<Model> {
        for (&slot, name) in &self.names {
            if self.model.labels.get(Label::Name(name)).is_some() {
                return Err(self.blame(slot, same_id_twice(), None));
            }
            self.model.labels.insert(Label::Name(name), slot);
        }
        let slots = (0..self.model.records.len() as u32).map(Slot);
        // Before new numbers are given, lest a reference to nothing meet one.
        if !self.pending_ids.is_empty() {
            slots.clone().try_for_each(|slot| self.resolve(slot))?;
        }
        slots.clone().for_each(|slot| self.model.give_number(slot));
        for slot in slots {
            if !conform::fits(self.model.at(slot)) {
                self.mend(slot)?;
            }
        }
        Ok(self.model)
    }

    fn resolve(&mut self, slot: Slot) -> Result<()> {
        for at in self.model.records[slot.index()].range() {
            let pending = self.model.cells[at];
            let Some(index) = pending.as_pending() else { continue };
            let label = match &self.pending_ids[index] {
                PendingId::Number(number) => Label::Number(*number),
                PendingId::Name(name) => Label::Name(name),
            };
            let Some(target) = self.model.labels.get(label) else {
                let holder = self.model.at(slot).fields().find(|(_, value)| value.cells.contains(&pending));
                let attribute = holder.map(|(field, _)| field.attribute.name);
                return Err(self.blame(slot, Error::no_such_id(&label.to_xml_id()), attribute));
            };
            self.model.cells[at] = Cell::reference(target);
        }
        Ok(())
    }

    /// Takes out nil links, converts what has an equivalent in the declared type, and refuses the rest.
    #[cold]
    fn mend(&mut self, slot: Slot) -> Result<()> {
        let instance = self.model.at(slot);
        let entity = instance.definition();
        let given = instance.fields().filter(|(field, value)| value.cells != [Cell::unset(field)]);
        let given: Vec<_> = given.map(|(field, value)| (field.attribute, value.cells.to_vec())).collect();
        let mut values = Vec::new();
        for (attribute, cells) in given {
            let checked = self.model.check_with_nil_links(entity, attribute, cells);
            values.push(checked.map_err(|error| self.blame(slot, error, Some(attribute.name)))?);
        }
        self.model.replace_values(slot, &values)?;
        self.model.note_nil_items(slot, &values);
        Ok(())
    }

    fn blame(&self, slot: Slot, error: Error, attribute: Option<&'static str>) -> Error {
        let instance = self.model.at(slot);
        let id = self.id_of(slot.index());
        ErrorLocation { entity: instance.definition(), id: id.as_deref(), name: instance.name(), attribute }
            .blame(error)
    }
}

impl Recorder for NewModel {
    fn pool(&mut self) -> &mut Pool {
        &mut self.model.pool
    }

    fn open(&mut self, entity: &'static Entity) -> usize {
        self.model.push_record(entity, None, 0).index()
    }

    fn identify(&mut self, instance: usize, id: &str) -> Result<()> {
        if id.is_empty() {
            return Ok(());
        }
        let slot = Slot(instance as u32);
        let label = Label::from_xml_id(id);
        self.model.records[instance] = Record::new(self.model.at(slot).definition(), Some(label), 0);
        match label {
            Label::Name(name) => _ = self.names.insert(slot, name.to_owned()),
            Label::Number(_) if self.model.labels.get(label).is_some() => return Err(same_id_twice()),
            Label::Number(_) => self.model.labels.insert(label, slot),
        }
        Ok(())
    }

    fn close(&mut self, instance: usize, entries: &[Entry], cells: &[Cell]) -> Result<Cell> {
        let slot = Slot(instance as u32);
        let entity = self.model.at(slot).definition();
        if entity.is_abstract {
            self.model.concrete_entity(entity.name)?;
        }
        let start = self.model.cells.len();
        for (index, field) in entity.fields.iter().enumerate() {
            let given = entries.iter().rev().filter(|entry| entry.attribute.index == index);
            match given.map(|entry| &cells[entry.cells.clone()]).find(|value| *value != [Cell::NULL]) {
                Some(value) => self.model.cells.extend(value.iter().copied()),
                None => self.model.cells.push(Cell::unset(field)),
            }
        }
        self.model.claim_cells(slot, start)?;
        Ok(Cell::in_place(slot))
    }

    fn link(&mut self, id: &str) -> Cell {
        if id.is_empty() { NIL } else { self.bare_id(id, false) }
    }

    /// A new instance has no typed string that a bare one could replace.
    fn bare_id(&mut self, id: &str, _may_be_text: bool) -> Cell {
        let label = Label::from_xml_id(id);
        if let Some(target) = self.model.labels.get(label) {
            return Cell::reference(target);
        }
        self.pending_ids.push(match label {
            Label::Number(number) => PendingId::Number(number),
            Label::Name(name) => PendingId::Name(name.into()),
        });
        Cell::pending(self.pending_ids.len() - 1)
    }

    fn id_of(&self, instance: usize) -> Option<String> {
        let record = &self.model.records[instance];
        let of_number = || (!record.is(Record::ANONYMOUS)).then(|| Label::Number(record.number).to_xml_id());
        self.names.get(&Slot(instance as u32)).cloned().or_else(of_number)
    }
}
