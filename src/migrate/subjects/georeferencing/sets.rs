//! Reads the two property sets in which IFC2X3 models, by convention, say where they are on a map.

use std::collections::BTreeMap;

use super::map_unit::MapUnit;
use crate::element::Unit;
use crate::migrate::source::{Old, Source};
use crate::model::cell::Slot;

/// Why the sets give no map conversion.
pub(super) type Obstacle = String;

/// The attributes of an IfcProjectedCRS that are text. The properties have the same names.
const CRS_TEXTS: [&str; 6] = ["Name", "Description", "GeodeticDatum", "VerticalDatum", "MapProjection", "MapZone"];

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Length {
    pub value: f64,
    /// The property's own unit and its size in metres.
    pub unit: Option<(Slot, f64)>,
}

#[derive(PartialEq)]
pub(super) struct Conversion {
    pub eastings: Length,
    pub northings: Length,
    pub height: Option<Length>,
    pub abscissa: Option<f64>,
    pub ordinate: Option<f64>,
    pub scale: Option<f64>,
}

#[derive(Default, PartialEq)]
pub(super) struct Crs {
    pub texts: BTreeMap<&'static str, String>,
    pub map_unit: Option<MapUnit>,
}

/// The sets of one name, in any letter case.
pub(super) struct Sets<'a> {
    of_project: BTreeMap<Slot, Old<'a>>,
    of_sites: BTreeMap<Slot, Old<'a>>,
}

impl<'a> Sets<'a> {
    pub fn named(source: &'a Source<'a>, name: &str) -> Self {
        let mut sets = Self { of_project: BTreeMap::new(), of_sites: BTreeMap::new() };
        let is_wanted = |set: &Old<'a>| is_named(*set, name) && set.is_a("IfcPropertySet");
        for relationship in source.all("IfcRelDefinesByProperties") {
            let found = relationship.follow_all("RelatingPropertyDefinition").filter(is_wanted);
            let found: Vec<_> = found.map(|set| (set.slot(), set)).collect();
            let defines = |entity| relationship.follow_all("RelatedObjects").any(|object| object.is_a(entity));
            if found.is_empty() {
                continue;
            } else if defines("IfcProject") {
                sets.of_project.extend(found);
            } else if defines("IfcSite") {
                sets.of_sites.extend(found);
            }
        }
        sets
    }

    pub fn first(&self) -> Option<Old<'a>> {
        self.of_project.values().chain(self.of_sites.values()).next().copied()
    }

    /// What the project's sets say or, if they say nothing, the sites'. They must agree.
    pub fn read<T: PartialEq>(
        &self,
        read_set: impl Fn(Old<'a>) -> Result<Option<T>, Obstacle>,
    ) -> Result<Option<(Old<'a>, T)>, Obstacle> {
        for sets in [&self.of_project, &self.of_sites] {
            let content = agreed(sets.values().copied(), &read_set, "the sets that place the model")?;
            if content.is_some() {
                return Ok(content);
            }
        }
        Ok(None)
    }
}

impl Conversion {
    /// None if the set gives no position.
    pub fn read(set: Old<'_>) -> Result<Option<Self>, Obstacle> {
        let eastings = property(set, "Eastings", length)?;
        let northings = property(set, "Northings", length)?;
        let (Some(eastings), Some(northings)) = (eastings, northings) else { return Ok(None) };
        Ok(Some(Self {
            eastings,
            northings,
            height: property(set, "OrthogonalHeight", length)?,
            abscissa: property(set, "XAxisAbscissa", number)?,
            ordinate: property(set, "XAxisOrdinate", number)?,
            scale: property(set, "Scale", number)?,
        }))
    }
}

