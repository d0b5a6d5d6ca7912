// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPropertyDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPropertyDefinition "IfcPropertyDefinition":
    0 IfcDoorLiningProperties 1 IfcDoorPanelProperties 2 IfcElementQuantity 3 IfcEnergyProperties
    4 IfcElectricalBaseProperties 5 IfcFluidFlowProperties 6 IfcPermeableCoveringProperties 7 IfcPropertySet
    8 IfcReinforcementDefinitionProperties 9 IfcServiceLifeFactor 10 IfcSoundProperties 11 IfcSoundValue
    12 IfcSpaceThermalLoadProperties 13 IfcWindowLiningProperties 14 IfcWindowPanelProperties
}

group! {
    /// An `IfcPropertySetDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPropertySetDefinition "IfcPropertySetDefinition":
    0 IfcDoorLiningProperties 1 IfcDoorPanelProperties 2 IfcElementQuantity 3 IfcEnergyProperties
    4 IfcElectricalBaseProperties 5 IfcFluidFlowProperties 6 IfcPermeableCoveringProperties 7 IfcPropertySet
    8 IfcReinforcementDefinitionProperties 9 IfcServiceLifeFactor 10 IfcSoundProperties 11 IfcSoundValue
    12 IfcSpaceThermalLoadProperties 13 IfcWindowLiningProperties 14 IfcWindowPanelProperties
}

/// The entity `IfcDoorLiningProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcDoorLiningProperties.WR31`, `IfcDoorLiningProperties.WR32`, `IfcDoorLiningProperties.WR33`, `IfcDoorLiningProperties.WR34`, `IfcDoorLiningProperties.WR35`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDoorLiningProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDoorLiningProperties.LiningDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "LiningDepth", skip_serializing_if = "Option::is_none")]
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "LiningThickness", skip_serializing_if = "Option::is_none")]
    pub lining_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ThresholdDepth", skip_serializing_if = "Option::is_none")]
    pub threshold_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ThresholdThickness", skip_serializing_if = "Option::is_none")]
    pub threshold_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.TransomThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "TransomThickness", skip_serializing_if = "Option::is_none")]
    pub transom_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.TransomOffset`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "TransomOffset", skip_serializing_if = "Option::is_none")]
    pub transom_offset: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningOffset`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LiningOffset", skip_serializing_if = "Option::is_none")]
    pub lining_offset: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdOffset`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ThresholdOffset", skip_serializing_if = "Option::is_none")]
    pub threshold_offset: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.CasingThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CasingThickness", skip_serializing_if = "Option::is_none")]
    pub casing_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.CasingDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CasingDepth", skip_serializing_if = "Option::is_none")]
    pub casing_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ShapeAspectStyle`: an `IfcShapeAspect`.
    #[serde(rename = "ShapeAspectStyle", skip_serializing_if = "Option::is_none")]
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity!(IfcDoorLiningProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history shape_aspect_style);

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

/// The entity `IfcDoorPanelProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcDoorPanelProperties.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDoorPanelProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDoorPanelProperties.PanelDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "PanelDepth", skip_serializing_if = "Option::is_none")]
    pub panel_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorPanelProperties.PanelOperation`: an `IfcDoorPanelOperationEnum`.
    #[serde(rename = "PanelOperation")]
    pub panel_operation: IfcDoorPanelOperationEnum,
    /// `IfcDoorPanelProperties.PanelWidth`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "PanelWidth", skip_serializing_if = "Option::is_none")]
    pub panel_width: Option<IfcNormalisedRatioMeasure>,
    /// `IfcDoorPanelProperties.PanelPosition`: an `IfcDoorPanelPositionEnum`.
    #[serde(rename = "PanelPosition")]
    pub panel_position: IfcDoorPanelPositionEnum,
    /// `IfcDoorPanelProperties.ShapeAspectStyle`: an `IfcShapeAspect`.
    #[serde(rename = "ShapeAspectStyle", skip_serializing_if = "Option::is_none")]
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity!(IfcDoorPanelProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history shape_aspect_style);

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

/// The entity `IfcElementQuantity`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcElementQuantity {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcElementQuantity.MethodOfMeasurement`: an `IfcLabel`, which is text.
    #[serde(rename = "MethodOfMeasurement", skip_serializing_if = "Option::is_none")]
    pub method_of_measurement: Option<IfcLabel>,
    /// `IfcElementQuantity.Quantities`: a set of 1 or more items, each an `IfcPhysicalQuantity`.
    #[serde(rename = "Quantities")]
    pub quantities: Set<Link<AnyIfcPhysicalQuantity>>,
}

