//! The critical path method, with each task on its own calendar.
//!
//! Two moments that no working time separates are the same to a task: work that may finish on Saturday may finish on
//! Friday evening.

use super::network::{End, Step};
use super::timeline::{DAY, HOUR, Length, Moment, Timeline, Timelines, date_time, moment};
use super::{Difference, Lag, Link, Row, Schedule};
use crate::budget::{Budget, heap_bytes};
use crate::error::{Error, Result};
use crate::schedule::day_hours::{Inquiry, Side};
use crate::warning::{WarningKind, Warnings};

/// A row's times, its two lists of links, its control and its list of differences.
const ROW_BYTES: usize = size_of::<Times>() + 3 * size_of::<Vec<Difference>>() + size_of::<Option<usize>>();
/// A link is in two lists, which have room for four at the least.
const LINK_BYTES: usize = 2 * heap_bytes(4 * size_of::<&Link>());
/// The work of one pass on a row or a link, beside that of the days that it needs.
const PASS_STEPS: usize = 16;

/// A start and a finish, or a bound on each.
#[derive(Clone, Copy)]
struct Dates {
    start: Moment,
    finish: Moment,
}

impl Dates {
    const EARLIEST: Self = Self { start: Moment::MIN, finish: Moment::MIN };
    const LATEST: Self = Self { start: Moment::MAX, finish: Moment::MAX };
    /// What spans nothing.
    const EMPTY: Self = Self { start: Moment::MAX, finish: Moment::MIN };

    fn at(&mut self, end: End) -> &mut Moment {
        if end == End::Start { &mut self.start } else { &mut self.finish }
    }

    fn span(&mut self, part: Dates) {
        self.start = self.start.min(part.start);
        self.finish = self.finish.max(part.finish);
    }

    fn cap(&mut self, other: Dates) {
        self.start = self.start.min(other.start);
        self.finish = self.finish.min(other.finish);
    }
}

/// What is worked out for one row.
#[derive(Clone, Copy)]
struct Times {
    length: Length,
    not_before: Dates,
    early: Dates,
    late: Dates,
    /// By the late dates of what follows it, and by their early dates.
    not_after: [Dates; 2],
    /// The latest moments that it can take from its predecessors, and its parts from theirs: at all, and without moving.
    takes: [Dates; 2],
    /// Total and free, in seconds. A task that is finished has none.
    floats: Option<[i64; 2]>,
}

struct Method<'a> {
    rows: &'a [Row],
    times: Vec<Times>,
    timelines: Timelines<'a>,
    budget: &'a Budget,
    /// For each row, the links that lead to it and those that leave it.
    incoming: Vec<Vec<&'a Link>>,
    outgoing: Vec<Vec<&'a Link>>,
    /// For each row, the nearest plan or schedule around it.
    controls: Vec<Option<usize>>,
}

impl Schedule {
    /// Works out the early and late dates, the floats and the critical path from the durations and the sequences.
    ///
    /// Each task then lists where its stored dates [differ](super::Task::differences).
    ///
    /// # Errors
    ///
    /// If sequences form a cycle, a calendar cannot be followed or runs out, a duration, a lag or an actual date cannot
    /// be read, or nothing says when the work starts; if a limit is passed or the work is cancelled. The schedule then
    /// stays as it was.
    pub fn recalculate(&mut self) -> Result<()> {
        if let Some((place, message)) = &self.obstacle {
            return Err(Error::data(message).about(*place));
        }
        if self.is_recalculated {
            return Ok(());
        }
        let mut warnings = Warnings::default();
        let inquiry = Inquiry::within(&self.budget);
        let mut method = Method::new(self, &inquiry)?;
        method.prepare(&mut warnings)?;
        for &step in &self.steps {
            method.forward(step).ok_or_else(|| method.runs_out(step))?;
        }
        method.set_deadlines();
        for &step in self.steps.iter().rev() {
            method.backward(step).ok_or_else(|| method.runs_out(step))?;
        }
        let differences: Vec<_> = (0..self.rows.len()).map(|index| method.differences(index)).collect::<Result<_>>()?;
        let times = method.times;
        for ((row, times), differences) in self.rows.iter_mut().zip(times).zip(differences) {
            row.take_results(&times, differences);
        }
        self.warnings.append(warnings);
        self.is_recalculated = true;
        Ok(())
    }
}

