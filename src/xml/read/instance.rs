//! Elements that are instances, or references to instances.

use std::ops::Range;

use super::batch::{Role, Tag};
use super::holder::{Holder, Member};
use super::resolve::{Edge, FilledReference};
use super::{Frame, Reader};
use crate::error::Result;
use crate::id::Label;
use crate::model::cell::{Cell, Slot, close_list};
use crate::schema::definition::{Attribute, Entity, EntityId};
use crate::schema::edition::OldEntity;
use crate::schema::no_such_attribute;
use crate::text::excerpt;
use crate::warning::WarningKind;

#[derive(Clone, Copy)]
pub(super) struct OpenInstance {
    pub slot: Slot,
    pub entity: &'static Entity,
    first_entry: usize,
    first_cell: usize,
    /// The rank of the last element, for the audit.
    pub last_rank: usize,
    /// What its `ref` names, if it has one as well as content.
    reference: Option<Cell>,
    /// Whether its element is the attribute's own, so that the two close together.
    closes_holder: bool,
}

/// An element with a `ref` that may yet turn out to have content.
#[derive(Clone, Copy)]
pub(super) struct OpenReference {
    target: Cell,
    entity: Option<&'static Entity>,
    /// Where its own id starts in `ids`.
    id_start: usize,
    line: u32,
    closes_holder: bool,
}

/// The value of one attribute of an open instance.
pub(super) struct Entry {
    index: usize,
    cells: Range<usize>,
}

