//! Relationships whose ends are no longer admitted, or are now demanded.

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::notes::Note;
use crate::migrate::source::Old;
use crate::model::Value;

impl<'a> Migration<'a> {
    pub(super) fn migrate_relationships(&mut self) -> Result<()> {
        for assignment in self.source.all("IfcRelAssigns") {
            // A group stands in for a control that the target lacks.
            if assignment.follow("RelatingControl").is_some_and(|control| self.has_become(control, "IfcGroup")) {
                self.convert_to(assignment, "IfcRelAssignsToGroup")?;
            }
            let has_kind = self.target.at(assignment.slot()).text("RelatedObjectsType").is_some();
            if has_kind && assignment.follow_all("RelatedObjects").any(|object| self.has_changed_kind(object)) {
                self.set(assignment.slot(), "RelatedObjectsType", Value::Null)?;
            }
        }
        if self.source.model.release() != crate::schema::Release::Ifc2x3 || self.has_entity("IfcScheduleTimeControl") {
            return Ok(());
        }
        for connection in self.source.all("IfcRelConnectsPortToElement") {
            let element = connection.follow("RelatedElement");
            if element.is_some_and(|element| !self.is_now(element.slot(), "IfcDistributionElement")) {
                self.convert_to(connection, "IfcRelNests")?;
            }
        }
        self.source.all("IfcRelSpaceBoundary").try_for_each(|boundary| self.give_element(boundary))
    }

    fn has_become(&self, old: Old<'a>, entity: &str) -> bool {
        !old.is_a(entity) && self.is_now(old.slot(), entity)
    }

    fn has_changed_kind(&self, object: Old<'a>) -> bool {
        self.has_become(object, "IfcGroup") || !self.is_now(object.slot(), "IfcObject")
    }

    /// IFC4 demands an element even of a boundary in the open.
    fn give_element(&mut self, boundary: Old<'a>) -> Result<()> {
        if boundary.get("RelatedBuildingElement").is_some() || self.target.is_removed(boundary.slot()) {
            return Ok(());
        }
        if boundary.text("PhysicalOrVirtualBoundary") == Some("PHYSICAL") {
            return Ok(());
        }
        let element = self.add_rooted("IfcVirtualElement", (boundary.slot(), ""), [])?;
        let message = "the target demands an element; a new IfcVirtualElement was used instead";
        self.notes.add(Note::Gap, boundary.slot(), Some("RelatedBuildingElement"), message);
        self.set(boundary.slot(), "RelatedBuildingElement", self.reference(element))
    }
}
