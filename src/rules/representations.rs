//! Representations, their contexts, and coordinate reference systems.

use super::context::{Context, Sought};
use super::demand::Demand::{AtMost, Custom, Dimension, Has, InContext, Is, IsNot};
use super::values::{exists, follow, is_any, is_of_type, members, text, unless, value};
use super::{Breach, Written, rule};
use crate::model::Instance;

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcGeometricRepresentationContext", "North2D", "TrueNorth", Dimension(2)),
    rule("IfcGeometricRepresentationSubContext", "WR31 ParentNoSub", "ParentContext", IsNot(&["IfcGeometricRepresentationSubContext"])),
    rule("IfcGeometricRepresentationSubContext", "NoCoordOperation", "HasCoordinateOperation", AtMost(0, "IfcCoordinateOperation")),
    rule("IfcProductDefinitionShape", "WR11 OnlyShapeModel", "Representations", Is(&["IfcShapeModel"])),
    rule("IfcMaterialDefinitionRepresentation", "WR11 OnlyStyledRepresentations", "Representations", Is(&["IfcStyledRepresentation"])),
    rule("IfcRepresentationMap", "ApplicableMappedRepr", "MappedRepresentation", Is(&["IfcShapeModel"])),
    rule("IfcShapeModel", "WR11", "OfProductRepresentation", Custom(has_one_use)),
    rule("IfcShapeRepresentation", "WR21 CorrectContext", "ContextOfItems", Is(&["IfcGeometricRepresentationContext"])),
    rule("IfcShapeRepresentation", "WR22 NoTopologicalItem", "Items", Custom(has_no_bare_topology)),
    rule("IfcShapeRepresentation", "WR24 CorrectItemsForType", "Items", InContext(items_suit_the_type)).by_release(),
    rule("IfcTopologyRepresentation", "WR21", "Items", Is(&["IfcTopologicalRepresentationItem"])),
    rule("IfcTopologyRepresentation", "WR23", "Items", InContext(items_suit_the_type)).by_release(),
    rule("IfcStyledRepresentation", "WR21 OnlyStyledItems", "Items", Is(&["IfcStyledItem"])),
    rule("IfcCoordinateReferenceSystem", "NameOrWKT", "Name", Custom(is_identified)),
    rule("IfcProjectedCRS", "IsLengthUnit MapUnitIsLength", "MapUnit", Has("UnitType", "LENGTHUNIT")),
    rule("IfcGeographicCRS", "AngleUnitIsPlaneAngle", "AngleUnit", Has("UnitType", "PLANEANGLEUNIT")),
    rule("IfcGeographicCRS", "HeightUnitIsLength", "HeightUnit", Has("UnitType", "LENGTHUNIT")),
    rule("IfcMapConversion", "TargetCRSOnlyProjected", "TargetCRS", Is(&["IfcProjectedCRS"])),
    rule("IfcRigidOperation", "SameCoordinateType", "SecondCoordinate", Custom(has_lengths_or_angles)),
];

fn has_one_use(representation: Instance<'_>) -> Breach {
    let uses = ["OfProductRepresentation", "RepresentationMap", "OfShapeAspect"].into_iter();
    let uses = uses.filter(|inverse| representation.inverse(inverse).count() == 1).count();
    unless(uses == 1, || {
        format!("it must belong to one product shape, one map or one shape aspect, and {uses} of these hold")
    })
}

fn has_no_bare_topology(representation: Instance<'_>) -> Breach {
    members(representation, "Items").find_map(|item| {
        let is_bare = item.is_a("IfcTopologicalRepresentationItem")
            && !is_any(item, &["IfcVertexPoint", "IfcEdgeCurve", "IfcFaceSurface"]);
        unless(!is_bare, || format!("{item} is topology without geometry"))
    })
}

fn items_suit_the_type<'a>(representation: Instance<'a>, context: &Context<'a>) -> Breach {
    value(representation, "Items")?;
    let item = context.representation_types.stray_item(representation)?;
    let ty = text(representation, "RepresentationType")?;
    Some(format!("{item} does not belong in a representation of the type {ty}"))
}

fn is_identified(system: Instance<'_>) -> Breach {
    let holds = exists(system, "Name") || system.inverse("WellKnownText").count() == 1;
    unless(holds, || "it must have a value unless an IfcWellKnownText describes the system".to_owned())
}

fn has_lengths_or_angles(operation: Instance<'_>) -> Breach {
    let coordinates = [value(operation, "FirstCoordinate")?, value(operation, "SecondCoordinate")?];
    let are = |ty| coordinates.iter().all(|coordinate| is_of_type(operation, coordinate, ty));
    unless(are("IfcLengthMeasure") || are("IfcPlaneAngleMeasure"), || {
        "both coordinates must be lengths, or both angles".to_owned()
    })
}

/// A product with a shape must be somewhere.
pub(super) fn is_placed<'a>(product: Instance<'a>, context: &Context<'a>) -> Breach {
    let shape = follow(product, "Representation").filter(|_| !exists(product, "ObjectPlacement"))?;
    let has_geometry = match product.model().release() {
        crate::schema::Release::Ifc2x3 => shape.is_a("IfcProductDefinitionShape"),
        _ => context
            .find(product, "Representation.Representations", Sought::Among(&["IfcShapeRepresentation"]))
            .is_some(),
    };
    unless(!has_geometry, || format!("it must have a value, because the product has the shape {}", shape.id()))
}
