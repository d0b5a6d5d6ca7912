//! What the schemas derive about geometry, which both validation and migration need.

pub(crate) mod dimension;
pub(crate) mod memo;
pub(crate) mod representation_types;
