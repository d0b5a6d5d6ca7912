// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcControl` or one of its subtypes.
    AnyIfcControl "IfcControl":
    IfcActionRequest IfcCostItem IfcCostSchedule IfcPerformanceHistory IfcPermit IfcProjectOrder IfcWorkCalendar
    IfcWorkPlan IfcWorkSchedule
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
    /// `IfcControl.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcActionRequest.PredefinedType`: `IfcActionRequestTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcActionRequestTypeEnum>,
    /// `IfcActionRequest.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcActionRequest.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
}

entity!(IfcActionRequest: owner_history);

impl IfcActionRequest {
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
            predefined_type: None,
            status: None,
            long_description: None,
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
    /// `IfcControl.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcCostItem.PredefinedType`: `IfcCostItemTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcCostItemTypeEnum>,
    /// `IfcCostItem.CostValues`: `list [1:?] of IfcCostValue`.
    #[serde(rename = "CostValues", skip_serializing_if = "Option::is_none")]
    pub cost_values: Option<List<Link<IfcCostValue>>>,
    /// `IfcCostItem.CostQuantities`: `list [1:?] of IfcPhysicalQuantity`.
    #[serde(rename = "CostQuantities", skip_serializing_if = "Option::is_none")]
    pub cost_quantities: Option<List<Link<AnyIfcPhysicalQuantity>>>,
}

entity!(IfcCostItem: owner_history cost_values cost_quantities);

impl IfcCostItem {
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
            predefined_type: None,
            cost_values: None,
            cost_quantities: None,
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
    /// `IfcControl.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcCostSchedule.PredefinedType`: `IfcCostScheduleTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcCostScheduleTypeEnum>,
    /// `IfcCostSchedule.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcCostSchedule.SubmittedOn`: `IfcDateTime`.
    #[serde(rename = "SubmittedOn", skip_serializing_if = "Option::is_none")]
    pub submitted_on: Option<IfcDateTime>,
    /// `IfcCostSchedule.UpdateDate`: `IfcDateTime`.
    #[serde(rename = "UpdateDate", skip_serializing_if = "Option::is_none")]
    pub update_date: Option<IfcDateTime>,
}

entity!(IfcCostSchedule: owner_history);

impl IfcCostSchedule {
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
            predefined_type: None,
            status: None,
            submitted_on: None,
            update_date: None,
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
    /// `IfcControl.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcPerformanceHistory.LifeCyclePhase`: `IfcLabel`.
    #[serde(rename = "LifeCyclePhase")]
    pub life_cycle_phase: IfcLabel,
    /// `IfcPerformanceHistory.PredefinedType`: `IfcPerformanceHistoryTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcPerformanceHistoryTypeEnum>,
}

entity!(IfcPerformanceHistory: owner_history);

impl IfcPerformanceHistory {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        life_cycle_phase: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            identification: None,
            life_cycle_phase: life_cycle_phase.into(),
            predefined_type: None,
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
    /// `IfcControl.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcPermit.PredefinedType`: `IfcPermitTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcPermitTypeEnum>,
    /// `IfcPermit.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcPermit.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
}

entity!(IfcPermit: owner_history);

impl IfcPermit {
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
            predefined_type: None,
            status: None,
            long_description: None,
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
    /// `IfcControl.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcProjectOrder.PredefinedType`: `IfcProjectOrderTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcProjectOrderTypeEnum>,
    /// `IfcProjectOrder.Status`: `IfcLabel`.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcProjectOrder.LongDescription`: `IfcText`.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
}

entity!(IfcProjectOrder: owner_history);

impl IfcProjectOrder {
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
            predefined_type: None,
            status: None,
            long_description: None,
        }
    }
}

