//! Values that have no attribute in the target, and become properties of their owner.

use std::collections::BTreeMap;

use foldhash::HashMap;

use super::Migration;
use super::changes::CHANGES;
use super::costs::{INSTANCE_STEPS, pay_for_list, pay_for_text, pay_for_values, value_bytes};
use super::distinct_names::stem;
use super::notes::Note;
use super::source::Old;
use super::values::is_date;
use crate::budget::{heap_bytes, table_bytes};
use crate::error::Result;
use crate::model::cell::{Node, Slot};
use crate::model::{Value, ValueRef};
use crate::schema::definition::{Attribute, Base, Shape};

/// An entry of [`Values`], in a tree whose nodes are half full.
const VALUE_BYTES: usize = 56;
/// An entry of a tree of sets, without the text of its name.
const SET_BYTES: usize = 128;

/// By their holder and their position in it.
type Values = BTreeMap<(Slot, usize), &'static Attribute>;

pub(super) struct Leftovers {
    /// The property set that they go into unless their holder has another.
    set_name: &'static str,
    values: Values,
    /// For holders whose leftovers belong to another instance.
    owners: HashMap<Slot, Owner>,
    /// The sets so far, by owner and name.
    sets: BTreeMap<(Slot, String), Slot>,
    /// What the names of sets take, in `owners` and in `sets`.
    name_bytes: usize,
}

#[derive(Clone)]
pub(super) struct Owner {
    pub slot: Slot,
    pub set_name: Option<String>,
    /// What goes before the name of a value if the owner has an attribute of that name too.
    pub prefix: &'static str,
}

impl Owner {
    pub fn new(slot: Slot) -> Self {
        Self { slot, set_name: None, prefix: "" }
    }
}

impl Leftovers {
    pub fn new(set_name: &'static str) -> Self {
        Self { set_name, values: BTreeMap::new(), owners: HashMap::default(), sets: BTreeMap::new(), name_bytes: 0 }
    }

    pub fn held_bytes(&self) -> usize {
        let owner_bytes = table_bytes::<(Slot, Owner)>(self.owners.len());
        self.values.len() * VALUE_BYTES + owner_bytes + self.sets.len() * SET_BYTES + self.name_bytes
    }

    pub fn add(&mut self, holder: Slot, attribute: &'static Attribute) {
        self.values.insert((holder, attribute.index), attribute);
    }

    /// Takes out those of one holder.
    pub fn forget(&mut self, holder: Slot) -> Values {
        let keys: Vec<_> = self.values.range((holder, 0)..=(holder, usize::MAX)).map(|(key, _)| *key).collect();
        keys.iter().filter_map(|key| self.values.remove_entry(key)).collect()
    }

    pub fn has_sets(&self) -> bool {
        !self.sets.is_empty()
    }
}

impl<'a> Migration<'a> {
    /// Has the leftovers of one instance go to another.
    pub(super) fn give_leftovers(&mut self, holder: Slot, owner: Owner) -> Result<()> {
        let name_bytes = |owner: &Owner| owner.set_name.as_ref().map_or(0, |name| heap_bytes(name.capacity()));
        self.leftovers.name_bytes += name_bytes(&owner);
        let earlier = self.leftovers.owners.insert(holder, owner);
        self.leftovers.name_bytes -= earlier.as_ref().map_or(0, name_bytes);
        self.pay_for_growth()
    }

    /// The value of an attribute that has found no place so far. The caller must give it one.
    pub(super) fn take(&mut self, old: Old<'a>, name: &str) -> Option<ValueRef<'a>> {
        let attribute = self.leftovers.values.remove(&(old.slot(), old.attribute(name)?.index))?;
        Some(old.instance.value(attribute))
    }

    pub(super) fn is_left_over(&self, old: Old<'a>, name: &str) -> bool {
        old.attribute(name).is_some_and(|attribute| self.leftovers.values.contains_key(&(old.slot(), attribute.index)))
    }

    /// Unsets an attribute that the target forbids, and keeps the value that `from` had as a property.
    pub(super) fn displace(&mut self, old: Old<'a>, from: &str, attribute: &'static str) -> Result<()> {
        if let Some(from) = old.attribute(from) {
            self.leftovers.add(old.slot(), from);
        }
        self.set(old.slot(), attribute, Value::Null)
    }

    /// The attribute in which an instance lists properties, if it is a set of them.
    pub(super) fn property_list(&self, slot: Slot) -> Option<&'static str> {
        [("IfcPropertySet", "HasProperties"), ("IfcExtendedProperties", "Properties")]
            .into_iter()
            .find(|(entity, _)| self.is_now(slot, entity))
            .map(|(_, attribute)| attribute)
    }

    pub(super) fn can_own_properties(&self, slot: Slot) -> bool {
        let has_sets = |entity| self.is_now(slot, entity) && self.has_entity("IfcExtendedProperties");
        self.is_now(slot, "IfcObjectDefinition")
            || self.property_list(slot).is_some()
            || has_sets("IfcMaterialDefinition")
            || has_sets("IfcProfileDef")
    }