entity!(IfcElementQuantity, |this| Some(&this.global_id), this.name.as_deref(); owner_history quantities);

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
    /// An `IfcEnergyProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcEnergyProperties "IfcEnergyProperties":
    0 IfcEnergyProperties 1 IfcElectricalBaseProperties
}

/// The entity `IfcEnergyProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEnergyProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcEnergyProperties.EnergySequence`: an `IfcEnergySequenceEnum`.
    #[serde(rename = "EnergySequence", skip_serializing_if = "Option::is_none")]
    pub energy_sequence: Option<IfcEnergySequenceEnum>,
    /// `IfcEnergyProperties.UserDefinedEnergySequence`: an `IfcLabel`, which is text.
    #[serde(rename = "UserDefinedEnergySequence", skip_serializing_if = "Option::is_none")]
    pub user_defined_energy_sequence: Option<IfcLabel>,
}

entity!(IfcEnergyProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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

/// The entity `IfcElectricalBaseProperties`, a subtype of [`IfcEnergyProperties`](AnyIfcEnergyProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcElectricalBaseProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcEnergyProperties.EnergySequence`: an `IfcEnergySequenceEnum`.
    #[serde(rename = "EnergySequence", skip_serializing_if = "Option::is_none")]
    pub energy_sequence: Option<IfcEnergySequenceEnum>,
    /// `IfcEnergyProperties.UserDefinedEnergySequence`: an `IfcLabel`, which is text.
    #[serde(rename = "UserDefinedEnergySequence", skip_serializing_if = "Option::is_none")]
    pub user_defined_energy_sequence: Option<IfcLabel>,
    /// `IfcElectricalBaseProperties.ElectricCurrentType`: an `IfcElectricCurrentEnum`.
    #[serde(rename = "ElectricCurrentType", skip_serializing_if = "Option::is_none")]
    pub electric_current_type: Option<IfcElectricCurrentEnum>,
    /// `IfcElectricalBaseProperties.InputVoltage`: an `IfcElectricVoltageMeasure`, which is an `f64`.
    #[serde(rename = "InputVoltage")]
    pub input_voltage: IfcElectricVoltageMeasure,
    /// `IfcElectricalBaseProperties.InputFrequency`: an `IfcFrequencyMeasure`, which is an `f64`.
    #[serde(rename = "InputFrequency")]
    pub input_frequency: IfcFrequencyMeasure,
    /// `IfcElectricalBaseProperties.FullLoadCurrent`: an `IfcElectricCurrentMeasure`, which is an `f64`.
    #[serde(rename = "FullLoadCurrent", skip_serializing_if = "Option::is_none")]
    pub full_load_current: Option<IfcElectricCurrentMeasure>,
    /// `IfcElectricalBaseProperties.MinimumCircuitCurrent`: an `IfcElectricCurrentMeasure`, which is an `f64`.
    #[serde(rename = "MinimumCircuitCurrent", skip_serializing_if = "Option::is_none")]
    pub minimum_circuit_current: Option<IfcElectricCurrentMeasure>,
    /// `IfcElectricalBaseProperties.MaximumPowerInput`: an `IfcPowerMeasure`, which is an `f64`.
    #[serde(rename = "MaximumPowerInput", skip_serializing_if = "Option::is_none")]
    pub maximum_power_input: Option<IfcPowerMeasure>,
    /// `IfcElectricalBaseProperties.RatedPowerInput`: an `IfcPowerMeasure`, which is an `f64`.
    #[serde(rename = "RatedPowerInput", skip_serializing_if = "Option::is_none")]
    pub rated_power_input: Option<IfcPowerMeasure>,
    /// `IfcElectricalBaseProperties.InputPhase`: an `i64`.
    #[serde(rename = "InputPhase")]
    pub input_phase: i64,
}

