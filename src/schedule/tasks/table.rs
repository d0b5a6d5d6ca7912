//! A schedule as a table: for a terminal, as CSV, and as a web page under its chart.

use std::fmt;
use std::io::{self, Write};
use std::mem::take;

use jiff::civil::DateTime;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::gantt::escaped;
use super::timeline::{DAY, HOUR, Length};
use super::{Row, Schedule, Task};
use crate::budget::Budget;
use crate::schedule::day_hours::Inquiry;
use crate::schedule::export::{csv_error, spreadsheet_text};
use crate::schedule::output::{Output, written_bytes};
use crate::schedule::timetable::rounded;
use crate::text::printable;

const WIDTH: usize = 80;
const NAME_WIDTH: usize = 32;
const DEEPEST_INDENT: usize = 6;

/// `5d` for working days, `12h` for working hours, and `3ed` or `6eh` for elapsed ones.
pub(super) fn brief(length: Length) -> String {
    match length {
        Length::WorkingDays(days) => format!("{}d", rounded(days)),
        Length::Work(seconds) => format!("{}h", rounded(seconds as f64 / HOUR as f64)),
        Length::Elapsed { months: 0, seconds } if seconds.abs() < DAY => {
            format!("{}eh", rounded(seconds as f64 / HOUR as f64))
        }
        Length::Elapsed { months: 0, seconds } => format!("{}ed", rounded(seconds as f64 / DAY as f64)),
        Length::Elapsed { months, seconds } => {
            format!("{}mo", rounded(months as f64 + seconds as f64 / (30 * DAY) as f64))
        }
    }
}

pub(super) fn minute(time: Option<DateTime>) -> String {
    time.map(|time| time.strftime("%F %R").to_string()).unwrap_or_default()
}

fn percent(task: &Task) -> String {
    task.share_done().map(|share| format!("{:.0}%", share * 100.0)).unwrap_or_default()
}

fn hours(hours: Option<f64>) -> String {
    hours.map(|hours| rounded(hours).to_string()).unwrap_or_default()
}

fn predecessors(task: &Task) -> String {
    let mut text = String::new();
    for (index, predecessor) in task.predecessors.iter().enumerate() {
        text.push_str(if index > 0 { ", " } else { "" });
        text.push_str(&predecessor.to_string());
    }
    text
}

/// Lines no wider than `width`, broken at spaces where there are any.
fn wrapped(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let (mut line, mut used) = (String::new(), 0);
    for word in text.split(' ') {
        let word_width = word.width();
        if !line.is_empty() && used + 1 + word_width > width {
            lines.push(take(&mut line));
            used = 0;
        } else if !line.is_empty() {
            line.push(' ');
            used += 1;
        }
        if word_width <= width {
            line.push_str(word);
            used += word_width;
            continue;
        }
        for c in word.chars() {
            let own_width = c.width().unwrap_or(0);
            if own_width > 0 && used + own_width > width {
                lines.push(take(&mut line));
                used = 0;
            }
            line.push(c);
            // This selector makes the character before it a wide emoji.
            used += own_width + usize::from(c == '\u{fe0f}');
        }
    }
    lines.push(line);
    lines
}

impl Row {
    /// With its identification, or with what it is if it is no task.
    pub(super) fn label(&self) -> String {
        let kind = (!self.is_task && self.task.name.is_some())
            .then(|| format!("{}:", self.task.entity.trim_start_matches("IfcWork")));
        let words: Vec<_> = kind
            .into_iter()
            .chain(self.task.identification.clone().filter(|_| self.is_task))
            .chain([self.task.title()])
            .collect();
        printable(&words.join(" ")).into_owned()
    }

    /// The most bytes that its texts take in a table.
    fn written_bytes(&self) -> usize {
        let task = &self.task;
        let own = [&task.schedule, &task.global_id, &task.identification, &task.name, &task.duration];
        let of_links = task.predecessors.iter().flat_map(|earlier| [Some(&earlier.label), earlier.lag.as_ref()]);
        let texts = own.into_iter().flatten().chain(of_links.flatten()).chain(&task.products);
        texts.map(|text| written_bytes(text) + ", ".len()).sum()
    }

    fn duration(&self) -> String {
        self.length.map(brief).unwrap_or_default()
    }

