//! What the specification says of schedules in words rather than in EXPRESS.

use std::collections::HashMap;

use crate::budget::Budget;
use crate::checks::Findings;
use crate::error::Result;
use crate::model::{Instance, Model};
use crate::schedule::relations::{calendars_of, parents_of};
use crate::schedule::tasks::Network;
use crate::schema::Release;

/// What the search for cycles holds for a task, a schedule or a calendar, and for a reference to one.
const MEMBER_BYTES: usize = 320;
const MENTION_BYTES: usize = 64;

pub(super) fn check(model: &Model, findings: &mut Findings<'_>) -> Result<()> {
    check_cost(model, findings.budget)?;
    for task in in_cycles(model.by_type("IfcTask"), |task| parents_of(task).collect()) {
        findings.error("NestingCycle", task.place(), "the task is nested within itself");
    }
    findings.budget.poll()?;
    for (task, message) in Network::within(model, findings.budget)?.cycles() {
        findings.error("SequenceCycle", task.place(), message);
    }
    findings.budget.poll()?;
    if model.release() == Release::Ifc2x3 {
        return Ok(());
    }
    for calendar in in_cycles(model.by_type("IfcWorkCalendar"), calendars_of) {
        findings.error("BaseCalendarCycle", calendar.place(), "the calendar is among its own base calendars");
    }
    for calendar in model.by_type("IfcWorkCalendar") {
        if let [first, second, ..] = calendars_of(calendar)[..] {
            findings.error(
                "OneBaseCalendar",
                calendar.place().attribute("HasAssignments"),
                format!("both {first} and {second} are its base calendar"),
            );
        }
        if calendar.name().is_none_or(str::is_empty) {
            findings.warning("CalendarName", calendar.place().attribute("Name"), "a calendar should have a name");
        }
    }
    for schedule in model.by_type("IfcWorkSchedule") {
        for calendar in calendars_of(schedule) {
            let message = format!("{calendar} should be assigned to the summary task, not to the schedule");
            findings.warning("CalendarOnSchedule", schedule.place().attribute("HasAssignments"), message);
        }
    }
    for task in model.by_type("IfcTask").filter(|task| parents_of(*task).next().is_none()) {
        let mut contexts = task.inverse("HasContext").filter_map(|relationship| relationship.follow("RelatingContext"));
        if !contexts.any(|context| context.is_a("IfcProject")) {
            findings.warning(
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
        findings.warning(
            "Deprecated",
            relationship.place().attribute("RelatedObjectsType"),
            "it is deprecated and should be unset",
        );
    }
    Ok(())
}

fn check_cost(model: &Model, budget: &Budget) -> Result<()> {
    let members = ["IfcProcess", "IfcWorkControl", "IfcWorkCalendar"].into_iter().flat_map(|it| model.by_type(it));
    let bytes: usize = members.map(|member| MEMBER_BYTES + member.mention_count() * MENTION_BYTES).sum();
    budget.check_room(bytes)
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
