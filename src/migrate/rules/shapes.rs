//! Contexts, representations, styles and layers.

use std::collections::HashSet;

use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::costs::INSTANCE_STEPS;
use crate::migrate::notes::Note;
use crate::model::Value;
use crate::model::cell::Slot;
use crate::shapes::representation_types::RepresentationTypes;

/// The types of representation in IFC2X3 that show a product's body.
const BODY_TYPES: [&str; 8] =
    ["SolidModel", "SweptSolid", "AdvancedSweptSolid", "Brep", "CSG", "Clipping", "SurfaceModel", "SectionedSpine"];

impl Migration<'_> {
    pub(super) fn mend_shapes(&mut self) -> Result<()> {
        if self.is_new_rule("IfcGeometricRepresentationContext", "North2D") {
            self.slots_of("IfcGeometricRepresentationContext")
                .into_iter()
                .try_for_each(|context| self.flatten_north(context))?;
            self.slots_of("IfcCurveStyle").into_iter().try_for_each(|style| self.identify_style(style))?;
            self.mend_layers()?;
        }
        if self.target.release() == crate::schema::Release::Ifc4 {
            self.slots_of("IfcPolygonalBoundedHalfSpace")
                .into_iter()
                .try_for_each(|solid| self.wrap_boundary(solid))?;
        }
        if self.is_new_rule("IfcShapeRepresentation", "HasRepresentationIdentifier") {
            self.slots_of("IfcShapeRepresentation")
                .into_iter()
                .try_for_each(|slot| self.identify_representation(slot))?;
        }
        let types = Default::default();
        self.slots_of("IfcShapeRepresentation").into_iter().try_for_each(|slot| self.retype(slot, &types))
    }

    fn flatten_north(&mut self, context: Slot) -> Result<()> {
        let north =
            self.target.at(context).follow("TrueNorth").and_then(|north| north.get("DirectionRatios")?.as_list());
        let ratios: Vec<f64> = north.into_iter().flatten().take(4).filter_map(|ratio| ratio.as_f64()).collect();
        let [x, y, _] = ratios[..] else { return Ok(()) };
        if x == 0.0 && y == 0.0 {
            self.notes.add(Note::Loss, context, Some("TrueNorth"), "it points up or down; it was left out");
            return self.set(context, "TrueNorth", Value::Null);
        }
        let flat = self.add_direction(&[x, y])?;
        self.notes.add(Note::Change, context, Some("TrueNorth"), "it became a direction in the plane");
        self.set(context, "TrueNorth", self.reference(flat))
    }

    fn identify_style(&mut self, style: Slot) -> Result<()> {
        if self.target.at(style).attributes().any(|(name, value)| name.starts_with("Curve") && value.is_set()) {
            return Ok(());
        }
        self.notes.add(
            Note::Gap,
            style,
            Some("CurveWidth"),
            "the target demands a font, a width or a colour; \"by layer\" was used instead",
        );
        self.set(style, "CurveWidth", Value::typed("IfcDescriptiveMeasure", "by layer"))
    }

    /// Programs choose a representation by this, so it is given only where the context or the type tells it.
    fn identify_representation(&mut self, slot: Slot) -> Result<()> {
        if self.target.at(slot).get("RepresentationIdentifier").is_some_and(|identifier| identifier.is_set()) {
            return Ok(());
        }
        let context = self.members(slot, "ContextOfItems").pop();
        let subcontext = context.filter(|&context| self.is_now(context, "IfcGeometricRepresentationSubContext"));
        let of_context = subcontext.and_then(|context| self.text(context, "ContextIdentifier"));
        let (identifier, shown) = match (of_context, self.text(slot, "RepresentationType")) {
            (Some(identifier), _) => (identifier.to_owned(), "that of its context"),
            (_, Some("BoundingBox")) => ("Box".to_owned(), "\"Box\""),
            (_, Some(ty)) if BODY_TYPES.contains(&ty) => ("Body".to_owned(), "\"Body\""),
            _ => (String::new(), "empty text"),
        };
        let message = format!("{} demands a value; {shown} was used instead", self.target.release());
        self.notes.add(Note::Gap, slot, Some("RepresentationIdentifier"), message);
        self.set(slot, "RepresentationIdentifier", identifier)
    }

    /// A layer takes shape representations and geometry, each of which is on one layer. With a style it takes only geometry.
    fn mend_layers(&mut self) -> Result<()> {
        let mut assigned = HashSet::new();
        let mut unpacked = HashSet::new();
        for layer in self.slots_of("IfcPresentationLayerAssignment") {
            let before = self.members(layer, "AssignedItems");
            let has_style = self.is_now(layer, "IfcPresentationLayerWithStyle");
            let geometry_of = |item: Slot| match () {
                () if self.is_now(item, "IfcStyledItem") => self.members(item, "Item"),
                () if !has_style || !self.is_now(item, "IfcRepresentation") => vec![item],
                () if unpacked.insert(item) => self.members(item, "Items"),
                // All its items have been dealt with, and one is enough to show that.
                () => self.target.at(item).follow_all("Items").take(1).map(|first| first.slot()).collect(),
            };
            let items: Vec<Slot> = before.iter().copied().flat_map(geometry_of).collect();
            let is_taken = |item: Slot| {
                ["IfcShapeRepresentation", "IfcGeometricRepresentationItem", "IfcMappedItem"]
                    .iter()
                    .any(|entity| self.is_now(item, entity))
            };
            let after: Vec<Slot> =
                items.iter().copied().filter(|&item| is_taken(item) && assigned.insert(item)).collect();
            if after.is_empty() && !before.is_empty() {
                self.leave_out(layer, "none of its items can be on it");
            } else if after != before {
                let (note, message) = match after.len() < items.len() {
                    true => (Note::Loss, "what is no shape, or is on another layer too, was taken off"),
                    false => (Note::Change, "geometry took the place of representations and styled items"),
                };
                self.notes.add(note, layer, Some("AssignedItems"), message);
                self.set(layer, "AssignedItems", self.references(after))?;
            }
        }
        Ok(())
    }

    /// IFC4 takes an indexed curve as a boundary only inside a composite one.
    fn wrap_boundary(&mut self, solid: Slot) -> Result<()> {
        let Some(curve) = self.members(solid, "PolygonalBoundary").pop() else { return Ok(()) };
        if !self.is_now(curve, "IfcIndexedPolyCurve") || self.source.model.release() != crate::schema::Release::Ifc4x3 {
            return Ok(());
        }
        let segment = [
            ("Transition", Value::enumeration("CONTINUOUS")),
            ("SameSense", true.into()),
            ("ParentCurve", self.reference(curve)),
        ];
        let segment = self.add("IfcCompositeCurveSegment", segment)?;
        let composite =
            self.add("IfcCompositeCurve", [("Segments", self.references([segment])), ("SelfIntersect", false.into())])?;
        self.notes.add(Note::Change, solid, Some("PolygonalBoundary"), "it was put into a composite curve");
        self.set(solid, "PolygonalBoundary", self.reference(composite))
    }

    /// The releases disagree on which items each RepresentationType has.
    fn retype(&mut self, slot: Slot, [in_source, in_target]: &[RepresentationTypes; 2]) -> Result<()> {
        self.budget.work(INSTANCE_STEPS + self.target.at(slot).cells().len())?;
        let representation = self.target.at(slot);
        let was_wrong = || self.source.get(slot).is_some_and(|old| in_source.stray_item(old.instance).is_some());
        if in_target.stray_item(representation).is_none() || was_wrong() {
            return Ok(());
        }
        let fitting = in_target.fitting(representation).unwrap_or("UserDefined");
        self.notes.add(Note::Change, slot, Some("RepresentationType"), format!("its items make it {fitting}"));
        self.set(slot, "RepresentationType", fitting)
    }
}
