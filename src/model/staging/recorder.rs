//! What a serializer hands its instances to.

use std::ops::Range;

use super::staged::{Fidelity, Identity, Staged, StagedValue, Staging, Target};
use crate::error::Result;
use crate::model::cell::{Cell, Pool};
use crate::schema::definition::{Attribute, Entity};

/// The value of one attribute of an instance that is being serialized.
pub(crate) struct Entry {
    pub attribute: &'static Attribute,
    pub cells: Range<usize>,
    pub fidelity: Fidelity,
}

/// Takes instances, each opened before those that it has in place and closed after them. They are known by the order
/// in which they were opened.
pub(crate) trait Recorder {
    fn pool(&mut self) -> &mut Pool;
    fn open(&mut self, entity: &'static Entity) -> usize;
    /// Called if the struct has a field for its id. The id is empty if that is `None`.
    fn identify(&mut self, instance: usize, id: &str) -> Result<()>;
    /// Returns the cell that puts the instance in place. `cells` is what the entries point into.
    fn close(&mut self, instance: usize, entries: &[Entry], cells: &[Cell]) -> Result<Cell>;
    /// An empty id is that of a nil link.
    fn link(&mut self, id: &str) -> Cell;
    /// For a bare string where an entity is declared or, if `may_be_text`, a select.
    fn bare_id(&mut self, id: &str, may_be_text: bool) -> Cell;
    /// The id of an instance that is open.
    fn id_of(&self, instance: usize) -> Option<String>;
}

impl Staging {
    fn pending(&mut self, target: Target) -> Cell {
        self.targets.push(target);
        Cell::pending(self.targets.len() - 1)
    }
}

impl Recorder for Staging {
    fn pool(&mut self) -> &mut Pool {
        &mut self.pool
    }

    fn open(&mut self, entity: &'static Entity) -> usize {
        self.instances.push(Staged { entity, identity: Identity::Unstated, values: Vec::new() });
        self.instances.len() - 1
    }

    fn identify(&mut self, instance: usize, id: &str) -> Result<()> {
        self.instances[instance].identity = if id.is_empty() { Identity::New } else { Identity::Id(id.to_owned()) };
        Ok(())
    }

    fn close(&mut self, instance: usize, entries: &[Entry], cells: &[Cell]) -> Result<Cell> {
        let value = |entry: &Entry| StagedValue {
            attribute: entry.attribute,
            cells: cells[entry.cells.clone()].to_vec(),
            fidelity: entry.fidelity,
        };
        self.instances[instance].values = entries.iter().map(value).collect();
        Ok(self.pending(Target::InPlace(instance)))
    }

    fn link(&mut self, id: &str) -> Cell {
        self.pending(if id.is_empty() { Target::Nil } else { Target::Id(id.to_owned()) })
    }

    fn bare_id(&mut self, id: &str, may_be_text: bool) -> Cell {
        self.pending(if may_be_text { Target::IdOrText(id.to_owned()) } else { Target::Id(id.to_owned()) })
    }

    fn id_of(&self, instance: usize) -> Option<String> {
        self.instances[instance].id().map(str::to_owned)
    }
}
