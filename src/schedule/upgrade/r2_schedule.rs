//! Makes an IFC2X3 schedule of the classes of IFC R2.0's process extension.
//!
//! A class's own attributes are the last of its record. A relationship has its two ends after GlobalId,
//! OwnerHistory, Label and two flags.

use std::collections::{HashMap, HashSet};

use super::properties::Property;
use super::r2_records::{Translation, references};
use super::report_left_behind;
use crate::error::{Error, Result};
use crate::id::InstanceId;
use crate::model::{Model, Value};
use crate::spf::records::{Record, Records};
use crate::text::counted;

const RELATING: usize = 5;
const RELATED: usize = 6;
const RESOURCE: &str = "IfcConstructionProductResource";

/// The model, and the values that IFC2X3 has no attribute for.
pub(super) fn as_ifc2x3(source: &Records) -> Result<(Model, Vec<Property>)> {
    type Step<'a> = fn(&mut Schedule<'a>, &'a Record) -> Result<()>;
    let mut schedule = Schedule {
        to: Translation::new(source),
        properties: Vec::new(),
        task_of: HashMap::new(),
        nested: HashSet::new(),
    };
    // Each step needs what those before it have made.
    let steps: [(&[&str], Step<'_>); 10] = [
        (&["IFCPROJECT"], Schedule::project),
        (&["IFCWORKTASK"], Schedule::task),
        (&["IFCWORKSCHEDULEELEMENT"], Schedule::element),
        (&["IFCWORKSCHEDULE"], Schedule::schedule),
        (&["IFCWORKPLAN"], Schedule::plan),
        (&["IFCRELNESTSPROCESSES", "IFCRELNESTSWORKSCHEDULES"], Schedule::nesting),
        (&["IFCRELNESTSWORKSCHEDULEELEMENTS"], Schedule::nesting),
        (&["IFCRELUSESRESOURCE"], Schedule::resource_use),
        (&["IFCRELSEQUENCE"], Schedule::sequence),
        (&["IFCRELPROCESSOPERATESON"], Schedule::operation),
    ];
    for (entities, step) in steps {
        for record in source.records.iter().filter(|record| entities.contains(&record.entity.as_str())) {
            step(&mut schedule, record)?;
        }
    }
    let Schedule { to: Translation { mut model, used, .. }, properties, .. } = schedule;
    report_left_behind(
        model.warnings_mut(),
        source.records.iter().filter(|record| !used.contains(&record.id)).map(|record| record.entity.as_str()),
    );
    Ok((model, properties))
}

struct Schedule<'a> {
    to: Translation<'a>,
    properties: Vec<Property>,
    /// The task of each schedule element.
    task_of: HashMap<InstanceId, InstanceId>,
    /// Wholes and parts, since tasks and their elements often state the same nesting.
    nested: HashSet<(InstanceId, InstanceId)>,
}

/// The last `N` values of a record that has at least `leading` before them.
fn own<const N: usize>(record: &Record, leading: usize) -> Result<[Value; N]> {
    record.values.last_chunk().filter(|_| record.values.len() >= leading + N).cloned().ok_or_else(|| {
        let found = counted(record.values.len(), "attribute");
        Error::data(format!("{} has {found} and needs at least {}", record.entity, leading + N)).about(record.place())
    })
}

fn is_milestone(value: &Value) -> bool {
    match value {
        Value::List(items) => items.iter().any(is_milestone),
        Value::Enumeration(item) => item != "NOTDEFINED",
        _ => false,
    }
}

fn as_text(value: Value) -> Value {
    if let Value::Enumeration(item) = value { Value::Text(item) } else { value }
}

impl<'a> Schedule<'a> {
    /// A value as a property takes it. Other objects are named by their label.
    fn property_value(&mut self, value: Value) -> Option<Value> {
        Some(match value {
            Value::Text(text) | Value::Enumeration(text) => Value::typed("IfcText", text),
            Value::Integer(_) => Value::typed("IfcInteger", value),
            Value::Real(_) => Value::typed("IfcReal", value),
            Value::Boolean(_) => Value::typed("IfcBoolean", value),
            Value::Typed(_, value) => return self.property_value(*value),
            Value::List(items) => {
                let items = items
                    .into_iter()
                    .filter_map(|item| self.property_value(item))
                    .filter(|item| matches!(item, Value::Typed(..)));
                Value::List(Some(items.collect::<Vec<_>>()).filter(|items| !items.is_empty())?)
            }
            _ => match self.to.record(&value)? {
                record if record.entity == "IFCMEASUREWITHUNIT" => self.to.carried(value),
                record => {
                    let name = match record.entity.as_str() {
                        "IFCORGANIZATION" => record.at(0),
                        "IFCWORKSCHEDULE" => own::<14>(record, 3).map_or(Value::Null, |[_, name, ..]| name),
                        _ => record.at(2),
                    };
                    Value::typed(
                        "IfcText",
                        if let Value::Text(name) = name { name } else { format!("{} {}", record.entity, record.id) },
                    )
                }
            },
        })
    }

