// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcControl` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccontrol.htm).
    AnyIfcControl "IfcControl" from 269:
    0 IfcActionRequest 1 IfcCostItem 2 IfcCostSchedule 3 IfcPerformanceHistory 4 IfcPermit 5 IfcProjectOrder
    6 IfcWorkCalendar 7 IfcWorkPlan 8 IfcWorkSchedule
}

/// The entity `IfcActionRequest`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcactionrequest.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcActionRequest {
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcActionRequest.PredefinedType`: an `IfcActionRequestTypeEnum`.
    pub predefined_type: Option<IfcActionRequestTypeEnum>,
    /// `IfcActionRequest.Status`: an `IfcLabel`, which is text of at most 255 characters.
    pub status: Option<IfcLabel>,
    /// `IfcActionRequest.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
}

entity! {
    IfcActionRequest 269:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 predefined_type "PredefinedType" 8 status "Status"
    9 long_description "LongDescription"
}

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

/// The entity `IfcCostItem`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccostitem.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCostItem {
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcCostItem.PredefinedType`: an `IfcCostItemTypeEnum`.
    pub predefined_type: Option<IfcCostItemTypeEnum>,
    /// `IfcCostItem.CostValues`: a list of 1 or more items, each an `IfcCostValue`.
    pub cost_values: Option<List<Link<IfcCostValue>>>,
    /// `IfcCostItem.CostQuantities`: a list of 1 or more items, each an `IfcPhysicalQuantity`.
    pub cost_quantities: Option<List<Link<AnyIfcPhysicalQuantity>>>,
}

entity! {
    IfcCostItem 270:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 predefined_type "PredefinedType"
    8 cost_values "CostValues" 9 cost_quantities "CostQuantities"
}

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

/// The entity `IfcCostSchedule`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifccostschedule.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCostSchedule {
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcCostSchedule.PredefinedType`: an `IfcCostScheduleTypeEnum`.
    pub predefined_type: Option<IfcCostScheduleTypeEnum>,
    /// `IfcCostSchedule.Status`: an `IfcLabel`, which is text of at most 255 characters.
    pub status: Option<IfcLabel>,
    /// `IfcCostSchedule.SubmittedOn`: an `IfcDateTime`, which is text.
    pub submitted_on: Option<IfcDateTime>,
    /// `IfcCostSchedule.UpdateDate`: an `IfcDateTime`, which is text.
    pub update_date: Option<IfcDateTime>,
}

entity! {
    IfcCostSchedule 271:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 predefined_type "PredefinedType" 8 status "Status"
    9 submitted_on "SubmittedOn" 10 update_date "UpdateDate"
}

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

/// The entity `IfcPerformanceHistory`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcperformancehistory.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPerformanceHistory {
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcPerformanceHistory.LifeCyclePhase`: an `IfcLabel`, which is text of at most 255 characters.
    pub life_cycle_phase: IfcLabel,
    /// `IfcPerformanceHistory.PredefinedType`: an `IfcPerformanceHistoryTypeEnum`.
    pub predefined_type: Option<IfcPerformanceHistoryTypeEnum>,
}

entity! {
    IfcPerformanceHistory 272:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 life_cycle_phase "LifeCyclePhase"
    8 predefined_type "PredefinedType"
}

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

/// The entity `IfcPermit`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcpermit.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPermit {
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcPermit.PredefinedType`: an `IfcPermitTypeEnum`.
    pub predefined_type: Option<IfcPermitTypeEnum>,
    /// `IfcPermit.Status`: an `IfcLabel`, which is text of at most 255 characters.
    pub status: Option<IfcLabel>,
    /// `IfcPermit.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
}

entity! {
    IfcPermit 273:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 predefined_type "PredefinedType" 8 status "Status"
    9 long_description "LongDescription"
}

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

