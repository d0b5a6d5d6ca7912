//! Digests of content, which make instances comparable whatever their numbers.

use std::collections::HashSet;
use std::hash::{BuildHasher, Hash};

use super::components;
use crate::model::cell::{Node, Slot, View};
use crate::model::{Instance, Model};
use crate::schema::definition::{Aggregate, Schema};

/// How far from each instance of a cycle its digest looks, at most.
const CYCLE_ROUNDS: usize = 32;

/// Digests names rather than table positions, so that it serves for models of different releases.
#[derive(Clone, Default)]
pub(super) struct Digester {
    /// Seeded at random. What is reported never depends on the seed.
    state: foldhash::quality::RandomState,
    ignores_reals: bool,
}

impl Digester {
    pub fn without_reals(&self) -> Self {
        Self { ignores_reals: true, ..self.clone() }
    }

    #[inline]
    pub fn of(&self, value: impl Hash) -> u64 {
        self.state.hash_one(value)
    }

    /// The digest of an instance but for its first `skipped` attributes. `target` gives that of a reference.
    pub fn instance(&self, instance: Instance<'_>, skipped: usize, target: &impl Fn(Slot) -> u64) -> u64 {
        let values = instance.fields().skip(skipped).filter(|(_, value)| value.is_set());
        values.fold(self.of(instance.definition().name), |digest, (field, value)| {
            self.of((
                digest,
                field.attribute.name,
                self.value(instance.model().schema(), value, field.attribute.shape.levels, target),
            ))
        })
    }

    pub fn value(&self, schema: &Schema, value: Node<'_>, levels: &[Aggregate], target: &impl Fn(Slot) -> u64) -> u64 {
        match value.view() {
            View::Null | View::Derived => 0,
            View::Logical(value) => self.of((1u8, value)),
            View::Integer(number) => self.of((2u8, number)),
            // Adding zero makes the two zeros one.
            View::Real(number) => self.of((3u8, if self.ignores_reals { 0 } else { (number + 0.0).to_bits() })),
            View::Text(text) => self.of((4u8, text)),
            View::Binary(digits) => self.of((5u8, digits)),
            View::Item(item) => self.of((6u8, schema.item(item).upper)),
            View::UnknownItem(name) => self.of((6u8, name)),
            View::Reference(slot) => self.of((7u8, target(slot))),
            View::Typed(ty, inner) => {
                self.of((8u8, schema.ty(ty).upper_name, self.value(schema, inner, schema.ty(ty).shape.levels, target)))
            }
            View::UnknownTyped(name, inner) => self.of((8u8, name, self.value(schema, inner, &[], target))),
            View::List(items) => {
                let digests = items.map(|item| self.value(schema, item, levels.get(1..).unwrap_or_default(), target));
                match is_ordered(levels) {
                    true => digests.fold(9, |digest, item| self.of((digest, item))),
                    false => self.of((10u8, digests.map(|item| self.of(item)).fold(0u64, u64::wrapping_add))),
                }
            }
        }
    }
}

pub(super) fn is_ordered(levels: &[Aggregate]) -> bool {
    levels.first().is_none_or(|level| level.is_ordered)
}

/// The digest of all that each instance reaches, up to the anchors.
pub(super) struct Digests(Vec<u64>);

impl Digests {
    /// `anchors` has a key for each anchor, and 0 for other instances.
    pub fn of(model: &Model, anchors: &[u32], digester: &Digester) -> Self {
        let mut digests = Self(vec![0; model.slot_count()]);
        components::visit(
            model,
            |slot| anchors[slot.index()] > 0,
            |members| {
                let digest = |digests: &Self, slot: Slot| {
                    digester.instance(model.at(slot), 0, &|target| digests.of_target(anchors, target))
                };
                if let [only] = *members {
                    // A reference to itself counts as 0.
                    digests.0[only.index()] = digest(&digests, only);
                    return;
                }
                // Each round tells apart the members that differ one reference further on.
                let (mut kinds, mut whole) = (0, 0);
                for _ in 0..CYCLE_ROUNDS {
                    let next: Vec<u64> = members.iter().map(|&slot| digest(&digests, slot)).collect();
                    members.iter().zip(&next).for_each(|(slot, next)| digests.0[slot.index()] = *next);
                    whole = next.iter().copied().fold(0, u64::wrapping_add);
                    let count = HashSet::<u64>::from_iter(next).len();
                    if std::mem::replace(&mut kinds, count) == count {
                        break;
                    }
                }
                members.iter().for_each(|slot| digests.0[slot.index()] = digester.of((digests.0[slot.index()], whole)));
            },
        );
        digests
    }

    pub fn of_content(&self, slot: Slot) -> u64 {
        self.0[slot.index()]
    }

    /// What a reference to the instance counts as.
    #[inline]
    pub fn of_target(&self, anchors: &[u32], slot: Slot) -> u64 {
        match anchors[slot.index()] {
            0 => self.0[slot.index()],
            key => key.into(),
        }
    }
}
