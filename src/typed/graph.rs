//! Walks the instances that a typed value has in place, without knowing their types.

use std::any::Any;
use std::borrow::Cow;

use super::{Link, List, Set};
use crate::global_id::GlobalId;

/// What a [`Link`] can hold: the struct of an entity, or an enum of several. Only generated types implement it.
pub trait Linkable: Object + Clone {
    /// The XML id, by which a [`Link`] refers to it.
    fn id(&self) -> Option<&str> {
        self.as_struct().summary().id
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
    fn from_concrete(concrete: &dyn Any) -> Option<Cow<'_, Self>> {
        concrete.downcast_ref().map(Cow::Borrowed)
    }
}

/// The struct of an entity, as opposed to an enum of several. Only generated types implement it.
pub trait Concrete: Linkable + Struct {}

// The traits from here on cannot be named outside the crate.

/// The part of [`Linkable`] that works through `dyn`.
pub trait Object: Send + Sync + 'static {
    /// The struct, not an enum around it.
    fn as_struct(&self) -> &dyn Struct;
    fn as_struct_mut(&mut self) -> &mut dyn Struct;
}

/// The part of [`Concrete`] that works through `dyn`.
pub trait Struct: Any + Send + Sync {
    fn summary(&self) -> Summary<'_>;
    fn id_mut(&mut self) -> &mut Option<String>;
    fn push_edges<'a>(&'a self, edges: &mut Vec<Edge<'a>>);
    fn push_links<'a>(&'a mut self, links: &mut Vec<&'a mut dyn AnyLink>);
}

impl<T: Struct> Object for T {
    fn as_struct(&self) -> &dyn Struct {
        self
    }

    fn as_struct_mut(&mut self) -> &mut dyn Struct {
        self
    }
}

/// What an instance is known by.
#[allow(dead_code, reason = "only generated types use all of it, and there may be none")]
pub struct Summary<'a> {
    pub entity: &'static str,
    pub id: Option<&'a str>,
    pub global_id: Option<&'a GlobalId>,
    pub name: Option<&'a str>,
}

/// One link of an instance.
pub struct Edge<'a> {
    pub field: &'static str,
    pub target: Target<'a>,
}

#[derive(Clone, Copy)]
pub enum Target<'a> {
    InPlace(&'a dyn Struct),
    Id(&'a str),
}

impl<'a> Edge<'a> {
    pub(super) fn in_place(&self) -> Option<&'a dyn Struct> {
        if let Target::InPlace(instance) = self.target { Some(instance) } else { None }
    }
}

/// A [`Link`] of any type, to change it.
pub trait AnyLink {
    fn in_place_mut(&mut self) -> Option<&mut dyn Struct>;
    fn refer_to(&mut self, id: String);
}

impl<T: Object> AnyLink for Link<T> {
    fn in_place_mut(&mut self) -> Option<&mut dyn Struct> {
        self.inline_mut().map(T::as_struct_mut)
    }

    fn refer_to(&mut self, id: String) {
        *self = Self::Ref(id);
    }
}

/// The type of a field that may have links.
#[allow(dead_code, reason = "only generated types use it, and there may be none")]
pub trait Holder {
    fn push_edges<'a>(&'a self, field: &'static str, edges: &mut Vec<Edge<'a>>);
    fn push_links<'a>(&'a mut self, links: &mut Vec<&'a mut dyn AnyLink>);
}

impl<T: Object> Holder for Link<T> {
    fn push_edges<'a>(&'a self, field: &'static str, edges: &mut Vec<Edge<'a>>) {
        let target = match self {
            Self::Inline(instance) => Target::InPlace(T::as_struct(instance)),
            Self::Ref(id) => Target::Id(id),
        };
        edges.push(Edge { field, target });
    }

    fn push_links<'a>(&'a mut self, links: &mut Vec<&'a mut dyn AnyLink>) {
        links.push(self);
    }
}

macro_rules! holder_of_holders {
    ($($container:ident)*) => {$(
        impl<T: Holder> Holder for $container<T> {
            fn push_edges<'a>(&'a self, field: &'static str, edges: &mut Vec<Edge<'a>>) {
                self.iter().for_each(|holder| holder.push_edges(field, edges));
            }

            fn push_links<'a>(&'a mut self, links: &mut Vec<&'a mut dyn AnyLink>) {
                self.iter_mut().for_each(|holder| holder.push_links(links));
            }
        }
    )*};
}

holder_of_holders!(Option List Set);

pub(super) fn edges_of(instance: &dyn Struct) -> Vec<Edge<'_>> {
    let mut edges = Vec::new();
    instance.push_edges(&mut edges);
    edges
}

pub(super) fn links_of(instance: &mut dyn Struct) -> Vec<&mut dyn AnyLink> {
    let mut links = Vec::new();
    instance.push_links(&mut links);
    links
}

/// The instance and all that it has in place, each before its own.
pub(super) fn descendants(root: &dyn Struct) -> impl Iterator<Item = &dyn Struct> {
    let mut stack = vec![root];
    std::iter::from_fn(move || {
        let next = stack.pop()?;
        stack.extend(edges_of(next).iter().rev().filter_map(Edge::in_place));
        Some(next)
    })
}
