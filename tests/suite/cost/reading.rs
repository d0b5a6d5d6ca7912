//! Reading and writing keep within `memory_bytes`, and can be cancelled.

use std::ops::ControlFlow;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use ifcxml::{ErrorKind, Format, Layout, Limits, Model, ReaderBuilder, Release, WriterBuilder};

use crate::support::{fixture, records, spf, xml};

fn within(mebibytes: usize) -> ReaderBuilder {
    ReaderBuilder::new().limits(Limits::within_memory(mebibytes << 20))
}

#[test]
fn a_model_is_read_if_it_fits_and_remembers_its_limits() {
    let many_instances = xml(&"<IfcTaskTime/>".repeat(20_000));
    let long_list = spf(&format!("#1=IFCDIRECTION(({}1.));", "1.,".repeat(150_000)));
    let many_names = xml(&(0..25_000).map(|id| format!("<IfcVertex id='v{id}'/>")).collect::<String>());
    for text in [many_instances, long_list, many_names] {
        let refusal = within(3).read(text.as_bytes()).unwrap_err();
        assert_eq!((refusal.kind(), refusal.limit()), (ErrorKind::Limit, Some("memory_bytes")));
        assert!(refusal.message().ends_with("the limit `memory_bytes` is 3145728"), "{refusal}");
        let model = within(10).read(text.as_bytes()).unwrap();
        assert_eq!(model.limits(), Limits::within_memory(10 << 20));
    }
}

#[test]
fn validation_is_refused_rather_than_left_without_some_findings() {
    let dangling = spf(&format!("#1=IFCPOLYLINE(({}#2));", "#2,".repeat(5000)));
    assert_eq!(within(4).read(dangling.as_bytes()).unwrap().len(), 1);
    assert_eq!(within(4).validate(dangling.as_bytes()).unwrap_err().limit(), Some("memory_bytes"));
    assert!(within(16).validate(dangling.as_bytes()).unwrap().iter().count() > 5000);
}

#[test]
fn text_that_is_made_in_one_piece_must_fit() {
    let points: String = (2..8000).map(|id| format!("#{id}=IFCCARTESIANPOINT(({id}.,0.));")).collect();
    let ids: Vec<_> = (2..8000).map(|id| format!("#{id}")).collect();
    let mut model: Model = spf(&format!("#1=IFCPOLYLINE(({}));{points}", ids.join(","))).parse().unwrap();
    let expected = records(&model);
    let nested = WriterBuilder::new().layout(Layout::Nested);
    model.set_limits(Limits::within_memory(1 << 20));
    assert_eq!(nested.write(&model, Vec::new()).unwrap_err().limit(), Some("memory_bytes"));
    assert_eq!(records(&model), expected);

    model.set_limits(Limits::within_memory(4 << 20));
    let mut text = Vec::new();
    nested.write(&model, &mut text).unwrap();
    assert_eq!(records(&Model::read(&text[..]).unwrap()), expected);
}

#[test]
fn cancelling_ends_reading_and_later_work_on_the_model() {
    let is_cancelled = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&is_cancelled);
    let reader = ReaderBuilder::new().cancel_when(move || flag.load(Ordering::Relaxed));
    let model = reader.open("fixtures/kiosk.ifc").unwrap();
    is_cancelled.store(true, Ordering::Relaxed);
    assert_eq!(reader.open("fixtures/kiosk.ifc").unwrap_err().kind(), ErrorKind::Cancelled);
    assert_eq!(model.write(Format::Spf, Vec::new()).unwrap_err().kind(), ErrorKind::Cancelled);
}

#[test]
fn the_progress_callback_can_cancel_what_the_reader_does_after_reading_but_nothing_later() {
    let text = fixture("schedule-ifc2x3.ifc");
    let calls_of_reading = Arc::new(std::sync::atomic::AtomicUsize::new(0));
    let calls = Arc::clone(&calls_of_reading);
    let count = move |_| {
        calls.fetch_add(1, Ordering::Relaxed);
        ControlFlow::Continue(())
    };
    ReaderBuilder::new().progress(count).read(text.as_bytes()).unwrap();
    let breaking_after_reading = || {
        let calls_left = std::sync::atomic::AtomicIsize::new(calls_of_reading.load(Ordering::Relaxed) as isize);
        let count_down = move |_| {
            if calls_left.fetch_sub(1, Ordering::Relaxed) > 0 {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        };
        ReaderBuilder::new().progress(count_down)
    };
    assert_eq!(breaking_after_reading().validate(text.as_bytes()).unwrap_err().kind(), ErrorKind::Cancelled);
    let migrating = breaking_after_reading().migrate_to(Release::Ifc4);
    assert_eq!(migrating.read(text.as_bytes()).unwrap_err().kind(), ErrorKind::Cancelled);
    let model = breaking_after_reading().read(text.as_bytes()).unwrap();
    assert_eq!(model.migrate(Release::Ifc4).unwrap().release(), Release::Ifc4);
}

/// A model that holds a callback must keep the traits that it was released with.
const _: fn(Model) -> Box<dyn Send + Sync + UnwindSafe> = |model| Box::new(model);
const _: fn(Model) -> Box<dyn RefUnwindSafe> = |model| Box::new(model);

#[test]
fn one_list_cannot_have_any_number_of_findings() {
    let dangling = spf(&format!("#1=IFCPOLYLINE(({}#2));", "#2,".repeat(17_000)));
    let mut limits = Limits::default();
    limits.growth_ratio = 1;
    let refusal = ReaderBuilder::new().limits(limits).validate(dangling.as_bytes()).unwrap_err();
    assert!(refusal.message().starts_with("there are too many findings") && refusal.limit() == Some("growth_ratio"));
}

#[test]
#[cfg(feature = "cli")]
fn the_json_of_a_refused_validation_is_not_that_of_a_valid_file() {
    let arguments = ["validate", "fixtures/kiosk.ifc", "--format", "json", "--max-memory", "1K"];
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_ifcxml")).args(arguments).output().unwrap();
    let rows: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!((output.status.code(), &rows[0]["rule"]), (Some(2), &"Limit".into()));
    assert!(String::from_utf8_lossy(&output.stderr).contains("--max-memory raises it"));
}
