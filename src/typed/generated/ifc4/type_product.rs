// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeProduct` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctypeproduct.htm).
    AnyIfcTypeProduct "IfcTypeProduct":
    0 IfcTypeProduct 1 IfcDoorStyle 2 IfcBeamType 3 IfcBuildingElementProxyType 4 IfcChimneyType 5 IfcColumnType
    6 IfcCoveringType 7 IfcCurtainWallType 8 IfcDoorType 9 IfcFootingType 10 IfcMemberType 11 IfcPileType
    12 IfcPlateType 13 IfcRailingType 14 IfcRampFlightType 15 IfcRampType 16 IfcRoofType 17 IfcShadingDeviceType
    18 IfcSlabType 19 IfcStairFlightType 20 IfcStairType 21 IfcWallType 22 IfcWindowType 23 IfcCivilElementType
    24 IfcDistributionElementType 25 IfcActuatorType 26 IfcAlarmType 27 IfcControllerType 28 IfcFlowInstrumentType
    29 IfcProtectiveDeviceTrippingUnitType 30 IfcSensorType 31 IfcUnitaryControlElementType
    32 IfcDistributionChamberElementType 33 IfcAirToAirHeatRecoveryType 34 IfcBoilerType 35 IfcBurnerType
    36 IfcChillerType 37 IfcCoilType 38 IfcCondenserType 39 IfcCooledBeamType 40 IfcCoolingTowerType
    41 IfcElectricGeneratorType 42 IfcElectricMotorType 43 IfcEngineType 44 IfcEvaporativeCoolerType
    45 IfcEvaporatorType 46 IfcHeatExchangerType 47 IfcHumidifierType 48 IfcMotorConnectionType 49 IfcSolarDeviceType
    50 IfcTransformerType 51 IfcTubeBundleType 52 IfcUnitaryEquipmentType 53 IfcAirTerminalBoxType 54 IfcDamperType
    55 IfcElectricDistributionBoardType 56 IfcElectricTimeControlType 57 IfcFlowMeterType 58 IfcProtectiveDeviceType
    59 IfcSwitchingDeviceType 60 IfcValveType 61 IfcCableCarrierFittingType 62 IfcCableFittingType
    63 IfcDuctFittingType 64 IfcJunctionBoxType 65 IfcPipeFittingType 66 IfcCompressorType 67 IfcFanType
    68 IfcPumpType 69 IfcCableCarrierSegmentType 70 IfcCableSegmentType 71 IfcDuctSegmentType 72 IfcPipeSegmentType
    73 IfcElectricFlowStorageDeviceType 74 IfcTankType 75 IfcAirTerminalType 76 IfcAudioVisualApplianceType
    77 IfcCommunicationsApplianceType 78 IfcElectricApplianceType 79 IfcFireSuppressionTerminalType 80 IfcLampType
    81 IfcLightFixtureType 82 IfcMedicalDeviceType 83 IfcOutletType 84 IfcSanitaryTerminalType 85 IfcSpaceHeaterType
    86 IfcStackTerminalType 87 IfcWasteTerminalType 88 IfcDuctSilencerType 89 IfcFilterType 90 IfcInterceptorType
    91 IfcElementAssemblyType 92 IfcBuildingElementPartType 93 IfcDiscreteAccessoryType 94 IfcFastenerType
    95 IfcMechanicalFastenerType 96 IfcReinforcingBarType 97 IfcReinforcingMeshType 98 IfcTendonAnchorType
    99 IfcTendonType 100 IfcVibrationIsolatorType 101 IfcFurnishingElementType 102 IfcFurnitureType
    103 IfcSystemFurnitureElementType 104 IfcGeographicElementType 105 IfcTransportElementType 106 IfcSpaceType
    107 IfcSpatialZoneType 108 IfcWindowStyle
}

/// The entity `IfcTypeProduct`, a subtype of [`IfcTypeObject`](AnyIfcTypeObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctypeproduct.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTypeProduct {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
}

entity!(IfcTypeProduct, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcTypeProduct {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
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
        }
    }
}

