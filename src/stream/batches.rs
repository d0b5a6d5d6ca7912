//! Reads input a batch at a time, so that a reader never holds the document.

use std::io::Read;

use super::position::Position;
use crate::error::Result;
use crate::limits::Limits;

/// Small enough to stay in the processor's cache from splitting to parsing.
const BATCH_BYTES: usize = 128 << 10;
/// A buffer that a long value has grown keeps this much for later batches.
const KEPT_BYTES: usize = 1 << 20;

/// The unread input. What one batch leaves incomplete starts the next.
pub(crate) struct Input<'a> {
    source: &'a mut dyn Read,
    pub limits: Limits,
    carried: Vec<u8>,
    /// The position of the first byte that no batch has consumed.
    position: Position,
}

impl<'a> Input<'a> {
    pub fn new(source: &'a mut dyn Read, limits: Limits) -> Self {
        Self { source, limits, carried: Vec::new(), position: Position::default() }
    }

    /// Fills the buffer anew, and says whether the input ends with it.
    ///
    /// `find_end` gets the bytes, their position and whether they are the last. It returns how many of them are complete;
    /// the rest start the next batch too. While none are, the buffer grows.
    pub fn next_batch(
        &mut self,
        buffer: &mut Vec<u8>,
        mut find_end: impl FnMut(&[u8], Position, bool) -> Result<usize>,
    ) -> Result<bool> {
        buffer.clear();
        buffer.shrink_to(KEPT_BYTES);
        buffer.append(&mut self.carried);
        self.carried.shrink_to(KEPT_BYTES);
        loop {
            let is_last = self.read_more(buffer)?;
            let end = find_end(buffer, self.position, is_last)?;
            if is_last {
                return Ok(true);
            }
            if end > 0 {
                self.position = self.position.after(&buffer[..end]);
                self.carried.extend_from_slice(&buffer[end..]);
                return Ok(false);
            }
        }
    }

    /// Says whether the input has ended.
    fn read_more(&mut self, buffer: &mut Vec<u8>) -> Result<bool> {
        self.limits.check_value(buffer.len()).map_err(|error| self.position.locate(error))?;
        // Growing by a share keeps the rescanning of a long value linear.
        let room = self.limits.longest_value() - buffer.len();
        let wanted = (buffer.len() / 2).min(room).max(BATCH_BYTES);
        buffer.reserve_exact(wanted);
        let read = self.source.take(wanted as u64).read_to_end(buffer);
        if self.position.line == 1
            && !buffer.contains(&b'\n')
            && buffer[..buffer.len().saturating_sub(1)].contains(&b'\r')
        {
            self.position.line_end = b'\r';
        }
        Ok(read.map_err(|error| self.position.after(buffer).locate(error.into()))? < wanted)
    }
}
