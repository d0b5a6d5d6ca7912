//! Schedules as planning programs write them: their dates, progress, constraints and baselines.

use std::collections::HashSet;

use ifcxml::Model;
use ifcxml::jiff::civil::date;
use ifcxml::schedule::{DurationReading, Schedule, ScheduleBuilder};
use pretty_assertions::assert_eq;

use crate::support::{read, records, spf};

/// Tasks of one schedule, #1, on one calendar, #2, from Monday to Friday and 7 to 15. 7 June 2027 is a Monday.
#[derive(Clone)]
struct Plan {
    created: &'static str,
    start_time: &'static str,
    has_assigned_calendar: bool,
    /// A name, a duration, and other attributes of the IfcTaskTime as `Name=value`.
    tasks: Vec<(String, String, String)>,
    more: String,
}

const TIME_ATTRIBUTES: &str = "ScheduleStart ScheduleFinish EarlyStart EarlyFinish LateStart LateFinish FreeFloat \
    TotalFloat IsCritical StatusTime ActualDuration ActualStart ActualFinish RemainingTime Completion";

/// `07T07` is 7 o'clock on 7 June.
fn literal(value: &str) -> String {
    match value.as_bytes() {
        [b'P', ..] => format!("'{value}'"),
        [_, _, b'T', _, _] => format!("'2027-06-{value}:00:00'"),
        _ => value.to_owned(),
    }
}

impl Plan {
    fn new() -> Self {
        let (created, start_time) = ("2027-01-15T10:00:00", "2027-06-07T07:00:00");
        Self { created, start_time, has_assigned_calendar: true, tasks: Vec::new(), more: String::new() }
    }

    /// The first is #100, the next #101.
    fn task(mut self, name: &str, duration: &str, attributes: &str) -> Self {
        self.tasks.push((name.to_owned(), duration.to_owned(), attributes.to_owned()));
        self
    }

    fn dated(self, name: &str, duration: &str, start: &str, finish: &str) -> Self {
        self.task(name, duration, &format!("ScheduleStart={start} ScheduleFinish={finish}"))
    }

    fn with(mut self, records: &str) -> Self {
        self.more += records;
        self
    }

    fn link(self, from: usize, to: usize, lag: &str) -> Self {
        let number = 10_000 + 2 * self.more.len();
        let lag = format!("#{}=IFCLAGTIME($,$,$,IFCDURATION('{lag}'),.WORKTIME.);", number + 1);
        self.with(&format!("#{number}=IFCRELSEQUENCE('q',$,$,$,#{from},#{to},#{},.FINISH_START.,$);{lag}", number + 1))
    }

    fn chained(self) -> Self {
        (101..100 + self.tasks.len()).fold(self, |plan, to| plan.link(to - 1, to, "P0D"))
    }

    fn lasting(mut self, index: usize, duration: &str) -> Self {
        self.tasks[index].1 = duration.to_owned();
        self
    }

    fn model(&self) -> Model {
        let mut text = format!(
            "#1=IFCWORKSCHEDULE('s',$,'Works',$,$,$,'{}',$,$,$,$,'{}',$,.PLANNED.);
             #2=IFCWORKCALENDAR('c',$,'Early shift',$,$,$,(#3),$,$);#3=IFCWORKTIME($,$,$,#4,$,$);
             #4=IFCRECURRENCEPATTERN(.WEEKLY.,$,(1,2,3,4,5),$,$,$,$,(#5));#5=IFCTIMEPERIOD('07:00:00','15:00:00');",
            self.created, self.start_time
        );
        for (index, (name, duration, attributes)) in self.tasks.iter().enumerate() {
            let value = |wanted| attributes.split(' ').find_map(|pair| pair.strip_prefix(wanted)?.strip_prefix('='));
            let values: Vec<_> = TIME_ATTRIBUTES.split(' ').map(|name| literal(value(name).unwrap_or("$"))).collect();
            let (task, time) = (100 + index, 200 + index);
            let is_milestone = if attributes.contains("Milestone") { ".T." } else { ".F." };
            text += &format!("#{task}=IFCTASK('t',$,'{name}',$,$,$,$,$,$,{is_milestone},$,#{time},$);");
            text += &format!("#{time}=IFCTASKTIME($,$,$,.WORKTIME.,'{duration}',{});\n", values.join(","));
        }
        let tasks = (0..self.tasks.len()).map(|index| format!("#{}", 100 + index)).collect::<Vec<_>>().join(",");
        text += &format!("#6=IFCRELASSIGNSTOCONTROL('a',$,$,$,({tasks}),$,#1);");
        if self.has_assigned_calendar {
            text += &format!("#7=IFCRELASSIGNSTOCONTROL('b',$,$,$,({tasks}),$,#2);");
        }
        read(spf(&(text + &self.more)))
    }