/// The entity `IfcWorkCalendar`, a subtype of `IfcControl`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWorkCalendar {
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
    /// `IfcControl.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcWorkCalendar.WorkingTimes`: `set [1:?] of IfcWorkTime`.
    #[serde(rename = "WorkingTimes", skip_serializing_if = "Option::is_none")]
    pub working_times: Option<Set<Link<IfcWorkTime>>>,
    /// `IfcWorkCalendar.ExceptionTimes`: `set [1:?] of IfcWorkTime`.
    #[serde(rename = "ExceptionTimes", skip_serializing_if = "Option::is_none")]
    pub exception_times: Option<Set<Link<IfcWorkTime>>>,
    /// `IfcWorkCalendar.PredefinedType`: `IfcWorkCalendarTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcWorkCalendarTypeEnum>,
}

entity!(IfcWorkCalendar: owner_history working_times exception_times);

impl IfcWorkCalendar {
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
            working_times: None,
            exception_times: None,
            predefined_type: None,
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
    /// `IfcControl.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcWorkControl.CreationDate`: `IfcDateTime`.
    #[serde(rename = "CreationDate")]
    pub creation_date: IfcDateTime,
    /// `IfcWorkControl.Creators`: `set [1:?] of IfcPerson`.
    #[serde(rename = "Creators", skip_serializing_if = "Option::is_none")]
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: `IfcLabel`.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: `IfcDuration`.
    #[serde(rename = "Duration", skip_serializing_if = "Option::is_none")]
    pub duration: Option<IfcDuration>,
    /// `IfcWorkControl.TotalFloat`: `IfcDuration`.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcDuration>,
    /// `IfcWorkControl.StartTime`: `IfcDateTime`.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTime,
    /// `IfcWorkControl.FinishTime`: `IfcDateTime`.
    #[serde(rename = "FinishTime", skip_serializing_if = "Option::is_none")]
    pub finish_time: Option<IfcDateTime>,
    /// `IfcWorkPlan.PredefinedType`: `IfcWorkPlanTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcWorkPlanTypeEnum>,
}

entity!(IfcWorkPlan: owner_history creators);

impl IfcWorkPlan {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        creation_date: impl Into<IfcDateTime>,
        start_time: impl Into<IfcDateTime>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            identification: None,
            creation_date: creation_date.into(),
            creators: None,
            purpose: None,
            duration: None,
            total_float: None,
            start_time: start_time.into(),
            finish_time: None,
            predefined_type: None,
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
    /// `IfcControl.Identification`: `IfcIdentifier`.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcWorkControl.CreationDate`: `IfcDateTime`.
    #[serde(rename = "CreationDate")]
    pub creation_date: IfcDateTime,
    /// `IfcWorkControl.Creators`: `set [1:?] of IfcPerson`.
    #[serde(rename = "Creators", skip_serializing_if = "Option::is_none")]
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: `IfcLabel`.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: `IfcDuration`.
    #[serde(rename = "Duration", skip_serializing_if = "Option::is_none")]
    pub duration: Option<IfcDuration>,
    /// `IfcWorkControl.TotalFloat`: `IfcDuration`.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcDuration>,
    /// `IfcWorkControl.StartTime`: `IfcDateTime`.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTime,
    /// `IfcWorkControl.FinishTime`: `IfcDateTime`.
    #[serde(rename = "FinishTime", skip_serializing_if = "Option::is_none")]
    pub finish_time: Option<IfcDateTime>,
    /// `IfcWorkSchedule.PredefinedType`: `IfcWorkScheduleTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcWorkScheduleTypeEnum>,
}

entity!(IfcWorkSchedule: owner_history creators);

impl IfcWorkSchedule {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        global_id: impl Into<IfcGloballyUniqueId>,
        creation_date: impl Into<IfcDateTime>,
        start_time: impl Into<IfcDateTime>,
    ) -> Self {
        Self {
            id: None,
            global_id: global_id.into(),
            owner_history: None,
            name: None,
            description: None,
            object_type: None,
            identification: None,
            creation_date: creation_date.into(),
            creators: None,
            purpose: None,
            duration: None,
            total_float: None,
            start_time: start_time.into(),
            finish_time: None,
            predefined_type: None,
        }
    }
}
