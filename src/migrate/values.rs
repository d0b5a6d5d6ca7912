//! Converts a value to a type of the target.

use super::changes::CHANGES;
use super::meanings::Decibels;
use super::notes::Note;
use super::source::Old;
use super::{Migration, date_select};
use crate::lexical;
use crate::model::cell::{Cell, Node, Pool, View, push_list};
use crate::schema::definition::{Aggregate, Attribute, Base, ItemId, Leaf, Schema, Shape, Type, TypeId, Width};

/// The types that take a value in a select which lacks its own.
const GENERAL_TYPES: [&str; 5] = ["IfcText", "IfcReal", "IfcInteger", "IfcBoolean", "IfcLogical"];
const DATE_TYPES: [&str; 3] = ["IfcDateTime", "IfcDate", "IfcTime"];
/// The width of a label since IFC4.
pub(super) const LABEL_WIDTH: usize = 255;

/// The target's ids for the items and types of the source.
pub(super) struct Names {
    source: &'static Schema,
    items: Vec<Option<ItemId>>,
    types: Vec<Option<TypeId>>,
    /// Whether the target limits labels and the source does not.
    narrows_labels: bool,
}

impl Names {
    pub fn between(source: &'static Schema, target: &'static Schema, decibels: &Decibels) -> Self {
        // A type without an id does not fit, so that each of its values is converted by itself.
        let same_type = |ty: &Type| target.type_named(ty.name).filter(|_| !decibels.concerns(ty.name)).map(|ty| ty.id);
        let is_unlimited =
            |schema: &Schema| schema.type_named("IfcLabel").is_some_and(|ty| ty.shape.leaf == Leaf::Text(Width::Any));
        Self {
            source,
            items: source.items.iter().map(|item| target.item_named(item.upper)).collect(),
            types: source.types.iter().map(same_type).collect(),
            narrows_labels: is_unlimited(source) && !is_unlimited(target),
        }
    }

    /// Appends a value as it is. `pool` must have begun as a copy of the value's.
    #[inline]
    pub fn push_translated(&self, value: Node<'_>, pool: &mut Pool, out: &mut Vec<Cell>) {
        out.extend(value.cells.iter().map(|&cell| {
            match (cell.as_item(), cell.as_type()) {
                (Some(item), _) => self.items[usize::from(item.0)]
                    .map_or_else(|| pool.unknown_item(self.source.item(item).upper), Cell::item),
                (_, Some(ty)) => self.types[usize::from(ty.0)]
                    .map_or_else(|| pool.unknown_type(self.source.ty(ty).name), Cell::typed),
                _ => cell,
            }
        }));
    }

    #[inline]
    pub fn may_be_too_long(&self, value: Node<'_>, leaf: Leaf) -> bool {
        let is_long = |cell: &[Cell]| {
            cell[0].is_scalar() && matches!(value.pool.node(cell).view(), View::Text(text) if text.len() > LABEL_WIDTH)
        };
        self.narrows_labels
            && matches!(leaf, Leaf::Text(Width::AtMost(_)) | Leaf::Select(_))
            && value.cells.chunks_exact(1).any(is_long)
    }
}

/// One value on its way: the instance and attribute that it is of, and its type there.
#[derive(Clone, Copy)]
struct Origin<'a> {
    owner: Old<'a>,
    attribute: &'static str,
    declared: Base,
}

impl<'a> Migration<'a> {
    /// Appends the equivalent of a value, and says whether there is one. References are left for later.
    pub(super) fn convert(
        &mut self,
        owner: Old<'a>,
        value: Node<'a>,
        from: &'static Attribute,
        to: &Shape,
        out: &mut Vec<Cell>,
    ) -> bool {
        let origin = Origin { owner, attribute: from.name, declared: from.shape.base };
        let start = out.len();
        let is_converted = self.convert_at(origin, value, to.levels, to, out).is_some();
        if !is_converted {
            out.truncate(start);
        }
        is_converted
    }

