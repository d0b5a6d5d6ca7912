//! Gives each instance the values of its entity in the target.

use foldhash::HashSet;

use super::Migration;
use super::notes::Note;
use super::plan::{Fate, Plan};
use super::source::{Old, has_content};
use crate::error::Result;
use crate::model::cell::{Cell, Node, Slot, View};
use crate::model::{Value, conform};
use crate::schema::definition::{Attribute, Leaf, Width};

/// The attributes in which an object or a type names a kind that no item stands for.
const KIND_NAMES: [&str; 4] = ["ObjectType", "ElementType", "ProcessType", "ResourceType"];

/// The values of one instance, as they are being converted.
#[derive(Default)]
struct Values<'a> {
    old: Vec<Node<'a>>,
    new: Vec<Cell>,
    has_misfit: bool,
    /// The attribute that held a PredefinedType which the target lacks.
    unknown_kind: Option<&'static Attribute>,
}

impl<'a> Migration<'a> {
    pub(super) fn convert_instances(&mut self) -> Result<()> {
        let mut values = Values::default();
        for old in self.source.instances() {
            if let Fate::Replaced(attribute) = old.group.plan.fate {
                let mut seen = HashSet::default();
                let others = old.follow_all(attribute).map(Old::slot).filter(|&other| seen.insert(other));
                self.substitute(old, others.collect())?;
                self.merge_replaced(old, attribute);
            } else if old.group.plan.fate.entity().is_none() {
                self.target.mark_removed(old.slot());
            }
        }
        let mut with_kind = Vec::new();
        for old in self.source.instances().filter(|old| old.group.plan.fate.entity().is_some()) {
            let cells = old.instance.cells();
            self.budget.work(cells.len())?;
            self.budget.check_room(size_of_val(cells))?;
            self.convert_values(old, &old.group.plan, &mut values);
            self.target.fill(old.slot(), &values.new)?;
            self.pay_for_growth()?;
            if values.unknown_kind.is_some() || !matches!(old.group.plan.fate, Fate::Becomes(_, None)) {
                with_kind.push((old.slot(), values.unknown_kind));
            }
        }
        drop(values);
        let source = self.source;
        let mut with_kind = with_kind.into_iter().filter_map(|(slot, kind)| Some((source.get(slot)?, kind)));
        with_kind.try_for_each(|(old, unknown)| self.keep_kind(old, old.group.plan.fate, unknown))
    }

    /// Converts an instance anew, to an entity that its values or its relationships call for.
    pub(super) fn convert_to(&mut self, old: Old<'a>, entity: &str) -> Result<()> {
        let fate = self.target.schema().entity_named(entity).map(|entity| Fate::Becomes(entity, None));
        fate.map_or(Ok(()), |fate| self.convert_anew(old, fate))
    }

    /// As [`convert_to`](Self::convert_to), for an entity that only stands in for the old one.
    pub(super) fn stand_in_for(&mut self, old: Old<'a>, entity: &str) -> Result<()> {
        let fate = self.target.schema().entity_named(entity).map(Fate::StandIn);
        fate.map_or(Ok(()), |fate| self.convert_anew(old, fate))
    }

    /// Makes an instance one of an entity that has none of its values.
    pub(super) fn become_anew(&mut self, old: Old<'a>, entity: &str) -> Result<()> {
        let entity = self.target.concrete_entity(entity)?;
        self.leftovers.forget(old.slot());
        self.target.restore(old.slot());
        self.is_unsettled[old.slot().index()] = true;
        self.rewrite(old.slot(), entity, &entity.fields.iter().map(Cell::unset).collect::<Vec<_>>())
    }

    fn convert_anew(&mut self, old: Old<'a>, fate: Fate) -> Result<()> {
        let Some(entity) = fate.entity() else { return Ok(()) };
        self.pay_for_edit(old.instance.cells().len())?;
        let mut values = Values::default();
        self.leftovers.forget(old.slot());
        self.convert_values(old, &old.group.entity.plan(fate, self.target.schema()), &mut values);
        self.target.restore(old.slot());
        self.rewrite(old.slot(), entity, &values.new)?;
        self.is_unsettled[old.slot().index()] = true;
        self.keep_kind(old, fate, values.unknown_kind)
    }

