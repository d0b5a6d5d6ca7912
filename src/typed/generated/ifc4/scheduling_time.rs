// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSchedulingTime` or one of its subtypes.
    AnyIfcSchedulingTime "IfcSchedulingTime":
    IfcEventTime IfcLagTime IfcResourceTime IfcTaskTime IfcTaskTimeRecurring IfcWorkTime
}

/// The entity `IfcEventTime`, a subtype of `IfcSchedulingTime`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEventTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: `IfcLabel`.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcEventTime.ActualDate`: `IfcDateTime`.
    #[serde(rename = "ActualDate", skip_serializing_if = "Option::is_none")]
    pub actual_date: Option<IfcDateTime>,
    /// `IfcEventTime.EarlyDate`: `IfcDateTime`.
    #[serde(rename = "EarlyDate", skip_serializing_if = "Option::is_none")]
    pub early_date: Option<IfcDateTime>,
    /// `IfcEventTime.LateDate`: `IfcDateTime`.
    #[serde(rename = "LateDate", skip_serializing_if = "Option::is_none")]
    pub late_date: Option<IfcDateTime>,
    /// `IfcEventTime.ScheduleDate`: `IfcDateTime`.
    #[serde(rename = "ScheduleDate", skip_serializing_if = "Option::is_none")]
    pub schedule_date: Option<IfcDateTime>,
}

entity!(IfcEventTime:);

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

/// The entity `IfcLagTime`, a subtype of `IfcSchedulingTime`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLagTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: `IfcLabel`.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcLagTime.LagValue`: `IfcTimeOrRatioSelect`.
    #[serde(rename = "LagValue")]
    pub lag_value: IfcTimeOrRatioSelect,
    /// `IfcLagTime.DurationType`: `IfcTaskDurationEnum`.
    #[serde(rename = "DurationType")]
    pub duration_type: IfcTaskDurationEnum,
}

entity!(IfcLagTime: lag_value);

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

/// The entity `IfcResourceTime`, a subtype of `IfcSchedulingTime`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcResourceTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: `IfcLabel`.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcResourceTime.ScheduleWork`: `IfcDuration`.
    #[serde(rename = "ScheduleWork", skip_serializing_if = "Option::is_none")]
    pub schedule_work: Option<IfcDuration>,
    /// `IfcResourceTime.ScheduleUsage`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "ScheduleUsage", skip_serializing_if = "Option::is_none")]
    pub schedule_usage: Option<IfcPositiveRatioMeasure>,
    /// `IfcResourceTime.ScheduleStart`: `IfcDateTime`.
    #[serde(rename = "ScheduleStart", skip_serializing_if = "Option::is_none")]
    pub schedule_start: Option<IfcDateTime>,
    /// `IfcResourceTime.ScheduleFinish`: `IfcDateTime`.
    #[serde(rename = "ScheduleFinish", skip_serializing_if = "Option::is_none")]
    pub schedule_finish: Option<IfcDateTime>,
    /// `IfcResourceTime.ScheduleContour`: `IfcLabel`.
    #[serde(rename = "ScheduleContour", skip_serializing_if = "Option::is_none")]
    pub schedule_contour: Option<IfcLabel>,
    /// `IfcResourceTime.LevelingDelay`: `IfcDuration`.
    #[serde(rename = "LevelingDelay", skip_serializing_if = "Option::is_none")]
    pub leveling_delay: Option<IfcDuration>,
    /// `IfcResourceTime.IsOverAllocated`: `IfcBoolean`.
    #[serde(rename = "IsOverAllocated", skip_serializing_if = "Option::is_none")]
    pub is_over_allocated: Option<IfcBoolean>,
    /// `IfcResourceTime.StatusTime`: `IfcDateTime`.
    #[serde(rename = "StatusTime", skip_serializing_if = "Option::is_none")]
    pub status_time: Option<IfcDateTime>,
    /// `IfcResourceTime.ActualWork`: `IfcDuration`.
    #[serde(rename = "ActualWork", skip_serializing_if = "Option::is_none")]
    pub actual_work: Option<IfcDuration>,
    /// `IfcResourceTime.ActualUsage`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "ActualUsage", skip_serializing_if = "Option::is_none")]
    pub actual_usage: Option<IfcPositiveRatioMeasure>,
    /// `IfcResourceTime.ActualStart`: `IfcDateTime`.
    #[serde(rename = "ActualStart", skip_serializing_if = "Option::is_none")]
    pub actual_start: Option<IfcDateTime>,
    /// `IfcResourceTime.ActualFinish`: `IfcDateTime`.
    #[serde(rename = "ActualFinish", skip_serializing_if = "Option::is_none")]
    pub actual_finish: Option<IfcDateTime>,
    /// `IfcResourceTime.RemainingWork`: `IfcDuration`.
    #[serde(rename = "RemainingWork", skip_serializing_if = "Option::is_none")]
    pub remaining_work: Option<IfcDuration>,
    /// `IfcResourceTime.RemainingUsage`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "RemainingUsage", skip_serializing_if = "Option::is_none")]
    pub remaining_usage: Option<IfcPositiveRatioMeasure>,
    /// `IfcResourceTime.Completion`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "Completion", skip_serializing_if = "Option::is_none")]
    pub completion: Option<IfcPositiveRatioMeasure>,
}

