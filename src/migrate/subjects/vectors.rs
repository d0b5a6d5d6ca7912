//! Points, directions and frames of the source, in space.

use glam::{DAffine3, DVec3};

use crate::migrate::source::Old;

pub(super) fn vector(holder: Option<Old<'_>>, attribute: &str) -> Option<DVec3> {
    let components = holder?.coordinates(attribute)?;
    Some(DVec3::new(*components.first()?, *components.get(1)?, components.get(2).copied().unwrap_or(0.0)))
}

pub(super) fn direction(holder: Old<'_>, attribute: &str) -> Option<DVec3> {
    vector(holder.follow(attribute), "DirectionRatios")?.try_normalize()
}

/// A frame with this z axis, and with its x axis as near to `x` as can be.
pub(super) fn frame(origin: DVec3, z: DVec3, x: DVec3) -> Option<DAffine3> {
    let x = x.reject_from(z).try_normalize()?;
    Some(DAffine3::from_cols(x, z.cross(x), z, origin)).filter(DAffine3::is_finite)
}
