//! Serializes any generated type.

use serde::ser::{Serialize, SerializeSeq, SerializeStruct, Serializer};

use super::{INLINE, LINK, REF};
use crate::typed::reflect::{Choice, Items, Kind, Object, Reflect, Struct, Target, View};

pub(in crate::typed) fn write_object<T: Object, S: Serializer>(object: &T, serializer: S) -> Result<S::Ok, S::Error> {
    Instance(T::KIND, object.as_struct()).serialize(serializer)
}

pub(in crate::typed) fn write_value<S: Serializer>(value: &dyn Reflect, serializer: S) -> Result<S::Ok, S::Error> {
    value.view().serialize(serializer)
}

impl Serialize for View<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            View::Text(text) => serializer.serialize_str(text),
            View::GlobalId(global_id) => global_id.serialize(serializer),
            View::Binary(binary) => binary.serialize(serializer),
            View::Real(number) => serializer.serialize_f64(number),
            View::Integer(number) => serializer.serialize_i64(number),
            View::Boolean(value) => serializer.serialize_bool(value),
            View::Optional(None) => serializer.serialize_none(),
            View::Optional(Some(content)) => serializer.serialize_some(&content.view()),
            View::Items(items) => write_items(items, serializer),
            View::Item(choice, index) => {
                serializer.serialize_unit_variant(choice.name, index as u32, choice.variants[index])
            }
            View::Variant(choice, index, content) => write_variant(choice, index, &content.view(), serializer),
            View::Link(Target::Id(id)) => write_variant(&LINK, REF, id, serializer),
            View::Link(Target::InPlace(kind, instance)) => {
                write_variant(&LINK, INLINE, &Instance(kind, instance), serializer)
            }
        }
    }
}

fn write_items<S: Serializer>(items: &dyn Items, serializer: S) -> Result<S::Ok, S::Error> {
    let count = items.count();
    let mut sequence = serializer.serialize_seq(Some(count))?;
    for item in (0..count).map_while(|index| items.item(index)) {
        sequence.serialize_element(&item.view())?;
    }
    sequence.end()
}

fn write_variant<S: Serializer>(
    choice: &Choice,
    index: usize,
    content: &(impl Serialize + ?Sized),
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.serialize_newtype_variant(choice.name, index as u32, choice.variants[index], content)
}

/// An instance, as a struct or as a variant of its family.
struct Instance<'a>(Kind, &'a dyn Struct);

impl Serialize for Instance<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(kind, instance) = *self;
        match kind {
            Kind::Struct => Fields(instance).serialize(serializer),
            Kind::Family(family) => {
                write_variant(family.choice, family.variant_of(instance), &Fields(instance), serializer)
            }
        }
    }
}

struct Fields<'a>(&'a dyn Struct);

impl Serialize for Fields<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let layout = self.0.layout();
        let values = || (0..layout.keys.len()).map_while(|index| self.0.field(index)).map(Reflect::view);
        let is_unset = |value: &View<'_>| matches!(value, View::Optional(None));
        let mut fields = serializer.serialize_struct(layout.name, values().filter(|value| !is_unset(value)).count())?;
        for (key, value) in layout.keys.iter().zip(values()) {
            if is_unset(&value) { fields.skip_field(key)? } else { fields.serialize_field(key, &value)? }
        }
        fields.end()
    }
}
