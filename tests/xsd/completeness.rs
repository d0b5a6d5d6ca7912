//! Holds what was read from an XSD against the schema, so that no entity or member is without cases unnoticed.

use std::collections::BTreeSet;

use ifcxml::Release;
use ifcxml::schema::EntityType;

use crate::declarations::Xsd;
use crate::departures::{DERIVED, DROPPED, LOST_INVERSES, REDUNDANT};

pub fn faults(xsd: &Xsd, release: Release) -> Vec<String> {
    let concrete: Vec<_> = release.entities().filter(|entity| !entity.is_abstract()).collect();
    let in_schema = concrete.iter().map(|entity| entity.name()).collect();
    let in_xsd = xsd.concrete_entities().collect();
    let mut faults = differences("the XSD", &in_xsd, &in_schema);
    for entity in concrete.into_iter().filter(|entity| in_xsd.contains(entity.name())) {
        let members = xsd.members(entity.name()).iter().map(|member| member.name.as_str()).collect();
        faults.extend(differences(entity.name(), &members, &expected_members(entity, release)));
    }
    faults
}

fn differences(owner: &str, found: &BTreeSet<&str>, expected: &BTreeSet<&str>) -> Vec<String> {
    let missing = expected.difference(found).map(|name| format!("{owner} lacks {name}"));
    let extra = found.difference(expected).map(|name| format!("{owner} should not have {name}"));
    missing.chain(extra).collect()
}

/// The explicit attributes, changed by the named departures.
fn expected_members(entity: EntityType, release: Release) -> BTreeSet<&'static str> {
    let explicit = entity.attributes().filter(|attribute| !attribute.is_derived());
    let mut names: BTreeSet<_> = explicit.map(|attribute| attribute.name()).collect();
    for dropped in DROPPED.iter().filter(|dropped| entity.is_a(dropped.entity)) {
        assert!(names.remove(dropped.attribute), "{entity:?} has no {} to drop", dropped.attribute);
    }

    let carried_here = DROPPED.iter().filter(|dropped| dropped.targets.iter().any(|target| entity.is_a(target)));
    let mut inverses: Vec<_> = carried_here.flat_map(|dropped| dropped.inverse).collect();
    inverses.extend(entity.is_a(REDUNDANT.entity).then_some(REDUNDANT.inverse));
    for inverse in inverses {
        assert!(entity.inverses().any(|name| name == inverse), "{entity:?} has no inverse {inverse}");
        names.insert(inverse);
    }

    for (owner, inverse, releases) in LOST_INVERSES {
        if entity.is_a(owner) && releases.contains(&release) {
            assert!(names.remove(inverse), "{entity:?} has no {inverse} to lose");
        }
    }
    for (_, derived) in DERIVED.into_iter().filter(|(owner, _)| entity.is_a(owner)) {
        assert!(names.insert(derived), "{entity:?} does not derive {derived}");
    }
    names
}
