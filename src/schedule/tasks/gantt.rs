//! A schedule as a Gantt chart in SVG.

use std::io::{self, Write};

use jiff::ToSpan;
use jiff::civil::{Date, DateTime};
use unicode_width::UnicodeWidthChar;

use super::network::End;
use super::table::minute;
use super::time_axis::TimeAxis;
use super::timeline::moment;
use super::{Link, Row, Schedule, Task};
use crate::budget::heap_bytes;
use crate::error::Result;
use crate::schedule::day_hours::Inquiry;
use crate::text::printable;

const LABELS: f64 = 320.0;
const WIDTH: f64 = 1200.0;
const ROW: f64 = 22.0;
const AXIS: f64 = 40.0;
const LEGEND: f64 = 36.0;
/// The axis is repeated after so many rows, so that one is always near.
const ROWS_UNDER_AN_AXIS: usize = 40;
/// Narrower days off would only grey the chart.
const NARROWEST_DAY_OFF: f64 = 1.5;
/// The work of drawing one day off.
const DAY_OFF_STEPS: usize = 8;

/// No selector names an ancestor, which the copies that `<use>` makes would not have.
const STYLE: &str = ".gantt{font:12px system-ui,sans-serif;fill:#1f2933}.whole{font-weight:600}\
.paper{fill:#fff}.axis{fill:#f1f3f5}.off{fill:#eceff2}.grid{stroke:#dde2e7;fill:none}\
.bar{fill:#8db6e2}.done{fill:#1f5c9e}.bar.critical{fill:#f1988f}.done.critical{fill:#b42318}\
.summary,.milestone{fill:#323f4b}.milestone.critical{fill:#b42318}.actual{fill:#1a7f4b}\
.float{stroke:#7b8794;stroke-dasharray:2 2}.link{fill:none;stroke:#7b8794}\
.link.critical{stroke:#b42318}";

/// Users' text as the content of an XML or HTML element.
pub(super) fn escaped(text: &str) -> String {
    quick_xml::escape::escape(printable(text).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")).into_owned()
}

/// As much of a label as fits into a width. Bold and wide letters are allowed for.
fn cut(label: &str, width: f64) -> String {
    let mut room = (width / 7.2) as usize;
    let fits = |c: &char| room.checked_sub(c.width().unwrap_or(0)).map(|left| room = left).is_some();
    let kept: String = label.chars().take_while(fits).collect();
    if kept.len() < label.len() { format!("{kept}…") } else { kept }
}

/// The top of a row.
fn top(index: usize) -> f64 {
    (index / ROWS_UNDER_AN_AXIS + 1) as f64 * AXIS + index as f64 * ROW
}

/// What its bar spans: the dates that are shown, or else the actual ones.
fn extent(task: &Task) -> Option<(DateTime, DateTime)> {
    let (start, finish) = (task.start.or(task.actual_start), task.finish.or(task.actual_finish));
    let (start, finish) = (start.or(finish)?, finish.or(start)?);
    Some((start.min(finish), start.max(finish)))
}

/// The first and the last of all the dates that are drawn for these.
fn span<'a>(tasks: impl Iterator<Item = &'a Task>) -> Option<(DateTime, DateTime)> {
    let dates_of = |task: &Task| {
        let (start, finish) = extent(task).unzip();
        [start, finish, task.actual_start, task.actual_finish]
    };
    let points = tasks.flat_map(dates_of).flatten().map(|date| (date, date));
    points.reduce(|(first, last), (date, _)| (first.min(date), last.max(date)))
}

fn critical(is_critical: bool) -> &'static str {
    if is_critical { " critical" } else { "" }
}

/// What is worked out before anything is written, since it may be refused.
pub(super) struct Layout {
    axis: TimeAxis,
    /// Of each calendar. None are listed if they would be too narrow.
    days_off: Vec<Vec<Date>>,
    /// For each link, whether it drives the critical path.
    driving: Vec<bool>,
}

struct Chart<'a, W> {
    schedule: &'a Schedule,
    axis: TimeAxis,
    days_off: Vec<Vec<Date>>,
    /// What its ids start with. Those of all the charts in one page must differ.
    prefix: String,
    out: W,
}

