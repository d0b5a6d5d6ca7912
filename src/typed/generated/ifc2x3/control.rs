// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcControl` or one of its subtypes.
    AnyIfcControl "IfcControl":
    IfcActionRequest IfcConditionCriterion IfcCostItem IfcCostSchedule IfcEquipmentStandard IfcFurnitureStandard
    IfcPerformanceHistory IfcPermit IfcProjectOrder IfcProjectOrderRecord IfcScheduleTimeControl IfcServiceLife
    IfcSpaceProgram IfcTimeSeriesSchedule IfcWorkPlan IfcWorkSchedule
}

/// The entity `IfcActionRequest`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcActionRequest {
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
    /// `IfcActionRequest.RequestID`: `IfcIdentifier`.
    #[serde(rename = "RequestID")]
    pub request_id: IfcIdentifier,
}

entity!(IfcActionRequest: owner_history);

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

/// The entity `IfcConditionCriterion`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcConditionCriterion {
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
    /// `IfcConditionCriterion.Criterion`: `IfcConditionCriterionSelect`.
    #[serde(rename = "Criterion")]
    pub criterion: IfcConditionCriterionSelect,
    /// `IfcConditionCriterion.CriterionDateTime`: `IfcDateTimeSelect`.
    #[serde(rename = "CriterionDateTime")]
    pub criterion_date_time: IfcDateTimeSelect,
}

entity!(IfcConditionCriterion: owner_history criterion criterion_date_time);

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

/// The entity `IfcCostItem`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCostItem {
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
}

entity!(IfcCostItem: owner_history);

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

/// The entity `IfcCostSchedule`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcCostSchedule {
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
    /// `IfcCostSchedule.SubmittedBy`: `IfcActorSelect`.
    #[serde(rename = "SubmittedBy", skip_serializing_if = "Option::is_none")]
    pub submitted_by: Option<IfcActorSelect>,
    /// `IfcCostSchedule.PreparedBy`: `IfcActorSelect`.
    #[serde(rename = "PreparedBy", skip_serializing_if = "Option::is_none")]
    pub prepared_by: Option<IfcActorSelect>,
    /// `IfcCostSchedule.SubmittedOn`: `IfcDateTimeSelect`.
    #[serde(rename = "SubmittedOn", skip_serializing_if = "Option::is_none")]
    pub submitted_on: Option<IfcDateTimeSelect>,
    /// `IfcCostSchedule.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcCostSchedule.TargetUsers`: `set [1:?] of IfcActorSelect`.
    #[serde(rename = "TargetUsers", skip_serializing_if = "Option::is_none")]
    pub target_users: Option<Set<IfcActorSelect>>,
    /// `IfcCostSchedule.UpdateDate`: `IfcDateTimeSelect`.
    #[serde(rename = "UpdateDate", skip_serializing_if = "Option::is_none")]
    pub update_date: Option<IfcDateTimeSelect>,
    /// `IfcCostSchedule.ID`: `IfcIdentifier`.
    #[serde(rename = "ID")]
    pub id_: IfcIdentifier,
    /// `IfcCostSchedule.PredefinedType`: `IfcCostScheduleTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcCostScheduleTypeEnum,
}

entity!(IfcCostSchedule: owner_history submitted_by prepared_by submitted_on target_users update_date);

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

/// The entity `IfcEquipmentStandard`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEquipmentStandard {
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
}

entity!(IfcEquipmentStandard: owner_history);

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

/// The entity `IfcFurnitureStandard`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFurnitureStandard {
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
}

entity!(IfcFurnitureStandard: owner_history);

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

/// The entity `IfcPerformanceHistory`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPerformanceHistory {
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
    /// `IfcPerformanceHistory.LifeCyclePhase`: `IfcLabel`.
    #[serde(rename = "LifeCyclePhase")]
    pub life_cycle_phase: IfcLabel,
}

entity!(IfcPerformanceHistory: owner_history);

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

/// The entity `IfcPermit`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPermit {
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
    /// `IfcPermit.PermitID`: `IfcIdentifier`.
    #[serde(rename = "PermitID")]
    pub permit_id: IfcIdentifier,
}

entity!(IfcPermit: owner_history);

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

/// The entity `IfcProjectOrder`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProjectOrder {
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
    /// `IfcProjectOrder.ID`: `IfcIdentifier`.
    #[serde(rename = "ID")]
    pub id_: IfcIdentifier,
    /// `IfcProjectOrder.PredefinedType`: `IfcProjectOrderTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcProjectOrderTypeEnum,
    /// `IfcProjectOrder.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
}

entity!(IfcProjectOrder: owner_history);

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

/// The entity `IfcProjectOrderRecord`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProjectOrderRecord {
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
    /// `IfcProjectOrderRecord.Records`: `list-unique [1:?] of IfcRelAssignsToProjectOrder`.
    #[serde(rename = "Records")]
    pub records: List<Link<IfcRelAssignsToProjectOrder>>,
    /// `IfcProjectOrderRecord.PredefinedType`: `IfcProjectOrderRecordTypeEnum`.
    #[serde(rename = "PredefinedType")]
    pub predefined_type: IfcProjectOrderRecordTypeEnum,
}

