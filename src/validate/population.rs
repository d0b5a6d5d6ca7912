//! Checks that take several instances: inverse cardinalities and UNIQUE rules.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::{Report, values};
use crate::literal::print::push_value;
use crate::model::Model;
use crate::schema::definition::{Entity, Test};
use crate::text::counted;

pub(super) fn check(model: &Model, report: &mut Report) {
    for instance in model.instances() {
        let bounded = instance
            .definition()
            .inverses
            .iter()
            .filter(|inverse| inverse.bounds.min > 0 || inverse.bounds.max.is_some());
        for inverse in bounded {
            let count = instance.members_of(inverse).count();
            if !inverse.bounds.admit(count) {
                let (source, wanted) = (model.schema().entity(inverse.source).name, values::describe(inverse.bounds));
                let message = format!(
                    "it is the {} of {} of {source} and must be that of {wanted}",
                    inverse.attribute.name,
                    counted(count, "instance")
                );
                report.error("InverseCardinality", instance.place().attribute(inverse.name), message);
            }
        }
    }
    for (entity, rule) in
        model.schema().entities.iter().flat_map(|entity| entity.rules.iter().map(move |rule| (entity, rule)))
    {
        if let Test::Unique(names) = &rule.test {
            check_unique(model, entity, rule.name, names, report);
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
