//! IFC2X3 publishes wrong dimensions for a farad.

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::notes::Note;
use crate::rules::has_published_capacitance;
use crate::schema::si_units::unit_named;

impl Migration<'_> {
    /// Other units may share the exponents, so those stay.
    pub(super) fn correct_capacitances(&mut self) -> Result<()> {
        if !self.leaves_ifc2x3() {
            return Ok(());
        }
        let farad = unit_named("FARAD").expect("an SI unit");
        let mut corrected = None;
        for unit in self.slots_of("IfcNamedUnit") {
            if !has_published_capacitance(self.target.at(unit)) {
                continue;
            }
            let exponents = corrected.map_or_else(|| self.add_dimensions(farad.dimensions), Ok)?;
            corrected = Some(exponents);
            let message = "IFC2X3 has wrong dimensions for a capacitance; they became those of a farad";
            self.notes.add(Note::Change, unit, Some("Dimensions"), message);
            self.set(unit, "Dimensions", self.reference(exponents))?;
        }
        Ok(())
    }
}
