//! The entities and attributes that a comparison leaves out.

use std::borrow::Cow;
use std::fmt;

use foldhash::HashMap;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::model::attachments::subjects_of;
use crate::model::cell::{Cell, Slot, copy_without};
use crate::model::{Instance, Model};
use crate::schema::definition::{Attribute, Entity};
use crate::schema::{Release, no_such_attribute};

/// [`DiffBuilder`](super::DiffBuilder) is `Copy`, so its list has a fixed room.
const MOST: usize = 64;

/// An entity, and the attribute of it that is left out, or none for all of it.
type Name = (&'static str, Option<&'static str>);

#[derive(Clone, Copy)]
pub(super) struct Ignored([Option<Name>; MOST]);

impl Default for Ignored {
    fn default() -> Self {
        Self([None; MOST])
    }
}

impl fmt::Debug for Ignored {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.names()).finish()
    }
}

impl Ignored {
    fn names(&self) -> impl Iterator<Item = Name> {
        self.0.iter().map_while(|name| *name)
    }

    /// `text` is `Entity` or `Entity.Attribute`, of any release.
    pub fn add(&mut self, text: &str) -> Result<()> {
        let (entity, attribute) = text.split_once('.').map_or((text, None), |(entity, name)| (entity, Some(name)));
        let mut entities = Release::ALL.iter().filter_map(|release| release.schema().entity_named(entity)).peekable();
        let Some(&first) = entities.peek() else { return Err(Error::data(Release::Ifc4.no_such_entity(entity, true))) };
        let attribute = attribute.map(|name| {
            let found = entities.find_map(|entity| entity.attribute(name));
            found.map(|attribute| attribute.name).ok_or_else(|| Error::data(refusal(first, name)).context(first.name))
        });
        let name = (first.name, attribute.transpose()?);
        let free = self.0.iter_mut().find(|known| known.is_none_or(|known| known == name));
        *free.ok_or_else(|| Error::data(format!("at most {MOST} entities and attributes can be ignored")))? =
            Some(name);
        Ok(())
    }

    /// The model without what is ignored, and without what is there only for that.
    pub fn apply<'a>(&self, model: &'a Model, budget: &Budget) -> Result<Cow<'a, Model>> {
        if self.names().next().is_none() {
            return Ok(Cow::Borrowed(model));
        }
        // The marks and lists that find what is gone are smaller than the copy, and are freed before it is made.
        budget.spend(model.held_bytes_with_indexes())?;
        let mut pruning = Pruning::new(model, self, budget)?;
        // No step gives an earlier one more to do: a set goes only with what is named, and what stays keeps its parts.
        pruning.drop_property_sets_of_the_ignored()?;
        pruning.drop_emptied_relationships()?;
        pruning.drop_what_only_they_use()?;
        pruning.pruned().map(Cow::Owned)
    }
}

/// Why an entity has no attribute of this name to ignore, in any release.
fn refusal(entity: &Entity, name: &str) -> String {
    let inverse = Release::ALL.iter().rev().find_map(|release| {
        let schema = release.schema();
        Some((schema, schema.entity_named(entity.name)?.inverse(name)?))
    });
    let Some((schema, inverse)) = inverse else { return no_such_attribute(entity, name) };
    let source = schema.entity(inverse.source).name;
    let attribute = format!("{source}.{}", inverse.attribute.name);
    let is_relationship = schema.ancestry(inverse.source).any(|ancestor| ancestor.name == "IfcRelationship");
    let instead = if is_relationship { source } else { "that attribute" };
    format!("{} is the inverse of {attribute}: ignore {instead} instead", inverse.name)
}

/// Who has a property set. The greatest of its holders decides.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Holder {
    Nobody,
    Ignored,
    Staying,
}

struct Pruning<'a> {
    model: &'a Model,
    budget: &'a Budget,
    /// For each entity, the positions of the attributes that are left out.
    attributes: Vec<Vec<usize>>,
    subjects: Vec<Vec<&'static Attribute>>,
    is_gone: Vec<bool>,
}