impl Schedule {
    /// Writes a Gantt chart, 1,200 pixels wide, with links, the critical path, progress and days off.
    ///
    /// # Errors
    ///
    /// As for [`write_text`](Self::write_text).
    pub fn write_svg(&self, output: impl Write) -> io::Result<()> {
        let inquiry = Inquiry::within(&self.budget);
        let layout = self.layout(&inquiry).map_err(io::Error::other)?;
        self.draw_chart(layout, self.begin(output, &inquiry.budget)?)
    }

    /// None if nothing has a date.
    pub(super) fn layout(&self, inquiry: &Inquiry) -> Result<Option<Layout>> {
        // A plan's own start may be years from its work.
        let Some((start, finish)) = span(self.tasks()).or_else(|| span(self.rows.iter().map(|row| &row.task))) else {
            return Ok(None);
        };
        let axis = TimeAxis::new(start, finish, LABELS, WIDTH - LABELS);
        let mut days_off = Vec::new();
        for calendar in self.calendars.iter().filter(|_| axis.day_width >= NARROWEST_DAY_OFF) {
            let mut days = Vec::new();
            for day in axis.first.series(1.day()).take_while(|day| *day <= axis.last) {
                days.extend(calendar.is_day_off(day, inquiry)?.then_some(day));
            }
            inquiry.budget.work(days.len() * DAY_OFF_STEPS)?;
            inquiry.budget.spend(size_of_val(&days) + heap_bytes(days.capacity() * size_of::<Date>()))?;
            days_off.push(days);
        }
        Ok(Some(Layout { axis, days_off, driving: self.driving_links(inquiry)? }))
    }

    /// The same on every run, and another for a chart that shows something else.
    fn id_prefix(&self, days_off: &[Vec<Date>]) -> String {
        let mut checksum = crc32fast::Hasher::new();
        for row in &self.rows {
            let task = &row.task;
            checksum.update(row.label().as_bytes());
            let dates = [task.start, task.finish, task.actual_start, task.actual_finish];
            dates.into_iter().for_each(|date| checksum.update(&date.map_or(0, moment).to_le_bytes()));
        }
        for days in days_off {
            checksum.update(&(days.len() as u64).to_le_bytes());
            days.iter().for_each(|&day| checksum.update(&moment(day.into()).to_le_bytes()));
        }
        format!("gantt-{:08x}", checksum.finalize())
    }

