//! The one account of the memory and the work that an operation may take, and of whether it has been cancelled.
//!
//! An operation gets a budget from its model, and tells it of whatever grows with the input before that is made. The
//! figures are estimates, since the crate has no allocator of its own. The first refusal stays, so code that cannot fail
//! may just stop early, and leave the error to [`Budget::outcome`].

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, OnceLock};
use std::thread::{self, ThreadId};

use crate::error::{Error, Result};
use crate::limits::{Limits, exceeded};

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
    let for_a_small_model = (memory_bytes / 4 * 3).min(8 << 20);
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

/// Tells whether the work is to stop.
#[derive(Default)]
pub(crate) struct Cancellation(Option<AssertUnwindSafe<Arc<dyn Fn() -> bool + Send + Sync>>>);

impl Cancellation {
    pub fn new(is_cancelled: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        Self(Some(AssertUnwindSafe(Arc::new(is_cancelled))))
    }

    pub fn is_cancelled(&self) -> bool {
        self.0.as_ref().is_some_and(|is_cancelled| is_cancelled.0())
    }
}

impl Clone for Cancellation {
    fn clone(&self) -> Self {
        Self(self.0.as_ref().map(|is_cancelled| AssertUnwindSafe(Arc::clone(is_cancelled))))
    }
}

impl fmt::Debug for Cancellation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0.is_some() { "Some(..)" } else { "None" })
    }
}

#[derive(Clone, Copy, Debug)]
enum Refusal {
    Memory,
    Growth,
    Work,
    Cancelled,
}

/// Threads may share it. A clone starts with what has been spent, and has an account of its own.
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

    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    /// The bytes that can still be spent.
    pub fn room(&self) -> usize {
        self.memory_room.min(self.growth_room).saturating_sub(self.bytes.load(Relaxed))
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
        let total = self.bytes.load(Relaxed).saturating_add(bytes);
        if total > self.memory_room {
            self.refuse(Refusal::Memory);
        } else if total > self.growth_room {
            self.refuse(Refusal::Growth);
        }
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
            Refusal::Cancelled => Error::cancelled(),
        }
    }
}

impl Clone for Budget {
    /// For a later operation on the same data, perhaps on another thread.
    fn clone(&self) -> Self {
        Self {
            bytes: AtomicUsize::new(self.bytes.load(Relaxed)),
            steps: AtomicUsize::new(0),
            cancellation: self.cancellation.clone(),
            thread: thread::current().id(),
            refusal: OnceLock::new(),
            ..*self
        }
    }
}
