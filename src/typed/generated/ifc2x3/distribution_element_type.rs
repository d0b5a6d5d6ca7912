// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDistributionElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcDistributionElementType "IfcDistributionElementType":
    IfcDistributionElementType IfcActuatorType IfcAlarmType IfcControllerType IfcFlowInstrumentType IfcSensorType
    IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType IfcChillerType IfcCoilType
    IfcCondenserType IfcCooledBeamType IfcCoolingTowerType IfcElectricGeneratorType IfcElectricMotorType
    IfcEvaporativeCoolerType IfcEvaporatorType IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType
    IfcSpaceHeaterType IfcTransformerType IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType
    IfcDamperType IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType IfcSwitchingDeviceType
    IfcValveType IfcCableCarrierFittingType IfcDuctFittingType IfcJunctionBoxType IfcPipeFittingType IfcCompressorType
    IfcFanType IfcPumpType IfcCableCarrierSegmentType IfcCableSegmentType IfcDuctSegmentType IfcPipeSegmentType
    IfcElectricFlowStorageDeviceType IfcTankType IfcAirTerminalType IfcElectricApplianceType IfcElectricHeaterType
    IfcFireSuppressionTerminalType IfcGasTerminalType IfcLampType IfcLightFixtureType IfcOutletType
    IfcSanitaryTerminalType IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcFilterType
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
