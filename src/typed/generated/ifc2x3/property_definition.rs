// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPropertyDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPropertyDefinition "IfcPropertyDefinition" from 461:
    0 IfcDoorLiningProperties 1 IfcDoorPanelProperties 2 IfcElementQuantity 3 IfcEnergyProperties
    4 IfcElectricalBaseProperties 5 IfcFluidFlowProperties 6 IfcPermeableCoveringProperties 7 IfcPropertySet
    8 IfcReinforcementDefinitionProperties 9 IfcServiceLifeFactor 10 IfcSoundProperties 11 IfcSoundValue
    12 IfcSpaceThermalLoadProperties 13 IfcWindowLiningProperties 14 IfcWindowPanelProperties
}

group! {
    /// An `IfcPropertySetDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcPropertySetDefinition "IfcPropertySetDefinition" from 461:
    0 IfcDoorLiningProperties 1 IfcDoorPanelProperties 2 IfcElementQuantity 3 IfcEnergyProperties
    4 IfcElectricalBaseProperties 5 IfcFluidFlowProperties 6 IfcPermeableCoveringProperties 7 IfcPropertySet
    8 IfcReinforcementDefinitionProperties 9 IfcServiceLifeFactor 10 IfcSoundProperties 11 IfcSoundValue
    12 IfcSpaceThermalLoadProperties 13 IfcWindowLiningProperties 14 IfcWindowPanelProperties
}

