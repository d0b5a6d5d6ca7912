//! Decides whether two paths lead to one file, so that no output replaces an input.

use std::path::Path;

use file_id::FileId;

/// What all the names of a regular file have in common, whether they are hard links or symbolic ones.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct FileIdentity(FileId);

impl FileIdentity {
    /// None for what is missing, and for a device or a pipe, which has nothing to lose.
    pub fn of(path: &Path) -> Option<Self> {
        if !path.is_file() {
            return None;
        }
        file_id::get_file_id(path).ok().map(Self)
    }
}

/// Whether two paths lead to one regular file, by whatever links.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    FileIdentity::of(one).is_some_and(|identity| FileIdentity::of(other) == Some(identity))
}
