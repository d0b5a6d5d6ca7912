//! Adds to a typed document, and changes its instances wherever they are.

use std::any::Any;
use std::borrow::Cow;
use std::sync::PoisonError;

use super::index::Index;
use super::used_ids::UsedIds;
use super::walk::{child_at_mut, links_of};
use super::{Entities, is_no};
use crate::error::{Error, Result};
use crate::typed::graph::Struct;
use crate::typed::{Concrete, Handle, Link, Linkable};

impl<E> Entities<E> {
    /// Adds a child of the root. Unlike other changes through the `Vec`, this keeps the index of ids.
    pub fn push(&mut self, instance: E) {
        self.first_unnoted = self.first_unnoted.min(self.items.len());
        self.items.push(instance);
    }
}

impl<E: Linkable> Entities<E> {
    /// Adds an instance as a child of the root, gives it an id if it has none, and returns a link to it.
    ///
    /// The new id is none that a link names, and none that the document has had, so no link or handle to a removed
    /// instance passes to this one.
    pub fn add<T: Concrete + Into<E>>(&mut self, mut instance: T) -> Handle<T> {
        if instance.id().is_none() {
            let (index, _) = self.current_index_mut();
            index.used_ids.note_all(std::slice::from_ref(&instance));
            *instance.id_mut() = Some(index.used_ids.new_id());
        }
        let handle = Handle::new(instance.id().unwrap_or_default().to_owned());
        self.push(instance.into());
        handle
    }

    /// The instance with a link's id, to change it.
    ///
    /// # Errors
    ///
    /// If the link has no id, no instance has that id, or the instance is no `T`.
    pub fn follow_mut<T: Concrete>(&mut self, link: &Link<impl Linkable>) -> Result<&mut T> {
        let id = match link {
            Link::Ref(id) => id,
            Link::Inline(_) => {
                link.id().ok_or_else(|| Error::data("the link holds an instance without an id; use its inline_mut"))?
            }
        };
        let instance = self.lend(id).ok_or_else(|| Error::no_such_id(id))?;
        (instance as &mut dyn Any).downcast_mut().ok_or_else(|| is_no::<T>(id))
    }

    fn lend(&mut self, id: &str) -> Option<&mut dyn Struct> {
        let index = self.index.get_mut().unwrap_or_else(PoisonError::into_inner);
        let path = index.lend(&self.items, id)?;
        let root = self.items.get_mut(path.root)?.as_struct_mut();
        path.positions.into_iter().try_fold(root, child_at_mut)
    }

    /// Every instance that is a `T`, also those that are in place inside others, to change it.
    ///
    /// Two that lie one inside the other cannot both be lent. So the inner one first becomes a child of the root,
    /// and a reference takes its place, which leaves the model that the document stands for as it was.
    pub fn all_mut<T: Concrete + Into<E>>(&mut self) -> impl Iterator<Item = &mut T> {
        let is_wanted: Filter = |instance| (instance as &dyn Any).is::<T>();
        self.move_to_root(is_wanted, is_wanted);
        let mut waiting: Vec<_> = self.iter_mut().rev().map(E::as_struct_mut).collect();
        std::iter::from_fn(move || {
            loop {
                let next = waiting.pop()?;
                if (next as &dyn Any).is::<T>() {
                    return (next as &mut dyn Any).downcast_mut();
                }
                waiting.extend(links_of(next).into_iter().rev().filter_map(|link| link.in_place_mut()));
            }
        })
    }

    /// Makes each object that is in place a child of the root. What held it then links to it by id.
    ///
    /// A document that was read from nested ifcXML has objects in place inside their relationships, so dropping such a
    /// link would delete the object. After this it only takes the object out of the relationship, as it does for SPF.
    /// An object is what has a GlobalId. The model that the document stands for stays the same.
    pub fn move_objects_to_root(&mut self) {
        self.move_to_root(|instance| instance.summary().global_id.is_some(), |_| true);
    }

    /// Moves the wanted instances that are inside a holder.
    fn move_to_root(&mut self, is_wanted: Filter, is_holder: Filter) {
        let (index, items) = self.current_index_mut();
        let mut position = 0;
        while let Some(root) = items.get_mut(position) {
            let moved = take_nested(root.as_struct_mut(), is_wanted, is_holder, &mut index.used_ids);
            items.extend(moved);
            position += 1;
        }
        *index = Index::with_used_ids(std::mem::take(&mut index.used_ids));
    }

    fn current_index_mut(&mut self) -> (&mut Index, &mut Vec<E>) {
        let index = self.index.get_mut().unwrap_or_else(PoisonError::into_inner);
        index.refresh(&self.items);
        self.note_ids = Some(UsedIds::note_all);
        (index, &mut self.items)
    }
}

type Filter = fn(&dyn Struct) -> bool;

/// Takes out the outermost instances that are wanted, and leaves references to them.
fn take_nested<E: Linkable>(
    root: &mut dyn Struct,
    is_wanted: Filter,
    is_holder: Filter,
    used_ids: &mut UsedIds,
) -> Vec<E> {
    let mut taken = Vec::new();
    let mut waiting = vec![(root, false)];
    while let Some((instance, is_in_holder)) = waiting.pop() {
        let is_in_holder = is_in_holder || is_holder(instance);
        for link in links_of(instance) {
            let child = link.in_place_mut().filter(|child| is_in_holder && is_wanted(*child));
            match child.and_then(|child| E::from_concrete(child)).map(Cow::into_owned) {
                Some(mut child) => {
                    let id = child.as_struct_mut().id_mut().get_or_insert_with(|| used_ids.new_id());
                    link.refer_to(id.clone());
                    taken.push(child);
                }
                None => waiting.extend(link.in_place_mut().map(|child| (child, is_in_holder))),
            }
        }
    }
    taken
}
