//! Recognises serde's buffer, and the types that use it.

use serde::de::Expected;

/// The Rust name of a struct with a flattened field, which serde gives nowhere else. Empty for a map.
pub(in crate::typed::de) fn flattened_name(visitor: &dyn Expected) -> String {
    visitor.to_string().strip_prefix("struct ").unwrap_or_default().to_owned()
}

/// How serde buffers a value whose type it does not know yet.
#[derive(PartialEq)]
pub(in crate::typed::de) enum Buffer {
    None,
    /// For a flattened field or an untagged enum.
    Content,
    /// For an enum with `#[serde(tag = …)]`.
    Tagged,
}

impl Buffer {
    /// The buffer is private to serde, so only the name of its type tells it.
    pub fn of<T>() -> Self {
        let is_content = |name: &str| name.starts_with("serde") && name.contains("::Content");
        let name = std::any::type_name::<T>();
        match name.strip_prefix('(').and_then(|pair| pair.rsplit_once(", ")) {
            Some((_, second)) if is_content(second) => Self::Tagged,
            _ if is_content(name) => Self::Content,
            _ => Self::None,
        }
    }
}

/// Whether serde is putting the value into its buffer, for a flattened field to take later.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::typed::de) enum Buffering {
    No,
    Whole,
    /// The value only shows whether its key is wanted, so it is kept small.
    Sample,
}
