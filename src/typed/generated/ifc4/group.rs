// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcGroup` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgroup.htm).
    AnyIfcGroup "IfcGroup":
    0 IfcGroup 1 IfcAsset 2 IfcInventory 3 IfcStructuralLoadGroup 4 IfcStructuralLoadCase 5 IfcStructuralResultGroup
    6 IfcSystem 7 IfcBuildingSystem 8 IfcDistributionSystem 9 IfcDistributionCircuit 10 IfcStructuralAnalysisModel
    11 IfcZone
}

/// The entity `IfcGroup`, a subtype of [`IfcObject`](AnyIfcObject). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcgroup.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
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
}

entity!(IfcGroup, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
    /// `IfcAsset.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcAsset.OriginalValue`: an `IfcCostValue`.
    #[serde(rename = "OriginalValue", skip_serializing_if = "Option::is_none")]
    pub original_value: Option<Link<IfcCostValue>>,
    /// `IfcAsset.CurrentValue`: an `IfcCostValue`.
    #[serde(rename = "CurrentValue", skip_serializing_if = "Option::is_none")]
    pub current_value: Option<Link<IfcCostValue>>,
    /// `IfcAsset.TotalReplacementCost`: an `IfcCostValue`.
    #[serde(rename = "TotalReplacementCost", skip_serializing_if = "Option::is_none")]
    pub total_replacement_cost: Option<Link<IfcCostValue>>,
    /// `IfcAsset.Owner`: an `IfcActorSelect`.
    #[serde(rename = "Owner", skip_serializing_if = "Option::is_none")]
    pub owner: Option<IfcActorSelect>,
    /// `IfcAsset.User`: an `IfcActorSelect`.
    #[serde(rename = "User", skip_serializing_if = "Option::is_none")]
    pub user: Option<IfcActorSelect>,
    /// `IfcAsset.ResponsiblePerson`: an `IfcPerson`.
    #[serde(rename = "ResponsiblePerson", skip_serializing_if = "Option::is_none")]
    pub responsible_person: Option<Link<IfcPerson>>,
    /// `IfcAsset.IncorporationDate`: an `IfcDate`, which is text.
    #[serde(rename = "IncorporationDate", skip_serializing_if = "Option::is_none")]
    pub incorporation_date: Option<IfcDate>,
    /// `IfcAsset.DepreciatedValue`: an `IfcCostValue`.
    #[serde(rename = "DepreciatedValue", skip_serializing_if = "Option::is_none")]
    pub depreciated_value: Option<Link<IfcCostValue>>,
}

entity!(IfcAsset, |this| Some(&this.global_id), this.name.as_deref(); owner_history original_value current_value total_replacement_cost owner user responsible_person depreciated_value);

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
    /// `IfcInventory.PredefinedType`: an `IfcInventoryTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcInventoryTypeEnum>,
    /// `IfcInventory.Jurisdiction`: an `IfcActorSelect`.
    #[serde(rename = "Jurisdiction", skip_serializing_if = "Option::is_none")]
    pub jurisdiction: Option<IfcActorSelect>,
    /// `IfcInventory.ResponsiblePersons`: a set of 1 or more items, each an `IfcPerson`.
    #[serde(rename = "ResponsiblePersons", skip_serializing_if = "Option::is_none")]
    pub responsible_persons: Option<Set<Link<IfcPerson>>>,
    /// `IfcInventory.LastUpdateDate`: an `IfcDate`, which is text.
    #[serde(rename = "LastUpdateDate", skip_serializing_if = "Option::is_none")]
    pub last_update_date: Option<IfcDate>,
    /// `IfcInventory.CurrentValue`: an `IfcCostValue`.
    #[serde(rename = "CurrentValue", skip_serializing_if = "Option::is_none")]
    pub current_value: Option<Link<IfcCostValue>>,
    /// `IfcInventory.OriginalValue`: an `IfcCostValue`.
    #[serde(rename = "OriginalValue", skip_serializing_if = "Option::is_none")]
    pub original_value: Option<Link<IfcCostValue>>,
}

entity!(IfcInventory, |this| Some(&this.global_id), this.name.as_deref(); owner_history jurisdiction responsible_persons current_value original_value);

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
    AnyIfcStructuralLoadGroup "IfcStructuralLoadGroup":
    0 IfcStructuralLoadGroup 1 IfcStructuralLoadCase
}

