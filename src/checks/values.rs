//! Checks each value against its declaration: presence, type, bounds, width, form and the rules of its types.

use std::ops::RangeBounds;

use foldhash::HashSet;

use super::findings::{Findings, Text};
use crate::budget::table_bytes;
use crate::literal::print::readable;
use crate::model::cell::{Node, View};
use crate::model::conform::misfit;
use crate::model::{Instance, Model};
use crate::rules::exact::Exact;
use crate::schema::definition::{Aggregate, Base, Bounds, Leaf, Rule, Shape, Test, Type};
use crate::text::{SUGGESTIONS, counted, excerpt};
use crate::warning::Place;
use crate::{global_id, lexical};

/// The slot from which on a misfit gets no suggestion. It is found first, so that it does not depend on the threads.
pub(crate) fn end_of_suggestions(model: &Model) -> usize {
    let mut misfits = model.instances().filter(|instance| instance.has_misfit()).flat_map(|instance| {
        let values = instance.fields().filter_map(|(field, value)| misfit(model, value, &field.attribute.shape));
        values.map(move |_| instance.slot().index())
    });
    misfits.nth(SUGGESTIONS).unwrap_or(usize::MAX)
}

pub(super) fn check(instance: Instance<'_>, may_suggest: bool, findings: &mut Findings<'_>) {
    if instance.definition().is_abstract {
        findings.error("Abstract", instance.place(), "the entity is abstract and can have no instances of its own");
    }
    for (field, value) in instance.fields().filter(|(field, _)| !field.is_derived) {
        let (model, shape) = (instance.model(), &field.attribute.shape);
        let mut checker = Checker { instance, attribute: field.attribute.name, findings };
        if !value.is_set() {
            if !field.attribute.is_optional {
                checker.error("Mandatory", "it is mandatory and has no value");
            }
            continue;
        }
        if let Some(misfit) = instance.has_misfit().then(|| misfit(model, value, shape)).flatten() {
            let rule = match (misfit.leaf, misfit.value.view()) {
                (Some(Leaf::Enumeration(_)), _) => "Enumeration",
                (Some(Leaf::Select(_)), _) => "Select",
                (Some(Leaf::Entity(_)), View::Reference(_)) => "ReferenceType",
                _ => "Type",
            };
            checker.error(rule, misfit.describe(model, shape, if may_suggest { 0 } else { SUGGESTIONS }));
        }
        checker.shape(value, shape);
    }
}

pub(super) fn describe(bounds: Bounds) -> String {
    match (bounds.min, bounds.max) {
        (min, None) => format!("at least {min}"),
        (min, Some(max)) if min == max => format!("exactly {min}"),
        (0, Some(max)) => format!("at most {max}"),
        (min, Some(max)) => format!("{min} to {max}"),
    }
}

struct Checker<'a, 'f, 'b> {
    instance: Instance<'a>,
    attribute: &'static str,
    findings: &'f mut Findings<'b>,
}

