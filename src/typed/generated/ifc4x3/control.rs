// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcControl` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcControl.htm).
    AnyIfcControl "IfcControl":
    0 IfcActionRequest 1 IfcCostItem 2 IfcCostSchedule 3 IfcPerformanceHistory 4 IfcPermit 5 IfcProjectOrder
    6 IfcWorkCalendar 7 IfcWorkPlan 8 IfcWorkSchedule
}

/// The entity `IfcActionRequest`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcActionRequest.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcActionRequest.PredefinedType`: an `IfcActionRequestTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcActionRequestTypeEnum>,
    /// `IfcActionRequest.Status`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcActionRequest.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
}

entity!(IfcActionRequest, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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

/// The entity `IfcCostItem`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCostItem.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcCostItem.PredefinedType`: an `IfcCostItemTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcCostItemTypeEnum>,
    /// `IfcCostItem.CostValues`: a list of 1 or more items, each an `IfcCostValue`.
    #[serde(rename = "CostValues", skip_serializing_if = "Option::is_none")]
    pub cost_values: Option<List<Link<IfcCostValue>>>,
    /// `IfcCostItem.CostQuantities`: a list of 1 or more items, each an `IfcPhysicalQuantity`.
    #[serde(rename = "CostQuantities", skip_serializing_if = "Option::is_none")]
    pub cost_quantities: Option<List<Link<AnyIfcPhysicalQuantity>>>,
}

entity!(IfcCostItem, |this| Some(&this.global_id), this.name.as_deref(); owner_history cost_values cost_quantities);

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

/// The entity `IfcCostSchedule`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcCostSchedule.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcCostSchedule.PredefinedType`: an `IfcCostScheduleTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcCostScheduleTypeEnum>,
    /// `IfcCostSchedule.Status`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcCostSchedule.SubmittedOn`: an `IfcDateTime`, which is text.
    #[serde(rename = "SubmittedOn", skip_serializing_if = "Option::is_none")]
    pub submitted_on: Option<IfcDateTime>,
    /// `IfcCostSchedule.UpdateDate`: an `IfcDateTime`, which is text.
    #[serde(rename = "UpdateDate", skip_serializing_if = "Option::is_none")]
    pub update_date: Option<IfcDateTime>,
}

entity!(IfcCostSchedule, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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

/// The entity `IfcPerformanceHistory`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPerformanceHistory.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcPerformanceHistory.LifeCyclePhase`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "LifeCyclePhase")]
    pub life_cycle_phase: IfcLabel,
    /// `IfcPerformanceHistory.PredefinedType`: an `IfcPerformanceHistoryTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcPerformanceHistoryTypeEnum>,
}

entity!(IfcPerformanceHistory, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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

/// The entity `IfcPermit`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPermit.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcPermit.PredefinedType`: an `IfcPermitTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcPermitTypeEnum>,
    /// `IfcPermit.Status`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcPermit.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
}

entity!(IfcPermit, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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

/// The entity `IfcProjectOrder`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcProjectOrder.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`.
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
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcProjectOrder.PredefinedType`: an `IfcProjectOrderTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcProjectOrderTypeEnum>,
    /// `IfcProjectOrder.Status`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Status", skip_serializing_if = "Option::is_none")]
    pub status: Option<IfcLabel>,
    /// `IfcProjectOrder.LongDescription`: an `IfcText`, which is text.
    #[serde(rename = "LongDescription", skip_serializing_if = "Option::is_none")]
    pub long_description: Option<IfcText>,
}

entity!(IfcProjectOrder, |this| Some(&this.global_id), this.name.as_deref(); owner_history);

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

/// The entity `IfcWorkCalendar`, a subtype of [`IfcControl`](AnyIfcControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcWorkCalendar.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcWorkCalendar.CorrectPredefinedType`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWorkCalendar {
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
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcWorkCalendar.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcWorkCalendar.WorkingTimes`: a set of 1 or more items, each an `IfcWorkTime`.
    #[serde(rename = "WorkingTimes", skip_serializing_if = "Option::is_none")]
    pub working_times: Option<Set<Link<IfcWorkTime>>>,
    /// `IfcWorkCalendar.ExceptionTimes`: a set of 1 or more items, each an `IfcWorkTime`.
    #[serde(rename = "ExceptionTimes", skip_serializing_if = "Option::is_none")]
    pub exception_times: Option<Set<Link<IfcWorkTime>>>,
    /// `IfcWorkCalendar.PredefinedType`: an `IfcWorkCalendarTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcWorkCalendarTypeEnum>,
}

