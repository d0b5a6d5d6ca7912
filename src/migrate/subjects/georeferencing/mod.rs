//! Since IFC4, programs look for a model's place on the map in an IfcMapConversion, and not in property sets.

mod map_unit;
mod sets;

use self::sets::{Conversion, Crs, Length, Obstacle, Sets, metres_in};
use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::notes::Note;
use crate::migrate::source::Old;
use crate::migrate::values::LABEL_WIDTH;
use crate::model::Value;
use crate::model::cell::Slot;

/// What the sets say, and of which context.
struct Georeference<'a> {
    context: Old<'a>,
    conversion_set: Old<'a>,
    conversion: Conversion,
    crs_set: Option<Old<'a>>,
    crs: Crs,
}

impl<'a> Migration<'a> {
    /// Only in IFC2X3 do the sets place the model. They stay as they are.
    pub(in crate::migrate) fn migrate_georeferencing(&mut self) -> Result<()> {
        if !self.leaves_ifc2x3() {
            return Ok(());
        }
        let conversions = Sets::named(self.source, "ePSet_MapConversion");
        let Some(first) = conversions.first() else { return Ok(()) };
        match self.read_georeference(&conversions) {
            Ok(georeference) => self.add_map_conversion(&georeference)?,
            Err(obstacle) => {
                let message = format!("{obstacle}, so the model has no IfcMapConversion; the set stays");
                self.notes.add(Note::Gap, first.slot(), None, message);
            }
        }
        Ok(())
    }

    fn read_georeference(&self, conversions: &Sets<'a>) -> Result<Georeference<'a>, Obstacle> {
        let (conversion_set, conversion) =
            conversions.read(Conversion::read)?.ok_or("Eastings or Northings is missing")?;
        let (crs_set, crs) = Sets::named(self.source, "ePSet_ProjectedCRS").read(Crs::read)?.unzip();
        let context = self.model_context().ok_or("the project has no geometric context")?;
        Ok(Georeference { context, conversion_set, conversion, crs_set, crs: crs.unwrap_or_default() })
    }

    /// The project's context for shapes in three dimensions, or the nearest to that.
    fn model_context(&self) -> Option<Old<'a>> {
        let contexts = self.source.project()?.follow_all("RepresentationContexts");
        let geometric = contexts.filter(|context| context.entity_name() == "IfcGeometricRepresentationContext");
        geometric.min_by_key(|context| {
            let is_spatial = context.number("CoordinateSpaceDimension") == Some(3.0);
            let is_of_model = context.text("ContextType").is_some_and(|kind| kind.eq_ignore_ascii_case("Model"));
            (!is_spatial, !is_of_model)
        })
    }

    fn add_map_conversion(&mut self, georeference: &Georeference<'a>) -> Result<()> {
        let (conversion, set) = (&georeference.conversion, georeference.conversion_set.slot());
        let project_metres = self.source.project_unit("LENGTHUNIT").and_then(metres_in);
        let (map_unit, map_metres) = self.map_unit(georeference)?.unzip();
        // Without a unit of its own, the map has the project's.
        let map_metres = map_metres.or(project_metres);
        let on_map = |length: Length| match (length.unit, map_metres) {
            (Some((_, own)), Some(map)) if own != map => length.value * own / map,
            _ => length.value,
        };
        let [eastings, northings] = [conversion.eastings, conversion.northings].map(on_map);
        let height = conversion.height.map_or(0.0, on_map);
        if ![eastings, northings, height].iter().all(|length| length.is_finite()) {
            let message = "the position is too large, so the model has no IfcMapConversion; the set stays";
            self.notes.add(Note::Gap, set, None, message);
            return Ok(());
        }
        let crs = self.add_crs(georeference, map_unit)?;
        let [abscissa, ordinate] = self.usable_axis(conversion, set);
        let scale = self.usable_scale(conversion, set);
        let values = [
            ("SourceCRS", self.reference(georeference.context.slot())),
            ("TargetCRS", self.reference(crs)),
            ("Eastings", eastings.into()),
            ("Northings", northings.into()),
            ("OrthogonalHeight", height.into()),
            ("XAxisAbscissa", abscissa.into()),
            ("XAxisOrdinate", ordinate.into()),
            ("Scale", scale.into()),
        ];
        self.add("IfcMapConversion", values)?;
        self.notes.add(Note::Change, set, None, "an IfcMapConversion was made from it; the set stays");
        if conversion.height.is_none() {
            self.notes.add(Note::Gap, set, None, "an IfcMapConversion demands an OrthogonalHeight; 0 was used instead");
        }
        let units_differ = project_metres.zip(map_metres).is_some_and(|(own, map)| (own / map - 1.0).abs() > 1e-9);
        if units_differ && scale.is_none() {
            let message = "the map's unit is not the project's, yet there is no Scale; it stays unset, which means 1";
            self.notes.add(Note::Gap, set, None, message);
        }
        Ok(())
    }

    /// Programs write zeros for a direction that they do not have.
    fn usable_axis(&mut self, conversion: &Conversion, set: Slot) -> [Option<f64>; 2] {
        let axis = [conversion.abscissa, conversion.ordinate];
        let has_direction = axis.iter().flatten().any(|&ratio| ratio != 0.0);
        if has_direction || axis == [None, None] {
            return axis;
        }
        let message = "its X axis has no direction; that of the IfcMapConversion is unset, which means east";
        self.notes.add(Note::Gap, set, None, message);
        [None, None]
    }

    /// Programs write 0 for a scale that they do not have.
    fn usable_scale(&mut self, conversion: &Conversion, set: Slot) -> Option<f64> {
        if conversion.scale != Some(0.0) {
            return conversion.scale;
        }
        self.notes.add(Note::Gap, set, None, "its Scale is 0; that of the IfcMapConversion is unset, which means 1");
        None
    }

    /// The unit that the sets give the map, in words or as that of the eastings, and its size in metres.
    fn map_unit(&mut self, georeference: &Georeference<'a>) -> Result<Option<(Slot, f64)>> {
        match georeference.crs.map_unit {
            Some(unit) => Ok(Some((self.add_map_unit(unit)?, unit.metres))),
            None => Ok(georeference.conversion.eastings.unit),
        }
    }

    fn add_crs(&mut self, georeference: &Georeference<'a>, map_unit: Option<Slot>) -> Result<Slot> {
        let set = georeference.crs_set.unwrap_or(georeference.conversion_set).slot();
        let mut values = vec![("MapUnit", map_unit.map_or(Value::Null, |unit| self.reference(unit)))];
        for (&name, text) in &georeference.crs.texts {
            if name == "Description" || text.chars().count() <= LABEL_WIDTH {
                values.push((name, text.as_str().into()));
            } else {
                let message = format!("its {name} is too long for an IfcProjectedCRS, and is in the set alone");
                self.notes.add(Note::Change, set, None, message);
            }
        }
        if values.iter().all(|(name, _)| *name != "Name") {
            values.push(("Name", "".into()));
            self.notes.add(Note::Gap, set, None, "an IfcProjectedCRS demands a Name; empty text was used instead");
        }
        if georeference.crs_set.is_some() {
            self.notes.add(Note::Change, set, None, "an IfcProjectedCRS was made from it; the set stays");
        }
        self.add("IfcProjectedCRS", values)
    }
}
