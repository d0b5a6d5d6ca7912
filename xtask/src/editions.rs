//! Writes an old edition as its difference from the release that it is read into.
//!
//! `src/schema/edition.rs` describes the table.

use std::collections::BTreeSet;
use std::fmt::Write;

use anyhow::Result;

use crate::CREDIT;
use crate::express::{Attribute, Definition, Express};
use crate::schema::definition::{self, Leaf, Named, Schema};

/// Holds the instances of an entity that has no supertype in the release. It has no attributes.
const ANY_ENTITY: &str = "IfcRepresentationItem";
const NAMES_IN_A_LINE: usize = 4;

pub fn table(name: &str, edition: &Express, release: &Schema) -> Result<String> {
    let difference = Difference { edition, release };
    let mut out = format!("# {name}. {CREDIT}\n");
    let is_concrete = |name: &str| edition.entities.get(name).is_some_and(|entity| !entity.is_abstract);
    let lacking = release.entities.iter().filter(|entity| !entity.is_abstract && !is_concrete(entity.name));
    for names in lacking.map(|entity| entity.name).collect::<Vec<_>>().chunks(NAMES_IN_A_LINE) {
        writeln!(out, "lacks {}", names.join(" "))?;
    }
    for (name, _) in edition.entities.iter().filter(|(_, entity)| !entity.is_abstract) {
        difference.add_entity(name, &mut out)?;
    }
    Ok(out)
}

struct Difference<'a> {
    edition: &'a Express,
    release: &'a Schema,
}

/// A type once its defined types are resolved.
struct Resolved<'a> {
    levels: Vec<&'a str>,
    /// A primitive, an enumeration, a select or an entity.
    leaf: &'a str,
}

impl<'a> Difference<'a> {
    fn add_entity(&self, name: &'a str, out: &mut String) -> Result<()> {
        let ancestry: Vec<_> = self.edition.ancestry(name).collect();
        let retired: Vec<_> =
            ancestry.iter().map(|(name, _)| *name).take_while(|name| !self.has_entity(name)).collect();
        let nearest = ancestry.get(retired.len()).map_or(ANY_ENTITY, |(name, _)| name);
        let holder = self.release.entity_named(nearest).expect("the release has it");
        let attributes: Vec<&Attribute> = ancestry.iter().rev().flat_map(|(_, entity)| &entity.attributes).collect();
        let in_holder = |attribute: &Attribute| holder.attribute(&attribute.name);
        let in_place =
            |(index, attribute): &(usize, &&Attribute)| in_holder(attribute).is_some_and(|own| own.index == *index);
        let same = attributes.iter().enumerate().take_while(in_place).count();
        let lines: Vec<_> =
            attributes.iter().filter_map(|attribute| self.line(attribute, in_holder(attribute))).collect();
        let has_same_record = same == attributes.len() && same == holder.fields.len();
        if retired.is_empty() && !holder.is_abstract && has_same_record && lines.is_empty() {
            return Ok(());
        }
        writeln!(out, "\nentity {}", [&retired[..], &[holder.name]].concat().join(" "))?;
        for line in lines {
            writeln!(out, "  attribute {line}")?;
        }
        let rest: String = attributes[same..].iter().map(|attribute| format!(" {}", attribute.name)).collect();
        Ok(writeln!(out, "  record {same}{rest}")?)
    }

    fn has_entity(&self, name: &str) -> bool {
        self.release.entity_named(name).is_some()
    }

    /// None if the release's attribute takes every value of the edition's.
    fn line(&self, attribute: &'a Attribute, in_release: Option<&definition::Attribute>) -> Option<String> {
        let own = self.resolve(&attribute.expression);
        let optional = if attribute.is_optional { " optional" } else { "" };
        let (expression, also) = match in_release {
            Some(known) if self.is_same_kind(&own, known) => {
                let also = self.members_beyond(own.leaf, known.shape.leaf);
                if also.is_empty() {
                    return None;
                }
                ("same".to_owned(), also)
            }
            _ if self.is_enumeration(own.leaf) => {
                let also = if in_release.is_some() { self.members(own.leaf) } else { BTreeSet::new() };
                ([&own.levels[..], &["string"]].concat().join("/"), also)
            }
            _ => (self.in_terms_of_release(&attribute.expression), self.enumerations_in(own.leaf)),
        };
        let also = if also.is_empty() { String::new() } else { format!(" also={}", Vec::from_iter(also).join(",")) };
        Some(format!("{} {expression}{optional}{also}", attribute.name))
    }