/// The entity `IfcDoorLiningProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcDoorLiningProperties.WR31`, `IfcDoorLiningProperties.WR32`, `IfcDoorLiningProperties.WR33`, `IfcDoorLiningProperties.WR34`, `IfcDoorLiningProperties.WR35`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDoorLiningProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcDoorLiningProperties.LiningDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub lining_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub threshold_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub threshold_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.TransomThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub transom_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.TransomOffset`: an `IfcLengthMeasure`, which is an `f64`.
    pub transom_offset: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningOffset`: an `IfcLengthMeasure`, which is an `f64`.
    pub lining_offset: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdOffset`: an `IfcLengthMeasure`, which is an `f64`.
    pub threshold_offset: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.CasingThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub casing_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.CasingDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub casing_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ShapeAspectStyle`: an `IfcShapeAspect`.
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity! {
    IfcDoorLiningProperties 461:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 lining_depth "LiningDepth" 6 lining_thickness "LiningThickness" 7 threshold_depth "ThresholdDepth"
    8 threshold_thickness "ThresholdThickness" 9 transom_thickness "TransomThickness"
    10 transom_offset "TransomOffset" 11 lining_offset "LiningOffset" 12 threshold_offset "ThresholdOffset"
    13 casing_thickness "CasingThickness" 14 casing_depth "CasingDepth" 15 shape_aspect_style "ShapeAspectStyle"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDoorPanelProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcDoorPanelProperties.PanelDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub panel_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorPanelProperties.PanelOperation`: an `IfcDoorPanelOperationEnum`.
    pub panel_operation: IfcDoorPanelOperationEnum,
    /// `IfcDoorPanelProperties.PanelWidth`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub panel_width: Option<IfcNormalisedRatioMeasure>,
    /// `IfcDoorPanelProperties.PanelPosition`: an `IfcDoorPanelPositionEnum`.
    pub panel_position: IfcDoorPanelPositionEnum,
    /// `IfcDoorPanelProperties.ShapeAspectStyle`: an `IfcShapeAspect`.
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity! {
    IfcDoorPanelProperties 462:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 panel_depth "PanelDepth" 6 panel_operation "PanelOperation" 7 panel_width "PanelWidth"
    8 panel_position "PanelPosition" 9 shape_aspect_style "ShapeAspectStyle"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcElementQuantity {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcElementQuantity.MethodOfMeasurement`: an `IfcLabel`, which is text.
    pub method_of_measurement: Option<IfcLabel>,
    /// `IfcElementQuantity.Quantities`: a set of 1 or more items, each an `IfcPhysicalQuantity`.
    pub quantities: Set<Link<AnyIfcPhysicalQuantity>>,
}

entity! {
    IfcElementQuantity 463:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 method_of_measurement "MethodOfMeasurement" 6 quantities "Quantities"
}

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
    AnyIfcEnergyProperties "IfcEnergyProperties" from 464:
    0 IfcEnergyProperties 1 IfcElectricalBaseProperties
}

/// The entity `IfcEnergyProperties`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcEnergyProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcEnergyProperties.EnergySequence`: an `IfcEnergySequenceEnum`.
    pub energy_sequence: Option<IfcEnergySequenceEnum>,
    /// `IfcEnergyProperties.UserDefinedEnergySequence`: an `IfcLabel`, which is text.
    pub user_defined_energy_sequence: Option<IfcLabel>,
}

entity! {
    IfcEnergyProperties 464:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 energy_sequence "EnergySequence" 6 user_defined_energy_sequence "UserDefinedEnergySequence"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcElectricalBaseProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcEnergyProperties.EnergySequence`: an `IfcEnergySequenceEnum`.
    pub energy_sequence: Option<IfcEnergySequenceEnum>,
    /// `IfcEnergyProperties.UserDefinedEnergySequence`: an `IfcLabel`, which is text.
    pub user_defined_energy_sequence: Option<IfcLabel>,
    /// `IfcElectricalBaseProperties.ElectricCurrentType`: an `IfcElectricCurrentEnum`.
    pub electric_current_type: Option<IfcElectricCurrentEnum>,
    /// `IfcElectricalBaseProperties.InputVoltage`: an `IfcElectricVoltageMeasure`, which is an `f64`.
    pub input_voltage: IfcElectricVoltageMeasure,
    /// `IfcElectricalBaseProperties.InputFrequency`: an `IfcFrequencyMeasure`, which is an `f64`.
    pub input_frequency: IfcFrequencyMeasure,
    /// `IfcElectricalBaseProperties.FullLoadCurrent`: an `IfcElectricCurrentMeasure`, which is an `f64`.
    pub full_load_current: Option<IfcElectricCurrentMeasure>,
    /// `IfcElectricalBaseProperties.MinimumCircuitCurrent`: an `IfcElectricCurrentMeasure`, which is an `f64`.
    pub minimum_circuit_current: Option<IfcElectricCurrentMeasure>,
    /// `IfcElectricalBaseProperties.MaximumPowerInput`: an `IfcPowerMeasure`, which is an `f64`.
    pub maximum_power_input: Option<IfcPowerMeasure>,
    /// `IfcElectricalBaseProperties.RatedPowerInput`: an `IfcPowerMeasure`, which is an `f64`.
    pub rated_power_input: Option<IfcPowerMeasure>,
    /// `IfcElectricalBaseProperties.InputPhase`: an `i64`.
    pub input_phase: i64,
}

entity! {
    IfcElectricalBaseProperties 465:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 energy_sequence "EnergySequence" 6 user_defined_energy_sequence "UserDefinedEnergySequence"
    7 electric_current_type "ElectricCurrentType" 8 input_voltage "InputVoltage" 9 input_frequency "InputFrequency"
    10 full_load_current "FullLoadCurrent" 11 minimum_circuit_current "MinimumCircuitCurrent"
    12 maximum_power_input "MaximumPowerInput" 13 rated_power_input "RatedPowerInput" 14 input_phase "InputPhase"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFluidFlowProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcFluidFlowProperties.PropertySource`: an `IfcPropertySourceEnum`.
    pub property_source: IfcPropertySourceEnum,
    /// `IfcFluidFlowProperties.FlowConditionTimeSeries`: an `IfcTimeSeries`.
    pub flow_condition_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.VelocityTimeSeries`: an `IfcTimeSeries`.
    pub velocity_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.FlowrateTimeSeries`: an `IfcTimeSeries`.
    pub flowrate_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.Fluid`: an `IfcMaterial`.
    pub fluid: Link<IfcMaterial>,
    /// `IfcFluidFlowProperties.PressureTimeSeries`: an `IfcTimeSeries`.
    pub pressure_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.UserDefinedPropertySource`: an `IfcLabel`, which is text.
    pub user_defined_property_source: Option<IfcLabel>,
    /// `IfcFluidFlowProperties.TemperatureSingleValue`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    pub temperature_single_value: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcFluidFlowProperties.WetBulbTemperatureSingleValue`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    pub wet_bulb_temperature_single_value: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcFluidFlowProperties.WetBulbTemperatureTimeSeries`: an `IfcTimeSeries`.
    pub wet_bulb_temperature_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.TemperatureTimeSeries`: an `IfcTimeSeries`.
    pub temperature_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcFluidFlowProperties.FlowrateSingleValue`: an `IfcDerivedMeasureValue`.
    pub flowrate_single_value: Option<IfcDerivedMeasureValue>,
    /// `IfcFluidFlowProperties.FlowConditionSingleValue`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub flow_condition_single_value: Option<IfcPositiveRatioMeasure>,
    /// `IfcFluidFlowProperties.VelocitySingleValue`: an `IfcLinearVelocityMeasure`, which is an `f64`.
    pub velocity_single_value: Option<IfcLinearVelocityMeasure>,
    /// `IfcFluidFlowProperties.PressureSingleValue`: an `IfcPressureMeasure`, which is an `f64`.
    pub pressure_single_value: Option<IfcPressureMeasure>,
}

entity! {
    IfcFluidFlowProperties 466:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 property_source "PropertySource" 6 flow_condition_time_series "FlowConditionTimeSeries"
    7 velocity_time_series "VelocityTimeSeries" 8 flowrate_time_series "FlowrateTimeSeries" 9 fluid "Fluid"
    10 pressure_time_series "PressureTimeSeries" 11 user_defined_property_source "UserDefinedPropertySource"
    12 temperature_single_value "TemperatureSingleValue"
    13 wet_bulb_temperature_single_value "WetBulbTemperatureSingleValue"
    14 wet_bulb_temperature_time_series "WetBulbTemperatureTimeSeries"
    15 temperature_time_series "TemperatureTimeSeries" 16 flowrate_single_value "FlowrateSingleValue"
    17 flow_condition_single_value "FlowConditionSingleValue" 18 velocity_single_value "VelocitySingleValue"
    19 pressure_single_value "PressureSingleValue"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPermeableCoveringProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPermeableCoveringProperties.OperationType`: an `IfcPermeableCoveringOperationEnum`.
    pub operation_type: IfcPermeableCoveringOperationEnum,
    /// `IfcPermeableCoveringProperties.PanelPosition`: an `IfcWindowPanelPositionEnum`.
    pub panel_position: IfcWindowPanelPositionEnum,
    /// `IfcPermeableCoveringProperties.FrameDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub frame_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcPermeableCoveringProperties.FrameThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub frame_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcPermeableCoveringProperties.ShapeAspectStyle`: an `IfcShapeAspect`.
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity! {
    IfcPermeableCoveringProperties 467:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 operation_type "OperationType" 6 panel_position "PanelPosition" 7 frame_depth "FrameDepth"
    8 frame_thickness "FrameThickness" 9 shape_aspect_style "ShapeAspectStyle"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertySet {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcPropertySet.WR31`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertySet.HasProperties`: a set of 1 or more items, each an `IfcProperty`.
    pub has_properties: Set<Link<AnyIfcProperty>>,
}

entity! {
    IfcPropertySet 468:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 has_properties "HasProperties"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReinforcementDefinitionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcReinforcementDefinitionProperties.DefinitionType`: an `IfcLabel`, which is text.
    pub definition_type: Option<IfcLabel>,
    /// `IfcReinforcementDefinitionProperties.ReinforcementSectionDefinitions`: a list of 1 or more items, each an `IfcSectionReinforcementProperties`.
    pub reinforcement_section_definitions: List<Link<IfcSectionReinforcementProperties>>,
}

entity! {
    IfcReinforcementDefinitionProperties 469:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 definition_type "DefinitionType" 6 reinforcement_section_definitions "ReinforcementSectionDefinitions"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcServiceLifeFactor {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcServiceLifeFactor.PredefinedType`: an `IfcServiceLifeFactorTypeEnum`.
    pub predefined_type: IfcServiceLifeFactorTypeEnum,
    /// `IfcServiceLifeFactor.UpperValue`: an `IfcMeasureValue`.
    pub upper_value: Option<IfcMeasureValue>,
    /// `IfcServiceLifeFactor.MostUsedValue`: an `IfcMeasureValue`.
    pub most_used_value: IfcMeasureValue,
    /// `IfcServiceLifeFactor.LowerValue`: an `IfcMeasureValue`.
    pub lower_value: Option<IfcMeasureValue>,
}

entity! {
    IfcServiceLifeFactor 470:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 predefined_type "PredefinedType" 6 upper_value "UpperValue" 7 most_used_value "MostUsedValue"
    8 lower_value "LowerValue"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSoundProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcSoundProperties.IsAttenuating`: an `IfcBoolean`, which is a `bool`.
    pub is_attenuating: IfcBoolean,
    /// `IfcSoundProperties.SoundScale`: an `IfcSoundScaleEnum`.
    pub sound_scale: Option<IfcSoundScaleEnum>,
    /// `IfcSoundProperties.SoundValues`: a list of 1 to 8 items, each an `IfcSoundValue`.
    pub sound_values: List<Link<IfcSoundValue>>,
}

entity! {
    IfcSoundProperties 471:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 is_attenuating "IsAttenuating" 6 sound_scale "SoundScale" 7 sound_values "SoundValues"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSoundValue {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcSoundValue.SoundLevelTimeSeries`: an `IfcTimeSeries`.
    pub sound_level_time_series: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcSoundValue.Frequency`: an `IfcFrequencyMeasure`, which is an `f64`.
    pub frequency: IfcFrequencyMeasure,
    /// `IfcSoundValue.SoundLevelSingleValue`: an `IfcDerivedMeasureValue`.
    pub sound_level_single_value: Option<IfcDerivedMeasureValue>,
}

entity! {
    IfcSoundValue 472:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 sound_level_time_series "SoundLevelTimeSeries" 6 frequency "Frequency"
    7 sound_level_single_value "SoundLevelSingleValue"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSpaceThermalLoadProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcSpaceThermalLoadProperties.ApplicableValueRatio`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub applicable_value_ratio: Option<IfcPositiveRatioMeasure>,
    /// `IfcSpaceThermalLoadProperties.ThermalLoadSource`: an `IfcThermalLoadSourceEnum`.
    pub thermal_load_source: IfcThermalLoadSourceEnum,
    /// `IfcSpaceThermalLoadProperties.PropertySource`: an `IfcPropertySourceEnum`.
    pub property_source: IfcPropertySourceEnum,
    /// `IfcSpaceThermalLoadProperties.SourceDescription`: an `IfcText`, which is text.
    pub source_description: Option<IfcText>,
    /// `IfcSpaceThermalLoadProperties.MaximumValue`: an `IfcPowerMeasure`, which is an `f64`.
    pub maximum_value: IfcPowerMeasure,
    /// `IfcSpaceThermalLoadProperties.MinimumValue`: an `IfcPowerMeasure`, which is an `f64`.
    pub minimum_value: Option<IfcPowerMeasure>,
    /// `IfcSpaceThermalLoadProperties.ThermalLoadTimeSeriesValues`: an `IfcTimeSeries`.
    pub thermal_load_time_series_values: Option<Link<AnyIfcTimeSeries>>,
    /// `IfcSpaceThermalLoadProperties.UserDefinedThermalLoadSource`: an `IfcLabel`, which is text.
    pub user_defined_thermal_load_source: Option<IfcLabel>,
    /// `IfcSpaceThermalLoadProperties.UserDefinedPropertySource`: an `IfcLabel`, which is text.
    pub user_defined_property_source: Option<IfcLabel>,
    /// `IfcSpaceThermalLoadProperties.ThermalLoadType`: an `IfcThermalLoadTypeEnum`.
    pub thermal_load_type: IfcThermalLoadTypeEnum,
}

entity! {
    IfcSpaceThermalLoadProperties 473:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 applicable_value_ratio "ApplicableValueRatio" 6 thermal_load_source "ThermalLoadSource"
    7 property_source "PropertySource" 8 source_description "SourceDescription" 9 maximum_value "MaximumValue"
    10 minimum_value "MinimumValue" 11 thermal_load_time_series_values "ThermalLoadTimeSeriesValues"
    12 user_defined_thermal_load_source "UserDefinedThermalLoadSource"
    13 user_defined_property_source "UserDefinedPropertySource" 14 thermal_load_type "ThermalLoadType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWindowLiningProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcWindowLiningProperties.LiningDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub lining_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.TransomThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub transom_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.MullionThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub mullion_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.FirstTransomOffset`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub first_transom_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.SecondTransomOffset`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub second_transom_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.FirstMullionOffset`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub first_mullion_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.SecondMullionOffset`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub second_mullion_offset: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWindowLiningProperties.ShapeAspectStyle`: an `IfcShapeAspect`.
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity! {
    IfcWindowLiningProperties 474:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 lining_depth "LiningDepth" 6 lining_thickness "LiningThickness" 7 transom_thickness "TransomThickness"
    8 mullion_thickness "MullionThickness" 9 first_transom_offset "FirstTransomOffset"
    10 second_transom_offset "SecondTransomOffset" 11 first_mullion_offset "FirstMullionOffset"
    12 second_mullion_offset "SecondMullionOffset" 13 shape_aspect_style "ShapeAspectStyle"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWindowPanelProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcWindowPanelProperties.OperationType`: an `IfcWindowPanelOperationEnum`.
    pub operation_type: IfcWindowPanelOperationEnum,
    /// `IfcWindowPanelProperties.PanelPosition`: an `IfcWindowPanelPositionEnum`.
    pub panel_position: IfcWindowPanelPositionEnum,
    /// `IfcWindowPanelProperties.FrameDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub frame_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowPanelProperties.FrameThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub frame_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowPanelProperties.ShapeAspectStyle`: an `IfcShapeAspect`.
    pub shape_aspect_style: Option<Link<IfcShapeAspect>>,
}

entity! {
    IfcWindowPanelProperties 475:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 operation_type "OperationType" 6 panel_position "PanelPosition" 7 frame_depth "FrameDepth"
    8 frame_thickness "FrameThickness" 9 shape_aspect_style "ShapeAspectStyle"
}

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
