// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralActivity` or one of its subtypes.
    AnyIfcStructuralActivity "IfcStructuralActivity":
    IfcStructuralLinearAction IfcStructuralLinearActionVarying IfcStructuralPlanarAction
    IfcStructuralPlanarActionVarying IfcStructuralPointAction IfcStructuralPointReaction
}

group! {
    /// An `IfcStructuralAction` or one of its subtypes.
    AnyIfcStructuralAction "IfcStructuralAction":
    IfcStructuralLinearAction IfcStructuralLinearActionVarying IfcStructuralPlanarAction
    IfcStructuralPlanarActionVarying IfcStructuralPointAction
}

group! {
    /// An `IfcStructuralLinearAction` or one of its subtypes.
    AnyIfcStructuralLinearAction "IfcStructuralLinearAction":
    IfcStructuralLinearAction IfcStructuralLinearActionVarying
}

/// The entity `IfcStructuralLinearAction`, a subtype of `IfcStructuralAction`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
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
    /// `IfcStructuralAction.DestabilizingLoad`: `BOOLEAN`.
    #[serde(rename = "DestabilizingLoad")]
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: `IfcStructuralReaction`.
    #[serde(rename = "CausedBy", skip_serializing_if = "Option::is_none")]
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralLinearAction.ProjectedOrTrue`: `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue")]
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
}

entity!(IfcStructuralLinearAction: owner_history object_placement representation applied_load caused_by);

impl IfcStructuralLinearAction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        destabilizing_load: bool,
        projected_or_true: IfcProjectedOrTrueLengthEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            applied_load: applied_load.into(),
            global_or_local,
            destabilizing_load,
            caused_by: None,
            projected_or_true,
        }
    }
}

/// The entity `IfcStructuralLinearActionVarying`, a subtype of `IfcStructuralLinearAction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLinearActionVarying {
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
    /// `IfcStructuralAction.DestabilizingLoad`: `BOOLEAN`.
    #[serde(rename = "DestabilizingLoad")]
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: `IfcStructuralReaction`.
    #[serde(rename = "CausedBy", skip_serializing_if = "Option::is_none")]
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralLinearAction.ProjectedOrTrue`: `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue")]
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
    /// `IfcStructuralLinearActionVarying.VaryingAppliedLoadLocation`: `IfcShapeAspect`.
    #[serde(rename = "VaryingAppliedLoadLocation")]
    pub varying_applied_load_location: Link<IfcShapeAspect>,
    /// `IfcStructuralLinearActionVarying.SubsequentAppliedLoads`: `list [1:?] of IfcStructuralLoad`.
    #[serde(rename = "SubsequentAppliedLoads")]
    pub subsequent_applied_loads: List<Link<AnyIfcStructuralLoad>>,
}

entity!(IfcStructuralLinearActionVarying: owner_history object_placement representation applied_load caused_by varying_applied_load_location subsequent_applied_loads);

impl IfcStructuralLinearActionVarying {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        destabilizing_load: bool,
        projected_or_true: IfcProjectedOrTrueLengthEnum,
        varying_applied_load_location: impl Into<Link<IfcShapeAspect>>,
        subsequent_applied_loads: impl Into<List<Link<AnyIfcStructuralLoad>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            applied_load: applied_load.into(),
            global_or_local,
            destabilizing_load,
            caused_by: None,
            projected_or_true,
            varying_applied_load_location: varying_applied_load_location.into(),
            subsequent_applied_loads: subsequent_applied_loads.into(),
        }
    }
}

group! {
    /// An `IfcStructuralPlanarAction` or one of its subtypes.
    AnyIfcStructuralPlanarAction "IfcStructuralPlanarAction":
    IfcStructuralPlanarAction IfcStructuralPlanarActionVarying
}

/// The entity `IfcStructuralPlanarAction`, a subtype of `IfcStructuralAction`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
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
    /// `IfcStructuralAction.DestabilizingLoad`: `BOOLEAN`.
    #[serde(rename = "DestabilizingLoad")]
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: `IfcStructuralReaction`.
    #[serde(rename = "CausedBy", skip_serializing_if = "Option::is_none")]
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralPlanarAction.ProjectedOrTrue`: `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue")]
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
}

entity!(IfcStructuralPlanarAction: owner_history object_placement representation applied_load caused_by);

impl IfcStructuralPlanarAction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        destabilizing_load: bool,
        projected_or_true: IfcProjectedOrTrueLengthEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            applied_load: applied_load.into(),
            global_or_local,
            destabilizing_load,
            caused_by: None,
            projected_or_true,
        }
    }
}

/// The entity `IfcStructuralPlanarActionVarying`, a subtype of `IfcStructuralPlanarAction`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralPlanarActionVarying {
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
    /// `IfcStructuralAction.DestabilizingLoad`: `BOOLEAN`.
    #[serde(rename = "DestabilizingLoad")]
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: `IfcStructuralReaction`.
    #[serde(rename = "CausedBy", skip_serializing_if = "Option::is_none")]
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralPlanarAction.ProjectedOrTrue`: `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue")]
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
    /// `IfcStructuralPlanarActionVarying.VaryingAppliedLoadLocation`: `IfcShapeAspect`.
    #[serde(rename = "VaryingAppliedLoadLocation")]
    pub varying_applied_load_location: Link<IfcShapeAspect>,
    /// `IfcStructuralPlanarActionVarying.SubsequentAppliedLoads`: `list [2:?] of IfcStructuralLoad`.
    #[serde(rename = "SubsequentAppliedLoads")]
    pub subsequent_applied_loads: List<Link<AnyIfcStructuralLoad>>,
}

entity!(IfcStructuralPlanarActionVarying: owner_history object_placement representation applied_load caused_by varying_applied_load_location subsequent_applied_loads);

impl IfcStructuralPlanarActionVarying {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        destabilizing_load: bool,
        projected_or_true: IfcProjectedOrTrueLengthEnum,
        varying_applied_load_location: impl Into<Link<IfcShapeAspect>>,
        subsequent_applied_loads: impl Into<List<Link<AnyIfcStructuralLoad>>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            applied_load: applied_load.into(),
            global_or_local,
            destabilizing_load,
            caused_by: None,
            projected_or_true,
            varying_applied_load_location: varying_applied_load_location.into(),
            subsequent_applied_loads: subsequent_applied_loads.into(),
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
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
    /// `IfcStructuralAction.DestabilizingLoad`: `BOOLEAN`.
    #[serde(rename = "DestabilizingLoad")]
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: `IfcStructuralReaction`.
    #[serde(rename = "CausedBy", skip_serializing_if = "Option::is_none")]
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
}

entity!(IfcStructuralPointAction: owner_history object_placement representation applied_load caused_by);

impl IfcStructuralPointAction {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
        destabilizing_load: bool,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            object_placement: None,
            representation: None,
            applied_load: applied_load.into(),
            global_or_local,
            destabilizing_load,
            caused_by: None,
        }
    }
}

group! {
    /// An `IfcStructuralReaction` or one of its subtypes.
    AnyIfcStructuralReaction "IfcStructuralReaction":
    IfcStructuralPointReaction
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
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
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        applied_load: impl Into<Link<AnyIfcStructuralLoad>>,
        global_or_local: IfcGlobalOrLocalEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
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
