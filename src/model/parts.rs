//! Removes the parts that an edit has replaced, so that they do not stay in the file unused.

use std::collections::BTreeSet;

use super::cell::{Cell, Slot, copy_without};
use super::edit::Checked;
use super::{Instance, Model};
use crate::error::Result;

/// What stands for itself, whether or not something refers to it.
const NO_PARTS: [&str; 5] =
    ["IfcRoot", "IfcRepresentationContext", "IfcClassification", "IfcDocumentInformation", "IfcLibraryInformation"];

impl Model {
    /// Removes those of the candidates that are parts and that nothing uses, and then their own parts likewise.
    /// An attachment goes with the last of its subjects.
    pub(crate) fn remove_unused_parts(&mut self, mut candidates: Vec<Slot>) -> Result<()> {
        // In rounds, so that the long list of a layer is rewritten once for all that it loses.
        while !candidates.is_empty() {
            let mut attachments = BTreeSet::new();
            while let Some(slot) = candidates.pop() {
                let part = self.at(slot);
                if !self.is_removed(slot) && is_unused_part(part) {
                    attachments.extend(part.referrers().map(Instance::slot));
                    candidates.extend(part.referenced_slots());
                    self.discard(slot);
                }
            }
            attachments.retain(|&attachment| !self.is_removed(attachment));
            for attachment in attachments {
                candidates.extend(self.drop_removed_subjects(attachment)?);
            }
        }
        Ok(())
    }

    /// Removes the attachment if that leaves it nothing to describe, and returns the parts that it then had.
    fn drop_removed_subjects(&mut self, slot: Slot) -> Result<Vec<Slot>> {
        let attachment = self.at(slot);
        let is_gone = |cell: Cell| cell.as_reference().is_some_and(|subject| self.is_removed(subject));
        let mut shortened = Vec::new();
        let mut parts = Vec::new();
        for (field, value) in attachment.fields() {
            if !attachment.is_subject_attribute(field.attribute.index) {
                parts.extend(value.references());
            } else if value.cells.iter().copied().any(is_gone) {
                let mut cells = Vec::new();
                copy_without(value.cells, &is_gone, &mut cells);
                shortened.push(Checked { attribute: field.attribute, cells });
            }
        }
        let is_emptied = |subjects: &Checked| subjects.cells.iter().all(|cell| cell.as_reference().is_none());
        if shortened.iter().any(is_emptied) {
            self.discard(slot);
            return Ok(parts);
        }
        self.store_checked(slot, &shortened)?;
        Ok(Vec::new())
    }
}

fn is_unused_part(instance: Instance<'_>) -> bool {
    let is_used = |instance: Instance<'_>| instance.users().next().is_some();
    if is_used(instance) || NO_PARTS.iter().any(|entity| instance.is_a(entity)) {
        return false;
    }
    let mut subjects = instance.subject_attributes().iter().flat_map(|&subject| instance.node(subject).references());
    let describes_something_in_use = subjects.any(|subject| is_used(instance.model().at(subject)));
    !describes_something_in_use
}
