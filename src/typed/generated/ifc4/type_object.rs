// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeObject` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctypeobject.htm).
    AnyIfcTypeObject "IfcTypeObject":
    0 IfcTypeObject 1 IfcEventType 2 IfcProcedureType 3 IfcTaskType 4 IfcTypeProduct 5 IfcDoorStyle 6 IfcBeamType
    7 IfcBuildingElementProxyType 8 IfcChimneyType 9 IfcColumnType 10 IfcCoveringType 11 IfcCurtainWallType
    12 IfcDoorType 13 IfcFootingType 14 IfcMemberType 15 IfcPileType 16 IfcPlateType 17 IfcRailingType
    18 IfcRampFlightType 19 IfcRampType 20 IfcRoofType 21 IfcShadingDeviceType 22 IfcSlabType 23 IfcStairFlightType
    24 IfcStairType 25 IfcWallType 26 IfcWindowType 27 IfcCivilElementType 28 IfcDistributionElementType
    29 IfcActuatorType 30 IfcAlarmType 31 IfcControllerType 32 IfcFlowInstrumentType
    33 IfcProtectiveDeviceTrippingUnitType 34 IfcSensorType 35 IfcUnitaryControlElementType
    36 IfcDistributionChamberElementType 37 IfcAirToAirHeatRecoveryType 38 IfcBoilerType 39 IfcBurnerType
    40 IfcChillerType 41 IfcCoilType 42 IfcCondenserType 43 IfcCooledBeamType 44 IfcCoolingTowerType
    45 IfcElectricGeneratorType 46 IfcElectricMotorType 47 IfcEngineType 48 IfcEvaporativeCoolerType
    49 IfcEvaporatorType 50 IfcHeatExchangerType 51 IfcHumidifierType 52 IfcMotorConnectionType 53 IfcSolarDeviceType
    54 IfcTransformerType 55 IfcTubeBundleType 56 IfcUnitaryEquipmentType 57 IfcAirTerminalBoxType 58 IfcDamperType
    59 IfcElectricDistributionBoardType 60 IfcElectricTimeControlType 61 IfcFlowMeterType 62 IfcProtectiveDeviceType
    63 IfcSwitchingDeviceType 64 IfcValveType 65 IfcCableCarrierFittingType 66 IfcCableFittingType
    67 IfcDuctFittingType 68 IfcJunctionBoxType 69 IfcPipeFittingType 70 IfcCompressorType 71 IfcFanType
    72 IfcPumpType 73 IfcCableCarrierSegmentType 74 IfcCableSegmentType 75 IfcDuctSegmentType 76 IfcPipeSegmentType
    77 IfcElectricFlowStorageDeviceType 78 IfcTankType 79 IfcAirTerminalType 80 IfcAudioVisualApplianceType
    81 IfcCommunicationsApplianceType 82 IfcElectricApplianceType 83 IfcFireSuppressionTerminalType 84 IfcLampType
    85 IfcLightFixtureType 86 IfcMedicalDeviceType 87 IfcOutletType 88 IfcSanitaryTerminalType 89 IfcSpaceHeaterType
    90 IfcStackTerminalType 91 IfcWasteTerminalType 92 IfcDuctSilencerType 93 IfcFilterType 94 IfcInterceptorType
    95 IfcElementAssemblyType 96 IfcBuildingElementPartType 97 IfcDiscreteAccessoryType 98 IfcFastenerType
    99 IfcMechanicalFastenerType 100 IfcReinforcingBarType 101 IfcReinforcingMeshType 102 IfcTendonAnchorType
    103 IfcTendonType 104 IfcVibrationIsolatorType 105 IfcFurnishingElementType 106 IfcFurnitureType
    107 IfcSystemFurnitureElementType 108 IfcGeographicElementType 109 IfcTransportElementType 110 IfcSpaceType
    111 IfcSpatialZoneType 112 IfcWindowStyle 113 IfcConstructionEquipmentResourceType
    114 IfcConstructionMaterialResourceType 115 IfcConstructionProductResourceType 116 IfcCrewResourceType
    117 IfcLaborResourceType 118 IfcSubContractResourceType
}

