// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPropertyDefinition` or one of its subtypes.
    AnyIfcPropertyDefinition "IfcPropertyDefinition":
    IfcDoorLiningProperties IfcDoorPanelProperties IfcPermeableCoveringProperties IfcReinforcementDefinitionProperties
    IfcWindowLiningProperties IfcWindowPanelProperties IfcPropertySet IfcElementQuantity IfcPropertySetTemplate
    IfcComplexPropertyTemplate IfcSimplePropertyTemplate
}

group! {
    /// An `IfcPropertySetDefinition` or one of its subtypes.
    AnyIfcPropertySetDefinition "IfcPropertySetDefinition":
    IfcDoorLiningProperties IfcDoorPanelProperties IfcPermeableCoveringProperties IfcReinforcementDefinitionProperties
    IfcWindowLiningProperties IfcWindowPanelProperties IfcPropertySet IfcElementQuantity
}

group! {
    /// An `IfcPreDefinedPropertySet` or one of its subtypes.
    AnyIfcPreDefinedPropertySet "IfcPreDefinedPropertySet":
    IfcDoorLiningProperties IfcDoorPanelProperties IfcPermeableCoveringProperties IfcReinforcementDefinitionProperties
    IfcWindowLiningProperties IfcWindowPanelProperties
}

/// The entity `IfcDoorLiningProperties`, a subtype of `IfcPreDefinedPropertySet`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDoorLiningProperties.LiningDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "LiningDepth", skip_serializing_if = "Option::is_none")]
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningThickness`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "LiningThickness", skip_serializing_if = "Option::is_none")]
    pub lining_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "ThresholdDepth", skip_serializing_if = "Option::is_none")]
    pub threshold_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdThickness`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "ThresholdThickness", skip_serializing_if = "Option::is_none")]
    pub threshold_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcDoorLiningProperties.TransomThickness`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "TransomThickness", skip_serializing_if = "Option::is_none")]
    pub transom_thickness: Option<IfcNonNegativeLengthMeasure>,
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
    /// `IfcDoorLiningProperties.LiningToPanelOffsetX`: `IfcLengthMeasure`.
    #[serde(rename = "LiningToPanelOffsetX", skip_serializing_if = "Option::is_none")]
    pub lining_to_panel_offset_x: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningToPanelOffsetY`: `IfcLengthMeasure`.
    #[serde(rename = "LiningToPanelOffsetY", skip_serializing_if = "Option::is_none")]
    pub lining_to_panel_offset_y: Option<IfcLengthMeasure>,
}

entity!(IfcDoorLiningProperties: owner_history shape_aspect_style);

impl IfcDoorLiningProperties {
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
            lining_to_panel_offset_x: None,
            lining_to_panel_offset_y: None,
        }
    }
}

/// The entity `IfcDoorPanelProperties`, a subtype of `IfcPreDefinedPropertySet`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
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
        panel_operation: IfcDoorPanelOperationEnum,
        panel_position: IfcDoorPanelPositionEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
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

/// The entity `IfcPermeableCoveringProperties`, a subtype of `IfcPreDefinedPropertySet`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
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
        operation_type: IfcPermeableCoveringOperationEnum,
        panel_position: IfcWindowPanelPositionEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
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

/// The entity `IfcReinforcementDefinitionProperties`, a subtype of `IfcPreDefinedPropertySet`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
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
        reinforcement_section_definitions: impl Into<List<Link<IfcSectionReinforcementProperties>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            definition_type: None,
            reinforcement_section_definitions: reinforcement_section_definitions.into(),
        }
    }
}

