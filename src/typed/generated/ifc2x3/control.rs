// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcControl` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcControl "IfcControl":
    0 IfcActionRequest 1 IfcConditionCriterion 2 IfcCostItem 3 IfcCostSchedule 4 IfcEquipmentStandard
    5 IfcFurnitureStandard 6 IfcPerformanceHistory 7 IfcPermit 8 IfcProjectOrder 9 IfcProjectOrderRecord
    10 IfcScheduleTimeControl 11 IfcServiceLife 12 IfcSpaceProgram 13 IfcTimeSeriesSchedule 14 IfcWorkPlan
    15 IfcWorkSchedule
}

/// The entity `IfcActionRequest`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcActionRequest.UR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcActionRequest {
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
    /// `IfcActionRequest.RequestID`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcActionRequest.UR2`).
    #[serde(rename = "RequestID")]
    pub request_id: IfcIdentifier,
}

entity!(IfcActionRequest, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcActionRequest {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        request_id: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            request_id: request_id.into(),
        }
    }
}

/// The entity `IfcConditionCriterion`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcConditionCriterion.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConditionCriterion {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    #[serde(rename = "GlobalId")]
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    #[serde(rename = "OwnerHistory")]
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcConditionCriterion.WR1`).
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcConditionCriterion.Criterion`: an `IfcConditionCriterionSelect`.
    #[serde(rename = "Criterion")]
    pub criterion: IfcConditionCriterionSelect,
    /// `IfcConditionCriterion.CriterionDateTime`: an `IfcDateTimeSelect`.
    #[serde(rename = "CriterionDateTime")]
    pub criterion_date_time: IfcDateTimeSelect,
}

entity!(IfcConditionCriterion, |this| Some(&this.global_id), this.name.as_deref(); owner_history criterion criterion_date_time);

impl IfcConditionCriterion {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        criterion: IfcConditionCriterionSelect,
        criterion_date_time: IfcDateTimeSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            criterion,
            criterion_date_time,
        }
    }
}

/// The entity `IfcCostItem`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCostItem {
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

entity!(IfcCostItem, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcCostItem {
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

/// The entity `IfcCostSchedule`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcCostSchedule.UR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCostSchedule {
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
    /// `IfcCostSchedule.SubmittedBy`: an `IfcActorSelect`.
    #[serde(rename = "SubmittedBy", skip_serializing_if = "Option::is_none")]
    pub submitted_by: Option<IfcActorSelect>,
    /// `IfcCostSchedule.PreparedBy`: an `IfcActorSelect`.
    #[serde(rename = "PreparedBy", skip_serializing_if = "Option::is_none")]
    pub prepared_by: Option<IfcActorSelect>,
    /// `IfcCostSchedule.SubmittedOn`: an `IfcDateTimeSelect`.
    #[serde(rename = "SubmittedOn", skip_serializing_if = "Option::is_none")]
    pub submitted_on: Option<IfcDateTimeSelect>,
    /// `IfcCostSchedule.Status`: an `IfcLabel`, which is text.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcCostSchedule.TargetUsers`: a set of 1 or more items, each an `IfcActorSelect`.
    #[serde(rename = "TargetUsers", skip_serializing_if = "Option::is_none")]
    pub target_users: Option<Set<IfcActorSelect>>,
    /// `IfcCostSchedule.UpdateDate`: an `IfcDateTimeSelect`.
    #[serde(rename = "UpdateDate", skip_serializing_if = "Option::is_none")]
    pub update_date: Option<IfcDateTimeSelect>,
    /// `IfcCostSchedule.ID`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcCostSchedule.UR2`).
    #[serde(rename = "ID")]
    pub id_: IfcIdentifier,
    /// `IfcCostSchedule.PredefinedType`: an `IfcCostScheduleTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcCostScheduleTypeEnum,
}

entity!(IfcCostSchedule, |this| Some(&this.global_id), this.name.as_deref(); owner_history submitted_by prepared_by submitted_on target_users update_date);

impl IfcCostSchedule {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        id_: impl Into<IfcIdentifier>,
        predefined_type: IfcCostScheduleTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            submitted_by: None,
            prepared_by: None,
            submitted_on: None,
            status: None,
            target_users: None,
            update_date: None,
            id_: id_.into(),
            predefined_type,
        }
    }
}

/// The entity `IfcEquipmentStandard`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEquipmentStandard {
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

