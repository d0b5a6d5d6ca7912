//! Matches the names of a struct or an enum with those of an entity once, rather than for each instance.

use std::cell::RefCell;
use std::ptr;
use std::rc::Rc;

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

pub(super) struct Plans {
    schema: &'static Schema,
    structs: Cache<(&'static str, Names), Rc<Plan>>,
    variants: Cache<Names, &'static str>,
}

/// Answers by entity and by type. A type is known by the addresses of its names, and an entity meets only a few.
struct Cache<K, V>(RefCell<[Bucket<K, V>; BUCKETS]>);

type Bucket<K, V> = Vec<(EntityId, K, V)>;

/// Few enough to cost nothing when just one instance is read.
const BUCKETS: usize = 32;

impl<K, V: Clone> Cache<K, V> {
    fn new() -> Self {
        Self(RefCell::new([const { Vec::new() }; BUCKETS]))
    }

    #[inline]
    fn get_or_insert(&self, entity: EntityId, key: K, is_key: impl Fn(&K) -> bool, answer: impl FnOnce() -> V) -> V {
        let bucket = &mut self.0.borrow_mut()[usize::from(entity.0) % BUCKETS];
        if let Some((.., known)) = bucket.iter().find(|(of, key, _)| *of == entity && is_key(key)) {
            return known.clone();
        }
        let answer = answer();
        bucket.push((entity, key, answer.clone()));
        answer
    }
}

impl Plans {
    pub fn new(schema: &'static Schema) -> Self {
        Self { schema, structs: Cache::new(), variants: Cache::new() }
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
        let is_struct = |known: &(&str, Names)| ptr::eq(known.0, name) && ptr::eq(known.1, keys);
        self.structs.get_or_insert(entity.id, (name, keys), is_struct, || Rc::new(plan()))
    }

    /// The variant that is named for the entity or its nearest supertype. Without one, the name of the entity.
    #[inline]
    pub fn variant(&self, variants: Names, entity: &Entity) -> &'static str {
        let nearest = || self.schema.ancestry(entity.id).find_map(|entity| variant_for(entity.name, variants));
        let is_enum = |known: &Names| ptr::eq(*known, variants);
        self.variants.get_or_insert(entity.id, variants, is_enum, || nearest().unwrap_or(entity.name))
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