/// The entity `IfcTypeObject`, a subtype of [`IfcObjectDefinition`](AnyIfcObjectDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctypeobject.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTypeObject {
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
}

entity!(IfcTypeObject, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets);

impl IfcTypeObject {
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
        }
    }
}

group! {
    /// An `IfcTypeProcess` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctypeprocess.htm).
    AnyIfcTypeProcess "IfcTypeProcess":
    0 IfcEventType 1 IfcProcedureType 2 IfcTaskType
}

/// The entity `IfcEventType`, a subtype of [`IfcTypeProcess`](AnyIfcTypeProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifceventtype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcEventType.CorrectPredefinedType`, `IfcEventType.CorrectEventTriggerType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEventType {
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
    /// `IfcTypeProcess.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeProcess.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeProcess.ProcessType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcEventType.CorrectPredefinedType`).
    #[serde(rename = "ProcessType", skip_serializing_if = "Option::is_none")]
    pub process_type: Option<IfcLabel>,
    /// `IfcEventType.PredefinedType`: an `IfcEventTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcEventTypeEnum,
    /// `IfcEventType.EventTriggerType`: an `IfcEventTriggerTypeEnum`.
    #[serde(rename = "EventTriggerType")]
    pub event_trigger_type: IfcEventTriggerTypeEnum,
    /// `IfcEventType.UserDefinedEventTriggerType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `EventTriggerType` is `USERDEFINED` (`IfcEventType.CorrectEventTriggerType`).
    #[serde(rename = "UserDefinedEventTriggerType", skip_serializing_if = "Option::is_none")]
    pub user_defined_event_trigger_type: Option<IfcLabel>,
}

entity!(IfcEventType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets);

impl IfcEventType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcEventTypeEnum,
        event_trigger_type: IfcEventTriggerTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            identification: None,
            long_description: None,
            process_type: None,
            predefined_type,
            event_trigger_type,
            user_defined_event_trigger_type: None,
        }
    }
}

/// The entity `IfcProcedureType`, a subtype of [`IfcTypeProcess`](AnyIfcTypeProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcproceduretype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcProcedureType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProcedureType {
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
    /// `IfcTypeProcess.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeProcess.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeProcess.ProcessType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcProcedureType.CorrectPredefinedType`).
    #[serde(rename = "ProcessType", skip_serializing_if = "Option::is_none")]
    pub process_type: Option<IfcLabel>,
    /// `IfcProcedureType.PredefinedType`: an `IfcProcedureTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcProcedureTypeEnum,
}

entity!(IfcProcedureType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets);

impl IfcProcedureType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcProcedureTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            identification: None,
            long_description: None,
            process_type: None,
            predefined_type,
        }
    }
}

/// The entity `IfcTaskType`, a subtype of [`IfcTypeProcess`](AnyIfcTypeProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctasktype.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTaskType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTaskType {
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
    /// `IfcTypeProcess.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcTypeProcess.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
    /// `IfcTypeProcess.ProcessType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcTaskType.CorrectPredefinedType`).
    #[serde(rename = "ProcessType", skip_serializing_if = "Option::is_none")]
    pub process_type: Option<IfcLabel>,
    /// `IfcTaskType.PredefinedType`: an `IfcTaskTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcTaskTypeEnum,
    /// `IfcTaskType.WorkMethod`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "WorkMethod", skip_serializing_if = "Option::is_none")]
    pub work_method: Option<IfcLabel>,
}

entity!(IfcTaskType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets);

impl IfcTaskType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcTaskTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            applicable_occurrence: None,
            has_property_sets: None,
            identification: None,
            long_description: None,
            process_type: None,
            predefined_type,
            work_method: None,
        }
    }
}
