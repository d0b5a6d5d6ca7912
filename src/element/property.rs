//! One property or quantity, of any kind.

use std::cell::RefCell;
use std::collections::HashSet;

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

use super::Unit;
use crate::model::{Instance, ValueRef};
use crate::schema::definition::{Attribute, Base};

/// Complex properties within complex properties that are serialized with their parts.
const DEEPEST_SERIALIZED: usize = 16;

/// A property or a quantity. It serializes as `{"name": "Width", "value": 200.0, "unit": "mm"}`.
#[derive(Clone, Copy, Debug)]
pub struct Property<'a> {
    instance: Instance<'a>,
    /// Set for an attribute of a predefined set, which `instance` then is.
    attribute: Option<&'static Attribute>,
    is_from_type: bool,
}

/// What a [`Property`] holds. It serializes as the value, or as a map of its parts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum PropertyValue<'a> {
    /// A single value, a quantity's number, or the instance of a reference value.
    Single(ValueRef<'a>),
    /// The items of a list value, or the chosen ones of an enumerated value.
    List(ValueRef<'a>),
    /// A range. What is not given is [`ValueRef::Null`].
    Bounded {
        /// The lower bound.
        lower: ValueRef<'a>,
        /// The upper bound.
        upper: ValueRef<'a>,
        /// The set point, which IFC2X3 does not have.
        set_point: ValueRef<'a>,
    },
    /// Two lists of one length.
    Table {
        /// The values by which one looks up.
        defining: ValueRef<'a>,
        /// The values that one finds.
        defined: ValueRef<'a>,
    },
    /// The parts of a complex property or quantity.
    Complex(Vec<Property<'a>>),
}

impl<'a> Property<'a> {
    pub(super) fn of_instance(instance: Instance<'a>, is_from_type: bool) -> Self {
        Self { instance, attribute: None, is_from_type }
    }

    pub(super) fn of_attribute(set: Instance<'a>, attribute: &'static Attribute, is_from_type: bool) -> Self {
        Self { instance: set, attribute: Some(attribute), is_from_type }
    }

    /// Its name, which is empty if it has none.
    pub fn name(&self) -> &'a str {
        match self.attribute {
            Some(attribute) => attribute.name,
            None => self.instance.name().unwrap_or_default(),
        }
    }

    /// The property or quantity or, for an attribute of a predefined set, that set.
    pub fn instance(&self) -> Instance<'a> {
        self.instance
    }

    /// Whether the object has it from its type.
    pub fn is_from_type(&self) -> bool {
        self.is_from_type
    }

    /// Its value or list of values. A range, a table or a complex property has no one value and gives its own
    /// instance; [`content`](Self::content) has their parts.
    pub fn value(&self) -> ValueRef<'a> {
        match self.content() {
            PropertyValue::Single(value) | PropertyValue::List(value) => value,
            _ => ValueRef::Instance(self.instance),
        }
    }

    /// All that it holds, by its kind.
    pub fn content(&self) -> PropertyValue<'a> {
        if let Some(attribute) = self.declared_attribute() {
            return PropertyValue::Single(self.instance.value(attribute));
        }
        let value = |name| self.instance.get(name).unwrap_or(ValueRef::Null);
        let parts = |name| self.instance.follow_all(name).map(|part| Self::of_instance(part, self.is_from_type));
        match self.instance.entity().name() {
            "IfcPropertyEnumeratedValue" => PropertyValue::List(value("EnumerationValues")),
            "IfcPropertyListValue" => PropertyValue::List(value("ListValues")),
            "IfcPropertyReferenceValue" => PropertyValue::Single(value("PropertyReference")),
            "IfcPropertyBoundedValue" => PropertyValue::Bounded {
                lower: value("LowerBoundValue"),
                upper: value("UpperBoundValue"),
                set_point: value("SetPointValue"),
            },
            "IfcPropertyTableValue" => {
                PropertyValue::Table { defining: value("DefiningValues"), defined: value("DefinedValues") }
            }
            "IfcComplexProperty" => PropertyValue::Complex(parts("HasProperties").collect()),
            "IfcPhysicalComplexQuantity" => PropertyValue::Complex(parts("HasQuantities").collect()),
            _ => PropertyValue::Single(value("NominalValue")),
        }
    }

    /// The unit that it names, or else the project's for its kind of measure. For a table, that of the defined
    /// values.
    pub fn unit(&self) -> Option<Unit<'a>> {
        let model = self.instance.model();
        let holder = self.instance.follow("EnumerationReference").unwrap_or(self.instance);
        let own = holder.follow("Unit").or_else(|| holder.follow("DefinedUnit"));
        if let (Some(unit), None) = (own, self.attribute) {
            return Some(Unit::new(unit));
        }
        let marked = match self.content() {
            PropertyValue::Single(value) | PropertyValue::List(value) => type_name(value),
            PropertyValue::Bounded { lower, upper, set_point } => {
                [lower, upper, set_point].into_iter().find_map(type_name)
            }
            PropertyValue::Table { defined, .. } => type_name(defined),
            PropertyValue::Complex(_) => None,
        };
        let measure = match marked {
            Some(name) => Base::Type(model.schema().type_named(name)?.id),
            None => self.declared_attribute()?.shape.base,
        };
        Unit::of_project(model, measure)
    }

    /// The attribute that holds the value, where the schema and not the value says what kind of measure it is.
    fn declared_attribute(&self) -> Option<&'static Attribute> {
        if self.attribute.is_some() || !self.instance.is_a("IfcPhysicalSimpleQuantity") {
            return self.attribute;
        }
        let mut attributes = self.instance.definition().fields.iter().map(|field| field.attribute);
        attributes.find(|attribute| attribute.name.ends_with("Value"))
    }
}

