//! Deserializes any generated type, by filling a blank one.

use std::fmt;

use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, Unexpected, VariantAccess,
    Visitor,
};

use super::{INLINE, LINK};
use crate::typed::reflect::{
    AnyLink, Blank, Choice, Enumeration, FieldsMut, Items, Kind, Layout, Object, Optional, Place, Select, Slot, Struct,
    View, is_same_text,
};

/// A data format's word on the length of a list is trusted only so far.
const MOST_EXPECTED_ITEMS: usize = 1 << 15;

pub(in crate::typed) fn read_object<'de, T: Object, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut object = None;
    Instance(&mut object).deserialize(deserializer)?;
    object.ok_or_else(|| D::Error::custom("the data format gave no instance"))
}

pub(in crate::typed) fn read_value<'de, T: Blank, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut value = T::BLANK;
    value.slot().deserialize(deserializer)?;
    Ok(value)
}

impl<'de> DeserializeSeed<'de> for Slot<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match self {
            Slot::Text(text) => assign(text, deserializer),
            Slot::Binary(binary) => assign(binary, deserializer),
            Slot::Real(number) => assign(number, deserializer),
            Slot::Integer(number) => assign(number, deserializer),
            Slot::Boolean(value) => assign(value, deserializer),
            Slot::Optional(optional) => deserializer.deserialize_option(OptionVisitor(optional)),
            Slot::Items(items) => deserializer.deserialize_seq(ItemsVisitor(items)),
            Slot::Enumeration(choice, value) => read_enum(choice, Enum::Enumeration(value), deserializer),
            Slot::Select(choice, select) => read_enum(choice, Enum::Select(select), deserializer),
            Slot::Link(link) => read_enum(&LINK, Enum::Link(link), deserializer),
        }
    }
}

fn assign<'de, T: Deserialize<'de>, D: Deserializer<'de>>(place: &mut T, deserializer: D) -> Result<(), D::Error> {
    *place = T::deserialize(deserializer)?;
    Ok(())
}

struct OptionVisitor<'a>(&'a mut dyn Optional);

impl<'de> Visitor<'de> for OptionVisitor<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("option")
    }

    fn visit_none<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.0.insert_blank().slot().deserialize(deserializer)
    }
}

struct ItemsVisitor<'a>(&'a mut dyn Items);

impl<'de> Visitor<'de> for ItemsVisitor<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        let expected = access.size_hint().unwrap_or(0).min(MOST_EXPECTED_ITEMS);
        while access.next_element_seed(NextItem { items: self.0, expected })?.is_some() {}
        Ok(())
    }
}

struct NextItem<'a> {
    items: &'a mut dyn Items,
    expected: usize,
}

impl<'de> DeserializeSeed<'de> for NextItem<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.items.push_blank(self.expected).slot().deserialize(deserializer)
    }
}

/// An enum that is about to get its variant.
enum Enum<'a> {
    Enumeration(&'a mut dyn Enumeration),
    Select(&'a mut dyn Select),
    Link(&'a mut dyn AnyLink),
    Family(&'a mut dyn Place),
}

fn read_enum<'de, D: Deserializer<'de>>(choice: &'static Choice, value: Enum<'_>, from: D) -> Result<(), D::Error> {
    from.deserialize_enum(choice.name, choice.variants, EnumVisitor(choice, value))
}

struct EnumVisitor<'a>(&'static Choice, Enum<'a>);

impl<'de> Visitor<'de> for EnumVisitor<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "enum {}", self.0.name)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, access: A) -> Result<(), A::Error> {
        let (index, content) = access.variant_seed(Identifier::Variant(self.0))?;
        match self.1 {
            Enum::Enumeration(value) => content.unit_variant().map(|()| value.choose(index)),
            Enum::Select(select) => {
                select.choose(index);
                content.newtype_variant_seed(select.content_mut().slot())
            }
            Enum::Link(link) if index == INLINE => content.newtype_variant_seed(Instance(link)),
            Enum::Link(link) => content.newtype_variant().map(|id| link.refer_to(id)),
            Enum::Family(place) => content.newtype_variant_seed(Fields::of(place, index)),
        }
    }
}

/// An instance, as a struct or as a variant of its family.
struct Instance<'a>(&'a mut dyn Place);

impl<'de> DeserializeSeed<'de> for Instance<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match self.0.kind() {
            Kind::Struct => Fields::of(self.0, 0).deserialize(deserializer),
            Kind::Family(family) => read_enum(family.choice, Enum::Family(self.0), deserializer),
        }
    }
}

struct Fields<'a>(&'a mut dyn Struct);

impl<'a> Fields<'a> {
    fn of(place: &'a mut dyn Place, variant: usize) -> Self {
        Self(place.insert_blank(variant))
    }
}

impl<'de> DeserializeSeed<'de> for Fields<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        let layout = self.0.layout();
        deserializer.deserialize_struct(layout.name, layout.keys, self)
    }
}

impl<'de> Visitor<'de> for Fields<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "struct {}", self.0.layout().name)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        let layout = self.0.layout();
        for (index, field) in FieldsMut::of(self.0).0.into_iter().flatten().enumerate() {
            if access.next_element_seed(field.slot())?.is_none() {
                let expected = format!("struct {} with {} elements", layout.name, layout.keys.len());
                return Err(A::Error::invalid_length(index, &expected.as_str()));
            }
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        let layout = self.0.layout();
        let mut unread = FieldsMut::default();
        self.0.lend_fields(&mut unread);
        let mut next = 0;
        while let Some(index) = access.next_key_seed(Identifier::Field { layout, next })? {
            let field = unread.take(index).ok_or_else(|| A::Error::duplicate_field(layout.keys[index]))?;
            access.next_value_seed(field.slot())?;
            next = index + 1;
        }
        for (key, field) in layout.keys.iter().zip(&unread.0) {
            if field.as_deref().is_some_and(|field| !matches!(field.view(), View::Optional(_))) {
                return Err(A::Error::missing_field(key));
            }
        }
        Ok(())
    }
}

/// Reads the name of a variant or of a field as its index.
#[derive(Clone, Copy)]
enum Identifier {
    Variant(&'static Choice),
    Field {
        layout: &'static Layout,
        /// Fields mostly come in order, so the search starts here.
        next: usize,
    },
}

impl<'de> DeserializeSeed<'de> for Identifier {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl Visitor<'_> for Identifier {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variant(choice) => write!(f, "a variant of {}", choice.name),
            Self::Field { layout, .. } => write!(f, "a field of {}", layout.name),
        }
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<usize, E> {
        match self {
            Self::Variant(choice) => choice.index_of(name).ok_or_else(|| E::unknown_variant(name, choice.variants)),
            Self::Field { layout: Layout { keys, .. }, next } => {
                let found = (next..keys.len()).chain(0..next).find(|&index| is_same_text(keys[index], name));
                found.ok_or_else(|| E::unknown_field(name, keys))
            }
        }
    }

    fn visit_bytes<E: Error>(self, name: &[u8]) -> Result<usize, E> {
        self.visit_str(&String::from_utf8_lossy(name))
    }

    fn visit_u64<E: Error>(self, index: u64) -> Result<usize, E> {
        let count = match self {
            Self::Variant(choice) => choice.variants.len(),
            Self::Field { layout, .. } => layout.keys.len(),
        };
        let known = usize::try_from(index).ok().filter(|index| *index < count);
        known.ok_or_else(|| E::invalid_value(Unexpected::Unsigned(index), &self))
    }
}
