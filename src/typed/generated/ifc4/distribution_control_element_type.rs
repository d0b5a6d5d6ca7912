// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDistributionControlElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributioncontrolelementtype.htm).
    AnyIfcDistributionControlElementType "IfcDistributionControlElementType" from 483:
    0 IfcActuatorType 1 IfcAlarmType 2 IfcControllerType 3 IfcFlowInstrumentType 4 IfcProtectiveDeviceTrippingUnitType
    5 IfcSensorType 6 IfcUnitaryControlElementType
}

/// The entity `IfcActuatorType`, a subtype of [`IfcDistributionControlElementType`](AnyIfcDistributionControlElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcactuatortype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcActuatorType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcActuatorType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcActuatorType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcActuatorType.PredefinedType`: an `IfcActuatorTypeEnum`.
    pub predefined_type: IfcActuatorTypeEnum,
}

entity! {
    IfcActuatorType 483:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcActuatorType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcActuatorTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcAlarmType`, a subtype of [`IfcDistributionControlElementType`](AnyIfcDistributionControlElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcalarmtype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcAlarmType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAlarmType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcAlarmType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcAlarmType.PredefinedType`: an `IfcAlarmTypeEnum`.
    pub predefined_type: IfcAlarmTypeEnum,
}

entity! {
    IfcAlarmType 484:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcAlarmType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcAlarmTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcControllerType`, a subtype of [`IfcDistributionControlElementType`](AnyIfcDistributionControlElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccontrollertype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcControllerType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcControllerType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcControllerType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcControllerType.PredefinedType`: an `IfcControllerTypeEnum`.
    pub predefined_type: IfcControllerTypeEnum,
}

entity! {
    IfcControllerType 485:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcControllerType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcControllerTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcFlowInstrumentType`, a subtype of [`IfcDistributionControlElementType`](AnyIfcDistributionControlElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcflowinstrumenttype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcFlowInstrumentType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFlowInstrumentType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcFlowInstrumentType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcFlowInstrumentType.PredefinedType`: an `IfcFlowInstrumentTypeEnum`.
    pub predefined_type: IfcFlowInstrumentTypeEnum,
}

entity! {
    IfcFlowInstrumentType 486:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcFlowInstrumentType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcFlowInstrumentTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcProtectiveDeviceTrippingUnitType`, a subtype of [`IfcDistributionControlElementType`](AnyIfcDistributionControlElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcprotectivedevicetrippingunittype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcProtectiveDeviceTrippingUnitType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcProtectiveDeviceTrippingUnitType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcProtectiveDeviceTrippingUnitType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcProtectiveDeviceTrippingUnitType.PredefinedType`: an `IfcProtectiveDeviceTrippingUnitTypeEnum`.
    pub predefined_type: IfcProtectiveDeviceTrippingUnitTypeEnum,
}

entity! {
    IfcProtectiveDeviceTrippingUnitType 487:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcProtectiveDeviceTrippingUnitType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcProtectiveDeviceTrippingUnitTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcSensorType`, a subtype of [`IfcDistributionControlElementType`](AnyIfcDistributionControlElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsensortype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcSensorType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSensorType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSensorType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcSensorType.PredefinedType`: an `IfcSensorTypeEnum`.
    pub predefined_type: IfcSensorTypeEnum,
}

entity! {
    IfcSensorType 488:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcSensorType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcSensorTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcUnitaryControlElementType`, a subtype of [`IfcDistributionControlElementType`](AnyIfcDistributionControlElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcunitarycontrolelementtype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcUnitaryControlElementType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcUnitaryControlElementType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcUnitaryControlElementType.CorrectPredefinedType`).
    pub element_type: Option<IfcLabel>,
    /// `IfcUnitaryControlElementType.PredefinedType`: an `IfcUnitaryControlElementTypeEnum`.
    pub predefined_type: IfcUnitaryControlElementTypeEnum,
}

entity! {
    IfcUnitaryControlElementType 489:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
    10 predefined_type "PredefinedType"
}

impl IfcUnitaryControlElementType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcUnitaryControlElementTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            representation_maps: None,
            tag: None,
            element_type: None,
            predefined_type,
        }
    }
}
