//! The user's word on whether work is to stop.

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

/// A model that holds one stays `UnwindSafe`.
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
