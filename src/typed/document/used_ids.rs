//! Remembers the ids that a document has had or its links name, so that a new instance never gets one of them.

use std::collections::BTreeSet;

use super::walk::{Edge, descendants, edges_of};
use crate::id::{InstanceId, Label};
use crate::typed::Linkable;
use crate::typed::graph::{Struct, Target};

/// New ids are `i` and a number, so only such ids need remembering.
#[derive(Clone, Default)]
pub(super) struct UsedIds {
    highest_portable: u64,
    /// New numbers do not go on from these, since other programs could not read them.
    unportable: BTreeSet<u64>,
}

impl UsedIds {
    fn note(&mut self, id: &str) {
        match Label::from_xml_id(id) {
            Label::Number(number) if InstanceId(number).is_portable() => {
                self.highest_portable = self.highest_portable.max(number);
            }
            Label::Number(number) => _ = self.unportable.insert(number),
            Label::Name(_) => {}
        }
    }

    /// Notes every id in these children of the root.
    pub fn note_all<E: Linkable>(&mut self, roots: &[E]) {
        for instance in roots.iter().flat_map(|root| descendants(root.as_struct())) {
            self.note_instance(instance, &edges_of(instance));
        }
    }

    /// Notes its own id, and those that its links name.
    pub fn note_instance(&mut self, instance: &dyn Struct, edges: &[Edge<'_>]) {
        instance.summary().id.into_iter().for_each(|id| self.note(id));
        for edge in edges {
            if let Target::Id(id) = edge.target {
                self.note(id);
            }
        }
    }

    pub fn new_id(&mut self) -> String {
        self.highest_portable += 1;
        while self.unportable.contains(&self.highest_portable) {
            self.highest_portable += 1;
        }
        Label::Number(self.highest_portable).to_xml_id()
    }
}