    fn convert_at(
        &mut self,
        origin: Origin<'a>,
        value: Node<'a>,
        levels: &[Aggregate],
        to: &Shape,
        out: &mut Vec<Cell>,
    ) -> Option<()> {
        match (value.view(), levels, to.leaf) {
            (View::List(mut items), [_, inner @ ..], _) => {
                push_list(out, |out| items.try_for_each(|item| self.convert_at(origin, item, inner, to, out)))
            }
            (_, [_, inner @ ..], _) => push_list(out, |out| self.convert_at(origin, value, inner, to, out)),
            (View::Reference(slot), _, _) => self.convert_reference(origin.owner, self.source.get(slot)?, to, out),
            (_, _, Leaf::Select(select)) if !value.cells[0].is_list() || value.references().next().is_none() => {
                self.convert_choice(origin, value, self.target.schema().ty(select), out)
            }
            (View::List(mut items), ..) => {
                let only = items.next().filter(|_| items.next().is_none())?;
                self.convert_at(origin, only, levels, to, out)
            }
            (View::Typed(ty, inner), ..) => {
                let ty = self.source.model.schema().ty(ty);
                let is_same = ty.name == self.target.schema().base_name(to.base) || !ty.items.is_empty();
                is_same.then(|| self.convert_at(origin, inner, levels, to, out))?
            }
            (View::UnknownTyped(_, inner), ..) => self.convert_at(origin, inner, levels, to, out),
            _ => {
                out.push(self.convert_scalar(origin, value, to)?);
                Some(())
            }
        }
    }

    fn convert_scalar(&mut self, origin: Origin<'a>, value: Node<'a>, to: &Shape) -> Option<Cell> {
        let source = self.source.model.schema();
        let is_duration = source.base_name(origin.declared) == "IfcTimeMeasure"
            && self.target.schema().base_name(to.base) == "IfcDuration";
        let name = match value.view() {
            View::Item(item) => source.item(item).upper,
            View::Text(name) | View::UnknownItem(name) => name,
            _ => "",
        };
        match (value.view(), to.leaf) {
            (View::Real(_) | View::Integer(_), Leaf::Text(_)) if is_duration => {
                let measure = crate::model::ValueRef::new(self.source.model, value).as_f64()?;
                let duration = self.duration(origin.owner, origin.attribute, measure)?;
                Some(self.target.pool_mut().text(&duration))
            }
            (View::Integer(number), Leaf::Real) => Cell::real(number as f64),
            (View::Real(number), Leaf::Integer) if number.fract() == 0.0 && number.abs() < 9e15 => {
                Some(self.target.pool_mut().integer(number as i64))
            }
            (View::Item(_) | View::UnknownItem(_) | View::Text(_), Leaf::Enumeration(_)) => {
                self.item_of(to.leaf, &name.to_ascii_uppercase()).map(Cell::item)
            }
            (View::Item(_) | View::UnknownItem(_) | View::Text(_), Leaf::Text(width)) => {
                width.admits(name).then(|| self.target.pool_mut().text(name))
            }
            (View::Logical(None), Leaf::Boolean) => Some(Cell::NULL),
            (View::Real(_), Leaf::Real)
            | (View::Integer(_), Leaf::Integer)
            | (View::Binary(_), Leaf::Binary)
            | (View::Logical(_), Leaf::Boolean | Leaf::Logical) => Some(value.cells[0]),
            _ => None,
        }
    }

    /// The item of an enumeration of the target that has this name, or had it.
    pub(super) fn item_of(&self, leaf: Leaf, name: &str) -> Option<ItemId> {
        let Leaf::Enumeration(id) = leaf else { return None };
        let schema = self.target.schema();
        let find = |name: &str| schema.item_named(name).filter(|item| schema.ty(id).items.contains(item));
        let respelt = || schema.ty(id).former_items.iter().find(|(former, _)| *former == name).map(|&(_, item)| item);
        find(name).or_else(|| find(CHANGES.new_spelling(name)?)).or_else(respelt)
    }