entity!(IfcResourceTime:);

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
    /// An `IfcTaskTime` or one of its subtypes.
    AnyIfcTaskTime "IfcTaskTime":
    IfcTaskTime IfcTaskTimeRecurring
}

/// The entity `IfcTaskTime`, a subtype of `IfcSchedulingTime`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTaskTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: `IfcLabel`.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTaskTime.DurationType`: `IfcTaskDurationEnum`.
    #[serde(rename = "DurationType", skip_serializing_if = "Option::is_none")]
    pub duration_type: Option<IfcTaskDurationEnum>,
    /// `IfcTaskTime.ScheduleDuration`: `IfcDuration`.
    #[serde(rename = "ScheduleDuration", skip_serializing_if = "Option::is_none")]
    pub schedule_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ScheduleStart`: `IfcDateTime`.
    #[serde(rename = "ScheduleStart", skip_serializing_if = "Option::is_none")]
    pub schedule_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ScheduleFinish`: `IfcDateTime`.
    #[serde(rename = "ScheduleFinish", skip_serializing_if = "Option::is_none")]
    pub schedule_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyStart`: `IfcDateTime`.
    #[serde(rename = "EarlyStart", skip_serializing_if = "Option::is_none")]
    pub early_start: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyFinish`: `IfcDateTime`.
    #[serde(rename = "EarlyFinish", skip_serializing_if = "Option::is_none")]
    pub early_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.LateStart`: `IfcDateTime`.
    #[serde(rename = "LateStart", skip_serializing_if = "Option::is_none")]
    pub late_start: Option<IfcDateTime>,
    /// `IfcTaskTime.LateFinish`: `IfcDateTime`.
    #[serde(rename = "LateFinish", skip_serializing_if = "Option::is_none")]
    pub late_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.FreeFloat`: `IfcDuration`.
    #[serde(rename = "FreeFloat", skip_serializing_if = "Option::is_none")]
    pub free_float: Option<IfcDuration>,
    /// `IfcTaskTime.TotalFloat`: `IfcDuration`.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcDuration>,
    /// `IfcTaskTime.IsCritical`: `IfcBoolean`.
    #[serde(rename = "IsCritical", skip_serializing_if = "Option::is_none")]
    pub is_critical: Option<IfcBoolean>,
    /// `IfcTaskTime.StatusTime`: `IfcDateTime`.
    #[serde(rename = "StatusTime", skip_serializing_if = "Option::is_none")]
    pub status_time: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualDuration`: `IfcDuration`.
    #[serde(rename = "ActualDuration", skip_serializing_if = "Option::is_none")]
    pub actual_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ActualStart`: `IfcDateTime`.
    #[serde(rename = "ActualStart", skip_serializing_if = "Option::is_none")]
    pub actual_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualFinish`: `IfcDateTime`.
    #[serde(rename = "ActualFinish", skip_serializing_if = "Option::is_none")]
    pub actual_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.RemainingTime`: `IfcDuration`.
    #[serde(rename = "RemainingTime", skip_serializing_if = "Option::is_none")]
    pub remaining_time: Option<IfcDuration>,
    /// `IfcTaskTime.Completion`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "Completion", skip_serializing_if = "Option::is_none")]
    pub completion: Option<IfcPositiveRatioMeasure>,
}

