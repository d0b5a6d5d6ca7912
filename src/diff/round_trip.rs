//! Takes a model through the other format and back, within its budget.

use std::io::{self, Read, Write};

use super::{Diff, DiffBuilder};
use crate::budget::Budget;
use crate::budget::Held;
use crate::error::Result;
use crate::format::Format;
use crate::limits::Limits;
use crate::model::Model;
use crate::read::ReaderBuilder;

impl Model {
    /// Takes the model through the other format and then its own, and says what changed, in the header too.
    ///
    /// # Errors
    ///
    /// If what was written cannot be read, or as [`try_diff`](Self::try_diff). The text and the models in between
    /// draw on this model's limits.
    pub fn roundtrip(&self) -> Result<Diff> {
        DiffBuilder::new().header(true).roundtrip(self)
    }
}

impl DiffBuilder {
    pub(super) fn roundtrip(&self, model: &Model) -> Result<Diff> {
        self.try_diff(model, &there_and_back(model)?)
    }
}

fn there_and_back(model: &Model) -> Result<Model> {
    let budget = &model.budget();
    budget.poll()?;
    let own = model.source_format().unwrap_or(Format::Spf);
    let mut there = Written::of(model, own.other(), budget)?.into_model(model)?;
    there.set_bytes_beside(model.held_bytes());
    let held = Held::new(budget, there.held_bytes_with_indexes())?;
    let written = Written::of(&there, own, budget)?;
    drop((there, held));
    written.into_model(model)
}

/// A model's text, paid for as it grows.
struct Written<'b> {
    format: Format,
    bytes: Vec<u8>,
    read_bytes: usize,
    budget: &'b Budget,
    held: Held<'b>,
}

impl<'b> Written<'b> {
    fn of(model: &Model, format: Format, budget: &'b Budget) -> Result<Self> {
        let mut written = Self { format, bytes: Vec::new(), read_bytes: 0, budget, held: Held::nothing(budget) };
        model.write(format, &mut written)?;
        Ok(written)
    }

    /// Reads it in the memory that it and the original leave.
    fn into_model(mut self, original: &Model) -> Result<Model> {
        let Limits { memory_bytes, growth_ratio, .. } = original.limits();
        let reader = ReaderBuilder::new().limits(Limits { memory_bytes, growth_ratio, ..Limits::default() });
        let model = reader.beside(original.held_bytes() + self.bytes.len()).read(&mut self);
        self.budget.outcome()?;
        model.map_err(|error| match error.limit() {
            Some("memory_bytes") => error,
            _ => error.context(format!("the {} that was written cannot be read", self.format)),
        })
    }
}

impl Write for Written<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.budget.poll().map_err(io::Error::other)?;
        self.held.add(bytes.len()).map_err(io::Error::other)?;
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Read for Written<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.budget.poll().map_err(io::Error::other)?;
        let count = (&self.bytes[self.read_bytes..]).read(buffer)?;
        self.read_bytes += count;
        Ok(count)
    }
}
