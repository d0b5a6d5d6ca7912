//! Says where the result is not valid although the source was. The checks are those of validation.

mod keys;
mod suspects;

use std::collections::{BTreeMap, BTreeSet};

use super::Migration;
use super::notes::Note;
use super::source::Old;
use crate::budget::{Budget, heap_bytes};
use crate::checks::{self, Finding, Findings, Scope};
use crate::error::Result;
use crate::model::cell::Slot;
use crate::model::{Instance, Model};
use crate::rules;
use crate::schema::Release;

/// An entry of [`BySlot`], in a tree whose nodes are half full.
const ENTRY_BYTES: usize = 64;
/// The general rules that a missing value breaks.
const RULES_OF_GAPS: [&str; 2] = ["Mandatory", "Bounds"];

type Correspondence<'a> = &'a dyn Fn(&Finding, &Finding) -> bool;
type BySlot = BTreeMap<Slot, Vec<Finding>>;

/// The findings that the steps of a migration have caused. Only the last step reports any, since a release on the way
/// may forbid what the last one allows.
pub(super) struct Breaches {
    pub last: Release,
    /// Those of the previous step's result.
    caused: BySlot,
    /// For each slot, by any step so far.
    has_new_key: Vec<bool>,
}

impl Breaches {
    /// For a migration that ends in this release.
    pub fn of(last: Release) -> Self {
        Self { last, caused: BySlot::new(), has_new_key: Vec::new() }
    }
}

impl Migration<'_> {
    pub(super) fn find_new_breaches(&mut self, breaches: &mut Breaches) -> Result<()> {
        let caused_earlier = std::mem::take(&mut breaches.caused);
        let mut caused = self.new_findings(&caused_earlier)?;
        for (slot, attribute) in self.notes.gaps() {
            let is_said =
                |finding: &Finding| finding.attribute() == Some(attribute) && RULES_OF_GAPS.contains(&finding.rule());
            caused.entry(slot).and_modify(|findings| findings.retain(|finding| !is_said(finding)));
        }
        self.mark_new_keys(&mut breaches.has_new_key)?;
        let release = self.target.release();
        if release != breaches.last {
            breaches.caused = caused;
            return Ok(());
        }
        if breaches.has_new_key.contains(&true) {
            let has_new_key = |slot: Slot| breaches.has_new_key[slot.index()];
            let check =
                |model: &Model, findings: &mut Findings<'_>| checks::check_unique_rules(model, &has_new_key, findings);
            for (slot, findings) in findings_of_model(&self.target, &[check], self.budget)? {
                caused.entry(slot).or_default().extend(findings);
            }
        }
        for (slot, findings) in caused {
            for finding in findings {
                let message = format!("it breaks the rule {} of {release}, so the model is not valid", finding.rule());
                self.notes.add(Note::Breach, slot, finding.place.attribute, message);
            }
            self.pay_for_growth()?;
        }
        Ok(())
    }

    /// What is found in the target and not in the source, or there only because of an earlier step.
    fn new_findings(&self, caused_earlier: &BySlot) -> Result<BySlot> {
        let mut scopes = self.suspects()?;
        caused_earlier.values().try_for_each(|findings| pay_for_entry(self.budget, findings))?;
        caused_earlier.keys().for_each(|slot| scopes[slot.index()] = Scope::ALL);

        let mut of_target = findings_of_model(&self.target, &checks::OF_MODEL, self.budget)?;
        // An old edition cannot be checked, so whatever is found in the result counts as new.
        let is_source_known = self.source.edition.is_none();
        let is_compared = is_source_known && !of_target.is_empty();
        let mut of_source = if is_compared {
            findings_of_model(self.source.model, &checks::OF_MODEL, self.budget)?
        } else {
            BySlot::new()
        };

        let (in_source, in_target) = (rules::Context::new(self.budget), rules::Context::new(self.budget));
        of_target.keys().for_each(|slot| scopes[slot.index()] = Scope::ALL);
        let mut caused = BySlot::new();
        for new in self.target.instances().filter(|new| scopes[new.slot().index()] != Scope::NONE) {
            let slot = new.slot();
            let mut found = self.findings_of(new, scopes[slot.index()], &in_target)?;
            found.extend(of_target.remove(&slot).into_iter().flatten());
            if found.is_empty() {
                continue;
            }
            if let Some(old) = self.source.get(slot).filter(|_| is_source_known) {
                let mut known = self.findings_of(old.instance, scopes[slot.index()], &in_source)?;
                known.extend(of_source.remove(&slot).into_iter().flatten());
                let earlier = caused_earlier.get(&slot).map_or(&[][..], Vec::as_slice);
                known.retain(|finding| !earlier.contains(finding));
                known.iter_mut().for_each(|finding| finding.place.attribute = name_in_target(old, finding));
                found = without_counterparts(found, known);
            }
            if !found.is_empty() {
                pay_for_entry(self.budget, &found)?;
                caused.insert(slot, found);
            }
        }
        Ok(caused)
    }

    /// One for each attribute and rule.
    fn findings_of<'m>(
        &self,
        instance: Instance<'m>,
        scope: Scope,
        context: &rules::Context<'m>,
    ) -> Result<Vec<Finding>> {
        let mut findings = Findings::new(self.budget);
        checks::check_instance(instance, scope, false, context, &mut findings);
        self.budget.work(1)?;
        self.budget.outcome()?;
        let mut found = findings.into_refunded();
        let mut seen = BTreeSet::new();
        found.retain(|finding| seen.insert((finding.place.attribute, finding.rule.clone())));
        found.shrink_to_fit();
        Ok(found)
    }
}

