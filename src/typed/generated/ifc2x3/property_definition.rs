// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPropertyDefinition` or one of its subtypes.
    AnyIfcPropertyDefinition "IfcPropertyDefinition":
    IfcDoorLiningProperties IfcDoorPanelProperties IfcElementQuantity IfcEnergyProperties IfcElectricalBaseProperties
    IfcFluidFlowProperties IfcPermeableCoveringProperties IfcPropertySet IfcReinforcementDefinitionProperties
    IfcServiceLifeFactor IfcSoundProperties IfcSoundValue IfcSpaceThermalLoadProperties IfcWindowLiningProperties
    IfcWindowPanelProperties
}

group! {
    /// An `IfcPropertySetDefinition` or one of its subtypes.
    AnyIfcPropertySetDefinition "IfcPropertySetDefinition":
    IfcDoorLiningProperties IfcDoorPanelProperties IfcElementQuantity IfcEnergyProperties IfcElectricalBaseProperties
    IfcFluidFlowProperties IfcPermeableCoveringProperties IfcPropertySet IfcReinforcementDefinitionProperties
    IfcServiceLifeFactor IfcSoundProperties IfcSoundValue IfcSpaceThermalLoadProperties IfcWindowLiningProperties
    IfcWindowPanelProperties
}

/// The entity `IfcDoorLiningProperties`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDoorLiningProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDoorLiningProperties.LiningDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "LiningDepth", skip_serializing_if = "Option::is_none")]
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "LiningThickness", skip_serializing_if = "Option::is_none")]
    pub lining_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "ThresholdDepth", skip_serializing_if = "Option::is_none")]
    pub threshold_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "ThresholdThickness", skip_serializing_if = "Option::is_none")]
    pub threshold_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.TransomThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "TransomThickness", skip_serializing_if = "Option::is_none")]
    pub transom_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.TransomOffset`: `IfcLengthMeasure`.
    #[serde(rename = "TransomOffset", skip_serializing_if = "Option::is_none")]
    pub transom_offset: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningOffset`: `IfcLengthMeasure`.
    #[serde(rename = "LiningOffset", skip_serializing_if = "Option::is_none")]
    pub lining_offset: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdOffset`: `IfcLengthMeasure`.
    #[serde(rename = "ThresholdOffset", skip_serializing_if = "Option::is_none")]
    pub threshold_offset: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.CasingThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "CasingThickness", skip_serializing_if = "Option::is_none")]
    pub casing_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.CasingDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "CasingDepth", skip_serializing_if = "Option::is_none")]
    pub casing_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ShapeAspectStyle`: `IfcShapeAspect`.
    #[serde(rename = "ShapeAspectStyle", skip_serializing_if = "Option::is_none")]
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity!(IfcDoorLiningProperties: owner_history shape_aspect_style);

impl IfcDoorLiningProperties {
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
            lining_depth: None,
            lining_thickness: None,
            threshold_depth: None,
            threshold_thickness: None,
            transom_thickness: None,
            transom_offset: None,
            lining_offset: None,
            threshold_offset: None,
            casing_thickness: None,
            casing_depth: None,
            shape_aspect_style: None,
        }
    }
}

/// The entity `IfcDoorPanelProperties`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDoorPanelProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDoorPanelProperties.PanelDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "PanelDepth", skip_serializing_if = "Option::is_none")]
    pub panel_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorPanelProperties.PanelOperation`: `IfcDoorPanelOperationEnum`.
    #[serde(rename = "PanelOperation")]
    pub panel_operation: IfcDoorPanelOperationEnum,
    /// `IfcDoorPanelProperties.PanelWidth`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "PanelWidth", skip_serializing_if = "Option::is_none")]
    pub panel_width: Option<IfcNormalisedRatioMeasure>,
    /// `IfcDoorPanelProperties.PanelPosition`: `IfcDoorPanelPositionEnum`.
    #[serde(rename = "PanelPosition")]
    pub panel_position: IfcDoorPanelPositionEnum,
    /// `IfcDoorPanelProperties.ShapeAspectStyle`: `IfcShapeAspect`.
    #[serde(rename = "ShapeAspectStyle", skip_serializing_if = "Option::is_none")]
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity!(IfcDoorPanelProperties: owner_history shape_aspect_style);

impl IfcDoorPanelProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        panel_operation: IfcDoorPanelOperationEnum,
        panel_position: IfcDoorPanelPositionEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            panel_depth: None,
            panel_operation,
            panel_width: None,
            panel_position,
            shape_aspect_style: None,
        }
    }
}

/// The entity `IfcElementQuantity`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcElementQuantity {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcElementQuantity.MethodOfMeasurement`: `IfcLabel`.
    #[serde(rename = "MethodOfMeasurement", skip_serializing_if = "Option::is_none")]
    pub method_of_measurement: Option<IfcLabel>,
    /// `IfcElementQuantity.Quantities`: `set [1:?] of IfcPhysicalQuantity`.
    #[serde(rename = "Quantities")]
    pub quantities: Set<Link<AnyIfcPhysicalQuantity>>,
}

