//! The one account of the memory and the work that an operation may take, and of whether it has been cancelled.
//!
//! An operation gets a budget from its model, and tells it of whatever grows with the input before that is made. The
//! figures are estimates, since the crate has no allocator of its own. The first refusal stays, so code that cannot fail
//! may just stop early, and leave the error to [`Budget::outcome`].

mod cancellation;
mod held;

use std::sync::OnceLock;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::thread::{self, ThreadId};

pub(crate) use self::cancellation::Cancellation;
pub(crate) use self::held::Held;
use crate::error::{Error, Result};
use crate::limits::{FINDING_BYTES, Limits, exceeded};

/// Kept back for the program itself, the schemas and the buffers of reading and writing.
const RESERVED_BYTES: usize = 12 << 20;
/// What is made from a model may always take this much, however small that is.
const UNCHECKED_GROWTH_BYTES: usize = 128 << 20;
/// For `growth_ratio`, a step of work counts as this many bytes.
const STEP_BYTES: usize = 4;
/// Cancelling is looked at after so many steps.
const POLL_STEPS: usize = 1 << 14;

/// A budget that is too small for a whole process still serves a small model.
fn usable_bytes(memory_bytes: usize) -> usize {
    let for_a_small_model = (memory_bytes / 4 * 3).min(7 << 20);
    memory_bytes.saturating_sub(RESERVED_BYTES).max(for_a_small_model)
}

/// What the allocator takes for a block of this size.
pub(crate) const fn heap_bytes(size: usize) -> usize {
    if size == 0 { 0 } else { size + 24 }
}

/// What a hash table with so many entries takes at worst, which is while it grows.
pub(crate) const fn table_bytes<Entry>(count: usize) -> usize {
    count * (size_of::<Entry>() + 1) * 7 / 2
}

#[derive(Clone, Copy, Debug)]
enum Refusal {
    Memory,
    Growth,
    Work,
    Findings,
    Cancelled,
}

/// Threads may share it.
#[derive(Debug)]
pub(crate) struct Budget {
    limits: Limits,
    /// What `memory_bytes` leaves for this operation.
    memory_room: usize,
    /// What `growth_ratio` allows it.
    growth_room: usize,
    bytes: AtomicUsize,
    steps: AtomicUsize,
    cancellation: Cancellation,
    /// The user's callback is called on this thread alone.
    thread: ThreadId,
    refusal: OnceLock<Refusal>,
}

impl Budget {
    /// `held_bytes` are taken already. `model_bytes` is the size of what the operation starts from, if that is a model.
    pub fn new(limits: Limits, cancellation: Cancellation, held_bytes: usize, model_bytes: Option<usize>) -> Self {
        let allowed_growth =
            |bytes: usize| bytes.saturating_mul(limits.growth_ratio).saturating_add(UNCHECKED_GROWTH_BYTES);
        Self {
            limits,
            memory_room: usable_bytes(limits.memory_bytes).saturating_sub(held_bytes),
            growth_room: model_bytes.map_or(usize::MAX, allowed_growth),
            bytes: AtomicUsize::new(0),
            steps: AtomicUsize::new(0),
            cancellation,
            thread: thread::current().id(),
            refusal: OnceLock::new(),
        }
    }

    /// For a released method that cannot fail.
    pub fn unbounded() -> Self {
        Self::new(Limits::default(), Cancellation::default(), 0, None)
    }

    /// The budget of a later operation on the same data, perhaps on another thread. What is held stays spent.
    pub fn resumed(&self) -> Self {
        Self {
            bytes: AtomicUsize::new(self.spent()),
            steps: AtomicUsize::new(0),
            cancellation: self.cancellation.clone(),
            thread: thread::current().id(),
            refusal: OnceLock::new(),
            ..*self
        }
    }

    /// For a result that has parts whose number is bounded otherwise.
    pub fn with_growth_of(self, bytes: usize) -> Self {
        Self { growth_room: self.growth_room.saturating_add(bytes), ..self }
    }