/// Those of checks that take the whole model.
fn findings_of_model(
    model: &Model,
    checks: &[impl Fn(&Model, &mut Findings<'_>) -> Result<()>],
    budget: &Budget,
) -> Result<BySlot> {
    let spent_before = budget.spent();
    let mut findings = Findings::new(budget);
    for check in checks {
        check(model, &mut findings)?;
        budget.poll()?;
    }
    // Their tables are gone too.
    budget.refund(budget.spent().saturating_sub(spent_before));
    let mut by_slot = BySlot::new();
    for finding in findings.into_sorted()? {
        pay_for_entry(budget, std::slice::from_ref(&finding))?;
        if let Some(instance) = finding.instance().and_then(|id| model.get(id)) {
            by_slot.entry(instance.slot()).or_insert_with(|| Vec::with_capacity(1)).push(finding);
        }
    }
    Ok(by_slot)
}

fn pay_for_entry(budget: &Budget, findings: &[Finding]) -> Result<()> {
    let text_bytes = findings.iter().map(|finding| heap_bytes(finding.rule.len()) + heap_bytes(finding.message.len()));
    budget.spend(ENTRY_BYTES + heap_bytes(size_of_val(findings)) + text_bytes.sum::<usize>())
}

/// What the target calls the attribute that a finding in the source is about.
fn name_in_target(old: Old<'_>, finding: &Finding) -> Option<&'static str> {
    let (name, plan) = (finding.place.attribute?, &old.group.plan);
    let mut fields = plan.fate.entity().into_iter().flat_map(|entity| &entity.fields).zip(&plan.sources);
    let filled = fields.find(|(_, sources)| sources.iter().any(|source| source.name == name));
    Some(filled.map_or(name, |(field, _)| field.attribute.name))
}

/// Each finding in the source accounts for one in the target.
///
/// Releases rename and reword their own rules, so in the end any of those stands for another about the same attribute.
fn without_counterparts(mut found: Vec<Finding>, mut known: Vec<Finding>) -> Vec<Finding> {
    let is_of_schema = |finding: &Finding| finding.rule().contains('.');
    let is_same = |new: &Finding, old: &Finding| new.rule() == old.rule() || new.message() == old.message();
    let is_alike = |new: &Finding, old: &Finding| is_of_schema(new) && is_of_schema(old);
    let tests: [Correspondence<'_>; 2] = [&is_same, &is_alike];
    for corresponds in tests {
        found.retain(|new| {
            let counterpart = known.iter().position(|old| old.attribute() == new.attribute() && corresponds(new, old));
            counterpart.map(|position| known.swap_remove(position)).is_none()
        });
    }
    found
}
