//! Writes single typed instances into a model.

use serde::Serialize;

use super::ser;
use crate::error::{Error, Result};
use crate::id::InstanceId;
use crate::model::Model;

impl Model {
    /// Inserts a typed instance or, if the model has its `id`, writes it back. So too with each instance that it
    /// has in place. Returns its number. Storing what was read changes nothing.
    ///
    /// **To copy an instance, use [`insert_copy`](Self::insert_copy).** Clearing the `id` is not enough, since the
    /// instances in place keep theirs.
    ///
    /// A struct of your own that is named for an entity works too, and changes only the fields that it has.
    /// Without an `id` field it is found by its `global_id` or, if it is nested, by where it stands. A change to
    /// such a nested instance goes into a copy if others share it.
    ///
    /// ```
    /// #[derive(serde::Deserialize, serde::Serialize)]
    /// struct IfcTask {
    ///     id: String,
    ///     status: Option<String>,
    /// }
    ///
    /// let mut model = ifcxml::Model::open("fixtures/work-calendar.ifcxml")?;
    /// let task = model.instances_as::<IfcTask>()?.remove(1);
    /// let id = model.store(&IfcTask { status: Some("Started".into()), ..task })?;
    /// let stored = model.get(id).unwrap();
    /// assert_eq!((stored.name(), stored.text("Status")), (Some("Cast abutments"), Some("Started")));
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a value does not fit its attribute, a link names no instance, or a new instance holds a changed part of
    /// an old one. The model then stays as it was.
    pub fn store<T: Serialize + ?Sized>(&mut self, instance: &T) -> Result<InstanceId> {
        let committed = ser::stage_instance(self.release(), instance)?.commit(self)?;
        let slot = committed.first.ok_or_else(|| Error::data("only an instance can be stored"))?;
        self.remove_unused_parts(committed.released)?;
        Ok(self.at(slot).id())
    }
}
