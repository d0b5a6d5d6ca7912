//! The deserializer. There is just one type of it, so that each derived impl is compiled only once.

use serde::de::{self, Visitor};

use super::access::{Fields, Sequence, Variant};
use super::placement::Context;
use crate::error::{Error, Result};
use crate::model::cell::{Node, View};
use crate::model::{Binary, Instance};
use crate::schema::definition::{Entity, Inverse};
use crate::text::counted;
use crate::typed::{DOCUMENT, is_same_name, link};

/// What is being deserialized.
#[derive(Clone, Copy)]
pub(super) enum Subject<'de> {
    Root,
    Header,
    HeaderField(&'de [String]),
    /// The instances of an entity, or the children of the root.
    Instances(Option<&'static Entity>),
    Instance(Instance<'de>),
    Id(Instance<'de>),
    Inverse(Instance<'de>, &'static Inverse),
    Value(Node<'de>),
}

#[derive(Clone, Copy)]
pub(super) struct Deserializer<'c, 'de> {
    pub context: &'c Context<'de>,
    pub subject: Subject<'de>,
    /// How many instances it is within.
    pub depth: usize,
}

fn id_of(instance: Instance<'_>) -> String {
    instance.xml_name().map_or_else(|| format!("i{}", instance.id().0), str::to_owned)
}

impl<'c, 'de> Deserializer<'c, 'de> {
    pub fn with(self, subject: Subject<'de>) -> Self {
        Self { subject, ..self }
    }

    /// The instance that the subject is or refers to. An inverse serves if it has just one member.
    fn instance(self) -> Result<Option<Instance<'de>>> {
        Ok(match self.subject {
            Subject::Instance(instance) | Subject::Id(instance) => Some(instance),
            Subject::Value(node) => node.cells[0].as_reference().map(|slot| self.context.model.at(slot)),
            Subject::Inverse(owner, inverse) => Some(only(owner.members_of(inverse), inverse.name)?),
            _ => None,
        })
    }

    fn is_in_place(self, target: Instance<'_>) -> bool {
        match self.subject {
            Subject::Value(node) => self.context.is_in_place(target, node.cells[0].is_in_place(), self.depth),
            Subject::Instance(_) => self.depth == 0,
            _ => false,
        }
    }

    fn is_absent(self) -> bool {
        match self.subject {
            Subject::Value(node) => !node.is_set(),
            Subject::HeaderField(texts) => texts.is_empty(),
            Subject::Inverse(owner, inverse) => owner.members_of(inverse).next().is_none(),
            _ => false,
        }
    }

    fn fields(self, name: &'static str, names: &'static [&'static str]) -> Result<Fields<'c, 'de>> {
        let model = self.context.model;
        let named = model.schema().entity_named(name);
        let instance = match (self.subject, named) {
            (Subject::Header, _) => return Ok(Fields::of_header(self)),
            (Subject::Root, Some(entity)) => only(model.by_type(entity.name), entity.name)?,
            (Subject::Root, None) => {
                if let Some(release) = name.strip_prefix(DOCUMENT) {
                    if release != model.release().name() {
                        return Err(Error::unsupported(format!(
                            "the model is {}, and the types are those of {release}",
                            model.release()
                        )));
                    }
                    self.context.mirror_source();
                }
                return Fields::of_root(self, name, names);
            }
            _ => self.instance()?.ok_or_else(|| Error::data(format!("expected an instance for {name}")))?,
        };
        if named.is_some_and(|entity| !entity.includes(instance.entity_id())) {
            return Err(Error::data(format!("expected {name}, found {instance}")));
        }
        self.context.enter(instance, self.depth)?;
        Ok(Fields::of_instance(Self { depth: self.depth + 1, ..self }, instance, named, names))
    }

    fn sequence(self) -> Result<Sequence<'c, 'de>> {
        let (context, model) = (self.context, self.context.model);
        let items: Box<dyn Iterator<Item = Subject<'de>> + 'c> = match self.subject {
            Subject::HeaderField(texts) => Box::new(texts.chunks(1).map(Subject::HeaderField)),
            Subject::Instances(Some(entity)) => Box::new(model.by_type(entity.name).map(Subject::Instance)),
            Subject::Instances(None) => {
                Box::new(model.instances().filter(|instance| context.is_top_level(*instance)).map(Subject::Instance))
            }
            Subject::Inverse(owner, inverse) => Box::new(owner.members_of(inverse).map(Subject::Instance)),
            Subject::Value(node) => match node.view() {
                View::List(items) => Box::new(items.map(Subject::Value)),
                View::Typed(_, inner) => return self.with(Subject::Value(inner)).sequence(),
                _ => return Err(Error::data("expected a list")),
            },
            Subject::Root => {
                return Err(Error::data(
                    "a model is not a list; use Model::instances_as, or a field named for the entity",
                ));
            }
            _ => return Err(Error::data("expected a list")),
        };
        Ok(Sequence { parent: self, items })
    }

    fn variant(self, name: &'static str, variants: &'static [&'static str]) -> Result<Variant<'c, 'de>> {
        let schema = self.context.model.schema();
        let known = |name: &str| {
            variants
                .iter()
                .find(|variant| **variant == name)
                .or_else(|| variants.iter().find(|variant| is_same_name(variant, name)))
        };
        if let Some(instance) = self.instance()? {
            let mut ancestry = schema.ancestry(instance.entity_id());
            return Ok(match name {
                link::NAME if self.is_in_place(instance) => {
                    Variant { name: link::INLINE, content: self.with(Subject::Instance(instance)) }
                }
                link::NAME => Variant { name: link::REF, content: self.with(Subject::Id(instance)) },
                _ => Variant {
                    name: ancestry.find_map(|entity| known(entity.name)).unwrap_or(&instance.definition().name),
                    content: self,
                },
            });
        }
        let Subject::Value(node) = self.subject else {
            return Err(Error::data(format!("expected a value for {name}")));
        };
        let (found, content) = match node.view() {
            View::Item(item) => (schema.item(item).lower, node),
            View::Text(text) | View::UnknownItem(text) => (text, node),
            View::Logical(value) => (value.map_or("unknown", |value| if value { "true" } else { "false" }), node),
            View::Typed(ty, inner) => (schema.ty(ty).name, inner),
            View::UnknownTyped(name, inner) => (name, inner),
            _ => return Err(Error::data(format!("the value is no {name}"))),
        };
        Ok(Variant { name: known(found).map_or(found, |variant| variant), content: self.with(Subject::Value(content)) })
    }
}

fn only<'a>(mut instances: impl Iterator<Item = Instance<'a>>, what: &str) -> Result<Instance<'a>> {
    match (instances.next(), instances.count()) {
        (Some(only), 0) => Ok(only),
        (first, more) => {
            Err(Error::data(format!("expected one {what}, found {}", counted(more + first.iter().len(), "instance"))))
        }
    }
}

impl<'de> de::Deserializer<'de> for Deserializer<'_, 'de> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let node = match self.subject {
            Subject::Value(node) => node,
            Subject::Id(instance) => return visitor.visit_string(id_of(instance)),
            Subject::HeaderField([]) => return visitor.visit_borrowed_str(""),
            Subject::HeaderField([text]) => return visitor.visit_borrowed_str(text),
            Subject::Root | Subject::Header | Subject::Instance(_) => return self.deserialize_map(visitor),
            Subject::HeaderField(_) | Subject::Instances(_) | Subject::Inverse(..) => {
                return self.deserialize_seq(visitor);
            }
        };
        match node.view() {
            View::Null | View::Derived | View::Logical(None) => visitor.visit_unit(),
            View::Logical(Some(value)) => visitor.visit_bool(value),
            View::Integer(number) => visitor.visit_i64(number),
            View::Real(number) => visitor.visit_f64(number),
            View::Text(text) | View::Binary(text) | View::UnknownItem(text) => {
                self.context.spend(text.len())?;
                visitor.visit_borrowed_str(text)
            }
            View::Item(item) => visitor.visit_borrowed_str(self.context.model.schema().item(item).lower),
            View::List(_) => self.deserialize_seq(visitor),
            View::Typed(_, inner) | View::UnknownTyped(_, inner) => {
                self.with(Subject::Value(inner)).deserialize_any(visitor)
            }
            View::Reference(slot) => match self.context.model.at(slot) {
                target if self.is_in_place(target) => self.deserialize_map(visitor),
                target => visitor.visit_string(id_of(target)),
            },
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.is_absent() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match (self.instance()?, self.subject) {
            (Some(instance), _) => visitor.visit_string(id_of(instance)),
            (_, Subject::HeaderField(texts @ [_, _, ..])) => visitor.visit_string(texts.join(", ")),
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.deserialize_str(visitor)
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.instance()? {
            Some(instance) => visitor.visit_u64(instance.id().0),
            None => self.deserialize_any(visitor),
        }
    }

    fn deserialize_byte_buf<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if let Subject::Value(node) = self.subject
            && let View::Binary(digits) = node.view()
        {
            return visitor.visit_byte_buf(Binary::from_checked(digits).to_bytes());
        }
        self.deserialize_any(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let mut sequence = self.sequence()?;
        let value = visitor.visit_seq(&mut sequence)?;
        if sequence.items.next().is_some() {
            Err(Error::data("the list has more items than the type takes"))
        } else {
            Ok(value)
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.deserialize_struct("", &[], visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        let mut fields = self.fields(name, names)?;
        visitor.visit_map(&mut fields).map_err(|error| fields.blame(error))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_enum(self.variant(name, variants)?)
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u128 f32 f64 char bytes unit unit_struct tuple tuple_struct identifier
    }
}
