// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralActivity` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralactivity.htm).
    AnyIfcStructuralActivity "IfcStructuralActivity" from 433:
    0 IfcStructuralCurveAction 1 IfcStructuralLinearAction 2 IfcStructuralPointAction 3 IfcStructuralSurfaceAction
    4 IfcStructuralPlanarAction 5 IfcStructuralCurveReaction 6 IfcStructuralPointReaction
    7 IfcStructuralSurfaceReaction
}

group! {
    /// An `IfcStructuralAction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralaction.htm).
    AnyIfcStructuralAction "IfcStructuralAction" from 433:
    0 IfcStructuralCurveAction 1 IfcStructuralLinearAction 2 IfcStructuralPointAction 3 IfcStructuralSurfaceAction
    4 IfcStructuralPlanarAction
}

group! {
    /// An `IfcStructuralCurveAction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralcurveaction.htm).
    AnyIfcStructuralCurveAction "IfcStructuralCurveAction" from 433:
    0 IfcStructuralCurveAction 1 IfcStructuralLinearAction
}

/// The entity `IfcStructuralCurveAction`, a subtype of [`IfcStructuralAction`](AnyIfcStructuralAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralcurveaction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralCurveAction.ProjectedIsGlobal`, `IfcStructuralCurveAction.HasObjectType`, `IfcStructuralCurveAction.SuitablePredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralCurveAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralCurveAction.HasObjectType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: an `IfcBoolean`, which is a `bool`.
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralCurveAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralCurveAction.PredefinedType`: an `IfcStructuralCurveActivityTypeEnum`.
    pub predefined_type: IfcStructuralCurveActivityTypeEnum,
}

entity! {
    IfcStructuralCurveAction 433:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 destabilizing_load "DestabilizingLoad"
    11 projected_or_true "ProjectedOrTrue" 12 predefined_type "PredefinedType"
}

impl IfcStructuralCurveAction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        predefined_type: IfcStructuralCurveActivityTypeEnum,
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
            applied_load: applied_load.into(),
            global_or_local,
            destabilizing_load: None,
            projected_or_true: None,
            predefined_type,
        }
    }
}

/// The entity `IfcStructuralLinearAction`, a subtype of [`IfcStructuralCurveAction`](AnyIfcStructuralCurveAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructurallinearaction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralCurveAction.ProjectedIsGlobal`, `IfcStructuralCurveAction.HasObjectType`, `IfcStructuralCurveAction.SuitablePredefinedType`, `IfcStructuralLinearAction.SuitableLoadType`, `IfcStructuralLinearAction.ConstPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralLinearAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralCurveAction.HasObjectType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: an `IfcBoolean`, which is a `bool`.
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralCurveAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralCurveAction.PredefinedType`: an `IfcStructuralCurveActivityTypeEnum`.
    pub predefined_type: IfcStructuralCurveActivityTypeEnum,
}

entity! {
    IfcStructuralLinearAction 434:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 destabilizing_load "DestabilizingLoad"
    11 projected_or_true "ProjectedOrTrue" 12 predefined_type "PredefinedType"
}

impl IfcStructuralLinearAction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        predefined_type: IfcStructuralCurveActivityTypeEnum,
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
            applied_load: applied_load.into(),
            global_or_local,
            destabilizing_load: None,
            projected_or_true: None,
            predefined_type,
        }
    }
}

/// The entity `IfcStructuralPointAction`, a subtype of [`IfcStructuralAction`](AnyIfcStructuralAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralpointaction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralPointAction.SuitableLoadType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralPointAction {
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
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: an `IfcBoolean`, which is a `bool`.
    pub destabilizing_load: Option<IfcBoolean>,
}

entity! {
    IfcStructuralPointAction 435:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 destabilizing_load "DestabilizingLoad"
}

impl IfcStructuralPointAction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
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
            applied_load: applied_load.into(),
            global_or_local,
            destabilizing_load: None,
        }
    }
}

group! {
    /// An `IfcStructuralSurfaceAction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralsurfaceaction.htm).
    AnyIfcStructuralSurfaceAction "IfcStructuralSurfaceAction" from 436:
    0 IfcStructuralSurfaceAction 1 IfcStructuralPlanarAction
}

