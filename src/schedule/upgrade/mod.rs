//! Brings the schedule of an IFC2X3 or IFC R2.0 file to IFC4.
//!
//! R2.0 records are first made into an IFC2X3 model, so that there is only one way to IFC4.

mod copies;
mod durations;
mod properties;
mod r2_records;
mod r2_schedule;
mod relationships;
mod scheduled;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::io::Read;
use std::path::Path;

use uuid::Uuid;

use self::durations::TimeUnit;
use self::properties::Property;
use crate::error::{Error, OlderRelease, Result};
use crate::global_id::{self, GlobalId};
use crate::id::InstanceId;
use crate::model::cell::Slot;
use crate::model::{Instance, Model, Value};
use crate::read::{ReaderBuilder, Source};
use crate::schema::Release;
use crate::text::{counted, excerpt};
use crate::warning::{Place, WarningKind, Warnings};

/// New GlobalIds are name-based UUIDs in this namespace. Changing it would change them all.
const GLOBAL_ID_NAMESPACE: Uuid = Uuid::from_u128(0x6f1c_2a57_93d4_4b0e_8a61_c5e7_0d38_b942);

/// Makes an IFC4 model of the schedule in an IFC2X3 model. Its warnings count what was left behind.
///
/// [`ReaderBuilder::upgrade_schedule_file`] takes IFC R2.0 as well.
///
/// ```
/// let old = ifcxml::Model::open("fixtures/schedule-ifc2x3.ifc")?;
/// let new = ifcxml::schedule::upgrade(&old)?;
/// assert!(new.validate().is_valid() && new.by_type("IfcTaskTime").count() > 0);
/// # Ok::<(), ifcxml::Error>(())
/// ```
pub fn upgrade(model: &Model) -> Result<Model> {
    if model.release() != Release::Ifc2x3 {
        return Err(Error::unsupported(format!(
            "this is {} already; only IFC2X3 and IFC R2.0 are upgraded",
            model.release()
        )));
    }
    Upgrade::new(model, Vec::new()).run()
}

impl ReaderBuilder {
    /// Reads an IFC2X3 or IFC R2.0 file and makes an IFC4 model of its schedule, as [`upgrade`] does.
    pub fn upgrade_schedule_file(&self, path: impl AsRef<Path>) -> Result<Model> {
        let path = path.as_ref();
        let upgraded = std::fs::File::open(path).map_err(Error::from).and_then(|file| self.upgrade_schedule(file));
        upgraded.map_err(|error| error.in_file(path))
    }

    /// As [`upgrade_schedule_file`](Self::upgrade_schedule_file), from a stream, which it holds in memory.
    pub fn upgrade_schedule(&self, mut input: impl Read) -> Result<Model> {
        let bytes = self.bytes(&mut input)?;
        self.upgrade_either(self.read(&bytes[..]), Source::Stream(&mut &bytes[..]))
    }

    fn upgrade_either(&self, read: Result<Model>, again: Source<'_>) -> Result<Model> {
        self.refuse_warnings(match read {
            Err(error) if error.is_about(OlderRelease::R2_0) => {
                let (model, properties) = r2_schedule::as_ifc2x3(&self.records(again)?)?;
                Upgrade::new(&model, properties).run()?
            }
            read => upgrade(&read?)?,
        })
    }
}

/// One upgrade in progress.
struct Upgrade<'a> {
    source: &'a Model,
    target: Model,
    warnings: Warnings,
    /// What each instance of the source became, or None if it could not be carried over.
    made: HashMap<Slot, Option<InstanceId>>,
    /// Instances whose content went into an attribute or a relationship.
    absorbed: HashSet<Slot>,
    global_ids: HashSet<String>,
    /// Values that have no attribute in IFC4. Their owners are instances of the source.
    properties: Vec<Property>,
    time_unit: TimeUnit,
}

