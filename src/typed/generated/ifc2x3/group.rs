// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcGroup` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcGroup "IfcGroup":
    0 IfcGroup 1 IfcAsset 2 IfcCondition 3 IfcInventory 4 IfcStructuralLoadGroup 5 IfcStructuralResultGroup
    6 IfcSystem 7 IfcElectricalCircuit 8 IfcStructuralAnalysisModel 9 IfcZone
}

/// The entity `IfcGroup`, a subtype of [`IfcObject`](AnyIfcObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGroup {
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
}

entity!(IfcGroup, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcAsset {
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
    /// `IfcAsset.AssetID`: an `IfcIdentifier`, which is text.
    #[serde(rename = "AssetID")]
    pub asset_id: IfcIdentifier,
    /// `IfcAsset.OriginalValue`: an `IfcCostValue`.
    #[serde(rename = "OriginalValue")]
    pub original_value: Link<IfcCostValue>,
    /// `IfcAsset.CurrentValue`: an `IfcCostValue`.
    #[serde(rename = "CurrentValue")]
    pub current_value: Link<IfcCostValue>,
    /// `IfcAsset.TotalReplacementCost`: an `IfcCostValue`.
    #[serde(rename = "TotalReplacementCost")]
    pub total_replacement_cost: Link<IfcCostValue>,
    /// `IfcAsset.Owner`: an `IfcActorSelect`.
    #[serde(rename = "Owner")]
    pub owner: IfcActorSelect,
    /// `IfcAsset.User`: an `IfcActorSelect`.
    #[serde(rename = "User")]
    pub user: IfcActorSelect,
    /// `IfcAsset.ResponsiblePerson`: an `IfcPerson`.
    #[serde(rename = "ResponsiblePerson")]
    pub responsible_person: Link<IfcPerson>,
    /// `IfcAsset.IncorporationDate`: an `IfcCalendarDate`.
    #[serde(rename = "IncorporationDate")]
    pub incorporation_date: Link<IfcCalendarDate>,
    /// `IfcAsset.DepreciatedValue`: an `IfcCostValue`.
    #[serde(rename = "DepreciatedValue")]
    pub depreciated_value: Link<IfcCostValue>,
}

entity!(IfcAsset, |this| Some(&this.global_id), this.name.as_deref(); owner_history original_value current_value total_replacement_cost owner user responsible_person incorporation_date depreciated_value);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCondition {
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
}

entity!(IfcCondition, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcInventory {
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
    /// `IfcInventory.InventoryType`: an `IfcInventoryTypeEnum`.
    #[serde(rename = "InventoryType")]
    pub inventory_type: IfcInventoryTypeEnum,
    /// `IfcInventory.Jurisdiction`: an `IfcActorSelect`.
    #[serde(rename = "Jurisdiction")]
    pub jurisdiction: IfcActorSelect,
    /// `IfcInventory.ResponsiblePersons`: a set of 1 or more items, each an `IfcPerson`.
    #[serde(rename = "ResponsiblePersons")]
    pub responsible_persons: Set<Link<IfcPerson>>,
    /// `IfcInventory.LastUpdateDate`: an `IfcCalendarDate`.
    #[serde(rename = "LastUpdateDate")]
    pub last_update_date: Link<IfcCalendarDate>,
    /// `IfcInventory.CurrentValue`: an `IfcCostValue`.
    #[serde(rename = "CurrentValue", skip_serializing_if = "Option::is_none")]
    pub current_value: Option<Link<IfcCostValue>>,
    /// `IfcInventory.OriginalValue`: an `IfcCostValue`.
    #[serde(rename = "OriginalValue", skip_serializing_if = "Option::is_none")]
    pub original_value: Option<Link<IfcCostValue>>,
}

entity!(IfcInventory, |this| Some(&this.global_id), this.name.as_deref(); owner_history jurisdiction responsible_persons last_update_date current_value original_value);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadGroup {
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
    /// `IfcStructuralLoadGroup.PredefinedType`: an `IfcLoadGroupTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcLoadGroupTypeEnum,
    /// `IfcStructuralLoadGroup.ActionType`: an `IfcActionTypeEnum`.
    #[serde(rename = "ActionType")]
    pub action_type: IfcActionTypeEnum,
    /// `IfcStructuralLoadGroup.ActionSource`: an `IfcActionSourceTypeEnum`.
    #[serde(rename = "ActionSource")]
    pub action_source: IfcActionSourceTypeEnum,
    /// `IfcStructuralLoadGroup.Coefficient`: an `IfcRatioMeasure`, which is an `f64`.
    #[serde(rename = "Coefficient", skip_serializing_if = "Option::is_none")]
    pub coefficient: Option<IfcRatioMeasure>,
    /// `IfcStructuralLoadGroup.Purpose`: an `IfcLabel`, which is text.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
}

entity!(IfcStructuralLoadGroup, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralResultGroup {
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
    /// `IfcStructuralResultGroup.TheoryType`: an `IfcAnalysisTheoryTypeEnum`.
    #[serde(rename = "TheoryType")]
    pub theory_type: IfcAnalysisTheoryTypeEnum,
    /// `IfcStructuralResultGroup.ResultForLoadGroup`: an `IfcStructuralLoadGroup`.
    #[serde(rename = "ResultForLoadGroup", skip_serializing_if = "Option::is_none")]
    pub result_for_load_group: Option<Link<IfcStructuralLoadGroup>>,
    /// `IfcStructuralResultGroup.IsLinear`: a `bool`.
    #[serde(rename = "IsLinear")]
    pub is_linear: bool,
}

entity!(IfcStructuralResultGroup, |this| Some(&this.global_id), this.name.as_deref(); owner_history result_for_load_group);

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
    AnyIfcSystem "IfcSystem":
    0 IfcSystem 1 IfcElectricalCircuit 2 IfcStructuralAnalysisModel
}

/// The entity `IfcSystem`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSystem {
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
}

entity!(IfcSystem, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcElectricalCircuit {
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
}

entity!(IfcElectricalCircuit, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralAnalysisModel {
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
    /// `IfcStructuralAnalysisModel.PredefinedType`: an `IfcAnalysisModelTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcAnalysisModelTypeEnum,
    /// `IfcStructuralAnalysisModel.OrientationOf2DPlane`: an `IfcAxis2Placement3D`.
    #[serde(rename = "OrientationOf2DPlane", skip_serializing_if = "Option::is_none")]
    pub orientation_of2_d_plane: Option<Link<IfcAxis2Placement3D>>,
    /// `IfcStructuralAnalysisModel.LoadedBy`: a set of 1 or more items, each an `IfcStructuralLoadGroup`.
    #[serde(rename = "LoadedBy", skip_serializing_if = "Option::is_none")]
    pub loaded_by: Option<Set<Link<IfcStructuralLoadGroup>>>,
    /// `IfcStructuralAnalysisModel.HasResults`: a set of 1 or more items, each an `IfcStructuralResultGroup`.
    #[serde(rename = "HasResults", skip_serializing_if = "Option::is_none")]
    pub has_results: Option<Set<Link<IfcStructuralResultGroup>>>,
}

entity!(IfcStructuralAnalysisModel, |this| Some(&this.global_id), this.name.as_deref(); owner_history orientation_of2_d_plane loaded_by has_results);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcZone {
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
}

entity!(IfcZone, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
