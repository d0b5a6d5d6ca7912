//! Puts a model into a zip archive.

use std::cell::Cell;
use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::error::Result;
use crate::limits::{Limits, UNCHECKED_RATIO_BYTES};

/// A flush costs at least five bytes, so pieces of this size stay well within the default ratio.
const PIECE_BYTES: usize = 512;

/// Has `write` fill the one entry of an archive. `may_be_large` if that could pass 4 GiB.
pub(super) fn with_entry<T>(
    file: &mut File,
    name: &str,
    may_be_large: bool,
    write: impl FnOnce(&mut dyn Write) -> Result<T>,
) -> Result<T> {
    let zipped = Cell::new(0);
    let mut archive = ZipWriter::new(Counted { file, bytes: &zipped });
    // Not every reader knows the 64-bit extension.
    archive.start_file(name, SimpleFileOptions::DEFAULT.large_file(may_be_large)).map_err(io::Error::from)?;
    let header = zipped.get();
    let value = write(&mut Readable { entry: &mut archive, unzipped: 0, zipped: || zipped.get() - header })?;
    archive.finish().map_err(io::Error::from)?;
    Ok(value)
}

struct Counted<'a> {
    file: &'a mut File,
    bytes: &'a Cell<u64>,
}

impl Write for Counted<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes).inspect(|&count| self.bytes.set(self.bytes.get() + count as u64))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl Seek for Counted<'_> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.file.seek(position)
    }
}

/// Compresses a very repetitive model less well, so that a reader does not take it for a zip bomb.
struct Readable<W, F> {
    entry: W,
    unzipped: u64,
    zipped: F,
}

impl<W: Write, F: Fn() -> u64> Write for Readable<W, F> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // Starting early leaves the time to catch up before a reader looks at the ratio.
        let allowed = ((self.zipped)() * Limits::default().zip_ratio).max(UNCHECKED_RATIO_BYTES / 16);
        let room = usize::try_from(allowed.saturating_sub(self.unzipped)).unwrap_or(usize::MAX);
        let count = self.entry.write(&bytes[..bytes.len().min(room.max(PIECE_BYTES))])?;
        self.unzipped += count as u64;
        if room < PIECE_BYTES {
            self.entry.flush()?;
        }
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.entry.flush()
    }
}