impl<'a> Upgrade<'a> {
    fn new(source: &'a Model, properties: Vec<Property>) -> Self {
        let (made, absorbed, global_ids) = Default::default();
        let (target, warnings) = (Model::new(Release::Ifc4), source.warnings().clone());
        Self { source, target, warnings, made, absorbed, global_ids, properties, time_unit: TimeUnit::of(source) }
    }

    fn run(mut self) -> Result<Model> {
        let scheduled: Vec<_> = self.source.instances().filter(|instance| scheduled::is_scheduled(*instance)).collect();
        if scheduled.is_empty() {
            return Err(Error::data("no schedule found: the file has no work plan, work schedule or task"));
        }
        let project = self.project()?;
        scheduled.iter().try_for_each(|instance| self.scheduled(*instance))?;
        self.relationships()?;
        self.property_sets()?;
        self.place_on_project(project)?;
        let left = self
            .source
            .instances()
            .filter(|instance| self.id_of(*instance).is_none() && !self.absorbed.contains(&instance.slot()));
        let left: Vec<_> = left.map(|instance| instance.definition().name).collect();
        report_left_behind(&mut self.warnings, left);
        *self.target.header_mut() = self.source.header().clone();
        // The old view definition does not describe this model.
        self.target.header_mut().documentation.retain(|line| !line.trim_start().starts_with("ViewDefinition"));
        *self.target.warnings_mut() = self.warnings;
        Ok(self.target)
    }

    fn id_of(&self, instance: Instance<'_>) -> Option<InstanceId> {
        self.made.get(&instance.slot()).copied().flatten()
    }

    fn warn(&mut self, kind: WarningKind, place: Place, message: impl Into<String>) {
        self.warnings.add(kind, place, || message.into());
    }

    /// The instance's own GlobalId if that is valid and free, and else one that is derived from it.
    fn global_id_for(&mut self, instance: Instance<'_>) -> Value {
        const R2_LENGTH: usize = 20;
        let own = instance.global_id().unwrap_or_default();
        if global_id::decode(own).is_ok() && self.global_ids.insert(own.to_owned()) {
            return own.into();
        }
        if own.len() != R2_LENGTH && instance.line().is_some() {
            let message =
                format!("{} is not a valid GlobalId, or is taken; a new one was derived from it", excerpt(own));
            self.warn(WarningKind::Repaired, instance.place().attribute("GlobalId"), message);
        }
        self.derived_global_id(own)
    }

    fn derived_global_id(&mut self, seed: &str) -> Value {
        let mut uuid = Uuid::new_v5(&GLOBAL_ID_NAMESPACE, seed.as_bytes());
        while !self.global_ids.insert(GlobalId::from(uuid).to_string()) {
            uuid = Uuid::new_v5(&uuid, &self.global_ids.len().to_le_bytes()[..4]);
        }
        GlobalId::from(uuid).into()
    }

    /// Adds an instance that the source has no counterpart of. `owner` and `role` make its GlobalId stable.
    fn add_rooted(
        &mut self,
        entity: &str,
        owner: InstanceId,
        role: &str,
        values: Vec<(&str, Value)>,
    ) -> Result<InstanceId> {
        let seed =
            format!("{}/{entity}/{role}", self.target.get(owner).and_then(Instance::global_id).unwrap_or_default());
        let global_id = self.derived_global_id(&seed);
        self.target.add(entity, values.into_iter().chain([("GlobalId", global_id)]))
    }
}

fn report_left_behind<'n>(warnings: &mut Warnings, entities: impl IntoIterator<Item = &'n str>) {
    let mut counts = BTreeMap::<&str, usize>::new();
    entities.into_iter().for_each(|entity| *counts.entry(entity).or_default() += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    let total = counts.iter().map(|(_, count)| count).sum();
    let list = counts.iter().map(|(entity, count)| format!("{count} {entity}")).collect::<Vec<_>>().join(", ");
    if total > 0 {
        warnings.add_about(WarningKind::LeftOut, Place::default(), &list, || {
            format!("left behind {}: {list}", counted(total, "instance"))
        });
    }
}
