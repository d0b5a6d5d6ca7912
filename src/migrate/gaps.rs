//! Attributes that the target demands and that have no value.

use super::Migration;
use super::changes::{AttributeChange, CHANGES};
use super::notes::Note;
use super::source::Old;
use crate::error::Result;
use crate::model::Value;
use crate::model::cell::{Node, Slot};
use crate::schema::definition::{Attribute, Leaf, Width};

fn is_missing(attribute: &Attribute, value: Node<'_>) -> bool {
    let least = attribute.shape.levels.first().map_or(0, |level| level.bounds.min as usize);
    !attribute.is_optional && (!value.is_set() || value.cells[0].is_list() && value.items().take(least).count() < least)
}

impl<'a> Migration<'a> {
    /// Gives mandatory attributes a neutral value where there is one, and says whether the instance can stay.
    ///
    /// `losses` are the attributes that have lost a reference.
    pub(super) fn fill_gaps(&mut self, slot: Slot, losses: &[&str]) -> Result<bool> {
        let instance = self.target.at(slot);
        let fields =
            instance.fields().filter(|(field, value)| !field.is_derived && is_missing(field.attribute, *value));
        let gaps: Vec<&'static Attribute> = fields.map(|(field, _)| field.attribute).collect();
        let is_object = !gaps.is_empty() && instance.is_a("IfcObjectDefinition");
        let Some(old) = self.source.get(slot) else {
            for gap in
                gaps.iter().filter(|gap| self.item_of(gap.shape.leaf, "NOTDEFINED").is_some()).collect::<Vec<_>>()
            {
                self.set(slot, gap.name, Value::enumeration("NOTDEFINED"))?;
            }
            return Ok(gaps.iter().all(|gap| !losses.contains(&gap.name)));
        };
        let release = self.target.release();
        for gap in gaps {
            let own = self.filled_from(old, gap);
            let had_value = own.is_some_and(|own| old.instance.node(own).is_set());
            if own.is_some_and(|own| is_missing(own, old.instance.node(own))) && self.is_demanded_in_source(old, gap) {
                continue;
            }
            if let Some(item) = self.implied_item(old, gap) {
                self.set(slot, gap.name, Value::enumeration(item))?;
            } else if let Some((value, shown)) = neutral_value(gap) {
                self.set(slot, gap.name, value)?;
                self.notes.add(
                    Note::Gap,
                    slot,
                    Some(gap.name),
                    format!("{release} demands a value; {shown} was used instead"),
                );
            } else if is_object || own.is_some() && !had_value {
                let message = format!("{release} demands a value and there is none, so the instance is not valid");
                self.notes.add(Note::Gap, slot, Some(gap.name), message);
            } else {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The attribute of the source that an attribute of the target takes its value from.
    fn filled_from(&self, old: Old<'a>, attribute: &Attribute) -> Option<&'static Attribute> {
        let plan = &old.group.plan;
        let planned = plan.fate.entity().and_then(|entity| entity.attribute(attribute.name));
        planned.and_then(|planned| plan.sources[planned.index].first().copied())
    }

    /// An old edition may not have had the attribute, or may not have demanded it.
    fn is_demanded_in_source(&self, old: Old<'a>, attribute: &Attribute) -> bool {
        !old.group.is_of_edition || attribute.name == "GlobalId"
    }

    /// The item that says what the source says by having none.
    fn implied_item(&self, old: Old<'a>, attribute: &'static Attribute) -> Option<&'static str> {
        let listed = CHANGES.of_attribute(&old.group.entity.lineage, attribute.name).find_map(|change| match change {
            AttributeChange::New(item) => item,
            _ => None,
        });
        listed.or(self.item_of(attribute.shape.leaf, "NOTDEFINED").map(|_| "NOTDEFINED"))
    }
}

/// A value that claims as little as can be, and what a message calls it. There is none for a number or an instance.
fn neutral_value(attribute: &Attribute) -> Option<(Value, &'static str)> {
    let is_date = ["Date", "Time"].iter().any(|ending| attribute.name.ends_with(ending));
    match (attribute.shape.levels, attribute.shape.leaf) {
        ([level, ..], _) => (level.bounds.min == 0).then_some((Value::List(Vec::new()), "an empty list")),
        (_, Leaf::Boolean) => Some((false.into(), "false")),
        (_, Leaf::Logical) => Some((Value::Unknown, "unknown")),
        (_, Leaf::Text(Width::Any | Width::AtMost(_))) if !is_date => Some(("".into(), "empty text")),
        _ => None,
    }
}
