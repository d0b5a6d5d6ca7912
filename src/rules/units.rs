//! Units and their dimensions.

use super::demand::Demand::Custom;
use super::resources::names_its_kind;
use super::values::{follow, items, members, number, text, unless};
use super::{Breach, Written, rule};
use crate::model::Instance;
use crate::schema::Release;
use crate::schema::si_units::{Dimensions, unit_named};

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcNamedUnit", "WR1", "UnitType", Custom(has_the_dimensions_of_its_type)).by_release(),
    rule("IfcDerivedUnit", "WR1", "Elements", Custom(is_derived)),
    rule("IfcDerivedUnit", "WR2", "UserDefinedType", Custom(|unit| names_its_kind(unit, &["UnitType"], "UserDefinedType"))),
    rule("IfcUnitAssignment", "WR01", "Units", Custom(has_one_unit_of_each_type)),
];

/// The SI unit of each type of unit.
const SI_UNITS: [(&str, &str); 29] = [
    ("ABSORBEDDOSEUNIT", "GRAY"),
    ("AMOUNTOFSUBSTANCEUNIT", "MOLE"),
    ("AREAUNIT", "SQUARE_METRE"),
    ("DOSEEQUIVALENTUNIT", "SIEVERT"),
    ("ELECTRICCAPACITANCEUNIT", "FARAD"),
    ("ELECTRICCHARGEUNIT", "COULOMB"),
    ("ELECTRICCONDUCTANCEUNIT", "SIEMENS"),
    ("ELECTRICCURRENTUNIT", "AMPERE"),
    ("ELECTRICRESISTANCEUNIT", "OHM"),
    ("ELECTRICVOLTAGEUNIT", "VOLT"),
    ("ENERGYUNIT", "JOULE"),
    ("FORCEUNIT", "NEWTON"),
    ("FREQUENCYUNIT", "HERTZ"),
    ("ILLUMINANCEUNIT", "LUX"),
    ("INDUCTANCEUNIT", "HENRY"),
    ("LENGTHUNIT", "METRE"),
    ("LUMINOUSFLUXUNIT", "LUMEN"),
    ("LUMINOUSINTENSITYUNIT", "CANDELA"),
    ("MAGNETICFLUXDENSITYUNIT", "TESLA"),
    ("MAGNETICFLUXUNIT", "WEBER"),
    ("MASSUNIT", "GRAM"),
    ("PLANEANGLEUNIT", "RADIAN"),
    ("POWERUNIT", "WATT"),
    ("PRESSUREUNIT", "PASCAL"),
    ("RADIOACTIVITYUNIT", "BECQUEREL"),
    ("SOLIDANGLEUNIT", "STERADIAN"),
    ("THERMODYNAMICTEMPERATUREUNIT", "KELVIN"),
    ("TIMEUNIT", "SECOND"),
    ("VOLUMEUNIT", "CUBIC_METRE"),
];
/// What IFC2X3 publishes for a capacitance. Files follow either that or physics.
const PUBLISHED_CAPACITANCE: Dimensions = [-2, 1, 4, 1, 0, 0, 0];

/// Whether it is a unit of capacitance with the dimensions that only IFC2X3 allows.
pub(crate) fn has_published_capacitance(unit: Instance<'_>) -> bool {
    text(unit, "UnitType") == Some("ELECTRICCAPACITANCEUNIT")
        && dimensions_of(unit).is_some_and(|own| own == PUBLISHED_CAPACITANCE)
}

fn dimensions_of(unit: Instance<'_>) -> Option<Vec<i64>> {
    follow(unit, "Dimensions")?.attributes().map(|(_, exponent)| exponent.as_i64()).collect()
}

fn has_the_dimensions_of_its_type(unit: Instance<'_>) -> Breach {
    let ty = text(unit, "UnitType")?;
    let wanted = unit_named(SI_UNITS.iter().find(|(listed, _)| *listed == ty)?.1)?;
    let own = dimensions_of(unit)?;
    let is_as_published = unit.model().release() == Release::Ifc2x3 && has_published_capacitance(unit);
    unless(own == wanted.dimensions || is_as_published, || {
        format!("{ty} needs the dimensions of {}, {:?}, and the unit has {own:?}", wanted.name, wanted.dimensions)
    })
}

fn is_derived(unit: Instance<'_>) -> Breach {
    let mut elements = items(unit, "Elements")?;
    let only = elements.next().filter(|_| elements.next().is_none())?.as_instance()?;
    unless(number(only, "Exponent")? != 1.0, || "one unit to the power of 1 is no derived unit".to_owned())
}

fn has_one_unit_of_each_type(assignment: Instance<'_>) -> Breach {
    let mut first_of = std::collections::HashMap::new();
    members(assignment, "Units").find_map(|unit| {
        let ty = if unit.is_a("IfcMonetaryUnit") {
            "currency"
        } else {
            text(unit, "UnitType").filter(|ty| *ty != "USERDEFINED")?
        };
        let first = *first_of.entry(ty).or_insert(unit);
        unless(first == unit, || format!("both {} and {} are its {ty}", first.id(), unit.id()))
    })
}
