//! Tasks, their dates and the forms in which they are shown.

use ifcxml::Model;
use ifcxml::schedule::{Schedule, Task};
use pretty_assertions::assert_eq;

use crate::support::{clean, fixture, read, spf};

fn footbridge() -> String {
    fixture("footbridge-schedule.ifc")
}

fn recalculated(text: &str) -> Schedule {
    let mut schedule = Schedule::of(&read(text)).unwrap();
    schedule.recalculate().unwrap();
    schedule
}

fn task<'a>(schedule: &'a Schedule, name: &str) -> &'a Task {
    schedule.tasks().find(|task| task.name.as_deref() == Some(name)).unwrap()
}

fn early(schedule: &Schedule, name: &str) -> String {
    let task = task(schedule, name);
    [task.early_start, task.early_finish].map(|time| time.unwrap().strftime("%m-%d %H:%M").to_string()).join(" to ")
}

/// The footbridge with more records.
fn footbridge_with(records: &str) -> String {
    footbridge().replace("#46=", &format!("{records}\n#46="))
}

fn output(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn the_footbridge_opens_after_easter() {
    let schedule = recalculated(&footbridge());
    assert!(schedule.warnings().is_empty());
    for (name, dates) in [
        ("Order steel", "03-08 08:00 to 03-29 08:00"),
        ("Foundations", "03-10 08:00 to 03-26 17:00"),
        ("Cure concrete", "03-19 17:00 to 03-26 17:00"),
        ("Assemble deck", "03-16 08:00 to 03-19 17:00"),
        ("Lift deck", "03-30 08:00 to 03-31 12:00"),
        ("Paint railings", "04-02 08:00 to 04-05 17:00"),
        ("Open the bridge", "04-05 17:00 to 04-05 17:00"),
    ] {
        assert_eq!(early(&schedule, name), dates, "{name}");
    }
    let paths = task(&schedule, "Lay approach paths");
    assert_eq!((paths.total_float_hours, paths.is_critical), (Some(32.0), Some(false)));
    assert_eq!(task(&schedule, "Lift deck").products, ["Deck"]);
}

#[test]
fn forty_hours_and_five_days_are_one_week_of_work() {
    for duration in ["'P5D'", "'P5DT0H'", "'P0Y0M5D'", "'P0Y0M1DT16H0M0S'", "'P1DT16H'", "'PT40H'"] {
        let schedule = recalculated(&footbridge().replace("'P5D'", duration));
        assert_eq!(early(&schedule, "Cast abutments"), "03-15 08:00 to 03-19 17:00", "{duration}");
    }
    let schedule = recalculated(&footbridge().replace("'P5D'", "'P0Y0M1DT0H0M0S'"));
    assert_eq!(early(&schedule, "Cast abutments"), "03-15 08:00 to 03-17 17:00");
}

#[test]
fn actual_dates_stand_against_the_sequences() {
    let schedule = recalculated(&footbridge().replace("'2027-03-10T08:00:00'", "'2027-03-09T13:00:00'"));
    assert_eq!(early(&schedule, "Excavate"), "03-09 13:00 to 03-12 12:00");
    let schedule = recalculated(&footbridge().replace("'2027-03-09T17:00:00'", "'2027-03-08T12:00:00'"));
    assert_eq!(early(&schedule, "Set up site"), "03-08 08:00 to 03-08 12:00");
}

#[test]
fn a_link_from_the_start_of_a_summary_counts_from_its_first_part() {
    let schedule = recalculated(&footbridge_with(
        "#90=IFCTASK('x',$,'Survey',$,$,$,$,$,$,.T.,$,$,$);#91=IFCRELSEQUENCE('y',$,$,$,#24,#90,$,.START_START.,$);
         #92=IFCRELASSIGNSTOCONTROL('z',$,$,$,(#90),$,#2);",
    ));
    assert_eq!(early(&schedule, "Survey"), "03-16 08:00 to 03-16 08:00");
}

#[test]
fn a_task_without_a_calendar_counts_elapsed_time_with_a_warning() {
    let text = footbridge();
    let lines: Vec<_> =
        text.lines().filter(|line| !line.contains("IFCWORKCALENDAR") && !line.starts_with("#44=")).collect();
    let schedule = recalculated(&lines.join("\n"));
    assert_eq!(early(&schedule, "Excavate"), "03-10 08:00 to 03-13 08:00");
    assert!(schedule.warnings().iter().any(|warning| warning.to_string().contains("it has no calendar")));
}

#[test]
fn a_cycle_of_sequences_is_an_error_and_a_finding_that_name_its_tasks() {
    let model = read(footbridge_with("#90=IFCRELSEQUENCE('2Footbridge00000000090',$,$,$,#20,#18,$,.FINISH_START.,$);"));
    let mut schedule = Schedule::of(&model).unwrap();
    let error = schedule.recalculate().unwrap_err().to_string();
    let report = model.validate();
    let findings: Vec<_> = report.iter().collect();
    assert_eq!(findings.iter().map(|finding| finding.rule()).collect::<Vec<_>>(), ["SequenceCycle"]);
    for message in [error, findings[0].to_string()] {
        assert!(message.contains("Excavate") && message.contains("Cast abutments"), "{message}");
        assert!(!message.contains("Cure concrete"), "{message}");
    }
    assert_eq!(schedule.tasks().count(), 14);
}

#[test]
fn a_duration_that_cannot_be_read_stops_a_recalculation() {
    let mut schedule = Schedule::of(&read(footbridge().replace("'P5D'", "'a week'"))).unwrap();
    let error = schedule.recalculate().unwrap_err().to_string();
    assert!(error.contains("#21") && error.contains("a week"), "{error}");
}

#[test]
fn a_finish_before_its_start_stops_a_recalculation() {
    let mut schedule = Schedule::of(&read(footbridge().replace("2027-03-09T17", "2027-03-01T17"))).unwrap();
    let error = schedule.recalculate().unwrap_err().to_string();
    assert!(error.contains("#13") && error.contains("before ActualStart"), "{error}");
}

#[test]
fn a_task_within_itself_is_shown_once_with_a_warning() {
    let schedule = Schedule::of(&read(footbridge().replace("(#18,#20,#22)", "(#18,#20,#22,#16)"))).unwrap();
    assert_eq!(schedule.tasks().count(), 14);
    assert!(schedule.warnings().iter().any(|warning| warning.to_string().contains("a part of #16")));
}

#[test]
fn what_is_stored_is_valid_and_differs_from_nothing() {
    let mut model = clean(footbridge());
    recalculated(&footbridge()).store(&mut model).unwrap();
    assert!(model.validate().is_valid());
    let control = model.by_type("IfcWorkSchedule").next().unwrap();
    let stored = ["FinishTime", "Duration"].map(|name| control.get(name).unwrap().as_str().unwrap());
    assert_eq!(stored, ["2027-04-05T17:00:00", "P28DT9H"]);
    let mut schedule = Schedule::of(&model).unwrap();
    assert_eq!(early(&schedule, "Lift deck"), "03-30 08:00 to 03-31 12:00");
    assert_eq!(task(&schedule, "Assemble deck").total_float_hours, Some(32.0));
    schedule.recalculate().unwrap();
    assert!(schedule.tasks().all(|task| task.differences.is_empty()));
    assert!(schedule.store(&mut clean(spf(""))).is_err());
}

#[test]
fn a_stored_date_that_differs_is_named() {
    let schedule = recalculated(&footbridge().replace("'P5D',$", "'P5D','2027-03-16T08:00:00'"));
    let [difference] = task(&schedule, "Cast abutments").differences[..] else { panic!("one date differs") };
    assert_eq!((difference.attribute, difference.stored.day(), difference.computed.day()), ("ScheduleStart", 16, 15));
}

#[test]
fn the_tasks_of_ifc2x3_have_their_dates() {
    let schedule = Schedule::of(&Model::open("fixtures/schedule-ifc2x3.ifc").unwrap()).unwrap();
    assert!(schedule.tasks().any(|task| task.start.is_some() && task.finish > task.start));
}

#[test]
fn names_stay_text_in_every_format() {
    let name = format!(r"=1+1 <script>&\X\1B[2J\X\0A\X2\FFFF\X0\{}", r"\X2\6A4B\X0\".repeat(70));
    let schedule = recalculated(&footbridge().replace("Deck", &name).replace("'Footbridge'", &format!("'{name}'")));
    let text = schedule.to_string();
    assert!(!text.contains('\x1b'));
    let columns = |line: &str| line.chars().count() + line.matches('橋').count();
    assert!(text.lines().all(|line| columns(line) <= 80), "{text}");

    let table = output(|out| schedule.write_csv(out));
    let cells: Vec<_> = csv::Reader::from_reader(table.as_bytes()).into_records().map(Result::unwrap).collect();
    assert_eq!(cells.len(), 14);
    assert!(cells.iter().flatten().all(|cell| !cell.starts_with('=')) && table.contains("'=1+1"));

    for markup in [output(|out| schedule.write_svg(out)), output(|out| schedule.write_html(out))] {
        assert!(markup.contains("&lt;script&gt;&amp;") && !markup.contains("<script"));
        assert!(!markup.contains(['\x1b', '\u{FFFF}']));
    }
}

#[test]
fn the_picture_in_the_manual_is_that_of_the_fixture() {
    let chart = output(|out| recalculated(&footbridge()).write_svg(out));
    assert_eq!(chart, std::fs::read_to_string("docs/footbridge.svg").unwrap().replace("\r\n", "\n"));
}
