//! Reports of how far a read or a write has come.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex, PoisonError};

use crate::budget::Cancellation;
use crate::error::{Error, Result};

/// How far a read or a write has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// Bytes so far. In a zip archive these are the bytes of the model, not of the archive.
    pub bytes: u64,
    /// The share of the work that is done, from 0 to 1, if the whole is known.
    pub fraction: Option<f64>,
}

#[derive(Clone, Default)]
pub(crate) struct Callback(Option<Arc<dyn Fn(Progress) -> ControlFlow<()> + Send + Sync>>);

impl Callback {
    pub fn new(callback: impl Fn(Progress) -> ControlFlow<()> + Send + Sync + 'static) -> Self {
        Self(Some(Arc::new(callback)))
    }

    /// The same callback, and a cancellation that also asks it again with what it was told last.
    pub fn with_cancellation(&self, other: &Cancellation) -> (Self, Cancellation) {
        let Some(callback) = self.0.clone() else { return (Self(None), other.clone()) };
        let last = Arc::new(Mutex::new(Progress { bytes: 0, fraction: None }));
        let (noted, reported) = (Arc::clone(&last), Arc::clone(&callback));
        let noting = Self::new(move |progress| {
            *noted.lock().unwrap_or_else(PoisonError::into_inner) = progress;
            reported(progress)
        });
        let other = other.clone();
        let asking = Cancellation::new(move || {
            let last = *last.lock().unwrap_or_else(PoisonError::into_inner);
            other.is_cancelled() || callback(last).is_break()
        });
        (noting, asking)
    }

    pub fn report(&self, bytes: u64, done: u64, whole: Option<u64>) -> Result<()> {
        let fraction = whole.map(|whole| if done >= whole { 1.0 } else { done as f64 / whole as f64 });
        match self.0.as_ref().map(|callback| callback(Progress { bytes, fraction })) {
            Some(ControlFlow::Break(())) => Err(Error::cancelled()),
            _ => Ok(()),
        }
    }
}

impl fmt::Debug for Callback {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0.is_some() { "Some(..)" } else { "None" })
    }
}
