//! What a migration has to say, gathered so that losses are reported first.

use std::collections::{BTreeMap, HashSet};

use super::Migration;
use super::source::Source;
use crate::model::cell::Slot;
use crate::warning::{WarningKind, Warnings};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Note {
    /// The target lacks something that the source had.
    Loss,
    /// The target demands something that the source lacks.
    Gap,
    /// It is there in another form.
    Change,
}

#[derive(Default)]
pub(super) struct Notes(BTreeMap<(Note, Option<&'static str>, String), Vec<Slot>>);

impl Notes {
    /// The message is the same for all instances that it is said of, so that a terminal shows it once, with a count.
    pub fn add(&mut self, note: Note, slot: Slot, attribute: Option<&'static str>, message: impl Into<String>) {
        self.0.entry((note, attribute, message.into())).or_default().push(slot);
    }

    pub fn retain(&mut self, keeps: impl Fn(Note, Slot) -> bool) {
        self.0.iter_mut().for_each(|((note, ..), slots)| slots.retain(|&slot| keeps(*note, slot)));
    }

    pub fn report<'a>(self, source: &'a Source<'a>, warnings: &mut Warnings) {
        for ((note, attribute, message), mut slots) in self.0 {
            let kind = match note {
                Note::Loss => WarningKind::LeftOut,
                Note::Gap => WarningKind::StandIn,
                Note::Change => WarningKind::Migrated,
            };
            slots.sort();
            slots.dedup();
            for old in slots.into_iter().filter_map(|slot| source.get(slot)) {
                let place = attribute.map_or(old.place(), |name| old.place().attribute(name));
                warnings.add_about(kind, place, &format!("{} {message}", old.entity_name()), || message.clone());
            }
        }
    }
}

impl Migration<'_> {
    /// Notes each instance that has another entity now, or none.
    pub(super) fn note_entities(&mut self) {
        let release = self.target.release();
        let of_instances = self.notes.0.iter().filter(|((_, attribute, _), _)| attribute.is_none());
        let reported: HashSet<Slot> = of_instances.flat_map(|(_, slots)| slots).copied().collect();
        for old in self.source.instances() {
            let slot = old.slot();
            if !self.target.is_removed(slot) {
                let name = self.target.at(slot).definition().name;
                if name != old.entity_name() {
                    self.notes.add(Note::Change, slot, None, format!("it became an {name}"));
                }
            } else if self.is_merged[slot.index()] {
                self.notes.add(Note::Change, slot, None, "its values went into other instances");
            } else if old.group.plan.fate.entity().is_none() && !reported.contains(&slot) {
                self.notes.add(Note::Loss, slot, None, format!("{release} has no such entity; it was left out"));
            }
        }
    }
}
