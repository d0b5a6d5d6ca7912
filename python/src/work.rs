//! Runs long work without the GIL, so that other threads go on and Ctrl-C is heard.

use std::cell::OnceCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::errors::exception;

/// How often Python's signal handlers get their turn.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(20);
/// How long work that has been cancelled gets to stop, and to remove its temporary file.
const GRACE: Duration = Duration::from_millis(250);
/// That of a program's main thread.
const STACK_BYTES: usize = 8 << 20;

thread_local! {
    /// On a worker's thread, whether nobody waits for the work any more.
    static IS_ABANDONED: OnceCell<Arc<AtomicBool>> = const { OnceCell::new() };
}

/// For `cancel_when`. It asks about the calling thread's work, since several threads may share one model.
pub fn is_cancelled() -> bool {
    IS_ABANDONED.with(|flag| flag.get().is_some_and(|flag| flag.load(Ordering::Relaxed)))
}

/// Has another thread do the work, while this one waits for it or for a signal handler to raise an exception.
pub fn run<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> ifcxml::Result<T> + Send + 'static,
) -> PyResult<T> {
    let is_abandoned = Arc::new(AtomicBool::new(false));
    let of_worker = Arc::clone(&is_abandoned);
    let (sender, mut receiver) = mpsc::channel();
    thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
        IS_ABANDONED.with(|flag| _ = flag.set(of_worker));
        let _ = sender.send(work());
    })?;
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
            is_abandoned.store(true, Ordering::Relaxed);
            let _ = wait(GRACE);
            return Err(interruption);
        }
    }
}
