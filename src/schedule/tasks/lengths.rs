//! Gives tasks and links their lengths, once all of a schedule's dates are there to say how they are meant.

use foldhash::HashMap;

use super::durations::{Evidence, Spelling};
use super::network::{End, INSTANCE_STEPS};
use super::timeline::{HOUR, Length, Timelines, date_time, moment};
use super::{Lag, Link, Row, Schedule};
use crate::budget::{Budget, table_bytes};
use crate::error::Result;
use crate::schedule::day_hours::{Inquiry, Side};
use crate::warning::WarningKind;

/// The durations of one row, as they are written.
#[derive(Clone, Copy, Default)]
pub(super) struct RowSpellings {
    pub duration: Option<Spelling>,
    pub remaining_time: Option<Spelling>,
    pub total_float: Option<Spelling>,
    pub free_float: Option<Spelling>,
}

/// For each row and each link.
#[derive(Default)]
pub(super) struct Spellings {
    pub rows: Vec<RowSpellings>,
    pub lags: Vec<Option<Spelling>>,
}

/// By the row of the schedule. None is for the tasks that are in no schedule.
type EvidenceBySchedule = HashMap<Option<usize>, Evidence>;

impl Schedule {
    /// Also gives the stored floats in working hours, and a finish to a task that has only a start and a duration.
    pub(super) fn set_lengths(&mut self, spellings: &Spellings) -> Result<()> {
        let Self { rows, links, calendars, options, warnings, budget, .. } = self;
        let inquiry = Inquiry::within(budget);
        let mut timelines = Timelines::new(calendars, &inquiry)?;
        let mut evidence = match options.durations {
            Some(_) => EvidenceBySchedule::default(),
            None => weigh(rows, links, spellings, &mut timelines, &inquiry.budget)?,
        };
        for row in rows.iter_mut().filter(|row| row.is_task) {
            let inferred = evidence.get(&row.control).map(|evidence| evidence.reading());
            row.reading = options.durations.or(inferred).unwrap_or_default();
        }
        for row in rows.iter().filter(|row| row.is_task) {
            let Some(account) = evidence.remove(&row.control).and_then(Evidence::account) else { continue };
            let place = row.control.map_or(row.place, |control| rows[control].place);
            warnings.add_about(WarningKind::Repaired, place, &format!("{:?}", row.control), || account);
        }
        for (row, spellings) in rows.iter_mut().zip(&spellings.rows) {
            inquiry.budget.work(INSTANCE_STEPS)?;
            row.set_lengths(spellings, &mut timelines);
        }
        for (link, spelling) in links.iter_mut().zip(&spellings.lags) {
            if let Some(spelling) = spelling {
                link.lag = Lag::Fixed(spelling.read_as(rows[link.to.0].reading));
            }
        }
        inquiry.budget.outcome()
    }
}

fn weigh(
    rows: &[Row],
    links: &[Link],
    spellings: &Spellings,
    timelines: &mut Timelines<'_>,
    budget: &Budget,
) -> Result<EvidenceBySchedule> {
    budget.spend(table_bytes::<(Option<usize>, Evidence)>(rows.iter().filter(|row| !row.is_task).count() + 1))?;
    budget.work((rows.len() + links.len()) * INSTANCE_STEPS)?;
    let mut by_schedule = EvidenceBySchedule::default();
    for (row, spellings) in rows.iter().zip(&spellings.rows).filter(|(row, _)| row.is_leaf()) {
        let (task, timeline) = (&row.task, timelines.of(row.calendar));
        let evidence = by_schedule.entry(row.control).or_default();
        let planned = task.schedule_start.zip(task.schedule_finish).or(task.early_start.zip(task.early_finish));
        evidence.add(spellings.duration, planned, timeline);
        evidence.add(spellings.remaining_time, row.status_time.map(date_time).zip(task.finish), timeline);
        evidence.add(spellings.total_float, task.early_finish.zip(task.late_finish), timeline);
    }
    for (link, &spelling) in links.iter().zip(&spellings.lags) {
        let date = |(index, end): (usize, End)| match end {
            End::Start => rows[index].task.start,
            End::Finish => rows[index].task.finish,
        };
        let successor = &rows[link.to.0];
        let evidence = by_schedule.entry(successor.control).or_default();
        evidence.add(spelling, date(link.from).zip(date(link.to)), timelines.of(successor.calendar));
    }
    Ok(by_schedule)
}

impl Row {
    fn set_lengths(&mut self, spellings: &RowSpellings, timelines: &mut Timelines<'_>) {
        let (timeline, reading) = (timelines.of(self.calendar), self.reading);
        let read = |spelling: Option<Spelling>| spelling.map(|spelling| spelling.read_as(reading));
        self.length = read(spellings.duration);
        self.remaining_time = read(spellings.remaining_time);

        let task = &mut self.task;
        if let (None, Some(start), Some(length)) = (task.finish, task.start, self.length) {
            task.finish = timeline.lagged(moment(start), length, Side::Earliest).map(date_time);
        }
        let finish = task.early_finish.or(task.finish).map(moment);
        let mut in_hours = |float| {
            let seconds = match read(float)? {
                Length::Work(seconds) => seconds,
                length => {
                    let end = timeline.shifted(finish?, length, Side::Earliest)?;
                    timeline.between(finish?, end)?
                }
            };
            Some(seconds as f64 / HOUR as f64)
        };
        task.total_float_hours = in_hours(spellings.total_float);
        task.free_float_hours = in_hours(spellings.free_float);
    }
}
