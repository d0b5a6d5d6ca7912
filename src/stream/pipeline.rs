//! Reads the batches of an input side by side, with the same outcome as if they were read one after another.
//!
//! Any thread may split a batch, and read its instances into a *fork*: an empty reader that stands where instances
//! stand. The main reader then takes the batches in order. It joins what the fork has read if that is just what it would
//! have read itself, and otherwise reads the batch after all.

use std::cell::RefCell;
use std::sync::Arc;

use super::batches::{Input, LONG_BATCH_BYTES};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::model::builder::{Builder, Reading};
use crate::parallel::{self, Turn};

/// A stretch of the input that can be split without knowing what came before it.
pub(crate) trait Batch: Default + Send {
    /// Takes the next stretch, and says whether there is more. This is the part that only one thread can do.
    fn fill(&mut self, input: &mut Input<'_>, reading: &Reading) -> Result<bool>;
    /// Finds the statements or tokens. After an error, it has those before the fault.
    fn split(&mut self, limits: &Limits, reading: &Reading) -> Result<()>;
    fn byte_count(&self) -> usize;
    /// What it may come to hold once it is split and read ahead. It decides how many batches are under way at once.
    fn weight(&self, _: &Reading) -> usize {
        self.byte_count()
    }
}

/// Builds a model from batches.
pub(crate) trait BatchReader: Sized + Send {
    type Batch: Batch;

    fn read(&mut self, batch: &Self::Batch) -> Result<()>;
    fn builder(&mut self) -> &mut Builder;
    /// The memory that it takes, with what finishing the model will add.
    fn held_bytes(&self) -> usize;
    /// None until the release is known.
    fn fork(&self) -> Option<Self>;
    /// Has a fork read what it can of a batch, and says whether that went well.
    fn read_ahead(&mut self, batch: &Self::Batch) -> bool;
    /// Reads a batch with the help of a fork that has read ahead. Says whether the fork's instances were taken, which
    /// leaves it empty.
    fn join(&mut self, batch: &Self::Batch, fork: &mut Self) -> Result<bool>;
}

/// A batch on its way. Its buffers and its fork serve again for a later one.
struct Parcel<R: BatchReader> {
    batch: R::Batch,
    /// What ends the input, once the batch has been read. So the earliest fault is the one that is reported.
    fault: Option<Error>,
    fork: Option<R>,
    ahead: Ahead,
}

/// Whether a fork has read a batch ahead.
enum Ahead {
    NotTried,
    Failed,
    Read,
}

/// What the calling thread holds.
struct Coordinator<'a, R: BatchReader> {
    reader: &'a mut R,
    budget: Arc<Budget>,
    /// What the reader held after the last batch, if memory is bounded.
    held_bytes: usize,
    spare_batches: Vec<R::Batch>,
    spare_forks: Vec<R>,
    /// How many forks in a row have read in vain, as they do within one long instance.
    misses: u32,
    /// How many of the next batches go without a fork for that reason.
    batches_to_pause: usize,
}

pub(crate) fn read<R: BatchReader>(mut input: Input<'_>, reading: &Reading, reader: &mut R) -> Result<()> {
    let limits = input.limits;
    let coordinator = Coordinator {
        reader,
        budget: Arc::clone(&input.budget),
        held_bytes: 0,
        spare_batches: Vec::new(),
        spare_forks: Vec::new(),
        misses: 0,
        batches_to_pause: 0,
    };
    let coordinator = RefCell::new(coordinator);
    let mut has_more = true;
    let mut parcels = std::iter::from_fn(|| {
        if !has_more {
            return None;
        }
        let mut coordinator = coordinator.borrow_mut();
        let mut batch = coordinator.spare_batches.pop().unwrap_or_default();
        input.held_bytes = coordinator.held_bytes;
        let filled = batch.fill(&mut input, reading);
        has_more = matches!(filled, Ok(true));
        // The budget has allowed for one long batch, and for no fork's copy of it.
        let goes_alone = limits.bounds_memory() && batch.byte_count() > LONG_BATCH_BYTES;
        let fork = if reading.threads > 1 && !goes_alone { coordinator.next_fork() } else { None };
        let bytes = if goes_alone { parallel::MOST_BYTES } else { batch.weight(reading) };
        Some((Parcel { batch, fault: filled.err(), fork, ahead: Ahead::NotTried }, bytes))
    });
    let prepare = |mut parcel: Parcel<R>, turn| {
        if let Err(fault) = parcel.batch.split(&limits, reading) {
            parcel.fault = Some(fault);
        }
        if turn == Turn::Early
            && let Some(fork) = &mut parcel.fork
        {
            parcel.ahead = if fork.read_ahead(&parcel.batch) { Ahead::Read } else { Ahead::Failed };
        }
        parcel
    };
    let take = |parcel| coordinator.borrow_mut().take(parcel);
    // The first batch tells the release, without which there is no fork.
    if let Some((first, _)) = parcels.next() {
        take(prepare(first, Turn::Due))?;
    }
    parallel::weighed_in_order(reading.threads, parcels, prepare, take)
}

impl<R: BatchReader> Coordinator<'_, R> {
    fn next_fork(&mut self) -> Option<R> {
        if self.batches_to_pause > 0 {
            self.batches_to_pause -= 1;
            return None;
        }
        self.spare_forks.pop().or_else(|| self.reader.fork())
    }

    fn take(&mut self, parcel: Parcel<R>) -> Result<()> {
        let Parcel { batch, fault, fork, ahead } = parcel;
        match (ahead, fork) {
            (Ahead::Read, Some(mut fork)) => match self.reader.join(&batch, &mut fork)? {
                true => self.note_hit(fork),
                false => self.note_miss(),
            },
            (Ahead::Failed, _) => {
                self.note_miss();
                self.reader.read(&batch)?;
            }
            (_, unused_fork) => {
                self.spare_forks.extend(unused_fork);
                self.reader.read(&batch)?;
            }
        }
        if batch.byte_count() <= LONG_BATCH_BYTES {
            self.spare_batches.push(batch);
        }
        fault.map_or(Ok(()), Err)?;
        self.reader.builder().check_findings()?;
        if self.budget.limits().bounds_memory() {
            self.held_bytes = self.reader.held_bytes();
            self.budget.check_room(self.held_bytes)?;
        }
        self.budget.poll()
    }

    fn note_hit(&mut self, fork: R) {
        self.misses = 0;
        self.batches_to_pause = 0;
        self.spare_forks.push(fork);
    }

    /// The first miss costs no pause. Further ones double it, up to 31 batches.
    fn note_miss(&mut self) {
        self.batches_to_pause = (1 << self.misses) - 1;
        self.misses = (self.misses + 1).min(5);
    }
}
