// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcControl` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcControl "IfcControl" from 269:
    0 IfcActionRequest 1 IfcConditionCriterion 2 IfcCostItem 3 IfcCostSchedule 4 IfcEquipmentStandard
    5 IfcFurnitureStandard 6 IfcPerformanceHistory 7 IfcPermit 8 IfcProjectOrder 9 IfcProjectOrderRecord
    10 IfcScheduleTimeControl 11 IfcServiceLife 12 IfcSpaceProgram 13 IfcTimeSeriesSchedule 14 IfcWorkPlan
    15 IfcWorkSchedule
}

/// The entity `IfcActionRequest`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcActionRequest.UR2`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcActionRequest {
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
    /// `IfcActionRequest.RequestID`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcActionRequest.UR2`).
    pub request_id: IfcIdentifier,
}

entity! {
    IfcActionRequest 269:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 request_id "RequestID"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcConditionCriterion {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcRoot.GlobalId`: an `IfcGloballyUniqueId`, which is text of 22 characters. No two instances may have the same (`IfcRoot.UR1`).
    pub global_id: IfcGloballyUniqueId,
    /// `IfcRoot.OwnerHistory`: an `IfcOwnerHistory`.
    pub owner_history: Link<IfcOwnerHistory>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text. It must have a value (`IfcConditionCriterion.WR1`).
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text.
    pub object_type: Option<IfcLabel>,
    /// `IfcConditionCriterion.Criterion`: an `IfcConditionCriterionSelect`.
    pub criterion: IfcConditionCriterionSelect,
    /// `IfcConditionCriterion.CriterionDateTime`: an `IfcDateTimeSelect`.
    pub criterion_date_time: IfcDateTimeSelect,
}

entity! {
    IfcConditionCriterion 270:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 criterion "Criterion" 7 criterion_date_time "CriterionDateTime"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCostItem {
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
    IfcCostItem 271:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcCostSchedule {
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
    /// `IfcCostSchedule.SubmittedBy`: an `IfcActorSelect`.
    pub submitted_by: Option<IfcActorSelect>,
    /// `IfcCostSchedule.PreparedBy`: an `IfcActorSelect`.
    pub prepared_by: Option<IfcActorSelect>,
    /// `IfcCostSchedule.SubmittedOn`: an `IfcDateTimeSelect`.
    pub submitted_on: Option<IfcDateTimeSelect>,
    /// `IfcCostSchedule.Status`: an `IfcLabel`, which is text.
    pub status: Option<IfcLabel>,
    /// `IfcCostSchedule.TargetUsers`: a set of 1 or more items, each an `IfcActorSelect`.
    pub target_users: Option<Set<IfcActorSelect>>,
    /// `IfcCostSchedule.UpdateDate`: an `IfcDateTimeSelect`.
    pub update_date: Option<IfcDateTimeSelect>,
    /// `IfcCostSchedule.ID`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcCostSchedule.UR2`).
    pub id_: IfcIdentifier,
    /// `IfcCostSchedule.PredefinedType`: an `IfcCostScheduleTypeEnum`.
    pub predefined_type: IfcCostScheduleTypeEnum,
}