    /// Gives a value its own type if the select has that, or else the nearest that can hold it.
    fn convert_choice(
        &mut self,
        origin: Origin<'a>,
        value: Node<'a>,
        select: &Type,
        out: &mut Vec<Cell>,
    ) -> Option<()> {
        let (source, target) = (self.source.model.schema(), self.target.schema());
        let (declared, unknown, inner) = match value.view() {
            View::Typed(ty, inner) => (Base::Type(ty), None, inner),
            View::UnknownTyped(name, inner) => (origin.declared, Some(name), inner),
            _ => (origin.declared, None, value),
        };
        let level = self.as_level(origin.owner, origin.attribute, source.base_name(declared));
        let own = source.defined_types(declared).map(|ty| ty.name);
        let is_integer = matches!(inner.view(), View::Integer(_));
        let general = GENERAL_TYPES.into_iter().filter(|name| !is_integer || *name != "IfcReal");
        let types =
            level.into_iter().chain(unknown).chain(own).chain(general).filter_map(|name| target.type_named(name));
        let start = out.len();
        for ty in types.filter(|ty| select.types.contains(&ty.id)) {
            out.push(Cell::typed(ty.id));
            let shape = Shape { base: Base::Type(ty.id), ..ty.shape.clone() };
            let converted = self.convert_at(Origin { declared, ..origin }, inner, shape.levels, &shape, out);
            if converted.is_some() && out.last() != Some(&Cell::NULL) {
                return Some(());
            }
            out.truncate(start);
        }
        None
    }

    /// IFC2X3's dates and formats are instances, where later releases have text.
    fn convert_reference(&mut self, host: Old<'a>, old: Old<'a>, to: &Shape, out: &mut Vec<Cell>) -> Option<()> {
        let target = self.target.schema();
        let is_text =
            old.group.plan.fate.entity().is_none() && (is_date(old) || old.is_a("IfcDocumentElectronicFormat"));
        if !is_text {
            return to.leaf.may_be_instance().then(|| out.push(Cell::reference(old.slot())));
        }
        let text = match to.leaf {
            Leaf::Select(select) => {
                let choices = DATE_TYPES.into_iter().chain(["IfcText"]).filter_map(|name| target.type_named(name));
                let mut choices = choices.filter(|ty| target.ty(select).types.contains(&ty.id));
                let (ty, text) = choices.find_map(|ty| Some((ty, text_as(old, ty.name)?)))?;
                out.push(Cell::typed(ty.id));
                text
            }
            Leaf::Text(_) => text_as(old, target.base_name(to.base))?,
            _ => return None,
        };
        out.push(self.target.pool_mut().text(&text));
        self.merge_as_text(old, host.slot());
        // Each item of a list may bring the same long text.
        self.pay_for_growth().ok()
    }

    /// A time measure as an IfcDuration.
    pub(super) fn duration(&mut self, owner: Old<'a>, attribute: &'static str, measure: f64) -> Option<String> {
        if self.time_unit.seconds.is_none() && measure != 0.0 {
            self.time_unit.seconds = Some(1.0);
            let message = "the project has no unit of time; all time measures were read as seconds";
            self.notes.add(Note::Gap, owner.slot(), Some(attribute), message);
        }
        self.time_unit.duration(measure)
    }
}

pub(super) fn is_date(old: Old<'_>) -> bool {
    matches!(old.entity_name(), "IfcCalendarDate" | "IfcDateAndTime" | "IfcLocalTime")
}

/// The text that a value of the named type has for a date or a format, if it can hold all of that.
fn text_as(old: Old<'_>, type_name: &str) -> Option<String> {
    if !is_date(old) {
        return match (old.text("MimeContentType"), old.text("MimeSubtype")) {
            (Some(content), Some(subtype)) => Some(format!("{content}/{subtype}")),
            (content, _) => content.or(old.text("FileExtension")).map(str::to_owned),
        };
    }
    let text = date_select::text(old.instance)?;
    match type_name {
        "IfcDateTime" => lexical::date_time(&text).map(|_| text),
        "IfcTime" => lexical::time(&text).map(|_| text),
        "IfcDate" => text.strip_suffix("T00:00:00").filter(|date| lexical::date(date).is_some()).map(str::to_owned),
        _ => Some(text),
    }
}
