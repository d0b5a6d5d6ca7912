//! Measures of sound, which were in decibels unless the file gave them another unit.

use foldhash::HashMap;

use super::eras;
use super::table::Level;
use crate::budget::table_bytes;
use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::changes::CHANGES;
use crate::migrate::notes::Note;
use crate::migrate::source::{Old, Source};
use crate::model::Value;
use crate::model::cell::Slot;
use crate::schema::Release;
use crate::schema::si_units::{self, Dimensions};

/// The units that one unit may be defined through. They may form a cycle.
const MOST_STEPS: usize = 64;

#[derive(Default)]
pub(in crate::migrate) struct Decibels {
    /// The measures that this migration changes, each with the project's unit for it.
    levels: Vec<(&'static Level, Option<Slot>)>,
    /// The unit of each value of a time series that has one.
    units_in_series: HashMap<Slot, Slot>,
}

impl Decibels {
    pub fn of<'a>(source: &'a Source<'a>, target: Release) -> Result<Self> {
        let (from, to) = eras(source, target);
        let mut decibels = Self::default();
        for level in CHANGES.meanings.levels.iter().filter(|level| level.crossing.lies_between(from, to)) {
            let unit = source.project_unit(&unit_type_of(level.old));
            decibels.levels.push((level, unit.map(Old::slot)));
        }
        if decibels.levels.is_empty() {
            return Ok(decibels);
        }
        for series in source.all("IfcTimeSeries") {
            let Some(unit) = series.follow("Unit") else { continue };
            decibels.units_in_series.extend(series.follow_all("Values").map(|value| (value.slot(), unit.slot())));
        }
        source.budget.spend(table_bytes::<(Slot, Slot)>(decibels.units_in_series.len()))?;
        Ok(decibels)
    }

    /// Whether values of this type cannot be copied without a look at their unit.
    pub fn concerns(&self, type_name: &str) -> bool {
        self.levels.iter().any(|(level, _)| level.old == type_name)
    }
}

impl<'a> Migration<'a> {
    /// The target's type for a value that is in decibels, with a warning. None for any other value.
    pub(in crate::migrate) fn as_level(
        &mut self,
        owner: Old<'a>,
        attribute: &'static str,
        type_name: &str,
    ) -> Option<&'static str> {
        let &(level, of_project) = self.decibels.levels.iter().find(|(level, _)| level.old == type_name)?;
        let of_series = self.decibels.units_in_series.get(&owner.slot()).copied();
        let unit = own_unit(owner, attribute).or_else(|| self.source.get(of_series.or(of_project)?));
        if unit.is_some_and(|unit| is_linear(unit, level)) {
            return None;
        }
        let message = format!("an {} was in decibels; it became an {}", level.old, level.new);
        self.notes.add(Note::Change, owner.slot(), Some(attribute), message);
        Some(level.new)
    }

    /// A unit for decibels goes with its values.
    pub(super) fn rename_units_of_levels(&mut self) -> Result<()> {
        for (level, _) in self.decibels.levels.clone() {
            let (old, new) = (unit_type_of(level.old), unit_type_of(level.new));
            for unit in self.source.all("IfcDerivedUnit") {
                if unit.text("UnitType") == Some(&old) && !is_linear(unit, level) {
                    self.notes.add(Note::Change, unit.slot(), Some("UnitType"), format!("{old} became {new}"));
                    self.set(unit.slot(), "UnitType", Value::enumeration(new.as_str()))?;
                }
            }
        }
        Ok(())
    }
}

/// `SOUNDPOWERUNIT` for `IfcSoundPowerMeasure`.
fn unit_type_of(measure: &str) -> String {
    format!("{}UNIT", measure.trim_start_matches("Ifc").trim_end_matches("Measure").to_ascii_uppercase())
}

fn own_unit<'a>(owner: Old<'a>, attribute: &str) -> Option<Old<'a>> {
    match attribute {
        "DefiningValues" => owner.follow("DefiningUnit"),
        "DefinedValues" => owner.follow("DefinedUnit"),
        "ValueComponent" => owner.follow("UnitComponent"),
        _ => owner.follow("EnumerationReference").unwrap_or(owner).follow("Unit"),
    }
}

/// Whether a unit is a multiple of the watt or the pascal, whichever the measure has.
fn is_linear(unit: Old<'_>, level: &Level) -> bool {
    let mut steps = MOST_STEPS;
    let linear = si_units::unit_named(level.linear_unit).expect("an SI unit");
    dimensions(unit, &mut steps) == Some(linear.dimensions)
}

fn dimensions(unit: Old<'_>, steps: &mut usize) -> Option<Dimensions> {
    *steps = steps.checked_sub(1)?;
    match unit.entity_name() {
        "IfcSIUnit" => Some(si_units::unit_named(unit.text("Name")?)?.dimensions),
        // A file may give the decibel the dimensions of its reference value.
        _ if unit.text("Name").is_some_and(names_decibels) => None,
        "IfcContextDependentUnit" => {
            let exponents = unit.follow("Dimensions")?.instance.attributes().map(|(_, exponent)| exponent.as_i64());
            exponents.collect::<Option<Vec<_>>>()?.try_into().ok()
        }
        "IfcConversionBasedUnit" => dimensions(unit.follow("ConversionFactor")?.follow("UnitComponent")?, steps),
        "IfcDerivedUnit" => {
            let mut total = Dimensions::default();
            for element in unit.follow_all("Elements") {
                let exponent = element.get("Exponent")?.as_i64()?;
                for (sum, power) in total.iter_mut().zip(dimensions(element.follow("Unit")?, steps)?) {
                    *sum = sum.checked_add(power.checked_mul(exponent)?)?;
                }
            }
            Some(total)
        }
        _ => None,
    }
}

fn names_decibels(name: &str) -> bool {
    let starts_with = |start: &str| name.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start));
    starts_with("dB") || starts_with("decibel")
}
