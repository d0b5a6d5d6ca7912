//! `ifcxml diff`.

use std::path::PathBuf;

use anstyle::AnsiColor;
use clap::Args;

use super::files::{ReadOptions, is_standard_stream};
use super::terminal::{self, ReportFormat, Terminal};
use super::{Failure, Outcome, Status};
use crate::diff::{ChangeKind, DiffBuilder};

/// Compare the content of two models, whatever their formats and instance numbers
#[derive(Args)]
#[command(after_help = "\
Examples:
  ifcxml diff old.ifc new.ifcxml
  ifcxml diff old.ifc new.ifc --tolerance 1e-6 --header
  ifcxml diff approved.ifc export.ifc --ignore-global-ids --ignore IfcOwnerHistory")]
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
    /// Match objects by their content and relationships, whatever their GlobalIds
    #[arg(long)]
    ignore_global_ids: bool,
    /// Leave out an entity or an attribute, with its subtypes and what only it uses; may be given several times
    #[arg(long, value_name = "ENTITY[.ATTRIBUTE]")]
    ignore: Vec<String>,
    /// How to list the changes
    #[arg(long, value_name = "NAME", default_value = "text")]
    format: ReportFormat,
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
        let mut builder =
            DiffBuilder::new().header(self.header).tolerance(self.tolerance).ignore_global_ids(self.ignore_global_ids);
        for name in &self.ignore {
            builder = builder.ignore(name).map_err(|error| Failure::Message(format!("--ignore: {error}")))?;
        }
        let first = self.read.read(&self.a, terminal)?;
        let second = self.read.read_beside(&first, &self.b, terminal)?;
        let diff = builder.try_diff(&first, &second)?;
        match self.format {
            ReportFormat::Text => print(&diff),
            ReportFormat::Json => terminal::print_json(&diff).map(|()| Status::findings_if(!diff.is_empty())),
        }
    }
}

pub fn print(diff: &crate::diff::Diff) -> Outcome {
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
