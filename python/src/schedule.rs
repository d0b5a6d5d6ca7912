//! The tasks of a model, and their tables and charts.

use std::io;
use std::sync::Arc;

use pyo3::prelude::*;

use crate::errors::{to_json, warnings_json};
use crate::model::Model;
use crate::options::ScheduleOptions;
use crate::work;

#[pyclass(frozen, module = "ifcxml._native")]
pub struct Schedule(Arc<ifcxml::schedule::Schedule>);

type Export = fn(&ifcxml::schedule::Schedule, &mut Vec<u8>) -> io::Result<()>;

impl Schedule {
    fn exported(&self, py: Python<'_>, export: Export) -> PyResult<String> {
        let schedule = Arc::clone(&self.0);
        work::run(py, move || {
            let mut bytes = Vec::new();
            export(&schedule, &mut bytes)?;
            Ok(String::from_utf8(bytes).map_err(io::Error::other)?)
        })
    }
}

#[pymethods]
impl Schedule {
    #[new]
    fn new(py: Python<'_>, model: &Model, options: ScheduleOptions, recalculates: bool) -> PyResult<Self> {
        let builder = options.builder()?;
        model.run(py, move |model| {
            let mut schedule = builder.read(model)?;
            if recalculates {
                schedule.recalculate()?;
            }
            Ok(Self(Arc::new(schedule)))
        })
    }

    fn json(&self, py: Python<'_>) -> PyResult<String> {
        let schedule = Arc::clone(&self.0);
        work::run(py, move || to_json(&*schedule))
    }

    fn warnings(&self) -> String {
        warnings_json(self.0.warnings())
    }

    fn summary(&self) -> Vec<String> {
        self.0.summary()
    }

    fn text(&self, py: Python<'_>) -> PyResult<String> {
        self.exported(py, |schedule, out| schedule.write_text(out))
    }

    fn csv(&self, py: Python<'_>) -> PyResult<String> {
        self.exported(py, |schedule, out| schedule.write_csv(out))
    }

    fn svg(&self, py: Python<'_>) -> PyResult<String> {
        self.exported(py, |schedule, out| schedule.write_svg(out))
    }

    fn html(&self, py: Python<'_>) -> PyResult<String> {
        self.exported(py, |schedule, out| schedule.write_html(out))
    }
}
