//! The STEP physical file format, ISO 10303-21.

mod header;
pub(crate) mod read;
pub(crate) mod records;
mod sections;
mod statements;
pub(crate) mod write;
