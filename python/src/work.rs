//! Runs long work without the GIL, so that other threads go on and Ctrl-C is heard.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use ifcxml::Progress;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::errors::exception;

/// How often Python's signal handlers get their turn.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(20);
/// How long work that has been cancelled gets to stop, and to remove its temporary file.
const GRACE: Duration = Duration::from_millis(250);
/// That of a program's main thread.
const STACK_BYTES: usize = 8 << 20;

/// Tells work that nobody waits for it any more.
#[derive(Clone, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    /// A progress callback that ends a read or a write.
    pub fn callback(&self) -> impl Fn(Progress) -> ControlFlow<()> + Send + Sync + use<> {
        let cancellation = self.clone();
        move |_| if cancellation.is_set() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    pub fn is_set(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// Has another thread do the work, while this one waits for it or for a signal handler to raise an exception.
///
/// Work that does not look at its [`Cancellation`] then runs to its end unheard, so it must change nothing outside.
pub fn run<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce(&Cancellation) -> ifcxml::Result<T> + Send + 'static,
) -> PyResult<T> {
    let cancellation = Cancellation::default();
    let of_worker = cancellation.clone();
    let (sender, mut receiver) = mpsc::channel();
    thread::Builder::new().stack_size(STACK_BYTES).spawn(move || _ = sender.send(work(&of_worker)))?;
    let mut wait = |limit| {
        // A shared borrow of a receiver cannot go to where the GIL is released.
        let receiver = &mut receiver;
        py.detach(move || receiver.recv_timeout(limit))
    };
    loop {
        match wait(SIGNAL_INTERVAL) {
            Ok(outcome) => return outcome.map_err(|error| exception(py, &error)),
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("ifcxml has a fault; its message is on standard error"));
            }
            Err(RecvTimeoutError::Timeout) => {}
        }
        if let Err(interruption) = py.check_signals() {
            cancellation.0.store(true, Ordering::Relaxed);
            let _ = wait(GRACE);
            return Err(interruption);
        }
    }
}
