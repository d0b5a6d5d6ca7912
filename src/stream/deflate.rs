//! Compresses pieces of a text each on its own, so that end to end they are one Deflate stream.

use std::io::{self, Write};

use flate2::Compression;
use flate2::write::DeflateEncoder;

use crate::limits::Limits;

/// An empty block that is marked as the last.
pub(crate) const END: [u8; 2] = [0x03, 0x00];
/// An empty stored block.
const PADDING: [u8; 5] = [0x00, 0x00, 0x00, 0xFF, 0xFF];

pub(crate) struct Deflated {
    pub bytes: Vec<u8>,
    /// Of the text.
    pub checksum: crc32fast::Hasher,
}

pub(super) fn piece(text: &[u8]) -> io::Result<Deflated> {
    let mut encoder = DeflateEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(text)?;
    // This ends on a whole byte without ending the stream.
    encoder.flush()?;
    let mut bytes = std::mem::take(encoder.get_mut());
    // A reader would take a very repetitive model for a zip bomb.
    while (bytes.len() as u64) * Limits::default().zip_ratio < text.len() as u64 {
        bytes.extend_from_slice(&PADDING);
    }
    let mut checksum = crc32fast::Hasher::new();
    checksum.update(text);
    Ok(Deflated { bytes, checksum })
}