/// The entity `IfcDoorStyle`, a subtype of [`IfcTypeProduct`](AnyIfcTypeProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdoorstyle.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDoorStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcDoorStyle.OperationType`: an `IfcDoorStyleOperationEnum`.
    #[serde(rename = "OperationType")]
    pub operation_type: IfcDoorStyleOperationEnum,
    /// `IfcDoorStyle.ConstructionType`: an `IfcDoorStyleConstructionEnum`.
    #[serde(rename = "ConstructionType")]
    pub construction_type: IfcDoorStyleConstructionEnum,
    /// `IfcDoorStyle.ParameterTakesPrecedence`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "ParameterTakesPrecedence")]
    pub parameter_takes_precedence: IfcBoolean,
    /// `IfcDoorStyle.Sizeable`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Sizeable")]
    pub sizeable: IfcBoolean,
}

entity!(IfcDoorStyle, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcDoorStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        operation_type: IfcDoorStyleOperationEnum,
        construction_type: IfcDoorStyleConstructionEnum,
        parameter_takes_precedence: IfcBoolean,
        sizeable: IfcBoolean,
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
            operation_type,
            construction_type,
            parameter_takes_precedence,
            sizeable,
        }
    }
}

group! {
    /// An `IfcSpatialElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspatialelementtype.htm).
    AnyIfcSpatialElementType "IfcSpatialElementType":
    0 IfcSpaceType 1 IfcSpatialZoneType
}

group! {
    /// An `IfcSpatialStructureElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspatialstructureelementtype.htm).
    AnyIfcSpatialStructureElementType "IfcSpatialStructureElementType":
    0 IfcSpaceType
}

/// The entity `IfcSpaceType`, a subtype of [`IfcSpatialStructureElementType`](AnyIfcSpatialStructureElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspacetype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcSpaceType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpaceType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcSpatialElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSpaceType.CorrectPredefinedType`).
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcSpaceType.PredefinedType`: an `IfcSpaceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcSpaceTypeEnum,
    /// `IfcSpaceType.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
}

entity!(IfcSpaceType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcSpaceType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcSpaceTypeEnum,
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
            long_name: None,
        }
    }
}

/// The entity `IfcSpatialZoneType`, a subtype of [`IfcSpatialElementType`](AnyIfcSpatialElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspatialzonetype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcSpatialZoneType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpatialZoneType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcSpatialElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSpatialZoneType.CorrectPredefinedType`).
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcSpatialZoneType.PredefinedType`: an `IfcSpatialZoneTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcSpatialZoneTypeEnum,
    /// `IfcSpatialZoneType.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
}

entity!(IfcSpatialZoneType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcSpatialZoneType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcSpatialZoneTypeEnum,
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
            long_name: None,
        }
    }
}

/// The entity `IfcWindowStyle`, a subtype of [`IfcTypeProduct`](AnyIfcTypeProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcwindowstyle.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWindowStyle {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcTypeObject.NameRequired`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcWindowStyle.ConstructionType`: an `IfcWindowStyleConstructionEnum`.
    #[serde(rename = "ConstructionType")]
    pub construction_type: IfcWindowStyleConstructionEnum,
    /// `IfcWindowStyle.OperationType`: an `IfcWindowStyleOperationEnum`.
    #[serde(rename = "OperationType")]
    pub operation_type: IfcWindowStyleOperationEnum,
    /// `IfcWindowStyle.ParameterTakesPrecedence`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "ParameterTakesPrecedence")]
    pub parameter_takes_precedence: IfcBoolean,
    /// `IfcWindowStyle.Sizeable`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Sizeable")]
    pub sizeable: IfcBoolean,
}

entity!(IfcWindowStyle, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcWindowStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        construction_type: IfcWindowStyleConstructionEnum,
        operation_type: IfcWindowStyleOperationEnum,
        parameter_takes_precedence: IfcBoolean,
        sizeable: IfcBoolean,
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
            construction_type,
            operation_type,
            parameter_takes_precedence,
            sizeable,
        }
    }
}