    fn recalculated(&self) -> Schedule {
        recalculated(ScheduleBuilder::new(), &self.model())
    }
}

fn recalculated(builder: ScheduleBuilder, model: &Model) -> Schedule {
    let mut schedule = builder.read(model).unwrap();
    schedule.recalculate().unwrap();
    schedule
}

/// Each task's days and hours in June, as `07T07 08T15`.
fn dates(schedule: &Schedule) -> Vec<String> {
    let brief = |time: Option<ifcxml::jiff::civil::DateTime>| time.unwrap().strftime("%dT%H").to_string();
    schedule.tasks().map(|task| format!("{} {}", brief(task.start), brief(task.finish))).collect()
}

#[track_caller]
fn assert_warns(schedule: &Schedule, parts: &[&str]) {
    let warnings: Vec<_> = schedule.warnings().iter().map(ToString::to_string).collect();
    assert_eq!(warnings.len(), parts.len(), "{warnings:#?}");
    assert!(warnings.iter().zip(parts).all(|(warning, part)| warning.contains(part)), "{warnings:#?}");
}

fn in_day_fractions() -> Plan {
    Plan::new().dated("Mark", "PT6H", "07T07", "07T09").dated("Saw", "P2DT18H", "07T09", "09T15").chained()
}

#[test]
fn day_fractions_are_read_where_the_stored_dates_fit_them() {
    let schedule = in_day_fractions().recalculated();
    assert_eq!(dates(&schedule), ["07T07 07T09", "07T09 09T15"]);
    assert_warns(&schedule, &["fractions of a working day"]);

    let in_hours = Plan::new().dated("Mark", "PT6H", "07T07", "07T13").task("Saw", "P1DT2H", "").chained();
    assert_eq!(dates(&in_hours.recalculated()), ["07T07 07T13", "07T13 10T15"]);
    assert_warns(&in_hours.recalculated(), &[]);
}

#[test]
fn one_changed_duration_does_not_change_the_reading() {
    for (changed, finish) in [("PT12H", "10T09"), ("P1D", "10T13"), ("PT40H", "16T13")] {
        assert!(dates(&in_day_fractions().lasting(0, changed).recalculated())[1].ends_with(finish), "{changed}");
    }
    // Two hours are just what the first task's old dates span.
    assert_warns(&in_day_fractions().lasting(0, "PT2H").recalculated(), &["read as fractions"]);
    assert_eq!(dates(&in_day_fractions().lasting(1, "P1DT6H").recalculated())[1], "07T09 08T11");

    let in_hours = Plan::new().dated("Mark", "PT2H", "07T07", "07T09").dated("Saw", "P1DT6H", "07T09", "10T15");
    assert_warns(&in_hours.chained().lasting(0, "PT6H").recalculated(), &["read as working hours"]);
}

#[test]
fn lags_remaining_times_and_floats_are_evidence_too() {
    let by_lag = Plan::new().dated("Prime", "P1D", "07T07", "07T15").dated("Paint", "P1D", "08T11", "09T11");
    let schedule = by_lag.link(100, 101, "PT12H").recalculated();
    assert_eq!(dates(&schedule)[1], "08T11 09T11");
    assert_eq!(schedule.tasks().last().unwrap().predecessors[0].lag.as_deref(), Some("+0.5d"));

    let by_remainder = Plan::new().task(
        "Prime",
        "P5D",
        "ActualStart=07T07 StatusTime=09T11 RemainingTime=P2DT12H ScheduleFinish=11T15",
    );
    assert_eq!(dates(&by_remainder.recalculated()), ["07T07 11T15"]);

    let by_float = Plan::new().task("Prime", "P1D", "EarlyFinish=07T15 LateFinish=09T09 TotalFloat=P1DT6H");
    assert_eq!(Schedule::of(&by_float.model()).unwrap().tasks().next().unwrap().total_float_hours, Some(10.0));
}

