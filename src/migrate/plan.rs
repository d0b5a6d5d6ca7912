//! Works out, from the tables and the list of changes, what the instances of one entity become.

use super::changes::{AttributeChange, CHANGES, EntityChange};
use crate::schema::definition::{Attribute, Entity, Leaf, Schema};

/// An entity of the source, be it of the release or of an old edition.
#[derive(Clone)]
pub(super) struct SourceEntity {
    pub schema: &'static Schema,
    pub definition: &'static Entity,
    /// Its name and those of its supertypes, nearest first.
    pub lineage: Vec<&'static str>,
}

#[derive(Clone, Copy)]
pub(super) enum Fate {
    /// Under the same name or a new one, with this PredefinedType if the name said that.
    Becomes(&'static Entity, Option<&'static str>),
    /// A more general entity stands in for it.
    StandIn(&'static Entity),
    /// By the instances in this attribute.
    Replaced(&'static str),
    /// It is no instance of the target, though others may take in its values.
    Gone,
}

impl Fate {
    pub fn entity(self) -> Option<&'static Entity> {
        match self {
            Fate::Becomes(entity, _) | Fate::StandIn(entity) => Some(entity),
            Fate::Replaced(_) | Fate::Gone => None,
        }
    }
}

pub(super) struct Plan {
    pub fate: Fate,
    /// For each attribute of the target's entity, those of the source that may fill it, in order of precedence.
    pub sources: Vec<Vec<&'static Attribute>>,
    /// The attributes that fill none.
    pub unplaced: Vec<&'static Attribute>,
}

impl SourceEntity {
    /// `retired` is the part of the lineage that the schema lacks.
    pub fn new(schema: &'static Schema, definition: &'static Entity, retired: &[&'static str]) -> Self {
        let lineage = retired.iter().copied().chain(schema.ancestry(definition.id).map(|entity| entity.name)).collect();
        Self { schema, definition, lineage }
    }

    pub fn fate_in(&self, target: &'static Schema) -> Fate {
        let concrete = |name: &str| target.entity_named(name).filter(|entity| !entity.is_abstract);
        let leaves_ifc2x3 = self.schema.entity_named("IfcDoorType").is_none() && concrete("IfcDoorType").is_some();
        let is_deprecated = leaves_ifc2x3 && CHANGES.is_deprecated(self.definition.name);
        if let Some(same) = concrete(self.definition.name).filter(|_| !is_deprecated) {
            return Fate::Becomes(same, None);
        }
        let nearest = || {
            let found =
                self.lineage.iter().find_map(|name| concrete(name).or_else(|| concrete(CHANGES.stand_in(name)?)));
            found.map_or(Fate::Gone, Fate::StandIn)
        };
        let listed = CHANGES.of_entity(self.definition.name).find_map(|change| match change {
            EntityChange::Renamed { new, predefined_type } => Some(Fate::Becomes(concrete(new)?, predefined_type)),
            EntityChange::Retired => Some(nearest()),
            EntityChange::Replaced(attribute) => Some(Fate::Replaced(attribute)),
            EntityChange::Merged | EntityChange::LeftOut => Some(Fate::Gone),
        });
        // The list does not name every entity of an old edition.
        listed.unwrap_or_else(nearest)
    }

    pub fn plan(&self, fate: Fate, target: &'static Schema) -> Plan {
        let Some(entity) = fate.entity() else { return Plan { fate, sources: Vec::new(), unplaced: Vec::new() } };
        let mut ranked = vec![Vec::new(); entity.fields.len()];
        let mut unplaced = Vec::new();
        for field in self.definition.fields.iter().filter(|field| !field.is_derived) {
            match self.change_of(field.attribute, fate, target) {
                Some(AttributeChange::Renamed { new, rank }) => {
                    ranked[entity.attribute(new).expect("the target has it").index].push((rank, field.attribute));
                }
                Some(AttributeChange::Implied) => {}
                _ => unplaced.push(field.attribute),
            }
        }
        ranked.iter_mut().for_each(|candidates| candidates.sort_by_key(|(rank, _)| *rank));
        let sources = ranked.iter().map(|candidates| candidates.iter().map(|(_, attribute)| *attribute).collect());
        Plan { fate, sources: sources.collect(), unplaced }
    }

    /// An attribute that keeps its name counts as renamed, last of all. None if nothing is decided about it.
    pub fn change_of(&self, attribute: &Attribute, fate: Fate, target: &'static Schema) -> Option<AttributeChange> {
        let entity = fate.entity()?;
        let stored = |name: &str| entity.attribute(name).filter(|found| !entity.fields[found.index].is_derived);
        let same = stored(attribute.name);
        // The items of a stand-in's PredefinedType mean something else.
        if matches!(fate, Fate::StandIn(_)) && attribute.name == "PredefinedType" {
            return Some(AttributeChange::Unplaced);
        }
        let is_carried = same.is_some_and(|same| self.is_of_one_kind(attribute, same, target));
        let listed = CHANGES.of_attribute(&self.lineage, attribute.name).find(|change| match *change {
            AttributeChange::Renamed { new, .. } => stored(new).is_some() && (same.is_none() || new == attribute.name),
            AttributeChange::Unplaced | AttributeChange::Implied => !is_carried,
            AttributeChange::New(_) => false,
        });
        listed.or(same.map(|same| AttributeChange::Renamed { new: same.name, rank: usize::MAX }))
    }

    /// Whether the values of an attribute are, apart from single items and subtypes, also those of the target's.
    pub fn is_of_one_kind(&self, own: &Attribute, other: &Attribute, target: &Schema) -> bool {
        let is_same_leaf = match (own.shape.leaf, other.shape.leaf) {
            (Leaf::Entity(own), Leaf::Entity(other)) => {
                let other = target.entity(other);
                let counterpart = target.entity_named(self.schema.entity(own).name);
                counterpart.is_none_or(|own| own.includes(other.id) || other.includes(own.id))
            }
            (own, other) if own.may_be_instance() => other.may_be_instance(),
            (own, other) => std::mem::discriminant(&own) == std::mem::discriminant(&other),
        };
        is_same_leaf && own.shape.levels.len() == other.shape.levels.len()
    }
}

#[cfg(test)]
mod tests {
    use super::{Fate, SourceEntity};
    use crate::migrate::changes::{AttributeChange, CHANGES};
    use crate::migrate::steps;
    use crate::schema::Release;
    use crate::schema::definition::{Attribute, Entity, Leaf, Schema};

