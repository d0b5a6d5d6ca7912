//! Users' own structs, which need none of the generated types.

use ifcxml::typed::Link;
use ifcxml::{ErrorKind, InstanceId};
use pretty_assertions::assert_eq;
use serde::Deserialize;
use serde_json::json;

use crate::support::{clean, fixture, spf};

#[test]
fn nested_structs_follow_references_and_inverses() {
    #[derive(Debug, Deserialize, PartialEq)]
    #[serde(rename = "IfcTask", rename_all = "PascalCase")]
    struct Task {
        name: String,
        task_time: Option<Time>,
        nests: Option<Nesting>,
    }
    #[derive(Debug, Deserialize, PartialEq)]
    struct Time {
        completion: Option<f32>,
    }
    #[derive(Debug, Deserialize, PartialEq)]
    struct Nesting {
        relating_object: String,
    }
    let tasks: Vec<Task> = clean(fixture("work-calendar.ifcxml")).instances_as().unwrap();
    assert_eq!(tasks[0], Task { name: "Build the bridge".into(), task_time: None, nests: None });
    assert_eq!(tasks[2].task_time, Some(Time { completion: Some(0.25) }));
    assert_eq!(tasks[2].nests, Some(Nesting { relating_object: "bridge".into() }));
}

#[test]
fn enums_take_items_types_and_entities() {
    #[derive(Debug, Deserialize, PartialEq)]
    enum Kind {
        SolidWall,
    }
    #[derive(Debug, Deserialize, PartialEq)]
    enum Thing {
        IfcWall {
            id: InstanceId,
            predefined_type: Kind,
        },
        IfcProperty {
            nominal_value: Measure,
        },
        #[serde(other)]
        Other,
    }
    #[derive(Debug, Deserialize, PartialEq)]
    enum Measure {
        IfcPositiveLengthMeasure(f64),
    }
    let model = clean(fixture("kiosk.ifc"));
    let things = [1, 31, 2].map(|number| model.get(number).unwrap().deserialize::<Thing>().unwrap());
    let thickness = Thing::IfcProperty { nominal_value: Measure::IfcPositiveLengthMeasure(0.12) };
    assert_eq!(
        things,
        [Thing::IfcWall { id: InstanceId(1), predefined_type: Kind::SolidWall }, thickness, Thing::Other]
    );
}

#[test]
fn an_instance_can_be_any_json() {
    let value: serde_json::Value = clean(fixture("kiosk.ifc")).get(4).unwrap().deserialize().unwrap();
    assert_eq!(value, json!({ "id": "i4", "RelativePlacement": "i3" }));
}

#[test]
fn a_tuple_does_not_drop_items() {
    #[derive(Debug, Deserialize)]
    struct Point<T> {
        coordinates: T,
    }
    let model = clean(fixture("kiosk.ifc"));
    assert_eq!(model.get(2).unwrap().deserialize::<Point<[f64; 3]>>().unwrap().coordinates, [0.0, 0.0, 2.5]);
    let error = model.get(2).unwrap().deserialize::<Point<(f64, f64)>>().unwrap_err();
    assert_eq!(error.message(), "#2 IfcCartesianPoint.Coordinates: the list has more items than the type takes");
}

#[test]
fn a_recursive_struct_meets_a_limit_and_a_link_ends_the_cycle() {
    #[derive(Debug, Deserialize)]
    #[expect(dead_code, reason = "it is never built")]
    struct Eager {
        has_properties: Vec<Eager>,
    }
    #[derive(Clone, Debug, Deserialize, PartialEq)]
    struct Lazy {
        has_properties: Vec<Link<Lazy>>,
    }
    let property = |number: u32, next: &str| format!("#{number}=IFCCOMPLEXPROPERTY($,$,$,({next}));");
    let cycle = clean(spf(&property(1, "#1")));
    assert_eq!(cycle.get(1).unwrap().deserialize::<Eager>().unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(cycle.get(1).unwrap().deserialize::<Lazy>().unwrap().has_properties, [Link::to("i1")]);
    let doubling: String =
        (1..50).map(|n| property(n, &format!("#{0},#{0}", n + 1))).chain([property(50, "")]).collect();
    assert_eq!(clean(spf(&doubling)).get(1).unwrap().deserialize::<Eager>().unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn an_entity_of_other_releases_has_no_instances_unless_this_one_has_renamed_it() {
    #[derive(Debug, Deserialize)]
    struct IfcWorkCalendar {}
    #[derive(Debug, Deserialize)]
    struct IfcWorkCalender {}
    #[derive(Debug, Deserialize)]
    struct IfcBuildingElement {}
    #[derive(Deserialize)]
    struct Document {
        ifc_work_calendar: Vec<IfcWorkCalendar>,
    }
    let old = ifcxml::Model::new(ifcxml::Release::Ifc2x3);
    assert!(old.instances_as::<IfcWorkCalendar>().unwrap().is_empty());
    assert!(ifcxml::from_model::<Document>(&old).unwrap().ifc_work_calendar.is_empty());
    assert!(old.instances_as::<IfcWorkCalender>().unwrap_err().message().contains("has no entity"));
    let renamed = ifcxml::Model::new(ifcxml::Release::Ifc4x3).instances_as::<IfcBuildingElement>().unwrap_err();
    assert!(renamed.message().contains(r#""IfcBuildingElement" (it calls that IfcBuiltElement)"#), "{renamed}");
}
