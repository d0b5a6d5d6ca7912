//! Structural analysis: loads, actions and reactions.

use super::context::{Context, Sought};
use super::demand::Demand::{Custom, InContext, Is, NoneOf, NotNegative, OneOf, OrAnyOf, SameCount};
use super::resources::names_its_kind;
use super::values::{text, unless};
use super::{Breach, Written, rule};
use crate::model::Instance;

const SINGLE_LOADS: &[&str] = &["IfcStructuralLoadSingleForce", "IfcStructuralLoadSingleDisplacement"];

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcStructuralCurveAction", "ProjectedIsGlobal", "GlobalOrLocal", Custom(projects_globally)),
    rule("IfcStructuralCurveAction", "SuitablePredefinedType", "PredefinedType", NoneOf(&["EQUIDISTANT"])),
    rule("IfcStructuralSurfaceAction", "ProjectedIsGlobal", "GlobalOrLocal", Custom(projects_globally)),
    rule("IfcStructuralCurveReaction", "SuitablePredefinedType", "PredefinedType", NoneOf(&["SINUS", "PARABOLA"])),
    rule("IfcStructuralLinearAction", "WR61 SuitableLoadType", "AppliedLoad", Is(&["IfcStructuralLoadLinearForce", "IfcStructuralLoadTemperature"])),
    rule("IfcStructuralLinearAction", "ConstPredefinedType", "PredefinedType", OneOf(&["CONST"])),
    rule("IfcStructuralPlanarAction", "WR61 SuitableLoadType", "AppliedLoad", Is(&["IfcStructuralLoadPlanarForce", "IfcStructuralLoadTemperature"])),
    rule("IfcStructuralPlanarAction", "ConstPredefinedType", "PredefinedType", OneOf(&["CONST"])),
    rule("IfcStructuralPointAction", "WR61 SuitableLoadType", "AppliedLoad", Is(SINGLE_LOADS)),
    rule("IfcStructuralPointReaction", "WR61 SuitableLoadType", "AppliedLoad", Is(SINGLE_LOADS)),
    rule("IfcStructuralLoadCase", "IsLoadCasePredefinedType", "PredefinedType", OneOf(&["LOAD_CASE"])),
    rule("IfcStructuralLoadConfiguration", "ValidListSize", "Locations", SameCount("Values")),
    rule("IfcStructuralLoadGroup", "HasObjectType", "ObjectType", Custom(|group| names_its_kind(group, &["PredefinedType", "ActionType", "ActionSource"], "ObjectType"))),
    rule("IfcStructuralSurfaceMemberVarying", "WR62", "VaryingThicknessLocation", InContext(has_one_item_for_each_thickness)),
    rule("IfcStructuralSurfaceMemberVarying", "WR63", "VaryingThicknessLocation.ShapeRepresentations.Items", Is(&["IfcCartesianPoint", "IfcPointOnSurface"])),
    rule("IfcSurfaceReinforcementArea", "SurfaceAndOrShearAreaSpecified", "SurfaceReinforcement1", OrAnyOf(&["SurfaceReinforcement2", "ShearReinforcement"])),
    rule("IfcSurfaceReinforcementArea", "NonnegativeArea1", "SurfaceReinforcement1", NotNegative),
    rule("IfcSurfaceReinforcementArea", "NonnegativeArea2", "SurfaceReinforcement2", NotNegative),
    rule("IfcSurfaceReinforcementArea", "NonnegativeArea3", "ShearReinforcement", NotNegative),
];

fn projects_globally(action: Instance<'_>) -> Breach {
    let holds =
        text(action, "ProjectedOrTrue")? != "PROJECTED_LENGTH" || text(action, "GlobalOrLocal")? == "GLOBAL_COORDS";
    unless(holds, || "a load on a projected length must be in GLOBAL_COORDS".to_owned())
}

fn has_one_item_for_each_thickness<'a>(member: Instance<'a>, context: &Context<'a>) -> Breach {
    let path = "VaryingThicknessLocation.ShapeRepresentations";
    let representation = context.find(member, path, Sought::WithoutOneItemIn("Items"))?;
    let own = context.count(representation, "Items")?;
    Some(format!("{representation} has {own} items and must have 1"))
}
