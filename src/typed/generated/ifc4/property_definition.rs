// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcPropertyDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpropertydefinition.htm).
    AnyIfcPropertyDefinition "IfcPropertyDefinition" from 573:
    0 IfcDoorLiningProperties 1 IfcDoorPanelProperties 2 IfcPermeableCoveringProperties
    3 IfcReinforcementDefinitionProperties 4 IfcWindowLiningProperties 5 IfcWindowPanelProperties 6 IfcPropertySet
    7 IfcElementQuantity 8 IfcPropertySetTemplate 9 IfcComplexPropertyTemplate 10 IfcSimplePropertyTemplate
}

group! {
    /// An `IfcPropertySetDefinition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpropertysetdefinition.htm).
    AnyIfcPropertySetDefinition "IfcPropertySetDefinition" from 573:
    0 IfcDoorLiningProperties 1 IfcDoorPanelProperties 2 IfcPermeableCoveringProperties
    3 IfcReinforcementDefinitionProperties 4 IfcWindowLiningProperties 5 IfcWindowPanelProperties 6 IfcPropertySet
    7 IfcElementQuantity
}

group! {
    /// An `IfcPreDefinedPropertySet` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpredefinedpropertyset.htm).
    AnyIfcPreDefinedPropertySet "IfcPreDefinedPropertySet" from 573:
    0 IfcDoorLiningProperties 1 IfcDoorPanelProperties 2 IfcPermeableCoveringProperties
    3 IfcReinforcementDefinitionProperties 4 IfcWindowLiningProperties 5 IfcWindowPanelProperties
}

/// The entity `IfcDoorLiningProperties`, a subtype of [`IfcPreDefinedPropertySet`](AnyIfcPreDefinedPropertySet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdoorliningproperties.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcDoorLiningProperties.WR31`, `IfcDoorLiningProperties.WR32`, `IfcDoorLiningProperties.WR33`, `IfcDoorLiningProperties.WR34`, `IfcDoorLiningProperties.WR35`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDoorLiningProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcDoorLiningProperties.LiningDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub lining_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub threshold_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcDoorLiningProperties.ThresholdThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub threshold_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcDoorLiningProperties.TransomThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub transom_thickness: Option<IfcNonNegativeLengthMeasure>,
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
    /// `IfcDoorLiningProperties.LiningToPanelOffsetX`: an `IfcLengthMeasure`, which is an `f64`.
    pub lining_to_panel_offset_x: Option<IfcLengthMeasure>,
    /// `IfcDoorLiningProperties.LiningToPanelOffsetY`: an `IfcLengthMeasure`, which is an `f64`.
    pub lining_to_panel_offset_y: Option<IfcLengthMeasure>,
}

