//! Which instances of a model a type asks for by its name.

use serde::Deserialize;

use super::probe;
use crate::error::{Error, Result};
use crate::model::{Instance, Model};
use crate::schema::definition::Entity;
use crate::typed::names::ANY_ENTITY;

/// An entity with its subtypes, all entities, or none.
#[derive(Clone, Copy)]
pub(in crate::typed) struct Wanted(&'static [Entity]);

impl Wanted {
    pub fn by<'de, T: Deserialize<'de>>(model: &Model) -> Result<Self> {
        let name = probe::serde_name::<T>();
        if name == ANY_ENTITY {
            return Ok(Self(&model.schema().entities));
        }
        if let Some(entity) = model.schema().entity_named(&name) {
            return Ok(Self(model.schema().family(entity.id)));
        }
        if model.release().simply_lacks(&name) {
            return Ok(Self(&[]));
        }
        Err(Error::data(model.release().no_such_entity(&name, true)).advise(
            "name the type for an entity (serde drops the rename of a struct with a flattened field), or use by_type \
             and deserialize",
        ))
    }

    pub fn includes(self, entity: &Entity) -> bool {
        self.0.first().zip(self.0.last()).is_some_and(|(first, last)| (first.id..=last.id).contains(&entity.id))
    }

    pub fn instances_in(self, model: &Model) -> impl Iterator<Item = Instance<'_>> {
        model.instances().filter(move |instance| self.includes(instance.definition()))
    }
}