entity!(IfcElementQuantity: owner_history quantities);

impl IfcElementQuantity {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        quantities: impl Into<Set<Link<AnyIfcPhysicalQuantity>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            method_of_measurement: None,
            quantities: quantities.into(),
        }
    }
}

group! {
    /// An `IfcEnergyProperties` or one of its subtypes.
    AnyIfcEnergyProperties "IfcEnergyProperties":
    IfcEnergyProperties IfcElectricalBaseProperties
}

/// The entity `IfcEnergyProperties`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEnergyProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcEnergyProperties.EnergySequence`: `IfcEnergySequenceEnum`.
    #[serde(rename = "EnergySequence", skip_serializing_if = "Option::is_none")]
    pub energy_sequence: Option<IfcEnergySequenceEnum>,
    /// `IfcEnergyProperties.UserDefinedEnergySequence`: `IfcLabel`.
    #[serde(rename = "UserDefinedEnergySequence", skip_serializing_if = "Option::is_none")]
    pub user_defined_energy_sequence: Option<IfcLabel>,
}

entity!(IfcEnergyProperties: owner_history);

impl IfcEnergyProperties {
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
            energy_sequence: None,
            user_defined_energy_sequence: None,
        }
    }
}

/// The entity `IfcElectricalBaseProperties`, a subtype of `IfcEnergyProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcElectricalBaseProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcEnergyProperties.EnergySequence`: `IfcEnergySequenceEnum`.
    #[serde(rename = "EnergySequence", skip_serializing_if = "Option::is_none")]
    pub energy_sequence: Option<IfcEnergySequenceEnum>,
    /// `IfcEnergyProperties.UserDefinedEnergySequence`: `IfcLabel`.
    #[serde(rename = "UserDefinedEnergySequence", skip_serializing_if = "Option::is_none")]
    pub user_defined_energy_sequence: Option<IfcLabel>,
    /// `IfcElectricalBaseProperties.ElectricCurrentType`: `IfcElectricCurrentEnum`.
    #[serde(rename = "ElectricCurrentType", skip_serializing_if = "Option::is_none")]
    pub electric_current_type: Option<IfcElectricCurrentEnum>,
    /// `IfcElectricalBaseProperties.InputVoltage`: `IfcElectricVoltageMeasure`.
    #[serde(rename = "InputVoltage")]
    pub input_voltage: IfcElectricVoltageMeasure,
    /// `IfcElectricalBaseProperties.InputFrequency`: `IfcFrequencyMeasure`.
    #[serde(rename = "InputFrequency")]
    pub input_frequency: IfcFrequencyMeasure,
    /// `IfcElectricalBaseProperties.FullLoadCurrent`: `IfcElectricCurrentMeasure`.
    #[serde(rename = "FullLoadCurrent", skip_serializing_if = "Option::is_none")]
    pub full_load_current: Option<IfcElectricCurrentMeasure>,
    /// `IfcElectricalBaseProperties.MinimumCircuitCurrent`: `IfcElectricCurrentMeasure`.
    #[serde(rename = "MinimumCircuitCurrent", skip_serializing_if = "Option::is_none")]
    pub minimum_circuit_current: Option<IfcElectricCurrentMeasure>,
    /// `IfcElectricalBaseProperties.MaximumPowerInput`: `IfcPowerMeasure`.
    #[serde(rename = "MaximumPowerInput", skip_serializing_if = "Option::is_none")]
    pub maximum_power_input: Option<IfcPowerMeasure>,
    /// `IfcElectricalBaseProperties.RatedPowerInput`: `IfcPowerMeasure`.
    #[serde(rename = "RatedPowerInput", skip_serializing_if = "Option::is_none")]
    pub rated_power_input: Option<IfcPowerMeasure>,
    /// `IfcElectricalBaseProperties.InputPhase`: `INTEGER`.
    #[serde(rename = "InputPhase")]
    pub input_phase: i64,
}

