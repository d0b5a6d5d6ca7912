//! Mends what a rule of the target forbids and the source allowed.

mod associations;
mod capacitances;
mod names;
mod occurrences;
mod property_sets;
mod repeats;
mod shapes;
mod types;
mod value_types;

use super::Migration;
use super::notes::Note;
use crate::error::Result;
use crate::model::Value;
use crate::schema::definition::Schema;

impl Migration<'_> {
    pub(super) fn follow_rules(&mut self) -> Result<()> {
        self.match_types()?;
        self.give_names()?;
        self.mend_shapes()?;
        self.mend_associations()?;
        self.correct_capacitances()?;
        self.unify_value_types()?;
        self.mend_repeats()?;
        self.date_changes()?;
        self.complete_linings()
    }

    /// Whether the target has a rule that the source did not have to follow.
    fn is_new_rule(&self, entity: &str, rule: &str) -> bool {
        let has_it = |schema: &Schema| {
            let mut ancestry = schema.entity_named(entity).into_iter().flat_map(|entity| schema.ancestry(entity.id));
            ancestry.any(|entity| entity.rules.iter().any(|found| found.name == rule))
        };
        has_it(self.target.schema()) && !has_it(self.source.model.schema())
    }

    /// IFC4 allows a change only with its date.
    fn date_changes(&mut self) -> Result<()> {
        if !self.is_new_rule("IfcOwnerHistory", "CorrectChangeAction") {
            return Ok(());
        }
        for slot in self.slots_of("IfcOwnerHistory") {
            let history = self.target.at(slot);
            let is_dated = history.get("LastModifiedDate").is_some_and(|date| date.is_set());
            match history.text("ChangeAction") {
                None | Some("NOCHANGE" | "NOTDEFINED") => {}
                _ if is_dated => {}
                Some("ADDED") => {
                    let created = history.get("CreationDate").map(|date| date.to_value());
                    self.set(slot, "LastModifiedDate", created)?;
                    self.notes.add(
                        Note::Change,
                        slot,
                        Some("LastModifiedDate"),
                        "ADDED demands it; it is the CreationDate",
                    );
                }
                _ => {
                    self.set(slot, "ChangeAction", Value::enumeration("NOTDEFINED"))?;
                    let message = "it is allowed only with a LastModifiedDate; NOTDEFINED was used instead";
                    self.notes.add(Note::Gap, slot, Some("ChangeAction"), message);
                }
            }
        }
        Ok(())
    }

    /// IFC2X3 allows a depth without a thickness, and IFC4 the reverse.
    fn complete_linings(&mut self) -> Result<()> {
        if !self.is_new_rule("IfcDoorPanelProperties", "ApplicableToType") {
            return Ok(());
        }
        for lining in ["IfcDoorLiningProperties", "IfcWindowLiningProperties"]
            .into_iter()
            .flat_map(|entity| self.source.all(entity))
        {
            for (depth, thickness) in [("LiningDepth", "LiningThickness"), ("ThresholdDepth", "ThresholdThickness")] {
                if lining.get(depth).is_some() && lining.get(thickness).is_none() {
                    self.displace(lining, depth, depth)?;
                }
            }
        }
        Ok(())
    }
}
