//! Units of measure.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::model::{Instance, Model};
use crate::schema::definition::Base;
use crate::schema::si_units;
use crate::text::{printable, shortened};

/// The units that one unit may be defined through. They may form a cycle.
const MOST_STEPS: usize = 64;
/// A symbol shows so many elements of a derived unit, and of each name as many characters as a label may have.
const MOST_ELEMENTS: usize = 64;
const LONGEST_NAME: usize = 255;

/// A unit of measure. It displays and serializes as its symbol or name: `mm`, `kg·m^-3`, `FOOT`, `EUR`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Unit<'a> {
    instance: Instance<'a>,
}

impl<'a> Unit<'a> {
    pub(crate) fn new(instance: Instance<'a>) -> Self {
        Self { instance }
    }

    /// The unit that the project assigns to a kind of measure.
    pub(super) fn of_project(model: &'a Model, measure: Base) -> Option<Self> {
        let units = model.project()?.follow("UnitsInContext")?;
        model.schema().defined_types(measure).find_map(|ty| {
            let unit_type = match ty.name.strip_prefix("Ifc")?.strip_suffix("Measure")? {
                "Monetary" => {
                    return units.follow_all("Units").find(|unit| unit.is_a("IfcMonetaryUnit")).map(Self::new);
                }
                "ThermalConductivity" => "ThermalConductance",
                "SectionalAreaIntegral" => "SectionAreaIntegral",
                stem => stem,
            };
            let unit_type = format!("{}UNIT", unit_type.to_ascii_uppercase());
            units.follow_all("Units").find(|unit| unit.text("UnitType") == Some(&unit_type)).map(Self::new)
        })
    }

    /// The `IfcNamedUnit`, `IfcDerivedUnit` or `IfcMonetaryUnit`.
    pub fn instance(&self) -> Instance<'a> {
        self.instance
    }

    /// What a value is multiplied by to be in metres, kilograms, seconds and so on: 0.001 for millimetres.
    ///
    /// There is none for money, for a unit that depends on its context, or for one with an offset, such as °C.
    pub fn si_factor(&self) -> Option<f64> {
        let mut steps = MOST_STEPS;
        factor(self.instance, &mut steps)
    }

    fn symbol(&self) -> String {
        if !self.instance.is_a("IfcDerivedUnit") {
            return simple_symbol(self.instance);
        }
        let mut elements = self.instance.follow_all("Elements");
        let powers = elements.by_ref().take(MOST_ELEMENTS).map(|element| {
            let symbol = element.follow("Unit").map(simple_symbol).unwrap_or_default();
            match exponent(element) {
                Some(1) | None => symbol,
                Some(exponent) if symbol.ends_with(['²', '³']) => format!("({symbol})^{exponent}"),
                Some(exponent) => format!("{symbol}^{exponent}"),
            }
        });
        let mut powers: Vec<String> = powers.collect();
        powers.extend(elements.next().map(|_| "...".to_owned()));
        powers.join("·")
    }
}

fn exponent(element: Instance<'_>) -> Option<i32> {
    element.get("Exponent")?.as_i64()?.try_into().ok()
}

fn simple_symbol(unit: Instance<'_>) -> String {
    let name = unit.name().or_else(|| unit.text("Currency")).unwrap_or_default();
    let Some(si) = si_units::unit_named(name).filter(|_| unit.is_a("IfcSIUnit")) else {
        return shortened(name, LONGEST_NAME).into_owned();
    };
    let (prefix, _) = unit.text("Prefix").and_then(si_units::prefix_named).unwrap_or_default();
    format!("{prefix}{}", si.symbol)
}

fn factor(unit: Instance<'_>, steps: &mut usize) -> Option<f64> {
    *steps = steps.checked_sub(1)?;
    match unit.entity().name() {
        "IfcSIUnit" => {
            let (_, power) = unit.text("Prefix").map_or(Some(("", 0)), si_units::prefix_named)?;
            let power = match unit.name()? {
                "DEGREE_CELSIUS" => return None,
                "GRAM" => power - 3,
                "SQUARE_METRE" => power * 2,
                "CUBIC_METRE" => power * 3,
                _ => power,
            };
            // `powi` may be off in the last digit.
            format!("1e{power}").parse().ok()
        }
        "IfcConversionBasedUnit" => {
            let conversion = unit.follow("ConversionFactor")?;
            Some(conversion.get("ValueComponent")?.as_f64()? * factor(conversion.follow("UnitComponent")?, steps)?)
        }
        "IfcDerivedUnit" => {
            let power = |element: Instance<'_>| Some(factor(element.follow("Unit")?, steps)?.powi(exponent(element)?));
            unit.follow_all("Elements").map(power).product()
        }
        _ => None,
    }
}

impl fmt::Display for Unit<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&printable(&self.symbol()))
    }
}

impl Serialize for Unit<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.symbol())
    }
}
