//! Writes to a path as `cp` and `sort -o` would, but so that a failure leaves an existing file untouched.

use std::fs::{self, File, Metadata};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::error::Result;

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// What a path leads to.
pub(super) enum Destination {
    /// A regular file, which need not exist yet.
    File(PathBuf),
    /// A device, a pipe or an open descriptor, which cannot take back what it was given.
    Stream(Box<dyn FnOnce() -> io::Result<Box<dyn Write>>>),
}

impl Destination {
    /// Follows symbolic links, even to a file that is missing, so that they stay links.
    pub fn of(path: &Path) -> io::Result<Self> {
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            if is_descriptor(&path) {
                return Ok(Self::Stream(Box::new(move || open_descriptor(&path))));
            }
            if let Ok(target) = fs::read_link(&path) {
                path = folder_of(&path).join(target);
            } else if fs::metadata(&path).is_ok_and(|about| !about.is_file()) {
                return Ok(Self::Stream(Box::new(move || Ok(Box::new(File::options().write(true).open(path)?)))));
            } else {
                return Ok(Self::File(path));
            }
        }
        Err(io::Error::other("there are too many levels of symbolic links"))
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Whether it names a file that this process has open, as `/dev/stdout` does in the end.
fn is_descriptor(path: &Path) -> bool {
    let Ok(folder) = fs::canonicalize(folder_of(path)) else { return false };
    folder == Path::new("/dev/fd") || fs::canonicalize("/proc/self/fd").is_ok_and(|own| own == folder)
}

/// Whoever opened it has chosen whether to truncate it.
fn open_descriptor(path: &Path) -> io::Result<Box<dyn Write>> {
    Ok(match path.file_name().and_then(|number| number.to_str()) {
        Some("1") => Box::new(io::stdout()),
        Some("2") => Box::new(io::stderr()),
        _ => Box::new(File::options().append(true).open(path)?),
    })
}

/// Has `write` fill a temporary file, which takes the place of `path` only if all went well.
pub(super) fn replace<T>(path: &Path, write: impl FnOnce(&mut File) -> Result<T>) -> Result<T> {
    let Ok(about) = fs::metadata(path) else {
        return write_and_rename(beside(path)?, path, write);
    };
    if about.permissions().readonly() {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only").into());
    }
    let mut existing = File::options().write(true).open(path)?;
    let mut spool = match beside(path) {
        Ok(temporary) if can_stand_in(temporary.as_file(), &about) => return write_and_rename(temporary, path, write),
        Ok(_) => tempfile::tempfile_in(folder_of(path))?,
        Err(_) => tempfile::tempfile()?,
    };
    let value = write(&mut spool)?;
    overwrite(&mut existing, about.len(), &mut spool)?;
    Ok(value)
}

fn beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder = folder_of(path);
    let create = |path: &Path| File::options().write(true).create_new(true).open(path);
    let temporary = tempfile::Builder::new().prefix(".ifcxml-").suffix(".tmp").make_in(folder, create);
    temporary
        .map_err(|error| io::Error::new(error.kind(), format!("cannot create a file in {}: {error}", folder.display())))
}

fn write_and_rename<T>(
    mut temporary: NamedTempFile,
    path: &Path,
    write: impl FnOnce(&mut File) -> Result<T>,
) -> Result<T> {
    let value = write(temporary.as_file_mut())?;
    temporary.persist(path).map_err(|error| error.error)?;
    Ok(value)
}

/// Gives a new file the owner and permissions of an old one. Says whether it can then replace that unnoticed, which it
/// cannot if the old one has a second name.
fn can_stand_in(new: &File, old: &Metadata) -> bool {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        if old.nlink() > 1 || fchown(new, Some(old.uid()), Some(old.gid())).is_err() {
            return false;
        }
    }
    new.set_permissions(old.permissions()).is_ok()
}

/// Copies `content` into a file. What makes it longer comes first, so that a full disk can still be undone.
fn overwrite(file: &mut File, old_length: u64, content: &mut File) -> io::Result<()> {
    let length = content.seek(SeekFrom::End(0))?;
    let shared = length.min(old_length);
    content.seek(SeekFrom::Start(shared))?;
    file.seek(SeekFrom::Start(shared))?;
    if let Err(error) = io::copy(content, file) {
        file.set_len(old_length)?;
        return Err(error);
    }
    content.rewind()?;
    file.rewind()?;
    io::copy(&mut content.take(shared), file)?;
    file.set_len(length)
}
