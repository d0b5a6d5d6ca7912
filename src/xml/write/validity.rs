//! Tells where a model that breaks its own schema makes XML that breaks the XSD.

use super::carriers::Carriers;
use super::standard::Standard;
use crate::error::{Error, Result};
use crate::model::Model;
use crate::model::cell::{Cell, Node, View};
use crate::schema::definition::{Attribute, Form, Leaf, Schema, Width};

/// Finds, without writing, the first value that would be written as invalid XML, or is an empty list that needs an item.
pub(crate) fn refuse_invalid(model: &Model) -> Result<()> {
    let carriers = Carriers::of(model, false);
    for instance in model.instances() {
        for (field, exact) in instance.fields().filter(|(field, _)| !field.is_derived) {
            let attribute = field.attribute;
            let refuse = |message| Err(Error::data(message).about(instance.place().attribute(attribute.name)));
            if exact.cells == [Cell::list(0)] && attribute.shape.needs_an_item() {
                let advice = if attribute.is_optional { "; use None" } else { "" };
                return refuse(format!("it has too few items: it may not be empty{advice}"));
            }
            let standard = Standard::of(instance, attribute, exact, &carriers, false);
            if let Some(fault) = fault(model.schema(), attribute, standard.as_ref().map_or(exact, Standard::node)) {
                return refuse(consequence(fault.words(standard.is_none())));
            }
        }
    }
    Ok(())
}

#[derive(Clone, Copy)]
pub(super) enum Fault {
    Missing,
    ItemCount,
    StringLength,
}

impl Fault {
    /// `is_exact` says whether it is the fault of the model's own value, and not of what is written for that.
    pub fn words(self, is_exact: bool) -> &'static str {
        match (self, is_exact) {
            (Self::Missing, true) => "it is mandatory and unset",
            (Self::Missing, false) => "it is mandatory and its value cannot be written",
            (Self::ItemCount, true) => "it has too few or too many items",
            (Self::ItemCount, false) => "what can be written of it has too few or too many items",
            (Self::StringLength, _) => "the string has the wrong length",
        }
    }
}

pub(super) fn consequence(fault: &str) -> String {
    format!("{fault}, so the XML will not validate")
}

/// Why the standard value of an attribute will not validate, if it will not.
#[inline]
pub(super) fn fault(schema: &Schema, attribute: &Attribute, value: Node<'_>) -> Option<Fault> {
    let shape = &attribute.shape;
    if !value.is_set() {
        return (attribute.is_required_in_xml && !attribute.is_nil_when_unset()).then_some(Fault::Missing);
    }
    if attribute.form == Form::Dropped {
        return None;
    }
    if !shape.levels.is_empty() {
        let bounds = attribute.xml_items();
        let fits = match shape.levels {
            [_, inner] if attribute.form == Form::Rows => {
                bounds.admit(value.items().count()) && value.items().all(|row| inner.bounds.admit(row.items().count()))
            }
            _ if matches!(shape.leaf, Leaf::Select(_)) => bounds.admit(value.items().count()),
            // Without an upper bound, only so many need counting.
            _ if bounds.max.is_none() => bounds.admit(value.flattened().take(bounds.min as usize).count()),
            _ => bounds.admit(value.flattened().count()),
        };
        if !fits {
            return Some(Fault::ItemCount);
        }
    }
    match (shape.leaf, value.view()) {
        (Leaf::Text(width @ Width::Exactly(_)), View::Text(text)) if !width.admits(text) => Some(Fault::StringLength),
        (Leaf::Select(_), _) => {
            let mut members = if shape.levels.is_empty() { value.pool.nodes(value.cells) } else { value.items() };
            let fits = members.all(|member| match member.view() {
                View::Typed(ty, inner) => {
                    schema.ty(ty).shape.levels.first().is_none_or(|level| level.bounds.admit(inner.items().count()))
                }
                _ => true,
            });
            (!fits).then_some(Fault::ItemCount)
        }
        _ => None,
    }
}
