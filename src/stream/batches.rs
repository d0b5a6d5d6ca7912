//! Reads input a batch at a time, so that a reader never holds the document.

use std::io::Read;
use std::sync::mpsc;

use super::position::Position;
use crate::error::Result;
use crate::limits::Limits;

/// Small enough to stay in the processor's cache from splitting to parsing.
const BATCH_BYTES: usize = 128 << 10;

/// The unread input. What one batch leaves incomplete starts the next.
pub(crate) struct Input<'a> {
    source: &'a mut dyn Read,
    pub limits: Limits,
    carried: Vec<u8>,
    /// The position of the first byte that no batch has consumed.
    pub position: Position,
}

impl<'a> Input<'a> {
    pub fn new(source: &'a mut dyn Read, limits: Limits) -> Self {
        Self { source, limits, carried: Vec::new(), position: Position::default() }
    }

    /// Fills the buffer anew, and says whether the input ends with it.
    pub fn fill(&mut self, buffer: &mut Vec<u8>) -> Result<bool> {
        self.limits.check_value(self.carried.len()).map_err(|error| self.position.locate(error))?;
        // Doubling keeps the rescanning of a long value linear.
        let room = self.limits.longest_value() - self.carried.len();
        let wanted = self.carried.len().min(room).max(BATCH_BYTES);
        std::mem::swap(buffer, &mut self.carried);
        self.carried.clear();
        self.carried.shrink_to(2 * BATCH_BYTES);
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

    /// Keeps what follows the first `consumed` bytes for the next batch.
    pub fn consume(&mut self, buffer: &[u8], consumed: usize) {
        self.position = self.position.after(&buffer[..consumed]);
        self.carried.splice(..0, buffer[consumed..].iter().copied());
    }

    /// Keeps a whole buffer, in which nothing was complete, without copying it.
    pub fn retry(&mut self, mut buffer: Vec<u8>) {
        buffer.append(&mut self.carried);
        self.carried = buffer;
    }

    /// Keeps the end of a buffer for the next batch, after whatever [`consume`](Self::consume) keeps.
    pub fn hold_back(&mut self, buffer: &mut Vec<u8>, from: usize) {
        self.carried.extend(buffer.drain(from..));
    }
}

/// Has `produce` fill batches until it says there are no more, and `consume` take them in order.
///
/// A batch is consumed even if making it ended in an error, so that the earliest fault is the one reported.
/// With `overlap`, an input of several batches is consumed on a second thread.
pub(crate) fn relay<B: Default + Send>(
    overlap: bool,
    mut produce: impl FnMut(&mut B) -> Result<bool>,
    mut consume: impl FnMut(&B) -> Result<()> + Send,
) -> Result<()> {
    let mut batch = B::default();
    loop {
        let has_more = produce(&mut batch);
        consume(&batch)?;
        if !has_more? {
            return Ok(());
        }
        if overlap {
            break;
        }
    }
    std::thread::scope(|scope| {
        let (send_full, full) = mpsc::sync_channel::<B>(8);
        let (send_empty, empty) = mpsc::channel();
        let consumer = std::thread::Builder::new().spawn_scoped(scope, move || -> Result<()> {
            for batch in full {
                consume(&batch)?;
                // The producer may have finished.
                let _ = send_empty.send(batch);
            }
            Ok(())
        })?;
        let produced = loop {
            let has_more = produce(&mut batch);
            if send_full.send(batch).is_err() || !matches!(has_more, Ok(true)) {
                break has_more;
            }
            batch = empty.try_recv().unwrap_or_default();
        };
        drop(send_full);
        consumer.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
        produced.map(drop)
    })
}
