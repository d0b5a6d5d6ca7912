// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcConstraint` or one of its subtypes.
    AnyIfcConstraint "IfcConstraint":
    IfcMetric IfcObjective
}

/// The entity `IfcMetric`, a subtype of `IfcConstraint`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMetric {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraint.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcConstraint.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcConstraint.ConstraintGrade`: `IfcConstraintEnum`.
    #[serde(rename = "ConstraintGrade")]
    pub constraint_grade: IfcConstraintEnum,
    /// `IfcConstraint.ConstraintSource`: `IfcLabel`.
    #[serde(rename = "ConstraintSource", skip_serializing_if = "Option::is_none")]
    pub constraint_source: Option<IfcLabel>,
    /// `IfcConstraint.CreatingActor`: `IfcActorSelect`.
    #[serde(rename = "CreatingActor", skip_serializing_if = "Option::is_none")]
    pub creating_actor: Option<IfcActorSelect>,
    /// `IfcConstraint.CreationTime`: `IfcDateTime`.
    #[serde(rename = "CreationTime", skip_serializing_if = "Option::is_none")]
    pub creation_time: Option<IfcDateTime>,
    /// `IfcConstraint.UserDefinedGrade`: `IfcLabel`.
    #[serde(rename = "UserDefinedGrade", skip_serializing_if = "Option::is_none")]
    pub user_defined_grade: Option<IfcLabel>,
    /// `IfcMetric.Benchmark`: `IfcBenchmarkEnum`.
    #[serde(rename = "Benchmark")]
    pub benchmark: IfcBenchmarkEnum,
    /// `IfcMetric.ValueSource`: `IfcLabel`.
    #[serde(rename = "ValueSource", skip_serializing_if = "Option::is_none")]
    pub value_source: Option<IfcLabel>,
    /// `IfcMetric.DataValue`: `IfcMetricValueSelect`.
    #[serde(rename = "DataValue", skip_serializing_if = "Option::is_none")]
    pub data_value: Option<IfcMetricValueSelect>,
    /// `IfcMetric.ReferencePath`: `IfcReference`.
    #[serde(rename = "ReferencePath", skip_serializing_if = "Option::is_none")]
    pub reference_path: Option<Link<IfcReference>>,
}

entity!(IfcMetric: creating_actor data_value reference_path);

impl IfcMetric {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        constraint_grade: IfcConstraintEnum,
        benchmark: IfcBenchmarkEnum,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            constraint_grade,
            constraint_source: None,
            creating_actor: None,
            creation_time: None,
            user_defined_grade: None,
            benchmark,
            value_source: None,
            data_value: None,
            reference_path: None,
        }
    }
}

/// The entity `IfcObjective`, a subtype of `IfcConstraint`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcObjective {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraint.Name`: `IfcLabel`.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcConstraint.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcConstraint.ConstraintGrade`: `IfcConstraintEnum`.
    #[serde(rename = "ConstraintGrade")]
    pub constraint_grade: IfcConstraintEnum,
    /// `IfcConstraint.ConstraintSource`: `IfcLabel`.
    #[serde(rename = "ConstraintSource", skip_serializing_if = "Option::is_none")]
    pub constraint_source: Option<IfcLabel>,
    /// `IfcConstraint.CreatingActor`: `IfcActorSelect`.
    #[serde(rename = "CreatingActor", skip_serializing_if = "Option::is_none")]
    pub creating_actor: Option<IfcActorSelect>,
    /// `IfcConstraint.CreationTime`: `IfcDateTime`.
    #[serde(rename = "CreationTime", skip_serializing_if = "Option::is_none")]
    pub creation_time: Option<IfcDateTime>,
    /// `IfcConstraint.UserDefinedGrade`: `IfcLabel`.
    #[serde(rename = "UserDefinedGrade", skip_serializing_if = "Option::is_none")]
    pub user_defined_grade: Option<IfcLabel>,
    /// `IfcObjective.BenchmarkValues`: `list [1:?] of IfcConstraint`.
    #[serde(rename = "BenchmarkValues", skip_serializing_if = "Option::is_none")]
    pub benchmark_values: Option<List<Link<AnyIfcConstraint>>>,
    /// `IfcObjective.LogicalAggregator`: `IfcLogicalOperatorEnum`.
    #[serde(rename = "LogicalAggregator", skip_serializing_if = "Option::is_none")]
    pub logical_aggregator: Option<IfcLogicalOperatorEnum>,
    /// `IfcObjective.ObjectiveQualifier`: `IfcObjectiveEnum`.
    #[serde(rename = "ObjectiveQualifier")]
    pub objective_qualifier: IfcObjectiveEnum,
    /// `IfcObjective.UserDefinedQualifier`: `IfcLabel`.
    #[serde(rename = "UserDefinedQualifier", skip_serializing_if = "Option::is_none")]
    pub user_defined_qualifier: Option<IfcLabel>,
}

entity!(IfcObjective: creating_actor benchmark_values);

impl IfcObjective {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        constraint_grade: IfcConstraintEnum,
        objective_qualifier: IfcObjectiveEnum,
    ) -> Self {
        Self {
            id: None,
            name: name.into(),
            description: None,
            constraint_grade,
            constraint_source: None,
            creating_actor: None,
            creation_time: None,
            user_defined_grade: None,
            benchmark_values: None,
            logical_aggregator: None,
            objective_qualifier,
            user_defined_qualifier: None,
        }
    }
}
