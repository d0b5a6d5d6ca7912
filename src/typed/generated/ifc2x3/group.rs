// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcGroup` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcGroup "IfcGroup" from 285:
    0 IfcGroup 1 IfcAsset 2 IfcCondition 3 IfcInventory 4 IfcStructuralLoadGroup 5 IfcStructuralResultGroup
    6 IfcSystem 7 IfcElectricalCircuit 8 IfcStructuralAnalysisModel 9 IfcZone
}

/// The entity `IfcGroup`, a subtype of [`IfcObject`](AnyIfcObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcGroup {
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
}

entity! {
    IfcGroup 285:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType"
}

impl IfcGroup {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
        }
    }
}

/// The entity `IfcAsset`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcAsset.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAsset {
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
    /// `IfcAsset.AssetID`: an `IfcIdentifier`, which is text.
    pub asset_id: IfcIdentifier,
    /// `IfcAsset.OriginalValue`: an `IfcCostValue`.
    pub original_value: Link<IfcCostValue>,
    /// `IfcAsset.CurrentValue`: an `IfcCostValue`.
    pub current_value: Link<IfcCostValue>,
    /// `IfcAsset.TotalReplacementCost`: an `IfcCostValue`.
    pub total_replacement_cost: Link<IfcCostValue>,
    /// `IfcAsset.Owner`: an `IfcActorSelect`.
    pub owner: IfcActorSelect,
    /// `IfcAsset.User`: an `IfcActorSelect`.
    pub user: IfcActorSelect,
    /// `IfcAsset.ResponsiblePerson`: an `IfcPerson`.
    pub responsible_person: Link<IfcPerson>,
    /// `IfcAsset.IncorporationDate`: an `IfcCalendarDate`.
    pub incorporation_date: Link<IfcCalendarDate>,
    /// `IfcAsset.DepreciatedValue`: an `IfcCostValue`.
    pub depreciated_value: Link<IfcCostValue>,
}

entity! {
    IfcAsset 286:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 asset_id "AssetID" 7 original_value "OriginalValue" 8 current_value "CurrentValue"
    9 total_replacement_cost "TotalReplacementCost" 10 owner "Owner" 11 user "User"
    12 responsible_person "ResponsiblePerson" 13 incorporation_date "IncorporationDate"
    14 depreciated_value "DepreciatedValue"
}

impl IfcAsset {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        asset_id: impl Into<IfcIdentifier>,
        original_value: impl Into<Link<IfcCostValue>>,
        current_value: impl Into<Link<IfcCostValue>>,
        total_replacement_cost: impl Into<Link<IfcCostValue>>,
        owner: IfcActorSelect,
        user: IfcActorSelect,
        responsible_person: impl Into<Link<IfcPerson>>,
        incorporation_date: impl Into<Link<IfcCalendarDate>>,
        depreciated_value: impl Into<Link<IfcCostValue>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            asset_id: asset_id.into(),
            original_value: original_value.into(),
            current_value: current_value.into(),
            total_replacement_cost: total_replacement_cost.into(),
            owner,
            user,
            responsible_person: responsible_person.into(),
            incorporation_date: incorporation_date.into(),
            depreciated_value: depreciated_value.into(),
        }
    }
}

/// The entity `IfcCondition`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCondition {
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
}

entity! {
    IfcCondition 287:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType"
}

impl IfcCondition {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
        }
    }
}

/// The entity `IfcInventory`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcInventory.WR41`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcInventory {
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
    /// `IfcInventory.InventoryType`: an `IfcInventoryTypeEnum`.
    pub inventory_type: IfcInventoryTypeEnum,
    /// `IfcInventory.Jurisdiction`: an `IfcActorSelect`.
    pub jurisdiction: IfcActorSelect,
    /// `IfcInventory.ResponsiblePersons`: a set of 1 or more items, each an `IfcPerson`.
    pub responsible_persons: Set<Link<IfcPerson>>,
    /// `IfcInventory.LastUpdateDate`: an `IfcCalendarDate`.
    pub last_update_date: Link<IfcCalendarDate>,
    /// `IfcInventory.CurrentValue`: an `IfcCostValue`.
    pub current_value: Option<Link<IfcCostValue>>,
    /// `IfcInventory.OriginalValue`: an `IfcCostValue`.
    pub original_value: Option<Link<IfcCostValue>>,
}

entity! {
    IfcInventory 288:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 inventory_type "InventoryType" 7 jurisdiction "Jurisdiction"
    8 responsible_persons "ResponsiblePersons" 9 last_update_date "LastUpdateDate" 10 current_value "CurrentValue"
    11 original_value "OriginalValue"
}

