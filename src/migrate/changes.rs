//! Reads `changes.txt`, the list of what was renamed, moved or retired.

use std::sync::LazyLock;

use foldhash::HashMap;

use super::meanings::Meanings;

pub(super) type Name = &'static str;

/// What becomes of an entity that the target lacks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum EntityChange {
    Renamed {
        new: Name,
        predefined_type: Option<Name>,
    },
    Retired,
    /// By the instances in this attribute.
    Replaced(Name),
    Merged,
    LeftOut,
}

/// What becomes of an attribute that the target lacks, or has with a type of another kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum AttributeChange {
    /// Of several that are renamed to one attribute, the lowest rank has it.
    Renamed {
        new: Name,
        rank: usize,
    },
    /// A module in `subjects` finds it a place, or else it becomes a property.
    Unplaced,
    Implied,
    /// The target demands it, and it gets this item if there is one.
    New(Option<Name>),
}

#[derive(Default)]
pub(super) struct Changes {
    entities: HashMap<Name, Vec<EntityChange>>,
    deprecated: Vec<Name>,
    stand_ins: HashMap<Name, Name>,
    /// By entity and attribute. The attribute `*` stands for all of an entity's.
    attributes: HashMap<(Name, Name), Vec<AttributeChange>>,
    items: HashMap<Name, Name>,
    pub meanings: Meanings,
}

pub(super) static CHANGES: LazyLock<Changes> = LazyLock::new(|| {
    let mut changes = Changes::default();
    let mut section = "";
    let lines = include_str!("changes.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    for (rank, line) in lines.enumerate() {
        match line.strip_prefix('[') {
            Some(title) => section = title.trim_end_matches(']'),
            None => changes.add_line(section, &line.split_ascii_whitespace().collect::<Vec<_>>(), rank),
        }
    }
    changes
});

pub(super) fn member(qualified: Name) -> (Name, Name) {
    qualified.split_once('.').expect("an attribute follows its entity")
}

impl Changes {
    fn add_line(&mut self, section: &str, words: &[Name], rank: usize) {
        match (section, words) {
            ("renamed entities", [old, ">", new, item @ ..]) => {
                self.add_entities(&[old], EntityChange::Renamed { new, predefined_type: item.first().copied() });
            }
            ("deprecated entities", _) => self.deprecated.extend(words),
            ("retired entities", _) => self.add_entities(words, EntityChange::Retired),
            ("merged entities" | "geometry along an alignment", _) => self.add_entities(words, EntityChange::Merged),
            ("entities that are left out", _) => self.add_entities(words, EntityChange::LeftOut),
            ("replaced entities", _) => {
                for (entity, attribute) in words.iter().copied().map(member) {
                    self.add_entities(&[entity], EntityChange::Replaced(attribute));
                }
            }
            ("stand-ins", [old, ">", new]) => {
                self.stand_ins.insert(old, new);
            }
            ("renamed attributes", [old, arrow @ (">" | "="), new]) => {
                self.add_attributes(&[old], AttributeChange::Renamed { new, rank });
                if *arrow == "=" {
                    let (entity, old) = member(old);
                    self.attributes.entry((entity, new)).or_default().push(AttributeChange::Renamed { new: old, rank });
                }
            }
            ("moved attributes" | "attributes without a place", _) => {
                self.add_attributes(words, AttributeChange::Unplaced)
            }
            ("implied attributes", _) => self.add_attributes(words, AttributeChange::Implied),
            ("new attributes", [name, rest @ ..]) => {
                self.add_attributes(&[name], AttributeChange::New(rest.last().copied()))
            }
            ("renamed items" | "respelt properties", [old, ">", new]) => {
                self.items.insert(old, new);
            }
            ("special values" | "former defaults" | "measures in decibels" | "changed meanings", _) => {
                self.meanings.add_line(section, words);
            }
            _ => panic!("{words:?} does not belong under {section} in the list of changes"),
        }
    }

    fn add_entities(&mut self, names: &[Name], change: EntityChange) {
        names.iter().for_each(|name| self.entities.entry(name).or_default().push(change));
    }

    fn add_attributes(&mut self, names: &[Name], change: AttributeChange) {
        names.iter().for_each(|name| self.attributes.entry(member(name)).or_default().push(change));
    }

    /// In the order of the list.
    pub fn of_entity(&self, name: &str) -> impl Iterator<Item = EntityChange> {
        self.entities.get(name).into_iter().flatten().copied()
    }

    pub fn is_deprecated(&self, name: &str) -> bool {
        self.deprecated.contains(&name)
    }

    pub fn stand_in(&self, name: &str) -> Option<Name> {
        self.stand_ins.get(name).copied()
    }

    /// `lineage` is an entity and its supertypes. Entries that name the attribute come before those with `*`.
    pub fn of_attribute(&self, lineage: &[Name], name: Name) -> impl Iterator<Item = AttributeChange> {
        let keys = [name, "*"].into_iter().flat_map(move |name| lineage.iter().map(move |&entity| (entity, name)));
        keys.filter_map(|key| self.attributes.get(&key)).flatten().copied()
    }

    /// Of an item, or of an attribute that becomes a property.
    pub fn new_spelling(&self, name: &str) -> Option<Name> {
        self.items.get(name).copied()
    }
}
