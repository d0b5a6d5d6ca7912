//! The instances of a typed document.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fmt;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::graph::descendants;
use super::{Link, Linkable};
use crate::error::{Error, Result};
use crate::text::excerpt;

/// The children of a document's root. It dereferences to a `Vec`, and keeps an index of ids for `follow`.
#[derive(Clone, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Entities<E> {
    items: Vec<E>,
    /// For each id, the child of the root that has it or holds it.
    #[serde(skip)]
    index: OnceLock<HashMap<String, usize>>,
}

impl<E: Linkable> Entities<E> {
    /// The instance that a link holds or names. It is borrowed, unless it has to be put into an enum.
    pub fn follow<'a, T: Linkable>(&'a self, link: &'a Link<T>) -> Result<Cow<'a, T>> {
        let id = match link {
            Link::Inline(instance) => return Ok(Cow::Borrowed(instance)),
            Link::Ref(id) => id.as_str(),
        };
        let index = self.index.get_or_init(|| {
            let items = self.items.iter().enumerate().rev();
            items
                .flat_map(|(at, item)| {
                    descendants(item).filter_map(move |object| Some((object.object_id()?.to_owned(), at)))
                })
                .collect()
        });
        let found =
            index.get(id).and_then(|&at| descendants(&self.items[at]).find(|object| object.object_id() == Some(id)));
        let found = found.ok_or_else(|| Error::data(format!("no instance has the id {}", excerpt(id))))?;
        let wanted = std::any::type_name::<T>().rsplit("::").next().unwrap_or_default();
        T::from_concrete(found.concrete())
            .ok_or_else(|| Error::data(format!("the instance with the id {} is no {wanted}", excerpt(id))))
    }

    /// Every instance that is a `T`, also those that are in place inside others.
    pub fn all<T: Linkable>(&self) -> impl Iterator<Item = Cow<'_, T>> {
        self.items.iter().flat_map(|item| descendants(item)).filter_map(|object| T::from_concrete(object.concrete()))
    }
}

impl<E> From<Vec<E>> for Entities<E> {
    fn from(items: Vec<E>) -> Self {
        Self { items, index: OnceLock::new() }
    }
}

impl<E> Default for Entities<E> {
    fn default() -> Self {
        Vec::new().into()
    }
}

impl<E> std::ops::Deref for Entities<E> {
    type Target = Vec<E>;

    fn deref(&self) -> &Vec<E> {
        &self.items
    }
}

impl<E> std::ops::DerefMut for Entities<E> {
    fn deref_mut(&mut self) -> &mut Vec<E> {
        self.index.take();
        &mut self.items
    }
}

impl<E> IntoIterator for Entities<E> {
    type Item = E;
    type IntoIter = std::vec::IntoIter<E>;

    fn into_iter(self) -> Self::IntoIter {
        self.items.into_iter()
    }
}

impl<'a, E> IntoIterator for &'a Entities<E> {
    type Item = &'a E;
    type IntoIter = std::slice::Iter<'a, E>;

    fn into_iter(self) -> Self::IntoIter {
        self.items.iter()
    }
}

impl<E: PartialEq> PartialEq for Entities<E> {
    fn eq(&self, other: &Self) -> bool {
        self.items == other.items
    }
}

impl<E: fmt::Debug> fmt::Debug for Entities<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.items.fmt(f)
    }
}
