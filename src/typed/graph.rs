//! Finds the links in a typed instance, and the instances that it has in place, without knowing their types.
//!
//! Only [`Linkable`] and [`Concrete`] can be named outside the crate.
#![allow(dead_code, reason = "only generated types use all of it, and there may be none")]

use std::any::Any;
use std::borrow::Cow;

use super::Link;
use crate::global_id::GlobalId;

/// What a [`Link`] can hold: the struct of an entity, or an enum of several. Only generated types implement it.
pub trait Linkable: AsStruct + Clone {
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
    fn from_concrete(concrete: &dyn Struct) -> Option<Cow<'_, Self>> {
        (concrete as &dyn Any).downcast_ref().map(Cow::Borrowed)
    }
}

/// The struct of an entity, as opposed to an enum of several. Only generated types implement it.
pub trait Concrete: Linkable + Struct {}

/// The struct of an entity, through `dyn`.
pub trait Struct: Any + Send + Sync {
    fn summary(&self) -> Summary<'_>;
    fn id_mut(&mut self) -> &mut Option<String>;
    /// The fields whose types allow links.
    fn link_fields(&self) -> Vec<&dyn HasLinks>;
    fn link_fields_mut(&mut self) -> Vec<&mut dyn HasLinks>;
}

/// What an instance is known by.
pub struct Summary<'a> {
    pub entity: &'static str,
    pub id: Option<&'a str>,
    pub global_id: Option<&'a GlobalId>,
    pub name: Option<&'a str>,
    /// The names of [`Struct::link_fields`].
    pub link_fields: &'static [&'static str],
}

/// The struct of an entity, or an enum around one.
pub trait AsStruct: Send + Sync + 'static {
    fn as_struct(&self) -> &dyn Struct;
    fn as_struct_mut(&mut self) -> &mut dyn Struct;
}

// Not inlined, so that one table of methods serves each enum that the struct is in.
impl<T: Struct> AsStruct for T {
    #[inline(never)]
    fn as_struct(&self) -> &dyn Struct {
        self
    }

    #[inline(never)]
    fn as_struct_mut(&mut self) -> &mut dyn Struct {
        self
    }
}

/// A link, or an option, a select or an aggregate that may have links in it.
pub trait HasLinks {
    fn content(&self) -> Content<'_>;
    fn content_mut(&mut self) -> ContentMut<'_>;
}

pub enum Content<'a> {
    NoLink,
    Link(Target<'a>),
    Items(&'a dyn Items),
}

pub enum ContentMut<'a> {
    NoLink,
    Link(&'a mut dyn AnyLink),
    Items(&'a mut dyn Items),
}

#[derive(Clone, Copy)]
pub enum Target<'a> {
    InPlace(&'a dyn Struct),
    Id(&'a str),
}

/// A [`Link`] of any type, to change it.
pub trait AnyLink {
    fn in_place_mut(&mut self) -> Option<&mut dyn Struct>;
    fn refer_to(&mut self, id: String);
}

/// A list or a set.
pub trait Items {
    fn item(&self, index: usize) -> Option<Content<'_>>;
    fn item_mut(&mut self, index: usize) -> Option<ContentMut<'_>>;
    fn push_links<'a>(&'a mut self, links: &mut Vec<&'a mut dyn AnyLink>);
}

impl<T: AsStruct> HasLinks for Link<T> {
    fn content(&self) -> Content<'_> {
        Content::Link(match self {
            Self::Inline(instance) => Target::InPlace(T::as_struct(instance)),
            Self::Ref(id) => Target::Id(id),
        })
    }

    fn content_mut(&mut self) -> ContentMut<'_> {
        ContentMut::Link(self)
    }
}

impl<T: AsStruct> AnyLink for Link<T> {
    fn in_place_mut(&mut self) -> Option<&mut dyn Struct> {
        self.inline_mut().map(T::as_struct_mut)
    }

    fn refer_to(&mut self, id: String) {
        *self = Self::Ref(id);
    }
}

impl<T: HasLinks> HasLinks for Option<T> {
    fn content(&self) -> Content<'_> {
        self.as_ref().map_or(Content::NoLink, T::content)
    }

    fn content_mut(&mut self) -> ContentMut<'_> {
        self.as_mut().map_or(ContentMut::NoLink, T::content_mut)
    }
}

impl<T: HasLinks> Items for Vec<T> {
    fn item(&self, index: usize) -> Option<Content<'_>> {
        self.get(index).map(T::content)
    }

    fn item_mut(&mut self, index: usize) -> Option<ContentMut<'_>> {
        self.get_mut(index).map(T::content_mut)
    }

    fn push_links<'a>(&'a mut self, links: &mut Vec<&'a mut dyn AnyLink>) {
        for item in self {
            item.content_mut().push_links(links);
        }
    }
}

impl<'a> ContentMut<'a> {
    pub(super) fn push_links(self, links: &mut Vec<&'a mut dyn AnyLink>) {
        match self {
            Self::NoLink => {}
            Self::Link(link) => links.push(link),
            Self::Items(items) => items.push_links(links),
        }
    }
}
