//! `validate`, `diff`, `roundtrip`, `calendar` and `upgrade-schedule` as commands.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::command::Folder;
use crate::support::{clean, fixture, spf};

#[test]
fn validate_lists_findings_and_exits_by_the_worst() {
    let folder = Folder::new();
    folder.put("bad.ifc", spf("#1=IFCMATERIAL($,$,$);")).put("advice.ifc", spf("#1=IFCDIRECTION((1,0));"));
    let ran = folder.run("validate kiosk.ifc bad.ifc");
    assert_eq!(
        (ran.code, ran.out.as_str()),
        (1, "error: bad.ifc:3: #1 IfcMaterial.Name: it is mandatory and has no value [Mandatory]\n")
    );
    let expected = json!([{
        "file": "bad.ifc", "line": 3, "severity": "error", "instance": 1, "entity": "IfcMaterial", "attribute": "Name",
        "rule": "Mandatory", "message": "it is mandatory and has no value",
    }]);
    assert_eq!(serde_json::from_str::<Value>(&folder.run("validate bad.ifc --format json").out).unwrap(), expected);
    let codes = ["advice.ifc", "advice.ifc --strict", "missing.ifc bad.ifc"]
        .map(|files| folder.run(&format!("validate {files}")).code);
    assert_eq!(codes, [0, 1, 2]);
}

#[test]
fn diff_exits_with_1_if_the_models_differ() {
    let folder = Folder::new();
    folder
        .put("moved.ifc", fixture("kiosk.ifc").replace("2.5", "2.501"))
        .run("convert kiosk.ifc kiosk.ifcxml --layout nested");
    let codes = ["kiosk.ifcxml --header", "moved.ifc", "moved.ifc --tolerance 0.01", "missing.ifc"]
        .map(|other| folder.run(&format!("diff kiosk.ifc {other}")).code);
    assert_eq!(codes, [0, 1, 0, 2]);
    assert!(folder.run("diff kiosk.ifc moved.ifc").out.starts_with("~ IfcWall \"Front\" ObjectPlacement."));
}

#[test]
fn diff_ignores_what_it_is_told_to_and_answers_in_json() {
    let folder = Folder::new();
    folder.put("again.ifc", fixture("kiosk.ifc").replace("2Kiosk", "3Kiosk").replace("'Door'", "'Gate'"));
    let ran = folder.run("diff kiosk.ifc again.ifc --ignore-global-ids --format json");
    let change = serde_json::json!({
        "kind": "changed", "subject": "IfcOpeningElement \"Door\"", "instance": 21, "path": "Name",
        "before": "'Door'", "after": "'Gate'",
    });
    assert_eq!((ran.code, ran.out.parse::<serde_json::Value>().unwrap()), (1, serde_json::json!([change])));
    assert_eq!(folder.run("diff kiosk.ifc again.ifc --ignore-global-ids --ignore IfcOpeningElement.Name").code, 0);
    assert_eq!(folder.run("diff kiosk.ifc again.ifc --ignore IfcOwnerHistroy").code, 2);
}

#[test]
fn roundtrip_counts_what_the_reader_leaves_out() {
    let folder = Folder::new();
    let ran = folder.run("roundtrip kiosk.ifc work-calendar.ifcxml");
    assert_eq!((ran.code, ran.out.as_str()), (0, "kiosk.ifc: unchanged\nwork-calendar.ifcxml: unchanged\n"));
    assert_eq!(folder.put("lossy.ifc", spf("#1=IFCNOTHING();")).run("roundtrip lossy.ifc").code, 1);
}

#[test]
fn calendar_prints_each_format() {
    let folder = Folder::new();
    let run = |more: &str| {
        folder.run(format!("calendar work-calendar.ifcxml --from 2027-03-25 --to 2027-03-30 {more}").trim_end())
    };
    let grid = "\
Day shift, 2027-03-25 to 2027-03-30

March 2027: 2 working days, 17 hours
Mon        Tue        Wed        Thu        Fri        Sat        Sun
                                 25: 8.5h   26: -      27: -      28: -
29: -      30: 8.5h

Total: 2 working days, 17 hours
";
    assert_eq!(run("").out, grid);
    assert!(run("--format csv").out.starts_with("calendar,date,start,end\nDay shift,2027-03-25,07:00:00,12:00:00\n"));
    assert!(
        run("--format ics --calendar 1Footbridge00000000003").out.starts_with("BEGIN:VCALENDAR\r\nVERSION:2.0\r\n")
    );
    let json: Value = serde_json::from_str(&run("--format json").out).unwrap();
    assert_eq!(
        (&json["calendars"][0]["hours"], &json["calendars"][0]["periods"][3]["end"]),
        (&json!(17.0), &json!("2027-03-30T16:00:00"))
    );
    let unknown = run("--calendar Night");
    assert!(unknown.code == 2 && unknown.err.contains("there are \"Day shift\""), "{unknown:?}");
}

#[test]
fn info_shows_the_schedules_of_any_release() {
    let expected = r#"
Schedules:
IfcWorkPlan "Construction" from 2027-03-01T07:00:00
  IfcWorkSchedule "Structure" from 2027-03-01T07:00:00 to 2027-04-09T12:00:00
    IfcTask "Build the bridge"
      calendar: IfcWorkCalendar "Day shift"
      IfcTask "Cast abutments" from 2027-03-01T07:00:00 to 2027-03-19T12:00:00
      IfcTask "Lift deck" from 2027-04-08T07:00:00 to 2027-04-09T12:00:00
        operates on: IfcSlab "Deck"
IfcWorkCalendar "Day shift"
"#;
    let folder = Folder::new();
    assert!(folder.run("info work-calendar.ifcxml").out.ends_with(expected));
    assert!(
        folder
            .run("info schedule-ifc2x3.ifc")
            .out
            .contains("\n      IfcTask \"Strip tiles\" from 2009-05-04T07:30:00+02:00 to ")
    );
    assert!(!folder.run("info kiosk.ifc").out.contains("Schedules"));
}

#[test]
fn upgrade_schedule_writes_either_format() {
    let folder = Folder::new();
    for input in ["schedule-ifc2x3.ifc", "schedule-r2.ifc"] {
        let ran = ["new.ifc", "new.ifcxml"].map(|output| folder.run(&format!("upgrade-schedule {input} {output}")));
        assert!(ran.iter().all(|ran| ran.code == 0 && ran.err.contains("left behind")), "{ran:?}");
        assert!(clean(folder.get("new.ifc").unwrap()).diff(&clean(folder.get("new.ifcxml").unwrap())).is_empty());
        assert_eq!(folder.run("validate new.ifc new.ifcxml --strict").code, 0);
    }
}
