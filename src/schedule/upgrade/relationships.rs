//! Nesting, sequences and assignments.

use std::collections::{HashMap, HashSet};

use super::Upgrade;
use super::copies::Values;
use super::scheduled::is_scheduled;
use crate::error::Result;
use crate::id::InstanceId;
use crate::model::{Instance, Value};
use crate::schedule::relations::parents_of;
use crate::schema::Release;
use crate::warning::WarningKind;

/// Each assignment that IFC4 keeps, with its relating end.
const ASSIGNMENTS: [(&str, &str); 6] = [
    ("IfcRelAssignsToControl", "RelatingControl"),
    ("IfcRelAssignsToProcess", "RelatingProcess"),
    ("IfcRelAssignsToProduct", "RelatingProduct"),
    ("IfcRelAssignsToResource", "RelatingResource"),
    ("IfcRelAssignsToActor", "RelatingActor"),
    ("IfcRelAssignsToGroup", "RelatingGroup"),
];

/// Which instances are already parts, and of which tree: a union-find over their wholes.
#[derive(Default)]
struct Forest(HashMap<InstanceId, InstanceId>);

impl Forest {
    /// Refuses a second whole, and a cycle.
    fn attach(&mut self, part: InstanceId, whole: InstanceId) -> bool {
        let path: Vec<_> = std::iter::successors(Some(whole), |id| self.0.get(id).copied()).collect();
        let (root, on_the_way) = (path[path.len() - 1], &path[..path.len() - 1]);
        self.0.extend(on_the_way.iter().map(|id| (*id, root)));
        root != part && !self.0.contains_key(&part) && self.0.insert(part, root).is_none()
    }
}

impl<'a> Upgrade<'a> {
    pub(super) fn relationships(&mut self) -> Result<()> {
        let mut forest = Forest::default();
        self.source
            .by_type("IfcRelDecomposes")
            .try_for_each(|relationship| self.decomposition(relationship, &mut forest))?;
        self.source.by_type("IfcRelSequence").try_for_each(|relationship| self.sequence(relationship))?;
        self.source.by_type("IfcRelAssigns").try_for_each(|relationship| self.assignment(relationship))
    }

    /// Adds the counterpart of a relationship, with these ends.
    pub(super) fn relate(&mut self, relationship: Instance<'a>, entity: &str, ends: Values) -> Result<()> {
        let is_kept =
            |name: &str| ["OwnerHistory", "Name", "Description", "QuantityInProcess", "ActingRole"].contains(&name);
        let mut values = Release::Ifc4
            .entity(entity)
            .map(|entity| self.kept_values(relationship, entity, 0, is_kept))
            .unwrap_or_default();
        values.extend(ends);
        self.record(relationship, entity, values).map(drop)
    }

    fn scheduled_id(&self, instance: Instance<'_>) -> Option<InstanceId> {
        self.id_of(instance).filter(|_| is_scheduled(instance))
    }

    fn decomposition(&mut self, relationship: Instance<'a>, forest: &mut Forest) -> Result<()> {
        let Some((whole, whole_id)) =
            relationship.follow("RelatingObject").and_then(|whole| Some((whole, self.scheduled_id(whole)?)))
        else {
            return Ok(());
        };
        let mut parts = Vec::new();
        for part in relationship.follow_all("RelatedObjects") {
            match self.scheduled_id(part).filter(|&id| forest.attach(id, whole_id)) {
                Some(id) => parts.push(id),
                None => {
                    let message = format!(
                        "{part} is no part of a schedule, has another whole, or closes a cycle; that link was left behind"
                    );
                    self.warn(WarningKind::LeftOut, relationship.place().attribute("RelatedObjects"), message);
                }
            }
        }
        let nests = whole.is_a("IfcProcess") || relationship.is_a("IfcRelNests") && !whole.is_a("IfcWorkPlan");
        if parts.is_empty() {
            return Ok(());
        }
        let ends = vec![("RelatingObject", whole_id.into()), ("RelatedObjects", parts.into())];
        self.relate(relationship, if nests { "IfcRelNests" } else { "IfcRelAggregates" }, ends)
    }

