//! Writes a release's table: EXPRESS gives the model, the XSD the XML form of each attribute.

use std::collections::BTreeSet;
use std::fmt::Write;

use anyhow::{Result, ensure};

use crate::express::{Attribute, Definition, Entity, Express, Labelled};
use crate::official::{Form, Xsd};
use crate::{CREDIT, rules};

/// The two official files of one edition.
pub struct Edition {
    pub express: Express,
    pub xsd: Xsd,
}

/// `earlier` editions are read into the same release, so their spellings are noted.
pub fn table(name: &str, edition: &Edition, earlier: &[Edition]) -> Result<String> {
    let mut table = Table { express: &edition.express, xsd: &edition.xsd, earlier, out: String::new() };
    writeln!(table.out, "# {name}. {CREDIT}\n")?;
    let mut done = BTreeSet::new();
    for name in edition.express.types.keys() {
        table.add_type(name, &mut done)?;
    }
    table.add_subtypes(None)?;
    Ok(table.out)
}

struct Table<'a> {
    express: &'a Express,
    xsd: &'a Xsd,
    earlier: &'a [Edition],
    out: String,
}

fn flag(is_set: bool, word: &str) -> &str {
    if is_set { word } else { "" }
}

impl<'a> Table<'a> {
    fn add_type(&mut self, name: &'a str, done: &mut BTreeSet<&'a str>) -> Result<()> {
        let Some(ty) = self.express.types.get(name).filter(|_| done.insert(name)) else { return Ok(()) };
        let has_element = |name: &str| self.xsd.global_elements.contains(name);
        let wrapped = flag(has_element(name) || has_element(&format!("{name}-wrapper")), " wrapped");
        match &ty.definition {
            Definition::Alias(expression) => {
                self.add_type(expression.rsplit('/').next().unwrap_or_default(), done)?;
                writeln!(self.out, "type {name} {expression}{wrapped}")?;
            }
            Definition::Enumeration(items) => {
                ensure!(
                    !items.iter().any(|item| ["T", "F", "U"].contains(&item.as_str())),
                    "{name} looks like a logical"
                );
                writeln!(self.out, "enumeration {name}{wrapped} {}", items.join(" "))?;
                for (former, item) in self.former_items(name, items) {
                    writeln!(self.out, "  formerly {former} {item}")?;
                }
            }
            Definition::Select(_) => {
                writeln!(self.out, "select {name} {}", Vec::from_iter(self.select_members(name)).join(" "))?;
            }
        }
        self.add_rules(&ty.rules)
    }

    fn select_members(&self, name: &'a str) -> BTreeSet<&'a str> {
        let members: BTreeSet<&str> = match self.express.types.get(name).map(|ty| &ty.definition) {
            Some(Definition::Select(members)) => members.iter().flat_map(|name| self.select_members(name)).collect(),
            _ => return BTreeSet::from([name]),
        };
        let is_covered = |name| self.express.ancestry(name).skip(1).any(|(supertype, _)| members.contains(supertype));
        members.iter().copied().filter(|name| !is_covered(name)).collect()
    }

    /// An edition that loses one item of an enumeration and gains one has corrected its spelling.
    fn former_items(&self, name: &str, items: &'a [String]) -> BTreeSet<(&'a str, &'a str)> {
        let respelt = |edition: &'a Edition| {
            let Definition::Enumeration(former) = &edition.express.types.get(name)?.definition else { return None };
            let lost: Vec<_> = former.iter().filter(|item| !items.contains(item)).collect();
            let gained: Vec<_> = items.iter().filter(|item| !former.contains(item)).collect();
            (lost.len() == 1 && gained.len() == 1).then(|| (lost[0].as_str(), gained[0].as_str()))
        };
        self.earlier.iter().filter_map(respelt).collect()
    }

    fn add_subtypes(&mut self, supertype: Option<&str>) -> Result<()> {
        for (name, entity) in
            self.express.entities.iter().filter(|(_, entity)| entity.supertype.as_deref() == supertype)
        {
            self.add_entity(name, entity)?;
            self.add_subtypes(Some(name))?;
        }
        Ok(())
    }

