//! What the specification says of schedules in words rather than in EXPRESS.

use std::collections::HashMap;

use super::{Report, Severity};
use crate::model::{Instance, Model};
use crate::schedule::relations::{calendars_of, parents_of};
use crate::schedule::tasks::Network;
use crate::schema::Release;

pub(super) fn check(model: &Model, report: &mut Report) {
    for task in in_cycles(model.by_type("IfcTask"), |task| parents_of(task).collect()) {
        report.error("NestingCycle", task.place(), "the task is nested within itself");
    }
    for (task, message) in Network::of(model).cycles() {
        report.error("SequenceCycle", task.place(), message);
    }
    if model.release() == Release::Ifc2x3 {
        return;
    }
    for calendar in in_cycles(model.by_type("IfcWorkCalendar"), calendars_of) {
        report.error("BaseCalendarCycle", calendar.place(), "the calendar is among its own base calendars");
    }
    for calendar in model.by_type("IfcWorkCalendar") {
        if let [first, second, ..] = calendars_of(calendar)[..] {
            report.error(
                "OneBaseCalendar",
                calendar.place().attribute("HasAssignments"),
                format!("both {first} and {second} are its base calendar"),
            );
        }
        if calendar.name().is_none_or(str::is_empty) {
            report.add(
                Severity::Warning,
                "CalendarName",
                calendar.place().attribute("Name"),
                "a calendar should have a name",
            );
        }
    }
    for schedule in model.by_type("IfcWorkSchedule") {
        for calendar in calendars_of(schedule) {
            let message = format!("{calendar} should be assigned to the summary task, not to the schedule");
            report.add(Severity::Warning, "CalendarOnSchedule", schedule.place().attribute("HasAssignments"), message);
        }
    }
    for task in model.by_type("IfcTask").filter(|task| parents_of(*task).next().is_none()) {
        let mut contexts = task.inverse("HasContext").filter_map(|relationship| relationship.follow("RelatingContext"));
        if !contexts.any(|context| context.is_a("IfcProject")) {
            report.add(
                Severity::Warning,
                "RootTaskDeclared",
                task.place().attribute("HasContext"),
                "a root task should be declared on the project",
            );
        }
    }
    for relationship in model
        .by_type("IfcRelAssigns")
        .filter(|found| found.get("RelatedObjectsType").is_some_and(|value| value.is_set()))
    {
        report.add(
            Severity::Warning,
            "Deprecated",
            relationship.place().attribute("RelatedObjectsType"),
            "it is deprecated and should be unset",
        );
    }
}

/// An instance of each cycle that following `next` leads into.
fn in_cycles<'a>(
    starts: impl Iterator<Item = Instance<'a>>,
    next: impl Fn(Instance<'a>) -> Vec<Instance<'a>>,
) -> Vec<Instance<'a>> {
    let (mut is_on_path, mut found) = (HashMap::new(), Vec::new());
    let mut path = vec![(None, starts.collect::<Vec<_>>().into_iter())];
    while let Some((current, unvisited)) = path.last_mut() {
        let Some(instance) = unvisited.next() else {
            is_on_path.extend(current.map(|slot| (slot, false)));
            path.pop();
            continue;
        };
        match is_on_path.get_mut(&instance.slot()) {
            // Once is enough for one instance.
            Some(is_on_path) => found.extend(std::mem::take(is_on_path).then_some(instance)),
            None => {
                is_on_path.insert(instance.slot(), true);
                path.push((Some(instance.slot()), next(instance).into_iter()));
            }
        }
    }
    found
}
