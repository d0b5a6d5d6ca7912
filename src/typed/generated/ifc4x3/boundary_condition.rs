// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcBoundaryCondition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryCondition.htm).
    AnyIfcBoundaryCondition "IfcBoundaryCondition":
    0 IfcBoundaryEdgeCondition 1 IfcBoundaryFaceCondition 2 IfcBoundaryNodeCondition 3 IfcBoundaryNodeConditionWarping
}

/// The entity `IfcBoundaryEdgeCondition`, a subtype of [`IfcBoundaryCondition`](AnyIfcBoundaryCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryEdgeCondition.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryEdgeCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryEdgeCondition.TranslationalStiffnessByLengthX`: an `IfcModulusOfTranslationalSubgradeReactionSelect`.
    #[serde(rename = "TranslationalStiffnessByLengthX", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_by_length_x: Option<IfcModulusOfTranslationalSubgradeReactionSelect>,
    /// `IfcBoundaryEdgeCondition.TranslationalStiffnessByLengthY`: an `IfcModulusOfTranslationalSubgradeReactionSelect`.
    #[serde(rename = "TranslationalStiffnessByLengthY", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_by_length_y: Option<IfcModulusOfTranslationalSubgradeReactionSelect>,
    /// `IfcBoundaryEdgeCondition.TranslationalStiffnessByLengthZ`: an `IfcModulusOfTranslationalSubgradeReactionSelect`.
    #[serde(rename = "TranslationalStiffnessByLengthZ", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_by_length_z: Option<IfcModulusOfTranslationalSubgradeReactionSelect>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthX`: an `IfcModulusOfRotationalSubgradeReactionSelect`.
    #[serde(rename = "RotationalStiffnessByLengthX", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_by_length_x: Option<IfcModulusOfRotationalSubgradeReactionSelect>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthY`: an `IfcModulusOfRotationalSubgradeReactionSelect`.
    #[serde(rename = "RotationalStiffnessByLengthY", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_by_length_y: Option<IfcModulusOfRotationalSubgradeReactionSelect>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthZ`: an `IfcModulusOfRotationalSubgradeReactionSelect`.
    #[serde(rename = "RotationalStiffnessByLengthZ", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_by_length_z: Option<IfcModulusOfRotationalSubgradeReactionSelect>,
}

entity!(IfcBoundaryEdgeCondition, |this| None, this.name.as_deref(); translational_stiffness_by_length_x translational_stiffness_by_length_y translational_stiffness_by_length_z rotational_stiffness_by_length_x rotational_stiffness_by_length_y rotational_stiffness_by_length_z);

impl IfcBoundaryEdgeCondition {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            translational_stiffness_by_length_x: None,
            translational_stiffness_by_length_y: None,
            translational_stiffness_by_length_z: None,
            rotational_stiffness_by_length_x: None,
            rotational_stiffness_by_length_y: None,
            rotational_stiffness_by_length_z: None,
        }
    }
}

/// The entity `IfcBoundaryFaceCondition`, a subtype of [`IfcBoundaryCondition`](AnyIfcBoundaryCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryFaceCondition.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryFaceCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryFaceCondition.TranslationalStiffnessByAreaX`: an `IfcModulusOfSubgradeReactionSelect`.
    #[serde(rename = "TranslationalStiffnessByAreaX", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_by_area_x: Option<IfcModulusOfSubgradeReactionSelect>,
    /// `IfcBoundaryFaceCondition.TranslationalStiffnessByAreaY`: an `IfcModulusOfSubgradeReactionSelect`.
    #[serde(rename = "TranslationalStiffnessByAreaY", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_by_area_y: Option<IfcModulusOfSubgradeReactionSelect>,
    /// `IfcBoundaryFaceCondition.TranslationalStiffnessByAreaZ`: an `IfcModulusOfSubgradeReactionSelect`.
    #[serde(rename = "TranslationalStiffnessByAreaZ", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_by_area_z: Option<IfcModulusOfSubgradeReactionSelect>,
}

entity!(IfcBoundaryFaceCondition, |this| None, this.name.as_deref(); translational_stiffness_by_area_x translational_stiffness_by_area_y translational_stiffness_by_area_z);

