//! Since IFC4, an object has one property set of each name, and a set of quantities one quantity of each name.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::leftovers::distinct;
use crate::migrate::notes::Note;
use crate::model::cell::Slot;

/// A property set of an owner, with the relationship that gives it unless the owner is a type.
#[derive(Clone, Copy)]
struct Held {
    set: Slot,
    relationship: Option<Slot>,
}

/// An owner with its sets of one name.
type Namesakes = (Slot, Vec<Held>);

impl Migration<'_> {
    pub(in crate::migrate) fn separate_property_sets(&mut self) -> Result<()> {
        let is_new = self.is_new_rule("IfcObject", "UniquePropertySetNames");
        if is_new {
            for (entity, list) in
                [("IfcElementQuantity", "Quantities"), ("IfcPhysicalComplexQuantity", "HasQuantities")]
            {
                self.slots_of(entity).into_iter().try_for_each(|set| self.separate_quantities(set, list))?;
            }
        } else if !self.leftovers.has_sets() {
            return Ok(());
        }
        let (repeats, owner_counts) = self.repeated_sets(is_new);
        let mut detached = BTreeMap::<Slot, HashSet<Slot>>::new();
        for (owner, sets) in repeats {
            self.unite(owner, &sets, &owner_counts, &mut detached)?;
        }
        for (relationship, owners) in detached {
            let mut others = self.members(relationship, "RelatedObjects");
            others.retain(|object| !owners.contains(object));
            self.keep_only(relationship, "RelatedObjects", others)?;
        }
        Ok(())
    }

    /// The sets of one name that each owner has several of, and how many owners each set has.
    /// Unless `all`, only the names of sets that the migration has made count.
    fn repeated_sets(&self, all: bool) -> (Vec<Namesakes>, HashMap<Slot, usize>) {
        let mut held: Vec<(Slot, &str, Held)> = Vec::new();
        let mut add = |owner: Slot, set: Slot, relationship| {
            let name = self.target.at(set).name().filter(|_| self.is_now(set, "IfcPropertySet"));
            held.extend(name.map(|name| (owner, name, Held { set, relationship })));
        };
        for relationship in self.target.by_type("IfcRelDefinesByProperties") {
            let Some(set) = relationship.follow("RelatingPropertyDefinition") else { continue };
            relationship
                .follow_all("RelatedObjects")
                .for_each(|owner| add(owner.slot(), set.slot(), Some(relationship.slot())));
        }
        for ty in self.target.by_type("IfcTypeObject") {
            ty.follow_all("HasPropertySets").for_each(|set| add(ty.slot(), set.slot(), None));
        }
        let mut owner_counts = HashMap::new();
        held.iter().for_each(|(.., held)| *owner_counts.entry(held.set).or_default() += 1);
        held.sort_by_key(|&(owner, name, _)| (owner, name));
        let repeats = held.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).filter(|sets| {
            let is_made = |(.., held): &(Slot, &str, Held)| self.source.get(held.set).is_none();
            sets.iter().any(|(.., held)| held.set != sets[0].2.set) && (all || sets.iter().any(is_made))
        });
        (repeats.map(|sets| (sets[0].0, sets.iter().map(|&(.., held)| held).collect())).collect(), owner_counts)
    }

    /// Gives the owner one set with the properties of all. Of two that share a name, the later keeps it.
    fn unite(
        &mut self,
        owner: Slot,
        sets: &[Held],
        owner_counts: &HashMap<Slot, usize>,
        detached: &mut BTreeMap<Slot, HashSet<Slot>>,
    ) -> Result<()> {
        let properties: Vec<Slot> = sets.iter().flat_map(|held| self.members(held.set, "HasProperties")).collect();
        let own = sets.iter().map(|held| held.set).find(|set| owner_counts[set] == 1);
        let united = match own {
            Some(own) => own,
            None => self.add_copy(
                sets[0].set,
                (owner, self.target.at(sets[0].set).name().unwrap_or_default().to_owned().as_str()),
            )?,
        };
        let properties = self.with_distinct_names(properties)?;
        self.set(united, "HasProperties", self.references(properties))?;
        for held in sets.iter().filter(|held| held.set != united) {
            match held.relationship {
                Some(relationship) => drop(detached.entry(relationship).or_default().insert(owner)),
                None => {
                    let others = self.members(owner, "HasPropertySets").into_iter().filter(|&set| set != held.set);
                    self.set(owner, "HasPropertySets", self.references(others))?;
                }
            }
        }
        self.notes.add(Note::Change, owner, None, "it had several property sets of one name, which became one");
        if own.is_none() { self.define(owner, united) } else { Ok(()) }
    }

    fn separate_quantities(&mut self, set: Slot, list: &'static str) -> Result<()> {
        let quantities = self.members(set, list);
        let names: HashSet<_> = quantities.iter().map(|&quantity| self.target.at(quantity).name()).collect();
        if names.len() == quantities.len() {
            return Ok(());
        }
        let quantities = self.with_distinct_names(quantities)?;
        self.notes.add(Note::Change, set, Some(list), "quantities of one name were numbered");
        self.set(set, list, self.references(quantities))
    }

    /// Of properties that share a name, the last keeps it, as most programs show that. An earlier one is left out if
    /// it is equal, and else gives way to a copy with a number after its name.
    fn with_distinct_names(&mut self, properties: Vec<Slot>) -> Result<Vec<Slot>> {
        let name_of = |migration: &Self, slot| migration.target.at(slot).name().unwrap_or_default().to_owned();
        let mut holders: HashMap<String, Slot> = properties.iter().map(|&slot| (name_of(self, slot), slot)).collect();
        let mut seen = HashSet::new();
        let mut result = Vec::new();
        for property in properties.into_iter().filter(|&property| seen.insert(property)) {
            let name = name_of(self, property);
            let (own, holder) = (self.target.at(property), self.target.at(holders[&name]));
            if own == holder {
                result.push(property);
            } else if own.entity_id() != holder.entity_id() || !own.nodes().zip(holder.nodes()).all(|(a, b)| a.same(b))
            {
                let copy = self.add_copy(property, (property, ""))?;
                let name = distinct(&name, |name| !holders.contains_key(name));
                holders.insert(name.clone(), copy);
                self.set(copy, "Name", name)?;
                result.push(copy);
            }
        }
        Ok(result)
    }
}
