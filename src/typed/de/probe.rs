//! Finds out what a type asks of a deserializer, without giving it a value.

pub(super) use serde::de::value::Error;
use serde::de::{Deserialize, Deserializer, Error as _, Visitor};

use super::flatten::flattened_name;

#[derive(Default)]
struct Request {
    name: String,
    is_identifier: bool,
}

fn request_of<'de, T: Deserialize<'de>>() -> Request {
    let mut request = Request::default();
    // The probe gives no value, so this always fails.
    let _ = T::deserialize(Probe(&mut request));
    request
}

/// The name by which serde knows a struct or an enum. Empty for other types.
pub(in crate::typed) fn serde_name<'de, T: Deserialize<'de>>() -> String {
    request_of::<T>().name
}

/// Whether the type is the name of a struct's field.
pub(super) fn is_identifier<'de, T: Deserialize<'de>>() -> bool {
    request_of::<T>().is_identifier
}

struct Probe<'a>(&'a mut Request);

impl<'de> Deserializer<'de> for Probe<'_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Error> {
        Err(Error::custom("a probe has no value"))
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.0.is_identifier = true;
        self.deserialize_any(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.0.name = flattened_name(&visitor);
        self.deserialize_any(visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.0.name = name.to_owned();
        self.deserialize_any(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.deserialize_struct(name, variants, visitor)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        seq tuple tuple_struct ignored_any
    }
}