#[test]
fn a_reading_can_be_chosen() {
    let schedule = recalculated(ScheduleBuilder::new().durations(DurationReading::Hours), &in_day_fractions().model());
    assert_eq!(dates(&schedule)[0], "07T07 07T13");
    assert_warns(&schedule, &[]);
    let undated = Plan::new().task("Mark", "PT6H", "").model();
    let schedule = recalculated(ScheduleBuilder::new().durations(DurationReading::DayFractions), &undated);
    assert_eq!(dates(&schedule), ["07T07 07T09"]);
}

#[test]
fn floats_are_stored_in_the_reading_of_their_schedule() {
    let plan = in_day_fractions().task("Sweep", "P1DT18H", "");
    let mut model = plan.model();
    plan.recalculated().store(&mut model).unwrap();
    assert_eq!(model.get(202).unwrap().text("TotalFloat"), Some("P1DT6H"));
    let stored = Schedule::of(&model).unwrap();
    assert_eq!(stored.tasks().last().unwrap().total_float_hours, Some(10.0));
}

#[test]
fn a_start_time_that_is_the_moment_of_creation_is_passed_over() {
    let dated = Plan::new().dated("Strip", "P2D", "07T07", "08T15").task("Tile", "P1D", "").chained();
    let exported = Plan { created: "2027-06-21T09:30:00.9", start_time: "2027-06-21T09:30:01.2", ..dated.clone() };
    let schedule = exported.recalculated();
    assert_eq!(dates(&schedule), ["07T07 08T15", "09T07 09T15"]);
    assert_warns(&schedule, &["StartTime: it is only the moment of the CreationDate"]);
    assert_eq!(dates(&exported.clone().lasting(0, "P1D").recalculated())[1], "08T07 08T15");

    let mut model = exported.model();
    schedule.store(&mut model).unwrap();
    assert_eq!(model.get(1).unwrap().text("Duration"), Some("P2DT8H"));

    let meant = Plan { created: "2027-06-21T06:59:58", start_time: "2027-06-21T07:00:00", ..dated };
    assert_eq!(dates(&meant.recalculated())[0], "21T07 22T15");
    let chosen = recalculated(ScheduleBuilder::new().start(date(2027, 6, 14).into()), &exported.model());
    assert_eq!(dates(&chosen)[0], "14T07 15T15");

    let mut model = exported.model();
    chosen.store(&mut model).unwrap();
    assert_eq!(model.get(1).unwrap().text("StartTime"), Some("2027-06-14T00:00:00"));

    let by_finish = exported.clone().task("Scaffold", "P2D", "ScheduleFinish=02T15");
    assert_eq!(dates(&by_finish.recalculated())[2], "01T07 02T15");
    let undated = Plan { tasks: Vec::new(), more: String::new(), ..exported }.task("Strip", "PT1H", "");
    assert_eq!(dates(&undated.recalculated()), ["21T09 21T10"]);
}

#[test]
fn the_moment_of_creation_stands_if_no_date_speaks_against_it() {
    let plan = Plan::new().task("Strip", "P5D", "").dated("Tile", "P1D", "14T07", "14T15").chained();
    let schedule = Plan { created: plan.start_time, ..plan }.recalculated();
    assert_eq!(dates(&schedule), ["07T07 11T15", "14T07 14T15"]);
    assert_warns(&schedule, &[]);
}

