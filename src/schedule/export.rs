//! A timetable as CSV and as iCalendar.

use std::borrow::Cow;
use std::io::{self, Write};

use jiff::civil::{DateTime, Time};

use super::day_hours::DAY;
use super::output::{Output, written_bytes};
use super::timetable::Entry;
use super::{Period, Timetable};
use crate::text::printable;

/// The work of writing one period, beside its calendar's name.
const ROW_STEPS: usize = 16;
const EVENT_STEPS: usize = 48;
/// So many bytes of a name are written again in one step.
const NAME_BYTES_IN_A_STEP: usize = 2;

impl Timetable {
    /// The work of writing every period, each with the texts of its calendar.
    fn steps(&self, period_steps: usize, text_bytes: impl Fn(&Entry) -> usize) -> usize {
        let of_entry =
            |entry: &Entry| entry.periods.len().saturating_mul(period_steps + text_bytes(entry) / NAME_BYTES_IN_A_STEP);
        self.calendars.iter().map(of_entry).fold(0, usize::saturating_add)
    }

    /// Writes CSV with the header `calendar,date,start,end` and a row for each period.
    ///
    /// An end of `24:00:00` is the day's end, and one before the start is in the next day. A name that a
    /// spreadsheet would take for a formula gets an apostrophe before it.
    ///
    /// # Errors
    ///
    /// As for [`write_text`](Self::write_text).
    pub fn write_csv(&self, output: impl Write) -> io::Result<()> {
        let budget = self.budget.resumed();
        let steps = self.steps(ROW_STEPS, |entry| written_bytes(entry.title()));
        let output = Output::begin(output, &budget, steps, self.longest_text())?;
        let mut csv = csv::Writer::from_writer(output);
        let mut write = |row: [&str; 4]| csv.write_record(row).map_err(csv_error);
        write(["calendar", "date", "start", "end"])?;
        for entry in &self.calendars {
            let name = spreadsheet_text(entry.title());
            for Period { start, end } in entry.periods.iter().flat_map(|period| within_a_day(*period)) {
                let end =
                    if end.time() == Time::midnight() { "24:00:00".to_owned() } else { end.strftime("%T").to_string() };
                write([&name, &start.date().to_string(), &start.strftime("%T").to_string(), &end])?;
            }
        }
        csv.flush()
    }

    /// Writes iCalendar with an event for each period, in floating time: the clock of whoever imports it.
    ///
    /// # Errors
    ///
    /// As for [`write_text`](Self::write_text).
    pub fn write_ics(&self, output: impl Write) -> io::Result<()> {
        let budget = self.budget.resumed();
        let text_bytes =
            |entry: &Entry| written_bytes(entry.title()) + entry.global_id.as_deref().map_or(0, written_bytes);
        let mut output = Output::begin(output, &budget, self.steps(EVENT_STEPS, text_bytes), self.longest_text())?;
        let mut line = |content: &str| output.write_all(folded(content).as_bytes());
        let moment = |moment: DateTime| moment.strftime("%Y%m%dT%H%M%S").to_string();
        ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//ifcxml//working times//EN"]
            .into_iter()
            .try_for_each(&mut line)?;
        for (index, entry) in self.calendars.iter().enumerate() {
            let calendar = ics_text(&entry.global_id.clone().unwrap_or_else(|| index.to_string()));
            let summary = format!("SUMMARY:{}", ics_text(entry.title()));
            for period in &entry.periods {
                line("BEGIN:VEVENT")?;
                line(&format!("UID:{}-{calendar}@ifcxml", moment(period.start)))?;
                // Not the present moment, so that the same input gives the same bytes.
                line(&format!("DTSTAMP:{}Z", moment(self.from.into())))?;
                line(&format!("DTSTART:{}", moment(period.start)))?;
                line(&format!("DTEND:{}", moment(period.end)))?;
                line(&summary)?;
                line("END:VEVENT")?;
            }
        }
        // A calendar must have a component. This one says that no time of these days is taken.
        if self.calendars.iter().all(|entry| entry.periods.is_empty()) {
            let (start, end) = (moment(self.from.into()), moment(self.to.at(23, 59, 59, 0)));
            line("BEGIN:VFREEBUSY")?;
            line(&format!("UID:{start}-{end}-free@ifcxml"))?;
            line(&format!("DTSTAMP:{start}Z"))?;
            line(&format!("DTSTART:{start}Z"))?;
            line(&format!("DTEND:{end}Z"))?;
            line("END:VFREEBUSY")?;
        }
        line("END:VCALENDAR")
    }
}

/// Keeps the kind of an I/O error, by which a closed pipe is known.
pub(super) fn csv_error(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}

/// Text that a spreadsheet does not take for a formula.
pub(super) fn spreadsheet_text(text: &str) -> String {
    let text = joined_lines(text, "\n", printable);
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}

/// Two clock times cannot say that a period is longer than a day, so such a period is cut at midnight.
fn within_a_day(period: Period) -> Vec<Period> {
    let midnight = period.end.start_of_day();
    if period.duration() < DAY || midnight == period.end {
        return vec![period];
    }
    vec![Period { end: midnight, ..period }, Period { start: midnight, ..period }]
}

/// The lines of a name, each in the form that `written` gives it.
fn joined_lines(name: &str, separator: &str, written: fn(&str) -> Cow<'_, str>) -> String {
    let mut text = String::new();
    for (index, line) in name.lines().enumerate() {
        text.push_str(if index > 0 { separator } else { "" });
        text.push_str(&written(line));
    }
    text
}

fn ics_text(text: &str) -> String {
    joined_lines(text, r"\n", |line| {
        printable(line).replace('\\', r"\\").replace(';', r"\;").replace(',', r"\,").into()
    })
}

/// A content line, folded so that no line has more than 75 bytes.
fn folded(content: &str) -> String {
    let (mut text, mut length) = (String::new(), 0);
    for c in content.chars() {
        if length + c.len_utf8() > 75 {
            text.push_str("\r\n ");
            length = 1;
        }
        text.push(c);
        length += c.len_utf8();
    }
    text + "\r\n"
}
