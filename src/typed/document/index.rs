//! Finds the instances of a typed document by id, and by what they refer to.

use std::collections::{BTreeSet, HashMap};

use super::used_ids::UsedIds;
use super::walk::{Edge, Position, child_at, edges_of};
use crate::typed::graph::{AsStruct, Struct, Target};

/// One instance that has been indexed, by the last step of the way to it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct StepId(usize);

/// Where an instance is.
#[derive(Clone, Copy)]
enum Step {
    /// Among the children of the root.
    Root(usize),
    InPlace {
        parent: StepId,
        position: Position,
    },
}

/// The way from a child of the root to an instance.
pub(super) struct Path {
    pub root: usize,
    pub positions: Vec<Position>,
}

/// What links know an instance by. One without an id can only be in place.
#[derive(PartialEq, Eq, Hash)]
enum Key {
    Id(String),
    GlobalId(String),
    Address(usize),
}

impl Key {
    fn of(instance: &dyn Struct) -> Self {
        let summary = instance.summary();
        match (summary.id, summary.global_id) {
            (Some(id), _) => Self::Id(id.to_owned()),
            (None, Some(global_id)) => Self::GlobalId(global_id.to_string()),
            (None, None) => Self::Address(std::ptr::from_ref(instance).addr()),
        }
    }
}

/// An instance that refers to another, and the field in which it does.
type Referrer = (StepId, &'static str);

#[derive(Default)]
pub(super) struct Index {
    steps: Vec<Step>,
    /// An entry is checked when it is used, since edits leave old ones behind.
    by_id: HashMap<String, StepId>,
    indexed_roots: usize,
    /// The instances that were lent to be changed since it last caught up.
    lent: BTreeSet<StepId>,
    /// The steps that were added for instances that had been lent, and so may stand twice.
    repeated_steps: usize,
    /// It outlasts the rest.
    pub used_ids: UsedIds,
    /// Built on first use, and dropped on any change.
    referrers: Option<HashMap<Key, Vec<Referrer>>>,
}

impl Index {
    pub fn with_used_ids(used_ids: UsedIds) -> Self {
        Self { used_ids, ..Self::default() }
    }

    pub fn is_current(&self, roots: &[impl AsStruct]) -> bool {
        self.lent.is_empty() && self.indexed_roots == roots.len()
    }

    /// Takes in what has been added or lent since the last time.
    pub fn refresh(&mut self, roots: &[impl AsStruct]) {
        if self.is_current(roots) {
            return;
        }
        self.referrers = None;
        if self.repeated_steps > self.steps.len() / 2 + 1024 {
            *self = Self::with_used_ids(std::mem::take(&mut self.used_ids));
        }
        for lent in std::mem::take(&mut self.lent) {
            let before = self.steps.len();
            self.add_tree(roots, self.steps[lent.0]);
            self.repeated_steps += self.steps.len() - before;
        }
        for position in self.indexed_roots..roots.len() {
            self.add_tree(roots, Step::Root(position));
        }
        self.indexed_roots = roots.len();
    }

    fn add_tree(&mut self, roots: &[impl AsStruct], top: Step) {
        self.walk(roots, top, |index, entry, instance, edges| {
            index.used_ids.note_instance(instance, edges);
            let Some(id) = instance.summary().id else { return };
            if index.find(roots, id).is_none() {
                index.by_id.insert(id.to_owned(), entry);
            }
        });
    }

    /// Makes an entry for an instance and for each that it has in place.
    fn walk(
        &mut self,
        roots: &[impl AsStruct],
        top: Step,
        mut visit: impl FnMut(&mut Self, StepId, &dyn Struct, &[Edge<'_>]),
    ) {
        let mut waiting = Vec::from_iter(self.resolve(roots, top).map(|instance| (top, instance)));
        while let Some((step, instance)) = waiting.pop() {
            let entry = StepId(self.steps.len());
            self.steps.push(step);
            let edges = edges_of(instance);
            visit(self, entry, instance, &edges);
            for edge in edges.iter().rev() {
                let step = Step::InPlace { parent: entry, position: edge.position };
                waiting.extend(edge.in_place().map(|child| (step, child)));
            }
        }
    }

    fn path(&self, mut step: Step) -> Path {
        let mut positions = Vec::new();
        loop {
            match step {
                Step::Root(root) => {
                    positions.reverse();
                    return Path { root, positions };
                }
                Step::InPlace { parent, position } => {
                    positions.push(position);
                    step = self.steps[parent.0];
                }
            }
        }
    }

    fn resolve<'a>(&self, roots: &'a [impl AsStruct], step: Step) -> Option<&'a dyn Struct> {
        let path = self.path(step);
        path.positions.into_iter().try_fold(roots.get(path.root)?.as_struct(), child_at)
    }

    pub fn find<'a>(&self, roots: &'a [impl AsStruct], id: &str) -> Option<&'a dyn Struct> {
        let instance = self.resolve(roots, self.steps[self.by_id.get(id)?.0])?;
        (instance.summary().id == Some(id)).then_some(instance)
    }

    /// The way to an instance that is about to be changed.
    pub fn lend(&mut self, roots: &[impl AsStruct], id: &str) -> Option<Path> {
        if self.find(roots, id).is_none() {
            self.refresh(roots);
            self.find(roots, id)?;
        }
        let entry = self.by_id[id];
        self.lent.insert(entry);
        Some(self.path(self.steps[entry.0]))
    }

    pub fn has_referrers(&self) -> bool {
        self.referrers.is_some()
    }

    pub fn build_referrers(&mut self, roots: &[impl AsStruct]) {
        let mut referrers: HashMap<Key, Vec<Referrer>> = HashMap::new();
        let before = self.steps.len();
        for position in 0..roots.len() {
            self.walk(roots, Step::Root(position), |_, entry, instance, edges| {
                referrers.entry(Key::of(instance)).or_default();
                for edge in edges {
                    let key = match edge.target {
                        Target::InPlace(target) => Key::of(target),
                        Target::Id(id) => Key::Id(id.to_owned()),
                    };
                    let known = referrers.entry(key).or_default();
                    if known.last().is_none_or(|(last, field)| (last.0, *field) != (entry.0, edge.field)) {
                        known.push((entry, edge.field));
                    }
                }
            });
        }
        self.repeated_steps += self.steps.len() - before;
        self.referrers = Some(referrers);
    }

    /// What refers to an instance in a field that `is_wanted`. None if the instance is not in the document.
    pub fn referrers<'a>(
        &self,
        roots: &'a [impl AsStruct],
        target: &dyn Struct,
        is_wanted: &dyn Fn(&str) -> bool,
    ) -> Option<Vec<&'a dyn Struct>> {
        let wanted = self.referrers.as_ref()?.get(&Key::of(target))?.iter().filter(|(_, field)| is_wanted(field));
        wanted.map(|(entry, _)| self.resolve(roots, self.steps[entry.0])).collect()
    }
}