impl IfcBoundaryFaceCondition {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            translational_stiffness_by_area_x: None,
            translational_stiffness_by_area_y: None,
            translational_stiffness_by_area_z: None,
        }
    }
}

group! {
    /// An `IfcBoundaryNodeCondition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryNodeCondition.htm).
    AnyIfcBoundaryNodeCondition "IfcBoundaryNodeCondition":
    0 IfcBoundaryNodeCondition 1 IfcBoundaryNodeConditionWarping
}

/// The entity `IfcBoundaryNodeCondition`, a subtype of [`IfcBoundaryCondition`](AnyIfcBoundaryCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryNodeCondition.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryNodeCondition {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessX`: an `IfcTranslationalStiffnessSelect`.
    #[serde(rename = "TranslationalStiffnessX", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_x: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessY`: an `IfcTranslationalStiffnessSelect`.
    #[serde(rename = "TranslationalStiffnessY", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_y: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessZ`: an `IfcTranslationalStiffnessSelect`.
    #[serde(rename = "TranslationalStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_z: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessX`: an `IfcRotationalStiffnessSelect`.
    #[serde(rename = "RotationalStiffnessX", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_x: Option<IfcRotationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessY`: an `IfcRotationalStiffnessSelect`.
    #[serde(rename = "RotationalStiffnessY", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_y: Option<IfcRotationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessZ`: an `IfcRotationalStiffnessSelect`.
    #[serde(rename = "RotationalStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_z: Option<IfcRotationalStiffnessSelect>,
}

entity!(IfcBoundaryNodeCondition, |this| None, this.name.as_deref(); translational_stiffness_x translational_stiffness_y translational_stiffness_z rotational_stiffness_x rotational_stiffness_y rotational_stiffness_z);

impl IfcBoundaryNodeCondition {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            translational_stiffness_x: None,
            translational_stiffness_y: None,
            translational_stiffness_z: None,
            rotational_stiffness_x: None,
            rotational_stiffness_y: None,
            rotational_stiffness_z: None,
        }
    }
}

/// The entity `IfcBoundaryNodeConditionWarping`, a subtype of [`IfcBoundaryNodeCondition`](AnyIfcBoundaryNodeCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryNodeConditionWarping.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcBoundaryNodeConditionWarping {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessX`: an `IfcTranslationalStiffnessSelect`.
    #[serde(rename = "TranslationalStiffnessX", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_x: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessY`: an `IfcTranslationalStiffnessSelect`.
    #[serde(rename = "TranslationalStiffnessY", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_y: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessZ`: an `IfcTranslationalStiffnessSelect`.
    #[serde(rename = "TranslationalStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub translational_stiffness_z: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessX`: an `IfcRotationalStiffnessSelect`.
    #[serde(rename = "RotationalStiffnessX", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_x: Option<IfcRotationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessY`: an `IfcRotationalStiffnessSelect`.
    #[serde(rename = "RotationalStiffnessY", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_y: Option<IfcRotationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessZ`: an `IfcRotationalStiffnessSelect`.
    #[serde(rename = "RotationalStiffnessZ", skip_serializing_if = "Option::is_none")]
    pub rotational_stiffness_z: Option<IfcRotationalStiffnessSelect>,
    /// `IfcBoundaryNodeConditionWarping.WarpingStiffness`: an `IfcWarpingStiffnessSelect`.
    #[serde(rename = "WarpingStiffness", skip_serializing_if = "Option::is_none")]
    pub warping_stiffness: Option<IfcWarpingStiffnessSelect>,
}

entity!(IfcBoundaryNodeConditionWarping, |this| None, this.name.as_deref(); translational_stiffness_x translational_stiffness_y translational_stiffness_z rotational_stiffness_x rotational_stiffness_y rotational_stiffness_z warping_stiffness);

impl IfcBoundaryNodeConditionWarping {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            translational_stiffness_x: None,
            translational_stiffness_y: None,
            translational_stiffness_z: None,
            rotational_stiffness_x: None,
            rotational_stiffness_y: None,
            rotational_stiffness_z: None,
            warping_stiffness: None,
        }
    }
}
