//! Where IFC4X1's distances count from, and in whose coordinates its curves are.

use foldhash::HashMap;

use super::measure::{SLACK, is_within};
use crate::budget::table_bytes;
use crate::error::Result;
use crate::migrate::source::{Old, Source};
use crate::model::cell::Slot;

/// A longer chain of placements is taken for a cycle.
const LONGEST_CHAIN: usize = 64;

/// The least and the greatest of some distances.
#[derive(Clone, Copy)]
pub(super) struct Span {
    low: f64,
    high: f64,
}

impl Span {
    pub fn between(one: f64, other: f64) -> Self {
        Self { low: one.min(other), high: one.max(other) }
    }

    pub fn join(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// Whether all of it is on a plan of this length.
    pub fn fits(self, length: f64) -> bool {
        is_within(self.low, (0.0, length)) && is_within(self.high, (0.0, length))
    }

    /// Whether it is off a plan of this length, or only touches an end from outside.
    pub fn misses(self, length: f64) -> bool {
        let slack = length * SLACK;
        let overlaps = self.low < length - slack && self.high > slack;
        !overlaps && !self.fits(length)
    }
}

/// What the coordinates of a curve or a placement are relative to.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Base {
    World,
    Placement(Slot),
    InDoubt,
}

/// The base of each curve that is the `Axis` of an alignment.
pub(super) fn bases_of_axes<'a>(source: &'a Source<'a>) -> Result<HashMap<Slot, Base>> {
    let mut bases = HashMap::default();
    for alignment in source.all("IfcLinearPositioningElement") {
        let Some(axis) = alignment.follow("Axis") else { continue };
        let base = alignment.follow("ObjectPlacement").map_or(Base::World, base_at);
        let known = bases.entry(axis.slot()).or_insert(base);
        if *known != base {
            *known = Base::InDoubt;
        }
    }
    source.budget.spend(table_bytes::<(Slot, Base)>(bases.len()))?;
    Ok(bases)
}

/// A chain with other placements than local ones may lead back to the curve itself.
fn base_at(placement: Old<'_>) -> Base {
    let chain = std::iter::successors(Some(placement), |placement| placement.follow("PlacementRelTo"));
    let is_plain = |(depth, link): (usize, Old<'_>)| depth < LONGEST_CHAIN && link.is_a("IfcLocalPlacement");
    if chain.enumerate().all(is_plain) { Base::Placement(placement.slot()) } else { Base::InDoubt }
}
