//! A model of another release that is filled instance by instance, for a migration.

use super::cell::{Cell, Slot};
use super::{Model, Record};
use crate::error::Result;
use crate::schema::Release;
use crate::schema::definition::EntityId;

impl Model {
    /// The same instances, numbers and strings, but no values yet. `entity_of` gives each its entity in the release.
    pub(crate) fn shell(&self, release: Release, mut entity_of: impl FnMut(Slot) -> EntityId) -> Model {
        let emptied = |(slot, record): (u32, &Record)| Record {
            start: 0,
            end: 0,
            entity: entity_of(Slot(slot)),
            flags: record.flags & !Record::MISFIT,
            ..*record
        };
        Model {
            source_format: self.source_format,
            header: self.header.clone(),
            records: (0..).zip(&self.records).map(emptied).collect(),
            cells: Vec::with_capacity(self.cells.len() + self.cells.len() / 8),
            pool: self.pool.clone(),
            labels: self.labels.clone(),
            removed: self.removed,
            warnings: self.warnings.clone(),
            limits: self.limits,
            bytes_beside: self.bytes_beside,
            cancellation: self.cancellation.clone(),
            ..Model::new(release)
        }
    }

    /// Gives an instance of a [shell](Self::shell) its values, unchecked.
    #[inline]
    pub(crate) fn fill(&mut self, slot: Slot, cells: &[Cell]) -> Result<()> {
        let start = self.cells.len();
        self.cells.extend_from_slice(cells);
        self.claim_cells(slot, start)
    }

    /// Notes that some value of an instance is not of its attribute's type.
    pub(crate) fn mark_misfit(&mut self, slot: Slot) {
        self.records[slot.index()].flags |= Record::MISFIT;
    }

    /// Takes back a removal. The instance must then be [rewritten](Self::rewrite).
    pub(crate) fn restore(&mut self, slot: Slot) {
        if self.is_removed(slot) {
            self.records[slot.index()].flags &= !Record::REMOVED;
            self.removed -= 1;
        }
    }

    #[inline]
    pub(crate) fn is_removed(&self, slot: Slot) -> bool {
        self.records[slot.index()].is(Record::REMOVED)
    }
}
