//! IFC R2.0's plans and schedules, which list in attributes what later releases relate by relationships.

use std::collections::HashSet;

use crate::budget::table_bytes;
use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::distinct_names::stem;
use crate::migrate::leftovers::Owner;
use crate::migrate::source::Old;
use crate::model::cell::Slot;
use crate::schema::edition::Edition;

fn is_milestone(holder: Old<'_>, attribute: &str) -> bool {
    let Some(value) = holder.get(attribute) else { return false };
    let items = value.as_list().map_or_else(|| vec![value.clone()], Iterator::collect);
    items.iter().any(|item| item.as_str().is_some_and(|item| !item.eq_ignore_ascii_case("NOTDEFINED")))
}

impl<'a> Migration<'a> {
    pub(super) fn migrate_r2_schedules(&mut self) -> Result<()> {
        if self.source.edition != Some(Edition::R2_0) {
            return Ok(());
        }
        let source = self.source;
        for history in source.all("IfcOwnerHistory") {
            // IFC4 demands a creation date, and can do without the history.
            let Some(trail) = history.follow("AuditTrail") else {
                self.substitute(history, Vec::new())?;
                self.leave_out(history.slot(), "it has no creation date");
                continue;
            };
            self.take(history, "AuditTrail");
            self.merge_taking(trail, &["CreationDate"]);
            self.set(history.slot(), "CreationDate", trail.get("CreationDate").map(|date| date.to_value()))?;
        }
        for task in source.all("IfcWorkTask") {
            self.set(task.slot(), "IsMilestone", is_milestone(task, "Milestones"))?;
        }
        source.all("IfcWorkSchedule").try_for_each(|schedule| self.r2_schedule(schedule))?;
        for element in source.all("IfcWorkScheduleElement") {
            if self.is_left_over(element, "TimeForSchedule") {
                self.r2_element(element, None)?;
                self.merge_taking(element, &["WorkTask", "TimeForSchedule"]);
            }
        }
        source.all("IfcWorkPlan").try_for_each(|plan| self.r2_plan(plan))?;
        source.all("IfcRelUsesResource").try_for_each(|usage| self.r2_resource_use(usage))?;
        self.r2_nestings()
    }

    fn r2_schedule(&mut self, schedule: Old<'a>) -> Result<()> {
        self.take(schedule, "ScheduleElements");
        let mut shared = Vec::new();
        for element in schedule.follow_all("ScheduleElements").filter(|element| element.is_a("IfcWorkScheduleElement"))
        {
            if self.members(element.slot(), "RelatingControl").is_empty() {
                self.set(element.slot(), "RelatingControl", self.reference(schedule.slot()))?;
                self.r2_element(element, Some(schedule))?;
            } else {
                shared.extend(element.follow("WorkTask").map(Old::slot));
            }
        }
        self.assign(schedule, "tasks", shared)?;
        self.r2_control(schedule, "Schedulers")
    }

    /// An element is a task's place in a schedule.
    fn r2_element(&mut self, element: Old<'a>, schedule: Option<Old<'a>>) -> Result<()> {
        let Some(task) = element.follow("WorkTask") else { return Ok(()) };
        self.substitute(element, vec![task.slot()])?;
        self.give_leftovers(element.slot(), Owner { prefix: "ScheduleElement", ..Owner::new(task.slot()) })?;
        if is_milestone(element, "Milestone") {
            self.set(task.slot(), "IsMilestone", true)?;
        }
        if let Some(control) = element.follow("TimeForSchedule") {
            self.take(element, "TimeForSchedule");
            self.give_times(task, control, schedule)?;
        }
        Ok(())
    }