impl Crs {
    /// None if the set says nothing.
    pub fn read(set: Old<'_>) -> Result<Option<Self>, Obstacle> {
        let mut crs = Self { texts: BTreeMap::new(), map_unit: property(set, "MapUnit", map_unit)? };
        for name in CRS_TEXTS {
            let found = property(set, name, |property, _| Ok(text(property)))?;
            crs.texts.extend(found.map(|text| (name, text)));
        }
        Ok(Some(crs).filter(|crs| *crs != Self::default()))
    }
}

/// The first of these that says anything, and what it says. It is an obstacle if another says something else.
fn agreed<'a, T: PartialEq>(
    instances: impl Iterator<Item = Old<'a>>,
    read: impl Fn(Old<'a>) -> Result<Option<T>, Obstacle>,
    subject: &str,
) -> Result<Option<(Old<'a>, T)>, Obstacle> {
    let mut first = None;
    for instance in instances {
        match (&first, read(instance)?) {
            (None, Some(content)) => first = Some((instance, content)),
            (Some((_, earlier)), Some(content)) if *earlier != content => return Err(format!("{subject} disagree")),
            _ => {}
        }
    }
    Ok(first)
}

fn is_named(old: Old<'_>, name: &str) -> bool {
    old.text("Name").is_some_and(|own| own.trim().eq_ignore_ascii_case(name))
}

/// What the set's properties of this name say. `read` gets the name for its obstacles.
fn property<'a, T: PartialEq>(
    set: Old<'a>,
    name: &str,
    read: impl Fn(Old<'a>, &str) -> Result<Option<T>, Obstacle>,
) -> Result<Option<T>, Obstacle> {
    let properties = set.follow_all("HasProperties").filter(|&property| is_named(property, name));
    let found = agreed(properties, |property| read(property, name), &format!("the properties named {name}"))?;
    Ok(found.map(|(_, value)| value))
}

fn map_unit(property: Old<'_>, name: &str) -> Result<Option<MapUnit>, Obstacle> {
    let Some(words) = text(property) else { return Ok(None) };
    MapUnit::named(&words).map(Some).ok_or_else(|| format!("{name} is no known unit"))
}

/// A zone or a code may be given as a number.
fn text(property: Old<'_>) -> Option<String> {
    let value = property.get("NominalValue")?;
    let text = value.as_str().map(|text| text.trim().to_owned()).or_else(|| Some(value.as_f64()?.to_string()));
    text.filter(|text| !text.is_empty())
}

fn number(property: Old<'_>, name: &str) -> Result<Option<f64>, Obstacle> {
    let number = match property.get("NominalValue") {
        None if property.is_a("IfcPropertySingleValue") => return Ok(None),
        None => None,
        Some(value) => match value.as_str().map(str::trim) {
            Some("") => return Ok(None),
            Some(text) => parse_number(text),
            None => value.as_f64(),
        },
    };
    number.map(Some).ok_or_else(|| format!("{name} is not a number"))
}

fn parse_number(text: &str) -> Option<f64> {
    // Before three digits a comma may also set off thousands.
    let has_decimal_comma = text.split_once(',').is_some_and(|(_, fraction)| fraction.len() != 3);
    let number: f64 = if has_decimal_comma { text.replacen(',', ".", 1).parse() } else { text.parse() }.ok()?;
    number.is_finite().then_some(number)
}

fn length(property: Old<'_>, name: &str) -> Result<Option<Length>, Obstacle> {
    let Some(value) = number(property, name)? else { return Ok(None) };
    let Some(unit) = property.follow("Unit") else {
        return Ok(Some(Length { value, unit: None }));
    };
    let metres = metres_in(unit).ok_or_else(|| format!("the unit of {name} is no known length"))?;
    Ok(Some(Length { value, unit: Some((unit.slot(), metres)) }))
}

/// None unless it is a unit of length.
pub(super) fn metres_in(unit: Old<'_>) -> Option<f64> {
    let is_length = unit.text("UnitType") == Some("LENGTHUNIT");
    is_length.then(|| Unit::new(unit.instance).si_factor())?.filter(|metres| metres.is_normal())
}
