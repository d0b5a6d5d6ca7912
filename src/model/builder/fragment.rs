//! Lets a builder on another thread take a stretch of the input, and adds what it has built to the main one.

use std::ops::Range;
use std::sync::Arc;

use super::{Builder, Log};
use crate::id::Label;
use crate::model::cell::{Cell, PoolOffsets, Slot};
use crate::model::editions::Editions;
use crate::model::{Model, Record};
use crate::schema::definition::Entity;
use crate::warning::Warnings;

/// What only a fork has. It indexes no labels, so all its references are pending.
#[derive(Default)]
pub(super) struct Fragment {
    /// The XML ids that are not numbers, end to end.
    names: String,
    /// Where each of those is, in slot order.
    name_ranges: Vec<Range<usize>>,
    /// It has met something whose outcome depends on the input before it.
    needs_context: bool,
}

impl Fragment {
    #[inline]
    pub fn declare(&mut self, model: &mut Model, entity: &Entity, label: Option<Label<'_>>, line: u32) -> Slot {
        if let Some(Label::Name(name)) = label {
            let start = self.names.len();
            self.names.push_str(name);
            self.name_ranges.push(start..self.names.len());
        }
        model.records.push(Record::new(entity, label, line));
        Slot(model.records.len() as u32 - 1)
    }

    /// The records that have a label, by their position in the fragment.
    fn labels<'a>(&'a self, records: &'a [Record]) -> impl Iterator<Item = (u32, Label<'a>)> {
        let mut names = self.name_ranges.iter().map(|range| Label::Name(&self.names[range.clone()]));
        let labelled = (0..).zip(records).filter(|(_, record)| !record.is(Record::ANONYMOUS));
        labelled.filter_map(move |(position, record)| {
            let label = if record.is(Record::UNNUMBERED) { names.next()? } else { Label::Number(record.number) };
            Some((position, label))
        })
    }
}

/// Turns the slots and cells of a fragment into those of the model that has taken it.
pub(crate) struct Relocation {
    first_slot: u32,
    pool: PoolOffsets,
    /// What each pending reference has become.
    references: Vec<Cell>,
}

impl Relocation {
    #[inline]
    pub fn slot(&self, slot: Slot) -> Slot {
        Slot(self.first_slot + slot.0)
    }

    #[inline]
    pub fn cell(&self, cell: Cell) -> Cell {
        match cell.as_pending() {
            Some(index) => self.references[index],
            None => cell.moved(self.first_slot, self.pool),
        }
    }
}

impl Builder {
    /// An empty builder of the same release, whose instances this one can [append](Self::append).
    pub fn fork(&self) -> Self {
        Self {
            model: Model::with_schema(self.model.release, self.model.schema),
            log: Log::new(&self.budget, self.reading.audit),
            editions: Editions { instances: Default::default(), ..self.editions },
            reading: self.reading,
            budget: Arc::clone(&self.budget),
            max_instances: self.max_instances,
            pending: Vec::new(),
            pending_names: String::new(),
            duplicates: Default::default(),
            fragment: Some(Fragment::default()),
        }
    }

    /// Notes that a fork cannot tell what the main builder would make of the input here.
    pub fn needs_context(&mut self) {
        if let Some(fragment) = &mut self.fragment {
            fragment.needs_context = true;
        }
    }

    /// Moves a fork's instances and warnings here. None if reading its input here would give anything else, and then
    /// this builder is as it was.
    pub fn append(&mut self, fork: &mut Self) -> Option<Relocation> {
        let fragment = fork.fragment.as_ref().filter(|fragment| !fragment.needs_context)?;
        let first_slot = self.model.records.len();
        let first_cell = self.model.cells.len();
        let is_within_limits = first_slot + fork.model.records.len() <= self.max_instances
            && u32::try_from(first_cell + fork.model.cells.len()).is_ok()
            && fork.log.warnings.has_every_group();
        if !is_within_limits || !self.take_labels(fragment, &fork.model.records) {
            return None;
        }
        let offset = first_cell as u32;
        let moved = |record: &Record| Record { start: record.start + offset, end: record.end + offset, ..*record };
        self.model.records.extend(fork.model.records.iter().map(moved));
        let relocation = Relocation {
            first_slot: first_slot as u32,
            pool: self.model.pool.append(&mut fork.model.pool),
            references: self.take_references(fork),
        };
        self.model.cells.extend_from_slice(&fork.model.cells);
        for cell in self.model.cells[first_cell..].iter_mut().filter(|cell| cell.is_index()) {
            *cell = relocation.cell(*cell);
        }
        self.editions.instances.extend(fork.editions.instances.drain().map(|(slot, old)| (relocation.slot(slot), old)));
        self.take_log(&mut fork.log, &relocation);
        fork.model.records.clear();
        fork.model.cells.clear();
        fork.pending.clear();
        fork.pending_names.clear();
        fork.fragment = Some(Fragment::default());
        Some(relocation)
    }

    /// Indexes the labels of records that are about to be appended. If one is taken, it indexes none and says so.
    fn take_labels(&mut self, fragment: &Fragment, records: &[Record]) -> bool {
        let first_slot = self.model.records.len() as u32;
        let labels = &mut self.model.labels;
        for (count, (position, label)) in fragment.labels(records).enumerate() {
            if labels.get(label).is_some() {
                labels.take_back(fragment.labels(records).take(count).map(|(_, label)| label));
                return false;
            }
            labels.insert(label, Slot(first_slot + position));
        }
        true
    }

    fn take_references(&mut self, fork: &Self) -> Vec<Cell> {
        let references = fork.pending.iter().map(|pending| match fork.label(pending.key) {
            Some(label) => self.reference(label, pending.stated, || pending.line),
            None => self.placeholder(),
        });
        references.collect()
    }

    fn take_log(&mut self, log: &mut Log, relocation: &Relocation) {
        let breach_places = log.breaches.iter_mut().flatten().map(|breach| &mut breach.place);
        for place in log.warnings.places_mut().chain(breach_places) {
            place.slot = place.slot.map(|slot| relocation.slot(Slot(slot)).0);
        }
        self.log.is_cut_short |= log.is_cut_short;
        self.log.unread.append(std::mem::take(&mut log.unread));
        let none = Warnings::keeping(log.warnings.limit());
        self.log.warnings.append(std::mem::replace(&mut log.warnings, none));
        if let (Some(all), Some(later)) = (&mut self.log.breaches, &mut log.breaches) {
            all.append(later);
        }
    }
}
