//! Makes Python values of attributes and properties.

use std::collections::HashSet;
use std::sync::Arc;

use ifcxml::element::{Property, PropertyValue};
use ifcxml::{InstanceId, Model, ValueRef};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyTuple};

use crate::instance::Instance;

/// Complex properties within complex properties that are given with their parts.
const DEEPEST_COMPLEX: usize = 16;

/// Converts the values of one model.
#[derive(Clone, Copy)]
pub struct Converter<'a, 'py> {
    pub py: Python<'py>,
    pub model: &'a Arc<Model>,
}

impl<'py> Converter<'_, 'py> {
    pub fn value(self, value: ValueRef<'_>) -> PyResult<Bound<'py, PyAny>> {
        let py = self.py;
        match value {
            ValueRef::Null | ValueRef::Derived => Ok(py.None().into_bound(py)),
            ValueRef::Boolean(value) => value.into_bound_py_any(py),
            ValueRef::Unknown => "UNKNOWN".into_bound_py_any(py),
            ValueRef::Integer(number) => number.into_bound_py_any(py),
            ValueRef::Real(number) => number.into_bound_py_any(py),
            ValueRef::Text(text) | ValueRef::Enumeration(text) => text.into_bound_py_any(py),
            ValueRef::Binary(binary) => Ok(PyBytes::new(py, &binary.to_bytes()).into_any()),
            ValueRef::Instance(instance) => Instance::new(self.model, instance).into_bound_py_any(py),
            ValueRef::List(items) => {
                let items: PyResult<Vec<_>> = items.map(|item| self.value(item)).collect();
                Ok(PyTuple::new(py, items?)?.into_any())
            }
            ValueRef::Typed(typed) => self.value(typed.value()),
            other => other.to_string().into_bound_py_any(py),
        }
    }

    pub fn named_values<'v>(
        self,
        values: impl IntoIterator<Item = (&'v str, ValueRef<'v>)>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let named = PyDict::new(self.py);
        for (name, value) in values {
            named.set_item(name, self.value(value)?)?;
        }
        Ok(named)
    }

    pub fn property(self, property: &Property<'_>) -> PyResult<Bound<'py, PyAny>> {
        self.nested_property(property, 0, &mut HashSet::new())
    }

    /// A complex property is expanded once, and is its instance after that, so that cycles and sharing end.
    fn nested_property(
        self,
        property: &Property<'_>,
        depth: usize,
        expanded: &mut HashSet<InstanceId>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let parts = match property.content() {
            PropertyValue::Bounded { lower, upper, set_point } => {
                self.named_values([("lower", lower), ("upper", upper), ("set_point", set_point)])?
            }
            PropertyValue::Table { defining, defined } => {
                self.named_values([("defining", defining), ("defined", defined)])?
            }
            PropertyValue::Complex(parts) if depth <= DEEPEST_COMPLEX && expanded.insert(property.instance().id()) => {
                let named = PyDict::new(self.py);
                for part in parts {
                    named.set_item(part.name(), self.nested_property(&part, depth + 1, expanded)?)?;
                }
                named
            }
            _ => return self.value(property.value()),
        };
        Ok(parts.into_any())
    }
}