#[test]
fn the_schedules_of_an_exported_plan_start_together_and_keep_its_constraint() {
    const EXPORT: &str = "2027-06-28T10:00:00";
    let plan = Plan { created: EXPORT, start_time: EXPORT, ..Plan::new() }.dated("Dig", "P1D", "07T07", "11T15").with(
        &format!(
            "#10=IFCWORKPLAN('p',$,'Job',$,$,$,'{EXPORT}',$,$,$,$,'{EXPORT}',$,$);
         #11=IFCWORKSCHEDULE('l',$,'Later',$,$,$,'{EXPORT}',$,$,$,$,'{EXPORT}',$,$);
         #12=IFCRELAGGREGATES('g',$,$,$,#10,(#1,#11));#13=IFCTASK('o',$,'Fill',$,$,$,$,$,$,.F.,$,#14,$);
         #14=IFCTASKTIME($,$,$,.WORKTIME.,'P1D','2027-06-14T07:00:00',$,$,$,$,$,$,$,$,$,$,$,$,$,$);
         #15=IFCRELASSIGNSTOCONTROL('e',$,$,$,(#13),$,#11);#16=IFCRELASSIGNSTOCONTROL('f',$,$,$,(#13),$,#2);"
        ),
    );
    assert_eq!(dates(&plan.clone().link(100, 13, "P0D").recalculated()), ["07T07 07T15", "08T07 08T15"]);

    let constrained = plan.with(
        "#20=IFCREFERENCE($,'ScheduleStart',$,$,$);#22=IFCRELASSOCIATESCONSTRAINT('r',$,$,$,(#10),$,#21);
         #21=IFCMETRIC('Permit',$,.HARD.,$,$,$,$,.GREATERTHANOREQUALTO.,$,IFCDATE('2027-06-21'),#20);",
    );
    assert_eq!(dates(&recalculated(ScheduleBuilder::new().name("Later"), &constrained.model())), ["21T07 21T15"]);
}

#[test]
fn the_part_of_a_summary_that_alone_reports_progress_is_not_moved() {
    for progress in ["ActualStart=07T07", "ActualStart=07T07 ActualFinish=08T15"] {
        let plan = Plan::new().task("Walls", "P2D", &format!("StatusTime=21T07 {progress}")).task("Lay", "P2D", "");
        let schedule = plan.with("#8=IFCRELNESTS('n',$,$,$,#100,(#101));").recalculated();
        assert_eq!(dates(&schedule), ["07T07 08T15"; 2]);
        assert_warns(&schedule, &["only its summary reports progress"]);
    }
}

#[test]
fn a_dated_task_that_nothing_precedes_stays_on_its_date() {
    let plan = Plan::new().task("Frame", "P2D", "").task("Glass arrives", "P0D", "Milestone ScheduleStart=17T07");
    let plan = plan.dated("Glaze", "P1D", "28T07", "28T15").task("Permit", "P2D", "ScheduleFinish=15T15");
    let plan = plan.link(100, 102, "P0D").link(101, 102, "P0D");
    let schedule = plan.recalculated();
    assert_eq!(dates(&schedule), ["07T07 08T15", "17T07 17T07", "17T07 17T15", "14T07 15T15"]);
    assert_eq!(schedule.tasks().next().unwrap().total_float_hours, Some(48.0));
    assert_warns(&schedule, &["#101 IfcTask: nothing precedes it", "#103 IfcTask: nothing precedes it"]);

    let schedule = recalculated(ScheduleBuilder::new().ignore_dates(true), &plan.model());
    assert_eq!(dates(&schedule)[2], "09T07 09T15");
}

#[test]
fn the_parts_of_a_summary_go_by_its_link_or_its_date() {
    let plan = Plan::new().task("Dig", "P1D", "").task("Walls", "P1D", "ScheduleStart=21T07");
    let nested =
        |attributes| plan.clone().task("Lay", "P1D", attributes).with("#8=IFCRELNESTS('n',$,$,$,#101,(#102));");
    assert_eq!(dates(&nested("").recalculated())[2], "21T07 21T15");
    assert_eq!(dates(&nested("ScheduleStart=14T07").recalculated())[2], "14T07 14T15");
    assert_eq!(dates(&nested("ScheduleStart=14T07").link(100, 101, "P0D").recalculated())[2], "08T07 08T15");
}

