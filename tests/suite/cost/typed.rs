//! Typed values draw on their model's limits.

use ifcxml::{ErrorKind, Limits, Model, ReaderBuilder};
use serde::Deserialize;

use crate::support::{spf, xml};

#[derive(Debug, Deserialize)]
struct IfcWorkCalendar {
    working_times: Vec<WorkTime>,
}

#[derive(Debug, Deserialize)]
struct WorkTime {
    name: String,
}

/// Each calendar has ten copies of one name of 100 kB.
fn calendars(count: usize, limits: Limits) -> Model {
    let calendar = format!(
        "<IfcWorkCalendar><WorkingTimes>{}</WorkingTimes></IfcWorkCalendar>",
        "<IfcWorkTime ref='t'/>".repeat(10)
    );
    let text = xml(&format!("<IfcWorkTime id='t' Name='{}'/>{}", "x".repeat(100_000), calendar.repeat(count)));
    ReaderBuilder::new().limits(limits).read(text.as_bytes()).unwrap()
}

#[test]
fn all_the_instances_share_one_budget_and_an_iterator_has_it_for_each() {
    for (count, limits, name) in
        [(20, Limits::within_memory(8 << 20), "memory_bytes"), (200, Limits::default(), "growth_ratio")]
    {
        let model = calendars(count, limits);
        let refusal = model.instances_as::<IfcWorkCalendar>().unwrap_err();
        assert_eq!((refusal.kind(), refusal.limit()), (ErrorKind::Limit, Some(name)));
        assert_eq!(model.instances_as_lossy::<IfcWorkCalendar>().unwrap_err().limit(), Some(name));

        let bytes_of =
            |calendar: IfcWorkCalendar| calendar.working_times.iter().map(|time| time.name.len()).sum::<usize>();
        let bytes: usize = model.iter_as().unwrap().map(|calendar| bytes_of(calendar.unwrap())).sum();
        assert_eq!(bytes, count * 1_000_000);
    }
    assert_eq!(calendars(4, Limits::within_memory(8 << 20)).instances_as::<IfcWorkCalendar>().unwrap().len(), 4);
}

#[test]
fn stand_ins_and_their_warnings_count() {
    #[derive(Debug, Deserialize, serde::Serialize)]
    struct IfcTask {
        global_id: String,
    }
    let tasks: String = (1..4000).map(|id| format!("#{id}=IFCTASK($,$,$,$,$,$,$,$,$,$,$,$,$);")).collect();
    let mut model =
        ReaderBuilder::new().limits(Limits::within_memory(1300 << 10)).read(spf(&tasks).as_bytes()).unwrap();
    assert_eq!(model.update_all(|_: &mut IfcTask| {}).unwrap_err().limit(), Some("memory_bytes"));
    model.set_limits(Limits::within_memory(3 << 20));
    assert_eq!(model.instances_as_lossy::<IfcTask>().unwrap_err().limit(), Some("memory_bytes"));
    model.set_limits(Limits::within_memory(8 << 20));
    assert_eq!(model.instances_as_lossy::<IfcTask>().unwrap().1.len(), 3999);
}

#[test]
fn typed_reading_can_be_cancelled() {
    let mut model = calendars(4, Limits::default());
    model.cancel_when(|| true);
    assert_eq!(model.instances_as::<IfcWorkCalendar>().unwrap_err().kind(), ErrorKind::Cancelled);
    let first = model.iter_as::<IfcWorkCalendar>().unwrap().next().unwrap();
    assert_eq!(first.unwrap_err().kind(), ErrorKind::Cancelled);
}
