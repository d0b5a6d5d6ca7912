//! The working time of a calendar.

use std::sync::Arc;

use ifcxml::jiff::SignedDuration;
use ifcxml::jiff::civil::{Date, DateTime};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::errors::exception;
use crate::instance::Instance;
use crate::model::Model;
use crate::work;

#[pyclass(frozen, module = "ifcxml._native")]
pub struct Calendar(Arc<ifcxml::schedule::Calendar>);

fn parsed<T: std::str::FromStr<Err = ifcxml::jiff::Error>>(text: &str) -> PyResult<T> {
    text.parse().map_err(|error: T::Err| PyValueError::new_err(error.to_string()))
}

/// Python reads a fraction of a second only if it has three or six digits.
fn in_microseconds(instant: DateTime) -> String {
    format!("{instant:.6}")
}

#[pymethods]
impl Calendar {
    #[new]
    fn new(py: Python<'_>, calendar: &Instance) -> PyResult<Self> {
        let read = ifcxml::schedule::Calendar::new(calendar.in_model());
        Ok(Self(Arc::new(read.map_err(|error| exception(py, &error))?)))
    }

    #[staticmethod]
    fn of_task(py: Python<'_>, task: &Instance) -> PyResult<Option<Self>> {
        let read = ifcxml::schedule::Calendar::of_task(task.in_model());
        Ok(read.map_err(|error| exception(py, &error))?.map(|calendar| Self(Arc::new(calendar))))
    }

    #[staticmethod]
    fn all(py: Python<'_>, model: &Model) -> PyResult<Vec<Self>> {
        let calendars = model.run(py, ifcxml::schedule::Calendar::all)?;
        Ok(calendars.into_iter().map(|calendar| Self(Arc::new(calendar))).collect())
    }

    fn name(&self) -> Option<&str> {
        self.0.name()
    }

    fn global_id(&self) -> Option<&str> {
        self.0.global_id()
    }

    /// The start and the end of each.
    fn periods(&self, py: Python<'_>, first: &str, last: &str) -> PyResult<Vec<(String, String)>> {
        let first: Date = parsed(first)?;
        let last: Date = parsed(last)?;
        let calendar = Arc::clone(&self.0);
        work::run(py, move || {
            let periods = calendar.try_periods(first, last)?.into_iter();
            Ok(periods.map(|period| (in_microseconds(period.start), in_microseconds(period.end))).collect())
        })
    }

    fn is_working(&self, instant: &str) -> PyResult<bool> {
        Ok(self.0.is_working(parsed(instant)?))
    }

    /// In microseconds.
    fn working_time(&self, py: Python<'_>, start: &str, end: &str) -> PyResult<i128> {
        let start: DateTime = parsed(start)?;
        let end: DateTime = parsed(end)?;
        let calendar = Arc::clone(&self.0);
        work::run(py, move || Ok(calendar.try_working_time(start, end)?.as_micros()))
    }

    fn add(&self, py: Python<'_>, start: &str, microseconds: i64) -> PyResult<String> {
        let start: DateTime = parsed(start)?;
        let calendar = Arc::clone(&self.0);
        work::run(py, move || Ok(in_microseconds(calendar.add(start, SignedDuration::from_micros(microseconds))?)))
    }
}
