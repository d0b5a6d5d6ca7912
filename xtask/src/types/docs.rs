//! The documentation of the generated items, put together from the facts in the tables.

use std::ops::Bound;

use super::Types;
use crate::schema::definition::{Aggregate, Attribute, Base, Bounds, Entity, Leaf, Rule, Shape, Test, Type, Width};

impl Types<'_> {
    pub(super) fn specification(&self, name: &str) -> String {
        let address = self.release.specification.replace("{Name}", name).replace("{name}", &name.to_lowercase());
        format!("[Specification]({address}).")
    }

    /// Whole lines of documentation.
    pub(super) fn entity_doc(&self, entity: &Entity) -> String {
        let supertype = match entity.supertype {
            Some(id) => format!(", a subtype of [`{}`]({})", self.schema.entity(id).name, self.linked(id)),
            None => String::new(),
        };
        let mut doc = format!("/// The entity `{}`{supertype}. {}\n", entity.name, self.specification(entity.name));
        let rules: Vec<_> = self.rules_of(entity).map(|(name, _)| format!("`{name}`")).collect();
        if !rules.is_empty() {
            doc += &format!("///\n/// Its rules: {}.\n", rules.join(", "));
        }
        doc
    }

    pub(super) fn attribute_doc(&self, entity: &Entity, attribute: &Attribute) -> String {
        let owner = self.schema.entity(attribute.owner).name;
        let rules = self.rules_of(entity).filter_map(|(name, rule)| {
            demand_on(attribute.name, &rule.test).map(|demand| format!(" {demand} (`{name}`)."))
        });
        format!("`{owner}.{}`: {}.{}", attribute.name, self.describe(&attribute.shape), rules.collect::<String>())
    }

    pub(super) fn type_doc(&self, ty: &Type) -> String {
        let shape = Shape { base: Base::Type(ty.id), declared_levels: 0, ..ty.shape.clone() };
        format!("{}.", self.describe(&shape))
    }

    /// With their full names, the supertypes' first.
    fn rules_of<'a>(&'a self, entity: &'a Entity) -> impl Iterator<Item = (String, &'a Rule)> {
        let ancestry: Vec<_> = self.schema.ancestry(entity.id).collect();
        let named = |owner: &'a Entity| owner.rules.iter().map(|rule| (format!("{}.{}", owner.name, rule.name), rule));
        ancestry.into_iter().rev().flat_map(named)
    }

    /// `a set of 1 or more `IfcDayInWeekNumber`, an integer (`i64`) from 1 to 7`, and the like.
    fn describe(&self, shape: &Shape) -> String {
        let (declared, hidden) = shape.levels.split_at(shape.declared_levels);
        let levels = |levels: &[Aggregate]| -> String {
            let level = |level: &Aggregate| {
                let kind = if level.is_ordered { "list" } else { "set" };
                let unique = if level.is_ordered && level.is_unique { "different " } else { "" };
                format!("a {kind} of {} {unique}items, each ", count(level.bounds))
            };
            levels.iter().map(level).collect()
        };
        let name = self.schema.base_name(shape.base);
        let resolved = match shape.leaf {
            Leaf::Entity(_) | Leaf::Select(_) | Leaf::Enumeration(_) if hidden.is_empty() => {
                return format!("{}an `{name}`", levels(declared));
            }
            leaf => format!("{}{}{}", levels(hidden), self.leaf_in_words(leaf), self.limits(shape.base)),
        };
        match shape.base {
            Base::Primitive(_) => format!("{}{resolved}", levels(declared)),
            _ => format!("{}an `{name}`, which is {resolved}", levels(declared)),
        }
    }

    fn leaf_in_words(&self, leaf: Leaf) -> String {
        match leaf {
            Leaf::Integer => "an `i64`".to_owned(),
            Leaf::Real => "an `f64`".to_owned(),
            Leaf::Boolean => "a `bool`".to_owned(),
            Leaf::Logical => "true, false or unknown".to_owned(),
            Leaf::Binary => "a string of bits".to_owned(),
            Leaf::Text(Width::Any) => "text".to_owned(),
            Leaf::Text(Width::AtMost(most)) => format!("text of at most {most} characters"),
            Leaf::Text(Width::Exactly(length)) => format!("text of {length} characters"),
            leaf => format!("an `{}`", self.schema.base_name(Base::Primitive(leaf))),
        }
    }

    /// What the rules of a defined type, and of those that it is made of, demand.
    fn limits(&self, base: Base) -> String {
        let rules = self.schema.defined_types(base).flat_map(|ty| &ty.rules);
        let limits = rules.filter_map(|rule| match &rule.test {
            Test::Range(low, high) => {
                let ends = [end(*low, "at least", "above"), end(*high, "at most", "below")];
                Some(format!(", {}", ends.into_iter().flatten().collect::<Vec<_>>().join(" and ")))
            }
            Test::OneOf(words) => Some(format!(", one of `{}`", words.join("`, `"))),
            _ => None,
        });
        limits.collect()
    }
}

fn end(bound: Bound<f64>, included: &str, excluded: &str) -> Option<String> {
    match bound {
        Bound::Included(number) => Some(format!("{included} {number}")),
        Bound::Excluded(number) => Some(format!("{excluded} {number}")),
        Bound::Unbounded => None,
    }
}

pub(super) fn count(bounds: Bounds) -> String {
    match (bounds.min, bounds.max) {
        (min, None) => format!("{min} or more"),
        (min, Some(max)) if min == max => min.to_string(),
        (min, Some(max)) => format!("{min} to {max}"),
    }
}

/// What a rule of an entity demands of one attribute.
fn demand_on(attribute: &str, test: &Test) -> Option<String> {
    Some(match *test {
        Test::Exists(name) if name == attribute => "It must have a value".to_owned(),
        Test::UserDefined { selector, needed } if needed == attribute => {
            format!("It must have a value if `{selector}` is `USERDEFINED`")
        }
        Test::Disjoint(one, other) if one == attribute => format!("It may share no instance with `{other}`"),
        Test::Disjoint(other, one) if one == attribute => format!("It may share no instance with `{other}`"),
        Test::NotSelf(name) if name == attribute => "It may not hold its own instance".to_owned(),
        Test::Unique(ref names) if *names == [attribute] => "No two instances may have the same".to_owned(),
        _ => return None,
    })
}
