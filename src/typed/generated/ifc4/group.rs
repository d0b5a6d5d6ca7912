// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcGroup` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgroup.htm).
    AnyIfcGroup "IfcGroup" from 278:
    0 IfcGroup 1 IfcAsset 2 IfcInventory 3 IfcStructuralLoadGroup 4 IfcStructuralLoadCase 5 IfcStructuralResultGroup
    6 IfcSystem 7 IfcBuildingSystem 8 IfcDistributionSystem 9 IfcDistributionCircuit 10 IfcStructuralAnalysisModel
    11 IfcZone
}

/// The entity `IfcGroup`, a subtype of [`IfcObject`](AnyIfcObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgroup.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcGroup {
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
}

entity! {
    IfcGroup 278:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType"
}

impl IfcGroup {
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
        }
    }
}

/// The entity `IfcAsset`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcasset.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcAsset {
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
    /// `IfcAsset.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcAsset.OriginalValue`: an `IfcCostValue`.
    pub original_value: Option<Link<IfcCostValue>>,
    /// `IfcAsset.CurrentValue`: an `IfcCostValue`.
    pub current_value: Option<Link<IfcCostValue>>,
    /// `IfcAsset.TotalReplacementCost`: an `IfcCostValue`.
    pub total_replacement_cost: Option<Link<IfcCostValue>>,
    /// `IfcAsset.Owner`: an `IfcActorSelect`.
    pub owner: Option<IfcActorSelect>,
    /// `IfcAsset.User`: an `IfcActorSelect`.
    pub user: Option<IfcActorSelect>,
    /// `IfcAsset.ResponsiblePerson`: an `IfcPerson`.
    pub responsible_person: Option<Link<IfcPerson>>,
    /// `IfcAsset.IncorporationDate`: an `IfcDate`, which is text.
    pub incorporation_date: Option<IfcDate>,
    /// `IfcAsset.DepreciatedValue`: an `IfcCostValue`.
    pub depreciated_value: Option<Link<IfcCostValue>>,
}

entity! {
    IfcAsset 279:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 original_value "OriginalValue"
    8 current_value "CurrentValue" 9 total_replacement_cost "TotalReplacementCost" 10 owner "Owner" 11 user "User"
    12 responsible_person "ResponsiblePerson" 13 incorporation_date "IncorporationDate"
    14 depreciated_value "DepreciatedValue"
}

impl IfcAsset {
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
            identification: None,
            original_value: None,
            current_value: None,
            total_replacement_cost: None,
            owner: None,
            user: None,
            responsible_person: None,
            incorporation_date: None,
            depreciated_value: None,
        }
    }
}

/// The entity `IfcInventory`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcinventory.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcInventory {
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
    /// `IfcInventory.PredefinedType`: an `IfcInventoryTypeEnum`.
    pub predefined_type: Option<IfcInventoryTypeEnum>,
    /// `IfcInventory.Jurisdiction`: an `IfcActorSelect`.
    pub jurisdiction: Option<IfcActorSelect>,
    /// `IfcInventory.ResponsiblePersons`: a set of 1 or more items, each an `IfcPerson`.
    pub responsible_persons: Option<Set<Link<IfcPerson>>>,
    /// `IfcInventory.LastUpdateDate`: an `IfcDate`, which is text.
    pub last_update_date: Option<IfcDate>,
    /// `IfcInventory.CurrentValue`: an `IfcCostValue`.
    pub current_value: Option<Link<IfcCostValue>>,
    /// `IfcInventory.OriginalValue`: an `IfcCostValue`.
    pub original_value: Option<Link<IfcCostValue>>,
}

entity! {
    IfcInventory 280:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 predefined_type "PredefinedType" 7 jurisdiction "Jurisdiction"
    8 responsible_persons "ResponsiblePersons" 9 last_update_date "LastUpdateDate" 10 current_value "CurrentValue"
    11 original_value "OriginalValue"
}

impl IfcInventory {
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
            predefined_type: None,
            jurisdiction: None,
            responsible_persons: None,
            last_update_date: None,
            current_value: None,
            original_value: None,
        }
    }
}

group! {
    /// An `IfcStructuralLoadGroup` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralloadgroup.htm).
    AnyIfcStructuralLoadGroup "IfcStructuralLoadGroup" from 281:
    0 IfcStructuralLoadGroup 1 IfcStructuralLoadCase
}

