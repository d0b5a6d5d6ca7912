//! The two file formats.

use std::fmt;
use std::path::Path;

/// A file format for IFC. Either may be inside a zip archive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// ifcXML, ISO 10303-28.
    Xml,
    /// The STEP physical file, ISO 10303-21: the usual `.ifc`.
    Spf,
}

impl Format {
    /// The format that a file's extension stands for: `.ifcxml` and `.xml`, or `.ifc`, `.spf`, `.stp` and `.step`.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        match path.as_ref().extension()?.to_ascii_lowercase().to_str()? {
            "ifcxml" | "xml" => Some(Self::Xml),
            "ifc" | "spf" | "stp" | "step" => Some(Self::Spf),
            _ => None,
        }
    }

    /// Whether a file's extension stands for a zip archive: `.ifczip` or `.zip`.
    pub fn is_zip_path(path: impl AsRef<Path>) -> bool {
        path.as_ref()
            .extension()
            .is_some_and(|end| end.eq_ignore_ascii_case("ifczip") || end.eq_ignore_ascii_case("zip"))
    }

    /// The usual extension, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Xml => "ifcxml",
            Self::Spf => "ifc",
        }
    }

    /// The format that this one converts to.
    pub fn other(self) -> Self {
        match self {
            Self::Xml => Self::Spf,
            Self::Spf => Self::Xml,
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Xml => "ifcXML",
            Self::Spf => "SPF",
        })
    }
}
