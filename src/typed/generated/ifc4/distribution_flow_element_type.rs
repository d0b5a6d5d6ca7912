// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcDistributionFlowElementType` or one of its subtypes.
    AnyIfcDistributionFlowElementType "IfcDistributionFlowElementType":
    IfcDistributionChamberElementType IfcAirToAirHeatRecoveryType IfcBoilerType IfcBurnerType IfcChillerType
    IfcCoilType IfcCondenserType IfcCooledBeamType IfcCoolingTowerType IfcElectricGeneratorType IfcElectricMotorType
    IfcEngineType IfcEvaporativeCoolerType IfcEvaporatorType IfcHeatExchangerType IfcHumidifierType
    IfcMotorConnectionType IfcSolarDeviceType IfcTransformerType IfcTubeBundleType IfcUnitaryEquipmentType
    IfcAirTerminalBoxType IfcDamperType IfcElectricDistributionBoardType IfcElectricTimeControlType IfcFlowMeterType
    IfcProtectiveDeviceType IfcSwitchingDeviceType IfcValveType IfcCableCarrierFittingType IfcCableFittingType
    IfcDuctFittingType IfcJunctionBoxType IfcPipeFittingType IfcCompressorType IfcFanType IfcPumpType
    IfcCableCarrierSegmentType IfcCableSegmentType IfcDuctSegmentType IfcPipeSegmentType
    IfcElectricFlowStorageDeviceType IfcTankType IfcAirTerminalType IfcAudioVisualApplianceType
    IfcCommunicationsApplianceType IfcElectricApplianceType IfcFireSuppressionTerminalType IfcLampType
    IfcLightFixtureType IfcMedicalDeviceType IfcOutletType IfcSanitaryTerminalType IfcSpaceHeaterType
    IfcStackTerminalType IfcWasteTerminalType IfcDuctSilencerType IfcFilterType IfcInterceptorType
}

/// The entity `IfcDistributionChamberElementType`, a subtype of `IfcDistributionFlowElementType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDistributionChamberElementType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcDistributionChamberElementType.PredefinedType`: `IfcDistributionChamberElementTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcDistributionChamberElementTypeEnum,
}

entity!(IfcDistributionChamberElementType: owner_history has_property_sets representation_maps);

impl IfcDistributionChamberElementType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcDistributionChamberElementTypeEnum,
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
    /// An `IfcFlowMovingDeviceType` or one of its subtypes.
    AnyIfcFlowMovingDeviceType "IfcFlowMovingDeviceType":
    IfcCompressorType IfcFanType IfcPumpType
}

/// The entity `IfcCompressorType`, a subtype of `IfcFlowMovingDeviceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCompressorType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcCompressorType.PredefinedType`: `IfcCompressorTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcCompressorTypeEnum,
}

entity!(IfcCompressorType: owner_history has_property_sets representation_maps);

impl IfcCompressorType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcCompressorTypeEnum,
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

/// The entity `IfcFanType`, a subtype of `IfcFlowMovingDeviceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFanType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcFanType.PredefinedType`: `IfcFanTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcFanTypeEnum,
}

entity!(IfcFanType: owner_history has_property_sets representation_maps);

impl IfcFanType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcFanTypeEnum,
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

/// The entity `IfcPumpType`, a subtype of `IfcFlowMovingDeviceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPumpType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcPumpType.PredefinedType`: `IfcPumpTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcPumpTypeEnum,
}

entity!(IfcPumpType: owner_history has_property_sets representation_maps);

impl IfcPumpType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcPumpTypeEnum,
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
    /// An `IfcFlowSegmentType` or one of its subtypes.
    AnyIfcFlowSegmentType "IfcFlowSegmentType":
    IfcCableCarrierSegmentType IfcCableSegmentType IfcDuctSegmentType IfcPipeSegmentType
}

/// The entity `IfcCableCarrierSegmentType`, a subtype of `IfcFlowSegmentType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCableCarrierSegmentType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcCableCarrierSegmentType.PredefinedType`: `IfcCableCarrierSegmentTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcCableCarrierSegmentTypeEnum,
}

entity!(IfcCableCarrierSegmentType: owner_history has_property_sets representation_maps);

impl IfcCableCarrierSegmentType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcCableCarrierSegmentTypeEnum,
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

/// The entity `IfcCableSegmentType`, a subtype of `IfcFlowSegmentType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCableSegmentType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcCableSegmentType.PredefinedType`: `IfcCableSegmentTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcCableSegmentTypeEnum,
}

entity!(IfcCableSegmentType: owner_history has_property_sets representation_maps);