    /// Whether `values.rs` converts between the two types.
    fn is_converted(source: &SourceEntity, from: &Attribute, to: &Attribute, target: &Schema) -> bool {
        let names = (source.schema.base_name(from.shape.base), target.base_name(to.shape.base));
        match (from.shape.leaf, to.shape.leaf) {
            _ if source.is_of_one_kind(from, to, target) => true,
            _ if from.shape.levels.len() != to.shape.levels.len() => from.shape.leaf.may_be_instance(),
            (Leaf::Real, Leaf::Text(_)) => names == ("IfcTimeMeasure", "IfcDuration"),
            (_, Leaf::Text(_)) if from.shape.leaf.may_be_instance() => {
                ["Date", "ElectronicFormat"].iter().any(|part| names.0.contains(part))
            }
            (Leaf::Select(_), Leaf::Real) => names.1 == "IfcParameterValue",
            (Leaf::Real, Leaf::Select(_) | Leaf::Integer) | (Leaf::Integer, Leaf::Real) => true,
            (Leaf::Enumeration(_), Leaf::Text(_)) | (Leaf::Boolean, Leaf::Logical) | (Leaf::Logical, Leaf::Boolean) => {
                true
            }
            _ => false,
        }
    }

    fn undecided(source: &SourceEntity, target: &'static Schema) -> Vec<String> {
        let name = source.definition.name;
        let is_kept = target.entity_named(name).is_some_and(|entity| !entity.is_abstract);
        if !is_kept && CHANGES.of_entity(name).next().is_none() {
            return vec![name.to_owned()];
        }
        let fate = source.fate_in(target);
        let Fate::Becomes(entity, _) = fate else { return Vec::new() };
        let is_decided = |attribute: &Attribute| match source.change_of(attribute, fate, target) {
            Some(AttributeChange::Renamed { new, .. }) => {
                is_converted(source, attribute, entity.attribute(new).unwrap(), target)
            }
            change => change.is_some(),
        };
        let stored = |entity: &'static Entity| {
            entity.fields.iter().filter(|field| !field.is_derived).map(|field| field.attribute)
        };
        let plan = source.plan(fate, target);
        let has_not_defined = |leaf| match leaf {
            Leaf::Enumeration(id) => target.ty(id).items.iter().any(|&item| target.item(item).upper == "NOTDEFINED"),
            _ => false,
        };
        let is_filled = |attribute: &Attribute| {
            attribute.is_optional
                || !plan.sources[attribute.index].is_empty()
                || has_not_defined(attribute.shape.leaf)
                || CHANGES.of_attribute(&source.lineage, attribute.name).next().is_some()
        };
        let open = stored(source.definition)
            .filter(|old| !is_decided(old))
            .chain(stored(entity).filter(|new| !is_filled(new)));
        open.map(|attribute| format!("{name}.{}", attribute.name)).collect()
    }

    #[test]
    fn every_entity_and_attribute_has_a_decided_fate() {
        let mut open = Vec::new();
        // IFC2X3 goes to IFC4X3 by way of IFC4, so the first step from each release covers all.
        for (from, last) in Release::ALL.iter().flat_map(|&from| [(from, Release::Ifc4), (from, Release::Ifc4x3)]) {
            let Some(&to) = steps(from, last).unwrap().first() else { continue };
            for entity in from.schema().entities.iter().filter(|entity| !entity.is_abstract) {
                let source = SourceEntity::new(from.schema(), entity, &[]);
                open.extend(undecided(&source, to.schema()).into_iter().map(|name| format!("{from} to {to}: {name}")));
            }
        }
        assert_eq!(open.join("\n"), "");
    }
}
