//! Instances as a serializer has written them down, before they meet a model.

use crate::error::Error;
use crate::model::cell::{Cell, Node, Pool, View};
use crate::schema::definition::{Attribute, Entity};
use crate::text::excerpt;

#[derive(Default)]
pub(crate) struct Staging {
    pub pool: Pool,
    /// Each comes before those that it has in place.
    pub instances: Vec<Staged>,
    pub targets: Vec<Target>,
}

/// An instance that is to be added or, if the model has it, changed.
pub(crate) struct Staged {
    pub entity: &'static Entity,
    pub identity: Identity,
    pub values: Vec<StagedValue>,
}

#[derive(PartialEq)]
pub(crate) enum Identity {
    /// The struct has no field for an id, so it may be a view of an instance that is there.
    Unstated,
    /// Its id is `None`.
    New,
    Id(String),
}

pub(crate) struct StagedValue {
    pub attribute: &'static Attribute,
    /// References in these are pending ones, which index [`Staging::targets`].
    pub cells: Vec<Cell>,
    pub fidelity: Fidelity,
}

/// How closely a field can have kept the value that was read into it.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Fidelity {
    #[default]
    Exact,
    /// It is an `f32`, or a type such as jiff's that spells the value its own way.
    Approximate,
    /// `skip_serializing_if` left it out, which may mean `None`, but also `false` or empty.
    Skipped,
}

#[derive(PartialEq)]
pub(crate) enum Target {
    /// An index into [`Staging::instances`].
    InPlace(usize),
    Id(String),
    /// A bare string where a select is declared: an id, unless the attribute holds a typed string.
    IdOrText(String),
    Nil,
}

impl Staging {
    pub(super) fn node<'a>(&'a self, value: &'a StagedValue) -> Node<'a> {
        self.pool.node(&value.cells)
    }

    /// What a value refers to, in order.
    pub(super) fn targets_of<'a>(&'a self, value: &'a StagedValue) -> impl Iterator<Item = &'a Target> {
        value.cells.iter().filter_map(|cell| cell.as_pending()).map(|index| &self.targets[index])
    }

    /// The instances that a value has in place.
    pub(super) fn children_of<'a>(&'a self, value: &'a StagedValue) -> impl Iterator<Item = usize> {
        self.targets_of(value)
            .filter_map(|target| if let Target::InPlace(child) = target { Some(*child) } else { None })
    }
}

impl Staged {
    pub(super) fn text<'a>(&'a self, pool: &'a Pool, attribute: &str) -> Option<&'a str> {
        let value = self.values.iter().find(|value| value.attribute.name == attribute)?;
        if let View::Text(text) = pool.node(&value.cells).view() { Some(text) } else { None }
    }

    pub(super) fn id(&self) -> Option<&str> {
        if let Identity::Id(id) = &self.identity { Some(id) } else { None }
    }

    pub(super) fn blame(&self, pool: &Pool, error: Error, attribute: Option<&'static str>) -> Error {
        ErrorLocation { entity: self.entity, id: self.id(), name: self.text(pool, "Name"), attribute }.blame(error)
    }
}

/// An instance that an error is about, by what the user knows it by: its id or, without one, its Name.
pub(crate) struct ErrorLocation<'a> {
    pub entity: &'a Entity,
    pub id: Option<&'a str>,
    pub name: Option<&'a str>,
    pub attribute: Option<&'a str>,
}

impl ErrorLocation<'_> {
    pub fn blame(&self, error: Error) -> Error {
        let known_as = match (self.id, self.name) {
            (Some(id), _) => format!(" with the id {}", excerpt(id)),
            (_, Some(name)) => format!(" {}", excerpt(name)),
            _ => String::new(),
        };
        let attribute = self.attribute.map(|name| format!(", attribute {name}")).unwrap_or_default();
        error.about_subject(|message| format!("{}{known_as}{attribute}: {message}", self.entity.name))
    }
}