    fn convert_values(&mut self, old: Old<'a>, plan: &Plan, values: &mut Values<'a>) {
        values.old.clear();
        values.old.extend(old.instance.nodes());
        values.new.clear();
        values.has_misfit = false;
        values.unknown_kind = None;
        let fields = plan.fate.entity().map_or(&[][..], |entity| &entity.fields);
        for (field, sources) in fields.iter().zip(&plan.sources) {
            let start = values.new.len();
            let mut placed: Option<Node<'_>> = None;
            for &from in sources {
                let Some(&value) = values.old.get(from.index).filter(|value| value.is_set()) else { continue };
                match placed {
                    None if self.place_value(old, value, from, field.attribute, values) => placed = Some(value),
                    Some(first) if !first.same(value) && has_content(value) => self.leftovers.add(old.slot(), from),
                    _ => {}
                }
            }
            if values.new.len() == start {
                values.new.push(Cell::unset(field));
                self.is_unsettled[old.slot().index()] |= !field.attribute.is_optional && !field.is_derived;
            }
        }
        for &attribute in &plan.unplaced {
            if values.old.get(attribute.index).is_some_and(|&value| has_content(value)) {
                self.leftovers.add(old.slot(), attribute);
            }
        }
        if values.has_misfit {
            self.target.mark_misfit(old.slot());
        }
    }

    /// Appends the value as the attribute `to` takes it, or keeps it as a leftover. Says whether it appended anything.
    #[inline]
    fn place_value(
        &mut self,
        old: Old<'a>,
        value: Node<'a>,
        from: &'static Attribute,
        to: &'static Attribute,
        values: &mut Values<'a>,
    ) -> bool {
        let may_be_empty = !from.shape.needs_an_item() || self.source.edition.is_some();
        if !has_content(value) && to.is_unset_when_empty() && may_be_empty {
            return false;
        }
        let start = values.new.len();
        self.names.push_translated(value, self.target.pool_mut(), &mut values.new);
        let copy = self.target.pool().node(&values.new[start..]);
        if conform::misfit(&self.target, copy, &to.shape).is_none() && !self.names.may_be_too_long(copy, to.shape.leaf)
        {
            return true;
        }
        // What was of the wrong type before has been reported, and stays as it is.
        if old.instance.has_misfit() && conform::misfit(self.source.model, value, &from.shape).is_some() {
            values.has_misfit = true;
            return true;
        }
        values.new.truncate(start);
        self.is_unsettled[old.slot().index()] = true;
        if self.convert(old, value, from, &to.shape, &mut values.new) {
            return true;
        }
        match (value.view(), to.shape.leaf) {
            (View::Text(text), Leaf::Text(Width::AtMost(most))) if to.shape.levels.is_empty() => {
                let beginning: String = text.chars().take(most.into()).collect();
                values.new.push(self.target.pool_mut().text(&beginning));
                self.notes.add(Note::Change, old.slot(), Some(from.name), format!("it was cut to {most} characters"));
            }
            _ if to.name == "PredefinedType" => values.unknown_kind = Some(from),
            _ => {}
        }
        self.leftovers.add(old.slot(), from);
        values.new.len() > start
    }

    /// Keeps in PredefinedType and ObjectType what the name of the old entity said, or an item that the target lacks.
    fn keep_kind(&mut self, old: Old<'a>, fate: Fate, unknown_kind: Option<&'static Attribute>) -> Result<()> {
        let slot = old.slot();
        let entity = self.target.at(slot).definition();
        let kind_name = KIND_NAMES.into_iter().find(|name| entity.attribute(name).is_some());
        let taken_by = kind_name.filter(|name| self.target.at(slot).text(name).is_some());
        match (fate, kind_name, unknown_kind) {
            (Fate::Becomes(_, Some(item)), ..) => self.set(slot, "PredefinedType", Value::enumeration(item)),
            (Fate::StandIn(_), Some(kind_name), _) => {
                if let Some(displaced) = taken_by.and_then(|name| old.attribute(name)) {
                    self.leftovers.add(slot, displaced);
                }
                self.set(slot, kind_name, old.entity_name())?;
                self.make_user_defined(slot)
            }
            (Fate::StandIn(_), None, _)
                if self.property_list(slot).is_some() && self.target.at(slot).name().is_none() =>
            {
                self.set(slot, "Name", old.entity_name())
            }
            (_, Some(kind_name), Some(attribute)) => {
                let item = old.instance.value(attribute);
                if let Some(item) = item.as_str().filter(|_| taken_by.is_none()) {
                    self.take(old, attribute.name);
                    self.set(slot, kind_name, item)?;
                    let release = self.target.release();
                    let message =
                        format!("an {} of {release} cannot be {item}; it became the {kind_name}", entity.name);
                    self.notes.add(Note::Change, slot, Some(attribute.name), message);
                }
                self.make_user_defined(slot)
            }
            _ => Ok(()),
        }
    }

    fn make_user_defined(&mut self, slot: Slot) -> Result<()> {
        let attribute = self.target.at(slot).definition().attribute("PredefinedType");
        if attribute.is_some_and(|attribute| self.item_of(attribute.shape.leaf, "USERDEFINED").is_some()) {
            self.set(slot, "PredefinedType", Value::enumeration("USERDEFINED"))?;
        }
        Ok(())
    }
}