    pub fn spent(&self) -> usize {
        self.bytes.load(Relaxed)
    }

    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    /// The bytes that can still be spent.
    pub fn room(&self) -> usize {
        self.memory_room.min(self.growth_room).saturating_sub(self.spent())
    }

    /// Takes memory that is held until the operation ends, or until it is [refunded](Self::refund).
    #[inline]
    pub fn spend(&self, bytes: usize) -> Result<()> {
        self.check_room(bytes)?;
        self.bytes.fetch_add(bytes, Relaxed);
        Ok(())
    }

    pub fn refund(&self, bytes: usize) {
        self.bytes.fetch_sub(bytes, Relaxed);
    }

    /// For memory that is freed again before more is spent.
    #[inline]
    pub fn check_room(&self, bytes: usize) -> Result<()> {
        let total = self.spent().saturating_add(bytes);
        if total > self.memory_room {
            self.refuse(Refusal::Memory);
        } else if total > self.growth_room {
            self.refuse(Refusal::Growth);
        }
        self.outcome()
    }

    /// As [`check_room`](Self::check_room), for what is no part of the result and so does not count as growth.
    pub fn check_memory(&self, bytes: usize) -> Result<()> {
        if self.spent().saturating_add(bytes) > self.memory_room {
            self.refuse(Refusal::Memory);
        }
        self.outcome()
    }

    /// The most findings that a model of so many instances may have. A short list can have one for each item, and each
    /// takes far more than its item.
    pub fn most_findings(&self, instances: usize) -> usize {
        self.findings_within_growth(instances).min(self.memory_room / FINDING_BYTES)
    }

    fn findings_within_growth(&self, instances: usize) -> usize {
        // By default that is a million, and four for each instance.
        self.limits.growth_ratio.saturating_mul(16_384 + instances / 16)
    }

    /// For a model that has more than [`most_findings`](Self::most_findings).
    pub fn refuse_findings(&self, instances: usize) -> Result<()> {
        let is_for_memory = self.most_findings(instances) < self.findings_within_growth(instances);
        self.refuse(if is_for_memory { Refusal::Memory } else { Refusal::Findings });
        self.outcome()
    }

    /// Counts steps of work, each about as much as looking at one value. Now and then it [polls](Self::poll).
    #[inline]
    pub fn work(&self, steps: usize) -> Result<()> {
        let most_steps = self.growth_room / STEP_BYTES;
        let steps = steps.min(most_steps + 1);
        let before = self.steps.fetch_add(steps, Relaxed);
        let after = before.saturating_add(steps);
        if after > most_steps {
            self.refuse(Refusal::Work);
        }
        if after / POLL_STEPS == before / POLL_STEPS { self.outcome() } else { self.poll() }
    }

    /// Looks whether the work has been cancelled. Other threads than the operation's own only learn what that has found.
    pub fn poll(&self) -> Result<()> {
        if self.refusal.get().is_none() && thread::current().id() == self.thread && self.cancellation.is_cancelled() {
            self.refuse(Refusal::Cancelled);
        }
        self.outcome()
    }

    /// The first refusal, if there has been one.
    #[inline]
    pub fn outcome(&self) -> Result<()> {
        self.refusal.get().map_or(Ok(()), |&refusal| Err(self.error(refusal)))
    }

    #[cold]
    fn refuse(&self, refusal: Refusal) {
        self.refusal.get_or_init(|| refusal);
    }

    #[cold]
    fn error(&self, refusal: Refusal) -> Error {
        let Limits { memory_bytes, growth_ratio, .. } = self.limits;
        match refusal {
            Refusal::Memory => exceeded("it would take too much memory", "memory_bytes", memory_bytes),
            Refusal::Growth => {
                exceeded("the result is too many times the size of the model", "growth_ratio", growth_ratio)
            }
            Refusal::Work => exceeded("the work is out of proportion to the model", "growth_ratio", growth_ratio),
            Refusal::Findings => {
                exceeded("there are too many findings for a model of this size", "growth_ratio", growth_ratio)
            }
            Refusal::Cancelled => Error::cancelled(),
        }
    }
}
