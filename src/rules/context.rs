//! What the rules remember while they go through one model.
//!
//! A rule may look at all of its own instance, and at a few values of each that this refers to. Whatever takes more is
//! asked here, because all the instances of a model may refer to the same one.

use std::hash::Hash;

use super::properties::Choices;
use super::surfaces::SurfaceMemos;
use super::values::{count, is_any, members};
use crate::budget::{Budget, table_bytes};
use crate::element::name_keys::NameKeys;
use crate::model::Instance;
use crate::model::cell::Slot;
use crate::shapes::memo::{FEW_CELLS, Memo};
use crate::shapes::representation_types::RepresentationTypes;

/// An instance with no more references to it is not looked at often enough to be remembered.
const FEW_MENTIONS: usize = 4;

/// It serves one model, and any number of threads. Its answers mean nothing once the budget has refused.
pub(crate) struct Context<'a> {
    pub(super) budget: &'a Budget,
    pub(super) name_keys: NameKeys<'a>,
    pub(super) representation_types: RepresentationTypes,
    pub(super) surfaces: SurfaceMemos,
    pub(super) choices: Memo<Slot, Option<Choices<'a>>>,
    found: Memo<(Slot, &'static str, Sought), Option<Slot>>,
    counts: Memo<(Slot, &'static str), Option<usize>>,
}

/// The kind of instance that [`Context::find`] looks for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Sought {
    Any,
    /// One of these entities.
    Among(&'static [&'static str]),
    /// None of these entities.
    Outside(&'static [&'static str]),
    /// One that has no item in this list, or several.
    WithoutOneItemIn(&'static str),
}

impl<'a> Context<'a> {
    pub fn new(budget: &'a Budget) -> Self {
        Self {
            budget,
            name_keys: NameKeys::default(),
            representation_types: RepresentationTypes::default(),
            surfaces: SurfaceMemos::default(),
            choices: Memo::default(),
            found: Memo::default(),
            counts: Memo::default(),
        }
    }

    /// As [`Memo::get_or`], and pays for the entry.
    pub(super) fn remember<K: Hash + Eq, V: Clone>(
        &self,
        memo: &Memo<K, Option<V>>,
        key: K,
        work_out: impl FnOnce() -> Option<V>,
    ) -> Option<V> {
        memo.get_or(key, || self.budget.spend(table_bytes::<(K, Option<V>)>(1)).ok().and_then(|()| work_out()))
    }

    /// The first such instance at the end of a path of attributes and inverses, such as `Outer.CfsFaces`.
    #[inline]
    pub(super) fn find(&self, start: Instance<'a>, path: &'static str, sought: Sought) -> Option<Instance<'a>> {
        match path.split_once('.') {
            None => members(start, path).find(|member| self.is(*member, sought)),
            Some((name, rest)) => members(start, name).find_map(|member| self.find_beyond(member, rest, sought)),
        }
    }

    fn find_beyond(&self, member: Instance<'a>, path: &'static str, sought: Sought) -> Option<Instance<'a>> {
        // A misfit may be a list where one instance belongs, at every step of the path.
        let is_cheap = member.cells().len() <= FEW_CELLS && !member.has_misfit();
        if is_cheap && member.mention_count() <= FEW_MENTIONS {
            return self.find(member, path, sought);
        }
        let search = || self.find(member, path, sought).map(Instance::slot);
        let found = self.remember(&self.found, (member.slot(), path, sought), search)?;
        Some(member.model().at(found))
    }

    #[inline]
    fn is(&self, instance: Instance<'a>, sought: Sought) -> bool {
        match sought {
            Sought::Any => true,
            Sought::Among(entities) => is_any(instance, entities),
            Sought::Outside(entities) => !is_any(instance, entities),
            Sought::WithoutOneItemIn(list) => self.count(instance, list).is_some_and(|count| count != 1),
        }
    }

    /// The number of items in a list of an instance that may be shared.
    pub(super) fn count(&self, instance: Instance<'a>, list: &'static str) -> Option<usize> {
        if instance.cells().len() <= FEW_CELLS {
            return count(instance, list);
        }
        self.remember(&self.counts, (instance.slot(), list), || count(instance, list))
    }
}