/// The entity `IfcWindowLiningProperties`, a subtype of `IfcPreDefinedPropertySet`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcWindowLiningProperties.LiningDepth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "LiningDepth", skip_serializing_if = "Option::is_none")]
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningThickness`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "LiningThickness", skip_serializing_if = "Option::is_none")]
    pub lining_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcWindowLiningProperties.TransomThickness`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "TransomThickness", skip_serializing_if = "Option::is_none")]
    pub transom_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcWindowLiningProperties.MullionThickness`: `IfcNonNegativeLengthMeasure`.
    #[serde(rename = "MullionThickness", skip_serializing_if = "Option::is_none")]
    pub mullion_thickness: Option<IfcNonNegativeLengthMeasure>,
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
    /// `IfcWindowLiningProperties.LiningOffset`: `IfcLengthMeasure`.
    #[serde(rename = "LiningOffset", skip_serializing_if = "Option::is_none")]
    pub lining_offset: Option<IfcLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningToPanelOffsetX`: `IfcLengthMeasure`.
    #[serde(rename = "LiningToPanelOffsetX", skip_serializing_if = "Option::is_none")]
    pub lining_to_panel_offset_x: Option<IfcLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningToPanelOffsetY`: `IfcLengthMeasure`.
    #[serde(rename = "LiningToPanelOffsetY", skip_serializing_if = "Option::is_none")]
    pub lining_to_panel_offset_y: Option<IfcLengthMeasure>,
}

entity!(IfcWindowLiningProperties: owner_history shape_aspect_style);

impl IfcWindowLiningProperties {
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
            lining_depth: None,
            lining_thickness: None,
            transom_thickness: None,
            mullion_thickness: None,
            first_transom_offset: None,
            second_transom_offset: None,
            first_mullion_offset: None,
            second_mullion_offset: None,
            shape_aspect_style: None,
            lining_offset: None,
            lining_to_panel_offset_x: None,
            lining_to_panel_offset_y: None,
        }
    }
}

/// The entity `IfcWindowPanelProperties`, a subtype of `IfcPreDefinedPropertySet`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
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
        operation_type: IfcWindowPanelOperationEnum,
        panel_position: IfcWindowPanelPositionEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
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
        has_properties: impl Into<Set<Link<AnyIfcProperty>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            has_properties: has_properties.into(),
        }
    }
}

group! {
    /// An `IfcQuantitySet` or one of its subtypes.
    AnyIfcQuantitySet "IfcQuantitySet":
    IfcElementQuantity
}

/// The entity `IfcElementQuantity`, a subtype of `IfcQuantitySet`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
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
        quantities: impl Into<Set<Link<AnyIfcPhysicalQuantity>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            method_of_measurement: None,
            quantities: quantities.into(),
        }
    }
}

group! {
    /// An `IfcPropertyTemplateDefinition` or one of its subtypes.
    AnyIfcPropertyTemplateDefinition "IfcPropertyTemplateDefinition":
    IfcPropertySetTemplate IfcComplexPropertyTemplate IfcSimplePropertyTemplate
}

/// The entity `IfcPropertySetTemplate`, a subtype of `IfcPropertyTemplateDefinition`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertySetTemplate {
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
    /// `IfcPropertySetTemplate.TemplateType`: `IfcPropertySetTemplateTypeEnum`.
    #[serde(rename = "TemplateType", skip_serializing_if = "Option::is_none")]
    pub template_type: Option<IfcPropertySetTemplateTypeEnum>,
    /// `IfcPropertySetTemplate.ApplicableEntity`: `IfcIdentifier`.
    #[serde(rename = "ApplicableEntity", skip_serializing_if = "Option::is_none")]
    pub applicable_entity: Option<IfcIdentifier>,
    /// `IfcPropertySetTemplate.HasPropertyTemplates`: `set [1:?] of IfcPropertyTemplate`.
    #[serde(rename = "HasPropertyTemplates")]
    pub has_property_templates: Set<Link<AnyIfcPropertyTemplate>>,
}

entity!(IfcPropertySetTemplate: owner_history has_property_templates);

impl IfcPropertySetTemplate {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        has_property_templates: impl Into<Set<Link<AnyIfcPropertyTemplate>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            template_type: None,
            applicable_entity: None,
            has_property_templates: has_property_templates.into(),
        }
    }
}

group! {
    /// An `IfcPropertyTemplate` or one of its subtypes.
    AnyIfcPropertyTemplate "IfcPropertyTemplate":
    IfcComplexPropertyTemplate IfcSimplePropertyTemplate
}

/// The entity `IfcComplexPropertyTemplate`, a subtype of `IfcPropertyTemplate`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcComplexPropertyTemplate {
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
    /// `IfcComplexPropertyTemplate.UsageName`: `IfcLabel`.
    #[serde(rename = "UsageName", skip_serializing_if = "Option::is_none")]
    pub usage_name: Option<IfcLabel>,
    /// `IfcComplexPropertyTemplate.TemplateType`: `IfcComplexPropertyTemplateTypeEnum`.
    #[serde(rename = "TemplateType", skip_serializing_if = "Option::is_none")]
    pub template_type: Option<IfcComplexPropertyTemplateTypeEnum>,
    /// `IfcComplexPropertyTemplate.HasPropertyTemplates`: `set [1:?] of IfcPropertyTemplate`.
    #[serde(rename = "HasPropertyTemplates", skip_serializing_if = "Option::is_none")]
    pub has_property_templates: Option<Set<Link<AnyIfcPropertyTemplate>>>,
}

entity!(IfcComplexPropertyTemplate: owner_history has_property_templates);

impl IfcComplexPropertyTemplate {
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
            usage_name: None,
            template_type: None,
            has_property_templates: None,
        }
    }
}

/// The entity `IfcSimplePropertyTemplate`, a subtype of `IfcPropertyTemplate`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSimplePropertyTemplate {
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
    /// `IfcSimplePropertyTemplate.TemplateType`: `IfcSimplePropertyTemplateTypeEnum`.
    #[serde(rename = "TemplateType", skip_serializing_if = "Option::is_none")]
    pub template_type: Option<IfcSimplePropertyTemplateTypeEnum>,
    /// `IfcSimplePropertyTemplate.PrimaryMeasureType`: `IfcLabel`.
    #[serde(rename = "PrimaryMeasureType", skip_serializing_if = "Option::is_none")]
    pub primary_measure_type: Option<IfcLabel>,
    /// `IfcSimplePropertyTemplate.SecondaryMeasureType`: `IfcLabel`.
    #[serde(rename = "SecondaryMeasureType", skip_serializing_if = "Option::is_none")]
    pub secondary_measure_type: Option<IfcLabel>,
    /// `IfcSimplePropertyTemplate.Enumerators`: `IfcPropertyEnumeration`.
    #[serde(rename = "Enumerators", skip_serializing_if = "Option::is_none")]
    pub enumerators: Option<Link<IfcPropertyEnumeration>>,
    /// `IfcSimplePropertyTemplate.PrimaryUnit`: `IfcUnit`.
    #[serde(rename = "PrimaryUnit", skip_serializing_if = "Option::is_none")]
    pub primary_unit: Option<IfcUnit>,
    /// `IfcSimplePropertyTemplate.SecondaryUnit`: `IfcUnit`.
    #[serde(rename = "SecondaryUnit", skip_serializing_if = "Option::is_none")]
    pub secondary_unit: Option<IfcUnit>,
    /// `IfcSimplePropertyTemplate.Expression`: `IfcLabel`.
    #[serde(rename = "Expression", skip_serializing_if = "Option::is_none")]
    pub expression: Option<IfcLabel>,
    /// `IfcSimplePropertyTemplate.AccessState`: `IfcStateEnum`.
    #[serde(rename = "AccessState", skip_serializing_if = "Option::is_none")]
    pub access_state: Option<IfcStateEnum>,
}

entity!(IfcSimplePropertyTemplate: owner_history enumerators primary_unit secondary_unit);

impl IfcSimplePropertyTemplate {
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
            template_type: None,
            primary_measure_type: None,
            secondary_measure_type: None,
            enumerators: None,
            primary_unit: None,
            secondary_unit: None,
            expression: None,
            access_state: None,
        }
    }
}