impl Reader<'_> {
    #[inline]
    pub(super) fn stated_entity(&self, tag: &Tag<'_>) -> Option<&'static Entity> {
        self.builder.entity_named(tag.local(Role::Type)?)
    }

    /// The entity that `xsi:type` names or, without that, the element.
    #[inline]
    pub(super) fn entity_of(&self, tag: &Tag<'_>) -> Option<&'static Entity> {
        self.builder.entity_named(tag.local(Role::Type).unwrap_or(tag.name))
    }

    #[inline]
    pub(super) fn start_entity_element(&mut self, tag: &Tag<'_>, entity: &'static Entity) -> Result<bool> {
        self.audit_entity_element(tag, entity);
        if !tag.is_only_nil() {
            return self.start_instance(tag, Some(entity), false);
        }
        self.start_reference(tag, Cell::NULL, Some(entity), false)
    }

    /// `target` is unset for a nil element.
    #[inline]
    fn start_reference(
        &mut self,
        tag: &Tag<'_>,
        target: Cell,
        entity: Option<&'static Entity>,
        closes_holder: bool,
    ) -> Result<bool> {
        if tag.is_empty {
            return self.deliver(target, closes_holder).map(|()| false);
        }
        let open = OpenReference { target, entity, id_start: self.ids.len(), line: self.line(), closes_holder };
        self.ids.push_str(tag.id().unwrap_or_default());
        self.frames.push(Frame::Reference(open));
        Ok(true)
    }

    #[inline]
    pub(super) fn reference_to(&mut self, id: &str, stated: Option<EntityId>) -> Cell {
        let (lines, at) = (&self.lines, self.at);
        self.state.builder.reference(Label::from_xml_id(id), stated, || lines.at(at))
    }

    /// Without an entity the tag must be a reference.
    #[inline]
    pub(super) fn start_instance(
        &mut self,
        tag: &Tag<'_>,
        entity: Option<&'static Entity>,
        closes_holder: bool,
    ) -> Result<bool> {
        let id = tag.reference().filter(|&id| Some(id) != tag.id());
        let reference = id.map(|id| self.reference_to(id, entity.map(|entity| entity.id)));
        match (reference, entity) {
            (Some(target), _) if entity.is_none() || !tag.has_data() => {
                return self.start_reference(tag, target, entity, closes_holder);
            }
            (_, Some(entity)) => {
                let line = self.line();
                let slot = self.builder.declare(entity, tag.id().map(Label::from_xml_id), line)?;
                self.push_instance(slot, entity, reference, closes_holder);
                tag.all(Role::Data).try_for_each(|(name, value)| self.read_xml_attribute(slot, entity, name, value))?;
            }
            (_, None) => return self.skip(),
        }
        Ok(true)
    }

    /// Makes an instance of an element whose start tag has passed. Its id is the end of `ids`.
    pub(super) fn start_late_instance(
        &mut self,
        entity: &'static Entity,
        (id_start, line): (usize, u32),
        reference: Option<Cell>,
        closes_holder: bool,
    ) -> Result<OpenInstance> {
        let state = &mut *self.state;
        let id = Some(&state.ids[id_start..]).filter(|id| !id.is_empty());
        let slot = state.builder.declare(entity, id.map(Label::from_xml_id), line)?;
        state.ids.truncate(id_start);
        Ok(self.push_instance(slot, entity, reference, closes_holder))
    }

    #[inline]
    fn push_instance(
        &mut self,
        slot: Slot,
        entity: &'static Entity,
        reference: Option<Cell>,
        closes_holder: bool,
    ) -> OpenInstance {
        let (first_entry, first_cell) = (self.entries.len(), self.cells.len());
        let open = OpenInstance { slot, entity, first_entry, first_cell, last_rank: 0, reference, closes_holder };
        self.frames.push(Frame::Instance(open));
        open
    }

    #[inline]
    fn read_xml_attribute(&mut self, slot: Slot, entity: &'static Entity, name: &str, value: &str) -> Result<()> {
        let Some(attribute) = entity.attribute(name).or_else(|| self.attribute_of_edition(name)) else {
            self.warn_of_unknown_attribute(Some(entity), name, || {
                let cause = match entity.inverse(name) {
                    Some(inverse) => format!("the inverse {} cannot be an XML attribute", inverse.name),
                    None => no_such_attribute(entity, name),
                };
                format!("{cause}; its value {} was left out", excerpt(value))
            });
            return Ok(());
        };
        self.audit_xml_attribute(attribute, name);
        let start = self.cells.len();
        self.push_text_value(value, &Holder::of_xml_attribute(attribute, start));
        self.end_member(slot, Member::Explicit(attribute), start);
        Ok(())
    }

    #[inline]
    pub(super) fn start_member(&mut self, open: OpenInstance, tag: &Tag<'_>) -> Result<bool> {
        let member = match Member::of(open.entity, tag.name) {
            Some(member) => member,
            None if tag.name == "include" => return self.skip_include(tag),
            None => return self.start_unknown_member(open, tag),
        };
        self.audit_member_element(open, member, tag);
        self.start_holder(tag, Holder::of_member(member, self.cells.len()))
    }

    #[cold]
    fn start_unknown_member(&mut self, open: OpenInstance, tag: &Tag<'_>) -> Result<bool> {
        let of_edition = self.attribute_of_edition(tag.name).map(Member::Explicit);
        if let Some(member) = of_edition.or_else(|| self.guess_by_name(open.entity, tag)) {
            return self.start_holder(tag, Holder::of_member(member, self.cells.len()));
        }
        if self.builder.entity_named(tag.name).is_some()
            && let Some(child) = self.entity_of(tag)
            && let Some(member) = self.guess_by_entity(open.entity, child)
        {
            self.start_implied_holder(member);
            return self.start_instance(tag, Some(child), true);
        }
        let done = self.describe_skipping(tag);
        self.warn_of_unknown_attribute(Some(open.entity), tag.name, || {
            format!("{}; {done}", no_such_attribute(open.entity, tag.name))
        });
        self.start_in_skipped(tag)
    }

    /// An attribute that the innermost instance has only in an old edition. The instance is then of that edition.
    #[cold]
    fn attribute_of_edition(&mut self, name: &str) -> Option<&'static Attribute> {
        let state = &mut *self.state;
        let Some(Frame::Instance(open)) = state.frames.last_mut() else { return None };
        let editions = &mut state.builder.editions;
        let has_it = |old: &&OldEntity| old.widened.attribute(name).is_some();
        let old = editions
            .instances
            .get(&open.slot)
            .copied()
            .or_else(|| editions.candidates.entities(open.entity.name).find(has_it))?;
        editions.instances.insert(open.slot, old);
        open.entity = &old.widened;
        old.widened.attribute(name)
    }

    /// Files the value that starts at `start` under a member of the innermost instance.
    #[inline]
    pub(super) fn end_member(&mut self, owner: Slot, member: Member, start: usize) {
        let state = &mut *self.state;
        match member {
            Member::Explicit(attribute) => {
                // Some programs write `DayComponent=""` for no value.
                if state.cells[start] == Cell::list(0) && attribute.is_unset_when_empty() {
                    state.cells[start] = Cell::NULL;
                }
                state.entries.push(Entry { index: attribute.index, cells: start..state.cells.len() })
            }
            Member::Inverse(inverse) => {
                let mut has_other = false;
                for source in state.cells.drain(start..).filter(|cell| !cell.is_list() && *cell != Cell::NULL) {
                    match source.as_reference().is_some() || source.as_pending().is_some() {
                        true => state.unresolved.edges.push(Edge { source, inverse, target: owner }),
                        false => has_other = true,
                    }
                }
                if has_other {
                    self.warn(WarningKind::LeftOut, inverse.name, || {
                        format!("{} holds a value that is not an instance; it was left out", inverse.name)
                    });
                }
            }
        }
    }

    #[inline]
    pub(super) fn end_instance(&mut self, open: OpenInstance) -> Result<()> {
        if !self.entries[open.first_entry..].is_sorted_by(|a, b| a.index < b.index) {
            self.order_entries(open);
        }
        let state = &mut *self.state;
        let (mut entries, cells) = (state.entries.drain(open.first_entry..).peekable(), &state.cells);
        state.builder.define(open.slot, |out| {
            for (index, field) in open.entity.fields.iter().enumerate() {
                match entries.next_if(|entry| entry.index == index).map(|entry| &cells[entry.cells]) {
                    None | Some([Cell::NULL]) => out.push(Cell::unset(field)),
                    Some(&[cell]) => out.push(cell),
                    Some(value) => out.extend_from_slice(value),
                }
            }
        })?;
        drop(entries);
        state.cells.truncate(open.first_cell);
        let mut cell = Cell::in_place(open.slot);
        if let Some(reference) = open.reference {
            cell = state.builder.placeholder();
            state.unresolved.filled_references.push(FilledReference {
                placeholder: cell,
                reference,
                content: open.slot,
            });
        }
        self.deliver(cell, open.closes_holder)
    }

    /// Sorts the entries, and leaves one for each attribute: lists are joined, and otherwise the first counts.
    fn order_entries(&mut self, open: OpenInstance) {
        let state = &mut *self.state;
        state.entries[open.first_entry..].sort_by_key(|entry| entry.index);
        if state.entries[open.first_entry..].is_sorted_by(|a, b| a.index < b.index) {
            return;
        }
        for repeats in state.entries.split_off(open.first_entry).chunk_by(|a, b| a.index == b.index) {
            let index = repeats[0].index;
            let mut values: Vec<_> = repeats.iter().map(|entry| entry.cells.clone()).collect();
            values.retain(|value| state.cells[value.start] != Cell::NULL);
            let Some(mut cells) = values.first().cloned() else { continue };
            if values.len() > 1 && values.iter().all(|value| state.cells[value.start].is_list()) {
                let head = state.cells.len();
                state.cells.push(Cell::NULL);
                values.into_iter().for_each(|value| state.cells.extend_from_within(value.start + 1..value.end));
                close_list(&mut state.cells, head);
                cells = head..state.cells.len();
            } else if values.len() > 1 {
                let place = state.builder.place(open.slot).attribute(open.entity.fields[index].attribute.name);
                let message = || "the attribute is given more than once; the later values were left out".into();
                let pool = state.builder.model().pool();
                let first = pool.node(&state.cells[cells.clone()]);
                // Whether two references are the same is not known until they are linked.
                let is_reference = |cell: &Cell| cell.as_pending().is_some() || cell.as_reference().is_some();
                let repeats_first = |value: &[Cell]| !value.iter().any(is_reference) && first.same(pool.node(value));
                if values.into_iter().all(|value| repeats_first(&state.cells[value])) {
                    state.builder.log.warnings.add_harmless(WarningKind::LeftOut, place, message);
                } else {
                    state.builder.log.warnings.add(WarningKind::LeftOut, place, message);
                }
            }
            state.entries.push(Entry { index, cells });
        }
    }

    pub(super) fn start_content_of_reference(&mut self, open: OpenReference, tag: &Tag<'_>) -> Result<bool> {
        let Some(entity) = open.entity else {
            let done = self.describe_skipping(tag);
            self.warn(WarningKind::LeftOut, done, || {
                format!("a reference has the content {}; {done}", excerpt(tag.name))
            });
            return self.start_in_skipped(tag);
        };
        self.frames.pop();
        let reference = Some(open.target).filter(|&target| target != Cell::NULL);
        let instance = self.start_late_instance(entity, (open.id_start, open.line), reference, open.closes_holder)?;
        self.start_member(instance, tag)
    }

    pub(super) fn end_reference(&mut self, open: OpenReference) -> Result<()> {
        self.ids.truncate(open.id_start);
        self.deliver(open.target, open.closes_holder)
    }

    /// Hands an instance to the holder around it, if there is one.
    #[inline]
    fn deliver(&mut self, instance: Cell, closes_holder: bool) -> Result<()> {
        match self.frames.last() {
            Some(Frame::Holder(_)) if instance == Cell::NULL => self.keep_place(),
            Some(Frame::Holder(_)) => self.cells.push(instance),
            _ if instance.as_pending().is_some() => self.unresolved.loose_references.push(instance),
            _ => {}
        }
        if closes_holder { self.end() } else { Ok(()) }
    }
}
