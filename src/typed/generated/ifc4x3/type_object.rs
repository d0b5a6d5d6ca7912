// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeObject` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTypeObject.htm).
    AnyIfcTypeObject "IfcTypeObject":
    IfcTypeObject IfcEventType IfcProcedureType IfcTaskType IfcTypeProduct IfcBuiltElementType IfcBeamType
    IfcBearingType IfcBuildingElementProxyType IfcChimneyType IfcColumnType IfcCourseType IfcCoveringType
    IfcCurtainWallType IfcDeepFoundationType IfcCaissonFoundationType IfcPileType IfcDoorType IfcFootingType
    IfcKerbType IfcMemberType IfcMooringDeviceType IfcNavigationElementType IfcPavementType IfcPlateType IfcRailType
    IfcRailingType IfcRampFlightType IfcRampType IfcRoofType IfcShadingDeviceType IfcSlabType IfcStairFlightType
    IfcStairType IfcTrackElementType IfcWallType IfcWindowType IfcCivilElementType IfcDistributionElementType
    IfcActuatorType IfcAlarmType IfcControllerType IfcFlowInstrumentType IfcProtectiveDeviceTrippingUnitType
    IfcSensorType IfcUnitaryControlElementType IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType
    IfcBoilerType IfcBurnerType IfcChillerType IfcCoilType IfcCondenserType IfcCooledBeamType IfcCoolingTowerType
    IfcElectricGeneratorType IfcElectricMotorType IfcEngineType IfcEvaporativeCoolerType IfcEvaporatorType
    IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType IfcSolarDeviceType IfcTransformerType
    IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType IfcDamperType IfcDistributionBoardType
    IfcElectricDistributionBoardType IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType
    IfcSwitchingDeviceType IfcValveType IfcCableCarrierFittingType IfcCableFittingType IfcDuctFittingType
    IfcJunctionBoxType IfcPipeFittingType IfcCompressorType IfcFanType IfcPumpType IfcCableCarrierSegmentType
    IfcCableSegmentType IfcConveyorSegmentType IfcDuctSegmentType IfcPipeSegmentType IfcElectricFlowStorageDeviceType
    IfcTankType IfcAirTerminalType IfcAudioVisualApplianceType IfcCommunicationsApplianceType IfcElectricApplianceType
    IfcFireSuppressionTerminalType IfcLampType IfcLightFixtureType IfcLiquidTerminalType IfcMedicalDeviceType
    IfcMobileTelecommunicationsApplianceType IfcOutletType IfcSanitaryTerminalType IfcSignalType IfcSpaceHeaterType
    IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcElectricFlowTreatmentDeviceType IfcFilterType
    IfcInterceptorType IfcElementAssemblyType IfcBuildingElementPartType IfcDiscreteAccessoryType IfcFastenerType
    IfcImpactProtectionDeviceType IfcMechanicalFastenerType IfcReinforcingBarType IfcReinforcingMeshType
    IfcTendonAnchorType IfcTendonConduitType IfcTendonType IfcSignType IfcVibrationDamperType IfcVibrationIsolatorType
    IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType IfcGeographicElementType
    IfcTransportElementType IfcVehicleType IfcSpaceType IfcSpatialZoneType IfcConstructionEquipmentResourceType
    IfcConstructionMaterialResourceType IfcConstructionProductResourceType IfcCrewResourceType IfcLaborResourceType
    IfcSubContractResourceType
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
    IfcEventType IfcProcedureType IfcTaskType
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