impl IfcInventory {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        inventory_type: IfcInventoryTypeEnum,
        jurisdiction: IfcActorSelect,
        responsible_persons: impl Into<Set<Link<IfcPerson>>>,
        last_update_date: impl Into<Link<IfcCalendarDate>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            inventory_type,
            jurisdiction,
            responsible_persons: responsible_persons.into(),
            last_update_date: last_update_date.into(),
            current_value: None,
            original_value: None,
        }
    }
}

/// The entity `IfcStructuralLoadGroup`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralLoadGroup {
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
    /// `IfcStructuralLoadGroup.PredefinedType`: an `IfcLoadGroupTypeEnum`.
    pub predefined_type: IfcLoadGroupTypeEnum,
    /// `IfcStructuralLoadGroup.ActionType`: an `IfcActionTypeEnum`.
    pub action_type: IfcActionTypeEnum,
    /// `IfcStructuralLoadGroup.ActionSource`: an `IfcActionSourceTypeEnum`.
    pub action_source: IfcActionSourceTypeEnum,
    /// `IfcStructuralLoadGroup.Coefficient`: an `IfcRatioMeasure`, which is an `f64`.
    pub coefficient: Option<IfcRatioMeasure>,
    /// `IfcStructuralLoadGroup.Purpose`: an `IfcLabel`, which is text.
    pub purpose: Option<IfcLabel>,
}

entity! {
    IfcStructuralLoadGroup 289:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 predefined_type "PredefinedType" 7 action_type "ActionType"
    8 action_source "ActionSource" 9 coefficient "Coefficient" 10 purpose "Purpose"
}

impl IfcStructuralLoadGroup {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        predefined_type: IfcLoadGroupTypeEnum,
        action_type: IfcActionTypeEnum,
        action_source: IfcActionSourceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            predefined_type,
            action_type,
            action_source,
            coefficient: None,
            purpose: None,
        }
    }
}

/// The entity `IfcStructuralResultGroup`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralResultGroup {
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
    /// `IfcStructuralResultGroup.TheoryType`: an `IfcAnalysisTheoryTypeEnum`.
    pub theory_type: IfcAnalysisTheoryTypeEnum,
    /// `IfcStructuralResultGroup.ResultForLoadGroup`: an `IfcStructuralLoadGroup`.
    pub result_for_load_group: Option<Link<IfcStructuralLoadGroup>>,
    /// `IfcStructuralResultGroup.IsLinear`: a `bool`.
    pub is_linear: bool,
}

entity! {
    IfcStructuralResultGroup 290:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 theory_type "TheoryType" 7 result_for_load_group "ResultForLoadGroup"
    8 is_linear "IsLinear"
}

impl IfcStructuralResultGroup {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        theory_type: IfcAnalysisTheoryTypeEnum,
        is_linear: bool,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            theory_type,
            result_for_load_group: None,
            is_linear,
        }
    }
}

group! {
    /// An `IfcSystem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcSystem "IfcSystem" from 291:
    0 IfcSystem 1 IfcElectricalCircuit 2 IfcStructuralAnalysisModel
}

/// The entity `IfcSystem`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSystem {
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
}

entity! {
    IfcSystem 291:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType"
}

impl IfcSystem {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
        }
    }
}

/// The entity `IfcElectricalCircuit`, a subtype of [`IfcSystem`](AnyIfcSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcElectricalCircuit {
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
}

entity! {
    IfcElectricalCircuit 292:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType"
}

impl IfcElectricalCircuit {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
        }
    }
}

/// The entity `IfcStructuralAnalysisModel`, a subtype of [`IfcSystem`](AnyIfcSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralAnalysisModel {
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
    /// `IfcStructuralAnalysisModel.PredefinedType`: an `IfcAnalysisModelTypeEnum`.
    pub predefined_type: IfcAnalysisModelTypeEnum,
    /// `IfcStructuralAnalysisModel.OrientationOf2DPlane`: an `IfcAxis2Placement3D`.
    pub orientation_of2_d_plane: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcStructuralAnalysisModel.LoadedBy`: a set of 1 or more items, each an `IfcStructuralLoadGroup`.
    pub loaded_by: Option<Set<Link<IfcStructuralLoadGroup>>>,
    /// `IfcStructuralAnalysisModel.HasResults`: a set of 1 or more items, each an `IfcStructuralResultGroup`.
    pub has_results: Option<Set<Link<IfcStructuralResultGroup>>>,
}

entity! {
    IfcStructuralAnalysisModel 293:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 predefined_type "PredefinedType" 7 orientation_of2_d_plane "OrientationOf2DPlane"
    8 loaded_by "LoadedBy" 9 has_results "HasResults"
}

impl IfcStructuralAnalysisModel {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        predefined_type: IfcAnalysisModelTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            predefined_type,
            orientation_of2_d_plane: None,
            loaded_by: None,
            has_results: None,
        }
    }
}

/// The entity `IfcZone`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcZone.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcZone {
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
}

entity! {
    IfcZone 294:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType"
}

impl IfcZone {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
        }
    }
}
