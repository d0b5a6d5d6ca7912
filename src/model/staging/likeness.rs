//! Whether a staged value is just what reading the model's value gives, so that storing it must change nothing.

use std::str::FromStr;

use jiff::civil::{Date, DateTime, Time};
use jiff::{SignedDuration, Span, Timestamp};

use super::baseline::Baseline;
use super::staged::{Fidelity, Identity, StagedValue, Staging, Target};
use crate::id::Label;
use crate::model::cell::{Cell, Node, View};
use crate::model::derived::Located;
use crate::model::{Instance, Model};

#[derive(Clone, Copy)]
pub(super) struct Likeness<'a> {
    pub staging: &'a Staging,
    pub model: &'a Model,
    /// Set if it is known what was read.
    pub baseline: Option<&'a Baseline<'a>>,
}

impl Likeness<'_> {
    /// Whether a staged instance has nothing that `old` does not, at any depth that has no id.
    pub fn shows(&self, index: usize, old: Instance<'_>) -> bool {
        let staged = &self.staging.instances[index];
        staged.entity.includes(old.entity_id()) && staged.values.iter().all(|value| self.is_as_read(value, old))
    }

    pub fn is_as_read(&self, value: &StagedValue, owner: Instance<'_>) -> bool {
        let is_in_model = std::ptr::eq(owner.model(), self.model);
        if is_in_model && self.baseline.is_some_and(|baseline| baseline.has(self.staging, value, owner.slot())) {
            return true;
        }
        let attribute = value.attribute;
        match owner.effective(attribute) {
            // `#[serde(default)]` reads an unset list as an empty one.
            None if value.cells == [Cell::list(0)] => attribute.shape.needs_an_item(),
            None => self.is_same(self.staging.node(value), None, value.fidelity),
            Some(old) if value.fidelity == Fidelity::Skipped => !attribute.is_optional && is_blank(old.node),
            Some(old) => self.is_same(self.staging.node(value), Some(old), value.fidelity),
        }
    }

    fn is_same(&self, new: Node<'_>, old: Option<Located<'_>>, fidelity: Fidelity) -> bool {
        let target = new.cells[0].as_pending().map(|index| &self.staging.targets[index]);
        let Some(old) = old.filter(|old| old.node.is_set()) else {
            return new.cells == [Cell::NULL] || matches!(target, Some(Target::Nil));
        };
        let recurse = |new, node| self.is_same(new, Some(Located { node, ..old }), fidelity);
        let is_approximate = fidelity == Fidelity::Approximate;
        match (target, new.view(), old.node.view()) {
            (Some(target), _, View::Reference(slot)) => self.is_target(target, old.model.at(slot)),
            (Some(Target::IdOrText(new)), _, View::Text(old)) => new == old || is_approximate && is_respelt(old, new),
            (Some(Target::IdOrText(new)), _, View::Item(item)) => self.model.schema().item_named(new) == Some(item),
            (_, View::Typed(new_type, new), View::Typed(old_type, old)) => new_type == old_type && recurse(new, old),
            (_, _, View::Typed(_, old) | View::UnknownTyped(_, old)) => recurse(new, old),
            (_, View::List(new), View::List(old)) => {
                new.clone().count() == old.clone().count() && new.zip(old).all(|(new, old)| recurse(new, old))
            }
            (_, View::Real(new), View::Real(old)) if is_approximate => new as f32 == old as f32,
            (_, View::Text(new), View::Text(old)) if is_approximate => new == old || is_respelt(old, new),
            (_, View::Real(real), View::Integer(integer)) | (_, View::Integer(integer), View::Real(real)) => {
                real == integer as f64
            }
            _ => new.same(old.node),
        }
    }

    fn is_target(&self, target: &Target, old: Instance<'_>) -> bool {
        let has_id = |id| self.model.labelled(Label::from_xml_id(id)) == Some(old);
        match target {
            Target::Id(id) | Target::IdOrText(id) => has_id(id),
            Target::InPlace(index) => match &self.staging.instances[*index].identity {
                Identity::Id(id) => has_id(id),
                Identity::Unstated => self.shows(*index, old),
                // What the schema derives, such as the dimensions of a metre, is read without an id.
                Identity::New => !std::ptr::eq(old.model(), self.model) && self.shows(*index, old),
            },
            Target::Nil => false,
        }
    }
}

/// Whether it is what `Default` gives a field.
fn is_blank(value: Node<'_>) -> bool {
    match value.view() {
        View::Text(text) => text.is_empty(),
        View::Integer(number) => number == 0,
        View::Real(number) => number == 0.0,
        View::Logical(value) => value == Some(false),
        _ => value.cells == [Cell::list(0)],
    }
}

/// Whether one of jiff's types reads `old` and writes `new`.
fn is_respelt(old: &str, new: &str) -> bool {
    fn through<T: FromStr + ToString>(text: &str) -> Option<String> {
        Some(text.parse::<T>().ok()?.to_string())
    }
    let types = [
        through::<DateTime>,
        through::<Date>,
        through::<Time>,
        through::<Timestamp>,
        through::<Span>,
        through::<SignedDuration>,
    ];
    types.iter().any(|respell| respell(old).as_deref() == Some(new))
}
