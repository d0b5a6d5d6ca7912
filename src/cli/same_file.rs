//! Decides whether two paths lead to one file, so that no output replaces an input.

use std::path::{Path, PathBuf};

use file_id::FileId;

/// What all the names of a regular file have in common, whether they are hard links or symbolic ones.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum FileIdentity {
    Id(FileId),
    /// Where the file system has no ids.
    CanonicalPath(PathBuf),
}

impl FileIdentity {
    /// None for what is missing, and for a device or a pipe, which has nothing to lose.
    pub fn of(path: &Path) -> Option<Self> {
        if !path.is_file() {
            return None;
        }
        let id = file_id::get_file_id(path).map(Self::Id);
        id.or_else(|_| path.canonicalize().map(Self::CanonicalPath)).ok()
    }
}

/// Whether two paths lead to one regular file, by whatever links.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    FileIdentity::of(one).is_some_and(|identity| FileIdentity::of(other) == Some(identity))
}