entity!(IfcProjectOrderRecord: owner_history records);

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

/// The entity `IfcScheduleTimeControl`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcScheduleTimeControl {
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
    /// `IfcScheduleTimeControl.ActualStart`: `IfcDateTimeSelect`.
    #[serde(rename = "ActualStart", skip_serializing_if = "Option::is_none")]
    pub actual_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.EarlyStart`: `IfcDateTimeSelect`.
    #[serde(rename = "EarlyStart", skip_serializing_if = "Option::is_none")]
    pub early_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.LateStart`: `IfcDateTimeSelect`.
    #[serde(rename = "LateStart", skip_serializing_if = "Option::is_none")]
    pub late_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ScheduleStart`: `IfcDateTimeSelect`.
    #[serde(rename = "ScheduleStart", skip_serializing_if = "Option::is_none")]
    pub schedule_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ActualFinish`: `IfcDateTimeSelect`.
    #[serde(rename = "ActualFinish", skip_serializing_if = "Option::is_none")]
    pub actual_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.EarlyFinish`: `IfcDateTimeSelect`.
    #[serde(rename = "EarlyFinish", skip_serializing_if = "Option::is_none")]
    pub early_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.LateFinish`: `IfcDateTimeSelect`.
    #[serde(rename = "LateFinish", skip_serializing_if = "Option::is_none")]
    pub late_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ScheduleFinish`: `IfcDateTimeSelect`.
    #[serde(rename = "ScheduleFinish", skip_serializing_if = "Option::is_none")]
    pub schedule_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ScheduleDuration`: `IfcTimeMeasure`.
    #[serde(rename = "ScheduleDuration", skip_serializing_if = "Option::is_none")]
    pub schedule_duration: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.ActualDuration`: `IfcTimeMeasure`.
    #[serde(rename = "ActualDuration", skip_serializing_if = "Option::is_none")]
    pub actual_duration: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.RemainingTime`: `IfcTimeMeasure`.
    #[serde(rename = "RemainingTime", skip_serializing_if = "Option::is_none")]
    pub remaining_time: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.FreeFloat`: `IfcTimeMeasure`.
    #[serde(rename = "FreeFloat", skip_serializing_if = "Option::is_none")]
    pub free_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.TotalFloat`: `IfcTimeMeasure`.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.IsCritical`: `BOOLEAN`.
    #[serde(rename = "IsCritical", skip_serializing_if = "Option::is_none")]
    pub is_critical: Option<bool>,
    /// `IfcScheduleTimeControl.StatusTime`: `IfcDateTimeSelect`.
    #[serde(rename = "StatusTime", skip_serializing_if = "Option::is_none")]
    pub status_time: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.StartFloat`: `IfcTimeMeasure`.
    #[serde(rename = "StartFloat", skip_serializing_if = "Option::is_none")]
    pub start_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.FinishFloat`: `IfcTimeMeasure`.
    #[serde(rename = "FinishFloat", skip_serializing_if = "Option::is_none")]
    pub finish_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.Completion`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "Completion", skip_serializing_if = "Option::is_none")]
    pub completion: Option<IfcPositiveRatioMeasure>,
}

entity!(IfcScheduleTimeControl: owner_history actual_start early_start late_start schedule_start actual_finish early_finish late_finish schedule_finish status_time);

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

/// The entity `IfcServiceLife`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcServiceLife {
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
    /// `IfcServiceLife.ServiceLifeType`: `IfcServiceLifeTypeEnum`.
    #[serde(rename = "ServiceLifeType")]
    pub service_life_type: IfcServiceLifeTypeEnum,
    /// `IfcServiceLife.ServiceLifeDuration`: `IfcTimeMeasure`.
    #[serde(rename = "ServiceLifeDuration")]
    pub service_life_duration: IfcTimeMeasure,
}

entity!(IfcServiceLife: owner_history);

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

/// The entity `IfcSpaceProgram`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcSpaceProgram {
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
    /// `IfcSpaceProgram.SpaceProgramIdentifier`: `IfcIdentifier`.
    #[serde(rename = "SpaceProgramIdentifier")]
    pub space_program_identifier: IfcIdentifier,
    /// `IfcSpaceProgram.MaxRequiredArea`: `IfcAreaMeasure`.
    #[serde(rename = "MaxRequiredArea", skip_serializing_if = "Option::is_none")]
    pub max_required_area: Option<IfcAreaMeasure>,
    /// `IfcSpaceProgram.MinRequiredArea`: `IfcAreaMeasure`.
    #[serde(rename = "MinRequiredArea", skip_serializing_if = "Option::is_none")]
    pub min_required_area: Option<IfcAreaMeasure>,
    /// `IfcSpaceProgram.RequestedLocation`: `IfcSpatialStructureElement`.
    #[serde(rename = "RequestedLocation", skip_serializing_if = "Option::is_none")]
    pub requested_location: Option<Link<AnyIfcSpatialStructureElement>>,
    /// `IfcSpaceProgram.StandardRequiredArea`: `IfcAreaMeasure`.
    #[serde(rename = "StandardRequiredArea")]
    pub standard_required_area: IfcAreaMeasure,
}

