//! The assertions for users' tests.

use std::panic::{AssertUnwindSafe, catch_unwind};

use ifcxml::diff::DiffBuilder;

use crate::support::{clean, fixture, read, spf};

#[track_caller]
fn failure(assertion: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(assertion)).unwrap_err().downcast::<String>().unwrap()
}

#[test]
fn they_take_paths_strings_bytes_and_models() {
    fn any_path(path: impl AsRef<std::path::Path>) {
        ifcxml::assert_roundtrip(path);
    }
    let text = fixture("work-calendar.ifcxml");
    any_path(std::path::PathBuf::from("fixtures/kiosk.ifc"));
    ifcxml::assert_same("fixtures/work-calendar.ifcxml", &text);
    ifcxml::assert_same(text.as_bytes(), clean(&text));
    ifcxml::assert_valid(text.clone().into_bytes());
    ifcxml::assert_valid(text);
}

#[test]
fn they_fail_readably() {
    let changed = fixture("kiosk.ifc").replace("'Door'", "'Gate'");
    assert_eq!(
        failure(|| ifcxml::assert_same("fixtures/kiosk.ifc", &changed)),
        "the actual model differs from fixtures/kiosk.ifc:\n~ IfcOpeningElement \"Door\" Name: 'Door' -> 'Gate'"
    );
    DiffBuilder::new().ignore("IfcRoot.Name").unwrap().assert_same("fixtures/kiosk.ifc", &changed);
    let damaged = spf("#1=IFCNOTHING();");
    assert!(failure(|| ifcxml::assert_roundtrip(&damaged)).contains("cannot be read whole:\nline 3: #1: "));
    assert!(failure(|| ifcxml::assert_valid(read(&damaged))).contains("[UnknownEntity]"));
    assert!(failure(|| ifcxml::assert_valid("missing.ifc")).starts_with("missing.ifc: "));
}

#[test]
fn wrong_values_survive_a_round_trip_but_are_not_valid() {
    let export = fixture("work-calendar.ifcxml").replace(r#"IsMilestone="true""#, r#"IsMilestone="yes""#);
    let export = export.replace("2027-03-26", "26.03.2027");
    ifcxml::assert_roundtrip(&export);
    let message = failure(|| ifcxml::assert_valid(&export));
    assert!(message.contains("IfcTask.IsMilestone") && message.contains("\"26.03.2027\" is not a date"), "{message}");
}

#[test]
fn a_record_that_lost_nothing_is_read_whole() {
    let is_loss = |records| read(spf(records)).warnings().iter().map(|warning| warning.is_loss()).collect::<Vec<_>>();
    assert_eq!(is_loss("#1=IFCMATERIAL('a',$,$,$);#2=IFCMATERIAL('b');"), [false, false]);
    assert_eq!(is_loss("#1=IFCMATERIAL('a',$,$,'x');#2=IFCTIMEPERIOD('b');"), [true, true]);
    ifcxml::assert_roundtrip(spf("#1=IFCMATERIAL('a',$,$,$);"));
}

/// The variable is the process's, so this test runs itself in another.
#[test]
fn an_approved_file_is_written_only_when_that_is_asked_for() {
    if let Ok(path) = std::env::var("APPROVED_FILE") {
        return ifcxml::assert_approved(path, "fixtures/kiosk.ifc");
    }
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/kiosk.ifcxml");
    let passes = |approve: &str| {
        let mut test = std::process::Command::new(std::env::current_exe().unwrap());
        test.arg("an_approved_file_is_written").env("APPROVED_FILE", &path).env("IFCXML_APPROVE", approve);
        test.output().unwrap().status.success()
    };
    assert!(!passes("0") && !path.exists());
    assert!(passes("1") && passes("0"));
    let edited = std::fs::read_to_string(&path).unwrap().replace("Hatch", "Hole");
    std::fs::write(&path, &edited).unwrap();
    assert!(!passes("0") && std::fs::read_to_string(&path).unwrap() == edited);
    assert!(passes("1") && passes("0"));
}