entity! {
    IfcDoorLiningProperties 573:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 lining_depth "LiningDepth" 6 lining_thickness "LiningThickness" 7 threshold_depth "ThresholdDepth"
    8 threshold_thickness "ThresholdThickness" 9 transom_thickness "TransomThickness"
    10 transom_offset "TransomOffset" 11 lining_offset "LiningOffset" 12 threshold_offset "ThresholdOffset"
    13 casing_thickness "CasingThickness" 14 casing_depth "CasingDepth" 15 shape_aspect_style "ShapeAspectStyle"
    16 lining_to_panel_offset_x "LiningToPanelOffsetX" 17 lining_to_panel_offset_y "LiningToPanelOffsetY"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDoorPanelProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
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
    IfcDoorPanelProperties 574:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 panel_depth "PanelDepth" 6 panel_operation "PanelOperation" 7 panel_width "PanelWidth"
    8 panel_position "PanelPosition" 9 shape_aspect_style "ShapeAspectStyle"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPermeableCoveringProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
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
    IfcPermeableCoveringProperties 575:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 operation_type "OperationType" 6 panel_position "PanelPosition" 7 frame_depth "FrameDepth"
    8 frame_thickness "FrameThickness" 9 shape_aspect_style "ShapeAspectStyle"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcReinforcementDefinitionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcReinforcementDefinitionProperties.DefinitionType`: an `IfcLabel`, which is text of at most 255 characters.
    pub definition_type: Option<IfcLabel>,
    /// `IfcReinforcementDefinitionProperties.ReinforcementSectionDefinitions`: a list of 1 or more items, each an `IfcSectionReinforcementProperties`.
    pub reinforcement_section_definitions: List<Link<IfcSectionReinforcementProperties>>,
}

entity! {
    IfcReinforcementDefinitionProperties 576:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 definition_type "DefinitionType" 6 reinforcement_section_definitions "ReinforcementSectionDefinitions"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWindowLiningProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcWindowLiningProperties.LiningDepth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub lining_depth: Option<IfcPositiveLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub lining_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcWindowLiningProperties.TransomThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub transom_thickness: Option<IfcNonNegativeLengthMeasure>,
    /// `IfcWindowLiningProperties.MullionThickness`: an `IfcNonNegativeLengthMeasure`, which is an `f64`, at least 0.
    pub mullion_thickness: Option<IfcNonNegativeLengthMeasure>,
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
    /// `IfcWindowLiningProperties.LiningOffset`: an `IfcLengthMeasure`, which is an `f64`.
    pub lining_offset: Option<IfcLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningToPanelOffsetX`: an `IfcLengthMeasure`, which is an `f64`.
    pub lining_to_panel_offset_x: Option<IfcLengthMeasure>,
    /// `IfcWindowLiningProperties.LiningToPanelOffsetY`: an `IfcLengthMeasure`, which is an `f64`.
    pub lining_to_panel_offset_y: Option<IfcLengthMeasure>,
}

entity! {
    IfcWindowLiningProperties 577:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 lining_depth "LiningDepth" 6 lining_thickness "LiningThickness" 7 transom_thickness "TransomThickness"
    8 mullion_thickness "MullionThickness" 9 first_transom_offset "FirstTransomOffset"
    10 second_transom_offset "SecondTransomOffset" 11 first_mullion_offset "FirstMullionOffset"
    12 second_mullion_offset "SecondMullionOffset" 13 shape_aspect_style "ShapeAspectStyle"
    14 lining_offset "LiningOffset" 15 lining_to_panel_offset_x "LiningToPanelOffsetX"
    16 lining_to_panel_offset_y "LiningToPanelOffsetY"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWindowPanelProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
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
    IfcWindowPanelProperties 578:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 operation_type "OperationType" 6 panel_position "PanelPosition" 7 frame_depth "FrameDepth"
    8 frame_thickness "FrameThickness" 9 shape_aspect_style "ShapeAspectStyle"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertySet {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcPropertySet.ExistsName`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertySet.HasProperties`: a set of 1 or more items, each an `IfcProperty`.
    pub has_properties: Set<Link<AnyIfcProperty>>,
}

entity! {
    IfcPropertySet 579:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 has_properties "HasProperties"
}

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
    AnyIfcQuantitySet "IfcQuantitySet" from 580:
    0 IfcElementQuantity
}

/// The entity `IfcElementQuantity`, a subtype of [`IfcQuantitySet`](AnyIfcQuantitySet). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcelementquantity.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcElementQuantity.UniqueQuantityNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcElementQuantity {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcElementQuantity.MethodOfMeasurement`: an `IfcLabel`, which is text of at most 255 characters.
    pub method_of_measurement: Option<IfcLabel>,
    /// `IfcElementQuantity.Quantities`: a set of 1 or more items, each an `IfcPhysicalQuantity`.
    pub quantities: Set<Link<AnyIfcPhysicalQuantity>>,
}

entity! {
    IfcElementQuantity 580:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 method_of_measurement "MethodOfMeasurement" 6 quantities "Quantities"
}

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
    AnyIfcPropertyTemplateDefinition "IfcPropertyTemplateDefinition" from 581:
    0 IfcPropertySetTemplate 1 IfcComplexPropertyTemplate 2 IfcSimplePropertyTemplate
}

