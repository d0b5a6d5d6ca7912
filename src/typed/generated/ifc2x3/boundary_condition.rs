// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcBoundaryCondition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcBoundaryCondition "IfcBoundaryCondition":
    0 IfcBoundaryEdgeCondition 1 IfcBoundaryFaceCondition 2 IfcBoundaryNodeCondition 3 IfcBoundaryNodeConditionWarping
}

/// The entity `IfcBoundaryEdgeCondition`, a subtype of [`IfcBoundaryCondition`](AnyIfcBoundaryCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryEdgeCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryEdgeCondition.LinearStiffnessByLengthX`: an `IfcModulusOfLinearSubgradeReactionMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessByLengthX", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_length_x: Option<IfcModulusOfLinearSubgradeReactionMeasure>,
    /// `IfcBoundaryEdgeCondition.LinearStiffnessByLengthY`: an `IfcModulusOfLinearSubgradeReactionMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessByLengthY", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_length_y: Option<IfcModulusOfLinearSubgradeReactionMeasure>,
    /// `IfcBoundaryEdgeCondition.LinearStiffnessByLengthZ`: an `IfcModulusOfLinearSubgradeReactionMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessByLengthZ", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_length_z: Option<IfcModulusOfLinearSubgradeReactionMeasure>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthX`: an `IfcModulusOfRotationalSubgradeReactionMeasure`, which is an `f64`.
    #[serde(rename = "RotationalStiffnessByLengthX", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_by_length_x: Option<IfcModulusOfRotationalSubgradeReactionMeasure>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthY`: an `IfcModulusOfRotationalSubgradeReactionMeasure`, which is an `f64`.
    #[serde(rename = "RotationalStiffnessByLengthY", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_by_length_y: Option<IfcModulusOfRotationalSubgradeReactionMeasure>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthZ`: an `IfcModulusOfRotationalSubgradeReactionMeasure`, which is an `f64`.
    #[serde(rename = "RotationalStiffnessByLengthZ", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_by_length_z: Option<IfcModulusOfRotationalSubgradeReactionMeasure>,
}

entity!(IfcBoundaryEdgeCondition, |this| None, this.name.as_deref(););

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

/// The entity `IfcBoundaryFaceCondition`, a subtype of [`IfcBoundaryCondition`](AnyIfcBoundaryCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryFaceCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryFaceCondition.LinearStiffnessByAreaX`: an `IfcModulusOfSubgradeReactionMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessByAreaX", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_area_x: Option<IfcModulusOfSubgradeReactionMeasure>,
    /// `IfcBoundaryFaceCondition.LinearStiffnessByAreaY`: an `IfcModulusOfSubgradeReactionMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessByAreaY", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_area_y: Option<IfcModulusOfSubgradeReactionMeasure>,
    /// `IfcBoundaryFaceCondition.LinearStiffnessByAreaZ`: an `IfcModulusOfSubgradeReactionMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessByAreaZ", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_by_area_z: Option<IfcModulusOfSubgradeReactionMeasure>,
}

entity!(IfcBoundaryFaceCondition, |this| None, this.name.as_deref(););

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
    /// An `IfcBoundaryNodeCondition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcBoundaryNodeCondition "IfcBoundaryNodeCondition":
    0 IfcBoundaryNodeCondition 1 IfcBoundaryNodeConditionWarping
}

/// The entity `IfcBoundaryNodeCondition`, a subtype of [`IfcBoundaryCondition`](AnyIfcBoundaryCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryNodeCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessX`: an `IfcLinearStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessX", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_x: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessY`: an `IfcLinearStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessY", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_y: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessZ`: an `IfcLinearStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_z: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessX`: an `IfcRotationalStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "RotationalStiffnessX", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_x: Option<IfcRotationalStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessY`: an `IfcRotationalStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "RotationalStiffnessY", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_y: Option<IfcRotationalStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessZ`: an `IfcRotationalStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "RotationalStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_z: Option<IfcRotationalStiffnessMeasure>,
}

entity!(IfcBoundaryNodeCondition, |this| None, this.name.as_deref(););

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

/// The entity `IfcBoundaryNodeConditionWarping`, a subtype of [`IfcBoundaryNodeCondition`](AnyIfcBoundaryNodeCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryNodeConditionWarping {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessX`: an `IfcLinearStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessX", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_x: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessY`: an `IfcLinearStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessY", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_y: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.LinearStiffnessZ`: an `IfcLinearStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "LinearStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub linear_stiffness_z: Option<IfcLinearStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessX`: an `IfcRotationalStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "RotationalStiffnessX", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_x: Option<IfcRotationalStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessY`: an `IfcRotationalStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "RotationalStiffnessY", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_y: Option<IfcRotationalStiffnessMeasure>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessZ`: an `IfcRotationalStiffnessMeasure`, which is an `f64`.
    #[serde(rename = "RotationalStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_z: Option<IfcRotationalStiffnessMeasure>,
    /// `IfcBoundaryNodeConditionWarping.WarpingStiffness`: an `IfcWarpingMomentMeasure`, which is an `f64`.
    #[serde(rename = "WarpingStiffness", skip_serializing_if = "Option::is_none")]
    pub warping_stiffness: Option<IfcWarpingMomentMeasure>,
}

entity!(IfcBoundaryNodeConditionWarping, |this| None, this.name.as_deref(););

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
