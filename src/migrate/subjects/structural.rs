//! The axes and the profiles of structural members.

use foldhash::HashMap;
use glam::DVec3;

use super::vectors::vector;
use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::notes::Note;
use crate::migrate::source::Old;
use crate::model::Value;
use crate::model::cell::Slot;

const WITH_AXIS: [&str; 2] = ["IfcStructuralCurveMember", "IfcStructuralCurveConnection"];

impl<'a> Migration<'a> {
    pub(super) fn migrate_structural_analysis(&mut self) -> Result<()> {
        if self.has_entity("IfcRelAssociatesProfileProperties") {
            return Ok(());
        }
        let mut axes = HashMap::default();
        for relationship in self.source.all("IfcRelAssociatesProfileProperties") {
            if let Some(axis) = relationship.follow("ProfileOrientation") {
                if relationship
                    .follow_all("RelatedObjects")
                    .all(|object| WITH_AXIS.iter().any(|entity| object.is_a(entity)))
                {
                    self.take(relationship, "ProfileOrientation");
                }
                axes.extend(relationship.follow_all("RelatedObjects").map(|member| (member.slot(), axis.slot())));
            }
            self.define_by_profile(relationship)?;
        }
        self.give_cross_sections()?;
        for item in WITH_AXIS.into_iter().flat_map(|entity| self.source.all(entity)) {
            if item.attribute("Axis").is_none() && item.attribute("AxisDirection").is_none() {
                self.give_axis(item, axes.get(&item.slot()).copied())?;
            }
        }
        Ok(())
    }

    /// The members get the profile's name and values as a property set.
    fn define_by_profile(&mut self, relationship: Old<'a>) -> Result<()> {
        let Some(values) = relationship.follow("RelatingProfileProperties") else { return Ok(()) };
        self.take(relationship, "RelatingProfileProperties");
        let profile = values.follow("ProfileDefinition");
        let name = values.text("ProfileName").or(profile.and_then(|profile| profile.text("ProfileName")));
        let name = name.or(profile.map(Old::entity_name)).unwrap_or_default();
        let property = [("Name", "ProfileName".into()), ("NominalValue", Value::typed("IfcText", name))];
        let mut properties = vec![self.add("IfcPropertySingleValue", property)?];
        self.store_leftovers_of(values)?;
        self.store_additions()?;
        properties.extend(self.members(values.slot(), "Properties"));
        let named = [("Name", values.entity_name().into()), ("HasProperties", self.references(properties))];
        let set = self.add_rooted("IfcPropertySet", (relationship.slot(), ""), named)?;
        self.set(relationship.slot(), "RelatingPropertyDefinition", self.reference(set))
    }

    /// IFC4 demands the direction of a member's local z axis.
    fn give_axis(&mut self, item: Old<'a>, stated: Option<Slot>) -> Result<()> {
        let axis = match stated {
            Some(axis) => axis,
            None => {
                let message = "the target demands an axis; upwards was used, or the x axis if the member is upright";
                self.notes.add(Note::Gap, item.slot(), Some("Axis"), message);
                self.add_direction(if is_upright(item) == Some(true) { &[1.0, 0.0, 0.0] } else { &[0.0, 0.0, 1.0] })?
            }
        };
        self.set(item.slot(), "Axis", self.reference(axis))
    }
}

fn is_upright(item: Old<'_>) -> Option<bool> {
    let edge = item.follow("Representation")?.follow("Representations")?.follow("Items")?;
    let (start, end) = ends_of(edge)?;
    let ahead = end - start;
    Some(ahead.truncate().length() < 1e-3 * ahead.z.abs())
}

/// The edge that an oriented one refers to, or else the edge itself.
pub(super) fn unoriented(edge: Old<'_>) -> Old<'_> {
    edge.follow("EdgeElement").unwrap_or(edge)
}

/// The start and the end of an edge, in its own sense.
pub(super) fn ends_of(edge: Old<'_>) -> Option<(DVec3, DVec3)> {
    let vertex = |name| vector(unoriented(edge).follow(name)?.follow("VertexGeometry"), "Coordinates");
    let (start, end) = (vertex("EdgeStart")?, vertex("EdgeEnd")?);
    let is_reversed = edge.get("Orientation").and_then(|flag| flag.as_bool()) == Some(false);
    Some(if is_reversed { (end, start) } else { (start, end) })
}
