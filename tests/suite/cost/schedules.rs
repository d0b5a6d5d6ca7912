//! The cost of schedules.

use std::io;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use ifcxml::jiff::civil::{DateTime, date};
use ifcxml::jiff::{SignedDuration, ToSpan};
use ifcxml::schedule::{Calendar, Outline, Schedule, Timetable};
use ifcxml::{Error, ErrorKind, Limits, Model};

use crate::support::{read, spf};

const MONDAY: &str = "2027-03-01T08:00:00";
const DAY_SHIFT: &str = "#1=IFCTIMEPERIOD('08:00:00','16:00:00');";

fn model(records: &str) -> Model {
    read(spf(records))
}

fn within(bytes: usize, records: &str) -> Model {
    let mut model = model(records);
    model.set_limits(Limits::within_memory(bytes));
    model
}

fn each(numbers: impl IntoIterator<Item = usize>, record: impl Fn(usize) -> String) -> String {
    numbers.into_iter().map(record).collect()
}

fn list(numbers: impl IntoIterator<Item = usize>) -> String {
    numbers.into_iter().map(|number| format!("#{number}")).collect::<Vec<_>>().join(",")
}

/// It is #4, and works from Monday to Friday.
fn calendar(name: &str, periods: &str, exceptions: &str) -> String {
    format!(
        "#2=IFCRECURRENCEPATTERN(.WEEKLY.,$,(1,2,3,4,5),$,$,$,$,({periods}));#3=IFCWORKTIME($,$,$,#2,$,$);
         #4=IFCWORKCALENDAR('c',$,'{name}',$,$,$,(#3),{exceptions},$);"
    )
}

fn time(number: usize, name: &str, duration: &str, start: &str) -> String {
    format!("#{number}=IFCTASKTIME('{name}',$,$,.WORKTIME.,'{duration}','{start}'{});", ",$".repeat(14))
}

fn task(number: usize, name: &str, time: usize) -> String {
    format!("#{number}=IFCTASK('t{number}',$,'{name}',$,$,$,$,$,$,.F.,$,#{time},$);")
}

fn assigned(number: usize, members: &str, control: usize) -> String {
    format!("#{number}=IFCRELASSIGNSTOCONTROL('a{number}',$,$,$,({members}),$,#{control});")
}

/// 600 periods of half a minute, and a task of 2,000 days.
fn many_periods() -> String {
    let period = |minute: usize| {
        let clock = format!("{:02}:{:02}", 8 + minute / 60, minute % 60);
        format!("#{}=IFCTIMEPERIOD('{clock}:00','{clock}:30');", 100 + minute)
    };
    let work = time(5, "", "P2000D", MONDAY) + &task(6, "Long", 5) + &assigned(7, "#6", 4);
    each(0..600, period) + &calendar("Days", &list(100..700), "$") + &work
}

fn many_tasks(time_name: &str) -> String {
    time(5, time_name, "P1D", MONDAY) + &each(100..1100, |number| task(number, "Dig", 5))
}

fn finishes(schedule: &Schedule) -> Vec<Option<DateTime>> {
    schedule.tasks().map(|task| task.finish).collect()
}

#[track_caller]
fn assert_limit<T>(outcome: Result<T, impl Into<Error>>, limit: &str) {
    let error: Error = outcome.err().expect("a refusal").into();
    assert_eq!((error.kind(), error.limit()), (ErrorKind::Limit, Some(limit)), "{error}");
}

#[track_caller]
fn assert_cancelled<T>(outcome: Result<T, impl Into<Error>>) {
    assert_eq!(outcome.err().expect("a refusal").into().kind(), ErrorKind::Cancelled);
}

/// Gives the number of times that the work may still go on when it asks.
fn patience_of(model: &mut Model) -> Arc<AtomicUsize> {
    let patience = Arc::new(AtomicUsize::new(usize::MAX));
    let left = Arc::clone(&patience);
    model.cancel_when(move || left.fetch_update(Relaxed, Relaxed, |left| left.checked_sub(1)).is_err());
    patience
}

#[test]
fn the_types_keep_their_traits() {
    fn has_them<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    has_them::<(Schedule, Calendar, Timetable, Outline)>();
}

#[test]
fn the_periods_of_a_day_are_kept_once_for_all_days() {
    let mut schedule = Schedule::of(&within(2 << 20, &many_periods())).unwrap();
    schedule.recalculate().unwrap();
    let last_friday = date(2027, 2, 26) + 400.weeks();
    assert_eq!(finishes(&schedule), [Some(last_friday.at(17, 59, 30, 0))]);
}

