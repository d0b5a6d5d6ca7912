//! The critical path method, with each task on its own calendar.
//!
//! `work` and `starts` say what each task has to do and from when, `forward` finds the early dates, `backward` the late
//! ones and the floats, and `results` holds them against what is stored.
//!
//! Two moments that no working time separates are the same to a task: work that may finish on Saturday may finish on
//! Friday evening.

mod backward;
mod forward;
mod results;
mod starts;
mod work;

use self::results::Results;
use self::work::Work;
use super::network::{End, Step};
use super::timeline::{Length, Moment, Timeline, Timelines};
use super::{ByFloat, Link, Row, Schedule};
use crate::budget::{Budget, heap_bytes};
use crate::error::{Error, Result};
use crate::schedule::day_hours::{Inquiry, Side};
use crate::warning::{WarningKind, Warnings};

/// A row's times and results, its two lists of links, and its entries in the tables of dates and flags in `starts`.
const ROW_BYTES: usize =
    size_of::<Times>() + size_of::<Results>() + 2 * size_of::<Vec<&Link>>() + 4 * size_of::<Option<Moment>>();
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

    fn instant(at: Moment) -> Self {
        Self { start: at, finish: at }
    }

    fn is_empty(self) -> bool {
        self.start == Moment::MAX
    }

    fn at(&mut self, end: End) -> &mut Moment {
        if end == End::Start { &mut self.start } else { &mut self.finish }
    }

    fn span(&mut self, part: Dates) {
        self.start = self.start.min(part.start);
        self.finish = self.finish.max(part.finish);
    }

    fn keep_before(&mut self, bounds: Dates) {
        self.start = self.start.min(bounds.start);
        self.finish = self.finish.min(bounds.finish);
    }

    fn keep_after(&mut self, bounds: Dates) {
        self.start = self.start.max(bounds.start);
        self.finish = self.finish.max(bounds.finish);
    }
}

/// What is worked out for one row.
#[derive(Clone, Copy)]
struct Times {
    work: Work,
    not_before: Dates,
    early: Dates,
    late: Dates,
    deadlines: ByFloat<Dates>,
    /// The latest moments at which its predecessors, and those of its parts, may release it.
    predecessor_bounds: ByFloat<Dates>,
    /// In seconds. A task that is finished has none.
    floats: Option<ByFloat<i64>>,
}

struct CriticalPath<'a> {
    schedule: &'a Schedule,
    rows: &'a [Row],
    times: Vec<Times>,
    timelines: Timelines<'a>,
    budget: &'a Budget,
    /// For each row, the links that lead to it and those that leave it.
    incoming: Vec<Vec<&'a Link>>,
    outgoing: Vec<Vec<&'a Link>>,
    warnings: Warnings,
}

impl Schedule {
    /// Works out the early and late dates, the floats and the critical path from the durations, the sequences and the
    /// progress so far.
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
        let inquiry = Inquiry::within(&self.budget);
        let mut method = CriticalPath::new(self, &inquiry)?;
        method.set_work()?;
        let starts = method.set_earliest_starts()?;
        for &step in &self.steps {
            method.forward(step).ok_or_else(|| method.runs_out(step))?;
        }
        method.set_deadlines();
        for &step in self.steps.iter().rev() {
            method.backward(step).ok_or_else(|| method.runs_out(step))?;
        }
        let results = method.results(&starts)?;
        let warnings = method.warnings;

        for (row, results) in self.rows.iter_mut().zip(results) {
            results.enter_in(row);
        }
        self.warnings.append(warnings);
        self.warnings.append(std::mem::take(&mut self.unapplied_constraints));
        self.is_recalculated = true;
        Ok(())
    }
}

impl<'a> CriticalPath<'a> {
    fn new(schedule: &'a Schedule, inquiry: &'a Inquiry) -> Result<Self> {
        let (rows, budget) = (&schedule.rows[..], &inquiry.budget);
        budget.poll()?;
        budget.spend(rows.len() * ROW_BYTES + schedule.links.len() * LINK_BYTES)?;
        let unknown = Times {
            work: Work::NONE,
            not_before: Dates::EARLIEST,
            early: Dates::EMPTY,
            late: Dates::EMPTY,
            deadlines: ByFloat::both(Dates::LATEST),
            predecessor_bounds: ByFloat::both(Dates::LATEST),
            floats: None,
        };
        let mut method = Self {
            schedule,
            rows,
            times: vec![unknown; rows.len()],
            timelines: Timelines::new(&schedule.calendars, inquiry)?,
            budget,
            incoming: vec![Vec::new(); rows.len()],
            outgoing: vec![Vec::new(); rows.len()],
            warnings: Warnings::default(),
        };
        for link in &schedule.links {
            method.incoming[link.to.0].push(link);
            method.outgoing[link.from.0].push(link);
        }
        Ok(method)
    }

    fn timeline(&mut self, index: usize) -> &mut Timeline<'a> {
        self.timelines.of(self.rows[index].calendar)
    }

    fn warn(&mut self, row: &Row, topic: &str, message: &str) {
        self.warnings.add_about(WarningKind::StandIn, row.place, topic, || message.to_owned());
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

    /// The predecessor's early dates must be known.
    fn lag(&mut self, link: &Link) -> Option<Length> {
        let index = link.from.0;
        let Times { work, early, .. } = self.times[index];
        let duration = self.rows[index].is_leaf().then_some(work.duration);
        link.lag.length(duration, early.start..early.finish, self.timeline(index))
    }

    /// The row whose dates span those of this one. A baseline is no part of the plan that it is kept in.
    fn whole_of(&self, index: usize) -> Option<usize> {
        let row = &self.rows[index];
        row.parent.filter(|&parent| self.rows[parent].is_in_baseline == row.is_in_baseline)
    }
}

/// Work starts and ends at the edge of a gap in working time. What counts elapsed time knows no gaps.
fn on_side(timeline: &mut Timeline<'_>, length: Length, at: Moment, side: Side) -> Option<Moment> {
    if length.is_work() { timeline.settled(at, side) } else { Some(at) }
}
