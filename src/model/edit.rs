//! Adding, changing and removing instances.

use super::cell::{Cell, Pool, Slot, copy_without, push_list};
use super::conform::{self, Coercions};
use super::referrers::Referrer;
use super::{Model, Record, Value};
use crate::error::{Error, ErrorKind, Result};
use crate::id::{InstanceId, Label};
use crate::limits::VALUE_DEPTH;
use crate::schema::definition::{Attribute, Entity};
use crate::schema::no_such_attribute;
use crate::warning::Place;

/// An attribute's value that has been checked and can be stored without fail.
pub(super) struct Checked {
    pub attribute: &'static Attribute,
    pub cells: Vec<Cell>,
}

impl Model {
    /// Adds an instance under the next free number. Attributes that are not given are unset.
    ///
    /// Types are checked here; bounds, mandatory attributes and rules by [`validate`](Self::validate).
    /// On an error the model stays as it was.
    ///
    /// ```
    /// use ifcxml::{Model, Release, Value};
    ///
    /// let mut model = Model::new(Release::Ifc4);
    /// let point = model.add("IfcCartesianPoint", [("Coordinates", Value::from([0.0, 1.5]))])?;
    /// let placement = model.add("IfcAxis2Placement2D", [("Location", point.into())])?;
    /// model.set(point, "Coordinates", [2.0, 1.5])?;
    /// model.remove(point)?;
    /// assert_eq!(model.get(placement).unwrap().follow("Location"), None);
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    pub fn add<'n>(
        &mut self,
        entity: &str,
        attributes: impl IntoIterator<Item = (&'n str, Value)>,
    ) -> Result<InstanceId> {
        let entity = self.concrete_entity(entity)?;
        let place = Place { entity: Some(entity.name), ..Place::default() };
        let checked = attributes.into_iter().map(|(name, value)| self.check_named(entity, place, name, &value));
        let checked = checked.collect::<Result<Vec<_>>>()?;
        let slot = self.add_numbered_next(entity)?;
        self.store_checked(slot, &checked)?;
        Ok(self.at(slot).id())
    }

    /// Adds an instance whose attributes are all unset, under the next free number.
    pub(crate) fn add_numbered_next(&mut self, entity: &Entity) -> Result<Slot> {
        let slot = self.add_unset(entity, None)?;
        self.records[slot.index()].flags &= !Record::ANONYMOUS;
        self.give_number(slot);
        Ok(slot)
    }

    /// Changes one attribute; [`Value::Null`] unsets it. The value is checked as by [`add`](Self::add).
    pub fn set(&mut self, id: impl Into<InstanceId>, attribute: &str, value: impl Into<Value>) -> Result<()> {
        let slot = self.existing(id.into())?;
        let checked = self.check_named(self.at(slot).definition(), self.at(slot).place(), attribute, &value.into())?;
        self.store_checked(slot, &[checked])
    }

    /// Removes an instance. Attributes that referred to it become unset, and lists close up.
    ///
    /// This looks at the whole model, so use [`remove_all`](Self::remove_all) for many.
    pub fn remove(&mut self, id: impl Into<InstanceId>) -> Result<()> {
        self.remove_all([id.into()])
    }

    /// Removes these instances in one pass over the model, or none if one does not exist.
    pub fn remove_all(&mut self, ids: impl IntoIterator<Item = InstanceId>) -> Result<()> {
        let slots = ids.into_iter().map(|id| self.existing(id)).collect::<Result<Vec<_>>>()?;
        slots.into_iter().for_each(|slot| self.mark_removed(slot));
        for index in 0..self.records.len() {
            let records = &self.records;
            let gone = |cell: Cell| cell.as_reference().is_some_and(|slot| records[slot.index()].is(Record::REMOVED));
            if let Some(cells) = self.cells_without(Slot(index as u32), &gone) {
                self.overwrite(Slot(index as u32), &cells)?;
            }
        }
        self.collect_garbage();
        Ok(())
    }

    pub(crate) fn existing(&self, id: InstanceId) -> Result<Slot> {
        self.get(id).map(|instance| instance.slot()).ok_or_else(|| Error::data(format!("there is no instance {id}")))
    }

