//! Projects, products, types, groups, processes and resources.

use super::context::{Context, Sought};
use super::demand::Demand::{AtMost, Custom, InContext, Is, IsNot, Needs};
use super::representations::is_placed;
use super::resources::names_its_kind;
use super::values::{exists, follow, is_any, text, unless};
use super::{Breach, Written, rule};
use crate::model::Instance;

const NESTS: &[&str] = &["IfcRelNests"];

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcObject", "WR1", "IsDefinedBy", AtMost(1, "IfcRelDefinesByType")),
    rule("IfcProject", "WR32 CorrectContext", "RepresentationContexts", IsNot(&["IfcGeometricRepresentationSubContext"])),
    rule("IfcProject", "WR33 NoDecomposition", "Decomposes", AtMost(0, "IfcRelDecomposes")),
    rule("IfcProduct", "WR1 PlacementForShapeRepresentation", "ObjectPlacement", InContext(is_placed)).by_release(),
    rule("IfcTypeProduct", "WR41", "ObjectTypeOf.RelatedObjects", Is(&["IfcProduct"])),
    rule("IfcTypeProduct", "ApplicableOccurrence", "Types.RelatedObjects", Is(&["IfcProduct"])),
    rule("IfcSpatialStructureElement", "WR41", "Decomposes", Custom(is_in_the_spatial_structure)),
    rule("IfcBuildingElement", "MaxOneMaterialAssociation", "HasAssociations", AtMost(1, "IfcRelAssociatesMaterial")),
    rule("IfcBuiltElement", "MaxOneMaterialAssociation", "HasAssociations", AtMost(1, "IfcRelAssociatesMaterial")),
    rule("IfcWall", "WR1", "HasAssociations", AtMost(1, "IfcRelAssociatesMaterial")),
    rule("IfcWallStandardCase", "WR1 HasMaterialLayerSetUsage", "HasAssociations", Custom(has_layers)),
    rule("IfcPlateStandardCase", "HasMaterialLayerSetUsage", "HasAssociations", Custom(has_layers)),
    rule("IfcSlabStandardCase", "HasMaterialLayerSetusage", "HasAssociations", Custom(has_layers)),
    rule("IfcBeamStandardCase", "HasMaterialProfileSetUsage", "HasAssociations", Custom(has_profiles)),
    rule("IfcColumnStandardCase", "HasMaterialProfileSetUsage", "HasAssociations", Custom(has_profiles)),
    rule("IfcMemberStandardCase", "HasMaterialProfileSetUsage", "HasAssociations", Custom(has_profiles)),
    rule("IfcSlabElementedCase", "HasDecomposition", "IsDecomposedBy", Custom(has_parts)),
    rule("IfcWallElementedCase", "HasDecomposition", "IsDecomposedBy", Custom(has_parts)),
    rule("IfcRamp", "WR1", "Representation", Custom(has_parts_or_a_shape)),
    rule("IfcRoof", "WR1", "Representation", Custom(has_parts_or_a_shape)),
    rule("IfcStair", "WR1", "Representation", Custom(has_parts_or_a_shape)),
    rule("IfcFeatureElement", "NotContained", "ContainedInStructure", AtMost(0, "IfcRelContainedInSpatialStructure")),
    rule("IfcFeatureElementSubtraction", "HasNoSubtraction", "HasOpenings", AtMost(0, "IfcRelVoidsElement")),
    rule("IfcFeatureElementSubtraction", "IsNotFilling", "FillsVoids", AtMost(0, "IfcRelFillsElement")),
    rule("IfcReinforcingBarType", "BendingShapeCodeProvided", "BendingParameters", Needs("BendingShapeCode")),
    rule("IfcReinforcingMeshType", "BendingShapeCodeProvided", "BendingParameters", Needs("BendingShapeCode")),
    rule("IfcAsset", "WR1", "IsGroupedBy.RelatedObjects", Is(&["IfcElement"])),
    rule("IfcInventory", "WR41", "IsGroupedBy.RelatedObjects", Is(&["IfcSpace", "IfcAsset", "IfcFurnishingElement"])),
    rule("IfcZone", "WR1@2X3", "IsGroupedBy.RelatedObjects", Is(&["IfcZone", "IfcSpace"])),
    rule("IfcZone", "WR1", "IsGroupedBy.RelatedObjects", Is(&["IfcZone", "IfcSpace", "IfcSpatialZone"])),
    rule("IfcOccupant", "WR31", "ObjectType", Custom(|occupant| names_its_kind(occupant, &["PredefinedType"], "ObjectType"))),
    rule("IfcTimeSeriesSchedule", "WR41", "ObjectType", Custom(|schedule| names_its_kind(schedule, &["TimeSeriesScheduleType"], "ObjectType"))),
    rule("IfcTask", "WR1", "Decomposes", Is(NESTS)),
    rule("IfcTask", "WR2", "IsDecomposedBy", Is(NESTS)),
    rule("IfcProcedure", "WR1", "Decomposes", Is(NESTS)),
    rule("IfcProcedure", "WR2", "IsDecomposedBy", Is(NESTS)),
    rule("IfcMove", "WR1", "OperatesOn", Custom(operates_on_something)),
    rule("IfcMove", "WR2", "OperatesOn", InContext(moves_something_movable)),
    rule("IfcConstructionMaterialResource", "WR1", "ResourceOf", AtMost(1, "IfcRelAssignsToResource")),
    rule("IfcConstructionMaterialResource", "WR2", "ResourceOf", Custom(is_assigned_products)),
    rule("IfcConstructionProductResource", "WR1", "ResourceOf", AtMost(1, "IfcRelAssignsToResource")),
    rule("IfcConstructionProductResource", "WR2", "ResourceOf", Custom(is_assigned_products)),
];