    /// What has no column of its own in a terminal.
    fn remarks(&self, is_recalculated: bool, lists_differences: bool) -> Vec<String> {
        let task = &self.task;
        let mut remarks = Vec::new();
        if task.actual_start.is_some() || task.actual_finish.is_some() {
            let finish = if task.actual_finish.is_some() { " to " } else { "" };
            remarks.push(format!("actual: {}{finish}{}", minute(task.actual_start), minute(task.actual_finish)));
        }
        if !task.predecessors.is_empty() {
            remarks.push(format!("after: {}", predecessors(task)));
        }
        if !task.products.is_empty() {
            remarks.push(format!("products: {}", printable(&task.products.join(", "))));
        }
        if is_recalculated && self.is_task && task.total_float_hours > Some(0.0) {
            let (total, free) = (hours(task.total_float_hours), hours(task.free_float_hours));
            remarks.push(format!(
                "late: {} to {}; float: {total}h, {free}h free",
                minute(task.late_start),
                minute(task.late_finish)
            ));
        }
        if self.differs() && lists_differences {
            let stored =
                task.differences.iter().map(|found| format!("{} {}", found.attribute, minute(Some(found.stored))));
            remarks.push(format!("stored otherwise: {}", stored.collect::<Vec<_>>().join(", ")));
        }
        remarks
    }
}

impl fmt::Display for Schedule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = |text: String| writeln!(f, "{}", text.trim_end());
        let columns =
            |[start, finish, duration, done]: [&str; 4]| format!("{start:16} {finish:16} {duration:>6} {done:>4}");
        let first_of_many = self.first_of_many_differences();
        if let Some(first) = first_of_many {
            line(self.headline(first))?;
        }
        line(format!("  {:NAME_WIDTH$} {}", "Task", columns(["Start", "Finish", "Length", "Done"])))?;
        for row in &self.rows {
            let (task, indent) = (&row.task, "  ".repeat(row.task.depth.min(DEEPEST_INDENT)));
            let mark = if row.is_task && task.is_critical == Some(true) { '*' } else { ' ' };
            let differs = if row.differs() && first_of_many.is_some() { '~' } else { ' ' };
            let room = NAME_WIDTH - indent.len();
            let mut names = wrapped(&row.label(), room).into_iter();
            let first = names.next().unwrap_or_default();
            let padding = " ".repeat(room.saturating_sub(first.width()));
            let cells = columns([&minute(task.start), &minute(task.finish), &row.duration(), &percent(task)]);
            line(format!("{mark}{differs}{indent}{first}{padding} {cells}"))?;
            names.try_for_each(|more| line(format!("  {indent}{more}")))?;
            let lists_differences = first_of_many.is_none_or(|first| first.task.id() == task.id());
            for remark in row.remarks(self.is_recalculated, lists_differences) {
                wrapped(&remark, WIDTH - indent.len() - 6)
                    .into_iter()
                    .try_for_each(|part| line(format!("      {indent}{part}")))?;
            }
        }
        line("\n* critical; d working days; h working hours; ed, eh, mo elapsed time".to_owned())?;
        first_of_many.map_or(Ok(()), |_| line("~ its stored dates differ; the JSON form lists them".to_owned()))
    }
}

type CellText = fn(&Row) -> String;