entity!(IfcElectricalBaseProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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

/// The entity `IfcFluidFlowProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFluidFlowProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcFluidFlowProperties.PropertySource`: an `IfcPropertySourceEnum`.
    #[serde(rename = "PropertySource")]
    pub property_source: IfcPropertySourceEnum,
    /// `IfcFluidFlowProperties.FlowConditionTimeSeries`: an `IfcTimeSeries`.
    #[serde(rename = "FlowConditionTimeSeries", skip_serializing_if = "Option::is_none")]
    pub flow_condition_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.VelocityTimeSeries`: an `IfcTimeSeries`.
    #[serde(rename = "VelocityTimeSeries", skip_serializing_if = "Option::is_none")]
    pub velocity_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.FlowrateTimeSeries`: an `IfcTimeSeries`.
    #[serde(rename = "FlowrateTimeSeries", skip_serializing_if = "Option::is_none")]
    pub flowrate_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.Fluid`: an `IfcMaterial`.
    #[serde(rename = "Fluid")]
    pub fluid: Link<IfcMaterial>,
    /// `IfcFluidFlowProperties.PressureTimeSeries`: an `IfcTimeSeries`.
    #[serde(rename = "PressureTimeSeries", skip_serializing_if = "Option::is_none")]
    pub pressure_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.UserDefinedPropertySource`: an `IfcLabel`, which is text.
    #[serde(rename = "UserDefinedPropertySource", skip_serializing_if = "Option::is_none")]
    pub user_defined_property_source: Option<IfcLabel>,
    /// `IfcFluidFlowProperties.TemperatureSingleValue`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    #[serde(rename = "TemperatureSingleValue", skip_serializing_if = "Option::is_none")]
    pub temperature_single_value: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcFluidFlowProperties.WetBulbTemperatureSingleValue`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    #[serde(rename = "WetBulbTemperatureSingleValue", skip_serializing_if = "Option::is_none")]
    pub wet_bulb_temperature_single_value: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcFluidFlowProperties.WetBulbTemperatureTimeSeries`: an `IfcTimeSeries`.
    #[serde(rename = "WetBulbTemperatureTimeSeries", skip_serializing_if = "Option::is_none")]
    pub wet_bulb_temperature_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.TemperatureTimeSeries`: an `IfcTimeSeries`.
    #[serde(rename = "TemperatureTimeSeries", skip_serializing_if = "Option::is_none")]
    pub temperature_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.FlowrateSingleValue`: an `IfcDerivedMeasureValue`.
    #[serde(rename = "FlowrateSingleValue", skip_serializing_if = "Option::is_none")]
    pub flowrate_single_value: Option<IfcDerivedMeasureValue>,
    /// `IfcFluidFlowProperties.FlowConditionSingleValue`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FlowConditionSingleValue", skip_serializing_if = "Option::is_none")]
    pub flow_condition_single_value: Option<IfcPositiveRatioMeasure>,
    /// `IfcFluidFlowProperties.VelocitySingleValue`: an `IfcLinearVelocityMeasure`, which is an `f64`.
    #[serde(rename = "VelocitySingleValue", skip_serializing_if = "Option::is_none")]
    pub velocity_single_value: Option<IfcLinearVelocityMeasure>,
    /// `IfcFluidFlowProperties.PressureSingleValue`: an `IfcPressureMeasure`, which is an `f64`.
    #[serde(rename = "PressureSingleValue", skip_serializing_if = "Option::is_none")]
    pub pressure_single_value: Option<IfcPressureMeasure>,
}

entity!(IfcFluidFlowProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history flow_condition_time_series velocity_time_series flowrate_time_series fluid pressure_time_series wet_bulb_temperature_time_series temperature_time_series flowrate_single_value);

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

/// The entity `IfcPermeableCoveringProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPermeableCoveringProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPermeableCoveringProperties.OperationType`: an `IfcPermeableCoveringOperationEnum`.
    #[serde(rename = "OperationType")]
    pub operation_type: IfcPermeableCoveringOperationEnum,
    /// `IfcPermeableCoveringProperties.PanelPosition`: an `IfcWindowPanelPositionEnum`.
    #[serde(rename = "PanelPosition")]
    pub panel_position: IfcWindowPanelPositionEnum,
    /// `IfcPermeableCoveringProperties.FrameDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FrameDepth", skip_serializing_if = "Option::is_none")]
    pub frame_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcPermeableCoveringProperties.FrameThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FrameThickness", skip_serializing_if = "Option::is_none")]
    pub frame_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcPermeableCoveringProperties.ShapeAspectStyle`: an `IfcShapeAspect`.
    #[serde(rename = "ShapeAspectStyle", skip_serializing_if = "Option::is_none")]
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity!(IfcPermeableCoveringProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history shape_aspect_style);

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

/// The entity `IfcPropertySet`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcPropertySet.WR31`, `IfcPropertySet.WR32`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertySet {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcPropertySet.WR31`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertySet.HasProperties`: a set of 1 or more items, each an `IfcProperty`.
    #[serde(rename = "HasProperties")]
    pub has_properties: Set<Link<AnyIfcProperty>>,
}

