//! Answers serde's requests, by what the subject is.

use serde::de::{self, Visitor};

use super::access::{Fields, Items, Sequence, Variant};
use super::flatten::{Buffer, Buffering, OpenFields, flattened_name};
use super::members::{self, Field, Member};
use super::plans::{Plan, key_for, variant_for};
use super::subject::{Deserializer, Subject, only};
use crate::budget::heap_bytes;
use crate::error::{Error, Result};
use crate::model::cell::View;
use crate::model::{Binary, Instance};
use crate::schema::definition::{Entity, Leaf};
use crate::typed::names::DOCUMENT;
use crate::typed::{checked, link};

/// What a map of any type is taken to need: one node of a `BTreeMap`, and a key and a value for each member.
const MAP_NODE_BYTES: usize = 640;
const MAP_ENTRY_BYTES: usize = 128;

/// What a struct is read from.
enum Holder<'de> {
    Header,
    Document,
    Instance(Instance<'de>),
}

impl<'c, 'de> Deserializer<'c, 'de> {
    fn holder(&self, name: &str) -> Result<Holder<'de>> {
        let instance = match self.subject {
            Subject::Header => return Ok(Holder::Header),
            Subject::Root => match self.model.schema().entity_named(name) {
                Some(entity) => only(self.context.instances_of(entity), entity.name)?,
                None => return self.enter_document(name).map(|()| Holder::Document),
            },
            _ => self.instance()?.ok_or_else(|| Error::data(format!("expected an instance for {name}")))?,
        };
        Ok(Holder::Instance(instance))
    }

    /// `named` is the entity that the struct is named for, if any.
    fn enter_instance(&self, instance: Instance<'de>, name: &str, named: Option<&Entity>) -> Result<()> {
        if named.is_some_and(|entity| !entity.includes(self.context.entity_of(instance).id)) {
            return Err(Error::data(format!("expected {name}, found {instance}")));
        }
        self.context.enter(instance, self.depth)
    }

    fn enter_document(self, name: &str) -> Result<()> {
        let Some(release) = name.strip_prefix(DOCUMENT) else { return Ok(()) };
        if release != self.model.release().name() {
            let message = format!("the model is {}, and the types are those of {release}", self.model.release());
            return Err(Error::unsupported(message));
        }
        self.context.mirror_source()
    }

    fn inside_instance(self) -> Self {
        Self { depth: self.depth + 1, ..self }
    }

    /// For a struct that takes so many bytes.
    fn fields(self, name: &'static str, keys: &'static [&'static str], bytes: usize) -> Result<Fields<'c, 'de>> {
        self.context.spend(bytes)?;
        match self.holder(name)? {
            Holder::Header => {
                let field =
                    move |member: Member<'de>| Field::direct(key_for(member.name, keys).unwrap_or(member.name), member);
                Ok(Fields::new(self, None, members::of_header(self.model).map(field)))
            }
            Holder::Document => self.document_fields(name, keys),
            Holder::Instance(instance) => {
                let plan = self.context.plans.of_struct(name, keys, self.context.entity_of(instance));
                self.enter_instance(instance, name, plan.named)?;
                if self.context.checks_names.get() {
                    members::check_keys(self.model, &self.possible_entities(instance, plan.named), keys)?;
                }
                let offer = members::of_instance(self.context, instance, plan);
                Ok(Fields::new(self.inside_instance(), Some(instance), offer))
            }
        }
    }

    fn document_fields(self, name: &str, keys: &'static [&'static str]) -> Result<Fields<'c, 'de>> {
        if self.context.checks_names.get() {
            members::check_document_keys(self.model, keys)?;
        }
        let field = |&key: &&'static str| Some(Field::direct(key, members::of_document_key(self.model, key)?));
        let fields: Vec<_> = keys.iter().filter_map(field).collect();
        if fields.is_empty() && !keys.is_empty() {
            let release = self.model.release();
            return Err(Error::data(format!(
                "neither {name} nor any of its fields is named for an entity of {release}"
            )));
        }
        Ok(Fields::new(self, None, fields.into_iter()))
    }

    /// The entities whose instances a struct may meet where this one stands.
    fn possible_entities(self, instance: Instance<'_>, named: Option<&'static Entity>) -> Vec<&'static Entity> {
        let schema = self.model.schema();
        match (named, self.declared, self.subject) {
            (Some(entity), ..) | (_, _, Subject::Instances(Some(entity))) => vec![entity],
            (_, Some(Leaf::Entity(id)), _) => vec![schema.entity(id)],
            (_, Some(Leaf::Select(id)), _) => schema.ty(id).entities.iter().map(|&id| schema.entity(id)).collect(),
            _ => vec![instance.definition()],
        }
    }

    fn open_fields(self, name: &str) -> Result<OpenFields<'c, 'de>> {
        let (parent, instance, all): (_, _, Vec<_>) = match self.holder(name)? {
            Holder::Header => (self, None, members::of_header(self.model).collect()),
            Holder::Document => (self, None, members::of_document(self.model).collect()),
            Holder::Instance(instance) => {
                let named = self.model.schema().entity_named(name);
                self.enter_instance(instance, name, named)?;
                let plan = Plan::of_all_members(self.context.entity_of(instance), named);
                let fields = members::of_instance(self.context, instance, plan.into());
                (self.inside_instance(), Some(instance), fields.map(|field| field.member).collect())
            }
        };
        self.context.spend(MAP_NODE_BYTES + all.iter().filter(|member| member.is_unasked).count() * MAP_ENTRY_BYTES)?;
        Ok(OpenFields::new(Fields::new(parent, instance, std::iter::empty()), all))
    }

    /// For a type that takes whatever it is given.
    fn any_instance<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let reference =
            if let Subject::Value(_) | Subject::Instance(_) = self.subject { self.instance()? } else { None };
        match Buffer::of::<V::Value>() {
            Buffer::Tagged => {
                return de::Deserializer::deserialize_map(Self { buffering: Buffering::Whole, ..self }, visitor);
            }
            Buffer::Content if self.buffering == Buffering::No => {
                return Err(Error::data(
                    "an untagged enum cannot tell which entity an instance is; name its variants for entities instead",
                ));
            }
            _ => {}
        }
        let is_given_whole = self.buffering == Buffering::No && matches!(self.subject, Subject::Instance(_));
        match reference {
            Some(target) if !is_given_whole && !self.is_in_place(target) => self.visit_id(target, visitor),
            _ => de::Deserializer::deserialize_map(self, visitor),
        }
    }

    fn visit_id<V: Visitor<'de>>(self, instance: Instance<'_>, visitor: V) -> Result<V::Value> {
        let id = instance.xml_id();
        self.context.spend(heap_bytes(id.len()))?;
        visitor.visit_string(id)
    }

    fn sequence(self) -> Result<Sequence<'c, 'de>> {
        let (context, model) = (self.context, self.model);
        let mut parent = self;
        let items: Box<dyn Iterator<Item = Subject<'de>> + 'c> = match self.subject {
            Subject::HeaderField(texts) => Box::new(texts.chunks(1).map(Subject::HeaderField)),
            Subject::Instances(_) | Subject::Inverse(..) if self.buffering == Buffering::Sample => {
                Box::new(std::iter::empty())
            }
            Subject::NoInstances => Box::new(std::iter::empty()),
            Subject::Instances(Some(entity)) => {
                parent.declared = Some(Leaf::Entity(entity.id));
                Box::new(context.instances_of(entity).map(Subject::Instance))
            }
            Subject::Instances(None) => {
                let is_root =
                    |&instance: &Instance<'_>| context.is_top_level(instance) && context.is_read_as(instance, None);
                Box::new(model.instances().filter(is_root).map(Subject::Instance))
            }
            Subject::Inverse(owner, inverse) => Box::new(context.members_of(owner, inverse).map(Subject::Instance)),
            Subject::Value(node) => match node.view() {
                View::List(items) => return Ok(Sequence { parent, items: Items::Values(items) }),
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
        Ok(Sequence { parent, items: Items::Other(items) })
    }

    fn variant(self, name: &'static str, variants: &'static [&'static str]) -> Result<Variant<'c, 'de>> {
        let schema = self.model.schema();
        if let Some(instance) = self.instance()? {
            return Ok(match name {
                link::NAME if self.is_in_place(instance) => {
                    Variant { name: link::INLINE, content: self.with(Subject::Instance(instance)) }
                }
                link::NAME => Variant { name: link::REF, content: self.with(Subject::Id(instance)) },
                _ => Variant {
                    name: self.context.plans.variant(variants, self.context.entity_of(instance)),
                    content: self,
                },
            });
        }
        if self.is_nil() {
            if name == link::NAME {
                return Ok(Variant { name: link::REF, content: self.with(Subject::NoId) });
            }
            if let Some(entity) = variants.iter().find(|variant| schema.entity_named(variant).is_some()) {
                return Ok(Variant { name: entity, content: self });
            }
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
            View::Null => return Err(Error::data("an item is unset")),
            _ => return Err(Error::data(format!("the value is no {name}"))),
        };
        Ok(Variant { name: variant_for(found, variants).unwrap_or(found), content: self.with(Subject::Value(content)) })
    }
}

impl<'de> de::Deserializer<'de> for Deserializer<'_, 'de> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let node = match self.subject {
            Subject::Value(node) => node,
            Subject::Id(instance) => return self.visit_id(instance, visitor),
            Subject::NoId | Subject::HeaderField([]) => return visitor.visit_borrowed_str(""),
            Subject::HeaderField([text]) => return visitor.visit_borrowed_str(text),
            Subject::Root | Subject::Header | Subject::Instance(_) => return self.any_instance(visitor),
            Subject::HeaderField(_) | Subject::Instances(_) | Subject::NoInstances | Subject::Inverse(..) => {
                return self.deserialize_seq(visitor);
            }
        };
        match node.view() {
            View::Null | View::Derived | View::Logical(None) => visitor.visit_unit(),
            View::Logical(Some(value)) => visitor.visit_bool(value),
            View::Integer(number) => visitor.visit_i64(number),
            View::Real(number) => visitor.visit_f64(number),
            View::Text(text) | View::Binary(text) | View::UnknownItem(text) => {
                self.context.spend(heap_bytes(text.len()))?;
                visitor.visit_borrowed_str(text)
            }
            View::Item(item) => visitor.visit_borrowed_str(self.model.schema().item(item).lower),
            View::List(_) => self.deserialize_seq(visitor),
            View::Typed(_, inner) | View::UnknownTyped(_, inner) => {
                self.with(Subject::Value(inner)).deserialize_any(visitor)
            }
            View::Reference(_) => self.any_instance(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.is_absent() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.instance()? {
            Some(instance) => visitor.visit_borrowed_str(instance.borrowed_xml_id()),
            None => self.deserialize_string(visitor),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match (self.instance()?, self.subject) {
            (Some(instance), _) => self.visit_id(instance, visitor),
            (_, Subject::HeaderField(texts @ [_, _, ..])) => visitor.visit_string(texts.join(", ")),
            _ => self.deserialize_any(visitor),
        }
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
            self.context.spend(digits.len())?;
            return visitor.visit_byte_buf(Binary::from_checked(digits).to_bytes());
        }
        self.deserialize_any(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, name: &'static str, visitor: V) -> Result<V::Value> {
        let checks_names = &self.context.checks_names;
        let outside = checks_names.replace(checks_names.get() || name == checked::NAME);
        let value = visitor.visit_newtype_struct(self);
        checks_names.set(outside);
        value
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.context.spend(heap_bytes(1))?;
        let mut sequence = self.sequence()?;
        let value = visitor.visit_seq(&mut sequence)?;
        if sequence.items.next().is_some() {
            Err(Error::data("the list has more items than the type takes"))
        } else {
            Ok(value)
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let mut open = self.open_fields(&flattened_name(&visitor))?;
        visitor.visit_map(&mut open).map_err(|error| open.fields.blame(error))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        let mut fields = self.fields(name, names, size_of::<V::Value>())?;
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
