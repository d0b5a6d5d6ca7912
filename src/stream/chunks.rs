//! Formats and compresses a model's text a chunk at a time. The bytes are the same on any number of threads.

use std::cell::RefCell;
use std::ops::Range;

use super::deflate::{self, Deflated};
use crate::error::Result;
use crate::model::Model;
use crate::parallel;
use crate::warning::Warnings;

const CHUNK_CELLS: usize = 16 << 10;

/// A stretch of the output.
#[derive(Default)]
pub(crate) struct Chunk {
    pub text: Vec<u8>,
    /// The same, if the output is compressed.
    pub deflated: Option<Deflated>,
    pub warnings: Warnings,
    /// How many of the model's slots are done with this.
    pub slots_done: usize,
}

/// Where a writer's chunks go.
pub(crate) struct Output<'a> {
    pub threads: usize,
    pub is_compressed: bool,
    /// The sink refuses a longer chunk, so there is no use in finishing one.
    pub text_room: usize,
    pub sink: &'a mut dyn FnMut(&Chunk) -> Result<()>,
}

impl Output<'_> {
    /// Writes what comes before or after the instances.
    pub fn write_text(&mut self, text: Vec<u8>, slots_done: usize) -> Result<()> {
        let deflated = if self.is_compressed { Some(deflate::piece(&text)?) } else { None };
        (self.sink)(&Chunk { text, deflated, slots_done, ..Chunk::default() })
    }

    /// Has `format` fill a chunk from each run of slots, on any thread.
    pub fn write_runs(&mut self, model: &Model, format: impl Fn(Range<usize>, &mut Chunk) + Sync) -> Result<Warnings> {
        let mut runs = runs_of_even_size(model);
        let next_run = |chunk: &mut Chunk| runs.next().inspect(|run| chunk.slots_done = run.end);
        self.write_chunks(self.threads, next_run, format)
    }

    /// Has `fill` fill one chunk after another, until it says that it had nothing more. Other threads only compress.
    pub fn write_in_turn(&mut self, mut fill: impl FnMut(&mut Chunk) -> bool) -> Result<Warnings> {
        let threads = if self.is_compressed { self.threads } else { 1 };
        self.write_chunks(threads, |chunk| fill(chunk).then_some(()), |(), _| {})
    }

    /// `start` runs on the calling thread, and leaves a task for `finish`.
    fn write_chunks<Task: Send>(
        &mut self,
        threads: usize,
        mut start: impl FnMut(&mut Chunk) -> Option<Task>,
        finish: impl Fn(Task, &mut Chunk) + Sync,
    ) -> Result<Warnings> {
        let is_compressed = self.is_compressed;
        let spare_texts = RefCell::new(Vec::new());
        let started = std::iter::from_fn(|| {
            let mut chunk = Chunk { text: spare_texts.borrow_mut().pop().unwrap_or_default(), ..Chunk::default() };
            Some((start(&mut chunk)?, chunk))
        });
        let work = |(task, mut chunk): (Task, Chunk)| -> Result<Chunk> {
            finish(task, &mut chunk);
            if is_compressed {
                chunk.deflated = Some(deflate::piece(&chunk.text)?);
            }
            Ok(chunk)
        };
        let mut warnings = Warnings::default();
        parallel::in_order(threads, started, work, |chunk| {
            let mut chunk = chunk?;
            (self.sink)(&chunk)?;
            warnings.append(chunk.warnings);
            chunk.text.clear();
            spare_texts.borrow_mut().push(chunk.text);
            Ok(())
        })?;
        Ok(warnings)
    }
}

/// Runs of slots with about the same number of values.
fn runs_of_even_size(model: &Model) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let mut cells = 0;
        let last = model.instances_in(start..model.slot_count()).find(|instance| {
            cells += instance.cells().len() + 1;
            cells >= CHUNK_CELLS
        });
        let run = start..last.map_or(model.slot_count(), |last| last.slot().index() + 1);
        start = run.end;
        Some(run).filter(|run| !run.is_empty())
    })
}
