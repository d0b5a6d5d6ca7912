// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcTimeSeries` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTimeSeries.htm).
    AnyIfcTimeSeries "IfcTimeSeries" from 737:
    0 IfcIrregularTimeSeries 1 IfcRegularTimeSeries
}

/// The entity `IfcIrregularTimeSeries`, a subtype of [`IfcTimeSeries`](AnyIfcTimeSeries). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcIrregularTimeSeries.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcIrregularTimeSeries {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTimeSeries.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcTimeSeries.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTimeSeries.StartTime`: an `IfcDateTime`, which is text.
    pub start_time: IfcDateTime,
    /// `IfcTimeSeries.EndTime`: an `IfcDateTime`, which is text.
    pub end_time: IfcDateTime,
    /// `IfcTimeSeries.TimeSeriesDataType`: an `IfcTimeSeriesDataTypeEnum`.
    pub time_series_data_type: IfcTimeSeriesDataTypeEnum,
    /// `IfcTimeSeries.DataOrigin`: an `IfcDataOriginEnum`.
    pub data_origin: IfcDataOriginEnum,
    /// `IfcTimeSeries.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTimeSeries.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
    /// `IfcIrregularTimeSeries.Values`: a list of 1 or more items, each an `IfcIrregularTimeSeriesValue`.
    pub values: List<Link<IfcIrregularTimeSeriesValue>>,
}

entity! {
    IfcIrregularTimeSeries 737:
    0 id "id" 1 name "Name" 2 description "Description" 3 start_time "StartTime" 4 end_time "EndTime"
    5 time_series_data_type "TimeSeriesDataType" 6 data_origin "DataOrigin"
    7 user_defined_data_origin "UserDefinedDataOrigin" 8 unit "Unit" 9 values "Values"
}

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

/// The entity `IfcRegularTimeSeries`, a subtype of [`IfcTimeSeries`](AnyIfcTimeSeries). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcRegularTimeSeries.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRegularTimeSeries {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcTimeSeries.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcTimeSeries.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcTimeSeries.StartTime`: an `IfcDateTime`, which is text.
    pub start_time: IfcDateTime,
    /// `IfcTimeSeries.EndTime`: an `IfcDateTime`, which is text.
    pub end_time: IfcDateTime,
    /// `IfcTimeSeries.TimeSeriesDataType`: an `IfcTimeSeriesDataTypeEnum`.
    pub time_series_data_type: IfcTimeSeriesDataTypeEnum,
    /// `IfcTimeSeries.DataOrigin`: an `IfcDataOriginEnum`.
    pub data_origin: IfcDataOriginEnum,
    /// `IfcTimeSeries.UserDefinedDataOrigin`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_data_origin: Option<IfcLabel>,
    /// `IfcTimeSeries.Unit`: an `IfcUnit`.
    pub unit: Option<IfcUnit>,
    /// `IfcRegularTimeSeries.TimeStep`: an `IfcTimeMeasure`, which is an `f64`.
    pub time_step: IfcTimeMeasure,
    /// `IfcRegularTimeSeries.Values`: a list of 1 or more items, each an `IfcTimeSeriesValue`.
    pub values: List<Link<IfcTimeSeriesValue>>,
}

entity! {
    IfcRegularTimeSeries 738:
    0 id "id" 1 name "Name" 2 description "Description" 3 start_time "StartTime" 4 end_time "EndTime"
    5 time_series_data_type "TimeSeriesDataType" 6 data_origin "DataOrigin"
    7 user_defined_data_origin "UserDefinedDataOrigin" 8 unit "Unit" 9 time_step "TimeStep" 10 values "Values"
}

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
