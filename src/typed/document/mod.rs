//! The instances of a typed document.

mod editing;
mod index;
mod used_ids;
mod walk;

use std::any::Any;
use std::borrow::Cow;
use std::fmt;
use std::sync::{PoisonError, RwLock};

use serde::{Deserialize, Deserializer, Serialize};

use self::index::Index;
use self::used_ids::UsedIds;
use self::walk::descendants;
use super::graph::Struct;
use super::names::is_same_name;
use super::{Concrete, Link, Linkable};
use crate::error::{Error, Result};
use crate::text::excerpt;

/// The children of a document's root. It dereferences to a `Vec`, and keeps an index of ids for `follow`.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub struct Entities<E> {
    items: Vec<E>,
    /// It catches up with additions when it is next used.
    #[serde(skip)]
    index: RwLock<Index>,
    /// The first item that has come since the last `deref_mut`, and whose ids that has therefore not noted.
    #[serde(skip)]
    first_unnoted: usize,
    /// [`UsedIds::note_all`], for `deref_mut`, which cannot demand that `E` is [`Linkable`]. A document sets it.
    #[serde(skip, default = "Option::default")]
    note_ids: Option<fn(&mut UsedIds, &[E])>,
}

#[allow(dead_code, reason = "only generated types use it, and there may be none")]
impl<E: Linkable> Entities<E> {
    pub(crate) fn of_document(items: Vec<E>) -> Self {
        Self { note_ids: Some(UsedIds::note_all), ..items.into() }
    }

    pub(crate) fn deserialize_of_document<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>
    where
        E: Deserialize<'de>,
    {
        Vec::deserialize(deserializer).map(Self::of_document)
    }
}

impl<E: Linkable> Entities<E> {
    /// The instance that a link holds or names. It is borrowed, unless it has to be put into an enum: that copies it
    /// with all that it has in place, which [`follow_as`](Self::follow_as) never does.
    ///
    /// The first call builds an index of ids. After that, finding an instance takes constant time.
    ///
    /// # Errors
    ///
    /// If the link is nil, no instance has its id, or that instance is no `T`.
    pub fn follow<'a, T: Linkable>(&'a self, link: &'a Link<T>) -> Result<Cow<'a, T>> {
        match link {
            Link::Inline(instance) => Ok(Cow::Borrowed(instance)),
            Link::Ref(id) => T::from_concrete(self.find(id)?).ok_or_else(|| is_no::<T>(id)),
        }
    }

    /// As [`follow`](Self::follow) for a link to an enum, whose instance must be a `T`.
    ///
    /// # Errors
    ///
    /// If the link is nil, no instance has its id, or the instance is no `T`.
    pub fn follow_as<'a, T: Concrete>(&'a self, link: &'a Link<impl Linkable>) -> Result<&'a T> {
        let instance = match link {
            Link::Inline(instance) => instance.as_struct(),
            Link::Ref(id) => self.find(id)?,
        };
        (instance as &dyn Any).downcast_ref().ok_or_else(|| match link.id() {
            Some(id) => is_no::<T>(id),
            None => Error::data(format!("the link holds an {}", instance.summary().entity)),
        })
    }

    fn find(&self, id: &str) -> Result<&dyn Struct> {
        // An entry is checked when it is used, so the index need only catch up if it has none.
        let known = self.index.read().unwrap_or_else(PoisonError::into_inner).find(&self.items, id);
        let found = known.or_else(|| self.with_index(IndexPart::Ids, |index| index.find(&self.items, id)));
        found.ok_or_else(|| Error::no_such_id(id))
    }

    /// Every instance that is a `T`, also those that are in place inside others.
    ///
    /// A struct gives its own entity alone, unlike [`Model::instances_as`](crate::Model::instances_as). For the
    /// subtypes too, ask for the enum: `all::<AnyIfcWall>()`.
    pub fn all<T: Linkable>(&self) -> impl Iterator<Item = Cow<'_, T>> {
        self.items.iter().flat_map(|item| descendants(item.as_struct())).filter_map(|found| T::from_concrete(found))
    }

    /// The instances that are a `T` and refer to `target` in this attribute.
    #[allow(dead_code, reason = "only generated types use it, and there may be none")]
    pub(crate) fn referring<T: Linkable>(&self, target: &dyn Struct, attribute: &str) -> Result<Vec<Cow<'_, T>>> {
        let is_wanted = |field: &str| is_same_name(field, attribute);
        let found = self.with_index(IndexPart::Referrers, |index| index.referrers(&self.items, target, &is_wanted));
        let found =
            found.ok_or_else(|| Error::data(format!("the {} is not in this document", target.summary().entity)))?;
        Ok(found.into_iter().filter_map(|member| T::from_concrete(member)).collect())
    }

    fn with_index<R>(&self, part: IndexPart, look_up: impl FnOnce(&Index) -> R) -> R {
        let lacks_referrers = |index: &Index| part == IndexPart::Referrers && !index.has_referrers();
        let index = self.index.read().unwrap_or_else(PoisonError::into_inner);
        if index.is_current(&self.items) && !lacks_referrers(&index) {
            return look_up(&index);
        }
        drop(index);
        let mut index = self.index.write().unwrap_or_else(PoisonError::into_inner);
        index.refresh(&self.items);
        if lacks_referrers(&index) {
            index.build_referrers(&self.items);
        }
        look_up(&index)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum IndexPart {
    Ids,
    Referrers,
}

fn is_no<T>(id: &str) -> Error {
    let wanted = std::any::type_name::<T>().rsplit("::").next().unwrap_or_default();
    Error::data(format!("the instance with the id {} is no {wanted}", excerpt(id)))
}

impl<E: Clone> Clone for Entities<E> {
    fn clone(&self) -> Self {
        let used_ids = self.index.read().unwrap_or_else(PoisonError::into_inner).used_ids.clone();
        Self { items: self.items.clone(), index: Index::with_used_ids(used_ids).into(), ..*self }
    }
}

impl<E> From<Vec<E>> for Entities<E> {
    fn from(items: Vec<E>) -> Self {
        Self { items, index: RwLock::default(), first_unnoted: 0, note_ids: None }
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
        let index = self.index.get_mut().unwrap_or_else(PoisonError::into_inner);
        *index = Index::with_used_ids(std::mem::take(&mut index.used_ids));
        // Any item may be removed now. Only new ones are looked at, so that a change through the `Vec` stays cheap.
        if let (Some(note_ids), Some(unnoted)) = (self.note_ids, self.items.get(self.first_unnoted..)) {
            note_ids(&mut index.used_ids, unnoted);
        }
        self.first_unnoted = usize::MAX;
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
