//! What the generated enums, selects and enumerations answer without a `match`, and inverses.

use ifcxml::ifc4::inverses::*;
use ifcxml::ifc4::*;
use pretty_assertions::assert_eq;

use crate::support::{clean, fixture};

#[test]
fn enums_of_entities_tell_their_instance() {
    let document: IfcXml = ifcxml::from_str(&fixture("kiosk.ifc")).unwrap();
    let product = document.all::<AnyIfcProduct>().next().unwrap();
    assert_eq!((product.entity_name(), product.name()), ("IfcWall", Some("Front")));
    assert_eq!(product.global_id().unwrap().as_str(), "2Kiosk0000000000000001");
    let unit = document.all::<AnyIfcNamedUnit>().next().unwrap();
    assert_eq!((unit.name(), unit.global_id()), (Some("METRE"), None));
}

#[test]
fn selects_and_enumerations_give_plain_values() {
    assert_eq!(
        [IfcValue::IfcAreaMeasure(2.5), IfcValue::IfcInteger(3)].map(|value| value.as_f64()),
        [Some(2.5), Some(3.0)]
    );
    assert_eq!(
        (IfcValue::IfcDate("2027-03-01".into()).as_str(), IfcValue::IfcReal(1.0).as_str()),
        (Some("2027-03-01"), None)
    );
    assert_eq!(
        [Logical::True, Logical::Unknown].map(|value| IfcValue::IfcLogical(value).as_bool()),
        [Some(true), None]
    );
    assert_eq!(format!("{} {}", IfcWallTypeEnum::Solidwall, IfcSIUnitName::SquareMetre), "SOLIDWALL SQUARE_METRE");
}

#[test]
fn inverses_are_the_same_in_a_model_and_in_a_document() {
    let model = clean(fixture("work-calendar.ifcxml"));
    let document: IfcXml = ifcxml::from_model(&model).unwrap();
    let tasks = model.instances_as::<IfcTask>().unwrap();
    for (single, in_document) in tasks.iter().zip(document.all::<AnyIfcProcess>()) {
        let counts = (single.nests(&model).unwrap().len(), single.has_assignments(&model).unwrap().len());
        assert_eq!(counts, if single.id() == Some("bridge") { (0, 2) } else { (1, 0) });
        assert_eq!(
            (in_document.nests(&document).unwrap().len(), in_document.has_assignments(&document).unwrap().len()),
            counts
        );
    }
    assert_eq!(tasks[2].operates_on(&document).unwrap()[0].global_id.as_str(), "1Footbridge0000000000D");
    let stranger = IfcTask::new(GlobalId::generate(), false);
    assert!(stranger.nests(&document).is_err() && stranger.nests(&model).is_err());
}

#[test]
fn an_instance_without_any_id_has_its_inverses() {
    let mut document = IfcXml::new();
    document.push(IfcPropertySet::new(GlobalId::generate(), [IfcPropertySingleValue::new("Height")]));
    let property = document.all::<IfcPropertySingleValue>().next().unwrap();
    assert_eq!(property.part_of_pset(&document).unwrap().len(), 1);
}
