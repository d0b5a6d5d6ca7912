//! The backward pass, which finds the late dates and the floats.

use super::work::Work;
use super::{ByFloat, CriticalPath, Dates, PASS_STEPS, Times, on_side};
use crate::schedule::day_hours::Side;
use crate::schedule::tasks::Link;
use crate::schedule::tasks::network::Step;
use crate::schedule::tasks::timeline::{Length, Moment, Timeline};

impl CriticalPath<'_> {
    /// Late dates count back from the last early finish of each schedule.
    pub(super) fn set_deadlines(&mut self) {
        let tasks = || self.rows.iter().enumerate().filter(|(_, row)| row.is_task);
        let in_no_schedule = tasks().filter(|(_, row)| row.control.is_none());
        let end_of_the_rest = in_no_schedule.map(|(index, _)| self.times[index].early.finish).max();
        for (index, row) in tasks() {
            let end = row.control.map(|control| self.times[control].early.finish).or(end_of_the_rest);
            self.times[index].deadlines = ByFloat::both(Dates { finish: end.unwrap_or(Moment::MAX), ..Dates::LATEST });
        }
    }

    pub(super) fn backward(&mut self, step: Step) -> Option<()> {
        self.budget.work(PASS_STEPS).ok()?;
        match step {
            Step::Leave(index) => {
                self.take_deadlines_of_whole(index);
                for link in std::mem::take(&mut self.outgoing[index]) {
                    self.take_deadlines_of_successor(link)?;
                }
                if self.rows[index].is_leaf() {
                    self.set_late_dates(index)?;
                }
            }
            Step::Enter(index) => self.add_to_whole(index),
        }
        Some(())
    }

    fn add_to_whole(&mut self, index: usize) {
        let part = self.times[index];
        let Some(whole) = self.whole_of(index) else { return };
        let whole = &mut self.times[whole];
        whole.late.span(part.late);
        whole.predecessor_bounds.total.keep_before(part.predecessor_bounds.total);
        whole.predecessor_bounds.free.keep_before(part.predecessor_bounds.free);
        whole.floats = match (whole.floats, part.floats) {
            (Some(one), Some(other)) => {
                Some(ByFloat { total: one.total.min(other.total), free: one.free.min(other.free) })
            }
            (one, other) => one.or(other),
        };
    }

    fn take_deadlines_of_whole(&mut self, index: usize) {
        let Some(whole) = self.rows[index].parent.map(|parent| self.times[parent]) else { return };
        let own = &mut self.times[index];
        // Only the parts that start first make the start of their whole.
        let starts_first = own.early.start == whole.early.start;
        let of_whole =
            |deadlines: Dates| if starts_first { deadlines } else { Dates { start: Moment::MAX, ..deadlines } };
        own.deadlines.total.keep_before(of_whole(whole.deadlines.total));
        own.deadlines.free.keep_before(of_whole(whole.deadlines.free));
    }

    fn take_deadlines_of_successor(&mut self, link: &Link) -> Option<()> {
        self.budget.work(PASS_STEPS).ok()?;
        let (successor, lag) = (link.to.0, self.lag(link)?);
        let bounds = self.times[successor].predecessor_bounds;
        let timeline = self.timeline(successor);
        let mut deadlines_for = |mut bounds: Dates| {
            let (mut deadlines, bound) = (Dates::LATEST, *bounds.at(link.to.1));
            if bound != Moment::MAX {
                *deadlines.at(link.from.1) = match lag {
                    Length::ZERO => bound,
                    lag => shifted_limit(timeline, bound, lag.negated(), Side::Latest)?,
                };
            }
            Some(deadlines)
        };
        let (total, free) = (deadlines_for(bounds.total)?, deadlines_for(bounds.free)?);
        let own = &mut self.times[link.from.0].deadlines;
        own.total.keep_before(total);
        own.free.keep_before(free);
        Some(())
    }

    fn set_late_dates(&mut self, index: usize) -> Option<()> {
        let Times { work, early, deadlines, .. } = self.times[index];
        self.times[index].late = early;
        if work.is_finished() {
            return Some(());
        }
        let timeline = self.timeline(index);
        let late = latest_dates(timeline, work, deadlines.total)?;
        let latest_free = latest_dates(timeline, work, deadlines.free)?;
        let total = to_the_minute(timeline.between(early.finish, late.finish)?.max(0));
        let free = to_the_minute(timeline.between(early.finish, latest_free.finish)?.max(0)).min(total);
        let predecessor_bounds =
            ByFloat { total: latest_release(timeline, work, late)?, free: latest_release(timeline, work, early)? };
        // It has no float of its own, but a delay before it still moves what follows it.
        if work.is_done_undated {
            self.times[index].predecessor_bounds = predecessor_bounds;
            return Some(());
        }

        let finish = to_the_minute(late.finish);
        let cannot_slip = total == 0 && work.remaining.is_work() || finish < early.finish;
        let shown = if cannot_slip {
            early
        } else if work.remaining == Length::ZERO {
            Dates::instant(timeline.settled(finish, Side::Earliest)?)
        } else if work.actual_start.is_some() {
            Dates { start: late.start, finish }
        } else {
            Dates { start: on_side(timeline, work.remaining, to_the_minute(late.start), Side::Latest)?, finish }
        };
        let floats = Some(ByFloat { total, free });
        self.times[index] = Times { late: shown, predecessor_bounds, floats, ..self.times[index] };
        Some(())
    }
}

