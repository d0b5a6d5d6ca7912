//! Random networks: some tasks, a summary with its parts, and some more tasks. Links lead only forwards.

use std::ops::Range;

use ifcxml::schedule::DurationReading;

use super::clock::{ALWAYS, CALENDARS, DAY, HOUR, Moment};
use crate::support::Random;

/// The schedule's StartTime, late enough for a negative lag to stay after moment 0.
pub const START: Moment = 28 * DAY + 6 * HOUR;
pub const TASKS: usize = 9;
pub const PARTS: Range<usize> = 3..6;
/// Stands for the summary where a link names a task.
pub const SUMMARY: usize = TASKS;

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Elapsed,
    WorkingHours,
    WorkingDays,
}

#[derive(Clone, Copy)]
pub struct Length {
    /// A working day counts as a `DAY`.
    pub seconds: i64,
    pub unit: Unit,
}

#[derive(Clone, Copy)]
pub struct Task {
    pub calendar: usize,
    pub duration: Length,
    pub planned: Option<Planned>,
    pub no_earlier_than: Option<Moment>,
    pub actual_start: Option<Moment>,
    pub actual_finish: Option<Moment>,
    pub status_time: Option<Moment>,
    pub remaining: Option<Length>,
    pub percent_complete: Option<i64>,
}

/// A ScheduleStart or a ScheduleFinish.
#[derive(Clone, Copy)]
pub enum Planned {
    Start(Moment),
    Finish(Moment),
}

#[derive(Clone, Copy)]
pub struct Link {
    pub from: usize,
    pub to: usize,
    pub from_finish: bool,
    pub to_finish: bool,
    pub lag: Lag,
}

#[derive(Clone, Copy)]
pub enum Lag {
    Fixed(Length),
    HalfOfPredecessor,
}

#[derive(Clone)]
pub struct Network {
    pub reading: DurationReading,
    pub holidays: Vec<usize>,
    pub tasks: Vec<Task>,
    pub links: Vec<Link>,
    pub summary_calendar: usize,
    pub summary_start: Option<Moment>,
    pub summary_no_earlier_than: Option<Moment>,
}

impl Network {
    pub fn random(seed: u64) -> Self {
        let mut random = Random(seed);
        let reading = random.pick(&[DurationReading::Hours, DurationReading::DayFractions]);
        let mut dice = Dice { random, reading };
        let is_under_way = dice.one_in(2);
        let mut tasks: Vec<_> = (0..TASKS).map(|_| dice.task()).collect();
        let summary_calendar = dice.random.below(CALENDARS.len());
        for part in tasks[PARTS].iter_mut().filter(|part| part.calendar == ALWAYS) {
            part.calendar = summary_calendar;
        }
        if is_under_way {
            tasks.iter_mut().for_each(|task| dice.add_progress(task));
        }
        let mut links: Vec<_> = (0..9).map(|_| dice.link_between_tasks()).collect();
        if dice.one_in(2) {
            let from = dice.random.below(PARTS.start);
            links.push(dice.link(from, SUMMARY));
        }
        for to in PARTS.end..TASKS {
            if dice.one_in(3) {
                links.push(dice.link(SUMMARY, to));
            }
        }
        Self {
            reading,
            holidays: (0..6).map(|_| 28 + dice.random.below(25)).collect(),
            tasks,
            links,
            summary_calendar,
            summary_start: (!dice.one_in(4)).then(|| dice.moment()),
            summary_no_earlier_than: dice.moment_one_in(5),
        }
    }
}

struct Dice {
    random: Random,
    reading: DurationReading,
}

impl Dice {
    fn one_in(&mut self, cases: usize) -> bool {
        self.random.below(cases) == 0
    }

    /// An even hour, working or not, from two days before the start to ten days after it.
    fn moment(&mut self) -> Moment {
        START - 2 * DAY + 2 * HOUR * self.random.below(12 * 12) as i64
    }

    fn moment_one_in(&mut self, cases: usize) -> Option<Moment> {
        self.one_in(cases).then(|| self.moment())
    }

    /// One that is not zero, and that can be spelt in the schedule's reading.
    fn length(&mut self, is_elapsed: bool) -> Length {
        let unit = if is_elapsed { Unit::Elapsed } else { self.random.pick(&[Unit::WorkingHours, Unit::WorkingDays]) };
        let hours: &[i64] = match (unit, self.reading == DurationReading::DayFractions) {
            (Unit::WorkingDays, false) => &[24, 24, 48, 72],
            (Unit::WorkingDays, true) => &[6, 12, 18, 24, 36, 48, 60],
            (Unit::WorkingHours, true) => &[24, 28],
            _ => &[2, 4, 4, 8, 12, 16, 30, 40],
        };
        Length { seconds: self.random.pick(hours) * HOUR, unit }
    }

    fn task(&mut self) -> Task {
        let is_elapsed = self.one_in(5);
        let duration = if self.one_in(8) { NO_TIME } else { self.length(is_elapsed) };
        let planned = self.random.pick(&[Planned::Start, Planned::Start, Planned::Finish]);
        Task {
            calendar: self.random.below(CALENDARS.len()),
            duration,
            planned: self.moment_one_in(4).map(planned),
            no_earlier_than: self.moment_one_in(10),
            actual_start: None,
            actual_finish: None,
            status_time: None,
            remaining: None,
            percent_complete: None,
        }
    }

    /// It pays no heed to the links, so that work is often out of sequence.
    fn add_progress(&mut self, task: &mut Task) {
        task.status_time = self.moment_one_in(5);
        task.actual_start = self.moment_one_in(3);
        if self.one_in(3) {
            task.actual_finish = task.actual_start.map(|start| start + self.random.pick(&[0, 6, 30, 100]) * HOUR);
        }
        if task.duration.seconds == 0 {
            return;
        }
        if self.one_in(4) {
            let length = self.length(task.duration.unit == Unit::Elapsed);
            task.remaining = Some(if self.one_in(5) { NO_TIME } else { length });
        }
        if self.one_in(3) {
            task.percent_complete = Some(self.random.pick(&[0, 25, 50, 50, 100]));
        }
    }

    fn link_between_tasks(&mut self) -> Link {
        let to = 1 + self.random.below(TASKS - 1);
        let from = self.random.below(to);
        let link = self.link(from, to);
        if self.one_in(6) { Link { lag: Lag::HalfOfPredecessor, ..link } } else { link }
    }

    fn link(&mut self, from: usize, to: usize) -> Link {
        let is_elapsed = self.one_in(4);
        let mut lag = self.length(is_elapsed);
        lag.seconds *= self.random.pick(&[0, 0, 0, 1, 1, 1, -1]);
        Link { from, to, from_finish: !self.one_in(3), to_finish: self.one_in(4), lag: Lag::Fixed(lag) }
    }
}

const NO_TIME: Length = Length { seconds: 0, unit: Unit::WorkingHours };
