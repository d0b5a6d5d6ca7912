//! The sets name a map's unit in words, where an IfcProjectedCRS refers to an instance.

use crate::error::Result;
use crate::migrate::Migration;
use crate::model::Value;
use crate::model::cell::Slot;
use crate::schema::si_units::unit_named;

#[derive(Clone, Copy, PartialEq)]
enum Definition {
    /// The metre, with this prefix.
    Si(Option<&'static str>),
    /// A conversion-based unit of this name.
    Converted(&'static str),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct MapUnit {
    pub metres: f64,
    definition: Definition,
}

impl MapUnit {
    /// Letter case, spaces and punctuation do not count.
    pub fn named(name: &str) -> Option<Self> {
        let letters: String = name.chars().filter(|letter| letter.is_alphanumeric()).collect();
        let spelling = letters.to_ascii_lowercase().replace("meter", "metre").replace("feet", "foot");
        let (metres, definition) = match spelling.as_str() {
            "m" | "metre" | "metres" => (1.0, Definition::Si(None)),
            "mm" | "millimetre" | "millimetres" => (0.001, Definition::Si(Some("MILLI"))),
            "cm" | "centimetre" | "centimetres" => (0.01, Definition::Si(Some("CENTI"))),
            "dm" | "decimetre" | "decimetres" => (0.1, Definition::Si(Some("DECI"))),
            "km" | "kilometre" | "kilometres" => (1000.0, Definition::Si(Some("KILO"))),
            "in" | "inch" | "inches" => (0.0254, Definition::Converted("inch")),
            "ft" | "foot" | "internationalfoot" => (0.3048, Definition::Converted("foot")),
            "ftus" | "usft" | "footus" | "usfoot" | "surveyfoot" | "ussurveyfoot" => {
                (1200.0 / 3937.0, Definition::Converted("US survey foot"))
            }
            _ => return None,
        };
        Some(Self { metres, definition })
    }
}

impl Migration<'_> {
    pub(super) fn add_map_unit(&mut self, unit: MapUnit) -> Result<Slot> {
        let name = match unit.definition {
            Definition::Si(prefix) => return self.add_metre(prefix),
            Definition::Converted(name) => name,
        };
        let metre = self.add_metre(None)?;
        let size = Value::typed("IfcLengthMeasure", unit.metres);
        let factor =
            self.add("IfcMeasureWithUnit", [("ValueComponent", size), ("UnitComponent", self.reference(metre))])?;
        let dimensions = self.add_dimensions(unit_named("METRE").expect("an SI unit").dimensions)?;
        let values = [
            ("Dimensions", self.reference(dimensions)),
            ("UnitType", Value::enumeration("LENGTHUNIT")),
            ("Name", name.into()),
            ("ConversionFactor", self.reference(factor)),
        ];
        self.add("IfcConversionBasedUnit", values)
    }

    fn add_metre(&mut self, prefix: Option<&str>) -> Result<Slot> {
        let values = [
            ("UnitType", Value::enumeration("LENGTHUNIT")),
            ("Prefix", prefix.map_or(Value::Null, Value::enumeration)),
            ("Name", Value::enumeration("METRE")),
        ];
        self.add("IfcSIUnit", values)
    }
}
