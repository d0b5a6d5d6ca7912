//! Deep copies of an instance, within a model or from another one.

use std::collections::HashMap;

use super::cell::{Cell, Pool, Slot};
use super::{Instance, Model, Record};
use crate::error::{Error, Result};
use crate::global_id::GlobalId;
use crate::id::InstanceId;
use crate::schema::definition::Entity;

/// What a model has once for all that use it, so that a copy within the model refers to the same instance.
const SHARED: [&str; 17] = [
    "IfcRoot",
    "IfcOwnerHistory",
    "IfcPerson",
    "IfcOrganization",
    "IfcPersonAndOrganization",
    "IfcApplication",
    "IfcRepresentationContext",
    "IfcRepresentationMap",
    "IfcNamedUnit",
    "IfcDerivedUnit",
    "IfcMonetaryUnit",
    "IfcMaterial",
    "IfcMaterialLayerSet",
    "IfcMaterialProfileSet",
    "IfcPresentationStyle",
    "IfcPropertyEnumeration",
    "IfcGridAxis",
];

/// An instance that has been read out of its model.
struct Original {
    slot: Slot,
    entity: &'static Entity,
    cells: Vec<Cell>,
    flags: u8,
    needs_new_global_id: bool,
}

#[derive(Default)]
struct Originals {
    pool: Pool,
    /// The instance that was asked for comes first.
    instances: Vec<Original>,
    /// For each instance that is referred to but not copied, the one that stands for it in the target.
    counterparts: HashMap<Slot, Slot>,
}

impl Model {
    /// Adds a deep copy of an instance, with a new GlobalId if it has one, and returns the copy's number.
    ///
    /// Its times, placement, geometry with its styled items, properties and the like are copied too, so changing
    /// them leaves the original alone. It shares with the original other objects, the placement that its own is
    /// relative to, owner histories, people, contexts, units, materials, styles and representation maps.
    /// Relationships, which refer to the original from outside, are not copied.
    ///
    /// ```
    /// let mut model = ifcxml::Model::open("fixtures/work-calendar.ifcxml")?;
    /// let original = model.by_type("IfcTask").last().unwrap().id();
    /// let copy = model.insert_copy(original)?;
    /// let time = model.get(copy).unwrap().follow("TaskTime").unwrap().id();
    /// model.set(time, "Completion", 1.0)?;
    /// let untouched = model.get(original).unwrap().follow("TaskTime").unwrap();
    /// assert_eq!(untouched.get("Completion").unwrap(), 0.25);
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such instance.
    pub fn insert_copy(&mut self, id: impl Into<InstanceId>) -> Result<InstanceId> {
        let root = self.at(self.existing(id.into())?);
        let originals = Originals::gather(root, self, |holder, target| {
            let is_base_placement = holder.is_a("IfcObjectPlacement") && target.is_a("IfcObjectPlacement");
            let is_shared = is_base_placement || SHARED.iter().any(|entity| target.is_a(entity));
            is_shared.then_some(target.slot())
        });
        self.insert_originals(originals)
    }

    /// Adds a copy of an instance of another model with all that it refers to, and returns the copy's number.
    ///
    /// The copy keeps its GlobalId unless this model has that already. An object that it refers to is not copied
    /// if this model has one of that entity and GlobalId. Numbers are not converted to this model's units.
    ///
    /// # Errors
    ///
    /// If the models are of different releases.
    pub fn insert_copy_from(&mut self, instance: Instance<'_>) -> Result<InstanceId> {
        let release = instance.model().release();
        if release != self.release() {
            return Err(Error::unsupported(format!("{instance} is {release}, and this model is {}", self.release())));
        }
        let originals = Originals::gather(instance, self, |_, target| {
            let known = self.by_global_id(target.global_id()?)?;
            (known.entity_id() == target.entity_id()).then_some(known.slot())
        });
        self.insert_originals(originals)
    }

    fn insert_originals(&mut self, originals: Originals) -> Result<InstanceId> {
        let Originals { pool, instances, mut counterparts } = originals;
        let mut copies = Vec::with_capacity(instances.len());
        for original in &instances {
            let copy = self.add_numbered_next(original.entity)?;
            self.records[copy.index()].flags |= original.flags & Record::MISFIT;
            counterparts.insert(original.slot, copy);
            copies.push(copy);
        }
        for (original, &copy) in instances.iter().zip(&copies) {
            let cells = original.cells.iter().map(|&cell| match cell.as_reference() {
                Some(target) => Cell::reference(counterparts[&target]),
                None => self.pool.adopt(&pool, cell),
            });
            let mut cells: Vec<Cell> = cells.collect();
            if original.needs_new_global_id {
                cells[0] = self.pool.text(GlobalId::generate().as_str());
            }
            self.rewrite(copy, original.entity, &cells)?;
        }
        Ok(self.at(copies[0]).id())
    }
}

impl Originals {
    /// `counterpart` is given a reference's holder and target, and names the instance to use instead of a copy.
    fn gather<'a>(
        root: Instance<'a>,
        destination: &Model,
        counterpart: impl Fn(Instance<'a>, Instance<'a>) -> Option<Slot>,
    ) -> Self {
        let mut originals = Self::default();
        let mut queue = vec![root];
        let mut is_queued = std::collections::HashSet::from([root.slot()]);
        while let Some(&instance) = queue.get(originals.instances.len()) {
            for target in instance.referenced_slots().map(|slot| root.model().at(slot)) {
                match counterpart(instance, target) {
                    Some(slot) => drop(originals.counterparts.insert(target.slot(), slot)),
                    None if is_queued.insert(target.slot()) => queue.push(target),
                    None => {}
                }
            }
            if instance.is_a("IfcRepresentationItem") {
                queue.extend(instance.inverse("StyledByItem").filter(|styled| is_queued.insert(styled.slot())));
            }
            let cells = instance.cells().iter().map(|&cell| originals.pool.adopt(&root.model().pool, cell)).collect();
            originals.instances.push(Original {
                slot: instance.slot(),
                entity: instance.definition(),
                cells,
                flags: root.model().records[instance.slot().index()].flags,
                needs_new_global_id: instance.global_id().is_some_and(|id| destination.by_global_id(id).is_some()),
            });
        }
        originals
    }
}
