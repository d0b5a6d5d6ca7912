//! Checks that take several instances: inverse cardinalities and UNIQUE rules.

use std::hash::{BuildHasher, Hash, Hasher};

use foldhash::fast::RandomState;
use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use super::findings::Findings;
use super::values;
use crate::budget::table_bytes;
use crate::error::Result;
use crate::model::cell::Slot;
use crate::model::{Instance, Model};
use crate::rules::exact::Exact;
use crate::schema::definition::{Entity, Test};
use crate::text::counted;

pub(super) fn check_inverses(instance: Instance<'_>, findings: &mut Findings<'_>) {
    for inverse in &instance.definition().inverses {
        let mut bounds = inverse.bounds;
        // IFC4X2 slips, and would have every bounded curve be the axis of an alignment.
        if bounds.min > 0 && inverse.name == "PositioningElement" {
            bounds.min = 0;
        }
        if bounds.min == 0 && bounds.max.is_none() {
            continue;
        }
        let count = instance.members_of(inverse).count();
        if !bounds.admit(count) {
            let (source, wanted) = (instance.model().schema().entity(inverse.source).name, values::describe(bounds));
            let found = counted(count, "instance");
            let message =
                format!("it is the {} of {found} of {source} and must be that of {wanted}", inverse.attribute.name);
            findings.error("InverseCardinality", instance.place().attribute(inverse.name), message);
        }
    }
}

/// Reports two instances with the same key if either `is_of_interest`.
pub(crate) fn check_unique_rules(
    model: &Model,
    is_of_interest: &dyn Fn(Slot) -> bool,
    findings: &mut Findings<'_>,
) -> Result<()> {
    for entity in &model.schema().entities {
        for rule in &entity.rules {
            if let Test::Unique(names) = &rule.test {
                check_unique(model, entity, rule.name, names, is_of_interest, findings)?;
            }
        }
    }
    Ok(())
}

fn check_unique(
    model: &Model,
    entity: &Entity,
    rule: &str,
    names: &[&'static str],
    is_of_interest: &dyn Fn(Slot) -> bool,
    findings: &mut Findings<'_>,
) -> Result<()> {
    let attributes: Vec<_> = names.iter().filter_map(|name| entity.attribute(name)).collect();
    let values_of = |slot: Slot| attributes.iter().map(move |attribute| Exact(model.at(slot).node(attribute)));
    let hashing = RandomState::default();
    let hash_of = |slot: &Slot| {
        let mut hasher = hashing.build_hasher();
        values_of(*slot).for_each(|value| value.hash(&mut hasher));
        hasher.finish()
    };
    let mut firsts = HashTable::new();
    for instance in model.by_type(entity.name) {
        let slot = instance.slot();
        findings.budget.work(1)?;
        if !values_of(slot).all(|value| value.0.is_set()) {
            continue;
        }
        match firsts.entry(hash_of(&slot), |first| values_of(*first).eq(values_of(slot)), hash_of) {
            Entry::Vacant(free) => {
                findings.budget.spend(table_bytes::<Slot>(1))?;
                free.insert(slot);
            }
            Entry::Occupied(first) if !is_of_interest(*first.get()) && !is_of_interest(slot) => {}
            Entry::Occupied(first) => {
                let message = format!("{} has the same {}", model.at(*first.get()), names.join(" and "));
                findings.error(format!("{}.{rule}", entity.name), instance.place().attribute(names[0]), message);
            }
        }
    }
    findings.budget.refund(firsts.len() * table_bytes::<Slot>(1));
    Ok(())
}
