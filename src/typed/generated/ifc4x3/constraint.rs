// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcConstraint` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcConstraint.htm).
    AnyIfcConstraint "IfcConstraint" from 19:
    0 IfcMetric 1 IfcObjective
}

/// The entity `IfcMetric`, a subtype of [`IfcConstraint`](AnyIfcConstraint). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcMetric.htm).
///
/// Its rules: `IfcConstraint.WR11`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMetric {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConstraint.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcConstraint.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcConstraint.ConstraintGrade`: an `IfcConstraintEnum`.
    pub constraint_grade: IfcConstraintEnum,
    /// `IfcConstraint.ConstraintSource`: an `IfcLabel`, which is text of at most 255 characters.
    pub constraint_source: Option<IfcLabel>,
    /// `IfcConstraint.CreatingActor`: an `IfcActorSelect`.
    pub creating_actor: Option<IfcActorSelect>,
    /// `IfcConstraint.CreationTime`: an `IfcDateTime`, which is text.
    pub creation_time: Option<IfcDateTime>,
    /// `IfcConstraint.UserDefinedGrade`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `ConstraintGrade` is `USERDEFINED` (`IfcConstraint.WR11`).
    pub user_defined_grade: Option<IfcLabel>,
    /// `IfcMetric.Benchmark`: an `IfcBenchmarkEnum`.
    pub benchmark: IfcBenchmarkEnum,
    /// `IfcMetric.ValueSource`: an `IfcLabel`, which is text of at most 255 characters.
    pub value_source: Option<IfcLabel>,
    /// `IfcMetric.DataValue`: an `IfcMetricValueSelect`.
    pub data_value: Option<IfcMetricValueSelect>,
    /// `IfcMetric.ReferencePath`: an `IfcReference`.
    pub reference_path: Option<Link<IfcReference>>,
}

entity! {
    IfcMetric 19:
    0 id "id" 1 name "Name" 2 description "Description" 3 constraint_grade "ConstraintGrade"
    4 constraint_source "ConstraintSource" 5 creating_actor "CreatingActor" 6 creation_time "CreationTime"
    7 user_defined_grade "UserDefinedGrade" 8 benchmark "Benchmark" 9 value_source "ValueSource"
    10 data_value "DataValue" 11 reference_path "ReferencePath"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcObjective {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcConstraint.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: IfcLabel,
    /// `IfcConstraint.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcConstraint.ConstraintGrade`: an `IfcConstraintEnum`.
    pub constraint_grade: IfcConstraintEnum,
    /// `IfcConstraint.ConstraintSource`: an `IfcLabel`, which is text of at most 255 characters.
    pub constraint_source: Option<IfcLabel>,
    /// `IfcConstraint.CreatingActor`: an `IfcActorSelect`.
    pub creating_actor: Option<IfcActorSelect>,
    /// `IfcConstraint.CreationTime`: an `IfcDateTime`, which is text.
    pub creation_time: Option<IfcDateTime>,
    /// `IfcConstraint.UserDefinedGrade`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `ConstraintGrade` is `USERDEFINED` (`IfcConstraint.WR11`).
    pub user_defined_grade: Option<IfcLabel>,
    /// `IfcObjective.BenchmarkValues`: a list of 1 or more items, each an `IfcConstraint`.
    pub benchmark_values: Option<List<Link<AnyIfcConstraint>>>,
    /// `IfcObjective.LogicalAggregator`: an `IfcLogicalOperatorEnum`.
    pub logical_aggregator: Option<IfcLogicalOperatorEnum>,
    /// `IfcObjective.ObjectiveQualifier`: an `IfcObjectiveEnum`.
    pub objective_qualifier: IfcObjectiveEnum,
    /// `IfcObjective.UserDefinedQualifier`: an `IfcLabel`, which is text of at most 255 characters. It must have a value if `ObjectiveQualifier` is `USERDEFINED` (`IfcObjective.WR21`).
    pub user_defined_qualifier: Option<IfcLabel>,
}

entity! {
    IfcObjective 20:
    0 id "id" 1 name "Name" 2 description "Description" 3 constraint_grade "ConstraintGrade"
    4 constraint_source "ConstraintSource" 5 creating_actor "CreatingActor" 6 creation_time "CreationTime"
    7 user_defined_grade "UserDefinedGrade" 8 benchmark_values "BenchmarkValues"
    9 logical_aggregator "LogicalAggregator" 10 objective_qualifier "ObjectiveQualifier"
    11 user_defined_qualifier "UserDefinedQualifier"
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
            logical_aggregator: None,
            objective_qualifier,
            user_defined_qualifier: None,
        }
    }
}
