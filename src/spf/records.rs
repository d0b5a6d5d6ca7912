//! Makes instances of the records in the data of an SPF file.

use super::alignment;
use super::header::HeaderSection;
use crate::error::{Error, Result};
use crate::id::{InstanceId, Label};
use crate::literal::parse::{Flaw, Parser, Target};
use crate::model::builder::{Builder, Log};
use crate::model::cell::{Cell, Pool, Slot};
use crate::model::editions;
use crate::schema::Release;
use crate::schema::definition::{Entity, Schema};
use crate::schema::edition::OldEntity;
use crate::text::{counted, excerpt};
use crate::warning::{Place, WarningKind};

/// What a record is, if not of an entity of the release.
#[derive(Clone, Copy)]
enum Unknown<'a> {
    Name(&'a str),
    /// Its parts make no single entity.
    Combination,
}

pub(super) struct Records {
    pub builder: Builder,
    line: u32,
    cells: Vec<Cell>,
}

impl Target for Records {
    #[inline]
    fn schema(&self) -> &'static Schema {
        self.builder.schema()
    }

    #[inline]
    fn pool(&mut self) -> &mut Pool {
        self.builder.pool()
    }

    #[inline]
    fn reference(&mut self, number: u64) -> Cell {
        self.builder.reference(Label::Number(number), None, || self.line)
    }
}

impl Records {
    pub fn new(builder: Builder) -> Self {
        Self { builder, line: 0, cells: Vec::new() }
    }

    /// Called once, before any record.
    pub fn begin(&mut self, section: HeaderSection) -> Result<()> {
        let mention = section.schema.as_ref().and_then(|(name, _)| Release::mentioned_in(name));
        match (section.schema, mention, self.builder.chosen_release()) {
            (Some((name, line)), Some(mention), _) => {
                self.builder.adopt_release(mention, &name, line).map_err(|error| error.at(line, 1))?;
            }
            (_, _, Some(release)) => self.builder.set_release(release),
            (Some((name, line)), ..) => {
                let message = format!("this is a STEP file of the schema {}, not of an IFC release", excerpt(&name));
                return Err(Error::unsupported(message).at(line, 1));
            }
            (None, ..) => {
                return Err(Error::unsupported("FILE_SCHEMA names no schema; choose a release with --schema"));
            }
        }
        *self.builder.header() = section.header;
        Ok(())
    }

    /// The parser stands after `#number=`.
    #[inline]
    pub fn record(&mut self, number: u64, parser: &mut Parser<'_>, line: u32) -> Result<()> {
        self.line = line;
        let mut cells = std::mem::take(&mut self.cells);
        cells.clear();
        let (entity, count) = match parser.keyword() {
            "" if parser.take(b'(') => self.parts(parser, &mut cells)?,
            "" => return Err(parser.unexpected("the name of an entity")),
            name => (self.schema().entity_named(name).ok_or(Unknown::Name(name)), parser.parameters(self, &mut cells)?),
        };
        parser.expect_end()?;
        let is_plain =
            !self.builder.editions.candidates.is_named && entity.is_ok_and(|entity| entity.fields.len() == count);
        let old = if is_plain { None } else { self.old_entity(entity, &cells) };
        match (old, entity) {
            (Some(old), _) => {
                let slot = self.declare(number, &old.record, count, parser, &mut cells)?;
                self.builder.editions.instances.insert(slot, old);
                let widened = editions::widened(old, self.builder.pool(), &cells);
                self.builder.define(slot, |out| out.extend(widened))?;
            }
            (None, Ok(entity)) => {
                let slot = self.declare(number, entity, count, parser, &mut cells)?;
                self.builder.define(slot, |out| out.extend_from_slice(&cells))?;
            }
            (None, Err(unknown)) => {
                let place = Place { instance: Some(InstanceId(number)), ..Place::line(line) };
                self.report_unknown(unknown, place);
            }
        }
        self.cells = cells;
        Ok(())
    }

    fn report_unknown(&mut self, unknown: Unknown<'_>, place: Place) {
        if let Unknown::Name(name) = unknown {
            return self.builder.report_unknown_entity(name, place);
        }
        let message = || "its parts are not an entity and its supertypes; the instance was left out".to_owned();
        self.builder.log.warnings.add_about(WarningKind::UnknownEntity, place, "parts", message);
    }

    pub fn held_bytes(&self) -> usize {
        self.builder.held_bytes() + self.cells.capacity() * size_of::<Cell>()
    }

    pub fn log(&mut self) -> &mut Log {
        &mut self.builder.log
    }

