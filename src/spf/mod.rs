//! The STEP physical file format, ISO 10303-21.

mod alignment;
mod boundary;
mod grammar;
mod header;
pub(crate) mod read;
mod records;
mod salvage;
mod statements;
pub(crate) mod write;