    fn sequence(&mut self, relationship: Instance<'a>) -> Result<()> {
        let process = |name| {
            relationship
                .follow(name)
                .filter(|process| process.is_a("IfcProcess"))
                .and_then(|process| self.id_of(process))
        };
        let (Some(first), Some(then)) = (process("RelatingProcess"), process("RelatedProcess")) else { return Ok(()) };
        if first == then {
            return Ok(());
        }
        let mut ends = vec![("RelatingProcess", first.into()), ("RelatedProcess", then.into())];
        let kind = Release::Ifc4.entity("IfcRelSequence").zip(relationship.get("SequenceType"));
        ends.extend(
            kind.and_then(|(entity, kind)| self.kept_value(entity, "SequenceType", &kind, 0))
                .filter(|(_, kind)| *kind != Value::enumeration("USERDEFINED")),
        );
        match relationship
            .get("TimeLag")
            .filter(|lag| lag.is_set())
            .map(|lag| self.time_text(relationship, "TimeLag", &lag))
        {
            Some(Some(lag)) => {
                let lag = [
                    ("LagValue", Value::typed("IfcDuration", lag)),
                    ("DurationType", Value::enumeration("NOTDEFINED")),
                ];
                ends.push(("TimeLag", self.target.add("IfcLagTime", lag)?.into()));
            }
            Some(None) => self.warn(
                WarningKind::LeftOut,
                relationship.place().attribute("TimeLag"),
                "it is not a duration that IFC4 can hold; it was left behind",
            ),
            None => {}
        }
        self.relate(relationship, "IfcRelSequence", ends)
    }

    /// An assignment comes along as far as one of its ends is part of the schedule.
    fn assignment(&mut self, relationship: Instance<'a>) -> Result<()> {
        let Some((entity, end)) = ASSIGNMENTS.into_iter().find(|(entity, _)| relationship.is_a(entity)) else {
            return Ok(());
        };
        let relating = relationship.follow(end);
        if let Some(control) = relationship.follow("TimeForTask") {
            relationship.follow_all("RelatedObjects").try_for_each(|task| self.task_time(task, control, relating))?;
        }
        let Some(relating) = relating else { return Ok(()) };
        let (mut seen, mut related) = (HashSet::from([relating.slot()]), Vec::new());
        for object in
            relationship.follow_all("RelatedObjects").filter(|object| is_scheduled(relating) || is_scheduled(*object))
        {
            related.extend(if seen.insert(object.slot()) { self.named_object(object)? } else { None });
        }
        let Some(relating) = related.first().map(|_| self.named_object(relating)).transpose()?.flatten() else {
            return Ok(());
        };
        // The counterpart of a control that IFC4 lacks is a group.
        let is_group = self.target.get(relating).is_some_and(|relating| relating.is_a("IfcGroup"));
        let (entity, end) = if is_group { ASSIGNMENTS[5] } else { (entity, end) };
        let wanted = end.replace("Relating", "Ifc");
        if self.target.get(relating).is_some_and(|relating| relating.is_a(&wanted)) {
            self.relate(relationship, entity, vec![("RelatedObjects", related.into()), (end, relating.into())])?;
        }
        Ok(())
    }

    /// IFC4 wants the roots of a schedule declared on the project, and spatial elements within it.
    pub(super) fn place_on_project(&mut self, project: InstanceId) -> Result<()> {
        let roots = self
            .target
            .instances()
            .filter(|instance| is_scheduled(*instance) && parents_of(*instance).next().is_none());
        let roots: Value = roots.map(Instance::id).collect();
        let spaces: Vec<_> = self.target.by_type("IfcSpatialStructureElement").map(Instance::id).collect();
        self.add_rooted(
            "IfcRelDeclares",
            project,
            "",
            vec![("RelatingContext", project.into()), ("RelatedDefinitions", roots)],
        )?;
        if !spaces.is_empty() {
            self.add_rooted(
                "IfcRelAggregates",
                project,
                "",
                vec![("RelatingObject", project.into()), ("RelatedObjects", spaces.into())],
            )?;
        }
        Ok(())
    }
}
