//! Bounds on what one input may cost.

use crate::error::{Error, ErrorKind};
use crate::warning::Warnings;

/// Bounds on one input, and on what is made from it. The defaults are above any real file; a service should use
/// [`within_memory`](Self::within_memory).
///
/// ```
/// let mut limits = ifcxml::Limits::default();
/// limits.input_bytes = 10;
/// let error = ifcxml::ReaderBuilder::new().limits(limits).read(&b"ISO-10303-21;"[..]).unwrap_err();
/// assert_eq!(error.kind(), ifcxml::ErrorKind::Limit);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes of input, before unzipping. Default: 64 GiB.
    pub input_bytes: u64,
    /// Bytes of the model inside a zip archive. Default: 64 GiB.
    pub unzipped_bytes: u64,
    /// How many times its zipped size a model of more than 16 MiB may be. Default: 200.
    pub zip_ratio: u64,
    /// XML elements that are open at once. Default: 10,000. Lists within one value stop at 32 levels.
    pub depth: usize,
    /// Instances in the model. Default: 500 million.
    pub instances: usize,
    /// Bytes of one XML tag, text or comment, or of one SPF record or comment. Default: 256 MiB; at most 1 GiB.
    pub value_bytes: usize,
    /// Warnings that are kept; the rest are only counted. Default: 1,000.
    pub warnings: usize,
    /// Bytes of memory for the model together with any one operation on it: reading, writing, validating, comparing,
    /// migrating, a schedule or its chart, or typed values. Default: no limit.
    pub memory_bytes: usize,
    /// How many times the model's own size one such operation may take beyond its first 128 MiB. It bounds the steps of
    /// work in the same way. Default: 64.
    pub growth_ratio: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            input_bytes: 64 << 30,
            unzipped_bytes: 64 << 30,
            zip_ratio: 200,
            depth: 10_000,
            instances: 500_000_000,
            value_bytes: 256 << 20,
            warnings: Warnings::DEFAULT_LIMIT,
            memory_bytes: usize::MAX,
            growth_ratio: 64,
        }
    }
}

impl Limits {
    /// The defaults, within this much [memory](Self::memory_bytes).
    ///
    /// ```
    /// let reader = ifcxml::ReaderBuilder::new().limits(ifcxml::Limits::within_memory(256 << 20));
    /// assert!(reader.open("fixtures/kiosk.ifc")?.validate().is_valid());
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    pub fn within_memory(bytes: usize) -> Self {
        Self { memory_bytes: bytes, ..Self::default() }
    }

    pub(crate) fn bounds_memory(&self) -> bool {
        self.memory_bytes < usize::MAX
    }

    /// No budget within these limits keeps more of a reader's findings.
    pub(crate) fn most_affordable_findings(&self) -> usize {
        self.memory_bytes / FINDING_BYTES
    }

    /// As many of these threads as there is memory for.
    pub(crate) fn affordable_threads(&self, threads: usize) -> usize {
        threads.min(self.memory_bytes / MEMORY_FOR_A_THREAD).max(1)
    }

    pub(crate) fn longest_value(&self) -> usize {
        self.value_bytes.min(LONGEST_VALUE)
    }

    pub(crate) fn check_value(&self, length: usize) -> Result<(), Error> {
        if length > self.longest_value() { Err(self.value_too_long()) } else { Ok(()) }
    }

    #[cold]
    pub(crate) fn value_too_long(&self) -> Error {
        exceeded("one value is too long", "value_bytes", self.longest_value())
    }
}

/// Offsets within a batch of input are 32 bits wide.
pub(crate) const LONGEST_VALUE: usize = 1 << 30;

/// The work that a thread has under way is not counted, so it must be a small part of the memory.
const MEMORY_FOR_A_THREAD: usize = 64 << 20;

/// What a reader keeps of a finding, with room for its copy in the report and for the model.
pub(crate) const FINDING_BYTES: usize = 1024;

/// Code that walks one value recurses, so a value's own depth has a fixed bound.
pub(crate) const VALUE_DEPTH: usize = 32;

/// Small files may compress as well as they like.
pub(crate) const UNCHECKED_RATIO_BYTES: u64 = 16 << 20;

pub(crate) fn exceeded(what: &str, name: &'static str, limit: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Limit, format!("{what}: the limit `{name}` is {limit}")).about_limit(name)
}