    pub(crate) fn concrete_entity(&self, name: &str) -> Result<&'static Entity> {
        match self.schema.entity_named(name) {
            Some(entity) if entity.is_abstract => Err(Error::data(format!("{} is abstract", entity.name))),
            Some(entity) => Ok(entity),
            None => Err(Error::data(self.release.no_such_entity(name, true))),
        }
    }

    fn check_named(&mut self, entity: &Entity, place: Place, name: &str, value: &Value) -> Result<Checked> {
        let Some(attribute) = entity.attribute(name) else {
            return Err(Error::data(no_such_attribute(entity, name)).about(place));
        };
        let mut cells = Vec::new();
        let checked = self.encode(value, VALUE_DEPTH, &mut cells).and_then(|()| self.check(entity, attribute, cells));
        checked.map_err(|error| error.about(place.attribute(attribute.name)))
    }

    /// `cells` use the model's pool.
    pub(super) fn check(
        &mut self,
        entity: &Entity,
        attribute: &'static Attribute,
        mut cells: Vec<Cell>,
    ) -> Result<Checked> {
        if entity.fields[attribute.index].is_derived {
            if cells != [Cell::NULL] {
                return Err(Error::data("it is derived and takes no value"));
            }
            return Ok(Checked { attribute, cells: vec![Cell::DERIVED] });
        }
        let shape = &attribute.shape;
        conform::coerce(self.schema, &mut self.pool, &mut cells, (shape.levels, shape.leaf), &mut Coercions::default());
        match conform::misfit(self, self.pool.node(&cells), shape) {
            Some(misfit) => Err(Error::data(misfit.describe(self, shape, 0))),
            None => Ok(Checked { attribute, cells }),
        }
    }

    fn encode(&mut self, value: &Value, depth: usize, out: &mut Vec<Cell>) -> Result<()> {
        let depth = depth.checked_sub(1).ok_or_else(|| Error::data("the value is nested too deeply"))?;
        let cell = match value {
            Value::Reference(id) => Cell::reference(self.existing(*id)?),
            Value::List(items) => {
                return push_list(out, |out| items.iter().try_for_each(|item| self.encode(item, depth, out)));
            }
            Value::Typed(name, value) => {
                out.push(
                    self.schema.type_named(name).map_or_else(|| self.pool.unknown_type(name), |ty| Cell::typed(ty.id)),
                );
                return self.encode(value, depth, out);
            }
            Value::Null => Cell::NULL,
            Value::Boolean(value) => Cell::logical(Some(*value)),
            Value::Unknown => Cell::logical(None),
            Value::Integer(number) => self.pool.integer(*number),
            Value::Real(number) => {
                Cell::real(*number).ok_or_else(|| Error::data(format!("IFC has no number {number}")))?
            }
            Value::Text(text) => self.pool.text(text),
            Value::Binary(binary) => self.pool.binary(binary.digits()),
            Value::Enumeration(item) => {
                self.schema.item_named(item).map_or_else(|| self.pool.unknown_item(item), Cell::item)
            }
        };
        out.push(cell);
        Ok(())
    }

    /// Adds an instance whose attributes are all unset. The label must be free; unless it is a number, the
    /// instance has yet to be [given one](Self::give_number).
    pub(super) fn add_unset(&mut self, entity: &Entity, label: Option<Label<'_>>) -> Result<Slot> {
        let slot = self.push_record(entity, label, 0);
        self.project.take();
        self.overwrite(slot, &entity.fields.iter().map(Cell::unset).collect::<Vec<_>>())?;
        Ok(slot)
    }

    pub(super) fn store_checked(&mut self, slot: Slot, values: &[Checked]) -> Result<()> {
        if values.iter().any(|value| value.attribute.name == "GlobalId") {
            self.changing_global_id(slot, |model| model.replace_values(slot, values))?;
        } else {
            self.replace_values(slot, values)?;
        }
        self.collect_garbage();
        Ok(())
    }

    /// Gives an instance another entity and all its values, unchecked. `cells` use the model's pool.
    pub(crate) fn rewrite(&mut self, slot: Slot, entity: &Entity, cells: &[Cell]) -> Result<()> {
        self.referrers.take();
        self.project.take();
        self.changing_global_id(slot, |model| {
            model.records[slot.index()].entity = entity.id;
            model.overwrite(slot, cells)
        })
    }

    /// Keeps the index up through a change that may give an instance another GlobalId.
    fn changing_global_id(&mut self, slot: Slot, change: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let index = self.global_ids.take().and_then(|index| match self.at(slot).global_id() {
            Some(old) => index.without(old),
            None => Some(index),
        });
        change(self)?;
        if let Some(mut index) = index {
            self.at(slot).global_id().into_iter().for_each(|new| index.insert(new, slot));
            self.global_ids = index.into();
        }
        Ok(())
    }

    pub(crate) fn pool(&self) -> &Pool {
        &self.pool
    }

    pub(crate) fn pool_mut(&mut self) -> &mut Pool {
        &mut self.pool
    }

    pub(super) fn replace_values(&mut self, slot: Slot, values: &[Checked]) -> Result<()> {
        let mut referrers = self.referrers.take();
        let mut cells = Vec::new();
        for (index, old) in self.at(slot).nodes().enumerate() {
            let new = values.iter().rfind(|value| value.attribute.index == index);
            if let (Some(new), Some(referrers)) = (new, &mut referrers) {
                referrers.note_change(Referrer { source: slot, attribute: index as u8 }, old.cells, &new.cells);
            }
            cells.extend_from_slice(new.map_or(old.cells, |value| &value.cells));
        }
        self.overwrite(slot, &cells)?;
        if let Some(referrers) = referrers.filter(|referrers| !referrers.is_worn()) {
            self.referrers = referrers.into();
        }
        Ok(())
    }

    #[inline]
    pub(super) fn push_record(&mut self, entity: &Entity, label: Option<Label<'_>>, line: u32) -> Slot {
        let slot = Slot(self.records.len() as u32);
        if let Some(label) = label {
            self.labels.insert(label, slot);
        }
        self.records.push(Record::new(entity, label, line));
        slot
    }

    #[inline]
    pub(super) fn give_number(&mut self, slot: Slot) {
        let record = &mut self.records[slot.index()];
        if record.is(Record::UNNUMBERED) {
            record.number = self.labels.assign_number(slot);
            record.flags &= !Record::UNNUMBERED;
        }
        if let Some(id_texts) = self.id_texts.get_mut() {
            id_texts.catch_up(&self.records[..=slot.index()]);
        }
    }

    /// What refers to it must be changed too.
    pub(crate) fn mark_removed(&mut self, slot: Slot) {
        self.forget_indexes();
        self.flag_as_removed(slot);
    }

    /// As [`mark_removed`](Self::mark_removed), but the indexes are kept up rather than built anew.
    pub(super) fn discard(&mut self, slot: Slot) {
        if self.at(slot).global_id().is_some() {
            self.global_ids.take();
        }
        self.project.take();
        if let Some(referrers) = self.referrers.get_mut() {
            let values = self.pool.nodes(&self.cells[self.records[slot.index()].range()]);
            for (attribute, old) in (0..).zip(values) {
                referrers.note_change(Referrer { source: slot, attribute }, old.cells, &[]);
            }
        }
        self.flag_as_removed(slot);
    }

    fn flag_as_removed(&mut self, slot: Slot) {
        let record = &mut self.records[slot.index()];
        if !record.is(Record::REMOVED) {
            record.flags |= Record::REMOVED;
            self.garbage += record.range().len();
            record.end = record.start;
            self.removed += 1;
        }
    }

    /// The instance's cells without the references that are `gone`, if it has any.
    fn cells_without(&self, slot: Slot, gone: &impl Fn(Cell) -> bool) -> Option<Vec<Cell>> {
        self.at(slot).cells().iter().any(|&cell| gone(cell)).then(|| {
            let mut cells = Vec::new();
            self.at(slot).nodes().for_each(|value| copy_without(value.cells, gone, &mut cells));
            cells
        })
    }

    /// Gives an instance values that take no more cells than its old ones.
    pub(crate) fn shorten(&mut self, slot: Slot, cells: &[Cell]) {
        let old = self.records[slot.index()].range();
        self.cells[old.clone()][..cells.len()].copy_from_slice(cells);
        self.records[slot.index()].end = (old.start + cells.len()) as u32;
        self.garbage += old.len() - cells.len();
    }

    pub(super) fn overwrite(&mut self, slot: Slot, cells: &[Cell]) -> Result<()> {
        let old = self.records[slot.index()].range();
        if cells.len() <= old.len() {
            self.shorten(slot, cells);
            return Ok(());
        }
        self.garbage += old.len();
        let start = self.cells.len();
        self.cells.extend_from_slice(cells);
        self.claim_cells(slot, start)
    }

    /// Makes the cells from `start` to the end the instance's attributes.
    #[inline]
    pub(super) fn claim_cells(&mut self, slot: Slot, start: usize) -> Result<()> {
        let Ok(end) = u32::try_from(self.cells.len()) else {
            return Err(Error::new(ErrorKind::Limit, "a model cannot hold more than 4,294,967,295 values"));
        };
        let record = &mut self.records[slot.index()];
        (record.start, record.end) = (start as u32, end);
        Ok(())
    }

    pub(crate) fn forget_indexes(&mut self) {
        self.referrers.take();
        self.global_ids.take();
        self.project.take();
    }

    fn collect_garbage(&mut self) {
        // The pool is left alone: cells that an edit has checked but not yet stored point into it.
        if self.garbage > 4096 && self.garbage > self.cells.len() / 2 {
            let mut cells = Vec::with_capacity(self.cells.len() - self.garbage);
            for record in &mut self.records {
                let start = cells.len() as u32;
                cells.extend_from_slice(&self.cells[record.range()]);
                (record.start, record.end) = (start, cells.len() as u32);
            }
            (self.cells, self.garbage) = (cells, 0);
        }
    }
}
