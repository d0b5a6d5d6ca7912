//! Puts a model into a zip archive, as PKWARE's APPNOTE describes one.
//!
//! The records are written here because the `zip` crate cannot take an entry that other threads have compressed.

use std::io::{self, Seek, Write};

use crate::error::Result;
use crate::stream::chunks::Chunk;
use crate::stream::deflate;

/// Midnight on the first day that an archive can name. A fixed time keeps the bytes the same from run to run.
const START_OF_1980: u32 = 0x0021_0000;
/// In a field of four bytes, this says that the number is in a zip64 field.
const SEE_ZIP64: u32 = u32::MAX;
const ZIP64_VERSION: u16 = 45;
const MADE_ON_UNIX: u16 = 3 << 8;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Method {
    Stored = 0,
    Deflated = 8,
}

/// Has `write` fill the one entry of an archive, in an empty file. The chunks must be compressed if the entry is.
///
/// The local header is filled in afterwards, so there is no data descriptor, which some readers cannot use.
pub(super) fn with_entry<T>(
    file: impl Write + Seek,
    name: &str,
    method: Method,
    write: impl FnOnce(&mut dyn FnMut(&Chunk) -> Result<()>) -> Result<T>,
) -> Result<T> {
    let mut file = io::BufWriter::new(file);
    let mut entry = Entry { name, method, checksum: 0, size: 0, zipped_size: 0 };
    file.write_all(&entry.local_header())?;
    let mut checksum = crc32fast::Hasher::new();
    let value = write(&mut |chunk| {
        let bytes = match (method, &chunk.deflated) {
            (Method::Stored, _) => {
                checksum.update(&chunk.text);
                &chunk.text
            }
            (Method::Deflated, Some(deflated)) => {
                checksum.combine(&deflated.checksum);
                &deflated.bytes
            }
            (Method::Deflated, None) => return Err(io::Error::other("a chunk is not compressed").into()),
        };
        entry.size += chunk.text.len() as u64;
        entry.zipped_size += bytes.len() as u64;
        Ok(file.write_all(bytes)?)
    })?;
    if method == Method::Deflated {
        file.write_all(&deflate::END)?;
        entry.zipped_size += deflate::END.len() as u64;
    }
    entry.checksum = checksum.finalize();
    entry.finish(&mut file)?;
    Ok(value)
}

struct Entry<'a> {
    name: &'a str,
    method: Method,
    checksum: u32,
    size: u64,
    zipped_size: u64,
}

impl Entry<'_> {
    /// Writes what follows the data, and the local header once more.
    fn finish(&self, file: &mut (impl Write + Seek)) -> io::Result<()> {
        let directory_start = file.stream_position()?;
        let directory = self.central_header();
        file.write_all(&directory)?;
        file.write_all(&end_records(directory_start, directory.len() as u32))?;
        file.rewind()?;
        file.write_all(&self.local_header())?;
        file.flush()
    }

    /// Old programs refuse zip64, so only an entry that needs it has it.
    fn needs_zip64(&self) -> bool {
        self.size.max(self.zipped_size) >= SEE_ZIP64.into()
    }

    fn version_needed(&self) -> u16 {
        if self.needs_zip64() { ZIP64_VERSION } else { 20 }
    }

    /// Its length does not depend on the sizes.
    fn local_header(&self) -> Vec<u8> {
        let extra = if self.needs_zip64() { self.zip64_field() } else { room_for_zip64_field() };
        Record::new(b"PK\x03\x04").bytes(&self.description(&extra)).bytes(self.name.as_bytes()).bytes(&extra).0
    }

    fn central_header(&self) -> Vec<u8> {
        const REGULAR_FILE: u32 = 0o100_644 << 16;
        let extra = if self.needs_zip64() { self.zip64_field() } else { Vec::new() };
        let (comment_length, disk, internal_attributes, local_header_start) = (0, 0, 0, 0);
        let record = Record::new(b"PK\x01\x02").u16(MADE_ON_UNIX | self.version_needed());
        let record = record.bytes(&self.description(&extra)).u16(comment_length).u16(disk);
        let record = record.u16(internal_attributes).u32(REGULAR_FILE).u32(local_header_start);
        record.bytes(self.name.as_bytes()).bytes(&extra).0
    }

    /// The fields that the two headers share.
    fn description(&self, extra: &[u8]) -> Vec<u8> {
        const NAME_IS_UTF8: u16 = 1 << 11;
        let flags = if self.name.is_ascii() { 0 } else { NAME_IS_UTF8 };
        let short = |size: u64| if self.needs_zip64() { SEE_ZIP64 } else { size as u32 };
        let record = Record::default().u16(self.version_needed()).u16(flags).u16(self.method as u16);
        let record = record.u32(START_OF_1980).u32(self.checksum).u32(short(self.zipped_size)).u32(short(self.size));
        record.u16(self.name.len() as u16).u16(extra.len() as u16).0
    }

    fn zip64_field(&self) -> Vec<u8> {
        const ZIP64: u16 = 0x0001;
        Record::default().u16(ZIP64).u16(16).u64(self.size).u64(self.zipped_size).0
    }
}

