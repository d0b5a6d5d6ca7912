//! Instances that describe others from outside, and so belong to the meaning of those.

use crate::budget::Budget;
use crate::error::Result;
use crate::model::Model;
use crate::model::attachments::subjects_of;
use crate::model::cell::Slot;
use crate::schema::definition::Attribute;

/// An instance as seen from what one of its attributes names. That attribute is no part of it, unless it has an order.
#[derive(Clone, Copy)]
pub(super) struct Attachment {
    pub slot: Slot,
    pub subject: &'static Attribute,
    /// Another instance holds it as a value, so it may be shared or copied like any other.
    pub is_used: bool,
    /// Its subjects are a list of several. No one of them can tell their order, so the list stays in its content.
    pub orders_subjects: bool,
}

pub(super) struct Attachments {
    pub all: Vec<Attachment>,
    /// Each subject with an index into `all`, sorted.
    by_subject: Vec<(Slot, u32)>,
    is_subject: Vec<bool>,
    /// Whether an instance counts only as an attachment.
    pub is_absorbed: Vec<bool>,
}

impl Attachments {
    pub fn of(model: &Model, budget: &Budget) -> Result<Self> {
        // Three marks for each slot.
        budget.spend(3 * model.slot_count())?;
        let subjects = subjects_of(model.schema());
        let subjects_in = |instance: crate::Instance<'_>| &subjects[usize::from(instance.entity_id().0)];
        let mut is_used = vec![false; model.slot_count()];
        let mut describers = Vec::new();
        for instance in model.instances() {
            budget.work(1)?;
            if subjects_in(instance).is_empty() {
                instance.referenced_slots().for_each(|target| is_used[target.index()] = true);
                continue;
            }
            describers.push(instance.slot());
            let is_subject = |index| subjects_in(instance).iter().any(|subject| subject.index == index);
            for (_, value) in instance.fields().filter(|(field, _)| !is_subject(field.attribute.index)) {
                value.references().for_each(|target| is_used[target.index()] = true);
            }
        }
        let mut attachments = Self {
            all: Vec::new(),
            by_subject: Vec::new(),
            is_subject: vec![false; model.slot_count()],
            is_absorbed: vec![false; model.slot_count()],
        };
        for instance in describers.into_iter().map(|slot| model.at(slot)) {
            for &subject in subjects_in(instance) {
                let subject_count = instance.node(subject).references().count();
                let is_list = subject.shape.levels.first().is_some_and(|level| level.is_ordered);
                let attachment = Attachment {
                    slot: instance.slot(),
                    subject,
                    is_used: is_used[instance.slot().index()],
                    orders_subjects: is_list && subject_count > 1,
                };
                budget.spend(size_of::<Attachment>() + subject_count * size_of::<(Slot, u32)>())?;
                attachments.add(model, attachment, &is_used);
            }
        }
        attachments.by_subject.sort_unstable();
        Ok(attachments)
    }

    fn add(&mut self, model: &Model, attachment: Attachment, is_used: &[bool]) {
        let value = model.at(attachment.slot).node(attachment.subject);
        // Anything but instances would be lost with the attribute.
        if value.references().count() + usize::from(value.cells[0].is_list()) != value.cells.len() {
            return;
        }
        let before = self.by_subject.len();
        // A subject that is reached only through this instance is simply its content.
        for subject in value.references().filter(|subject| !attachment.is_used || is_used[subject.index()]) {
            self.by_subject.push((subject, self.all.len() as u32));
            self.is_subject[subject.index()] = true;
        }
        if self.by_subject.len() > before {
            self.is_absorbed[attachment.slot.index()] = !attachment.is_used;
            self.all.push(attachment);
        }
    }

    /// Indexes into `all`.
    #[inline]
    pub fn on(&self, subject: Slot) -> impl Iterator<Item = u32> {
        let mut found = &self.by_subject[..0];
        if self.is_subject[subject.index()] {
            found = &self.by_subject[self.by_subject.partition_point(|(slot, _)| *slot < subject)..];
        }
        found.iter().take_while(move |(slot, _)| *slot == subject).map(|(_, index)| *index)
    }
}
