//! `ifcxml validate`.

use std::path::{Path, PathBuf};

use clap::Args;
use ifcxml::validate::{Finding, Report, Severity};
use serde::Serialize;

use crate::files::{ReadOptions, input_name};
use crate::terminal::{self, RED, ReportFormat, Terminal, YELLOW};
use crate::{Outcome, Status};

/// List where files break their schema, its rules or the XSD
#[derive(Args)]
#[command(after_help = "Examples:\n  ifcxml validate model.ifcxml\n  ifcxml validate exports/*.ifc --format json")]
pub struct Validate {
    /// The models
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// How to list the findings
    #[arg(long, value_name = "NAME", default_value = "text")]
    format: ReportFormat,
    #[command(flatten)]
    read: ReadOptions,
}

#[derive(Serialize)]
struct Row<'a> {
    file: String,
    #[serde(flatten)]
    finding: &'a Finding,
}

impl Validate {
    pub fn run(&self, terminal: &Terminal) -> Outcome {
        let mut reports = Vec::new();
        let status = terminal.worst_of(&self.files, |path| {
            let report = self.read.with_input(
                path,
                terminal,
                |reader, path| reader.validate_file(path),
                |reader, stream| reader.validate(stream),
            )?;
            let (name, errors, warnings) =
                (input_name(path), report.count(Severity::Error), report.count(Severity::Warning));
            match self.format {
                ReportFormat::Text => print_text(name, &report)?,
                ReportFormat::Json => reports.push((name, report)),
            }
            let plural = |count| if count == 1 { "" } else { "s" };
            terminal.summary(format!(
                "{}: {errors} error{}, {warnings} warning{}",
                name.display(),
                plural(errors),
                plural(warnings)
            ));
            Ok(Status::findings_if(errors > 0 || self.read.strict && warnings > 0))
        });
        if self.format == ReportFormat::Json {
            let rows: Vec<_> = reports
                .iter()
                .flat_map(|(file, report)| {
                    report.iter().map(|finding| Row { file: file.display().to_string(), finding })
                })
                .collect();
            terminal::print_json(&rows)?;
        }
        Ok(status)
    }
}

fn print_text(file: &Path, report: &Report) -> Outcome<()> {
    terminal::print(|out| {
        report.iter().try_for_each(|finding| {
            let style = if finding.severity() == Severity::Error { RED } else { YELLOW };
            writeln!(
                out,
                "{style}{}:{style:#} {}: {}",
                finding.severity(),
                terminal::place(file, finding.line()),
                finding.description()
            )
        })
    })
}
