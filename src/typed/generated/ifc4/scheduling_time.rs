// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcSchedulingTime` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcschedulingtime.htm).
    AnyIfcSchedulingTime "IfcSchedulingTime":
    0 IfcEventTime 1 IfcLagTime 2 IfcResourceTime 3 IfcTaskTime 4 IfcTaskTimeRecurring 5 IfcWorkTime
}

/// The entity `IfcEventTime`, a subtype of [`IfcSchedulingTime`](AnyIfcSchedulingTime). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifceventtime.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcEventTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcEventTime.ActualDate`: an `IfcDateTime`, which is text.
    #[serde(rename = "ActualDate", skip_serializing_if = "Option::is_none")]
    pub actual_date: Option<IfcDateTime>,
    /// `IfcEventTime.EarlyDate`: an `IfcDateTime`, which is text.
    #[serde(rename = "EarlyDate", skip_serializing_if = "Option::is_none")]
    pub early_date: Option<IfcDateTime>,
    /// `IfcEventTime.LateDate`: an `IfcDateTime`, which is text.
    #[serde(rename = "LateDate", skip_serializing_if = "Option::is_none")]
    pub late_date: Option<IfcDateTime>,
    /// `IfcEventTime.ScheduleDate`: an `IfcDateTime`, which is text.
    #[serde(rename = "ScheduleDate", skip_serializing_if = "Option::is_none")]
    pub schedule_date: Option<IfcDateTime>,
}

entity!(IfcEventTime, |this| None, this.name.as_deref(););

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcLagTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcLagTime.LagValue`: an `IfcTimeOrRatioSelect`.
    #[serde(rename = "LagValue")]
    pub lag_value: IfcTimeOrRatioSelect,
    /// `IfcLagTime.DurationType`: an `IfcTaskDurationEnum`.
    #[serde(rename = "DurationType")]
    pub duration_type: IfcTaskDurationEnum,
}

entity!(IfcLagTime, |this| None, this.name.as_deref(); lag_value);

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
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcResourceTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcResourceTime.ScheduleWork`: an `IfcDuration`, which is text.
    #[serde(rename = "ScheduleWork", skip_serializing_if = "Option::is_none")]
    pub schedule_work: Option<IfcDuration>,
    /// `IfcResourceTime.ScheduleUsage`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ScheduleUsage", skip_serializing_if = "Option::is_none")]
    pub schedule_usage: Option<IfcPositiveRatioMeasure>,
    /// `IfcResourceTime.ScheduleStart`: an `IfcDateTime`, which is text.
    #[serde(rename = "ScheduleStart", skip_serializing_if = "Option::is_none")]
    pub schedule_start: Option<IfcDateTime>,
    /// `IfcResourceTime.ScheduleFinish`: an `IfcDateTime`, which is text.
    #[serde(rename = "ScheduleFinish", skip_serializing_if = "Option::is_none")]
    pub schedule_finish: Option<IfcDateTime>,
    /// `IfcResourceTime.ScheduleContour`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ScheduleContour", skip_serializing_if = "Option::is_none")]
    pub schedule_contour: Option<IfcLabel>,
    /// `IfcResourceTime.LevelingDelay`: an `IfcDuration`, which is text.
    #[serde(rename = "LevelingDelay", skip_serializing_if = "Option::is_none")]
    pub leveling_delay: Option<IfcDuration>,
    /// `IfcResourceTime.IsOverAllocated`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "IsOverAllocated", skip_serializing_if = "Option::is_none")]
    pub is_over_allocated: Option<IfcBoolean>,
    /// `IfcResourceTime.StatusTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "StatusTime", skip_serializing_if = "Option::is_none")]
    pub status_time: Option<IfcDateTime>,
    /// `IfcResourceTime.ActualWork`: an `IfcDuration`, which is text.
    #[serde(rename = "ActualWork", skip_serializing_if = "Option::is_none")]
    pub actual_work: Option<IfcDuration>,
    /// `IfcResourceTime.ActualUsage`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ActualUsage", skip_serializing_if = "Option::is_none")]
    pub actual_usage: Option<IfcPositiveRatioMeasure>,
    /// `IfcResourceTime.ActualStart`: an `IfcDateTime`, which is text.
    #[serde(rename = "ActualStart", skip_serializing_if = "Option::is_none")]
    pub actual_start: Option<IfcDateTime>,
    /// `IfcResourceTime.ActualFinish`: an `IfcDateTime`, which is text.
    #[serde(rename = "ActualFinish", skip_serializing_if = "Option::is_none")]
    pub actual_finish: Option<IfcDateTime>,
    /// `IfcResourceTime.RemainingWork`: an `IfcDuration`, which is text.
    #[serde(rename = "RemainingWork", skip_serializing_if = "Option::is_none")]
    pub remaining_work: Option<IfcDuration>,
    /// `IfcResourceTime.RemainingUsage`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "RemainingUsage", skip_serializing_if = "Option::is_none")]
    pub remaining_usage: Option<IfcPositiveRatioMeasure>,
    /// `IfcResourceTime.Completion`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Completion", skip_serializing_if = "Option::is_none")]
    pub completion: Option<IfcPositiveRatioMeasure>,
}

