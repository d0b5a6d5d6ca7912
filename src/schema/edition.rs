//! Old editions and drafts, each stored as its difference from the release that it is read into.
//!
//! A table names the release's concrete entities that the edition lacks, and then lists those that differ:
//!
//! ```text
//! lacks NAME…
//!
//! entity NAME [RETIRED SUPERTYPE…] [NEAREST SUPERTYPE THAT THE RELEASE HAS]
//!   attribute NAME TYPE|same [optional] [also=ITEM,TYPE,ENTITY…]
//!   record COUNT NAME…
//! ```
//!
//! An `attribute` is one that the release lacks or declares otherwise; `also` lists what it takes beyond its type. An SPF
//! `record` has the first COUNT attributes of the release, then the named ones.

use std::fmt;
use std::sync::OnceLock;

use foldhash::HashMap;

use super::definition::{Attribute, Entity, Field, Form, Schema};
use super::table::{Words, flag, option, shape, word};
use super::{Mention, OlderRelease, Release};

/// A schema that is read but never written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edition {
    R2_0,
    Ifc2x,
    Ifc2xAdd1,
    Ifc2x2,
    Ifc2x2Add1,
    Ifc4Final,
    Ifc4Add1,
    Ifc4x3Rc1,
    Ifc4x3Rc2,
    Ifc4x3Rc3,
    Ifc4x3Rc4,
    Ifc4x3Of2022,
}

/// An entity as an edition has it.
#[derive(Debug)]
pub(crate) struct OldEntity {
    pub edition: Edition,
    /// Its name and those of its supertypes, as far as the release lacks them.
    pub retired: Vec<&'static str>,
    /// The nearest entity of the release, with the edition's types, and then the attributes that the release lacks.
    pub widened: Entity,
    /// With the attributes of an SPF record. Their indices are those in `widened`.
    pub record: Entity,
    /// The attributes whose type is not the release's, each with what it takes beyond its type here.
    pub retyped: Vec<(&'static str, Vec<&'static str>)>,
}

/// The editions that a file may be of, going by how it names its schema. The likeliest come first.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Candidates {
    pub editions: &'static [Edition],
    /// Whether the file names the first. Otherwise it names the release, and only its records can show an edition.
    pub is_named: bool,
}

impl Edition {
    pub const ALL: [Self; 12] = [
        Self::R2_0,
        Self::Ifc2x,
        Self::Ifc2xAdd1,
        Self::Ifc2x2,
        Self::Ifc2x2Add1,
        Self::Ifc4Final,
        Self::Ifc4Add1,
        Self::Ifc4x3Rc1,
        Self::Ifc4x3Rc2,
        Self::Ifc4x3Rc3,
        Self::Ifc4x3Rc4,
        Self::Ifc4x3Of2022,
    ];

    /// Its name, its release and its table.
    fn facts(self) -> (&'static str, Release, &'static str) {
        use Release::{Ifc2x3, Ifc4, Ifc4x3};
        match self {
            Self::R2_0 => ("IFC R2.0", Ifc2x3, include_str!("generated/editions/r2_0.table")),
            Self::Ifc2x => ("IFC2X", Ifc2x3, include_str!("generated/editions/ifc2x.table")),
            Self::Ifc2xAdd1 => ("IFC2X ADD1", Ifc2x3, include_str!("generated/editions/ifc2x_add1.table")),
            Self::Ifc2x2 => ("IFC2X2", Ifc2x3, include_str!("generated/editions/ifc2x2.table")),
            Self::Ifc2x2Add1 => ("IFC2X2 ADD1", Ifc2x3, include_str!("generated/editions/ifc2x2_add1.table")),
            Self::Ifc4Final => ("IFC4 final", Ifc4, include_str!("generated/editions/ifc4_final.table")),
            Self::Ifc4Add1 => ("IFC4 ADD1", Ifc4, include_str!("generated/editions/ifc4_add1.table")),
            Self::Ifc4x3Rc1 => ("the draft IFC4X3 RC1", Ifc4x3, include_str!("generated/editions/ifc4x3_rc1.table")),
            Self::Ifc4x3Rc2 => ("the draft IFC4X3 RC2", Ifc4x3, include_str!("generated/editions/ifc4x3_rc2.table")),
            Self::Ifc4x3Rc3 => ("the draft IFC4X3 RC3", Ifc4x3, include_str!("generated/editions/ifc4x3_rc3.table")),
            Self::Ifc4x3Rc4 => ("the draft IFC4X3 RC4", Ifc4x3, include_str!("generated/editions/ifc4x3_rc4.table")),
            Self::Ifc4x3Of2022 => ("IFC4X3 of 2022", Ifc4x3, include_str!("generated/editions/ifc4x3_2022.table")),
        }
    }

    /// The entities that differ from the release's, by their names in upper case. Loads the table on first use.
    pub fn entities(self) -> &'static HashMap<String, OldEntity> {
        static TABLES: [OnceLock<HashMap<String, OldEntity>>; Edition::ALL.len()] =
            [const { OnceLock::new() }; Edition::ALL.len()];
        TABLES[self as usize].get_or_init(|| {
            let (_, release, table) = self.facts();
            let entities = table.split("\n\n").skip(1).map(|lines| OldEntity::parse(self, release.schema(), lines));
            entities.map(|entity| (entity.widened.name.to_ascii_uppercase(), entity)).collect()
        })
    }

    /// Whether it has no instances of this entity of its release. Goes through the whole list.
    pub fn lacks(self, entity: &str) -> bool {
        let lists =
            self.facts().2.lines().take_while(|line| !line.is_empty()).filter_map(|line| line.strip_prefix("lacks "));
        lists.flat_map(str::split_ascii_whitespace).any(|name| name == entity)
    }

    /// The entity of this name, in any letter case, if it differs from the release's.
    pub fn entity(self, name: &str) -> Option<&'static OldEntity> {
        self.entities().get(name).or_else(|| self.entities().get(&name.to_ascii_uppercase()))
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.facts().0)
    }
}