/// The entity `IfcStructuralSurfaceAction`, a subtype of [`IfcStructuralAction`](AnyIfcStructuralAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralsurfaceaction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralSurfaceAction.ProjectedIsGlobal`, `IfcStructuralSurfaceAction.HasObjectType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralSurfaceAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralSurfaceAction.HasObjectType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: an `IfcBoolean`, which is a `bool`.
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralSurfaceAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralSurfaceAction.PredefinedType`: an `IfcStructuralSurfaceActivityTypeEnum`.
    pub predefined_type: IfcStructuralSurfaceActivityTypeEnum,
}

entity! {
    IfcStructuralSurfaceAction 436:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 destabilizing_load "DestabilizingLoad"
    11 projected_or_true "ProjectedOrTrue" 12 predefined_type "PredefinedType"
}

impl IfcStructuralSurfaceAction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        predefined_type: IfcStructuralSurfaceActivityTypeEnum,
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
            applied_load: applied_load.into(),
            global_or_local,
            destabilizing_load: None,
            projected_or_true: None,
            predefined_type,
        }
    }
}

/// The entity `IfcStructuralPlanarAction`, a subtype of [`IfcStructuralSurfaceAction`](AnyIfcStructuralSurfaceAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralplanaraction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralSurfaceAction.ProjectedIsGlobal`, `IfcStructuralSurfaceAction.HasObjectType`, `IfcStructuralPlanarAction.SuitableLoadType`, `IfcStructuralPlanarAction.ConstPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralPlanarAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralSurfaceAction.HasObjectType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: an `IfcBoolean`, which is a `bool`.
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralSurfaceAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralSurfaceAction.PredefinedType`: an `IfcStructuralSurfaceActivityTypeEnum`.
    pub predefined_type: IfcStructuralSurfaceActivityTypeEnum,
}

entity! {
    IfcStructuralPlanarAction 437:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 destabilizing_load "DestabilizingLoad"
    11 projected_or_true "ProjectedOrTrue" 12 predefined_type "PredefinedType"
}

impl IfcStructuralPlanarAction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        predefined_type: IfcStructuralSurfaceActivityTypeEnum,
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
            applied_load: applied_load.into(),
            global_or_local,
            destabilizing_load: None,
            projected_or_true: None,
            predefined_type,
        }
    }
}

group! {
    /// An `IfcStructuralReaction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralreaction.htm).
    AnyIfcStructuralReaction "IfcStructuralReaction" from 438:
    0 IfcStructuralCurveReaction 1 IfcStructuralPointReaction 2 IfcStructuralSurfaceReaction
}

/// The entity `IfcStructuralCurveReaction`, a subtype of [`IfcStructuralReaction`](AnyIfcStructuralReaction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralcurvereaction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralCurveReaction.HasObjectType`, `IfcStructuralCurveReaction.SuitablePredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralCurveReaction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralCurveReaction.HasObjectType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralCurveReaction.PredefinedType`: an `IfcStructuralCurveActivityTypeEnum`.
    pub predefined_type: IfcStructuralCurveActivityTypeEnum,
}

entity! {
    IfcStructuralCurveReaction 438:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 predefined_type "PredefinedType"
}

impl IfcStructuralCurveReaction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        predefined_type: IfcStructuralCurveActivityTypeEnum,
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
            applied_load: applied_load.into(),
            global_or_local,
            predefined_type,
        }
    }
}

/// The entity `IfcStructuralPointReaction`, a subtype of [`IfcStructuralReaction`](AnyIfcStructuralReaction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralpointreaction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralPointReaction.SuitableLoadType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralPointReaction {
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
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
}

entity! {
    IfcStructuralPointReaction 439:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal"
}

impl IfcStructuralPointReaction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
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
            applied_load: applied_load.into(),
            global_or_local,
        }
    }
}

/// The entity `IfcStructuralSurfaceReaction`, a subtype of [`IfcStructuralReaction`](AnyIfcStructuralReaction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralsurfacereaction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralSurfaceReaction.HasPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralSurfaceReaction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralSurfaceReaction.HasPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralSurfaceReaction.PredefinedType`: an `IfcStructuralSurfaceActivityTypeEnum`.
    pub predefined_type: IfcStructuralSurfaceActivityTypeEnum,
}

entity! {
    IfcStructuralSurfaceReaction 440:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 predefined_type "PredefinedType"
}

impl IfcStructuralSurfaceReaction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        predefined_type: IfcStructuralSurfaceActivityTypeEnum,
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
            applied_load: applied_load.into(),
            global_or_local,
            predefined_type,
        }
    }
}
