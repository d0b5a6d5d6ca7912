//! The rule that no two property sets of an object have the same name.
//!
//! One relationship may give thousands of sets to thousands of objects. So the objects are sorted by the large
//! relationships that they are in, the largest first, and each keeps the names that the one before it had from the same.

use std::cmp::Reverse;
use std::collections::hash_map::Entry;

use foldhash::HashMap;

use super::findings::Findings;
use crate::budget::{Budget, heap_bytes, table_bytes};
use crate::error::Result;
use crate::model::cell::Slot;
use crate::model::{Instance, Model};
use crate::shapes::memo::FEW_CELLS;

const RULE: &str = "UniquePropertySetNames";
const MESSAGE: &str = "no two of its property sets may have the same name";

pub(super) fn check(model: &Model, findings: &mut Findings<'_>) -> Result<()> {
    let object = model.schema().entity_named("IfcObject");
    if !object.is_some_and(|object| object.rules.iter().any(|rule| rule.name == RULE)) {
        return Ok(());
    }
    let budget = findings.budget;
    let mut names = Names::of(model, budget)?;
    for owner in model.by_type("IfcTypeObject") {
        budget.work(owner.cells().len())?;
        if !names.would_admit(owner.follow_all("HasPropertySets").map(Instance::slot)) {
            findings.error(format!("IfcTypeObject.{RULE}"), owner.place().attribute("HasPropertySets"), MESSAGE);
        }
    }

    let large = LargeRelationships::of(model, &names, budget)?;
    let mut taken: Vec<TakenRelationship> = Vec::new();
    for (ranks, owner) in large.of_each_object(model, budget)? {
        let kept = taken.iter().zip(&ranks).take_while(|(taken, rank)| taken.rank == **rank).count();
        if let Some(first_dropped) = taken.get(kept) {
            names.give_up_from(first_dropped.names_before);
        }
        taken.truncate(kept);
        let mut is_unique = taken.last().is_none_or(|last| last.is_unique);
        for &rank in &ranks[kept..] {
            let (sets, names_before) = (&large.sets[rank], names.taken.len());
            if is_unique {
                budget.work(sets.len())?;
                is_unique = names.take(sets.iter().copied());
            }
            taken.push(TakenRelationship { rank, names_before, is_unique });
        }
        let owner = model.at(owner);
        budget.work(1)?;
        let small = owner.inverse("IsDefinedBy").filter(|relationship| !large.ranks.contains_key(&relationship.slot()));
        if !is_unique || !names.would_admit(small.flat_map(sets_of)) {
            findings.error(format!("IfcObject.{RULE}"), owner.place().attribute("IsDefinedBy"), MESSAGE);
        }
    }
    Ok(())
}

fn sets_of(relationship: Instance<'_>) -> impl Iterator<Item = Slot> {
    relationship.follow_all("RelatingPropertyDefinition").map(Instance::slot)
}

/// A large relationship whose names are taken.
struct TakenRelationship {
    rank: usize,
    names_before: usize,
    /// Whether no two sets had one name, up to and with its own.
    is_unique: bool,
}

/// The names that several sets of the model have, by number, and which of them one owner has taken.
struct Names {
    of_set: HashMap<Slot, usize>,
    /// By name, the owner's set that has it.
    bearers: Vec<Option<Slot>>,
    taken: Vec<usize>,
}

impl Names {
    fn of(model: &Model, budget: &Budget) -> Result<Self> {
        let mut first_with = HashMap::default();
        let mut names = Self { of_set: HashMap::default(), bearers: Vec::new(), taken: Vec::new() };
        for set in model.by_type("IfcPropertySet") {
            let Some(name) = set.name() else { continue };
            budget.work(1)?;
            // It goes into one table at first. The larger entry leaves enough for the lists and the other table.
            budget.spend(table_bytes::<(&str, Slot)>(1))?;
            let first = match first_with.entry(name) {
                Entry::Occupied(first) => *first.get(),
                Entry::Vacant(free) => {
                    free.insert(set.slot());
                    continue;
                }
            };
            let number = *names.of_set.entry(first).or_insert(names.bearers.len());
            names.bearers.resize(names.bearers.len().max(number + 1), None);
            names.of_set.insert(set.slot(), number);
        }
        Ok(names)
    }

    /// False if another set has taken the name of one of these.
    fn take(&mut self, mut sets: impl Iterator<Item = Slot>) -> bool {
        sets.all(|set| {
            let Some(&name) = self.of_set.get(&set) else { return true };
            if self.bearers[name].is_none() {
                self.taken.push(name);
            }
            *self.bearers[name].get_or_insert(set) == set
        })
    }

    fn give_up_from(&mut self, position: usize) {
        self.taken.drain(position..).for_each(|name| self.bearers[name] = None);
    }

    fn would_admit(&mut self, sets: impl Iterator<Item = Slot>) -> bool {
        let names_before = self.taken.len();
        let is_unique = self.take(sets);
        self.give_up_from(names_before);
        is_unique
    }
}

struct LargeRelationships {
    /// Of each, those that share their name with any other set. The longest list is first.
    sets: Vec<Vec<Slot>>,
    /// Where each relationship is in `sets`.
    ranks: HashMap<Slot, usize>,
}

impl LargeRelationships {
    fn of(model: &Model, names: &Names, budget: &Budget) -> Result<Self> {
        let definition = model.schema().entity_named("IfcRelDefinesByProperties");
        let attribute = definition.and_then(|entity| entity.attribute("RelatingPropertyDefinition"));
        let mut large = Vec::new();
        for relationship in model.by_type("IfcRelDefinesByProperties") {
            let cells = attribute.map_or(0, |attribute| relationship.node(attribute).cells.len());
            budget.work(cells)?;
            if cells <= FEW_CELLS {
                continue;
            }
            let entry_bytes = table_bytes::<(Slot, usize)>(1) + 2 * size_of::<(Slot, Vec<Slot>)>();
            budget.spend(entry_bytes + heap_bytes(2 * cells * size_of::<Slot>()))?;
            let mut sets: Vec<Slot> = sets_of(relationship).filter(|set| names.of_set.contains_key(set)).collect();
            sets.sort_unstable();
            sets.dedup();
            large.push((relationship.slot(), sets));
        }
        large.sort_unstable_by_key(|(relationship, sets)| (Reverse(sets.len()), *relationship));
        let ranks = large.iter().enumerate().map(|(rank, (relationship, _))| (*relationship, rank)).collect();
        Ok(Self { sets: large.into_iter().map(|(_, sets)| sets).collect(), ranks })
    }

    /// Each object after the ranks of those that it is in. Objects that start with the same ranks are side by side.
    fn of_each_object(&self, model: &Model, budget: &Budget) -> Result<Vec<(Vec<usize>, Slot)>> {
        let mut objects = Vec::new();
        for object in model.by_type("IfcObject") {
            let relationships = object.inverse("IsDefinedBy");
            let mut ranks: Vec<usize> = relationships.filter_map(|it| self.ranks.get(&it.slot()).copied()).collect();
            ranks.sort_unstable();
            budget.work(1 + ranks.len())?;
            budget.spend(2 * size_of::<(Vec<usize>, Slot)>() + heap_bytes(ranks.capacity() * size_of::<usize>()))?;
            objects.push((ranks, object.slot()));
        }
        objects.sort_unstable();
        Ok(objects)
    }
}
