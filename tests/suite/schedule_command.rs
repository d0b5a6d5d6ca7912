//! `ifcxml schedule`.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::command::Folder;

#[test]
fn json_has_null_for_what_is_unknown_until_it_is_recalculated() {
    let folder = Folder::new();
    let last_task = |options: &str| {
        let ran = folder.run(&format!("schedule footbridge-schedule.ifc --format json{options}"));
        let all: Value = serde_json::from_str(&ran.out).unwrap();
        let names = ["name", "early_start", "late_finish", "total_float_hours", "is_critical"];
        Value::from_iter(names.map(|name| all["tasks"][13].get(name).unwrap().clone()))
    };
    assert_eq!(last_task(""), json!(["Open the bridge", null, null, null, null]));
    let opening = "2027-04-05T17:00:00";
    assert_eq!(last_task(" --recalculate"), json!(["Open the bridge", opening, opening, 0.0, true]));
}

#[test]
fn results_are_written_to_a_new_file_only() {
    let folder = Folder::new();
    let before = folder.get("footbridge-schedule.ifc");
    assert_eq!(folder.run("schedule footbridge-schedule.ifc --recalculate --write footbridge-schedule.ifc").code, 2);
    assert_eq!(folder.get("footbridge-schedule.ifc"), before);
    assert_eq!(folder.run("schedule footbridge-schedule.ifc --recalculate --write new.ifcxml").code, 0);
    assert!(folder.run("schedule new.ifcxml").out.contains("2027-03-30 08:00 2027-03-31 12:00"));
    assert_eq!(folder.run("schedule schedule-ifc2x3.ifc --recalculate --write old.ifc").code, 0);
    assert_eq!(folder.run("validate new.ifcxml old.ifc").code, 0);
}

#[test]
fn an_unknown_schedule_is_an_error_that_lists_the_known() {
    let ran = Folder::new().run("schedule footbridge-schedule.ifc --schedule Tunnel");
    assert_eq!((ran.code, ran.out.as_str()), (2, ""));
    assert!(ran.err.contains("Tunnel") && ran.err.contains("Footbridge"), "{}", ran.err);
}
