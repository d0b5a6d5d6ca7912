//! What the enums of substitution groups share, their serde visitor above all.
//!
//! Their serde form is that of a derived enum. They have thousands of variants in all, so a struct travels here as a
//! `Box<dyn Any>`: the code for it is then compiled once, and not once for each enum that it is in.

use std::any::Any;
use std::fmt;
use std::marker::PhantomData;
use std::sync::OnceLock;

use foldhash::HashMap;
use serde::de::{DeserializeSeed, EnumAccess, Error, Unexpected, VariantAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::graph::{Concrete, Struct};

/// The enum of a substitution group. It cannot be named outside the crate.
pub trait Group: Sized {
    fn variants() -> &'static Variants;
    /// Puts a struct into the variant that holds it.
    fn wrap(variant: usize, instance: Box<dyn Any>) -> Self;
    /// The struct of a variant, as by [`read_struct`].
    fn read_variant<'de, A: VariantAccess<'de>>(variant: usize, access: A) -> Result<Box<dyn Any>, A::Error>;
}

/// The struct of an entity that is in the group `G`. It cannot be named outside the crate.
#[diagnostic::on_unimplemented(message = "`{Self}` is not one of the entities in `{G}`")]
pub trait InGroup<G>: Concrete {}

/// What serde knows a group and its variants by.
pub struct Variants {
    group: &'static str,
    names: &'static [&'static str],
    indexes: OnceLock<HashMap<&'static str, usize>>,
}

impl Variants {
    pub const fn new(group: &'static str, names: &'static [&'static str]) -> Self {
        Self { group, names, indexes: OnceLock::new() }
    }

    pub fn index_of(&self, entity: &str) -> Option<usize> {
        let indexes = self.indexes.get_or_init(|| self.names.iter().copied().zip(0..).collect());
        indexes.get(entity).copied()
    }
}

const HAS_THE_VARIANT: &str = "a group has a variant for each of its members";

pub(super) fn from_struct<G: Group>(instance: Box<dyn Struct>) -> G {
    let variant = G::variants().index_of(instance.summary().entity).expect(HAS_THE_VARIANT);
    G::wrap(variant, instance)
}

#[inline(never)]
pub(super) fn downcast<T: Any>(instance: Box<dyn Any>) -> Box<T> {
    instance.downcast().expect(HAS_THE_VARIANT)
}

pub(super) type CloneStruct = fn(&dyn Any) -> Option<Box<dyn Any>>;

/// None if it is no `T`, as the struct of another release is not.
pub(super) fn clone_struct<T: Any + Clone>(instance: &dyn Any) -> Option<Box<dyn Any>> {
    Some(Box::new(instance.downcast_ref::<T>()?.clone()))
}

pub(super) fn read_struct<'de, T: Any + Deserialize<'de>, A: VariantAccess<'de>>(
    access: A,
) -> Result<Box<dyn Any>, A::Error> {
    Ok(Box::new(access.newtype_variant::<T>()?))
}

pub(super) fn deserialize<'de, G: Group, D: Deserializer<'de>>(deserializer: D) -> Result<G, D::Error> {
    let variants = G::variants();
    deserializer.deserialize_enum(variants.group, variants.names, GroupVisitor(PhantomData))
}

struct GroupVisitor<G>(PhantomData<G>);

impl<'de, G: Group> Visitor<'de> for GroupVisitor<G> {
    type Value = G;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "enum {}", G::variants().group)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, access: A) -> Result<G, A::Error> {
        let (variant, content) = access.variant_seed(G::variants())?;
        Ok(G::wrap(variant, G::read_variant(variant, content)?))
    }
}

/// Reads the name of a variant as its index.
impl<'de> DeserializeSeed<'de> for &Variants {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl Visitor<'_> for &Variants {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a variant of {}", self.group)
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<usize, E> {
        self.index_of(name).ok_or_else(|| E::unknown_variant(name, self.names))
    }

    fn visit_bytes<E: Error>(self, name: &[u8]) -> Result<usize, E> {
        self.visit_str(&String::from_utf8_lossy(name))
    }

    fn visit_u64<E: Error>(self, index: u64) -> Result<usize, E> {
        let known = usize::try_from(index).ok().filter(|index| *index < self.names.len());
        known.ok_or_else(|| E::invalid_value(Unexpected::Unsigned(index), &self))
    }
}
