//! Reads the two property sets in which IFC2X3 models, by convention, say where they are on a map.

use std::collections::BTreeMap;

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
    pub map_unit: Option<String>,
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
            let mut agreed = None;
            for &set in sets.values() {
                match (&agreed, read_set(set)?) {
                    (None, Some(content)) => agreed = Some((set, content)),
                    (Some((_, earlier)), Some(content)) if *earlier != content => {
                        return Err("the sets that place the model disagree".into());
                    }
                    _ => {}
                }
            }
            if agreed.is_some() {
                return Ok(agreed);
            }
        }
        Ok(None)
    }
}

impl Conversion {
    /// None if the set gives no position.
    pub fn read(set: Old<'_>) -> Result<Option<Self>, Obstacle> {
        let (Some(eastings), Some(northings)) = (length(set, "Eastings")?, length(set, "Northings")?) else {
            return Ok(None);
        };
        let axis = [number(set, "XAxisAbscissa")?, number(set, "XAxisOrdinate")?];
        // Programs write 0 for a direction or a scale that they do not have.
        let has_direction = axis.iter().flatten().any(|&ratio| ratio != 0.0);
        let [abscissa, ordinate] = axis.map(|ratio| ratio.filter(|_| has_direction));
        let scale = number(set, "Scale")?.filter(|&scale| scale != 0.0);
        Ok(Some(Self { eastings, northings, height: length(set, "OrthogonalHeight")?, abscissa, ordinate, scale }))
    }
}

impl Crs {
    /// None if the set says nothing.
    pub fn read(set: Old<'_>) -> Option<Self> {
        let texts = CRS_TEXTS.into_iter().filter_map(|name| Some((name, text(set, name)?))).collect();
        Some(Self { texts, map_unit: text(set, "MapUnit") }).filter(|crs| *crs != Self::default())
    }
}

fn is_named(old: Old<'_>, name: &str) -> bool {
    old.text("Name").is_some_and(|own| own.trim().eq_ignore_ascii_case(name))
}

/// Of several properties with one name, the last keeps it in a migration.
fn property<'a>(set: Old<'a>, name: &str) -> Option<Old<'a>> {
    set.follow_all("HasProperties").filter(|&property| is_named(property, name)).last()
}

/// A zone or a code may be given as a number.
fn text(set: Old<'_>, name: &str) -> Option<String> {
    let value = property(set, name)?.get("NominalValue")?;
    let text = value.as_str().map(|text| text.trim().to_owned()).or_else(|| Some(value.as_f64()?.to_string()));
    text.filter(|text| !text.is_empty())
}

fn number(set: Old<'_>, name: &str) -> Result<Option<f64>, Obstacle> {
    let Some(property) = property(set, name) else { return Ok(None) };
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

fn length(set: Old<'_>, name: &str) -> Result<Option<Length>, Obstacle> {
    let Some(value) = number(set, name)? else { return Ok(None) };
    let Some(unit) = property(set, name).and_then(|property| property.follow("Unit")) else {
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
