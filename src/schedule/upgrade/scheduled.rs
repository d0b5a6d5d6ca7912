//! The project, work plans, work schedules, tasks and their times.

use super::Upgrade;
use super::copies::Values;
use super::properties::Property;
use crate::error::{Error, Result};
use crate::id::InstanceId;
use crate::lexical;
use crate::model::{Instance, Value, ValueRef};
use crate::schedule::date_select;
use crate::schema::{EntityType, Release};
use crate::warning::WarningKind;

/// For a mandatory date that the source does not give.
const NO_DATE: &str = "1970-01-01T00:00:00";

pub(super) fn is_scheduled(instance: Instance<'_>) -> bool {
    instance.is_a("IfcProcess") || instance.is_a("IfcWorkControl")
}

fn ifc4(name: &str) -> Result<EntityType> {
    Release::Ifc4.entity(name).ok_or_else(|| Error::data(format!("IFC4 has no entity {name}")))
}

fn value_of<'v>(values: &'v Values, name: &str) -> Option<&'v Value> {
    values.iter().rfind(|(given, _)| *given == name).map(|(_, value)| value)
}

/// Whether an attribute of IFC2X3 is an IfcTimeMeasure.
pub(super) fn is_time_measure(instance: Instance<'_>, name: &str) -> bool {
    let schema = instance.model().schema();
    instance
        .definition()
        .attribute(name)
        .is_some_and(|attribute| schema.base_name(attribute.shape.base) == "IfcTimeMeasure")
}

impl<'a> Upgrade<'a> {
    pub(super) fn project(&mut self) -> Result<InstanceId> {
        let Some(project) = self.source.by_type("IfcProject").next() else {
            let seed = self.source.by_type("IfcRoot").find_map(Instance::global_id).unwrap_or_default();
            let global_id = self.derived_global_id(&format!("{seed}/IfcProject"));
            return self.target.add("IfcProject", [("GlobalId", global_id), ("Name", "Project".into())]);
        };
        let mut values = self.kept_values(project, ifc4("IfcProject")?, 0, |name| name != "RepresentationContexts");
        values.insert(0, ("Name", "Project".into()));
        self.record(project, "IfcProject", values)
    }

    pub(super) fn scheduled(&mut self, instance: Instance<'a>) -> Result<()> {
        let entity = ifc4(match instance.entity().name() {
            name @ ("IfcWorkPlan" | "IfcProcedure") => name,
            _ if instance.is_a("IfcWorkControl") => "IfcWorkSchedule",
            _ => "IfcTask",
        })?;
        let is_kind =
            |name: &str| name.ends_with("ControlType") || name.ends_with("ProcedureType") || name == "ObjectType";
        let mut values = self.scheduling_values(instance, instance, entity, "", |name| !is_kind(name));
        values.push(("GlobalId", self.global_id_for(instance)));
        self.add_kind(instance, entity, &mut values);
        if entity.is_a("IfcProcess") {
            // IFC4 demands these.
            values.insert(
                0,
                ("Name", value_of(&values, "Identification").cloned().unwrap_or_else(|| entity.name().into())),
            );
            values.splice(..0, (entity.name() == "IfcTask").then(|| ("IsMilestone", false.into())));
        }
        for (name, other) in [("CreationDate", "StartTime"), ("StartTime", "CreationDate")] {
            if entity.is_a("IfcWorkControl") && value_of(&values, name).is_none() {
                let substitute = value_of(&values, other).cloned();
                let used = if substitute.is_some() { other } else { NO_DATE };
                self.warn(
                    WarningKind::Repaired,
                    instance.place().attribute(name),
                    format!("IFC4 needs a date here and the file gives none; {used} was used"),
                );
                values.push((name, substitute.unwrap_or_else(|| NO_DATE.into())));
            }
        }
        self.record(instance, entity.name(), values).map(drop)
    }

    /// PredefinedType and ObjectType, from the type of control or procedure and its user-defined name.
    fn add_kind(&mut self, instance: Instance<'a>, entity: EntityType, values: &mut Values) {
        let first_set = |names: &[&'static str]| {
            names.iter().find_map(|&name| Some((name, instance.get(name).filter(ValueRef::is_set)?)))
        };
        let label = first_set(&["UserDefinedControlType", "UserDefinedProcedureType", "ObjectType"]);
        values.extend(label.iter().filter_map(|(_, label)| self.kept_value(entity, "ObjectType", label, 0)));
        let kind = first_set(&["WorkControlType", "ProcedureType"])
            .filter(|(_, kind)| kind.as_str() != Some("USERDEFINED") || label.is_some());
        let predefined = kind.as_ref().and_then(|(_, kind)| self.kept_value(entity, "PredefinedType", kind, 0));
        let used = [label.map(|(name, _)| name), kind.filter(|_| predefined.is_some()).map(|(name, _)| name)];
        self.keep_as_properties(instance, |name| name.ends_with("Type") && !used.contains(&Some(name)));
        values.extend(
            predefined.or_else(|| instance.is_a("IfcMove").then(|| ("PredefinedType", Value::enumeration("MOVE")))),
        );
    }

