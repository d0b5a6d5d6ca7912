//! What the schemas derive about geometry, which both validation and migration need.

pub(crate) mod dimension;
pub(crate) mod representation_types;
