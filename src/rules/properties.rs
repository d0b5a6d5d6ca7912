//! Properties, quantities and the predefined property sets.

use std::sync::Arc;

use foldhash::HashSet;

use super::context::Context;
use super::demand::Demand::{
    Custom, GoesWith, Has, InContext, Needs, NotNegative, OfModel, OrAnyOf, SameCount, SameType, UniqueNames,
};
use super::exact::Exact;
use super::values::{either, exists, follow, is_any, items, text, type_name, unless, value};
use super::{Breach, Written, rule};
use crate::budget::table_bytes;
use crate::literal::print::readable;
use crate::model::Instance;
use crate::model::cell::{Node, Nodes, View};
use crate::shapes::memo::FEW_CELLS;

#[rustfmt::skip]
pub(super) const RULES: &[Written] = &[
    rule("IfcObject", "UniquePropertySetNames", "IsDefinedBy", OfModel),
    rule("IfcTypeObject", "UniquePropertySetNames", "HasPropertySets", OfModel),
    rule("IfcPropertySet", "WR32 UniquePropertyNames", "HasProperties", UniqueNames),
    rule("IfcComplexProperty", "WR22", "HasProperties", UniqueNames),
    rule("IfcPropertySetTemplate", "UniquePropertyNames", "HasPropertyTemplates", UniqueNames),
    rule("IfcComplexPropertyTemplate", "UniquePropertyNames", "HasPropertyTemplates", UniqueNames),
    rule("IfcElementQuantity", "UniqueQuantityNames", "Quantities", UniqueNames),
    rule("IfcPhysicalComplexQuantity", "UniqueQuantityNames", "HasQuantities", UniqueNames),
    rule("IfcPropertyBoundedValue", "WR21 SameUnitUpperLower", "LowerBoundValue", Custom(|it| are_of_one_type(it, "LowerBoundValue", "UpperBoundValue"))),
    rule("IfcPropertyBoundedValue", "SameUnitUpperSet", "SetPointValue", Custom(|it| are_of_one_type(it, "SetPointValue", "UpperBoundValue"))),
    rule("IfcPropertyBoundedValue", "SameUnitLowerSet", "SetPointValue", Custom(|it| are_of_one_type(it, "SetPointValue", "LowerBoundValue"))),
    rule("IfcPropertyBoundedValue", "WR22", "UpperBoundValue", OrAnyOf(&["LowerBoundValue"])),
    rule("IfcPropertyEnumeratedValue", "WR1 WR21", "EnumerationValues", InContext(are_in_the_enumeration)),
    rule("IfcPropertyEnumeration", "WR01", "EnumerationValues", SameType),
    rule("IfcPropertyListValue", "WR31", "ListValues", SameType),
    rule("IfcPropertyTableValue", "WR1 WR21", "DefinedValues", SameCount("DefiningValues")),
    rule("IfcPropertyTableValue", "WR2 WR22", "DefiningValues", SameType),
    rule("IfcPropertyTableValue", "WR3 WR23", "DefinedValues", SameType),
    rule("IfcQuantityArea", "WR21", "Unit", Has("UnitType", "AREAUNIT")),
    rule("IfcQuantityArea", "WR22", "AreaValue", NotNegative),
    rule("IfcQuantityCount", "WR21", "CountValue", NotNegative),
    rule("IfcQuantityLength", "WR21", "Unit", Has("UnitType", "LENGTHUNIT")),
    rule("IfcQuantityLength", "WR22", "LengthValue", NotNegative),
    rule("IfcQuantityTime", "WR21", "Unit", Has("UnitType", "TIMEUNIT")),
    rule("IfcQuantityTime", "WR22", "TimeValue", NotNegative),
    rule("IfcQuantityVolume", "WR21", "Unit", Has("UnitType", "VOLUMEUNIT")),
    rule("IfcQuantityVolume", "WR22", "VolumeValue", NotNegative),
    rule("IfcQuantityWeight", "WR21", "Unit", Has("UnitType", "MASSUNIT")),
    rule("IfcQuantityWeight", "WR22", "WeightValue", NotNegative),
    rule("IfcDoorLiningProperties", "WR31@2X3", "LiningThickness", Needs("LiningDepth")),
    rule("IfcDoorLiningProperties", "WR31", "LiningDepth", Needs("LiningThickness")),
    rule("IfcDoorLiningProperties", "WR32@2X3", "ThresholdThickness", Needs("ThresholdDepth")),
    rule("IfcDoorLiningProperties", "WR32", "ThresholdDepth", Needs("ThresholdThickness")),
    rule("IfcDoorLiningProperties", "WR33", "TransomOffset", GoesWith("TransomThickness")),
    rule("IfcDoorLiningProperties", "WR34", "CasingDepth", GoesWith("CasingThickness")),
    rule("IfcDoorLiningProperties", "WR35", "DefinesType", Custom(|set| is_of_a_type(set, DOORS))),
    rule("IfcDoorPanelProperties", "WR31 ApplicableToType", "DefinesType", Custom(|set| is_of_a_type(set, DOORS))),
    rule("IfcWindowLiningProperties", "WR31@2X3", "LiningThickness", Needs("LiningDepth")),
    rule("IfcWindowLiningProperties", "WR31", "LiningDepth", Needs("LiningThickness")),
    rule("IfcWindowLiningProperties", "WR32", "SecondTransomOffset", Needs("FirstTransomOffset")),
    rule("IfcWindowLiningProperties", "WR33", "SecondMullionOffset", Needs("FirstMullionOffset")),
    rule("IfcWindowLiningProperties", "WR34", "DefinesType", Custom(|set| is_of_a_type(set, WINDOWS))),
    rule("IfcWindowPanelProperties", "ApplicableToType", "DefinesType", Custom(|set| is_of_a_type(set, WINDOWS))),
    rule("IfcServiceLifeFactor", "WR31", "Name", Custom(names_its_factor)),
];

