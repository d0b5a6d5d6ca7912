//! References to instances that may not have been read yet.

use super::Builder;
use crate::error::Result;
use crate::id::Label;
use crate::model::cell::{Cell, Slot, copy_without};
use crate::parallel;
use crate::schema::definition::EntityId;
use crate::warning::{Place, WarningKind};

/// The cells that one thread links at a time.
const LINKED_CELLS: usize = 128 << 10;

/// A reference to an instance that had not been seen when the reference was.
#[derive(Clone, Copy)]
pub(super) struct Pending {
    pub key: Key,
    pub line: u32,
    pub stated: Option<EntityId>,
}

#[derive(Clone, Copy)]
pub(super) enum Key {
    Number(u64),
    /// A part of `pending_names`.
    Name {
        start: usize,
        length: u32,
    },
    Slot(Option<Slot>),
}

impl Builder {
    /// `stated` is the entity that the reference says it points at, which tells duplicate ids apart.
    #[inline]
    pub fn reference(&mut self, label: Label<'_>, stated: Option<EntityId>, line: impl FnOnce() -> u32) -> Cell {
        match self.model.labels.get(label) {
            Some(slot) if stated.is_none_or(|entity| self.is_a(slot, entity)) => Cell::reference(slot),
            _ => {
                let key = match label {
                    Label::Number(number) => Key::Number(number),
                    Label::Name(name) => {
                        let start = self.pending_names.len();
                        self.pending_names.push_str(name);
                        Key::Name { start, length: name.len() as u32 }
                    }
                };
                self.pending.push(Pending { key, line: line(), stated });
                Cell::pending(self.pending.len() - 1)
            }
        }
    }

    #[inline]
    pub fn is_a(&self, slot: Slot, entity: EntityId) -> bool {
        self.schema().entity(entity).includes(self.model.at(slot).entity_id())
    }

    #[inline]
    pub(super) fn label(&self, key: Key) -> Option<Label<'_>> {
        match key {
            Key::Number(number) => Some(Label::Number(number)),
            Key::Name { start, length } => Some(Label::Name(&self.pending_names[start..][..length as usize])),
            Key::Slot(_) => None,
        }
    }

    /// The instance that a reference cell points at, as far as is known.
    #[inline]
    pub fn target(&self, cell: Cell) -> Option<Slot> {
        let Some(index) = cell.as_pending() else { return cell.as_reference() };
        let pending = self.pending[index];
        if let Key::Slot(slot) = pending.key {
            return slot;
        }
        let first = self.model.labels.get(self.label(pending.key)?)?;
        let other = pending.stated.filter(|&entity| !self.is_a(first, entity));
        Some(other.and_then(|entity| self.duplicates.get(&(first, entity)).copied()).unwrap_or(first))
    }

    /// A reference that points at nothing until it is [redirected](Self::redirect).
    pub fn placeholder(&mut self) -> Cell {
        self.pending.push(Pending { key: Key::Slot(None), line: 0, stated: None });
        Cell::pending(self.pending.len() - 1)
    }

    pub fn redirect(&mut self, placeholder: Cell, target: Slot) {
        if let Some(index) = placeholder.as_pending() {
            self.pending[index].key = Key::Slot(Some(target));
        }
    }

    /// Reports that a reference has no target. `place` is that of the attribute that holds it.
    pub fn report_dangling(&mut self, cell: Cell, place: Place) {
        self.report_lost_reference(cell, place, "the reference was left out");
    }

    fn report_lost_reference(&mut self, cell: Cell, place: Place, done: &str) {
        let (place, cause) = match cell.as_pending().map(|index| self.pending[index]) {
            Some(pending) => {
                let label = self.label(pending.key).map(|label| label.to_string()).unwrap_or_default();
                (Place { line: pending.line, ..place }, format!("no instance has the id {label}"))
            }
            None => (place, "its instance was cut short".to_owned()),
        };
        self.log.warnings.add(WarningKind::DanglingReference, place, || format!("{cause}; {done}"));
    }

    /// Resolves the pending references, and leaves out those that dangle.
    pub fn link(&mut self) -> Result<()> {
        if self.pending.is_empty() {
            return Ok(());
        }
        let mut cells = std::mem::take(&mut self.model.cells);
        let mut some_dangle = false;
        let note = |dangles| {
            some_dangle |= dangles;
            Ok(())
        };
        parallel::in_order(self.reading.threads, cells.chunks_mut(LINKED_CELLS), |run| self.link_cells(run), note)?;
        self.model.cells = cells;
        if !some_dangle {
            return Ok(());
        }
        for slot in (0..self.model.records.len() as u32).map(Slot) {
            if self.model.at(slot).cells().iter().any(|cell| cell.as_pending().is_some()) {
                self.drop_dangling(slot)?;
            }
        }
        Ok(())
    }

    /// Says whether some reference dangles.
    fn link_cells(&self, cells: &mut [Cell]) -> bool {
        let mut dangles = false;
        for cell in cells.iter_mut().filter(|cell| cell.as_pending().is_some()) {
            match self.target(*cell) {
                Some(target) => *cell = Cell::reference(target),
                None => dangles = true,
            }
        }
        dangles
    }

    /// Leaves out the references to instances that have been discarded.
    pub fn unlink_discarded(&mut self) -> Result<()> {
        for slot in (0..self.model.records.len() as u32).map(Slot) {
            if self.model.at(slot).referenced_slots().any(|target| self.is_discarded(target)) {
                self.drop_dangling(slot)?;
            }
        }
        Ok(())
    }

    #[cold]
    fn drop_dangling(&mut self, slot: Slot) -> Result<()> {
        let dangles =
            |cell: Cell| cell.as_pending().is_some() || cell.as_reference().is_some_and(|slot| self.is_discarded(slot));
        let mut cells = Vec::new();
        let mut dangling = Vec::new();
        for (field, value) in self.layout(slot).fields.iter().zip(self.model.at(slot).nodes()) {
            let keeps_places = field.attribute.has_positions() && value.cells[0].is_list();
            let done = if keeps_places { "an unset item keeps its place" } else { "the reference was left out" };
            let lost = value.cells.iter().filter(|&&cell| dangles(cell));
            dangling.extend(lost.map(|&cell| (cell, field.attribute, done)));
            if keeps_places {
                cells.extend(value.cells.iter().map(|&cell| if dangles(cell) { Cell::NULL } else { cell }));
            } else {
                copy_without(value.cells, &dangles, &mut cells);
            }
        }
        for (cell, attribute, done) in dangling {
            self.report_lost_reference(cell, self.place(slot).attribute(attribute.name), done);
        }
        self.model.overwrite(slot, &cells)
    }
}
