//! Storing structs that have only some of an instance's attributes.

use ifcxml::jiff::civil::DateTime;
use ifcxml::{Instance, Model, Release, ValueRef};
use pretty_assertions::assert_eq;
use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

use crate::support::every_entity::{self, Fill};
use crate::support::{Random, clean, corpus, fixture, records, spf};

#[derive(Deserialize, Serialize)]
struct IfcTask {
    id: Option<String>,
    task_time: Option<Time>,
}

#[derive(Deserialize, Serialize)]
struct Time {
    schedule_start: Option<DateTime>,
    schedule_duration: Option<ifcxml::jiff::Span>,
    completion: Option<f32>,
}

#[derive(Deserialize, Serialize)]
struct IfcWorkCalendar {
    global_id: String,
    #[serde(default)]
    working_times: Vec<WorkTime>,
    #[serde(default)]
    exception_times: Vec<WorkTime>,
}

#[derive(Deserialize, Serialize)]
struct WorkTime {
    name: String,
}

const TIME: &str = "#3=IFCTASKTIME($,$,$,$,'P0Y0M1DT0H','2027-03-01T08:00:00.000+01:00','2027-03-02T08:00:00',$,$,$,$,$,$,$,$,$,$,$,$,0.123456789012);";

fn tasks_with_one_time(count: usize) -> Model {
    let tasks: String = (1..=count).map(|id| format!("#{id}=IFCTASK($,$,$,$,$,$,$,$,$,$,$,#3,$);")).collect();
    clean(spf(&(tasks + TIME)))
}

/// The records that storing changes or adds.
fn stored(model: &mut Model, value: &impl Serialize) -> Vec<String> {
    let before = records(model);
    model.store(value).unwrap();
    records(model).lines().filter(|line| !before.contains(line)).map(str::to_owned).collect()
}

#[test]
fn a_partial_view_changes_only_what_was_edited() {
    let mut model = tasks_with_one_time(1);
    let mut task = model.instances_as::<IfcTask>().unwrap().remove(0);
    assert_eq!(stored(&mut model, &task), [""; 0]);
    task.task_time.as_mut().unwrap().completion = Some(0.1);
    assert_eq!(stored(&mut model, &task), [TIME.replace("0.123456789012", "0.1")]);
}

#[test]
fn an_edit_of_a_shared_instance_without_an_id_goes_into_a_copy() {
    let mut model = tasks_with_one_time(2);
    let mut task = model.instances_as::<IfcTask>().unwrap().remove(1);
    task.task_time.as_mut().unwrap().completion = Some(1.0);
    let copy = TIME.replace("0.123456789012", "1.").replace("#3", "#4");
    assert_eq!(stored(&mut model, &task), ["#2=IFCTASK($,$,$,$,$,$,$,$,$,$,$,#4,$);", &copy]);
    assert!(records(&model).contains(TIME));
}

#[test]
fn items_without_an_id_keep_their_hidden_values_when_the_list_changes() {
    let mut model = clean(fixture("work-calendar.ifcxml"));
    let read = |model: &Model| model.instances_as::<IfcWorkCalendar>().unwrap().remove(0);
    let weekdays = |model: &Model| {
        let times = model.by_type("IfcWorkCalendar").next().unwrap().follow_all("WorkingTimes");
        let days =
            |time: ifcxml::Instance<'_>| Some(time.follow("RecurrencePattern")?.get("WeekdayComponent")?.to_string());
        times.map(|time| format!("{} {}", time.name().unwrap(), days(time).unwrap_or_default())).collect::<Vec<_>>()
    };
    let mut calendar = read(&model);
    calendar.working_times[1].name = "Short day".into();
    assert_eq!(stored(&mut model, &calendar).len(), 1);
    calendar.working_times.reverse();
    calendar.working_times.insert(0, WorkTime { name: "Night".into() });
    model.store(&calendar).unwrap();
    assert_eq!(weekdays(&model), ["Night ", "Short day (5)", "Full days (1, 2, 3, 4)"]);

    calendar.working_times.remove(0);
    calendar.working_times[0].name = "Which one?".into();
    assert!(model.store(&calendar).unwrap_err().message().ends_with("give that struct an `id`"));
}