entity!(IfcPropertySet, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_properties);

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

/// The entity `IfcReinforcementDefinitionProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcReinforcementDefinitionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcReinforcementDefinitionProperties.DefinitionType`: an `IfcLabel`, which is text.
    #[serde(rename = "DefinitionType", skip_serializing_if = "Option::is_none")]
    pub definition_type: Option<IfcLabel>,
    /// `IfcReinforcementDefinitionProperties.ReinforcementSectionDefinitions`: a list of 1 or more items, each an `IfcSectionReinforcementProperties`.
    #[serde(rename = "ReinforcementSectionDefinitions")]
    pub reinforcement_section_definitions: List<Link<IfcSectionReinforcementProperties>>,
}

entity!(IfcReinforcementDefinitionProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history reinforcement_section_definitions);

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

/// The entity `IfcServiceLifeFactor`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcServiceLifeFactor.WR31`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcServiceLifeFactor {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcServiceLifeFactor.PredefinedType`: an `IfcServiceLifeFactorTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcServiceLifeFactorTypeEnum,
    /// `IfcServiceLifeFactor.UpperValue`: an `IfcMeasureValue`.
    #[serde(rename = "UpperValue", skip_serializing_if = "Option::is_none")]
    pub upper_value: Option<IfcMeasureValue>,
    /// `IfcServiceLifeFactor.MostUsedValue`: an `IfcMeasureValue`.
    #[serde(rename = "MostUsedValue")]
    pub most_used_value: IfcMeasureValue,
    /// `IfcServiceLifeFactor.LowerValue`: an `IfcMeasureValue`.
    #[serde(rename = "LowerValue", skip_serializing_if = "Option::is_none")]
    pub lower_value: Option<IfcMeasureValue>,
}

entity!(IfcServiceLifeFactor, |this| Some(&this.global_id), this.name.as_deref(); owner_history upper_value most_used_value lower_value);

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

/// The entity `IfcSoundProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSoundProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcSoundProperties.IsAttenuating`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "IsAttenuating")]
    pub is_attenuating: IfcBoolean,
    /// `IfcSoundProperties.SoundScale`: an `IfcSoundScaleEnum`.
    #[serde(rename = "SoundScale", skip_serializing_if = "Option::is_none")]
    pub sound_scale: Option<IfcSoundScaleEnum>,
    /// `IfcSoundProperties.SoundValues`: a list of 1 to 8 items, each an `IfcSoundValue`.
    #[serde(rename = "SoundValues")]
    pub sound_values: List<Link<IfcSoundValue>>,
}

entity!(IfcSoundProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history sound_values);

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

