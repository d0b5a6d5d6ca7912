//! An object's property sets and quantity sets, merged with those of its type.

use std::collections::HashMap;

use serde::{Serialize, Serializer};

use super::Property;
use super::name_keys::NameKeys;
use crate::model::{Instance, ValueRef};

/// The attributes in which the kinds of set, and an override of one, hold their properties.
const MEMBERS: [&str; 5] = ["HasProperties", "Quantities", "Properties", "ExtendedProperties", "OverridingProperties"];
/// The sets of materials and profiles, with the attribute that names their owner.
const RESOURCE_SETS: [(&str, &str); 2] =
    [("IfcMaterialProperties", "Material"), ("IfcProfileProperties", "ProfileDefinition")];
/// The attributes of a predefined set that are not properties.
const NOT_PROPERTIES: [&str; 6] = ["GlobalId", "OwnerHistory", "Name", "Description", "Material", "ProfileDefinition"];
/// Among so few, going through a set again takes less than looking for repeats.
const FEW_SETS: usize = 16;

/// The property sets and quantity sets of an object. It serializes as `{"Pset_WallCommon": {"IsExternal": true}}`.
#[derive(Clone, Debug, Default)]
pub struct PropertySets<'a> {
    sets: Vec<PropertySet<'a>>,
}

/// The properties or quantities that an object has under one name of a set. It serializes as a map of their values.
#[derive(Clone, Debug)]
pub struct PropertySet<'a> {
    definition: Instance<'a>,
    properties: Vec<Property<'a>>,
}

/// Where an object has some properties from.
#[derive(Clone, Copy)]
struct Source<'a> {
    set: Instance<'a>,
    /// What lists the properties: the set itself, or a relationship that overrides some of them.
    holder: Instance<'a>,
    is_from_type: bool,
}

impl<'a> Instance<'a> {
    /// Its property sets and quantity sets, with those of its type. Materials and profiles have them too.
    ///
    /// Sets of one name are merged. Where both have a property, the occurrence's counts and not the type's.
    /// What an `IfcRelOverridesProperties` of IFC2X3 gives counts before both.
    pub fn property_sets(self) -> PropertySets<'a> {
        let mut sets: Vec<PropertySet<'a>> = Vec::new();
        let mut set_positions = HashMap::new();
        let mut property_positions = HashMap::new();
        let keys = NameKeys::default();
        for source in self.property_sources() {
            let definition = source.set;
            let position = *set_positions.entry(keys.of(set_name(definition))).or_insert(sets.len());
            if position == sets.len() {
                sets.push(PropertySet { definition, properties: Vec::new() });
            }
            let set = &mut sets[position];
            set.definition = definition;
            for property in source.properties() {
                let key = (position, keys.of(property.name()));
                let at = *property_positions.entry(key).or_insert(set.properties.len());
                match set.properties.get_mut(at) {
                    Some(overridden) => *overridden = property,
                    None => set.properties.push(property),
                }
            }
        }
        PropertySets { sets }
    }

    /// The [value](Property::value) of one property or quantity, as in [`property_sets`](Self::property_sets).
    /// These names are the file's own, so letter case counts.
    pub fn property(self, set: &str, name: &str) -> Option<ValueRef<'a>> {
        let sources = self.property_sources().into_iter().filter(|source| set_name(source.set) == set);
        let properties = sources.flat_map(Source::properties);
        properties.filter(|property| property.name() == name).last().map(|property| property.value())
    }

    /// Later ones override earlier ones.
    fn property_sources(self) -> Vec<Source<'a>> {
        let whole_set = |set, is_from_type| Source { set, holder: set, is_from_type };
        let inherited = self.type_object().into_iter().flat_map(Self::own_set_definitions);
        let overrides = self.referrers_by("IfcRelOverridesProperties", "RelatedObjects").filter_map(|holder| {
            let set = holder.follow("RelatingPropertyDefinition")?;
            Some(Source { set, holder, is_from_type: false })
        });
        let mut all: Vec<_> = inherited.map(|set| whole_set(set, true)).collect();
        all.extend(self.own_set_definitions().map(|set| whole_set(set, false)));
        all.extend(overrides);
        if all.len() > FEW_SETS {
            drop_idle_repeats(&mut all);
        }
        all
    }

    fn own_set_definitions(self) -> impl Iterator<Item = Instance<'a>> {
        let related = self.related("IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition");
        let of_resource = RESOURCE_SETS.into_iter().flat_map(move |(set, owner)| self.referrers_by(set, owner));
        self.follow_all("HasPropertySets").chain(related).chain(of_resource)
    }
}

