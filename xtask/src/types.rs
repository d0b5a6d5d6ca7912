//! Writes the serde types of a release from its table.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::{Result, ensure};
use heck::{ToSnakeCase, ToUpperCamelCase};

use crate::output::Files;
use crate::schema::definition::{Attribute, Base, Entity, EntityId, Leaf, Schema, Shape, Type};
use crate::{CREDIT, Release};

/// The defined types that the library writes by hand, and what it calls them.
const OWN_TYPES: [(&str, &str); 5] = [
    ("IfcGloballyUniqueId", "GlobalId"),
    ("IfcDate", "crate::typed::IfcDate"),
    ("IfcTime", "crate::typed::IfcTime"),
    ("IfcDateTime", "crate::typed::IfcDateTime"),
    ("IfcDuration", "crate::typed::IfcDuration"),
];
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
    let mut types = Types { schema, modules: BTreeMap::new() };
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
    files.add(format!("{folder}/mod.rs"), types.root_module(release)?);
    for (name, code) in types.modules {
        files.add(format!("{folder}/{name}.rs"), format!("// {CREDIT}\n\nuse super::*;\n{code}"));
    }
    Ok(())
}

struct Types<'a> {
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
        let entity = self.schema.entity(id);
        format!("Link<{}{}>", if self.has_group(entity) { "Any" } else { "" }, entity.name)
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

    fn alias(&mut self, ty: &Type) -> Result<()> {
        let code = match OWN_TYPES.iter().find(|(name, _)| *name == ty.name) {
            Some((name, path)) if path.ends_with(name) => format!("\npub use {path};\n"),
            own => {
                let target = own.map_or_else(|| self.rust_type(&ty.shape), |(_, path)| path.to_string());
                format!("\n/// In EXPRESS: {}.\npub type {} = {target};\n", self.describe(&ty.shape), ty.name)
            }
        };
        Ok(self.module("defined_types").write_str(&code)?)
    }

    fn describe(&self, shape: &Shape) -> String {
        let levels = shape.levels[..shape.declared_levels].iter().map(|level| {
            let max = level.bounds.max.map_or("?".to_owned(), |max| max.to_string());
            format!("{} [{}:{max}] of ", level.kind, level.bounds.min)
        });
        format!("`{}{}`", levels.collect::<String>(), self.schema.base_name(shape.base))
    }

    fn enumeration(&mut self, ty: &Type) -> Result<()> {
        let schema = self.schema;
        let out = self.module("enumerations");
        writeln!(out, "\n/// The enumeration `{}`.\n#[derive(Copy, Eq, Hash, {DERIVES})]\npub enum {0} {{", ty.name)?;
        for item in ty.items.iter().map(|&item| schema.item(item)) {
            writeln!(
                out,
                "    /// `{}`.\n    #[serde(rename = \"{}\")]\n    {},",
                item.upper,
                item.lower,
                item.upper.to_upper_camel_case()
            )?;
        }
        Ok(writeln!(out, "}}")?)
    }

    fn select(&mut self, ty: &Type) -> Result<()> {
        let entities = ty.entities.iter().map(|&id| (self.schema.entity(id).name, self.link(id), true));
        let types = ty
            .types
            .iter()
            .map(|&id| self.schema.ty(id))
            .map(|ty| (ty.name, ty.name.to_owned(), ty.shape.leaf.may_be_instance()));
        let variants: Vec<_> = entities.chain(types).collect();
        let out = self.module("selects");
        writeln!(out, "\n/// The select `{}`.\n#[derive({DERIVES})]\npub enum {0} {{", ty.name)?;
        for (name, content, _) in &variants {
            writeln!(out, "    /// An `{name}`.\n    {name}({content}),")?;
        }
        let holders: String =
            variants.iter().filter(|(.., holds)| *holds).map(|(name, ..)| format!(" {name}")).collect();
        Ok(writeln!(out, "}}\n\nselect!({}:{holders});", ty.name)?)
    }

    fn entity(&mut self, entity: &Entity) -> Result<()> {
        let mut code = String::new();
        if self.has_group(entity) {
            let doc = format!("An `{}` or one of its subtypes.", entity.name);
            code += &group(&format!("Any{}", entity.name), entity.name, &doc, self.schema.family(entity.id));
        }
        if !entity.is_abstract {
            code += &self.definition(entity)?;
            code += &self.constructor(entity)?;
        }
        let module = self.module_of(entity);
        Ok(self.module(&module).write_str(&code)?)
    }

    fn definition(&self, entity: &Entity) -> Result<String> {
        const OPTIONAL: &str = "skip_serializing_if = \"Option::is_none\"";
        let (mut out, name) = (String::new(), entity.name);
        let supertype =
            entity.supertype.map(|id| format!(", a subtype of `{}`", self.schema.entity(id).name)).unwrap_or_default();
        let default = if attributes(entity).all(|attribute| attribute.is_optional) { "Default, " } else { "" };
        writeln!(
            out,
            "\n/// The entity `{name}`{supertype}.\n#[derive({default}{DERIVES})]\n#[serde(deny_unknown_fields)]"
        )?;
        writeln!(out, "pub struct {name} {{\n    /// The XML id, by which a [`Link`] refers to it.")?;
        writeln!(out, "    #[serde({OPTIONAL})]\n    pub id: Option<String>,")?;
        for attribute in attributes(entity) {
            let (owner, rust_type) = (self.schema.entity(attribute.owner).name, self.rust_type(&attribute.shape));
            writeln!(out, "    /// `{owner}.{}`: {}.", attribute.name, self.describe(&attribute.shape))?;
            let (skip, rust_type) = if attribute.is_optional {
                (format!(", {OPTIONAL}"), format!("Option<{rust_type}>"))
            } else {
                (String::new(), rust_type)
            };
            writeln!(
                out,
                "    #[serde(rename = \"{}\"{skip})]\n    pub {}: {rust_type},",
                attribute.name,
                field_name(attribute)
            )?;
        }
        let holders = attributes(entity).filter(|attribute| attribute.shape.leaf.may_be_instance());
        writeln!(
            out,
            "}}\n\nentity!({name}:{});",
            holders.map(|attribute| format!(" {}", field_name(attribute))).collect::<String>()
        )?;
        Ok(out)
    }

    fn constructor(&self, entity: &Entity) -> Result<String> {
        let (mut parameters, mut values) = (String::new(), "            id: None,\n".to_owned());
        for attribute in attributes(entity) {
            let (name, shape) = (field_name(attribute), &attribute.shape);
            if attribute.is_optional {
                writeln!(values, "            {name}: None,")?;
            } else if !shape.levels.is_empty() || matches!(shape.leaf, Leaf::Text(_) | Leaf::Entity(_) | Leaf::Logical)
            {
                write!(parameters, "\n        {name}: impl Into<{}>,", self.rust_type(shape))?;
                writeln!(values, "            {name}: {name}.into(),")?;
            } else {
                write!(parameters, "\n        {name}: {},", self.rust_type(shape))?;
                writeln!(values, "            {name},")?;
            }
        }
        let end = if parameters.is_empty() { "" } else { "\n    " };
        Ok(format!(
            "\nimpl {} {{\n    /// An instance with only its mandatory attributes.\n    #[inline]\n    pub fn new({parameters}{end}) -> Self {{\n        Self {{\n{values}        }}\n    }}\n}}\n",
            entity.name
        ))
    }

    fn root_module(&self, release: &Release) -> Result<String> {
        ensure!(self.schema.named("Entity").is_none(), "the name Entity is taken");
        let mut out = format!(
            r#"// {CREDIT}

//! Serde types for every entity and type of {}, whose root is [`IfcXml`].
//!
//! Each concrete entity is a struct. Each entity with subtypes also has an enum, `Any` and its name.
#![allow(clippy::too_many_arguments, reason = "a constructor takes every mandatory attribute")]

use serde::{{Deserialize, Serialize}};

use crate::typed::graph::{{Holder, Object}};
use crate::typed::groups::{{self, Group}};
use crate::typed::macros::{{document, entity, group, select}};
pub use crate::typed::{{Entities, Link, Linkable, List, Logical, Set}};
pub use crate::{{Binary, GlobalId}};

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

fn attributes(entity: &Entity) -> impl Iterator<Item = &'static Attribute> + '_ {
    entity.fields.iter().filter(|field| !field.is_derived).map(|field| field.attribute)
}

fn group(name: &str, serde_name: &str, doc: &str, family: &[Entity]) -> String {
    let members = wrapped(family.iter().filter(|entity| !entity.is_abstract).map(|entity| entity.name));
    format!("\ngroup! {{\n    /// {doc}\n    {name} \"{serde_name}\":\n{members}}}\n")
}
