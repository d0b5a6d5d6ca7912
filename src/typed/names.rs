//! The serde names that the data format knows the generated types by, and how names are matched.

/// The serde name of a document is this and the name of its release.
pub(super) const DOCUMENT: &str = "ifcXML/";
/// The serde name of the enum of all entities.
pub(super) const ANY_ENTITY: &str = "Entity";

/// Whether two names are alike but for letter case, underscores and hyphens, as `task_time` and `TaskTime` are.
pub(super) fn is_same_name(one: &str, other: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().filter(|&byte| byte != b'_' && byte != b'-').map(|byte| byte.to_ascii_lowercase())
    }
    letters(one).eq(letters(other))
}
