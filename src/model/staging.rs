//! Adds and changes many instances at once: all of them, or none.

use std::collections::HashSet;

use super::Model;
use super::cell::{Cell, Pool, Slot, View};
use crate::error::{Error, Result};
use crate::id::Label;
use crate::schema::definition::{Attribute, Entity};
use crate::text::excerpt;

/// An instance that is to be added or, if the model has its id, changed.
pub(crate) struct Staged {
    pub entity: &'static Entity,
    pub id: Option<String>,
    /// References in these are pending ones, which index [`Staging::targets`].
    pub values: Vec<(&'static Attribute, Vec<Cell>)>,
}

pub(crate) enum Target {
    /// An index into [`Staging::instances`].
    InPlace(usize),
    Id(String),
}

#[derive(Default)]
pub(crate) struct Staging {
    pub pool: Pool,
    pub instances: Vec<Staged>,
    pub targets: Vec<Target>,
}

impl Staged {
    /// Names the instance in an error by what the user knows it by: its id or, without one, its Name.
    pub fn blame(&self, pool: &Pool, error: Error, attribute: Option<&'static str>) -> Error {
        let name = self
            .values
            .iter()
            .find(|(attribute, _)| attribute.name == "Name")
            .map(|(_, cells)| pool.node(cells).view());
        let known_as = match (&self.id, name) {
            (Some(id), _) => format!(" with the id {}", excerpt(id)),
            (None, Some(View::Text(name))) => format!(" {}", excerpt(name)),
            _ => String::new(),
        };
        let attribute = attribute.map(|name| format!(", attribute {name}")).unwrap_or_default();
        error.about_subject(|message| format!("{}{known_as}{attribute}: {message}", self.entity.name))
    }
}

impl Staging {
    /// Returns where each instance is.
    pub fn commit(self, model: &mut Model) -> Result<Vec<Slot>> {
        let before = model.slot_count();
        self.try_commit(model)
            .inspect_err(|_| (before..model.slot_count()).for_each(|index| model.mark_removed(Slot(index as u32))))
    }

    fn try_commit(&self, model: &mut Model) -> Result<Vec<Slot>> {
        let mut taken = HashSet::new();
        let placed = self
            .instances
            .iter()
            .map(|staged| place(model, staged, &mut taken).map_err(|error| staged.blame(&self.pool, error, None)));
        let slots = placed.collect::<Result<Vec<_>>>()?;
        // Before new numbers are given, lest a reference to nothing meet one.
        let targets = self.targets.iter().map(|target| match target {
            Target::InPlace(index) => Ok(Cell::in_place(slots[*index])),
            Target::Id(id) => {
                model.labelled(Label::from_xml_id(id)).map(|found| Cell::reference(found.slot())).ok_or(id)
            }
        });
        let targets: Vec<_> = targets.collect();
        slots.iter().for_each(|&slot| model.give_number(slot));
        let mut edits = Vec::with_capacity(slots.len());
        for (staged, &slot) in self.instances.iter().zip(&slots) {
            let checked = staged.values.iter().map(|(attribute, cells)| {
                let cells = cells.iter().map(|&cell| match cell.as_pending() {
                    Some(index) => {
                        targets[index].map_err(|id| Error::data(format!("no instance has the id {}", excerpt(id))))
                    }
                    None => Ok(model.pool.adopt(&self.pool, cell)),
                });
                let checked = cells
                    .collect::<Result<_>>()
                    .and_then(|cells| model.check(model.at(slot).definition(), attribute, cells));
                checked.map_err(|error| staged.blame(&self.pool, error, Some(attribute.name)))
            });
            edits.push(checked.collect::<Result<Vec<_>>>()?);
        }
        slots.iter().zip(edits).try_for_each(|(&slot, values)| model.store_checked(slot, &values))?;
        Ok(slots)
    }
}

fn place(model: &mut Model, staged: &Staged, taken: &mut HashSet<Slot>) -> Result<Slot> {
    let label = staged.id.as_deref().map(Label::from_xml_id);
    let slot = match label.and_then(|label| model.labelled(label)) {
        Some(existing) if taken.contains(&existing.slot()) => {
            return Err(Error::data("another instance has the same id; put one in place and refer to it elsewhere"));
        }
        Some(existing) if !staged.entity.includes(existing.entity_id()) => {
            return Err(Error::data(format!("the id belongs to {existing}")));
        }
        Some(existing) => existing.slot(),
        None => model.add_unset(model.concrete_entity(staged.entity.name)?, label)?,
    };
    taken.extend(label.map(|_| slot));
    Ok(slot)
}
