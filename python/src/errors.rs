//! Hands errors and reports to the Python package.

use ifcxml::{Error, Warning, Warnings};
use pyo3::prelude::*;
use serde::Serialize;
use serde_json::{Value, json};

/// The `ifcxml.Error` for one of the library's.
pub fn exception(py: Python<'_>, error: &Error) -> PyErr {
    let facts = json!({
        "text": error.to_string(),
        "kind": error.kind(),
        "message": error.message(),
        "line": error.line(),
        "column": error.column(),
        "io_kind": error.io_error_kind().map(|kind| format!("{kind:?}")),
        "warnings": error.warnings().map(warnings_value),
    });
    let path = error.path().map(|path| path.as_os_str());
    let made =
        py.import("ifcxml._errors").and_then(|module| module.call_method1("error_of", (facts.to_string(), path)));
    made.map_or_else(|failure| failure, PyErr::from_value)
}

pub fn warnings_json(warnings: &Warnings) -> String {
    warnings_value(warnings).to_string()
}

fn warnings_value(warnings: &Warnings) -> Value {
    let with_loss = |warning: &Warning| {
        let mut fields = json!(warning);
        fields["is_loss"] = warning.is_loss().into();
        fields
    };
    json!({
        "kept": warnings.iter().map(with_loss).collect::<Vec<_>>(),
        "total": warnings.len(),
        "has_loss": warnings.has_loss(),
    })
}

pub fn to_json(report: &impl Serialize) -> ifcxml::Result<String> {
    Ok(serde_json::to_string(report).map_err(std::io::Error::from)?)
}