#[test]
fn unfinished_work_goes_on_from_the_status_time() {
    for (attributes, expected, warning) in [
        ("ActualStart=07T07 RemainingTime=P3D Completion=0.5", "07T07 23T15", None),
        ("ActualStart=07T07 Completion=0.5", "07T07 22T15", None),
        ("ActualStart=07T07 Completion=0.5 RemainingTime=P0D", "07T07 22T15", None),
        ("ActualStart=07T07 Completion=75.", "07T07 21T15", None),
        ("ActualStart=07T07", "07T07 18T15", Some("it is overdue")),
        ("ActualStart=17T07", "17T07 22T15", None),
        ("ActualStart=07T07 Completion=1.", "07T07 10T15", None),
        ("ActualStart=07T07 ActualFinish=08T15 RemainingTime=P3D", "07T07 08T15", None),
        ("RemainingTime=P0D Completion=0.", "21T07 24T15", None),
        ("RemainingTime=P1D", "21T07 21T15", None),
        ("Completion=1.", "07T07 10T15", None),
    ] {
        let schedule = Plan::new().task("Render", "P4D", &format!("StatusTime=21T07 {attributes}")).recalculated();
        assert_eq!(dates(&schedule), [expected], "{attributes}");
        assert_warns(&schedule, warning.as_slice());
    }
    let open_ended = Plan::new().task("Dry", "P0D", "StatusTime=21T07 ActualStart=07T07 RemainingTime=P3D");
    assert_eq!(dates(&open_ended.recalculated()), ["07T07 23T15"]);
    let without_status = Plan::new().task("Render", "P4D", "ActualStart=07T07 RemainingTime=P9D Completion=0.1");
    assert_eq!(dates(&without_status.recalculated()), ["07T07 10T15"]);

    let schedule = without_status.task("Sand", "P1D", "StatusTime=14T07").recalculated();
    assert_eq!(dates(&schedule), ["07T07 24T15", "14T07 14T15"]);
    assert_warns(&schedule, &["#100 IfcTask: it has no StatusTime"]);
}

#[test]
fn start_no_earlier_than_holds_and_any_other_constraint_is_reported() {
    let constrained = |attributes: &str, grade: &str, benchmark: &str, name: &str, constraint: usize| {
        let plan = Plan::new().task("Sow", "P1D", attributes).with(&format!(
            "#10=IFCREFERENCE($,'{name}',$,$,$);#11=IFCREFERENCE($,'TaskTime',$,$,#10);
             #12=IFCMETRIC('Season',$,.{grade}.,$,$,$,$,.{benchmark}.,$,IFCDATE('2027-06-19'),#11);
             #13=IFCOBJECTIVE('All',$,.HARD.,$,$,$,$,(#12),$,.PARAMETER.,$);
             #14=IFCOBJECTIVE('None',$,.HARD.,$,$,$,$,(#12),.LOGICALNOTOR.,.PARAMETER.,$);
             #15=IFCOBJECTIVE('Both',$,.HARD.,$,$,$,$,(#12,#15),.LOGICALAND.,.PARAMETER.,$);
             #17=IFCOBJECTIVE('Wish',$,.SOFT.,$,$,$,$,(#12),$,.PARAMETER.,$);
             #16=IFCRELASSOCIATESCONSTRAINT('r',$,$,$,(#100),$,#{constraint});"
        ));
        assert_warns(&Schedule::of(&plan.model()).unwrap(), &[]);
        plan.recalculated()
    };
    const AT_LEAST: &str = "GREATERTHANOREQUALTO";
    for (schedule, day, warning) in [
        (constrained("", "HARD", AT_LEAST, "ScheduleStart", 12), "21", None),
        (constrained("", "HARD", AT_LEAST, "ScheduleStart", 13), "21", None),
        (constrained("", "HARD", AT_LEAST, "ScheduleStart", 15), "21", Some("a part of its constraint #15")),
        (constrained("", "HARD", AT_LEAST, "ScheduleStart", 14), "07", Some("its constraint #14")),
        (constrained("", "HARD", AT_LEAST, "ScheduleStart", 17), "07", Some("its constraint #17")),
        (constrained("ActualFinish=08T15", "HARD", AT_LEAST, "ScheduleStart", 12), "08", Some("was not applied")),
        (constrained("", "SOFT", AT_LEAST, "ScheduleStart", 12), "07", Some("was not applied")),
        (constrained("", "HARD", "EQUALTO", "ScheduleStart", 13), "07", Some("was not applied")),
        (constrained("", "HARD", AT_LEAST, "ScheduleFinish", 12), "07", Some("was not applied")),
        (constrained("ActualStart=08T07", "HARD", AT_LEAST, "ScheduleStart", 12), "08", Some("was not applied")),
    ] {
        assert_eq!(dates(&schedule), [format!("{day}T07 {day}T15")]);
        assert_warns(&schedule, warning.as_slice());
    }
}