/// The entity `IfcStructuralLoadGroup`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcstructuralloadgroup.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcStructuralLoadGroup.HasObjectType`.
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
    /// `IfcStructuralLoadGroup.Purpose`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
}

entity!(IfcStructuralLoadGroup, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadCase {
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
    /// `IfcStructuralLoadGroup.Purpose`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
    /// `IfcStructuralLoadCase.SelfWeightCoefficients`: a list of 3 items, each an `IfcRatioMeasure`, which is an `f64`.
    #[serde(rename = "SelfWeightCoefficients", skip_serializing_if = "Option::is_none")]
    pub self_weight_coefficients: Option<List<IfcRatioMeasure>>,
}

entity!(IfcStructuralLoadCase, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `TheoryType` is `USERDEFINED` (`IfcStructuralResultGroup.HasObjectType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcStructuralResultGroup.TheoryType`: an `IfcAnalysisTheoryTypeEnum`.
    #[serde(rename = "TheoryType")]
    pub theory_type: IfcAnalysisTheoryTypeEnum,
    /// `IfcStructuralResultGroup.ResultForLoadGroup`: an `IfcStructuralLoadGroup`.
    #[serde(rename = "ResultForLoadGroup", skip_serializing_if = "Option::is_none")]
    pub result_for_load_group: Option<Link<AnyIfcStructuralLoadGroup>>,
    /// `IfcStructuralResultGroup.IsLinear`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "IsLinear")]
    pub is_linear: IfcBoolean,
}

entity!(IfcStructuralResultGroup, |this| Some(&this.global_id), this.name.as_deref(); owner_history result_for_load_group);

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
    AnyIfcSystem "IfcSystem":
    0 IfcSystem 1 IfcBuildingSystem 2 IfcDistributionSystem 3 IfcDistributionCircuit 4 IfcStructuralAnalysisModel
    5 IfcZone
}

/// The entity `IfcSystem`, a subtype of [`IfcGroup`](AnyIfcGroup). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcsystem.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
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
}

entity!(IfcSystem, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBuildingSystem {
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
    /// `IfcBuildingSystem.PredefinedType`: an `IfcBuildingSystemTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcBuildingSystemTypeEnum>,
    /// `IfcBuildingSystem.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
}

entity!(IfcBuildingSystem, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
    AnyIfcDistributionSystem "IfcDistributionSystem":
    0 IfcDistributionSystem 1 IfcDistributionCircuit
}

/// The entity `IfcDistributionSystem`, a subtype of [`IfcSystem`](AnyIfcSystem). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcdistributionsystem.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDistributionSystem {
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
    /// `IfcDistributionSystem.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcDistributionSystem.PredefinedType`: an `IfcDistributionSystemEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcDistributionSystemEnum>,
}

entity!(IfcDistributionSystem, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcDistributionCircuit {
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
    /// `IfcDistributionSystem.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
    /// `IfcDistributionSystem.PredefinedType`: an `IfcDistributionSystemEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcDistributionSystemEnum>,
}

entity!(IfcDistributionCircuit, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcStructuralAnalysisModel.HasObjectType`).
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
    pub loaded_by: Option<Set<Link<AnyIfcStructuralLoadGroup>>>,
    /// `IfcStructuralAnalysisModel.HasResults`: a set of 1 or more items, each an `IfcStructuralResultGroup`.
    #[serde(rename = "HasResults", skip_serializing_if = "Option::is_none")]
    pub has_results: Option<Set<Link<IfcStructuralResultGroup>>>,
    /// `IfcStructuralAnalysisModel.SharedPlacement`: an `IfcObjectPlacement`.
    #[serde(rename = "SharedPlacement", skip_serializing_if = "Option::is_none")]
    pub shared_placement: Option<Link<AnyIfcObjectPlacement>>,
}

entity!(IfcStructuralAnalysisModel, |this| Some(&this.global_id), this.name.as_deref(); owner_history orientation_of2_d_plane loaded_by has_results shared_placement);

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
    /// `IfcZone.LongName`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LongName", skip_serializing_if = "Option::is_none")]
    pub long_name: Option<IfcLabel>,
}

entity!(IfcZone, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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
