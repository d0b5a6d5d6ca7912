//! Carries over what a schedule refers to: people, owner histories and units whole, and objects by name alone.

use super::Upgrade;
use crate::error::Result;
use crate::id::InstanceId;
use crate::model::{Instance, Value, ValueRef};
use crate::schema::{EntityType, Release, ValueType};
use crate::text::excerpt;
use crate::warning::WarningKind;

/// No person, unit or property reaches further, so this only ends recursion in a hostile file.
const DEEPEST: usize = 16;

pub(super) type Values = Vec<(&'static str, Value)>;

/// What IFC4 calls an attribute or an item of IFC2X3.
fn renamed(name: &str) -> &str {
    match name {
        "Id" | "Identifier" | "TaskId" | "ProcedureID" | "ResourceIdentifier" => "Identification",
        "COMISSIONINGENGINEER" => "COMMISSIONINGENGINEER",
        _ => name,
    }
}

impl<'a> Upgrade<'a> {
    /// Copies an instance whose entity IFC4 still has, with all that it refers to.
    pub(super) fn copy(&mut self, instance: Instance<'a>, depth: usize) -> Option<InstanceId> {
        if let Some(made) = self.made.get(&instance.slot()) {
            return *made;
        }
        self.made.insert(instance.slot(), None);
        let entity = Release::Ifc4.entity(instance.entity().name()).filter(|_| depth < DEEPEST)?;
        let mut values = self.kept_values(instance, entity, depth, |_| true);
        let has = |name: &str| values.iter().any(|(given, _)| *given == name);
        if entity
            .attributes()
            .any(|attribute| !attribute.is_optional() && !attribute.is_derived() && !has(attribute.name()))
        {
            return None;
        }
        if entity.name() == "IfcOwnerHistory"
            && !has("LastModifiedDate")
            && instance.text("ChangeAction") != Some("NOCHANGE")
        {
            // IFC4 allows a change only with its date. What was added was last changed when it was created.
            match instance.get("CreationDate").filter(|_| instance.text("ChangeAction") == Some("ADDED")) {
                Some(created) => values.push(("LastModifiedDate", created.to_value())),
                None => {
                    values.push(("ChangeAction", Value::enumeration("NOTDEFINED")));
                    self.warn(
                        WarningKind::Repaired,
                        instance.place().attribute("ChangeAction"),
                        "IFC4 allows it only with a LastModifiedDate; written as NOTDEFINED",
                    );
                }
            }
        }
        self.record(instance, entity.name(), values).ok()
    }

    pub(super) fn record(&mut self, instance: Instance<'_>, entity: &str, values: Values) -> Result<InstanceId> {
        let id = self.target.add(entity, values).map_err(|error| error.on_line(instance.line()))?;
        self.made.insert(instance.slot(), Some(id));
        Ok(id)
    }

    /// The `wanted` attributes as the IFC4 entity takes them. One that it does not take is reported.
    pub(super) fn kept_values(
        &mut self,
        instance: Instance<'a>,
        entity: EntityType,
        depth: usize,
        wanted: impl Fn(&str) -> bool,
    ) -> Values {
        let mut values = Values::new();
        if instance.is_a("IfcRoot") {
            values.push(("GlobalId", self.global_id_for(instance)));
        }
        let has_content =
            |value: &ValueRef<'_>| value.is_set() && value.as_list().is_none_or(|mut items| items.next().is_some());
        for (name, value) in
            instance.attributes().filter(|(name, value)| *name != "GlobalId" && wanted(name) && has_content(value))
        {
            match self.kept_value(entity, name, &value, depth) {
                Some(kept) => values.push(kept),
                None => self.warn(
                    WarningKind::LeftOut,
                    instance.place().attribute(name),
                    "IFC4 has no place for this value; it was left behind",
                ),
            }
            if let (Some((_, Value::Text(kept))), Some(text)) = (values.last(), value.as_str())
                && kept.len() < text.len()
                && text.starts_with(kept.as_str())
                && kept.chars().count() == 255
            {
                self.warn(
                    WarningKind::LeftOut,
                    instance.place().attribute(name),
                    format!("{} was cut to the 255 characters that IFC4 allows", excerpt(text)),
                );
            }
        }
        values
    }

    pub(super) fn kept_value(
        &mut self,
        entity: EntityType,
        name: &str,
        value: &ValueRef<'a>,
        depth: usize,
    ) -> Option<(&'static str, Value)> {
        let attribute =
            entity.attributes().find(|attribute| attribute.name() == renamed(name) && !attribute.is_derived())?;
        Some((attribute.name(), self.converted(value, &attribute.value_type(), depth)?))
    }

    fn converted(&mut self, value: &ValueRef<'a>, wanted: &ValueType, depth: usize) -> Option<Value> {
        Some(match (value, wanted) {
            (ValueRef::Text(text) | ValueRef::Enumeration(text), ValueType::Text(most)) => {
                Value::Text(text.chars().take(most.unwrap_or(usize::MAX)).collect())
            }
            (ValueRef::Enumeration(item), ValueType::Enumeration(items)) => {
                Value::enumeration(*items.iter().find(|known| **known == renamed(item))?)
            }
            (ValueRef::Instance(instance), ValueType::Entity(entity)) if instance.is_a(entity.name()) => {
                self.copy(*instance, depth + 1)?.into()
            }
            (ValueRef::Instance(instance), ValueType::Select(select))
                if select.entities().any(|entity| instance.is_a(entity.name())) =>
            {
                self.copy(*instance, depth + 1)?.into()
            }
            (ValueRef::Typed(typed), ValueType::Select(select)) => {
                let (name, wanted) = select.types().find(|(name, _)| *name == typed.type_name())?;
                match (self.converted(&typed.value(), &wanted, depth)?, typed.value().as_str()) {
                    // A label that is too long for IFC4 is still a text.
                    (Value::Text(kept), Some(text)) if kept.len() < text.len() => Value::typed("IfcText", text),
                    (kept, _) => Value::typed(name, kept),
                }
            }
            (ValueRef::List(items), ValueType::Aggregate(aggregate)) => {
                let items: Vec<_> =
                    items.clone().filter_map(|item| self.converted(&item, &aggregate.item(), depth)).collect();
                Value::List(Some(items).filter(|items| items.len() >= aggregate.min())?)
            }
            (ValueRef::Integer(_), ValueType::Integer)
            | (ValueRef::Real(_), ValueType::Real)
            | (ValueRef::Boolean(_), ValueType::Boolean | ValueType::Logical)
            | (ValueRef::Unknown, ValueType::Logical) => value.to_value(),
            _ => return None,
        })
    }

    /// The counterpart of an object that the schedule is assigned to: its identity and name, without geometry.
    pub(super) fn named_object(&mut self, object: Instance<'a>) -> Result<Option<InstanceId>> {
        if !object.is_a("IfcObjectDefinition") || object.is_a("IfcProject") || object.is_a("IfcScheduleTimeControl") {
            return Ok(self.id_of(object).filter(|_| object.is_a("IfcProject")));
        }
        if let Some(id) = self.id_of(object).or_else(|| object.is_a("IfcActor").then(|| self.copy(object, 0)).flatten())
        {
            return Ok(Some(id));
        }
        let ancestry = std::iter::successors(Some(object.entity()), |entity| entity.supertype());
        let fallback = match () {
            () if object.is_a("IfcProduct") => "IfcBuildingElementProxy",
            () if object.is_a("IfcResource") => "IfcConstructionProductResource",
            () => "IfcGroup",
        };
        let Some(entity) = ancestry
            .map(EntityType::name)
            .chain([fallback])
            .filter_map(|name| Release::Ifc4.entity(name))
            .find(|entity| stands_alone(*entity))
        else {
            return Ok(None);
        };
        let is_kept = |name: &str| {
            ["OwnerHistory", "Name", "Description", "ObjectType", "Tag", "ResourceIdentifier"].contains(&name)
        };
        let has_place = |name: &str| entity.attributes().any(|attribute| attribute.name() == renamed(name));
        let mut values = self.kept_values(object, entity, 0, |name| is_kept(name) && has_place(name));
        if entity.name() != object.entity().name() && has_place("ObjectType") {
            values.insert(0, ("ObjectType", object.entity().name().into()));
        }
        if entity.name().ends_with("Proxy") || entity.is_a("IfcTypeObject") {
            values.insert(0, ("Name", object.entity().name().into()));
        }
        if object.is_a("IfcResource") {
            self.keep_as_properties(object, |name| !is_kept(name));
        }
        self.record(object, entity.name(), values).map(Some)
    }
}

/// Whether an instance with only a GlobalId and a name can be valid.
fn stands_alone(entity: EntityType) -> bool {
    let inverses = Release::Ifc4.schema().entity_named(entity.name()).map_or(&[][..], |entity| &entity.inverses);
    !entity.is_abstract()
        && !entity.name().ends_with("StandardCase")
        && entity.attributes().all(|attribute| attribute.is_optional() || attribute.name() == "GlobalId")
        && inverses.iter().all(|inverse| inverse.bounds.min == 0)
}
