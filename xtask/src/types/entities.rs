//! The struct of each concrete entity, and the enum of each family.

use std::fmt::Write;

use anyhow::Result;

use super::{DERIVES, Types, field_name, numbered};
use crate::schema::definition::{Attribute, Entity, Leaf};

impl Types<'_> {
    pub(super) fn entity(&mut self, entity: &Entity) -> Result<()> {
        let mut code = String::new();
        if self.has_group(entity) {
            let doc = format!("An `{}` or one of its subtypes. {}", entity.name, self.specification(entity.name));
            code += &self.group(&format!("Any{}", entity.name), entity.name, &doc, self.schema.family(entity.id));
        }
        if !entity.is_abstract {
            code += &self.definition(entity)?;
            code += &reflection(entity, self.ordinal(entity));
            code += &self.constructor(entity)?;
        }
        let module = self.module_of(entity);
        Ok(self.module(&module).write_str(&code)?)
    }

    fn definition(&self, entity: &Entity) -> Result<String> {
        let mut out = format!("\n{}", self.entity_doc(entity));
        let default = if attributes(entity).all(|attribute| attribute.is_optional) { "Default, " } else { "" };
        writeln!(out, "#[derive({default}{DERIVES})]\npub struct {} {{", entity.name)?;
        writeln!(out, "    /// The XML id, by which a [`Link`] refers to it.")?;
        writeln!(out, "    pub id: Option<String>,")?;
        for attribute in attributes(entity) {
            let field = field_name(attribute);
            let rust_type = self.rust_type(&attribute.shape);
            writeln!(out, "    /// {}", self.attribute_doc(entity, attribute))?;
            if attribute.is_optional {
                writeln!(out, "    pub {field}: Option<{rust_type}>,")?;
            } else {
                writeln!(out, "    pub {field}: {rust_type},")?;
            }
        }
        Ok(out + "}\n")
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
}

fn attributes(entity: &Entity) -> impl Iterator<Item = &'static Attribute> + '_ {
    entity.fields.iter().filter(|field| !field.is_derived).map(|field| field.attribute)
}

/// The call of the macro that gives the struct its serde form, and lets a document walk it.
fn reflection(entity: &Entity, ordinal: usize) -> String {
    let fields = attributes(entity).map(|attribute| format!("{} \"{}\"", field_name(attribute), attribute.name));
    let fields = numbered(std::iter::once("id \"id\"".to_owned()).chain(fields));
    format!("\nentity! {{\n    {} {ordinal}:\n{fields}}}\n", entity.name)
}
