//! Property sets: those that the schedule had, and new ones for the values that IFC4 has no attribute for.

use std::collections::{BTreeMap, HashSet};

use super::Upgrade;
use super::scheduled::{is_scheduled, is_time_measure};
use crate::error::Result;
use crate::id::InstanceId;
use crate::lexical;
use crate::literal::print::readable;
use crate::model::{Instance, Value, ValueRef};
use crate::schema::Release;

/// The name of the property set for an object's own leftover values.
const SET_NAME: &str = "UpgradedSchedule";

pub(super) struct Property {
    /// An instance of the source.
    pub owner: InstanceId,
    pub set: String,
    pub name: String,
    /// A typed value, a list of them, or a reference to an `IfcMeasureWithUnit` of the source.
    pub value: Value,
}

impl Property {
    pub fn of(owner: InstanceId, name: impl Into<String>, value: Value) -> Self {
        Self { owner, set: SET_NAME.to_owned(), name: name.into(), value }
    }
}

impl<'a> Upgrade<'a> {
    pub(super) fn keep_as_properties(&mut self, instance: Instance<'a>, wanted: impl Fn(&str) -> bool) {
        for (name, value) in
            instance.attributes().filter(|(name, value)| *name != "GlobalId" && wanted(name) && value.is_set())
        {
            let value = self.property_value(instance, name, &value);
            self.properties.push(Property::of(instance.id(), name, value));
        }
    }

    pub(super) fn property_value(&mut self, instance: Instance<'a>, name: &'static str, value: &ValueRef<'a>) -> Value {
        if let Some(text) = self.time_text(instance, name, value) {
            let kind = match () {
                () if is_time_measure(instance, name) => "IfcDuration",
                () if lexical::date_time(&text).is_some() => "IfcDateTime",
                () if lexical::time(&text).is_some() => "IfcTime",
                () => "IfcText",
            };
            return Value::typed(kind, text);
        }
        match value {
            ValueRef::Boolean(_) => Value::typed("IfcBoolean", value.to_value()),
            ValueRef::Integer(_) => Value::typed("IfcInteger", value.to_value()),
            ValueRef::Real(_) => Value::typed("IfcReal", value.to_value()),
            ValueRef::Text(text) | ValueRef::Enumeration(text) => Value::typed("IfcText", *text),
            ValueRef::Instance(measure) if measure.is_a("IfcMeasureWithUnit") => value.to_value(),
            ValueRef::Instance(other) => Value::typed(
                "IfcText",
                format!("{} {}", other.title(), other.global_id().unwrap_or_default()).trim_end(),
            ),
            ValueRef::List(items) if items.clone().all(|item| item.as_str().is_some()) => {
                items.clone().map(|item| Value::typed("IfcText", item.as_str())).collect()
            }
            _ => Value::typed(
                "IfcText",
                instance.definition().attribute(name).map(|attribute| readable(self.source, instance.node(attribute))),
            ),
        }
    }

    pub(super) fn property_sets(&mut self) -> Result<()> {
        // IFC4 allows an object one property set of each name.
        let mut names = HashSet::new();
        for relationship in self.source.by_type("IfcRelDefinesByProperties") {
            let Some(set) = relationship.follow("RelatingPropertyDefinition") else { continue };
            let owners = relationship
                .follow_all("RelatedObjects")
                .filter(|owner| is_scheduled(*owner) || owner.is_a("IfcResource"));
            let owners: Vec<_> = owners
                .filter_map(|owner| self.id_of(owner))
                .filter(|&owner| names.insert((owner, set.name().map(str::to_owned))))
                .collect();
            if let Some(copy) = owners.first().and_then(|_| self.copy(set, 0)) {
                self.relate(
                    relationship,
                    "IfcRelDefinesByProperties",
                    vec![("RelatedObjects", owners.into()), ("RelatingPropertyDefinition", copy.into())],
                )?;
            }
        }
        let mut sets = BTreeMap::<_, Vec<_>>::new();
        for Property { owner, set, name, value } in std::mem::take(&mut self.properties) {
            if let Some(owner) = self.source.get(owner).and_then(|owner| self.id_of(owner)) {
                sets.entry((owner, set)).or_default().push((name, value));
            }
        }
        for ((owner, name), values) in sets {
            let mut taken = HashSet::new();
            let properties =
                values.into_iter().map(|(name, value)| self.property(distinct(name, |name| taken.insert(name)), value));
            let properties = properties.collect::<Result<Vec<_>>>()?;
            let name = distinct(name, |name| names.insert((owner, Some(name))));
            let set = self.add_rooted(
                "IfcPropertySet",
                owner,
                &name,
                vec![("Name", name.clone().into()), ("HasProperties", properties.into())],
            )?;
            self.add_rooted(
                "IfcRelDefinesByProperties",
                set,
                "",
                vec![("RelatedObjects", [owner].into()), ("RelatingPropertyDefinition", set.into())],
            )?;
        }
        Ok(())
    }

    fn property(&mut self, name: String, value: Value) -> Result<InstanceId> {
        let mut values = vec![("Name", name.into())];
        let entity = if let Value::List(_) = value { "IfcPropertyListValue" } else { "IfcPropertySingleValue" };
        match value {
            Value::List(items) => values.extend((!items.is_empty()).then_some(("ListValues", Value::List(items)))),
            Value::Reference(measure) => {
                for (measure, entity) in self.source.get(measure).into_iter().zip(Release::Ifc4.entity(entity)) {
                    self.absorbed.insert(measure.slot());
                    for (from, to) in [("ValueComponent", "NominalValue"), ("UnitComponent", "Unit")] {
                        values.extend(measure.get(from).and_then(|part| self.kept_value(entity, to, &part, 0)));
                    }
                }
            }
            value => values.push(("NominalValue", value)),
        }
        self.target.add(entity, values)
    }
}

/// The name, short enough for a label, with a number after it if `claim` refuses it as it is.
fn distinct(name: String, mut claim: impl FnMut(String) -> bool) -> String {
    let stem: String = name.chars().take(240).collect();
    let candidates = (1..).map(|number| if number == 1 { stem.clone() } else { format!("{stem} ({number})") });
    candidates.into_iter().find(|candidate| claim(candidate.clone())).unwrap_or(name)
}
