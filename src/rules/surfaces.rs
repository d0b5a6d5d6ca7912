//! The surfaces that curves lie on.

use std::hash::{BuildHasher, Hash, Hasher, RandomState};

use super::Breach;
use super::context::Context;
use super::values::{follow, members, unless};
use crate::budget::heap_bytes;
use crate::model::Instance;
use crate::model::cell::Slot;
use crate::shapes::memo::{FEW_CELLS, Memo};

/// A curve may name two surfaces. One that names more than this has been reported for it, and is unknown here.
const MOST_SURFACES: usize = 8;
/// How many references deep two surfaces are compared by their values.
const DEEPEST_COMPARED: usize = 4;

#[derive(Default)]
pub(super) struct SurfaceMemos {
    of_curve: Memo<Slot, Option<Vec<Slot>>>,
    /// By instance and depth.
    fingerprints: Memo<(Slot, usize), Option<u64>>,
    /// Its key is secret, so no file can be made to have fingerprints collide.
    hashing: RandomState,
}

pub(super) fn is_on_a_surface<'a>(curve: Instance<'a>, context: &Context<'a>) -> Breach {
    let shared = shared_by_segments(curve, |parent| surfaces_of_part(parent, context))?;
    unless(!shared.is_empty(), || "there is no surface that all of them lie on".to_owned())
}

fn shared_by_segments<'a>(
    curve: Instance<'a>,
    surfaces_of: impl Fn(Instance<'a>) -> Option<Vec<Slot>>,
) -> Option<Vec<Slot>> {
    let mut of_each = members(curve, "Segments").map(|segment| surfaces_of(follow(segment, "ParentCurve")?));
    let mut shared = of_each.next()??;
    for own in of_each {
        let own = own?;
        shared.retain(|surface| own.contains(surface));
    }
    Some(shared)
}

/// The surfaces that all of a segment's curve lies on, each once.
fn surfaces_of_part<'a>(curve: Instance<'a>, context: &Context<'a>) -> Option<Vec<Slot>> {
    if curve.is_a("IfcPcurve") {
        return Some(vec![follow(curve, "BasisSurface")?.slot()]);
    }
    // Composite curves on a surface may hold others. A deeper nest is a cycle.
    let of_inner_part =
        |inner: Instance<'a>| if inner.is_a("IfcCompositeCurve") { None } else { surfaces_of_part(inner, context) };
    context.remember(&context.surfaces.of_curve, curve.slot(), || {
        context.budget.spend(heap_bytes(MOST_SURFACES * size_of::<Slot>())).ok()?;
        if curve.is_a("IfcCompositeCurveOnSurface") {
            return shared_by_segments(curve, of_inner_part);
        }
        let mut distinct = Vec::new();
        for surface in named_surfaces(curve) {
            let surface = surface?.slot();
            distinct.extend((!distinct.contains(&surface)).then_some(surface));
            if distinct.len() > MOST_SURFACES {
                return None;
            }
        }
        Some(distinct)
    })
}

fn named_surfaces(curve: Instance<'_>) -> impl Iterator<Item = Option<Instance<'_>>> {
    members(curve, "AssociatedGeometry").map(|pcurve| follow(pcurve, "BasisSurface"))
}

pub(super) fn is_on_two_surfaces<'a>(curve: Instance<'a>, context: &Context<'a>) -> Breach {
    unless(!has_equal_surfaces(curve, context)?, || "both curves are on the same surface".to_owned())
}

pub(super) fn is_on_one_surface<'a>(curve: Instance<'a>, context: &Context<'a>) -> Breach {
    unless(has_equal_surfaces(curve, context)?, || "the two curves are on different surfaces".to_owned())
}

/// Whether the two surfaces are one instance, or equal in their values.
fn has_equal_surfaces<'a>(curve: Instance<'a>, context: &Context<'a>) -> Option<bool> {
    let mut surfaces = named_surfaces(curve);
    let (Some(Some(one)), Some(Some(other)), None) = (surfaces.next(), surfaces.next(), surfaces.next()) else {
        return None;
    };
    if one == other || one.entity_id() != other.entity_id() {
        return Some(one == other);
    }
    Some(fingerprint(one, DEEPEST_COMPARED, context)? == fingerprint(other, DEEPEST_COMPARED, context)?)
}

/// A hash of its values and of those that it refers to. Where the depth runs out, an instance equals only itself.
fn fingerprint<'a>(instance: Instance<'a>, depth: usize, context: &Context<'a>) -> Option<u64> {
    let work_out = || {
        let mut hasher = context.surfaces.hashing.build_hasher();
        instance.entity_id().0.hash(&mut hasher);
        for cell in instance.cells() {
            let part = match (cell.as_reference(), depth.checked_sub(1)) {
                (None, _) => cell.to_bits(),
                (Some(slot), Some(left)) => fingerprint(instance.model().at(slot), left, context)?,
                (Some(_), None) => return Some(context.surfaces.hashing.hash_one(instance.slot())),
            };
            part.hash(&mut hasher);
        }
        Some(hasher.finish())
    };
    let is_cheap = instance.cells().len() <= FEW_CELLS && instance.referenced_slots().next().is_none();
    if is_cheap {
        work_out()
    } else {
        context.remember(&context.surfaces.fingerprints, (instance.slot(), depth), work_out)
    }
}
