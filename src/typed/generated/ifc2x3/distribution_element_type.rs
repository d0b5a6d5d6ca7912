// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDistributionElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcDistributionElementType "IfcDistributionElementType" from 393:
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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDistributionElementType {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcTypeObject.WR1`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: an `IfcLabel`, which is text.
    pub applicable_occurrence: Option<IfcLabel>,
    /// `IfcTypeObject.HasPropertySets`: a set of 1 or more items, each an `IfcPropertySetDefinition`.
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: a list of 1 or more different items, each an `IfcRepresentationMap`.
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: an `IfcLabel`, which is text.
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text.
    pub element_type: Option<IfcLabel>,
}

entity! {
    IfcDistributionElementType 393:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_occurrence "ApplicableOccurrence" 6 has_property_sets "HasPropertySets"
    7 representation_maps "RepresentationMaps" 8 tag "Tag" 9 element_type "ElementType"
}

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
