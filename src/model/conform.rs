//! Whether a value is of its attribute's type, and the conversions that make it so.

use super::cell::{Cell, Node, Pool, View, span};
use super::{Instance, Model};
use crate::schema::definition::{Aggregate, Field, Leaf, Schema, Shape};
use crate::text::{SUGGESTIONS, excerpt, suggestion};

/// The innermost part of a value that is of the wrong type.
pub(crate) struct Misfit<'a> {
    pub value: Node<'a>,
    /// What belongs there, unless that is a list.
    pub leaf: Option<Leaf>,
}

/// Whether each value is of its attribute's type, and just the derived ones are `*`.
#[inline]
pub(super) fn fits(instance: Instance<'_>) -> bool {
    instance.fields().all(|(field, value)| {
        field.is_derived == (value.cells[0] == Cell::DERIVED)
            && misfit(instance.model(), value, &field.attribute.shape).is_none()
    })
}

/// `$` and `*` fit any attribute. Bounds, widths and rules are not looked at.
#[inline]
pub(crate) fn misfit<'a>(model: &Model, value: Node<'a>, shape: &Shape) -> Option<Misfit<'a>> {
    if value.is_set() { misfit_at(model, value, shape.levels, shape.leaf) } else { None }
}

pub(crate) fn misfit_at<'a>(model: &Model, value: Node<'a>, levels: &[Aggregate], leaf: Leaf) -> Option<Misfit<'a>> {
    let schema = model.schema;
    if let [_, inner @ ..] = levels {
        return match value.cells[0].is_list() {
            false => Some(Misfit { value, leaf: None }),
            true if is_plain_numbers(value, inner.len(), leaf) => None,
            true => value.items().find_map(|item| misfit_at(model, item, inner, leaf)),
        };
    }
    let fits = match (value.view(), leaf) {
        (View::Real(_), Leaf::Real)
        | (View::Integer(_), Leaf::Integer)
        | (View::Text(_), Leaf::Text(_))
        | (View::Binary(_), Leaf::Binary)
        | (View::Logical(_), Leaf::Logical)
        | (View::Logical(Some(_)), Leaf::Boolean) => true,
        (View::Item(item), Leaf::Enumeration(id)) => schema.ty(id).items.contains(&item),
        (View::Reference(slot), _) => schema.admits(leaf, model.at(slot).entity_id()),
        (View::Typed(ty, inner), Leaf::Select(select)) if schema.ty(select).types.contains(&ty) => {
            let shape = &schema.ty(ty).shape;
            return misfit_at(model, inner, shape.levels, shape.leaf);
        }
        _ => false,
    };
    (!fits).then_some(Misfit { value, leaf: Some(leaf) })
}

/// A quick yes for a list of numbers, or a list of such lists, which is most of a model.
#[inline]
fn is_plain_numbers(list: Node<'_>, inner_levels: usize, leaf: Leaf) -> bool {
    let are_numbers = |list: Node<'_>| match leaf {
        Leaf::Real => list.cells[1..].iter().all(|cell| cell.is_real()),
        Leaf::Integer => list.cells[1..].iter().all(|cell| cell.is_small_integer()),
        _ => false,
    };
    match inner_levels {
        0 => are_numbers(list),
        1 => list.items().all(|row| row.cells[0].is_list() && are_numbers(row)),
        _ => false,
    }
}

impl Misfit<'_> {
    /// `expected IfcLabel, found the integer 5`. `earlier` is the number of messages before this one.
    pub fn describe(&self, model: &Model, shape: &Shape, earlier: usize) -> String {
        let schema = model.schema;
        let item = |name: &str| match self.leaf {
            Some(Leaf::Enumeration(id)) => {
                let items = schema.ty(id).items.iter().map(|&item| schema.item(item).upper);
                format!("the item {}{}", excerpt(name), suggestion(name, items.filter(|_| earlier < SUGGESTIONS)))
            }
            _ => format!("the item {}", excerpt(name)),
        };
        let found = match self.value.view() {
            View::Null => "an unset item".to_owned(),
            View::Derived => "the item *".to_owned(),
            View::Logical(Some(value)) => format!("the boolean {value}"),
            View::Logical(None) => "the logical unknown".to_owned(),
            View::Integer(number) => format!("the integer {number}"),
            View::Real(number) => format!("the real {number:?}"),
            View::Text(text) => format!("the string {}", excerpt(text)),
            View::Binary(_) => "a binary".to_owned(),
            View::Item(id) => item(schema.item(id).upper),
            View::UnknownItem(name) => item(name),
            View::Reference(slot) => format!("{} {}", model.at(slot).id(), model.at(slot).definition().name),
            View::List(_) => "a list".to_owned(),
            View::Typed(ty, _) => format!("a value marked {}", schema.ty(ty).name),
            View::UnknownTyped(name, _) => {
                let names = schema.types.iter().map(|ty| ty.name);
                format!(
                    "a value of the unknown type {}{}",
                    excerpt(name),
                    suggestion(name, names.filter(|_| earlier < SUGGESTIONS))
                )
            }
        };
        format!("expected {}, found {found}", schema.describe(shape))
    }
}

