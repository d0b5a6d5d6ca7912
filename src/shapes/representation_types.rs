//! Which items a representation of each RepresentationType may have.

use super::dimension::dimension;
use super::memo::{FEW_CELLS, Memo};
use crate::model::Instance;
use crate::model::cell::Slot;
use crate::schema::Release;

type Entities = &'static [&'static str];

/// The types that a migration chooses among, the most specific first.
const GENERAL_TYPES: [&str; 18] = [
    "Brep",
    "SweptSolid",
    "AdvancedSweptSolid",
    "Clipping",
    "CSG",
    "Tessellation",
    "SurfaceModel",
    "SolidModel",
    "SurfaceOrSolidModel",
    "MappedRepresentation",
    "Point",
    "Curve2D",
    "Curve3D",
    "Curve",
    "Surface",
    "GeometricCurveSet",
    "GeometricSet",
    "Annotation2D",
];

/// None if the release says nothing about the type. Entities that a release lacks do no harm.
fn shape_entities(ty: &str, release: Release) -> Option<Entities> {
    let is_old = release == Release::Ifc2x3;
    let is_ifc4x3 = release == Release::Ifc4x3;
    Some(match ty {
        "Curve2D" => &["IfcCurve"],
        "Annotation2D" => &[
            "IfcPoint",
            "IfcCurve",
            "IfcGeometricCurveSet",
            "IfcAnnotationFillArea",
            "IfcTextLiteral",
            "IfcDefinedSymbol",
            "IfcDraughtingCallout",
        ],
        "GeometricSet" => &["IfcGeometricSet", "IfcPoint", "IfcCurve", "IfcSurface"],
        "GeometricCurveSet" => &["IfcGeometricSet", "IfcPoint", "IfcCurve"],
        "SolidModel" => &["IfcSolidModel"],
        "Brep" => &["IfcFacetedBrep", "IfcFacetedBrepWithVoids"],
        "BoundingBox" => &["IfcBoundingBox"],
        "SectionedSpine" => &["IfcSectionedSpine"],
        "MappedRepresentation" => &["IfcMappedItem"],
        "SurfaceModel" if is_old => {
            &["IfcShellBasedSurfaceModel", "IfcFaceBasedSurfaceModel", "IfcFacetedBrep", "IfcFacetedBrepWithVoids"]
        }
        "SweptSolid" if is_old => &["IfcSweptAreaSolid"],
        "AdvancedSweptSolid" if is_old => &["IfcSurfaceCurveSweptAreaSolid", "IfcSweptDiskSolid"],
        "CSG" if is_old => &["IfcBooleanResult"],
        "Clipping" if is_old => &["IfcBooleanClippingResult"],
        _ if is_old => return None,
        "Point" if is_ifc4x3 => &["IfcPoint", "IfcCartesianPointList"],
        "Segment" if is_ifc4x3 => &["IfcSegment"],
        "SectionedSurface" if is_ifc4x3 => &["IfcSectionedSurface"],
        "AdvancedSweptSolid" if is_ifc4x3 => &["IfcSweptAreaSolid", "IfcSweptDiskSolid", "IfcSectionedSolidHorizontal"],
        "Point" => &["IfcPoint"],
        "PointCloud" => &["IfcCartesianPointList3D"],
        "Curve" | "Curve3D" => &["IfcCurve"],
        "Surface" | "Surface2D" | "Surface3D" => &["IfcSurface"],
        "FillArea" => &["IfcAnnotationFillArea"],
        "Text" => &["IfcTextLiteral"],
        "AdvancedSurface" => &["IfcBSplineSurface"],
        "Tessellation" => &["IfcTessellatedItem"],
        "SurfaceModel" => &["IfcTessellatedItem", "IfcShellBasedSurfaceModel", "IfcFaceBasedSurfaceModel"],
        "SurfaceOrSolidModel" => {
            &["IfcTessellatedItem", "IfcShellBasedSurfaceModel", "IfcFaceBasedSurfaceModel", "IfcSolidModel"]
        }
        "SweptSolid" => &["IfcExtrudedAreaSolid", "IfcRevolvedAreaSolid"],
        "AdvancedSweptSolid" => &["IfcSweptAreaSolid", "IfcSweptDiskSolid"],
        "CSG" => &["IfcBooleanResult", "IfcCsgPrimitive3D", "IfcCsgSolid"],
        "Clipping" => &["IfcCsgSolid", "IfcBooleanClippingResult"],
        "AdvancedBrep" => &["IfcManifoldSolidBrep"],
        "LightSource" => &["IfcLightSource"],
        _ => return None,
    })
}

fn topology_entities(ty: &str) -> Option<Entities> {
    Some(match ty {
        "Vertex" => &["IfcVertex"],
        "Edge" => &["IfcEdge"],
        "Path" => &["IfcPath"],
        "Face" => &["IfcFace"],
        "Shell" => &["IfcOpenShell", "IfcClosedShell"],
        _ => return None,
    })
}

/// It serves one model, whose geometric sets must not change meanwhile.
#[derive(Default)]
pub(crate) struct RepresentationTypes {
    /// Of large sets only, so this is small beside the model.
    has_surface: Memo<Slot, bool>,
}

impl RepresentationTypes {
    /// The first item of a shape or topology representation that its type does not allow.
    pub fn stray_item<'a>(&self, representation: Instance<'a>) -> Option<Instance<'a>> {
        let ty = representation.text("RepresentationType")?;
        let entities = match representation.definition().name {
            "IfcTopologyRepresentation" => topology_entities(ty),
            _ => shape_entities(ty, representation.model().release()),
        };
        self.stray_for(representation, ty, entities?)
    }

    /// A type that allows all the items of a shape representation.
    pub fn fitting(&self, representation: Instance<'_>) -> Option<&'static str> {
        let release = representation.model().release();
        let allows = |ty: &&str| {
            shape_entities(ty, release).is_some_and(|entities| self.stray_for(representation, ty, entities).is_none())
        };
        GENERAL_TYPES.into_iter().find(allows)
    }

    fn stray_for<'a>(&self, representation: Instance<'a>, ty: &str, entities: Entities) -> Option<Instance<'a>> {
        let mut items = representation.follow_all("Items").enumerate();
        let belongs = |position, item: Instance<'_>| {
            entities.iter().any(|entity| item.is_a(entity)) && self.suits(ty, position, item)
        };
        items.find(|&(position, item)| !belongs(position, item)).map(|(_, item)| item)
    }

    /// What a type asks of an item beyond its entity.
    fn suits(&self, ty: &str, position: usize, item: Instance<'_>) -> bool {
        match ty {
            "Curve2D" | "Surface2D" => dimension(item).is_none_or(|dimension| dimension == 2),
            "Curve3D" | "Surface3D" => dimension(item).is_none_or(|dimension| dimension == 3),
            "GeometricCurveSet" => !item.is_a("IfcGeometricSet") || !self.has_surface(item),
            "SweptSolid" => !item.definition().name.ends_with("Tapered"),
            "BoundingBox" => position == 0,
            _ => true,
        }
    }

    fn has_surface(&self, set: Instance<'_>) -> bool {
        let search = || set.follow_all("Elements").any(|element| element.is_a("IfcSurface"));
        if set.cells().len() <= FEW_CELLS { search() } else { self.has_surface.get_or(set.slot(), search) }
    }
}
