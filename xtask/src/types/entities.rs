//! The struct of each concrete entity, and the enum of each family.

use std::fmt::Write;

use anyhow::Result;

use super::{DERIVES, Types, field_name, group};
use crate::schema::definition::{Attribute, Entity, Leaf};

impl Types<'_> {
    pub(super) fn entity(&mut self, entity: &Entity) -> Result<()> {
        let mut code = String::new();
        if self.has_group(entity) {
            let doc = format!("An `{}` or one of its subtypes. {}", entity.name, self.specification(entity.name));
            code += &group(&format!("Any{}", entity.name), entity.name, &doc, self.schema.family(entity.id));
        }
        if !entity.is_abstract {
            code += &self.definition(entity)?;
            code += &link_finding(entity);
            code += &self.constructor(entity)?;
        }
        let module = self.module_of(entity);
        Ok(self.module(&module).write_str(&code)?)
    }

    fn definition(&self, entity: &Entity) -> Result<String> {
        const OPTIONAL: &str = "skip_serializing_if = \"Option::is_none\"";
        let mut out = format!("\n{}", self.entity_doc(entity));
        let default = if attributes(entity).all(|attribute| attribute.is_optional) { "Default, " } else { "" };
        writeln!(out, "#[derive({default}{DERIVES})]\n#[serde(deny_unknown_fields)]\npub struct {} {{", entity.name)?;
        writeln!(out, "    /// The XML id, by which a [`Link`] refers to it.")?;
        writeln!(out, "    #[serde({OPTIONAL})]\n    pub id: Option<String>,")?;
        for attribute in attributes(entity) {
            let (name, field, rust_type) = (attribute.name, field_name(attribute), self.rust_type(&attribute.shape));
            writeln!(out, "    /// {}", self.attribute_doc(entity, attribute))?;
            if attribute.is_optional {
                writeln!(out, "    #[serde(rename = \"{name}\", {OPTIONAL})]\n    pub {field}: Option<{rust_type}>,")?;
            } else {
                writeln!(out, "    #[serde(rename = \"{name}\")]\n    pub {field}: {rust_type},")?;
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

/// The call of the macro that lets a document find the struct's links.
fn link_finding(entity: &Entity) -> String {
    let global_id = entity.attribute("GlobalId").map(|_| "Some(&this.global_id)");
    let name = entity.attribute("Name").map(|name| match name.is_optional {
        true => "this.name.as_deref()",
        false => "Some(this.name.as_str())",
    });
    let this = if global_id.or(name).is_some() { "this" } else { "_" };
    let link_fields = attributes(entity).filter(|attribute| attribute.shape.leaf.may_be_instance());
    let link_fields: String = link_fields.map(|attribute| format!(" {}", field_name(attribute))).collect();
    format!(
        "\nentity!({}, |{this}| {}, {};{link_fields});\n",
        entity.name,
        global_id.unwrap_or("None"),
        name.unwrap_or("None")
    )
}
