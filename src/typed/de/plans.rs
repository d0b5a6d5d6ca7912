//! Matches the names of a struct or an enum with those of an entity once, rather than for each instance.

use std::cell::RefCell;
use std::rc::Rc;

use foldhash::HashMap;

use crate::schema::definition::{Entity, EntityId, Inverse, Schema};
use crate::typed::names::is_same_name;

/// The names that serde gives for a type.
type Names = &'static [&'static str];

/// Which field of a struct takes which member of an entity.
pub(super) struct Plan {
    pub entity: &'static Entity,
    /// The entity that the struct is named for.
    pub named: Option<&'static Entity>,
    pub takes_id: bool,
    /// The key for each attribute.
    pub attributes: Vec<Option<&'static str>>,
    pub inverses: Vec<(&'static str, &'static Inverse)>,
}

impl Plan {
    /// For a type that does not name its fields.
    pub fn of_all_members(entity: &'static Entity, named: Option<&'static Entity>) -> Self {
        let attributes = entity.fields.iter().map(|field| Some(field.attribute.name)).collect();
        let inverses = entity.inverses.iter().map(|&inverse| (inverse.name, inverse)).collect();
        Self { entity, named, takes_id: true, attributes, inverses }
    }
}

/// A type is known by where its names lie, which is quicker than by what they are.
type Address = (usize, usize);

fn address<T>(names: &'static [T]) -> Address {
    (names.as_ptr().addr(), names.len())
}

pub(super) struct Plans {
    schema: &'static Schema,
    structs: RefCell<HashMap<(EntityId, Address, Address), Rc<Plan>>>,
    variants: RefCell<HashMap<(EntityId, Address), &'static str>>,
}

impl Plans {
    pub fn new(schema: &'static Schema) -> Self {
        Self { schema, structs: RefCell::default(), variants: RefCell::default() }
    }

    #[inline]
    pub fn of_struct(&self, name: &'static str, keys: Names, entity: &'static Entity) -> Rc<Plan> {
        let plan = || Plan {
            entity,
            named: self.schema.entity_named(name),
            takes_id: keys.contains(&"id"),
            attributes: entity.fields.iter().map(|field| key_for(field.attribute.name, keys)).collect(),
            inverses: entity
                .inverses
                .iter()
                .filter_map(|&inverse| Some((key_for(inverse.name, keys)?, inverse)))
                .collect(),
        };
        let key = (entity.id, address(name.as_bytes()), address(keys));
        Rc::clone(self.structs.borrow_mut().entry(key).or_insert_with(|| Rc::new(plan())))
    }

    /// The variant that is named for the entity or its nearest supertype. Without one, the name of the entity.
    #[inline]
    pub fn variant(&self, variants: Names, entity: &Entity) -> &'static str {
        let nearest = || self.schema.ancestry(entity.id).find_map(|entity| variant_for(entity.name, variants));
        let key = (entity.id, address(variants));
        self.variants.borrow_mut().entry(key).or_insert_with(|| nearest().unwrap_or(entity.name))
    }
}

/// The one of a struct's keys that takes a member. `id` is the instance's id, and never the attribute `Id`.
pub(super) fn key_for(member: &str, keys: Names) -> Option<&'static str> {
    let exact = keys.iter().find(|key| **key == member);
    exact.or_else(|| keys.iter().find(|key| **key != "id" && is_same_name(key, member))).copied()
}

pub(super) fn variant_for(name: &str, variants: Names) -> Option<&'static str> {
    let exact = variants.iter().find(|variant| **variant == name);
    exact.or_else(|| variants.iter().find(|variant| is_same_name(variant, name))).copied()
}
