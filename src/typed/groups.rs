//! What the enums of substitution groups share.

use std::any::Any;
use std::fmt;
use std::marker::PhantomData;

use serde::de::{DeserializeSeed, EnumAccess, Error, Unexpected, VariantAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub(super) trait Group: Sized {
    const NAME: &str;
    const VARIANTS: &[&str];

    /// `index` is that of one of the `VARIANTS`.
    fn deserialize_variant<'de, A: VariantAccess<'de>>(index: usize, access: A) -> Result<Self, A::Error>;
}

pub(super) fn cloned<T: Clone + Into<G> + 'static, G>(concrete: &dyn Any) -> Option<G> {
    concrete.downcast_ref::<T>().cloned().map(Into::into)
}

pub(super) fn write<T: Serialize, G: Group, S: Serializer>(
    variant: &'static str,
    instance: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.serialize_newtype_variant(
        G::NAME,
        index_of(G::VARIANTS, variant).unwrap_or_default() as u32,
        variant,
        instance,
    )
}

pub(super) fn read<'de, T: Deserialize<'de> + Into<G>, G, A: VariantAccess<'de>>(access: A) -> Result<G, A::Error> {
    Ok(access.newtype_variant::<T>()?.into())
}

pub(super) fn deserialize<'de, G: Group, D: Deserializer<'de>>(deserializer: D) -> Result<G, D::Error> {
    deserializer.deserialize_enum(G::NAME, G::VARIANTS, GroupVisitor(PhantomData))
}

fn index_of(variants: &[&str], name: &str) -> Option<usize> {
    variants.iter().position(|variant| *variant == name)
}

struct GroupVisitor<G>(PhantomData<G>);

impl<'de, G: Group> Visitor<'de> for GroupVisitor<G> {
    type Value = G;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an {}", G::NAME)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, access: A) -> Result<G, A::Error> {
        let (index, content) = access.variant_seed(VariantIndex(G::VARIANTS))?;
        G::deserialize_variant(index, content)
    }
}

struct VariantIndex(&'static [&'static str]);

impl<'de> DeserializeSeed<'de> for VariantIndex {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl Visitor<'_> for VariantIndex {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the name of an entity")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<usize, E> {
        index_of(self.0, name).ok_or_else(|| E::unknown_variant(name, self.0))
    }

    fn visit_u64<E: Error>(self, index: u64) -> Result<usize, E> {
        let known = usize::try_from(index).ok().filter(|index| *index < self.0.len());
        known.ok_or_else(|| E::invalid_value(Unexpected::Unsigned(index), &self))
    }
}
