//! Deserializes from a model: whole documents, single instances, and users' own structs.

mod access;
mod context;
mod flatten;
mod members;
mod plans;
mod probe;
mod reading;
mod subject;
mod value;
mod wanted;

use std::borrow::Cow;
use std::fmt::Display;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use self::flatten::{Need, note_complaint};
pub(super) use self::probe::serde_name;
pub(super) use self::reading::Reading;
pub(super) use self::wanted::Wanted;
use super::link::Link;
use super::lossy::{Lossy, UnfitInstances, fits_its_struct};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::model::{Instance, Model};
use crate::text::{excerpt, suggestion};
use crate::warning::Warnings;

impl<'a> Instance<'a> {
    /// The instance as a generated struct or enum, or as a struct of your own.
    ///
    /// A field takes the attribute or the inverse attribute of its name, as the schema spells it or in snake
    /// case; `id` takes the instance's id. A nested struct follows a reference. A [`Link`] has the instance in
    /// place if nothing else refers to it and it has no GlobalId, and names it otherwise.
    ///
    /// ```
    /// #[derive(serde::Deserialize)]
    /// struct Task<'a> {
    ///     name: &'a str,
    ///     task_time: Option<Time>,
    /// }
    ///
    /// #[derive(serde::Deserialize)]
    /// struct Time {
    ///     schedule_start: ifcxml::jiff::civil::DateTime,
    /// }
    ///
    /// let model = ifcxml::Model::open("fixtures/work-calendar.ifcxml")?;
    /// let task: Task = model.by_type("IfcTask").last().unwrap().deserialize()?;
    /// assert_eq!((task.name, task.task_time.unwrap().schedule_start.month()), ("Lift deck", 4));
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a value does not fit its field, or a field that is no `Option` has no value.
    pub fn deserialize<T: Deserialize<'a>>(self) -> Result<T> {
        Reading::of(self.model()).instance(self)
    }
}

impl Model {
    /// Every instance of the entity that `T` is named for, as by [`Instance::deserialize`].
    ///
    /// Subtypes are included, without the attributes that they add: `instances_as::<IfcWall>()` gives standard
    /// cases too, which a document's `all::<IfcWall>()` does not. Your own struct can take the name with
    /// `#[serde(rename = "IfcTask")]`. There are none of an entity that only other releases have.
    ///
    /// # Errors
    ///
    /// If `T` is named for no entity, or for one that the release calls something else. Also if one instance does not
    /// fit `T`: [`iter_as`](Self::iter_as) goes on past that, and [`instances_as_lossy`](Self::instances_as_lossy) fills gaps.
    pub fn instances_as<'a, T: Deserialize<'a>>(&'a self) -> Result<Vec<T>> {
        let reading = Reading::of(self);
        let instances: Result<Vec<T>> =
            Wanted::by::<T>(self)?.instances_in(self).map(|instance| reading.instance(instance)).collect();
        instances.map_err(|error| match error.kind() {
            ErrorKind::Data => {
                error.advise("iter_as gives each instance a result of its own, and instances_as_lossy fills gaps")
            }
            _ => error,
        })
    }

    /// As [`instances_as`](Self::instances_as), with a result for each instance, so that a bad one costs no others.
    /// Each has all of the [memory](crate::Limits::memory_bytes) that the model leaves, since none need be kept.
    ///
    /// # Errors
    ///
    /// If `T` is named for no entity.
    pub fn iter_as<'a, T: Deserialize<'a>>(&'a self) -> Result<impl Iterator<Item = Result<T>> + use<'a, T>> {
        let wanted = Wanted::by::<T>(self)?;
        let mut reading = Reading::of(self);
        Ok(wanted.instances_in(self).map(move |instance| {
            reading.budget = Reading::budget_for(self);
            reading.budget.poll()?;
            reading.instance(instance)
        }))
    }

    /// As [`instances_as`](Self::instances_as) for a model that need not be valid. Gaps are filled as by
    /// [`from_model_lossy`](crate::from_model_lossy), and the warnings are only about what `T` reads. An instance that
    /// lacks a mandatory number is left out, unless `T` has no need of that.
    ///
    /// ```
    /// #[derive(serde::Deserialize)]
    /// struct IfcTask {
    ///     is_milestone: bool,
    /// }
    ///
    /// let model: ifcxml::Model = "<ifcXML><IfcTask/><IfcWall/></ifcXML>".parse()?;
    /// let (tasks, warnings) = model.instances_as_lossy::<IfcTask>()?;
    /// assert_eq!((tasks[0].is_milestone, warnings.len()), (false, 1));
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `T` is named for no entity, or demands more than the schema does.
    pub fn instances_as_lossy<T: DeserializeOwned>(&self) -> Result<(Vec<T>, Warnings)> {
        let wanted = Wanted::by::<T>(self)?;
        let lossy = Lossy::new(UnfitInstances::Replaced, self);
        let mut reading = Reading::lossy(self, &lossy);
        let mut values = Vec::new();
        for instance in wanted.instances_in(self) {
            if let Some((value, warnings)) = read_despite_gap(instance, &mut reading.budget) {
                values.push(value);
                lossy.add_warnings(warnings);
            } else if lossy.entity_of(instance).is_some_and(|entity| wanted.includes(entity)) {
                values.push(reading.instance(instance)?);
            } else {
                lossy.report_instance(instance);
            }
            reading.budget.check_room(lossy.held_bytes())?;
        }
        drop(reading);
        Ok((values, lossy.into_warnings()))
    }

    /// The instance that a link holds, or names in this model.
    ///
    /// # Errors
    ///
    /// If the link is nil, no instance has its id, or that instance is no `T`.
    pub fn follow<'a, T: Deserialize<'a> + Clone + Send + Sync + 'static>(
        &'a self,
        link: &'a Link<T>,
    ) -> Result<Cow<'a, T>> {
        match link {
            Link::Inline(instance) => Ok(Cow::Borrowed(instance)),
            Link::Ref(id) => self.with_xml_id(id)?.deserialize().map(Cow::Owned),
        }
    }
}

/// Reads an instance that does not fit its generated struct, if `T` can do without what it lacks.
fn read_despite_gap<T: DeserializeOwned>(instance: Instance<'_>, budget: &mut Budget) -> Option<(T, Warnings)> {
    if fits_its_struct(instance) {
        return None;
    }
    let lossy = Lossy::new(UnfitInstances::Kept, instance.model());
    let mut reading = Reading::lossy(instance.model(), &lossy);
    std::mem::swap(&mut reading.budget, budget);
    let value = reading.instance(instance).ok();
    *budget = reading.budget;
    Some((value?, lossy.into_warnings()))
}

impl serde::de::Error for Error {
    fn custom<T: Display>(message: T) -> Self {
        Error::data(message)
    }

    fn missing_field(field: &'static str) -> Self {
        note_complaint(field, Need::Required);
        Error::data(format!("{field} has no value, and its field is not an Option"))
    }

    fn duplicate_field(field: &'static str) -> Self {
        note_complaint(field, Need::Optional);
        Error::data(format!("the field {field} is given two values"))
    }

    /// serde's own message lists every variant, of which there may be hundreds.
    fn unknown_variant(variant: &str, expected: &'static [&'static str]) -> Self {
        Error::data(format!(
            "{} is not one of the variants{}",
            excerpt(variant),
            suggestion(variant, expected.iter().copied())
        ))
    }

    fn unknown_field(field: &str, _: &'static [&'static str]) -> Self {
        Error::data(format!("the struct has no field for {field}; it may be of another release"))
    }
}
