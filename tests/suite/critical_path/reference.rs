//! The rules of `docs/schedules.md`, applied as plainly as can be.
//!
//! There is no backward pass: a float is found by delaying the task until something else moves.

use super::clock::{ALWAYS, CALENDARS, Clock, Moment};
use super::network::{Lag, Length, Link, Network, PARTS, Planned, START, SUMMARY, TASKS, Task, Unit};

#[derive(Clone, Copy, PartialEq)]
pub struct Dates {
    pub start: Moment,
    pub finish: Moment,
}

/// From the first start to the last finish.
pub fn span(dates: &[Dates]) -> Dates {
    let start = dates.iter().map(|dates| dates.start).min().unwrap();
    let finish = dates.iter().map(|dates| dates.finish).max().unwrap();
    Dates { start, finish }
}

/// The clocks of each calendar.
pub struct Clocks {
    hours: Vec<Clock>,
    days: Vec<Clock>,
}

impl Clocks {
    pub fn new(holidays: &[usize]) -> Self {
        let all = |clock: fn(usize, &[usize]) -> Clock| (0..CALENDARS.len()).map(|at| clock(at, holidays)).collect();
        Self { hours: all(Clock::of_hours), days: all(Clock::of_days) }
    }

    pub fn counting(&self, unit: Unit, calendar: usize) -> &Clock {
        match unit {
            Unit::Elapsed => &self.hours[ALWAYS],
            Unit::WorkingHours => &self.hours[calendar],
            Unit::WorkingDays => &self.days[calendar],
        }
    }
}

/// The dates of what may precede a task.
struct Earlier<'a> {
    tasks: &'a [Dates],
    summary: Option<Dates>,
}

pub struct Reference<'a> {
    pub network: &'a Network,
    pub clocks: &'a Clocks,
}

