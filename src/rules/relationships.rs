//! What relationships may relate.

use super::demand::Demand::{Between, Custom, Is, IsNot};
use super::values::{count, exists, follow, members, text, unless};
use super::{Breach, Written, rule};
use crate::model::Instance;
use crate::schema::Release;
use crate::text::counted;

const WITH_MATERIAL: &[&str] =
    &["IfcElement", "IfcElementType", "IfcWindowStyle", "IfcDoorStyle", "IfcStructuralMember", "IfcPort"];

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcRelAssigns", "WR1", "RelatedObjects", Custom(are_of_the_stated_kind)).by_release(),
    rule("IfcRelAssignsTasks", "WR1", "RelatedObjects", Custom(has_one_object)),
    rule("IfcRelAssignsTasks", "WR2", "RelatedObjects", Is(&["IfcTask"])),
    rule("IfcRelAssignsTasks", "WR3", "RelatingControl", Is(&["IfcWorkControl"])),
    rule("IfcRelSchedulesCostItems", "WR11", "RelatedObjects", Is(&["IfcCostItem"])),
    rule("IfcRelSchedulesCostItems", "WR12", "RelatingControl", Is(&["IfcCostSchedule"])),
    rule("IfcRelAssociates", "WR21", "RelatedObjects", Is(&["IfcObjectDefinition", "IfcPropertyDefinition"])),
    rule("IfcRelAssociatesMaterial", "WR21 NoVoidElement", "RelatedObjects", IsNot(&["IfcFeatureElementSubtraction", "IfcVirtualElement"])),
    rule("IfcRelAssociatesMaterial", "WR22", "RelatedObjects", Is(&["IfcProduct", "IfcTypeProduct"])),
    rule("IfcRelAssociatesMaterial", "AllowedElements", "RelatedObjects", Is(WITH_MATERIAL)),
    rule("IfcRelConnectsPathElements", "NormalizedRelatingPriorities", "RelatingPriorities", Between(0.0, 100.0)),
    rule("IfcRelConnectsPathElements", "NormalizedRelatedPriorities", "RelatedPriorities", Between(0.0, 100.0)),
    rule("IfcRelContainedInSpatialStructure", "WR31", "RelatedElements", IsNot(&["IfcSpatialStructureElement"])),
    rule("IfcRelReferencedInSpatialStructure", "WR31", "RelatedElements", IsNot(&["IfcSpatialStructureElement"])),
    rule("IfcRelReferencedInSpatialStructure", "AllowedRelatedElements", "RelatedElements", Custom(are_no_structure_but_spaces)),
    rule("IfcRelDefinesByProperties", "NoRelatedTypeObject", "RelatedObjects", IsNot(&["IfcTypeObject"])),
    rule("IfcRelOverridesProperties", "WR1", "RelatedObjects", Custom(has_one_object)),
    rule("IfcRelNests", "WR1", "RelatedObjects", Custom(are_like_their_whole)),
    rule("IfcRelSpaceBoundary", "WR1 CorrectPhysOrVirt", "RelatedBuildingElement", Custom(suits_the_boundary)).by_release(),
];

fn are_of_the_stated_kind(assignment: Instance<'_>) -> Breach {
    let kind = assignment.model().release().entity(&format!("Ifc{}", text(assignment, "RelatedObjectsType")?))?.name();
    members(assignment, "RelatedObjects").find_map(|object| {
        unless(object.is_a(kind), || format!("{object} is no {kind}, which RelatedObjectsType demands"))
    })
}

fn has_one_object(relationship: Instance<'_>) -> Breach {
    let own = count(relationship, "RelatedObjects")?;
    unless(own == 1, || format!("it has {} and must have 1", counted(own, "object")))
}

fn are_no_structure_but_spaces(relationship: Instance<'_>) -> Breach {
    members(relationship, "RelatedElements").find_map(|element| {
        let holds = !element.is_a("IfcSpatialStructureElement") || element.is_a("IfcSpace");
        unless(holds, || format!("{element} is part of the spatial structure, of which only spaces may be referenced"))
    })
}

fn are_like_their_whole(nesting: Instance<'_>) -> Breach {
    let whole = follow(nesting, "RelatingObject")?;
    members(nesting, "RelatedObjects").find_map(|part| {
        unless(part.entity_id() == whole.entity_id(), || format!("{part} must be of the same entity as {whole}"))
    })
}

fn suits_the_boundary(boundary: Instance<'_>) -> Breach {
    let is_ifc2x3 = boundary.model().release() == Release::Ifc2x3;
    let kind = text(boundary, "PhysicalOrVirtualBoundary")?;
    if is_ifc2x3 && !exists(boundary, "RelatedBuildingElement") {
        return unless(kind != "PHYSICAL", || "a PHYSICAL boundary must have an element".to_owned());
    }
    let element = follow(boundary, "RelatedBuildingElement")?;
    let holds = match kind {
        "PHYSICAL" => !element.is_a("IfcVirtualElement"),
        "VIRTUAL" => element.is_a("IfcVirtualElement") || !is_ifc2x3 && element.is_a("IfcOpeningElement"),
        _ => true,
    };
    unless(holds, || format!("{element} cannot be the element of a {kind} boundary"))
}
