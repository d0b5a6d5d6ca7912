// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcFlowSegment` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFlowSegment.htm).
    AnyIfcFlowSegment "IfcFlowSegment" from 410:
    0 IfcFlowSegment 1 IfcCableCarrierSegment 2 IfcCableSegment 3 IfcConveyorSegment 4 IfcDuctSegment 5 IfcPipeSegment
}

/// The entity `IfcFlowSegment`, a subtype of [`IfcDistributionFlowElement`](AnyIfcDistributionFlowElement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcFlowSegment.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFlowSegment {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
}

entity! {
    IfcFlowSegment 410:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
}

impl IfcFlowSegment {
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
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
        }
    }
}

/// The entity `IfcCableCarrierSegment`, a subtype of [`IfcFlowSegment`](AnyIfcFlowSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCableCarrierSegment.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcCableCarrierSegment.CorrectPredefinedType`, `IfcCableCarrierSegment.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCableCarrierSegment {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcCableCarrierSegment.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcCableCarrierSegment.PredefinedType`: an `IfcCableCarrierSegmentTypeEnum`.
    pub predefined_type: Option<IfcCableCarrierSegmentTypeEnum>,
}

entity! {
    IfcCableCarrierSegment 411:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcCableCarrierSegment {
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
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcCableSegment`, a subtype of [`IfcFlowSegment`](AnyIfcFlowSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCableSegment.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcCableSegment.CorrectPredefinedType`, `IfcCableSegment.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCableSegment {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcCableSegment.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcCableSegment.PredefinedType`: an `IfcCableSegmentTypeEnum`.
    pub predefined_type: Option<IfcCableSegmentTypeEnum>,
}

entity! {
    IfcCableSegment 412:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcCableSegment {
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
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcConveyorSegment`, a subtype of [`IfcFlowSegment`](AnyIfcFlowSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConveyorSegment.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcConveyorSegment.CorrectPredefinedType`, `IfcConveyorSegment.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConveyorSegment {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcConveyorSegment.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcConveyorSegment.PredefinedType`: an `IfcConveyorSegmentTypeEnum`.
    pub predefined_type: Option<IfcConveyorSegmentTypeEnum>,
}

entity! {
    IfcConveyorSegment 413:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcConveyorSegment {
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
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcDuctSegment`, a subtype of [`IfcFlowSegment`](AnyIfcFlowSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDuctSegment.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcDuctSegment.CorrectPredefinedType`, `IfcDuctSegment.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDuctSegment {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcDuctSegment.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcDuctSegment.PredefinedType`: an `IfcDuctSegmentTypeEnum`.
    pub predefined_type: Option<IfcDuctSegmentTypeEnum>,
}

entity! {
    IfcDuctSegment 414:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcDuctSegment {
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
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcPipeSegment`, a subtype of [`IfcFlowSegment`](AnyIfcFlowSegment). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPipeSegment.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcPipeSegment.CorrectPredefinedType`, `IfcPipeSegment.CorrectTypeAssigned`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPipeSegment {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcPipeSegment.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcElement.Tag`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub tag: Option<IfcIdentifier>,
    /// `IfcPipeSegment.PredefinedType`: an `IfcPipeSegmentTypeEnum`.
    pub predefined_type: Option<IfcPipeSegmentTypeEnum>,
}

entity! {
    IfcPipeSegment 415:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation" 8 tag "Tag"
    9 predefined_type "PredefinedType"
}

impl IfcPipeSegment {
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
            object_type: None,
            object_placement: None,
            representation: None,
            tag: None,
            predefined_type: None,
        }
    }
}
