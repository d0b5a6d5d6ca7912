//! The WHERE rules of entities: those that the tables describe, and those that are written out here by subject.
//!
//! A check gives a message if its rule is FALSE. TRUE and UNKNOWN give none, so `?` on a value that is missing or of
//! the wrong type ends it without a finding.

#[cfg(test)]
mod cases;
mod context;
mod curves;
mod demand;
pub(crate) mod exact;
mod objects;
mod patterns;
mod placements;
mod presentation;
mod profiles;
mod properties;
mod relationships;
mod representations;
mod resources;
mod solids;
mod structural;
mod surfaces;
mod topology;
mod units;
mod values;

use std::sync::OnceLock;

pub(crate) use self::context::Context;
use self::demand::Demand;
pub(crate) use self::units::has_published_capacitance;
use crate::model::Instance;
use crate::schema::Release;
use crate::schema::definition::{Entity, Rule, Test};

/// What is wrong, if the rule is broken.
type Breach = Option<String>;

/// One check, which may serve several rules.
struct Written {
    entity: &'static str,
    /// Its names in the releases, separated by spaces. One that ends in `@2X3` is for IFC2X3 alone, and comes first there.
    names: &'static str,
    /// The attribute or inverse that it is about, and perhaps further ones to follow from there: `Outer.CfsFaces`.
    /// Only `Is` and `IsNot` follow them.
    path: &'static str,
    demand: Demand,
    /// Whether its check asks which release the model is of.
    varies_by_release: bool,
}

impl Written {
    const fn by_release(self) -> Self {
        Self { varies_by_release: true, ..self }
    }

    fn is_same_as(&self, other: &Self) -> bool {
        (self.entity, self.names) == (other.entity, other.names)
    }
}

const fn rule(entity: &'static str, names: &'static str, path: &'static str, demand: Demand) -> Written {
    Written { entity, names, path, demand, varies_by_release: false }
}

const SUBJECTS: [&[Written]; 14] = [
    curves::RULES,
    objects::RULES,
    placements::RULES,
    presentation::RULES,
    presentation::DRAUGHTING,
    profiles::RULES,
    properties::RULES,
    relationships::RULES,
    representations::RULES,
    resources::RULES,
    solids::RULES,
    structural::RULES,
    topology::RULES,
    units::RULES,
];

/// Whether a list of names has this one for the release alone or, if not `alone`, for any.
fn has_name(names: &str, name: &str, alone: Option<Release>) -> bool {
    let ending = if alone == Some(Release::Ifc2x3) { "@2X3" } else { "" };
    names.split(' ').any(|listed| listed.strip_suffix(ending) == Some(name))
}

fn written(release: Release, entity: &Entity, rule: &Rule) -> Option<&'static Written> {
    let all = || SUBJECTS.into_iter().flatten().filter(|written| written.entity == entity.name);
    [Some(release), None].into_iter().find_map(|alone| all().find(|written| has_name(written.names, rule.name, alone)))
}

/// A rule as it applies to the instances of one entity.
struct Applicable {
    owner: &'static Entity,
    rule: &'static Rule,
    written: Option<&'static Written>,
}

impl Applicable {
    /// Whether it demands what a rule of another release does, whatever their names.
    fn is_same_as(&self, other: &Self) -> bool {
        match (self.written, other.written) {
            (Some(own), Some(other)) => own.is_same_as(other) && !own.varies_by_release,
            (None, None) => self.rule.test == other.rule.test,
            _ => false,
        }
    }
}

/// Whether an entity has a rule that an entity of another release lacks.
pub(crate) fn has_other_rule(own: (Release, &'static Entity), other: (Release, &'static Entity)) -> bool {
    let others = rules_of(other.0, other.1);
    rules_of(own.0, own.1).iter().any(|rule| !others.iter().any(|other| rule.is_same_as(other)))
}

/// Its own rules and those that it inherits. They are looked up on first use.
fn rules_of(release: Release, entity: &'static Entity) -> &'static [Applicable] {
    type ByEntity = Vec<OnceLock<Vec<Applicable>>>;
    static RULES: [OnceLock<ByEntity>; Release::ALL.len()] = [const { OnceLock::new() }; Release::ALL.len()];
    let schema = release.schema();
    let by_entity = RULES[release as usize].get_or_init(|| schema.entities.iter().map(|_| OnceLock::new()).collect());
    by_entity[usize::from(entity.id.0)].get_or_init(|| {
        let rules = schema.ancestry(entity.id).flat_map(|owner| owner.rules.iter().map(move |rule| (owner, rule)));
        let written =
            |owner, rule: &Rule| if matches!(rule.test, Test::Other) { written(release, owner, rule) } else { None };
        rules.map(|(owner, rule)| Applicable { owner, rule, written: written(owner, rule) }).collect()
    })
}

/// The rules that an instance breaks, each with the attribute at fault and a message.
///
/// They are complete only if the outcome of the context's budget is good afterwards.
pub(crate) fn breaches<'a>(
    instance: Instance<'a>,
    context: &Context<'a>,
) -> impl Iterator<Item = (&'static Entity, &'static Rule, &'static str, String)> {
    let rules = rules_of(instance.model().release(), instance.definition());
    // A check may copy the values of its own instance.
    let has_room = rules.is_empty() || context.budget.check_room(size_of_val(instance.cells())).is_ok();
    let checked = if has_room { rules } else { &[] };
    checked.iter().filter_map(move |applicable| {
        let (attribute, message) = match applicable.written {
            Some(Written { path, demand, .. }) => (path.split('.').next()?, demand.breach(instance, path, context)?),
            None => patterns::breach(instance, &applicable.rule.test, context)?,
        };
        Some((applicable.owner, applicable.rule, attribute, message))
    })
}