entity!(IfcEquipmentStandard, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcEquipmentStandard {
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

/// The entity `IfcFurnitureStandard`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFurnitureStandard {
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

entity!(IfcFurnitureStandard, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcFurnitureStandard {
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

/// The entity `IfcPerformanceHistory`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPerformanceHistory {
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
    /// `IfcPerformanceHistory.LifeCyclePhase`: an `IfcLabel`, which is text.
    #[serde(rename = "LifeCyclePhase")]
    pub life_cycle_phase: IfcLabel,
}

entity!(IfcPerformanceHistory, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcPerformanceHistory {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        life_cycle_phase: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            life_cycle_phase: life_cycle_phase.into(),
        }
    }
}

/// The entity `IfcPermit`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcPermit.UR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPermit {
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
    /// `IfcPermit.PermitID`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcPermit.UR2`).
    #[serde(rename = "PermitID")]
    pub permit_id: IfcIdentifier,
}

entity!(IfcPermit, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcPermit {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        permit_id: impl Into<IfcIdentifier>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            permit_id: permit_id.into(),
        }
    }
}

/// The entity `IfcProjectOrder`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcProjectOrder.UR2`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProjectOrder {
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
    /// `IfcProjectOrder.ID`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcProjectOrder.UR2`).
    #[serde(rename = "ID")]
    pub id_: IfcIdentifier,
    /// `IfcProjectOrder.PredefinedType`: an `IfcProjectOrderTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcProjectOrderTypeEnum,
    /// `IfcProjectOrder.Status`: an `IfcLabel`, which is text.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
}

entity!(IfcProjectOrder, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcProjectOrder {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        id_: impl Into<IfcIdentifier>,
        predefined_type: IfcProjectOrderTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            id_: id_.into(),
            predefined_type,
            status: None,
        }
    }
}

/// The entity `IfcProjectOrderRecord`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProjectOrderRecord {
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
    /// `IfcProjectOrderRecord.Records`: a list of 1 or more different items, each an `IfcRelAssignsToProjectOrder`.
    #[serde(rename = "Records")]
    pub records: List<Link<IfcRelAssignsToProjectOrder>>,
    /// `IfcProjectOrderRecord.PredefinedType`: an `IfcProjectOrderRecordTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcProjectOrderRecordTypeEnum,
}

entity!(IfcProjectOrderRecord, |this| Some(&this.global_id), this.name.as_deref(); owner_history records);

impl IfcProjectOrderRecord {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        records: impl Into<List<Link<IfcRelAssignsToProjectOrder>>>,
        predefined_type: IfcProjectOrderRecordTypeEnum,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            records: records.into(),
            predefined_type,
        }
    }
}

/// The entity `IfcScheduleTimeControl`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcScheduleTimeControl {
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
    /// `IfcScheduleTimeControl.ActualStart`: an `IfcDateTimeSelect`.
    #[serde(rename = "ActualStart", skip_serializing_if = "Option::is_none")]
    pub actual_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.EarlyStart`: an `IfcDateTimeSelect`.
    #[serde(rename = "EarlyStart", skip_serializing_if = "Option::is_none")]
    pub early_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.LateStart`: an `IfcDateTimeSelect`.
    #[serde(rename = "LateStart", skip_serializing_if = "Option::is_none")]
    pub late_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ScheduleStart`: an `IfcDateTimeSelect`.
    #[serde(rename = "ScheduleStart", skip_serializing_if = "Option::is_none")]
    pub schedule_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ActualFinish`: an `IfcDateTimeSelect`.
    #[serde(rename = "ActualFinish", skip_serializing_if = "Option::is_none")]
    pub actual_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.EarlyFinish`: an `IfcDateTimeSelect`.
    #[serde(rename = "EarlyFinish", skip_serializing_if = "Option::is_none")]
    pub early_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.LateFinish`: an `IfcDateTimeSelect`.
    #[serde(rename = "LateFinish", skip_serializing_if = "Option::is_none")]
    pub late_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ScheduleFinish`: an `IfcDateTimeSelect`.
    #[serde(rename = "ScheduleFinish", skip_serializing_if = "Option::is_none")]
    pub schedule_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ScheduleDuration`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "ScheduleDuration", skip_serializing_if = "Option::is_none")]
    pub schedule_duration: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.ActualDuration`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "ActualDuration", skip_serializing_if = "Option::is_none")]
    pub actual_duration: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.RemainingTime`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "RemainingTime", skip_serializing_if = "Option::is_none")]
    pub remaining_time: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.FreeFloat`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "FreeFloat", skip_serializing_if = "Option::is_none")]
    pub free_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.TotalFloat`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.IsCritical`: a `bool`.
    #[serde(rename = "IsCritical", skip_serializing_if = "Option::is_none")]
    pub is_critical: Option<bool>,
    /// `IfcScheduleTimeControl.StatusTime`: an `IfcDateTimeSelect`.
    #[serde(rename = "StatusTime", skip_serializing_if = "Option::is_none")]
    pub status_time: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.StartFloat`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "StartFloat", skip_serializing_if = "Option::is_none")]
    pub start_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.FinishFloat`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "FinishFloat", skip_serializing_if = "Option::is_none")]
    pub finish_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.Completion`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Completion", skip_serializing_if = "Option::is_none")]
    pub completion: Option<IfcPositiveRatioMeasure>,
}