impl Row {
    fn is_leaf(&self) -> bool {
        self.is_task && !self.task.is_summary
    }

    fn take_results(&mut self, times: &Times, differences: Vec<Difference>) {
        // A schedule may have no tasks.
        if times.early.start == Moment::MAX {
            return;
        }
        let task = &mut self.task;
        task.early_start = Some(date_time(times.early.start));
        task.early_finish = Some(date_time(times.early.finish));
        task.late_start = Some(date_time(times.late.start));
        task.late_finish = Some(date_time(times.late.finish));
        task.start = task.early_start;
        task.finish = task.early_finish;
        [task.total_float_hours, task.free_float_hours] =
            times.floats.unwrap_or([0; 2]).map(|seconds| Some(seconds as f64 / HOUR as f64));
        task.is_critical = Some(times.floats.is_some_and(|[total, _]| total <= 0));
        task.differences = differences;
    }
}

impl<'a> Method<'a> {
    fn new(schedule: &'a Schedule, inquiry: &'a Inquiry) -> Result<Self> {
        let (rows, budget) = (&schedule.rows[..], &inquiry.budget);
        budget.poll()?;
        budget.spend(rows.len() * ROW_BYTES + schedule.links.len() * LINK_BYTES)?;
        let unknown = Times {
            length: Length::ZERO,
            not_before: Dates::EARLIEST,
            early: Dates::EMPTY,
            late: Dates::EMPTY,
            not_after: [Dates::LATEST; 2],
            takes: [Dates::LATEST; 2],
            floats: None,
        };
        let mut method = Self {
            rows,
            times: vec![unknown; rows.len()],
            timelines: Timelines::new(&schedule.calendars, inquiry)?,
            budget,
            incoming: vec![Vec::new(); rows.len()],
            outgoing: vec![Vec::new(); rows.len()],
            controls: Vec::with_capacity(rows.len()),
        };
        for link in &schedule.links {
            method.incoming[link.to.0].push(link);
            method.outgoing[link.from.0].push(link);
        }
        for row in rows {
            let control =
                row.parent.and_then(|parent| if rows[parent].is_task { method.controls[parent] } else { Some(parent) });
            method.controls.push(control);
        }
        Ok(method)
    }