entity!(IfcSpaceProgram: owner_history requested_location);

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

/// The entity `IfcTimeSeriesSchedule`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTimeSeriesSchedule {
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
    /// `IfcTimeSeriesSchedule.ApplicableDates`: `list [1:?] of IfcDateTimeSelect`.
    #[serde(rename = "ApplicableDates", skip_serializing_if = "Option::is_none")]
    pub applicable_dates: Option<List<IfcDateTimeSelect>>,
    /// `IfcTimeSeriesSchedule.TimeSeriesScheduleType`: `IfcTimeSeriesScheduleTypeEnum`.
    #[serde(rename = "TimeSeriesScheduleType")]
    pub time_series_schedule_type: IfcTimeSeriesScheduleTypeEnum,
    /// `IfcTimeSeriesSchedule.TimeSeries`: `IfcTimeSeries`.
    #[serde(rename = "TimeSeries")]
    pub time_series: Link<AnyIfcTimeSeries>,
}

entity!(IfcTimeSeriesSchedule: owner_history applicable_dates time_series);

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
    /// An `IfcWorkControl` or one of its subtypes.
    AnyIfcWorkControl "IfcWorkControl":
    IfcWorkPlan IfcWorkSchedule
}

/// The entity `IfcWorkPlan`, a subtype of `IfcWorkControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWorkPlan {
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
    /// `IfcWorkControl.Identifier`: `IfcIdentifier`.
    #[serde(rename = "Identifier")]
    pub identifier: IfcIdentifier,
    /// `IfcWorkControl.CreationDate`: `IfcDateTimeSelect`.
    #[serde(rename = "CreationDate")]
    pub creation_date: IfcDateTimeSelect,
    /// `IfcWorkControl.Creators`: `set [1:?] of IfcPerson`.
    #[serde(rename = "Creators", skip_serializing_if = "Option::is_none")]
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: `IfcLabel`.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: `IfcTimeMeasure`.
    #[serde(rename = "Duration", skip_serializing_if = "Option::is_none")]
    pub duration: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.TotalFloat`: `IfcTimeMeasure`.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.StartTime`: `IfcDateTimeSelect`.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTimeSelect,
    /// `IfcWorkControl.FinishTime`: `IfcDateTimeSelect`.
    #[serde(rename = "FinishTime", skip_serializing_if = "Option::is_none")]
    pub finish_time: Option<IfcDateTimeSelect>,
    /// `IfcWorkControl.WorkControlType`: `IfcWorkControlTypeEnum`.
    #[serde(rename = "WorkControlType", skip_serializing_if = "Option::is_none")]
    pub work_control_type: Option<IfcWorkControlTypeEnum>,
    /// `IfcWorkControl.UserDefinedControlType`: `IfcLabel`.
    #[serde(rename = "UserDefinedControlType", skip_serializing_if = "Option::is_none")]
    pub user_defined_control_type: Option<IfcLabel>,
}

entity!(IfcWorkPlan: owner_history creation_date creators start_time finish_time);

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

/// The entity `IfcWorkSchedule`, a subtype of `IfcWorkControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWorkSchedule {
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
    /// `IfcWorkControl.Identifier`: `IfcIdentifier`.
    #[serde(rename = "Identifier")]
    pub identifier: IfcIdentifier,
    /// `IfcWorkControl.CreationDate`: `IfcDateTimeSelect`.
    #[serde(rename = "CreationDate")]
    pub creation_date: IfcDateTimeSelect,
    /// `IfcWorkControl.Creators`: `set [1:?] of IfcPerson`.
    #[serde(rename = "Creators", skip_serializing_if = "Option::is_none")]
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: `IfcLabel`.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: `IfcTimeMeasure`.
    #[serde(rename = "Duration", skip_serializing_if = "Option::is_none")]
    pub duration: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.TotalFloat`: `IfcTimeMeasure`.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.StartTime`: `IfcDateTimeSelect`.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTimeSelect,
    /// `IfcWorkControl.FinishTime`: `IfcDateTimeSelect`.
    #[serde(rename = "FinishTime", skip_serializing_if = "Option::is_none")]
    pub finish_time: Option<IfcDateTimeSelect>,
    /// `IfcWorkControl.WorkControlType`: `IfcWorkControlTypeEnum`.
    #[serde(rename = "WorkControlType", skip_serializing_if = "Option::is_none")]
    pub work_control_type: Option<IfcWorkControlTypeEnum>,
    /// `IfcWorkControl.UserDefinedControlType`: `IfcLabel`.
    #[serde(rename = "UserDefinedControlType", skip_serializing_if = "Option::is_none")]
    pub user_defined_control_type: Option<IfcLabel>,
}

entity!(IfcWorkSchedule: owner_history creation_date creators start_time finish_time);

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
