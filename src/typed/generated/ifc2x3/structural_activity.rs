// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralActivity` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralActivity "IfcStructuralActivity":
    0 IfcStructuralLinearAction 1 IfcStructuralLinearActionVarying 2 IfcStructuralPlanarAction
    3 IfcStructuralPlanarActionVarying 4 IfcStructuralPointAction 5 IfcStructuralPointReaction
}

group! {
    /// An `IfcStructuralAction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralAction "IfcStructuralAction":
    0 IfcStructuralLinearAction 1 IfcStructuralLinearActionVarying 2 IfcStructuralPlanarAction
    3 IfcStructuralPlanarActionVarying 4 IfcStructuralPointAction
}

group! {
    /// An `IfcStructuralLinearAction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralLinearAction "IfcStructuralLinearAction":
    0 IfcStructuralLinearAction 1 IfcStructuralLinearActionVarying
}

/// The entity `IfcStructuralLinearAction`, a subtype of [`IfcStructuralAction`](AnyIfcStructuralAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcStructuralLinearAction.WR61`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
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
    /// `IfcStructuralAction.DestabilizingLoad`: a `bool`.
    #[serde(rename = "DestabilizingLoad")]
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: an `IfcStructuralReaction`.
    #[serde(rename = "CausedBy", skip_serializing_if = "Option::is_none")]
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralLinearAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue")]
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
}

entity!(IfcStructuralLinearAction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load caused_by);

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

/// The entity `IfcStructuralLinearActionVarying`, a subtype of [`IfcStructuralLinearAction`](AnyIfcStructuralLinearAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcStructuralLinearAction.WR61`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLinearActionVarying {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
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
    /// `IfcStructuralAction.DestabilizingLoad`: a `bool`.
    #[serde(rename = "DestabilizingLoad")]
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: an `IfcStructuralReaction`.
    #[serde(rename = "CausedBy", skip_serializing_if = "Option::is_none")]
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralLinearAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue")]
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
    /// `IfcStructuralLinearActionVarying.VaryingAppliedLoadLocation`: an `IfcShapeAspect`.
    #[serde(rename = "VaryingAppliedLoadLocation")]
    pub varying_applied_load_location: Link<IfcShapeAspect>,
    /// `IfcStructuralLinearActionVarying.SubsequentAppliedLoads`: a list of 1 or more items, each an `IfcStructuralLoad`.
    #[serde(rename = "SubsequentAppliedLoads")]
    pub subsequent_applied_loads: List<Link<AnyIfcStructuralLoad>>,
}

entity!(IfcStructuralLinearActionVarying, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load caused_by varying_applied_load_location subsequent_applied_loads);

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
    /// An `IfcStructuralPlanarAction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralPlanarAction "IfcStructuralPlanarAction":
    0 IfcStructuralPlanarAction 1 IfcStructuralPlanarActionVarying
}

/// The entity `IfcStructuralPlanarAction`, a subtype of [`IfcStructuralAction`](AnyIfcStructuralAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcStructuralPlanarAction.WR61`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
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
    /// `IfcStructuralAction.DestabilizingLoad`: a `bool`.
    #[serde(rename = "DestabilizingLoad")]
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: an `IfcStructuralReaction`.
    #[serde(rename = "CausedBy", skip_serializing_if = "Option::is_none")]
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralPlanarAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue")]
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
}

entity!(IfcStructuralPlanarAction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load caused_by);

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

/// The entity `IfcStructuralPlanarActionVarying`, a subtype of [`IfcStructuralPlanarAction`](AnyIfcStructuralPlanarAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcStructuralPlanarAction.WR61`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralPlanarActionVarying {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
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
    /// `IfcStructuralAction.DestabilizingLoad`: a `bool`.
    #[serde(rename = "DestabilizingLoad")]
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: an `IfcStructuralReaction`.
    #[serde(rename = "CausedBy", skip_serializing_if = "Option::is_none")]
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralPlanarAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    #[serde(rename = "ProjectedOrTrue")]
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
    /// `IfcStructuralPlanarActionVarying.VaryingAppliedLoadLocation`: an `IfcShapeAspect`.
    #[serde(rename = "VaryingAppliedLoadLocation")]
    pub varying_applied_load_location: Link<IfcShapeAspect>,
    /// `IfcStructuralPlanarActionVarying.SubsequentAppliedLoads`: a list of 2 or more items, each an `IfcStructuralLoad`.
    #[serde(rename = "SubsequentAppliedLoads")]
    pub subsequent_applied_loads: List<Link<AnyIfcStructuralLoad>>,
}

entity!(IfcStructuralPlanarActionVarying, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load caused_by varying_applied_load_location subsequent_applied_loads);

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

/// The entity `IfcStructuralPointAction`, a subtype of [`IfcStructuralAction`](AnyIfcStructuralAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcStructuralPointAction.WR61`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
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
    /// `IfcStructuralAction.DestabilizingLoad`: a `bool`.
    #[serde(rename = "DestabilizingLoad")]
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: an `IfcStructuralReaction`.
    #[serde(rename = "CausedBy", skip_serializing_if = "Option::is_none")]
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
}

entity!(IfcStructuralPointAction, |this| Some(&this.global_id), this.name.as_deref(); owner_history object_placement representation applied_load caused_by);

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
    /// An `IfcStructuralReaction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralReaction "IfcStructuralReaction":
    0 IfcStructuralPointReaction
}

/// The entity `IfcStructuralPointReaction`, a subtype of [`IfcStructuralReaction`](AnyIfcStructuralReaction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcStructuralPointReaction.WR61`.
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
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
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