    fn timeline(&mut self, index: usize) -> &mut Timeline<'a> {
        self.timelines.of(self.rows[index].calendar)
    }

    /// Why a step has no result.
    fn runs_out(&self, step: Step) -> Error {
        if let Err(refusal) = self.budget.outcome() {
            return refusal;
        }
        let (Step::Enter(index) | Step::Leave(index)) = step;
        Error::data("its calendar has too little working time for it, or its dates are centuries away")
            .about(self.rows[index].place)
    }

    /// Gives each task its length, and the start of its schedule.
    fn prepare(&mut self, warnings: &mut Warnings) -> Result<()> {
        let rows = self.rows;
        let starts = |of_tasks: bool| {
            rows.iter()
                .filter(move |row| row.is_task == of_tasks)
                .filter_map(|row| row.task.actual_start.or(row.task.start))
        };
        let earliest = starts(false).min().or(starts(true).min());
        for (index, row) in rows.iter().enumerate().filter(|(_, row)| row.is_leaf()) {
            self.budget.work(PASS_STEPS)?;
            let mut controls = std::iter::successors(self.controls[index], |&control| self.controls[control]).take(8);
            let stated = controls.find_map(|control| rows[control].task.schedule_start);
            let start = stated.or(earliest).ok_or_else(|| {
                Error::data("it is in no schedule with a StartTime, and no task has a start").about(row.place)
            })?;
            if stated.is_none() {
                warnings.add_about(WarningKind::StandIn, row.place, "start", || {
                    format!("it is in no schedule with a StartTime; {start} was used instead")
                });
            }
            let length = self.length(index, warnings).ok_or_else(|| self.runs_out(Step::Enter(index)))?;
            if row.calendar.is_none() && length.is_work() && length != Length::ZERO {
                warnings.add_about(WarningKind::StandIn, row.place, "calendar", || {
                    "it has no calendar, so it counts elapsed time".to_owned()
                });
            }
            self.times[index].length = length;
            // A milestone at the very start is at the first working moment.
            let settled = self.timeline(index).settled(moment(start), Side::Latest).filter(|_| length.is_work());
            self.times[index].not_before.start = settled.unwrap_or(Moment::MIN).max(moment(start));
        }
        Ok(())
    }

    fn length(&mut self, index: usize, warnings: &mut Warnings) -> Option<Length> {
        let row = &self.rows[index];
        if row.length.is_some() || row.task.is_milestone || row.task.entity != "IfcTask" {
            return row.length.or(Some(Length::ZERO));
        }
        let Some((start, finish)) =
            row.task.start.zip(row.task.finish).or(row.task.actual_start.zip(row.task.actual_finish))
        else {
            warnings.add_about(WarningKind::StandIn, row.place, "duration", || {
                "it has no duration, and was taken to need no time".to_owned()
            });
            return Some(Length::ZERO);
        };
        Some(Length::Work(self.timeline(index).between(moment(start), moment(finish))?.max(0)))
    }

    /// The predecessor's early dates must be known.
    fn lag(&mut self, link: Link) -> Option<Length> {
        let (share, is_elapsed) = match link.lag {
            Lag::Fixed(length) => return Some(length),
            Lag::Ratio { share, is_elapsed } => (share, is_elapsed),
        };
        let (index, Times { length, early, .. }) = (link.from.0, self.times[link.from.0]);
        let part_of = |seconds: f64| (seconds * share).round() as i64;
        let seconds = match length {
            _ if self.rows[index].task.is_summary => self.timeline(index).between(early.start, early.finish)? as f64,
            Length::WorkingDays(days) if !is_elapsed => return Some(Length::WorkingDays(days * share)),
            Length::WorkingDays(days) => days * DAY as f64,
            Length::Work(seconds) => seconds as f64,
            Length::Elapsed { .. } => {
                return Some(Length::Elapsed { months: 0, seconds: part_of((early.finish - early.start) as f64) });
            }
        };
        Some(if is_elapsed {
            Length::Elapsed { months: 0, seconds: part_of(seconds) }
        } else {
            Length::Work(part_of(seconds))
        })
    }

    fn forward(&mut self, step: Step) -> Option<()> {
        self.budget.work(PASS_STEPS).ok()?;
        match step {
            Step::Enter(index) => {
                let mut bounds = self.times[index].not_before;
                if let Some(around) = self.rows[index].parent.map(|parent| self.times[parent].not_before) {
                    bounds = Dates { start: bounds.start.max(around.start), finish: bounds.finish.max(around.finish) };
                }
                for &link in std::mem::take(&mut self.incoming[index]) {
                    self.budget.work(PASS_STEPS).ok()?;
                    let (from, lag) = (*self.times[link.from.0].early.at(link.from.1), self.lag(link)?);
                    let to = if lag == Length::ZERO {
                        from
                    } else {
                        self.timeline(index).shifted(from, lag, Side::Earliest)?
                    };
                    *bounds.at(link.to.1) = to.max(*bounds.at(link.to.1));
                }
                self.times[index].not_before = bounds;
            }
            Step::Leave(index) => {
                if self.rows[index].is_leaf() {
                    self.times[index].early = self.early_dates(index)?;
                }
                let early = self.times[index].early;
                self.rows[index].parent.into_iter().for_each(|parent| self.times[parent].early.span(early));
            }
        }
        Some(())
    }

    fn early_dates(&mut self, index: usize) -> Option<Dates> {
        let (task, Times { length, not_before, .. }) = (&self.rows[index].task, self.times[index]);
        let (actual_start, actual_finish) = (task.actual_start.map(moment), task.actual_finish.map(moment));
        if length == Length::ZERO {
            let at = actual_start.or(actual_finish).unwrap_or(not_before.start.max(not_before.finish));
            return Some(Dates { start: at, finish: actual_finish.unwrap_or(at) });
        }
        let timeline = self.timeline(index);
        if let Some(finish) = actual_finish {
            return Some(Dates {
                start: actual_start.or_else(|| timeline.shifted(finish, length.negated(), Side::Latest))?,
                finish,
            });
        }
        let start = actual_start.or_else(|| on_side(timeline, length, not_before.start, Side::Latest))?;
        let finish = timeline.shifted(start, length, Side::Earliest)?;
        if finish >= not_before.finish {
            return Some(Dates { start, finish });
        }
        let finish = on_side(timeline, length, not_before.finish, Side::Earliest)?;
        Some(Dates {
            start: actual_start
                .or_else(|| Some(timeline.shifted(finish, length.negated(), Side::Latest)?.max(start)))?,
            finish,
        })
    }

    /// Late dates count back from the last early finish of each schedule.
    fn set_deadlines(&mut self) {
        let loose = (0..self.rows.len()).filter(|&index| self.rows[index].is_task && self.controls[index].is_none());
        let of_loose = loose.map(|index| self.times[index].early.finish).max().unwrap_or(Moment::MAX);
        for index in (0..self.rows.len()).filter(|&index| self.rows[index].is_task) {
            let deadline = self.controls[index].map_or(of_loose, |control| self.times[control].early.finish);
            self.times[index].not_after = [Dates { start: Moment::MAX, finish: deadline }; 2];
        }
    }

    fn backward(&mut self, step: Step) -> Option<()> {
        self.budget.work(PASS_STEPS).ok()?;
        match step {
            Step::Leave(index) => {
                self.gather_bounds(index)?;
                if self.rows[index].is_leaf() {
                    self.set_late_dates(index)?;
                }
            }
            Step::Enter(index) => {
                let Times { late, takes, floats, .. } = self.times[index];
                let Some(whole) = self.rows[index].parent.map(|parent| &mut self.times[parent]) else {
                    return Some(());
                };
                whole.late.span(late);
                whole.takes.iter_mut().zip(takes).for_each(|(whole, part)| whole.cap(part));
                let least = whole
                    .floats
                    .zip(floats)
                    .map(|([total, free], [own_total, own_free])| [total.min(own_total), free.min(own_free)]);
                whole.floats = least.or(whole.floats).or(floats);
            }
        }
        Some(())
    }

    fn gather_bounds(&mut self, index: usize) -> Option<()> {
        let Times { mut not_after, early, .. } = self.times[index];
        if let Some(whole) = self.rows[index].parent.map(|parent| self.times[parent]) {
            for (own, around) in not_after.iter_mut().zip(whole.not_after) {
                // Only the parts that start first make the start of their whole.
                own.cap(Dates {
                    start: if early.start == whole.early.start { around.start } else { Moment::MAX },
                    ..around
                });
            }
        }
        for &link in std::mem::take(&mut self.outgoing[index]) {
            self.budget.work(PASS_STEPS).ok()?;
            let (successor, lag) = (link.to.0, self.lag(link)?);
            for (own, mut takes) in not_after.iter_mut().zip(self.times[successor].takes) {
                let to = *takes.at(link.to.1);
                let is_plain = lag == Length::ZERO || to == Moment::MAX;
                let from =
                    if is_plain { to } else { self.timeline(successor).shifted(to, lag.negated(), Side::Latest)? };
                *own.at(link.from.1) = from.min(*own.at(link.from.1));
            }
        }
        self.times[index].not_after = not_after;
        Some(())
    }

    fn set_late_dates(&mut self, index: usize) -> Option<()> {
        let (task, Times { length, early, not_after, .. }) = (&self.rows[index].task, self.times[index]);
        self.times[index].late = early;
        if task.actual_finish.is_some() || task.actual_start.is_some() && length == Length::ZERO {
            return Some(());
        }
        let has_started = task.actual_start.is_some();
        let timeline = self.timeline(index);
        let mut latest = |bounds: Dates| {
            if length == Length::ZERO {
                let at = bounds.start.min(bounds.finish);
                return Some(Dates { start: at, finish: at });
            }
            let finish = on_side(timeline, length, bounds.finish, Side::Earliest)?;
            let start =
                if has_started { early.start } else { timeline.shifted(finish, length.negated(), Side::Latest)? };
            if start <= bounds.start || has_started {
                return Some(Dates { start, finish });
            }
            let mut start = on_side(timeline, length, bounds.start, Side::Latest)?;
            // The next shift is too late for a successor on another calendar, so it is the last second of this one.
            if start > bounds.start {
                start = timeline.shifted(start, Length::Work(-1), Side::Latest)?;
            }
            Some(Dates { start, finish: timeline.shifted(start, length, Side::Earliest)? })
        };
        let (late, free) = (latest(not_after[0])?, latest(not_after[1])?);
        let total = to_the_minute(timeline.between(early.finish, late.finish)?.max(0));
        let floats = [total, to_the_minute(timeline.between(early.finish, free.finish)?.max(0)).min(total)];
        // What has started waits for nothing.
        let mut takes = |dates: Dates| {
            let finish = if length == Length::ZERO {
                dates.finish
            } else {
                on_side(timeline, length, dates.finish, Side::Latest)?
            };
            Some(Dates { start: if has_started { Moment::MAX } else { dates.start }, finish })
        };
        let takes = [takes(late)?, takes(early)?];
        let late = Dates {
            start: if has_started {
                late.start
            } else {
                on_side(timeline, length, to_the_minute(late.start), Side::Latest)?
            },
            finish: to_the_minute(late.finish),
        };
        let shown = match length {
            _ if total == 0 && length.is_work() || late.finish < early.finish => early,
            Length::ZERO => timeline.settled(late.finish, Side::Earliest).map(|at| Dates { start: at, finish: at })?,
            _ => late,
        };
        self.times[index] = Times { late: shown, takes, floats: Some(floats), ..self.times[index] };
        Some(())
    }

    fn differences(&mut self, index: usize) -> Result<Vec<Difference>> {
        let (row, Times { early, late, .. }) = (&self.rows[index], self.times[index]);
        let task = &row.task;
        let pairs = [
            ("ScheduleStart", task.schedule_start, early.start),
            ("ScheduleFinish", task.schedule_finish, early.finish),
            ("EarlyStart", task.early_start, early.start),
            ("EarlyFinish", task.early_finish, early.finish),
            ("LateStart", task.late_start, late.start),
            ("LateFinish", task.late_finish, late.finish),
        ];
        let counts_work = self.times[index].length.is_work();
        let timeline = self.timeline(index);
        let differing = pairs.into_iter().filter(|_| row.is_task).filter_map(|(attribute, stored, computed)| {
            let stored = stored.filter(|stored| moment(*stored) != computed)?;
            let is_same = counts_work && timeline.is_idle_between(moment(stored), computed);
            (!is_same).then(|| Difference { attribute, stored, computed: date_time(computed) })
        });
        let mut differences: Vec<_> = differing.collect();
        differences.shrink_to_fit();
        self.budget.work(PASS_STEPS)?;
        self.budget.spend(heap_bytes(size_of_val(&differences[..])))?;
        Ok(differences)
    }
}

/// Work starts and ends at the edge of a gap in working time. What counts elapsed time knows no gaps.
fn on_side(timeline: &mut Timeline<'_>, length: Length, at: Moment, side: Side) -> Option<Moment> {
    if length.is_work() { timeline.settled(at, side) } else { Some(at) }
}

/// A limit that is a second before a shift's end is shown as that end.
fn to_the_minute(seconds: i64) -> i64 {
    seconds + i64::from(seconds.rem_euclid(60) == 59)
}
