//! Geometry along an alignment, where the target lacks its entities.
//!
//! Curves become polylines, linear placements local ones, and swept solids meshes.

mod corners;
mod measure;
mod origins;
mod path;
mod pieces;
mod plane;
mod sweeps;

use foldhash::HashMap;
use glam::{DAffine3, DVec3};

use self::origins::{Base, bases_of_axes};
use self::path::{HeightsOrigin, Path, Paths, is_of_ifc4x1};
use self::sweeps::{Outlines, Rings};
use super::vectors::{direction, frame};
use crate::element::Unit;
use crate::error::Result;
use crate::migrate::Migration;
use crate::migrate::leftovers::Owner;
use crate::migrate::notes::Note;
use crate::migrate::source::Old;
use crate::model::Value;
use crate::model::cell::{Cell, Slot, push_list};

/// What holds measures along a curve and does not become a mesh, with its attributes for the curve and the measures.
const MEASURED: [(&str, &str, &[&str]); 3] = [
    ("IfcSweptDiskSolid", "Directrix", &["StartParam", "EndParam"]),
    ("IfcSurfaceCurveSweptAreaSolid", "Directrix", &["StartParam", "EndParam"]),
    ("IfcPointOnCurve", "BasisCurve", &["PointParameter"]),
];

const START_TAKEN_OFF: &str =
    "its distances miss the horizontal alignment, so that one's StartDistAlong was taken off them";

impl<'a> Migration<'a> {
    pub(super) fn migrate_alignments(&mut self) -> Result<()> {
        let angle = self.source.project_unit("PLANEANGLEUNIT");
        let radians = angle.map_or(Some(1.0), |unit| Unit::new(unit.instance).si_factor());
        let (mut paths, mut outlines) = (Paths::new(radians), Outlines::new(radians));
        paths.settle_origins(self.points_along_curves());
        let bases = bases_of_axes(self.source)?;
        for placement in self.source.all("IfcLinearPlacement") {
            self.place_locally(placement, &mut paths, &bases)?;
        }
        let mut is_lacking = HashMap::default();
        let mut is_lost = |curve: Old<'a>| *is_lacking.entry(curve.slot()).or_insert_with(|| lacks_curve(curve));
        self.leave_out_mismeasured(&mut is_lost)?;
        for solid in self.source.all("IfcFixedReferenceSweptAreaSolid") {
            let is_by_length = ["StartParam", "EndParam"].iter().any(|name| self.is_left_over(solid, name));
            let is_retired = solid.entity_name() != self.target.at(solid.slot()).definition().name;
            if is_by_length || is_retired || solid.follow("Directrix").is_some_and(&mut is_lost) {
                self.mesh(solid, sweeps::swept(solid, &mut paths, &mut outlines))?;
            }
        }
        for solid in self.source.all("IfcSectionedSolidHorizontal").chain(self.source.all("IfcSectionedSurface")) {
            if self.target.is_removed(solid.slot()) {
                self.mesh(solid, sweeps::sectioned(solid, &mut paths, &mut outlines))?;
            } else {
                self.place_sections(solid, &mut paths)?;
            }
            let is_shifted = solid.follow("Directrix").is_some_and(|curve| paths.shifts_points_on(curve));
            if is_shifted && !self.target.is_removed(solid.slot()) {
                self.notes.add(Note::Change, solid.slot(), Some("CrossSectionPositions"), START_TAKEN_OFF);
            }
        }
        // A segment needs a curve of its own only where a representation lists it.
        let is_listed =
            |segment: &Old<'_>| segment.instance.referrers_by("IfcRepresentation", "Items").next().is_some();
        let curves = self.source.all("IfcCurve").chain(self.source.all("IfcCurveSegment").filter(is_listed));
        curves.filter(|&curve| lacks_curve(curve)).try_for_each(|curve| self.trace(curve, &mut paths))?;
        let context = self.source.all("IfcGeometricRepresentationContext").next();
        for element in self.source.all("IfcLinearPositioningElement") {
            self.represent_axis(element, context)?;
        }
        self.source.all("IfcAlignmentSegment").try_for_each(|segment| self.keep_design_parameters(segment))
    }