/// The entity `IfcStructuralLoadGroup`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralloadgroup.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcStructuralLoadGroup.HasObjectType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralLoadGroup {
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
    /// `IfcStructuralLoadGroup.PredefinedType`: an `IfcLoadGroupTypeEnum`.
    pub predefined_type: IfcLoadGroupTypeEnum,
    /// `IfcStructuralLoadGroup.ActionType`: an `IfcActionTypeEnum`.
    pub action_type: IfcActionTypeEnum,
    /// `IfcStructuralLoadGroup.ActionSource`: an `IfcActionSourceTypeEnum`.
    pub action_source: IfcActionSourceTypeEnum,
    /// `IfcStructuralLoadGroup.Coefficient`: an `IfcRatioMeasure`, which is an `f64`.
    pub coefficient: Option<IfcRatioMeasure>,
    /// `IfcStructuralLoadGroup.Purpose`: an `IfcLabel`, which is text of at most 255 characters.
    pub purpose: Option<IfcLabel>,
}

entity! {
    IfcStructuralLoadGroup 281:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 predefined_type "PredefinedType" 7 action_type "ActionType"
    8 action_source "ActionSource" 9 coefficient "Coefficient" 10 purpose "Purpose"
}

impl IfcStructuralLoadGroup {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcLoadGroupTypeEnum,
        action_type: IfcActionTypeEnum,
        action_source: IfcActionSourceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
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

/// The entity `IfcStructuralLoadCase`, a subtype of [`IfcStructuralLoadGroup`](AnyIfcStructuralLoadGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralloadcase.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcStructuralLoadGroup.HasObjectType`, `IfcStructuralLoadCase.IsLoadCasePredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralLoadCase {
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
    /// `IfcStructuralLoadGroup.PredefinedType`: an `IfcLoadGroupTypeEnum`.
    pub predefined_type: IfcLoadGroupTypeEnum,
    /// `IfcStructuralLoadGroup.ActionType`: an `IfcActionTypeEnum`.
    pub action_type: IfcActionTypeEnum,
    /// `IfcStructuralLoadGroup.ActionSource`: an `IfcActionSourceTypeEnum`.
    pub action_source: IfcActionSourceTypeEnum,
    /// `IfcStructuralLoadGroup.Coefficient`: an `IfcRatioMeasure`, which is an `f64`.
    pub coefficient: Option<IfcRatioMeasure>,
    /// `IfcStructuralLoadGroup.Purpose`: an `IfcLabel`, which is text of at most 255 characters.
    pub purpose: Option<IfcLabel>,
    /// `IfcStructuralLoadCase.SelfWeightCoefficients`: a list of 3 items, each an `IfcRatioMeasure`, which is an `f64`.
    pub self_weight_coefficients: Option<List<IfcRatioMeasure>>,
}

entity! {
    IfcStructuralLoadCase 282:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 predefined_type "PredefinedType" 7 action_type "ActionType"
    8 action_source "ActionSource" 9 coefficient "Coefficient" 10 purpose "Purpose"
    11 self_weight_coefficients "SelfWeightCoefficients"
}

impl IfcStructuralLoadCase {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcLoadGroupTypeEnum,
        action_type: IfcActionTypeEnum,
        action_source: IfcActionSourceTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            predefined_type,
            action_type,
            action_source,
            coefficient: None,
            purpose: None,
            self_weight_coefficients: None,
        }
    }
}

/// The entity `IfcStructuralResultGroup`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralresultgroup.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcStructuralResultGroup.HasObjectType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralResultGroup {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `TheoryType` is `USERDEFINED` (`IfcStructuralResultGroup.HasObjectType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcStructuralResultGroup.TheoryType`: an `IfcAnalysisTheoryTypeEnum`.
    pub theory_type: IfcAnalysisTheoryTypeEnum,
    /// `IfcStructuralResultGroup.ResultForLoadGroup`: an `IfcStructuralLoadGroup`.
    pub result_for_load_group: Option<Link<AnyIfcStructuralLoadGroup>>,
    /// `IfcStructuralResultGroup.IsLinear`: an `IfcBoolean`, which is a `bool`.
    pub is_linear: IfcBoolean,
}

entity! {
    IfcStructuralResultGroup 283:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 theory_type "TheoryType" 7 result_for_load_group "ResultForLoadGroup"
    8 is_linear "IsLinear"
}

impl IfcStructuralResultGroup {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        theory_type: IfcAnalysisTheoryTypeEnum,
        is_linear: IfcBoolean,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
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
    /// An `IfcSystem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsystem.htm).
    AnyIfcSystem "IfcSystem" from 284:
    0 IfcSystem 1 IfcBuildingSystem 2 IfcDistributionSystem 3 IfcDistributionCircuit 4 IfcStructuralAnalysisModel
    5 IfcZone
}

