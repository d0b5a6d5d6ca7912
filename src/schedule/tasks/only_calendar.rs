//! Whether the tasks that have no calendar are meant to follow the model's only one, or to count elapsed time.

use super::lengths::RowSpellings;
use super::timeline::{DAY, Length, moment};
use super::{DurationReading, Row};

/// It is, if some need one, unless the stored dates of most show that they count elapsed time.
pub(super) fn is_wanted(rows: &[Row], spellings: &[RowSpellings]) -> bool {
    let (mut is_needed, mut elapsed, mut otherwise) = (false, 0, 0);
    for (row, spellings) in rows.iter().zip(spellings).filter(|(row, _)| row.is_leaf() && row.calendar.is_none()) {
        let seconds = match spellings.duration.map(|spelling| spelling.read_as(DurationReading::Hours)) {
            Some(Length::ZERO | Length::Elapsed { .. }) => continue,
            None if row.task.is_milestone => continue,
            None => 0,
            Some(Length::Work(seconds)) => seconds,
            Some(Length::WorkingDays(days)) => (days * DAY as f64) as i64,
        };
        is_needed = true;
        // Work of a day or less may take as long on a calendar as without.
        let Some((start, finish)) = row.task.start.zip(row.task.finish).filter(|_| seconds > DAY) else { continue };
        if moment(finish) - moment(start) == seconds {
            elapsed += 1;
        } else {
            otherwise += 1;
        }
    }
    is_needed && elapsed <= otherwise
}
