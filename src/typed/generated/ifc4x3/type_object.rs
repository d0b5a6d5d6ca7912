// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeObject` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTypeObject.htm).
    AnyIfcTypeObject "IfcTypeObject":
    0 IfcTypeObject 1 IfcEventType 2 IfcProcedureType 3 IfcTaskType 4 IfcTypeProduct 5 IfcBuiltElementType
    6 IfcBeamType 7 IfcBearingType 8 IfcBuildingElementProxyType 9 IfcChimneyType 10 IfcColumnType 11 IfcCourseType
    12 IfcCoveringType 13 IfcCurtainWallType 14 IfcDeepFoundationType 15 IfcCaissonFoundationType 16 IfcPileType
    17 IfcDoorType 18 IfcFootingType 19 IfcKerbType 20 IfcMemberType 21 IfcMooringDeviceType
    22 IfcNavigationElementType 23 IfcPavementType 24 IfcPlateType 25 IfcRailType 26 IfcRailingType
    27 IfcRampFlightType 28 IfcRampType 29 IfcRoofType 30 IfcShadingDeviceType 31 IfcSlabType 32 IfcStairFlightType
    33 IfcStairType 34 IfcTrackElementType 35 IfcWallType 36 IfcWindowType 37 IfcCivilElementType
    38 IfcDistributionElementType 39 IfcActuatorType 40 IfcAlarmType 41 IfcControllerType 42 IfcFlowInstrumentType
    43 IfcProtectiveDeviceTrippingUnitType 44 IfcSensorType 45 IfcUnitaryControlElementType
    46 IfcDistributionChamberElementType 47 IfcAirToAirHeatRecoveryType 48 IfcBoilerType 49 IfcBurnerType
    50 IfcChillerType 51 IfcCoilType 52 IfcCondenserType 53 IfcCooledBeamType 54 IfcCoolingTowerType
    55 IfcElectricGeneratorType 56 IfcElectricMotorType 57 IfcEngineType 58 IfcEvaporativeCoolerType
    59 IfcEvaporatorType 60 IfcHeatExchangerType 61 IfcHumidifierType 62 IfcMotorConnectionType 63 IfcSolarDeviceType
    64 IfcTransformerType 65 IfcTubeBundleType 66 IfcUnitaryEquipmentType 67 IfcAirTerminalBoxType 68 IfcDamperType
    69 IfcDistributionBoardType 70 IfcElectricDistributionBoardType 71 IfcElectricTimeControlType 72 IfcFlowMeterType
    73 IfcProtectiveDeviceType 74 IfcSwitchingDeviceType 75 IfcValveType 76 IfcCableCarrierFittingType
    77 IfcCableFittingType 78 IfcDuctFittingType 79 IfcJunctionBoxType 80 IfcPipeFittingType 81 IfcCompressorType
    82 IfcFanType 83 IfcPumpType 84 IfcCableCarrierSegmentType 85 IfcCableSegmentType 86 IfcConveyorSegmentType
    87 IfcDuctSegmentType 88 IfcPipeSegmentType 89 IfcElectricFlowStorageDeviceType 90 IfcTankType
    91 IfcAirTerminalType 92 IfcAudioVisualApplianceType 93 IfcCommunicationsApplianceType 94 IfcElectricApplianceType
    95 IfcFireSuppressionTerminalType 96 IfcLampType 97 IfcLightFixtureType 98 IfcLiquidTerminalType
    99 IfcMedicalDeviceType 100 IfcMobileTelecommunicationsApplianceType 101 IfcOutletType 102 IfcSanitaryTerminalType
    103 IfcSignalType 104 IfcSpaceHeaterType 105 IfcStackTerminalType 106 IfcWasteTerminalType 107 IfcDuctSilencerType
    108 IfcElectricFlowTreatmentDeviceType 109 IfcFilterType 110 IfcInterceptorType 111 IfcElementAssemblyType
    112 IfcBuildingElementPartType 113 IfcDiscreteAccessoryType 114 IfcFastenerType 115 IfcImpactProtectionDeviceType
    116 IfcMechanicalFastenerType 117 IfcReinforcingBarType 118 IfcReinforcingMeshType 119 IfcTendonAnchorType
    120 IfcTendonConduitType 121 IfcTendonType 122 IfcSignType 123 IfcVibrationDamperType 124 IfcVibrationIsolatorType
    125 IfcFurnishingElementType 126 IfcFurnitureType 127 IfcSystemFurnitureElementType 128 IfcGeographicElementType
    129 IfcTransportElementType 130 IfcVehicleType 131 IfcSpaceType 132 IfcSpatialZoneType
    133 IfcConstructionEquipmentResourceType 134 IfcConstructionMaterialResourceType
    135 IfcConstructionProductResourceType 136 IfcCrewResourceType 137 IfcLaborResourceType
    138 IfcSubContractResourceType
}

/// The entity `IfcTypeObject`, a subtype of [`IfcObjectDefinition`](AnyIfcObjectDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTypeObject.htm).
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
    /// An `IfcTypeProcess` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTypeProcess.htm).
    AnyIfcTypeProcess "IfcTypeProcess":
    0 IfcEventType 1 IfcProcedureType 2 IfcTaskType
}

/// The entity `IfcEventType`, a subtype of [`IfcTypeProcess`](AnyIfcTypeProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcEventType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcEventType.CorrectEventTriggerType`, `IfcEventType.CorrectPredefinedType`.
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

/// The entity `IfcProcedureType`, a subtype of [`IfcTypeProcess`](AnyIfcTypeProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProcedureType.htm).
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

/// The entity `IfcTaskType`, a subtype of [`IfcTypeProcess`](AnyIfcTypeProcess). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTaskType.htm).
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
