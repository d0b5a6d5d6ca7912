//! Everything that the command prints: results, messages and the progress bar.

use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use anstyle::{AnsiColor, Style};
use indicatif::{HumanBytes, ProgressBar, ProgressFinish, ProgressStyle};

use super::{Failure, Outcome, Status, limits};
use crate::{ErrorKind, Progress, Warnings, printable};

pub const RED: Style = AnsiColor::Red.on_default().bold();
pub const YELLOW: Style = AnsiColor::Yellow.on_default().bold();

/// Work that is over sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(300);
const BAR_STEPS: u64 = 1000;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum ReportFormat {
    /// One line of text for each result
    Text,
    /// One JSON array, with an object for each result
    Json,
}

pub struct Terminal {
    is_quiet: bool,
    /// Set if its messages must wait for those of earlier files.
    held: Option<Mutex<Vec<String>>>,
}

impl Terminal {
    pub fn new(is_quiet: bool) -> Self {
        Self { is_quiet, held: None }
    }

    /// One that shows no progress, and keeps its messages until it is [released](Self::release).
    pub fn holding(&self) -> Self {
        Self { is_quiet: self.is_quiet, held: Some(Mutex::default()) }
    }

    pub fn release(self) {
        let held = self.held.unwrap_or_default().into_inner().unwrap_or_else(PoisonError::into_inner);
        held.iter().for_each(|line| print_message(line));
    }

    fn say(&self, style: Style, label: &str, text: impl Display) {
        let line = format!("{style}{label}{style:#}{}", printable(&text.to_string()));
        match &self.held {
            Some(held) => held.lock().unwrap_or_else(PoisonError::into_inner).push(line),
            None => print_message(&line),
        }
    }

    /// One line for each sort of warning, with a count.
    pub fn warn(&self, file: &Path, warnings: &Warnings) {
        if self.is_quiet {
            return;
        }
        let mut untold = warnings.len();
        for (first, count) in warnings.grouped() {
            let more = if count > 1 { format!(" ({count} times)") } else { String::new() };
            self.say(YELLOW, "warning: ", format!("{}: {}{more}", place(file, first.line()), first.description()));
            untold -= count;
        }
        if untold > 0 {
            self.say(YELLOW, "warning: ", format!("{}: {untold} more, not shown", place(file, None)));
        }
    }

    pub fn summary(&self, text: impl Display) {
        if !self.is_quiet {
            self.say(Style::new(), "", text);
        }
    }

    /// Reports the failure, if it is one.
    pub fn status(&self, outcome: Outcome) -> Status {
        match outcome {
            Ok(status) => status,
            Err(Failure::Library(error)) if error.io_error_kind() == Some(io::ErrorKind::BrokenPipe) => Status::Done,
            Err(Failure::Library(error)) if error.kind() == ErrorKind::Strict => {
                let file = error.path().unwrap_or(Path::new("-"));
                error.warnings().into_iter().for_each(|warnings| self.warn(file, warnings));
                self.say(
                    RED,
                    "error: ",
                    format!("{}: refused under --strict: {}", place(file, error.line()), error.message()),
                );
                Status::Findings
            }
            Err(Failure::Library(error)) => {
                let advice = error.limit().map(|limit| format!("; {} raises it", limits::flag(limit)));
                self.say(RED, "error: ", format!("{error}{}", advice.unwrap_or_default()));
                Status::Failed
            }
            Err(Failure::Message(message)) => {
                self.say(RED, "error: ", message);
                Status::Failed
            }
        }
    }

    /// Does a job for each item, going on past those that fail.
    pub fn worst_of<'a, T>(&self, items: &'a [T], mut job: impl FnMut(&'a T) -> Outcome) -> Status {
        items.iter().map(|item| self.status(job(item))).max().unwrap_or(Status::Done)
    }

    /// A callback that draws a bar on a terminal, and clears it when it is dropped.
    pub fn progress(&self, verb: &'static str) -> impl Fn(Progress) -> ControlFlow<()> + Send + Sync + use<> {
        let is_shown = !self.is_quiet && self.held.is_none() && io::stderr().is_terminal();
        let (start, bar) = (Mutex::new(None), std::sync::OnceLock::new());
        move |progress| {
            let elapsed =
                start.lock().map_or(Duration::ZERO, |mut start| start.get_or_insert_with(Instant::now).elapsed());
            if is_shown && elapsed > PATIENCE {
                let bar = bar.get_or_init(|| new_bar(verb, progress.fraction.is_some()));
                let rate = progress.bytes as f64 / elapsed.as_secs_f64();
                bar.set_message(format!("{} at {}/s", HumanBytes(progress.bytes), HumanBytes(rate as u64)));
                bar.set_position((progress.fraction.unwrap_or(0.0) * BAR_STEPS as f64) as u64);
            }
            ControlFlow::Continue(())
        }
    }
}

fn new_bar(verb: &'static str, has_end: bool) -> ProgressBar {
    let template = if has_end { "{prefix} [{bar:30}] {percent:>3}% {msg}" } else { "{prefix} {msg}" };
    let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(BAR_STEPS)
        .with_style(style.progress_chars("=> "))
        .with_prefix(verb)
        .with_finish(ProgressFinish::AndClear)
}

/// `FILE:LINE`, or the file alone.
pub fn place(file: &Path, line: Option<u32>) -> String {
    let file = printable(&file.to_string_lossy()).into_owned();
    line.map_or(file.clone(), |line| format!("{file}:{line}"))
}

fn print_message(line: &str) {
    // There is nowhere left to report a failure to write here.
    let _ = writeln!(anstream::stderr(), "{line}");
}

/// Writes results to standard output, with colour only on a terminal. A closed pipe is no failure.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Outcome<()> {
    let mut out = BufWriter::new(anstream::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(match error.downcast::<crate::Error>() {
            Ok(refusal) => Failure::Library(refusal),
            Err(error) => Failure::Message(format!("standard output: {error}")),
        }),
        _ => Ok(()),
    }
}

pub fn print_json(value: &impl serde::Serialize) -> Outcome<()> {
    print(|out| {
        serde_json::to_writer_pretty(PrintableJson(out), value)?;
        writeln!(out)
    })
}

/// Escapes what JSON may hold raw and a terminal would act on. Each write must have whole characters, as serde_json's do.
pub struct PrintableJson<'a>(pub &'a mut dyn Write);

impl Write for PrintableJson<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let acts = |c: char| c != '\n' && printable(c.encode_utf8(&mut [0; 4])).len() > c.len_utf8();
        for piece in str::from_utf8(bytes).map_err(io::Error::other)?.split_inclusive(acts) {
            match piece.chars().next_back().filter(|&last| acts(last)) {
                Some(last) => write!(self.0, "{}\\u{:04x}", &piece[..piece.len() - last.len_utf8()], last as u32)?,
                None => self.0.write_all(piece.as_bytes())?,
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