    fn definition(&self, name: &str) -> Option<&'a Definition> {
        self.edition.types.get(name).map(|ty| &ty.definition)
    }

    fn is_enumeration(&self, name: &str) -> bool {
        matches!(self.definition(name), Some(Definition::Enumeration(_)))
    }

    /// The enumerations that a select admits.
    fn enumerations_in(&self, name: &str) -> BTreeSet<String> {
        let Some(Definition::Select(members)) = self.definition(name) else { return BTreeSet::new() };
        members.iter().filter(|member| self.is_enumeration(member)).cloned().collect()
    }

    fn resolve(&self, expression: &'a str) -> Resolved<'a> {
        let mut levels: Vec<&str> = expression.split('/').collect();
        let leaf = levels.pop().unwrap_or_default();
        let Some(Definition::Alias(inner)) = self.definition(leaf) else { return Resolved { levels, leaf } };
        let inner = self.resolve(inner);
        levels.extend(inner.levels);
        Resolved { levels, leaf: inner.leaf }
    }

    fn is_same_kind(&self, own: &Resolved<'_>, known: &definition::Attribute) -> bool {
        own.levels.len() == known.shape.levels.len() && self.is_same_leaf(own.leaf, known.shape.leaf)
    }

    fn is_same_leaf(&self, own: &str, known: Leaf) -> bool {
        match known {
            Leaf::Integer => own == "integer",
            Leaf::Real => own == "real",
            Leaf::Boolean => own == "boolean",
            Leaf::Logical => own == "logical" || own == "boolean",
            Leaf::Binary => own == "binary",
            Leaf::Text(_) => own.starts_with("string"),
            Leaf::Enumeration(_) => self.is_enumeration(own),
            Leaf::Entity(_) | Leaf::Select(_) => {
                self.edition.entities.contains_key(own) || matches!(self.definition(own), Some(Definition::Select(_)))
            }
        }
    }

    /// The items of an enumeration, or the types and the concrete entities that a select or an entity admits.
    fn members(&self, name: &'a str) -> BTreeSet<String> {
        match self.definition(name) {
            Some(Definition::Enumeration(items)) => items.iter().map(|item| item.to_ascii_uppercase()).collect(),
            Some(Definition::Select(members)) => members.iter().flat_map(|member| self.choices(member)).collect(),
            Some(Definition::Alias(_)) => BTreeSet::new(),
            None => {
                let concrete = self.edition.entities.iter().filter(|(_, entity)| !entity.is_abstract);
                let is_subtype = |subtype: &&String| self.edition.ancestry(subtype).any(|(found, _)| found == name);
                concrete.map(|(subtype, _)| subtype).filter(is_subtype).cloned().collect()
            }
        }
    }

    fn choices(&self, member: &'a str) -> BTreeSet<String> {
        match self.definition(member) {
            Some(Definition::Alias(_) | Definition::Enumeration(_)) => BTreeSet::from([member.to_owned()]),
            _ => self.members(member),
        }
    }

    /// Retired entities are left aside, since their instances show the edition themselves.
    fn members_beyond(&self, own: &'a str, known: Leaf) -> BTreeSet<String> {
        let release = self.release;
        let mut members = self.members(own);
        members.retain(|member| match (known, release.named(member)) {
            (Leaf::Enumeration(id), _) => {
                let ty = release.ty(id);
                let is_respelt = ty.former_items.iter().any(|(former, _)| former == member);
                !is_respelt && !ty.items.iter().any(|&item| release.item(item).upper == member)
            }
            (_, Some(Named::Entity(id))) => !release.admits(known, id),
            (Leaf::Select(select), Some(Named::Type(id))) => !release.ty(select).types.contains(&id),
            _ => !self.edition.entities.contains_key(member),
        });
        members
    }

    /// The expression with the nearest type that the release has.
    fn in_terms_of_release(&self, expression: &'a str) -> String {
        let (levels, name) = expression.split_at(expression.rfind('/').map_or(0, |slash| slash + 1));
        let own = self.resolve(name);
        let known = self.release.type_named(name).filter(|known| {
            known.shape.levels.len() == own.levels.len() && self.is_same_leaf(own.leaf, known.shape.leaf)
        });
        let nearest = match (known, self.definition(name)) {
            (Some(known), _) => known.name.to_owned(),
            (None, Some(Definition::Alias(inner))) => self.in_terms_of_release(inner),
            (None, Some(_)) => "IfcValue".to_owned(),
            (None, None) if name.starts_with("Ifc") => {
                let mut ancestry = self.edition.ancestry(name).filter_map(|(name, _)| self.release.entity_named(name));
                ancestry.next().map_or(ANY_ENTITY, |entity| entity.name).to_owned()
            }
            (None, None) => name.to_owned(),
        };
        format!("{levels}{nearest}")
    }
}
