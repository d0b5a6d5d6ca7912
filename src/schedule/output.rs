//! Keeps a table or a chart within the limits: its cost is weighed before the first byte is written.

use std::io::{self, Write};

use crate::budget::Budget;

/// Cancelling is looked at after so many bytes.
const POLL_BYTES: usize = 1 << 16;
/// A text is held this many times over while it is joined, escaped and broken into lines.
const COPIES_OF_A_TEXT: usize = 6;

/// The most bytes that a text takes in any format, where a character may be escaped or spelt out.
pub(super) fn written_bytes(text: &str) -> usize {
    // The last two begin the characters beyond ASCII that are spelt out.
    let may_grow = |byte: &u8| byte.is_ascii_control() || b"\"&'<>\xc2\xe2".contains(byte);
    text.len() + 6 * text.bytes().filter(may_grow).count()
}

/// A writer that fails once the work is cancelled.
pub(super) struct Output<'a, W> {
    inner: W,
    budget: &'a Budget,
    unpolled_bytes: usize,
}

impl<'a, W: Write> Output<'a, W> {
    /// `steps` is the work of writing it all, and `longest_bytes` the most text that is put together at once.
    pub fn begin(inner: W, budget: &'a Budget, steps: usize, longest_bytes: usize) -> io::Result<Self> {
        let affordable = budget.work(steps).and_then(|()| budget.check_room(COPIES_OF_A_TEXT * longest_bytes));
        affordable.and_then(|()| budget.poll()).map_err(io::Error::other)?;
        Ok(Self { inner, budget, unpolled_bytes: 0 })
    }
}

impl<W: Write> Write for Output<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.unpolled_bytes >= POLL_BYTES {
            self.budget.poll().map_err(io::Error::other)?;
            self.unpolled_bytes = 0;
        }
        let written = self.inner.write(bytes)?;
        self.unpolled_bytes += written;
        Ok(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}
