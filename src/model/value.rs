//! Attribute values as users see them: borrowed for reading, owned for editing.

use std::fmt;

use super::cell::{Node, Nodes, View};
use super::{Binary, Instance, Model};
use crate::id::InstanceId;
use crate::text::printable;

/// The value of an attribute, borrowed from its model.
///
/// It displays without quotes or the name of its type, and as nothing if it is unset. It can be compared with a
/// `bool`, an `i64`, an `f64` or a `&str`, which looks inside a typed value as the `as_` methods do.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ValueRef<'a> {
    /// Unset: `$` in SPF.
    Null,
    /// Computed by the entity: `*` in SPF.
    Derived,
    /// A boolean, or a logical that is known.
    Boolean(bool),
    /// The third value of a logical.
    Unknown,
    /// A whole number.
    Integer(i64),
    /// A finite number.
    Real(f64),
    /// A string.
    Text(&'a str),
    /// A string of bits.
    Binary(Binary),
    /// An enumeration item, in upper case.
    Enumeration(&'a str),
    /// Another instance.
    Instance(Instance<'a>),
    /// A list, set, bag or array.
    List(Items<'a>),
    /// A value that names its type, as in a select.
    Typed(TypedRef<'a>),
}

impl<'a> ValueRef<'a> {
    pub(crate) fn new(model: &'a Model, node: Node<'a>) -> Self {
        match node.view() {
            View::Null => Self::Null,
            View::Derived => Self::Derived,
            View::Logical(value) => value.map_or(Self::Unknown, Self::Boolean),
            View::Integer(number) => Self::Integer(number),
            View::Real(number) => Self::Real(number),
            View::Text(text) => Self::Text(text),
            View::Binary(digits) => Self::Binary(Binary::from_checked(digits)),
            View::Item(item) => Self::Enumeration(model.schema.item(item).upper),
            View::UnknownItem(name) => Self::Enumeration(name),
            View::Reference(slot) => Self::Instance(model.at(slot)),
            View::List(nodes) => Self::List(Items { model, nodes }),
            View::Typed(ty, node) => Self::Typed(TypedRef { model, name: model.schema.ty(ty).name, node }),
            View::UnknownTyped(name, node) => Self::Typed(TypedRef { model, name, node }),
        }
    }

    /// Whether it is neither unset nor derived.
    pub fn is_set(&self) -> bool {
        !matches!(self, Self::Null | Self::Derived)
    }

    /// The string or the enumeration item. Like the other `as_` methods, it looks inside a typed value.
    pub fn as_str(&self) -> Option<&'a str> {
        match self {
            Self::Text(text) | Self::Enumeration(text) => Some(text),
            Self::Typed(typed) => typed.value().as_str(),
            _ => None,
        }
    }

    /// The integer.
    pub fn as_i64(&self) -> Option<i64> {
        match self {
            Self::Integer(number) => Some(*number),
            Self::Typed(typed) => typed.value().as_i64(),
            _ => None,
        }
    }

    /// The real, or the integer as a real.
    pub fn as_f64(&self) -> Option<f64> {
        match self {
            Self::Real(number) => Some(*number),
            Self::Integer(number) => Some(*number as f64),
            Self::Typed(typed) => typed.value().as_f64(),
            _ => None,
        }
    }

    /// The boolean.
    pub fn as_bool(&self) -> Option<bool> {
        match self {
            Self::Boolean(value) => Some(*value),
            Self::Typed(typed) => typed.value().as_bool(),
            _ => None,
        }
    }

    /// The instance.
    pub fn as_instance(&self) -> Option<Instance<'a>> {
        if let Self::Instance(instance) = self { Some(*instance) } else { None }
    }

    /// The items of the list.
    pub fn as_list(&self) -> Option<Items<'a>> {
        match self {
            Self::List(items) => Some(items.clone()),
            Self::Typed(typed) => typed.value().as_list(),
            _ => None,
        }
    }

    /// An owned copy, in which instances are their numbers.
    pub fn to_value(&self) -> Value {
        match self {
            Self::Null | Self::Derived => Value::Null,
            Self::Boolean(value) => Value::Boolean(*value),
            Self::Unknown => Value::Unknown,
            Self::Integer(number) => Value::Integer(*number),
            Self::Real(number) => Value::Real(*number),
            Self::Text(text) => Value::from(*text),
            Self::Binary(binary) => Value::Binary(binary.clone()),
            Self::Enumeration(item) => Value::enumeration(*item),
            Self::Instance(instance) => Value::Reference(instance.id()),
            Self::List(items) => items.clone().map(|item| item.to_value()).collect(),
            Self::Typed(typed) => Value::typed(typed.name, typed.value().to_value()),
        }
    }
}

impl fmt::Display for ValueRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null | Self::Derived => f.pad(""),
            Self::Boolean(value) => value.fmt(f),
            Self::Unknown => f.pad("UNKNOWN"),
            Self::Integer(number) => number.fmt(f),
            Self::Real(number) => number.fmt(f),
            Self::Text(text) | Self::Enumeration(text) => f.pad(&printable(text)),
            Self::Binary(binary) => binary.fmt(f),
            Self::Instance(instance) => instance.fmt(f),
            Self::Typed(typed) => typed.value().fmt(f),
            Self::List(items) => {
                let items: Vec<String> = items.clone().map(|item| item.to_string()).collect();
                f.pad(&format!("({})", items.join(", ")))
            }
        }
    }
}

