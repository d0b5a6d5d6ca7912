//! Each of serde's attributes works or gives an error, as the table in the manual says.

use std::borrow::Cow;
use std::collections::BTreeMap;

use ifcxml::typed::Checked;
use ifcxml::{Instance, Model};
use pretty_assertions::assert_eq;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::support::{clean, fixture, records};

fn bridge() -> Model {
    clean(fixture("work-calendar.ifcxml"))
}

fn lift(model: &Model) -> Instance<'_> {
    model.by_type("IfcTask").last().unwrap()
}

#[derive(Debug, Default, Deserialize, PartialEq, Serialize)]
struct Time {
    completion: Option<f64>,
}

#[derive(Debug, Deserialize, PartialEq, Serialize)]
struct Common {
    global_id: String,
    name: Option<String>,
    task_time: Option<Time>,
    nests: Option<Vec<String>>,
}

#[test]
fn a_flattened_struct_gets_optional_fields_inverses_and_nested_structs() {
    #[derive(Deserialize, Serialize)]
    struct IfcTask {
        priority: Option<i64>,
        #[serde(default)]
        is_nested_by: Vec<Nesting>,
        #[serde(flatten)]
        common: Common,
    }
    #[derive(Deserialize, Serialize)]
    struct Nesting {
        related_objects: Vec<Value>,
    }
    let mut model = bridge();
    let tasks: Vec<IfcTask> = model.instances_as().unwrap();
    assert_eq!((tasks[0].is_nested_by[0].related_objects.len(), tasks[1].priority), (2, Some(2)));
    assert_eq!((&tasks[0].common.task_time, &tasks[0].common.nests), (&None, &None));
    let expected = Common {
        global_id: "1Footbridge0000000000A".into(),
        name: Some("Lift deck".into()),
        task_time: Some(Time { completion: Some(0.25) }),
        nests: Some(vec![format!("i{}", model.by_type("IfcRelNests").next().unwrap().id().0)]),
    };
    assert_eq!(tasks[2].common, expected);
    assert!(model.store(&tasks[2]).unwrap_err().message().contains("flatten"));
}

#[test]
fn a_flattened_map_gets_each_remaining_attribute_once() {
    #[derive(Deserialize)]
    struct Task {
        is_milestone: Option<bool>,
        #[serde(flatten)]
        common: Common,
        #[serde(flatten)]
        rest: BTreeMap<String, Value>,
    }
    #[derive(Deserialize)]
    struct Texts {
        #[serde(flatten)]
        all: BTreeMap<String, String>,
    }
    let model = bridge();
    let task: Task = model.by_type("IfcTask").nth(1).unwrap().deserialize().unwrap();
    assert_eq!((task.is_milestone, task.common.name.as_deref()), (Some(false), Some("Cast abutments")));
    assert_eq!(task.rest.keys().collect::<Vec<_>>(), ["Priority", "id"]);
    let slab: Texts = model.by_type("IfcSlab").next().unwrap().deserialize().unwrap();
    assert_eq!(slab.all.keys().collect::<Vec<_>>(), ["GlobalId", "Name", "id"]);
}

#[test]
fn a_flattened_field_that_cannot_be_filled_is_an_error() {
    #[derive(Debug, Deserialize, PartialEq)]
    struct Outer {
        #[serde(flatten)]
        inner: Inner,
    }
    #[derive(Debug, Deserialize, PartialEq)]
    struct Inner {
        nests: Option<Common>,
    }
    assert!(lift(&bridge()).deserialize::<Outer>().unwrap_err().message().ends_with("is only its id"));
}

#[test]
fn a_flattened_document_gets_its_instances() {
    #[derive(Deserialize)]
    struct Document {
        #[serde(default)]
        ifc_slab: Vec<Common>,
        #[serde(flatten)]
        plan: Plan,
    }
    #[derive(Deserialize)]
    struct Plan {
        #[serde(default)]
        ifc_task: Vec<Common>,
        #[serde(rename = "IfcWall")]
        walls: Vec<Common>,
    }
    let document: Document = ifcxml::from_model(&bridge()).unwrap();
    assert_eq!((document.ifc_slab.len(), document.plan.ifc_task.len(), document.plan.walls.len()), (1, 3, 0));
    assert_eq!(document.plan.ifc_task[2].task_time, Some(Time { completion: Some(0.25) }));
}

