// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDistributionElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDistributionElementType.htm).
    AnyIfcDistributionElementType "IfcDistributionElementType":
    0 IfcDistributionElementType 1 IfcActuatorType 2 IfcAlarmType 3 IfcControllerType 4 IfcFlowInstrumentType
    5 IfcProtectiveDeviceTrippingUnitType 6 IfcSensorType 7 IfcUnitaryControlElementType
    8 IfcDistributionChamberElementType 9 IfcAirToAirHeatRecoveryType 10 IfcBoilerType 11 IfcBurnerType
    12 IfcChillerType 13 IfcCoilType 14 IfcCondenserType 15 IfcCooledBeamType 16 IfcCoolingTowerType
    17 IfcElectricGeneratorType 18 IfcElectricMotorType 19 IfcEngineType 20 IfcEvaporativeCoolerType
    21 IfcEvaporatorType 22 IfcHeatExchangerType 23 IfcHumidifierType 24 IfcMotorConnectionType 25 IfcSolarDeviceType
    26 IfcTransformerType 27 IfcTubeBundleType 28 IfcUnitaryEquipmentType 29 IfcAirTerminalBoxType 30 IfcDamperType
    31 IfcDistributionBoardType 32 IfcElectricDistributionBoardType 33 IfcElectricTimeControlType 34 IfcFlowMeterType
    35 IfcProtectiveDeviceType 36 IfcSwitchingDeviceType 37 IfcValveType 38 IfcCableCarrierFittingType
    39 IfcCableFittingType 40 IfcDuctFittingType 41 IfcJunctionBoxType 42 IfcPipeFittingType 43 IfcCompressorType
    44 IfcFanType 45 IfcPumpType 46 IfcCableCarrierSegmentType 47 IfcCableSegmentType 48 IfcConveyorSegmentType
    49 IfcDuctSegmentType 50 IfcPipeSegmentType 51 IfcElectricFlowStorageDeviceType 52 IfcTankType
    53 IfcAirTerminalType 54 IfcAudioVisualApplianceType 55 IfcCommunicationsApplianceType 56 IfcElectricApplianceType
    57 IfcFireSuppressionTerminalType 58 IfcLampType 59 IfcLightFixtureType 60 IfcLiquidTerminalType
    61 IfcMedicalDeviceType 62 IfcMobileTelecommunicationsApplianceType 63 IfcOutletType 64 IfcSanitaryTerminalType
    65 IfcSignalType 66 IfcSpaceHeaterType 67 IfcStackTerminalType 68 IfcWasteTerminalType 69 IfcDuctSilencerType
    70 IfcElectricFlowTreatmentDeviceType 71 IfcFilterType 72 IfcInterceptorType
}

/// The entity `IfcDistributionElementType`, a subtype of [`IfcElementType`](AnyIfcElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDistributionElementType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDistributionElementType {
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
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
}

entity!(IfcDistributionElementType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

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
