//! Finds which instances without a GlobalId are each other's counterparts, from sure signs to likely ones.

use std::collections::{HashMap, VecDeque};

use super::components;
use super::digest::{Digester, Digests};
use crate::model::cell::{Node, Slot, View};
use crate::model::{Instance, Model};
use crate::schema::definition::Aggregate;

/// How many candidates are looked at for the most similar, which keeps the search linear.
const CANDIDATES: usize = 16;

/// One of the two models, with what is known of its instances.
pub(super) struct Side<'a> {
    pub model: &'a Model,
    /// See [`anchors::keys`](super::anchors::keys).
    pub anchors: Vec<u32>,
    pub digests: Digests,
    /// With a tolerance: digests that leave out the reals, and for each instance a mean of its reals.
    pub shapes: Option<(Digests, Vec<f64>)>,
    /// The counterpart of each instance that has been compared with one.
    pub partners: HashMap<Slot, Slot>,
}

impl<'a> Side<'a> {
    pub fn new(model: &'a Model, anchors: Vec<u32>, digester: &Digester, has_tolerance: bool) -> Self {
        let digests = Digests::of(model, &anchors, digester);
        let shapes =
            has_tolerance.then(|| (Digests::of(model, &anchors, &digester.without_reals()), means(model, &anchors)));
        Self { model, anchors, digests, shapes, partners: HashMap::new() }
    }

    pub fn is_anchor(&self, slot: Slot) -> bool {
        self.anchors[slot.index()] > 0
    }

    pub fn digest(&self, digester: &Digester, value: Node<'_>, levels: &[Aggregate]) -> u64 {
        digester.value(self.model.schema(), value, levels, &|slot| self.digests.of_target(&self.anchors, slot))
    }

    /// The instances that no anchor leads to and no other instance refers to, but for those in a cycle with them.
    pub fn unreferenced(&self) -> Vec<Slot> {
        let (mut component_of, mut count) = (vec![0u32; self.model.slot_count()], 0);
        let mut is_referenced = vec![false; self.model.slot_count()];
        components::visit(
            self.model,
            |slot| self.is_anchor(slot),
            |members| {
                members.iter().for_each(|slot| component_of[slot.index()] = count);
                for target in members
                    .iter()
                    .flat_map(|&slot| self.model.at(slot).referenced_slots())
                    .filter(|&slot| !self.is_anchor(slot))
                {
                    let component = component_of[target.index()];
                    is_referenced[component as usize] |= component != count;
                }
                count += 1;
            },
        );
        let slots = self.model.instances().map(Instance::slot);
        slots.filter(|&slot| !self.is_anchor(slot) && !is_referenced[component_of[slot.index()] as usize]).collect()
    }
}

/// Instances that are equal within a tolerance have nearly the same mean, so sorting by it lines them up.
fn means(model: &Model, anchors: &[u32]) -> Vec<f64> {
    let mut means = vec![0.0; model.slot_count()];
    components::visit(
        model,
        |slot| anchors[slot.index()] > 0,
        |members| {
            for instance in members.iter().map(|&slot| model.at(slot)) {
                let mut sum = 0.0;
                for (field, value) in instance.fields() {
                    let is_ordered = super::digest::is_ordered(field.attribute.shape.levels);
                    for (at, cell) in value.cells.chunks_exact(1).enumerate() {
                        // Unequal weights keep (1, 0) and (0, 1) apart.
                        let weight =
                            ((2 + field.attribute.index * 31 + if is_ordered { at } else { 0 }) as f64).sqrt().sin();
                        sum += weight
                            * match value.pool.node(cell).view() {
                                View::Real(number) => number,
                                View::Reference(slot) if anchors[slot.index()] == 0 => means[slot.index()],
                                _ => 0.0,
                            };
                    }
                }
                means[instance.slot().index()] = sum / instance.cells().len().max(1) as f64;
            }
        },
    );
    means
}

/// Takes out of both lists, in order, the items that have the same key, and returns them as pairs.
pub(super) fn take_alike<T: Copy>(lists: &mut [Vec<T>; 2], key: impl Fn(usize, T) -> Option<u64>) -> Vec<[T; 2]> {
    take_best(lists, key, 1, |_| 0)
}