#[test]
fn a_field_of_a_document_may_be_one_instance_or_an_option() {
    #[derive(Debug, Deserialize)]
    struct Document<T> {
        ifc_project: Common,
        ifc_slab: Option<Common>,
        ifc_wall: Option<Common>,
        ifc_door: Option<Vec<Common>>,
        ifc_task: T,
    }
    let document: Document<Vec<Common>> = ifcxml::from_model(&bridge()).unwrap();
    assert_eq!((document.ifc_project.name.as_deref(), document.ifc_task.len()), (Some("Footbridge"), 3));
    assert_eq!((document.ifc_slab.is_some(), document.ifc_wall, document.ifc_door), (true, None, Some(vec![])));
    let error = ifcxml::from_model::<Document<Option<Common>>>(&bridge()).unwrap_err();
    assert_eq!(error.message(), "expected one IfcTask, found 3 instances");
}

#[test]
fn untagged_takes_values_and_refuses_instances() {
    #[derive(Debug, Deserialize, PartialEq)]
    #[serde(untagged)]
    enum Any {
        Number(f64),
        Text(String),
        Time(Time),
    }
    #[derive(Debug, Deserialize)]
    struct Property {
        nominal_value: Any,
        unit: Option<Any>,
    }
    let model = clean(fixture("kiosk.ifc"));
    let finish: Property = model.get(30).unwrap().deserialize().unwrap();
    assert_eq!((finish.nominal_value, finish.unit), (Any::Text("Lärche, geölt".into()), None));
    let error = model.get(31).unwrap().deserialize::<Property>().unwrap_err();
    assert!(error.message().starts_with("#31 IfcPropertySingleValue.Unit: an untagged enum"), "{error}");
    assert!(model.get(31).unwrap().deserialize::<Any>().is_err());
}

#[test]
fn a_tag_is_an_attribute() {
    #[derive(Debug, Deserialize, PartialEq)]
    #[serde(tag = "predefined_type", rename_all = "lowercase")]
    enum Wall {
        SolidWall { name: Option<String> },
        Parapet,
    }
    #[derive(Debug, Deserialize, PartialEq)]
    #[serde(tag = "kind", content = "content")]
    enum Adjacent {
        IfcWall(Time),
    }
    let model = clean(fixture("kiosk.ifc"));
    assert_eq!(model.get(1).unwrap().deserialize::<Wall>().unwrap(), Wall::SolidWall { name: Some("Front".into()) });
    assert!(model.get(1).unwrap().deserialize::<Adjacent>().unwrap_err().message().contains("kind has no value"));
}

#[test]
fn ids_and_text_can_be_borrowed() {
    #[derive(Deserialize)]
    struct IfcTask<'a> {
        id: &'a str,
        #[serde(borrow)]
        name: Cow<'a, str>,
        task_time: Option<&'a str>,
    }
    let model = bridge();
    let tasks: Vec<IfcTask<'_>> = model.instances_as().unwrap();
    let second = model.by_type("IfcTask").nth(1).unwrap();
    assert_eq!([tasks[0].id, tasks[1].id], ["bridge", &format!("i{}", second.id().0)]);
    assert_eq!(tasks[1].task_time.unwrap(), format!("i{}", second.follow("TaskTime").unwrap().id().0));
    assert!(matches!(tasks[0].name, Cow::Borrowed("Build the bridge")));
}

