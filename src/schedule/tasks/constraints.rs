//! The constraints that are associated with tasks. Only "start no earlier than" is applied.

use foldhash::HashMap;

use super::network::INSTANCE_STEPS;
use super::timeline::{Moment, moment, parse_date};
use crate::budget::{Budget, table_bytes};
use crate::error::Result;
use crate::model::Instance;
use crate::schedule::relations::across;
use crate::warning::{WarningKind, Warnings};

/// What one metric or objective demands.
#[derive(Clone, Copy, Default)]
struct Demand {
    starts_no_earlier: Option<Moment>,
    has_other_demands: bool,
}

/// Reads a constraint once, however many tasks share it.
#[derive(Default)]
pub(super) struct Constraints<'a> {
    demands: HashMap<Instance<'a>, Demand>,
    pub unapplied: Warnings,
}

impl<'a> Constraints<'a> {
    /// The moment before which its own constraints do not let a task, a schedule or a plan start.
    pub fn earliest_start(&mut self, subject: Instance<'a>, budget: &Budget) -> Result<Option<Moment>> {
        let mut earliest = None;
        for constraint in across(subject, "HasAssociations", "RelatingConstraint") {
            budget.work(INSTANCE_STEPS)?;
            let demand = self.demand(constraint, budget)?;
            earliest = earliest.max(demand.starts_no_earlier);
            if demand.has_other_demands {
                let what =
                    if demand.starts_no_earlier.is_some() { "a part of its constraint" } else { "its constraint" };
                self.unapplied.add_about(WarningKind::LeftOut, subject.place(), &constraint.id().to_string(), || {
                    format!("{what} {constraint} was not applied; only a hard \"start no earlier than\" is")
                });
            }
        }
        Ok(earliest)
    }

    fn demand(&mut self, constraint: Instance<'a>, budget: &Budget) -> Result<Demand> {
        if let Some(&known) = self.demands.get(&constraint) {
            return Ok(known);
        }
        let needs_all = constraint.text("LogicalAggregator").is_none_or(|aggregator| aggregator == "LOGICALAND");
        let is_binding = needs_all && !matches!(constraint.text("ConstraintGrade"), Some("SOFT" | "ADVISORY"));
        let mut metrics = constraint.follow_all("BenchmarkValues").filter(|_| is_binding).peekable();
        let itself = metrics.peek().is_none().then_some(constraint);
        let mut demand = Demand::default();
        for metric in metrics.chain(itself) {
            budget.work(INSTANCE_STEPS)?;
            let start = earliest_start_by(metric);
            demand.starts_no_earlier = demand.starts_no_earlier.max(start);
            demand.has_other_demands |= start.is_none();
        }
        budget.spend(table_bytes::<(Instance<'_>, Demand)>(1))?;
        self.demands.insert(constraint, demand);
        Ok(demand)
    }
}

/// None unless it is a hard lower bound on the start.
fn earliest_start_by(metric: Instance<'_>) -> Option<Moment> {
    let names = |reference: Instance<'_>, attribute: &str| {
        reference.text("AttributeIdentifier").is_some_and(|name| name.eq_ignore_ascii_case(attribute))
    };
    let path = metric.follow("ReferencePath")?;
    let attribute = if names(path, "TaskTime") { path.follow("InnerReference")? } else { path };
    let is_hard = metric.text("ConstraintGrade") == Some("HARD");
    let is_lower_bound = metric.text("Benchmark") == Some("GREATERTHANOREQUALTO");
    if !is_hard || !is_lower_bound || !names(attribute, "ScheduleStart") {
        return None;
    }
    parse_date(metric.get("DataValue")?.as_str()?.trim()).map(moment)
}
