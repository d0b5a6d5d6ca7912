// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPropertyDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpropertydefinition.htm).
    AnyIfcPropertyDefinition "IfcPropertyDefinition":
    0 IfcDoorLiningProperties 1 IfcDoorPanelProperties 2 IfcPermeableCoveringProperties
    3 IfcReinforcementDefinitionProperties 4 IfcWindowLiningProperties 5 IfcWindowPanelProperties 6 IfcPropertySet
    7 IfcElementQuantity 8 IfcPropertySetTemplate 9 IfcComplexPropertyTemplate 10 IfcSimplePropertyTemplate
}

group! {
    /// An `IfcPropertySetDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpropertysetdefinition.htm).
    AnyIfcPropertySetDefinition "IfcPropertySetDefinition":
    0 IfcDoorLiningProperties 1 IfcDoorPanelProperties 2 IfcPermeableCoveringProperties
    3 IfcReinforcementDefinitionProperties 4 IfcWindowLiningProperties 5 IfcWindowPanelProperties 6 IfcPropertySet
    7 IfcElementQuantity
}

group! {
    /// An `IfcPreDefinedPropertySet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpredefinedpropertyset.htm).
    AnyIfcPreDefinedPropertySet "IfcPreDefinedPropertySet":
    0 IfcDoorLiningProperties 1 IfcDoorPanelProperties 2 IfcPermeableCoveringProperties
    3 IfcReinforcementDefinitionProperties 4 IfcWindowLiningProperties 5 IfcWindowPanelProperties
}

/// The entity `IfcDoorLiningProperties`, a subtype of [`IfcPreDefinedPropertySet`](AnyIfcPreDefinedPropertySet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdoorliningproperties.htm).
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcDoorLiningProperties.LiningDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "LiningDepth", skip_serializing_if = "Option::is_none")]
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "LiningThickness", skip_serializing_if = "Option::is_none")]
    pub lining_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ThresholdDepth", skip_serializing_if = "Option::is_none")]
    pub threshold_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "ThresholdThickness", skip_serializing_if = "Option::is_none")]
    pub threshold_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcDoorLiningProperties.TransomThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "TransomThickness", skip_serializing_if = "Option::is_none")]
    pub transom_thickness: Option<IfcNonNegativeLengthMeasure>,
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
    /// `IfcDoorLiningProperties.LiningToPanelOffsetX`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LiningToPanelOffsetX", skip_serializing_if = "Option::is_none")]
    pub lining_to_panel_offset_x: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningToPanelOffsetY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LiningToPanelOffsetY", skip_serializing_if = "Option::is_none")]
    pub lining_to_panel_offset_y: Option<IfcLengthMeasure>,
}

entity!(IfcDoorLiningProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history shape_aspect_style);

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

/// The entity `IfcDoorPanelProperties`, a subtype of [`IfcPreDefinedPropertySet`](AnyIfcPreDefinedPropertySet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdoorpanelproperties.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcDoorPanelProperties.ApplicableToType`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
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

/// The entity `IfcPermeableCoveringProperties`, a subtype of [`IfcPreDefinedPropertySet`](AnyIfcPreDefinedPropertySet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpermeablecoveringproperties.htm).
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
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

/// The entity `IfcReinforcementDefinitionProperties`, a subtype of [`IfcPreDefinedPropertySet`](AnyIfcPreDefinedPropertySet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcreinforcementdefinitionproperties.htm).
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcReinforcementDefinitionProperties.DefinitionType`: an `IfcLabel`, which is text of at most 255 characters.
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

/// The entity `IfcWindowLiningProperties`, a subtype of [`IfcPreDefinedPropertySet`](AnyIfcPreDefinedPropertySet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcwindowliningproperties.htm).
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcWindowLiningProperties.LiningDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "LiningDepth", skip_serializing_if = "Option::is_none")]
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "LiningThickness", skip_serializing_if = "Option::is_none")]
    pub lining_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcWindowLiningProperties.TransomThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "TransomThickness", skip_serializing_if = "Option::is_none")]
    pub transom_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcWindowLiningProperties.MullionThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    #[serde(rename = "MullionThickness", skip_serializing_if = "Option::is_none")]
    pub mullion_thickness: Option<IfcNonNegativeLengthMeasure>,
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
    /// `IfcWindowLiningProperties.LiningOffset`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LiningOffset", skip_serializing_if = "Option::is_none")]
    pub lining_offset: Option<IfcLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningToPanelOffsetX`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LiningToPanelOffsetX", skip_serializing_if = "Option::is_none")]
    pub lining_to_panel_offset_x: Option<IfcLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningToPanelOffsetY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "LiningToPanelOffsetY", skip_serializing_if = "Option::is_none")]
    pub lining_to_panel_offset_y: Option<IfcLengthMeasure>,
}

entity!(IfcWindowLiningProperties, |this| Some(&this.global_id), this.name.as_deref(); owner_history shape_aspect_style);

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

/// The entity `IfcWindowPanelProperties`, a subtype of [`IfcPreDefinedPropertySet`](AnyIfcPreDefinedPropertySet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcwindowpanelproperties.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcWindowPanelProperties.ApplicableToType`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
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

/// The entity `IfcPropertySet`, a subtype of [`IfcPropertySetDefinition`](AnyIfcPropertySetDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpropertyset.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcPropertySet.ExistsName`, `IfcPropertySet.UniquePropertyNames`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcPropertySet.ExistsName`).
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
    /// An `IfcQuantitySet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcquantityset.htm).
    AnyIfcQuantitySet "IfcQuantitySet":
    0 IfcElementQuantity
}

