//! The rule that no two property sets of an object have the same name.

use std::collections::HashMap;

use super::Report;
use crate::model::cell::Slot;
use crate::model::{Instance, Model};

pub(super) const RULE: &str = "UniquePropertySetNames";
/// A relationship with more property sets than this is looked at once, not once for each of its objects.
const FEW: usize = 16;

/// The property set that has each name.
type Names<'a> = HashMap<&'a str, Slot>;

pub(super) fn check(model: &Model, report: &mut Report) {
    if !model.schema().entity_named("IfcObject").is_some_and(|object| object.rules.iter().any(|rule| rule.name == RULE))
    {
        return;
    }
    let mut fail = |entity: &str, owner: Instance<'_>, attribute| {
        report.error(
            format!("{entity}.{RULE}"),
            owner.place().attribute(attribute),
            "no two of its property sets may have the same name",
        );
    };
    for owner in model.by_type("IfcTypeObject").filter(|owner| names(owner.follow_all("HasPropertySets")).is_none()) {
        fail("IfcTypeObject", owner, "HasPropertySets");
    }
    let sets = |relationship: &Slot| model.at(*relationship).follow_all("RelatingPropertyDefinition");
    let mut names_of_large = HashMap::new();
    for owner in model.by_type("IfcObject") {
        let relationships = owner.inverse("IsDefinedBy").map(Instance::slot);
        let (large, small): (Vec<_>, Vec<_>) =
            relationships.partition(|relationship| sets(relationship).nth(FEW).is_some());
        let shared = names_of_large.entry(large).or_insert_with_key(|large| names(large.iter().flat_map(sets)));
        let both = shared.as_ref().zip(names(small.iter().flat_map(sets)));
        if !both.is_some_and(|(shared, own)| {
            own.iter().all(|(name, set)| shared.get(name).is_none_or(|other| other == set))
        }) {
            fail("IfcObject", owner, "IsDefinedBy");
        }
    }
}

/// None if two of the property sets have the same name.
fn names<'a>(definitions: impl Iterator<Item = Instance<'a>>) -> Option<Names<'a>> {
    let mut names = Names::new();
    let mut named = definitions
        .filter(|definition| definition.is_a("IfcPropertySet"))
        .filter_map(|set| Some((set.name()?, set.slot())));
    named.all(|(name, set)| *names.entry(name).or_insert(set) == set).then_some(names)
}
