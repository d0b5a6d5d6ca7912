// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSchedulingTime` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcschedulingtime.htm).
    AnyIfcSchedulingTime "IfcSchedulingTime" from 626:
    0 IfcEventTime 1 IfcLagTime 2 IfcResourceTime 3 IfcTaskTime 4 IfcTaskTimeRecurring 5 IfcWorkTime
}

/// The entity `IfcEventTime`, a subtype of [`IfcSchedulingTime`](AnyIfcSchedulingTime). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifceventtime.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcEventTime {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcEventTime.ActualDate`: an `IfcDateTime`, which is text.
    pub actual_date: Option<IfcDateTime>,
    /// `IfcEventTime.EarlyDate`: an `IfcDateTime`, which is text.
    pub early_date: Option<IfcDateTime>,
    /// `IfcEventTime.LateDate`: an `IfcDateTime`, which is text.
    pub late_date: Option<IfcDateTime>,
    /// `IfcEventTime.ScheduleDate`: an `IfcDateTime`, which is text.
    pub schedule_date: Option<IfcDateTime>,
}

entity! {
    IfcEventTime 626:
    0 id "id" 1 name "Name" 2 data_origin "DataOrigin" 3 user_defined_data_origin "UserDefinedDataOrigin"
    4 actual_date "ActualDate" 5 early_date "EarlyDate" 6 late_date "LateDate" 7 schedule_date "ScheduleDate"
}

impl IfcEventTime {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            data_origin: None,
            user_defined_data_origin: None,
            actual_date: None,
            early_date: None,
            late_date: None,
            schedule_date: None,
        }
    }
}

/// The entity `IfcLagTime`, a subtype of [`IfcSchedulingTime`](AnyIfcSchedulingTime). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifclagtime.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcLagTime {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcLagTime.LagValue`: an `IfcTimeOrRatioSelect`.
    pub lag_value: IfcTimeOrRatioSelect,
    /// `IfcLagTime.DurationType`: an `IfcTaskDurationEnum`.
    pub duration_type: IfcTaskDurationEnum,
}

entity! {
    IfcLagTime 627:
    0 id "id" 1 name "Name" 2 data_origin "DataOrigin" 3 user_defined_data_origin "UserDefinedDataOrigin"
    4 lag_value "LagValue" 5 duration_type "DurationType"
}

impl IfcLagTime {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        lag_value: IfcTimeOrRatioSelect,
        duration_type: IfcTaskDurationEnum,
    ) -> Self {
        Self {
            id: None,
            name: None,
            data_origin: None,
            user_defined_data_origin: None,
            lag_value,
            duration_type,
        }
    }
}

/// The entity `IfcResourceTime`, a subtype of [`IfcSchedulingTime`](AnyIfcSchedulingTime). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcresourcetime.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcResourceTime {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcResourceTime.ScheduleWork`: an `IfcDuration`, which is text.
    pub schedule_work: Option<IfcDuration>,
    /// `IfcResourceTime.ScheduleUsage`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub schedule_usage: Option<IfcPositiveRatioMeasure>,
    /// `IfcResourceTime.ScheduleStart`: an `IfcDateTime`, which is text.
    pub schedule_start: Option<IfcDateTime>,
    /// `IfcResourceTime.ScheduleFinish`: an `IfcDateTime`, which is text.
    pub schedule_finish: Option<IfcDateTime>,
    /// `IfcResourceTime.ScheduleContour`: an `IfcLabel`, which is text of at most 255 characters.
    pub schedule_contour: Option<IfcLabel>,
    /// `IfcResourceTime.LevelingDelay`: an `IfcDuration`, which is text.
    pub leveling_delay: Option<IfcDuration>,
    /// `IfcResourceTime.IsOverAllocated`: an `IfcBoolean`, which is a `bool`.
    pub is_over_allocated: Option<IfcBoolean>,
    /// `IfcResourceTime.StatusTime`: an `IfcDateTime`, which is text.
    pub status_time: Option<IfcDateTime>,
    /// `IfcResourceTime.ActualWork`: an `IfcDuration`, which is text.
    pub actual_work: Option<IfcDuration>,
    /// `IfcResourceTime.ActualUsage`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub actual_usage: Option<IfcPositiveRatioMeasure>,
    /// `IfcResourceTime.ActualStart`: an `IfcDateTime`, which is text.
    pub actual_start: Option<IfcDateTime>,
    /// `IfcResourceTime.ActualFinish`: an `IfcDateTime`, which is text.
    pub actual_finish: Option<IfcDateTime>,
    /// `IfcResourceTime.RemainingWork`: an `IfcDuration`, which is text.
    pub remaining_work: Option<IfcDuration>,
    /// `IfcResourceTime.RemainingUsage`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub remaining_usage: Option<IfcPositiveRatioMeasure>,
    /// `IfcResourceTime.Completion`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub completion: Option<IfcPositiveRatioMeasure>,
}

