//! The module `ifcxml._native`, on which the Python package in `python/ifcxml` is built.
//!
//! Reports cross as JSON, and dates as ISO 8601 text. The package makes Python values of them.

mod calendar;
mod errors;
mod instance;
mod model;
mod options;
mod schedule;
mod values;
mod work;

use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;

use pyo3::prelude::*;

/// Runs the `ifcxml` command, and returns its exit status.
#[pyfunction]
fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| {
        let status = ifcxml::cli::run(arguments);
        // Only a Rust program does this by itself at its end. A failure has been reported by the write before it.
        let _ = std::io::stdout().flush();
        status
    })
}

/// Whether writing one path would replace the other, as the command decides it.
#[pyfunction]
fn is_same_file(one: PathBuf, other: PathBuf) -> bool {
    ifcxml::cli::is_same_file(&one, &other)
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<calendar::Calendar>()?;
    module.add_class::<instance::Instance>()?;
    module.add_class::<model::Model>()?;
    module.add_class::<schedule::Schedule>()?;
    module.add_function(wrap_pyfunction!(is_same_file, module)?)?;
    module.add_function(wrap_pyfunction!(model::read, module)?)?;
    module.add_function(wrap_pyfunction!(model::validate, module)?)?;
    module.add_function(wrap_pyfunction!(run_command, module)?)
}
