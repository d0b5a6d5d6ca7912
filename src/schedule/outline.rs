//! The tree of a model's plans, schedules and tasks.

use std::fmt;

use foldhash::{HashMap, HashSet};

use super::relations::{across, calendars_of, parents_of, parts_of};
use crate::budget::{Budget, heap_bytes};
use crate::error::Result;
use crate::migrate::date_select;
use crate::model::cell::Slot;
use crate::model::{Instance, Model};
use crate::text::{printable, shortened};

/// Indenting a long chain all the way would make its text quadratic.
const DEEPEST_INDENT: usize = 32;
/// Many tasks may share their dates, so a text that is too long to be one is cut to so many characters.
const LONGEST_DATE: usize = 60;
/// A member's entries in the lists and tables that last until the outline is made.
const MEMBER_BYTES: usize = 128;
const LINE_STEPS: usize = 16;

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
        Self::within(&members(model), &Budget::unbounded()).unwrap_or(Self { lines: Vec::new() })
    }

    /// As [`of`](Self::of), within the model's limits.
    ///
    /// # Errors
    ///
    /// If a limit is passed, or the work is cancelled.
    pub fn try_of(model: &Model) -> Result<Self> {
        let members = members(model);
        // Without members, the indexes that a budget pays for are not built.
        if members.is_empty() {
            return Ok(Self { lines: Vec::new() });
        }
        Self::within(&members, &model.budget())
    }

    fn within(members: &[Instance<'_>], budget: &Budget) -> Result<Self> {
        budget.poll()?;
        budget.spend(members.len() * MEMBER_BYTES)?;
        let mut outline = Self { lines: Vec::new() };
        let (mut seen, mut parents) = (HashSet::default(), Parents::default());
        let members = || members.iter().copied();
        // The second round finds what only a cycle leads to.
        for root in members().filter(|member| parents_of(*member).next().is_none()).chain(members()) {
            let mut unvisited = vec![(root, 0)];
            while let Some((instance, depth)) = unvisited.pop() {
                if !seen.insert(instance.slot()) {
                    if depth > 0 {
                        outline.add(depth, format!("{} (as above)", instance.title()), budget)?;
                    }
                    continue;
                }
                outline.add(depth, format!("{}{}", instance.title(), dates(instance)), budget)?;
                assignments(instance).try_for_each(|line| outline.add(depth + 1, line, budget))?;
                let height = unvisited.len();
                for child in parts_of(instance).chain(outermost_tasks(instance, &mut parents)) {
                    budget.spend(size_of::<(Instance<'_>, usize)>())?;
                    unvisited.push((child, depth + 1));
                }
                unvisited[height..].reverse();
            }
        }
        Ok(outline)
    }

    fn add(&mut self, depth: usize, line: String, budget: &Budget) -> Result<()> {
        budget.work(LINE_STEPS)?;
        budget.spend(size_of::<(usize, String)>() + heap_bytes(line.capacity()))?;
        self.lines.push((depth, line));
        Ok(())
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

/// The parents of tasks, found once however many schedules have them.
#[derive(Default)]
struct Parents(HashMap<Slot, Vec<Slot>>);

impl Parents {
    fn has_one_among(&mut self, task: Instance<'_>, others: &HashSet<Slot>) -> bool {
        let parents = self.0.entry(task.slot()).or_insert_with(|| {
            let mut parents: Vec<_> = parents_of(task).map(Instance::slot).collect();
            parents.sort_unstable();
            parents
        });
        // Either may be long, so the shorter is gone through.
        if parents.len() <= others.len() {
            parents.iter().any(|parent| others.contains(parent))
        } else {
            others.iter().any(|other| parents.binary_search(other).is_ok())
        }
    }
}

/// The tasks that a plan or a schedule controls, and that are not within others of those.
fn outermost_tasks<'a>(control: Instance<'a>, parents: &mut Parents) -> impl Iterator<Item = Instance<'a>> {
    let is_control = control.is_a("IfcWorkControl");
    let controlled = move || {
        across(control, "Controls", "RelatedObjects").filter(move |object| is_control && object.is_a("IfcProcess"))
    };
    let slots: HashSet<_> = controlled().map(Instance::slot).collect();
    let mut is_outermost = HashMap::default();
    controlled()
        .filter(move |task| *is_outermost.entry(task.slot()).or_insert_with(|| !parents.has_one_among(*task, &slots)))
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
    let text = holder.text(name).map(|text| shortened(text, LONGEST_DATE)).filter(|text| !text.trim().is_empty());
    text.map(String::from).or_else(|| date_select::text(holder.follow(name)?))
}
