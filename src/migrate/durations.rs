//! Time measures, in the project's unit, as ISO 8601 durations.

use super::source::Source;
use crate::element::Unit;

const DAY: f64 = 86_400.0;

#[derive(Clone, Copy)]
pub(super) struct TimeUnit {
    /// None if the project declares no unit of time that can be understood.
    pub seconds: Option<f64>,
}

impl TimeUnit {
    pub fn of<'a>(source: &'a Source<'a>) -> Self {
        let unit = source.project_unit("TIMEUNIT").or_else(|| source.project_unit("DURATIONUNIT"));
        Self {
            seconds: unit
                .and_then(|unit| Unit::new(unit.instance).si_factor())
                .filter(|seconds| seconds.is_normal() && *seconds > 0.0),
        }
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