    fn keep<const N: usize>(&mut self, owner: InstanceId, set: Option<&str>, values: [(&str, Value); N]) {
        for (name, value) in values {
            let property = self.property_value(value).map(|value| Property::of(owner, name, value));
            self.properties.extend(
                property.map(|property| Property { set: set.map_or(property.set.clone(), str::to_owned), ..property }),
            );
        }
    }

    /// Adds a class that has a name of its own beside its Label.
    fn add_named(
        &mut self,
        record: &Record,
        entity: &str,
        name: Value,
        mut values: Vec<(&'static str, Value)>,
    ) -> Result<InstanceId> {
        if record.at(2) != name && name != Value::Null {
            self.keep(record.id, None, [("Label", record.at(2))]);
        }
        values.splice(..0, record.identity().into_iter().chain([("Name", name)]));
        self.to.add(record, entity, values)
    }

    /// The persons among some actors. Their organizations become a property.
    fn creators(&mut self, owner: InstanceId, actors: &Value) -> Value {
        let mut parties = Vec::new();
        for actor in self.to.all(actors) {
            if actor.entity == "IFCPERSONANDORGANIZATION" {
                self.to.used.insert(actor.id);
                parties.extend([0, 1].iter().filter_map(|&index| self.to.record(&actor.at(index))));
            } else {
                parties.push(actor);
            }
        }
        let mut seen = HashSet::new();
        let (persons, others): (Vec<_>, Vec<_>) =
            parties.into_iter().filter(|party| seen.insert(party.id)).partition(|party| party.entity == "IFCPERSON");
        self.to.used.extend(others.iter().map(|party| party.id));
        self.keep(owner, None, [("CreatorOrganizations", others.iter().map(|party| party.id).collect())]);
        self.to.carried(persons.iter().map(|person| person.id).collect())
    }

    fn assign(&mut self, control: &Record, role: &str, objects: Vec<InstanceId>) -> Result<()> {
        if objects.is_empty() {
            return Ok(());
        }
        self.to.add_implied(
            control,
            "IfcRelAssignsToControl",
            role,
            vec![("RelatedObjects", objects.into()), ("RelatingControl", control.id.into())],
        )
    }

    fn existing(&self, value: &Value, entity: &str) -> Vec<InstanceId> {
        references(value)
            .into_iter()
            .filter(|&id| self.to.model.get(id).is_some_and(|instance| instance.is_a(entity)))
            .collect()
    }

    fn project(&mut self, record: &'a Record) -> Result<()> {
        let units = record
            .values
            .iter()
            .find(|value| self.to.record(value).is_some_and(|units| units.entity == "IFCUNITASSIGNMENT"));
        let name = record
            .values
            .iter()
            .skip(5)
            .rfind(|value| matches!(value, Value::Text(_)))
            .filter(|_| !matches!(record.at(6), Value::Text(_)));
        let units = self.to.carried(units.cloned().unwrap_or_default());
        self.add_named(
            record,
            "IfcProject",
            name.cloned().unwrap_or_else(|| record.at(6)),
            vec![("UnitsInContext", units)],
        )
        .map(drop)
    }

    fn task(&mut self, record: &'a Record) -> Result<()> {
        let [id, name, codes, sources, status, milestones, method, in_place, estimated, budget] = own(record, 3)?;
        let values = vec![
            ("TaskId", id),
            ("Status", as_text(status)),
            ("WorkMethod", method),
            ("IsMilestone", is_milestone(&milestones).into()),
        ];
        let task = self.add_named(record, "IfcTask", name, values)?;
        self.keep(task, None, [("WBSCode", codes), ("WBSSource", sources), ("Milestones", milestones)]);
        self.keep(
            task,
            None,
            [("InPlaceQuantity", in_place), ("EstimatedQuantity", estimated), ("BudgetQuantity", budget)],
        );
        Ok(())
    }

    /// An element is a task within a schedule, so it merges into its task.
    fn element(&mut self, record: &'a Record) -> Result<()> {
        let [task, time, milestone] = own(record, 3)?;
        let Some(&task) = self.existing(&task, "IfcTask").first() else { return Ok(()) };
        self.to.used.insert(record.id);
        self.task_of.insert(record.id, task);
        if is_milestone(&milestone) {
            self.to.model.set(task, "IsMilestone", true)?;
        }
        self.keep(task, None, [("Milestone", milestone), ("ScheduleElementLabel", record.at(2))]);
        let time = self.to.record(&time).filter(|time| time.entity == "IFCSCHEDULETIMECONTROL");
        if let Some(time) = time.filter(|time| !self.to.used.contains(&time.id)) {
            const NAMES: [&str; 16] = [
                "ActualStart",
                "EarlyStart",
                "LateStart",
                "ScheduleStart",
                "ActualFinish",
                "EarlyFinish",
                "LateFinish",
                "ScheduleFinish",
                "ScheduleDuration",
                "ActualDuration",
                "RemainingTime",
                "FreeFloat",
                "TotalFloat",
                "TaskStatus",
                "IsCritical",
                "StatusTime",
            ];
            let mut values = time.identity();
            for (name, value) in NAMES.into_iter().zip(own::<16>(time, 3)?) {
                if name == "TaskStatus" {
                    self.keep(task, None, [(name, value)])
                } else {
                    values.push((name, self.to.carried(value)))
                }
            }
            self.to.add(time, "IfcScheduleTimeControl", values)?;
        }
        // The schedule that lists the element, if there is one, fills in RelatingControl.
        let values = vec![
            ("GlobalId", record.at(0)),
            ("RelatedObjects", [task].into()),
            ("TimeForTask", time.map(|time| time.id).into()),
        ];
        self.to.add(record, "IfcRelAssignsTasks", values).map(drop)
    }

    fn schedule(&mut self, record: &'a Record) -> Result<()> {
        let [
            id,
            name,
            description,
            purpose,
            created,
            schedulers,
            elements,
            total,
            resources,
            base,
            start,
            finish,
            duration,
            float,
        ] = own(record, 3)?;
        let mut values = vec![
            ("Identifier", id),
            ("Description", description),
            ("Purpose", purpose),
            ("Duration", duration),
            ("TotalFloat", float),
        ];
        values.extend(
            [("CreationDate", created), ("StartTime", start), ("FinishTime", finish)]
                .map(|(name, date)| (name, self.to.carried(date))),
        );
        values.push(("Creators", self.creators(record.id, &schedulers)));
        let schedule = self.add_named(record, "IfcWorkSchedule", name, values)?;
        self.keep(schedule, None, [("TotalElements", total), ("BaseSchedule", base)]);
        let mut shared = Vec::new();
        for element in self.existing(&elements, "IfcRelAssignsTasks") {
            match self.to.model.get(element).and_then(|assignment| assignment.follow("RelatingControl")) {
                Some(_) => shared.extend(self.task_of.get(&element)),
                None => self.to.model.set(element, "RelatingControl", schedule)?,
            }
        }
        self.assign(record, "tasks", shared)?;
        let resources = self.to.objects(&resources, RESOURCE)?;
        self.assign(record, "resources", resources)
    }

    fn plan(&mut self, record: &'a Record) -> Result<()> {
        let [id, name, description, purpose, created, creators, tasks, root, schedules, resources] = own(record, 3)?;
        let schedules = self.existing(&schedules, "IfcWorkSchedule");
        // R2.0 gives a plan no start of its own.
        let starts = schedules.iter().filter_map(|&schedule| self.to.model.get(schedule)?.follow("StartTime"));
        let start = starts.min_by_key(|start| crate::schedule::date_select::text(*start)).map(|start| start.id());
        let mut values = vec![
            ("Identifier", id),
            ("Description", description),
            ("Purpose", as_text(purpose)),
            ("StartTime", start.into()),
        ];
        values.extend([("CreationDate", self.to.carried(created)), ("Creators", self.creators(record.id, &creators))]);
        let plan = self.add_named(record, "IfcWorkPlan", name, values)?;
        let (root, tasks) = (self.existing(&root, "IfcTask"), self.existing(&tasks, "IfcTask"));
        let root_name = root.first().and_then(|&root| self.to.model.get(root)?.name()).map(str::to_owned);
        self.keep(plan, None, [("RootTask", root_name.into())]);
        self.assign(record, "tasks", [root, tasks].concat())?;
        let resources = self.to.objects(&resources, RESOURCE)?;
        self.assign(record, "resources", resources)?;
        if schedules.is_empty() {
            return Ok(());
        }
        self.to.add_implied(
            record,
            "IfcRelAggregates",
            "schedules",
            vec![("RelatingObject", plan.into()), ("RelatedObjects", schedules.into())],
        )
    }

    fn nesting(&mut self, record: &'a Record) -> Result<()> {
        let [description] = own(record, RELATED + 1)?;
        let counterparts = |index| -> Vec<InstanceId> {
            let ids: Value = references(&record.at(index))
                .into_iter()
                .map(|id| self.task_of.get(&id).copied().unwrap_or(id))
                .collect();
            self.existing(&ids, "IfcObject")
        };
        let (Some(whole), mut parts) = (counterparts(RELATING).pop(), counterparts(RELATED)) else { return Ok(()) };
        parts.retain(|&part| self.nested.insert((whole, part)));
        self.to.used.insert(record.id);
        if parts.is_empty() {
            self.keep(whole, None, [("NestingDescription", description)]);
            return Ok(());
        }
        let ends = [("Description", description), ("RelatingObject", whole.into()), ("RelatedObjects", parts.into())];
        self.to.add(record, "IfcRelNests", record.identity().into_iter().chain(ends).collect()).map(drop)
    }

    /// A relationship can have no property set, so what it says of the use goes to the task.
    fn resource_use(&mut self, record: &'a Record) -> Result<()> {
        let [process, resource, duration, quantity, rate, converter, costs, waste] = own(record, 3)?;
        let Some(&task) = self.existing(&process, "IfcProcess").first() else { return Ok(()) };
        let resources = self.to.objects(&resource, RESOURCE)?;
        let name = resources.first().and_then(|&resource| self.to.model.get(resource)?.name());
        let set = format!("Use of {}", name.unwrap_or("a resource"));
        let seconds = super::durations::TimeUnit::of(&self.to.model);
        let measure = match duration {
            Value::Real(measure) => Some(measure),
            Value::Integer(measure) => Some(measure as f64),
            _ => None,
        };
        let duration =
            measure.and_then(|measure| seconds.duration(measure)).map(|text| Value::typed("IfcDuration", text));
        self.properties
            .extend(duration.map(|value| Property { set: set.clone(), ..Property::of(task, "Duration", value) }));
        let rest = [
            ("ProductivityConversionRate", rate),
            ("ConverterMultiplierOrDivider", converter),
            ("ResourceUseCosts", costs),
            ("WasteFactor", waste),
        ];
        self.keep(task, Some(&set), rest);
        let ends = [
            ("RelatingProcess", task.into()),
            ("RelatedObjects", resources.into()),
            ("QuantityInProcess", self.to.carried(quantity)),
        ];
        self.to.add(record, "IfcRelAssignsToProcess", record.identity().into_iter().chain(ends).collect()).map(drop)
    }

    /// It belongs to R2.0's kernel, so it is taken only if it has the shape that it has in IFC2X3.
    fn sequence(&mut self, record: &'a Record) -> Result<()> {
        let [first, then] = [RELATING, RELATED].map(|index| self.existing(&record.at(index), "IfcProcess").pop());
        if first.is_none() || then.is_none() {
            return Ok(());
        }
        let ends = [
            ("RelatingProcess", first.into()),
            ("RelatedProcess", then.into()),
            ("TimeLag", record.at(7)),
            ("SequenceType", record.at(8)),
        ];
        self.to.add(record, "IfcRelSequence", record.identity().into_iter().chain(ends).collect()).map(drop)
    }

    /// Likewise from the kernel: a process, and the products that it operates on.
    fn operation(&mut self, record: &'a Record) -> Result<()> {
        let Some(task) = self.existing(&record.at(RELATING), "IfcProcess").pop() else { return Ok(()) };
        let products = self.to.objects(&record.at(RELATED), "IfcBuildingElementProxy")?;
        let operation = Some(record.at(7)).filter(|operation| matches!(operation, Value::Text(_)));
        let ends = [
            ("Description", operation.unwrap_or_default()),
            ("RelatingProcess", task.into()),
            ("RelatedObjects", products.into()),
        ];
        self.to.add(record, "IfcRelAssignsToProcess", record.identity().into_iter().chain(ends).collect()).map(drop)
    }
}