/// The entity `IfcSoundValue`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSoundValue {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcSoundValue.SoundLevelTimeSeries`: an `IfcTimeSeries`.
    #[serde(rename = "SoundLevelTimeSeries", skip_serializing_if = "Option::is_none")]
    pub sound_level_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcSoundValue.Frequency`: an `IfcFrequencyMeasure`, which is an `f64`.
    #[serde(rename = "Frequency")]
    pub frequency: IfcFrequencyMeasure,
    /// `IfcSoundValue.SoundLevelSingleValue`: an `IfcDerivedMeasureValue`.
    #[serde(rename = "SoundLevelSingleValue", skip_serializing_if = "Option::is_none")]
    pub sound_level_single_value: Option<IfcDerivedMeasureValue>,
}

entity!(IfcSoundValue, |this| Some(&this.global_id), this.name.as_deref(); owner_history sound_level_time_series sound_level_single_value);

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

/// The entity `IfcSpaceThermalLoadProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpaceThermalLoadProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcSpaceThermalLoadProperties.ApplicableValueRatio`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ApplicableValueRatio", skip_serializing_if = "Option::is_none")]
    pub applicable_value_ratio: Option<IfcPositiveRatioMeasure>,
    /// `IfcSpaceThermalLoadProperties.ThermalLoadSource`: an `IfcThermalLoadSourceEnum`.
    #[serde(rename = "ThermalLoadSource")]
    pub thermal_load_source: IfcThermalLoadSourceEnum,
    /// `IfcSpaceThermalLoadProperties.PropertySource`: an `IfcPropertySourceEnum`.
    #[serde(rename = "PropertySource")]
    pub property_source: IfcPropertySourceEnum,
    /// `IfcSpaceThermalLoadProperties.SourceDescription`: an `IfcText`, which is text.
    #[serde(rename = "SourceDescription", skip_serializing_if = "Option::is_none")]
    pub source_description: Option<IfcText>,
    /// `IfcSpaceThermalLoadProperties.MaximumValue`: an `IfcPowerMeasure`, which is an `f64`.
    #[serde(rename = "MaximumValue")]
    pub maximum_value: IfcPowerMeasure,
    /// `IfcSpaceThermalLoadProperties.MinimumValue`: an `IfcPowerMeasure`, which is an `f64`.
    #[serde(rename = "MinimumValue", skip_serializing_if = "Option::is_none")]
    pub minimum_value: Option<IfcPowerMeasure>,
    /// `IfcSpaceThermalLoadProperties.ThermalLoadTimeSeriesValues`: an `IfcTimeSeries`.
    #[serde(rename = "ThermalLoadTimeSeriesValues", skip_serializing_if = "Option::is_none")]
    pub thermal_load_time_series_values: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcSpaceThermalLoadProperties.UserDefinedThermalLoadSource`: an `IfcLabel`, which is text.
    #[serde(rename = "UserDefinedThermalLoadSource", skip_serializing_if = "Option::is_none")]
    pub user_defined_thermal_load_source: Option<IfcLabel>,
    /// `IfcSpaceThermalLoadProperties.UserDefinedPropertySource`: an `IfcLabel`, which is text.
    #[serde(rename = "UserDefinedPropertySource", skip_serializing_if = "Option::is_none")]
    pub user_defined_property_source: Option<IfcLabel>,
    /// `IfcSpaceThermalLoadProperties.ThermalLoadType`: an `IfcThermalLoadTypeEnum`.
    #[serde(rename = "ThermalLoadType")]
    pub thermal_load_type: IfcThermalLoadTypeEnum,
}

entity!(IfcSpaceThermalLoadProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history thermal_load_time_series_values);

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

/// The entity `IfcWindowLiningProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcWindowLiningProperties.WR31`, `IfcWindowLiningProperties.WR32`, `IfcWindowLiningProperties.WR33`, `IfcWindowLiningProperties.WR34`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWindowLiningProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcWindowLiningProperties.LiningDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "LiningDepth", skip_serializing_if = "Option::is_none")]
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "LiningThickness", skip_serializing_if = "Option::is_none")]
    pub lining_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.TransomThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "TransomThickness", skip_serializing_if = "Option::is_none")]
    pub transom_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.MullionThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "MullionThickness", skip_serializing_if = "Option::is_none")]
    pub mullion_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.FirstTransomOffset`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "FirstTransomOffset", skip_serializing_if = "Option::is_none")]
    pub first_transom_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.SecondTransomOffset`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "SecondTransomOffset", skip_serializing_if = "Option::is_none")]
    pub second_transom_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.FirstMullionOffset`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "FirstMullionOffset", skip_serializing_if = "Option::is_none")]
    pub first_mullion_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.SecondMullionOffset`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "SecondMullionOffset", skip_serializing_if = "Option::is_none")]
    pub second_mullion_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.ShapeAspectStyle`: an `IfcShapeAspect`.
    #[serde(rename = "ShapeAspectStyle", skip_serializing_if = "Option::is_none")]
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity!(IfcWindowLiningProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history shape_aspect_style);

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

/// The entity `IfcWindowPanelProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWindowPanelProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcWindowPanelProperties.OperationType`: an `IfcWindowPanelOperationEnum`.
    #[serde(rename = "OperationType")]
    pub operation_type: IfcWindowPanelOperationEnum,
    /// `IfcWindowPanelProperties.PanelPosition`: an `IfcWindowPanelPositionEnum`.
    #[serde(rename = "PanelPosition")]
    pub panel_position: IfcWindowPanelPositionEnum,
    /// `IfcWindowPanelProperties.FrameDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FrameDepth", skip_serializing_if = "Option::is_none")]
    pub frame_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowPanelProperties.FrameThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "FrameThickness", skip_serializing_if = "Option::is_none")]
    pub frame_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowPanelProperties.ShapeAspectStyle`: an `IfcShapeAspect`.
    #[serde(rename = "ShapeAspectStyle", skip_serializing_if = "Option::is_none")]
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity!(IfcWindowPanelProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history shape_aspect_style);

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
