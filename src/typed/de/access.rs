//! Hands serde the fields of a struct, the items of a list and the variant of an enum.

use serde::Deserializer as _;
use serde::de::value::BorrowedStrDeserializer;
use serde::de::{DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};

use super::members::{Field, Member};
use super::subject::{Deserializer, Subject};
use crate::error::{Error, Result};
use crate::model::Instance;
use crate::model::cell::Nodes;

pub(super) struct Fields<'c, 'de> {
    pub parent: Deserializer<'c, 'de>,
    instance: Option<Instance<'de>>,
    /// Those that the struct is yet to get.
    pub offer: Box<dyn Iterator<Item = Field<'de>> + 'c>,
    /// The field whose value is being read.
    current: Option<Field<'de>>,
}

impl<'c, 'de> Fields<'c, 'de> {
    pub fn new(
        parent: Deserializer<'c, 'de>,
        instance: Option<Instance<'de>>,
        offer: impl Iterator<Item = Field<'de>> + 'c,
    ) -> Self {
        Self { parent, instance, offer: Box::new(offer), current: None }
    }

    /// Names the instance and the attribute in an error.
    pub fn blame(&self, error: Error) -> Error {
        match self.instance.filter(|instance| self.parent.context.owns(*instance)).map(Instance::place) {
            Some(place) => error.about(self.current.map_or(place, |field| place.attribute(field.member.name))),
            None => error,
        }
    }

    /// Moves on to the next field, and returns its key.
    #[inline(never)]
    fn advance(&mut self) -> Option<&'static str> {
        self.current = self.offer.next();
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
