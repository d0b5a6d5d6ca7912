//! Deserializes from a model: whole documents, single instances, and users' own structs.

mod access;
mod placement;
mod probe;
mod value;

use std::borrow::Cow;
use std::fmt::Display;

use serde::Deserialize;

use self::placement::Context;
use self::value::Subject;
use super::{ANY_ENTITY, Link};
use crate::error::{Error, Result};
use crate::id::Label;
use crate::model::{Instance, Model};
use crate::text::{excerpt, suggestion};

pub(super) fn from_model<'a, T: Deserialize<'a>>(model: &'a Model) -> Result<T> {
    T::deserialize(Context::new(model).deserializer(Subject::Root))
}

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
    pub fn deserialize<T: Deserialize<'a>>(self) -> Result<T> {
        T::deserialize(Context::new(self.model()).deserializer(Subject::Instance(self)))
            .map_err(|error| error.about(self.place()))
    }
}

impl Model {
    /// Every instance of the entity that `T` is named for, subtypes included, as by [`Instance::deserialize`].
    ///
    /// Your own struct can take the name with `#[serde(rename = "IfcTask")]`.
    pub fn instances_as<'a, T: Deserialize<'a>>(&'a self) -> Result<Vec<T>> {
        match probe::serde_name::<T>() {
            ANY_ENTITY => self.instances().map(Instance::deserialize).collect(),
            name if self.schema().entity_named(name).is_none() => {
                Err(Error::data(self.release().no_such_entity(name, true)))
            }
            name => self.by_type(name).map(Instance::deserialize).collect(),
        }
    }

    /// The instance that a link holds, or names in this model.
    pub fn follow<'a, T: Deserialize<'a> + Clone + Send + Sync + 'static>(
        &'a self,
        link: &'a Link<T>,
    ) -> Result<Cow<'a, T>> {
        match link {
            Link::Inline(instance) => Ok(Cow::Borrowed(instance)),
            Link::Ref(id) => match self.labelled(Label::from_xml_id(id)) {
                Some(instance) => instance.deserialize().map(Cow::Owned),
                None => Err(Error::data(format!("no instance has the id {}", excerpt(id)))),
            },
        }
    }
}

impl serde::de::Error for Error {
    fn custom<T: Display>(message: T) -> Self {
        Error::data(message)
    }

    fn missing_field(field: &'static str) -> Self {
        Error::data(format!("{field} has no value, and its field is not an Option"))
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
