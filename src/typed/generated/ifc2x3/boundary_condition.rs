// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcBoundaryCondition` or one of its subtypes.
    AnyIfcBoundaryCondition "IfcBoundaryCondition":
    IfcBoundaryEdgeCondition IfcBoundaryFaceCondition IfcBoundaryNodeCondition IfcBoundaryNodeConditionWarping
}

/// The entity `IfcBoundaryEdgeCondition`, a subtype of `IfcBoundaryCondition`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryEdgeCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryEdgeCondition.LinearStiffnessByLengthX`: `IfcModulusOfLinearSubgradeReactionMeasure`.
    #[serde(rename = "LinearStiffnessByLengthX", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_length_x: Option<IfcModulusOfLinearSubgradeReactionMeasure>,
    /// `IfcBoundaryEdgeCondition.LinearStiffnessByLengthY`: `IfcModulusOfLinearSubgradeReactionMeasure`.
    #[serde(rename = "LinearStiffnessByLengthY", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_length_y: Option<IfcModulusOfLinearSubgradeReactionMeasure>,
    /// `IfcBoundaryEdgeCondition.LinearStiffnessByLengthZ`: `IfcModulusOfLinearSubgradeReactionMeasure`.
    #[serde(rename = "LinearStiffnessByLengthZ", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_length_z: Option<IfcModulusOfLinearSubgradeReactionMeasure>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthX`: `IfcModulusOfRotationalSubgradeReactionMeasure`.
    #[serde(rename = "RotationalStiffnessByLengthX", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_by_length_x: Option<IfcModulusOfRotationalSubgradeReactionMeasure>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthY`: `IfcModulusOfRotationalSubgradeReactionMeasure`.
    #[serde(rename = "RotationalStiffnessByLengthY", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_by_length_y: Option<IfcModulusOfRotationalSubgradeReactionMeasure>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthZ`: `IfcModulusOfRotationalSubgradeReactionMeasure`.
    #[serde(rename = "RotationalStiffnessByLengthZ", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_by_length_z: Option<IfcModulusOfRotationalSubgradeReactionMeasure>,
}

entity!(IfcBoundaryEdgeCondition:);

impl IfcBoundaryEdgeCondition {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            linear_stiffness_by_length_x: None,
            linear_stiffness_by_length_y: None,
            linear_stiffness_by_length_z: None,
            rotational_stiffness_by_length_x: None,
            rotational_stiffness_by_length_y: None,
            rotational_stiffness_by_length_z: None,
        }
    }
}

/// The entity `IfcBoundaryFaceCondition`, a subtype of `IfcBoundaryCondition`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryFaceCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryFaceCondition.LinearStiffnessByAreaX`: `IfcModulusOfSubgradeReactionMeasure`.
    #[serde(rename = "LinearStiffnessByAreaX", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_area_x: Option<IfcModulusOfSubgradeReactionMeasure>,
    /// `IfcBoundaryFaceCondition.LinearStiffnessByAreaY`: `IfcModulusOfSubgradeReactionMeasure`.
    #[serde(rename = "LinearStiffnessByAreaY", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_area_y: Option<IfcModulusOfSubgradeReactionMeasure>,
    /// `IfcBoundaryFaceCondition.LinearStiffnessByAreaZ`: `IfcModulusOfSubgradeReactionMeasure`.
    #[serde(rename = "LinearStiffnessByAreaZ", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_area_z: Option<IfcModulusOfSubgradeReactionMeasure>,
}

entity!(IfcBoundaryFaceCondition:);

impl IfcBoundaryFaceCondition {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            linear_stiffness_by_area_x: None,
            linear_stiffness_by_area_y: None,
            linear_stiffness_by_area_z: None,
        }
    }
}

group! {
    /// An `IfcBoundaryNodeCondition` or one of its subtypes.
    AnyIfcBoundaryNodeCondition "IfcBoundaryNodeCondition":
    IfcBoundaryNodeCondition IfcBoundaryNodeConditionWarping
}

/// The entity `IfcBoundaryNodeCondition`, a subtype of `IfcBoundaryCondition`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryNodeCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessX`: `IfcLinearStiffnessMeasure`.
    #[serde(rename = "LinearStiffnessX", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_x: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessY`: `IfcLinearStiffnessMeasure`.
    #[serde(rename = "LinearStiffnessY", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_y: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessZ`: `IfcLinearStiffnessMeasure`.
    #[serde(rename = "LinearStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_z: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessX`: `IfcRotationalStiffnessMeasure`.
    #[serde(rename = "RotationalStiffnessX", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_x: Option<IfcRotationalStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessY`: `IfcRotationalStiffnessMeasure`.
    #[serde(rename = "RotationalStiffnessY", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_y: Option<IfcRotationalStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessZ`: `IfcRotationalStiffnessMeasure`.
    #[serde(rename = "RotationalStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_z: Option<IfcRotationalStiffnessMeasure>,
}

entity!(IfcBoundaryNodeCondition:);

impl IfcBoundaryNodeCondition {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            linear_stiffness_x: None,
            linear_stiffness_y: None,
            linear_stiffness_z: None,
            rotational_stiffness_x: None,
            rotational_stiffness_y: None,
            rotational_stiffness_z: None,
        }
    }
}

/// The entity `IfcBoundaryNodeConditionWarping`, a subtype of `IfcBoundaryNodeCondition`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryNodeConditionWarping {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessX`: `IfcLinearStiffnessMeasure`.
    #[serde(rename = "LinearStiffnessX", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_x: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessY`: `IfcLinearStiffnessMeasure`.
    #[serde(rename = "LinearStiffnessY", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_y: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessZ`: `IfcLinearStiffnessMeasure`.
    #[serde(rename = "LinearStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_z: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessX`: `IfcRotationalStiffnessMeasure`.
    #[serde(rename = "RotationalStiffnessX", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_x: Option<IfcRotationalStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessY`: `IfcRotationalStiffnessMeasure`.
    #[serde(rename = "RotationalStiffnessY", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_y: Option<IfcRotationalStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessZ`: `IfcRotationalStiffnessMeasure`.
    #[serde(rename = "RotationalStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_z: Option<IfcRotationalStiffnessMeasure>,
    /// `IfcBoundaryNodeConditionWarping.WarpingStiffness`: `IfcWarpingMomentMeasure`.
    #[serde(rename = "WarpingStiffness", skip_serializing_if = "Option::is_none")]
    pub warping_stiffness: Option<IfcWarpingMomentMeasure>,
}

entity!(IfcBoundaryNodeConditionWarping:);

impl IfcBoundaryNodeConditionWarping {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            linear_stiffness_x: None,
            linear_stiffness_y: None,
            linear_stiffness_z: None,
            rotational_stiffness_x: None,
            rotational_stiffness_y: None,
            rotational_stiffness_z: None,
            warping_stiffness: None,
        }
    }
}