#[test]
fn a_bare_value_keeps_the_type_that_it_was_marked_with() {
    #[derive(Deserialize, Serialize)]
    struct IfcPropertySingleValue {
        id: String,
        nominal_value: serde_json::Value,
    }
    let mut model = clean(fixture("kiosk.ifc"));
    let mut properties = model.instances_as::<IfcPropertySingleValue>().unwrap();
    assert!(properties.iter().all(|property| stored(&mut model, property).is_empty()));
    properties[0].nominal_value = "i1".into();
    properties[1].nominal_value = 0.5.into();
    assert!(stored(&mut model, &properties[0])[0].contains("IFCLABEL('i1')"));
    assert!(stored(&mut model, &properties[1])[0].contains("IFCPOSITIVELENGTHMEASURE(0.5)"));
}

#[test]
fn an_instance_may_stand_twice_but_not_with_two_changes() {
    #[derive(Deserialize, Serialize)]
    struct IfcPolyline {
        id: String,
        points: Vec<Point>,
    }
    #[derive(Deserialize, Serialize)]
    struct Point {
        id: String,
        coordinates: Vec<f64>,
    }
    let mut model = clean(spf("#1=IFCPOLYLINE((#2,#2));#2=IFCCARTESIANPOINT((0.,0.));"));
    let mut line = model.instances_as::<IfcPolyline>().unwrap().remove(0);
    assert_eq!(stored(&mut model, &line), [""; 0]);
    line.points[0].coordinates[0] = 1.0;
    assert_eq!(stored(&mut model, &line), ["#2=IFCCARTESIANPOINT((1.,0.));"]);
    line.points[0].coordinates[0] = 2.0;
    assert!(model.store(&line).unwrap_err().message().ends_with("with different changes"));
}

/// What a struct with a random choice of fields has read: bare values, and nested structs with or without an id.
struct View<'a> {
    value: ValueRef<'a>,
    depth: usize,
    seed: u64,
}

impl Serialize for View<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut random = Random(self.seed);
        let inner = |value, depth, random: &Random| View { value, depth, seed: random.0 };
        match self.value.clone() {
            ValueRef::Instance(instance) if self.depth > 3 => serializer.serialize_u64(instance.id().0),
            ValueRef::Instance(instance) => {
                let mut fields = serializer.serialize_struct(instance.entity().name(), 0)?;
                if self.depth == 0 || random.below(3) == 0 {
                    fields.serialize_field("id", &instance.id())?;
                }
                for (name, value) in instance.attributes() {
                    if random.below(2) == 0 && value != ValueRef::Derived {
                        fields.serialize_field(name, &inner(value, self.depth + 1, &random))?;
                    }
                }
                fields.end()
            }
            ValueRef::List(items) => serializer.collect_seq(items.map(|item| inner(item, self.depth, &random))),
            ValueRef::Unknown => serializer.serialize_str("unknown"),
            ValueRef::Typed(typed) if random.below(2) == 0 || typed.value().as_str().is_none() => {
                let name = typed.type_name().to_owned().leak();
                serializer.serialize_newtype_variant("Select", 0, name, &inner(typed.value(), self.depth, &random))
            }
            ValueRef::Real(number) if random.below(2) == 0 && (number as f32).is_normal() => {
                serializer.serialize_f32(number as f32)
            }
            value => value.serialize(serializer),
        }
    }
}

fn assert_views_change_nothing(name: &str, source: &Model) {
    let mut model = source.clone();
    let is_sound =
        |instance: &Instance<'_>| source.warnings().iter().all(|found| found.instance() != Some(instance.id()));
    for instance in source.instances().step_by(source.len() / 2000 + 1) {
        let view = View { value: ValueRef::Instance(instance), depth: 0, seed: instance.id().0 };
        match model.store(&view) {
            Ok(id) => assert_eq!(id, instance.id(), "{name}"),
            Err(error) => assert!(!is_sound(&instance), "{name}: {error}"),
        }
    }
    assert!(records(&model) == records(source), "{name}: {}", source.diff(&model));
}

