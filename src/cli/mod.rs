//! The `ifcxml` command. It is in the library so that every program that offers it has the same one, and is no part
//! of the API.

mod calendar;
mod convert;
mod diff;
mod files;
mod info;
mod limits;
mod out_dir;
mod roundtrip;
mod same_file;
mod schedule;
mod terminal;
mod upgrade_schedule;
mod validate;

use std::ffi::OsString;

use clap::{CommandFactory, Parser, Subcommand};

pub use self::same_file::is_same_file;
use self::terminal::Terminal;

/// Converts, checks and compares IFC models in ifcXML and SPF.
#[derive(Parser)]
#[command(name = "ifcxml", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print only results and errors, without warnings, progress or summaries
    #[arg(short, long, global = true)]
    quiet: bool,
    // This lets the option stand before the command too.
    #[command(flatten)]
    _threads: files::ThreadOptions,
}

const AFTER_HELP: &str = "\
Examples:
  ifcxml convert model.ifcxml model.ifc
  ifcxml info model.ifc
  ifcxml validate model.ifcxml
  ifcxml diff old.ifc new.ifcxml
  ifcxml schedule plan.ifc --recalculate --format html > plan.html
  ifcxml calendar plan.ifcxml --from 2027-03-01 --to 2027-03-31

A file may be ifcXML, SPF (the usual .ifc) or a zip archive of either. Use - for standard input or output.
The exit status is 0 on success, 1 if a model is invalid, differs or has a warning under --strict, and 2 on an error.";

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
    Library(crate::Error),
    Message(String),
}

impl From<crate::Error> for Failure {
    fn from(error: crate::Error) -> Self {
        Self::Library(error)
    }
}

type Outcome<T = Status> = Result<T, Failure>;

/// Runs the command, and returns its exit status. The first argument is the name of the program.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let arguments = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments,
        Err(help_or_error) => {
            // There is nowhere left to report a failure to print it.
            let _ = help_or_error.print();
            let status = if help_or_error.use_stderr() { Status::Failed } else { Status::Done };
            return status as u8;
        }
    };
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
    terminal.status(outcome) as u8
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_number_of_threads_may_stand_before_or_after_the_command() {
        for line in ["ifcxml --threads 37 convert a b", "ifcxml convert a b --threads 37"] {
            let Command::Convert(convert) = Arguments::parse_from(line.split(' ')).command else { panic!("{line}") };
            assert_eq!(out_dir::Converter::files_at_once(&convert), 37, "{line}");
        }
    }
}
