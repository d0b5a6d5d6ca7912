//! The `ifcxml` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(ifcxml::cli::run(std::env::args_os()))
}
