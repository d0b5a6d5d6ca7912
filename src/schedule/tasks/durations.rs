//! What the hours in a duration of work time mean. Programs disagree, so a schedule's stored dates decide.

use jiff::civil::DateTime;

use super::timeline::{DAY, HOUR, Length, Timeline, moment};
use crate::lexical;
use crate::schedule::day_hours::Side;

/// How to read work time that is not whole days, such as `P1DT12H`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DurationReading {
    /// As working hours, 24 for each day: 36 hours.
    #[default]
    Hours,
    /// As working days, of which 24 hours stand for one: a day and a half. IfcOpenShell's ifc4d writes them so.
    DayFractions,
}

/// A duration as it is written, with what each reading makes of it.
#[derive(Clone, Copy)]
pub(super) struct Spelling {
    in_hours: Length,
    in_day_fractions: Length,
}

impl Spelling {
    /// In work time, whole days are working days. They are 24 working hours each if hours are left over, or if every
    /// field is written, as by programs that carry hours over into days.
    pub fn parse(text: &str, is_elapsed: bool) -> Option<Self> {
        let span = lexical::duration(text)?;
        let months = 12 * i64::from(span.get_years()) + i64::from(span.get_months());
        let days = 7 * i64::from(span.get_weeks()) + i64::from(span.get_days());
        let time_part = i64::from(span.get_hours()) * HOUR + span.get_minutes() * 60 + span.get_seconds();
        let seconds = days * DAY + time_part;
        let has_every_field = text.contains('Y') && text.contains('T');
        let in_days = Length::WorkingDays(seconds as f64 / DAY as f64);
        let plain = |length| Some(Self { in_hours: length, in_day_fractions: length });
        if months == 0 && seconds == 0 {
            return plain(Length::ZERO);
        }
        if is_elapsed || months != 0 || span.get_weeks() != 0 {
            return plain(Length::Elapsed { months, seconds });
        }
        if time_part == 0 && !has_every_field {
            return plain(in_days);
        }
        // No fraction of a day has 24 hours.
        if time_part.abs() >= DAY {
            return plain(Length::Work(seconds));
        }
        Some(Self { in_hours: Length::Work(seconds), in_day_fractions: in_days })
    }

    pub fn read_as(self, reading: DurationReading) -> Length {
        match reading {
            DurationReading::Hours => self.in_hours,
            DurationReading::DayFractions => self.in_day_fractions,
        }
    }
}

/// What speaks for one reading and against the other.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Support {
    durations: usize,
    /// This decides between equal counts, since a long duration is less likely to fit by chance.
    seconds: i64,
}

/// The durations, lags and floats of one schedule, held against the dates between which they lie.
///
/// One that fits neither reading has been changed since its dates were stored, and says nothing.
#[derive(Clone, Copy, Default)]
pub(super) struct Evidence {
    for_hours: Support,
    for_day_fractions: Support,
}

impl Evidence {
    pub fn add(
        &mut self,
        spelling: Option<Spelling>,
        dates: Option<(DateTime, DateTime)>,
        timeline: &mut Timeline<'_>,
    ) {
        let (Some(spelling), Some((from, to))) = (spelling, dates) else { return };
        if spelling.in_hours == spelling.in_day_fractions {
            return;
        }
        let (from, to) = (moment(from), moment(to));
        let mut fits = |length| {
            let end = timeline.shifted(from, length, Side::Earliest);
            end.is_some_and(|end| timeline.is_idle_between(end, to))
        };
        let support = match (fits(spelling.in_hours), fits(spelling.in_day_fractions)) {
            (true, false) => &mut self.for_hours,
            (false, true) => &mut self.for_day_fractions,
            _ => return,
        };
        support.durations += 1;
        support.seconds = support.seconds.saturating_add((to - from).abs());
    }

    pub fn reading(self) -> DurationReading {
        if self.for_day_fractions > self.for_hours { DurationReading::DayFractions } else { DurationReading::Hours }
    }

    /// None if nothing speaks for day fractions.
    pub fn account(self) -> Option<String> {
        let (for_hours, for_day_fractions) = (self.for_hours.durations, self.for_day_fractions.durations);
        let reading = match self.reading() {
            DurationReading::Hours if for_day_fractions == 0 => return None,
            DurationReading::Hours => "working hours",
            DurationReading::DayFractions => "fractions of a working day, so PT12H is half a day",
        };
        Some(format!(
            "the hours in its durations were read as {reading}: the stored dates fit {for_day_fractions} of them only \
             as day fractions, and {for_hours} only as hours. --durations chooses otherwise"
        ))
    }
}
