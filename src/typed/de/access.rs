//! Hands serde the fields of a struct, the items of a list and the variant of an enum.

use std::rc::Rc;

use serde::Deserializer as _;
use serde::de::value::BorrowedStrDeserializer;
use serde::de::{DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};

use super::context::Context;
use super::flatten::Buffering;
use super::members::Member;
use super::plans::Plan;
use super::subject::{Deserializer, Subject};
use crate::error::{Error, Result};
use crate::model::Instance;
use crate::model::cell::Nodes;
use crate::typed::lossy::stored_value;

/// A member under the key that a struct has for it.
#[derive(Clone, Copy)]
pub(super) struct Field<'de> {
    pub key: &'static str,
    pub member: Member<'de>,
    pub buffering: Buffering,
}

impl<'de> Field<'de> {
    pub fn direct(key: &'static str, member: Member<'de>) -> Self {
        Self { key, member, buffering: Buffering::No }
    }
}

/// The members that a struct is yet to get.
pub(super) enum Offer<'de> {
    Listed(std::vec::IntoIter<Field<'de>>),
    Planned(Planned<'de>),
}

impl<'de> From<Vec<Field<'de>>> for Offer<'de> {
    fn from(fields: Vec<Field<'de>>) -> Self {
        Self::Listed(fields.into_iter())
    }
}

/// The members of an instance, found one at a time.
pub(super) struct Planned<'de> {
    plan: Rc<Plan>,
    instance: Instance<'de>,
    owes_id: bool,
    values: Nodes<'de>,
    next_attribute: usize,
    next_inverse: usize,
}

impl<'de> Planned<'de> {
    pub fn new(context: &Context<'_, 'de>, plan: Rc<Plan>, instance: Instance<'de>) -> Self {
        let owes_id = plan.takes_id && context.shows_id(instance);
        Self { plan, instance, owes_id, values: instance.nodes(), next_attribute: 0, next_inverse: 0 }
    }

    #[inline]
    fn next(&mut self, context: &Context<'_, 'de>) -> Option<Field<'de>> {
        if std::mem::take(&mut self.owes_id) {
            return Some(Field::direct("id", Member::of_id(self.instance)));
        }
        for field in &self.plan.entity.fields[self.next_attribute..] {
            let key = self.plan.attributes[self.next_attribute];
            self.next_attribute += 1;
            let value = match context.lossy {
                None => self.values.next()?,
                Some(lossy) if key.is_some() => lossy.value(self.instance, field),
                // What the struct does not ask for gets no stand-in, and no warning.
                Some(_) => stored_value(self.instance, field.attribute),
            };
            if let Some(member) = Member::of_attribute(context, self.instance, self.plan.named, field, value)
                && let Some(key) = key.or(member.is_unasked.then_some(member.name))
            {
                return Some(Field::direct(key, member));
            }
        }
        let &(key, inverse) = self.plan.inverses.get(self.next_inverse)?;
        self.next_inverse += 1;
        Some(Field::direct(key, Member::of_inverse(self.instance, inverse)))
    }
}

pub(super) struct Fields<'c, 'de> {
    pub parent: Deserializer<'c, 'de>,
    instance: Option<Instance<'de>>,
    pub offer: Offer<'de>,
    /// The field whose value is being read.
    current: Option<Field<'de>>,
}

impl<'c, 'de> Fields<'c, 'de> {
    pub fn new(parent: Deserializer<'c, 'de>, instance: Option<Instance<'de>>, offer: impl Into<Offer<'de>>) -> Self {
        Self { parent, instance, offer: offer.into(), current: None }
    }

    /// Names the instance and the attribute in an error.
    pub fn blame(&self, error: Error) -> Error {
        match self.instance.filter(|instance| self.parent.context.owns(*instance)).map(Instance::place) {
            Some(place) => error.about(self.current.map_or(place, |field| place.attribute(field.member.name))),
            None => error,
        }
    }

    /// Moves on to the next field, and returns its key.
    fn advance(&mut self) -> Option<&'static str> {
        self.current = match &mut self.offer {
            Offer::Listed(fields) => fields.next(),
            Offer::Planned(planned) => planned.next(self.parent.context),
        };
        self.current.as_ref().map(|field| field.key)
    }

    #[inline]
    fn value(&self) -> Result<Deserializer<'c, 'de>> {
        let Field { member, buffering, .. } = self.current.ok_or_else(|| Error::data("a value came before its key"))?;
        let Member { subject, model, declared, .. } = member;
        Ok(Deserializer { subject, model, declared, buffering, ..self.parent })
    }
}

impl<'de> MapAccess<'de> for Fields<'_, 'de> {
    type Error = Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        match self.advance() {
            Some(key) => seed.deserialize(BorrowedStrDeserializer::new(key)).map(Some),
            None => Ok(None),
        }
    }

    // Not inlined, so that it is compiled once for each type of field, and not for each of thousands of fields.
    #[inline(never)]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        seed.deserialize(self.value()?)
    }
}

pub(super) struct Sequence<'c, 'de> {
    pub parent: Deserializer<'c, 'de>,
    pub items: Items<'c, 'de>,
}

pub(super) enum Items<'c, 'de> {
    /// Nearly all lists are these, and need no allocation.
    Values(Nodes<'de>),
    Other(Box<dyn Iterator<Item = Subject<'de>> + 'c>),
}

impl<'de> Iterator for Items<'_, 'de> {
    type Item = Subject<'de>;

    #[inline]
    fn next(&mut self) -> Option<Subject<'de>> {
        match self {
            Self::Values(values) => values.next().map(Subject::Value),
            Self::Other(subjects) => subjects.next(),
        }
    }
}

impl<'de> SeqAccess<'de> for Sequence<'_, 'de> {
    type Error = Error;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        let Some(item) = self.items.next() else { return Ok(None) };
        self.parent.context.spend(size_of::<T::Value>())?;
        match (seed.deserialize(self.parent.with(item)), item) {
            (Err(error), Subject::Instance(instance)) => Err(error.about(instance.place())),
            (result, _) => result.map(Some),
        }
    }

    /// It lets a vector take no more memory than it needs.
    fn size_hint(&self) -> Option<usize> {
        if let Items::Values(values) = &self.items { Some(values.clone().count()) } else { None }
    }
}

pub(super) struct Variant<'c, 'de> {
    pub name: &'de str,
    pub content: Deserializer<'c, 'de>,
}

impl<'c, 'de> EnumAccess<'de> for Variant<'c, 'de> {
    type Error = Error;
    type Variant = Deserializer<'c, 'de>;

    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Self::Variant)> {
        Ok((seed.deserialize(BorrowedStrDeserializer::<Error>::new(self.name))?, self.content))
    }
}

impl<'de> VariantAccess<'de> for Deserializer<'_, 'de> {
    type Error = Error;

    fn unit_variant(self) -> Result<()> {
        Ok(())
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value> {
        seed.deserialize(self)
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        self.deserialize_seq(visitor)
    }

    fn struct_variant<V: Visitor<'de>>(self, fields: &'static [&'static str], visitor: V) -> Result<V::Value> {
        self.deserialize_struct("", fields, visitor)
    }
}
