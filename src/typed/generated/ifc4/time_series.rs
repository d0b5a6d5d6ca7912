// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTimeSeries` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifctimeseries.htm).
    AnyIfcTimeSeries "IfcTimeSeries":
    0 IfcIrregularTimeSeries 1 IfcRegularTimeSeries
}

/// The entity `IfcIrregularTimeSeries`, a subtype of [`IfcTimeSeries`](AnyIfcTimeSeries). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcirregulartimeseries.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcIrregularTimeSeries {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTimeSeries.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcTimeSeries.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTimeSeries.StartTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTime,
    /// `IfcTimeSeries.EndTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "EndTime")]
    pub end_time: IfcDateTime,
    /// `IfcTimeSeries.TimeSeriesDataType`: an `IfcTimeSeriesDataTypeEnum`.
    #[serde(rename = "TimeSeriesDataType")]
    pub time_series_data_type: IfcTimeSeriesDataTypeEnum,
    /// `IfcTimeSeries.DataOrigin`: an `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin")]
    pub data_origin: IfcDataOriginEnum,
    /// `IfcTimeSeries.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTimeSeries.Unit`: an `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
    /// `IfcIrregularTimeSeries.Values`: a list of 1 or more items, each an `IfcIrregularTimeSeriesValue`.
    #[serde(rename = "Values")]
    pub values: List<Link<IfcIrregularTimeSeriesValue>>,
}

entity!(IfcIrregularTimeSeries, |this| None, Some(this.name.as_str()); unit values);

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

/// The entity `IfcRegularTimeSeries`, a subtype of [`IfcTimeSeries`](AnyIfcTimeSeries). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/link/ifcregulartimeseries.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRegularTimeSeries {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcTimeSeries.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcTimeSeries.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcTimeSeries.StartTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "StartTime")]
    pub start_time: IfcDateTime,
    /// `IfcTimeSeries.EndTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "EndTime")]
    pub end_time: IfcDateTime,
    /// `IfcTimeSeries.TimeSeriesDataType`: an `IfcTimeSeriesDataTypeEnum`.
    #[serde(rename = "TimeSeriesDataType")]
    pub time_series_data_type: IfcTimeSeriesDataTypeEnum,
    /// `IfcTimeSeries.DataOrigin`: an `IfcDataOriginEnum`.
    #[serde(rename = "DataOrigin")]
    pub data_origin: IfcDataOriginEnum,
    /// `IfcTimeSeries.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedDataOrigin", skip_serializing_if = "Option::is_none")]
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTimeSeries.Unit`: an `IfcUnit`.
    #[serde(rename = "Unit", skip_serializing_if = "Option::is_none")]
    pub unit: Option<IfcUnit>,
    /// `IfcRegularTimeSeries.TimeStep`: an `IfcTimeMeasure`, which is an `f64`.
    #[serde(rename = "TimeStep")]
    pub time_step: IfcTimeMeasure,
    /// `IfcRegularTimeSeries.Values`: a list of 1 or more items, each an `IfcTimeSeriesValue`.
    #[serde(rename = "Values")]
    pub values: List<Link<IfcTimeSeriesValue>>,
}

entity!(IfcRegularTimeSeries, |this| None, Some(this.name.as_str()); unit values);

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