entity!(IfcScheduleTimeControl, |this| Some(&this.global_id), this.name.as_deref(); owner_history actual_start early_start late_start schedule_start actual_finish early_finish late_finish schedule_finish status_time);

impl IfcScheduleTimeControl {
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
            actual_start: None,
            early_start: None,
            late_start: None,
            schedule_start: None,
            actual_finish: None,
            early_finish: None,
            late_finish: None,
            schedule_finish: None,
            schedule_duration: None,
            actual_duration: None,
            remaining_time: None,
            free_float: None,
            total_float: None,
            is_critical: None,
            status_time: None,
            start_float: None,
            finish_float: None,
            completion: None,
        }
    }
}

/// The entity `IfcServiceLife`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcServiceLife {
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
    /// `IfcServiceLife.ServiceLifeType`: an `IfcServiceLifeTypeEnum`.
    #[serde(rename = "ServiceLifeType")]
    pub service_life_type: IfcServiceLifeTypeEnum,
    /// `IfcServiceLife.ServiceLifeDuration`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "ServiceLifeDuration")]
    pub service_life_duration: IfcTimeMeasure,
}

entity!(IfcServiceLife, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

impl IfcServiceLife {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        service_life_type: IfcServiceLifeTypeEnum,
        service_life_duration: IfcTimeMeasure,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            service_life_type,
            service_life_duration,
        }
    }
}

/// The entity `IfcSpaceProgram`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpaceProgram {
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
    /// `IfcSpaceProgram.SpaceProgramIdentifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "SpaceProgramIdentifier")]
    pub space_program_identifier: IfcIdentifier,
    /// `IfcSpaceProgram.MaxRequiredArea`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "MaxRequiredArea", skip_serializing_if = "Option::is_none")]
    pub max_required_area: Option<IfcAreaMeasure>,
    /// `IfcSpaceProgram.MinRequiredArea`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "MinRequiredArea", skip_serializing_if = "Option::is_none")]
    pub min_required_area: Option<IfcAreaMeasure>,
    /// `IfcSpaceProgram.RequestedLocation`: an `IfcSpatialStructureElement`.
    #[serde(rename = "RequestedLocation", skip_serializing_if = "Option::is_none")]
    pub requested_location: Option<Link<AnyIfcSpatialStructureElement>>,
    /// `IfcSpaceProgram.StandardRequiredArea`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "StandardRequiredArea")]
    pub standard_required_area: IfcAreaMeasure,
}

entity!(IfcSpaceProgram, |this| Some(&this.global_id), this.name.as_deref(); owner_history requested_location);

impl IfcSpaceProgram {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        space_program_identifier: impl Into<IfcIdentifier>,
        standard_required_area: IfcAreaMeasure,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            space_program_identifier: space_program_identifier.into(),
            max_required_area: None,
            min_required_area: None,
            requested_location: None,
            standard_required_area,
        }
    }
}

/// The entity `IfcTimeSeriesSchedule`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcTimeSeriesSchedule.WR41`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTimeSeriesSchedule {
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
    /// `IfcTimeSeriesSchedule.ApplicableDates`: a list of 1 or more items, each an `IfcDateTimeSelect`.
    #[serde(rename = "ApplicableDates", skip_serializing_if = "Option::is_none")]
    pub applicable_dates: Option<List<IfcDateTimeSelect>>,
    /// `IfcTimeSeriesSchedule.TimeSeriesScheduleType`: an `IfcTimeSeriesScheduleTypeEnum`.
    #[serde(rename = "TimeSeriesScheduleType")]
    pub time_series_schedule_type: IfcTimeSeriesScheduleTypeEnum,
    /// `IfcTimeSeriesSchedule.TimeSeries`: an `IfcTimeSeries`.
    #[serde(rename = "TimeSeries")]
    pub time_series: Link<AnyIfcTimeSeries>,
}

entity!(IfcTimeSeriesSchedule, |this| Some(&this.global_id), this.name.as_deref(); owner_history applicable_dates time_series);

impl IfcTimeSeriesSchedule {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        time_series_schedule_type: IfcTimeSeriesScheduleTypeEnum,
        time_series: impl Into<Link<AnyIfcTimeSeries>>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            applicable_dates: None,
            time_series_schedule_type,
            time_series: time_series.into(),
        }
    }
}

group! {
    /// An `IfcWorkControl` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcWorkControl "IfcWorkControl":
    0 IfcWorkPlan 1 IfcWorkSchedule
}

