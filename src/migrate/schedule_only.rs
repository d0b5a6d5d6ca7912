//! Migrates an old model to IFC4, and keeps only its schedule.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::Migration;
use super::notes::Note;
use super::source::Source;
use super::subjects::is_scheduled;
use crate::error::{Error, Result};
use crate::global_id;
use crate::model::cell::Slot;
use crate::model::editions::Editions;
use crate::model::{Instance, Model, Value};
use crate::schema::Release;
use crate::schema::definition::Entity;
use crate::schema::edition::Edition;
use crate::text::counted;
use crate::warning::{Place, WarningKind};

/// For a mandatory date that the source does not give.
const NO_DATE: &str = "1970-01-01T00:00:00";
/// An object's entries in the sets that exist at one time: of GlobalIds, or of what is scheduled and its wholes.
const OBJECT_BYTES: usize = 80;
/// An object that is only assigned to the schedule keeps these.
const IDENTITY: [&str; 6] = ["GlobalId", "OwnerHistory", "Name", "Description", "ObjectType", "Tag"];

pub(crate) fn schedule_to_ifc4(model: &Model, editions: &Editions) -> Result<Model> {
    if model.release() != Release::Ifc2x3 {
        let message = format!("this is {} already; only IFC2X3 and earlier releases are upgraded", model.release());
        return Err(Error::unsupported(message));
    }
    let budget = model.budget();
    let source = Source::new(model, editions, Release::Ifc4.schema(), &budget)?;
    budget.spend(source.all("IfcRoot").count() * OBJECT_BYTES)?;
    let mut migration = Migration::new(&source, Release::Ifc4, "UpgradedSchedule")?;
    migration.convert_instances()?;
    if !migration.target.instances().any(is_scheduled) {
        return Err(Error::data("no schedule found: the file has no work plan, work schedule or task"));
    }
    migration.keep_meanings(Release::Ifc4)?;
    migration.migrate_subjects()?;
    migration.mend_global_ids()?;
    migration.give_dates_and_names()?;
    migration.complete()?;
    migration.keep_schedule()?;
    migration.finish_schedule()
}

/// Whether an instance with only a GlobalId and a name can be valid.
fn stands_alone(entity: &Entity) -> bool {
    !entity.is_abstract
        && !entity.name.ends_with("StandardCase")
        && entity.fields.iter().all(|field| field.attribute.is_optional || field.attribute.name == "GlobalId")
        && entity.inverses.iter().all(|inverse| inverse.bounds.min == 0)
}

/// Which instances are already parts, and of which tree: a union-find over their wholes.
#[derive(Default)]
struct Forest(HashMap<Slot, Slot>);

impl Forest {
    /// Refuses a second whole, and a cycle.
    fn attach(&mut self, part: Slot, whole: Slot) -> bool {
        let path: Vec<_> = std::iter::successors(Some(whole), |slot| self.0.get(slot).copied()).collect();
        let (root, on_the_way) = (path[path.len() - 1], &path[..path.len() - 1]);
        self.0.extend(on_the_way.iter().map(|slot| (*slot, root)));
        root != part && !self.0.contains_key(&part) && self.0.insert(part, root).is_none()
    }
}