entity!(IfcTaskTime:);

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

/// The entity `IfcTaskTimeRecurring`, a subtype of `IfcTaskTime`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTaskTimeRecurring {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: `IfcLabel`.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTaskTime.DurationType`: `IfcTaskDurationEnum`.
    #[serde(rename = "DurationType", skip_serializing_if = "Option::is_none")]
    pub duration_type: Option<IfcTaskDurationEnum>,
    /// `IfcTaskTime.ScheduleDuration`: `IfcDuration`.
    #[serde(rename = "ScheduleDuration", skip_serializing_if = "Option::is_none")]
    pub schedule_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ScheduleStart`: `IfcDateTime`.
    #[serde(rename = "ScheduleStart", skip_serializing_if = "Option::is_none")]
    pub schedule_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ScheduleFinish`: `IfcDateTime`.
    #[serde(rename = "ScheduleFinish", skip_serializing_if = "Option::is_none")]
    pub schedule_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyStart`: `IfcDateTime`.
    #[serde(rename = "EarlyStart", skip_serializing_if = "Option::is_none")]
    pub early_start: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyFinish`: `IfcDateTime`.
    #[serde(rename = "EarlyFinish", skip_serializing_if = "Option::is_none")]
    pub early_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.LateStart`: `IfcDateTime`.
    #[serde(rename = "LateStart", skip_serializing_if = "Option::is_none")]
    pub late_start: Option<IfcDateTime>,
    /// `IfcTaskTime.LateFinish`: `IfcDateTime`.
    #[serde(rename = "LateFinish", skip_serializing_if = "Option::is_none")]
    pub late_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.FreeFloat`: `IfcDuration`.
    #[serde(rename = "FreeFloat", skip_serializing_if = "Option::is_none")]
    pub free_float: Option<IfcDuration>,
    /// `IfcTaskTime.TotalFloat`: `IfcDuration`.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcDuration>,
    /// `IfcTaskTime.IsCritical`: `IfcBoolean`.
    #[serde(rename = "IsCritical", skip_serializing_if = "Option::is_none")]
    pub is_critical: Option<IfcBoolean>,
    /// `IfcTaskTime.StatusTime`: `IfcDateTime`.
    #[serde(rename = "StatusTime", skip_serializing_if = "Option::is_none")]
    pub status_time: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualDuration`: `IfcDuration`.
    #[serde(rename = "ActualDuration", skip_serializing_if = "Option::is_none")]
    pub actual_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ActualStart`: `IfcDateTime`.
    #[serde(rename = "ActualStart", skip_serializing_if = "Option::is_none")]
    pub actual_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualFinish`: `IfcDateTime`.
    #[serde(rename = "ActualFinish", skip_serializing_if = "Option::is_none")]
    pub actual_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.RemainingTime`: `IfcDuration`.
    #[serde(rename = "RemainingTime", skip_serializing_if = "Option::is_none")]
    pub remaining_time: Option<IfcDuration>,
    /// `IfcTaskTime.Completion`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "Completion", skip_serializing_if = "Option::is_none")]
    pub completion: Option<IfcPositiveRatioMeasure>,
    /// `IfcTaskTimeRecurring.Recurrence`: `IfcRecurrencePattern`.
    #[serde(rename = "Recurrence")]
    pub recurrence: Link<IfcRecurrencePattern>,
}

entity!(IfcTaskTimeRecurring: recurrence);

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

/// The entity `IfcWorkTime`, a subtype of `IfcSchedulingTime`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWorkTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: `IfcLabel`.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcWorkTime.RecurrencePattern`: `IfcRecurrencePattern`.
    #[serde(rename = "RecurrencePattern", skip_serializing_if = "Option::is_none")]
    pub recurrence_pattern: Option<Link<IfcRecurrencePattern>>,
    /// `IfcWorkTime.Start`: `IfcDate`.
    #[serde(rename = "Start", skip_serializing_if = "Option::is_none")]
    pub start: Option<IfcDate>,
    /// `IfcWorkTime.Finish`: `IfcDate`.
    #[serde(rename = "Finish", skip_serializing_if = "Option::is_none")]
    pub finish: Option<IfcDate>,
}

entity!(IfcWorkTime: recurrence_pattern);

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
