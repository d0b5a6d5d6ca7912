// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeProduct` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTypeProduct.htm).
    AnyIfcTypeProduct "IfcTypeProduct":
    0 IfcTypeProduct 1 IfcBuiltElementType 2 IfcBeamType 3 IfcBearingType 4 IfcBuildingElementProxyType
    5 IfcChimneyType 6 IfcColumnType 7 IfcCourseType 8 IfcCoveringType 9 IfcCurtainWallType 10 IfcDeepFoundationType
    11 IfcCaissonFoundationType 12 IfcPileType 13 IfcDoorType 14 IfcFootingType 15 IfcKerbType 16 IfcMemberType
    17 IfcMooringDeviceType 18 IfcNavigationElementType 19 IfcPavementType 20 IfcPlateType 21 IfcRailType
    22 IfcRailingType 23 IfcRampFlightType 24 IfcRampType 25 IfcRoofType 26 IfcShadingDeviceType 27 IfcSlabType
    28 IfcStairFlightType 29 IfcStairType 30 IfcTrackElementType 31 IfcWallType 32 IfcWindowType
    33 IfcCivilElementType 34 IfcDistributionElementType 35 IfcActuatorType 36 IfcAlarmType 37 IfcControllerType
    38 IfcFlowInstrumentType 39 IfcProtectiveDeviceTrippingUnitType 40 IfcSensorType 41 IfcUnitaryControlElementType
    42 IfcDistributionChamberElementType 43 IfcAirToAirHeatRecoveryType 44 IfcBoilerType 45 IfcBurnerType
    46 IfcChillerType 47 IfcCoilType 48 IfcCondenserType 49 IfcCooledBeamType 50 IfcCoolingTowerType
    51 IfcElectricGeneratorType 52 IfcElectricMotorType 53 IfcEngineType 54 IfcEvaporativeCoolerType
    55 IfcEvaporatorType 56 IfcHeatExchangerType 57 IfcHumidifierType 58 IfcMotorConnectionType 59 IfcSolarDeviceType
    60 IfcTransformerType 61 IfcTubeBundleType 62 IfcUnitaryEquipmentType 63 IfcAirTerminalBoxType 64 IfcDamperType
    65 IfcDistributionBoardType 66 IfcElectricDistributionBoardType 67 IfcElectricTimeControlType 68 IfcFlowMeterType
    69 IfcProtectiveDeviceType 70 IfcSwitchingDeviceType 71 IfcValveType 72 IfcCableCarrierFittingType
    73 IfcCableFittingType 74 IfcDuctFittingType 75 IfcJunctionBoxType 76 IfcPipeFittingType 77 IfcCompressorType
    78 IfcFanType 79 IfcPumpType 80 IfcCableCarrierSegmentType 81 IfcCableSegmentType 82 IfcConveyorSegmentType
    83 IfcDuctSegmentType 84 IfcPipeSegmentType 85 IfcElectricFlowStorageDeviceType 86 IfcTankType
    87 IfcAirTerminalType 88 IfcAudioVisualApplianceType 89 IfcCommunicationsApplianceType 90 IfcElectricApplianceType
    91 IfcFireSuppressionTerminalType 92 IfcLampType 93 IfcLightFixtureType 94 IfcLiquidTerminalType
    95 IfcMedicalDeviceType 96 IfcMobileTelecommunicationsApplianceType 97 IfcOutletType 98 IfcSanitaryTerminalType
    99 IfcSignalType 100 IfcSpaceHeaterType 101 IfcStackTerminalType 102 IfcWasteTerminalType 103 IfcDuctSilencerType
    104 IfcElectricFlowTreatmentDeviceType 105 IfcFilterType 106 IfcInterceptorType 107 IfcElementAssemblyType
    108 IfcBuildingElementPartType 109 IfcDiscreteAccessoryType 110 IfcFastenerType 111 IfcImpactProtectionDeviceType
    112 IfcMechanicalFastenerType 113 IfcReinforcingBarType 114 IfcReinforcingMeshType 115 IfcTendonAnchorType
    116 IfcTendonConduitType 117 IfcTendonType 118 IfcSignType 119 IfcVibrationDamperType 120 IfcVibrationIsolatorType
    121 IfcFurnishingElementType 122 IfcFurnitureType 123 IfcSystemFurnitureElementType 124 IfcGeographicElementType
    125 IfcTransportElementType 126 IfcVehicleType 127 IfcSpaceType 128 IfcSpatialZoneType
}

/// The entity `IfcTypeProduct`, a subtype of [`IfcTypeObject`](AnyIfcTypeObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTypeProduct.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`.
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
}

entity!(IfcTypeProduct, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcTypeProduct {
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
        }
    }
}

group! {
    /// An `IfcSpatialElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSpatialElementType.htm).
    AnyIfcSpatialElementType "IfcSpatialElementType":
    0 IfcSpaceType 1 IfcSpatialZoneType
}

group! {
    /// An `IfcSpatialStructureElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSpatialStructureElementType.htm).
    AnyIfcSpatialStructureElementType "IfcSpatialStructureElementType":
    0 IfcSpaceType
}

/// The entity `IfcSpaceType`, a subtype of [`IfcSpatialStructureElementType`](AnyIfcSpatialStructureElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSpaceType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcSpaceType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpaceType {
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
    /// `IfcSpatialElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSpaceType.CorrectPredefinedType`).
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcSpaceType.PredefinedType`: an `IfcSpaceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcSpaceTypeEnum,
    /// `IfcSpaceType.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
}

entity!(IfcSpaceType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcSpaceType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcSpaceTypeEnum,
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
            predefined_type,
            long_name: None,
        }
    }
}

/// The entity `IfcSpatialZoneType`, a subtype of [`IfcSpatialElementType`](AnyIfcSpatialElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSpatialZoneType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcSpatialZoneType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpatialZoneType {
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
    /// `IfcSpatialElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSpatialZoneType.CorrectPredefinedType`).
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcSpatialZoneType.PredefinedType`: an `IfcSpatialZoneTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcSpatialZoneTypeEnum,
    /// `IfcSpatialZoneType.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
}

entity!(IfcSpatialZoneType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcSpatialZoneType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcSpatialZoneTypeEnum,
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
            predefined_type,
            long_name: None,
        }
    }
}