impl<'a> Pruning<'a> {
    fn new(model: &'a Model, ignored: &Ignored, budget: &'a Budget) -> Result<Self> {
        let schema = model.schema();
        let mut attributes = vec![Vec::new(); schema.entities.len()];
        let mut is_gone = vec![false; model.slot_count()];
        for (name, attribute) in ignored.names() {
            budget.poll()?;
            let Some(entity) = schema.entity_named(name) else { continue };
            match attribute {
                None => model.by_type(name).for_each(|instance| is_gone[instance.slot().index()] = true),
                Some(attribute) => {
                    for member in schema.family(entity.id) {
                        attributes[usize::from(member.id.0)]
                            .extend(member.attribute(attribute).map(|found| found.index));
                    }
                }
            }
        }
        Ok(Self { model, budget, attributes, subjects: subjects_of(schema), is_gone })
    }

    fn is_ignored(&self, instance: Instance<'_>, attribute: &Attribute) -> bool {
        self.attributes[usize::from(instance.entity_id().0)].contains(&attribute.index)
    }

    fn is_subject(&self, instance: Instance<'_>, attribute: &Attribute) -> bool {
        self.subjects[usize::from(instance.entity_id().0)].iter().any(|subject| subject.index == attribute.index)
    }

    fn as_holder(&self, instance: Instance<'_>) -> Holder {
        let is_ignored_object = self.is_gone[instance.slot().index()] && instance.is_a("IfcObjectDefinition");
        if is_ignored_object { Holder::Ignored } else { Holder::Staying }
    }

    /// Who has the property sets that an instance refers to in this attribute.
    fn holder_through(&self, instance: Instance<'_>, attribute: &Attribute) -> Holder {
        if !instance.is_a("IfcRelationship") {
            return if self.is_ignored(instance, attribute) { Holder::Ignored } else { self.as_holder(instance) };
        }
        // Other relationships, such as one that gives a set its template, only describe it.
        if attribute.name != "RelatingPropertyDefinition" {
            return Holder::Nobody;
        }
        // The objects have the set whether or not the relationship is compared.
        let related = instance.fields().filter(|(field, _)| field.attribute.name == "RelatedObjects");
        let objects = related.flat_map(|(_, objects)| objects.references());
        objects.map(|object| self.as_holder(self.model.at(object))).max().unwrap_or(Holder::Nobody)
    }

    /// A property set has a GlobalId, but is there only for the objects and types that have it.
    fn drop_property_sets_of_the_ignored(&mut self) -> Result<()> {
        let mut holders = vec![None; self.model.slot_count()];
        for set in self.model.by_type("IfcPropertySetDefinition") {
            holders[set.slot().index()] = Some(Holder::Nobody);
        }
        for instance in self.model.by_type("IfcRoot") {
            self.budget.work(instance.cells().len())?;
            for (field, value) in instance.fields() {
                let sets: Vec<_> = value.references().filter(|slot| holders[slot.index()].is_some()).collect();
                if sets.is_empty() {
                    continue;
                }
                let holder = Some(self.holder_through(instance, field.attribute));
                for set in sets {
                    holders[set.index()] = holders[set.index()].max(holder);
                }
            }
        }
        for (is_gone, holder) in self.is_gone.iter_mut().zip(holders) {
            *is_gone |= holder == Some(Holder::Ignored);
        }
        Ok(())
    }

