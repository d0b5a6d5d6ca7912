//! The traits that tell the generated structs and enums from other types.

use std::any::Any;
use std::borrow::Cow;

use super::reflect::{Object, Struct};

/// What a [`Link`](super::Link) can hold: the struct of an entity, or an enum of several. Only generated types implement it.
pub trait Linkable: Object + Clone {
    /// The XML id, by which a [`Link`](super::Link) refers to it.
    fn id(&self) -> Option<&str> {
        self.as_struct().id()
    }

    /// The struct that it is or holds, if that is a `T`.
    fn downcast_ref<T: Linkable>(&self) -> Option<&T> {
        (self.as_struct() as &dyn Any).downcast_ref()
    }

    /// As [`downcast_ref`](Self::downcast_ref), to change it.
    fn downcast_mut<T: Linkable>(&mut self) -> Option<&mut T> {
        (self.as_struct_mut() as &mut dyn Any).downcast_mut()
    }

    #[doc(hidden)]
    fn from_concrete(concrete: &dyn Struct) -> Option<Cow<'_, Self>> {
        (concrete as &dyn Any).downcast_ref().map(Cow::Borrowed)
    }
}

/// The struct of an entity, as opposed to an enum of several. Only generated types implement it.
pub trait Concrete: Linkable + Struct {}
