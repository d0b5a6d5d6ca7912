//! Looking things up in a model, and editing it.

use ifcxml::{ErrorKind, InstanceId, Model, Release, Value, ValueRef};

use crate::support::{clean, fixture, records, spf};

fn kiosk() -> Model {
    clean(fixture("kiosk.ifc"))
}

fn numbers<'a>(instances: impl Iterator<Item = ifcxml::Instance<'a>>) -> Vec<u64> {
    instances.map(|instance| instance.id().0).collect()
}

#[test]
fn a_model_can_be_shared_between_threads() {
    let model = std::sync::Arc::new(kiosk());
    let openings = std::thread::spawn(move || model.get(1).unwrap().inverse("HasOpenings").count());
    assert_eq!(openings.join().unwrap(), 2);
}

#[test]
fn instances_are_found_by_number_global_id_and_type() {
    let model = kiosk();
    assert_eq!(model.get(20).unwrap().name(), Some("Hatch"));
    assert_eq!(model.by_global_id("2Kiosk0000000000000021"), model.get(21));
    assert_eq!(numbers(model.by_type("ifcelement")), [1, 20, 21]);
    assert_eq!((model.get(10), model.by_global_id("none"), model.by_type("IfcNothing").count()), (None, None, 0));
}

#[test]
fn attributes_references_and_inverses_are_read_by_name() {
    let model = kiosk();
    let wall = model.get(1).unwrap();
    assert_eq!(wall.text("PredefinedType"), Some("SOLIDWALL"));
    assert!(matches!((wall.get("Tag"), wall.get("Height")), (Some(ValueRef::Null), None)));
    let point =
        wall.follow("ObjectPlacement").unwrap().follow("RelativePlacement").unwrap().follow("Location").unwrap();
    assert_eq!(point.get("Coordinates").unwrap().to_value(), Value::from([0.0, 0.0, 2.5]));
    assert_eq!(model.get(31).unwrap().get("NominalValue").unwrap().as_f64(), Some(0.12));
    assert_eq!(numbers(wall.inverse("HasOpenings")), [22, 23]);
    assert_eq!(numbers(model.get(20).unwrap().inverse("HasOpenings")), [0u64; 0]);
    assert_eq!(numbers(wall.referrers()), [22, 23, 33]);
}

#[test]
fn edits_reach_the_indexes() {
    let mut model = kiosk();
    assert_eq!(model.get(1).unwrap().inverse("HasOpenings").count(), 2);
    assert!(model.by_global_id("2Kiosk0000000000000001").is_some());
    let wall = model.add("IfcWall", [("GlobalId", "2Kiosk0000000000000050".into())]).unwrap();
    model.set(23, "RelatingBuildingElement", wall).unwrap();
    assert_eq!(wall, InstanceId(41));
    assert_eq!(numbers(model.by_global_id("2Kiosk0000000000000050").unwrap().inverse("HasOpenings")), [23]);
    assert_eq!(numbers(model.get(1).unwrap().inverse("HasOpenings")), [22]);
}

#[test]
fn removing_an_instance_removes_the_references_to_it() {
    let mut model = kiosk();
    model.remove_all([InstanceId(30), InstanceId(34)]).unwrap();
    let text = records(&model);
    assert!(
        text.contains("'Joinery',$,(#31));") && text.contains("MEASURE(0.12),$);") && !text.contains("#30"),
        "{text}"
    );
    assert_eq!(model.len(), kiosk().len() - 2);
    assert!(model.remove(30).is_err());
}

#[test]
fn a_refused_edit_names_its_place_and_changes_nothing() {
    let mut model = kiosk();
    let refusals = [
        (model.set(1, "Nmae", "x"), "#1 IfcWall: there is no attribute \"Nmae\" (did you mean Name?)"),
        (model.set(1, "ObjectPlacement", InstanceId(2)), "expected IfcObjectPlacement, found #2 IfcCartesianPoint"),
        (model.set(1, "ObjectPlacement", InstanceId(99)), "there is no instance #99"),
        (model.set(2, "Coordinates", [f64::NAN]), "IFC has no number NaN"),
        (model.set(34, "Dimensions", InstanceId(2)), "it is derived"),
        (model.add("IfcElement", []).map(drop), "IfcElement is abstract"),
        (
            model.add("IfcWall", [("PredefinedType", Value::enumeration("SOLIDWAL"))]).map(drop),
            "did you mean SOLIDWALL?",
        ),
    ];
    for (result, expected) in refusals {
        let error = result.unwrap_err();
        assert!(error.kind() == ErrorKind::Data && error.to_string().contains(expected), "{error}");
    }
    assert_eq!(records(&model), records(&kiosk()));
}

#[test]
fn many_edits_of_one_instance_leave_the_others_whole() {
    let mut model = Model::new(Release::Ifc4);
    let (first, second) =
        (model.add("IfcPerson", []).unwrap(), model.add("IfcPerson", [("GivenName", "B".into())]).unwrap());
    for count in 0..300 {
        model.set(first, "MiddleNames", vec!["m"; count]).unwrap();
    }
    assert_eq!(model.get(first).unwrap().get("MiddleNames").unwrap().as_list().unwrap().count(), 299);
    assert_eq!(model.get(second).unwrap().text("GivenName"), Some("B"));
}

#[test]
fn numbers_may_be_sparse_and_as_large_as_they_come() {
    let text = "#4000000000=IFCVERTEXPOINT(#18446744073709551615);\n#18446744073709551615=IFCCARTESIANPOINT((1.));";
    let mut model = clean(spf(text));
    assert_eq!(records(&model), text);
    assert_eq!(records(&clean(crate::support::written(&model, ifcxml::Format::Xml))), text);
    assert_eq!(model.add("IfcVertex", []).unwrap(), InstanceId(1));
}

#[test]
fn global_ids_are_found_while_they_change() {
    let walls: String =
        ["a", "b", "b"].iter().zip(1..).map(|(id, n)| format!("#{n}=IFCWALL('{id}',$,$,$,$,$,$,$,$);")).collect();
    let mut model = crate::support::read(crate::support::spf(&walls));
    let holders = |model: &ifcxml::Model| ["a", "b", "c"].map(|id| model.by_global_id(id).map(|wall| wall.id().0));
    assert_eq!(holders(&model), [Some(1), Some(2), None]);
    model.set(1, "GlobalId", "c").unwrap();
    assert_eq!(holders(&model), [None, Some(2), Some(1)]);
    model.set(2, "GlobalId", "a").unwrap();
    assert_eq!(holders(&model), [Some(2), Some(3), Some(1)]);
}
