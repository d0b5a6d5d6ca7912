// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcConstraint` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcConstraint "IfcConstraint":
    0 IfcMetric 1 IfcObjective
}

/// The entity `IfcMetric`, a subtype of [`IfcConstraint`](AnyIfcConstraint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcConstraint.WR11`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMetric {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraint.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcConstraint.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcConstraint.ConstraintGrade`: an `IfcConstraintEnum`.
    #[serde(rename = "ConstraintGrade")]
    pub constraint_grade: IfcConstraintEnum,
    /// `IfcConstraint.ConstraintSource`: an `IfcLabel`, which is text.
    #[serde(rename = "ConstraintSource", skip_serializing_if = "Option::is_none")]
    pub constraint_source: Option<IfcLabel>,
    /// `IfcConstraint.CreatingActor`: an `IfcActorSelect`.
    #[serde(rename = "CreatingActor", skip_serializing_if = "Option::is_none")]
    pub creating_actor: Option<IfcActorSelect>,
    /// `IfcConstraint.CreationTime`: an `IfcDateTimeSelect`.
    #[serde(rename = "CreationTime", skip_serializing_if = "Option::is_none")]
    pub creation_time: Option<IfcDateTimeSelect>,
    /// `IfcConstraint.UserDefinedGrade`: an `IfcLabel`, which is text. It must have a value if `ConstraintGrade` is `USERDEFINED` (`IfcConstraint.WR11`).
    #[serde(rename = "UserDefinedGrade", skip_serializing_if = "Option::is_none")]
    pub user_defined_grade: Option<IfcLabel>,
    /// `IfcMetric.Benchmark`: an `IfcBenchmarkEnum`.
    #[serde(rename = "Benchmark")]
    pub benchmark: IfcBenchmarkEnum,
    /// `IfcMetric.ValueSource`: an `IfcLabel`, which is text.
    #[serde(rename = "ValueSource", skip_serializing_if = "Option::is_none")]
    pub value_source: Option<IfcLabel>,
    /// `IfcMetric.DataValue`: an `IfcMetricValueSelect`.
    #[serde(rename = "DataValue")]
    pub data_value: IfcMetricValueSelect,
}

entity!(IfcMetric, |this| None, Some(this.name.as_str()); creating_actor creation_time data_value);

impl IfcMetric {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        name: impl Into<IfcLabel>,
        constraint_grade: IfcConstraintEnum,
        benchmark: IfcBenchmarkEnum,
        data_value: IfcMetricValueSelect,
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
            data_value,
        }
    }
}

/// The entity `IfcObjective`, a subtype of [`IfcConstraint`](AnyIfcConstraint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcConstraint.WR11`, `IfcObjective.WR21`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcObjective {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcConstraint.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
    /// `IfcConstraint.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcConstraint.ConstraintGrade`: an `IfcConstraintEnum`.
    #[serde(rename = "ConstraintGrade")]
    pub constraint_grade: IfcConstraintEnum,
    /// `IfcConstraint.ConstraintSource`: an `IfcLabel`, which is text.
    #[serde(rename = "ConstraintSource", skip_serializing_if = "Option::is_none")]
    pub constraint_source: Option<IfcLabel>,
    /// `IfcConstraint.CreatingActor`: an `IfcActorSelect`.
    #[serde(rename = "CreatingActor", skip_serializing_if = "Option::is_none")]
    pub creating_actor: Option<IfcActorSelect>,
    /// `IfcConstraint.CreationTime`: an `IfcDateTimeSelect`.
    #[serde(rename = "CreationTime", skip_serializing_if = "Option::is_none")]
    pub creation_time: Option<IfcDateTimeSelect>,
    /// `IfcConstraint.UserDefinedGrade`: an `IfcLabel`, which is text. It must have a value if `ConstraintGrade` is `USERDEFINED` (`IfcConstraint.WR11`).
    #[serde(rename = "UserDefinedGrade", skip_serializing_if = "Option::is_none")]
    pub user_defined_grade: Option<IfcLabel>,
    /// `IfcObjective.BenchmarkValues`: an `IfcMetric`.
    #[serde(rename = "BenchmarkValues", skip_serializing_if = "Option::is_none")]
    pub benchmark_values: Option<Link<IfcMetric>>,
    /// `IfcObjective.ResultValues`: an `IfcMetric`.
    #[serde(rename = "ResultValues", skip_serializing_if = "Option::is_none")]
    pub result_values: Option<Link<IfcMetric>>,
    /// `IfcObjective.ObjectiveQualifier`: an `IfcObjectiveEnum`.
    #[serde(rename = "ObjectiveQualifier")]
    pub objective_qualifier: IfcObjectiveEnum,
    /// `IfcObjective.UserDefinedQualifier`: an `IfcLabel`, which is text. It must have a value if `ObjectiveQualifier` is `USERDEFINED` (`IfcObjective.WR21`).
    #[serde(rename = "UserDefinedQualifier", skip_serializing_if = "Option::is_none")]
    pub user_defined_qualifier: Option<IfcLabel>,
}

entity!(IfcObjective, |this| None, Some(this.name.as_str()); creating_actor creation_time benchmark_values result_values);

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
            result_values: None,
            objective_qualifier,
            user_defined_qualifier: None,
        }
    }
}
