//! Files that earlier releases wrote open whole.

use ifcxml::Value;

use crate::support::{assert_unchanged, released};

#[test]
fn xml_with_every_kind_of_instruction_and_archives_hold_their_models() {
    for (release, instances, archive) in [("ifc4", 23, "xml"), ("ifc2x3", 10, "spf")] {
        let expected = released(&format!("0.1.0/{release}.ifc"));
        assert_eq!(expected.len(), instances);
        for form in ["flat.ifcxml", "nested.ifcxml", &format!("{archive}.ifczip")] {
            let model = released(&format!("0.1.0/{release}-{form}"));
            assert!(!model.warnings().has_loss(), "{release}-{form}: {:?}", model.warnings());
            assert_unchanged(&expected, &model);
        }
    }
}

#[test]
fn spf_has_the_values_that_were_written() {
    let model = released("0.1.0/ifc4.ifc");
    let value = |number: u64, name| model.get(number).unwrap().get(name).unwrap().to_value();
    assert_eq!(value(1, "Name"), "Bell \u{7} ?> wall".into());
    assert_eq!(value(10, "TelephoneNumbers"), ["000 111", "", "222"].into());
    assert_eq!(value(13, "Locations"), Value::from([vec![0.0], vec![1.0, 2.0]]));
    assert_eq!(value(4_000_000_000, "VertexGeometry"), ifcxml::InstanceId(2).into());
    assert_eq!(model.header().organization, ["Café & Co"]);
}

#[test]
fn xml_from_the_types_holds_its_model() {
    assert_unchanged(&released("0.1.0/types-ifc4.ifc"), &released("0.1.0/types-ifc4-as-built.ifcxml"));
}

#[test]
fn an_empty_optional_list_that_needs_an_item_opens_unset() {
    let model = released("0.1.0/empty-lists.ifcxml");
    assert!(model.warnings().is_empty());
    assert_eq!(crate::support::records(&model), "#1=IFCRECURRENCEPATTERN(.WEEKLY.,$,(1,2),$,$,$,$,$);");
}

#[test]
fn streamed_archives_and_importable_xml_hold_their_model() {
    let expected = released("14ab8a4/ifc4.ifc");
    assert_unchanged(&released("0.1.0/ifc4.ifc"), &expected);
    for name in ["ifc4-spf.ifczip", "ifc4-xml.ifczip", "ifc4-importable.ifcxml"] {
        assert_unchanged(&expected, &released(&format!("14ab8a4/{name}")));
    }
}

#[test]
fn a_migrated_model_has_its_values_in_both_formats() {
    let model = released("14ab8a4/migrated.ifc");
    assert_eq!((model.release(), model.len(), model.warnings().len()), (ifcxml::Release::Ifc4x3, 41, 0));
    assert_eq!(model.get(41).unwrap().follow("TaskTime").unwrap().text("ScheduleDuration"), Some("P2D"));
    assert_unchanged(&model, &released("14ab8a4/migrated.ifcxml"));
}