entity!(IfcElectricalBaseProperties: owner_history);

impl IfcElectricalBaseProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        input_voltage: IfcElectricVoltageMeasure,
        input_frequency: IfcFrequencyMeasure,
        input_phase: i64,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            energy_sequence: None,
            user_defined_energy_sequence: None,
            electric_current_type: None,
            input_voltage,
            input_frequency,
            full_load_current: None,
            minimum_circuit_current: None,
            maximum_power_input: None,
            rated_power_input: None,
            input_phase,
        }
    }
}

/// The entity `IfcFluidFlowProperties`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFluidFlowProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcFluidFlowProperties.PropertySource`: `IfcPropertySourceEnum`.
    #[serde(rename = "PropertySource")]
    pub property_source: IfcPropertySourceEnum,
    /// `IfcFluidFlowProperties.FlowConditionTimeSeries`: `IfcTimeSeries`.
    #[serde(rename = "FlowConditionTimeSeries", skip_serializing_if = "Option::is_none")]
    pub flow_condition_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.VelocityTimeSeries`: `IfcTimeSeries`.
    #[serde(rename = "VelocityTimeSeries", skip_serializing_if = "Option::is_none")]
    pub velocity_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.FlowrateTimeSeries`: `IfcTimeSeries`.
    #[serde(rename = "FlowrateTimeSeries", skip_serializing_if = "Option::is_none")]
    pub flowrate_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.Fluid`: `IfcMaterial`.
    #[serde(rename = "Fluid")]
    pub fluid: Link<IfcMaterial>,
    /// `IfcFluidFlowProperties.PressureTimeSeries`: `IfcTimeSeries`.
    #[serde(rename = "PressureTimeSeries", skip_serializing_if = "Option::is_none")]
    pub pressure_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.UserDefinedPropertySource`: `IfcLabel`.
    #[serde(rename = "UserDefinedPropertySource", skip_serializing_if = "Option::is_none")]
    pub user_defined_property_source: Option<IfcLabel>,
    /// `IfcFluidFlowProperties.TemperatureSingleValue`: `IfcThermodynamicTemperatureMeasure`.
    #[serde(rename = "TemperatureSingleValue", skip_serializing_if = "Option::is_none")]
    pub temperature_single_value: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcFluidFlowProperties.WetBulbTemperatureSingleValue`: `IfcThermodynamicTemperatureMeasure`.
    #[serde(rename = "WetBulbTemperatureSingleValue", skip_serializing_if = "Option::is_none")]
    pub wet_bulb_temperature_single_value: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcFluidFlowProperties.WetBulbTemperatureTimeSeries`: `IfcTimeSeries`.
    #[serde(rename = "WetBulbTemperatureTimeSeries", skip_serializing_if = "Option::is_none")]
    pub wet_bulb_temperature_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.TemperatureTimeSeries`: `IfcTimeSeries`.
    #[serde(rename = "TemperatureTimeSeries", skip_serializing_if = "Option::is_none")]
    pub temperature_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.FlowrateSingleValue`: `IfcDerivedMeasureValue`.
    #[serde(rename = "FlowrateSingleValue", skip_serializing_if = "Option::is_none")]
    pub flowrate_single_value: Option<IfcDerivedMeasureValue>,
    /// `IfcFluidFlowProperties.FlowConditionSingleValue`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "FlowConditionSingleValue", skip_serializing_if = "Option::is_none")]
    pub flow_condition_single_value: Option<IfcPositiveRatioMeasure>,
    /// `IfcFluidFlowProperties.VelocitySingleValue`: `IfcLinearVelocityMeasure`.
    #[serde(rename = "VelocitySingleValue", skip_serializing_if = "Option::is_none")]
    pub velocity_single_value: Option<IfcLinearVelocityMeasure>,
    /// `IfcFluidFlowProperties.PressureSingleValue`: `IfcPressureMeasure`.
    #[serde(rename = "PressureSingleValue", skip_serializing_if = "Option::is_none")]
    pub pressure_single_value: Option<IfcPressureMeasure>,
}