impl Reference<'_> {
    pub fn early_dates(&self) -> Vec<Dates> {
        self.continued(Vec::new(), None)
    }

    /// The latest dates of a task at which `holds` is still true of all dates. It must be false if the end moves.
    pub fn latest_while(&self, index: usize, holds: impl Fn(&[Dates]) -> bool) -> Dates {
        let early = self.early_dates();
        let delayed = |until: Moment| {
            let mut dates = early[..index].to_vec();
            dates.push(match self.network.tasks[index].actual_start {
                Some(start) => Dates { start, finish: early[index].finish.max(until) },
                None => self.place_unstarted(index, &self.seen_by_links(&dates, Some(&early)), until),
            });
            self.continued(dates, Some(&early))
        };
        let (mut harmless, mut harmful) = (early[index].start, span(&early).finish + 1);
        while harmful - harmless > 1 {
            let middle = harmless.midpoint(harmful);
            if holds(&delayed(middle)) { harmless = middle } else { harmful = middle }
        }
        delayed(harmless)[index]
    }

    pub fn is_finished(&self, index: usize) -> bool {
        let task = &self.network.tasks[index];
        let is_reached_milestone = task.actual_start.is_some() && task.duration.seconds == 0;
        let has_nothing_left = self.remaining(task).is_some_and(|remaining| remaining.seconds == 0);
        task.actual_finish.is_some() || is_reached_milestone || has_nothing_left
    }

    /// The dates of all tasks, given those of the first ones.
    fn continued(&self, mut dates: Vec<Dates>, undelayed: Option<&[Dates]>) -> Vec<Dates> {
        for index in dates.len()..TASKS {
            let earlier = self.seen_by_links(&dates, undelayed);
            dates.push(match self.network.tasks[index].actual_start {
                Some(start) => Dates { start, finish: self.finish_of_started(index, start, &earlier) },
                None => self.place_unstarted(index, &earlier, START),
            });
        }
        dates
    }

    /// In a delay, each of the parts that started first answers for the summary's start.
    fn seen_by_links<'d>(&self, tasks: &'d [Dates], undelayed: Option<&[Dates]>) -> Earlier<'d> {
        let mut summary = tasks.get(PARTS).map(span);
        if let (Some(summary), Some(undelayed)) = (&mut summary, undelayed) {
            let first_start = span(&undelayed[PARTS]).start;
            let first_parts = PARTS.filter(|&part| undelayed[part].start == first_start);
            summary.start = first_parts.map(|part| tasks[part].start).max().unwrap();
        }
        Earlier { tasks, summary }
    }

    fn finish_of_started(&self, index: usize, start: Moment, earlier: &Earlier) -> Moment {
        let task = &self.network.tasks[index];
        if let Some(finish) = task.actual_finish {
            return finish;
        }
        let by_duration = self.after(start, task.duration, task);
        let now = self.status_time(task).map_or(start, |status_time| status_time.max(start));
        if self.is_finished(index) {
            return by_duration.min(now);
        }
        let (length, by_work) = match self.remaining(task) {
            Some(remaining) => (remaining, self.after(now, remaining, task)),
            None => (task.duration, by_duration),
        };
        // Its finish is still to come, so the links to that hold.
        let bounds = self.links_to(index).filter(|link| link.to_finish).map(|link| self.bound(link, earlier));
        let finish = bounds.fold(by_work.max(now), Moment::max);
        self.clocks.counting(length.unit, task.calendar).last_worked(finish)
    }

    fn place_unstarted(&self, index: usize, earlier: &Earlier, delayed_until: Moment) -> Dates {
        let task = &self.network.tasks[index];
        let length = self.remaining(task).filter(|remaining| remaining.seconds > 0).unwrap_or(task.duration);
        let clock = self.clocks.counting(length.unit, task.calendar);
        let mut start = clock.next_working(START).max(delayed_until);
        let mut start_by = |bound: Option<Moment>| start = start.max(bound.unwrap_or(START));
        let start_to_finish_at = |finish: Moment| clock.after(finish, -length.seconds);

        for link in self.links_to(index) {
            let bound = self.bound(link, earlier);
            start_by(Some(if link.to_finish { start_to_finish_at(bound) } else { bound }));
        }
        start_by(task.no_earlier_than);
        if PARTS.contains(&index) {
            start_by(self.network.summary_no_earlier_than);
            start_by(self.kept_summary_start());
        }
        if !self.is_finished(index) {
            start_by(self.status_time(task));
        }
        if self.links_to(index).next().is_none() {
            start_by(task.planned.map(|planned| match planned {
                Planned::Start(start) => start,
                Planned::Finish(finish) => start_to_finish_at(finish),
            }));
        }

        // A milestone does not wait for working time.
        if length.seconds > 0 {
            start = clock.next_working(start);
        }
        Dates { start, finish: clock.after(start, length.seconds) }
    }

    /// A link to the summary holds for every part.
    fn links_to(&self, index: usize) -> impl Iterator<Item = &Link> {
        self.network.links.iter().filter(move |link| link.to == index || link.to == SUMMARY && PARTS.contains(&index))
    }

    /// The moment before which a link does not let its end of the successor be.
    fn bound(&self, link: &Link, earlier: &Earlier) -> Moment {
        let predecessor = if link.from == SUMMARY { earlier.summary.unwrap() } else { earlier.tasks[link.from] };
        let lag = match link.lag {
            Lag::Fixed(length) => length,
            Lag::HalfOfPredecessor => share(self.network.tasks[link.from].duration, 50),
        };
        let from = if link.from_finish { predecessor.finish } else { predecessor.start };
        let calendar =
            if link.to == SUMMARY { self.network.summary_calendar } else { self.network.tasks[link.to].calendar };
        self.clocks.counting(lag.unit, calendar).after(from, lag.seconds)
    }

    fn kept_summary_start(&self) -> Option<Moment> {
        let start = self.network.summary_start?;
        let is_preceded = self.links_to(SUMMARY).next().is_some();
        let has_dated_part = self.network.tasks[PARTS].iter().any(|part| part.planned.is_some());
        (!is_preceded && !has_dated_part).then_some(start)
    }

    fn status_time(&self, task: &Task) -> Option<Moment> {
        task.status_time.or_else(|| self.network.tasks.iter().filter_map(|task| task.status_time).max())
    }

    fn remaining(&self, task: &Task) -> Option<Length> {
        let by_completion = task.percent_complete.map(|percent| share(task.duration, 100 - percent));
        // A RemainingTime of zero stands for no value, unless the rest agrees with it.
        let may_be_finished = task.percent_complete.map_or(task.actual_start.is_some(), |percent| percent == 100);
        let stated = task.remaining.filter(|remaining| remaining.seconds > 0 || may_be_finished);
        stated.or(by_completion).filter(|_| self.status_time(task).is_some())
    }

    fn after(&self, from: Moment, length: Length, task: &Task) -> Moment {
        self.clocks.counting(length.unit, task.calendar).after(from, length.seconds)
    }
}

fn share(whole: Length, percent: i64) -> Length {
    Length { seconds: whole.seconds * percent / 100, ..whole }
}