#[test]
fn every_style_of_rename_all_reads_and_stores() {
    macro_rules! styles {
        ($($style:literal)*) => {$({
            #[derive(Deserialize, Serialize)]
            #[serde(rename = "IfcTask", rename_all = $style)]
            struct Task {
                #[serde(rename = "id")]
                id: String,
                is_milestone: Option<bool>,
            }
            #[derive(Deserialize)]
            struct Outer {
                #[serde(flatten)]
                task: Task,
            }
            let mut model = bridge();
            assert_eq!(lift(&model).deserialize::<Outer>().unwrap().task.is_milestone, Some(true), $style);
            let task: Task = lift(&model).deserialize().unwrap();
            model.store(&Task { is_milestone: task.is_milestone.map(|value| !value), ..task }).unwrap();
            assert_eq!(lift(&model).get("IsMilestone").unwrap(), false, $style);
        })*};
    }
    styles!("lowercase" "UPPERCASE" "PascalCase" "camelCase" "snake_case" "SCREAMING_SNAKE_CASE" "kebab-case" "SCREAMING-KEBAB-CASE");
}

#[test]
fn wrappers_conversions_defaults_and_skips_work() {
    #[derive(Clone, Deserialize, Serialize)]
    struct IfcTask {
        id: String,
        #[serde(alias = "name", rename(serialize = "name"), deserialize_with = "shouted", serialize_with = "as_read")]
        title: (String, String),
        #[serde(default, skip_serializing)]
        priority: i64,
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        is_milestone: bool,
        #[serde(skip)]
        note: String,
    }
    fn shouted<'de, D: serde::Deserializer<'de>>(from: D) -> Result<(String, String), D::Error> {
        String::deserialize(from).map(|text| (text.to_uppercase(), text))
    }
    fn as_read<S: serde::Serializer>(title: &(String, String), to: S) -> Result<S::Ok, S::Error> {
        title.1.serialize(to)
    }
    #[derive(Deserialize, Serialize)]
    #[serde(transparent)]
    struct Transparent(Newtype);
    #[derive(Deserialize, Serialize)]
    struct Newtype(Converted);
    #[derive(Clone, Deserialize, Serialize)]
    #[serde(from = "Box<IfcTask>", into = "Box<IfcTask>")]
    struct Converted(IfcTask);
    impl From<Box<IfcTask>> for Converted {
        fn from(task: Box<IfcTask>) -> Self {
            Self(*task)
        }
    }
    impl From<Converted> for Box<IfcTask> {
        fn from(task: Converted) -> Self {
            Box::new(task.0)
        }
    }
    let mut model = bridge();
    let tasks: Vec<Transparent> = model.instances_as().unwrap();
    let Transparent(Newtype(Converted(last))) = &tasks[2];
    assert_eq!((last.title.0.as_str(), last.priority, last.note.as_str()), ("LIFT DECK", 0, ""));
    for task in &tasks {
        model.store(task).unwrap();
    }
    assert_eq!(records(&model), records(&bridge()));
}

#[test]
fn deny_unknown_fields_refuses_to_drop_a_value() {
    #[derive(Debug, Deserialize, PartialEq)]
    #[serde(deny_unknown_fields)]
    struct IfcSlab {
        name: String,
    }
    assert!(bridge().instances_as::<IfcSlab>().unwrap_err().message().contains("no field for GlobalId"));
}

#[test]
fn checked_reports_a_misspelt_field_at_any_depth() {
    #[derive(Debug, Deserialize, Serialize)]
    struct IfcWorkCalendar<T> {
        working_times: Vec<T>,
    }
    #[derive(Debug, Deserialize, Serialize)]
    struct Right {
        #[serde(alias = "start_date")]
        start: Option<String>,
    }
    #[derive(Debug, Deserialize, Serialize)]
    struct Wrong {
        recurence_pattern: Option<String>,
    }
    #[derive(Debug, Deserialize, Serialize)]
    struct Document {
        header: Value,
        ifc_tsak: Option<Value>,
    }
    let model = bridge();
    let right = model.instances_as::<Checked<IfcWorkCalendar<Right>>>().unwrap();
    assert_eq!(json!(right[0].working_times[0]), json!({ "start": "2027-01-04" }));
    let error = model.instances_as::<Checked<IfcWorkCalendar<Wrong>>>().unwrap_err();
    assert!(error.message().contains("(did you mean RecurrencePattern?)"), "{error}");
    let error = ifcxml::from_model::<Checked<Document>>(&model).unwrap_err();
    assert!(error.message().ends_with("is named for no entity (did you mean IfcTask?)"), "{error}");
}
