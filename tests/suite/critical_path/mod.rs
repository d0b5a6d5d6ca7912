//! The critical path method against a plain computation that is written from the manual, on random networks.

mod clock;
mod features;
mod network;
mod records;
mod reference;

use ifcxml::schedule::{Schedule, ScheduleBuilder, Task};

use self::clock::{HOUR, moment, time};
use self::network::{Network, PARTS, SUMMARY, TASKS, Unit};
use self::records::{instance, records};
use self::reference::{Clocks, Dates, Reference, span};
use crate::support::{read, spf};

const SEEDS: u64 = 800;
/// A delay is found to the second, and a second of a short day is two of a long one.
const TOLERANCE_HOURS: f64 = 5.0 / HOUR as f64;

#[test]
fn dates_and_floats_are_those_found_hour_by_hour() {
    for seed in 0..SEEDS {
        let network = Network::random(seed);
        let records = records(&network);
        let model = read(spf(&records));
        let mut schedule = ScheduleBuilder::new().durations(network.reading).read(&model).unwrap();
        schedule.recalculate().unwrap();

        let reference = Reference { network: &network, clocks: &Clocks::new(&network.holidays) };
        let context = format!("seed {seed}, {:?}\n{records}", network.reading);
        assert_early_dates(&schedule, &reference, &context);
        (0..TASKS).for_each(|index| assert_floats(&schedule, &reference, index, &context));
    }
}

fn task(schedule: &Schedule, index: usize) -> &Task {
    schedule.tasks().find(|task| task.instance == instance(index) as u64).unwrap()
}

fn assert_early_dates(schedule: &Schedule, reference: &Reference, context: &str) {
    let early = reference.early_dates();
    let summary = (SUMMARY, span(&early[PARTS]));
    for (index, dates) in early.into_iter().enumerate().chain([summary]) {
        let task = task(schedule, index);
        let expected = (Some(time(dates.start)), Some(time(dates.finish)));
        assert_eq!((task.early_start, task.early_finish), expected, "#{}, {context}", task.instance);
    }
}

fn assert_floats(schedule: &Schedule, reference: &Reference, index: usize, context: &str) {
    let early = reference.early_dates();
    let clock = reference.clocks.counting(Unit::WorkingHours, reference.network.tasks[index].calendar);
    let hours_later = |finish| (clock.reading(finish) - clock.reading(early[index].finish)) as f64 / HOUR as f64;
    let end_stays = |dates: &[Dates]| span(dates).finish == span(&early).finish;
    let all_stay = |dates: &[Dates]| end_stays(dates) && dates[index + 1..] == early[index + 1..];

    let is_finished = reference.is_finished(index);
    let total = if is_finished { 0.0 } else { hours_later(reference.latest_while(index, end_stays).finish) };
    let free = if is_finished { 0.0 } else { hours_later(reference.latest_while(index, all_stay).finish) };

    let task = task(schedule, index);
    for (what, found, expected) in [
        ("total float", task.total_float_hours.unwrap(), total),
        ("free float", task.free_float_hours.unwrap(), free),
        ("hours to the late finish", hours_later(moment(task.late_finish.unwrap())), total),
    ] {
        let agrees = (found - expected).abs() < TOLERANCE_HOURS;
        assert!(agrees, "{what} {found}, not {expected}: #{}, {context}", task.instance);
    }
    let is_critical = !is_finished && total < TOLERANCE_HOURS;
    assert_eq!(task.is_critical, Some(is_critical), "#{}, {context}", task.instance);
}
