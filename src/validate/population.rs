//! Checks that take several instances: inverse cardinalities and UNIQUE rules.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::{Report, values};
use crate::literal::print::push_value;
use crate::model::{Instance, Model};
use crate::schema::definition::{Entity, Test};
use crate::text::counted;

pub(super) fn check_inverses(instance: Instance<'_>, report: &mut Report) {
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
            report.error("InverseCardinality", instance.place().attribute(inverse.name), message);
        }
    }
}

pub(super) fn check_unique_rules(model: &Model, report: &mut Report) {
    for entity in &model.schema().entities {
        for rule in &entity.rules {
            if let Test::Unique(names) = &rule.test {
                check_unique(model, entity, rule.name, names, report);
            }
        }
    }
}

fn check_unique(model: &Model, entity: &Entity, rule: &str, names: &[&'static str], report: &mut Report) {
    let attributes: Vec<_> = names.iter().filter_map(|name| entity.attribute(name)).collect();
    let mut first_with = HashMap::new();
    for instance in model
        .by_type(entity.name)
        .filter(|instance| attributes.iter().all(|attribute| instance.node(attribute).is_set()))
    {
        let mut key = Vec::new();
        for attribute in &attributes {
            push_value(&mut key, model, instance.node(attribute));
            key.push(b',');
        }
        match first_with.entry(key) {
            Entry::Vacant(free) => {
                free.insert(instance.slot());
            }
            Entry::Occupied(first) => {
                let message = format!("{} has the same {}", model.at(*first.get()), names.join(" and "));
                report.error(format!("{}.{rule}", entity.name), instance.place().attribute(names[0]), message);
            }
        }
    }
}
