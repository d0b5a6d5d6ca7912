//! Puts a model into a zip archive.

use std::io::{self, Write};

use rawzip::time::UtcDateTime;
use rawzip::{CompressionMethod, DataDescriptorOutput, ZipArchiveWriter};

use crate::error::Result;
use crate::stream::chunks::Chunk;
use crate::stream::deflate;

/// The first day that a zip archive can name. A fixed one keeps the bytes the same from run to run.
const START_OF_1980: i64 = 315_532_800;

/// Has `write` fill the one entry of an archive with chunks that are compressed.
pub(super) fn with_entry<T>(
    output: &mut dyn Write,
    name: &str,
    write: impl FnOnce(&mut dyn FnMut(&Chunk) -> Result<()>) -> Result<T>,
) -> Result<T> {
    let mut archive = ZipArchiveWriter::new(io::BufWriter::new(output));
    let entry = archive
        .new_file(name)
        .compression_method(CompressionMethod::DEFLATE)
        .last_modified(UtcDateTime::from_unix(START_OF_1980))
        .unix_permissions(0o100_644);
    let (mut entry, _) = entry.start().map_err(io_error)?;
    let mut checksum = crc32fast::Hasher::new();
    let mut size = 0;
    let value = write(&mut |chunk| {
        let Some(deflated) = &chunk.deflated else { return Err(io::Error::other("a chunk is not compressed").into()) };
        checksum.combine(&deflated.checksum);
        size += chunk.text.len() as u64;
        Ok(entry.write_all(&deflated.bytes)?)
    })?;
    entry.write_all(&deflate::END)?;
    entry.finish(DataDescriptorOutput::new(checksum.finalize(), size)).map_err(io_error)?;
    archive.finish().map_err(io_error)?.flush()?;
    Ok(value)
}

/// Keeps the kind of an I/O error, by which a closed pipe is known.
fn io_error(error: rawzip::Error) -> io::Error {
    match error.kind() {
        rawzip::ErrorKind::IO(cause) => io::Error::new(cause.kind(), cause.to_string()),
        _ => io::Error::other(error),
    }
}