macro_rules! compare_with {
    ($($other:ty => $accessor:ident),*) => {$(
        impl PartialEq<$other> for ValueRef<'_> {
            fn eq(&self, other: &$other) -> bool {
                self.$accessor() == Some(*other)
            }
        }
    )*};
}

compare_with!(bool => as_bool, i64 => as_i64, f64 => as_f64, &str => as_str);

/// The items of a list, set, bag or array.
#[derive(Clone)]
pub struct Items<'a> {
    model: &'a Model,
    nodes: Nodes<'a>,
}

impl<'a> Iterator for Items<'a> {
    type Item = ValueRef<'a>;

    fn next(&mut self) -> Option<ValueRef<'a>> {
        self.nodes.next().map(|node| ValueRef::new(self.model, node))
    }
}

/// Equal if they have equal items in the same order.
impl PartialEq for Items<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.clone().eq(other.clone())
    }
}

impl fmt::Debug for Items<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// A value with the name of its type, such as `IFCLABEL('x')`.
#[derive(Clone, Copy)]
pub struct TypedRef<'a> {
    model: &'a Model,
    name: &'a str,
    node: Node<'a>,
}

impl<'a> TypedRef<'a> {
    /// The name of the type.
    pub fn type_name(&self) -> &'a str {
        self.name
    }

    /// The value itself.
    pub fn value(&self) -> ValueRef<'a> {
        ValueRef::new(self.model, self.node)
    }
}

impl PartialEq for TypedRef<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.value() == other.value()
    }
}

impl fmt::Debug for TypedRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple(self.name).field(&self.value()).finish()
    }
}

/// An owned value, to put into a model. Most Rust values convert to it with `into`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// Unset.
    #[default]
    Null,
    /// A boolean, or a logical that is known.
    Boolean(bool),
    /// The third value of a logical.
    Unknown,
    /// A whole number. It serves for a real too.
    Integer(i64),
    /// A finite number.
    Real(f64),
    /// A string.
    Text(String),
    /// A string of bits.
    Binary(Binary),
    /// An enumeration item, in any letter case.
    Enumeration(String),
    /// An instance of the same model.
    Reference(InstanceId),
    /// A list, set, bag or array.
    List(Vec<Value>),
    /// A value with the name of its type, as a select needs it.
    Typed(String, Box<Value>),
}

impl Value {
    /// An enumeration item.
    pub fn enumeration(item: impl Into<String>) -> Self {
        Self::Enumeration(item.into())
    }

    /// A value with the name of its type: `Value::typed("IfcLabel", "x")`.
    pub fn typed(type_name: impl Into<String>, value: impl Into<Value>) -> Self {
        Self::Typed(type_name.into(), Box::new(value.into()))
    }
}

macro_rules! value_from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Value {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

value_from!(bool => Boolean, i32 => Integer, i64 => Integer, f64 => Real, &str => Text, String => Text);
value_from!(Binary => Binary, InstanceId => Reference);

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Value>, const N: usize> From<[T; N]> for Value {
    fn from(items: [T; N]) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Value>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}
