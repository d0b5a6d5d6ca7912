// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcElementType.htm).
    AnyIfcElementType "IfcElementType":
    IfcBuiltElementType IfcBeamType IfcBearingType IfcBuildingElementProxyType IfcChimneyType IfcColumnType
    IfcCourseType IfcCoveringType IfcCurtainWallType IfcDeepFoundationType IfcCaissonFoundationType IfcPileType
    IfcDoorType IfcFootingType IfcKerbType IfcMemberType IfcMooringDeviceType IfcNavigationElementType IfcPavementType
    IfcPlateType IfcRailType IfcRailingType IfcRampFlightType IfcRampType IfcRoofType IfcShadingDeviceType IfcSlabType
    IfcStairFlightType IfcStairType IfcTrackElementType IfcWallType IfcWindowType IfcCivilElementType
    IfcDistributionElementType IfcActuatorType IfcAlarmType IfcControllerType IfcFlowInstrumentType
    IfcProtectiveDeviceTrippingUnitType IfcSensorType IfcUnitaryControlElementType IfcDistributionChamberElementType
    IfcAirToAirHeatRecoveryType IfcBoilerType IfcBurnerType IfcChillerType IfcCoilType IfcCondenserType
    IfcCooledBeamType IfcCoolingTowerType IfcElectricGeneratorType IfcElectricMotorType IfcEngineType
    IfcEvaporativeCoolerType IfcEvaporatorType IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType
    IfcSolarDeviceType IfcTransformerType IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType
    IfcDamperType IfcDistributionBoardType IfcElectricDistributionBoardType IfcElectricTimeControlType
    IfcFlowMeterType IfcProtectiveDeviceType IfcSwitchingDeviceType IfcValveType IfcCableCarrierFittingType
    IfcCableFittingType IfcDuctFittingType IfcJunctionBoxType IfcPipeFittingType IfcCompressorType IfcFanType
    IfcPumpType IfcCableCarrierSegmentType IfcCableSegmentType IfcConveyorSegmentType IfcDuctSegmentType
    IfcPipeSegmentType IfcElectricFlowStorageDeviceType IfcTankType IfcAirTerminalType IfcAudioVisualApplianceType
    IfcCommunicationsApplianceType IfcElectricApplianceType IfcFireSuppressionTerminalType IfcLampType
    IfcLightFixtureType IfcLiquidTerminalType IfcMedicalDeviceType IfcMobileTelecommunicationsApplianceType
    IfcOutletType IfcSanitaryTerminalType IfcSignalType IfcSpaceHeaterType IfcStackTerminalType IfcWasteTerminalType
    IfcDuctSilencerType IfcElectricFlowTreatmentDeviceType IfcFilterType IfcInterceptorType IfcElementAssemblyType
    IfcBuildingElementPartType IfcDiscreteAccessoryType IfcFastenerType IfcImpactProtectionDeviceType
    IfcMechanicalFastenerType IfcReinforcingBarType IfcReinforcingMeshType IfcTendonAnchorType IfcTendonConduitType
    IfcTendonType IfcSignType IfcVibrationDamperType IfcVibrationIsolatorType IfcFurnishingElementType
    IfcFurnitureType IfcSystemFurnitureElementType IfcGeographicElementType IfcTransportElementType IfcVehicleType
}

/// The entity `IfcCivilElementType`, a subtype of [`IfcElementType`](AnyIfcElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCivilElementType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCivilElementType {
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

entity!(IfcCivilElementType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcCivilElementType {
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

/// The entity `IfcElementAssemblyType`, a subtype of [`IfcElementType`](AnyIfcElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcElementAssemblyType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcElementAssemblyType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcElementAssemblyType {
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
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcElementAssemblyType.CorrectPredefinedType`).
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcElementAssemblyType.PredefinedType`: an `IfcElementAssemblyTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcElementAssemblyTypeEnum,
}

entity!(IfcElementAssemblyType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcElementAssemblyType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcElementAssemblyTypeEnum,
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
        }
    }
}

group! {
    /// An `IfcFurnishingElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFurnishingElementType.htm).
    AnyIfcFurnishingElementType "IfcFurnishingElementType":
    IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType
}

/// The entity `IfcFurnishingElementType`, a subtype of [`IfcElementType`](AnyIfcElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFurnishingElementType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFurnishingElementType {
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

entity!(IfcFurnishingElementType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcFurnishingElementType {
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

/// The entity `IfcFurnitureType`, a subtype of [`IfcFurnishingElementType`](AnyIfcFurnishingElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFurnitureType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcFurnitureType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFurnitureType {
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
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcFurnitureType.CorrectPredefinedType`).
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcFurnitureType.AssemblyPlace`: an `IfcAssemblyPlaceEnum`.
    #[serde(rename = "AssemblyPlace")]
    pub assembly_place: IfcAssemblyPlaceEnum,
    /// `IfcFurnitureType.PredefinedType`: an `IfcFurnitureTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcFurnitureTypeEnum>,
}

entity!(IfcFurnitureType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcFurnitureType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        assembly_place: IfcAssemblyPlaceEnum,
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
            assembly_place,
            predefined_type: None,
        }
    }
}

/// The entity `IfcSystemFurnitureElementType`, a subtype of [`IfcFurnishingElementType`](AnyIfcFurnishingElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcSystemFurnitureElementType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcSystemFurnitureElementType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSystemFurnitureElementType {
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
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcSystemFurnitureElementType.CorrectPredefinedType`).
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcSystemFurnitureElementType.PredefinedType`: an `IfcSystemFurnitureElementTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcSystemFurnitureElementTypeEnum>,
}

entity!(IfcSystemFurnitureElementType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcSystemFurnitureElementType {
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
            predefined_type: None,
        }
    }
}

/// The entity `IfcGeographicElementType`, a subtype of [`IfcElementType`](AnyIfcElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcGeographicElementType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcGeographicElementType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeographicElementType {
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
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcGeographicElementType.CorrectPredefinedType`).
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcGeographicElementType.PredefinedType`: an `IfcGeographicElementTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcGeographicElementTypeEnum,
}

entity!(IfcGeographicElementType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcGeographicElementType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcGeographicElementTypeEnum,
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
        }
    }
}

group! {
    /// An `IfcTransportationDeviceType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTransportationDeviceType.htm).
    AnyIfcTransportationDeviceType "IfcTransportationDeviceType":
    IfcTransportElementType IfcVehicleType
}

/// The entity `IfcTransportElementType`, a subtype of [`IfcTransportationDeviceType`](AnyIfcTransportationDeviceType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTransportElementType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcTransportElementType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTransportElementType {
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
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcTransportElementType.CorrectPredefinedType`).
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcTransportElementType.PredefinedType`: an `IfcTransportElementTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcTransportElementTypeEnum,
}

entity!(IfcTransportElementType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcTransportElementType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcTransportElementTypeEnum,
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
        }
    }
}

/// The entity `IfcVehicleType`, a subtype of [`IfcTransportationDeviceType`](AnyIfcTransportationDeviceType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcVehicleType.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`, `IfcVehicleType.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcVehicleType {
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
    /// `IfcElementType.ElementType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcVehicleType.CorrectPredefinedType`).
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcVehicleType.PredefinedType`: an `IfcVehicleTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcVehicleTypeEnum,
}

entity!(IfcVehicleType, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcVehicleType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcVehicleTypeEnum,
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
        }
    }
}
