// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcConstraint` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcConstraint "IfcConstraint" from 27:
    0 IfcMetric 1 IfcObjective
}

/// The entity `IfcMetric`, a subtype of [`IfcConstraint`](AnyIfcConstraint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcConstraint.WR11`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMetric {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConstraint.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcConstraint.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcConstraint.ConstraintGrade`: an `IfcConstraintEnum`.
    pub constraint_grade: IfcConstraintEnum,
    /// `IfcConstraint.ConstraintSource`: an `IfcLabel`, which is text.
    pub constraint_source: Option<IfcLabel>,
    /// `IfcConstraint.CreatingActor`: an `IfcActorSelect`.
    pub creating_actor: Option<IfcActorSelect>,
    /// `IfcConstraint.CreationTime`: an `IfcDateTimeSelect`.
    pub creation_time: Option<IfcDateTimeSelect>,
    /// `IfcConstraint.UserDefinedGrade`: an `IfcLabel`, which is text. It must have a value if `ConstraintGrade` is `USERDEFINED` (`IfcConstraint.WR11`).
    pub user_defined_grade: Option<IfcLabel>,
    /// `IfcMetric.Benchmark`: an `IfcBenchmarkEnum`.
    pub benchmark: IfcBenchmarkEnum,
    /// `IfcMetric.ValueSource`: an `IfcLabel`, which is text.
    pub value_source: Option<IfcLabel>,
    /// `IfcMetric.DataValue`: an `IfcMetricValueSelect`.
    pub data_value: IfcMetricValueSelect,
}

entity! {
    IfcMetric 27:
    0 id "id" 1 name "Name" 2 description "Description" 3 constraint_grade "ConstraintGrade"
    4 constraint_source "ConstraintSource" 5 creating_actor "CreatingActor" 6 creation_time "CreationTime"
    7 user_defined_grade "UserDefinedGrade" 8 benchmark "Benchmark" 9 value_source "ValueSource"
    10 data_value "DataValue"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcObjective {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConstraint.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
    /// `IfcConstraint.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcConstraint.ConstraintGrade`: an `IfcConstraintEnum`.
    pub constraint_grade: IfcConstraintEnum,
    /// `IfcConstraint.ConstraintSource`: an `IfcLabel`, which is text.
    pub constraint_source: Option<IfcLabel>,
    /// `IfcConstraint.CreatingActor`: an `IfcActorSelect`.
    pub creating_actor: Option<IfcActorSelect>,
    /// `IfcConstraint.CreationTime`: an `IfcDateTimeSelect`.
    pub creation_time: Option<IfcDateTimeSelect>,
    /// `IfcConstraint.UserDefinedGrade`: an `IfcLabel`, which is text. It must have a value if `ConstraintGrade` is `USERDEFINED` (`IfcConstraint.WR11`).
    pub user_defined_grade: Option<IfcLabel>,
    /// `IfcObjective.BenchmarkValues`: an `IfcMetric`.
    pub benchmark_values: Option<Link<IfcMetric>>,
    /// `IfcObjective.ResultValues`: an `IfcMetric`.
    pub result_values: Option<Link<IfcMetric>>,
    /// `IfcObjective.ObjectiveQualifier`: an `IfcObjectiveEnum`.
    pub objective_qualifier: IfcObjectiveEnum,
    /// `IfcObjective.UserDefinedQualifier`: an `IfcLabel`, which is text. It must have a value if `ObjectiveQualifier` is `USERDEFINED` (`IfcObjective.WR21`).
    pub user_defined_qualifier: Option<IfcLabel>,
}

entity! {
    IfcObjective 28:
    0 id "id" 1 name "Name" 2 description "Description" 3 constraint_grade "ConstraintGrade"
    4 constraint_source "ConstraintSource" 5 creating_actor "CreatingActor" 6 creation_time "CreationTime"
    7 user_defined_grade "UserDefinedGrade" 8 benchmark_values "BenchmarkValues" 9 result_values "ResultValues"
    10 objective_qualifier "ObjectiveQualifier" 11 user_defined_qualifier "UserDefinedQualifier"
}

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