#[test]
fn a_far_date_costs_nothing_and_leaves_the_other_tasks_alone() {
    let starts = ["0001-01-01T08:00:00", MONDAY, "9999-12-06T08:00:00", "9999-12-30T08:00:00"];
    let tasks = each(0..4, |index| time(10 + index, "", "P5D", starts[index]) + &task(20 + index, "Dig", 10 + index));
    let records = calendar("Days", "#1", "$") + DAY_SHIFT + &tasks + &assigned(5, &list(20..24), 4);
    let fridays = [date(1, 1, 5), date(2027, 3, 5), date(9999, 12, 10)].map(|day| Some(day.at(16, 0, 0, 0)));
    assert_eq!(finishes(&Schedule::of(&within(1 << 20, &records)).unwrap()), [&fridays[..], &[None]].concat());
}

#[test]
fn tasks_in_any_order_agree_with_their_calendar_among_many_exceptions() {
    let first = date(2027, 1, 1);
    let holiday = |number: usize| {
        let start = first + (number as i64 * 37 % 3000).days();
        format!("#{number}=IFCWORKTIME($,$,$,$,'{start}','{}');", start + (number as i64 % 7).days())
    };
    let start = |number: usize| (first + (number as i64 * 911 % 3000).days()).at(3, 0, 0, 0);
    let hours = |number: usize| number as i64 * 53 % 700 + 1;
    let one_task = |number| {
        time(number + 100, "", &format!("PT{}H", hours(number)), &start(number).to_string())
            + &task(number, "Dig", number + 100)
    };
    let nights =
        calendar("Nights", "#1", &format!("({})", list(100..300))) + "#1=IFCTIMEPERIOD('22:00:00','06:00:00');";
    let model =
        model(&(nights + &each(100..300, holiday) + &each(400..500, one_task) + &assigned(5, &list(400..500), 4)));
    let nights = Calendar::all(&model).unwrap().remove(0);
    let finish = |number| nights.add(start(number), SignedDuration::from_hours(hours(number))).ok();
    assert_eq!(finishes(&Schedule::of(&model).unwrap()), (400..500).map(finish).collect::<Vec<_>>());
    assert!(nights.periods_on(first + 700.days()).is_empty());
}

#[test]
fn a_date_long_after_a_calendar_has_ended_counts_from_that_end() {
    let records = "#2=IFCWORKTIME($,$,$,$,'2027-01-01','2027-01-31');#4=IFCWORKCALENDAR('c',$,$,$,$,$,(#2),$,$);";
    let records = time(5, "", "-P1D", "2028-01-01T00:00:00") + &task(6, "Dig", 5) + &assigned(7, "#6", 4) + records;
    assert_eq!(finishes(&Schedule::of(&model(&records)).unwrap()), [Some(date(2027, 1, 31).at(0, 0, 0, 0))]);
}

#[test]
fn a_long_chain_of_bases_is_read_once() {
    let derived = |number: usize| {
        let base = if number == 10 { 4 } else { number - 2 };
        format!("#{number}=IFCWORKCALENDAR('c{number}',$,$,$,$,$,(#3),$,$);")
            + &assigned(number + 1, &format!("#{number}"), base)
    };
    let records = calendar("Days", "#1", "$") + DAY_SHIFT + &each((10..10_010).step_by(2), derived);
    let calendars = Calendar::all(&within(20 << 20, &records)).unwrap();
    assert_eq!(calendars.len(), 5001);
    assert_eq!(calendars[5000].try_periods(date(2027, 3, 1), date(2027, 3, 7)).unwrap().len(), 5);
    assert_limit(Calendar::all(&within(3 << 20, &records)), "memory_bytes");
}

#[test]
fn copies_of_a_shared_text_are_counted() {
    let long = "x".repeat(20_000);
    let members = list(100..1100);
    let sharers = [
        format!("#6=IFCWORKSCHEDULE('s',$,'{long}',$,$,$,$,$,$,$,$,$,$,$);") + &assigned(7, &members, 6),
        calendar(&long, "#1", "$") + DAY_SHIFT + &assigned(7, &members, 4),
        format!("#6=IFCWALL('w',$,'{long}',$,$,$,$,$,$);#7=IFCRELASSIGNSTOPRODUCT('p',$,$,$,({members}),$,#6);"),
        task(6, &long, 5) + &each(100..1100, |n| format!("#{}=IFCRELSEQUENCE('s{n}',$,$,$,#6,#{n},$,$,$);", n + 1000)),
    ];
    for sharer in sharers {
        assert_limit(Schedule::of(&within(4 << 20, &(many_tasks("") + &sharer))), "memory_bytes");
    }
}

