//! Writes the serde types of a release from its table.

mod docs;
mod entities;
mod inverses;
mod values;

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::{Result, ensure};
use heck::ToSnakeCase;

use crate::output::Files;
use crate::schema::definition::{Attribute, Base, Entity, EntityId, Leaf, Schema, Shape};
use crate::{CREDIT, Release};

/// A family of more entities than this is split among files.
const LARGEST_FILE: usize = 40;
const DERIVES: &str = "Clone, Debug, PartialEq, Serialize, Deserialize";

pub fn parent_module(releases: &[Release]) -> String {
    let modules = releases.iter().filter(|release| release.namespace.is_some());
    let modules =
        modules.map(|Release { module, .. }| format!("\n#[cfg(feature = \"{module}\")]\npub mod {module};\n"));
    format!("// {CREDIT}\n{}", modules.collect::<String>())
}

pub fn add_files(release: &Release, schema: &Schema, files: &mut Files) -> Result<()> {
    let mut types = Types { release, schema, modules: BTreeMap::new() };
    for ty in &schema.types {
        match ty.shape.base {
            Base::Primitive(Leaf::Enumeration(_)) => types.enumeration(ty)?,
            Base::Primitive(Leaf::Select(_)) => types.select(ty)?,
            _ => types.alias(ty)?,
        }
    }
    for entity in &schema.entities {
        types.entity(entity)?;
    }
    let folder = format!("src/typed/generated/{}", release.module);
    files.add(format!("{folder}/mod.rs"), types.root_module()?);
    files.add(format!("{folder}/inverses.rs"), types.inverses_module()?);
    for (name, code) in types.modules {
        files.add(format!("{folder}/{name}.rs"), format!("// {CREDIT}\n\nuse super::*;\n{code}"));
    }
    Ok(())
}

struct Types<'a> {
    release: &'a Release,
    schema: &'a Schema,
    modules: BTreeMap<String, String>,
}

fn field_name(attribute: &Attribute) -> String {
    match attribute.name.to_snake_case() {
        // `id` is the XML id.
        name if ["id", "type", "ref", "use", "move"].contains(&name.as_str()) => name + "_",
        name => name,
    }
}

/// Words in indented lines of readable length.
fn wrapped<'a>(words: impl Iterator<Item = &'a str>) -> String {
    let mut lines = vec![String::new()];
    for word in words {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < 115 => *line += &format!(" {word}"),
            _ => lines.push(format!(" {word}")),
        }
    }
    lines.iter().filter(|line| !line.is_empty()).map(|line| format!("   {line}\n")).collect()
}

impl Types<'_> {
    fn module(&mut self, name: &str) -> &mut String {
        self.modules.entry(name.to_owned()).or_default()
    }

    /// Each family of some size has a file, unless it fits into that of its supertype.
    fn module_of(&self, entity: &Entity) -> String {
        let size = |id: EntityId| self.schema.family(id).len();
        let has_file = |entity: &&Entity| match entity.supertype {
            Some(supertype) => size(supertype) > LARGEST_FILE && size(entity.id) >= 6,
            None => size(entity.id) >= 3,
        };
        self.schema
            .ancestry(entity.id)
            .find(has_file)
            .map_or("other_entities".to_owned(), |owner| owner.name[3..].to_snake_case())
    }

    fn link(&self, id: EntityId) -> String {
        format!("Link<{}>", self.linked(id))
    }

    /// The type for an instance of an entity or of a subtype.
    fn linked(&self, id: EntityId) -> String {
        let entity = self.schema.entity(id);
        format!("{}{}", if self.has_group(entity) { "Any" } else { "" }, entity.name)
    }

    fn has_group(&self, entity: &Entity) -> bool {
        entity.is_abstract || entity.last_subtype != entity.id
    }

    fn rust_type(&self, shape: &Shape) -> String {
        let base = match shape.base {
            Base::Entity(id) => self.link(id),
            Base::Type(id) => self.schema.ty(id).name.to_owned(),
            Base::Primitive(Leaf::Integer) => "i64".to_owned(),
            Base::Primitive(Leaf::Real) => "f64".to_owned(),
            Base::Primitive(Leaf::Boolean) => "bool".to_owned(),
            Base::Primitive(Leaf::Logical) => "Logical".to_owned(),
            Base::Primitive(Leaf::Binary) => "Binary".to_owned(),
            Base::Primitive(_) => "String".to_owned(),
        };
        let levels = shape.levels[..shape.declared_levels].iter();
        levels.rfold(base, |item, level| format!("{}<{item}>", if level.is_ordered { "List" } else { "Set" }))
    }

    fn root_module(&self) -> Result<String> {
        let release = self.release;
        ensure!(self.schema.named("Entity").is_none(), "the name Entity is taken");
        let mut out = format!(
            r#"// {CREDIT}

//! Serde types for every entity and type of {}, whose root is [`IfcXml`].
//!
//! Each concrete entity is a struct. Each entity with subtypes also has an enum, `Any` and its name.
//! Inverse attributes are methods of the traits in [`inverses`].
#![allow(clippy::too_many_arguments, reason = "a constructor takes every mandatory attribute")]

use serde::{{Deserialize, Serialize}};

use crate::typed::graph::{{AsStruct, Content, ContentMut, HasLinks, Struct, Summary}};
use crate::typed::groups::{{self, Group, InGroup, Variants}};
use crate::typed::handle::MemberOf;
use crate::typed::macros::{{document, entity, enumeration, group, select, select_members, select_values}};
use crate::typed::population::Search;
use crate::typed::{{Concrete, Population}};
pub use crate::typed::{{Entities, Handle, Link, Linkable, List, Logical, Set}};
pub use crate::{{Binary, GlobalId}};

pub mod inverses;

"#,
            release.name
        );
        for module in self.modules.keys() {
            writeln!(out, "mod {module};\npub use {module}::*;")?;
        }
        writeln!(out, "\ndocument!(\"ifcXML/{}\");", release.name)?;
        Ok(out + &group("Entity", "Entity", "An instance of any entity.", &self.schema.entities))
    }
}

fn group(name: &str, serde_name: &str, doc: &str, family: &[Entity]) -> String {
    let members = family.iter().filter(|entity| !entity.is_abstract);
    let numbered: Vec<_> = members.enumerate().map(|(index, entity)| format!("{index} {}", entity.name)).collect();
    let members = wrapped(numbered.iter().map(String::as_str));
    format!("\ngroup! {{\n    /// {doc}\n    {name} \"{serde_name}\":\n{members}}}\n")
}