#[test]
fn the_only_calendar_counts_for_tasks_without_one() {
    let plan = Plan { has_assigned_calendar: false, ..Plan::new() }.task("Dig", "P6D", "");
    assert_eq!(dates(&plan.recalculated()), ["07T07 14T15"]);
    assert_warns(&plan.recalculated(), &["#2 IfcWorkCalendar: it is the only calendar"]);

    let refused = recalculated(ScheduleBuilder::new().assigned_calendars_only(true), &plan.model());
    let elapsed = Plan { tasks: Vec::new(), ..plan.clone() }.dated("Cure", "P6D", "07T07", "13T07").recalculated();
    let one_of_two = plan.with("#8=IFCWORKCALENDAR('d',$,'Other',$,$,$,(#3),$,$);").recalculated();
    for schedule in [refused, elapsed, one_of_two] {
        assert_eq!(dates(&schedule), ["07T07 13T07"]);
        assert_warns(&schedule, &["it has no calendar"]);
    }
}

#[test]
fn a_milestone_with_a_duration_takes_it_with_a_warning() {
    let schedule = Plan::new().task("Hand over", "P2D", "Milestone").recalculated();
    assert_eq!(dates(&schedule), ["07T07 08T15"]);
    assert_warns(&schedule, &["marked as a milestone"]);
}

#[test]
fn a_baseline_is_stored_only_if_it_is_named() {
    // It comes first in its plan, and shares one task and another's times with the current schedule.
    let plan = Plan::new().task("Dig", "P1D", "").task("Fill", "P1D", "").chained().with(
        "#10=IFCWORKPLAN('p',$,'Job',$,$,$,'2027-01-15T10:00:00',$,$,$,$,'2027-06-07T07:00:00',$,$);
         #11=IFCWORKSCHEDULE('l',$,'Tender',$,$,$,'2027-01-15T10:00:00',$,$,$,$,'2027-06-21T07:00:00',$,.BASELINE.);
         #12=IFCRELAGGREGATES('g',$,$,$,#10,(#11,#1));#13=IFCTASK('o',$,'Old fill',$,$,$,$,$,$,.F.,$,#201,$);
         #14=IFCRELASSIGNSTOCONTROL('e',$,$,$,(#100,#13),$,#11);",
    );
    let baseline = |model: &Model| -> Vec<String> {
        let is_in_it = |line: &&str| ["#11=", "#13=", "#201="].iter().any(|start| line.starts_with(start));
        records(model).lines().filter(is_in_it).map(str::to_owned).collect()
    };
    let mut model = plan.model();
    plan.recalculated().store(&mut model).unwrap();
    assert_eq!(baseline(&model), baseline(&plan.model()));
    let early_finish = |task| model.get(task).unwrap().follow("TaskTime").unwrap().text("EarlyFinish");
    assert_eq!([100, 101].map(early_finish), [Some("2027-06-07T15:00:00"), Some("2027-06-08T15:00:00")]);
    assert_eq!(model.get(10).unwrap().text("FinishTime"), Some("2027-06-08T15:00:00"));

    let mut named = plan.model();
    recalculated(ScheduleBuilder::new().name("Works"), &named).store(&mut named).unwrap();
    assert_eq!(baseline(&named), baseline(&plan.model()));

    let apart = Plan { more: plan.more.replace("(#11,#1)", "(#11)"), ..plan.clone() };
    assert_eq!(dates(&apart.recalculated()), ["21T07 21T15", "07T07 07T15", "08T07 08T15"]);

    recalculated(ScheduleBuilder::new().name("Tender"), &model).store(&mut model).unwrap();
    assert_eq!(model.get(11).unwrap().text("FinishTime"), Some("2027-06-21T15:00:00"));
}

