//! Makes IFC2X3 instances of the IFC R2.0 records that a schedule refers to: dates, units, people and objects.
//!
//! There is no EXPRESS file for R2.0. Dates and units are taken to be as IFC2X3 has them.

use std::collections::{HashMap, HashSet};

use crate::error::Result;
use crate::id::InstanceId;
use crate::model::{Model, Value};
use crate::schema::Release;
use crate::spf::records::{Record, Records};
use crate::warning::{Place, WarningKind};

/// No date, unit or person reaches further, so this only ends recursion in a hostile file.
const DEEPEST: usize = 16;
/// Entities whose attributes are those of IFC2X3.
const UNCHANGED: [&str; 11] = [
    "IFCDATEANDTIME",
    "IFCCALENDARDATE",
    "IFCLOCALTIME",
    "IFCCOORDINATEDUNIVERSALTIMEOFFSET",
    "IFCMEASUREWITHUNIT",
    "IFCUNITASSIGNMENT",
    "IFCSIUNIT",
    "IFCCONVERSIONBASEDUNIT",
    "IFCCONTEXTDEPENDENTUNIT",
    "IFCDIMENSIONALEXPONENTS",
    "IFCMONETARYUNIT",
];

impl Record {
    pub(super) fn at(&self, index: usize) -> Value {
        self.values.get(index).cloned().unwrap_or_default()
    }

    pub(super) fn place(&self) -> Place {
        Place { instance: Some(self.id), ..Place::line(self.line) }
    }

    /// GlobalId and Label, which every rooted record starts with around its OwnerHistory.
    pub(super) fn identity(&self) -> Vec<(&'static str, Value)> {
        vec![("GlobalId", self.at(0)), ("Name", self.at(2))]
    }
}

/// The instances that a value refers to, alone or in a list.
pub(super) fn references(value: &Value) -> Vec<InstanceId> {
    match value {
        Value::Reference(id) => vec![*id],
        Value::List(items) => items.iter().flat_map(references).collect(),
        _ => Vec::new(),
    }
}

/// An IFC2X3 model in which each instance has the number and the line of the record that it comes from.
pub(super) struct Translation<'a> {
    pub records: HashMap<InstanceId, &'a Record>,
    pub model: Model,
    /// Records that have been tried, or whose content has gone into something else.
    pub used: HashSet<InstanceId>,
    /// For instances that no record stands for.
    spare_number: u64,
}

impl<'a> Translation<'a> {
    pub fn new(source: &'a Records) -> Self {
        let mut model = Model::new(Release::Ifc2x3);
        (*model.header_mut(), *model.warnings_mut()) = (source.header.clone(), source.log.warnings.clone());
        let records = source.records.iter().rev().map(|record| (record.id, record)).collect();
        Self { records, model, used: HashSet::new(), spare_number: 0 }
    }

    pub fn record(&self, value: &Value) -> Option<&'a Record> {
        self.records.get(references(value).first()?).copied()
    }

    pub fn all(&self, value: &Value) -> Vec<&'a Record> {
        references(value).iter().filter_map(|id| self.records.get(id).copied()).collect()
    }

    /// Adds the counterpart of a record. A value that does not fit is reported and left behind.
    pub fn add(&mut self, record: &Record, entity: &str, values: Vec<(&'static str, Value)>) -> Result<InstanceId> {
        self.used.insert(record.id);
        self.model.add_numbered(record.id, record.line, entity)?;
        self.fill(record.id, record.place(), values);
        Ok(record.id)
    }

    /// Adds a relationship that R2.0 has as an attribute of `owner`.
    pub fn add_implied(
        &mut self,
        owner: &Record,
        entity: &str,
        role: &str,
        mut values: Vec<(&'static str, Value)>,
    ) -> Result<()> {
        self.spare_number += 1;
        while self.records.contains_key(&InstanceId(self.spare_number)) {
            self.spare_number += 1;
        }
        let seed = if let Value::Text(global_id) = owner.at(0) { global_id } else { owner.id.to_string() };
        values.push(("GlobalId", format!("{seed}/{role}").into()));
        self.model.add_numbered(InstanceId(self.spare_number), 0, entity)?;
        self.fill(InstanceId(self.spare_number), owner.place(), values);
        Ok(())
    }

    fn fill(&mut self, id: InstanceId, place: Place, values: Vec<(&'static str, Value)>) {
        for (name, value) in values.into_iter().filter(|(_, value)| *value != Value::Null) {
            if let Err(error) = self.model.set(id, name, value) {
                let cause = error.message().split_once(": ").map_or("", |(_, cause)| cause).to_owned();
                self.model
                    .warnings_mut()
                    .add(WarningKind::LeftOut, place.attribute(name), || format!("{cause}; the value was left behind"));
            }
        }
    }

    /// The value, once the dates, units and people that it refers to are in the model.
    pub fn carried(&mut self, value: Value) -> Value {
        self.carry(&value, 0);
        value
    }

    fn carry(&mut self, value: &Value, depth: usize) {
        for record in self.all(value) {
            let is_known = UNCHANGED.contains(&record.entity.as_str()) || record.entity == "IFCPERSON";
            if !is_known || depth >= DEEPEST || !self.used.insert(record.id) {
                continue;
            }
            let values = if record.entity == "IFCPERSON" {
                let list =
                    |index| if let Value::Text(text) = record.at(index) { [text].into() } else { record.at(index) };
                vec![
                    ("FamilyName", record.at(0)),
                    ("GivenName", record.at(1)),
                    ("MiddleNames", list(2)),
                    ("PrefixTitles", list(3)),
                    ("SuffixTitles", list(4)),
                ]
            } else {
                record.values.iter().for_each(|value| self.carry(value, depth + 1));
                let attributes =
                    Release::Ifc2x3.entity(&record.entity).into_iter().flat_map(|entity| entity.attributes());
                attributes.map(|attribute| attribute.name()).zip(record.values.iter().cloned()).collect()
            };
            // These entities exist and are concrete, so adding them does not fail.
            let _ = self.add(record, &record.entity, values);
        }
    }

    /// The products or resources that a value refers to, by GlobalId and name. `fallback` is the entity for those
    /// that IFC2X3 lacks.
    pub fn objects(&mut self, value: &Value, fallback: &str) -> Result<Vec<InstanceId>> {
        let records = self.all(value);
        let add = |record: &Record| {
            if self.model.get(record.id).is_some() {
                return Ok(record.id);
            }
            let known = Release::Ifc2x3
                .entity(&record.entity)
                .filter(|entity| entity.is_a("IfcObject") && !entity.is_abstract());
            let mut values = record.identity();
            values.extend(known.is_none().then(|| ("ObjectType", record.entity.clone().into())));
            self.add(record, known.map_or(fallback, |entity| entity.name()), values)
        };
        records.into_iter().map(add).collect()
    }
}