entity!(IfcFluidFlowProperties: owner_history flow_condition_time_series velocity_time_series flowrate_time_series fluid pressure_time_series wet_bulb_temperature_time_series temperature_time_series flowrate_single_value);

impl IfcFluidFlowProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        property_source: IfcPropertySourceEnum,
        fluid: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            property_source,
            flow_condition_time_series: None,
            velocity_time_series: None,
            flowrate_time_series: None,
            fluid: fluid.into(),
            pressure_time_series: None,
            user_defined_property_source: None,
            temperature_single_value: None,
            wet_bulb_temperature_single_value: None,
            wet_bulb_temperature_time_series: None,
            temperature_time_series: None,
            flowrate_single_value: None,
            flow_condition_single_value: None,
            velocity_single_value: None,
            pressure_single_value: None,
        }
    }
}

/// The entity `IfcPermeableCoveringProperties`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPermeableCoveringProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPermeableCoveringProperties.OperationType`: `IfcPermeableCoveringOperationEnum`.
    #[serde(rename = "OperationType")]
    pub operation_type: IfcPermeableCoveringOperationEnum,
    /// `IfcPermeableCoveringProperties.PanelPosition`: `IfcWindowPanelPositionEnum`.
    #[serde(rename = "PanelPosition")]
    pub panel_position: IfcWindowPanelPositionEnum,
    /// `IfcPermeableCoveringProperties.FrameDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FrameDepth", skip_serializing_if = "Option::is_none")]
    pub frame_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcPermeableCoveringProperties.FrameThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FrameThickness", skip_serializing_if = "Option::is_none")]
    pub frame_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcPermeableCoveringProperties.ShapeAspectStyle`: `IfcShapeAspect`.
    #[serde(rename = "ShapeAspectStyle", skip_serializing_if = "Option::is_none")]
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity!(IfcPermeableCoveringProperties: owner_history shape_aspect_style);

impl IfcPermeableCoveringProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        operation_type: IfcPermeableCoveringOperationEnum,
        panel_position: IfcWindowPanelPositionEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            operation_type,
            panel_position,
            frame_depth: None,
            frame_thickness: None,
            shape_aspect_style: None,
        }
    }
}

/// The entity `IfcPropertySet`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertySet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertySet.HasProperties`: `set [1:?] of IfcProperty`.
    #[serde(rename = "HasProperties")]
    pub has_properties: Set<Link<AnyIfcProperty>>,
}

entity!(IfcPropertySet: owner_history has_properties);

impl IfcPropertySet {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        has_properties: impl Into<Set<Link<AnyIfcProperty>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            has_properties: has_properties.into(),
        }
    }
}

/// The entity `IfcReinforcementDefinitionProperties`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReinforcementDefinitionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcReinforcementDefinitionProperties.DefinitionType`: `IfcLabel`.
    #[serde(rename = "DefinitionType", skip_serializing_if = "Option::is_none")]
    pub definition_type: Option<IfcLabel>,
    /// `IfcReinforcementDefinitionProperties.ReinforcementSectionDefinitions`: `list [1:?] of IfcSectionReinforcementProperties`.
    #[serde(rename = "ReinforcementSectionDefinitions")]
    pub reinforcement_section_definitions: List<Link<IfcSectionReinforcementProperties>>,
}

entity!(IfcReinforcementDefinitionProperties: owner_history reinforcement_section_definitions);

impl IfcReinforcementDefinitionProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        reinforcement_section_definitions: impl Into<List<Link<IfcSectionReinforcementProperties>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            definition_type: None,
            reinforcement_section_definitions: reinforcement_section_definitions.into(),
        }
    }
}

/// The entity `IfcServiceLifeFactor`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcServiceLifeFactor {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcServiceLifeFactor.PredefinedType`: `IfcServiceLifeFactorTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcServiceLifeFactorTypeEnum,
    /// `IfcServiceLifeFactor.UpperValue`: `IfcMeasureValue`.
    #[serde(rename = "UpperValue", skip_serializing_if = "Option::is_none")]
    pub upper_value: Option<IfcMeasureValue>,
    /// `IfcServiceLifeFactor.MostUsedValue`: `IfcMeasureValue`.
    #[serde(rename = "MostUsedValue")]
    pub most_used_value: IfcMeasureValue,
    /// `IfcServiceLifeFactor.LowerValue`: `IfcMeasureValue`.
    #[serde(rename = "LowerValue", skip_serializing_if = "Option::is_none")]
    pub lower_value: Option<IfcMeasureValue>,
}

