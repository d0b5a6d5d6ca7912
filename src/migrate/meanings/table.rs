//! The sections of `changes.txt` about values that keep their place and mean something else.

use crate::migrate::changes::{Name, member};
use crate::schema::Release;
use crate::schema::edition::Edition;

/// The releases and editions that agree on what values mean.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::migrate) enum Era {
    BeforeIfc2x3,
    Ifc2x3,
    Ifc4,
    Ifc4x3,
}

impl Era {
    pub fn of(release: Release, edition: Option<Edition>) -> Self {
        match (release, edition) {
            (Release::Ifc2x3, Some(_)) => Self::BeforeIfc2x3,
            (Release::Ifc2x3, None) => Self::Ifc2x3,
            (Release::Ifc4x3, None | Some(Edition::Ifc4x3Of2022)) => Self::Ifc4x3,
            _ => Self::Ifc4,
        }
    }
}

/// The migrations that an entry holds for: those that come up to an era, or go down from it.
#[derive(Clone, Copy)]
pub(super) enum Crossing {
    UpTo(Era),
    /// As `UpTo`, unless the migration only passes through.
    EndingIn(Era),
    DownFrom(Era),
}

impl Crossing {
    fn parse(word: &str) -> Self {
        let era = match word.trim_start_matches(['<', '=']) {
            "IFC2X3" => Era::Ifc2x3,
            "IFC4" => Era::Ifc4,
            "IFC4X3" => Era::Ifc4x3,
            _ => panic!("{word} is no release that changed a meaning"),
        };
        match word.chars().next() {
            Some('<') => Self::DownFrom(era),
            Some('=') => Self::EndingIn(era),
            _ => Self::UpTo(era),
        }
    }

    pub fn matters_in(self, last: Era) -> bool {
        match self {
            Self::EndingIn(era) => era == last,
            Self::UpTo(_) | Self::DownFrom(_) => true,
        }
    }

    pub fn lies_between(self, from: Era, to: Era) -> bool {
        match self {
            Self::UpTo(era) | Self::EndingIn(era) => from < era && era <= to,
            Self::DownFrom(era) => to < era && era <= from,
        }
    }
}

/// Which of the values that are set a change affects.
pub(super) enum Affected {
    All,
    NotZero,
    AllBut(Vec<Name>),
    UnlikeFlanges,
    PlacedSurface,
    Physical,
    PhongExponent,
}

impl Affected {
    fn parse(words: &[Name]) -> Self {
        match words {
            [] => Self::All,
            ["not-zero"] => Self::NotZero,
            ["all-but", items @ ..] => Self::AllBut(items.to_vec()),
            ["unlike-flanges"] => Self::UnlikeFlanges,
            ["placed-surface"] => Self::PlacedSurface,
            ["physical"] => Self::Physical,
            ["phong-exponent"] => Self::PhongExponent,
            _ => panic!("{words:?} is no condition in the list of changes"),
        }
    }
}

pub(super) enum Remedy {
    /// The number stood for TRUE.
    NumberIsTrue(f64),
    Respelt {
        old: Name,
        new: Name,
    },
    DefaultNumber(f64),
    /// The default was the value of this attribute.
    DefaultFrom(Name),
    Warning(Affected, String),
}

pub(super) struct Entry {
    pub crossing: Crossing,
    pub entity: Name,
    pub attribute: Name,
    pub remedy: Remedy,
}

/// A measure that was in decibels until it got a unit of its own.
pub(super) struct Level {
    pub crossing: Crossing,
    pub old: Name,
    pub new: Name,
    /// The SI unit that the old type is in since then.
    pub linear_unit: Name,
}

#[derive(Default)]
pub(in crate::migrate) struct Meanings {
    pub(super) entries: Vec<Entry>,
    pub(super) levels: Vec<Level>,
    /// For the lines of `changed meanings` that follow it.
    message: String,
}

impl Meanings {
    pub fn add_line(&mut self, section: &str, words: &[Name]) {
        match (section, words) {
            ("special values", [release, attribute, number, ">", "TRUE"]) => {
                self.add(release, attribute, Remedy::NumberIsTrue(number.parse().expect("a number stood for TRUE")));
            }
            ("special values", [release, attribute, old, ">", new]) => {
                self.add(release, attribute, Remedy::Respelt { old, new });
            }
            ("former defaults", [release, attributes @ .., ">", default]) => {
                for attribute in attributes {
                    let remedy = default.parse().map_or(Remedy::DefaultFrom(default), Remedy::DefaultNumber);
                    self.add(release, attribute, remedy);
                }
            }
            ("measures in decibels", [release, old, ">", new, linear_unit]) => {
                self.levels.push(Level { crossing: Crossing::parse(release), old, new, linear_unit });
            }
            ("changed meanings", ["!", message @ ..]) => self.message = message.join(" "),
            ("changed meanings", [release, attribute, condition @ ..]) => {
                self.add(release, attribute, Remedy::Warning(Affected::parse(condition), self.message.clone()));
            }
            _ => panic!("{words:?} does not belong under {section} in the list of changes"),
        }
    }

    fn add(&mut self, release: &str, qualified: Name, remedy: Remedy) {
        let (entity, attribute) = member(qualified);
        self.entries.push(Entry { crossing: Crossing::parse(release), entity, attribute, remedy });
    }
}
