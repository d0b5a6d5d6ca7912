// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeObject` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcTypeObject "IfcTypeObject":
    0 IfcTypeObject 1 IfcTypeProduct 2 IfcDoorStyle 3 IfcBeamType 4 IfcBuildingElementProxyType 5 IfcColumnType
    6 IfcCoveringType 7 IfcCurtainWallType 8 IfcMemberType 9 IfcPlateType 10 IfcRailingType 11 IfcRampFlightType
    12 IfcSlabType 13 IfcStairFlightType 14 IfcWallType 15 IfcDistributionElementType 16 IfcActuatorType
    17 IfcAlarmType 18 IfcControllerType 19 IfcFlowInstrumentType 20 IfcSensorType
    21 IfcDistributionChamberElementType 22 IfcAirToAirHeatRecoveryType 23 IfcBoilerType 24 IfcChillerType
    25 IfcCoilType 26 IfcCondenserType 27 IfcCooledBeamType 28 IfcCoolingTowerType 29 IfcElectricGeneratorType
    30 IfcElectricMotorType 31 IfcEvaporativeCoolerType 32 IfcEvaporatorType 33 IfcHeatExchangerType
    34 IfcHumidifierType 35 IfcMotorConnectionType 36 IfcSpaceHeaterType 37 IfcTransformerType 38 IfcTubeBundleType
    39 IfcUnitaryEquipmentType 40 IfcAirTerminalBoxType 41 IfcDamperType 42 IfcElectricTimeControlType
    43 IfcFlowMeterType 44 IfcProtectiveDeviceType 45 IfcSwitchingDeviceType 46 IfcValveType
    47 IfcCableCarrierFittingType 48 IfcDuctFittingType 49 IfcJunctionBoxType 50 IfcPipeFittingType
    51 IfcCompressorType 52 IfcFanType 53 IfcPumpType 54 IfcCableCarrierSegmentType 55 IfcCableSegmentType
    56 IfcDuctSegmentType 57 IfcPipeSegmentType 58 IfcElectricFlowStorageDeviceType 59 IfcTankType
    60 IfcAirTerminalType 61 IfcElectricApplianceType 62 IfcElectricHeaterType 63 IfcFireSuppressionTerminalType
    64 IfcGasTerminalType 65 IfcLampType 66 IfcLightFixtureType 67 IfcOutletType 68 IfcSanitaryTerminalType
    69 IfcStackTerminalType 70 IfcWasteTerminalType 71 IfcDuctSilencerType 72 IfcFilterType
    73 IfcDiscreteAccessoryType 74 IfcVibrationIsolatorType 75 IfcFastenerType 76 IfcMechanicalFastenerType
    77 IfcFurnishingElementType 78 IfcFurnitureType 79 IfcSystemFurnitureElementType 80 IfcSpaceType
    81 IfcTransportElementType 82 IfcWindowStyle
}

/// The entity `IfcTypeObject`, a subtype of [`IfcObjectDefinition`](AnyIfcObjectDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.WR1`.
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
}

entity!(IfcTypeObject, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets);

impl IfcTypeObject {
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
        }
    }
}