/// The entity `IfcWorkPlan`, a subtype of [`IfcWorkControl`](AnyIfcWorkControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcWorkControl.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWorkPlan {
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
    /// `IfcWorkControl.Identifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Identifier")]
    pub identifier: IfcIdentifier,
    /// `IfcWorkControl.CreationDate`: an `IfcDateTimeSelect`.
    #[serde(rename = "CreationDate")]
    pub creation_date: IfcDateTimeSelect,
    /// `IfcWorkControl.Creators`: a set of 1 or more items, each an `IfcPerson`.
    #[serde(rename = "Creators", skip_serializing_if = "Option::is_none")]
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: an `IfcLabel`, which is text.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "Duration", skip_serializing_if = "Option::is_none")]
    pub duration: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.TotalFloat`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.StartTime`: an `IfcDateTimeSelect`.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTimeSelect,
    /// `IfcWorkControl.FinishTime`: an `IfcDateTimeSelect`.
    #[serde(rename = "FinishTime", skip_serializing_if = "Option::is_none")]
    pub finish_time: Option<IfcDateTimeSelect>,
    /// `IfcWorkControl.WorkControlType`: an `IfcWorkControlTypeEnum`.
    #[serde(rename = "WorkControlType", skip_serializing_if = "Option::is_none")]
    pub work_control_type: Option<IfcWorkControlTypeEnum>,
    /// `IfcWorkControl.UserDefinedControlType`: an `IfcLabel`, which is text. It must have a value if `WorkControlType` is `USERDEFINED` (`IfcWorkControl.WR1`).
    #[serde(rename = "UserDefinedControlType", skip_serializing_if = "Option::is_none")]
    pub user_defined_control_type: Option<IfcLabel>,
}

entity!(IfcWorkPlan, |this| Some(&this.global_id), this.name.as_deref(); owner_history creation_date creators start_time finish_time);

impl IfcWorkPlan {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        identifier: impl Into<IfcIdentifier>,
        creation_date: IfcDateTimeSelect,
        start_time: IfcDateTimeSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            identifier: identifier.into(),
            creation_date,
            creators: None,
            purpose: None,
            duration: None,
            total_float: None,
            start_time,
            finish_time: None,
            work_control_type: None,
            user_defined_control_type: None,
        }
    }
}

/// The entity `IfcWorkSchedule`, a subtype of [`IfcWorkControl`](AnyIfcWorkControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcWorkControl.WR1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWorkSchedule {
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
    /// `IfcWorkControl.Identifier`: an `IfcIdentifier`, which is text.
    #[serde(rename = "Identifier")]
    pub identifier: IfcIdentifier,
    /// `IfcWorkControl.CreationDate`: an `IfcDateTimeSelect`.
    #[serde(rename = "CreationDate")]
    pub creation_date: IfcDateTimeSelect,
    /// `IfcWorkControl.Creators`: a set of 1 or more items, each an `IfcPerson`.
    #[serde(rename = "Creators", skip_serializing_if = "Option::is_none")]
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: an `IfcLabel`, which is text.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "Duration", skip_serializing_if = "Option::is_none")]
    pub duration: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.TotalFloat`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.StartTime`: an `IfcDateTimeSelect`.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTimeSelect,
    /// `IfcWorkControl.FinishTime`: an `IfcDateTimeSelect`.
    #[serde(rename = "FinishTime", skip_serializing_if = "Option::is_none")]
    pub finish_time: Option<IfcDateTimeSelect>,
    /// `IfcWorkControl.WorkControlType`: an `IfcWorkControlTypeEnum`.
    #[serde(rename = "WorkControlType", skip_serializing_if = "Option::is_none")]
    pub work_control_type: Option<IfcWorkControlTypeEnum>,
    /// `IfcWorkControl.UserDefinedControlType`: an `IfcLabel`, which is text. It must have a value if `WorkControlType` is `USERDEFINED` (`IfcWorkControl.WR1`).
    #[serde(rename = "UserDefinedControlType", skip_serializing_if = "Option::is_none")]
    pub user_defined_control_type: Option<IfcLabel>,
}

entity!(IfcWorkSchedule, |this| Some(&this.global_id), this.name.as_deref(); owner_history creation_date creators start_time finish_time);

impl IfcWorkSchedule {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        owner_history: impl Into<Link<IfcOwnerHistory>>,
        identifier: impl Into<IfcIdentifier>,
        creation_date: IfcDateTimeSelect,
        start_time: IfcDateTimeSelect,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: owner_history.into(),
            name: None,
            description: None,
            object_type: None,
            identifier: identifier.into(),
            creation_date,
            creators: None,
            purpose: None,
            duration: None,
            total_float: None,
            start_time,
            finish_time: None,
            work_control_type: None,
            user_defined_control_type: None,
        }
    }
}
