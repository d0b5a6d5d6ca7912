//! Serializes into a model: whole documents, and single instances.

mod protocol;
mod state;

use serde::Serialize;

use self::state::Serializer;
use crate::error::Result;
use crate::model::Model;
use crate::model::staging::Staging;
use crate::schema::Release;
use crate::schema::definition::Entity;

pub(super) fn to_model<T: Serialize + ?Sized>(document: &T) -> Result<Model> {
    let mut serializer = Serializer::of_document();
    document.serialize(&mut serializer)?;
    serializer.into_model()
}

/// A struct that is named for no entity is taken to be of `entity`, if that is given.
pub(super) fn stage_instance<T: Serialize + ?Sized>(
    release: Release,
    entity: Option<&Entity>,
    instance: &T,
) -> Result<Staging> {
    let mut serializer = Serializer::of_instance(release, entity);
    instance.serialize(&mut serializer)?;
    serializer.into_staging()
}