/// The entity `IfcProjectOrder`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcprojectorder.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcProjectOrder {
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcProjectOrder.PredefinedType`: an `IfcProjectOrderTypeEnum`.
    pub predefined_type: Option<IfcProjectOrderTypeEnum>,
    /// `IfcProjectOrder.Status`: an `IfcLabel`, which is text of at most 255 characters.
    pub status: Option<IfcLabel>,
    /// `IfcProjectOrder.LongDescription`: an `IfcText`, which is text.
    pub long_description: Option<IfcText>,
}

entity! {
    IfcProjectOrder 274:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 predefined_type "PredefinedType" 8 status "Status"
    9 long_description "LongDescription"
}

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

/// The entity `IfcWorkCalendar`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcworkcalendar.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcWorkCalendar.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWorkCalendar {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcWorkCalendar.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcWorkCalendar.WorkingTimes`: a set of 1 or more items, each an `IfcWorkTime`.
    pub working_times: Option<Set<Link<IfcWorkTime>>>,
    /// `IfcWorkCalendar.ExceptionTimes`: a set of 1 or more items, each an `IfcWorkTime`.
    pub exception_times: Option<Set<Link<IfcWorkTime>>>,
    /// `IfcWorkCalendar.PredefinedType`: an `IfcWorkCalendarTypeEnum`.
    pub predefined_type: Option<IfcWorkCalendarTypeEnum>,
}

entity! {
    IfcWorkCalendar 275:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 working_times "WorkingTimes"
    8 exception_times "ExceptionTimes" 9 predefined_type "PredefinedType"
}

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
    /// An `IfcWorkControl` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcworkcontrol.htm).
    AnyIfcWorkControl "IfcWorkControl" from 276:
    0 IfcWorkPlan 1 IfcWorkSchedule
}

/// The entity `IfcWorkPlan`, a subtype of [`IfcWorkControl`](AnyIfcWorkControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcworkplan.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcWorkPlan.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWorkPlan {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcWorkPlan.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcWorkControl.CreationDate`: an `IfcDateTime`, which is text.
    pub creation_date: IfcDateTime,
    /// `IfcWorkControl.Creators`: a set of 1 or more items, each an `IfcPerson`.
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: an `IfcLabel`, which is text of at most 255 characters.
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: an `IfcDuration`, which is text.
    pub duration: Option<IfcDuration>,
    /// `IfcWorkControl.TotalFloat`: an `IfcDuration`, which is text.
    pub total_float: Option<IfcDuration>,
    /// `IfcWorkControl.StartTime`: an `IfcDateTime`, which is text.
    pub start_time: IfcDateTime,
    /// `IfcWorkControl.FinishTime`: an `IfcDateTime`, which is text.
    pub finish_time: Option<IfcDateTime>,
    /// `IfcWorkPlan.PredefinedType`: an `IfcWorkPlanTypeEnum`.
    pub predefined_type: Option<IfcWorkPlanTypeEnum>,
}

entity! {
    IfcWorkPlan 276:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 creation_date "CreationDate" 8 creators "Creators"
    9 purpose "Purpose" 10 duration "Duration" 11 total_float "TotalFloat" 12 start_time "StartTime"
    13 finish_time "FinishTime" 14 predefined_type "PredefinedType"
}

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

/// The entity `IfcWorkSchedule`, a subtype of [`IfcWorkControl`](AnyIfcWorkControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcworkschedule.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcWorkSchedule.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWorkSchedule {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcWorkSchedule.CorrectPredefinedType`).
    pub object_type: Option<IfcLabel>,
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    pub identification: Option<IfcIdentifier>,
    /// `IfcWorkControl.CreationDate`: an `IfcDateTime`, which is text.
    pub creation_date: IfcDateTime,
    /// `IfcWorkControl.Creators`: a set of 1 or more items, each an `IfcPerson`.
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: an `IfcLabel`, which is text of at most 255 characters.
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: an `IfcDuration`, which is text.
    pub duration: Option<IfcDuration>,
    /// `IfcWorkControl.TotalFloat`: an `IfcDuration`, which is text.
    pub total_float: Option<IfcDuration>,
    /// `IfcWorkControl.StartTime`: an `IfcDateTime`, which is text.
    pub start_time: IfcDateTime,
    /// `IfcWorkControl.FinishTime`: an `IfcDateTime`, which is text.
    pub finish_time: Option<IfcDateTime>,
    /// `IfcWorkSchedule.PredefinedType`: an `IfcWorkScheduleTypeEnum`.
    pub predefined_type: Option<IfcWorkScheduleTypeEnum>,
}

entity! {
    IfcWorkSchedule 277:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identification "Identification" 7 creation_date "CreationDate" 8 creators "Creators"
    9 purpose "Purpose" 10 duration "Duration" 11 total_float "TotalFloat" 12 start_time "StartTime"
    13 finish_time "FinishTime" 14 predefined_type "PredefinedType"
}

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
