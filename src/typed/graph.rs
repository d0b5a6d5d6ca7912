//! Walks the instances that a typed value has in place, without knowing their types.

use std::any::Any;
use std::borrow::Cow;

use super::{Link, List, Set};

/// What a [`Link`] can hold: the struct of an entity, or an enum of several. Only generated types implement it.
pub trait Linkable: Object + Clone {
    /// The XML id, by which a [`Link`] refers to it.
    fn id(&self) -> Option<&str> {
        self.object_id()
    }

    /// The struct that it is or holds, if that is a `T`.
    fn downcast_ref<T: Linkable>(&self) -> Option<&T> {
        self.concrete().downcast_ref()
    }

    #[doc(hidden)]
    fn from_concrete(concrete: &dyn Any) -> Option<Cow<'_, Self>> {
        concrete.downcast_ref().map(Cow::Borrowed)
    }
}

/// The part of [`Linkable`] that works through `dyn`. It cannot be named outside the crate.
pub trait Object: Send + Sync + 'static {
    fn object_id(&self) -> Option<&str>;
    /// The struct, not an enum around it.
    fn concrete(&self) -> &dyn Any;
    fn push_children<'a>(&'a self, children: &mut Vec<&'a dyn Object>);
}

/// The type of a field that may have instances in place.
#[allow(dead_code, reason = "only generated types use it, and there may be none")]
pub trait Holder {
    fn push_held<'a>(&'a self, held: &mut Vec<&'a dyn Object>);
}

impl<T: Object> Holder for Link<T> {
    fn push_held<'a>(&'a self, held: &mut Vec<&'a dyn Object>) {
        held.extend(self.inline().map(|instance| instance as &dyn Object));
    }
}

macro_rules! holder_of_holders {
    ($($container:ident)*) => {$(
        impl<T: Holder> Holder for $container<T> {
            fn push_held<'a>(&'a self, held: &mut Vec<&'a dyn Object>) {
                self.iter().for_each(|holder| holder.push_held(held));
            }
        }
    )*};
}

holder_of_holders!(Option List Set);

/// The instance and all that it has in place, each before its own.
pub(super) fn descendants(root: &dyn Object) -> impl Iterator<Item = &dyn Object> {
    let mut stack = vec![root];
    std::iter::from_fn(move || {
        let (next, height) = (stack.pop()?, stack.len());
        next.push_children(&mut stack);
        stack[height..].reverse();
        Some(next)
    })
}
