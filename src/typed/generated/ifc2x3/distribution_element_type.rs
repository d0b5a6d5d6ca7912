// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDistributionElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcDistributionElementType "IfcDistributionElementType":
    0 IfcDistributionElementType 1 IfcActuatorType 2 IfcAlarmType 3 IfcControllerType 4 IfcFlowInstrumentType
    5 IfcSensorType 6 IfcDistributionChamberElementType 7 IfcAirToAirHeatRecoveryType 8 IfcBoilerType 9 IfcChillerType
    10 IfcCoilType 11 IfcCondenserType 12 IfcCooledBeamType 13 IfcCoolingTowerType 14 IfcElectricGeneratorType
    15 IfcElectricMotorType 16 IfcEvaporativeCoolerType 17 IfcEvaporatorType 18 IfcHeatExchangerType
    19 IfcHumidifierType 20 IfcMotorConnectionType 21 IfcSpaceHeaterType 22 IfcTransformerType 23 IfcTubeBundleType
    24 IfcUnitaryEquipmentType 25 IfcAirTerminalBoxType 26 IfcDamperType 27 IfcElectricTimeControlType
    28 IfcFlowMeterType 29 IfcProtectiveDeviceType 30 IfcSwitchingDeviceType 31 IfcValveType
    32 IfcCableCarrierFittingType 33 IfcDuctFittingType 34 IfcJunctionBoxType 35 IfcPipeFittingType
    36 IfcCompressorType 37 IfcFanType 38 IfcPumpType 39 IfcCableCarrierSegmentType 40 IfcCableSegmentType
    41 IfcDuctSegmentType 42 IfcPipeSegmentType 43 IfcElectricFlowStorageDeviceType 44 IfcTankType
    45 IfcAirTerminalType 46 IfcElectricApplianceType 47 IfcElectricHeaterType 48 IfcFireSuppressionTerminalType
    49 IfcGasTerminalType 50 IfcLampType 51 IfcLightFixtureType 52 IfcOutletType 53 IfcSanitaryTerminalType
    54 IfcStackTerminalType 55 IfcWasteTerminalType 56 IfcDuctSilencerType 57 IfcFilterType
}

/// The entity `IfcDistributionElementType`, a subtype of [`IfcElementType`](AnyIfcElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.WR1`, `IfcTypeProduct.WR41`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcTypeObject.WR1`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcLabel`, which is text.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcLabel>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
}

entity!(IfcDistributionElementType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcDistributionElementType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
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
