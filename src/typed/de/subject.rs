//! What is being deserialized, and how far the reading has come.

use super::context::Context;
use super::flatten::Buffering;
use crate::error::{Error, Result};
use crate::model::cell::Node;
use crate::model::{Instance, Model};
use crate::schema::definition::{Entity, Inverse, Leaf};
use crate::text::counted;

#[derive(Clone, Copy)]
pub(super) enum Subject<'de> {
    Root,
    Header,
    HeaderField(&'de [String]),
    /// The instances of an entity, or the children of the root.
    Instances(Option<&'static Entity>),
    /// Those of an entity that the release lacks.
    NoInstances,
    Instance(Instance<'de>),
    Id(Instance<'de>),
    /// The id in a nil link.
    NoId,
    Inverse(Instance<'de>, &'static Inverse),
    Value(Node<'de>),
}

/// There is just one type of deserializer, so that each derived impl is compiled only once.
#[derive(Clone, Copy)]
pub(super) struct Deserializer<'c, 'de> {
    pub context: &'c Context<'c, 'de>,
    /// The one that references point into. It is not the context's within a constant that the schema derives.
    pub model: &'de Model,
    pub subject: Subject<'de>,
    /// What the attribute that holds the subject is declared as.
    pub declared: Option<Leaf>,
    /// How many instances it is within.
    pub depth: usize,
    pub buffering: Buffering,
}

impl<'c, 'de> Deserializer<'c, 'de> {
    pub fn new(context: &'c Context<'c, 'de>, subject: Subject<'de>) -> Self {
        Self { context, model: context.model, subject, declared: None, depth: 0, buffering: Buffering::No }
    }

    #[inline]
    pub fn with(self, subject: Subject<'de>) -> Self {
        Self { subject, ..self }
    }

    /// The instance that the subject is or refers to. Several serve if they are just one.
    #[inline]
    pub fn instance(&self) -> Result<Option<Instance<'de>>> {
        match self.subject {
            Subject::Instance(instance) | Subject::Id(instance) => Ok(Some(instance)),
            Subject::Value(node) => Ok(node.cells[0].as_reference().map(|slot| self.model.at(slot))),
            _ => self.only_member(),
        }
    }

    fn only_member(&self) -> Result<Option<Instance<'de>>> {
        Ok(match self.subject {
            Subject::Inverse(owner, inverse) => Some(only(self.context.members_of(owner, inverse), inverse.name)?),
            Subject::Instances(Some(entity)) => {
                if self.context.instances_of(entity).next().is_none() {
                    self.context.discovered.learn_absent(entity.id);
                }
                Some(only(self.context.instances_of(entity), entity.name)?)
            }
            _ => None,
        })
    }

    /// Whether a link has the instance in place rather than its id.
    pub fn is_in_place(&self, target: Instance<'_>) -> bool {
        match self.subject {
            _ if !self.context.owns(target) => true,
            Subject::Value(node) => self.context.is_in_place(target, node.cells[0].is_in_place(), self.depth),
            Subject::Instance(_) => self.depth == 0,
            _ => false,
        }
    }

    /// Whether an `Option` is `None`.
    #[inline]
    pub fn is_absent(&self) -> bool {
        match self.subject {
            Subject::Value(node) => !node.is_set(),
            Subject::HeaderField(texts) => texts.is_empty(),
            Subject::NoInstances => true,
            Subject::Inverse(owner, inverse) => self.context.members_of(owner, inverse).next().is_none(),
            Subject::Instances(Some(entity)) => self.context.discovered.is_absent(entity.id),
            _ => false,
        }
    }

    /// Whether it is a missing instance that a nil link may stand for.
    pub fn is_nil(&self) -> bool {
        self.context.lossy.is_some() && matches!(self.subject, Subject::Value(node) if !node.is_set())
    }
}

pub(super) fn only<'a>(mut instances: impl Iterator<Item = Instance<'a>>, what: &str) -> Result<Instance<'a>> {
    match (instances.next(), instances.count()) {
        (Some(only), 0) => Ok(only),
        (first, more) => {
            Err(Error::data(format!("expected one {what}, found {}", counted(more + first.iter().len(), "instance"))))
        }
    }
}
