//! The `ifcxml` command.

mod calendar;
mod convert;
mod diff;
mod files;
mod info;
mod limits;
mod roundtrip;
mod schedule;
mod terminal;
mod upgrade_schedule;
mod validate;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::terminal::Terminal;

/// Converts, checks and compares IFC models in ifcXML and SPF.
#[derive(Parser)]
#[command(name = "ifcxml", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print no warnings, progress or summaries; results and errors remain
    #[arg(short, long, global = true)]
    quiet: bool,
}

const AFTER_HELP: &str = "\
Examples:
  ifcxml convert model.ifcxml model.ifc
  ifcxml info model.ifc
  ifcxml validate model.ifcxml
  ifcxml diff old.ifc new.ifcxml
  ifcxml schedule plan.ifc --recalculate --format html > plan.html
  ifcxml calendar plan.ifcxml --from 2027-03-01 --to 2027-03-31

A file may be ifcXML, SPF or a zip archive of either; - is standard input or output.
Exit status: 0 done; 1 findings (invalid, different, or a warning under --strict); 2 could not do it.";

#[derive(Subcommand)]
enum Command {
    Convert(convert::Convert),
    Info(info::Info),
    Validate(validate::Validate),
    Diff(diff::Diff),
    Roundtrip(roundtrip::Roundtrip),
    Calendar(calendar::Calendar),
    Schedule(schedule::Schedule),
    UpgradeSchedule(upgrade_schedule::UpgradeSchedule),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  ifcxml completions bash > ~/.local/share/bash-completion/completions/ifcxml")]
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

/// How a command ended. Of several, the worst counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done = 0,
    Findings = 1,
    Failed = 2,
}

impl Status {
    fn findings_if(has_findings: bool) -> Self {
        if has_findings { Self::Findings } else { Self::Done }
    }
}

/// Why a command stopped.
enum Failure {
    Library(ifcxml::Error),
    Message(String),
}

impl From<ifcxml::Error> for Failure {
    fn from(error: ifcxml::Error) -> Self {
        Self::Library(error)
    }
}

type Outcome<T = Status> = Result<T, Failure>;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let terminal = &Terminal::new(arguments.quiet);
    let outcome = match &arguments.command {
        Command::Convert(command) => command.run(terminal),
        Command::Info(command) => command.run(terminal),
        Command::Validate(command) => command.run(terminal),
        Command::Diff(command) => command.run(terminal),
        Command::Roundtrip(command) => command.run(terminal),
        Command::Calendar(command) => command.run(terminal),
        Command::Schedule(command) => command.run(terminal),
        Command::UpgradeSchedule(command) => command.run(terminal),
        Command::Completions { shell } => {
            // The generator panics if its writer fails.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "ifcxml", &mut script);
            terminal::print(|out| out.write_all(&script)).map(|()| Status::Done)
        }
    };
    ExitCode::from(terminal.status(outcome) as u8)
}