/// The first mention of a set gives its properties their places, and the last overrides. Those between do nothing.
fn drop_idle_repeats(mentions: &mut Vec<Source<'_>>) {
    let mut first_and_last = HashMap::new();
    for (position, source) in mentions.iter().enumerate() {
        first_and_last.entry(source.holder.slot()).or_insert([position; 2])[1] = position;
    }
    let mut position = 0;
    mentions.retain(|source| {
        position += 1;
        first_and_last[&source.holder.slot()].contains(&(position - 1))
    });
}

fn set_name(definition: Instance<'_>) -> &str {
    definition.name().unwrap_or(definition.entity().name())
}

impl<'a> Source<'a> {
    fn properties(self) -> Vec<Property<'a>> {
        let Self { holder, is_from_type, .. } = self;
        if let Some(members) = MEMBERS.iter().find(|members| holder.get(members).is_some()) {
            return holder.follow_all(members).map(|member| Property::of_instance(member, is_from_type)).collect();
        }
        let values =
            holder.fields().filter(|(field, value)| value.is_set() && !NOT_PROPERTIES.contains(&field.attribute.name));
        values.map(|(field, _)| Property::of_attribute(holder, field.attribute, is_from_type)).collect()
    }
}

impl<'a> PropertySets<'a> {
    /// The set of this name.
    pub fn get(&self, name: &str) -> Option<&PropertySet<'a>> {
        self.sets.iter().find(|set| set.name() == name)
    }

    /// The sets, the type's first.
    pub fn iter(&self) -> std::slice::Iter<'_, PropertySet<'a>> {
        self.sets.iter()
    }

    /// The number of sets.
    pub fn len(&self) -> usize {
        self.sets.len()
    }

    /// Whether there is no set.
    pub fn is_empty(&self) -> bool {
        self.sets.is_empty()
    }
}

impl<'a> PropertySet<'a> {
    /// Its name or, if it has none, that of its entity.
    pub fn name(&self) -> &'a str {
        set_name(self.definition)
    }

    /// The instance that defines it: the occurrence's, if the type has one of this name too.
    pub fn instance(&self) -> Instance<'a> {
        self.definition
    }

    /// Whether it is an `IfcElementQuantity`.
    pub fn is_quantity_set(&self) -> bool {
        self.definition.is_a("IfcElementQuantity")
    }

    /// The property or quantity of this name.
    pub fn get(&self, name: &str) -> Option<Property<'a>> {
        self.properties.iter().find(|property| property.name() == name).copied()
    }

    /// Its properties or quantities. Those of a predefined set, such as a door lining, are its attributes.
    pub fn iter(&self) -> std::slice::Iter<'_, Property<'a>> {
        self.properties.iter()
    }
}

impl<'a> IntoIterator for PropertySets<'a> {
    type Item = PropertySet<'a>;
    type IntoIter = std::vec::IntoIter<PropertySet<'a>>;

    fn into_iter(self) -> Self::IntoIter {
        self.sets.into_iter()
    }
}

impl<'s, 'a> IntoIterator for &'s PropertySets<'a> {
    type Item = &'s PropertySet<'a>;
    type IntoIter = std::slice::Iter<'s, PropertySet<'a>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'s, 'a> IntoIterator for &'s PropertySet<'a> {
    type Item = &'s Property<'a>;
    type IntoIter = std::slice::Iter<'s, Property<'a>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl Serialize for PropertySets<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter().map(|set| (set.name(), set)))
    }
}

impl Serialize for PropertySet<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter().map(|property| (property.name(), property.content())))
    }
}
