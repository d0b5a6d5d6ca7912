//! The relationships that schedules are made of, in any release.

use std::collections::HashSet;

use crate::model::Instance;

/// IFC2X3 has the first inverse of each pair for both aggregation and nesting.
const PARTS: [&str; 2] = ["IsDecomposedBy", "IsNestedBy"];
const WHOLES: [&str; 2] = ["Decomposes", "Nests"];

/// The instances at the other end of an inverse's relationships.
pub(crate) fn across<'a>(
    instance: Instance<'a>,
    inverse: &str,
    end: &'static str,
) -> impl Iterator<Item = Instance<'a>> + use<'a> {
    instance.inverse(inverse).flat_map(move |relationship| relationship.follow_all(end))
}

pub(crate) fn parts_of(whole: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    PARTS.into_iter().flat_map(move |inverse| across(whole, inverse, "RelatedObjects"))
}

pub(crate) fn parents_of(part: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    WHOLES.into_iter().flat_map(move |inverse| across(part, inverse, "RelatingObject"))
}

/// The calendars that are assigned to an instance, each once. For a calendar these are its bases.
pub(crate) fn calendars_of(instance: Instance<'_>) -> Vec<Instance<'_>> {
    let (controls, mut seen) = (across(instance, "HasAssignments", "RelatingControl"), HashSet::new());
    controls.filter(|control| control.is_a("IfcWorkCalendar") && seen.insert(control.slot())).collect()
}
