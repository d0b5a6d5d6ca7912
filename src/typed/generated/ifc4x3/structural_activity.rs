// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralActivity` or one of its subtypes.
    AnyIfcStructuralActivity "IfcStructuralActivity":
    IfcStructuralCurveAction IfcStructuralLinearAction IfcStructuralPointAction IfcStructuralSurfaceAction
    IfcStructuralPlanarAction IfcStructuralCurveReaction IfcStructuralPointReaction IfcStructuralSurfaceReaction
}

group! {
    /// An `IfcStructuralAction` or one of its subtypes.
    AnyIfcStructuralAction "IfcStructuralAction":
    IfcStructuralCurveAction IfcStructuralLinearAction IfcStructuralPointAction IfcStructuralSurfaceAction
    IfcStructuralPlanarAction
}

group! {
    /// An `IfcStructuralCurveAction` or one of its subtypes.
    AnyIfcStructuralCurveAction "IfcStructuralCurveAction":
    IfcStructuralCurveAction IfcStructuralLinearAction
}

/// The entity `IfcStructuralCurveAction`, a subtype of `IfcStructuralAction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralCurveAction {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: `IfcBoolean`.
    #[serde(rename = "DestabilizingLoad", skip_serializing_if = "Option::is_none")]
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralCurveAction.ProjectedOrTrue`: `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue", skip_serializing_if = "Option::is_none")]
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralCurveAction.PredefinedType`: `IfcStructuralCurveActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralCurveActivityTypeEnum,
}

entity!(IfcStructuralCurveAction: owner_history object_placement representation applied_load);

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

/// The entity `IfcStructuralLinearAction`, a subtype of `IfcStructuralCurveAction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLinearAction {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: `IfcBoolean`.
    #[serde(rename = "DestabilizingLoad", skip_serializing_if = "Option::is_none")]
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralCurveAction.ProjectedOrTrue`: `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue", skip_serializing_if = "Option::is_none")]
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralCurveAction.PredefinedType`: `IfcStructuralCurveActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralCurveActivityTypeEnum,
}

entity!(IfcStructuralLinearAction: owner_history object_placement representation applied_load);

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

/// The entity `IfcStructuralPointAction`, a subtype of `IfcStructuralAction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralPointAction {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: `IfcBoolean`.
    #[serde(rename = "DestabilizingLoad", skip_serializing_if = "Option::is_none")]
    pub destabilizing_load: Option<IfcBoolean>,
}

entity!(IfcStructuralPointAction: owner_history object_placement representation applied_load);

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
    /// An `IfcStructuralSurfaceAction` or one of its subtypes.
    AnyIfcStructuralSurfaceAction "IfcStructuralSurfaceAction":
    IfcStructuralSurfaceAction IfcStructuralPlanarAction
}

/// The entity `IfcStructuralSurfaceAction`, a subtype of `IfcStructuralAction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralSurfaceAction {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: `IfcBoolean`.
    #[serde(rename = "DestabilizingLoad", skip_serializing_if = "Option::is_none")]
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralSurfaceAction.ProjectedOrTrue`: `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue", skip_serializing_if = "Option::is_none")]
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralSurfaceAction.PredefinedType`: `IfcStructuralSurfaceActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralSurfaceActivityTypeEnum,
}

entity!(IfcStructuralSurfaceAction: owner_history object_placement representation applied_load);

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

/// The entity `IfcStructuralPlanarAction`, a subtype of `IfcStructuralSurfaceAction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralPlanarAction {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: `IfcBoolean`.
    #[serde(rename = "DestabilizingLoad", skip_serializing_if = "Option::is_none")]
    pub destabilizing_load: Option<IfcBoolean>,
    /// `IfcStructuralSurfaceAction.ProjectedOrTrue`: `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue", skip_serializing_if = "Option::is_none")]
    pub projected_or_true: Option<IfcProjectedOrTrueLengthEnum>,
    /// `IfcStructuralSurfaceAction.PredefinedType`: `IfcStructuralSurfaceActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralSurfaceActivityTypeEnum,
}

entity!(IfcStructuralPlanarAction: owner_history object_placement representation applied_load);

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
    /// An `IfcStructuralReaction` or one of its subtypes.
    AnyIfcStructuralReaction "IfcStructuralReaction":
    IfcStructuralCurveReaction IfcStructuralPointReaction IfcStructuralSurfaceReaction
}

/// The entity `IfcStructuralCurveReaction`, a subtype of `IfcStructuralReaction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralCurveReaction {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralCurveReaction.PredefinedType`: `IfcStructuralCurveActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralCurveActivityTypeEnum,
}

entity!(IfcStructuralCurveReaction: owner_history object_placement representation applied_load);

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

/// The entity `IfcStructuralPointReaction`, a subtype of `IfcStructuralReaction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralPointReaction {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
}

entity!(IfcStructuralPointReaction: owner_history object_placement representation applied_load);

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

/// The entity `IfcStructuralSurfaceReaction`, a subtype of `IfcStructuralReaction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralSurfaceReaction {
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
    /// `IfcObject.ObjectType`: `IfcLabel`.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: `IfcObjectPlacement`.
    #[serde(rename = "ObjectPlacement", skip_serializing_if = "Option::is_none")]
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: `IfcProductRepresentation`.
    #[serde(rename = "Representation", skip_serializing_if = "Option::is_none")]
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: `IfcStructuralLoad`.
    #[serde(rename = "AppliedLoad")]
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: `IfcGlobalOrLocalEnum`.
    #[serde(rename = "GlobalOrLocal")]
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralSurfaceReaction.PredefinedType`: `IfcStructuralSurfaceActivityTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcStructuralSurfaceActivityTypeEnum,
}

entity!(IfcStructuralSurfaceReaction: owner_history object_placement representation applied_load);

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