entity!(IfcWorkCalendar, |this| Some(&this.global_id), this.name.as_deref(); owner_history working_times exception_times);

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
    /// An `IfcWorkControl` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcWorkControl.htm).
    AnyIfcWorkControl "IfcWorkControl":
    0 IfcWorkPlan 1 IfcWorkSchedule
}

/// The entity `IfcWorkPlan`, a subtype of [`IfcWorkControl`](AnyIfcWorkControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcWorkPlan.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcWorkPlan.CorrectPredefinedType`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcWorkPlan.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcWorkControl.CreationDate`: an `IfcDateTime`, which is text.
    #[serde(rename = "CreationDate")]
    pub creation_date: IfcDateTime,
    /// `IfcWorkControl.Creators`: a set of 1 or more items, each an `IfcPerson`.
    #[serde(rename = "Creators", skip_serializing_if = "Option::is_none")]
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: an `IfcDuration`, which is text.
    #[serde(rename = "Duration", skip_serializing_if = "Option::is_none")]
    pub duration: Option<IfcDuration>,
    /// `IfcWorkControl.TotalFloat`: an `IfcDuration`, which is text.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcDuration>,
    /// `IfcWorkControl.StartTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTime,
    /// `IfcWorkControl.FinishTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "FinishTime", skip_serializing_if = "Option::is_none")]
    pub finish_time: Option<IfcDateTime>,
    /// `IfcWorkPlan.PredefinedType`: an `IfcWorkPlanTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcWorkPlanTypeEnum>,
}

entity!(IfcWorkPlan, |this| Some(&this.global_id), this.name.as_deref(); owner_history creators);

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

/// The entity `IfcWorkSchedule`, a subtype of [`IfcWorkControl`](AnyIfcWorkControl). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcWorkSchedule.htm).
///
/// Its rules: `IfcRoot.UR1`, `IfcObject.UniquePropertySetNames`, `IfcWorkSchedule.CorrectPredefinedType`.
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
    #[serde(rename = "OwnerHistory", skip_serializing_if = "Option::is_none")]
    pub owner_history: Option<Link<IfcOwnerHistory>>,
    /// `IfcRoot.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcRoot.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcObject.ObjectType`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `PredefinedType` is `USERDEFINED` (`IfcWorkSchedule.CorrectPredefinedType`).
    #[serde(rename = "ObjectType", skip_serializing_if = "Option::is_none")]
    pub object_type: Option<IfcLabel>,
    /// `IfcControl.Identification`: an `IfcIdentifier`, which is text of at most 255 characters.
    #[serde(rename = "Identification", skip_serializing_if = "Option::is_none")]
    pub identification: Option<IfcIdentifier>,
    /// `IfcWorkControl.CreationDate`: an `IfcDateTime`, which is text.
    #[serde(rename = "CreationDate")]
    pub creation_date: IfcDateTime,
    /// `IfcWorkControl.Creators`: a set of 1 or more items, each an `IfcPerson`.
    #[serde(rename = "Creators", skip_serializing_if = "Option::is_none")]
    pub creators: Option<Set<Link<IfcPerson>>>,
    /// `IfcWorkControl.Purpose`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcLabel>,
    /// `IfcWorkControl.Duration`: an `IfcDuration`, which is text.
    #[serde(rename = "Duration", skip_serializing_if = "Option::is_none")]
    pub duration: Option<IfcDuration>,
    /// `IfcWorkControl.TotalFloat`: an `IfcDuration`, which is text.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcDuration>,
    /// `IfcWorkControl.StartTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTime,
    /// `IfcWorkControl.FinishTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "FinishTime", skip_serializing_if = "Option::is_none")]
    pub finish_time: Option<IfcDateTime>,
    /// `IfcWorkSchedule.PredefinedType`: an `IfcWorkScheduleTypeEnum`.
    #[serde(rename = "PredefinedType", skip_serializing_if = "Option::is_none")]
    pub predefined_type: Option<IfcWorkScheduleTypeEnum>,
}

entity!(IfcWorkSchedule, |this| Some(&this.global_id), this.name.as_deref(); owner_history creators);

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
