//! Drafts and withdrawn releases tell by a PredefinedType what the target tells by an entity.

use super::changes::CHANGES;
use crate::model::cell::{Node, View};
use crate::schema::definition::{Entity, Leaf, Schema, Type};

/// An old entity, and the entities that its items are spread over. The first is what it becomes otherwise.
const CLASSES: [(&str, &[&str]); 6] = [
    ("IfcFacilityPart", &["IfcFacilityPartCommon", "IfcBridgePart", "IfcMarinePart", "IfcRailwayPart", "IfcRoadPart"]),
    ("IfcTransportElement", &["IfcTransportElement", "IfcVehicle"]),
    ("IfcTransportElementType", &["IfcTransportElementType", "IfcVehicleType"]),
    ("IfcImpactProtectionDevice", &["IfcImpactProtectionDevice", "IfcVibrationDamper", "IfcVibrationIsolator"]),
    (
        "IfcImpactProtectionDeviceType",
        &["IfcImpactProtectionDeviceType", "IfcVibrationDamperType", "IfcVibrationIsolatorType"],
    ),
    ("IfcBuildingSystem", &["IfcBuildingSystem", "IfcBuiltSystem"]),
];

const RENAMED_ENUMERATIONS: [(&str, &str); 2] = [
    ("IfcTransportElementFixedTypeEnum", "IfcTransportElementTypeEnum"),
    ("IfcTransportElementNonFixedTypeEnum", "IfcVehicleTypeEnum"),
];

/// The entities that the instances of one old entity may become, each with the enumeration of its PredefinedType.
pub(super) struct ItemClasses {
    target: &'static Schema,
    classes: Vec<(&'static Entity, &'static Type)>,
}

impl ItemClasses {
    /// None unless the entity's items are spread over several that the target has.
    pub fn of(entity: &str, target: &'static Schema) -> Option<Self> {
        let (_, names) = CLASSES.iter().find(|(old, _)| *old == entity)?;
        let with_enumeration = |name: &&str| {
            let entity = target.entity_named(name)?;
            let Leaf::Enumeration(id) = entity.attribute("PredefinedType")?.shape.leaf else { return None };
            Some((entity, target.ty(id)))
        };
        Some(Self { target, classes: names.iter().map(with_enumeration).collect::<Option<_>>()? })
    }

    /// The entity that a PredefinedType tells, by the enumeration that it names or else by its item.
    pub fn told_by(&self, value: Node<'_>, source: &Schema) -> Option<&'static Entity> {
        match value.view() {
            View::Typed(ty, _) => self.with_enumeration(source.ty(ty).name),
            View::UnknownTyped(name, _) => self.with_enumeration(name),
            View::Item(item) => self.with_item(source.item(item).upper),
            View::UnknownItem(name) | View::Text(name) => self.with_item(&name.to_ascii_uppercase()),
            _ => None,
        }
    }

    fn with_enumeration(&self, name: &str) -> Option<&'static Entity> {
        let renamed = RENAMED_ENUMERATIONS.iter().find(|(old, _)| old.eq_ignore_ascii_case(name));
        let name = renamed.map_or(name, |(_, new)| new);
        self.classes.iter().find(|(_, ty)| ty.name.eq_ignore_ascii_case(name)).map(|(entity, _)| *entity)
    }

    /// An item that several have tells nothing.
    fn with_item(&self, name: &str) -> Option<&'static Entity> {
        let spellings = [Some(name), CHANGES.new_spelling(name)].map(|name| self.target.item_named(name?));
        let has_item = |ty: &Type| spellings.iter().flatten().any(|item| ty.items.contains(item));
        let mut found = self.classes.iter().filter(|(_, ty)| has_item(ty)).map(|(entity, _)| *entity);
        found.next().filter(|_| found.next().is_none())
    }
}
