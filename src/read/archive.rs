//! Finds the model in a zip archive.

use std::io::{self, Read, Seek, SeekFrom};

use zip::ZipArchive;
use zip::result::ZipError;

use crate::error::{Error, Result};
use crate::format::Format;
use crate::text::{counted, excerpt};

pub(super) struct Entry<'a> {
    pub stream: &'a mut dyn Read,
    pub size: u64,
    pub zipped_size: u64,
    /// What to say about other models in the archive.
    pub left_out: Option<String>,
}

pub(super) fn is_zip(head: &[u8]) -> bool {
    matches!(head, b"PK\x03\x04" | b"PK\x05\x06")
}

pub(super) fn with_model<T>(mut source: impl Read + Seek, read: impl FnOnce(Entry<'_>) -> Result<T>) -> Result<T> {
    let archive_size = source.seek(SeekFrom::End(0))?;
    let mut archive = ZipArchive::new(io::BufReader::new(source)).map_err(unreadable)?;
    let names = (0..archive.len()).filter_map(|index| Some((index, archive.name_for_index(index)?.ok()?.into_owned())));
    let mut files: Vec<_> = names.filter_map(|(index, name)| Some((rank(&name)?, index, name))).collect();
    files.sort();
    let best = files.first().map(|(rank, ..)| *rank);
    files.retain(|(rank, ..)| Some(*rank) == best);
    let ((_, index, name), others) = match files.split_first() {
        Some((first, others)) if first.0 != Rank::Other || others.is_empty() => (first, others.len()),
        _ => return Err(Error::unsupported("the zip archive holds no .ifc or .ifcxml file")),
    };
    let left_out = (others > 0).then(|| {
        format!("{} was read from the archive and {} left out", excerpt(name), counted(others, "other model"))
    });
    let entry = archive.by_index(*index).map_err(unreadable)?;
    let (size, zipped_size) = (entry.size(), entry.compressed_size().min(archive_size));
    read(Entry { stream: &mut Inflating(entry), size, zipped_size, left_out })
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Ifc,
    /// `.xml` or `.stp`, which other documents have too.
    Possible,
    Other,
}

/// None for a folder, or for the shadow files that macOS adds.
fn rank(path: &str) -> Option<Rank> {
    let name = path.rsplit(['/', '\\']).next()?.to_ascii_lowercase();
    if name.is_empty() || name.starts_with("._") {
        return None;
    }
    Some(match Format::from_path(&name) {
        Some(format) if name.ends_with(format.extension()) => Rank::Ifc,
        Some(_) => Rank::Possible,
        None => Rank::Other,
    })
}

fn unreadable(error: ZipError) -> Error {
    match error {
        ZipError::UnsupportedArchive(_) | ZipError::CompressionMethodNotSupported(_) => {
            Error::unsupported(format!("the zip archive cannot be opened: {error}"))
        }
        _ => Error::syntax(format!("the zip archive is damaged or cut short: {error}")),
    }
}

/// Tells damaged data from a failing disk.
struct Inflating<R>(R);

impl<R: Read> Read for Inflating<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|error| match error.raw_os_error() {
            Some(_) => error,
            None => io::Error::other(unreadable(error.into())),
        })
    }
}