    fn add_entity(&mut self, name: &str, entity: &Entity) -> Result<()> {
        let extends = entity.supertype.as_ref().map(|name| format!(" extends={name}")).unwrap_or_default();
        let no_element = flag(!self.xsd.global_elements.contains(name), " no-element");
        writeln!(self.out, "\nentity {name}{extends}{}{no_element}", flag(entity.is_abstract, " abstract"))?;
        for (position, attribute) in entity.attributes.iter().enumerate() {
            self.add_attribute(name, position, attribute)?;
        }
        for inverse in &entity.inverses {
            let form = match self.xsd.member(name, &inverse.name).map(|member| member.form) {
                None => "",
                Some(Form::Element) => " xml=single",
                Some(Form::RepeatedElement) => " xml=repeated",
                Some(_) => " xml=container",
            };
            let crate::express::Inverse { name: own, bounds, source, attribute } = inverse;
            writeln!(self.out, "  inverse {own} {bounds} {source} {attribute}{form}{}", self.varies(name, own))?;
        }
        for derived in &entity.derived {
            let mut inherited = self.express.ancestry(name).flat_map(|(_, entity)| &entity.attributes);
            if inherited.any(|attribute| attribute.name == *derived) {
                writeln!(self.out, "  derives {derived}")?;
            }
        }
        let supertype = entity.supertype.as_deref().unwrap_or_default();
        for inverse in self.express.ancestry(supertype).flat_map(|(_, entity)| &entity.inverses) {
            if self.xsd.member(supertype, &inverse.name).is_some() && self.xsd.member(name, &inverse.name).is_none() {
                writeln!(self.out, "  loses {}", inverse.name)?;
            }
        }
        for Labelled { label, body } in &entity.unique {
            let names = body.split(',').map(|name| name.rsplit('.').next().unwrap_or_default().trim());
            writeln!(self.out, "  rule {label} unique {}", Vec::from_iter(names).join(" "))?;
        }
        self.add_rules(&entity.rules)
    }

    fn add_attribute(&mut self, entity: &str, position: usize, attribute: &Attribute) -> Result<()> {
        let Attribute { name, is_optional, expression } = attribute;
        write!(self.out, "  attribute {name} {expression}{}", flag(*is_optional, " optional"))?;
        if let Some(member) = self.xsd.member(entity, name) {
            let form = match member.form {
                Form::Attribute => "attribute",
                Form::Element | Form::RepeatedElement => "element",
                Form::Container => "container",
                Form::Rows => "rows",
            };
            write!(self.out, " xml={form}{}", flag(member.is_required, " required"))?;
            if let Some(items) = &member.items {
                write!(self.out, " items={items}")?;
            }
        }
        if let Some(former) = self.former_name(entity, position, name) {
            write!(self.out, " formerly={former}")?;
        }
        Ok(writeln!(self.out, "{}", self.varies(entity, name))?)
    }

    /// An attribute that keeps its place and nearly all its letters has had its spelling corrected.
    fn former_name(&self, entity: &str, position: usize, name: &str) -> Option<&'a str> {
        let formers =
            self.earlier.iter().filter_map(|edition| edition.express.entities.get(entity)?.attributes.get(position));
        formers
            .map(|former| former.name.as_str())
            .find(|former| *former != name && strsim::levenshtein(former, name) <= 1)
    }

    fn varies(&self, entity: &str, name: &str) -> &'static str {
        let member = self.xsd.member(entity, name);
        flag(self.earlier.iter().any(|edition| edition.xsd.member(entity, name) != member), " varies")
    }

    fn add_rules(&mut self, rules: &[Labelled]) -> Result<()> {
        for Labelled { label, body } in rules {
            let facts = rules::facts(body).map(|facts| format!(" {facts}")).unwrap_or_default();
            writeln!(self.out, "  rule {label}{facts}")?;
        }
        Ok(())
    }
}