/// The entity `IfcElementQuantity`, a subtype of [`IfcQuantitySet`](AnyIfcQuantitySet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcelementquantity.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcElementQuantity.UniqueQuantityNames`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcElementQuantity.MethodOfMeasurement`: an `IfcLabel`, which is text of at most 255 characters.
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
    /// An `IfcPropertyTemplateDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpropertytemplatedefinition.htm).
    AnyIfcPropertyTemplateDefinition "IfcPropertyTemplateDefinition":
    0 IfcPropertySetTemplate 1 IfcComplexPropertyTemplate 2 IfcSimplePropertyTemplate
}

/// The entity `IfcPropertySetTemplate`, a subtype of [`IfcPropertyTemplateDefinition`](AnyIfcPropertyTemplateDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpropertysettemplate.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcPropertySetTemplate.ExistsName`, `IfcPropertySetTemplate.UniquePropertyNames`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPropertySetTemplate {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcPropertySetTemplate.ExistsName`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcPropertySetTemplate.TemplateType`: an `IfcPropertySetTemplateTypeEnum`.
    #[serde(rename = "TemplateType", skip_serializing_if = "Option::is_none")]
    pub template_type: Option<IfcPropertySetTemplateTypeEnum>,
    /// `IfcPropertySetTemplate.ApplicableEntity`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "ApplicableEntity", skip_serializing_if = "Option::is_none")]
    pub applicable_entity: Option<IfcIdentifier>,
    /// `IfcPropertySetTemplate.HasPropertyTemplates`: a set of 1 or more items, each an `IfcPropertyTemplate`.
    #[serde(rename = "HasPropertyTemplates")]
    pub has_property_templates: Set<Link<AnyIfcPropertyTemplate>>,
}

entity!(IfcPropertySetTemplate, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_templates);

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
    /// An `IfcPropertyTemplate` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpropertytemplate.htm).
    AnyIfcPropertyTemplate "IfcPropertyTemplate":
    0 IfcComplexPropertyTemplate 1 IfcSimplePropertyTemplate
}

/// The entity `IfcComplexPropertyTemplate`, a subtype of [`IfcPropertyTemplate`](AnyIfcPropertyTemplate). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccomplexpropertytemplate.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcComplexPropertyTemplate.UniquePropertyNames`, `IfcComplexPropertyTemplate.NoSelfReference`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcComplexPropertyTemplate {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcComplexPropertyTemplate.UsageName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UsageName", skip_serializing_if = "Option::is_none")]
    pub usage_name: Option<IfcLabel>,
    /// `IfcComplexPropertyTemplate.TemplateType`: an `IfcComplexPropertyTemplateTypeEnum`.
    #[serde(rename = "TemplateType", skip_serializing_if = "Option::is_none")]
    pub template_type: Option<IfcComplexPropertyTemplateTypeEnum>,
    /// `IfcComplexPropertyTemplate.HasPropertyTemplates`: a set of 1 or more items, each an `IfcPropertyTemplate`. It may not hold its own instance (`IfcComplexPropertyTemplate.NoSelfReference`).
    #[serde(rename = "HasPropertyTemplates", skip_serializing_if = "Option::is_none")]
    pub has_property_templates: Option<Set<Link<AnyIfcPropertyTemplate>>>,
}

entity!(IfcComplexPropertyTemplate, |this| Some(&this.global_id), this.name.as_deref(); owner_history has_property_templates);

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

/// The entity `IfcSimplePropertyTemplate`, a subtype of [`IfcPropertyTemplate`](AnyIfcPropertyTemplate). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsimplepropertytemplate.htm).
///
/// Its rules: `IfcRoot.UR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSimplePropertyTemplate {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcSimplePropertyTemplate.TemplateType`: an `IfcSimplePropertyTemplateTypeEnum`.
    #[serde(rename = "TemplateType", skip_serializing_if = "Option::is_none")]
    pub template_type: Option<IfcSimplePropertyTemplateTypeEnum>,
    /// `IfcSimplePropertyTemplate.PrimaryMeasureType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "PrimaryMeasureType", skip_serializing_if = "Option::is_none")]
    pub primary_measure_type: Option<IfcLabel>,
    /// `IfcSimplePropertyTemplate.SecondaryMeasureType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "SecondaryMeasureType", skip_serializing_if = "Option::is_none")]
    pub secondary_measure_type: Option<IfcLabel>,
    /// `IfcSimplePropertyTemplate.Enumerators`: an `IfcPropertyEnumeration`.
    #[serde(rename = "Enumerators", skip_serializing_if = "Option::is_none")]
    pub enumerators: Option<Link<IfcPropertyEnumeration>>,
    /// `IfcSimplePropertyTemplate.PrimaryUnit`: an `IfcUnit`.
    #[serde(rename = "PrimaryUnit", skip_serializing_if = "Option::is_none")]
    pub primary_unit: Option<IfcUnit>,
    /// `IfcSimplePropertyTemplate.SecondaryUnit`: an `IfcUnit`.
    #[serde(rename = "SecondaryUnit", skip_serializing_if = "Option::is_none")]
    pub secondary_unit: Option<IfcUnit>,
    /// `IfcSimplePropertyTemplate.Expression`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Expression", skip_serializing_if = "Option::is_none")]
    pub expression: Option<IfcLabel>,
    /// `IfcSimplePropertyTemplate.AccessState`: an `IfcStateEnum`.
    #[serde(rename = "AccessState", skip_serializing_if = "Option::is_none")]
    pub access_state: Option<IfcStateEnum>,
}

entity!(IfcSimplePropertyTemplate, |this| Some(&this.global_id), this.name.as_deref(); owner_history enumerators primary_unit secondary_unit);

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