entity! {
    IfcCostSchedule 272:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 submitted_by "SubmittedBy" 7 prepared_by "PreparedBy" 8 submitted_on "SubmittedOn"
    9 status "Status" 10 target_users "TargetUsers" 11 update_date "UpdateDate" 12 id_ "ID"
    13 predefined_type "PredefinedType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcEquipmentStandard {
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
    IfcEquipmentStandard 273:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFurnitureStandard {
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
    IfcFurnitureStandard 274:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPerformanceHistory {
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
    /// `IfcPerformanceHistory.LifeCyclePhase`: an `IfcLabel`, which is text.
    pub life_cycle_phase: IfcLabel,
}

entity! {
    IfcPerformanceHistory 275:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 life_cycle_phase "LifeCyclePhase"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcPermit {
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
    /// `IfcPermit.PermitID`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcPermit.UR2`).
    pub permit_id: IfcIdentifier,
}

entity! {
    IfcPermit 276:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 permit_id "PermitID"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcProjectOrder {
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
    /// `IfcProjectOrder.ID`: an `IfcIdentifier`, which is text. No two instances may have the same (`IfcProjectOrder.UR2`).
    pub id_: IfcIdentifier,
    /// `IfcProjectOrder.PredefinedType`: an `IfcProjectOrderTypeEnum`.
    pub predefined_type: IfcProjectOrderTypeEnum,
    /// `IfcProjectOrder.Status`: an `IfcLabel`, which is text.
    pub status: Option<IfcLabel>,
}

entity! {
    IfcProjectOrder 277:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 id_ "ID" 7 predefined_type "PredefinedType" 8 status "Status"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcProjectOrderRecord {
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
    /// `IfcProjectOrderRecord.Records`: a list of 1 or more different items, each an `IfcRelAssignsToProjectOrder`.
    pub records: List<Link<IfcRelAssignsToProjectOrder>>,
    /// `IfcProjectOrderRecord.PredefinedType`: an `IfcProjectOrderRecordTypeEnum`.
    pub predefined_type: IfcProjectOrderRecordTypeEnum,
}

entity! {
    IfcProjectOrderRecord 278:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 records "Records" 7 predefined_type "PredefinedType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcScheduleTimeControl {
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
    /// `IfcScheduleTimeControl.ActualStart`: an `IfcDateTimeSelect`.
    pub actual_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.EarlyStart`: an `IfcDateTimeSelect`.
    pub early_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.LateStart`: an `IfcDateTimeSelect`.
    pub late_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ScheduleStart`: an `IfcDateTimeSelect`.
    pub schedule_start: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ActualFinish`: an `IfcDateTimeSelect`.
    pub actual_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.EarlyFinish`: an `IfcDateTimeSelect`.
    pub early_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.LateFinish`: an `IfcDateTimeSelect`.
    pub late_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ScheduleFinish`: an `IfcDateTimeSelect`.
    pub schedule_finish: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.ScheduleDuration`: an `IfcTimeMeasure`, which is an `f64`.
    pub schedule_duration: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.ActualDuration`: an `IfcTimeMeasure`, which is an `f64`.
    pub actual_duration: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.RemainingTime`: an `IfcTimeMeasure`, which is an `f64`.
    pub remaining_time: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.FreeFloat`: an `IfcTimeMeasure`, which is an `f64`.
    pub free_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.TotalFloat`: an `IfcTimeMeasure`, which is an `f64`.
    pub total_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.IsCritical`: a `bool`.
    pub is_critical: Option<bool>,
    /// `IfcScheduleTimeControl.StatusTime`: an `IfcDateTimeSelect`.
    pub status_time: Option<IfcDateTimeSelect>,
    /// `IfcScheduleTimeControl.StartFloat`: an `IfcTimeMeasure`, which is an `f64`.
    pub start_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.FinishFloat`: an `IfcTimeMeasure`, which is an `f64`.
    pub finish_float: Option<IfcTimeMeasure>,
    /// `IfcScheduleTimeControl.Completion`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub completion: Option<IfcPositiveRatioMeasure>,
}

entity! {
    IfcScheduleTimeControl 279:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 actual_start "ActualStart" 7 early_start "EarlyStart" 8 late_start "LateStart"
    9 schedule_start "ScheduleStart" 10 actual_finish "ActualFinish" 11 early_finish "EarlyFinish"
    12 late_finish "LateFinish" 13 schedule_finish "ScheduleFinish" 14 schedule_duration "ScheduleDuration"
    15 actual_duration "ActualDuration" 16 remaining_time "RemainingTime" 17 free_float "FreeFloat"
    18 total_float "TotalFloat" 19 is_critical "IsCritical" 20 status_time "StatusTime" 21 start_float "StartFloat"
    22 finish_float "FinishFloat" 23 completion "Completion"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcServiceLife {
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
    /// `IfcServiceLife.ServiceLifeType`: an `IfcServiceLifeTypeEnum`.
    pub service_life_type: IfcServiceLifeTypeEnum,
    /// `IfcServiceLife.ServiceLifeDuration`: an `IfcTimeMeasure`, which is an `f64`.
    pub service_life_duration: IfcTimeMeasure,
}

entity! {
    IfcServiceLife 280:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 service_life_type "ServiceLifeType" 7 service_life_duration "ServiceLifeDuration"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcSpaceProgram {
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
    /// `IfcSpaceProgram.SpaceProgramIdentifier`: an `IfcIdentifier`, which is text.
    pub space_program_identifier: IfcIdentifier,
    /// `IfcSpaceProgram.MaxRequiredArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub max_required_area: Option<IfcAreaMeasure>,
    /// `IfcSpaceProgram.MinRequiredArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub min_required_area: Option<IfcAreaMeasure>,
    /// `IfcSpaceProgram.RequestedLocation`: an `IfcSpatialStructureElement`.
    pub requested_location: Option<Link<AnyIfcSpatialStructureElement>>,
    /// `IfcSpaceProgram.StandardRequiredArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub standard_required_area: IfcAreaMeasure,
}

entity! {
    IfcSpaceProgram 281:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 space_program_identifier "SpaceProgramIdentifier"
    7 max_required_area "MaxRequiredArea" 8 min_required_area "MinRequiredArea"
    9 requested_location "RequestedLocation" 10 standard_required_area "StandardRequiredArea"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTimeSeriesSchedule {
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
    /// `IfcTimeSeriesSchedule.ApplicableDates`: a list of 1 or more items, each an `IfcDateTimeSelect`.
    pub applicable_dates: Option<List<IfcDateTimeSelect>>,
    /// `IfcTimeSeriesSchedule.TimeSeriesScheduleType`: an `IfcTimeSeriesScheduleTypeEnum`.
    pub time_series_schedule_type: IfcTimeSeriesScheduleTypeEnum,
    /// `IfcTimeSeriesSchedule.TimeSeries`: an `IfcTimeSeries`.
    pub time_series: Link<AnyIfcTimeSeries>,
}

entity! {
    IfcTimeSeriesSchedule 282:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 applicable_dates "ApplicableDates"
    7 time_series_schedule_type "TimeSeriesScheduleType" 8 time_series "TimeSeries"
}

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
    AnyIfcWorkControl "IfcWorkControl" from 283:
    0 IfcWorkPlan 1 IfcWorkSchedule
}

/// The entity `IfcWorkPlan`, a subtype of [`IfcWorkControl`](AnyIfcWorkControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.WR1`, `IfcWorkControl.WR1`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWorkPlan {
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
    /// `IfcWorkControl.Identifier`: an `IfcIdentifier`, which is text.
    pub identifier: IfcIdentifier,
    /// `IfcWorkControl.CreationDate`: an `IfcDateTimeSelect`.
    pub creation_date: IfcDateTimeSelect,
    /// `IfcWorkControl.Creators`: a set of 1 or more items, each an `IfcPerson`.
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: an `IfcLabel`, which is text.
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: an `IfcTimeMeasure`, which is an `f64`.
    pub duration: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.TotalFloat`: an `IfcTimeMeasure`, which is an `f64`.
    pub total_float: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.StartTime`: an `IfcDateTimeSelect`.
    pub start_time: IfcDateTimeSelect,
    /// `IfcWorkControl.FinishTime`: an `IfcDateTimeSelect`.
    pub finish_time: Option<IfcDateTimeSelect>,
    /// `IfcWorkControl.WorkControlType`: an `IfcWorkControlTypeEnum`.
    pub work_control_type: Option<IfcWorkControlTypeEnum>,
    /// `IfcWorkControl.UserDefinedControlType`: an `IfcLabel`, which is text. It must have a value if `WorkControlType` is `USERDEFINED` (`IfcWorkControl.WR1`).
    pub user_defined_control_type: Option<IfcLabel>,
}

entity! {
    IfcWorkPlan 283:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identifier "Identifier" 7 creation_date "CreationDate" 8 creators "Creators"
    9 purpose "Purpose" 10 duration "Duration" 11 total_float "TotalFloat" 12 start_time "StartTime"
    13 finish_time "FinishTime" 14 work_control_type "WorkControlType"
    15 user_defined_control_type "UserDefinedControlType"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWorkSchedule {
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
    /// `IfcWorkControl.Identifier`: an `IfcIdentifier`, which is text.
    pub identifier: IfcIdentifier,
    /// `IfcWorkControl.CreationDate`: an `IfcDateTimeSelect`.
    pub creation_date: IfcDateTimeSelect,
    /// `IfcWorkControl.Creators`: a set of 1 or more items, each an `IfcPerson`.
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: an `IfcLabel`, which is text.
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: an `IfcTimeMeasure`, which is an `f64`.
    pub duration: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.TotalFloat`: an `IfcTimeMeasure`, which is an `f64`.
    pub total_float: Option<IfcTimeMeasure>,
    /// `IfcWorkControl.StartTime`: an `IfcDateTimeSelect`.
    pub start_time: IfcDateTimeSelect,
    /// `IfcWorkControl.FinishTime`: an `IfcDateTimeSelect`.
    pub finish_time: Option<IfcDateTimeSelect>,
    /// `IfcWorkControl.WorkControlType`: an `IfcWorkControlTypeEnum`.
    pub work_control_type: Option<IfcWorkControlTypeEnum>,
    /// `IfcWorkControl.UserDefinedControlType`: an `IfcLabel`, which is text. It must have a value if `WorkControlType` is `USERDEFINED` (`IfcWorkControl.WR1`).
    pub user_defined_control_type: Option<IfcLabel>,
}

entity! {
    IfcWorkSchedule 284:
    0 id "id" 1 global_id "GlobalId" 2 owner_history "OwnerHistory" 3 name "Name" 4 description "Description"
    5 object_type "ObjectType" 6 identifier "Identifier" 7 creation_date "CreationDate" 8 creators "Creators"
    9 purpose "Purpose" 10 duration "Duration" 11 total_float "TotalFloat" 12 start_time "StartTime"
    13 finish_time "FinishTime" 14 work_control_type "WorkControlType"
    15 user_defined_control_type "UserDefinedControlType"
}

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
