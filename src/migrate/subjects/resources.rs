//! Classifications, documents, libraries and costs.

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::source::Old;
use crate::model::Value;

impl<'a> Migration<'a> {
    pub(super) fn migrate_resources(&mut self) -> Result<()> {
        self.turn_around("IfcDocumentInformation", "DocumentReferences", "ReferencedDocument")?;
        self.turn_around("IfcLibraryInformation", "LibraryReference", "ReferencedLibrary")?;
        if self.has_entity("IfcClassificationItem") {
            return Ok(());
        }
        let source = self.source;
        source.all("IfcClassificationItem").into_iter().try_for_each(|item| self.identify(item, "Notation"))?;
        source.all("IfcClassificationItemRelationship").into_iter().try_for_each(|branch| self.branch(branch))?;
        source.all("IfcClassificationNotation").into_iter().try_for_each(|notation| self.notation(notation))?;
        source.all("IfcAppliedValueRelationship").into_iter().try_for_each(|sum| self.components(sum))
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
        holder.follow_all(facets).for_each(|facet| self.merge(facet));
        self.set(holder.slot(), "Identification", values.join(" "))
    }

    fn branch(&mut self, relationship: Old<'a>) -> Result<()> {
        let Some(parent) = relationship.follow("RelatingItem") else { return Ok(()) };
        self.merge(relationship);
        let mut children = relationship.follow_all("RelatedItems");
        children.try_for_each(|child| self.set(child.slot(), "ReferencedSource", self.reference(parent.slot())))
    }

    /// A notation takes its name and its system from the items that have its facets.
    fn notation(&mut self, notation: Old<'a>) -> Result<()> {
        self.identify(notation, "NotationFacets")?;
        let item_of = |facet: Old<'a>| facet.instance.referrers_by("IfcClassificationItem", "Notation").next();
        let items: Vec<_> = notation.follow_all("NotationFacets").filter_map(item_of).collect();
        let titles: Vec<_> = items.iter().filter_map(|item| item.text("Title")).collect();
        if !titles.is_empty() {
            self.set(notation.slot(), "Name", titles.join(", "))?;
        }
        let system = items.iter().find_map(|item| item.follow("ItemOf"));
        self.set(notation.slot(), "ReferencedSource", system.map(|system| system.id()))
    }

    fn components(&mut self, relationship: Old<'a>) -> Result<()> {
        let Some(total) = relationship.follow("ComponentOfTotal").map(Old::slot) else { return Ok(()) };
        if !self.is_now(total, "IfcAppliedValue") || !self.members(total, "Components").is_empty() {
            return Ok(());
        }
        self.merge(relationship);
        self.set(total, "Components", self.references(relationship.follow_all("Components").map(Old::slot)))?;
        self.set(total, "ArithmeticOperator", relationship.text("ArithmeticOperator").map(Value::enumeration))
    }
}
