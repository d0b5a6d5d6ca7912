//! Values that fit the target as they are, and would mean something else there.

mod decibels;
mod table;

pub(super) use self::decibels::Decibels;
pub(super) use self::table::Meanings;
use self::table::{Affected, Entry, Era, Remedy};
use super::Migration;
use super::changes::CHANGES;
use super::notes::Note;
use super::source::{Old, Source};
use crate::error::Result;
use crate::model::cell::Slot;
use crate::model::{Value, ValueRef};
use crate::schema::Release;

fn eras(source: &Source<'_>, target: Release) -> (Era, Era) {
    (Era::of(source.model.release(), source.edition), Era::of(target, None))
}

impl<'a> Migration<'a> {
    /// `last` is the release that the migration ends in, after this step or a later one.
    pub(super) fn keep_meanings(&mut self, last: Release) -> Result<()> {
        let (from, to) = eras(self.source, self.target.release());
        let last = Era::of(last, None);
        let holds = |entry: &&Entry| entry.crossing.lies_between(from, to) && entry.crossing.matters_in(last);
        for entry in CHANGES.meanings.entries.iter().filter(holds) {
            self.source.all(entry.entity).try_for_each(|old| self.keep_meaning(old, entry))?;
        }
        self.rename_units_of_levels()
    }

    fn keep_meaning(&mut self, old: Old<'a>, entry: &'static Entry) -> Result<()> {
        let (slot, attribute) = (old.slot(), entry.attribute);
        if self.target.is_removed(slot) {
            return Ok(());
        }
        match &entry.remedy {
            &Remedy::NumberIsTrue(number) => self.replace_by_true(slot, attribute, number),
            &Remedy::Respelt { old, new } => self.respell(slot, attribute, old, new),
            // In IFC2X3 an asymmetric I-shape is an I-shape, and later it is not.
            Remedy::DefaultNumber(_) | Remedy::DefaultFrom(_) if !self.is_now(slot, entry.entity) => Ok(()),
            &Remedy::DefaultNumber(number) => self.state_default(slot, attribute, Some(number)),
            Remedy::DefaultFrom(other) => {
                let number = self.target.at(slot).get(other).and_then(|value| value.as_f64());
                self.state_default(slot, attribute, number)
            }
            Remedy::Warning(affected, message) => {
                if is_affected(old, attribute, affected) {
                    self.notes.add(Note::Change, slot, Some(attribute), message);
                }
                self.pay_for_growth()
            }
        }
    }

    fn replace_by_true(&mut self, slot: Slot, attribute: &str, number: f64) -> Result<()> {
        let values = self.target.at(slot).attributes().filter(|(name, _)| attribute == "*" || *name == attribute);
        let special = values.filter(|(_, value)| value.as_f64() == Some(number));
        for name in special.map(|(name, _)| name).collect::<Vec<_>>() {
            self.set(slot, name, Value::typed("IfcBoolean", true))?;
            let message = format!("each {number}, which stood for an infinite value, became TRUE");
            self.notes.add(Note::Change, slot, None, message);
        }
        Ok(())
    }

    fn respell(&mut self, slot: Slot, attribute: &'static str, old: &str, new: &'static str) -> Result<()> {
        if !self.text(slot, attribute).is_some_and(|text| text.eq_ignore_ascii_case(old)) {
            return Ok(());
        }
        self.notes.add(Note::Change, slot, Some(attribute), format!("{old} became {new}"));
        self.set(slot, attribute, new)
    }

    /// The value is what the source said, so there is no warning.
    fn state_default(&mut self, slot: Slot, attribute: &'static str, default: Option<f64>) -> Result<()> {
        let is_unset = self.target.at(slot).get(attribute).is_some_and(|value| !value.is_set());
        default.filter(|_| is_unset).map_or(Ok(()), |number| self.set(slot, attribute, number))
    }
}

fn is_affected(old: Old<'_>, attribute: &str, affected: &Affected) -> bool {
    let Some(value) = old.get(attribute) else { return false };
    match affected {
        Affected::All => true,
        Affected::NotZero => {
            value.as_f64().is_some_and(|number| number != 0.0) || old.follow(attribute).is_some_and(is_off_origin)
        }
        Affected::AllBut(items) => {
            value.as_str().is_some_and(|text| !items.iter().any(|item| item.eq_ignore_ascii_case(text)))
        }
        Affected::UnlikeFlanges => has_unlike_flanges(old),
        Affected::PlacedSurface => {
            old.follow("BaseSurface").and_then(|surface| surface.follow("Position")).is_some_and(moves_or_turns)
        }
        Affected::Physical => old.text("ReflectanceMethod") == Some("PHYSICAL"),
        Affected::PhongExponent => {
            let is_exponent = matches!(value, ValueRef::Typed(typed) if typed.type_name() == "IfcSpecularExponent");
            is_exponent && old.text("ReflectanceMethod") == Some("PHONG")
        }
    }
}

fn is_off_origin(point: Old<'_>) -> bool {
    point.coordinates("Coordinates").is_some_and(|coordinates| coordinates.iter().any(|&length| length != 0.0))
}

fn has_unlike_flanges(profile: Old<'_>) -> bool {
    let pairs = [
        ("TopFlangeWidth", "OverallWidth"),
        ("TopFlangeThickness", "FlangeThickness"),
        ("TopFlangeFilletRadius", "FilletRadius"),
    ];
    pairs.into_iter().any(|(top, bottom)| profile.number(top).is_some_and(|top| Some(top) != profile.number(bottom)))
}

fn moves_or_turns(placement: Old<'_>) -> bool {
    let leaves_axis = |name, axis: usize| {
        let ratios = placement.follow(name).and_then(|direction| direction.coordinates("DirectionRatios"));
        let strays = |(index, ratio): (usize, f64)| if index == axis { ratio <= 0.0 } else { ratio != 0.0 };
        ratios.into_iter().flatten().enumerate().any(strays)
    };
    placement.follow("Location").is_some_and(is_off_origin) || leaves_axis("Axis", 2) || leaves_axis("RefDirection", 0)
}

#[cfg(test)]
mod tests {
    use super::CHANGES;
    use crate::schema::Release;

    #[test]
    fn every_entry_names_an_attribute_that_a_release_has() {
        for entry in &CHANGES.meanings.entries {
            let mut entities = Release::ALL.iter().filter_map(|release| release.schema().entity_named(entry.entity));
            let is_known = entities.any(|entity| entry.attribute == "*" || entity.attribute(entry.attribute).is_some());
            assert!(is_known, "{}.{}", entry.entity, entry.attribute);
        }
    }
}
