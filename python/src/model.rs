//! A model, and the work that is done on a whole one.

use std::path::PathBuf;
use std::sync::Arc;

use ifcxml::Format;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::errors::{exception, to_json, warnings_json};
use crate::instance::Instance;
use crate::options::{DiffOptions, ReadOptions, Source, WriteOptions, parsed};
use crate::work;

/// It never changes, so its instances and any thread can share it.
#[pyclass(frozen, module = "ifcxml._native")]
pub struct Model(pub Arc<ifcxml::Model>);

#[pyfunction]
pub fn read(py: Python<'_>, source: Source, options: ReadOptions) -> PyResult<Model> {
    let reader = options.reader()?;
    work::run(py, move || {
        let model = match source {
            Source::Path(path) => reader.open(path)?,
            Source::Bytes(bytes) => reader.read(&*bytes)?,
        };
        Ok(Model(Arc::new(model)))
    })
}

#[pyfunction]
pub fn validate(py: Python<'_>, source: Source, options: ReadOptions) -> PyResult<String> {
    let reader = options.reader()?;
    work::run(py, move || {
        to_json(&match source {
            Source::Path(path) => reader.validate_file(path)?,
            Source::Bytes(bytes) => reader.validate(&*bytes)?,
        })
    })
}

impl Model {
    /// Does long work on it.
    pub fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        job: impl FnOnce(&ifcxml::Model) -> ifcxml::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let model = Arc::clone(&self.0);
        work::run(py, move || job(&model))
    }

    fn handle(&self, instance: ifcxml::Instance<'_>) -> Instance {
        Instance::new(&self.0, instance)
    }
}

#[pymethods]
impl Model {
    fn release(&self) -> &'static str {
        self.0.release().name()
    }

    fn source_format(&self) -> Option<&'static str> {
        self.0.source_format().map(|format| if format == Format::Xml { "xml" } else { "spf" })
    }

    fn header(&self, py: Python<'_>) -> PyResult<String> {
        to_json(self.0.header()).map_err(|error| exception(py, &error))
    }

    fn warnings(&self) -> String {
        warnings_json(self.0.warnings())
    }

    fn __len__(&self) -> usize {
        self.0.len()
    }

    fn by_id(&self, id: u64) -> Option<Instance> {
        self.0.get(id).map(|found| self.handle(found))
    }

    fn by_global_id(&self, py: Python<'_>, global_id: &str) -> Option<Instance> {
        py.detach(|| self.0.by_global_id(global_id).map(|found| self.handle(found)))
    }

    fn by_type(&self, py: Python<'_>, entity: &str) -> PyResult<Vec<Instance>> {
        let found = py.detach(|| Ok(self.0.try_by_type(entity)?.map(|found| self.handle(found)).collect()));
        found.map_err(|error| exception(py, &error))
    }

    fn instances(&self) -> Vec<Instance> {
        self.0.instances().map(|found| self.handle(found)).collect()
    }

    fn counts(&self) -> Vec<(&'static str, usize)> {
        self.0.counts().into_iter().map(|(entity, count)| (entity.name(), count)).collect()
    }

    /// Returns the warnings.
    fn save(&self, py: Python<'_>, path: PathBuf, options: WriteOptions) -> PyResult<String> {
        let writer = options.writer()?;
        self.run(py, move |model| Ok(warnings_json(&writer.save(model, path)?)))
    }

    /// Returns the text and the warnings.
    fn write<'py>(&self, py: Python<'py>, options: WriteOptions) -> PyResult<(Bound<'py, PyBytes>, String)> {
        let writer = options.writer()?;
        let (bytes, warnings) = self.run(py, move |model| {
            let mut bytes = Vec::new();
            let warnings = writer.write(model, &mut bytes)?;
            Ok((bytes, warnings_json(&warnings)))
        })?;
        Ok((PyBytes::new(py, &bytes), warnings))
    }

    fn migrate(&self, py: Python<'_>, release: &str) -> PyResult<Self> {
        let release = parsed(release)?;
        self.run(py, move |model| Ok(Self(Arc::new(model.migrate(release)?))))
    }

    fn validate(&self, py: Python<'_>) -> PyResult<String> {
        self.run(py, |model| to_json(&model.try_validate()?))
    }

    /// Returns each change with its line of text.
    fn diff(&self, py: Python<'_>, after: &Self, options: DiffOptions) -> PyResult<String> {
        let builder = options.builder()?;
        let after = Arc::clone(&after.0);
        self.run(py, move |before| {
            let diff = builder.try_diff(before, &after)?;
            to_json(&diff.iter().map(|change| (change, change.to_string())).collect::<Vec<_>>())
        })
    }
}
