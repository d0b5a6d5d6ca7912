//! That the random networks put each rule to work: without it, a date would be another.

use super::SEEDS;
use super::clock::{DAY, UNEVEN};
use super::network::{Lag, Length, Link, Network, SUMMARY, Task, Unit};
use super::reference::{Clocks, Reference};

/// Takes a feature out of a network.
type Removal = fn(&mut Network);

const FEATURES: [(&str, Removal); 19] = [
    ("durations in whole days", |network| each_task(network, |task| as_hours(&mut task.duration, true))),
    ("durations in day fractions", |network| each_task(network, |task| as_hours(&mut task.duration, false))),
    ("lags in whole days", |network| each_lag(network, |_| true, |lag| as_hours(lag, true))),
    ("lags in day fractions", |network| each_lag(network, |_| true, |lag| as_hours(lag, false))),
    ("working days that differ in length", |network| each_task(network, even_out_days)),
    ("actual starts", |network| {
        each_task(network, |task| task.actual_start = task.actual_finish.and(task.actual_start))
    }),
    ("actual finishes", |network| each_task(network, |task| task.actual_finish = None)),
    ("status times", |network| each_task(network, |task| task.status_time = None)),
    ("remaining times", |network| each_task(network, |task| task.remaining = None)),
    ("completions", |network| each_task(network, |task| task.percent_complete = None)),
    ("links to the summary", |network| network.links.retain(|link| link.to != SUMMARY)),
    ("links from the summary's start", |network| network.links.retain(|link| link.from != SUMMARY || link.from_finish)),
    ("links from the summary's finish", |network| {
        network.links.retain(|link| link.from != SUMMARY || !link.from_finish)
    }),
    ("lags after the summary", |network| each_lag(network, |link| link.from == SUMMARY, |lag| lag.seconds = 0)),
    ("ratios", |network| network.links.retain(|link| matches!(link.lag, Lag::Fixed(_)))),
    ("dated tasks", |network| each_task(network, |task| task.planned = None)),
    ("a dated summary", |network| network.summary_start = None),
    ("constraints on tasks", |network| each_task(network, |task| task.no_earlier_than = None)),
    ("a constraint on the summary", |network| network.summary_no_earlier_than = None),
];

fn each_task(network: &mut Network, change: fn(&mut Task)) {
    network.tasks.iter_mut().for_each(change);
}

fn each_lag(network: &mut Network, is_chosen: fn(&Link) -> bool, change: fn(&mut Length)) {
    for link in network.links.iter_mut().filter(|link| is_chosen(link)) {
        if let Lag::Fixed(lag) = &mut link.lag {
            change(lag);
        }
    }
}

/// Misreads the whole days, or else the others, as 24 working hours each.
fn as_hours(length: &mut Length, whole_days: bool) {
    if length.unit == Unit::WorkingDays && (length.seconds % DAY == 0) == whole_days {
        length.unit = Unit::WorkingHours;
    }
}

/// Takes each day of the uneven calendar for one of its long ones, of eight hours.
fn even_out_days(task: &mut Task) {
    if task.calendar == UNEVEN && task.duration.unit == Unit::WorkingDays {
        task.duration = Length { seconds: task.duration.seconds / 3, unit: Unit::WorkingHours };
    }
}

#[test]
fn each_feature_moves_a_date_in_one_network_of_twenty_or_more() {
    let mut counts = FEATURES.map(|(name, _)| (name, 0));
    for seed in 0..SEEDS {
        let network = Network::random(seed);
        let clocks = Clocks::new(&network.holidays);
        let dates = |network: &Network| Reference { network, clocks: &clocks }.early_dates();
        let with_all = dates(&network);
        for ((_, remove), (_, count)) in FEATURES.iter().zip(&mut counts) {
            let mut without = network.clone();
            remove(&mut without);
            *count += u64::from(dates(&without) != with_all);
        }
    }
    assert!(counts.iter().all(|&(_, count)| count >= SEEDS / 20), "{counts:?}");
}
