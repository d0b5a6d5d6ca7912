//! `ifcxml info`.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;

use super::files::{ReadOptions, input_name};
use super::terminal::{self, Terminal};
use super::{Outcome, Status};
use crate::schedule::Outline;
use crate::{Model, printable};

/// Show a model's release, header, counts by entity and schedules
#[derive(Args)]
#[command(after_help = "Example:\n  ifcxml info model.ifczip")]
pub struct Info {
    /// The file to describe
    file: PathBuf,
    #[command(flatten)]
    read: ReadOptions,
}

impl Info {
    pub fn run(&self, terminal: &Terminal) -> Outcome {
        let model = self.read.read(&self.file, terminal)?;
        let outline = Outline::try_of(&model).map_err(|error| error.in_file(input_name(&self.file)))?;
        terminal::print(|out| write_info(out, &model, &outline))?;
        Ok(Status::Done)
    }
}

fn write_info(out: &mut dyn Write, model: &Model, outline: &Outline) -> io::Result<()> {
    let header = model.header();
    let facts = [
        ("Format", model.source_format().map(|format| format.to_string()).unwrap_or_default()),
        ("Release", model.release().to_string()),
        ("Name", header.name.clone()),
        ("Time stamp", header.time_stamp.clone()),
        ("Author", header.author.join("; ")),
        ("Organization", header.organization.join("; ")),
        ("Preprocessor", header.preprocessor_version.clone()),
        ("Originating system", header.originating_system.clone()),
        ("Authorization", header.authorization.clone()),
        ("Description", header.documentation.join("; ")),
        ("Instances", model.len().to_string()),
    ];
    for (label, value) in facts.iter().filter(|(_, value)| !value.is_empty()) {
        writeln!(out, "{:<20}{}", format!("{label}:"), printable(value))?;
    }
    writeln!(out)?;
    for (entity, count) in model.counts() {
        writeln!(out, "{count:>9}  {}", entity.name())?;
    }
    if !outline.is_empty() {
        write!(out, "\nSchedules:\n{outline}")?;
    }
    Ok(())
}
