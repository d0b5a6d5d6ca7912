//! Decides, for the layouts that nest, where each instance is written and whether it needs an id.

use super::carriers::Carriers;
use super::standard::Standard;
use super::{Layout, Options};
use crate::model::cell::Slot;
use crate::model::{Instance, Model};
use crate::schema::definition::Form;

/// Instances within instances. It bounds our recursion and keeps within the 256 levels that libxml2 reads.
const DEEPEST: usize = 48;

#[derive(Clone, Copy, Default)]
struct Plan {
    /// How many elements mention it, up to 2.
    mentions: u8,
    /// One of those had it in place.
    was_in_place: bool,
    /// It has no id and an inverse element mentions it, so nesting it there spares it one.
    is_carried_without_id: bool,
    /// A processing instruction mentions it, by number.
    needs_number: bool,
    is_written: bool,
}

pub(super) struct Nesting {
    layout: Layout,
    plans: Vec<Plan>,
    /// The first round takes the instances that nothing will nest; the second those left in cycles.
    cursor: usize,
    too_deep: Vec<Slot>,
    written: usize,
}

impl Nesting {
    pub fn plan(model: &Model, carriers: &Carriers, options: Options) -> Self {
        let mut plans = vec![Plan { is_written: true, ..Plan::default() }; model.slot_count()];
        let mention = |plans: &mut [Plan], slot: Slot, was_in_place: bool| {
            let plan = &mut plans[slot.index()];
            (plan.mentions, plan.was_in_place) = ((plan.mentions + 1).min(2), plan.was_in_place || was_in_place);
        };
        for carrier in carriers.all() {
            mention(&mut plans, carrier.source, carrier.was_in_place);
            plans[carrier.source.index()].is_carried_without_id = model.at(carrier.source).is_anonymous();
        }
        for instance in model.instances() {
            plans[instance.slot().index()].is_written = false;
            for (field, value) in instance.fields() {
                if Standard::of(instance, field.attribute, value, carriers, options.is_importable).is_some() {
                    value
                        .references()
                        .chain([instance.slot()])
                        .for_each(|slot| plans[slot.index()].needs_number = true);
                }
                for cell in value.cells.iter().filter(|_| field.attribute.form != Form::Dropped) {
                    cell.as_reference().into_iter().for_each(|slot| mention(&mut plans, slot, cell.is_in_place()));
                }
            }
        }
        Self { layout: options.layout, plans, cursor: 0, too_deep: Vec::new(), written: 0 }
    }

    fn nests(&self, plan: Plan, was_in_place: bool) -> bool {
        match self.layout {
            Layout::AsBuilt => was_in_place || plan.is_carried_without_id && plan.mentions == 1,
            _ => plan.mentions == 1,
        }
    }

    /// The next child of the root, with the number of instances written so far.
    pub fn next_top_level(&mut self) -> Option<(Slot, usize)> {
        let count = self.plans.len();
        loop {
            let slot = match self.too_deep.pop() {
                Some(slot) => slot,
                None if self.cursor >= 2 * count => return None,
                None => {
                    let (index, is_first_round) = (self.cursor % count, self.cursor < count);
                    self.cursor += 1;
                    if is_first_round && self.nests(self.plans[index], self.plans[index].was_in_place) {
                        continue;
                    }
                    Slot(index as u32)
                }
            };
            if self.claim(slot) {
                return Some((slot, self.written));
            }
        }
    }

    fn claim(&mut self, slot: Slot) -> bool {
        let is_free = !std::mem::replace(&mut self.plans[slot.index()].is_written, true);
        self.written += usize::from(is_free);
        is_free
    }

    /// Whether the instance is to be written at this mention of it.
    pub fn takes(&mut self, slot: Slot, was_in_place: bool, depth: usize) -> bool {
        if !self.nests(self.plans[slot.index()], was_in_place) {
            return false;
        }
        if depth >= DEEPEST {
            self.too_deep.push(slot);
            return false;
        }
        self.claim(slot)
    }

    /// An instance that came without an id gets none, unless something has to refer to it.
    pub fn needs_id(&self, instance: Instance<'_>, is_nested: bool) -> bool {
        let plan = self.plans[instance.slot().index()];
        !instance.is_anonymous() || plan.needs_number || plan.mentions > u8::from(is_nested)
    }

    /// The id that the instance came with, if it can keep that.
    pub fn name<'a>(&self, instance: Instance<'a>) -> Option<&'a str> {
        let is_usable = |name: &&str| crate::xml::names::is_plain_id(name) && *name != super::header::UNIT_ID;
        instance.xml_name().filter(is_usable).filter(|_| !self.plans[instance.slot().index()].needs_number)
    }
}
