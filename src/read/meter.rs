//! Counts the bytes of a stream, to report progress and to stop at a limit.

use std::io::{self, Read};

use crate::error::{Error, Result};
use crate::limits::{Limits, UNCHECKED_RATIO_BYTES, exceeded};
use crate::progress::Callback;

pub(super) struct Meter<'a> {
    stream: &'a mut dyn Read,
    bytes: u64,
    /// What the file system or the archive claims, which is not relied on.
    size: Option<u64>,
    most: u64,
    /// What is wrong past `most`, and the name and value of the limit.
    refusal: (&'static str, &'static str, u64),
    progress: Callback,
}

impl<'a> Meter<'a> {
    pub fn of_input(stream: &'a mut dyn Read, size: Option<u64>, limits: &Limits) -> Result<Self> {
        Self::new(stream, size, limits.input_bytes, ("the input is too large", "input_bytes", limits.input_bytes))
    }

    pub fn of_entry(stream: &'a mut dyn Read, size: u64, zipped_size: u64, limits: &Limits) -> Result<Self> {
        let by_ratio = zipped_size.saturating_mul(limits.zip_ratio).max(UNCHECKED_RATIO_BYTES);
        let refusal = if by_ratio < limits.unzipped_bytes {
            ("the unzipped model is too many times the size of its archive", "zip_ratio", limits.zip_ratio)
        } else {
            ("the unzipped model is too large", "unzipped_bytes", limits.unzipped_bytes)
        };
        Self::new(stream, Some(size), by_ratio.min(limits.unzipped_bytes), refusal)
    }

    fn new(
        stream: &'a mut dyn Read,
        size: Option<u64>,
        most: u64,
        refusal: (&'static str, &'static str, u64),
    ) -> Result<Self> {
        let meter = Self { stream, bytes: 0, size, most, refusal, progress: Callback::default() };
        meter.check(size.unwrap_or(0))?;
        Ok(meter)
    }

    pub fn reporting(self, progress: &Callback) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    fn check(&self, bytes: u64) -> Result<(), Error> {
        let (what, name, limit) = self.refusal;
        if bytes > self.most { Err(exceeded(what, name, limit)) } else { Ok(()) }
    }
}

impl Read for Meter<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.stream.read(buffer)?;
        self.bytes += count as u64;
        let checked = self.check(self.bytes).and_then(|()| self.progress.report(self.bytes, self.bytes, self.size));
        checked.map(|()| count).map_err(io::Error::other)
    }
}
