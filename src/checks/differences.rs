//! Works out from the tables which checks an instance may fail in one release although it passed them in another.

use super::{Scope, values};
use crate::rules;
use crate::schema::Release;
use crate::schema::definition::{Aggregate, Bounds, Entity, Field, Inverse, Leaf, Rule, Schema, Shape, Test, Type};
use crate::shapes::dimension;

/// How an entity differs from one of another release.
pub(crate) struct Differences {
    /// Whether it has other supertypes, attributes or dimensions, which the rules of other instances may look at.
    pub is_of_other_kind: bool,
    /// The checks that demand more of every instance.
    pub stricter: Scope,
    /// The inverses that only allow fewer members, and so concern only the instances that have some.
    pub narrower_inverses: Vec<&'static Inverse>,
}

impl Differences {
    pub fn between(from: (Release, &'static Entity), to: (Release, &'static Entity)) -> Self {
        let schemas = Schemas { old: from.0.schema(), new: to.0.schema() };
        let (old, new) = (from.1, to.1);
        let lineage = |schema: &'static Schema, entity: &Entity| schema.ancestry(entity.id).map(|entity| entity.name);
        let has_same_lineage = lineage(schemas.old, old).eq(lineage(schemas.new, new));
        let has_same_names = old.fields.iter().zip(&new.fields).all(|(a, b)| a.attribute.name == b.attribute.name);
        let has_stricter_field = |(index, field)| schemas.is_stricter_field(old.fields.get(index), field);

        let mut stricter = Scope {
            values: new.fields.iter().enumerate().any(has_stricter_field),
            rules: rules::has_other_rule(to, from),
            inverses: false,
        };
        let mut narrower_inverses = Vec::new();
        for &inverse in &new.inverses {
            let namesake = old.inverse(inverse.name);
            let same = namesake.filter(|namesake| schemas.have_same_members(namesake, inverse));
            stricter.rules |= namesake.is_some() && same.is_none();
            let earlier = same.map_or(Bounds { min: 0, max: None }, |same| same.bounds);
            stricter.inverses |= inverse.bounds.min > earlier.min;
            if has_lower_maximum(earlier, inverse.bounds) {
                narrower_inverses.push(inverse);
            }
        }
        let is_of_same_kind = has_same_lineage && has_same_names && dimension::is_derived_alike(from, to);
        Self { is_of_other_kind: !is_of_same_kind, stricter, narrower_inverses }
    }
}

struct Schemas {
    old: &'static Schema,
    new: &'static Schema,
}

impl Schemas {
    fn have_same_members(&self, old: &Inverse, new: &Inverse) -> bool {
        self.old.entity(old.source).name == self.new.entity(new.source).name && old.attribute.name == new.attribute.name
    }

    fn is_stricter_field(&self, old: Option<&Field>, new: &Field) -> bool {
        let is_demanded = |field: &Field| !field.is_derived && !field.attribute.is_optional;
        let Some(old) = old else { return is_demanded(new) };
        is_demanded(new) && !is_demanded(old) || self.is_stricter_shape(&old.attribute.shape, &new.attribute.shape)
    }

    /// A value of the wrong kind does not count: no migration lets one through unchanged.
    fn is_stricter_shape(&self, old: &Shape, new: &Shape) -> bool {
        let is_stricter_level = |(old, new): (&Aggregate, &Aggregate)| {
            new.bounds.min > old.bounds.min
                || has_lower_maximum(old.bounds, new.bounds)
                || new.is_unique && !old.is_unique
        };
        let is_stricter_leaf = match (old.leaf, new.leaf) {
            (_, Leaf::Text(_)) => old.leaf != new.leaf,
            (_, Leaf::Select(select)) => self.new.ty(select).types.iter().any(|&member| {
                let member = self.new.ty(member);
                let namesake = self.old.type_named(member.name);
                namesake.is_some_and(|old| {
                    !has_no_new_rule(old, member) || self.is_stricter_shape(&old.shape, &member.shape)
                })
            }),
            _ => false,
        };
        let is_new_demand = |ty: &Type| {
            let demands_something = !ty.rules.is_empty() || values::has_form(ty);
            demands_something
                && !self.old.defined_types(old.base).any(|old| old.name == ty.name && has_no_new_rule(old, ty))
        };
        old.levels.len() != new.levels.len()
            || old.levels.iter().zip(new.levels).any(is_stricter_level)
            || is_stricter_leaf
            || self.new.defined_types(new.base).any(is_new_demand)
    }
}

fn has_lower_maximum(old: Bounds, new: Bounds) -> bool {
    new.max.is_some_and(|new| old.max.is_none_or(|old| new < old))
}

fn has_no_new_rule(old: &Type, new: &Type) -> bool {
    // A rule that follows no pattern is known by its name.
    let is_old = |new: &Rule| {
        old.rules.iter().any(|old| old.test == new.test && (old.test != Test::Other || old.name == new.name))
    };
    new.rules.iter().all(is_old)
}

#[cfg(test)]
mod tests {
    use super::{Differences, Scope};
    use crate::schema::Release::{self, Ifc2x3, Ifc4, Ifc4x2, Ifc4x3};

    fn differences(entity: &str, from: Release, to: Release) -> Differences {
        let [from, to] = [from, to].map(|release| (release, release.schema().entity_named(entity).unwrap()));
        Differences::between(from, to)
    }

    #[test]
    fn the_bulk_of_a_shape_needs_no_check() {
        for entity in ["IfcCartesianPoint", "IfcPolyline", "IfcPolyLoop", "IfcFace", "IfcFaceOuterBound"] {
            for (from, to) in [(Ifc2x3, Ifc4), (Ifc4, Ifc4x3), (Ifc4x3, Ifc4)] {
                let found = differences(entity, from, to);
                assert!(!found.is_of_other_kind && found.stricter == Scope::NONE, "{entity} from {from} to {to}");
            }
        }
    }

    #[test]
    fn only_the_check_that_demands_more_is_needed() {
        assert!(differences("IfcPolyLoop", Ifc4x2, Ifc4).stricter == Scope { values: true, ..Scope::NONE });
        assert!(differences("IfcDirection", Ifc2x3, Ifc4).stricter == Scope { rules: true, ..Scope::NONE });
    }
}
