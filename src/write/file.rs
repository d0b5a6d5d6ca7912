//! Replaces a file whole or not at all.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use crate::error::Result;

/// Has `write` fill a temporary file beside `path`, which takes the name only if all went well.
pub(super) fn replace<T>(path: &Path, write: impl FnOnce(&mut File) -> Result<T>) -> Result<T> {
    // Following a link first keeps it a link.
    let path = &fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|about| !about.is_file()) {
        // A device or a pipe must not be replaced by a file.
        return write(&mut File::options().write(true).open(path)?);
    }
    if existing.as_ref().is_some_and(|about| about.permissions().readonly()) {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only").into());
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let create = |path: &Path| File::options().write(true).create_new(true).open(path);
    let temporary = tempfile::Builder::new().prefix(".ifcxml-").suffix(".tmp").make_in(folder, create);
    let mut temporary = temporary.map_err(|error| {
        io::Error::new(error.kind(), format!("cannot create a file in {}: {error}", folder.display()))
    })?;
    if let Some(about) = existing {
        temporary.as_file().set_permissions(about.permissions())?;
    }
    let value = write(temporary.as_file_mut())?;
    temporary.persist(path).map_err(|error| error.error)?;
    Ok(value)
}