#[test]
fn many_differences_are_summed_up_in_the_first_line() {
    let days = ["07", "08", "09", "10", "11", "14", "15", "16"];
    let add = |plan: Plan, day| plan.dated(&format!("Bay {day}"), "P1D", &format!("{day}T07"), &format!("{day}T15"));
    let plan = days.into_iter().fold(Plan::new(), add).chained();
    assert_eq!(plan.recalculated().summary(), ["0 of 8 tasks have stored dates that differ"]);

    let schedule = plan.clone().lasting(1, "P4D").recalculated();
    let text = schedule.to_string();
    assert_eq!(text.lines().next(), Some("7 of 8 tasks differ; end 5 days later; first: Bay 08"));
    assert_eq!((text.matches("stored otherwise").count(), text.matches("*~").count()), (1, 7));
    assert_eq!(schedule.summary()[1], r#"the end of "Works" moved from 2027-06-16 15:00 to 2027-06-21 15:00"#);

    let few = plan.lasting(6, "P4D").recalculated().to_string();
    assert!(few.starts_with("  Task") && few.matches("stored otherwise").count() == 2, "{few}");
}

fn chart(schedule: &Schedule) -> String {
    let mut bytes = Vec::new();
    schedule.write_svg(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn only_the_links_that_drive_the_critical_path_are_red() {
    let plan = Plan::new().task("Dig", "P5D", "").task("Pour", "P2D", "").task("Strike", "P1D", "").chained();
    let red_links = |plan: &Plan| {
        let mut model = plan.model();
        let schedule = plan.recalculated();
        schedule.store(&mut model).unwrap();
        let count = |schedule: &Schedule| chart(schedule).matches(r#"class="link critical""#).count();
        assert_eq!(count(&schedule), count(&Schedule::of(&model).unwrap()));
        count(&schedule)
    };
    assert_eq!(red_links(&plan.clone().link(100, 102, "P1D")), 2);
    assert_eq!(red_links(&plan.clone().link(100, 102, "P2D")), 3);
    assert_eq!(red_links(&plan.clone().link(100, 102, "P3D")), 1);

    let summaries = "#10=IFCTASK('u',$,'Below',$,$,$,$,$,$,.F.,$,$,$);#11=IFCRELNESTS('n',$,$,$,#10,(#100));
        #12=IFCTASK('v',$,'Above',$,$,$,$,$,$,.F.,$,$,$);#13=IFCRELNESTS('m',$,$,$,#12,(#101,#102));";
    assert_eq!(red_links(&plan.with(summaries).link(10, 12, "P0D")), 3);
}

#[test]
fn two_charts_share_no_id_and_each_refers_to_its_own() {
    let ids = |duration| {
        let text = chart(&Plan::new().task("Dig", duration, "").task("Fill", "P1D", "").chained().recalculated());
        let after =
            |start, end| text.split(start).skip(1).map(move |rest: &str| rest.split(end).next().unwrap().to_owned());
        let defined: HashSet<_> = after(" id=\"", '"').collect();
        assert_eq!(after("href=\"#", '"').chain(after("url(#", ')')).collect::<HashSet<_>>(), defined);
        assert_eq!(defined.len(), 3);
        defined
    };
    assert!(ids("P2D").is_disjoint(&ids("P3D")));
}

#[cfg(feature = "cli")]
#[test]
fn the_command_takes_the_choices_and_says_what_it_wrote() {
    let folder = crate::command::Folder::new();
    let baseline =
        "#11=IFCWORKSCHEDULE('l',$,'Tender',$,$,$,'2027-01-15T10:00:00',$,$,$,$,'2027-06-21T07:00:00',$,.BASELINE.);";
    folder.put("plan.ifc", crate::support::written(&in_day_fractions().with(baseline).model(), ifcxml::Format::Spf));
    let ran = folder.run("schedule plan.ifc --recalculate --durations hours --start 2027-06-14 --write new.ifc");
    assert_eq!(ran.code, 0);
    assert!(ran.err.contains("moved from 2027-06-09 15:00 to 2027-06-24 15:00"), "{}", ran.err);
    assert!(ran.err.contains(r#"the baseline "Tender" was written as it is"#), "{}", ran.err);
    assert_eq!(folder.run("schedule plan.ifc --recalculate --start soon").code, 2);
}
