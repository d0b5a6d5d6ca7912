//! Finds the instances that have a value under a UNIQUE rule which they did not have under it before.

use std::iter;

use crate::error::Result;
use crate::migrate::Migration;
use crate::model::Instance;
use crate::schema::definition::{Attribute, Schema, Test};

/// The attributes that a UNIQUE rule of an entity names.
struct Key {
    owner: &'static str,
    attributes: Vec<&'static Attribute>,
}

/// For each entity, its own and those that it inherits.
fn keys_of(schema: &'static Schema) -> Vec<Vec<Key>> {
    let mut keys: Vec<Vec<Key>> = iter::repeat_with(Vec::new).take(schema.entities.len()).collect();
    for owner in &schema.entities {
        for rule in &owner.rules {
            let Test::Unique(names) = &rule.test else { continue };
            for entity in schema.family(owner.id) {
                let attributes = names.iter().filter_map(|name| owner.attribute(name)).collect();
                keys[usize::from(entity.id.0)].push(Key { owner: owner.name, attributes });
            }
        }
    }
    keys
}

/// The target's pool began as a copy of the source's, so a text that is kept has the same cell.
fn is_kept((old, old_key): (Instance<'_>, &Key), (new, new_key): (Instance<'_>, &Key)) -> bool {
    let old_values = old_key.attributes.iter().map(|attribute| old.node(attribute).cells);
    let new_values = new_key.attributes.iter().map(|attribute| new.node(attribute).cells);
    old_key.owner == new_key.owner && old_values.eq(new_values)
}

impl Migration<'_> {
    /// Marks their slots. Two other instances with the same key had that in the source too.
    pub(super) fn mark_new_keys(&self, has_new_key: &mut Vec<bool>) -> Result<()> {
        self.budget.spend(self.target.slot_count())?;
        self.budget.work(self.target.slot_count())?;
        has_new_key.resize(self.target.slot_count(), false);
        let (old_keys, new_keys) = (keys_of(self.source.model.schema()), keys_of(self.target.schema()));
        for new in self.target.instances() {
            let keys = &new_keys[usize::from(new.entity_id().0)];
            if keys.is_empty() {
                continue;
            }
            // The rules of an old edition are not known.
            let old = self.source.get(new.slot()).filter(|_| self.source.edition.is_none()).map(|old| old.instance);
            let had = |key| {
                let Some(old) = old else { return false };
                old_keys[usize::from(old.entity_id().0)].iter().any(|old_key| is_kept((old, old_key), (new, key)))
            };
            has_new_key[new.slot().index()] |= !keys.iter().all(had);
        }
        Ok(())
    }
}
