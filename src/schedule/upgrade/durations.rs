//! Time measures, in the project's unit, as ISO 8601 durations.

use crate::model::{Instance, Model};

const DAY: f64 = 86_400.0;

#[derive(Clone, Copy)]
pub(super) struct TimeUnit {
    /// None if the project declares no unit of time that can be understood.
    pub seconds: Option<f64>,
}

impl TimeUnit {
    pub fn of(model: &Model) -> Self {
        let assignments = model.by_type("IfcProject").filter_map(|project| project.follow("UnitsInContext"));
        let unit = assignments
            .flat_map(|assignment| assignment.follow_all("Units"))
            .find(|unit| unit.text("UnitType") == Some("TIMEUNIT"));
        Self { seconds: unit.and_then(in_seconds).filter(|seconds| seconds.is_normal() && *seconds > 0.0) }
    }

    /// Days appear only if the unit is a day or more, because 40 working hours are not a day and 16 hours.
    pub fn duration(self, measure: f64) -> Option<String> {
        let unit = self.seconds.unwrap_or(1.0);
        let milliseconds = Some((measure * unit * 1000.0).round().abs()).filter(|total| *total < 1e14)? as u64;
        let days = if unit >= DAY { milliseconds / 86_400_000 } else { 0 };
        let rest = milliseconds - days * 86_400_000;
        let part = |amount: f64, letter: char| if amount > 0.0 { format!("{amount}{letter}") } else { String::new() };
        let time = part((rest / 3_600_000) as f64, 'H')
            + &part((rest / 60_000 % 60) as f64, 'M')
            + &part((rest % 60_000) as f64 / 1000.0, 'S');
        Some(match (milliseconds, if measure < 0.0 { "-" } else { "" }) {
            (0, _) => "PT0S".to_owned(),
            (_, sign) => format!("{sign}P{}{}{time}", part(days as f64, 'D'), if time.is_empty() { "" } else { "T" }),
        })
    }
}

fn in_seconds(mut unit: Instance<'_>) -> Option<f64> {
    const PREFIXES: [(&str, i32); 16] = [
        ("EXA", 18),
        ("PETA", 15),
        ("TERA", 12),
        ("GIGA", 9),
        ("MEGA", 6),
        ("KILO", 3),
        ("HECTO", 2),
        ("DECA", 1),
        ("DECI", -1),
        ("CENTI", -2),
        ("MILLI", -3),
        ("MICRO", -6),
        ("NANO", -9),
        ("PICO", -12),
        ("FEMTO", -15),
        ("ATTO", -18),
    ];
    let mut factor = 1.0;
    // A week may be defined by days, and those by hours; a longer chain is a cycle.
    for _ in 0..16 {
        if unit.is_a("IfcSIUnit") {
            let exponent = PREFIXES
                .iter()
                .find(|(prefix, _)| unit.text("Prefix") == Some(prefix))
                .map_or(0, |(_, exponent)| *exponent);
            return Some(factor * 10f64.powi(exponent));
        }
        let conversion = unit.follow("ConversionFactor")?;
        factor *= conversion.get("ValueComponent")?.as_f64()?;
        unit = conversion.follow("UnitComponent")?;
    }
    None
}
