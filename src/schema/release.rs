//! The releases, their names and their tables.

use std::fmt;
use std::str::FromStr;
use std::sync::OnceLock;

use super::definition::Schema;
use super::{EntityType, table};
use crate::error::{Error, ErrorKind, Result};
use crate::text::{excerpt, suggestion};

/// A release of IFC.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Release {
    /// IFC2X3 TC1. Files of IFC2X and IFC2X2 are read into it.
    Ifc2x3,
    /// IFC4 ADD2 TC1. Files of IFC4 final, ADD1 and ADD2 are read into it.
    Ifc4,
    /// IFC4X1.
    Ifc4x1,
    /// IFC4X2.
    Ifc4x2,
    /// IFC4X3 ADD2. Files of its drafts and of the 2022 edition are read into it.
    Ifc4x3,
}

/// What a schema name or a namespace says about a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mention {
    Release(Release),
    /// A draft, whose entities may differ from the release's.
    Draft(Release),
    Older(OlderRelease),
    /// A draft of a release that is yet to come.
    Future,
}

/// A release from before IFC2X3.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OlderRelease {
    R1,
    R2_0,
    Ifc2x,
    Ifc2x2,
}

/// The names that different releases give to one entity.
const RENAMED: [[&str; 2]; 10] = [
    ["IfcBuildingElement", "IfcBuiltElement"],
    ["IfcBuildingElementType", "IfcBuiltElementType"],
    ["IfcBuildingSystem", "IfcBuiltSystem"],
    ["IfcDoorStyle", "IfcDoorType"],
    ["IfcElectricDistributionBoard", "IfcDistributionBoard"],
    ["IfcElectricDistributionBoardType", "IfcDistributionBoardType"],
    ["IfcElectricalCircuit", "IfcDistributionCircuit"],
    ["IfcGasTerminalType", "IfcBurnerType"],
    ["IfcScheduleTimeControl", "IfcTaskTime"],
    ["IfcWindowStyle", "IfcWindowType"],
];

impl Release {
    /// Every release, oldest first.
    pub const ALL: &'static [Release] = &[Self::Ifc2x3, Self::Ifc4, Self::Ifc4x1, Self::Ifc4x2, Self::Ifc4x3];

    /// The name that `FILE_SCHEMA` gives it, such as `IFC4X3_ADD2`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ifc2x3 => "IFC2X3",
            Self::Ifc4 => "IFC4",
            Self::Ifc4x1 => "IFC4X1",
            Self::Ifc4x2 => "IFC4X2",
            Self::Ifc4x3 => "IFC4X3_ADD2",
        }
    }

    /// Every entity, each before its subtypes.
    pub fn entities(self) -> impl Iterator<Item = EntityType> {
        self.schema().entities.iter().map(move |entity| EntityType::new(self, entity))
    }

    /// The entity of this name, in any letter case.
    pub fn entity(self, name: &str) -> Option<EntityType> {
        self.schema().entity_named(name).map(|entity| EntityType::new(self, entity))
    }

    pub(crate) fn no_such_entity(self, name: &str, suggests: bool) -> String {
        let names = self.schema().entities.iter().filter(|_| suggests).map(|entity| entity.name);
        let hint = match self.other_name_for(name) {
            Some(other) => format!(" (it calls that {other})"),
            None => suggestion(name, names),
        };
        format!("{self} has no entity {}{hint}", excerpt(name))
    }

    /// Whether another release has an entity of this name, and this one has it under no name.
    pub(crate) fn simply_lacks(self, name: &str) -> bool {
        let has_it = |release: &Release| release.entity(name).is_some();
        !has_it(&self) && self.other_name_for(name).is_none() && Self::ALL.iter().any(has_it)
    }

    pub(crate) fn other_name_for(self, name: &str) -> Option<&'static str> {
        let names = RENAMED.iter().find(|names| names.iter().any(|known| known.eq_ignore_ascii_case(name)))?;
        names.iter().copied().find(|other| self.entity(other).is_some())
    }

    /// Loads the table on first use.
    pub(crate) fn schema(self) -> &'static Schema {
        static SCHEMAS: [OnceLock<Schema>; Release::ALL.len()] = [const { OnceLock::new() }; Release::ALL.len()];
        SCHEMAS[self as usize].get_or_init(|| {
            table::parse(match self {
                Self::Ifc2x3 => include_str!("generated/ifc2x3.table"),
                Self::Ifc4 => include_str!("generated/ifc4.table"),
                Self::Ifc4x1 => include_str!("generated/ifc4x1.table"),
                Self::Ifc4x2 => include_str!("generated/ifc4x2.table"),
                Self::Ifc4x3 => include_str!("generated/ifc4x3.table"),
            })
        })
    }

    /// Finds the release that a schema name, a namespace or a schema location mentions.
    pub(crate) fn mentioned_in(text: &str) -> Option<Mention> {
        let text = text.to_ascii_uppercase();
        let found = text.match_indices("IFC").filter_map(|(at, _)| {
            let rest = &text[at + 3..];
            let rest = rest.strip_prefix("XML").filter(|rest| rest.starts_with('4')).unwrap_or(rest);
            version(rest.trim_start_matches([' ', '_', '-']))
        });
        // A location may name two: IFC4 and a minor release of it, or an old folder and a newer file.
        found.min_by_key(|mention| (matches!(mention, Mention::Older(_)), *mention == Mention::Release(Self::Ifc4)))
    }
}