    /// The distances of placements and of sections, each after its curve.
    fn points_along_curves(&self) -> impl Iterator<Item = (Old<'a>, Old<'a>)> + use<'a> {
        let placements = self.source.all("IfcLinearPlacement");
        let placed = placements.filter_map(|placement| measured_along(placement).zip(placement.follow("Distance")));
        let sections = self.source.all("IfcSectionedSolidHorizontal").flat_map(|solid| {
            let curve = solid.follow("Directrix");
            solid.follow_all("CrossSectionPositions").filter_map(move |point| Some((curve?, point)))
        });
        placed.chain(sections)
    }

    /// A polyline has other parameters than the curve that it stands for, and IFC4 takes no length for a parameter.
    fn leave_out_mismeasured(&mut self, is_lost: &mut impl FnMut(Old<'a>) -> bool) -> Result<()> {
        for (entity, curve, measures) in MEASURED {
            for item in self.source.all(entity) {
                for &name in measures {
                    // A length of zero is the parameter zero.
                    if item.number(name) == Some(0.0) && self.take(item, name).is_some() {
                        self.set(item.slot(), name, 0.0)?;
                    }
                }
                let is_measured = measures.iter().any(|name| item.number(name).is_some_and(|at| at != 0.0));
                let is_by_length = measures.iter().any(|name| self.is_left_over(item, name));
                if is_measured && (is_by_length || item.follow(curve).is_some_and(&mut *is_lost)) {
                    self.leave_out(item.slot(), "its place along the curve cannot be worked out");
                }
            }
        }
        Ok(())
    }

    fn place_locally(&mut self, placement: Old<'a>, paths: &mut Paths, bases: &HashMap<Slot, Base>) -> Result<()> {
        let has_distance_expression =
            placement.get("RelativePlacement").is_none() && placement.get("Distance").is_some();
        if !self.target.is_removed(placement.slot()) && !has_distance_expression {
            return Ok(());
        }
        let stated = placement.follow("CartesianPosition").map(Old::slot);
        // A stated position owes nothing to the curve.
        let curve = measured_along(placement).filter(|_| has_distance_expression && stated.is_none());
        let own_parent = placement.follow("PlacementRelTo").filter(|parent| parent.is_a("IfcObjectPlacement"));
        let parent = match (own_parent, curve.and_then(|curve| bases.get(&curve.slot()))) {
            (Some(parent), _) => Some(parent.slot()),
            (None, Some(&Base::Placement(of_alignment))) => Some(of_alignment),
            (None, Some(Base::World) | None) => None,
            (None, Some(Base::InDoubt)) => {
                self.leave_out(placement.slot(), "the placement of its alignment is in doubt");
                return Ok(());
            }
        };
        let position = match (stated, linear_frame(placement, paths)) {
            (Some(stated), _) => stated,
            (None, Some(frame)) => self.add_position(frame)?,
            (None, None) => {
                self.leave_out(placement.slot(), "its place along the curve cannot be worked out");
                return Ok(());
            }
        };
        self.convert_to(placement, "IfcLocalPlacement")?;
        self.leftovers.forget(placement.slot());
        if own_parent.is_none() {
            let parent = parent.map_or(Value::Null, |parent| self.reference(parent));
            self.set(placement.slot(), "PlacementRelTo", parent)?;
        }
        let message = if curve.is_some_and(|curve| paths.shifts_points_on(curve)) {
            "the distances along its curve miss the horizontal alignment, so that one's StartDistAlong was taken off; \
             it is no longer tied to its curve"
        } else {
            "it is in the same place, but no longer tied to its curve"
        };
        self.notes.add(Note::Loss, placement.slot(), None, message);
        self.set(placement.slot(), "RelativePlacement", self.reference(position))
    }

    fn add_position(&mut self, frame: DAffine3) -> Result<Slot> {
        let location = self.add_point(&frame.translation.to_array())?;
        let (z, x) = (self.add_direction(&frame.z_axis.to_array())?, self.add_direction(&frame.x_axis.to_array())?);
        let values =
            [("Location", location), ("Axis", z), ("RefDirection", x)].map(|(name, slot)| (name, self.reference(slot)));
        self.add("IfcAxis2Placement3D", values)
    }

    /// Before IFC4X3's last drafts, a section's position was a point and not a placement.
    fn place_sections(&mut self, solid: Old<'a>, paths: &mut Paths) -> Result<()> {
        let points: Vec<_> =
            solid.follow_all("CrossSectionPositions").filter(|position| !position.is_a("IfcPlacement")).collect();
        if points.is_empty() {
            return Ok(());
        }
        let path = solid.follow("Directrix").and_then(|curve| paths.of(curve));
        let measured_otherwise = path.filter(|path| !path.is_in_plane() || path.points_origin.is_some());
        let mut placements = Vec::new();
        for point in points {
            let mut distance = self.take(point, "DistanceAlong").and_then(|distance| distance.as_f64());
            if let Some(path) = measured_otherwise.as_ref().filter(|_| is_of_ifc4x1(point)) {
                distance = length_along_polyline(path, point);
                if distance.is_none() {
                    self.leave_out(solid.slot(), "its shape along the curve cannot be worked out");
                    return Ok(());
                }
                if distance != point.number("DistanceAlong") {
                    let message = if path.is_in_plane() {
                        "it became the length from the curve's first point"
                    } else {
                        "it became the length along the slope, from the curve's first point"
                    };
                    self.notes.add(Note::Change, point.slot(), Some("DistanceAlong"), message);
                }
            }
            if let Some(distance) = distance {
                self.set(point.slot(), "DistanceAlong", Value::typed("IfcLengthMeasure", distance))?;
            }
            if point.attribute("BasisCurve").is_none() {
                self.leftovers.forget(point.slot());
                self.refer(point.slot(), "BasisCurve", solid.follow("Directrix"))?;
            }
            placements.push(self.add("IfcAxis2PlacementLinear", [("Location", self.reference(point.slot()))])?);
        }
        self.set(solid.slot(), "CrossSectionPositions", self.references(placements))
    }

    /// Refers to a curve, which may be gone until it is traced.
    fn refer(&mut self, holder: Slot, attribute: &'static str, curve: Option<Old<'a>>) -> Result<()> {
        let Some(curve) = curve else { return Ok(()) };
        if self.target.is_removed(curve.slot()) {
            self.become_anew(curve, "IfcIndexedPolyCurve")?;
        }
        self.set(holder, attribute, self.reference(curve.slot()))
    }

    fn trace(&mut self, curve: Old<'a>, paths: &mut Paths) -> Result<()> {
        let Some(path) = paths.of(curve) else { return self.give_up_course(curve) };
        let (start, end) = path.extent();
        let Some(distances) = path.distances(start, end, self.budget) else { return self.budget.outcome() };
        self.budget.check_room(distances.len() * size_of::<(f64, DVec3)>())?;
        let points: Option<Vec<_>> = distances.into_iter().map(|at| Some(path.frame(at)?.translation)).collect();
        let Some(points) = points else { return self.give_up_course(curve) };
        let remark = match path.heights_origin {
            HeightsOrigin::Start => None,
            HeightsOrigin::StartInDoubt => Some(
                "its distances run off the horizontal alignment in part; \
                 they were read as they are, but may include that one's StartDistAlong",
            ),
            HeightsOrigin::StartDistance => Some(START_TAKEN_OFF),
        };
        if let Some(remark) = remark {
            self.notes.add(Note::Change, curve.slot(), Some("Vertical"), remark);
        }
        let points = self.add_point_list(&points, if path.is_in_plane() { 2 } else { 3 })?;
        self.become_anew(curve, "IfcIndexedPolyCurve")?;
        let message = if path.is_cut() {
            "its course was cut to the part that has heights, which became short straight lines, without its design"
        } else {
            "its course is kept as short straight lines, without its design"
        };
        self.notes.add(Note::Loss, curve.slot(), None, message);
        self.set(curve.slot(), "Points", self.reference(points))
    }

    /// A curve that is gone already is reported as an entity that the target lacks.
    fn give_up_course(&mut self, curve: Old<'a>) -> Result<()> {
        if !self.target.is_removed(curve.slot()) {
            self.leave_out(curve.slot(), "its course cannot be worked out");
        }
        self.budget.outcome()
    }

    /// The points must be finite. There may be millions, so they do not become [`Value`]s on the way.
    fn add_point_list(&mut self, points: &[DVec3], dimension: usize) -> Result<Slot> {
        let name = if dimension == 2 { "IfcCartesianPointList2D" } else { "IfcCartesianPointList3D" };
        let entity = self.target.concrete_entity(name)?;
        self.budget.check_room(size_of_val(points) + 2 * points.len() * (dimension + 1) * size_of::<Cell>())?;
        let mut cells = Vec::new();
        push_list(&mut cells, |cells| {
            for point in points {
                let coordinates = point.to_array().into_iter().take(dimension);
                push_list(cells, |cells| cells.extend(coordinates.filter_map(Cell::real)));
            }
        });
        cells.extend(entity.fields.iter().skip(1).map(Cell::unset));
        let slot = self.target.add_numbered_next(entity)?;
        self.target.rewrite(slot, entity, &cells)?;
        self.pay_for_growth().map(|()| slot)
    }

    fn add_faces<Face: AsRef<[i64]>>(
        &mut self,
        faces: impl Iterator<Item = Face>,
        slots: &mut Vec<Slot>,
    ) -> Result<()> {
        let entity = self.target.concrete_entity("IfcIndexedPolygonalFace")?;
        let mut cells = Vec::new();
        for face in faces {
            cells.clear();
            let indices = face.as_ref().iter().map(|&index| self.target.pool_mut().integer(index));
            push_list(&mut cells, |cells| cells.extend(indices));
            self.budget.work(cells.len())?;
            let slot = self.target.add_numbered_next(entity)?;
            self.target.rewrite(slot, entity, &cells)?;
            slots.push(slot);
        }
        self.pay_for_growth()
    }

    fn mesh(&mut self, item: Old<'a>, rings: Option<Rings>) -> Result<()> {
        self.budget.outcome()?;
        let is_finite = |rings: &Rings| rings.iter().flatten().all(|point| point.is_finite());
        let Some(mut rings) = rings.filter(|rings| rings.len() > 1 && rings[0].len() > 1 && is_finite(rings)) else {
            self.leave_out(item.slot(), "its shape along the curve cannot be worked out");
            return Ok(());
        };
        let is_solid = !item.is_a("IfcSurface") && rings[0].len() > 2;
        // Faces look outwards if each ring turns anticlockwise around the way ahead.
        let ring = &rings[0];
        let normal: DVec3 = ring.windows(2).map(|pair| (pair[0] - ring[0]).cross(pair[1] - ring[0])).sum();
        if is_solid && normal.dot(rings[1][0] - ring[0]) < 0.0 {
            rings.iter_mut().for_each(|ring| ring.reverse());
        }
        let (count, last) = (rings[0].len() as i64, rings.len() as i64 - 1);
        let index = |ring: i64, corner: i64| ring * count + corner % count + 1;
        let points = rings.into_iter().flatten().collect::<Vec<_>>();
        let points = self.add_point_list(&points, 3)?;
        let quads = (0..last).flat_map(|ring| (0..count - i64::from(!is_solid)).map(move |corner| (ring, corner)));
        let triangles = quads.flat_map(|(ring, corner)| {
            let (start, opposite) = (index(ring, corner), index(ring + 1, corner + 1));
            [[start, index(ring, corner + 1), opposite], [start, opposite, index(ring + 1, corner)]]
        });
        let mut faces = Vec::new();
        self.add_faces(triangles, &mut faces)?;
        if is_solid {
            let start: Vec<_> = (0..count).rev().map(|corner| index(0, corner)).collect();
            let end: Vec<_> = (0..count).map(|corner| index(last, corner)).collect();
            self.add_faces([start, end].into_iter(), &mut faces)?;
        }
        self.become_anew(item, "IfcPolygonalFaceSet")?;
        self.notes.add(Note::Loss, item.slot(), None, "its shape is kept as a mesh, without its profiles");
        self.set(item.slot(), "Coordinates", self.reference(points))?;
        self.set(item.slot(), "Closed", is_solid)?;
        self.set(item.slot(), "Faces", self.references(faces))
    }

    /// IFC4X1 has an alignment's curve as an attribute, and not in a representation.
    fn represent_axis(&mut self, element: Old<'a>, context: Option<Old<'a>>) -> Result<()> {
        let curve = element.follow("Axis").filter(|curve| self.is_now(curve.slot(), "IfcCurve"));
        let (Some(curve), Some(context), None) = (curve, context, element.get("Representation")) else { return Ok(()) };
        if self.take(element, "Axis").is_none() {
            return Ok(());
        }
        let values = [
            ("ContextOfItems", context.instance.id().into()),
            ("RepresentationIdentifier", "Axis".into()),
            ("RepresentationType", "Curve".into()),
            ("Items", self.references([curve.slot()])),
        ];
        let representation = self.add("IfcShapeRepresentation", values)?;
        let shape = self.add("IfcProductDefinitionShape", [("Representations", self.references([representation]))])?;
        if element.get("ObjectPlacement").is_none() {
            let position = self.add_position(DAffine3::IDENTITY)?;
            let placement = self.add("IfcLocalPlacement", [("RelativePlacement", self.reference(position))])?;
            self.set(element.slot(), "ObjectPlacement", self.reference(placement))?;
        }
        self.set(element.slot(), "Representation", self.reference(shape))
    }

    fn keep_design_parameters(&mut self, segment: Old<'a>) -> Result<()> {
        let parameters =
            segment.follow("DesignParameters").filter(|parameters| self.target.is_removed(parameters.slot()));
        let Some(parameters) = parameters else { return Ok(()) };
        self.take(segment, "DesignParameters");
        self.merge(parameters);
        self.give_leftovers(parameters.slot(), Owner::new(segment.slot()))
    }
}