entity!(IfcServiceLifeFactor: owner_history upper_value most_used_value lower_value);

impl IfcServiceLifeFactor {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        predefined_type: IfcServiceLifeFactorTypeEnum,
        most_used_value: IfcMeasureValue,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            predefined_type,
            upper_value: None,
            most_used_value,
            lower_value: None,
        }
    }
}

/// The entity `IfcSoundProperties`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSoundProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcSoundProperties.IsAttenuating`: `IfcBoolean`.
    #[serde(rename = "IsAttenuating")]
    pub is_attenuating: IfcBoolean,
    /// `IfcSoundProperties.SoundScale`: `IfcSoundScaleEnum`.
    #[serde(rename = "SoundScale", skip_serializing_if = "Option::is_none")]
    pub sound_scale: Option<IfcSoundScaleEnum>,
    /// `IfcSoundProperties.SoundValues`: `list [1:8] of IfcSoundValue`.
    #[serde(rename = "SoundValues")]
    pub sound_values: List<Link<IfcSoundValue>>,
}

entity!(IfcSoundProperties: owner_history sound_values);

impl IfcSoundProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        is_attenuating: IfcBoolean,
        sound_values: impl Into<List<Link<IfcSoundValue>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            is_attenuating,
            sound_scale: None,
            sound_values: sound_values.into(),
        }
    }
}

/// The entity `IfcSoundValue`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSoundValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcSoundValue.SoundLevelTimeSeries`: `IfcTimeSeries`.
    #[serde(rename = "SoundLevelTimeSeries", skip_serializing_if = "Option::is_none")]
    pub sound_level_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcSoundValue.Frequency`: `IfcFrequencyMeasure`.
    #[serde(rename = "Frequency")]
    pub frequency: IfcFrequencyMeasure,
    /// `IfcSoundValue.SoundLevelSingleValue`: `IfcDerivedMeasureValue`.
    #[serde(rename = "SoundLevelSingleValue", skip_serializing_if = "Option::is_none")]
    pub sound_level_single_value: Option<IfcDerivedMeasureValue>,
}

entity!(IfcSoundValue: owner_history sound_level_time_series sound_level_single_value);

impl IfcSoundValue {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        frequency: IfcFrequencyMeasure,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            sound_level_time_series: None,
            frequency,
            sound_level_single_value: None,
        }
    }
}

/// The entity `IfcSpaceThermalLoadProperties`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpaceThermalLoadProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcSpaceThermalLoadProperties.ApplicableValueRatio`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "ApplicableValueRatio", skip_serializing_if = "Option::is_none")]
    pub applicable_value_ratio: Option<IfcPositiveRatioMeasure>,
    /// `IfcSpaceThermalLoadProperties.ThermalLoadSource`: `IfcThermalLoadSourceEnum`.
    #[serde(rename = "ThermalLoadSource")]
    pub thermal_load_source: IfcThermalLoadSourceEnum,
    /// `IfcSpaceThermalLoadProperties.PropertySource`: `IfcPropertySourceEnum`.
    #[serde(rename = "PropertySource")]
    pub property_source: IfcPropertySourceEnum,
    /// `IfcSpaceThermalLoadProperties.SourceDescription`: `IfcText`.
    #[serde(rename = "SourceDescription", skip_serializing_if = "Option::is_none")]
    pub source_description: Option<IfcText>,
    /// `IfcSpaceThermalLoadProperties.MaximumValue`: `IfcPowerMeasure`.
    #[serde(rename = "MaximumValue")]
    pub maximum_value: IfcPowerMeasure,
    /// `IfcSpaceThermalLoadProperties.MinimumValue`: `IfcPowerMeasure`.
    #[serde(rename = "MinimumValue", skip_serializing_if = "Option::is_none")]
    pub minimum_value: Option<IfcPowerMeasure>,
    /// `IfcSpaceThermalLoadProperties.ThermalLoadTimeSeriesValues`: `IfcTimeSeries`.
    #[serde(rename = "ThermalLoadTimeSeriesValues", skip_serializing_if = "Option::is_none")]
    pub thermal_load_time_series_values: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcSpaceThermalLoadProperties.UserDefinedThermalLoadSource`: `IfcLabel`.
    #[serde(rename = "UserDefinedThermalLoadSource", skip_serializing_if = "Option::is_none")]
    pub user_defined_thermal_load_source: Option<IfcLabel>,
    /// `IfcSpaceThermalLoadProperties.UserDefinedPropertySource`: `IfcLabel`.
    #[serde(rename = "UserDefinedPropertySource", skip_serializing_if = "Option::is_none")]
    pub user_defined_property_source: Option<IfcLabel>,
    /// `IfcSpaceThermalLoadProperties.ThermalLoadType`: `IfcThermalLoadTypeEnum`.
    #[serde(rename = "ThermalLoadType")]
    pub thermal_load_type: IfcThermalLoadTypeEnum,
}

entity!(IfcSpaceThermalLoadProperties: owner_history thermal_load_time_series_values);

impl IfcSpaceThermalLoadProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        thermal_load_source: IfcThermalLoadSourceEnum,
        property_source: IfcPropertySourceEnum,
        maximum_value: IfcPowerMeasure,
        thermal_load_type: IfcThermalLoadTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            applicable_value_ratio: None,
            thermal_load_source,
            property_source,
            source_description: None,
            maximum_value,
            minimum_value: None,
            thermal_load_time_series_values: None,
            user_defined_thermal_load_source: None,
            user_defined_property_source: None,
            thermal_load_type,
        }
    }
}

/// The entity `IfcWindowLiningProperties`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWindowLiningProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcWindowLiningProperties.LiningDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "LiningDepth", skip_serializing_if = "Option::is_none")]
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "LiningThickness", skip_serializing_if = "Option::is_none")]
    pub lining_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.TransomThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "TransomThickness", skip_serializing_if = "Option::is_none")]
    pub transom_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.MullionThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MullionThickness", skip_serializing_if = "Option::is_none")]
    pub mullion_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.FirstTransomOffset`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "FirstTransomOffset", skip_serializing_if = "Option::is_none")]
    pub first_transom_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.SecondTransomOffset`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "SecondTransomOffset", skip_serializing_if = "Option::is_none")]
    pub second_transom_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.FirstMullionOffset`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "FirstMullionOffset", skip_serializing_if = "Option::is_none")]
    pub first_mullion_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.SecondMullionOffset`: `IfcNormalisedRatioMeasure`.
    #[serde(rename = "SecondMullionOffset", skip_serializing_if = "Option::is_none")]
    pub second_mullion_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.ShapeAspectStyle`: `IfcShapeAspect`.
    #[serde(rename = "ShapeAspectStyle", skip_serializing_if = "Option::is_none")]
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity!(IfcWindowLiningProperties: owner_history shape_aspect_style);