/// As [`take_alike`], choosing among the first `candidates` with the key the one that scores highest.
fn take_best<T: Copy>(
    lists: &mut [Vec<T>; 2],
    key: impl Fn(usize, T) -> Option<u64>,
    candidates: usize,
    score: impl Fn([T; 2]) -> usize,
) -> Vec<[T; 2]> {
    let ([ours, theirs], mut pairs) = (lists, Vec::new());
    if ours.is_empty() || theirs.is_empty() {
        return pairs;
    }
    let (mut waiting, mut is_taken) = (HashMap::<u64, VecDeque<usize>>::new(), vec![false; theirs.len()]);
    theirs
        .iter()
        .enumerate()
        .for_each(|(at, &item)| key(1, item).into_iter().for_each(|key| waiting.entry(key).or_default().push_back(at)));
    ours.retain(|&item| {
        let Some(queue) = key(0, item).and_then(|key| waiting.get_mut(&key)) else { return true };
        let best = (0..queue.len().min(candidates)).rev().max_by_key(|&at| score([item, theirs[queue[at]]]));
        let Some(at) = best.and_then(|best| queue.remove(best)) else { return true };
        is_taken[at] = true;
        pairs.push([item, theirs[at]]);
        false
    });
    let mut is_taken = is_taken.into_iter();
    theirs.retain(|_| is_taken.next() == Some(false));
    pairs
}

/// The signs by which two instances with different digests are counterparts, surest first.
#[derive(Clone, Copy)]
pub(super) enum Sign {
    /// They have been compared already.
    Partners,
    /// They differ only in referring to instances that have been compared.
    PartneredTargets,
    /// They differ only in their reals.
    Shape,
    Name,
    /// They differ only in what they refer to.
    OwnValues,
    Entity,
}

impl Sign {
    pub const ALL: [Self; 6] =
        [Self::Partners, Self::PartneredTargets, Self::Shape, Self::Name, Self::OwnValues, Self::Entity];

    pub fn take_pairs(self, sides: &[Side<'_>; 2], digester: &Digester, lists: &mut [Vec<Slot>; 2]) -> Vec<[Slot; 2]> {
        let instance = |side: usize, slot| sides[side].model.at(slot);
        let as_in_second = |side: usize, slot: Slot| match sides[0].partners.get(&slot).filter(|_| side == 0) {
            Some(&partner) => sides[1].digests.of_target(&sides[1].anchors, partner),
            None => sides[side].digests.of_target(&sides[side].anchors, slot),
        };
        let key = |side: usize, slot: Slot| match self {
            _ if sides[side].is_anchor(slot) => None,
            Self::Partners if side == 0 => sides[0].partners.get(&slot).map(|partner| partner.0.into()),
            Self::Partners => Some(slot.0.into()),
            Self::PartneredTargets => {
                Some(digester.instance(instance(side, slot), 0, &|target| as_in_second(side, target)))
            }
            Self::Shape => sides[side].shapes.as_ref().map(|(shapes, _)| shapes.of_content(slot)),
            Self::Name => {
                instance(side, slot).name().map(|name| digester.of((instance(side, slot).definition().name, name)))
            }
            Self::OwnValues => Some(digester.instance(instance(side, slot), 0, &|_| 0)),
            Self::Entity => Some(digester.of(instance(side, slot).definition().name)),
        };
        if let Self::Shape = self {
            for (side, list) in sides.iter().zip(lists.iter_mut()) {
                side.shapes
                    .iter()
                    .for_each(|(_, means)| list.sort_by(|a, b| means[a.index()].total_cmp(&means[b.index()])));
            }
        }
        let equal_values = |[ours, theirs]: [Slot; 2]| {
            let digests = |side: usize, slot| {
                instance(side, slot)
                    .fields()
                    .map(move |(field, value)| sides[side].digest(digester, value, field.attribute.shape.levels))
            };
            digests(0, ours).zip(digests(1, theirs)).filter(|(ours, theirs)| ours == theirs).count()
        };
        match self {
            Self::Name | Self::OwnValues | Self::Entity => take_best(lists, key, CANDIDATES, equal_values),
            _ => take_alike(lists, key),
        }
    }
}