    pub(super) fn draw_chart(&self, layout: Option<Layout>, mut output: impl Write) -> io::Result<()> {
        let height = top(self.rows.len().saturating_sub(1)) + ROW + LEGEND;
        write!(
            output,
            r#"<svg xmlns="http://www.w3.org/2000/svg" class="gantt" role="img" aria-label="Gantt chart" "#
        )?;
        writeln!(output, r#"width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}">"#)?;
        writeln!(output, r#"<style>{STYLE}</style><rect class="paper" width="{WIDTH}" height="{height}"/>"#)?;
        match layout {
            Some(Layout { axis, days_off, driving }) => {
                let prefix = self.id_prefix(&days_off);
                Chart { schedule: self, axis, days_off, prefix, out: &mut output }.draw(&driving, height - LEGEND)?;
            }
            None => writeln!(output, r#"<text x="{LABELS}" y="24">No task has a date.</text>"#)?,
        }
        for (index, row) in self.rows.iter().enumerate() {
            let (x, y) = (8.0 + 12.0 * row.task.depth.min(12) as f64, top(index) + 15.0);
            let (class, label) = (if row.task.is_summary { "whole" } else { "part" }, row.label());
            let (shown, whole) = (escaped(&cut(&label, LABELS - x - 12.0)), escaped(&label));
            writeln!(output, r#"<text class="{class}" x="{x}" y="{y}">{shown}<title>{whole}</title></text>"#)?;
        }
        writeln!(output, "</svg>")
    }
}

impl<W: Write> Chart<'_, W> {
    fn draw(&mut self, driving: &[bool], bottom: f64) -> io::Result<()> {
        self.shade_days_off()?;
        self.axes(bottom)?;
        self.links(driving)?;
        self.schedule.rows.iter().enumerate().try_for_each(|(index, row)| self.bar(row, top(index)))?;
        self.legend(bottom + 22.0)
    }

    fn rectangle(&mut self, class: &str, (left, right): (f64, f64), y: f64, height: f64) -> io::Result<()> {
        writeln!(
            self.out,
            r#"<rect class="{class}" x="{left:.1}" y="{y}" width="{:.1}" height="{height}"/>"#,
            right - left
        )
    }

    /// Each row by its own calendar.
    fn shade_days_off(&mut self) -> io::Result<()> {
        let day_width = self.axis.day_width;
        if day_width < NARROWEST_DAY_OFF {
            return Ok(());
        }
        for (number, days) in self.days_off.iter().enumerate() {
            let days =
                days.iter().map(|&day| format!("M{:.2} 0h{day_width:.2}v1h-{day_width:.2}z", self.axis.x(day.into())));
            let outline: String = days.collect();
            writeln!(self.out, r#"<defs><path id="{}-off{number}" class="off" d="{outline}"/></defs>"#, self.prefix)?;
        }
        let mut index = 0;
        for rows in self.schedule.rows.chunk_by(|one, other| one.calendar == other.calendar) {
            let (y, end) = (top(index), top(index + rows.len() - 1) + ROW);
            if let Some(number) = rows[0].calendar {
                writeln!(
                    self.out,
                    r##"<use href="#{}-off{number}" transform="translate(0 {y}) scale(1 {})"/>"##,
                    self.prefix,
                    end - y
                )?;
            }
            index += rows.len();
        }
        Ok(())
    }

    fn axes(&mut self, bottom: f64) -> io::Result<()> {
        let [lower, upper] = self.axis.marks();
        let has_labels = lower.iter().any(|mark| !mark.label.is_empty());
        let lines: String =
            if has_labels { &lower } else { &upper }.iter().map(|mark| format!("M{:.1} 0V{bottom}", mark.x)).collect();
        writeln!(
            self.out,
            r#"<path class="grid" d="{lines}M0 {bottom}H{WIDTH}"/><defs><g id="{}-axis">"#,
            self.prefix
        )?;
        self.rectangle("axis", (0.0, WIDTH), 0.0, AXIS)?;
        for (marks, y) in [(&upper, 0.0), (&lower, AXIS / 2.0)] {
            for mark in marks {
                let (x, baseline, label) = (mark.x, y + 14.0, &mark.label);
                writeln!(
                    self.out,
                    r#"<path class="grid" d="M{x:.1} {y}v{}"/><text x="{:.1}" y="{baseline}">{label}</text>"#,
                    AXIS / 2.0,
                    x + 3.0
                )?;
            }
        }
        writeln!(self.out, "</g></defs>")?;
        let mut firsts = (0..self.schedule.rows.len()).step_by(ROWS_UNDER_AN_AXIS);
        firsts.try_for_each(|index| {
            writeln!(self.out, r##"<use href="#{}-axis" y="{}"/>"##, self.prefix, top(index) - AXIS)
        })
    }

    /// Left and right, within the chart and never too thin to see.
    fn edges(&self, (start, finish): (DateTime, DateTime)) -> (f64, f64) {
        let left = self.axis.x(start).clamp(LABELS, WIDTH - 2.0);
        (left, self.axis.x(finish).clamp(left + 2.0, WIDTH))
    }

    fn links(&mut self, driving: &[bool]) -> io::Result<()> {
        let (prefix, arrow) = (&self.prefix, r##"<path d="M0 0L6 3L0 6z" fill="#52606d"/>"##);
        let placing = r#"markerWidth="6" markerHeight="6" refX="6" refY="3" orient="auto""#;
        writeln!(self.out, r#"<defs><marker id="{prefix}-arrow" {placing}>{arrow}</marker></defs>"#)?;
        writeln!(self.out, r#"<g marker-end="url(#{prefix}-arrow)">"#)?;
        // The red ones come last, so that no other covers them.
        for is_red in [false, true] {
            let mut links = self.schedule.links.iter().zip(driving).filter(|(_, drives)| **drives == is_red);
            links.try_for_each(|(link, _)| self.link(link, is_red))?;
        }
        writeln!(self.out, "</g>")
    }

    fn link(&mut self, link: &Link, drives: bool) -> io::Result<()> {
        const STUB: f64 = 6.0;
        let end = |(index, end): (usize, End)| {
            let row = &self.schedule.rows[index];
            let (left, right) = self.edges(extent(&row.task)?);
            let reach = if is_point(row) { 5.0 } else { 0.0 };
            let (x, outwards) = if end == End::Start { (left - reach, -STUB) } else { (right + reach, STUB) };
            Some((x, x + outwards, top(index) + ROW / 2.0))
        };
        let (Some((x0, out, y0)), Some((x1, back, y1))) = (end(link.from), end(link.to)) else {
            return Ok(());
        };
        // Where it cannot go straight down, it runs back between two rows.
        let is_direct = if link.to.1 == End::Start { out <= back } else { out >= back };
        let between = y1 - (y1 - y0).signum() * ROW / 2.0;
        let route = if is_direct { format!("V{y1}") } else { format!("V{between}H{back:.1}V{y1}") };
        writeln!(self.out, r#"<path class="link{}" d="M{x0:.1} {y0}H{out:.1}{route}H{x1:.1}"/>"#, critical(drives))
    }

    fn bar(&mut self, row: &Row, y: f64) -> io::Result<()> {
        let task = &row.task;
        let Some(span) = extent(task) else { return Ok(()) };
        // The axis is that of the tasks, and a plan's own dates may be elsewhere, or the wrong way round.
        if !row.is_task && (task.start > task.finish || self.axis.x(span.0) > WIDTH || self.axis.x(span.1) < LABELS) {
            return Ok(());
        }
        let ((left, right), class) = (self.edges(span), critical(task.is_critical == Some(true)));
        writeln!(
            self.out,
            "<g><title>{}: {} to {}</title>",
            escaped(&row.label()),
            minute(Some(span.0)),
            minute(Some(span.1))
        )?;
        if let Some(late) = task
            .late_finish
            .filter(|_| self.schedule.is_recalculated && !task.is_summary && task.total_float_hours > Some(0.0))
        {
            writeln!(
                self.out,
                r#"<path class="float" d="M{right:.1} {}H{:.1}"/>"#,
                y + 14.5,
                self.axis.x(late).min(WIDTH)
            )?;
        }
        if is_point(row) {
            self.diamond(class, left, y + ROW / 2.0)?;
        } else if task.is_summary || !row.is_task {
            let tip = ((right - left) / 2.0).min(5.0);
            writeln!(
                self.out,
                r#"<path class="summary" d="M{left:.1} {}H{right:.1}v10l-{tip:.1} -5H{:.1}l-{tip:.1} 5z"/>"#,
                y + 7.0,
                left + tip
            )?;
        } else {
            self.rectangle(&format!("bar{class}"), (left, right), y + 5.0, 11.0)?;
            if let Some(share) = task.share_done().or(task.actual_finish.map(|_| 1.0)).filter(|share| *share > 0.0) {
                self.rectangle(&format!("done{class}"), (left, left + (right - left) * share), y + 5.0, 11.0)?;
            }
        }
        if let Some(start) = task.actual_start {
            self.rectangle("actual", self.edges((start, task.actual_finish.unwrap_or(start))), y + 17.0, 3.0)?;
        }
        writeln!(self.out, "</g>")
    }

    fn diamond(&mut self, class: &str, x: f64, y: f64) -> io::Result<()> {
        writeln!(self.out, r#"<path class="milestone{class}" d="M{x:.1} {}l6 6l-6 6l-6 -6z"/>"#, y - 6.0)
    }

    fn legend(&mut self, y: f64) -> io::Result<()> {
        let entries = [
            ("bar", "Task"),
            ("bar critical", "Critical"),
            ("done", "Done"),
            ("actual", "Actual"),
            ("summary", "Summary"),
            ("off", "Day off"),
        ];
        let mut x = LABELS;
        for (class, name) in entries.into_iter().chain([("milestone", "Milestone"), ("float", "Float")]) {
            match class {
                "milestone" => self.diamond("", x + 10.0, y - 4.0)?,
                "float" => writeln!(self.out, r#"<path class="float" d="M{x} {}h20"/>"#, y - 4.5)?,
                _ => self.rectangle(class, (x, x + 20.0), y - 9.0, 10.0)?,
            }
            writeln!(self.out, r#"<text x="{}" y="{y}">{name}</text>"#, x + 26.0)?;
            x += 104.0;
        }
        Ok(())
    }
}

fn is_point(row: &Row) -> bool {
    let is_instant = extent(&row.task).is_some_and(|(start, finish)| start == finish);
    row.is_task
        && !row.task.is_summary
        && (row.task.is_milestone || is_instant && row.length.is_none_or(|length| length == super::Length::ZERO))
}