    pub(super) fn store_leftovers(&mut self) -> Result<()> {
        let values = std::mem::take(&mut self.leftovers.values);
        self.store(values)?;
        self.store_additions()
    }

    /// The properties join their sets with the other [additions](Self::store_additions).
    pub(super) fn store_leftovers_of(&mut self, holder: Old<'a>) -> Result<()> {
        let values = self.leftovers.forget(holder.slot());
        self.store(values)
    }

    fn store(&mut self, values: Values) -> Result<()> {
        let mut by_set = BTreeMap::<(Slot, String), Vec<Slot>>::new();
        let mut by_set_bytes = 0;
        for ((holder, _), attribute) in values {
            self.budget.work(INSTANCE_STEPS)?;
            let Some(old) = self.source.get(holder) else { continue };
            let owner = self.leftovers.owners.get(&holder).cloned().unwrap_or(Owner::new(holder));
            let says_nothing = matches!(old.instance.value(attribute), ValueRef::Enumeration("NOTDEFINED"));
            // An instance that is left out is reported as a whole.
            let is_left_out = self.target.is_removed(holder) && !self.is_merged[holder.index()];
            if says_nothing || owner.slot == holder && is_left_out {
                continue;
            }
            let is_ambiguous =
                self.source.get(owner.slot).is_some_and(|owner| owner.attribute(attribute.name).is_some());
            let prefix = if is_ambiguous { owner.prefix } else { "" };
            let name = format!("{prefix}{}", CHANGES.new_spelling(attribute.name).unwrap_or(attribute.name));
            let property =
                if self.can_own_properties(owner.slot) { self.add_property(old, attribute, &name)? } else { None };
            let Some(property) = property else {
                self.leave_out_value(holder, attribute);
                continue;
            };
            let (note, message) = if self.keeps_only_names(old, attribute) {
                (Note::Loss, "only the name became a property; the link was left out")
            } else {
                (Note::Change, "the value became a property")
            };
            self.notes.add(note, holder, Some(attribute.name), message);
            let set_name = owner.set_name.unwrap_or_else(|| self.leftovers.set_name.to_owned());
            let bytes = SET_BYTES + heap_bytes(set_name.len());
            let properties = by_set.entry((owner.slot, set_name)).or_default();
            if properties.is_empty() {
                self.budget.spend(bytes)?;
                by_set_bytes += bytes;
            }
            properties.push(property);
        }
        by_set.into_iter().try_for_each(|((owner, name), properties)| self.attach(owner, Some(&name), properties))?;
        self.budget.refund(by_set_bytes);
        Ok(())
    }

    /// Whether the property for an attribute names an instance that cannot be found by that.
    fn keeps_only_names(&self, old: Old<'a>, attribute: &Attribute) -> bool {
        old.follow_all(attribute.name).any(|other| {
            let is_spelt_out = is_date(other) || other.is_a("IfcMeasureWithUnit") || other.is_a("IfcCartesianPoint");
            !is_spelt_out && !other.is_a("IfcRoot") && !self.can_be_referred_to(other.slot())
        })
    }

    /// Reports those that came too late to become properties.
    pub(super) fn leave_out_leftovers(&mut self) {
        for ((holder, _), attribute) in std::mem::take(&mut self.leftovers.values) {
            self.leave_out_value(holder, attribute);
        }
    }

    pub(super) fn leave_out_value(&mut self, holder: Slot, attribute: &Attribute) {
        let message = format!("{} cannot hold the value; it was left out", self.target.release());
        self.notes.add(Note::Loss, holder, Some(attribute.name), message);
    }

    /// Puts properties into the owner's set of this name, or else into that for leftovers.
    pub(super) fn attach(&mut self, owner: Slot, set_name: Option<&str>, properties: Vec<Slot>) -> Result<()> {
        let name = stem(set_name.unwrap_or(self.leftovers.set_name)).to_owned();
        let set = match self.leftovers.sets.get(&(owner, name.clone())) {
            _ if self.property_list(owner).is_some() => owner,
            Some(&set) => set,
            None => self.add_set(owner, &name)?,
        };
        let name_bytes = heap_bytes(name.len());
        if self.leftovers.sets.insert((owner, name), set).is_none() {
            self.leftovers.name_bytes += name_bytes;
        }
        let Some(list) = self.property_list(set) else { return Ok(()) };
        properties.into_iter().try_for_each(|property| self.append(set, list, property))
    }

    fn add_set(&mut self, owner: Slot, name: &str) -> Result<Slot> {
        let named = ("Name", Value::from(name));
        if self.is_now(owner, "IfcProfileDef") {
            return self.add("IfcProfileProperties", [named, ("ProfileDefinition", self.reference(owner))]);
        }
        if !self.is_now(owner, "IfcObjectDefinition") {
            return self.add("IfcMaterialProperties", [named, ("Material", self.reference(owner))]);
        }
        let set = self.add_rooted("IfcPropertySet", (owner, name), [named])?;
        self.define(owner, set).map(|()| set)
    }

