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
    /// An offset up to which the lines have been counted, and its line.
    counted: Cell<(usize, u32)>,
}

/// Over fewer bytes than this, memchr spends more time on aligning than on counting.
const SHORT_STEP: usize = 256;

impl<'a> Lines<'a> {
    pub fn new(bytes: &'a [u8], origin: Position) -> Self {
        Self { bytes, origin, counted: Cell::new((0, origin.line)) }
    }

    #[inline]
    pub fn at(&self, offset: usize) -> u32 {
        let (from, mut line) = self.counted.get();
        let line_end = self.origin.line_end;
        let count = |bytes| memchr::memchr_iter(line_end, bytes).count() as u32;
        if offset < from {
            return line.saturating_sub(count(&self.bytes[offset..from]));
        }
        let step = &self.bytes[from..offset];
        line = line.saturating_add(if step.len() < SHORT_STEP {
            count_in_short_step(step, line_end)
        } else {
            count(step)
        });
        self.counted.set((offset, line));
        line
    }

    /// Notes that no line ends between the last offset that was asked for and this one.
    #[inline]
    pub fn stay_until(&self, offset: usize) {
        self.counted.set((offset, self.counted.get().1));
    }

    pub fn locate(&self, error: Error, offset: usize) -> Error {
        self.origin.after(&self.bytes[..offset]).locate(error)
    }
}

/// A count of one byte compiles to vector code.
#[inline]
fn count_in_short_step(bytes: &[u8], wanted: u8) -> u32 {
    bytes.iter().fold(0u8, |count, &byte| count + u8::from(byte == wanted)).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_right_for_steps_of_every_length() {
        let text: Vec<u8> = (0..3000).map(|at| if at % 7 == 0 || at % 11 == 3 { b'\n' } else { b'x' }).collect();
        for step in 1..700 {
            let lines = Lines::new(&text, Position::default());
            for offset in (0..text.len()).step_by(step).chain([5]) {
                assert_eq!(lines.at(offset), Position::default().after(&text[..offset]).line);
            }
        }
    }
}