impl Candidates {
    /// `label` is the schema name or the namespace that makes the mention.
    pub fn of(mention: Mention, label: &str) -> Self {
        use Edition::*;
        let label = label.to_ascii_uppercase();
        let named = |editions| Self { editions, is_named: true };
        let possible = |editions| Self { editions, is_named: false };
        match mention {
            Mention::Older(OlderRelease::R2_0) => named(&[R2_0]),
            Mention::Older(OlderRelease::Ifc2x) => named(&[Ifc2x, Ifc2xAdd1]),
            Mention::Older(OlderRelease::Ifc2x2) => named(&[Ifc2x2, Ifc2x2Add1]),
            Mention::Draft(Release::Ifc4x3) if label.contains("RC1") => named(&[Ifc4x3Rc1, Ifc4x3Rc2]),
            Mention::Draft(Release::Ifc4x3) if label.contains("RC2") => named(&[Ifc4x3Rc2, Ifc4x3Rc1, Ifc4x3Rc3]),
            Mention::Draft(Release::Ifc4x3) if label.contains("RC3") => named(&[Ifc4x3Rc3, Ifc4x3Rc2, Ifc4x3Rc4]),
            Mention::Draft(Release::Ifc4x3) if label.contains("RC4") => named(&[Ifc4x3Rc4, Ifc4x3Rc3, Ifc4x3Of2022]),
            Mention::Release(_) if label.contains("ADD2") => Self::default(),
            Mention::Release(Release::Ifc4) | Mention::Draft(Release::Ifc4) => possible(&[Ifc4Final, Ifc4Add1]),
            Mention::Release(Release::Ifc4x3) | Mention::Draft(Release::Ifc4x3) => {
                possible(&[Ifc4x3Of2022, Ifc4x3Rc4, Ifc4x3Rc3, Ifc4x3Rc2, Ifc4x3Rc1])
            }
            _ => Self::default(),
        }
    }

    /// The edition that the file names.
    pub fn named(self) -> Option<Edition> {
        self.editions.first().copied().filter(|_| self.is_named)
    }

    /// The forms that the editions give an entity.
    pub fn entities(self, name: &str) -> impl Iterator<Item = &'static OldEntity> {
        self.editions.iter().filter_map(move |edition| edition.entity(name))
    }
}

impl OldEntity {
    fn parse(edition: Edition, schema: &'static Schema, lines: &'static str) -> Self {
        let mut lines = lines.lines().map(str::split_ascii_whitespace);
        let mut retired: Vec<_> = lines.next().expect("an entity comes first").skip(1).collect();
        let nearest = retired.pop().and_then(|name| schema.entity_named(name)).expect("an entity of the release");
        let name = retired.first().copied().unwrap_or(nearest.name);
        let with_fields = |fields| Entity {
            name,
            is_abstract: false,
            fields,
            inverses: nearest.inverses.clone(),
            lost_inverses: Vec::new(),
            rules: Vec::new(),
            ..*nearest
        };
        let mut entity = Self {
            edition,
            retired,
            widened: with_fields(nearest.fields.clone()),
            record: with_fields(Vec::new()),
            retyped: Vec::new(),
        };
        for mut words in lines {
            match word(&mut words) {
                "attribute" => entity.add_attribute(schema, words),
                _ => entity.add_record(words),
            }
        }
        entity
    }

    fn add_attribute(&mut self, schema: &Schema, mut words: Words) {
        let name = word(&mut words);
        let known = self.widened.attribute(name);
        let attribute = Attribute {
            name: known.map_or(name, |known| known.name),
            former_name: None,
            owner: self.widened.id,
            index: known.map_or(self.widened.fields.len(), |known| known.index),
            rank: 0,
            shape: match (word(&mut words), known) {
                ("same", Some(known)) => known.shape.clone(),
                (expression, _) => shape(schema, expression),
            },
            is_optional: flag(&words, "optional"),
            form: known.map_or(Form::Element, |known| known.form),
            is_required_in_xml: false,
            xml_bounds: None,
            form_varies: true,
        };
        let field = Field { attribute: Box::leak(Box::new(attribute)), is_derived: false };
        match known {
            Some(known) => self.widened.fields[known.index] = field,
            None => self.widened.fields.push(field),
        }
        let also = option(&words, "also").map(|names| names.split(',').collect());
        self.retyped.push((field.attribute.name, also.unwrap_or_default()));
    }

    fn add_record(&mut self, mut words: Words) {
        let leading = word(&mut words).parse().expect("a record starts with a count");
        let named = words.map(|name| self.widened.attribute(name).expect("a known attribute").index);
        self.record.fields = (0..leading).chain(named).map(|index| self.widened.fields[index]).collect();
    }

    /// What an attribute takes beyond its type, or None if it is as in the release.
    pub fn also(&self, attribute: &str) -> Option<&[&'static str]> {
        self.retyped.iter().find(|(name, _)| *name == attribute).map(|(_, also)| &also[..])
    }
}