/// A column's name, whether it holds users' text, and its cell for a task.
type Column = (&'static str, bool, CellText);

fn second(time: Option<DateTime>) -> String {
    time.map(|time| time.strftime("%F %T").to_string()).unwrap_or_default()
}

const CSV_COLUMNS: [Column; 21] = [
    ("schedule", true, |row| row.task.schedule.clone().unwrap_or_default()),
    ("depth", false, |row| row.task.depth.to_string()),
    ("global_id", true, |row| row.task.global_id.clone().unwrap_or_default()),
    ("identification", true, |row| row.task.identification.clone().unwrap_or_default()),
    ("name", true, |row| row.task.name.clone().unwrap_or_default()),
    ("start", false, |row| second(row.task.start)),
    ("finish", false, |row| second(row.task.finish)),
    ("actual_start", false, |row| second(row.task.actual_start)),
    ("actual_finish", false, |row| second(row.task.actual_finish)),
    ("duration", true, |row| row.task.duration.clone().unwrap_or_default()),
    ("completion", false, |row| row.task.completion.map(|share| share.to_string()).unwrap_or_default()),
    ("early_start", false, |row| second(row.task.early_start)),
    ("early_finish", false, |row| second(row.task.early_finish)),
    ("late_start", false, |row| second(row.task.late_start)),
    ("late_finish", false, |row| second(row.task.late_finish)),
    ("total_float_hours", false, |row| hours(row.task.total_float_hours)),
    ("free_float_hours", false, |row| hours(row.task.free_float_hours)),
    ("is_critical", false, |row| row.task.is_critical.map(|is| is.to_string()).unwrap_or_default()),
    ("is_milestone", false, |row| row.task.is_milestone.to_string()),
    ("predecessors", true, |row| predecessors(&row.task)),
    ("products", true, |row| row.task.products.join(", ")),
];

const PAGE_COLUMNS: [(&str, CellText); 10] = [
    ("Start", |row| minute(row.task.start)),
    ("Finish", |row| minute(row.task.finish)),
    ("Actual start", |row| minute(row.task.actual_start)),
    ("Actual finish", |row| minute(row.task.actual_finish)),
    ("Length", Row::duration),
    ("Done", |row| percent(&row.task)),
    ("Float (h)", |row| hours(row.task.total_float_hours.filter(|_| row.is_task))),
    ("After", |row| predecessors(&row.task)),
    ("Products", |row| row.task.products.join(", ")),
    ("Stored otherwise", |row| row.task.differences.iter().map(|found| found.attribute).collect::<Vec<_>>().join(", ")),
];

const PAGE_STYLE: &str = "body{font:14px system-ui,sans-serif;margin:1.5em;color:#1f2933;background:#fff}\
svg{max-width:100%;height:auto}table{border-collapse:collapse;margin-top:1.5em;font-size:13px}\
th,td{text-align:left;vertical-align:top;padding:3px 8px;border-bottom:1px solid #e0e4e8}\
thead th{position:sticky;top:0;background:#f1f3f5}.brief{white-space:nowrap}\
.whole{font-weight:600}.urgent td:first-child{color:#b42318}";

/// What is no longer than a date stays on one line.
fn page_cell(text: &str) -> String {
    let class = if text.len() <= "2027-03-01 08:00".len() { " class=\"brief\"" } else { "" };
    format!("<td{class}>{}</td>", escaped(text))
}

impl Schedule {
    /// The work of writing the texts was counted when they were copied, but a row must fit into memory.
    pub(super) fn begin<'a, W: Write>(&self, output: W, budget: &'a Budget) -> io::Result<Output<'a, W>> {
        Output::begin(output, budget, self.rows.len(), self.rows.iter().map(Row::written_bytes).max().unwrap_or(0))
    }

    /// Writes the table that it displays as.
    ///
    /// # Errors
    ///
    /// Those of `output`. Also, as an [`Error`](crate::Error) inside, if the work is cancelled or would pass a limit;
    /// the latter is found before anything is written.
    pub fn write_text(&self, output: impl Write) -> io::Result<()> {
        let budget = self.budget.resumed();
        write!(self.begin(output, &budget)?, "{self}")
    }

    /// Writes CSV with a header and a row for each task.
    ///
    /// A name that a spreadsheet would take for a formula gets an apostrophe before it.
    ///
    /// # Errors
    ///
    /// As for [`write_text`](Self::write_text).
    pub fn write_csv(&self, output: impl Write) -> io::Result<()> {
        let budget = self.budget.resumed();
        let mut csv = csv::Writer::from_writer(self.begin(output, &budget)?);
        csv.write_record(CSV_COLUMNS.map(|(name, ..)| name)).map_err(csv_error)?;
        for row in self.rows.iter().filter(|row| row.is_task) {
            let cells =
                CSV_COLUMNS.map(|(_, is_text, cell)| if is_text { spreadsheet_text(&cell(row)) } else { cell(row) });
            csv.write_record(cells).map_err(csv_error)?;
        }
        csv.flush()
    }

    /// Writes a web page with the [chart](Self::write_svg) and the table. It has no script and needs no network.
    ///
    /// # Errors
    ///
    /// As for [`write_text`](Self::write_text).
    pub fn write_html(&self, output: impl Write) -> io::Result<()> {
        let inquiry = Inquiry::within(&self.budget);
        let layout = self.layout(&inquiry).map_err(io::Error::other)?;
        let mut output = self.begin(output, &inquiry.budget)?;
        let title = escaped(
            self.rows.iter().find_map(|row| row.task.name.as_deref().filter(|_| !row.is_task)).unwrap_or("Schedule"),
        );
        writeln!(output, "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/><title>{title}</title>")?;
        writeln!(output, "<style>{PAGE_STYLE}</style></head>\n<body><h1>{title}</h1>")?;
        self.draw_chart(layout, &mut output)?;
        let columns: Vec<_> =
            PAGE_COLUMNS.iter().filter(|(_, cell)| self.rows.iter().any(|row| !cell(row).is_empty())).collect();
        let heads: String = columns.iter().map(|(name, _)| format!("<th>{name}</th>")).collect();
        writeln!(output, "<table><thead><tr><th>Task</th>{heads}</tr></thead><tbody>")?;
        for row in &self.rows {
            let whole = if row.task.is_summary { "whole" } else { "" };
            let urgent = if row.is_task && row.task.is_critical == Some(true) { " urgent" } else { "" };
            let (indent, label) = (8 + 16 * row.task.depth.min(2 * DEEPEST_INDENT), escaped(&row.label()));
            let cells: String = columns.iter().map(|(_, cell)| page_cell(&cell(row))).collect();
            writeln!(
                output,
                "<tr class=\"{whole}{urgent}\"><td style=\"padding-left:{indent}px\">{label}</td>{cells}</tr>"
            )?;
        }
        writeln!(output, "</tbody></table></body></html>")
    }
}
