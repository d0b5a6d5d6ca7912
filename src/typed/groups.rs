//! What the enums of substitution groups share. They have thousands of variants in all, so each `match` that they can do
//! without saves seconds of a build.

use std::any::Any;
use std::fmt;

use super::reflect::{Described, Family, Object, Struct};

/// The enum of a family. It cannot be named outside the crate.
pub trait Group: Object + Sized {
    const FAMILY: &Family;

    /// Puts a struct into the variant that holds it.
    fn wrap(variant: usize, instance: Box<dyn Any>) -> Self;
    /// Calls `task` with the struct that a variant holds. None if there is no such variant.
    fn with_member<T: Task>(variant: usize, task: T) -> Option<T::Output>;
}

/// The struct of an entity that is in the family `G`. It cannot be named outside the crate.
#[diagnostic::on_unimplemented(message = "`{Self}` is not one of the entities in `{G}`")]
pub trait InGroup<G>: Described {}

/// Work that needs the type of a struct.
pub trait Task {
    type Output;

    fn run<T: Described>(self) -> Self::Output;
}

const HOLDS_A_MEMBER: &str = "a group has a variant for each of its members";

/// One copy serves each family that the struct is in.
#[inline(never)]
pub(super) fn unboxed<T: Described>(instance: Box<dyn Any>) -> Box<T> {
    instance.downcast().expect(HOLDS_A_MEMBER)
}

pub(super) fn of<G: Group, T: InGroup<G>>(instance: T) -> G {
    G::wrap(T::LAYOUT.ordinal - G::FAMILY.first_ordinal, Box::new(instance))
}

pub(super) fn blank<G: Group>(variant: usize) -> G {
    G::wrap(variant, G::with_member(variant, MakeBlank).expect(HOLDS_A_MEMBER))
}

/// None if the instance is not of the family.
pub(super) fn copy_of<G: Group>(instance: &dyn Struct) -> Option<G> {
    let variant = instance.layout().ordinal.checked_sub(G::FAMILY.first_ordinal)?;
    let copy = G::with_member(variant, Duplicate(instance))??;
    Some(G::wrap(variant, copy))
}

pub(super) fn clone<G: Group>(group: &G) -> G {
    copy_of(group.as_struct()).expect(HOLDS_A_MEMBER)
}

pub(super) fn are_equal<G: Group>(one: &G, other: &G) -> bool {
    let one = one.as_struct();
    G::with_member(G::FAMILY.variant_of(one), Compare(one, other.as_struct())) == Some(true)
}

pub(super) fn debug<G: Group>(group: &G, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let instance = group.as_struct();
    let content = G::with_member(G::FAMILY.variant_of(instance), AsDebug(instance)).flatten().expect(HOLDS_A_MEMBER);
    f.debug_tuple(instance.layout().name).field(content).finish()
}

struct MakeBlank;

impl Task for MakeBlank {
    type Output = Box<dyn Any>;

    #[inline(never)]
    fn run<T: Described>(self) -> Self::Output {
        Box::new(T::BLANK)
    }
}

struct Duplicate<'a>(&'a dyn Any);

impl Task for Duplicate<'_> {
    type Output = Option<Box<dyn Any>>;

    #[inline(never)]
    fn run<T: Described>(self) -> Self::Output {
        Some(Box::new(self.0.downcast_ref::<T>()?.clone()))
    }
}

struct Compare<'a>(&'a dyn Any, &'a dyn Any);

impl Task for Compare<'_> {
    type Output = bool;

    #[inline(never)]
    fn run<T: Described>(self) -> bool {
        self.0.downcast_ref::<T>() == self.1.downcast_ref::<T>()
    }
}

struct AsDebug<'a>(&'a dyn Any);

impl<'a> Task for AsDebug<'a> {
    type Output = Option<&'a dyn fmt::Debug>;

    #[inline(never)]
    fn run<T: Described>(self) -> Self::Output {
        Some(self.0.downcast_ref::<T>()?)
    }
}
