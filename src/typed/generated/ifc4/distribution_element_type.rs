// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDistributionElementType` or one of its subtypes.
    AnyIfcDistributionElementType "IfcDistributionElementType":
    IfcDistributionElementType IfcActuatorType IfcAlarmType IfcControllerType IfcFlowInstrumentType
    IfcProtectiveDeviceTrippingUnitType IfcSensorType IfcUnitaryControlElementType IfcDistributionChamberElementType
    IfcAirToAirHeatRecoveryType IfcBoilerType IfcBurnerType IfcChillerType IfcCoilType IfcCondenserType
    IfcCooledBeamType IfcCoolingTowerType IfcElectricGeneratorType IfcElectricMotorType IfcEngineType
    IfcEvaporativeCoolerType IfcEvaporatorType IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType
    IfcSolarDeviceType IfcTransformerType IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType
    IfcDamperType IfcElectricDistributionBoardType IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType
    IfcSwitchingDeviceType IfcValveType IfcCableCarrierFittingType IfcCableFittingType IfcDuctFittingType
    IfcJunctionBoxType IfcPipeFittingType IfcCompressorType IfcFanType IfcPumpType IfcCableCarrierSegmentType
    IfcCableSegmentType IfcDuctSegmentType IfcPipeSegmentType IfcElectricFlowStorageDeviceType IfcTankType
    IfcAirTerminalType IfcAudioVisualApplianceType IfcCommunicationsApplianceType IfcElectricApplianceType
    IfcFireSuppressionTerminalType IfcLampType IfcLightFixtureType IfcMedicalDeviceType IfcOutletType
    IfcSanitaryTerminalType IfcSpaceHeaterType IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType
    IfcFilterType IfcInterceptorType
}

/// The entity `IfcDistributionElementType`, a subtype of `IfcElementType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDistributionElementType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
}

entity!(IfcDistributionElementType: owner_history has_property_sets representation_maps);

impl IfcDistributionElementType {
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
            element_type: None,
        }
    }
}