    /// Reads a record that lists an entity and its supertypes, each with its own attributes.
    #[cold]
    fn parts<'a>(
        &mut self,
        parser: &mut Parser<'a>,
        cells: &mut Vec<Cell>,
    ) -> Result<(Result<&'static Entity, Unknown<'a>>, usize)> {
        let (mut parts, mut count, mut unknown) = (Vec::new(), 0, None);
        while !parser.take(b')') {
            let (name, mut values) = (parser.keyword(), Vec::new());
            count += parser.parameters(self, &mut values)?;
            match self.schema().entity_named(name) {
                Some(entity) => parts.push((entity, values)),
                None => unknown = Some(name),
            }
        }
        // Each part counts its own attributes.
        parser.flaws.iter_mut().for_each(|flaw| flaw.parameter = None);
        parts.sort_by_key(|(entity, _)| entity.id);
        cells.extend(parts.iter().flat_map(|(_, values)| values));
        let is_one_line_of_descent = parts.windows(2).all(|pair| pair[1].0.supertype == Some(pair[0].0.id));
        let entity = parts.last().map(|(entity, _)| *entity).filter(|_| is_one_line_of_descent && unknown.is_none());
        Ok((entity.ok_or(unknown.map_or(Unknown::Combination, Unknown::Name)), count))
    }

    #[cold]
    fn old_entity(&self, entity: Result<&Entity, Unknown<'_>>, cells: &[Cell]) -> Option<&'static OldEntity> {
        let values: Vec<_> = self.builder.model().pool().nodes(cells).collect();
        let name = match entity {
            Ok(entity) => entity.upper_name,
            Err(Unknown::Name(name)) => name,
            Err(Unknown::Combination) => return None,
        };
        self.builder.editions.of_record(self.schema(), name, entity.ok(), &values)
    }

    /// Starts an instance, and makes `cells` a value for each of its attributes.
    #[inline]
    fn declare(
        &mut self,
        number: u64,
        entity: &Entity,
        count: usize,
        parser: &mut Parser<'_>,
        cells: &mut Vec<Cell>,
    ) -> Result<Slot> {
        let slot = self.builder.declare(entity, Some(Label::Number(number)), self.line)?;
        if count != entity.fields.len() {
            self.fit_count(slot, entity, count, cells, &mut parser.flaws);
        }
        for flaw in parser.flaws.drain(..) {
            let attribute = flaw.parameter.and_then(|at| entity.fields.get(at)).map(|field| field.attribute.name);
            let place = Place { attribute, ..self.builder.place(slot) };
            self.builder.log.warnings.add_about(flaw.kind, place, flaw.topic, || flaw.message);
        }
        Ok(slot)
    }

    /// Gives a record as many values as its entity has attributes. The flaws go with their values.
    #[cold]
    fn fit_count(&mut self, slot: Slot, entity: &Entity, count: usize, cells: &mut Vec<Cell>, flaws: &mut Vec<Flaw>) {
        let wanted = entity.fields.len();
        if let Some((at, realigned)) = alignment::realigned(self.schema(), entity, self.builder.pool(), cells) {
            *cells = realigned;
            for flaw in flaws.iter_mut().filter(|flaw| flaw.parameter.is_some_and(|parameter| parameter >= at)) {
                let moved = flaw.parameter.and_then(|parameter| (parameter + wanted).checked_sub(count));
                flaw.parameter = moved.filter(|&parameter| parameter >= at);
            }
            return self.report_realigned(slot, entity, count, at);
        }
        if let Some((at, gathered)) = alignment::gathered(self.schema(), entity, self.builder.pool(), cells) {
            *cells = gathered;
            for parameter in flaws.iter_mut().filter_map(|flaw| flaw.parameter.as_mut()).filter(|later| **later > at) {
                *parameter = parameter.saturating_sub(count - wanted).max(at);
            }
            return self.report_gathered(slot, entity, count, at);
        }
        // A number that is not finite has been read as unset, and is a value all the same.
        let flaw_count = flaws.len();
        flaws.retain(|flaw| flaw.parameter.is_none_or(|parameter| parameter < wanted));
        let has_damaged_spare = flaws.len() < flaw_count;
        let kept = self.builder.pool().nodes(cells).take(wanted).map(|value| value.cells.len()).sum();
        let missing = entity.fields.get(count..).unwrap_or_default();
        let is_harmless = !has_damaged_spare
            && cells[kept..].iter().all(|&cell| cell == Cell::NULL || cell == Cell::DERIVED)
            && missing.iter().all(|field| field.attribute.is_optional || field.is_derived);
        let surplus = self.builder.pool().nodes(&cells[kept..]).filter(|value| value.is_set()).count();
        self.builder.count_stray_values(surplus, self.line);
        cells.truncate(kept);
        cells.extend(missing.iter().map(Cell::unset));
        let done = match (count < wanted, is_harmless) {
            (true, _) => "the missing ones were left unset",
            (false, true) => "the last ones have no value, and were left out",
            (false, false) => "the last ones were left out",
        };
        let message = || format!("it has {} where the entity has {wanted}; {done}", counted(count, "attribute"));
        let place = self.builder.place(slot);
        if is_harmless {
            self.builder.log.warnings.add_harmless(WarningKind::AttributeCount, place, message);
        } else {
            self.builder.log.warnings.add(WarningKind::AttributeCount, place, message);
        }
    }

    /// `at` is the attribute whose items had no brackets.
    fn report_gathered(&mut self, slot: Slot, entity: &Entity, count: usize, at: usize) {
        let wanted = entity.fields.len();
        let items = count - wanted + 1;
        let message = || {
            format!(
                "it has {count} attributes where the entity has {wanted}; {items} of them were read as the items of this one"
            )
        };
        let place = self.builder.place(slot).attribute(entity.fields[at].attribute.name);
        self.builder.log.warnings.add_about(WarningKind::Repaired, place, "items", message);
    }

    /// `at` is the first attribute whose value has moved.
    fn report_realigned(&mut self, slot: Slot, entity: &Entity, count: usize, at: usize) {
        let wanted = entity.fields.len();
        let name = entity.fields[at].attribute.name;
        let guess = match (count < wanted, wanted.abs_diff(count)) {
            (true, 1) => format!("{name} was taken to be missing"),
            (true, gap) => format!("{name} to {} were taken to be missing", entity.fields[at + gap - 1].attribute.name),
            (false, 1) => format!("a $ before {name} was left out"),
            (false, gap) => format!("{gap} unset values before {name} were left out"),
        };
        let message = || {
            format!(
                "it has {} where the entity has {wanted}; going by their types, {guess}",
                counted(count, "attribute")
            )
        };
        let place = self.builder.place(slot).attribute(name);
        self.builder.log.warnings.add_harmless(WarningKind::AttributeCount, place, message);
    }
}
