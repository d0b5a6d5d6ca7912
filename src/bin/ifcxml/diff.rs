//! `ifcxml diff`.

use std::path::PathBuf;

use anstyle::AnsiColor;
use clap::Args;
use ifcxml::diff::{ChangeKind, DiffBuilder};

use crate::files::{ReadOptions, is_standard_stream};
use crate::terminal::{self, Terminal};
use crate::{Failure, Outcome, Status};

/// Compare what two models mean, in any formats
#[derive(Args)]
#[command(
    after_help = "Examples:\n  ifcxml diff old.ifc new.ifcxml\n  ifcxml diff old.ifc new.ifc --tolerance 1e-6 --header"
)]
pub struct Diff {
    /// The first model
    a: PathBuf,
    /// The second model
    b: PathBuf,
    /// Compare the headers too
    #[arg(long)]
    header: bool,
    /// Take reals as equal if they differ by no more than this
    #[arg(long, value_name = "NUMBER", default_value = "0", value_parser = tolerance)]
    tolerance: f64,
    #[command(flatten)]
    read: ReadOptions,
}

fn tolerance(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|number: &f64| *number >= 0.0).ok_or("it must be a number that is not negative")
}

impl Diff {
    pub fn run(&self, terminal: &Terminal) -> Outcome {
        if is_standard_stream(&self.a) && is_standard_stream(&self.b) {
            return Err(Failure::Message("only one of the two can be standard input".into()));
        }
        let (a, b) = (self.read.read(&self.a, terminal)?, self.read.read(&self.b, terminal)?);
        print(&DiffBuilder::new().header(self.header).tolerance(self.tolerance).diff(&a, &b))
    }
}

pub fn print(diff: &ifcxml::diff::Diff) -> Outcome {
    terminal::print(|out| {
        diff.iter().try_for_each(|change| {
            let colour = match change.kind() {
                ChangeKind::Added => AnsiColor::Green,
                ChangeKind::Removed => AnsiColor::Red,
                _ => AnsiColor::Yellow,
            };
            let style = colour.on_default();
            writeln!(out, "{style}{change}{style:#}")
        })
    })?;
    Ok(Status::findings_if(!diff.is_empty()))
}