/// Padding as long as a zip64 field: the "growth hint" of APPNOTE 4.6.10, which Office documents have too.
fn room_for_zip64_field() -> Vec<u8> {
    const GROWTH_HINT: u16 = 0xA220;
    const SIGNATURE: u16 = 0xA028;
    Record::default().u16(GROWTH_HINT).u16(16).u16(SIGNATURE).u16(12).bytes(&[0; 12]).0
}

fn end_records(directory_start: u64, directory_size: u32) -> Vec<u8> {
    /// The numbers of this disk and of the directory's, which are 0, and the entries on this disk and on all.
    const ONE_ENTRY: [u8; 8] = [0, 0, 0, 0, 1, 0, 1, 0];
    let short_start = u32::try_from(directory_start).unwrap_or(SEE_ZIP64);
    let mut record = Record::default();
    if short_start == SEE_ZIP64 {
        let (rest_length, disk, disks, entries) = (44, 0, 1, 1);
        record = record.bytes(b"PK\x06\x06").u64(rest_length).u16(MADE_ON_UNIX | ZIP64_VERSION).u16(ZIP64_VERSION);
        record = record.u32(disk).u32(disk).u64(entries).u64(entries).u64(directory_size.into()).u64(directory_start);
        record = record.bytes(b"PK\x06\x07").u32(disk).u64(directory_start + u64::from(directory_size)).u32(disks);
    }
    let comment_length = 0;
    record.bytes(b"PK\x05\x06").bytes(&ONE_ENTRY).u32(directory_size).u32(short_start).u16(comment_length).0
}

/// Fields end to end, with the low byte first.
#[derive(Default)]
struct Record(Vec<u8>);

impl Record {
    fn new(signature: &[u8; 4]) -> Self {
        Self(signature.to_vec())
    }

    fn bytes(mut self, bytes: &[u8]) -> Self {
        self.0.extend_from_slice(bytes);
        self
    }

    fn u16(self, number: u16) -> Self {
        self.bytes(&number.to_le_bytes())
    }

    fn u32(self, number: u32) -> Self {
        self.bytes(&number.to_le_bytes())
    }

    fn u64(self, number: u64) -> Self {
        self.bytes(&number.to_le_bytes())
    }
}

// The data is a hole in the file, which takes no time and no room on Unix.
#[cfg(all(test, unix))]
mod tests {
    use std::io::{Read, SeekFrom};

    use super::*;

    #[test]
    fn zip64_is_in_both_headers_where_a_size_needs_it_and_nowhere_else() {
        const LIMIT: u64 = u32::MAX as u64;
        for (method, size, zipped_size, has_zip64_field, has_zip64_end) in [
            (Method::Deflated, LIMIT - 1, 1000, false, false),
            (Method::Deflated, LIMIT, 1000, true, false),
            (Method::Deflated, 9 << 30, 1000, true, false),
            (Method::Stored, LIMIT - 1, LIMIT - 1, false, true),
            (Method::Stored, 5 << 30, 5 << 30, true, true),
        ] {
            let empty = Entry { name: "a.ifc", method, checksum: 0, size: 0, zipped_size: 0 };
            let data_start = empty.local_header().len() as u64;
            let mut file = tempfile::tempfile().unwrap();
            file.seek(SeekFrom::Start(data_start + zipped_size)).unwrap();
            Entry { checksum: 7, size, zipped_size, ..empty }.finish(&mut file).unwrap();

            let mut local = [0; 55];
            file.rewind().unwrap();
            file.read_exact(&mut local).unwrap();
            let (version, flags, sizes, extra) = (local[4], local[6], &local[18..26], &local[35..]);
            let zip64_field = [&[1, 0, 16, 0][..], &size.to_le_bytes(), &zipped_size.to_le_bytes()].concat();
            assert_eq!((version, flags), (if has_zip64_field { 45 } else { 20 }, 0));
            assert_eq!((sizes == [0xFF; 8], extra == zip64_field), (has_zip64_field, has_zip64_field));

            let mut locator = [0; 4];
            file.seek(SeekFrom::End(-42)).unwrap();
            file.read_exact(&mut locator).unwrap();
            assert_eq!(&locator == b"PK\x06\x07", has_zip64_end);

            let mut archive = zip::ZipArchive::new(file).unwrap();
            let entry = archive.by_index_raw(0).unwrap();
            assert_eq!((entry.size(), entry.compressed_size(), entry.crc32()), (size, zipped_size, 7));
            assert_eq!(entry.data_start(), Some(data_start));
        }
    }
}