impl Checker<'_, '_, '_> {
    fn error(&mut self, rule: impl Into<Text>, message: impl Into<Text>) {
        let place: Place = self.instance.place().attribute(self.attribute);
        self.findings.error(rule, place, message);
    }

    fn shape(&mut self, value: Node<'_>, shape: &Shape) {
        // Most of a model is lists of plain numbers, of which nothing more can be said.
        let mut types = self.instance.model().schema().defined_types(shape.base);
        let is_plain = matches!(shape.leaf, Leaf::Real | Leaf::Integer | Leaf::Entity(_))
            && shape.levels.len() == shape.declared_levels
            && types.all(|ty| ty.rules.is_empty());
        self.levels(value, &shape.levels[..shape.declared_levels], (!is_plain).then_some(shape.base));
    }

    fn levels(&mut self, value: Node<'_>, levels: &[Aggregate], base: Option<Base>) {
        let [level, inner @ ..] = levels else { return base.into_iter().for_each(|base| self.base(value, base)) };
        let View::List(items) = value.view() else { return };
        let count = items.clone().count();
        if !level.bounds.admit(count) {
            self.error("Bounds", format!("it has {} and needs {}", counted(count, "item"), describe(level.bounds)));
        }
        if level.is_unique
            && let Some(item) = self.repeated(value, count)
        {
            self.error("UniqueItems", format!("it holds {} more than once", readable(self.instance.model(), item)));
        }
        if !inner.is_empty() || base.is_some() {
            let budget = self.findings.budget;
            items.take_while(|_| budget.outcome().is_ok()).for_each(|item| self.levels(item, inner, base));
        }
    }

    fn repeated<'v>(&self, list: Node<'v>, count: usize) -> Option<Node<'v>> {
        if count <= 12 {
            return list
                .items()
                .enumerate()
                .find(|(at, item)| list.items().take(*at).any(|earlier| earlier.same(*item)))
                .map(|(_, item)| item);
        }
        let mut seen = HashSet::default();
        for item in list.items() {
            if seen.len() == seen.capacity() {
                self.findings.budget.check_room(table_bytes::<Exact<'_>>(seen.len())).ok()?;
            }
            if !seen.insert(Exact(item)) {
                return Some(item);
            }
        }
        None
    }

    fn base(&mut self, value: Node<'_>, base: Base) {
        let schema = self.instance.model().schema();
        match (base, value.view()) {
            (Base::Type(id), _) => self.defined_type(value, schema.ty(id)),
            (Base::Primitive(Leaf::Select(_)), View::Typed(id, inner)) => self.defined_type(inner, schema.ty(id)),
            (Base::Primitive(Leaf::Text(width)), View::Text(text)) if !width.admits(text) => {
                self.error(
                    "Width",
                    format!(
                        "{} has {}, which its type does not allow",
                        excerpt(text),
                        counted(text.chars().count(), "character")
                    ),
                );
            }
            _ => {}
        }
    }

    fn defined_type(&mut self, value: Node<'_>, ty: &Type) {
        // A rule may copy the items of a list.
        if value.cells[0].is_list() && self.findings.budget.check_room(size_of_val(value.cells)).is_err() {
            return;
        }
        for rule in ty.rules.iter().filter(|rule| holds(ty, rule, value) == Some(false)) {
            let value = readable(self.instance.model(), value);
            self.error(format!("{}.{}", ty.name, rule.name), format!("{value} is not a valid {}", ty.name));
        }
        if let View::Text(text) = value.view()
            && has_form(ty)
        {
            let form = match ty.name {
                // The form includes the width.
                "IfcGloballyUniqueId" => {
                    return global_id::decode(text)
                        .err()
                        .into_iter()
                        .for_each(|error| self.error("GlobalId", error.to_string()));
                }
                "IfcDate" if !lexical::is_date(text) => Some(lexical::DATE_FORM),
                "IfcTime" if lexical::time(text).is_none() => Some(lexical::TIME_FORM),
                "IfcDateTime" if !lexical::is_date_time(text) => Some(lexical::DATE_TIME_FORM),
                "IfcDuration" if !lexical::is_duration(text) => Some(lexical::DURATION_FORM),
                _ => None,
            };
            form.into_iter().for_each(|form| self.error("LexicalForm", lexical::refusal(text, form).to_string()));
        }
        self.shape(value, &ty.shape);
    }
}

/// Whether a text of this type must have a form that the tables do not state.
pub(super) fn has_form(ty: &Type) -> bool {
    matches!(ty.name, "IfcGloballyUniqueId" | "IfcDate" | "IfcTime" | "IfcDateTime" | "IfcDuration")
}

/// None if the rule cannot be decided for this value.
fn holds(ty: &Type, rule: &Rule, value: Node<'_>) -> Option<bool> {
    match (&rule.test, value.view()) {
        (&Test::Range(low, high), View::Real(number)) => Some((low, high).contains(&number)),
        (&Test::Range(low, high), View::Integer(number)) => Some((low, high).contains(&(number as f64))),
        (Test::OneOf(allowed), View::Text(text)) => Some(allowed.contains(&text)),
        (Test::Other, View::List(items)) => {
            let parts: Vec<i64> = items
                .map(|item| if let View::Integer(part) = item.view() { Some(part) } else { None })
                .collect::<Option<_>>()?;
            angle_rule(ty, rule).filter(|_| parts.len() >= 3).map(|test| test(&parts))
        }
        _ => None,
    }
}

/// The rules for an angle in degrees, minutes, seconds and perhaps millionths of a second.
pub(super) fn angle_rule(ty: &Type, rule: &Rule) -> Option<fn(&[i64]) -> bool> {
    fn has_one_sign(parts: &[i64]) -> bool {
        parts.iter().all(|part| *part >= 0) || parts.iter().all(|part| *part <= 0)
    }
    Some(match (ty.name == "IfcCompoundPlaneAngleMeasure").then_some(rule.name)? {
        "WR1" => |parts| (-360..360).contains(&parts[0]),
        "WR2" => |parts| (-60..60).contains(&parts[1]),
        "WR3" => |parts| (-60..60).contains(&parts[2]),
        "WR4" => |parts| has_one_sign(&parts[..3]),
        "MinutesInRange" => |parts| parts[1].unsigned_abs() < 60,
        "SecondsInRange" => |parts| parts[2].unsigned_abs() < 60,
        "MicrosecondsInRange" => |parts| parts.get(3).is_none_or(|part| part.unsigned_abs() < 1_000_000),
        "ConsistentSign" => has_one_sign,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::angle_rule;
    use crate::schema::Release;
    use crate::schema::definition::Test;

    #[test]
    fn every_rule_of_a_type_is_checked() {
        for ty in Release::ALL.iter().flat_map(|release| &release.schema().types) {
            for rule in &ty.rules {
                let is_checked =
                    matches!(rule.test, Test::Range(..) | Test::OneOf(_)) || angle_rule(ty, rule).is_some();
                assert!(is_checked, "{}.{}", ty.name, rule.name);
            }
        }
    }
}