    /// Gives a task the times of an `IfcScheduleTimeControl`. IFC4 has room for one; others become properties.
    pub(super) fn task_time(
        &mut self,
        task: Instance<'a>,
        control: Instance<'a>,
        schedule: Option<Instance<'a>>,
    ) -> Result<()> {
        let Some(id) = self.id_of(task).filter(|_| task.is_a("IfcTask")) else { return Ok(()) };
        self.absorbed.insert(control.slot());
        if self.target.get(id).is_some_and(|task| task.follow("TaskTime").is_some()) {
            let set = format!("Times in {}", schedule.and_then(Instance::name).unwrap_or("another schedule"));
            for (name, value) in control
                .attributes()
                .filter(|(name, value)| !["GlobalId", "OwnerHistory"].contains(name) && value.is_set())
            {
                let value = self.property_value(control, name, &value);
                self.properties.push(Property { owner: task.id(), set: set.clone(), name: name.to_owned(), value });
            }
            return Ok(());
        }
        let values =
            self.scheduling_values(control, task, ifc4("IfcTaskTime")?, "TimeControl", |name| name != "OwnerHistory");
        let time = self.target.add("IfcTaskTime", values)?;
        self.target.set(id, "TaskTime", time)
    }

    /// The `wanted` attributes as the IFC4 entity takes them. Any other becomes a property of `owner`, with
    /// `prefix` before its name if the owner has an attribute of that name too.
    fn scheduling_values(
        &mut self,
        instance: Instance<'a>,
        owner: Instance<'a>,
        entity: EntityType,
        prefix: &str,
        wanted: impl Fn(&str) -> bool,
    ) -> Values {
        let mut values = Values::new();
        let is_empty =
            |value: &ValueRef<'_>| !value.is_set() || value.as_list().is_some_and(|mut items| items.next().is_none());
        for (name, value) in
            instance.attributes().filter(|(name, value)| *name != "GlobalId" && wanted(name) && !is_empty(value))
        {
            let text = self.time_text(instance, name, &value);
            let is_usable =
                text.as_ref().is_none_or(|text| is_time_measure(instance, name) || lexical::date_time(text).is_some());
            let kept = match text {
                Some(text) => {
                    entity.attributes().find(|attribute| attribute.name() == name).map(|_| (name, text.into()))
                }
                // IFC4 takes only a positive ratio.
                None if name == "Completion" && value.as_f64().is_some_and(|ratio| ratio <= 0.0) => None,
                None => self.kept_value(entity, name, &value, 0),
            };
            let kept = kept.filter(|_| is_usable);
            let is_cut = matches!((&kept, &value), (Some((_, Value::Text(kept))), ValueRef::Text(text)) if kept.len() < text.len());
            if (kept.is_none() || is_cut) && name != "OwnerHistory" {
                let (value, prefix) =
                    (self.property_value(instance, name, &value), if owner.get(name).is_some() { prefix } else { "" });
                self.properties.push(Property::of(owner.id(), format!("{prefix}{name}"), value));
            }
            values.extend(kept);
        }
        values
    }

    /// The text that IFC4 has for a date select or a time measure, if the value is one.
    pub(super) fn time_text(
        &mut self,
        instance: Instance<'a>,
        name: &'static str,
        value: &ValueRef<'a>,
    ) -> Option<String> {
        if let Some(select) = value.as_instance() {
            let text = date_select::text(select)?;
            let mut parts = vec![select];
            for _ in 0..2 {
                parts.extend(
                    parts.clone().into_iter().flat_map(|part| part.referenced_slots()).map(|slot| self.source.at(slot)),
                );
            }
            self.absorbed.extend(parts.into_iter().map(Instance::slot));
            return Some(text);
        }
        let measure = value.as_f64().filter(|_| is_time_measure(instance, name))?;
        if self.time_unit.seconds.is_none() && measure != 0.0 {
            self.time_unit.seconds = Some(1.0);
            self.warn(
                WarningKind::Repaired,
                instance.place().attribute(name),
                "the project has no unit of time; all time measures were read as seconds",
            );
        }
        self.time_unit.duration(measure)
    }
}
