//! The SI units and prefixes that IFC names.

/// Powers of length, mass, time, current, temperature, amount of substance and luminous intensity.
pub(crate) type Dimensions = [i64; 7];

/// An item of `IfcSIUnitName`.
pub(crate) struct SiUnit {
    pub name: &'static str,
    pub symbol: &'static str,
    pub dimensions: Dimensions,
}

const fn unit(name: &'static str, symbol: &'static str, dimensions: Dimensions) -> SiUnit {
    SiUnit { name, symbol, dimensions }
}

pub(crate) const UNITS: [SiUnit; 30] = [
    unit("METRE", "m", [1, 0, 0, 0, 0, 0, 0]),
    unit("SQUARE_METRE", "m²", [2, 0, 0, 0, 0, 0, 0]),
    unit("CUBIC_METRE", "m³", [3, 0, 0, 0, 0, 0, 0]),
    unit("GRAM", "g", [0, 1, 0, 0, 0, 0, 0]),
    unit("SECOND", "s", [0, 0, 1, 0, 0, 0, 0]),
    unit("AMPERE", "A", [0, 0, 0, 1, 0, 0, 0]),
    unit("KELVIN", "K", [0, 0, 0, 0, 1, 0, 0]),
    unit("DEGREE_CELSIUS", "°C", [0, 0, 0, 0, 1, 0, 0]),
    unit("MOLE", "mol", [0, 0, 0, 0, 0, 1, 0]),
    unit("CANDELA", "cd", [0, 0, 0, 0, 0, 0, 1]),
    unit("RADIAN", "rad", [0; 7]),
    unit("STERADIAN", "sr", [0; 7]),
    unit("HERTZ", "Hz", [0, 0, -1, 0, 0, 0, 0]),
    unit("NEWTON", "N", [1, 1, -2, 0, 0, 0, 0]),
    unit("PASCAL", "Pa", [-1, 1, -2, 0, 0, 0, 0]),
    unit("JOULE", "J", [2, 1, -2, 0, 0, 0, 0]),
    unit("WATT", "W", [2, 1, -3, 0, 0, 0, 0]),
    unit("COULOMB", "C", [0, 0, 1, 1, 0, 0, 0]),
    unit("VOLT", "V", [2, 1, -3, -1, 0, 0, 0]),
    unit("FARAD", "F", [-2, -1, 4, 2, 0, 0, 0]),
    unit("OHM", "Ω", [2, 1, -3, -2, 0, 0, 0]),
    unit("SIEMENS", "S", [-2, -1, 3, 2, 0, 0, 0]),
    unit("WEBER", "Wb", [2, 1, -2, -1, 0, 0, 0]),
    unit("TESLA", "T", [0, 1, -2, -1, 0, 0, 0]),
    unit("HENRY", "H", [2, 1, -2, -2, 0, 0, 0]),
    unit("LUMEN", "lm", [0, 0, 0, 0, 0, 0, 1]),
    unit("LUX", "lx", [-2, 0, 0, 0, 0, 0, 1]),
    unit("BECQUEREL", "Bq", [0, 0, -1, 0, 0, 0, 0]),
    unit("GRAY", "Gy", [2, 0, -2, 0, 0, 0, 0]),
    unit("SIEVERT", "Sv", [2, 0, -2, 0, 0, 0, 0]),
];

pub(crate) fn unit_named(name: &str) -> Option<&'static SiUnit> {
    UNITS.iter().find(|unit| unit.name == name)
}

/// The symbol and the power of ten of an item of `IfcSIPrefix`.
pub(crate) fn prefix_named(name: &str) -> Option<(&'static str, i32)> {
    Some(match name {
        "EXA" => ("E", 18),
        "PETA" => ("P", 15),
        "TERA" => ("T", 12),
        "GIGA" => ("G", 9),
        "MEGA" => ("M", 6),
        "KILO" => ("k", 3),
        "HECTO" => ("h", 2),
        "DECA" => ("da", 1),
        "DECI" => ("d", -1),
        "CENTI" => ("c", -2),
        "MILLI" => ("m", -3),
        "MICRO" => ("µ", -6),
        "NANO" => ("n", -9),
        "PICO" => ("p", -12),
        "FEMTO" => ("f", -15),
        "ATTO" => ("a", -18),
        _ => return None,
    })
}