    /// A relationship that has lost all of one end says nothing more. It may be at an end of another in turn.
    fn drop_emptied_relationships(&mut self) -> Result<()> {
        let may_go = |slot: Slot| self.is_gone[slot.index()] || self.model.at(slot).is_a("IfcRelationship");
        let mut emptied = Vec::new();
        // Each end that may yet be emptied, as its relationship and the number of its references that are left.
        let mut ends: Vec<(Slot, usize)> = Vec::new();
        let mut ends_by_member: HashMap<Slot, Vec<usize>> = HashMap::default();
        for relationship in self.model.by_type("IfcRelationship") {
            self.budget.work(relationship.cells().len())?;
            for (_, end) in relationship.fields().filter(|(field, _)| field.attribute.name.starts_with("Relat")) {
                let may_be_emptied = end.references().next().is_some() && end.references().all(may_go);
                if !may_be_emptied {
                    continue;
                }
                let mut left = 0;
                for member in end.references().filter(|member| !self.is_gone[member.index()]) {
                    ends_by_member.entry(member).or_default().push(ends.len());
                    left += 1;
                }
                match left {
                    0 => emptied.push(relationship.slot()),
                    _ => ends.push((relationship.slot(), left)),
                }
            }
        }
        while let Some(gone) = emptied.pop() {
            self.is_gone[gone.index()] = true;
            for end in ends_by_member.remove(&gone).unwrap_or_default() {
                let (relationship, left) = &mut ends[end];
                *left -= 1;
                if *left == 0 {
                    emptied.push(*relationship);
                }
            }
        }
        Ok(())
    }

    /// What an instance uses, in the attributes that are ignored or in the others, and its attachments.
    fn parts(&self, instance: Instance<'a>, in_ignored: bool) -> Vec<Slot> {
        let fields = instance.fields().filter(|(field, _)| {
            self.is_ignored(instance, field.attribute) == in_ignored && !self.is_subject(instance, field.attribute)
        });
        let mut parts: Vec<_> = fields.flat_map(|(_, value)| value.references()).collect();
        for referrer in instance.referrers().filter(|_| !in_ignored) {
            let subjects = &self.subjects[usize::from(referrer.entity_id().0)];
            if subjects.iter().any(|subject| instance.is_held_by(referrer, subject)) {
                parts.push(referrer.slot());
            }
        }
        parts
    }

    /// Marks all that is reached from `waiting`, short of objects and of what is gone.
    fn reach(&self, mut waiting: Vec<Slot>) -> Result<Vec<bool>> {
        let mut is_reached = vec![false; self.model.slot_count()];
        while let Some(slot) = waiting.pop() {
            self.budget.work(2)?;
            let instance = self.model.at(slot);
            if !self.is_gone[slot.index()] && !is_reached[slot.index()] && !instance.is_a("IfcRoot") {
                is_reached[slot.index()] = true;
                waiting.extend(self.parts(instance, false));
            }
        }
        Ok(is_reached)
    }

    fn drop_what_only_they_use(&mut self) -> Result<()> {
        self.budget.work(self.model.len())?;
        let is_gone = |instance: &Instance<'_>| self.is_gone[instance.slot().index()];
        let of_gone = self.model.instances().filter(is_gone).flat_map(|instance| self.parts(instance, false));
        let of_attributes = self.model.instances().flat_map(|instance| self.parts(instance, true));
        let is_doubtful = self.reach(of_gone.chain(of_attributes).collect())?;
        let staying =
            self.model.instances().filter(|instance| !is_gone(instance) && !is_doubtful[instance.slot().index()]);
        let is_kept = self.reach(staying.flat_map(|instance| self.parts(instance, false)).collect())?;
        for (index, is_gone) in self.is_gone.iter_mut().enumerate() {
            *is_gone |= is_doubtful[index] && !is_kept[index];
        }
        Ok(())
    }

    fn pruned(&self) -> Result<Model> {
        let mut pruned = self.model.clone();
        pruned.forget_indexes();
        let is_gone = |cell: Cell| cell.as_reference().is_some_and(|slot| self.is_gone[slot.index()]);
        for instance in self.model.instances() {
            if self.is_gone[instance.slot().index()] {
                pruned.mark_removed(instance.slot());
                continue;
            }
            self.budget.work(instance.cells().len())?;
            self.budget.check_room(size_of_val(instance.cells()))?;
            let mut cells = Vec::new();
            for (field, value) in instance.fields() {
                let start = cells.len();
                copy_without(value.cells, &is_gone, &mut cells);
                let is_emptied = cells[start..] == [Cell::list(0)] && value.cells.len() > 1;
                if is_emptied || self.is_ignored(instance, field.attribute) {
                    cells.truncate(start);
                    cells.push(Cell::unset(field));
                }
            }
            pruned.shorten(instance.slot(), &cells);
        }
        Ok(pruned)
    }
}
