//! A trait for the inverse attributes that each entity declares.

use std::fmt::Write;

use anyhow::Result;
use heck::ToSnakeCase;

use super::docs::count;
use super::{Types, wrapped};
use crate::CREDIT;
use crate::schema::definition::Entity;

impl Types<'_> {
    pub(super) fn inverses_module(&self) -> Result<String> {
        let mut out = format!(
            "// {CREDIT}

//! Inverse attributes, as methods. Import them all with `use ifcxml::{}::inverses::*`.
//!
//! Each takes the [`Model`](crate::Model) or the [`IfcXml`] that the instance is from, and gives the instances there
//! that refer to it. It is an error if the instance is not there, or a member does not fit its type.

use super::*;
use crate::typed::macros::inverses;
",
            self.release.module
        );
        for entity in &self.schema.entities {
            out += &self.inverses_of(entity)?;
        }
        Ok(out)
    }

    fn inverses_of(&self, entity: &Entity) -> Result<String> {
        let own: Vec<_> = entity.inverses.iter().filter(|inverse| inverse.owner == entity.id).collect();
        if own.is_empty() {
            return Ok(String::new());
        }
        let name = entity.name;
        let (family, others) = if self.has_group(entity) {
            let groups = self.schema.family(entity.id).iter().filter(|member| self.has_group(member));
            (format!(" in Any{name}"), groups.map(|member| self.linked(member.id)).collect())
        } else {
            (String::new(), vec![name.to_owned()])
        };
        let mut out = format!("\ninverses! {{\n    /// The inverse attributes of `{name}`.\n");
        writeln!(out, "    {name}Inverses{family} for [\n{}    ]", wrapped(others.iter().map(String::as_str)))?;
        for inverse in own {
            let (source, attribute) = (self.schema.entity(inverse.source).name, inverse.attribute.name);
            writeln!(
                out,
                "    /// `{}`: {} `{source}` whose `{attribute}` has it.",
                inverse.name,
                count(inverse.bounds)
            )?;
            let method = inverse.name.to_snake_case();
            writeln!(out, "    {method}(\"{}\", \"{attribute}\") -> {};", inverse.name, self.linked(inverse.source))?;
        }
        Ok(out + "}\n")
    }
}
