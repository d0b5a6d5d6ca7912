//! Tests whose cases come from the XSDs in `xsd/`: every member of every entity, in every form, goes through the
//! typed structs, and the output is judged by other people's XML libraries.

#[path = "xsd/cases.rs"]
mod cases;
#[path = "xsd/catalogue.rs"]
mod catalogue;
#[path = "xsd/completeness.rs"]
mod completeness;
#[path = "xsd/declarations.rs"]
mod declarations;
#[path = "xsd/departures.rs"]
mod departures;
#[path = "xsd/facts.rs"]
mod facts;
#[path = "xsd/input.rs"]
mod input;
#[path = "xsd/judge.rs"]
mod judge;
#[path = "xsd/reading.rs"]
mod reading;
#[path = "xsd/routes.rs"]
mod routes;
#[path = "xsd/samples.rs"]
mod samples;
#[path = "xsd/scheduling.rs"]
mod scheduling;
#[path = "xsd/structure.rs"]
mod structure;
#[path = "xsd/the_checks_can_fail.rs"]
mod the_checks_can_fail;

use std::sync::LazyLock;

use cases::Case;
use ifcxml::{Release, ifc4};
use judge::Judge;
use pretty_assertions::assert_eq;
use routes::{Route, as_document, as_instance};
use serde::de::DeserializeOwned;

static IFC4: LazyLock<Judge> = LazyLock::new(|| Judge::new(Release::Ifc4));

const NO_FAULTS: [&str; 0] = [];

#[track_caller]
fn assert_faultless(judge: &Judge, case: &Case, routes: &[Route]) {
    assert_eq!(judge.case_faults(case, routes), NO_FAULTS, "{}\n{}", case.label, case.xml);
}

fn check_scheduling_entity(judge: &Judge, entity: &str, routes: &[Route]) {
    let members = judge.catalogue.xsd.members(entity);
    let names: Vec<_> = members.iter().map(|member| member.name.as_str()).collect();
    assert_eq!(names, scheduling::member_names(entity, judge.catalogue.release), "{entity}");
    for case in cases::of(&judge.catalogue, entity) {
        assert_faultless(judge, &case, routes);
    }
}

macro_rules! check_scheduling_entities {
    ($judge:expr, $module:ident) => {
        check_scheduling_entities!($judge, $module; IfcWorkCalendar IfcWorkTime IfcRecurrencePattern IfcTimePeriod);
        check_scheduling_entities!($judge, $module; IfcWorkPlan IfcWorkSchedule IfcTask IfcRelAssignsToProcess);
    };
    ($judge:expr, $module:ident; $($entity:ident)*) => {$(
        let routes = [as_document::<ifcxml::$module::IfcXml>(), as_instance::<ifcxml::$module::$entity>()];
        check_scheduling_entity($judge, stringify!($entity), &routes);
    )*};
}

#[test]
fn scheduling_entities_in_ifc4() {
    check_scheduling_entities!(&IFC4, ifc4);
}

#[test]
#[cfg(feature = "ifc4x3")]
fn scheduling_entities_in_ifc4x3() {
    let judge = Judge::new(Release::Ifc4x3);
    check_scheduling_entities!(&judge, ifc4x3);
}

#[test]
fn the_members_are_the_schemas_in_ifc4() {
    assert_eq!(completeness::faults(&IFC4.catalogue.xsd, Release::Ifc4), NO_FAULTS);
}

#[test]
fn the_members_are_the_schemas_in_ifc4x3() {
    let xsd = reading::read(&judge::xsd_text(Release::Ifc4x3));
    assert_eq!(completeness::faults(&xsd, Release::Ifc4x3), NO_FAULTS);
}

#[test]
fn a_member_has_a_case_for_each_form() {
    let forms = |entity: &str, member: &str| -> Vec<String> {
        let prefix = format!("{entity}.{member} ");
        let cases = cases::of(&IFC4.catalogue, entity);
        cases.iter().flat_map(|case| case.label.strip_prefix(&prefix)).map(str::to_owned).collect()
    };
    let of_set = ["absent", "nil", "IfcWorkTime by reference", "IfcWorkTime in place"];
    assert_eq!(forms("IfcWorkCalendar", "WorkingTimes"), of_set);
    let of_instance = ["absent", "nil", "IfcRecurrencePattern by reference", "IfcRecurrencePattern in place"];
    assert_eq!(forms("IfcWorkTime", "RecurrencePattern"), of_instance);
    let of_enumeration = ["absent", "'measured'", "'predicted'", "'simulated'", "'userdefined'", "'notdefined'"];
    assert_eq!(forms("IfcWorkTime", "DataOrigin"), of_enumeration);
    assert_eq!(forms("IfcWorkTime", "Name"), ["absent", "''", "present"]);
}

#[test]
fn dates_times_and_durations_are_real() {
    fn with_all_members<T: DeserializeOwned>(entity: &str) -> T {
        let case = cases::of(&IFC4.catalogue, entity).pop().unwrap();
        IFC4.input(&[&case]).model.get(case.subject).unwrap().deserialize().unwrap()
    }
    let work_time: ifc4::IfcWorkTime = with_all_members("IfcWorkTime");
    assert_eq!(work_time.start.unwrap().to_date().unwrap().year(), 2024);
    let period: ifc4::IfcTimePeriod = with_all_members("IfcTimePeriod");
    assert_eq!(period.start_time.to_time().unwrap().minute(), 30);
    let plan: ifc4::IfcWorkPlan = with_all_members("IfcWorkPlan");
    assert_eq!(plan.creation_date.to_date_time().unwrap().month(), 2);
    assert_eq!(plan.duration.unwrap().to_span().unwrap().get_hours(), 4);
}

/// Returns the number of cases. Those that must be accepted share a document, which is much faster.
fn check_ifc4_entity(entity: &str) -> usize {
    let routes = [as_document::<ifc4::IfcXml>(), as_instance::<ifc4::Entity>()];
    let cases = cases::of(&IFC4.catalogue, entity);
    let (refused, accepted): (Vec<_>, Vec<_>) = cases.iter().partition(|case| case.missing.is_some());
    let faults = IFC4.batch_faults(&accepted, &routes);
    if !faults.is_empty() {
        // One case alone is easier to read than all together.
        accepted.iter().for_each(|case| assert_faultless(&IFC4, case, &routes));
    }
    assert_eq!(faults, NO_FAULTS, "all cases of {entity} together");
    refused.iter().for_each(|case| assert_faultless(&IFC4, case, &routes));
    cases.len()
}

#[test]
fn every_entity_in_ifc4() {
    let entities: Vec<_> = IFC4.catalogue.xsd.concrete_entities().collect();
    let check_half = |first: usize| -> usize {
        let half = entities.iter().copied().skip(first).step_by(2);
        half.map(check_ifc4_entity).sum()
    };
    let count = std::thread::scope(|scope| {
        let other_half = scope.spawn(|| check_half(1));
        check_half(0) + other_half.join().unwrap()
    });
    println!("{count} cases of {} entities", entities.len());
}