#[test]
fn a_refusal_to_store_leaves_the_model_as_it_was() {
    let mut model = within(4 << 20, &many_tasks(&"x".repeat(20_000)));
    let mut schedule = Schedule::of(&model).unwrap();
    schedule.recalculate().unwrap();
    assert_limit(schedule.store(&mut model), "memory_bytes");
    assert_eq!(model.len(), 1001);
}

#[test]
fn a_refusal_to_write_comes_before_the_first_byte() {
    let mut output = Vec::new();
    let schedule =
        Schedule::of(&within(1 << 20, &(time(5, "", "P1D", MONDAY) + &task(6, &"&".repeat(50_000), 5)))).unwrap();
    assert_limit(schedule.write_text(&mut output), "memory_bytes");
    assert_limit(schedule.write_csv(&mut output), "memory_bytes");
    assert_limit(schedule.write_svg(&mut output), "memory_bytes");
    assert_limit(schedule.write_html(&mut output), "memory_bytes");

    let calendars = Calendar::all(&model(&(calendar(&"x".repeat(200_000), "#1", "$") + DAY_SHIFT))).unwrap();
    let timetable = Timetable::try_new(&calendars, date(2020, 1, 1), date(2029, 12, 31)).unwrap();
    assert_limit(timetable.write_csv(&mut output), "growth_ratio");
    assert_limit(timetable.write_ics(&mut output), "growth_ratio");
    assert!(output.is_empty());
}

#[test]
fn periods_and_lines_are_counted() {
    let calendars = Calendar::all(&within(2 << 20, &many_periods())).unwrap();
    let (from, to) = (date(2027, 1, 1), date(2027, 12, 31));
    assert_limit(calendars[0].try_periods(from, to), "memory_bytes");
    assert_limit(Timetable::try_new(&calendars, from, to), "memory_bytes");
    let repeats = format!("#6=IFCRELNESTS('n',$,$,$,#100,({}));", list([101; 20_000]));
    assert_limit(Outline::try_of(&within(2 << 20, &(many_tasks("") + &repeats))), "memory_bytes");
}

#[test]
fn characters_without_width_stay_on_their_line() {
    let name = format!("a{}", "\u{301}".repeat(50_000));
    let schedule = Schedule::of(&model(&(time(5, "", "P1D", MONDAY) + &task(6, &name, 5)))).unwrap();
    assert!(schedule.to_string().contains(&name));
}

#[test]
fn the_outline_cuts_a_date_that_is_none_and_passes_over_a_list_of_wholes() {
    let nesting = "#9=IFCRELNESTS('n',$,$,$,(#6,#7),(#8));";
    let model =
        model(&(time(5, "", "P1D", &"9".repeat(1000)) + &each(6..9, |number| task(number, "Dig", 5)) + nesting));
    let line = format!("IfcTask \"Dig\" from {}...\n", "9".repeat(60));
    assert_eq!(Outline::try_of(&model).unwrap().to_string(), line.repeat(3));
}

#[test]
fn a_schedule_can_be_cancelled_at_the_start_and_part_way() {
    let mut model = model(&many_tasks(""));
    let patience = patience_of(&mut model);
    let mut schedule = Schedule::of(&model).unwrap();
    for polls in [0, 1] {
        patience.store(polls, Relaxed);
        assert_cancelled(Schedule::of(&model));
        patience.store(polls, Relaxed);
        assert_cancelled(schedule.recalculate());
        patience.store(polls, Relaxed);
        assert_cancelled(schedule.write_html(io::sink()));
    }
    assert_cancelled(schedule.write_csv(io::sink()));
    assert_cancelled(Outline::try_of(&model));
    assert!(schedule.tasks().all(|task| task.late_start.is_none()));

    patience.store(usize::MAX, Relaxed);
    schedule.recalculate().unwrap();
    patience.store(0, Relaxed);
    assert_cancelled(schedule.store(&mut model));
}

#[test]
fn a_calendar_can_be_cancelled_part_way() {
    let mut model = model(&many_periods());
    let patience = patience_of(&mut model);
    let calendar = Calendar::all(&model).unwrap().remove(0);
    let (start, end) = (date(2027, 1, 1).into(), date(9000, 1, 1).into());
    patience.store(2, Relaxed);
    assert_cancelled(calendar.try_working_time(start, end));
    patience.store(2, Relaxed);
    assert_cancelled(calendar.add(start, SignedDuration::MAX));
    assert!(calendar.is_working(date(2027, 3, 1).at(8, 0, 0, 0)));
}
