//! The keyword arguments of reading, writing, comparing and scheduling, which come as dictionaries.

use std::path::PathBuf;
use std::str::FromStr;

use ifcxml::diff::DiffBuilder;
use ifcxml::jiff::civil::DateTime;
use ifcxml::schedule::{DurationReading, ScheduleBuilder};
use ifcxml::{Format, Layout, Limits, ReaderBuilder, WriterBuilder};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

#[derive(FromPyObject)]
pub enum Source {
    Bytes(PyBackedBytes),
    Path(PathBuf),
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct ReadOptions {
    schema: Option<String>,
    release: Option<String>,
    encoding: Option<String>,
    strict: bool,
    salvage: bool,
    limits: ChosenLimits,
    threads: Option<usize>,
}

#[derive(FromPyObject)]
struct ChosenLimits {
    input_bytes: Option<u64>,
    unzipped_bytes: Option<u64>,
    zip_ratio: Option<u64>,
    depth: Option<usize>,
    instances: Option<usize>,
    value_bytes: Option<usize>,
    warnings: Option<usize>,
    memory_bytes: Option<usize>,
    growth_ratio: Option<usize>,
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct WriteOptions {
    format: Option<String>,
    namespace: String,
    layout: String,
    importable: bool,
    strict: bool,
    threads: Option<usize>,
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct DiffOptions {
    header: bool,
    tolerance: f64,
    ignore_global_ids: bool,
    ignore: Vec<String>,
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct ScheduleOptions {
    name: Option<String>,
    durations: Option<String>,
    start: Option<String>,
    ignore_dates: bool,
    assigned_calendars_only: bool,
}

/// Reads the name of a release or of a namespace.
pub fn parsed<T: FromStr<Err = ifcxml::Error>>(name: &str) -> PyResult<T> {
    name.parse().map_err(wrong_argument)
}

fn wrong_argument(error: ifcxml::Error) -> PyErr {
    PyValueError::new_err(error.to_string())
}

/// None and 0 mean one for each core, as they do for the command.
fn thread_count(chosen: Option<usize>) -> usize {
    match chosen {
        None | Some(0) => std::thread::available_parallelism().map_or(1, usize::from),
        Some(count) => count,
    }
}

impl ReadOptions {
    pub fn reader(&self) -> PyResult<ReaderBuilder> {
        let mut reader = ReaderBuilder::new()
            .strict(self.strict)
            .salvage(self.salvage)
            .limits(self.limits.over_defaults())
            .cancel_when(crate::work::is_cancelled)
            .threads(thread_count(self.threads));
        if let Some(name) = &self.schema {
            reader = reader.release(parsed(name)?);
        }
        if let Some(label) = &self.encoding {
            reader = reader.encoding(label).map_err(wrong_argument)?;
        }
        if let Some(name) = &self.release {
            reader = reader.migrate_to(parsed(name)?);
        }
        Ok(reader)
    }
}

impl ChosenLimits {
    fn over_defaults(&self) -> Limits {
        let mut limits = Limits::default();
        limits.input_bytes = self.input_bytes.unwrap_or(limits.input_bytes);
        limits.unzipped_bytes = self.unzipped_bytes.unwrap_or(limits.unzipped_bytes);
        limits.zip_ratio = self.zip_ratio.unwrap_or(limits.zip_ratio);
        limits.depth = self.depth.unwrap_or(limits.depth);
        limits.instances = self.instances.unwrap_or(limits.instances);
        limits.value_bytes = self.value_bytes.unwrap_or(limits.value_bytes);
        limits.warnings = self.warnings.unwrap_or(limits.warnings);
        limits.memory_bytes = self.memory_bytes.unwrap_or(limits.memory_bytes);
        limits.growth_ratio = self.growth_ratio.unwrap_or(limits.growth_ratio);
        limits
    }
}

impl WriteOptions {
    pub fn writer(&self) -> PyResult<WriterBuilder> {
        let layout = match self.layout.as_str() {
            "flat" => Layout::Flat,
            "nested" => Layout::Nested,
            other => return Err(PyValueError::new_err(format!("layout must be 'flat' or 'nested', not {other:?}"))),
        };
        let writer = WriterBuilder::new()
            .namespace(parsed(&self.namespace)?)
            .layout(layout)
            .importable(self.importable)
            .strict(self.strict)
            .threads(thread_count(self.threads));
        match self.format.as_deref() {
            None => Ok(writer),
            Some("xml") => Ok(writer.format(Format::Xml)),
            Some("spf") => Ok(writer.format(Format::Spf)),
            Some(other) => Err(PyValueError::new_err(format!("format must be 'xml' or 'spf', not {other:?}"))),
        }
    }
}

impl DiffOptions {
    pub fn builder(&self) -> PyResult<DiffBuilder> {
        if self.tolerance.is_nan() || self.tolerance < 0.0 {
            return Err(PyValueError::new_err("tolerance must be a number that is not negative"));
        }
        let builder =
            DiffBuilder::new().header(self.header).tolerance(self.tolerance).ignore_global_ids(self.ignore_global_ids);
        self.ignore.iter().try_fold(builder, |builder, name| builder.ignore(name)).map_err(wrong_argument)
    }
}

impl ScheduleOptions {
    pub fn builder(&self) -> PyResult<ScheduleBuilder> {
        let mut builder = ScheduleBuilder::new()
            .ignore_dates(self.ignore_dates)
            .assigned_calendars_only(self.assigned_calendars_only);
        if let Some(name) = &self.name {
            builder = builder.name(name);
        }
        if let Some(start) = &self.start {
            let start: DateTime = start.parse().map_err(|error| PyValueError::new_err(format!("start: {error}")))?;
            builder = builder.start(start);
        }
        match self.durations.as_deref() {
            None => Ok(builder),
            Some("hours") => Ok(builder.durations(DurationReading::Hours)),
            Some("day-fractions") => Ok(builder.durations(DurationReading::DayFractions)),
            Some(other) => {
                Err(PyValueError::new_err(format!("durations must be 'hours' or 'day-fractions', not {other:?}")))
            }
        }
    }
}