entity!(IfcResourceTime, |this| None, this.name.as_deref(););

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
    AnyIfcTaskTime "IfcTaskTime":
    0 IfcTaskTime 1 IfcTaskTimeRecurring
}

/// The entity `IfcTaskTime`, a subtype of [`IfcSchedulingTime`](AnyIfcSchedulingTime). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctasktime.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTaskTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTaskTime.DurationType`: an `IfcTaskDurationEnum`.
    #[serde(rename = "DurationType", skip_serializing_if = "Option::is_none")]
    pub duration_type: Option<IfcTaskDurationEnum>,
    /// `IfcTaskTime.ScheduleDuration`: an `IfcDuration`, which is text.
    #[serde(rename = "ScheduleDuration", skip_serializing_if = "Option::is_none")]
    pub schedule_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ScheduleStart`: an `IfcDateTime`, which is text.
    #[serde(rename = "ScheduleStart", skip_serializing_if = "Option::is_none")]
    pub schedule_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ScheduleFinish`: an `IfcDateTime`, which is text.
    #[serde(rename = "ScheduleFinish", skip_serializing_if = "Option::is_none")]
    pub schedule_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyStart`: an `IfcDateTime`, which is text.
    #[serde(rename = "EarlyStart", skip_serializing_if = "Option::is_none")]
    pub early_start: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyFinish`: an `IfcDateTime`, which is text.
    #[serde(rename = "EarlyFinish", skip_serializing_if = "Option::is_none")]
    pub early_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.LateStart`: an `IfcDateTime`, which is text.
    #[serde(rename = "LateStart", skip_serializing_if = "Option::is_none")]
    pub late_start: Option<IfcDateTime>,
    /// `IfcTaskTime.LateFinish`: an `IfcDateTime`, which is text.
    #[serde(rename = "LateFinish", skip_serializing_if = "Option::is_none")]
    pub late_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.FreeFloat`: an `IfcDuration`, which is text.
    #[serde(rename = "FreeFloat", skip_serializing_if = "Option::is_none")]
    pub free_float: Option<IfcDuration>,
    /// `IfcTaskTime.TotalFloat`: an `IfcDuration`, which is text.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcDuration>,
    /// `IfcTaskTime.IsCritical`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "IsCritical", skip_serializing_if = "Option::is_none")]
    pub is_critical: Option<IfcBoolean>,
    /// `IfcTaskTime.StatusTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "StatusTime", skip_serializing_if = "Option::is_none")]
    pub status_time: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualDuration`: an `IfcDuration`, which is text.
    #[serde(rename = "ActualDuration", skip_serializing_if = "Option::is_none")]
    pub actual_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ActualStart`: an `IfcDateTime`, which is text.
    #[serde(rename = "ActualStart", skip_serializing_if = "Option::is_none")]
    pub actual_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualFinish`: an `IfcDateTime`, which is text.
    #[serde(rename = "ActualFinish", skip_serializing_if = "Option::is_none")]
    pub actual_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.RemainingTime`: an `IfcDuration`, which is text.
    #[serde(rename = "RemainingTime", skip_serializing_if = "Option::is_none")]
    pub remaining_time: Option<IfcDuration>,
    /// `IfcTaskTime.Completion`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Completion", skip_serializing_if = "Option::is_none")]
    pub completion: Option<IfcPositiveRatioMeasure>,
}

