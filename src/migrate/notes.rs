//! What a migration has to say, gathered so that losses are reported first.

use std::collections::BTreeMap;

use super::Migration;
use super::costs::INSTANCE_STEPS;
use super::source::Source;
use crate::budget::heap_bytes;
use crate::error::Result;
use crate::model::cell::Slot;
use crate::warning::{WarningKind, Warnings};

/// A message's entry in the tree, and the start of its list.
const ENTRY_BYTES: usize = 192;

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
pub(super) struct Notes {
    slots: BTreeMap<(Note, Option<&'static str>, String), Vec<Slot>>,
    held_bytes: usize,
}

impl Notes {
    /// The message is the same for all instances that it is said of, so that a terminal shows it once, with a count.
    pub fn add(&mut self, note: Note, slot: Slot, attribute: Option<&'static str>, message: impl Into<String>) {
        let slots = self.slots.entry((note, attribute, message.into())).or_insert_with_key(|(.., message)| {
            self.held_bytes += ENTRY_BYTES + heap_bytes(message.len());
            Vec::new()
        });
        slots.push(slot);
        self.held_bytes += 2 * size_of::<Slot>();
    }

    pub fn held_bytes(&self) -> usize {
        self.held_bytes
    }

    pub fn retain(&mut self, keeps: impl Fn(Note, Slot) -> bool) {
        self.slots.iter_mut().for_each(|((note, ..), slots)| slots.retain(|&slot| keeps(*note, slot)));
    }

    pub fn report<'a>(self, source: &'a Source<'a>, warnings: &mut Warnings) -> Result<()> {
        let earlier_bytes = warnings.held_bytes();
        for ((note, attribute, message), mut slots) in self.slots {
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
                source.budget.work(INSTANCE_STEPS)?;
                source.budget.check_room(warnings.held_bytes().saturating_sub(earlier_bytes))?;
            }
        }
        Ok(())
    }
}

impl Migration<'_> {
    /// Notes each instance that has another entity now, or none.
    pub(super) fn note_entities(&mut self) -> Result<()> {
        let release = self.target.release();
        let of_instances = self.notes.slots.iter().filter(|((_, attribute, _), _)| attribute.is_none());
        let mut is_reported = vec![false; self.target.slot_count()];
        of_instances.flat_map(|(_, slots)| slots).for_each(|slot| is_reported[slot.index()] = true);
        for old in self.source.instances() {
            self.budget.work(1)?;
            let slot = old.slot();
            if !self.target.is_removed(slot) {
                let name = self.target.at(slot).definition().name;
                if name != old.entity_name() {
                    self.notes.add(Note::Change, slot, None, format!("it became an {name}"));
                }
            } else if self.is_merged[slot.index()] {
                self.notes.add(Note::Change, slot, None, "its values went into other instances");
            } else if old.group.plan.fate.entity().is_none() && !is_reported[slot.index()] {
                self.notes.add(Note::Loss, slot, None, format!("{release} has no such entity; it was left out"));
            }
        }
        Ok(())
    }
}
