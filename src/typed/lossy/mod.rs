//! Shows a model as the generated types can hold it: gaps get neutral stand-ins, and what has none is left out.
//!
//! The model stays as it is. The deserializer asks here for each instance and value that it reads, so that the work and
//! the warnings are only about those.

mod stand_ins;
mod usable_part;

use std::cell::RefCell;
use std::collections::HashSet;

use elsa::FrozenMap;

pub(super) use self::stand_ins::{fits_its_struct, stored_value};
use self::stand_ins::{repeatable_global_id, stand_in, substitute_entity, unfillable_gap};
use self::usable_part::{Dropped, UsablePart};
use crate::budget::Budget;
use crate::error::Result;
use crate::literal::print::readable;
use crate::model::cell::{Cell, Node, Pool, Slot};
use crate::model::conform::misfit_at;
use crate::model::{Instance, Model};
use crate::schema::definition::{Attribute, Entity, Field, Shape};
use crate::warning::{Place, WarningKind, Warnings};

/// A [`MendedValue`] without its content: its box, its vectors and its place in the map.
const MENDED_VALUE_BYTES: usize = 300;

/// What becomes of an instance that does not [fit its struct](fits_its_struct).
#[derive(Clone, Copy, PartialEq)]
pub(super) enum UnfitInstances {
    /// An object becomes another entity, and any other instance is left out.
    Replaced,
    /// It stays what it is, and links name it by its id.
    Kept,
}

/// The stand-ins that one reading has used, and the warnings about them.
pub(super) struct Lossy {
    unfit_instances: UnfitInstances,
    /// By instance and attribute.
    mended_values: FrozenMap<(Slot, usize), Box<MendedValue>>,
    mended_bytes: std::cell::Cell<usize>,
    reported_instances: RefCell<HashSet<Slot>>,
    warnings: RefCell<Warnings>,
}

#[derive(Default)]
struct MendedValue {
    pool: Pool,
    cells: Vec<Cell>,
}

impl Lossy {
    pub fn new(unfit_instances: UnfitInstances, model: &Model) -> Self {
        // One list can give any number of warnings before the budget is asked again.
        let most_warnings = model.budget().room() / Warnings::TYPICAL_BYTES + 1;
        Self {
            unfit_instances,
            mended_values: FrozenMap::new(),
            mended_bytes: 0.into(),
            reported_instances: RefCell::default(),
            warnings: Warnings::keeping(most_warnings).into(),
        }
    }

    pub fn add_warnings(&self, warnings: Warnings) {
        self.warnings.borrow_mut().append(warnings);
    }

    pub fn into_warnings(self) -> Warnings {
        self.warnings.into_inner()
    }

    /// Warns of all that has to give in a model, whether or not it is then read.
    pub fn report_all(&self, model: &Model, budget: &Budget) -> Result<()> {
        for instance in model.instances() {
            self.report_instance(instance);
            budget.check_room(self.held_bytes())?;
        }
        for instance in model.instances() {
            // Making a value is what warns of it.
            self.values_of(instance).for_each(drop);
            budget.check_room(self.held_bytes())?;
            budget.work(1)?;
        }
        Ok(())
    }

    pub fn held_bytes(&self) -> usize {
        self.mended_bytes.get() + self.warnings.borrow().held_bytes()
    }