/// Reads what follows `IFC`: `2X3`, `4_1/FINAL`, `4/3/ADD2`, `4.3`, `20_LONGFORM`.
fn version(text: &str) -> Option<Mention> {
    let digit = |at: usize| text.as_bytes().get(at).filter(|byte| byte.is_ascii_digit()).map(|byte| byte - b'0');
    let has_separator = matches!(text.as_bytes().get(1), Some(b'X' | b'_' | b'/' | b'.'));
    let release = match (digit(0)?, if has_separator { digit(2) } else { digit(1) }) {
        (1, _) => return Some(Mention::Older(OlderRelease::R1)),
        (2, Some(0)) => return Some(Mention::Older(OlderRelease::R2_0)),
        (2, None) => return Some(Mention::Older(OlderRelease::Ifc2x)),
        (2, Some(2)) => return Some(Mention::Older(OlderRelease::Ifc2x2)),
        (2, Some(3)) => return Some(Mention::Release(Release::Ifc2x3)),
        (2, Some(4)) => return Some(Mention::Draft(Release::Ifc4)),
        (4, None | Some(0)) => Release::Ifc4,
        (4, Some(1)) => Release::Ifc4x1,
        (4, Some(2)) => Release::Ifc4x2,
        (4, Some(3)) => Release::Ifc4x3,
        (4, Some(4)) => return Some(Mention::Future),
        _ => return None,
    };
    let is_draft = text.split(|c: char| !c.is_ascii_alphabetic()).any(|word| word == "RC" || word == "DEV");
    Some(if is_draft { Mention::Draft(release) } else { Mention::Release(release) })
}

impl fmt::Display for Release {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Release {
    type Err = Error;

    /// Accepts the spellings that files use: `IFC4`, `ifc2x3`, `IFC4X3_ADD2`.
    fn from_str(name: &str) -> Result<Self> {
        match Self::mentioned_in(name) {
            Some(Mention::Release(release)) => Ok(release),
            _ => {
                let names: Vec<_> = Self::ALL.iter().map(|release| release.name()).collect();
                Err(Error::new(ErrorKind::Unsupported, format!("{} is none of {}", excerpt(name), names.join(", "))))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Mention, OlderRelease, Release};

    #[test]
    fn spellings_name_their_release() {
        for (text, label) in [
            ("ifc4", Mention::Release(Release::Ifc4)),
            ("IFC4X3_ADD1", Mention::Release(Release::Ifc4x3)),
            ("IFC4X3_RC2", Mention::Draft(Release::Ifc4x3)),
            ("IFC2X4_RC2", Mention::Draft(Release::Ifc4)),
            ("IFC20_LONGFORM", Mention::Older(OlderRelease::R2_0)),
            ("IFC2X_FINAL", Mention::Older(OlderRelease::Ifc2x)),
            ("i-ifc2x2", Mention::Older(OlderRelease::Ifc2x2)),
            ("IFC2x2/FINAL/ifc2x3g.xsd", Mention::Release(Release::Ifc2x3)),
            ("ifcXML4.xsd", Mention::Release(Release::Ifc4)),
            ("http://www.iai-international.org/ifcXML2/RC2/IFC2X3", Mention::Release(Release::Ifc2x3)),
            ("https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2", Mention::Release(Release::Ifc4x3)),
            ("https://standards.buildingsmart.org/IFC/RELEASE/IFC4_1/FINAL/XML", Mention::Release(Release::Ifc4x1)),
            ("https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/XML", Mention::Release(Release::Ifc4)),
        ] {
            assert_eq!(Release::mentioned_in(text), Some(label), "{text}");
        }
        assert_eq!(Release::mentioned_in("AUTOMOTIVE_DESIGN"), None);
    }
}
