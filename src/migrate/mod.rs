//! Takes a model to another release, and the instances of an old edition to the release that it is read into.
//!
//! Instances keep their slots and numbers. `changes.txt` says what becomes of each entity and attribute, `subjects`
//! does what takes more than a new name, `rules` mends what the target would otherwise forbid, and `breaches` says
//! what it still does.

mod additions;
mod breaches;
mod changes;
mod costs;
pub(crate) mod date_select;
mod distinct_names;
mod durations;
mod editing;
mod gaps;
mod instances;
mod item_classes;
mod leftovers;
mod meanings;
mod merges;
mod notes;
mod plan;
mod references;
mod rules;
mod schedule_only;
mod source;
mod subjects;
mod values;

use std::collections::HashSet;

use foldhash::HashMap;
use uuid::Uuid;

use self::additions::Addition;
use self::breaches::Breaches;
use self::durations::TimeUnit;
use self::leftovers::Leftovers;
use self::meanings::Decibels;
use self::notes::Notes;
pub(crate) use self::schedule_only::schedule_to_ifc4;
use self::source::Source;
use self::values::Names;
use crate::budget::{Budget, Held};
use crate::error::{Error, Result};
use crate::model::Model;
use crate::model::builder::Report;
use crate::model::cell::Slot;
use crate::model::editions::Editions;
use crate::schema::Release;
use crate::warning::{Place, WarningKind};

impl Model {
    /// The same model in IFC4 or IFC4X3.
    ///
    /// Instances keep their numbers, and objects their GlobalIds. A value that has no attribute in the release goes
    /// into its owner's property set `Migrated`. The [`warnings`](Self::warnings) say what changed or was left out.
    ///
    /// ```
    /// use ifcxml::{Model, Release};
    ///
    /// let old = Model::open("fixtures/schedule-ifc2x3.ifc")?;
    /// let new = old.migrate(Release::Ifc4)?;
    /// let task = new.by_global_id("3Roof00000000000000041").unwrap();
    /// assert_eq!(task.follow("TaskTime").unwrap().text("ScheduleDuration"), Some("P2D"));
    /// # Ok::<(), ifcxml::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Unsupported`](crate::ErrorKind::Unsupported) if `release` is another than these two and the model's own.
    /// [`Limit`](crate::ErrorKind::Limit) if the two models would be past the [limits](Self::limits), and
    /// [`Cancelled`](crate::ErrorKind::Cancelled) if it is [cancelled](Self::cancel_when).
    pub fn migrate(&self, release: Release) -> Result<Model> {
        let steps = steps(self.release(), release)?;
        let budget = self.budget();
        let Some((&first, later)) = steps.split_first() else {
            budget.poll()?;
            budget.spend(self.held_bytes())?;
            return Ok(self.clone());
        };
        let mut breaches = Breaches::of(release);
        let migrated = migrate(self, &Editions::default(), first, &budget, Some(&mut breaches))?;
        pass_through(migrated, later, &budget, breaches)
    }
}

/// Takes what a reader has found to a release, or else to its own, with no more than two models in memory at a time.
pub(crate) fn into_release(read: Report, release: Option<Release>) -> Result<Model> {
    let release = release.unwrap_or(read.model.release());
    let mut breaches = Breaches::of(release);
    let model = leave_edition(read, Some(&mut breaches))?.model;
    let steps = steps(model.release(), release)?;
    // The model is paid for as long as it is held, which is not to the end.
    let budget = Model::budget_of(&[&model], |_| 0);
    pass_through(model, &steps, &budget, breaches)
}

/// All steps share one budget, so that what one has added gives the next no more room.
fn pass_through(mut model: Model, steps: &[Release], budget: &Budget, mut breaches: Breaches) -> Result<Model> {
    for &step in steps {
        let _source = Held::new(budget, model.held_bytes_with_indexes())?;
        model = migrate(&model, &Editions::default(), step, budget, Some(&mut breaches))?;
    }
    Ok(model)
}

/// The releases that a model passes through.
fn steps(from: Release, to: Release) -> Result<Vec<Release>> {
    match (from, to) {
        _ if from == to => Ok(Vec::new()),
        (Release::Ifc2x3, Release::Ifc4x3) => Ok(vec![Release::Ifc4, to]),
        (_, Release::Ifc4 | Release::Ifc4x3) => Ok(vec![to]),
        (_, Release::Ifc2x3) => Err(Error::unsupported(format!(
            "{from} cannot be migrated down to IFC2X3, which lacks much of its geometry; choose IFC4 or IFC4X3"
        ))),
        _ => {
            Err(Error::unsupported(format!("{to} is withdrawn, and no model is migrated to it; choose IFC4 or IFC4X3")))
        }
    }
}

/// Migrates what a reader has found of an old edition, for a caller that checks the result itself.
pub(crate) fn to_own_release(read: Report) -> Result<Report> {
    leave_edition(read, None)
}

