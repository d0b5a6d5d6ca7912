//! Finds the inverse elements that carry the attributes which the XSD drops.

use std::collections::HashMap;

use super::causes::{Cause, Causes};
use crate::model::cell::{Cell, Slot, push_list};
use crate::model::conform::misfit_at;
use crate::model::{Instance, Model};
use crate::schema::definition::{Attribute, Form, Inverse, InverseForm};

/// `target` has `source` in its element `inverse`.
#[derive(Clone, Copy)]
pub(super) struct Carrier {
    pub target: Slot,
    pub inverse: &'static Inverse,
    pub source: Slot,
    /// The source was built with the target in place, so the two belong together.
    pub was_in_place: bool,
}

/// A dropped attribute that its carriers do not give back whole.
#[derive(Default)]
struct Shortfall {
    causes: Causes,
    carried: Vec<Slot>,
}

pub(super) struct Carriers {
    /// By target, then in the order of its elements.
    all: Vec<Carrier>,
    has_any: Vec<bool>,
    shortfalls: HashMap<(Slot, usize), Shortfall>,
}

impl Carriers {
    pub fn of(model: &Model, repeats_inverses: bool) -> Self {
        let mut carriers =
            Self { all: Vec::new(), has_any: vec![false; model.slot_count()], shortfalls: HashMap::new() };
        let entities = model.schema().entities.iter();
        let drops: Vec<bool> =
            entities.map(|entity| entity.fields.iter().any(|field| field.attribute.form == Form::Dropped)).collect();
        for source in model.instances().filter(|instance| drops[usize::from(instance.entity_id().0)]) {
            carriers.add(source);
        }
        let mut all = std::mem::take(&mut carriers.all);
        all.sort_by_key(|carrier| (carrier.target, carrier.inverse.rank));
        all.dedup_by(|later, first| {
            let cause = match () {
                () if (later.target, later.inverse.rank) != (first.target, first.inverse.rank) => return false,
                () if later.source == first.source => Cause::RepeatedMember,
                () if later.inverse.form == InverseForm::Single && !repeats_inverses => {
                    Cause::SecondOfOne(later.inverse.name)
                }
                () => return false,
            };
            carriers.fall_short(later.source, later.inverse.attribute, cause);
            true
        });
        for carrier in &all {
            carriers.has_any[carrier.target.index()] = true;
            if let Some(shortfall) = carriers.shortfalls.get_mut(&(carrier.source, carrier.inverse.attribute.index)) {
                shortfall.carried.push(carrier.target);
            }
        }
        Self { all, ..carriers }
    }

    fn add(&mut self, source: Instance<'_>) {
        let model = source.model();
        for (field, value) in
            source.fields().filter(|(field, value)| field.attribute.form == Form::Dropped && value.is_set())
        {
            let attribute = field.attribute;
            let is_single = attribute.shape.levels.is_empty();
            let members = if is_single { value.pool.nodes(value.cells) } else { value.items() };
            if members.clone().next().is_none() {
                let cause = if value.cells[0].is_list() { Cause::NoMembers } else { Cause::WrongType };
                self.fall_short(source.slot(), attribute, cause);
            }
            for member in members {
                let cell = member.cells[0];
                let carrier = cell.as_reference().and_then(|target| {
                    let entity = model.at(target).definition();
                    let inverse = entity.inverses.iter().find(|inverse| {
                        std::ptr::eq(inverse.attribute, attribute)
                            && entity.has_inverse_element(inverse)
                            && model.schema().entity(inverse.source).includes(source.entity_id())
                    })?;
                    Some(Carrier { target, inverse, source: source.slot(), was_in_place: cell.is_in_place() })
                });
                if let Some(carrier) = carrier {
                    self.all.push(carrier);
                    continue;
                }
                let cause = match misfit_at(model, member, &[], attribute.shape.leaf) {
                    None => Cause::NoCarrier,
                    Some(_) if is_single => Cause::WrongType,
                    Some(_) => Cause::ItemLeftOut,
                };
                self.fall_short(source.slot(), attribute, cause);
            }
        }
    }

    fn fall_short(&mut self, source: Slot, attribute: &Attribute, cause: Cause) {
        self.shortfalls.entry((source, attribute.index)).or_default().causes.add(cause);
    }

    pub fn all(&self) -> &[Carrier] {
        &self.all
    }

    #[inline]
    pub fn on(&self, target: Slot) -> &[Carrier] {
        if !self.has_any[target.index()] {
            return &[];
        }
        let from = &self.all[self.all.partition_point(|carrier| carrier.target < target)..];
        &from[..from.iter().take_while(|carrier| carrier.target == target).count()]
    }

    /// What a reader gets for a dropped attribute and why, if that is not its value.
    pub fn shortfall(&self, source: Slot, attribute: &Attribute) -> Option<(Vec<Cell>, Causes)> {
        let Shortfall { causes, carried } = self.shortfalls.get(&(source, attribute.index))?;
        let mut cells = Vec::new();
        match carried[..] {
            [] => cells.push(Cell::NULL),
            _ => push_list(&mut cells, |cells| cells.extend(carried.iter().copied().map(Cell::reference))),
        }
        Some((cells, causes.clone()))
    }
}
