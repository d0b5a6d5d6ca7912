// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralActivity` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralactivity.htm).
    AnyIfcStructuralActivity "IfcStructuralActivity":
    0 IfcStructuralCurveAction 1 IfcStructuralLinearAction 2 IfcStructuralPointAction 3 IfcStructuralSurfaceAction
    4 IfcStructuralPlanarAction 5 IfcStructuralCurveReaction 6 IfcStructuralPointReaction
    7 IfcStructuralSurfaceReaction
}

group! {
    /// An `IfcStructuralAction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralaction.htm).
    AnyIfcStructuralAction "IfcStructuralAction":
    0 IfcStructuralCurveAction 1 IfcStructuralLinearAction 2 IfcStructuralPointAction 3 IfcStructuralSurfaceAction
    4 IfcStructuralPlanarAction
}

group! {
    /// An `IfcStructuralCurveAction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralcurveaction.htm).
    AnyIfcStructuralCurveAction "IfcStructuralCurveAction":
    0 IfcStructuralCurveAction 1 IfcStructuralLinearAction
}

/// The entity `IfcStructuralCurveAction`, a subtype of [`IfcStructuralAction`](AnyIfcStructuralAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralcurveaction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralCurveAction.ProjectedIsGlobal`, `IfcStructuralCurveAction.HasObjectType`, `IfcStructuralCurveAction.SuitablePredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralCurveAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralCurveAction.HasObjectType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "DestabilizingLoad", skip_serializing_if = "Option::is_none")]
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralCurveAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue", skip_serializing_if = "Option::is_none")]
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralCurveAction.PredefinedType`: an `IfcStructuralCurveActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralCurveActivityTypeEnum,
}

entity!(IfcStructuralCurveAction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLinearAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralCurveAction.HasObjectType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "DestabilizingLoad", skip_serializing_if = "Option::is_none")]
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralCurveAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue", skip_serializing_if = "Option::is_none")]
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralCurveAction.PredefinedType`: an `IfcStructuralCurveActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralCurveActivityTypeEnum,
}

entity!(IfcStructuralLinearAction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralPointAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "DestabilizingLoad", skip_serializing_if = "Option::is_none")]
    pub destabilizing_load: Option<IfcBoolean>,
}

entity!(IfcStructuralPointAction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load);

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
    AnyIfcStructuralSurfaceAction "IfcStructuralSurfaceAction":
    0 IfcStructuralSurfaceAction 1 IfcStructuralPlanarAction
}

/// The entity `IfcStructuralSurfaceAction`, a subtype of [`IfcStructuralAction`](AnyIfcStructuralAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralsurfaceaction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralSurfaceAction.ProjectedIsGlobal`, `IfcStructuralSurfaceAction.HasObjectType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralSurfaceAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralSurfaceAction.HasObjectType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "DestabilizingLoad", skip_serializing_if = "Option::is_none")]
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralSurfaceAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue", skip_serializing_if = "Option::is_none")]
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralSurfaceAction.PredefinedType`: an `IfcStructuralSurfaceActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralSurfaceActivityTypeEnum,
}

entity!(IfcStructuralSurfaceAction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralPlanarAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralSurfaceAction.HasObjectType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "DestabilizingLoad", skip_serializing_if = "Option::is_none")]
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralSurfaceAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue", skip_serializing_if = "Option::is_none")]
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralSurfaceAction.PredefinedType`: an `IfcStructuralSurfaceActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralSurfaceActivityTypeEnum,
}

entity!(IfcStructuralPlanarAction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load);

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
    AnyIfcStructuralReaction "IfcStructuralReaction":
    0 IfcStructuralCurveReaction 1 IfcStructuralPointReaction 2 IfcStructuralSurfaceReaction
}

/// The entity `IfcStructuralCurveReaction`, a subtype of [`IfcStructuralReaction`](AnyIfcStructuralReaction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralcurvereaction.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcProduct.PlacementForShapeRepresentation`, `IfcStructuralCurveReaction.HasObjectType`, `IfcStructuralCurveReaction.SuitablePredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralCurveReaction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralCurveReaction.HasObjectType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralCurveReaction.PredefinedType`: an `IfcStructuralCurveActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralCurveActivityTypeEnum,
}

entity!(IfcStructuralCurveReaction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralPointReaction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
}

entity!(IfcStructuralPointReaction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralSurfaceReaction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralSurfaceReaction.HasPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralSurfaceReaction.PredefinedType`: an `IfcStructuralSurfaceActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralSurfaceActivityTypeEnum,
}

entity!(IfcStructuralSurfaceReaction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load);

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