impl IfcCableSegmentType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcCableSegmentTypeEnum,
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

/// The entity `IfcDuctSegmentType`, a subtype of `IfcFlowSegmentType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDuctSegmentType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcDuctSegmentType.PredefinedType`: `IfcDuctSegmentTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcDuctSegmentTypeEnum,
}

entity!(IfcDuctSegmentType: owner_history has_property_sets representation_maps);

impl IfcDuctSegmentType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcDuctSegmentTypeEnum,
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

/// The entity `IfcPipeSegmentType`, a subtype of `IfcFlowSegmentType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPipeSegmentType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcPipeSegmentType.PredefinedType`: `IfcPipeSegmentTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcPipeSegmentTypeEnum,
}

entity!(IfcPipeSegmentType: owner_history has_property_sets representation_maps);

impl IfcPipeSegmentType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcPipeSegmentTypeEnum,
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
    /// An `IfcFlowStorageDeviceType` or one of its subtypes.
    AnyIfcFlowStorageDeviceType "IfcFlowStorageDeviceType":
    IfcElectricFlowStorageDeviceType IfcTankType
}

/// The entity `IfcElectricFlowStorageDeviceType`, a subtype of `IfcFlowStorageDeviceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcElectricFlowStorageDeviceType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcElectricFlowStorageDeviceType.PredefinedType`: `IfcElectricFlowStorageDeviceTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcElectricFlowStorageDeviceTypeEnum,
}

entity!(IfcElectricFlowStorageDeviceType: owner_history has_property_sets representation_maps);

impl IfcElectricFlowStorageDeviceType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcElectricFlowStorageDeviceTypeEnum,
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

/// The entity `IfcTankType`, a subtype of `IfcFlowStorageDeviceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTankType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcTankType.PredefinedType`: `IfcTankTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcTankTypeEnum,
}

entity!(IfcTankType: owner_history has_property_sets representation_maps);

impl IfcTankType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcTankTypeEnum,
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
    /// An `IfcFlowTreatmentDeviceType` or one of its subtypes.
    AnyIfcFlowTreatmentDeviceType "IfcFlowTreatmentDeviceType":
    IfcDuctSilencerType IfcFilterType IfcInterceptorType
}

/// The entity `IfcDuctSilencerType`, a subtype of `IfcFlowTreatmentDeviceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDuctSilencerType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcDuctSilencerType.PredefinedType`: `IfcDuctSilencerTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcDuctSilencerTypeEnum,
}

entity!(IfcDuctSilencerType: owner_history has_property_sets representation_maps);

impl IfcDuctSilencerType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcDuctSilencerTypeEnum,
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

/// The entity `IfcFilterType`, a subtype of `IfcFlowTreatmentDeviceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFilterType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcFilterType.PredefinedType`: `IfcFilterTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcFilterTypeEnum,
}

entity!(IfcFilterType: owner_history has_property_sets representation_maps);

impl IfcFilterType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcFilterTypeEnum,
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

/// The entity `IfcInterceptorType`, a subtype of `IfcFlowTreatmentDeviceType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcInterceptorType {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTypeObject.ApplicableOccurrence`: `IfcIdentifier`.
    #[serde(rename = "ApplicableOccurrence", skip_serializing_if = "Option::is_none")]
    pub applicable_occurrence: Option<IfcIdentifier>,
    /// `IfcTypeObject.HasPropertySets`: `set [1:?] of IfcPropertySetDefinition`.
    #[serde(rename = "HasPropertySets", skip_serializing_if = "Option::is_none")]
    pub has_property_sets: Option<Set<Link<AnyIfcPropertySetDefinition>>>,
    /// `IfcTypeProduct.RepresentationMaps`: `list-unique [1:?] of IfcRepresentationMap`.
    #[serde(rename = "RepresentationMaps", skip_serializing_if = "Option::is_none")]
    pub representation_maps: Option<List<Link<IfcRepresentationMap>>>,
    /// `IfcTypeProduct.Tag`: `IfcLabel`.
    #[serde(rename = "Tag", skip_serializing_if = "Option::is_none")]
    pub tag: Option<IfcLabel>,
    /// `IfcElementType.ElementType`: `IfcLabel`.
    #[serde(rename = "ElementType", skip_serializing_if = "Option::is_none")]
    pub element_type: Option<IfcLabel>,
    /// `IfcInterceptorType.PredefinedType`: `IfcInterceptorTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcInterceptorTypeEnum,
}

entity!(IfcInterceptorType: owner_history has_property_sets representation_maps);

impl IfcInterceptorType {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcInterceptorTypeEnum,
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