/// The latest start and finish that keep to the deadlines.
fn latest_dates(timeline: &mut Timeline<'_>, work: Work, deadlines: Dates) -> Option<Dates> {
    let length = work.remaining;
    if length == Length::ZERO {
        return Some(Dates::instant(deadlines.start.min(deadlines.finish)));
    }
    let finish = on_side(timeline, length, deadlines.finish, Side::Earliest)?;
    if let Some(start) = work.actual_start {
        return Some(Dates { start, finish });
    }
    let start = shifted_limit(timeline, finish, length.negated(), Side::Latest)?;
    if start <= deadlines.start {
        return Some(Dates { start, finish });
    }
    let mut start = on_side(timeline, length, deadlines.start, Side::Latest)?;
    // The next shift is too late for a successor on another calendar, so it is the last second of this one.
    if start > deadlines.start {
        start = timeline.shifted(start, Length::Work(-1), Side::Latest)?;
    }
    Some(Dates { start, finish: shifted_limit(timeline, start, length, Side::Earliest)? })
}

/// The limit that lies a length after another, never rounded up.
///
/// The last second of a long day is less than a second of a short one. Rounded to that day's end, it would let work slip
/// into the next shift.
fn shifted_limit(timeline: &mut Timeline<'_>, limit: Moment, length: Length, side: Side) -> Option<Moment> {
    let shifted = timeline.shifted(limit, length, side)?;
    let is_in_days = matches!(length, Length::WorkingDays(_));
    let is_rounded_up = is_in_days && timeline.shifted(shifted, length.negated(), Side::Earliest) > Some(limit);
    if is_rounded_up { timeline.shifted(shifted, Length::Work(-1), side) } else { Some(shifted) }
}

/// The latest moments at which links may release a task that is to keep these dates.
fn latest_release(timeline: &mut Timeline<'_>, work: Work, dates: Dates) -> Option<Dates> {
    // What has started waits for nothing.
    let start = if work.actual_start.is_some() { Moment::MAX } else { dates.start };
    let finish = match work.remaining {
        Length::ZERO => dates.finish,
        length => on_side(timeline, length, dates.finish, Side::Latest)?,
    };
    Some(Dates { start, finish })
}

/// A limit that is a second before a shift's end is shown as that end. Carried to a longer day, it is a few seconds.
fn to_the_minute(seconds: i64) -> i64 {
    let missing = 60 - seconds.rem_euclid(60);
    if missing <= 4 { seconds + missing } else { seconds }
}
