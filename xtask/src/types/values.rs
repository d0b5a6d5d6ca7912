//! Defined types, enumerations and selects.

use std::fmt::Write;

use anyhow::Result;
use heck::ToUpperCamelCase;

use super::{DERIVES, Types, wrapped};
use crate::schema::definition::{EntityId, Leaf, Type};

/// The defined types that the library writes by hand, and what it calls them.
const OWN_TYPES: [(&str, &str); 5] = [
    ("IfcGloballyUniqueId", "GlobalId"),
    ("IfcDate", "crate::typed::IfcDate"),
    ("IfcTime", "crate::typed::IfcTime"),
    ("IfcDateTime", "crate::typed::IfcDateTime"),
    ("IfcDuration", "crate::typed::IfcDuration"),
];

type IsOfKind = fn(Leaf) -> bool;

/// The kinds of value that a select has accessors for.
const KINDS: [(&str, IsOfKind); 5] = [
    ("reals", |leaf| leaf == Leaf::Real),
    ("integers", |leaf| leaf == Leaf::Integer),
    ("texts", |leaf| matches!(leaf, Leaf::Text(_) | Leaf::Enumeration(_))),
    ("booleans", |leaf| leaf == Leaf::Boolean),
    ("logicals", |leaf| leaf == Leaf::Logical),
];

impl Types<'_> {
    pub(super) fn alias(&mut self, ty: &Type) -> Result<()> {
        let code = match OWN_TYPES.iter().find(|(name, _)| *name == ty.name) {
            Some((name, path)) if path.ends_with(name) => format!("\npub use {path};\n"),
            own => {
                let target = own.map_or_else(|| self.rust_type(&ty.shape), |(_, path)| path.to_string());
                format!("\n/// {}\npub type {} = {target};\n", self.type_doc(ty), ty.name)
            }
        };
        Ok(self.module("defined_types").write_str(&code)?)
    }

    pub(super) fn enumeration(&mut self, ty: &Type) -> Result<()> {
        let items: Vec<_> = ty.items.iter().map(|&item| self.schema.item(item)).collect();
        let out = self.module("enumerations");
        writeln!(out, "\n/// The enumeration `{}`.\n#[derive(Copy, Eq, Hash, {DERIVES})]\npub enum {0} {{", ty.name)?;
        for item in &items {
            let variant = item.upper.to_upper_camel_case();
            writeln!(out, "    /// `{}`.\n    #[serde(rename = \"{}\")]\n    {variant},", item.upper, item.lower)?;
        }
        let quoted: Vec<_> = items.iter().map(|item| format!("\"{}\"", item.upper)).collect();
        Ok(writeln!(out, "}}\n\nenumeration! {{\n    {}:\n{}}}", ty.name, wrapped(quoted.iter().map(String::as_str)))?)
    }

    pub(super) fn select(&mut self, ty: &Type) -> Result<()> {
        let entities = ty.entities.iter().map(|&id| (self.schema.entity(id).name, self.link(id), true));
        let types = ty.types.iter().map(|&id| self.schema.ty(id));
        let types = types.map(|ty| (ty.name, ty.name.to_owned(), ty.shape.leaf.may_be_instance()));
        let variants: Vec<_> = entities.chain(types).collect();
        let mut out = format!("\n/// The select `{}`.\n#[derive({DERIVES})]\npub enum {0} {{\n", ty.name);
        for (name, content, _) in &variants {
            writeln!(out, "    /// An `{name}`.\n    {name}({content}),")?;
        }
        let with_links: String =
            variants.iter().filter(|(.., allows_links)| *allows_links).map(|(name, ..)| format!(" {name}")).collect();
        writeln!(out, "}}\n\nselect!({}:{with_links});", ty.name)?;
        out += &self.select_members(ty);
        out += &self.select_values(ty);
        Ok(self.module("selects").write_str(&out)?)
    }

    fn select_members(&self, ty: &Type) -> String {
        let variant = |&id: &EntityId| {
            // Where a select has an entity and its supertype, the nearer one takes the instance.
            let nearest =
                |member: EntityId| self.schema.ancestry(member).find(|entity| ty.entities.contains(&entity.id));
            let family = self.schema.family(id).iter().filter(|entity| !entity.is_abstract);
            let members = family.filter(|entity| nearest(entity.id).is_some_and(|nearest| nearest.id == id));
            let members = wrapped(members.map(|entity| entity.name));
            format!("    {}({}) [\n{members}    ]\n", self.schema.entity(id).name, self.linked(id))
        };
        let variants: String = ty.entities.iter().map(variant).collect();
        if variants.is_empty() { variants } else { format!("\nselect_members! {{\n    {}:\n{variants}}}\n", ty.name) }
    }

    fn select_values(&self, ty: &Type) -> String {
        let scalars = || ty.types.iter().map(|&id| self.schema.ty(id)).filter(|ty| ty.shape.levels.is_empty());
        if scalars().next().is_none() {
            return String::new();
        }
        let kinds = KINDS.map(|(kind, is_of_kind)| {
            match wrapped(scalars().filter(|ty| is_of_kind(ty.shape.leaf)).map(|ty| ty.name)).as_str() {
                "" => format!("    {kind} []\n"),
                names => format!("    {kind} [\n{names}    ]\n"),
            }
        });
        format!("\nselect_values! {{\n    {}:\n{}}}\n", ty.name, kinds.concat())
    }
}
