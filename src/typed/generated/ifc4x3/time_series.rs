// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTimeSeries` or one of its subtypes.
    AnyIfcTimeSeries "IfcTimeSeries":
    IfcIrregularTimeSeries IfcRegularTimeSeries
}

/// The entity `IfcIrregularTimeSeries`, a subtype of `IfcTimeSeries`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIrregularTimeSeries {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTimeSeries.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcTimeSeries.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTimeSeries.StartTime`: `IfcDateTime`.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTime,
    /// `IfcTimeSeries.EndTime`: `IfcDateTime`.
    #[serde(rename = "EndTime")]
    pub end_time: IfcDateTime,
    /// `IfcTimeSeries.TimeSeriesDataType`: `IfcTimeSeriesDataTypeEnum`.
    #[serde(rename = "TimeSeriesDataType")]
    pub time_series_data_type: IfcTimeSeriesDataTypeEnum,
    /// `IfcTimeSeries.DataOrigin`: `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin")]
    pub data_origin: IfcDataOriginEnum,
    /// `IfcTimeSeries.UserDefinedDataOrigin`: `IfcLabel`.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTimeSeries.Unit`: `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
    /// `IfcIrregularTimeSeries.Values`: `list [1:?] of IfcIrregularTimeSeriesValue`.
    #[serde(rename = "Values")]
    pub values: List<Link<IfcIrregularTimeSeriesValue>>,
}

entity!(IfcIrregularTimeSeries: unit values);

impl IfcIrregularTimeSeries {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        start_time: impl Into<IfcDateTime>,
        end_time: impl Into<IfcDateTime>,
        time_series_data_type: IfcTimeSeriesDataTypeEnum,
        data_origin: IfcDataOriginEnum,
        values: impl Into<List<Link<IfcIrregularTimeSeriesValue>>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            start_time: start_time.into(),
            end_time: end_time.into(),
            time_series_data_type,
            data_origin,
            user_defined_data_origin: None,
            unit: None,
            values: values.into(),
        }
    }
}

/// The entity `IfcRegularTimeSeries`, a subtype of `IfcTimeSeries`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRegularTimeSeries {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTimeSeries.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcTimeSeries.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTimeSeries.StartTime`: `IfcDateTime`.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTime,
    /// `IfcTimeSeries.EndTime`: `IfcDateTime`.
    #[serde(rename = "EndTime")]
    pub end_time: IfcDateTime,
    /// `IfcTimeSeries.TimeSeriesDataType`: `IfcTimeSeriesDataTypeEnum`.
    #[serde(rename = "TimeSeriesDataType")]
    pub time_series_data_type: IfcTimeSeriesDataTypeEnum,
    /// `IfcTimeSeries.DataOrigin`: `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin")]
    pub data_origin: IfcDataOriginEnum,
    /// `IfcTimeSeries.UserDefinedDataOrigin`: `IfcLabel`.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTimeSeries.Unit`: `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
    /// `IfcRegularTimeSeries.TimeStep`: `IfcTimeMeasure`.
    #[serde(rename = "TimeStep")]
    pub time_step: IfcTimeMeasure,
    /// `IfcRegularTimeSeries.Values`: `list [1:?] of IfcTimeSeriesValue`.
    #[serde(rename = "Values")]
    pub values: List<Link<IfcTimeSeriesValue>>,
}

entity!(IfcRegularTimeSeries: unit values);

impl IfcRegularTimeSeries {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        start_time: impl Into<IfcDateTime>,
        end_time: impl Into<IfcDateTime>,
        time_series_data_type: IfcTimeSeriesDataTypeEnum,
        data_origin: IfcDataOriginEnum,
        time_step: IfcTimeMeasure,
        values: impl Into<List<Link<IfcTimeSeriesValue>>>,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            start_time: start_time.into(),
            end_time: end_time.into(),
            time_series_data_type,
            data_origin,
            user_defined_data_origin: None,
            unit: None,
            time_step,
            values: values.into(),
        }
    }
}
