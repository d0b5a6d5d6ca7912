//! How a rule gets at values. One that is missing or of the wrong type has been reported, and is unknown here.

use super::Breach;
use crate::model::{Instance, ValueRef, conform};
use crate::shapes::memo::FEW_CELLS;

/// A breach with this message unless the condition holds.
pub(super) fn unless(holds: bool, message: impl FnOnce() -> String) -> Breach {
    if holds { None } else { Some(message()) }
}

pub(super) fn value<'a>(instance: Instance<'a>, name: &str) -> Option<ValueRef<'a>> {
    let attribute = instance.definition().attribute(name)?;
    let located = instance.effective(attribute)?;
    let is_misfit = instance.has_misfit() && conform::misfit(located.model, located.node, &attribute.shape).is_some();
    (!is_misfit).then(|| ValueRef::new(located.model, located.node))
}

/// An attribute that the release lacks has no value.
pub(super) fn exists(instance: Instance<'_>, name: &str) -> bool {
    instance.definition().attribute(name).is_some_and(|attribute| instance.node(attribute).is_set())
}

pub(super) fn number(instance: Instance<'_>, name: &str) -> Option<f64> {
    value(instance, name)?.as_f64()
}

pub(super) fn text<'a>(instance: Instance<'a>, name: &str) -> Option<&'a str> {
    value(instance, name)?.as_str()
}

pub(super) fn boolean(instance: Instance<'_>, name: &str) -> Option<bool> {
    value(instance, name)?.as_bool()
}

pub(super) fn follow<'a>(instance: Instance<'a>, name: &str) -> Option<Instance<'a>> {
    value(instance, name)?.as_instance()
}

pub(super) fn items<'a>(instance: Instance<'a>, name: &str) -> Option<crate::model::Items<'a>> {
    value(instance, name)?.as_list()
}

pub(super) fn count(instance: Instance<'_>, name: &str) -> Option<usize> {
    Some(items(instance, name)?.count())
}

pub(super) fn numbers(instance: Instance<'_>, name: &str) -> Option<Vec<f64>> {
    items(instance, name)?.map(|item| item.as_f64()).collect()
}

/// The numbers of a point or a direction. One that has far too many has been reported, and may be shared.
pub(super) fn components(instance: Instance<'_>, name: &str) -> Option<Vec<f64>> {
    if instance.cells().len() <= FEW_CELLS { numbers(instance, name) } else { None }
}

pub(super) fn is_any(instance: Instance<'_>, entities: &[&str]) -> bool {
    entities.iter().any(|entity| instance.is_a(entity))
}

/// The instances in an attribute or an inverse.
pub(super) fn members<'a>(instance: Instance<'a>, name: &str) -> impl Iterator<Item = Instance<'a>> + use<'a> {
    let (model, attribute) = (instance.model(), instance.definition().attribute(name));
    let cells = attribute.map_or(&[][..], |attribute| instance.node(attribute).cells);
    let doubted_leaf = attribute.filter(|_| instance.has_misfit()).map(|attribute| attribute.shape.leaf);
    let is_sound =
        move |member: &Instance<'_>| doubted_leaf.is_none_or(|leaf| model.schema().admits(leaf, member.entity_id()));
    let held = cells.iter().filter_map(move |cell| Some(model.at(cell.as_reference()?))).filter(is_sound);
    let inverse = attribute.is_none().then(|| instance.inverse(name));
    held.chain(inverse.into_iter().flatten())
}

/// The name of a typed value's type.
pub(super) fn type_name<'a>(value: &ValueRef<'a>) -> Option<&'a str> {
    match value {
        ValueRef::Typed(typed) => Some(typed.type_name()),
        ValueRef::Instance(instance) => Some(instance.definition().name),
        _ => None,
    }
}

/// Whether a typed value is of the named type, or of one that is defined by it.
pub(super) fn is_of_type(holder: Instance<'_>, value: &ValueRef<'_>, name: &str) -> bool {
    let schema = holder.model().schema();
    let own = type_name(value).and_then(|own| schema.type_named(own));
    own.is_some_and(|own| own.name == name || schema.defined_types(own.shape.base).any(|ty| ty.name == name))
}

/// `A, B or C`.
pub(super) fn either(names: &[&str]) -> String {
    match names {
        [first @ .., last] if !first.is_empty() => format!("{} or {last}", first.join(", ")),
        _ => names.concat(),
    }
}