/// The entity `IfcPropertySetTemplate`, a subtype of [`IfcPropertyTemplateDefinition`](AnyIfcPropertyTemplateDefinition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpropertysettemplate.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcPropertySetTemplate.ExistsName`, `IfcPropertySetTemplate.UniquePropertyNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPropertySetTemplate {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters. It must have a value (`IfcPropertySetTemplate.ExistsName`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcPropertySetTemplate.TemplateType`: an `IfcPropertySetTemplateTypeEnum`.
    pub template_type: Option<IfcPropertySetTemplateTypeEnum>,
    /// `IfcPropertySetTemplate.ApplicableEntity`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub applicable_entity: Option<IfcIdentifier>,
    /// `IfcPropertySetTemplate.HasPropertyTemplates`: a set of 1 or more items, each an `IfcPropertyTemplate`.
    pub has_property_templates: Set<Link<AnyIfcPropertyTemplate>>,
}

entity! {
    IfcPropertySetTemplate 581:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 template_type "TemplateType" 6 applicable_entity "ApplicableEntity"
    7 has_property_templates "HasPropertyTemplates"
}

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
    AnyIfcPropertyTemplate "IfcPropertyTemplate" from 582:
    0 IfcComplexPropertyTemplate 1 IfcSimplePropertyTemplate
}

/// The entity `IfcComplexPropertyTemplate`, a subtype of [`IfcPropertyTemplate`](AnyIfcPropertyTemplate). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccomplexpropertytemplate.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcComplexPropertyTemplate.UniquePropertyNames`, `IfcComplexPropertyTemplate.NoSelfReference`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcComplexPropertyTemplate {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcComplexPropertyTemplate.UsageName`: an `IfcLabel`, which is text of at most 255 characters.
    pub usage_name: Option<IfcLabel>,
    /// `IfcComplexPropertyTemplate.TemplateType`: an `IfcComplexPropertyTemplateTypeEnum`.
    pub template_type: Option<IfcComplexPropertyTemplateTypeEnum>,
    /// `IfcComplexPropertyTemplate.HasPropertyTemplates`: a set of 1 or more items, each an `IfcPropertyTemplate`. It may not hold its own instance (`IfcComplexPropertyTemplate.NoSelfReference`).
    pub has_property_templates: Option<Set<Link<AnyIfcPropertyTemplate>>>,
}

entity! {
    IfcComplexPropertyTemplate 582:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 usage_name "UsageName" 6 template_type "TemplateType" 7 has_property_templates "HasPropertyTemplates"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSimplePropertyTemplate {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcSimplePropertyTemplate.TemplateType`: an `IfcSimplePropertyTemplateTypeEnum`.
    pub template_type: Option<IfcSimplePropertyTemplateTypeEnum>,
    /// `IfcSimplePropertyTemplate.PrimaryMeasureType`: an `IfcLabel`, which is text of at most 255 characters.
    pub primary_measure_type: Option<IfcLabel>,
    /// `IfcSimplePropertyTemplate.SecondaryMeasureType`: an `IfcLabel`, which is text of at most 255 characters.
    pub secondary_measure_type: Option<IfcLabel>,
    /// `IfcSimplePropertyTemplate.Enumerators`: an `IfcPropertyEnumeration`.
    pub enumerators: Option<Link<IfcPropertyEnumeration>>,
    /// `IfcSimplePropertyTemplate.PrimaryUnit`: an `IfcUnit`.
    pub primary_unit: Option<IfcUnit>,
    /// `IfcSimplePropertyTemplate.SecondaryUnit`: an `IfcUnit`.
    pub secondary_unit: Option<IfcUnit>,
    /// `IfcSimplePropertyTemplate.Expression`: an `IfcLabel`, which is text of at most 255 characters.
    pub expression: Option<IfcLabel>,
    /// `IfcSimplePropertyTemplate.AccessState`: an `IfcStateEnum`.
    pub access_state: Option<IfcStateEnum>,
}

entity! {
    IfcSimplePropertyTemplate 583:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 template_type "TemplateType" 6 primary_measure_type "PrimaryMeasureType"
    7 secondary_measure_type "SecondaryMeasureType" 8 enumerators "Enumerators" 9 primary_unit "PrimaryUnit"
    10 secondary_unit "SecondaryUnit" 11 expression "Expression" 12 access_state "AccessState"
}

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
