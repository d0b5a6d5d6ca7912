//! What a model takes in memory, and what its limits leave for the things that are made from it.

use super::cell::Slot;
use super::{Header, Model};
use crate::budget::{Budget, Cancellation, heap_bytes, table_bytes};
use crate::limits::Limits;

/// What it takes a pass over the model to find out. It is found once, so edits make it rough.
#[derive(Clone, Copy)]
pub(super) struct Survey {
    header_bytes: usize,
    referrer_bytes: usize,
    global_id_bytes: usize,
}

impl Survey {
    fn of(model: &Model) -> Self {
        let objects = model.by_type("IfcRoot").count();
        let global_id_bytes = table_bytes::<(Box<str>, Slot)>(objects) + objects * heap_bytes(22);
        Self { header_bytes: model.header.held_bytes(), referrer_bytes: model.referrer_bytes(), global_id_bytes }
    }
}

impl Header {
    pub(crate) fn held_bytes(&self) -> usize {
        let texts = self.fields().into_iter().flat_map(|(_, texts)| texts);
        texts.map(|text| size_of::<String>() + heap_bytes(text.len())).sum()
    }
}

impl Model {
    /// The limits that it was read with. All that is made from it draws on `memory_bytes` and `growth_ratio`.
    pub fn limits(&self) -> Limits {
        self.limits
    }

    /// Gives it other [limits](Self::limits).
    pub fn set_limits(&mut self, limits: Limits) {
        self.limits = limits;
    }

    /// Has later work on this model, and on those made from it, end with [`Cancelled`](crate::ErrorKind::Cancelled) once
    /// `is_cancelled` says so. That is asked often, on the thread that started the work.
    ///
    /// ```
    /// let mut model = ifcxml::Model::open("fixtures/kiosk.ifc")?;
    /// let deadline = std::time::Instant::now();
    /// model.cancel_when(move || std::time::Instant::now() >= deadline);
    /// assert_eq!(model.migrate(ifcxml::Release::Ifc4x3).unwrap_err().kind(), ifcxml::ErrorKind::Cancelled);
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    pub fn cancel_when(&mut self, is_cancelled: impl Fn() -> bool + Send + Sync + 'static) {
        self.cancellation = Cancellation::new(is_cancelled);
    }

    pub(crate) fn set_bytes_beside(&mut self, bytes: usize) {
        self.bytes_beside = bytes;
    }

    pub(crate) fn set_cancellation(&mut self, cancellation: Cancellation) {
        self.cancellation = cancellation;
    }

    /// Its instances, with their values and ids. This takes constant time.
    pub(crate) fn content_bytes(&self) -> usize {
        size_of_val(&self.records[..])
            + size_of_val(&self.cells[..])
            + self.pool.held_bytes()
            + self.labels.held_bytes()
    }

    /// All that it holds now. It is 0 if memory is not bounded, which spares a pass over the model.
    pub(crate) fn held_bytes(&self) -> usize {
        if !self.limits.bounds_memory() {
            return 0;
        }
        let unbuilt_global_ids = if self.global_ids.get().is_some() { 0 } else { self.survey().global_id_bytes };
        self.held_bytes_with_indexes() - self.unbuilt_referrer_bytes() - unbuilt_global_ids
    }

    /// What it holds once its indexes have been built.
    pub(crate) fn held_bytes_with_indexes(&self) -> usize {
        let Survey { header_bytes, referrer_bytes, global_id_bytes } = self.survey();
        self.content_bytes() + self.warnings.held_bytes() + header_bytes + referrer_bytes + global_id_bytes
    }

    /// What an index of its referrers takes. This looks at each value.
    pub(crate) fn referrer_bytes(&self) -> usize {
        let references = self.cells.iter().filter(|cell| cell.as_reference().is_some()).count();
        8 * (self.slot_count() + references)
    }

    /// What the first look at an instance's referrers will add to [`held_bytes`](Self::held_bytes).
    pub(crate) fn unbuilt_referrer_bytes(&self) -> usize {
        if self.referrers.get().is_some() || !self.limits.bounds_memory() { 0 } else { self.survey().referrer_bytes }
    }

    fn survey(&self) -> Survey {
        *self.survey.get_or_init(|| Survey::of(self))
    }

    /// The budget of an operation on this model. The model's indexes are paid for.
    pub(crate) fn budget(&self) -> Budget {
        Self::budget_of(&[self], Self::held_bytes_with_indexes)
    }

    /// For an operation that needs no index, and is linear by itself.
    pub(crate) fn memory_budget(&self) -> Budget {
        Budget::new(self.limits, self.cancellation.clone(), self.bytes_beside + self.held_bytes(), None)
    }

    /// The budget of an operation on several models, by the limits of the first. `held_bytes` tells what each takes.
    pub(crate) fn budget_of(models: &[&Self], held_bytes: fn(&Self) -> usize) -> Budget {
        let first = models[0];
        let counted = models.iter().filter(|_| first.limits.bounds_memory());
        let held_bytes = first.bytes_beside + counted.map(|model| held_bytes(model)).sum::<usize>();
        let content_bytes = models.iter().map(|model| model.content_bytes()).sum();
        Budget::new(first.limits, first.cancellation.clone(), held_bytes, Some(content_bytes))
    }
}
