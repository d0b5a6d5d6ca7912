//! Reads the declarations of an EXPRESS file.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};

use crate::pattern;

pub struct Express {
    pub types: BTreeMap<String, Type>,
    pub entities: BTreeMap<String, Entity>,
}

pub struct Type {
    pub definition: Definition,
    pub rules: Vec<Labelled>,
}

pub enum Definition {
    /// A type expression in the notation of the tables.
    Alias(String),
    Enumeration(Vec<String>),
    Select(Vec<String>),
}

#[derive(Default)]
pub struct Entity {
    pub supertype: Option<String>,
    pub is_abstract: bool,
    pub attributes: Vec<Attribute>,
    /// Inherited attributes that it redeclares as derived.
    pub derived: Vec<String>,
    pub inverses: Vec<Inverse>,
    pub unique: Vec<Labelled>,
    pub rules: Vec<Labelled>,
}

pub struct Attribute {
    pub name: String,
    pub is_optional: bool,
    /// In the notation of the tables.
    pub expression: String,
}

pub struct Inverse {
    pub name: String,
    pub bounds: String,
    pub source: String,
    pub attribute: String,
}

/// A statement of the form `label : body`.
pub struct Labelled {
    pub label: String,
    pub body: String,
}

pub fn read(path: &Path) -> Result<Express> {
    let bytes = std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let text = String::from_utf8_lossy(&bytes);
    let text =
        pattern!(r"(?s)\(\*.*?\*\)|--[^\r\n]*").replace_all(&text, "").split_whitespace().collect::<Vec<_>>().join(" ");
    let mut express = Express { types: BTreeMap::new(), entities: BTreeMap::new() };
    for found in pattern!(r"\bTYPE (\w+) = ([^;]*);(?: WHERE)?(.*?)END_TYPE").captures_iter(&text) {
        let names = || pattern!(r"\w+").find_iter(found[2].split_once('(').unwrap_or_default().1);
        let names = || names().map(|name| name.as_str().to_owned()).collect();
        let definition = match &found[2] {
            body if body.starts_with("ENUMERATION") => Definition::Enumeration(names()),
            body if body.starts_with("SELECT") => Definition::Select(names()),
            body => Definition::Alias(expression(body)?),
        };
        let rules = found[3].split(';').filter_map(labelled).collect();
        express.types.insert(found[1].to_owned(), Type { definition, rules });
    }
    for found in pattern!(r"\bENTITY (\w+)([^;]*);(.*?)END_ENTITY").captures_iter(&text) {
        let entity = entity(&found[2], &found[3]).with_context(|| format!("in entity {}", &found[1]))?;
        express.entities.insert(found[1].to_owned(), entity);
    }
    Ok(express)
}

fn labelled(statement: &str) -> Option<Labelled> {
    let (label, body) = statement.split_once(':')?;
    Some(Labelled { label: label.trim().to_owned(), body: body.trim().to_owned() })
}

fn entity(head: &str, body: &str) -> Result<Entity> {
    let supertype = pattern!(r"SUBTYPE OF ?\((\w+)\)").captures(head).map(|found| found[1].to_owned());
    let mut entity = Entity { supertype, is_abstract: head.contains("ABSTRACT"), ..Entity::default() };
    let mut section = "";
    for mut statement in body.split(';').map(str::trim) {
        if let Some((keyword @ ("DERIVE" | "INVERSE" | "UNIQUE" | "WHERE"), rest)) = statement.split_once(' ') {
            (section, statement) = (keyword, rest);
        }
        let Some(statement) = labelled(statement) else { continue };
        match section {
            "DERIVE" => entity.derived.extend(statement.label.split_once('.').map(|(_, name)| name.to_owned())),
            "INVERSE" => entity.inverses.push(inverse(statement)?),
            "UNIQUE" => entity.unique.push(statement),
            "WHERE" => entity.rules.push(statement),
            _ => {
                let optional = statement.body.strip_prefix("OPTIONAL ");
                let expression = expression(optional.unwrap_or(&statement.body))?;
                entity.attributes.push(Attribute {
                    is_optional: optional.is_some(),
                    name: statement.label,
                    expression,
                });
            }
        }
    }
    Ok(entity)
}

fn inverse(statement: Labelled) -> Result<Inverse> {
    let found =
        pattern!(r"^(?:SET ?(\[.*?\])? ?OF )?(\w+) FOR (\w+)$").captures(&statement.body).context("an inverse")?;
    let bounds = found.get(1).map_or("[1:1]", |bounds| bounds.as_str()).replace(' ', "");
    Ok(Inverse { name: statement.label, bounds, source: found[2].to_owned(), attribute: found[3].to_owned() })
}

/// `LIST [1:?] OF UNIQUE IfcLabel` becomes `list-unique[1:?]/IfcLabel`.
fn expression(text: &str) -> Result<String> {
    // Old editions have aggregates without bounds, or with an attribute as a bound.
    if let Some(found) = pattern!(r"^(LIST|SET|BAG)(?: ?\[\w+:[A-Z]\w+\])? OF (.*)").captures(text) {
        return expression(&format!("{} [0:?] OF {}", &found[1], &found[2]));
    }
    if let Some(found) = pattern!(r"^(LIST|SET|BAG|ARRAY) ?\[(\d+):(\d+|\?)\] OF (UNIQUE )?(.*)").captures(text) {
        let bounds = match &found[1] {
            // An array's bounds are indices; the tables hold counts.
            "ARRAY" => format!("{0}:{0}", found[3].parse::<u32>()? - found[2].parse::<u32>()? + 1),
            _ => format!("{}:{}", &found[2], &found[3]),
        };
        let unique = if found.get(4).is_some() { "-unique" } else { "" };
        return Ok(format!("{}{unique}[{bounds}]/{}", found[1].to_lowercase(), expression(&found[5])?));
    }
    let found = pattern!(r"^(\w+) ?(?:\((\d+)\))?( FIXED)?$").captures(text.trim()).context("a type")?;
    Ok(match (&found[1], found.get(2).map(|width| width.as_str())) {
        ("STRING", Some(width)) if found.get(3).is_some() => format!("string[{width}:{width}]"),
        ("STRING", Some(width)) => format!("string[0:{width}]"),
        ("NUMBER", _) => "real".to_owned(),
        (name, _) if name.starts_with("Ifc") => name.to_owned(),
        (primitive, _) => primitive.to_lowercase(),
    })
}

impl Express {
    /// The entity and its supertypes, nearest first.
    pub fn ancestry<'a>(&'a self, name: &'a str) -> impl Iterator<Item = (&'a str, &'a Entity)> {
        let find = |name: &'a str| Some((name, self.entities.get(name)?));
        std::iter::successors(find(name), move |(_, entity)| find(entity.supertype.as_deref()?))
    }
}
