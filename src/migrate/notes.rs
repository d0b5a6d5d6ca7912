//! What a migration has to say, gathered so that losses are reported first.

use std::collections::BTreeMap;

use super::Migration;
use super::costs::INSTANCE_STEPS;
use super::merges::{has_text_or_number, telling_attributes};
use super::source::Source;
use crate::budget::heap_bytes;
use crate::error::Result;
use crate::model::Model;
use crate::model::cell::Slot;
use crate::schema::definition::Attribute;
use crate::warning::{Place, WarningKind};

/// A message's entry in the tree, and the start of its list.
const ENTRY_BYTES: usize = 192;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Note {
    /// The target lacks something that the source had.
    Loss,
    /// A part of a shape went with what used it. There may be thousands, so they come after the losses that caused them.
    Unused,
    /// The target demands something that the source lacks.
    Gap,
    /// The instance is not valid in the target. This alone is also said of one that was added.
    Breach,
    /// It is there in another form.
    Change,
}

impl Note {
    fn is_loss(self) -> bool {
        matches!(self, Self::Loss | Self::Unused)
    }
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

    /// For each slot, whether it has a note that counts, going by its kind and its attribute.
    fn by_slot(&self, slot_count: usize, counts: impl Fn(Note, Option<&str>) -> bool) -> Vec<bool> {
        let mut has_note = vec![false; slot_count];
        let counted = self.slots.iter().filter(|((note, attribute, _), _)| counts(*note, *attribute));
        counted.flat_map(|(_, slots)| slots).for_each(|slot| has_note[slot.index()] = true);
        has_note
    }

    /// The attributes that are known to lack what the target demands.
    pub fn gaps(&self) -> impl Iterator<Item = (Slot, &'static str)> {
        let gaps = self.slots.iter().filter(|((note, ..), _)| *note == Note::Gap);
        gaps.flat_map(|((_, attribute, _), slots)| slots.iter().filter_map(move |&slot| Some((slot, (*attribute)?))))
    }

    pub fn report<'a>(self, source: &'a Source<'a>, target: &mut Model) -> Result<()> {
        target.warnings_mut().begin_migration();
        let earlier_bytes = target.warnings().held_bytes();
        for ((note, attribute, message), mut slots) in self.slots {
            let kind = match note {
                Note::Loss | Note::Unused => WarningKind::LeftOut,
                Note::Gap | Note::Breach => WarningKind::StandIn,
                Note::Change => WarningKind::Migrated,
            };
            slots.sort();
            slots.dedup();
            for slot in slots {
                let place = match source.get(slot) {
                    _ if note == Note::Breach => target.at(slot).place(),
                    Some(old) => old.place(),
                    None => continue,
                };
                let topic = format!("{} {message}", place.entity.unwrap_or_default());
                let warnings = target.warnings_mut();
                warnings.add_about(kind, Place { attribute, ..place }, &topic, || message.clone());
                source.budget.work(INSTANCE_STEPS)?;
                source.budget.check_room(warnings.held_bytes().saturating_sub(earlier_bytes))?;
            }
        }
        Ok(())
    }
}

impl Migration<'_> {
    /// Notes each instance that has another entity now, or none. Nothing with a value goes without a word.
    pub(super) fn note_entities(&mut self) -> Result<()> {
        self.leave_out_leftovers();
        let release = self.target.release();
        let (notes, slot_count) = (&self.notes, self.target.slot_count());
        let is_reported = notes.by_slot(slot_count, |_, attribute| attribute.is_none());
        let is_reported_as_lost = notes.by_slot(slot_count, |note, attribute| note.is_loss() && attribute.is_none());
        let has_lost_value = notes.by_slot(slot_count, |note, attribute| note == Note::Loss && attribute.is_some());
        let lost_with_hosts = self.lost_with_hosts();
        for old in self.source.instances() {
            self.budget.work(1)?;
            let slot = old.slot();
            if !self.target.is_removed(slot) {
                let name = self.target.at(slot).definition().name;
                if name != old.entity_name() {
                    self.notes.add(Note::Change, slot, None, format!("it became an {name}"));
                }
            } else if lost_with_hosts.contains(&slot) {
                self.notes.add(Note::Loss, slot, None, "all that used it was left out; it was left out too");
            } else if self.is_merged[slot.index()] {
                let message = if has_lost_value[slot.index()] { "its other values" } else { "its values" };
                self.notes.add(Note::Change, slot, None, format!("{message} went into other instances"));
            } else if !is_reported[slot.index()] {
                self.notes.add(Note::Loss, slot, None, format!("{release} has no such entity; it was left out"));
            } else if !is_reported_as_lost[slot.index()] {
                // It was removed as needless, which its own texts and numbers are not.
                let is_own = |attribute: &&Attribute| has_text_or_number(old.instance.node(attribute));
                telling_attributes(old).filter(is_own).for_each(|attribute| self.leave_out_value(slot, attribute));
            }
        }
        Ok(())
    }
}
