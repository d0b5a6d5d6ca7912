//! Lines and columns, counted only when they are asked for.

use std::cell::Cell;

use crate::error::Error;

/// A place in the input.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Position {
    pub line: u32,
    pub column: u32,
    /// The byte that ends a line: `\r` in files that have no `\n`.
    pub line_end: u8,
}

impl Default for Position {
    fn default() -> Self {
        Self { line: 1, column: 1, line_end: b'\n' }
    }
}

impl Position {
    /// The place after `bytes`, which start here.
    pub fn after(self, bytes: &[u8]) -> Self {
        let (column, last_line) = match memchr::memrchr(self.line_end, bytes) {
            Some(end) => (1, &bytes[end + 1..]),
            None => (self.column, bytes),
        };
        let characters = last_line.iter().filter(|&&byte| byte & 0xC0 != 0x80).count();
        let line = self.line.saturating_add(memchr::memchr_iter(self.line_end, bytes).count() as u32);
        Self { line, column: column.saturating_add(characters as u32), ..self }
    }

    pub fn locate(self, error: Error) -> Error {
        error.at(self.line, self.column)
    }
}

/// Gives the lines of offsets into one batch. Offsets that rise cost one pass over it in all.
pub(crate) struct Lines<'a> {
    bytes: &'a [u8],
    origin: Position,
    counted: Cell<(usize, u32)>,
}

impl<'a> Lines<'a> {
    pub fn new(bytes: &'a [u8], origin: Position) -> Self {
        Self { bytes, origin, counted: Cell::new((0, origin.line)) }
    }

    #[inline]
    pub fn at(&self, offset: usize) -> u32 {
        let (from, line) = self.counted.get();
        let count = |bytes| memchr::memchr_iter(self.origin.line_end, bytes).count() as u32;
        if offset < from {
            return line.saturating_sub(count(&self.bytes[offset..from]));
        }
        let line = line.saturating_add(count(&self.bytes[from..offset]));
        self.counted.set((offset, line));
        line
    }

    pub fn locate(&self, error: Error, offset: usize) -> Error {
        self.origin.after(&self.bytes[..offset]).locate(error)
    }
}
