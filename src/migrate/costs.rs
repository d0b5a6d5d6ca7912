//! What a migration tells its budget.
//!
//! Lists and texts are paid for where they are read, and growth where the target is edited. After a refusal they read
//! as empty and edits fail, so every loop runs out by itself.

use uuid::Uuid;

use super::Migration;
use crate::budget::{Budget, heap_bytes, table_bytes};
use crate::error::Result;
use crate::model::cell::{Cell, Node};
use crate::model::{Instance, Value};

/// For each slot of the source: its group and flags, and the few lists and sets of slots that exist at one time.
pub(super) const SLOT_BYTES: usize = 28;
/// Visiting an instance, or editing it, looks up some names.
pub(super) const INSTANCE_STEPS: usize = 32;
/// An item of a list is usually asked for its entity.
const ITEM_STEPS: usize = 8;
/// An item on its way is in a vector or a set, and then a [`Value`].
const ITEM_BYTES: usize = 56;
/// So much text is hashed, compared or copied in a step.
const TEXT_BYTES_IN_A_STEP: usize = 16;

/// Pays for going through a list, and for what is collected from it meanwhile.
pub(super) fn pay_for_list(budget: &Budget, items: usize) -> Result<()> {
    budget.work(items.saturating_mul(ITEM_STEPS))?;
    budget.check_room(items.saturating_mul(ITEM_BYTES))
}

pub(super) fn pay_for_text(budget: &Budget, text: &str) -> Result<()> {
    budget.work(1 + text.len() / TEXT_BYTES_IN_A_STEP)
}

/// Pays for comparing or copying all the values of an instance.
pub(super) fn pay_for_values(budget: &Budget, instance: Instance<'_>) -> Result<()> {
    let text_bytes: usize = instance.nodes().flat_map(Node::texts).map(str::len).sum();
    budget.work(text_bytes / TEXT_BYTES_IN_A_STEP)?;
    budget.check_room(text_bytes)?;
    pay_for_list(budget, instance.cells().len())
}

/// What a value takes in memory.
pub(super) fn value_bytes(value: &Value) -> usize {
    let held_bytes = match value {
        Value::Text(text) | Value::Enumeration(text) => heap_bytes(text.len()),
        Value::Binary(binary) => heap_bytes(binary.digits().len()),
        Value::List(items) => items.iter().map(value_bytes).sum(),
        Value::Typed(name, inner) => heap_bytes(name.len()) + value_bytes(inner),
        _ => 0,
    };
    size_of::<Value>() + held_bytes
}

impl Migration<'_> {
    /// Pays for whatever the target and the tables have grown by. This takes constant time.
    #[inline]
    pub(super) fn pay_for_growth(&mut self) -> Result<()> {
        let held_bytes = self.target.content_bytes()
            + self.notes.held_bytes()
            + self.leftovers.held_bytes()
            + size_of_val(&self.additions[..])
            + 2 * size_of_val(&self.hosts[..])
            + table_bytes::<Uuid>(self.new_global_ids.len());
        if held_bytes <= self.paid_bytes {
            return self.budget.outcome();
        }
        let growth = held_bytes - self.paid_bytes;
        self.paid_bytes = held_bytes;
        self.budget.spend(growth)
    }

    /// Pays for an edit that copies so many cells.
    #[inline]
    pub(super) fn pay_for_edit(&self, cells: usize) -> Result<()> {
        self.budget.work(INSTANCE_STEPS + cells)?;
        // They are gathered first, and then stored.
        self.budget.check_room(2 * cells * size_of::<Cell>())
    }
}