impl IfcWindowLiningProperties {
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
            lining_depth: None,
            lining_thickness: None,
            transom_thickness: None,
            mullion_thickness: None,
            first_transom_offset: None,
            second_transom_offset: None,
            first_mullion_offset: None,
            second_mullion_offset: None,
            shape_aspect_style: None,
        }
    }
}

/// The entity `IfcWindowPanelProperties`, a subtype of `IfcPropertySetDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWindowPanelProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: `IfcGloballyUniqueId`.
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcWindowPanelProperties.OperationType`: `IfcWindowPanelOperationEnum`.
    #[serde(rename = "OperationType")]
    pub operation_type: IfcWindowPanelOperationEnum,
    /// `IfcWindowPanelProperties.PanelPosition`: `IfcWindowPanelPositionEnum`.
    #[serde(rename = "PanelPosition")]
    pub panel_position: IfcWindowPanelPositionEnum,
    /// `IfcWindowPanelProperties.FrameDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FrameDepth", skip_serializing_if = "Option::is_none")]
    pub frame_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowPanelProperties.FrameThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "FrameThickness", skip_serializing_if = "Option::is_none")]
    pub frame_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowPanelProperties.ShapeAspectStyle`: `IfcShapeAspect`.
    #[serde(rename = "ShapeAspectStyle", skip_serializing_if = "Option::is_none")]
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity!(IfcWindowPanelProperties: owner_history shape_aspect_style);

impl IfcWindowPanelProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        operation_type: IfcWindowPanelOperationEnum,
        panel_position: IfcWindowPanelPositionEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            operation_type,
            panel_position,
            frame_depth: None,
            frame_thickness: None,
            shape_aspect_style: None,
        }
    }
}
