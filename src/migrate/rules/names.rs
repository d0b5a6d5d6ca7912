//! Names that the target demands: of objects, and of user-defined kinds.

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::notes::Note;
use crate::migrate::source::Old;
use crate::model::Value;
use crate::schema::definition::{EntityId, Schema, Test};

fn tests(schema: &Schema, entity: EntityId) -> impl Iterator<Item = &Test> {
    schema.ancestry(entity).flat_map(|entity| &entity.rules).map(|rule| &rule.test)
}

impl<'a> Migration<'a> {
    pub(super) fn give_names(&mut self) -> Result<()> {
        let schema = self.target.schema();
        for old in self.source.all("IfcRoot") {
            if self.target.is_removed(old.slot()) {
                continue;
            }
            for test in tests(schema, self.target.at(old.slot()).entity_id()) {
                match *test {
                    Test::Exists("Name") => self.give_name(old)?,
                    Test::UserDefined { selector, needed } => self.name_kind(old, selector, needed)?,
                    _ => {}
                }
            }
        }
        Ok(())
    }

    /// Whether the instance was bound by such a rule before, so that breaking it is nothing new.
    fn was_bound(&self, old: Old<'a>, is_such: impl Fn(&Test) -> bool) -> bool {
        tests(self.source.model.schema(), old.instance.entity_id()).any(is_such) && !old.group.is_of_edition
    }

    fn give_name(&mut self, old: Old<'a>) -> Result<()> {
        let object = self.target.at(old.slot());
        if object.name().is_some() || self.was_bound(old, |test| matches!(test, Test::Exists("Name"))) {
            return Ok(());
        }
        let name = object.text("Identification").unwrap_or(old.entity_name()).to_owned();
        self.notes.add(
            Note::Gap,
            old.slot(),
            Some("Name"),
            "the target demands a name; its identification or entity was used instead",
        );
        self.set(old.slot(), "Name", name)
    }

    fn name_kind(&mut self, old: Old<'a>, selector: &'static str, needed: &'static str) -> Result<()> {
        let object = self.target.at(old.slot());
        if object.text(selector) != Some("USERDEFINED") || object.get(needed).is_none_or(|name| name.is_set()) {
            return Ok(());
        }
        if old.attribute(selector).is_none() {
            let from = old.attributes().find(|attribute| old.text(attribute.name) == Some("USERDEFINED"));
            self.displace(old, from.map_or(selector, |from| from.name), selector)?;
            let is_demanded =
                self.target.at(old.slot()).definition().attribute(selector).is_some_and(|found| !found.is_optional);
            return if is_demanded { self.set(old.slot(), selector, Value::enumeration("NOTDEFINED")) } else { Ok(()) };
        }
        if self.was_bound(old, |test| matches!(test, Test::UserDefined { selector: own, .. } if *own == selector)) {
            return Ok(());
        }
        let name = object.name().unwrap_or(old.entity_name()).to_owned();
        self.notes.add(Note::Gap, old.slot(), Some(needed), "USERDEFINED demands it; the name was used instead");
        self.set(old.slot(), needed, name)
    }
}
