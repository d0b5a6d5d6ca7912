// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcBoundaryCondition` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryCondition.htm).
    AnyIfcBoundaryCondition "IfcBoundaryCondition" from 10:
    0 IfcBoundaryEdgeCondition 1 IfcBoundaryFaceCondition 2 IfcBoundaryNodeCondition 3 IfcBoundaryNodeConditionWarping
}

/// The entity `IfcBoundaryEdgeCondition`, a subtype of [`IfcBoundaryCondition`](AnyIfcBoundaryCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryEdgeCondition.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcBoundaryEdgeCondition {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryEdgeCondition.TranslationalStiffnessByLengthX`: an `IfcModulusOfTranslationalSubgradeReactionSelect`.
    pub translational_stiffness_by_length_x: Option<IfcModulusOfTranslationalSubgradeReactionSelect>,
    /// `IfcBoundaryEdgeCondition.TranslationalStiffnessByLengthY`: an `IfcModulusOfTranslationalSubgradeReactionSelect`.
    pub translational_stiffness_by_length_y: Option<IfcModulusOfTranslationalSubgradeReactionSelect>,
    /// `IfcBoundaryEdgeCondition.TranslationalStiffnessByLengthZ`: an `IfcModulusOfTranslationalSubgradeReactionSelect`.
    pub translational_stiffness_by_length_z: Option<IfcModulusOfTranslationalSubgradeReactionSelect>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthX`: an `IfcModulusOfRotationalSubgradeReactionSelect`.
    pub rotational_stiffness_by_length_x: Option<IfcModulusOfRotationalSubgradeReactionSelect>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthY`: an `IfcModulusOfRotationalSubgradeReactionSelect`.
    pub rotational_stiffness_by_length_y: Option<IfcModulusOfRotationalSubgradeReactionSelect>,
    /// `IfcBoundaryEdgeCondition.RotationalStiffnessByLengthZ`: an `IfcModulusOfRotationalSubgradeReactionSelect`.
    pub rotational_stiffness_by_length_z: Option<IfcModulusOfRotationalSubgradeReactionSelect>,
}

entity! {
    IfcBoundaryEdgeCondition 10:
    0 id "id" 1 name "Name" 2 translational_stiffness_by_length_x "TranslationalStiffnessByLengthX"
    3 translational_stiffness_by_length_y "TranslationalStiffnessByLengthY"
    4 translational_stiffness_by_length_z "TranslationalStiffnessByLengthZ"
    5 rotational_stiffness_by_length_x "RotationalStiffnessByLengthX"
    6 rotational_stiffness_by_length_y "RotationalStiffnessByLengthY"
    7 rotational_stiffness_by_length_z "RotationalStiffnessByLengthZ"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcBoundaryFaceCondition {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryFaceCondition.TranslationalStiffnessByAreaX`: an `IfcModulusOfSubgradeReactionSelect`.
    pub translational_stiffness_by_area_x: Option<IfcModulusOfSubgradeReactionSelect>,
    /// `IfcBoundaryFaceCondition.TranslationalStiffnessByAreaY`: an `IfcModulusOfSubgradeReactionSelect`.
    pub translational_stiffness_by_area_y: Option<IfcModulusOfSubgradeReactionSelect>,
    /// `IfcBoundaryFaceCondition.TranslationalStiffnessByAreaZ`: an `IfcModulusOfSubgradeReactionSelect`.
    pub translational_stiffness_by_area_z: Option<IfcModulusOfSubgradeReactionSelect>,
}

entity! {
    IfcBoundaryFaceCondition 11:
    0 id "id" 1 name "Name" 2 translational_stiffness_by_area_x "TranslationalStiffnessByAreaX"
    3 translational_stiffness_by_area_y "TranslationalStiffnessByAreaY"
    4 translational_stiffness_by_area_z "TranslationalStiffnessByAreaZ"
}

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
    AnyIfcBoundaryNodeCondition "IfcBoundaryNodeCondition" from 12:
    0 IfcBoundaryNodeCondition 1 IfcBoundaryNodeConditionWarping
}

/// The entity `IfcBoundaryNodeCondition`, a subtype of [`IfcBoundaryCondition`](AnyIfcBoundaryCondition). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcBoundaryNodeCondition.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcBoundaryNodeCondition {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessX`: an `IfcTranslationalStiffnessSelect`.
    pub translational_stiffness_x: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessY`: an `IfcTranslationalStiffnessSelect`.
    pub translational_stiffness_y: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessZ`: an `IfcTranslationalStiffnessSelect`.
    pub translational_stiffness_z: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessX`: an `IfcRotationalStiffnessSelect`.
    pub rotational_stiffness_x: Option<IfcRotationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessY`: an `IfcRotationalStiffnessSelect`.
    pub rotational_stiffness_y: Option<IfcRotationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessZ`: an `IfcRotationalStiffnessSelect`.
    pub rotational_stiffness_z: Option<IfcRotationalStiffnessSelect>,
}

entity! {
    IfcBoundaryNodeCondition 12:
    0 id "id" 1 name "Name" 2 translational_stiffness_x "TranslationalStiffnessX"
    3 translational_stiffness_y "TranslationalStiffnessY" 4 translational_stiffness_z "TranslationalStiffnessZ"
    5 rotational_stiffness_x "RotationalStiffnessX" 6 rotational_stiffness_y "RotationalStiffnessY"
    7 rotational_stiffness_z "RotationalStiffnessZ"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcBoundaryNodeConditionWarping {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcBoundaryCondition.Name`: an `IfcLabel`, which is text of at most 255 characters.
    pub name: Option<IfcLabel>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessX`: an `IfcTranslationalStiffnessSelect`.
    pub translational_stiffness_x: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessY`: an `IfcTranslationalStiffnessSelect`.
    pub translational_stiffness_y: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.TranslationalStiffnessZ`: an `IfcTranslationalStiffnessSelect`.
    pub translational_stiffness_z: Option<IfcTranslationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessX`: an `IfcRotationalStiffnessSelect`.
    pub rotational_stiffness_x: Option<IfcRotationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessY`: an `IfcRotationalStiffnessSelect`.
    pub rotational_stiffness_y: Option<IfcRotationalStiffnessSelect>,
    /// `IfcBoundaryNodeCondition.RotationalStiffnessZ`: an `IfcRotationalStiffnessSelect`.
    pub rotational_stiffness_z: Option<IfcRotationalStiffnessSelect>,
    /// `IfcBoundaryNodeConditionWarping.WarpingStiffness`: an `IfcWarpingStiffnessSelect`.
    pub warping_stiffness: Option<IfcWarpingStiffnessSelect>,
}

entity! {
    IfcBoundaryNodeConditionWarping 13:
    0 id "id" 1 name "Name" 2 translational_stiffness_x "TranslationalStiffnessX"
    3 translational_stiffness_y "TranslationalStiffnessY" 4 translational_stiffness_z "TranslationalStiffnessZ"
    5 rotational_stiffness_x "RotationalStiffnessX" 6 rotational_stiffness_y "RotationalStiffnessY"
    7 rotational_stiffness_z "RotationalStiffnessZ" 8 warping_stiffness "WarpingStiffness"
}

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