    /// The entity that an instance is read as. None if it is left out.
    pub fn entity_of(&self, instance: Instance<'_>) -> Option<&'static Entity> {
        if self.stays(instance) { Some(instance.definition()) } else { substitute_entity(instance) }
    }

    fn stays(&self, instance: Instance<'_>) -> bool {
        self.unfit_instances == UnfitInstances::Kept || fits_its_struct(instance)
    }

    /// Warns, once, if an instance is left out or read as another entity.
    pub fn report_instance(&self, instance: Instance<'_>) {
        if self.stays(instance) || !self.reported_instances.borrow_mut().insert(instance.slot()) {
            return;
        }
        let (place, cause) = match unfillable_gap(instance, instance.definition()) {
            Some(gap) => (instance.place().attribute(gap.name), "it has no usable value, and none is neutral"),
            None => (instance.place(), "the entity is abstract"),
        };
        self.warnings.borrow_mut().add(WarningKind::LeftOut, place, || match substitute_entity(instance) {
            Some(entity) => {
                format!("{cause}; the instance became an {}, without the attributes that this lacks", entity.name)
            }
            None => format!("{cause}; the instance was left out"),
        });
    }

    /// The values that an instance is read with. There are none if it is left out.
    pub fn values_of<'a>(&'a self, instance: Instance<'a>) -> impl Iterator<Item = Node<'a>> {
        let fields = self.entity_of(instance).into_iter().flat_map(|entity| &entity.fields);
        fields.map(move |field| self.value(instance, field))
    }

    /// The value that a field of [the instance's entity](Self::entity_of) is read with. A missing mandatory instance
    /// stays unset.
    pub fn value<'a>(&'a self, instance: Instance<'a>, field: &Field) -> Node<'a> {
        let attribute = field.attribute;
        let stored = stored_value(instance, attribute);
        let is_as_stored = if stored.is_set() {
            self.is_usable(instance.model(), stored, &attribute.shape)
        } else {
            field.is_derived || attribute.is_optional && !self.takes_former_entity(instance, attribute)
        };
        if is_as_stored {
            return stored;
        }
        let key = (instance.slot(), attribute.index);
        let mended = self.mended_values.get(&key);
        let mended = mended.unwrap_or_else(|| self.mended_values.insert(key, Box::new(self.mend(instance, field))));
        mended.pool.node(&mended.cells)
    }

    fn is_usable(&self, model: &Model, value: Node<'_>, shape: &Shape) -> bool {
        misfit_at(model, value, shape.levels, shape.leaf).is_none()
            && value.references().all(|target| self.stays(model.at(target)))
    }

    /// An object that is read as another entity has the name of its own as ObjectType.
    fn takes_former_entity(&self, instance: Instance<'_>, attribute: &Attribute) -> bool {
        attribute.name == "ObjectType" && !self.stays(instance)
    }

    fn mend(&self, instance: Instance<'_>, field: &Field) -> MendedValue {
        let attribute = field.attribute;
        let mut mended = MendedValue::default();
        let usable = self.usable_part(instance, attribute);
        if !usable.is_empty() {
            instance.model().pool().node(&usable).copy_to(&mut mended.pool, &mut mended.cells);
        } else if self.takes_former_entity(instance, attribute) {
            mended.cells.push(mended.pool.text(instance.definition().name));
        } else {
            mended.cells.push(self.fill_gap(instance, field, &mut mended.pool));
        }
        let bytes = MENDED_VALUE_BYTES + size_of_val(&mended.cells[..]) + mended.pool.held_bytes();
        self.mended_bytes.set(self.mended_bytes.get() + bytes);
        mended
    }

    /// What can be used of a value, which may be nothing. It warns of the rest.
    fn usable_part(&self, instance: Instance<'_>, attribute: &'static Attribute) -> Vec<Cell> {
        let (model, shape) = (instance.model(), &attribute.shape);
        let value = stored_value(instance, attribute);
        if !value.is_set() {
            return Vec::new();
        }
        let mut part = UsablePart { lossy: self, model, cells: Vec::new(), dropped: Vec::new() };
        if !part.push(value, shape.levels, shape.leaf) {
            part.cells.clear();
            part.dropped = vec![(value, "it was left out")];
        }
        let is_emptied = !part.dropped.is_empty() && part.cells == [Cell::list(0)];
        if is_emptied && attribute.is_optional {
            part.cells.clear();
        }
        for dropped in part.dropped {
            self.report_dropped(model, dropped, shape, instance.place().attribute(attribute.name));
        }
        part.cells
    }

    fn report_dropped(&self, model: &Model, (value, done): Dropped<'_>, shape: &Shape, place: Place) {
        let target = value.cells[0].as_reference().map(|target| model.at(target));
        target.into_iter().for_each(|target| self.report_instance(target));
        self.warnings.borrow_mut().add(WarningKind::LeftOut, place, || {
            let cause = match target {
                Some(target) if self.entity_of(target).is_none() => "is not in the document".to_owned(),
                _ => format!("does not fit {}", model.schema().describe(shape)),
            };
            format!("{} {cause}; {done}", readable(model, value))
        });
    }

    /// The cell for an attribute that has no value.
    fn fill_gap(&self, instance: Instance<'_>, field: &Field, pool: &mut Pool) -> Cell {
        let attribute = field.attribute;
        if field.is_derived || attribute.is_optional {
            return Cell::unset(field);
        }
        let global_id = (attribute.name == "GlobalId").then(|| repeatable_global_id(instance));
        let filled = match &global_id {
            Some(global_id) => Some((pool.text(global_id.as_str()), global_id.as_str())),
            None => stand_in(instance.model().schema(), &attribute.shape, pool),
        };
        let Some((cell, shown)) = filled else { return Cell::NULL };
        let message = || format!("it is mandatory and has no value; {shown} was used instead");
        self.warnings.borrow_mut().add(WarningKind::StandIn, instance.place().attribute(attribute.name), message);
        cell
    }
}