#[test]
fn storing_any_view_of_any_entity_changes_nothing() {
    for &release in Release::ALL {
        assert_views_change_nothing(release.name(), &every_entity::model(release, Fill::All, 9));
    }
}

#[test]
#[ignore = "needs IFCXML_CORPUS"]
fn storing_any_view_of_a_real_file_changes_nothing() {
    corpus().for_each(|(name, model)| assert_views_change_nothing(&name, &model));
}

#[test]
fn an_update_writes_no_default_and_needs_no_id() {
    #[derive(Deserialize, Serialize)]
    struct Progress {
        #[serde(default)]
        priority: i64,
        status: Option<String>,
        task_time: Time,
    }
    let mut model = tasks_with_one_time(1);
    let finish = |task: &mut Progress| {
        task.status = Some("Done".into());
        task.task_time.completion = Some(1.0);
    };
    model.update(1, finish).unwrap();
    let time = TIME.replace("0.123456789012", "1.");
    assert_eq!(records(&model), format!("#1=IFCTASK($,$,$,$,$,$,$,'Done',$,$,$,#3,$);\n{time}"));
}

#[test]
fn a_long_list_of_items_without_an_id_is_edited_in_place_or_refused() {
    #[derive(Deserialize, Serialize)]
    struct Calendar {
        working_times: Vec<WorkTime>,
    }
    let calendar_with = |origin: &str| {
        let times: String = (2..3002).map(|id| format!("#{id}=IFCWORKTIME('{id}',{origin},$,$,$,$);")).collect();
        let ids: Vec<_> = (2..3002).map(|id| format!("#{id}")).collect();
        clean(spf(&format!("#1=IFCWORKCALENDAR($,$,$,$,$,$,({}),$,$);{times}", ids.join(","))))
    };
    let rename = |calendar: &mut Calendar| calendar.working_times.iter_mut().for_each(|time| time.name.push('!'));
    let mut model = calendar_with("$");
    model.update(1, rename).unwrap();
    assert_eq!((model.len(), model.get(3001).unwrap().name()), (3001, Some("3001!")));
    let refusal = calendar_with(".MEASURED.").update(1, rename).unwrap_err();
    assert!(refusal.message().ends_with("give that struct an `id`"));
}

#[test]
#[ignore = "needs IFCXML_CORPUS"]
fn the_referrers_of_an_edited_real_file_are_those_of_a_new_index() {
    for (name, mut model) in corpus() {
        let points: Vec<_> = model.by_type("IfcCartesianPoint").map(Instance::id).collect();
        let placements: Vec<_> = model.by_type("IfcPlacement").map(Instance::id).collect();
        let referrers = |model: &Model| -> Vec<Vec<_>> {
            model.instances().map(|instance| instance.referrers().map(Instance::id).collect()).collect()
        };
        referrers(&model);
        let mut random = Random(1);
        for &placement in placements.iter().filter(|_| !points.is_empty()) {
            model.set(placement, "Location", random.pick(&points)).unwrap();
        }
        let kept_up = referrers(&model);
        // Removing builds the index anew.
        let extra = model.add("IfcCartesianPoint", []).unwrap();
        model.remove(extra).unwrap();
        assert!(kept_up == referrers(&model), "{name}");
    }
}

#[test]
fn removing_one_of_two_items_that_look_alike_is_refused() {
    let mut model = clean(spf("#1=IFCWORKCALENDAR('c',$,$,$,$,$,(#2,#3),$,$);
        #2=IFCWORKTIME('Day',.MEASURED.,$,$,$,$);#3=IFCWORKTIME('Day',.PREDICTED.,$,$,$,$);"));
    let refusal = model.update(1, |calendar: &mut IfcWorkCalendar| drop(calendar.working_times.remove(0))).unwrap_err();
    assert!(refusal.message().ends_with("give their struct an `id`"), "{refusal}");
}
