//! Finds the model in a zip archive.

use std::collections::HashSet;
use std::io::{self, BufReader, Read, Seek, SeekFrom};

use zip::ZipArchive;
use zip::result::ZipError;

use super::decode;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::format::Format;
use crate::text::{counted, excerpt};

/// Only so many files are opened to see what they hold, and only so far.
const SNIFFED_FILES: usize = 1000;
const SNIFFED_BYTES: u64 = 16 << 10;

pub(super) struct Entry<'a> {
    pub stream: &'a mut dyn Read,
    pub size: u64,
    pub zipped_size: u64,
    /// What to say about other models in the archive.
    pub left_out: Option<String>,
}

/// The last two start an archive that was meant to be split, and fitted into one part.
pub(super) fn is_zip(head: &[u8]) -> bool {
    matches!(head, b"PK\x03\x04" | b"PK\x05\x06" | b"PK\x07\x08" | b"PK00")
}

/// How likely a file is to be a model, going by its name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Ifc,
    /// `.xml` or `.stp`, which other documents have too.
    Possible,
    Other,
    /// Named like the shadow files that macOS adds. It counts only if there is no other file and it holds a model.
    Shadow,
}

struct Candidate {
    rank: Rank,
    index: usize,
    name: String,
    /// Whether its content starts as a model's does.
    is_model: bool,
}

pub(super) fn with_model<T>(
    mut source: impl Read + Seek,
    budget: &Budget,
    read: impl FnOnce(Entry<'_>) -> Result<T>,
) -> Result<T> {
    let archive_size = source.seek(SeekFrom::End(0))?;
    let opened = ZipArchive::new(Directory { source: BufReader::new(&mut source), budget });
    budget.outcome()?;
    let directory = opened.map_err(unreadable)?.central_directory_start();
    let repeated = repeated_names(BufReader::new(&mut source), directory)?;
    let mut archive = ZipArchive::new(BufReader::new(source)).map_err(unreadable)?;
    let files = candidates(&mut archive);
    let by_name = files.first().filter(|first| first.rank != Rank::Other || files.len() == 1);
    let Some(chosen) = files.iter().find(|file| file.is_model).or(by_name) else {
        return Err(Error::unsupported("the zip archive holds no .ifc or .ifcxml file"));
    };
    let models = files.iter().filter(|file| file.is_model || file.rank == Rank::Ifc || file.index == chosen.index);
    let models: HashSet<&str> = models.map(|file| file.name.as_str()).collect();
    let others = models.len() - 1 + repeated.iter().filter(|name| models.contains(name.as_str())).count();
    let left_out = (others > 0).then(|| {
        format!("{} was read from the archive and {} left out", excerpt(&chosen.name), counted(others, "other model"))
    });
    let entry = archive.by_index(chosen.index).map_err(unreadable)?;
    let (size, zipped_size) = (entry.size(), entry.compressed_size().min(archive_size));
    read(Entry { stream: &mut Inflating(entry), size, zipped_size, left_out })
}

/// The files, the likeliest first.
fn candidates(archive: &mut ZipArchive<impl Read + Seek>) -> Vec<Candidate> {
    let named = (0..archive.len()).filter_map(|index| {
        let name = archive.name_for_index(index)?.ok()?.into_owned();
        Some(Candidate { rank: rank(&name)?, index, name, is_model: false })
    });
    let mut files: Vec<_> = named.collect();
    files.sort_by_key(|file| (file.rank, file.index));
    if files.iter().any(|file| file.rank != Rank::Shadow) {
        files.retain(|file| file.rank != Rank::Shadow);
    }
    let is_alone = files.len() == 1 && files[0].rank != Rank::Shadow;
    for file in files.iter_mut().take(SNIFFED_FILES).filter(|_| !is_alone) {
        let mut head = Vec::new();
        // A file that cannot be read says so if its name has it chosen.
        let _ = archive.by_index(file.index).map(|entry| entry.take(SNIFFED_BYTES).read_to_end(&mut head));
        file.is_model = decode::starts_as_model(head);
    }
    files.retain(|file| file.rank != Rank::Shadow || file.is_model);
    files
}

/// None for a folder.
fn rank(path: &str) -> Option<Rank> {
    let name = path.rsplit(['/', '\\']).next()?.to_ascii_lowercase();
    if name.is_empty() {
        return None;
    }
    Some(match Format::from_path(&name) {
        _ if name.starts_with("._") => Rank::Shadow,
        Some(format) if name.ends_with(format.extension()) => Rank::Ifc,
        Some(_) => Rank::Possible,
        None => Rank::Other,
    })
}

/// Each further use of a name in the central directory. The zip crate shows only one file of each name.
fn repeated_names(mut source: BufReader<impl Read + Seek>, directory: u64) -> io::Result<Vec<String>> {
    source.seek(SeekFrom::Start(directory))?;
    let mut seen = HashSet::new();
    let mut repeated = Vec::new();
    let mut header = [0; 46];
    while source.read_exact(&mut header).is_ok() && header.starts_with(b"PK\x01\x02") {
        let [name_length, extra_length, comment_length] =
            [28, 30, 32].map(|at| u16::from_le_bytes([header[at], header[at + 1]]));
        let mut name = Vec::new();
        source.by_ref().take(name_length.into()).read_to_end(&mut name)?;
        source.seek_relative(i64::from(extra_length) + i64::from(comment_length))?;
        repeated.extend(seen.replace(String::from_utf8_lossy(&name).into_owned()));
    }
    Ok(repeated)
}

fn unreadable(error: ZipError) -> Error {
    let cause = match &error {
        ZipError::Io(error) => error.get_ref().and_then(|inner| inner.downcast_ref()),
        _ => None,
    };
    match cause.unwrap_or(&error) {
        &ZipError::CompressionMethodNotSupported(number) => {
            let method = match number {
                9 => "Deflate64".to_owned(),
                12 => "bzip2".to_owned(),
                14 => "LZMA".to_owned(),
                93 => "Zstandard".to_owned(),
                95 => "XZ".to_owned(),
                98 => "PPMd".to_owned(),
                _ => format!("method {number}"),
            };
            Error::unsupported(format!(
                "the model in the zip archive is compressed with {method}; unpack it, or zip it with deflate"
            ))
        }
        ZipError::UnsupportedArchive(_) => Error::unsupported(format!("the zip archive cannot be opened: {error}")),
        _ => Error::syntax(format!("the zip archive is damaged or cut short: {error}")),
    }
}

/// Pays for the list of an archive's files as it is read.
struct Directory<'a, R> {
    source: R,
    budget: &'a Budget,
}

impl<R: Read> Read for Directory<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // An entry may have less than 50 bytes, and then takes over 500.
        const BYTES_FOR_ONE: usize = 12;
        let count = self.source.read(buffer)?;
        self.budget.spend(BYTES_FOR_ONE * count).map_err(io::Error::other)?;
        Ok(count)
    }
}

impl<R: Seek> Seek for Directory<'_, R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.source.seek(to)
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