fn leave_edition(mut read: Report, breaches: Option<&mut Breaches>) -> Result<Report> {
    if read.editions.likeliest().is_none() {
        return Ok(read);
    }
    let release = read.model.release();
    let first = read.editions.instances.keys().min().filter(|_| !read.editions.candidates.is_named);
    let place = first.map_or(Place::default(), |&slot| Place { entity: None, ..read.model.at(slot).place() });
    let finding = read.editions.finding(&read.model)?;
    let message = || format!("{finding}, and migrated to {release}");
    // Who chooses the release has no need to be told of it.
    if !read.editions.is_chosen {
        read.model.warnings_mut().add_about(WarningKind::Migrated, place, "edition", message);
    }
    read.model = migrate(&read.model, &read.editions, release, &read.model.budget(), breaches)?;
    Ok(read)
}

/// What it spends is refunded, so the caller pays for the result if it goes on.
fn migrate(
    model: &Model,
    editions: &Editions,
    release: Release,
    budget: &Budget,
    breaches: Option<&mut Breaches>,
) -> Result<Model> {
    let spent_before = budget.spent();
    let source = Source::new(model, editions, release.schema(), budget)?;
    let mut migration = Migration::new(&source, release, "Migrated")?;
    migration.convert_instances()?;
    migration.keep_meanings(breaches.as_ref().map_or(release, |breaches| breaches.last))?;
    migration.migrate_subjects()?;
    // Apart from the other subjects, since the upgrade of a schedule keeps no place on a map.
    migration.migrate_georeferencing()?;
    migration.complete()?;
    if migration.leaves_ifc2x3() {
        migration.declare_schedules()?;
    }
    if let Some(breaches) = breaches {
        // Rules look at inverses.
        budget.spend(migration.target.referrer_bytes())?;
        migration.find_new_breaches(breaches)?;
    }
    migration.note_entities()?;
    let migrated = migration.finish()?;
    budget.refund(budget.spent().saturating_sub(spent_before));
    Ok(migrated)
}

/// One step of a migration in progress.
struct Migration<'a> {
    source: &'a Source<'a>,
    budget: &'a Budget,
    /// The most that the target and the tables have taken so far.
    paid_bytes: usize,
    target: Model,
    names: Names,
    time_unit: TimeUnit,
    decibels: Decibels,
    notes: Notes,
    leftovers: Leftovers,
    additions: Vec<Addition>,
    /// What is referred to in place of an instance that is gone, or no longer admitted.
    substitutes: HashMap<Slot, Vec<Slot>>,
    /// For each slot of the source, whether another instance has taken in its values.
    is_merged: Vec<bool>,
    /// Each date and format that became text, with an instance that has the text.
    hosts: Vec<(Slot, Slot)>,
    /// For each slot of the source, whether it or a reference to it may no longer fit.
    is_unsettled: Vec<bool>,
    new_global_ids: HashSet<Uuid>,
}

impl<'a> Migration<'a> {
    /// `set_name` names the property set for values that have no attribute.
    fn new(source: &'a Source<'a>, release: Release, set_name: &'static str) -> Result<Self> {
        let (model, budget) = (source.model, source.budget);
        // The target begins as a copy of all but the values, and those soon follow.
        let paid_bytes = model.content_bytes();
        budget.spend(paid_bytes + model.header().held_bytes() + model.warnings().held_bytes())?;
        // What is gone needs some entity until nothing refers to it.
        let placeholder = release.schema().entity_named("IfcRepresentationItem").expect("every release has it");
        let entity_of = |slot| source.get(slot).and_then(|old| old.group.plan.fate.entity()).unwrap_or(placeholder).id;
        let decibels = Decibels::of(source, release)?;
        Ok(Self {
            source,
            budget,
            paid_bytes,
            target: model.shell(release, entity_of),
            names: Names::between(model.schema(), release.schema(), &decibels),
            time_unit: TimeUnit::of(source),
            decibels,
            notes: Notes::default(),
            leftovers: Leftovers::new(set_name),
            additions: Vec::new(),
            substitutes: HashMap::default(),
            is_merged: vec![false; model.slot_count()],
            hosts: Vec::new(),
            is_unsettled: vec![false; model.slot_count()],
            new_global_ids: HashSet::new(),
        })
    }

    /// Makes a whole and valid model of the converted instances.
    fn complete(&mut self) -> Result<()> {
        self.store_leftovers()?;
        self.settle_references()?;
        self.follow_rules()?;
        self.store_leftovers()?;
        self.separate_property_sets()
    }

    fn finish(mut self) -> Result<Model> {
        self.pay_for_growth()?;
        if self.target.release() != self.source.model.release() {
            // A view definition belongs to one release.
            self.target.header_mut().documentation.retain(|line| !line.trim_start().starts_with("ViewDefinition"));
        }
        self.target.forget_indexes();
        self.notes.report(self.source, &mut self.target)?;
        self.budget.poll()?;
        Ok(self.target)
    }
}
