//! The time that a link puts between two tasks.

use std::ops::Range;

use super::timeline::{DAY, Length, Moment, Timeline};
use crate::schedule::day_hours::Side;

#[derive(Clone, Copy, Debug)]
pub(super) enum Lag {
    Fixed(Length),
    /// Of the predecessor's duration.
    Ratio {
        share: f64,
        is_elapsed: bool,
    },
}

impl Lag {
    /// The arguments are the predecessor's. A summary has no duration, and takes the working time between its dates.
    pub fn length(self, duration: Option<Length>, dates: Range<Moment>, timeline: &mut Timeline<'_>) -> Option<Length> {
        let (share, is_elapsed) = match self {
            Self::Fixed(length) => return Some(length),
            Self::Ratio { share, is_elapsed } => (share, is_elapsed),
        };
        let elapsed = |seconds| Length::Elapsed { months: 0, seconds };
        let duration = duration.or_else(|| timeline.between(dates.start, dates.end).map(Length::Work))?;
        let whole = match duration {
            // Months are as long as they fall, and progress may have moved the finish.
            Length::Elapsed { .. } => elapsed(timeline.shifted(dates.start, duration, Side::Earliest)? - dates.start),
            Length::Work(seconds) if is_elapsed => elapsed(seconds),
            Length::WorkingDays(days) if is_elapsed => elapsed((days * DAY as f64).round() as i64),
            work => work,
        };
        Some(whole.share(share))
    }
}
