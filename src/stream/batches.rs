//! Reads input a batch at a time, so that a reader never holds the document.

use std::io::{self, Read};
use std::sync::Arc;

use super::position::Position;
use crate::budget::Budget;
use crate::error::Result;
use crate::limits::{LONGEST_VALUE, Limits};

/// Small enough to stay in the processor's cache from splitting to parsing. A fuzzer's short inputs must fill many.
const BATCH_BYTES: usize = if cfg!(fuzzing) { 128 } else { 128 << 10 };
/// What the first read asks for. Later ones ask for more.
const FIRST_STEP: usize = 8 << 10;
/// A buffer that a long value has grown keeps this much for later batches.
const KEPT_BYTES: usize = 1 << 20;
/// A batch of more than this has grown for a long value.
pub(super) const LONG_BATCH_BYTES: usize = 256 << 10;

/// The unread input. What one batch leaves incomplete starts the next.
pub(crate) struct Input<'a> {
    source: &'a mut dyn Read,
    pub limits: Limits,
    pub budget: Arc<Budget>,
    /// What the reader holds, beside which a long batch must find room.
    pub(super) held_bytes: usize,
    /// How much a batch takes beyond what is carried over. What is read must not depend on it.
    pub(super) batch_bytes: usize,
    carried: Vec<u8>,
    /// The most that the next read asks for.
    step: usize,
    /// The position of the first byte that no batch has consumed.
    position: Position,
}

impl<'a> Input<'a> {
    pub fn new(source: &'a mut dyn Read, budget: Arc<Budget>) -> Self {
        let limits = *budget.limits();
        Self {
            source,
            limits,
            budget,
            held_bytes: 0,
            batch_bytes: BATCH_BYTES,
            carried: Vec::new(),
            step: FIRST_STEP,
            position: Position::default(),
        }
    }

    /// Fills the buffer anew, and says whether the input ends with it.
    ///
    /// `find_end` gets the bytes, their position and whether they are the last. It returns how many of them are complete;
    /// the rest start the next batch too. While none are, the buffer grows. Only the format tells how many values they
    /// hold, so `find_end` must end the batch once one is too long.
    pub fn next_batch(
        &mut self,
        buffer: &mut Vec<u8>,
        mut find_end: impl FnMut(&[u8], Position, bool) -> Result<usize>,
    ) -> Result<bool> {
        // The old bytes stay until they are overwritten, since zeroing them would take a thirtieth of the time.
        buffer.truncate(KEPT_BYTES);
        buffer.shrink_to(KEPT_BYTES);
        let mut filled = self.carried.len();
        buffer.resize(buffer.len().max(filled), 0);
        buffer[..filled].copy_from_slice(&self.carried);
        self.carried.clear();
        self.carried.shrink_to(KEPT_BYTES);
        loop {
            let is_last = self.read_more(buffer, &mut filled)?;
            if filled > LONG_BATCH_BYTES && self.limits.bounds_memory() {
                let needed = self.held_bytes + bytes_to_read(&buffer[..filled]);
                self.budget.check_room(needed).map_err(|error| self.position.locate(error))?;
            }
            // What follows a carriage return tells whether it ends a line.
            let is_in_line_end = !is_last && buffer[..filled].ends_with(b"\r");
            let end = find_end(&buffer[..filled - usize::from(is_in_line_end)], self.position, is_last)?;
            if is_last || end > 0 {
                buffer.truncate(filled);
                self.position = self.position.after(&buffer[..end]);
                self.carried.extend_from_slice(&buffer[end..]);
                return Ok(is_last);
            }
        }
    }

    /// Reads on after the first `filled` bytes, and says whether the input has ended.
    fn read_more(&mut self, buffer: &mut Vec<u8>, filled: &mut usize) -> Result<bool> {
        if *filled > LONGEST_VALUE {
            return Err(self.position.locate(self.limits.value_too_long()));
        }
        // Growing by a share keeps the rescanning of a long value linear. Near the limit, smaller steps save memory.
        let distance_to_limit = self.limits.longest_value().abs_diff(*filled);
        let wanted = *filled + (*filled / 2).min(distance_to_limit).max(self.batch_bytes);
        let read = self.read_up_to(buffer, filled, wanted);
        let bytes = &buffer[..*filled];
        if self.position.line == 1 && !bytes.contains(&b'\n') && bytes[..bytes.len().saturating_sub(1)].contains(&b'\r')
        {
            self.position.line_end = b'\r';
        }
        read.map_err(|error| self.position.after(bytes).locate(error.into()))?;
        Ok(*filled < wanted)
    }

    fn read_up_to(&mut self, buffer: &mut Vec<u8>, filled: &mut usize, wanted: usize) -> io::Result<()> {
        buffer.reserve_exact(wanted.saturating_sub(buffer.len()));
        while *filled < wanted {
            // A small input is spared zeroing a whole batch. The step must not depend on the buffer, since it decides
            // where a failure to read is reported.
            let end = wanted.min(*filled + self.step);
            buffer.resize(buffer.len().max(end), 0);
            match self.source.read(&mut buffer[*filled..end]) {
                Ok(0) => break,
                Ok(count) => {
                    *filled += count;
                    self.step = KEPT_BYTES.min(self.step + count);
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
}

/// The most memory that reading a text of either format takes, going by how many values and tags it can have.
fn bytes_to_read(text: &[u8]) -> usize {
    // The buffer as it grows, a decoded copy, and the model's.
    const COPIES: usize = 3;
    let bytes_for = |pair: &[u8]| match pair[1] {
        b'<' | b'=' => 160,
        b'#' | b';' => 48,
        b',' | b'(' => 24,
        byte if byte.is_ascii_whitespace() && !pair[0].is_ascii_whitespace() => 24,
        // A single-byte character may become three bytes of UTF-8.
        0x80.. => 4,
        _ => 0,
    };
    COPIES * text.len() + text.windows(2).map(bytes_for).sum::<usize>()
}