/// By the kind of value alone, since what a reference points at may not have been read yet.
pub(crate) fn is_of_kind(schema: &Schema, field: &Field, value: Node<'_>) -> bool {
    match value.cells[0] {
        Cell::NULL => true,
        Cell::DERIVED => field.is_derived,
        _ => {
            !field.is_derived && is_of_kind_at(schema, value, field.attribute.shape.levels, field.attribute.shape.leaf)
        }
    }
}

fn is_of_kind_at(schema: &Schema, value: Node<'_>, levels: &[Aggregate], leaf: Leaf) -> bool {
    match (value.view(), levels, leaf) {
        (View::List(mut items), [_, inner @ ..], _) => {
            items.next().is_none_or(|item| is_of_kind_at(schema, item, inner, leaf))
        }
        (_, [_, ..], _) => false,
        (View::Null | View::Reference(_), ..) => leaf.may_be_instance(),
        (View::Item(item), _, Leaf::Enumeration(id)) => schema.ty(id).items.contains(&item),
        (View::Integer(_) | View::Real(_), _, Leaf::Integer | Leaf::Real)
        | (View::Text(_), _, Leaf::Text(_))
        | (View::Binary(_), _, Leaf::Binary)
        | (View::Logical(_), _, Leaf::Boolean | Leaf::Logical)
        | (View::UnknownItem(_), _, Leaf::Enumeration(_))
        | (View::Typed(..) | View::UnknownTyped(..), _, Leaf::Select(_)) => true,
        _ => false,
    }
}

/// What [`coerce`] did.
#[derive(Default)]
pub(super) struct Coercions {
    /// An integer for a real or the reverse, which has one plain meaning.
    pub respelt_number: bool,
    /// The first integer that became a string.
    pub integer_for_text: Option<i64>,
}

/// Converts, in place, the scalars of a value that have an exact equivalent in the declared type.
pub(super) fn coerce(
    schema: &Schema,
    pool: &mut Pool,
    value: &mut [Cell],
    (levels, leaf): (&[Aggregate], Leaf),
    done: &mut Coercions,
) {
    if let [_, inner @ ..] = levels {
        let mut at = if value[0].is_list() { 1 } else { value.len() };
        while at < value.len() {
            let end = at + span(&value[at..]);
            coerce(schema, pool, &mut value[at..end], (inner, leaf), done);
            at = end;
        }
        return;
    }
    value[0] = match (pool.node(value).view(), leaf) {
        (View::Integer(number), Leaf::Real) => {
            done.respelt_number = true;
            Cell::whole_real(number)
        }
        (View::Real(number), Leaf::Integer) if number.fract() == 0.0 && number.abs() < 9e15 => {
            done.respelt_number = true;
            pool.integer(number as i64)
        }
        (View::Integer(number), Leaf::Text(_)) => {
            done.integer_for_text.get_or_insert(number);
            pool.text(itoa::Buffer::new().format(number))
        }
        (View::UnknownItem(name), Leaf::Enumeration(id)) => {
            let former = schema.ty(id).former_items.iter().find(|(former, _)| *former == name);
            former.map_or(value[0], |&(_, item)| Cell::item(item))
        }
        (View::Typed(ty, _), _) => {
            let shape = &schema.ty(ty).shape;
            return coerce(schema, pool, &mut value[1..], (shape.levels, shape.leaf), done);
        }
        _ => return,
    };
}
