//! The tests that need none of the generated types.

#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "cli")]
mod convert_command;
mod every_entity;
mod instructions;
mod model;
mod properties;
#[path = "../support/mod.rs"]
mod support;
mod xml_forms;
mod xml_output;
