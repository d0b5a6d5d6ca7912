//! The WHERE rules of entities: those that the tables describe, and those of scheduling, which are written out here.

use super::Report;
use crate::model::Instance;
use crate::schema::definition::{Entity, Rule, Test};

pub(super) fn check(instance: Instance<'_>, report: &mut Report) {
    for entity in instance.model().schema().ancestry(instance.entity_id()) {
        for rule in &entity.rules {
            if let Some((attribute, message)) = breach(instance, entity, rule) {
                report.error(format!("{}.{}", entity.name, rule.name), instance.place().attribute(attribute), message);
            }
        }
    }
}

fn exists(instance: Instance<'_>, attribute: &str) -> bool {
    instance.get(attribute).is_none_or(|value| value.is_set())
}

/// The attribute at fault and what is wrong with it, if the rule is checked and broken.
fn breach(instance: Instance<'_>, entity: &Entity, rule: &Rule) -> Option<(&'static str, String)> {
    match rule.test {
        Test::Exists(name) => (!exists(instance, name)).then(|| (name, "it must have a value".to_owned())),
        Test::UserDefined { selector, needed } => (instance.text(selector) == Some("USERDEFINED")
            && !exists(instance, needed))
        .then(|| (needed, format!("it must have a value, because {selector} is USERDEFINED"))),
        Test::Disjoint(several, single) => {
            let other = instance.follow(single)?;
            instance
                .follow_all(several)
                .any(|member| member == other)
                .then(|| (several, format!("it must not refer to {other}, which is the {single}")))
        }
        Test::NotSelf(name) => instance
            .follow_all(name)
            .any(|member| member == instance)
            .then(|| (name, "it must not hold its own instance".to_owned())),
        Test::Other => {
            let Written { attribute, demand, holds } = written_rule(entity.name, rule.name)?;
            (!holds(instance)).then(|| (attribute, demand.to_owned()))
        }
        _ => None,
    }
}

struct Written {
    attribute: &'static str,
    demand: &'static str,
    holds: fn(Instance<'_>) -> bool,
}

fn written_rule(entity: &str, rule: &str) -> Option<Written> {
    let written = |attribute, demand, holds| Some(Written { attribute, demand, holds });
    match (entity, rule) {
        ("IfcObject", "WR1") => written("IsDefinedBy", "an object may have only one type", |object| {
            object.inverse("IsDefinedBy").filter(|relationship| relationship.is_a("IfcRelDefinesByType")).count() <= 1
        }),
        ("IfcTask" | "IfcProcedure", "WR1") => {
            written("Decomposes", "it may be a part only through IfcRelNests", |process| {
                process.inverse("Decomposes").all(|relationship| relationship.is_a("IfcRelNests"))
            })
        }
        ("IfcTask" | "IfcProcedure", "WR2") => {
            written("IsDecomposedBy", "it may have parts only through IfcRelNests", |process| {
                process.inverse("IsDecomposedBy").all(|relationship| relationship.is_a("IfcRelNests"))
            })
        }
        ("IfcMove", "WR1") => written("OperatesOn", "a move must operate on something", |task| {
            task.inverse("OperatesOn").next().is_some()
        }),
        ("IfcMove", "WR2") => {
            written("OperatesOn", "a move must operate on an actor, equipment or furniture", |task| {
                let mut moved =
                    task.inverse("OperatesOn").flat_map(|relationship| relationship.follow_all("RelatedObjects"));
                moved.any(|object| {
                    ["IfcActor", "IfcEquipmentElement", "IfcFurnishingElement"].iter().any(|entity| object.is_a(entity))
                })
            })
        }
        ("IfcRelAssigns", "WR1") => {
            written("RelatedObjects", "each must be of the kind that RelatedObjectsType names", |relationship| {
                let kind = relationship
                    .text("RelatedObjectsType")
                    .and_then(|kind| relationship.model().release().entity(&format!("Ifc{kind}")));
                kind.is_none_or(|kind| relationship.follow_all("RelatedObjects").all(|object| object.is_a(kind.name())))
            })
        }
        ("IfcRelAssignsTasks", "WR1") => written("RelatedObjects", "it must hold exactly one task", |relationship| {
            relationship.follow_all("RelatedObjects").count() == 1
        }),
        ("IfcRelAssignsTasks", "WR2") => written("RelatedObjects", "it must hold an IfcTask", |relationship| {
            relationship.follow_all("RelatedObjects").next().is_none_or(|object| object.is_a("IfcTask"))
        }),
        ("IfcRelAssignsTasks", "WR3") => written("RelatingControl", "it must be an IfcWorkControl", |relationship| {
            relationship.follow("RelatingControl").is_none_or(|control| control.is_a("IfcWorkControl"))
        }),
        ("IfcRelNests", "WR1") => {
            written("RelatedObjects", "each must be of the same entity as the RelatingObject", |relationship| {
                let whole = relationship.follow("RelatingObject");
                whole.is_none_or(|whole| {
                    relationship.follow_all("RelatedObjects").all(|part| part.entity() == whole.entity())
                })
            })
        }
        ("IfcCalendarDate", "WR21") => written("DayComponent", "the month has no such day", is_real_date),
        ("IfcLocalTime", "WR21") => written("MinuteComponent", "a time with seconds must have minutes", |time| {
            exists(time, "MinuteComponent") || !exists(time, "SecondComponent")
        }),
        _ => None,
    }
}

fn is_real_date(date: Instance<'_>) -> bool {
    let [Some(year), Some(month), Some(day)] =
        ["YearComponent", "MonthComponent", "DayComponent"].map(|name| date.get(name)?.as_i64())
    else {
        return true;
    };
    // The calendar repeats every 400 years. A month that is out of range breaks a rule of its own.
    let first =
        i8::try_from(month).ok().and_then(|month| jiff::civil::Date::new(year.rem_euclid(400) as i16, month, 1).ok());
    (1..=first.map_or(31, |first| first.days_in_month().into())).contains(&day)
}

#[cfg(test)]
mod tests {
    use super::written_rule;
    use crate::schema::Release;
    use crate::schema::definition::{Entity, Rule, Test};
    use crate::validate::property_sets;
    use crate::validate::values::angle_rule;

