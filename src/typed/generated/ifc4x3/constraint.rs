// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcConstraint` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConstraint.htm).
    AnyIfcConstraint "IfcConstraint":
    0 IfcMetric 1 IfcObjective
}

/// The entity `IfcMetric`, a subtype of [`IfcConstraint`](AnyIfcConstraint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMetric.htm).
///
/// Its rules: `IfcConstraint.WR11`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMetric {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraint.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcConstraint.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcConstraint.ConstraintGrade`: an `IfcConstraintEnum`.
    #[serde(rename = "ConstraintGrade")]
    pub constraint_grade: IfcConstraintEnum,
    /// `IfcConstraint.ConstraintSource`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ConstraintSource", skip_serializing_if = "Option::is_none")]
    pub constraint_source: Option<IfcLabel>,
    /// `IfcConstraint.CreatingActor`: an `IfcActorSelect`.
    #[serde(rename = "CreatingActor", skip_serializing_if = "Option::is_none")]
    pub creating_actor: Option<IfcActorSelect>,
    /// `IfcConstraint.CreationTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "CreationTime", skip_serializing_if = "Option::is_none")]
    pub creation_time: Option<IfcDateTime>,
    /// `IfcConstraint.UserDefinedGrade`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `ConstraintGrade` is `USERDEFINED` (`IfcConstraint.WR11`).
    #[serde(rename = "UserDefinedGrade", skip_serializing_if = "Option::is_none")]
    pub user_defined_grade: Option<IfcLabel>,
    /// `IfcMetric.Benchmark`: an `IfcBenchmarkEnum`.
    #[serde(rename = "Benchmark")]
    pub benchmark: IfcBenchmarkEnum,
    /// `IfcMetric.ValueSource`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ValueSource", skip_serializing_if = "Option::is_none")]
    pub value_source: Option<IfcLabel>,
    /// `IfcMetric.DataValue`: an `IfcMetricValueSelect`.
    #[serde(rename = "DataValue", skip_serializing_if = "Option::is_none")]
    pub data_value: Option<IfcMetricValueSelect>,
    /// `IfcMetric.ReferencePath`: an `IfcReference`.
    #[serde(rename = "ReferencePath", skip_serializing_if = "Option::is_none")]
    pub reference_path: Option<Link<IfcReference>>,
}

entity!(IfcMetric, |this| None, Some(this.name.as_str()); creating_actor data_value reference_path);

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

/// The entity `IfcObjective`, a subtype of [`IfcConstraint`](AnyIfcConstraint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcObjective.htm).
///
/// Its rules: `IfcConstraint.WR11`, `IfcObjective.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcObjective {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraint.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcConstraint.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcConstraint.ConstraintGrade`: an `IfcConstraintEnum`.
    #[serde(rename = "ConstraintGrade")]
    pub constraint_grade: IfcConstraintEnum,
    /// `IfcConstraint.ConstraintSource`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ConstraintSource", skip_serializing_if = "Option::is_none")]
    pub constraint_source: Option<IfcLabel>,
    /// `IfcConstraint.CreatingActor`: an `IfcActorSelect`.
    #[serde(rename = "CreatingActor", skip_serializing_if = "Option::is_none")]
    pub creating_actor: Option<IfcActorSelect>,
    /// `IfcConstraint.CreationTime`: an `IfcDateTime`, which is text.
    #[serde(rename = "CreationTime", skip_serializing_if = "Option::is_none")]
    pub creation_time: Option<IfcDateTime>,
    /// `IfcConstraint.UserDefinedGrade`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `ConstraintGrade` is `USERDEFINED` (`IfcConstraint.WR11`).
    #[serde(rename = "UserDefinedGrade", skip_serializing_if = "Option::is_none")]
    pub user_defined_grade: Option<IfcLabel>,
    /// `IfcObjective.BenchmarkValues`: a list of 1 or more items, each an `IfcConstraint`.
    #[serde(rename = "BenchmarkValues", skip_serializing_if = "Option::is_none")]
    pub benchmark_values: Option<List<Link<AnyIfcConstraint>>>,
    /// `IfcObjective.LogicalAggregator`: an `IfcLogicalOperatorEnum`.
    #[serde(rename = "LogicalAggregator", skip_serializing_if = "Option::is_none")]
    pub logical_aggregator: Option<IfcLogicalOperatorEnum>,
    /// `IfcObjective.ObjectiveQualifier`: an `IfcObjectiveEnum`.
    #[serde(rename = "ObjectiveQualifier")]
    pub objective_qualifier: IfcObjectiveEnum,
    /// `IfcObjective.UserDefinedQualifier`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `ObjectiveQualifier` is `USERDEFINED` (`IfcObjective.WR21`).
    #[serde(rename = "UserDefinedQualifier", skip_serializing_if = "Option::is_none")]
    pub user_defined_qualifier: Option<IfcLabel>,
}

entity!(IfcObjective, |this| None, Some(this.name.as_str()); creating_actor benchmark_values);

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