    /// Gives an object or a type a property set.
    pub(super) fn define(&mut self, owner: Slot, set: Slot) -> Result<()> {
        if self.is_now(owner, "IfcTypeObject") {
            return self.append(owner, "HasPropertySets", set);
        }
        let ends = [("RelatedObjects", self.references([owner])), ("RelatingPropertyDefinition", self.reference(set))];
        self.add_rooted("IfcRelDefinesByProperties", (set, ""), ends).map(drop)
    }

    /// None if no property can hold the value.
    fn add_property(&mut self, old: Old<'a>, attribute: &'static Attribute, name: &str) -> Result<Option<Slot>> {
        let node = old.instance.node(attribute);
        let named = ("Name", Value::from(name));
        if node.cells[0].is_list() && attribute.shape.declared_levels > 0 {
            pay_for_list(self.budget, node.cells.len())?;
            let (mut items, mut held_bytes) = (Vec::new(), 0);
            for item in node.items() {
                let Some(item) = self.nominal_value(old, attribute, item) else { return Ok(None) };
                held_bytes += value_bytes(&item);
                self.pay_for_growth()?;
                self.budget.check_room(held_bytes)?;
                items.push(item);
            }
            return self.add("IfcPropertyListValue", [named, ("ListValues", items.into())]).map(Some);
        }
        let target = node.cells[0].as_reference().and_then(|slot| self.source.get(slot));
        if let Some(measure) = target.filter(|measure| measure.is_a("IfcMeasureWithUnit")) {
            return self.add_measure(measure, named).map(Some);
        }
        if let Some(target) = target.filter(|target| self.can_be_referred_to(target.slot())) {
            return self
                .add("IfcPropertyReferenceValue", [named, ("PropertyReference", self.reference(target.slot()))])
                .map(Some);
        }
        if let Some(point) = target.filter(|point| point.is_a("IfcCartesianPoint")) {
            let coordinates = point.get("Coordinates").and_then(|list| list.as_list()).into_iter().flatten();
            // A typed value takes as much as three plain ones.
            pay_for_list(self.budget, 3 * point.instance.cells().len())?;
            self.merge_shared_point(point);
            let lengths = coordinates.map(|length| Value::typed("IfcLengthMeasure", length.to_value()));
            return self.add("IfcPropertyListValue", [named, ("ListValues", lengths.collect())]).map(Some);
        }
        let value = self.nominal_value(old, attribute, node);
        value.map(|value| self.add("IfcPropertySingleValue", [named, ("NominalValue", value)])).transpose()
    }

    fn add_measure(&mut self, measure: Old<'a>, named: (&'static str, Value)) -> Result<Slot> {
        let converted = self.target.at(measure.slot());
        pay_for_values(self.budget, converted)?;
        let part = |name| converted.get(name).map_or(Value::Null, |value| value.to_value());
        self.add(
            "IfcPropertySingleValue",
            [named, ("NominalValue", part("ValueComponent")), ("Unit", part("UnitComponent"))],
        )
    }

    /// Whether an IfcPropertyReferenceValue can refer to it.
    pub(super) fn can_be_referred_to(&self, slot: Slot) -> bool {
        let schema = self.target.schema();
        let select = schema.type_named("IfcObjectReferenceSelect");
        !self.target.is_removed(slot)
            && select.is_some_and(|ty| schema.admits(ty.shape.leaf, self.target.at(slot).entity_id()))
    }

    /// A single value as an IfcValue. Other instances go by their name.
    fn nominal_value(&mut self, old: Old<'a>, attribute: &'static Attribute, node: Node<'a>) -> Option<Value> {
        let value = ValueRef::new(self.source.model, node);
        if let Some(other) = node.cells[0].as_reference().and_then(|slot| self.source.get(slot)) {
            if !is_date(other) {
                return self.title(other).map(|title| Value::typed("IfcText", title));
            }
        } else if self.source.model.schema().base_name(attribute.shape.base) == "IfcTimeMeasure" && self.has_durations()
        {
            return Some(Value::typed("IfcDuration", self.duration(old, attribute.name, value.as_f64()?)?));
        }
        let select = self.target.schema().type_named("IfcValue")?;
        let shape = Shape { base: Base::Type(select.id), ..select.shape.clone() };
        let mut cells = Vec::new();
        if !self.convert(old, node, attribute, &shape, &mut cells) {
            return None;
        }
        Some(ValueRef::new(&self.target, self.target.pool().node(&cells)).to_value())
    }

    /// What a person would know an instance by, if anything.
    pub(super) fn title(&self, old: Old<'a>) -> Option<String> {
        let instance = if self.target.is_removed(old.slot()) { old.instance } else { self.target.at(old.slot()) };
        let person = instance.follow("ThePerson").unwrap_or(instance);
        let names = [instance.name(), person.text("GivenName"), person.text("FamilyName"), instance.global_id()];
        let parts: Vec<&str> = names.into_iter().flatten().collect();
        parts.iter().try_for_each(|part| pay_for_text(self.budget, part)).ok()?;
        (!parts.is_empty()).then(|| parts.join(" "))
    }

    fn has_durations(&self) -> bool {
        self.target.schema().type_named("IfcDuration").is_some()
    }
}