const DOORS: [&str; 2] = ["IfcDoorType", "IfcDoorStyle"];
const WINDOWS: [&str; 2] = ["IfcWindowType", "IfcWindowStyle"];

fn are_of_one_type(property: Instance<'_>, one: &str, other: &str) -> Breach {
    let (own, wanted) = (type_name(&value(property, one)?)?, type_name(&value(property, other)?)?);
    unless(own == wanted, || format!("it is an {own}, and the {other} is an {wanted}"))
}

/// The values of a large enumeration.
pub(super) type Choices<'a> = Arc<HashSet<Exact<'a>>>;

fn are_in_the_enumeration<'a>(property: Instance<'a>, context: &Context<'a>) -> Breach {
    let enumeration = follow(property, "EnumerationReference")?;
    let mut own = enumeration_values(property)?;
    let stray = if enumeration.cells().len() <= FEW_CELLS {
        let allowed = enumeration_values(enumeration)?;
        own.find(|item| !allowed.clone().any(|choice| bare(choice) == bare(*item)))?
    } else {
        let allowed = context.remember(&context.choices, enumeration.slot(), || choices_of(enumeration, context))?;
        own.find(|item| !allowed.contains(&bare(*item)))?
    };
    Some(format!("{} is not among the values of {enumeration}", readable(property.model(), stray)))
}

fn enumeration_values(holder: Instance<'_>) -> Option<Nodes<'_>> {
    let _sound_list = items(holder, "EnumerationValues")?;
    Some(holder.node(holder.definition().attribute("EnumerationValues")?).items())
}

fn choices_of<'a>(enumeration: Instance<'a>, context: &Context<'a>) -> Option<Choices<'a>> {
    let values = enumeration_values(enumeration)?;
    context.budget.spend(table_bytes::<Exact<'_>>(values.clone().count())).ok()?;
    Some(Arc::new(values.map(bare).collect()))
}

/// Values are equal whatever their types are called.
fn bare(value: Node<'_>) -> Exact<'_> {
    match value.view() {
        View::Typed(_, inner) => Exact(inner),
        _ => Exact(value),
    }
}

fn is_of_a_type(set: Instance<'_>, entities: [&str; 2]) -> Breach {
    unless(set.inverse("DefinesType").next().is_some_and(|ty| is_any(ty, &entities)), || {
        let known: Vec<_> = entities.into_iter().filter(|name| set.model().release().entity(name).is_some()).collect();
        format!("it must be among the property sets of an {}", either(&known))
    })
}

/// The published rule asks for an ObjectType, which the entity lacks.
fn names_its_factor(factor: Instance<'_>) -> Breach {
    let holds = text(factor, "PredefinedType")? != "USERDEFINED" || exists(factor, "Name");
    unless(holds, || "it must have a value, because PredefinedType is USERDEFINED".to_owned())
}
