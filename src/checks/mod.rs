//! Checks a model against its schema. Validation does so for all of it, and a migration for what it may have broken.

mod differences;
mod finding;
mod findings;
mod global_rules;
mod population;
mod property_sets;
mod values;

use std::ops::BitOrAssign;

pub(crate) use self::differences::Differences;
pub use self::finding::{Finding, Severity};
pub(crate) use self::findings::Findings;
pub(crate) use self::population::check_unique_rules;
pub(crate) use self::values::end_of_suggestions;
use crate::error::Result;
use crate::model::{Instance, Model};
use crate::rules;

/// A check that takes the whole model.
pub(crate) type OfModel = fn(&Model, &mut Findings<'_>) -> Result<()>;

/// All but that of the UNIQUE rules, which can be confined to some instances.
pub(crate) const OF_MODEL: [OfModel; 2] = [global_rules::check, property_sets::check];

/// What is checked of an instance.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Scope {
    pub values: bool,
    pub rules: bool,
    pub inverses: bool,
}

impl Scope {
    pub const NONE: Self = Self { values: false, rules: false, inverses: false };
    pub const ALL: Self = Self { values: true, rules: true, inverses: true };
}

impl BitOrAssign for Scope {
    fn bitor_assign(&mut self, other: Self) {
        self.values |= other.values;
        self.rules |= other.rules;
        self.inverses |= other.inverses;
    }
}

#[inline]
pub(crate) fn check_instance<'a>(
    instance: Instance<'a>,
    scope: Scope,
    may_suggest: bool,
    context: &rules::Context<'a>,
    findings: &mut Findings<'_>,
) {
    if scope.values {
        values::check(instance, may_suggest, findings);
    }
    if scope.rules {
        for (owner, rule, attribute, message) in rules::breaches(instance, context) {
            findings.error(format!("{}.{}", owner.name, rule.name), instance.place().attribute(attribute), message);
        }
    }
    if scope.inverses {
        population::check_inverses(instance, findings);
    }
}
