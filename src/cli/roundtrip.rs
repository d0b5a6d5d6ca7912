//! `ifcxml roundtrip`.

use std::path::PathBuf;

use clap::Args;

use super::files::{ReadOptions, input_name};
use super::terminal::{self, Terminal};
use super::{Outcome, Status};

/// Convert files to the other format and back, and report any difference
#[derive(Args)]
#[command(after_help = "Example:\n  ifcxml roundtrip exports/*.ifcxml")]
pub struct Roundtrip {
    /// The files to check
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    read: ReadOptions,
}

impl Roundtrip {
    pub fn run(&self, terminal: &Terminal) -> Outcome {
        Ok(terminal.worst_of(&self.files, |path| {
            let (model, name) = (self.read.read(path, terminal)?, input_name(path));
            let diff = model.roundtrip().map_err(|error| error.in_file(name))?;
            // What the reader left out would not come back either.
            let verdict = match (diff.is_empty(), model.warnings().has_loss()) {
                (true, false) => "unchanged",
                (true, true) => "not read whole; the rest is unchanged",
                (false, _) => "changed",
            };
            terminal::print(|out| writeln!(out, "{}: {verdict}", terminal::place(name, None)))?;
            Ok(super::diff::print(&diff)?.max(Status::findings_if(model.warnings().has_loss())))
        }))
    }
}
