//! Maps dates to the width of a chart, and chooses the marks of its axis.

use jiff::ToSpan;
use jiff::civil::{Date, DateTime};

use super::timeline::{DAY, moment};

/// The room that a label takes for each of its characters, and beside them.
const CHARACTER: f64 = 6.5;
const GAP: f64 = 6.0;

#[derive(Clone, Copy)]
enum Unit {
    Days,
    Weeks,
    Months,
    Years(i16),
}

/// From the finest: the least width of a day that it needs, then the unit and the label of its lower and its upper row.
const SCALES: [(f64, [(Unit, &str); 2]); 7] = [
    (40.0, [(Unit::Days, "%a %-d"), (Unit::Months, "%B %Y")]),
    (19.0, [(Unit::Days, "%-d"), (Unit::Months, "%B %Y")]),
    (2.8, [(Unit::Weeks, "%-d"), (Unit::Months, "%b %Y")]),
    (0.95, [(Unit::Months, "%b"), (Unit::Years(1), "%Y")]),
    (0.1, [(Unit::Months, ""), (Unit::Years(1), "%Y")]),
    (0.01, [(Unit::Years(10), ""), (Unit::Years(10), "%Y")]),
    (0.0, [(Unit::Years(1000), ""), (Unit::Years(1000), "%Y")]),
];

pub(super) struct TimeAxis {
    pub first: Date,
    pub last: Date,
    left: f64,
    pub day_width: f64,
}

/// A stretch of the axis.
pub(super) struct Mark {
    pub x: f64,
    /// Empty if there is no room for it.
    pub label: String,
}

impl TimeAxis {
    /// It has some days to spare at each end.
    pub fn new(start: DateTime, finish: DateTime, left: f64, width: f64) -> Self {
        let spare = (1 + (moment(finish) - moment(start)) / DAY / 40).days();
        let (first, last) = (start.date().saturating_sub(spare), finish.date().saturating_add(spare));
        let days = (moment(last.into()) - moment(first.into())) / DAY + 1;
        Self { first, last, left, day_width: width / days as f64 }
    }

    pub fn x(&self, time: DateTime) -> f64 {
        self.left + (moment(time) - moment(self.first.into())) as f64 / DAY as f64 * self.day_width
    }

    /// Those of the lower row, and those of the upper.
    pub fn marks(&self) -> [Vec<Mark>; 2] {
        let (_, rows) =
            SCALES.into_iter().find(|(least, _)| self.day_width >= *least).unwrap_or(SCALES[SCALES.len() - 1]);
        rows.map(|(unit, format)| {
            let starts: Vec<Date> = std::iter::successors(Some(self.first), |day| next(*day, unit))
                .take_while(|day| *day <= self.last)
                .collect();
            let ends = starts
                .iter()
                .skip(1)
                .map(|day| self.x((*day).into()))
                .chain([self.x(self.last.into()) + self.day_width]);
            let mark = |(day, end): (&Date, f64)| {
                let (x, label) = (self.x((*day).into()), day.strftime(format).to_string());
                Mark { x, label: if label.len() as f64 * CHARACTER + GAP <= end - x { label } else { String::new() } }
            };
            starts.iter().zip(ends).map(mark).collect()
        })
    }
}

/// The first day of the unit after the one that holds this day.
fn next(day: Date, unit: Unit) -> Option<Date> {
    match unit {
        Unit::Days => day.tomorrow().ok(),
        Unit::Weeks => day.nth_weekday(1, jiff::civil::Weekday::Monday).ok(),
        Unit::Months => day.last_of_month().tomorrow().ok(),
        Unit::Years(count) => Date::new((day.year().div_euclid(count) + 1) * count, 1, 1).ok(),
    }
}
