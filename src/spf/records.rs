//! Makes instances of the records in the data of an SPF file.

use super::alignment;
use super::header::HeaderSection;
use crate::error::{Error, Result};
use crate::id::{InstanceId, Label};
use crate::literal::parse::{Parser, Target};
use crate::model::builder::{Builder, Log};
use crate::model::cell::{Cell, Pool, Slot};
use crate::model::editions;
use crate::schema::Release;
use crate::schema::definition::{Entity, Schema};
use crate::schema::edition::OldEntity;
use crate::text::{counted, excerpt};
use crate::warning::{Place, WarningKind};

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
            name => (self.schema().entity_named(name).ok_or(name), parser.parameters(self, &mut cells)?),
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
            (None, Err(name)) => {
                let place = Place { instance: Some(InstanceId(number)), ..Place::line(line) };
                self.builder.report_unknown_entity(name, place);
            }
        }
        self.cells = cells;
        Ok(())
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
    ) -> Result<(Result<&'static Entity, &'a str>, usize)> {
        let (mut parts, mut count, mut unknown) = (Vec::new(), 0, None);
        while !parser.take(b')') {
            let (name, mut values) = (parser.keyword(), Vec::new());
            count += parser.parameters(self, &mut values)?;
            match self.schema().entity_named(name) {
                Some(entity) => parts.push((entity, values)),
                None => unknown = Some(name),
            }
        }
        parts.sort_by_key(|(entity, _)| entity.id);
        cells.extend(parts.iter().flat_map(|(_, values)| values));
        let is_one_line_of_descent = parts.windows(2).all(|pair| pair[1].0.supertype == Some(pair[0].0.id));
        let entity = parts.last().map(|(entity, _)| *entity).filter(|_| is_one_line_of_descent && unknown.is_none());
        Ok((entity.ok_or(unknown.unwrap_or("a combination of entities")), count))
    }

    /// `entity` is that of the release, or a name that the release lacks.
    #[cold]
    fn old_entity(&self, entity: Result<&Entity, &str>, cells: &[Cell]) -> Option<&'static OldEntity> {
        let values: Vec<_> = self.builder.model().pool().nodes(cells).collect();
        let name = entity.map_or_else(|name| name, |entity| entity.upper_name);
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
        for flaw in parser.flaws.drain(..) {
            let attribute = entity.fields.get(flaw.parameter).map(|field| field.attribute.name);
            self.builder.log.warnings.add(flaw.kind, Place { attribute, ..self.builder.place(slot) }, || flaw.message);
        }
        if count != entity.fields.len() {
            self.fit_count(slot, entity, count, cells);
        }
        Ok(slot)
    }

    /// Gives a record as many values as its entity has attributes.
    #[cold]
    fn fit_count(&mut self, slot: Slot, entity: &Entity, count: usize, cells: &mut Vec<Cell>) {
        let wanted = entity.fields.len();
        if let Some((at, realigned)) = alignment::realigned(self.schema(), entity, self.builder.pool(), cells) {
            *cells = realigned;
            let (name, place) = (entity.fields[at].attribute.name, self.builder.place(slot));
            let guess = if count < wanted {
                format!("{name} was taken to be missing")
            } else {
                format!("a $ before {name} was left out")
            };
            return self.builder.log.warnings.add_harmless(WarningKind::AttributeCount, place.attribute(name), || {
                format!(
                    "it has {} where the entity has {wanted}; going by their types, {guess}",
                    counted(count, "attribute")
                )
            });
        }
        let kept = self.builder.pool().nodes(cells).take(wanted).map(|value| value.cells.len()).sum();
        let missing = entity.fields.get(count..).unwrap_or_default();
        let is_harmless = cells[kept..].iter().all(|&cell| cell == Cell::NULL || cell == Cell::DERIVED)
            && missing.iter().all(|field| field.attribute.is_optional || field.is_derived);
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
}
