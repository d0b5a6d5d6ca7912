//! Answers serde's calls.

use std::fmt::Display;

use serde::Serialize;
use serde::ser::{self, Impossible};

use super::state::{Expected, Serializer};
use crate::error::{Error, Result};
use crate::model::Binary;
use crate::model::cell::Cell;
use crate::model::staging::Fidelity;

fn unsupported(what: &str) -> Error {
    Error::data(format!("IFC cannot hold {what}"))
}

macro_rules! serialize_as {
    ($target:ident: $($method:ident($source:ty))*) => {$(
        fn $method(self, value: $source) -> Result<()> {
            self.$target(value.into())
        }
    )*};
}

impl ser::Serializer for &mut Serializer {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeStruct = Self;
    type SerializeTupleStruct = Impossible<(), Error>;
    type SerializeTupleVariant = Impossible<(), Error>;
    type SerializeMap = Impossible<(), Error>;
    type SerializeStructVariant = Impossible<(), Error>;

    serialize_as!(serialize_i64: serialize_i8(i8) serialize_i16(i16) serialize_i32(i32));
    serialize_as!(serialize_i64: serialize_u8(u8) serialize_u16(u16) serialize_u32(u32));

    /// By way of its shortest decimal, so that 0.1 stays 0.1.
    fn serialize_f32(self, value: f32) -> Result<()> {
        self.fidelity = Fidelity::Approximate;
        self.serialize_f64(value.to_string().parse().unwrap_or(value.into()))
    }

    fn collect_str<T: Display + ?Sized>(self, value: &T) -> Result<()> {
        self.fidelity = Fidelity::Approximate;
        self.serialize_str(&value.to_string())
    }

    fn serialize_bool(self, value: bool) -> Result<()> {
        self.push(Cell::logical(Some(value)))
    }

    fn serialize_i64(self, value: i64) -> Result<()> {
        self.integer(value)
    }

    fn serialize_u64(self, value: u64) -> Result<()> {
        if matches!(self.expected, Expected::Value(leaf) if leaf.may_be_instance()) {
            return self.numbered_instance(value);
        }
        self.serialize_i64(value.try_into().map_err(|_| unsupported("an integer of more than 63 bits"))?)
    }

    fn serialize_f64(self, value: f64) -> Result<()> {
        self.push(Cell::real(value).ok_or_else(|| unsupported(&format!("the number {value}")))?)
    }

    fn serialize_char(self, value: char) -> Result<()> {
        self.serialize_str(value.encode_utf8(&mut [0; 4]))
    }

    fn serialize_str(self, text: &str) -> Result<()> {
        self.text(text)
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Result<()> {
        self.binary(&Binary::from_bytes(bytes))
    }

    fn serialize_none(self) -> Result<()> {
        self.push(Cell::NULL)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<()> {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Result<()> {
        self.serialize_none()
    }

    fn serialize_unit_struct(self, _: &'static str) -> Result<()> {
        self.serialize_none()
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Result<()> {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Result<()> {
        value.serialize(self)
    }

    #[inline(never)]
    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        name: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Result<()> {
        let variant = self.open_variant(name, variant)?;
        value.serialize(&mut *self)?;
        self.close_variant(variant)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Self> {
        self.open_list()?;
        Ok(self)
    }

    fn serialize_tuple(self, length: usize) -> Result<Self> {
        self.serialize_seq(Some(length))
    }

    fn serialize_struct(self, name: &'static str, _: usize) -> Result<Self> {
        self.open_struct(name)?;
        Ok(self)
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<Self::SerializeTupleStruct> {
        Err(unsupported("a tuple struct"))
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        _: &'static str,
        _: usize,
    ) -> Result<Self::SerializeTupleVariant> {
        Err(unsupported("a tuple variant"))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Self::SerializeMap> {
        Err(unsupported("a map, which a struct with #[serde(flatten)] is to serde"))
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        _: &'static str,
        _: usize,
    ) -> Result<Self::SerializeStructVariant> {
        Err(unsupported("a struct variant"))
    }
}

impl ser::SerializeSeq for &mut Serializer {
    type Ok = ();
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        self.open_item();
        value.serialize(&mut **self)
    }

    fn end(self) -> Result<()> {
        self.close_list();
        Ok(())
    }
}

impl ser::SerializeTuple for &mut Serializer {
    type Ok = ();
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        ser::SerializeSeq::serialize_element(self, value)
    }

    fn end(self) -> Result<()> {
        ser::SerializeSeq::end(self)
    }
}

impl ser::SerializeStruct for &mut Serializer {
    type Ok = ();
    type Error = Error;

    // Not inlined, so that it is compiled once for each type of field, and not for each of thousands of fields.
    #[inline(never)]
    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Result<()> {
        let field = self.open_field(key)?;
        let done = value.serialize(&mut **self);
        self.close_field(key, field, done)
    }

    fn skip_field(&mut self, key: &'static str) -> Result<()> {
        self.skipped_field(key)
    }

    fn end(self) -> Result<()> {
        self.close_struct()
    }
}

impl ser::Error for Error {
    fn custom<T: Display>(message: T) -> Self {
        Error::data(message)
    }
}
