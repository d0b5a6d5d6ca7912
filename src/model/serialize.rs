//! The serde form of instances and values, for answering in JSON.

use serde::ser::{SerializeMap, SerializeStruct};
use serde::{Serialize, Serializer};

use super::{Instance, Items, ValueRef};

/// As `{"id": 12, "entity": "IfcWall", "attributes": {"Name": "Front"}}`, without the attributes that are unset.
impl Serialize for Instance<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Instance", 3)?;
        fields.serialize_field("id", &self.id())?;
        fields.serialize_field("entity", self.entity().name())?;
        fields.serialize_field("attributes", &Attributes(*self))?;
        fields.end()
    }
}

struct Attributes<'a>(Instance<'a>);

impl Serialize for Attributes<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let attributes: Vec<_> = self.0.attributes().filter(|(_, value)| value.is_set()).collect();
        serializer.collect_map(attributes)
    }
}

/// As the plain value, without the name of its type. An instance is `{"ref": 12}`, and unknown is `"UNKNOWN"`.
impl Serialize for ValueRef<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null | Self::Derived => serializer.serialize_none(),
            Self::Boolean(value) => serializer.serialize_bool(*value),
            Self::Unknown => serializer.serialize_str("UNKNOWN"),
            Self::Integer(number) => serializer.serialize_i64(*number),
            Self::Real(number) => serializer.serialize_f64(*number),
            Self::Text(text) | Self::Enumeration(text) => serializer.serialize_str(text),
            Self::Binary(binary) => binary.serialize(serializer),
            Self::Instance(instance) => {
                let mut reference = serializer.serialize_map(Some(1))?;
                reference.serialize_entry("ref", &instance.id())?;
                reference.end()
            }
            Self::List(items) => items.serialize(serializer),
            Self::Typed(typed) => typed.value().serialize(serializer),
        }
    }
}

impl Serialize for Items<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.clone().collect::<Vec<_>>())
    }
}
