//! Links to instances that have been added to a document.

use std::ops::Deref;

use super::{Concrete, Link, Linkable};

/// A link to an instance that a document's `add` has taken. It dereferences to a [`Link`].
///
/// It knows the instance's entity, so `.into()` turns it, or a borrow of it, into just the links and selects that
/// the instance may stand in: a `Handle<IfcWall>` gives a `Link<AnyIfcProduct>`, but no `Link<AnyIfcProcess>`.
// `Link` itself cannot convert so: `Link::to(id)` would no longer know its type where `impl Into<Link<T>>` is asked.
#[derive(Clone, Debug, PartialEq)]
pub struct Handle<T: Concrete>(Link<T>);

impl<T: Concrete> Handle<T> {
    pub(super) fn new(id: String) -> Self {
        Self(Link::Ref(id))
    }
}

impl<T: Concrete> Deref for Handle<T> {
    type Target = Link<T>;

    fn deref(&self) -> &Link<T> {
        &self.0
    }
}

impl<T: Concrete, U: Linkable + From<T>> From<&Handle<T>> for Link<U> {
    fn from(handle: &Handle<T>) -> Self {
        Self::to(handle.id().unwrap_or_default())
    }
}

impl<T: Concrete, U: Linkable + From<T>> From<Handle<T>> for Link<U> {
    fn from(handle: Handle<T>) -> Self {
        Self::from(&handle)
    }
}

/// An entity whose instances may stand in the select `S`. It cannot be named outside the crate.
#[allow(dead_code, reason = "only generated types use it, and there may be none")]
pub trait MemberOf<S>: Concrete {
    /// What the variant for it links to.
    type Variant: Linkable + From<Self>;
}
