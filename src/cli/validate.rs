//! `ifcxml validate`.

use std::collections::HashMap;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use serde::Serialize;

use super::files::{ReadOptions, input_name};
use super::terminal::{self, PrintableJson, RED, ReportFormat, Terminal, YELLOW};
use super::{Failure, Outcome, Status};
use crate::ErrorKind;
use crate::validate::{Finding, Report, Severity};

/// How many findings of one rule a terminal shows.
const SHOWN: usize = 3;

/// List where files break their schema, its rules or the XSD
#[derive(Args)]
#[command(after_help = "Examples:\n  ifcxml validate model.ifcxml\n  ifcxml validate exports/*.ifc --format json")]
pub struct Validate {
    /// The files to check
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// How to list the findings
    #[arg(long, value_name = "NAME", default_value = "text")]
    format: ReportFormat,
    /// On a terminal, list every finding and not only the first few of each rule
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    read: ReadOptions,
}

#[derive(Serialize)]
struct Row<'a> {
    file: &'a str,
    #[serde(flatten)]
    finding: &'a Finding,
}

impl Validate {
    pub fn run(&self, terminal: &Terminal) -> Outcome {
        let mut json = JsonArray::default();
        let status = terminal.worst_of(&self.files, |path| {
            let report = self.read.with_input(
                path,
                terminal,
                |reader, path| reader.validate_file(path),
                |reader, stream| reader.validate(stream),
            );
            // An empty array is what a valid file gives.
            if let Err(Failure::Library(error)) = &report
                && error.kind() == ErrorKind::Limit
                && self.format == ReportFormat::Json
            {
                terminal::print(|out| json.extend(out, input_name(path), &Report::of_stop(error)))?;
            }
            let report = report?;
            let (name, errors, warnings) =
                (input_name(path), report.count(Severity::Error), report.count(Severity::Warning));
            match self.format {
                ReportFormat::Text if !self.all && io::stdout().is_terminal() => {
                    terminal::print(|out| write_grouped(out, name, &report))?
                }
                ReportFormat::Text => {
                    terminal::print(|out| report.iter().try_for_each(|finding| write_finding(out, name, finding)))?
                }
                ReportFormat::Json => terminal::print(|out| json.extend(out, name, &report))?,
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
            terminal::print(|out| json.close(out))?;
        }
        Ok(status)
    }
}

/// One array for all files, written a row at a time so that no report is held for longer than its file.
#[derive(Default)]
struct JsonArray {
    /// It waits for its comma, so that a summary on the same terminal starts on a line of its own.
    last_row: Option<String>,
}

impl JsonArray {
    fn extend(&mut self, out: &mut dyn Write, file: &Path, report: &Report) -> io::Result<()> {
        let file = file.display().to_string();
        for finding in report {
            let row = serde_json::to_string_pretty(&Row { file: &file, finding })?;
            match self.last_row.replace(row) {
                Some(row) => write_row(out, &row, ",")?,
                None => writeln!(out, "[")?,
            }
        }
        Ok(())
    }

    fn close(self, out: &mut dyn Write) -> io::Result<()> {
        match self.last_row {
            Some(row) => write_row(out, &row, "\n]"),
            None => writeln!(out, "[]"),
        }
    }
}

fn write_row(out: &mut dyn Write, row: &str, ending: &str) -> io::Result<()> {
    writeln!(PrintableJson(out), "  {}{ending}", row.replace('\n', "\n  "))
}

fn write_finding(out: &mut dyn Write, file: &Path, finding: &Finding) -> io::Result<()> {
    let style = if finding.severity() == Severity::Error { RED } else { YELLOW };
    let place = terminal::place(file, finding.line());
    writeln!(out, "{style}{}:{style:#} {place}: {}", finding.severity(), finding.description())
}

/// The rules in the order in which they are first broken, each with its first findings and a count.
fn write_grouped(out: &mut dyn Write, file: &Path, report: &Report) -> io::Result<()> {
    let mut groups: Vec<(Vec<&Finding>, usize)> = Vec::new();
    let mut positions = HashMap::new();
    for finding in report {
        let position = *positions.entry(finding.rule()).or_insert(groups.len());
        if position == groups.len() {
            groups.push((Vec::new(), 0));
        }
        let (shown, count) = &mut groups[position];
        shown.extend((*count < SHOWN).then_some(finding));
        *count += 1;
    }
    for (shown, count) in &groups {
        shown.iter().try_for_each(|finding| write_finding(out, file, finding))?;
        if *count > SHOWN {
            let (more, rule) = (count - SHOWN, shown[0].rule());
            writeln!(out, "  and {more} more, {count} in all [{rule}]; --all lists them")?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use crate::{Model, Release, Value};

    use super::*;

    #[test]
    fn a_terminal_gets_the_first_findings_of_each_rule_and_a_count() {
        let mut model = Model::new(Release::Ifc4);
        for _ in 0..5 {
            model.add("IfcMaterial", [("Category", Value::from("unnamed"))]).unwrap();
        }
        model.add("IfcDirection", [("DirectionRatios", Value::from([0.0, 0.0]))]).unwrap();
        let mut out = Vec::new();
        write_grouped(&mut out, Path::new("a.ifc"), &model.validate()).unwrap();
        let text = String::from_utf8(out).unwrap();
        let rules: Vec<_> = text.lines().filter_map(|line| line.split_once(" [")).map(|(_, rule)| rule).collect();
        let counted = "Mandatory]; --all lists them";
        assert_eq!(rules, ["Mandatory]", "Mandatory]", "Mandatory]", counted, "IfcDirection.MagnitudeGreaterZero]"]);
        assert!(text.contains("and 2 more, 5 in all"), "{text}");
    }
}
