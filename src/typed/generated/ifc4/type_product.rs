// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTypeProduct` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctypeproduct.htm).
    AnyIfcTypeProduct "IfcTypeProduct":
    IfcTypeProduct IfcDoorStyle IfcBeamType IfcBuildingElementProxyType IfcChimneyType IfcColumnType IfcCoveringType
    IfcCurtainWallType IfcDoorType IfcFootingType IfcMemberType IfcPileType IfcPlateType IfcRailingType
    IfcRampFlightType IfcRampType IfcRoofType IfcShadingDeviceType IfcSlabType IfcStairFlightType IfcStairType
    IfcWallType IfcWindowType IfcCivilElementType IfcDistributionElementType IfcActuatorType IfcAlarmType
    IfcControllerType IfcFlowInstrumentType IfcProtectiveDeviceTrippingUnitType IfcSensorType
    IfcUnitaryControlElementType IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType
    IfcBurnerType IfcChillerType IfcCoilType IfcCondenserType IfcCooledBeamType IfcCoolingTowerType
    IfcElectricGeneratorType IfcElectricMotorType IfcEngineType IfcEvaporativeCoolerType IfcEvaporatorType
    IfcHeatExchangerType IfcHumidifierType IfcMotorConnectionType IfcSolarDeviceType IfcTransformerType
    IfcTubeBundleType IfcUnitaryEquipmentType IfcAirTerminalBoxType IfcDamperType IfcElectricDistributionBoardType
    IfcElectricTimeControlType IfcFlowMeterType IfcProtectiveDeviceType IfcSwitchingDeviceType IfcValveType
    IfcCableCarrierFittingType IfcCableFittingType IfcDuctFittingType IfcJunctionBoxType IfcPipeFittingType
    IfcCompressorType IfcFanType IfcPumpType IfcCableCarrierSegmentType IfcCableSegmentType IfcDuctSegmentType
    IfcPipeSegmentType IfcElectricFlowStorageDeviceType IfcTankType IfcAirTerminalType IfcAudioVisualApplianceType
    IfcCommunicationsApplianceType IfcElectricApplianceType IfcFireSuppressionTerminalType IfcLampType
    IfcLightFixtureType IfcMedicalDeviceType IfcOutletType IfcSanitaryTerminalType IfcSpaceHeaterType
    IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcFilterType IfcInterceptorType
    IfcElementAssemblyType IfcBuildingElementPartType IfcDiscreteAccessoryType IfcFastenerType
    IfcMechanicalFastenerType IfcReinforcingBarType IfcReinforcingMeshType IfcTendonAnchorType IfcTendonType
    IfcVibrationIsolatorType IfcFurnishingElementType IfcFurnitureType IfcSystemFurnitureElementType
    IfcGeographicElementType IfcTransportElementType IfcSpaceType IfcSpatialZoneType IfcWindowStyle
}

/// The entity `IfcTypeProduct`, a subtype of [`IfcTypeObject`](AnyIfcTypeObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctypeproduct.htm).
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

/// The entity `IfcDoorStyle`, a subtype of [`IfcTypeProduct`](AnyIfcTypeProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdoorstyle.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`.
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
    /// `IfcDoorStyle.OperationType`: an `IfcDoorStyleOperationEnum`.
    #[serde(rename = "OperationType")]
    pub operation_type: IfcDoorStyleOperationEnum,
    /// `IfcDoorStyle.ConstructionType`: an `IfcDoorStyleConstructionEnum`.
    #[serde(rename = "ConstructionType")]
    pub construction_type: IfcDoorStyleConstructionEnum,
    /// `IfcDoorStyle.ParameterTakesPrecedence`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "ParameterTakesPrecedence")]
    pub parameter_takes_precedence: IfcBoolean,
    /// `IfcDoorStyle.Sizeable`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Sizeable")]
    pub sizeable: IfcBoolean,
}

entity!(IfcDoorStyle, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcDoorStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        operation_type: IfcDoorStyleOperationEnum,
        construction_type: IfcDoorStyleConstructionEnum,
        parameter_takes_precedence: IfcBoolean,
        sizeable: IfcBoolean,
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
            operation_type,
            construction_type,
            parameter_takes_precedence,
            sizeable,
        }
    }
}

group! {
    /// An `IfcSpatialElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspatialelementtype.htm).
    AnyIfcSpatialElementType "IfcSpatialElementType":
    IfcSpaceType IfcSpatialZoneType
}

group! {
    /// An `IfcSpatialStructureElementType` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspatialstructureelementtype.htm).
    AnyIfcSpatialStructureElementType "IfcSpatialStructureElementType":
    IfcSpaceType
}

/// The entity `IfcSpaceType`, a subtype of [`IfcSpatialStructureElementType`](AnyIfcSpatialStructureElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspacetype.htm).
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

/// The entity `IfcSpatialZoneType`, a subtype of [`IfcSpatialElementType`](AnyIfcSpatialElementType). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcspatialzonetype.htm).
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

/// The entity `IfcWindowStyle`, a subtype of [`IfcTypeProduct`](AnyIfcTypeProduct). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcwindowstyle.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcTypeObject.NameRequired`, `IfcTypeObject.UniquePropertySetNames`, `IfcTypeProduct.ApplicableOccurrence`.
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
    /// `IfcWindowStyle.ConstructionType`: an `IfcWindowStyleConstructionEnum`.
    #[serde(rename = "ConstructionType")]
    pub construction_type: IfcWindowStyleConstructionEnum,
    /// `IfcWindowStyle.OperationType`: an `IfcWindowStyleOperationEnum`.
    #[serde(rename = "OperationType")]
    pub operation_type: IfcWindowStyleOperationEnum,
    /// `IfcWindowStyle.ParameterTakesPrecedence`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "ParameterTakesPrecedence")]
    pub parameter_takes_precedence: IfcBoolean,
    /// `IfcWindowStyle.Sizeable`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "Sizeable")]
    pub sizeable: IfcBoolean,
}

entity!(IfcWindowStyle, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_sets representation_maps);

impl IfcWindowStyle {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        construction_type: IfcWindowStyleConstructionEnum,
        operation_type: IfcWindowStyleOperationEnum,
        parameter_takes_precedence: IfcBoolean,
        sizeable: IfcBoolean,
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
            construction_type,
            operation_type,
            parameter_takes_precedence,
            sizeable,
        }
    }
}
