//! Bounds on what one input may cost.

use crate::error::{Error, ErrorKind};
use crate::warning::Warnings;

/// Bounds on one input. The defaults are above any real file; a service should lower them.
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
    /// Bytes of one XML tag, text or comment, or of one SPF record. Default: 256 MiB; at most 1 GiB.
    pub value_bytes: usize,
    /// Warnings that are kept; the rest are only counted. Default: 1,000.
    pub warnings: usize,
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
        }
    }
}

impl Limits {
    /// Offsets within a batch of input are 32 bits wide.
    pub(crate) fn longest_value(&self) -> usize {
        self.value_bytes.min(1 << 30)
    }

    pub(crate) fn check_value(&self, length: usize) -> Result<(), Error> {
        let limit = self.longest_value();
        if length > limit { Err(exceeded("one value is too long", "value_bytes", limit)) } else { Ok(()) }
    }
}

/// Code that walks one value recurses, so a value's own depth has a fixed bound.
pub(crate) const VALUE_DEPTH: usize = 32;

/// Small files may compress as well as they like.
pub(crate) const UNCHECKED_RATIO_BYTES: u64 = 16 << 20;

pub(crate) fn exceeded(what: &str, name: &'static str, limit: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Limit, format!("{what}: the limit `{name}` is {limit}")).about_limit(name)
}