/// The entity `IfcSystem`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsystem.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSystem {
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
}

entity! {
    IfcSystem 284:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType"
}

impl IfcSystem {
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
        }
    }
}

/// The entity `IfcBuildingSystem`, a subtype of [`IfcSystem`](AnyIfcSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcbuildingsystem.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcBuildingSystem {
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
    /// `IfcBuildingSystem.PredefinedType`: an `IfcBuildingSystemTypeEnum`.
    pub predefined_type: Option<IfcBuildingSystemTypeEnum>,
    /// `IfcBuildingSystem.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    pub long_name: Option<IfcLabel>,
}

entity! {
    IfcBuildingSystem 285:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 predefined_type "PredefinedType" 7 long_name "LongName"
}

impl IfcBuildingSystem {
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
            predefined_type: None,
            long_name: None,
        }
    }
}

group! {
    /// An `IfcDistributionSystem` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributionsystem.htm).
    AnyIfcDistributionSystem "IfcDistributionSystem" from 286:
    0 IfcDistributionSystem 1 IfcDistributionCircuit
}

/// The entity `IfcDistributionSystem`, a subtype of [`IfcSystem`](AnyIfcSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributionsystem.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDistributionSystem {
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
    /// `IfcDistributionSystem.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    pub long_name: Option<IfcLabel>,
    /// `IfcDistributionSystem.PredefinedType`: an `IfcDistributionSystemEnum`.
    pub predefined_type: Option<IfcDistributionSystemEnum>,
}

entity! {
    IfcDistributionSystem 286:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 long_name "LongName" 7 predefined_type "PredefinedType"
}

impl IfcDistributionSystem {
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
            long_name: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcDistributionCircuit`, a subtype of [`IfcDistributionSystem`](AnyIfcDistributionSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributioncircuit.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcDistributionCircuit {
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
    /// `IfcDistributionSystem.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    pub long_name: Option<IfcLabel>,
    /// `IfcDistributionSystem.PredefinedType`: an `IfcDistributionSystemEnum`.
    pub predefined_type: Option<IfcDistributionSystemEnum>,
}

entity! {
    IfcDistributionCircuit 287:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 long_name "LongName" 7 predefined_type "PredefinedType"
}

impl IfcDistributionCircuit {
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
            long_name: None,
            predefined_type: None,
        }
    }
}

/// The entity `IfcStructuralAnalysisModel`, a subtype of [`IfcSystem`](AnyIfcSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralanalysismodel.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcStructuralAnalysisModel.HasObjectType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcStructuralAnalysisModel {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralAnalysisModel.HasObjectType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcStructuralAnalysisModel.PredefinedType`: an `IfcAnalysisModelTypeEnum`.
    pub predefined_type: IfcAnalysisModelTypeEnum,
    /// `IfcStructuralAnalysisModel.OrientationOf2DPlane`: an `IfcAxis2Placement3D`.
    pub orientation_of2_d_plane: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcStructuralAnalysisModel.LoadedBy`: a set of 1 or more items, each an `IfcStructuralLoadGroup`.
    pub loaded_by: Option<Set<Link<AnyIfcStructuralLoadGroup>>>,
    /// `IfcStructuralAnalysisModel.HasResults`: a set of 1 or more items, each an `IfcStructuralResultGroup`.
    pub has_results: Option<Set<Link<IfcStructuralResultGroup>>>,
    /// `IfcStructuralAnalysisModel.SharedPlacement`: an `IfcObjectPlacement`.
    pub shared_placement: Option<Link<AnyIfcObjectPlacement>>,
}

entity! {
    IfcStructuralAnalysisModel 288:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 predefined_type "PredefinedType" 7 orientation_of2_d_plane "OrientationOf2DPlane"
    8 loaded_by "LoadedBy" 9 has_results "HasResults" 10 shared_placement "SharedPlacement"
}

impl IfcStructuralAnalysisModel {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        predefined_type: IfcAnalysisModelTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            predefined_type,
            orientation_of2_d_plane: None,
            loaded_by: None,
            has_results: None,
            shared_placement: None,
        }
    }
}

/// The entity `IfcZone`, a subtype of [`IfcSystem`](AnyIfcSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifczone.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcZone.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcZone {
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
    /// `IfcZone.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    pub long_name: Option<IfcLabel>,
}

entity! {
    IfcZone 289:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 long_name "LongName"
}

impl IfcZone {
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
            long_name: None,
        }
    }
}