/// The type that a value, or the first item of a list, is marked with.
fn type_name(value: ValueRef<'_>) -> Option<&str> {
    match value {
        ValueRef::Typed(typed) => Some(typed.type_name()),
        ValueRef::List(mut items) => type_name(items.next()?),
        _ => None,
    }
}

impl Serialize for Property<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Property", 3)?;
        fields.serialize_field("name", self.name())?;
        fields.serialize_field("value", &self.content())?;
        fields.serialize_field("unit", &self.unit())?;
        fields.end()
    }
}

impl Serialize for PropertyValue<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Nested { value: self.clone(), depth: 0, expanded: &RefCell::default() }.serialize(serializer)
    }
}

/// A complex property is expanded once, and is a reference after that, so that cycles and sharing end.
struct Nested<'e, 'a> {
    value: PropertyValue<'a>,
    depth: usize,
    expanded: &'e RefCell<HashSet<Instance<'a>>>,
}

impl<'a> Nested<'_, 'a> {
    fn part(&self, part: &Property<'a>) -> Self {
        let is_complex = part.instance.is_a("IfcComplexProperty") || part.instance.is_a("IfcPhysicalComplexQuantity");
        let stays_a_reference =
            is_complex && (self.depth >= DEEPEST_SERIALIZED || !self.expanded.borrow_mut().insert(part.instance));
        let value =
            if stays_a_reference { PropertyValue::Single(ValueRef::Instance(part.instance)) } else { part.content() };
        Self { value, depth: self.depth + 1, expanded: self.expanded }
    }
}

impl Serialize for Nested<'_, '_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.value {
            PropertyValue::Single(value) | PropertyValue::List(value) => value.serialize(serializer),
            PropertyValue::Bounded { lower, upper, set_point } => {
                serializer.collect_map([("lower", lower), ("upper", upper), ("set_point", set_point)])
            }
            PropertyValue::Table { defining, defined } => {
                serializer.collect_map([("defining", defining), ("defined", defined)])
            }
            PropertyValue::Complex(parts) => {
                serializer.collect_map(parts.iter().map(|part| (part.name(), self.part(part))))
            }
        }
    }
}
