//! Hands serde the fields of a struct, the items of a list and the variant of an enum.

use serde::Deserializer as _;
use serde::de::value::BorrowedStrDeserializer;
use serde::de::{DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};

use super::value::{Deserializer, Subject};
use crate::error::{Error, Result};
use crate::model::Instance;
use crate::schema::definition::Entity;
use crate::typed::is_same_name;

struct Field<'de> {
    /// As the struct spells it.
    key: &'static str,
    /// As the schema does.
    name: &'static str,
    subject: Subject<'de>,
}

pub(super) struct Fields<'c, 'de> {
    parent: Deserializer<'c, 'de>,
    instance: Option<Instance<'de>>,
    fields: std::vec::IntoIter<Field<'de>>,
    /// The field whose value is being read.
    current: Option<Field<'de>>,
}

impl<'c, 'de> Fields<'c, 'de> {
    fn new(parent: Deserializer<'c, 'de>, instance: Option<Instance<'de>>, fields: Vec<Field<'de>>) -> Self {
        Self { parent, instance, fields: fields.into_iter(), current: None }
    }

    pub fn of_header(parent: Deserializer<'c, 'de>) -> Self {
        let fields = parent.context.model.header().fields();
        Self::new(
            parent,
            None,
            fields.map(|(name, texts)| Field { key: name, name, subject: Subject::HeaderField(texts) }).into(),
        )
    }

    pub fn of_root(parent: Deserializer<'c, 'de>, name: &str, keys: &'static [&'static str]) -> Result<Self> {
        let model = parent.context.model;
        let subject = |key: &str| match key {
            "header" => Some(Subject::Header),
            "entities" => Some(Subject::Instances(None)),
            _ => model.schema().entity_named(&key.replace('_', "")).map(|entity| Subject::Instances(Some(entity))),
        };
        let keys = if keys.is_empty() { &["header", "entities"] } else { keys };
        let fields: Vec<_> =
            keys.iter().filter_map(|&key| Some(Field { key, name: key, subject: subject(key)? })).collect();
        if fields.is_empty() {
            return Err(Error::data(format!(
                "neither {name} nor any of its fields is named for an entity of {}",
                model.release()
            )));
        }
        Ok(Self::new(parent, None, fields))
    }

    /// Attributes that the struct lacks are offered too, so that `deny_unknown_fields` can refuse to drop them.
    /// Those that a subtype adds to the `named` entity are not.
    pub fn of_instance(
        parent: Deserializer<'c, 'de>,
        instance: Instance<'de>,
        named: Option<&Entity>,
        keys: &'static [&'static str],
    ) -> Self {
        let key_for = |name: &str| {
            let loosely = || keys.iter().find(|key| **key != "id" && is_same_name(key, name));
            keys.iter().find(|key| **key == name).or_else(loosely).copied()
        };
        let mut fields = Vec::new();
        if (keys.is_empty() || keys.contains(&"id")) && parent.context.shows_id(instance) {
            fields.push(Field { key: "id", name: "id", subject: Subject::Id(instance) });
        }
        let offered = named.unwrap_or(instance.definition()).fields.len();
        for (field, value) in instance.fields().filter(|(_, value)| value.is_set()) {
            let name = field.attribute.name;
            let key = key_for(name).or((field.attribute.index < offered).then_some(name));
            fields.extend(key.map(|key| Field { key, name, subject: Subject::Value(value) }));
        }
        for inverse in &instance.definition().inverses {
            fields.extend(key_for(inverse.name).map(|key| Field {
                key,
                name: inverse.name,
                subject: Subject::Inverse(instance, inverse),
            }));
        }
        Self::new(parent, Some(instance), fields)
    }

    /// Names the instance and the attribute in an error.
    pub fn blame(&self, error: Error) -> Error {
        let Some(place) = self.instance.map(Instance::place) else { return error };
        error.about(self.current.as_ref().map_or(place, |field| place.attribute(field.name)))
    }
}

impl<'de> MapAccess<'de> for Fields<'_, 'de> {
    type Error = Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        self.current = self.fields.next();
        match &self.current {
            Some(field) => seed.deserialize(BorrowedStrDeserializer::new(field.key)).map(Some),
            None => Ok(None),
        }
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        match &self.current {
            Some(field) => seed.deserialize(self.parent.with(field.subject)),
            None => Err(Error::data("a value was asked for before its key")),
        }
    }
}

pub(super) struct Sequence<'c, 'de> {
    pub parent: Deserializer<'c, 'de>,
    pub items: Box<dyn Iterator<Item = Subject<'de>> + 'c>,
}

impl<'de> SeqAccess<'de> for Sequence<'_, 'de> {
    type Error = Error;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        let Some(item) = self.items.next() else { return Ok(None) };
        match (seed.deserialize(self.parent.with(item)), item) {
            (Err(error), Subject::Instance(instance)) => Err(error.about(instance.place())),
            (result, _) => result.map(Some),
        }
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
