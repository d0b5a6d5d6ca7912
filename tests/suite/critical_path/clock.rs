//! The calendars of the random networks, as tables of what each hour counts for.

use ifcxml::jiff::SignedDuration;
use ifcxml::jiff::civil::{DateTime, date};

/// Seconds since a Monday's midnight. Work that is carried from a long day to a short one leaves the full hours.
pub type Moment = i64;

pub const HOUR: i64 = 3600;
pub const DAY: i64 = 24 * HOUR;
const HORIZON_DAYS: usize = 250;

/// Weekdays, of which Monday is 1, and the hours from which and to which they work.
pub type Shift = (&'static [usize], &'static [(usize, usize)]);

pub const CALENDARS: [&[Shift]; 5] = [
    &[(&[1, 2, 3, 4, 5], &[(8, 12), (14, 18)])],
    &[(&[1, 2, 3, 4, 5, 6], &[(6, 18)])],
    &[(&[1, 2, 3, 4], &[(22, 30)])],
    &[(&[1, 2, 4], &[(8, 12), (14, 18)]), (&[3, 5], &[(8, 12)])],
    &[(&[1, 2, 3, 4, 5, 6, 7], &[(0, 24)])],
];
/// The calendar whose days differ in length.
pub const UNEVEN: usize = 3;
/// Stands for no calendar, and so has no holidays.
pub const ALWAYS: usize = 4;

pub fn time(moment: Moment) -> DateTime {
    date(2027, 2, 1).at(0, 0, 0, 0) + SignedDuration::from_secs(moment)
}

pub fn moment(of: DateTime) -> Moment {
    of.duration_since(time(0)).as_secs()
}

/// A clock that runs only while its calendar works.
pub struct Clock {
    /// What it shows at each full hour.
    readings: Vec<i64>,
}

impl Clock {
    pub fn of_hours(calendar: usize, holidays: &[usize]) -> Self {
        Self::new(calendar, holidays, |_| HOUR)
    }

    /// It advances by a `DAY` in each working day, however long that is.
    pub fn of_days(calendar: usize, holidays: &[usize]) -> Self {
        Self::new(calendar, holidays, |hours_of_day| DAY / hours_of_day as i64)
    }

    fn new(calendar: usize, holidays: &[usize], worth_of_hour: fn(usize) -> i64) -> Self {
        let mut worth = vec![0; (HORIZON_DAYS + 1) * 24];
        for day in (0..HORIZON_DAYS).filter(|day| calendar == ALWAYS || !holidays.contains(day)) {
            for (_, periods) in CALENDARS[calendar].iter().filter(|(weekdays, _)| weekdays.contains(&(day % 7 + 1))) {
                let hours = periods.iter().map(|(from, to)| to - from).sum();
                for (from, to) in *periods {
                    worth[day * 24 + from..day * 24 + to].fill(worth_of_hour(hours));
                }
            }
        }
        let mut readings = vec![0];
        for hour in 0..worth.len() {
            readings.push(readings[hour] + worth[hour]);
        }
        Self { readings }
    }

    pub fn reading(&self, at: Moment) -> i64 {
        let hour = (at / HOUR) as usize;
        self.readings[hour] + self.speed(hour) * (at % HOUR)
    }

    /// The first moment at which it shows `amount` more than at `from`.
    pub fn after(&self, from: Moment, amount: i64) -> Moment {
        if amount == 0 { from } else { self.first_showing(self.reading(from) + amount, from) }
    }

    fn first_showing(&self, wanted: i64, near: Moment) -> Moment {
        let mut hour = (near / HOUR) as usize;
        while self.readings[hour] >= wanted {
            hour -= 1;
        }
        while self.readings[hour + 1] < wanted {
            hour += 1;
        }
        let (missing, speed) = (wanted - self.readings[hour], self.speed(hour));
        hour as i64 * HOUR + (missing + speed - 1) / speed
    }

    /// The first moment, from this one on, at which it runs.
    pub fn next_working(&self, from: Moment) -> Moment {
        let mut hour = (from / HOUR) as usize;
        while self.speed(hour) == 0 {
            hour += 1;
        }
        from.max(hour as i64 * HOUR)
    }

    /// The first moment at which it showed what it shows at this one.
    pub fn last_worked(&self, at: Moment) -> Moment {
        self.first_showing(self.reading(at), at)
    }

    fn speed(&self, hour: usize) -> i64 {
        (self.readings[hour + 1] - self.readings[hour]) / HOUR
    }
}