    fn is_checked(entity: &Entity, rule: &Rule) -> bool {
        !matches!(rule.test, Test::Other)
            || written_rule(entity.name, rule.name).is_some()
            || rule.name == property_sets::RULE
    }

    #[test]
    fn every_rule_of_scheduling_is_checked() {
        let families = [
            "IfcProcess",
            "IfcTypeProcess",
            "IfcWorkControl",
            "IfcWorkCalendar",
            "IfcSchedulingTime",
            "IfcScheduleTimeControl",
        ];
        let others = [
            "IfcRelSequence",
            "IfcRelNests",
            "IfcRelAssignsToProcess",
            "IfcRelAssignsTasks",
            "IfcRecurrencePattern",
            "IfcTimePeriod",
        ];
        let dates = ["IfcDateAndTime", "IfcCalendarDate", "IfcLocalTime", "IfcCoordinatedUniversalTimeOffset"];
        for schema in Release::ALL.iter().map(|release| release.schema()) {
            let roots = families.iter().chain(&others).chain(&dates).filter_map(|name| schema.entity_named(name));
            for entity in roots.flat_map(|root| schema.family(root.id)).flat_map(|entity| schema.ancestry(entity.id)) {
                entity.rules.iter().for_each(|rule| assert!(is_checked(entity, rule), "{}.{}", entity.name, rule.name));
            }
            for entity in &schema.entities {
                let promised = entity
                    .rules
                    .iter()
                    .filter(|rule| ["CorrectPredefinedType", "NoSelfReference"].contains(&rule.name));
                promised.for_each(|rule| assert!(is_checked(entity, rule), "{}.{}", entity.name, rule.name));
            }
            for ty in &schema.types {
                assert!(
                    ty.rules.iter().all(|rule| !matches!(rule.test, Test::Other) || angle_rule(ty, rule).is_some()),
                    "{}",
                    ty.name
                );
            }
        }
    }

    #[test]
    fn the_manual_counts_the_rules_rightly() {
        let rows = Release::ALL.iter().map(|release| {
            let rules =
                release.schema().entities.iter().flat_map(|entity| entity.rules.iter().map(move |rule| (entity, rule)));
            let checked: Vec<bool> = rules
                .filter(|(_, rule)| !matches!(rule.test, Test::Unique(_)))
                .map(|(entity, rule)| is_checked(entity, rule))
                .collect();
            let count = checked.iter().filter(|is_checked| **is_checked).count();
            let of_types: usize = release.schema().types.iter().map(|ty| ty.rules.len()).sum();
            format!("| {release} | {of_types} | {count} | {} |\n", checked.len() - count)
        });
        let table: String = rows.collect();
        assert!(include_str!("../../docs/validation.md").contains(&table), "{table}");
    }
}
