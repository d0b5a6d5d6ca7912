// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

#[cfg(feature = "ifc2x3")]
pub mod ifc2x3;

#[cfg(feature = "ifc4")]
pub mod ifc4;

#[cfg(feature = "ifc4x3")]
pub mod ifc4x3;
