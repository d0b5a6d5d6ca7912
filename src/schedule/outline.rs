//! The tree of a model's plans, schedules and tasks.

use std::collections::HashSet;
use std::fmt;

use super::relations::{across, calendars_of, parents_of, parts_of};
use crate::migrate::date_select;
use crate::model::{Instance, Model};
use crate::text::printable;

/// Indenting a long chain all the way would make its text quadratic.
const DEEPEST_INDENT: usize = 32;

/// A model's plans, schedules and nested tasks, with their dates, calendars and assigned objects.
///
/// It displays as an indented tree, with a line for each.
#[derive(Clone, Debug)]
pub struct Outline {
    lines: Vec<(usize, String)>,
}

impl Outline {
    /// The outline of a model of any release.
    pub fn of(model: &Model) -> Self {
        let (mut lines, mut seen) = (Vec::new(), HashSet::new());
        let members = members(model);
        let members = || members.iter().copied();
        // The second round finds what only a cycle leads to.
        for root in members().filter(|member| parents_of(*member).next().is_none()).chain(members()) {
            let mut unvisited = vec![(root, 0)];
            while let Some((instance, depth)) = unvisited.pop() {
                if !seen.insert(instance.slot()) {
                    lines.extend((depth > 0).then(|| (depth, format!("{} (as above)", instance.title()))));
                    continue;
                }
                lines.push((depth, format!("{}{}", instance.title(), dates(instance))));
                lines.extend(assignments(instance).map(|line| (depth + 1, line)));
                let height = unvisited.len();
                unvisited.extend(children(instance).into_iter().map(|child| (child, depth + 1)));
                unvisited[height..].reverse();
            }
        }
        Self { lines }
    }

    /// Whether the model has no plan, schedule, task or calendar.
    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }
}

impl fmt::Display for Outline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines
            .iter()
            .try_for_each(|(depth, line)| writeln!(f, "{}{}", "  ".repeat(DEEPEST_INDENT.min(*depth)), printable(line)))
    }
}

/// The plans, then the schedules, the tasks and the calendars.
fn members(model: &Model) -> Vec<Instance<'_>> {
    let names = ["IfcWorkPlan", "IfcWorkSchedule", "IfcTask", "IfcWorkCalendar"];
    let entities: Vec<_> = names.iter().filter_map(|name| model.schema().entity_named(name)).collect();
    let rank_of = |id| entities.iter().position(|entity| entity.includes(id));
    let ranks: Vec<_> = model.schema().entities.iter().map(|entity| rank_of(entity.id)).collect();
    let rank = |instance: &Instance<'_>| ranks[usize::from(instance.entity_id().0)];
    let mut members: Vec<_> = model.instances().filter(|instance| rank(instance).is_some()).collect();
    members.sort_by_key(rank);
    members
}

/// Its parts and, for a plan or a schedule, the tasks that it controls and that are not within others of those.
fn children(instance: Instance<'_>) -> Vec<Instance<'_>> {
    let controlled = || {
        across(instance, "Controls", "RelatedObjects")
            .filter(|object| instance.is_a("IfcWorkControl") && object.is_a("IfcProcess"))
    };
    let slots: HashSet<_> = controlled().map(Instance::slot).collect();
    parts_of(instance)
        .chain(controlled().filter(|task| !parents_of(*task).any(|parent| slots.contains(&parent.slot()))))
        .collect()
}

fn assignments(instance: Instance<'_>) -> impl Iterator<Item = String> {
    let label = if instance.is_a("IfcWorkCalendar") { "base" } else { "calendar" };
    let calendars = calendars_of(instance).into_iter().map(move |calendar| (label, calendar));
    let inputs = across(instance, "OperatesOn", "RelatedObjects").map(|object| ("operates on", object));
    let outputs = across(instance, "HasAssignments", "RelatingProduct").map(|product| ("produces", product));
    calendars.chain(inputs).chain(outputs).map(|(label, object)| format!("{label}: {}", object.title()))
}

fn dates(instance: Instance<'_>) -> String {
    let time = instance.follow("TaskTime").or_else(|| across(instance, "HasAssignments", "TimeForTask").next());
    let [start, finish] = match time {
        Some(time) => [["ScheduleStart", "EarlyStart"], ["ScheduleFinish", "EarlyFinish"]].map(|[scheduled, early]| {
            date(time, scheduled).or_else(|| Some(format!("{} (early)", date(time, early)?)))
        }),
        None => ["StartTime", "FinishTime"].map(|name| date(instance, name)),
    };
    [("from", start), ("to", finish)]
        .into_iter()
        .filter_map(|(word, date)| Some(format!(" {word} {}", date?)))
        .collect()
}

/// Some programs write an empty string for no date.
fn date(holder: Instance<'_>, name: &str) -> Option<String> {
    let text = holder.text(name).filter(|text| !text.trim().is_empty());
    text.map(str::to_owned).or_else(|| date_select::text(holder.follow(name)?))
}
