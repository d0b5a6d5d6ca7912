// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeProduct` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcTypeProduct "IfcTypeProduct":
    0 IfcTypeProduct 1 IfcDoorStyle 2 IfcBeamType 3 IfcBuildingElementProxyType 4 IfcColumnType 5 IfcCoveringType
    6 IfcCurtainWallType 7 IfcMemberType 8 IfcPlateType 9 IfcRailingType 10 IfcRampFlightType 11 IfcSlabType
    12 IfcStairFlightType 13 IfcWallType 14 IfcDistributionElementType 15 IfcActuatorType 16 IfcAlarmType
    17 IfcControllerType 18 IfcFlowInstrumentType 19 IfcSensorType 20 IfcDistributionChamberElementType
    21 IfcAirToAirHeatRecoveryType 22 IfcBoilerType 23 IfcChillerType 24 IfcCoilType 25 IfcCondenserType
    26 IfcCooledBeamType 27 IfcCoolingTowerType 28 IfcElectricGeneratorType 29 IfcElectricMotorType
    30 IfcEvaporativeCoolerType 31 IfcEvaporatorType 32 IfcHeatExchangerType 33 IfcHumidifierType
    34 IfcMotorConnectionType 35 IfcSpaceHeaterType 36 IfcTransformerType 37 IfcTubeBundleType
    38 IfcUnitaryEquipmentType 39 IfcAirTerminalBoxType 40 IfcDamperType 41 IfcElectricTimeControlType
    42 IfcFlowMeterType 43 IfcProtectiveDeviceType 44 IfcSwitchingDeviceType 45 IfcValveType
    46 IfcCableCarrierFittingType 47 IfcDuctFittingType 48 IfcJunctionBoxType 49 IfcPipeFittingType
    50 IfcCompressorType 51 IfcFanType 52 IfcPumpType 53 IfcCableCarrierSegmentType 54 IfcCableSegmentType
    55 IfcDuctSegmentType 56 IfcPipeSegmentType 57 IfcElectricFlowStorageDeviceType 58 IfcTankType
    59 IfcAirTerminalType 60 IfcElectricApplianceType 61 IfcElectricHeaterType 62 IfcFireSuppressionTerminalType
    63 IfcGasTerminalType 64 IfcLampType 65 IfcLightFixtureType 66 IfcOutletType 67 IfcSanitaryTerminalType
    68 IfcStackTerminalType 69 IfcWasteTerminalType 70 IfcDuctSilencerType 71 IfcFilterType
    72 IfcDiscreteAccessoryType 73 IfcVibrationIsolatorType 74 IfcFastenerType 75 IfcMechanicalFastenerType
    76 IfcFurnishingElementType 77 IfcFurnitureType 78 IfcSystemFurnitureElementType 79 IfcSpaceType
    80 IfcTransportElementType 81 IfcWindowStyle
}

/// The entity `IfcTypeProduct`, a subtype of [`IfcTypeObject`](AnyIfcTypeObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.WR1`, `IfcTypeProduct.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTypeProduct {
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
}

entity!(IfcTypeProduct, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcTypeProduct {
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
        }
    }
}

/// The entity `IfcDoorStyle`, a subtype of [`IfcTypeProduct`](AnyIfcTypeProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.WR1`, `IfcTypeProduct.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDoorStyle {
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
    /// `IfcDoorStyle.OperationType`: an `IfcDoorStyleOperationEnum`.
    #[serde(rename = "OperationType")]
    pub operation_type: IfcDoorStyleOperationEnum,
    /// `IfcDoorStyle.ConstructionType`: an `IfcDoorStyleConstructionEnum`.
    #[serde(rename = "ConstructionType")]
    pub construction_type: IfcDoorStyleConstructionEnum,
    /// `IfcDoorStyle.ParameterTakesPrecedence`: a `bool`.
    #[serde(rename = "ParameterTakesPrecedence")]
    pub parameter_takes_precedence: bool,
    /// `IfcDoorStyle.Sizeable`: a `bool`.
    #[serde(rename = "Sizeable")]
    pub sizeable: bool,
}

entity!(IfcDoorStyle, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcDoorStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        operation_type: IfcDoorStyleOperationEnum,
        construction_type: IfcDoorStyleConstructionEnum,
        parameter_takes_precedence: bool,
        sizeable: bool,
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
            operation_type,
            construction_type,
            parameter_takes_precedence,
            sizeable,
        }
    }
}

/// The entity `IfcWindowStyle`, a subtype of [`IfcTypeProduct`](AnyIfcTypeProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.WR1`, `IfcTypeProduct.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWindowStyle {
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
    /// `IfcWindowStyle.ConstructionType`: an `IfcWindowStyleConstructionEnum`.
    #[serde(rename = "ConstructionType")]
    pub construction_type: IfcWindowStyleConstructionEnum,
    /// `IfcWindowStyle.OperationType`: an `IfcWindowStyleOperationEnum`.
    #[serde(rename = "OperationType")]
    pub operation_type: IfcWindowStyleOperationEnum,
    /// `IfcWindowStyle.ParameterTakesPrecedence`: a `bool`.
    #[serde(rename = "ParameterTakesPrecedence")]
    pub parameter_takes_precedence: bool,
    /// `IfcWindowStyle.Sizeable`: a `bool`.
    #[serde(rename = "Sizeable")]
    pub sizeable: bool,
}

entity!(IfcWindowStyle, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcWindowStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        construction_type: IfcWindowStyleConstructionEnum,
        operation_type: IfcWindowStyleOperationEnum,
        parameter_takes_precedence: bool,
        sizeable: bool,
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
            construction_type,
            operation_type,
            parameter_takes_precedence,
            sizeable,
        }
    }
}
