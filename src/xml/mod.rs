//! ifcXML, ISO 10303-28: the `<ifcXML>` layout of IFC4 and later, and the envelope of IFC2X3.

mod instruction;
pub(crate) mod names;
pub(crate) mod read;
pub(crate) mod write;