    fn r2_plan(&mut self, plan: Old<'a>) -> Result<()> {
        self.take(plan, "Tasks");
        self.assign(
            plan,
            "tasks",
            plan.follow_all("RootTask").chain(plan.follow_all("Tasks")).map(Old::slot).collect(),
        )?;
        self.r2_control(plan, "Creators")?;
        if self.take(plan, "Schedules").is_none() {
            return Ok(());
        }
        let schedules: Vec<Slot> = plan.follow_all("Schedules").map(Old::slot).collect();
        // A plan has no start of its own.
        let start = schedules.iter().filter_map(|&schedule| self.text(schedule, "StartTime")).min();
        self.set(plan.slot(), "StartTime", start.map(str::to_owned))?;
        let ends = [("RelatingObject", self.reference(plan.slot())), ("RelatedObjects", self.references(schedules))];
        self.add_rooted("IfcRelAggregates", (plan.slot(), "schedules"), ends).map(drop)
    }

    /// What plans and schedules share: resources, and creators, who may be organizations too.
    fn r2_control(&mut self, control: Old<'a>, creators: &str) -> Result<()> {
        self.take(control, "Resources");
        self.assign(control, "resources", control.follow_all("Resources").map(Old::slot).collect())?;
        let parties = |actor: Old<'a>| match actor.is_a("IfcPersonAndOrganization") {
            true => actor.follow_all("ThePerson").chain(actor.follow_all("TheOrganization")).collect(),
            false => vec![actor],
        };
        let mut seen = HashSet::new();
        let parties = control.follow_all(creators).flat_map(parties).filter(|party| seen.insert(party.slot()));
        let (persons, organizations): (Vec<_>, Vec<_>) = parties.partition(|party| party.is_a("IfcPerson"));
        if !persons.is_empty() || !organizations.is_empty() {
            let persons = (!persons.is_empty()).then(|| self.references(persons.into_iter().map(Old::slot)));
            self.set(control.slot(), "Creators", persons)?;
        }
        for organization in organizations {
            let values =
                [("Name", "CreatorOrganization".into()), ("PropertyReference", self.reference(organization.slot()))];
            let property = self.add("IfcPropertyReferenceValue", values)?;
            self.attach(control.slot(), None, vec![property])?;
        }
        Ok(())
    }

    fn assign(&mut self, control: Old<'a>, role: &str, mut objects: Vec<Slot>) -> Result<()> {
        let mut seen = HashSet::new();
        objects.retain(|&object| seen.insert(object));
        if objects.is_empty() {
            return Ok(());
        }
        let ends = [("RelatedObjects", self.references(objects)), ("RelatingControl", self.reference(control.slot()))];
        self.add_rooted("IfcRelAssignsToControl", (control.slot(), role), ends).map(drop)
    }

    /// A relationship can have no property set, so what it says of the use goes to the task.
    fn r2_resource_use(&mut self, usage: Old<'a>) -> Result<()> {
        let Some(task) = usage.follow("RelatingProcess") else { return Ok(()) };
        let resource = usage.follow("RelatedResource").filter(|resource| !self.target.is_removed(resource.slot()));
        let name = resource.and_then(|resource| self.target.at(resource.slot()).name()).map_or("a resource", stem);
        self.give_leftovers(
            usage.slot(),
            Owner { set_name: Some(format!("Use of {name}")), ..Owner::new(task.slot()) },
        )?;
        self.convert_to(usage, "IfcRelAssignsToProcess")
    }

    /// Tasks and their elements often state the same nesting.
    fn r2_nestings(&mut self) -> Result<()> {
        let counterpart = |object: Old<'a>| object.follow("WorkTask").unwrap_or(object).slot();
        let mut stated = HashSet::new();
        for nesting in self.source.all("IfcRelNests") {
            let Some(whole) = nesting.follow("RelatingObject").map(counterpart) else { continue };
            self.give_leftovers(nesting.slot(), Owner { prefix: "Nesting", ..Owner::new(whole) })?;
            let parts = nesting.follow_all("RelatedObjects").map(counterpart);
            let parts: Vec<_> = parts.filter(|&part| stated.insert((whole, part))).collect();
            self.budget.spend(table_bytes::<(Slot, Slot)>(parts.len()))?;
            if parts.is_empty() {
                self.merge_taking(nesting, &["RelatingObject", "RelatedObjects"]);
            }
            self.set(nesting.slot(), "RelatingObject", self.reference(whole))?;
            self.set(nesting.slot(), "RelatedObjects", self.references(parts))?;
        }
        Ok(())
    }
}