entity!(IfcTaskTime, |this| None, this.name.as_deref(););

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTaskTimeRecurring {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTaskTime.DurationType`: an `IfcTaskDurationEnum`.
    #[serde(rename = "DurationType", skip_serializing_if = "Option::is_none")]
    pub duration_type: Option<IfcTaskDurationEnum>,
    /// `IfcTaskTime.ScheduleDuration`: an `IfcDuration`, which is text.
    #[serde(rename = "ScheduleDuration", skip_serializing_if = "Option::is_none")]
    pub schedule_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ScheduleStart`: an `IfcDateTime`, which is text.
    #[serde(rename = "ScheduleStart", skip_serializing_if = "Option::is_none")]
    pub schedule_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ScheduleFinish`: an `IfcDateTime`, which is text.
    #[serde(rename = "ScheduleFinish", skip_serializing_if = "Option::is_none")]
    pub schedule_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyStart`: an `IfcDateTime`, which is text.
    #[serde(rename = "EarlyStart", skip_serializing_if = "Option::is_none")]
    pub early_start: Option<IfcDateTime>,
    /// `IfcTaskTime.EarlyFinish`: an `IfcDateTime`, which is text.
    #[serde(rename = "EarlyFinish", skip_serializing_if = "Option::is_none")]
    pub early_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.LateStart`: an `IfcDateTime`, which is text.
    #[serde(rename = "LateStart", skip_serializing_if = "Option::is_none")]
    pub late_start: Option<IfcDateTime>,
    /// `IfcTaskTime.LateFinish`: an `IfcDateTime`, which is text.
    #[serde(rename = "LateFinish", skip_serializing_if = "Option::is_none")]
    pub late_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.FreeFloat`: an `IfcDuration`, which is text.
    #[serde(rename = "FreeFloat", skip_serializing_if = "Option::is_none")]
    pub free_float: Option<IfcDuration>,
    /// `IfcTaskTime.TotalFloat`: an `IfcDuration`, which is text.
    #[serde(rename = "TotalFloat", skip_serializing_if = "Option::is_none")]
    pub total_float: Option<IfcDuration>,
    /// `IfcTaskTime.IsCritical`: an `IfcBoolean`, which is a `bool`.
    #[serde(rename = "IsCritical", skip_serializing_if = "Option::is_none")]
    pub is_critical: Option<IfcBoolean>,
    /// `IfcTaskTime.StatusTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "StatusTime", skip_serializing_if = "Option::is_none")]
    pub status_time: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualDuration`: an `IfcDuration`, which is text.
    #[serde(rename = "ActualDuration", skip_serializing_if = "Option::is_none")]
    pub actual_duration: Option<IfcDuration>,
    /// `IfcTaskTime.ActualStart`: an `IfcDateTime`, which is text.
    #[serde(rename = "ActualStart", skip_serializing_if = "Option::is_none")]
    pub actual_start: Option<IfcDateTime>,
    /// `IfcTaskTime.ActualFinish`: an `IfcDateTime`, which is text.
    #[serde(rename = "ActualFinish", skip_serializing_if = "Option::is_none")]
    pub actual_finish: Option<IfcDateTime>,
    /// `IfcTaskTime.RemainingTime`: an `IfcDuration`, which is text.
    #[serde(rename = "RemainingTime", skip_serializing_if = "Option::is_none")]
    pub remaining_time: Option<IfcDuration>,
    /// `IfcTaskTime.Completion`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Completion", skip_serializing_if = "Option::is_none")]
    pub completion: Option<IfcPositiveRatioMeasure>,
    /// `IfcTaskTimeRecurring.Recurrence`: an `IfcRecurrencePattern`.
    #[serde(rename = "Recurrence")]
    pub recurrence: Link<IfcRecurrencePattern>,
}

entity!(IfcTaskTimeRecurring, |this| None, this.name.as_deref(); recurrence);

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
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWorkTime {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcSchedulingTime.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcSchedulingTime.DataOrigin`: an `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin", skip_serializing_if = "Option::is_none")]
    pub data_origin: Option<IfcDataOriginEnum>,
    /// `IfcSchedulingTime.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcWorkTime.RecurrencePattern`: an `IfcRecurrencePattern`.
    #[serde(rename = "RecurrencePattern", skip_serializing_if = "Option::is_none")]
    pub recurrence_pattern: Option<Link<IfcRecurrencePattern>>,
    /// `IfcWorkTime.Start`: an `IfcDate`, which is text.
    #[serde(rename = "Start", skip_serializing_if = "Option::is_none")]
    pub start: Option<IfcDate>,
    /// `IfcWorkTime.Finish`: an `IfcDate`, which is text.
    #[serde(rename = "Finish", skip_serializing_if = "Option::is_none")]
    pub finish: Option<IfcDate>,
}

entity!(IfcWorkTime, |this| None, this.name.as_deref(); recurrence_pattern);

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