fn lacks_curve(curve: Old<'_>) -> bool {
    let is_gone = |old: Old<'_>| old.group.plan.fate.entity().is_none();
    is_gone(curve) || curve.follow_all("Segments").any(is_gone)
}

/// IFC4X3 measures along the polyline that a path is or becomes, which starts where the heights do.
fn length_along_polyline(path: &Path, point: Old<'_>) -> Option<f64> {
    let distance = path.distance_of_point(point)?;
    if path.is_in_plane() {
        return Some(distance);
    }
    Some(path.slope_length_to(distance)? - path.slope_length_to(path.extent().0)?)
}

/// The curve of a placement with a distance expression. IFC4X1 has it as `PlacementRelTo`.
fn measured_along(placement: Old<'_>) -> Option<Old<'_>> {
    placement.follow("PlacementMeasuredAlong").or(placement.follow("PlacementRelTo"))
}

/// Where a linear placement is. Its axes are those that it states, or else upwards and along the curve.
fn linear_frame(placement: Old<'_>, paths: &mut Paths) -> Option<DAffine3> {
    if let Some(position) = placement.follow("RelativePlacement") {
        let on_curve = paths.frame_of_point(position.follow("Location")?, None)?;
        let (z, x) = (direction(position, "Axis"), direction(position, "RefDirection"));
        return frame(on_curve.translation, z.unwrap_or(on_curve.z_axis), x.unwrap_or(on_curve.x_axis));
    }
    let on_curve = paths.frame_of_point(placement.follow("Distance")?, measured_along(placement))?;
    let Some(orientation) = placement.follow("Orientation") else {
        return frame(on_curve.translation, DVec3::Z, on_curve.x_axis);
    };
    let level = frame(on_curve.translation, DVec3::Z, on_curve.x_axis)?;
    let [y, z] = ["LateralAxisDirection", "VerticalAxisDirection"]
        .map(|name| Some(level.transform_vector3(direction(orientation, name)?)));
    frame(on_curve.translation, z?, y?.cross(z?))
}
