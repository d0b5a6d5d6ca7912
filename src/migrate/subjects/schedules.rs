//! The times of tasks, and the lags of sequences.

use std::collections::HashSet;

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::distinct_names::stem;
use crate::migrate::leftovers::Owner;
use crate::migrate::merges::telling_attributes;
use crate::migrate::source::Old;
use crate::model::{Instance, Value};

pub(in crate::migrate) fn is_scheduled(instance: Instance<'_>) -> bool {
    instance.is_a("IfcProcess") || instance.is_a("IfcWorkControl")
}

impl<'a> Migration<'a> {
    /// Since IFC4, the plans, schedules and tasks that are part of nothing are declared on the project.
    pub(in crate::migrate) fn declare_schedules(&mut self) -> Result<()> {
        let scheduled = [self.slots_of("IfcWorkControl"), self.slots_of("IfcProcess")].concat();
        let (Some(&project), false) = (self.slots_of("IfcProject").first(), scheduled.is_empty()) else {
            return Ok(());
        };
        let relationships = [self.slots_of("IfcRelNests"), self.slots_of("IfcRelAggregates")].concat();
        let parts: HashSet<_> =
            relationships.into_iter().flat_map(|found| self.members(found, "RelatedObjects")).collect();
        let roots = self.references(scheduled.into_iter().filter(|slot| !parts.contains(slot)));
        let ends = [("RelatingContext", self.reference(project)), ("RelatedDefinitions", roots)];
        self.add_rooted("IfcRelDeclares", (project, ""), ends).map(drop)
    }

    pub(super) fn migrate_schedules(&mut self) -> Result<()> {
        if self.has_entity("IfcScheduleTimeControl") {
            return Ok(());
        }
        let mut used = HashSet::new();
        for assignment in self.source.all("IfcRelAssignsTasks") {
            let Some(control) = assignment.follow("TimeForTask") else { continue };
            self.take(assignment, "TimeForTask");
            for task in assignment.follow_all("RelatedObjects") {
                if self.give_times(task, control, assignment.follow("RelatingControl"))? {
                    used.insert(control.slot());
                }
            }
        }
        for control in self.source.all("IfcScheduleTimeControl") {
            if !used.contains(&control.slot()) && !self.substitutes.contains_key(&control.slot()) {
                self.stand_in_for(control, "IfcGroup")?;
            }
        }
        self.source.all("IfcRelSequence").try_for_each(|sequence| self.add_lag(sequence))?;
        for relationship in self.source.all("IfcRelAggregates") {
            let whole = relationship.follow("RelatingObject").filter(|whole| whole.is_a("IfcProcess"));
            if whole.is_some() && self.source.model.release() == crate::schema::Release::Ifc2x3 {
                self.convert_to(relationship, "IfcRelNests")?;
            }
        }
        Ok(())
    }

    /// A task has room for the times of one schedule. Those of another become properties.
    pub(super) fn give_times(&mut self, task: Old<'a>, control: Old<'a>, schedule: Option<Old<'a>>) -> Result<bool> {
        if !self.is_now(task.slot(), "IfcTask") || !self.is_now(control.slot(), "IfcTaskTime") {
            return Ok(false);
        }
        let is_shared = self.substitutes.contains_key(&control.slot());
        // The control was an object, and its relationships are now the task's.
        self.substitute(control, vec![task.slot()])?;
        if self.members(task.slot(), "TaskTime").is_empty() {
            self.give_leftovers(control.slot(), Owner { prefix: "TimeControl", ..Owner::new(task.slot()) })?;
            if control.number("Completion").is_some_and(|ratio| ratio <= 0.0) {
                self.displace(control, "Completion", "Completion")?;
            }
            return self.set(task.slot(), "TaskTime", self.reference(control.slot())).map(|()| true);
        }
        let name = schedule.filter(|schedule| !self.target.is_removed(schedule.slot()));
        let name = name.and_then(|schedule| self.target.at(schedule.slot()).name()).map_or("another schedule", stem);
        self.give_leftovers(
            control.slot(),
            Owner { set_name: Some(format!("Times in {name}")), ..Owner::new(task.slot()) },
        )?;
        if is_shared {
            telling_attributes(control).for_each(|attribute| self.leftovers.add(control.slot(), attribute));
        } else {
            self.merge(control);
        }
        self.store_leftovers_of(control)?;
        Ok(true)
    }

    fn add_lag(&mut self, sequence: Old<'a>) -> Result<()> {
        let measure = sequence.number("TimeLag").filter(|_| self.is_left_over(sequence, "TimeLag"));
        let Some(lag) = measure.and_then(|measure| self.duration(sequence, "TimeLag", measure)) else { return Ok(()) };
        self.take(sequence, "TimeLag");
        let values =
            [("LagValue", Value::typed("IfcDuration", lag)), ("DurationType", Value::enumeration("NOTDEFINED"))];
        let lag = self.add("IfcLagTime", values)?;
        self.set(sequence.slot(), "TimeLag", self.reference(lag))
    }
}