entity! {
    IfcResourceTime 628:
    0 id "id" 1 name "Name" 2 data_origin "DataOrigin" 3 user_defined_data_origin "UserDefinedDataOrigin"
    4 schedule_work "ScheduleWork" 5 schedule_usage "ScheduleUsage" 6 schedule_start "ScheduleStart"
    7 schedule_finish "ScheduleFinish" 8 schedule_contour "ScheduleContour" 9 leveling_delay "LevelingDelay"
    10 is_over_allocated "IsOverAllocated" 11 status_time "StatusTime" 12 actual_work "ActualWork"
    13 actual_usage "ActualUsage" 14 actual_start "ActualStart" 15 actual_finish "ActualFinish"
    16 remaining_work "RemainingWork" 17 remaining_usage "RemainingUsage" 18 completion "Completion"
}

impl IfcResourceTime {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            data_origin: None,
            user_defined_data_origin: None,
            schedule_work: None,
            schedule_usage: None,
            schedule_start: None,
            schedule_finish: None,
            schedule_contour: None,
            leveling_delay: None,
            is_over_allocated: None,
            status_time: None,
            actual_work: None,
            actual_usage: None,
            actual_start: None,
            actual_finish: None,
            remaining_work: None,
            remaining_usage: None,
            completion: None,
        }
    }
}

group! {
    /// An `IfcTaskTime` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctasktime.htm).
    AnyIfcTaskTime "IfcTaskTime" from 629:
    0 IfcTaskTime 1 IfcTaskTimeRecurring
}

/// The entity `IfcTaskTime`, a subtype of [`IfcSchedulingTime`](AnyIfcSchedulingTime). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctasktime.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcTaskTime {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTaskTime.DurationType`: an `IfcTaskDurationEnum`.
    pub duration_type: Option<IfcTaskDurationEnum>,
    /// `IfcTaskTime.ScheduleDuration`: an `IfcDuration`, which is text.
    pub schedule_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ScheduleStart`: an `IfcDateTime`, which is text.
    pub schedule_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ScheduleFinish`: an `IfcDateTime`, which is text.
    pub schedule_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyStart`: an `IfcDateTime`, which is text.
    pub early_start: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyFinish`: an `IfcDateTime`, which is text.
    pub early_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.LateStart`: an `IfcDateTime`, which is text.
    pub late_start: Option<IfcDateTime>,
    /// `IfcTaskTime.LateFinish`: an `IfcDateTime`, which is text.
    pub late_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.FreeFloat`: an `IfcDuration`, which is text.
    pub free_float: Option<IfcDuration>,
    /// `IfcTaskTime.TotalFloat`: an `IfcDuration`, which is text.
    pub total_float: Option<IfcDuration>,
    /// `IfcTaskTime.IsCritical`: an `IfcBoolean`, which is a `bool`.
    pub is_critical: Option<IfcBoolean>,
    /// `IfcTaskTime.StatusTime`: an `IfcDateTime`, which is text.
    pub status_time: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualDuration`: an `IfcDuration`, which is text.
    pub actual_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ActualStart`: an `IfcDateTime`, which is text.
    pub actual_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualFinish`: an `IfcDateTime`, which is text.
    pub actual_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.RemainingTime`: an `IfcDuration`, which is text.
    pub remaining_time: Option<IfcDuration>,
    /// `IfcTaskTime.Completion`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub completion: Option<IfcPositiveRatioMeasure>,
}

entity! {
    IfcTaskTime 629:
    0 id "id" 1 name "Name" 2 data_origin "DataOrigin" 3 user_defined_data_origin "UserDefinedDataOrigin"
    4 duration_type "DurationType" 5 schedule_duration "ScheduleDuration" 6 schedule_start "ScheduleStart"
    7 schedule_finish "ScheduleFinish" 8 early_start "EarlyStart" 9 early_finish "EarlyFinish"
    10 late_start "LateStart" 11 late_finish "LateFinish" 12 free_float "FreeFloat" 13 total_float "TotalFloat"
    14 is_critical "IsCritical" 15 status_time "StatusTime" 16 actual_duration "ActualDuration"
    17 actual_start "ActualStart" 18 actual_finish "ActualFinish" 19 remaining_time "RemainingTime"
    20 completion "Completion"
}

impl IfcTaskTime {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            data_origin: None,
            user_defined_data_origin: None,
            duration_type: None,
            schedule_duration: None,
            schedule_start: None,
            schedule_finish: None,
            early_start: None,
            early_finish: None,
            late_start: None,
            late_finish: None,
            free_float: None,
            total_float: None,
            is_critical: None,
            status_time: None,
            actual_duration: None,
            actual_start: None,
            actual_finish: None,
            remaining_time: None,
            completion: None,
        }
    }
}