impl Migration<'_> {
    /// One that is not valid, as R2.0's of 20 characters are not, or that is taken, gives way to one derived from it.
    fn mend_global_ids(&mut self) -> Result<()> {
        let mut taken = HashSet::new();
        for old in self.source.all("IfcRoot") {
            let own = old.text("GlobalId").unwrap_or_default();
            if !self.is_now(old.slot(), "IfcRoot") || global_id::decode(own).is_ok() && taken.insert(own) {
                continue;
            }
            if self.source.edition != Some(Edition::R2_0) {
                self.notes.add(
                    Note::Gap,
                    old.slot(),
                    Some("GlobalId"),
                    "it is not valid, or is taken; one derived from it was used instead",
                );
            }
            let derived = self.derived_global_id(own)?;
            self.set(old.slot(), "GlobalId", derived)?;
        }
        Ok(())
    }

    /// The schedule is to be valid even where the source was not.
    fn give_dates_and_names(&mut self) -> Result<()> {
        for control in self.slots_of("IfcWorkControl") {
            for (name, other) in [("CreationDate", "StartTime"), ("StartTime", "CreationDate")] {
                let instance = self.target.at(control);
                if instance.text(name).is_none() {
                    let (date, used) = instance.text(other).map_or((NO_DATE, NO_DATE), |date| (date, other));
                    self.set(control, name, date.to_owned())?;
                    self.notes.add(
                        Note::Gap,
                        control,
                        Some(name),
                        format!("IFC4 demands a date; {used} was used instead"),
                    );
                }
            }
        }
        for slot in [self.slots_of("IfcProcess"), self.slots_of("IfcProject")].concat() {
            let instance = self.target.at(slot);
            if instance.name().is_none() {
                let general = if instance.is_a("IfcProject") { "Project" } else { instance.definition().name };
                self.set(slot, "Name", instance.text("Identification").unwrap_or(general).to_owned())?;
            }
            if self.target.at(slot).get("IsMilestone").is_some_and(|flag| !flag.is_set()) {
                self.set(slot, "IsMilestone", false)?;
            }
        }
        Ok(())
    }

    fn keep_schedule(&mut self) -> Result<()> {
        let scheduled: HashSet<Slot> =
            self.target.instances().filter(|found| is_scheduled(*found)).map(Instance::slot).collect();
        let mut roots = vec![self.project()?];
        roots.extend(&scheduled);
        roots.extend(self.decompositions(&scheduled)?);
        for sequence in self.slots_of("IfcRelSequence") {
            if self.members(sequence, "RelatingProcess") != self.members(sequence, "RelatedProcess") {
                roots.push(sequence);
            }
        }
        let mut owners = scheduled.clone();
        let mut reduced = HashSet::new();
        for assignment in self.slots_of("IfcRelAssigns") {
            let objects = self.narrow_assignment(assignment, &scheduled)?;
            roots.extend((!objects.is_empty()).then_some(assignment));
            for object in objects.into_iter().filter(|object| !scheduled.contains(object)) {
                if self.is_now(object, "IfcResource") {
                    owners.insert(object);
                } else if reduced.insert(object) {
                    self.reduce_to_identity(object)?;
                }
            }
        }
        for definition in self.slots_of("IfcRelDefinesByProperties") {
            let mut objects = self.members(definition, "RelatedObjects");
            objects.retain(|object| owners.contains(object));
            roots.extend((!objects.is_empty()).then_some(definition));
            self.set(definition, "RelatedObjects", self.references(objects))?;
        }
        let project = roots[0];
        self.remove_all_but(roots);
        self.place_on_project(project)
    }

    fn project(&mut self) -> Result<Slot> {
        if let Some(&project) = self.slots_of("IfcProject").first() {
            return self.set(project, "RepresentationContexts", Value::Null).map(|()| project);
        }
        let seed = self.source.model.by_type("IfcRoot").find_map(Instance::global_id).unwrap_or_default();
        let global_id = self.derived_global_id(&format!("{seed}/IfcProject"))?;
        self.add("IfcProject", [("GlobalId", global_id), ("Name", "Project".into())])
    }

    /// The relationships that make plans, schedules and tasks parts of one another.
    fn decompositions(&mut self, scheduled: &HashSet<Slot>) -> Result<Vec<Slot>> {
        let mut forest = Forest::default();
        let mut kept = Vec::new();
        for relationship in [self.slots_of("IfcRelAggregates"), self.slots_of("IfcRelNests")].concat() {
            let Some(whole) =
                self.members(relationship, "RelatingObject").pop().filter(|whole| scheduled.contains(whole))
            else {
                continue;
            };
            let all = self.members(relationship, "RelatedObjects");
            let parts: Vec<_> =
                all.iter().copied().filter(|&part| scheduled.contains(&part) && forest.attach(part, whole)).collect();
            if parts.len() < all.len() {
                let message =
                    "a part is of no schedule, has another whole, or closes a cycle; that link was left behind";
                self.notes.add(Note::Loss, relationship, Some("RelatedObjects"), message);
            }
            kept.extend((!parts.is_empty()).then_some(relationship));
            self.set(relationship, "RelatedObjects", self.references(parts))?;
            if self.is_now(whole, "IfcWorkPlan") {
                self.change_entity(relationship, "IfcRelAggregates")?;
            }
        }
        Ok(kept)
    }

    /// An assignment comes along as far as one of its ends is part of the schedule. Returns the objects at its ends.
    fn narrow_assignment(&mut self, assignment: Slot, scheduled: &HashSet<Slot>) -> Result<Vec<Slot>> {
        let mut ends = self.target.at(assignment).attributes().filter(|(name, _)| name.starts_with("Relating"));
        let Some(relating) = ends.find_map(|(_, end)| end.as_instance()).map(Instance::slot) else {
            return Ok(Vec::new());
        };
        drop(ends);
        let mut seen = HashSet::from([relating]);
        let mut related = self.members(assignment, "RelatedObjects");
        related.retain(|object| (scheduled.contains(&relating) || scheduled.contains(object)) && seen.insert(*object));
        if !related.is_empty() {
            self.set(assignment, "RelatedObjects", self.references(related.iter().copied()))?;
            related.push(relating);
        }
        Ok(related)
    }

    /// Takes the geometry from a product or its type. One that cannot be valid alone becomes a supertype or a proxy.
    fn reduce_to_identity(&mut self, object: Slot) -> Result<()> {
        if !self.is_now(object, "IfcProduct") && !self.is_now(object, "IfcTypeObject") {
            return Ok(());
        }
        let (schema, own) = (self.target.schema(), self.target.at(object).definition());
        let name = schema
            .ancestry(own.id)
            .find(|entity| stands_alone(entity))
            .map_or("IfcBuildingElementProxy", |found| found.name);
        for field in own.fields.iter().filter(|field| !IDENTITY.contains(&field.attribute.name)) {
            self.set(object, field.attribute.name, Value::Null)?;
        }
        if name != own.name {
            self.change_entity(object, name)?;
            for attribute in ["Name", "ObjectType"] {
                if self.target.at(object).get(attribute).is_some_and(|value| !value.is_set()) {
                    self.set(object, attribute, own.name)?;
                }
            }
        }
        Ok(())
    }

    fn remove_all_but(&mut self, mut pending: Vec<Slot>) {
        let mut is_kept = vec![false; self.target.slot_count()];
        while let Some(slot) = pending.pop() {
            if !std::mem::replace(&mut is_kept[slot.index()], true) {
                pending.extend(self.target.at(slot).referenced_slots());
            }
        }
        let others: Vec<Slot> =
            self.target.instances().map(Instance::slot).filter(|slot| !is_kept[slot.index()]).collect();
        others.into_iter().for_each(|slot| self.target.mark_removed(slot));
    }

    /// IFC4 wants the roots of a schedule declared on the project, and spatial elements within it.
    fn place_on_project(&mut self, project: Slot) -> Result<()> {
        self.declare_schedules()?;
        let spaces = self.slots_of("IfcSpatialStructureElement");
        if !spaces.is_empty() {
            let ends = [("RelatingObject", self.reference(project)), ("RelatedObjects", self.references(spaces))];
            self.add_rooted("IfcRelAggregates", (project, ""), ends)?;
        }
        Ok(())
    }

    /// Says what the schedule has lost or lacked, and counts the rest of the model in one warning.
    fn finish_schedule(mut self) -> Result<Model> {
        self.leave_out_leftovers();
        let is_counted = |slot: Slot| self.target.is_removed(slot) && self.is_merged.get(slot.index()) != Some(&true);
        self.notes.retain(|note, slot| note != Note::Change && !is_counted(slot));
        let mut counts = BTreeMap::<&str, usize>::new();
        for old in self.source.instances() {
            if self.target.is_removed(old.slot()) && !self.is_merged[old.slot().index()] {
                *counts.entry(old.entity_name()).or_default() += 1;
            }
        }
        let mut counts: Vec<_> = counts.into_iter().collect();
        counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
        let total = counts.iter().map(|(_, count)| count).sum();
        let list = counts.iter().map(|(entity, count)| format!("{count} {entity}")).collect::<Vec<_>>().join(", ");
        let mut model = self.finish()?;
        if total > 0 {
            let message = || format!("left behind {}: {list}", counted(total, "instance"));
            model.warnings_mut().add_about(WarningKind::LeftOut, Place::default(), &list, message);
        }
        Ok(model)
    }
}
