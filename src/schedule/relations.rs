//! The relationships that schedules are made of, in any release.

use std::collections::HashSet;

use crate::error::{Error, Result};
use crate::model::Instance;
use crate::text::excerpt;

/// IFC2X3 has the first inverse of each pair for both aggregation and nesting.
const PARTS: [&str; 2] = ["IsDecomposedBy", "IsNestedBy"];
const WHOLES: [&str; 2] = ["Decomposes", "Nests"];

/// The instances at the other end of an inverse's relationships.
pub(crate) fn across<'a>(
    instance: Instance<'a>,
    inverse: &str,
    end: &'static str,
) -> impl Iterator<Item = Instance<'a>> + use<'a> {
    let relationships = instance.inverse(inverse).filter(|relationship| !relates_many_to_many(*relationship));
    relationships.flat_map(move |relationship| relationship.follow_all(end))
}

/// A list where one instance belongs has no meaning, and following it from each of its other ends would be quadratic.
fn relates_many_to_many(relationship: Instance<'_>) -> bool {
    let is_single_end = |name: &str| name.starts_with("Relating") || name == "TimeForTask";
    // A list of one takes two cells.
    let mut fields = relationship.fields();
    relationship.has_misfit()
        && fields.any(|(field, value)| value.cells.len() > 2 && is_single_end(field.attribute.name))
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

pub(super) fn only_calendar_of(instance: Instance<'_>) -> Result<Option<Instance<'_>>> {
    match calendars_of(instance)[..] {
        [first, second, ..] => {
            Err(Error::data(format!("both {first} and {second} are assigned to it")).about(instance.place()))
        }
        ref calendars => Ok(calendars.first().copied()),
    }
}

/// The names by which schedules or calendars can be chosen, for a message.
pub(crate) fn choices<'a>(controls: impl Iterator<Item = Instance<'a>>) -> String {
    const NAMED: usize = 100;
    let mut names = controls.filter_map(|control| control.name().or(control.global_id()));
    let mut shown: Vec<_> = names.by_ref().take(NAMED).map(excerpt).collect();
    shown.extend(Some(names.count()).filter(|&more| more > 0).map(|more| format!("{more} more")));
    shown.join(", ")
}