/// The entity `IfcTaskTimeRecurring`, a subtype of [`IfcTaskTime`](AnyIfcTaskTime). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctasktimerecurring.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcTaskTimeRecurring {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTaskTime.DurationType`: an `IfcTaskDurationEnum`.
    pub duration_type: Option<IfcTaskDurationEnum>,
    /// `IfcTaskTime.ScheduleDuration`: an `IfcDuration`, which is text.
    pub schedule_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ScheduleStart`: an `IfcDateTime`, which is text.
    pub schedule_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ScheduleFinish`: an `IfcDateTime`, which is text.
    pub schedule_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyStart`: an `IfcDateTime`, which is text.
    pub early_start: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyFinish`: an `IfcDateTime`, which is text.
    pub early_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.LateStart`: an `IfcDateTime`, which is text.
    pub late_start: Option<IfcDateTime>,
    /// `IfcTaskTime.LateFinish`: an `IfcDateTime`, which is text.
    pub late_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.FreeFloat`: an `IfcDuration`, which is text.
    pub free_float: Option<IfcDuration>,
    /// `IfcTaskTime.TotalFloat`: an `IfcDuration`, which is text.
    pub total_float: Option<IfcDuration>,
    /// `IfcTaskTime.IsCritical`: an `IfcBoolean`, which is a `bool`.
    pub is_critical: Option<IfcBoolean>,
    /// `IfcTaskTime.StatusTime`: an `IfcDateTime`, which is text.
    pub status_time: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualDuration`: an `IfcDuration`, which is text.
    pub actual_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ActualStart`: an `IfcDateTime`, which is text.
    pub actual_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualFinish`: an `IfcDateTime`, which is text.
    pub actual_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.RemainingTime`: an `IfcDuration`, which is text.
    pub remaining_time: Option<IfcDuration>,
    /// `IfcTaskTime.Completion`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub completion: Option<IfcPositiveRatioMeasure>,
    /// `IfcTaskTimeRecurring.Recurrence`: an `IfcRecurrencePattern`.
    pub recurrence: Link<IfcRecurrencePattern>,
}

entity! {
    IfcTaskTimeRecurring 630:
    0 id "id" 1 name "Name" 2 data_origin "DataOrigin" 3 user_defined_data_origin "UserDefinedDataOrigin"
    4 duration_type "DurationType" 5 schedule_duration "ScheduleDuration" 6 schedule_start "ScheduleStart"
    7 schedule_finish "ScheduleFinish" 8 early_start "EarlyStart" 9 early_finish "EarlyFinish"
    10 late_start "LateStart" 11 late_finish "LateFinish" 12 free_float "FreeFloat" 13 total_float "TotalFloat"
    14 is_critical "IsCritical" 15 status_time "StatusTime" 16 actual_duration "ActualDuration"
    17 actual_start "ActualStart" 18 actual_finish "ActualFinish" 19 remaining_time "RemainingTime"
    20 completion "Completion" 21 recurrence "Recurrence"
}

impl IfcTaskTimeRecurring {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        recurrence: impl Into<Link<IfcRecurrencePattern>>,
    ) -> Self {
        Self {
            id: None,
            name: None,
            data_origin: None,
            user_defined_data_origin: None,
            duration_type: None,
            schedule_duration: None,
            schedule_start: None,
            schedule_finish: None,
            early_start: None,
            early_finish: None,
            late_start: None,
            late_finish: None,
            free_float: None,
            total_float: None,
            is_critical: None,
            status_time: None,
            actual_duration: None,
            actual_start: None,
            actual_finish: None,
            remaining_time: None,
            completion: None,
            recurrence: recurrence.into(),
        }
    }
}

/// The entity `IfcWorkTime`, a subtype of [`IfcSchedulingTime`](AnyIfcSchedulingTime). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcworktime.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcWorkTime {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcWorkTime.RecurrencePattern`: an `IfcRecurrencePattern`.
    pub recurrence_pattern: Option<Link<IfcRecurrencePattern>>,
    /// `IfcWorkTime.Start`: an `IfcDate`, which is text.
    pub start: Option<IfcDate>,
    /// `IfcWorkTime.Finish`: an `IfcDate`, which is text.
    pub finish: Option<IfcDate>,
}

entity! {
    IfcWorkTime 631:
    0 id "id" 1 name "Name" 2 data_origin "DataOrigin" 3 user_defined_data_origin "UserDefinedDataOrigin"
    4 recurrence_pattern "RecurrencePattern" 5 start "Start" 6 finish "Finish"
}

impl IfcWorkTime {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            data_origin: None,
            user_defined_data_origin: None,
            recurrence_pattern: None,
            start: None,
            finish: None,
        }
    }
}
