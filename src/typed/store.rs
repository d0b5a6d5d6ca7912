//! Writes single typed instances into a model.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::de::{Reading, Wanted};
use super::lossy::{Lossy, UnfitInstances};
use super::ser;
use crate::error::{Error, ErrorKind, Result};
use crate::id::InstanceId;
use crate::model::cell::Slot;
use crate::model::staging::{Baseline, Committed};
use crate::model::{Instance, Model};
use crate::warning::{WarningKind, Warnings};

impl Model {
    /// Reads an instance as it is now, lets `edit` change it, and writes back what has changed.
    ///
    /// `T` is a generated struct or enum, or a struct of your own. A gap is read as
    /// [its stand-in](crate::from_model_lossy), and stays a gap unless `edit` changes it. A part that is replaced, such
    /// as a task's time, is removed if nothing else uses it. There is a warning if a list is changed that had an item of
    /// the wrong type, since `edit` could not see that.
    ///
    /// ```
    /// #[derive(serde::Deserialize, serde::Serialize)]
    /// struct IfcTask {
    ///     status: Option<String>,
    /// }
    ///
    /// let mut model = ifcxml::Model::open("fixtures/work-calendar.ifcxml")?;
    /// let id = model.by_type("IfcTask").last().unwrap().id();
    /// model.update(id, |task: &mut IfcTask| task.status = Some("Started".into()))?;
    /// assert_eq!(model.get(id).unwrap().text("Status"), Some("Started"));
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such instance, it cannot be read as a `T`, `edit` changes its id or its entity, or the result
    /// cannot be [stored](Self::store). The model then stays as it was.
    pub fn update<T: Serialize + DeserializeOwned>(
        &mut self,
        id: impl Into<InstanceId>,
        edit: impl FnOnce(&mut T),
    ) -> Result<Warnings> {
        let slot = self.existing(id.into())?;
        let value = read_to_edit(self.at(slot))?;
        let committed = self.write_edit(slot, value, edit)?;
        self.remove_unused_parts(committed.unlinked)?;
        Ok(committed.warnings)
    }

    /// As [`update`](Self::update) for each instance of the entity that `T` is named for, subtypes included.
    ///
    /// Each is read when its turn comes, and so shows the edits before it. Instances that the edits add get no turn.
    /// One that cannot be read as a `T` is passed over, with a warning.
    ///
    /// # Errors
    ///
    /// If `T` is named for no entity, one of the edits cannot be written, or the model's [limits](Self::limits) leave no
    /// room for a copy of it. The model then stays as it was, without
    /// the earlier edits too.
    pub fn update_all<T: Serialize + DeserializeOwned>(&mut self, mut edit: impl FnMut(&mut T)) -> Result<Warnings> {
        let wanted = Wanted::by::<T>(self)?;
        let budget = self.budget();
        budget.spend(self.held_bytes_with_indexes())?;
        let mut edited = self.clone();
        let mut warnings = Warnings::default();
        let mut unlinked = Vec::new();
        for instance in wanted.instances_in(self) {
            budget.check_room(edited.content_bytes().saturating_sub(self.content_bytes()))?;
            budget.work(1)?;
            match read_to_edit(edited.at(instance.slot())) {
                Ok(value) => {
                    let committed = edited.write_edit(instance.slot(), value, &mut edit)?;
                    unlinked.extend(committed.unlinked);
                    warnings.append(committed.warnings);
                }
                Err(error) if error.kind() == ErrorKind::Data => {
                    let message = || format!("it cannot be read, and was passed over: {}", error.message());
                    warnings.add(WarningKind::LeftOut, instance.place(), message);
                }
                Err(error) => return Err(error),
            }
        }
        // Only now, so that a part can be moved from one instance to a later one.
        edited.remove_unused_parts(unlinked)?;
        *self = edited;
        Ok(warnings)
    }

    /// `value` has just been read from the instance.
    fn write_edit<T: Serialize>(&mut self, slot: Slot, mut value: T, edit: impl FnOnce(&mut T)) -> Result<Committed> {
        let entity = Some(self.at(slot).definition());
        let as_read = ser::stage_instance(self.release(), entity, &value)?;
        edit(&mut value);
        let as_edited = ser::stage_instance(self.release(), entity, &value)?;
        let baseline = Baseline::new(&as_read, self.at(slot));
        as_edited.commit(self, Some(&baseline))
    }

    /// Inserts a typed instance or, if the model has its `id`, writes it back. So too with each instance that it
    /// has in place. Returns its number. Storing what was read changes nothing.
    ///
    /// **It writes all that differs from the model now,** so a struct that was read before another edit undoes that
    /// edit. To change an instance, prefer [`update`](Self::update). A part that is replaced is removed if nothing else
    /// uses it.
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
        let committed = ser::stage_instance(self.release(), None, instance)?.commit(self, None)?;
        let slot = committed.first.ok_or_else(|| Error::data("only an instance can be stored"))?;
        self.remove_unused_parts(committed.unlinked)?;
        Ok(self.at(slot).id())
    }
}

fn read_to_edit<T: DeserializeOwned>(instance: Instance<'_>) -> Result<T> {
    // Its warnings are dropped: a gap that stays a gap has had nothing done to it.
    let lossy = Lossy::new(UnfitInstances::Kept, instance.model());
    Reading::lossy(instance.model(), &lossy).instance(instance)
}
