// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralActivity` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralActivity "IfcStructuralActivity" from 358:
    0 IfcStructuralLinearAction 1 IfcStructuralLinearActionVarying 2 IfcStructuralPlanarAction
    3 IfcStructuralPlanarActionVarying 4 IfcStructuralPointAction 5 IfcStructuralPointReaction
}

group! {
    /// An `IfcStructuralAction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralAction "IfcStructuralAction" from 358:
    0 IfcStructuralLinearAction 1 IfcStructuralLinearActionVarying 2 IfcStructuralPlanarAction
    3 IfcStructuralPlanarActionVarying 4 IfcStructuralPointAction
}

group! {
    /// An `IfcStructuralLinearAction` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralLinearAction "IfcStructuralLinearAction" from 358:
    0 IfcStructuralLinearAction 1 IfcStructuralLinearActionVarying
}

/// The entity `IfcStructuralLinearAction`, a subtype of [`IfcStructuralAction`](AnyIfcStructuralAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcStructuralLinearAction.WR61`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralLinearAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: a `bool`.
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: an `IfcStructuralReaction`.
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralLinearAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
}

entity! {
    IfcStructuralLinearAction 358:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 destabilizing_load "DestabilizingLoad"
    11 caused_by "CausedBy" 12 projected_or_true "ProjectedOrTrue"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralLinearActionVarying {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: a `bool`.
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: an `IfcStructuralReaction`.
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralLinearAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
    /// `IfcStructuralLinearActionVarying.VaryingAppliedLoadLocation`: an `IfcShapeAspect`.
    pub varying_applied_load_location: Link<IfcShapeAspect>,
    /// `IfcStructuralLinearActionVarying.SubsequentAppliedLoads`: a list of 1 or more items, each an `IfcStructuralLoad`.
    pub subsequent_applied_loads: List<Link<AnyIfcStructuralLoad>>,
}

entity! {
    IfcStructuralLinearActionVarying 359:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 destabilizing_load "DestabilizingLoad"
    11 caused_by "CausedBy" 12 projected_or_true "ProjectedOrTrue"
    13 varying_applied_load_location "VaryingAppliedLoadLocation" 14 subsequent_applied_loads "SubsequentAppliedLoads"
}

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
    AnyIfcStructuralPlanarAction "IfcStructuralPlanarAction" from 360:
    0 IfcStructuralPlanarAction 1 IfcStructuralPlanarActionVarying
}

/// The entity `IfcStructuralPlanarAction`, a subtype of [`IfcStructuralAction`](AnyIfcStructuralAction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcStructuralPlanarAction.WR61`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralPlanarAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: a `bool`.
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: an `IfcStructuralReaction`.
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralPlanarAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
}

entity! {
    IfcStructuralPlanarAction 360:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 destabilizing_load "DestabilizingLoad"
    11 caused_by "CausedBy" 12 projected_or_true "ProjectedOrTrue"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralPlanarActionVarying {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: a `bool`.
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: an `IfcStructuralReaction`.
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
    /// `IfcStructuralPlanarAction.ProjectedOrTrue`: an `IfcProjectedOrTrueLengthEnum`.
    pub projected_or_true: IfcProjectedOrTrueLengthEnum,
    /// `IfcStructuralPlanarActionVarying.VaryingAppliedLoadLocation`: an `IfcShapeAspect`.
    pub varying_applied_load_location: Link<IfcShapeAspect>,
    /// `IfcStructuralPlanarActionVarying.SubsequentAppliedLoads`: a list of 2 or more items, each an `IfcStructuralLoad`.
    pub subsequent_applied_loads: List<Link<AnyIfcStructuralLoad>>,
}

entity! {
    IfcStructuralPlanarActionVarying 361:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 destabilizing_load "DestabilizingLoad"
    11 caused_by "CausedBy" 12 projected_or_true "ProjectedOrTrue"
    13 varying_applied_load_location "VaryingAppliedLoadLocation" 14 subsequent_applied_loads "SubsequentAppliedLoads"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralPointAction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcProduct.ObjectPlacement`: an `IfcObjectPlacement`.
    pub object_placement: Option<Link<AnyIfcObjectPlacement>>,
    /// `IfcProduct.Representation`: an `IfcProductRepresentation`.
    pub representation: Option<Link<AnyIfcProductRepresentation>>,
    /// `IfcStructuralActivity.AppliedLoad`: an `IfcStructuralLoad`.
    pub applied_load: Link<AnyIfcStructuralLoad>,
    /// `IfcStructuralActivity.GlobalOrLocal`: an `IfcGlobalOrLocalEnum`.
    pub global_or_local: IfcGlobalOrLocalEnum,
    /// `IfcStructuralAction.DestabilizingLoad`: a `bool`.
    pub destabilizing_load: bool,
    /// `IfcStructuralAction.CausedBy`: an `IfcStructuralReaction`.
    pub caused_by: Option<Link<AnyIfcStructuralReaction>>,
}

entity! {
    IfcStructuralPointAction 362:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal" 10 destabilizing_load "DestabilizingLoad"
    11 caused_by "CausedBy"
}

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
    AnyIfcStructuralReaction "IfcStructuralReaction" from 363:
    0 IfcStructuralPointReaction
}

/// The entity `IfcStructuralPointReaction`, a subtype of [`IfcStructuralReaction`](AnyIfcStructuralReaction). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProduct.WR1`, `IfcStructuralPointReaction.WR61`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralPointReaction {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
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
    IfcStructuralPointReaction 363:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 object_placement "ObjectPlacement" 7 representation "Representation"
    8 applied_load "AppliedLoad" 9 global_or_local "GlobalOrLocal"
}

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
