//! `ifcxml.Instance`. Python uses it as it is, so its comments are its docstrings.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use ifcxml::{InstanceId, Model, ValueRef};
use pyo3::exceptions::PyAttributeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::values::Converter;

/// One instance of a model.
///
/// Its attributes and inverse attributes have the names that the schema gives them: `wall.Name`, `wall.HasOpenings`.
/// What is unset is None, a list is a tuple, and an enumeration item is a str in upper case. It cannot be changed.
#[pyclass(frozen, eq, hash, module = "ifcxml")]
pub struct Instance {
    model: Arc<Model>,
    id: InstanceId,
}

impl PartialEq for Instance {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.model, &other.model) && self.id == other.id
    }
}

impl Hash for Instance {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

impl Instance {
    pub fn new(model: &Arc<Model>, instance: ifcxml::Instance<'_>) -> Self {
        Self { model: Arc::clone(model), id: instance.id() }
    }

    pub fn in_model(&self) -> ifcxml::Instance<'_> {
        self.model.get(self.id).expect("a model in Python never changes")
    }

    fn handle(&self, other: ifcxml::Instance<'_>) -> Self {
        Self::new(&self.model, other)
    }

    fn converter<'py>(&self, py: Python<'py>) -> Converter<'_, 'py> {
        Converter { py, model: &self.model }
    }

    fn explicit(&self, name: &str) -> PyResult<ValueRef<'_>> {
        self.in_model().try_get(name).map_err(|error| PyAttributeError::new_err(error.message().to_owned()))
    }
}

#[pymethods]
impl Instance {
    /// Its number: 12 for `#12` in SPF, or for `id="i12"` in ifcXML.
    #[getter]
    fn id(&self) -> u64 {
        self.id.0
    }

    /// The name of its entity, such as "IfcWall".
    #[getter]
    fn entity(&self) -> &'static str {
        self.in_model().entity().name()
    }

    /// The line of the file on which it starts, or None.
    #[getter]
    fn line(&self) -> Option<u32> {
        self.in_model().line()
    }

    /// Whether it is of this entity or of a subtype.
    fn is_a(&self, entity: &str) -> bool {
        self.in_model().is_a(entity)
    }

    /// Its explicit attributes by name, in the order of the schema.
    fn attributes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        self.converter(py).named_values(self.in_model().attributes().map(|(name, value)| (name as &str, value)))
    }

    /// The type that the value of a select is marked with, such as "IfcLabel", or None.
    fn value_type(&self, attribute: &str) -> PyResult<Option<&str>> {
        Ok(if let ValueRef::Typed(typed) = self.explicit(attribute)? { Some(typed.type_name()) } else { None })
    }

    /// The instances that refer to it in any attribute.
    fn referrers(&self) -> Vec<Self> {
        self.in_model().referrers().map(|found| self.handle(found)).collect()
    }

    /// The spatial element that contains it, or else its whole, the element whose port it is or whose opening it fills.
    fn container(&self) -> Option<Self> {
        self.in_model().container().map(|found| self.handle(found))
    }

    /// The storey that it is in, also through a space.
    fn storey(&self) -> Option<Self> {
        self.in_model().storey().map(|found| self.handle(found))
    }

    /// Its type, such as an IfcWallType.
    fn type_object(&self) -> Option<Self> {
        self.in_model().type_object().map(|found| self.handle(found))
    }

    /// Its own material, set or usage, or else that of its type.
    fn material(&self) -> Option<Self> {
        self.in_model().material().map(|found| self.handle(found))
    }

    /// Each IfcMaterial in its material.
    fn materials(&self) -> Vec<Self> {
        self.in_model().materials().into_iter().map(|found| self.handle(found)).collect()
    }

    /// Its property and quantity sets, merged with those of its type: {"Pset_WallCommon": {"IsExternal": True}}.
    ///
    /// A range is a dict with "lower", "upper" and "set_point", a table one with "defining" and "defined", and a
    /// complex property one with its parts.
    fn property_sets<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let sets = PyDict::new(py);
        for set in self.in_model().property_sets() {
            let properties = PyDict::new(py);
            for property in &set {
                properties.set_item(property.name(), self.converter(py).property(property)?)?;
            }
            sets.set_item(set.name(), properties)?;
        }
        Ok(sets)
    }

    /// The unit of one of its properties, such as "mm": its own, or else the project's. None if there is none.
    fn property_unit(&self, set: &str, name: &str) -> Option<String> {
        Some(self.in_model().property_sets().get(set)?.get(name)?.unit()?.to_string())
    }

    fn __getattr__<'py>(&self, py: Python<'py>, name: &str) -> PyResult<Bound<'py, PyAny>> {
        let instance = self.in_model();
        if let Some(value) = instance.get(name) {
            return self.converter(py).value(value);
        }
        if !instance.entity().inverses().any(|inverse| inverse.eq_ignore_ascii_case(name)) {
            // This gives the error, with the nearest name.
            return self.converter(py).value(self.explicit(name)?);
        }
        let members: Vec<_> = instance.inverse(name).map(|found| self.handle(found)).collect();
        Ok(PyTuple::new(py, members)?.into_any())
    }

    fn __dir__(slf: &Bound<'_, Self>) -> PyResult<Vec<String>> {
        let entity = slf.get().in_model().entity();
        let mut names: Vec<String> = slf.get_type().dir()?.extract()?;
        names.extend(entity.attributes().map(|attribute| attribute.name()).chain(entity.inverses()).map(str::to_owned));
        Ok(names)
    }

    fn __repr__(&self) -> String {
        format!("<{}>", self.in_model())
    }
}
