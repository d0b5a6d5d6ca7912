//! Checks the values of a model that has been read against their types, and mends what it can.

use std::ops::Range;

use super::{Builder, Log, NUMBER_FORM, Report};
use crate::error::Result;
use crate::format::Format;
use crate::model::cell::{Cell, Slot, View, span};
use crate::model::conform::{self, Coercions};
use crate::model::{Instance, Record, editions};
use crate::parallel;
use crate::schema::definition::Attribute;
use crate::warning::{Place, WarningKind};

/// The instances that one thread checks at a time.
const CHECKED_SLOTS: usize = 4096;

impl Builder {
    /// Numbers the instances that have no number, and checks every value against its type. Refuses a file of which
    /// next to nothing was understood.
    ///
    /// References must have been [linked](Self::link), or one that dangles could meet a new number.
    pub fn finish(mut self, format: Format) -> Result<Report> {
        self.judge_unread()?;
        self.model.source_format = Some(format);
        let (unnumbered, unfit) = self.survey()?;
        unnumbered.into_iter().flatten().for_each(|index| self.model.give_number(Slot(index as u32)));
        for &slot in &unfit {
            self.look_for_edition(slot, format)?;
            self.check_memory()?;
        }
        for slot in unfit {
            // Migration checks what is old, and what refers to that.
            let is_old = |slot| self.editions.instances.contains_key(&slot);
            if !is_old(slot) && !self.model.at(slot).referenced_slots().any(is_old) {
                self.add_brackets(slot)?;
                self.mend(slot);
            }
        }
        self.check_memory()?;
        self.check_findings()?;
        self.budget.poll()?;
        let Self { mut model, log: Log { mut warnings, breaches, .. }, editions, .. } = self;
        if let Some(own) = editions.overruled.filter(|_| !warnings.is_empty()) {
            let advice = "--schema does not migrate it, as `convert --release` does";
            let message = || format!("the file says that it is {own}, and was read as {}; {advice}", model.release);
            warnings.add_about(WarningKind::ReleaseGuessed, Place::default(), "schema", message);
        }
        let mut breaches = breaches.unwrap_or_default();
        for place in warnings.places_mut().chain(breaches.iter_mut().map(|breach| &mut breach.place)) {
            if let Some(slot) = place.slot.take() {
                place.instance = Some(model.at(Slot(slot)).id());
            }
        }
        model.warnings = warnings;
        Ok(Report { model, breaches, editions })
    }

    /// The runs of slots in which some instance has no number, and the instances with a value of the wrong type.
    fn survey(&self) -> Result<(Vec<Range<usize>>, Vec<Slot>)> {
        let model = &self.model;
        let survey_run = |slots: Range<usize>| {
            let lacks_numbers = model.records[slots.clone()].iter().any(|record| record.is(Record::UNNUMBERED));
            let unfit: Vec<_> = model
                .instances_in(slots.clone())
                .filter(|instance| !conform::fits(*instance))
                .map(Instance::slot)
                .collect();
            (lacks_numbers.then_some(slots), unfit)
        };
        let mut unnumbered = Vec::new();
        let mut unfit = Vec::new();
        let runs = parallel::runs(model.slot_count(), CHECKED_SLOTS);
        parallel::in_order(self.reading.threads, runs, survey_run, |(unnumbered_run, unfit_in_run)| {
            unnumbered.extend(unnumbered_run);
            unfit.extend(unfit_in_run);
            Ok(())
        })?;
        Ok((unnumbered, unfit))
    }

    /// Notes an instance that does not fit the release as one of an old edition, if it fits that.
    fn look_for_edition(&mut self, slot: Slot, format: Format) -> Result<()> {
        if self.editions.candidates.editions.is_empty() || self.editions.instances.contains_key(&slot) {
            return Ok(());
        }
        let is_by_position = format == Format::Spf;
        let Some(old) = self.editions.explaining(self.model.at(slot), is_by_position) else { return Ok(()) };
        self.editions.instances.insert(slot, old);
        if is_by_position {
            let cells = editions::widened(old, &self.model.pool, self.model.at(slot).cells());
            self.model.overwrite(slot, &cells)?;
        }
        Ok(())
    }

    /// Converts what has an equivalent in the declared type, and reports the rest.
    fn mend(&mut self, slot: Slot) {
        let mut rest = self.model.records[slot.index()].range();
        let mut end = rest.start;
        for field in &self.model.at(slot).definition().fields {
            let mut value = rest.start..rest.start + span(&self.model.cells[rest.clone()]);
            rest.start = value.end;
            let (attribute, first) = (field.attribute, self.model.cells[value.start]);
            let place = self.place(slot).attribute(attribute.name);
            if field.is_derived != (first == Cell::DERIVED) {
                value.end = value.start + 1;
                self.model.cells[value.start] = Cell::unset(field);
                match first {
                    Cell::NULL => self.log.breach("Derived", place, || "a derived attribute must be *, not $".into()),
                    Cell::DERIVED => self.log.warnings.add(WarningKind::Repaired, place, || {
                        "the value is *, but the attribute is not derived; read as unset".into()
                    }),
                    _ => self
                        .log
                        .warnings
                        .add(WarningKind::LeftOut, place, || "the attribute is derived; its value was left out".into()),
                }
            }
            self.mend_value(slot, attribute, value.clone(), place);
            self.model.cells.copy_within(value.clone(), end);
            end += value.len();
        }
        self.model.records[slot.index()].end = end as u32;
    }

    fn mend_value(&mut self, slot: Slot, attribute: &Attribute, value: Range<usize>, place: Place) {
        let (model, shape, mut done) = (&mut self.model, &attribute.shape, Coercions::default());
        conform::coerce(
            model.schema,
            &mut model.pool,
            &mut model.cells[value.clone()],
            (shape.levels, shape.leaf),
            &mut done,
        );
        if done.respelt_number {
            self.log.breach(NUMBER_FORM, place, || "a real is written as an integer, or an integer as a real".into());
        }
        if let Some(number) = done.integer_for_text {
            let message = || format!("expected a string, found an integer; read as \"{number}\"");
            self.log.warnings.add(WarningKind::Repaired, place, message);
        }
        if let Some(misfit) = conform::misfit(model, model.pool.node(&model.cells[value]), shape) {
            let topic = if let View::UnknownTyped(name, _) = misfit.value.view() { name } else { "" };
            let earlier = self.log.warnings.len();
            let done = match misfit.value.view() {
                View::Real(number) if number.abs() > i64::MAX as f64 => "kept as a real",
                View::Null => "it keeps its place",
                _ => "kept as it is",
            };
            let message = || format!("{}; {done}", misfit.describe(model, shape, earlier));
            self.log.warnings.add_about(WarningKind::WrongType, place, topic, message);
            model.records[slot.index()].flags |= Record::MISFIT;
        }
    }
}
