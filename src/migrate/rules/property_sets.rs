//! Since IFC4, an object has one property set of each name, and a set of quantities one quantity of each name.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::budget::{heap_bytes, table_bytes};
use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::costs::{INSTANCE_STEPS, pay_for_list, pay_for_values};
use crate::migrate::distinct_names::DistinctNames;
use crate::migrate::notes::Note;
use crate::model::cell::Slot;

/// For each set of each owner: its entry, the room to sort that, and its share of what is found.
const HELD_BYTES: usize = 64;

/// A property set of an owner, with the relationship that gives it unless the owner is a type.
#[derive(Clone, Copy)]
struct OwnedSet {
    set: Slot,
    relationship: Option<Slot>,
}

/// An owner with its sets of one name.
type Namesakes = (Slot, Vec<OwnedSet>);

/// Pairs of a relationship and an owner that it is to lose, or of a type and a set.
type Detached = BTreeSet<(Slot, Slot)>;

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
        let (repeats, owner_counts) = self.repeated_sets(is_new)?;
        let mut detached = Detached::new();
        for (owner, sets) in repeats {
            self.unite(owner, &sets, &owner_counts, &mut detached)?;
        }
        self.store_additions()?;
        let holders: BTreeSet<Slot> = detached.iter().map(|&(holder, _)| holder).collect();
        for holder in holders {
            let is_type = self.is_now(holder, "IfcTypeObject");
            let list = if is_type { "HasPropertySets" } else { "RelatedObjects" };
            let mut others = self.members(holder, list);
            others.retain(|&member| !detached.contains(&(holder, member)));
            if is_type {
                self.set(holder, list, self.references(others))?;
            } else {
                self.keep_only(holder, list, others)?;
            }
        }
        Ok(())
    }

    /// For each property set that has a name, the place of that name in their order. Names may be long, and compared
    /// for each owner.
    fn name_ranks(&self) -> Result<HashMap<Slot, u32>> {
        let sets = self.slots_of("IfcPropertySet");
        self.budget.spend(sets.len() * size_of::<(&str, Slot)>() + table_bytes::<(Slot, u32)>(2 * sets.len()))?;
        let mut named: Vec<_> = sets.into_iter().filter_map(|set| Some((self.text(set, "Name")?, set))).collect();
        named.sort_unstable();
        let namesakes = named.chunk_by(|a, b| a.0 == b.0).zip(0..);
        Ok(namesakes.flat_map(|(sets, rank)| sets.iter().map(move |&(_, set)| (set, rank))).collect())
    }

    /// The sets of one name that each owner has several of, and how many owners each set has.
    /// Unless `all`, only the names of sets that the migration has made count.
    fn repeated_sets(&self, all: bool) -> Result<(Vec<Namesakes>, HashMap<Slot, usize>)> {
        let ranks = self.name_ranks()?;
        let mut held: Vec<(Slot, u32, OwnedSet)> = Vec::new();
        let mut add = |owner: Slot, set: Slot, relationship| {
            held.extend(ranks.get(&set).map(|&rank| (owner, rank, OwnedSet { set, relationship })));
            self.budget.spend(HELD_BYTES)
        };
        for relationship in self.target.by_type("IfcRelDefinesByProperties") {
            let Some(set) = relationship.follow("RelatingPropertyDefinition") else { continue };
            for owner in self.members(relationship.slot(), "RelatedObjects") {
                add(owner, set.slot(), Some(relationship.slot()))?;
            }
        }
        for ty in self.slots_of("IfcTypeObject") {
            self.members(ty, "HasPropertySets").into_iter().try_for_each(|set| add(ty, set, None))?;
        }
        let mut owner_counts = HashMap::new();
        held.iter().for_each(|(.., held)| *owner_counts.entry(held.set).or_default() += 1);
        held.sort_by_key(|&(owner, rank, _)| (owner, rank));
        let repeats = held.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).filter(|sets| {
            let is_made = |(.., held): &(Slot, u32, OwnedSet)| self.source.get(held.set).is_none();
            sets.iter().any(|(.., held)| held.set != sets[0].2.set) && (all || sets.iter().any(is_made))
        });
        Ok((repeats.map(|sets| (sets[0].0, sets.iter().map(|&(.., held)| held).collect())).collect(), owner_counts))
    }

    /// Gives the owner one set with the properties of all. Of two that share a name, the later keeps it.
    fn unite(
        &mut self,
        owner: Slot,
        sets: &[OwnedSet],
        owner_counts: &HashMap<Slot, usize>,
        detached: &mut Detached,
    ) -> Result<()> {
        // Of a set that is given again and again, the first mention decides the order, and the last the names.
        let last_mentions: HashMap<Slot, usize> = sets.iter().map(|held| held.set).zip(0..).collect();
        let mut seen = HashSet::new();
        let mentions =
            sets.iter().zip(0..).filter(|(held, at)| seen.insert(held.set) || last_mentions[&held.set] == *at);
        let properties: Vec<Slot> = mentions.flat_map(|(held, _)| self.members(held.set, "HasProperties")).collect();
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
            detached.insert(held.relationship.map_or((owner, held.set), |relationship| (relationship, owner)));
        }
        self.notes.add(Note::Change, owner, None, "it had several property sets of one name, which became one");
        if own.is_none() { self.define(owner, united) } else { Ok(()) }
    }

    fn separate_quantities(&mut self, set: Slot, list: &'static str) -> Result<()> {
        let quantities = self.members(set, list);
        let names: HashSet<_> = quantities.iter().map(|&quantity| self.text(quantity, "Name")).collect();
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
        pay_for_list(self.budget, properties.len())?;
        let name_of = |migration: &Self, slot| migration.text(slot, "Name").unwrap_or_default().to_owned();
        let mut holders = HashMap::new();
        let mut holder_bytes = 0;
        let mut names = DistinctNames::new(self.budget);
        for &property in &properties {
            let name = name_of(self, property);
            let bytes = table_bytes::<(String, Slot)>(1) + heap_bytes(name.len());
            names.reserve(&name)?;
            if holders.insert(name, property).is_none() {
                self.budget.spend(bytes)?;
                holder_bytes += bytes;
            }
        }
        let mut seen = HashSet::new();
        let mut result = Vec::new();
        for property in properties.into_iter().filter(|&property| seen.insert(property)) {
            let name = name_of(self, property);
            self.budget.work(INSTANCE_STEPS)?;
            let (own, holder) = (self.target.at(property), self.target.at(holders[&name]));
            if own == holder {
                result.push(property);
                continue;
            }
            pay_for_values(self.budget, own)?;
            if own.entity_id() != holder.entity_id() || !own.nodes().zip(holder.nodes()).all(|(a, b)| a.same(b)) {
                let copy = self.add_copy(property, (property, ""))?;
                self.set(copy, "Name", names.claim(&name)?)?;
                result.push(copy);
            }
        }
        self.budget.refund(holder_bytes);
        Ok(result)
    }
}