fn is_in_the_spatial_structure(element: Instance<'_>) -> Breach {
    let mut relationships = element.inverse("Decomposes");
    let Some(only) =
        relationships.next().filter(|first| relationships.next().is_none() && first.is_a("IfcRelAggregates"))
    else {
        return Some("it must be part of one whole, through an IfcRelAggregates".to_owned());
    };
    let whole = follow(only, "RelatingObject")?;
    unless(is_any(whole, &["IfcProject", "IfcSpatialStructureElement"]), || {
        format!("it is part of {whole}, which is neither the project nor a spatial structure element")
    })
}

fn has_usage(element: Instance<'_>, entity: &str) -> Breach {
    let associations = element.referrers_by("IfcRelAssociatesMaterial", "RelatedObjects");
    let are_usages = associations.map(|association| Some(follow(association, "RelatingMaterial")?.is_a(entity)));
    let usages = are_usages.map(|is_usage| is_usage.map(usize::from)).sum::<Option<usize>>()?;
    unless(usages == 1, || format!("a standard case must have one {entity}, and it has {usages}"))
}

fn has_layers(element: Instance<'_>) -> Breach {
    has_usage(element, "IfcMaterialLayerSetUsage")
}

fn has_profiles(element: Instance<'_>) -> Breach {
    has_usage(element, "IfcMaterialProfileSetUsage")
}

fn has_parts(element: Instance<'_>) -> Breach {
    unless(element.inverse("IsDecomposedBy").next().is_some(), || "an elemented case must have parts".to_owned())
}

fn has_parts_or_a_shape(element: Instance<'_>) -> Breach {
    match element.inverse("IsDecomposedBy").count() {
        0 => None,
        1 => unless(!exists(element, "Representation"), || {
            "it must have no shape of its own, because it has parts".to_owned()
        }),
        several => Some(format!("its parts must be in one relationship, and are in {several}")),
    }
}

fn operates_on_something(task: Instance<'_>) -> Breach {
    unless(task.inverse("OperatesOn").next().is_some(), || "a move must operate on something".to_owned())
}

fn moves_something_movable<'a>(task: Instance<'a>, context: &Context<'a>) -> Breach {
    const MOVABLE: &[&str] = &["IfcActor", "IfcEquipmentElement", "IfcFurnishingElement"];
    let moved = context.find(task, "OperatesOn.RelatedObjects", Sought::Among(MOVABLE));
    unless(moved.is_some(), || "a move must operate on an actor, equipment or furniture".to_owned())
}

fn is_assigned_products(resource: Instance<'_>) -> Breach {
    let assignment = resource.inverse("ResourceOf").next()?;
    let kind = text(assignment, "RelatedObjectsType")?;
    unless(kind == "PRODUCT", || format!("{assignment} has the RelatedObjectsType {kind} and must have PRODUCT"))
}
