//! Which instances of a model a type asks for by its name.

use serde::Deserialize;

use super::probe;
use crate::error::{Error, Result};
use crate::model::{Instance, Model};
use crate::schema::definition::Entity;
use crate::typed::names::ANY_ENTITY;

#[derive(Clone, Copy)]
pub(in crate::typed) enum Wanted {
    All,
    /// With its subtypes.
    Entity(&'static Entity),
    /// An entity of another release.
    Nothing,
}

impl Wanted {
    pub fn by<'de, T: Deserialize<'de>>(model: &Model) -> Result<Self> {
        let name = probe::serde_name::<T>();
        if name == ANY_ENTITY {
            return Ok(Self::All);
        }
        if let Some(entity) = model.schema().entity_named(&name) {
            return Ok(Self::Entity(entity));
        }
        if model.release().simply_lacks(&name) {
            return Ok(Self::Nothing);
        }
        Err(Error::data(model.release().no_such_entity(&name, true)).advise(
            "name the type for an entity (serde drops the rename of a struct with a flattened field), or use by_type \
             and deserialize",
        ))
    }

    pub fn includes(self, entity: &Entity) -> bool {
        match self {
            Self::All => true,
            Self::Entity(wanted) => wanted.includes(entity.id),
            Self::Nothing => false,
        }
    }

    pub fn instances_in(self, model: &Model) -> impl Iterator<Item = Instance<'_>> {
        model.instances().filter(move |instance| self.includes(instance.definition()))
    }
}
