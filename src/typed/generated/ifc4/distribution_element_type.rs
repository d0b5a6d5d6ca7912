// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDistributionElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributionelementtype.htm).
    AnyIfcDistributionElementType "IfcDistributionElementType":
    0 IfcDistributionElementType 1 IfcActuatorType 2 IfcAlarmType 3 IfcControllerType 4 IfcFlowInstrumentType
    5 IfcProtectiveDeviceTrippingUnitType 6 IfcSensorType 7 IfcUnitaryControlElementType
    8 IfcDistributionChamberElementType 9 IfcAirToAirHeatRecoveryType 10 IfcBoilerType 11 IfcBurnerType
    12 IfcChillerType 13 IfcCoilType 14 IfcCondenserType 15 IfcCooledBeamType 16 IfcCoolingTowerType
    17 IfcElectricGeneratorType 18 IfcElectricMotorType 19 IfcEngineType 20 IfcEvaporativeCoolerType
    21 IfcEvaporatorType 22 IfcHeatExchangerType 23 IfcHumidifierType 24 IfcMotorConnectionType 25 IfcSolarDeviceType
    26 IfcTransformerType 27 IfcTubeBundleType 28 IfcUnitaryEquipmentType 29 IfcAirTerminalBoxType 30 IfcDamperType
    31 IfcElectricDistributionBoardType 32 IfcElectricTimeControlType 33 IfcFlowMeterType 34 IfcProtectiveDeviceType
    35 IfcSwitchingDeviceType 36 IfcValveType 37 IfcCableCarrierFittingType 38 IfcCableFittingType
    39 IfcDuctFittingType 40 IfcJunctionBoxType 41 IfcPipeFittingType 42 IfcCompressorType 43 IfcFanType
    44 IfcPumpType 45 IfcCableCarrierSegmentType 46 IfcCableSegmentType 47 IfcDuctSegmentType 48 IfcPipeSegmentType
    49 IfcElectricFlowStorageDeviceType 50 IfcTankType 51 IfcAirTerminalType 52 IfcAudioVisualApplianceType
    53 IfcCommunicationsApplianceType 54 IfcElectricApplianceType 55 IfcFireSuppressionTerminalType 56 IfcLampType
    57 IfcLightFixtureType 58 IfcMedicalDeviceType 59 IfcOutletType 60 IfcSanitaryTerminalType 61 IfcSpaceHeaterType
    62 IfcStackTerminalType 63 IfcWasteTerminalType 64 IfcDuctSilencerType 65 IfcFilterType 66 IfcInterceptorType
}

/// The entity `IfcDistributionElementType`, a subtype of [`IfcElementType`](AnyIfcElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributionelementtype.htm).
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
