//! How a rule gets at values. One that is missing or of the wrong type has been reported, and is unknown here.

use super::Breach;
use crate::model::{Instance, ValueRef, conform};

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
    instance.get(name).is_some_and(|value| value.is_set())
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

/// The ratios of a direction, with 0 for a third that it lacks.
pub(super) fn ratios(direction: Instance<'_>) -> Option<[f64; 3]> {
    padded(direction, "DirectionRatios")
}

pub(super) fn padded(instance: Instance<'_>, name: &str) -> Option<[f64; 3]> {
    let mut components = [0.0; 3];
    for (component, item) in components.iter_mut().zip(items(instance, name)?) {
        *component = item.as_f64()?;
    }
    Some(components)
}

pub(super) fn is_any(instance: Instance<'_>, entities: &[&str]) -> bool {
    entities.iter().any(|entity| instance.is_a(entity))
}

/// The first answer that `visit` gives for the instances at the end of a path of attributes and inverses.
pub(super) fn find_member<'a, T>(
    instance: Instance<'a>,
    path: &str,
    visit: &mut dyn FnMut(Instance<'a>) -> Option<T>,
) -> Option<T> {
    let (name, rest) = path.split_once('.').unwrap_or((path, ""));
    let go_on = |member| if rest.is_empty() { visit(member) } else { find_member(member, rest, visit) };
    let Some(attribute) = instance.definition().attribute(name) else { return instance.inverse(name).find_map(go_on) };
    let (model, node) = (instance.model(), instance.node(attribute));
    let is_sound = |member: &Instance<'_>| {
        !instance.has_misfit() || model.schema().admits(attribute.shape.leaf, member.entity_id())
    };
    node.references().map(|slot| model.at(slot)).filter(is_sound).find_map(go_on)
}

pub(super) fn members<'a>(instance: Instance<'a>, path: &str) -> Vec<Instance<'a>> {
    let mut all = Vec::new();
    find_member::<()>(instance, path, &mut |member| {
        all.push(member);
        None
    });
    all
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
