//! Classifications, documents, libraries and costs.

use foldhash::HashMap;

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::source::Old;
use crate::model::cell::Slot;
use crate::model::{Instance, Value};

impl<'a> Migration<'a> {
    pub(super) fn migrate_resources(&mut self) -> Result<()> {
        self.turn_around("IfcDocumentInformation", "DocumentReferences", "ReferencedDocument")?;
        self.turn_around("IfcLibraryInformation", "LibraryReference", "ReferencedLibrary")?;
        if self.has_entity("IfcClassificationItem") {
            return Ok(());
        }
        let source = self.source;
        source.all("IfcClassificationItem").try_for_each(|item| self.identify(item, "Notation"))?;
        source.all("IfcClassificationItemRelationship").try_for_each(|branch| self.branch(branch))?;
        let mut items = HashMap::default();
        for item in source.model.by_type("IfcClassificationItem") {
            for facet in item.follow_all("Notation") {
                items.entry(facet.slot()).or_insert(item.slot());
            }
        }
        source.all("IfcClassificationNotation").try_for_each(|notation| self.notation(notation, &items))?;
        source.all("IfcAppliedValueRelationship").try_for_each(|sum| self.components(sum))
    }

    /// What listed its references is now named by each of them.
    fn turn_around(&mut self, entity: &str, list: &str, back: &'static str) -> Result<()> {
        for holder in self.source.all(entity) {
            if self.take(holder, list).is_some() {
                holder
                    .follow_all(list)
                    .try_for_each(|member| self.set(member.slot(), back, self.reference(holder.slot())))?;
            }
        }
        Ok(())
    }

    /// The notation of an item, or the facets of a notation, become the Identification of a reference.
    fn identify(&mut self, holder: Old<'a>, facets: &str) -> Result<()> {
        self.take(holder, facets);
        let values: Vec<_> = holder.follow_all(facets).filter_map(|facet| facet.text("NotationValue")).collect();
        holder.follow_all(facets).for_each(|facet| self.merge_taking(facet, &["NotationValue"]));
        self.set(holder.slot(), "Identification", self.joined(&values, " ")?)
    }

    /// A long text may be among the parts any number of times.
    fn joined(&self, parts: &[&str], separator: &str) -> Result<String> {
        let length = parts.iter().fold(0_usize, |length, part| length.saturating_add(part.len() + separator.len()));
        self.budget.check_room(length)?;
        Ok(parts.join(separator))
    }

    fn branch(&mut self, relationship: Old<'a>) -> Result<()> {
        let Some(parent) = relationship.follow("RelatingItem") else { return Ok(()) };
        self.merge_taking(relationship, &["RelatingItem", "RelatedItems"]);
        let mut children = relationship.follow_all("RelatedItems");
        children.try_for_each(|child| self.set(child.slot(), "ReferencedSource", self.reference(parent.slot())))
    }

    /// A notation takes its name and its system from the items that have its facets. `items` are by their facets.
    fn notation(&mut self, notation: Old<'a>, items: &HashMap<Slot, Slot>) -> Result<()> {
        self.identify(notation, "NotationFacets")?;
        let item_of = |facet: Old<'a>| items.get(&facet.slot()).map(|&item| self.source.model.at(item));
        let items: Vec<Instance<'a>> = notation.follow_all("NotationFacets").filter_map(item_of).collect();
        let titles: Vec<_> = items.iter().filter_map(|item| item.text("Title")).collect();
        if !titles.is_empty() {
            self.set(notation.slot(), "Name", self.joined(&titles, ", ")?)?;
        }
        let system = items.iter().find_map(|item| item.follow("ItemOf"));
        self.set(notation.slot(), "ReferencedSource", system.map(|system| system.id()))
    }

    fn components(&mut self, relationship: Old<'a>) -> Result<()> {
        let Some(total) = relationship.follow("ComponentOfTotal").map(Old::slot) else { return Ok(()) };
        let has_components = self.target.at(total).follow_all("Components").next().is_some();
        if !self.is_now(total, "IfcAppliedValue") || has_components {
            return Ok(());
        }
        self.merge_taking(relationship, &["ComponentOfTotal", "Components", "ArithmeticOperator"]);
        self.set(total, "Components", self.references(relationship.follow_all("Components").map(Old::slot)))?;
        self.set(total, "ArithmeticOperator", relationship.text("ArithmeticOperator").map(Value::enumeration))
    }
}
