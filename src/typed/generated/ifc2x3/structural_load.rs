// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralLoad` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralLoad "IfcStructuralLoad" from 526:
    0 IfcStructuralLoadLinearForce 1 IfcStructuralLoadPlanarForce 2 IfcStructuralLoadSingleDisplacement
    3 IfcStructuralLoadSingleDisplacementDistortion 4 IfcStructuralLoadSingleForce
    5 IfcStructuralLoadSingleForceWarping 6 IfcStructuralLoadTemperature
}

group! {
    /// An `IfcStructuralLoadStatic` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralLoadStatic "IfcStructuralLoadStatic" from 526:
    0 IfcStructuralLoadLinearForce 1 IfcStructuralLoadPlanarForce 2 IfcStructuralLoadSingleDisplacement
    3 IfcStructuralLoadSingleDisplacementDistortion 4 IfcStructuralLoadSingleForce
    5 IfcStructuralLoadSingleForceWarping 6 IfcStructuralLoadTemperature
}

/// The entity `IfcStructuralLoadLinearForce`, a subtype of [`IfcStructuralLoadStatic`](AnyIfcStructuralLoadStatic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcStructuralLoadLinearForce {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadLinearForce.LinearForceX`: an `IfcLinearForceMeasure`, which is an `f64`.
    pub linear_force_x: Option<IfcLinearForceMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearForceY`: an `IfcLinearForceMeasure`, which is an `f64`.
    pub linear_force_y: Option<IfcLinearForceMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearForceZ`: an `IfcLinearForceMeasure`, which is an `f64`.
    pub linear_force_z: Option<IfcLinearForceMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearMomentX`: an `IfcLinearMomentMeasure`, which is an `f64`.
    pub linear_moment_x: Option<IfcLinearMomentMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearMomentY`: an `IfcLinearMomentMeasure`, which is an `f64`.
    pub linear_moment_y: Option<IfcLinearMomentMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearMomentZ`: an `IfcLinearMomentMeasure`, which is an `f64`.
    pub linear_moment_z: Option<IfcLinearMomentMeasure>,
}

entity! {
    IfcStructuralLoadLinearForce 526:
    0 id "id" 1 name "Name" 2 linear_force_x "LinearForceX" 3 linear_force_y "LinearForceY"
    4 linear_force_z "LinearForceZ" 5 linear_moment_x "LinearMomentX" 6 linear_moment_y "LinearMomentY"
    7 linear_moment_z "LinearMomentZ"
}

impl IfcStructuralLoadLinearForce {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            linear_force_x: None,
            linear_force_y: None,
            linear_force_z: None,
            linear_moment_x: None,
            linear_moment_y: None,
            linear_moment_z: None,
        }
    }
}

/// The entity `IfcStructuralLoadPlanarForce`, a subtype of [`IfcStructuralLoadStatic`](AnyIfcStructuralLoadStatic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcStructuralLoadPlanarForce {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadPlanarForce.PlanarForceX`: an `IfcPlanarForceMeasure`, which is an `f64`.
    pub planar_force_x: Option<IfcPlanarForceMeasure>,
    /// `IfcStructuralLoadPlanarForce.PlanarForceY`: an `IfcPlanarForceMeasure`, which is an `f64`.
    pub planar_force_y: Option<IfcPlanarForceMeasure>,
    /// `IfcStructuralLoadPlanarForce.PlanarForceZ`: an `IfcPlanarForceMeasure`, which is an `f64`.
    pub planar_force_z: Option<IfcPlanarForceMeasure>,
}

entity! {
    IfcStructuralLoadPlanarForce 527:
    0 id "id" 1 name "Name" 2 planar_force_x "PlanarForceX" 3 planar_force_y "PlanarForceY"
    4 planar_force_z "PlanarForceZ"
}

impl IfcStructuralLoadPlanarForce {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            planar_force_x: None,
            planar_force_y: None,
            planar_force_z: None,
        }
    }
}

group! {
    /// An `IfcStructuralLoadSingleDisplacement` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralLoadSingleDisplacement "IfcStructuralLoadSingleDisplacement" from 528:
    0 IfcStructuralLoadSingleDisplacement 1 IfcStructuralLoadSingleDisplacementDistortion
}

/// The entity `IfcStructuralLoadSingleDisplacement`, a subtype of [`IfcStructuralLoadStatic`](AnyIfcStructuralLoadStatic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcStructuralLoadSingleDisplacement {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementX`: an `IfcLengthMeasure`, which is an `f64`.
    pub displacement_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementY`: an `IfcLengthMeasure`, which is an `f64`.
    pub displacement_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementZ`: an `IfcLengthMeasure`, which is an `f64`.
    pub displacement_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRX`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub rotational_displacement_rx: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRY`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub rotational_displacement_ry: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRZ`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub rotational_displacement_rz: Option<IfcPlaneAngleMeasure>,
}

entity! {
    IfcStructuralLoadSingleDisplacement 528:
    0 id "id" 1 name "Name" 2 displacement_x "DisplacementX" 3 displacement_y "DisplacementY"
    4 displacement_z "DisplacementZ" 5 rotational_displacement_rx "RotationalDisplacementRX"
    6 rotational_displacement_ry "RotationalDisplacementRY" 7 rotational_displacement_rz "RotationalDisplacementRZ"
}

impl IfcStructuralLoadSingleDisplacement {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            displacement_x: None,
            displacement_y: None,
            displacement_z: None,
            rotational_displacement_rx: None,
            rotational_displacement_ry: None,
            rotational_displacement_rz: None,
        }
    }
}

/// The entity `IfcStructuralLoadSingleDisplacementDistortion`, a subtype of [`IfcStructuralLoadSingleDisplacement`](AnyIfcStructuralLoadSingleDisplacement). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcStructuralLoadSingleDisplacementDistortion {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementX`: an `IfcLengthMeasure`, which is an `f64`.
    pub displacement_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementY`: an `IfcLengthMeasure`, which is an `f64`.
    pub displacement_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementZ`: an `IfcLengthMeasure`, which is an `f64`.
    pub displacement_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRX`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub rotational_displacement_rx: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRY`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub rotational_displacement_ry: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRZ`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    pub rotational_displacement_rz: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacementDistortion.Distortion`: an `IfcCurvatureMeasure`, which is an `f64`.
    pub distortion: Option<IfcCurvatureMeasure>,
}

entity! {
    IfcStructuralLoadSingleDisplacementDistortion 529:
    0 id "id" 1 name "Name" 2 displacement_x "DisplacementX" 3 displacement_y "DisplacementY"
    4 displacement_z "DisplacementZ" 5 rotational_displacement_rx "RotationalDisplacementRX"
    6 rotational_displacement_ry "RotationalDisplacementRY" 7 rotational_displacement_rz "RotationalDisplacementRZ"
    8 distortion "Distortion"
}

impl IfcStructuralLoadSingleDisplacementDistortion {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            displacement_x: None,
            displacement_y: None,
            displacement_z: None,
            rotational_displacement_rx: None,
            rotational_displacement_ry: None,
            rotational_displacement_rz: None,
            distortion: None,
        }
    }
}

group! {
    /// An `IfcStructuralLoadSingleForce` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralLoadSingleForce "IfcStructuralLoadSingleForce" from 530:
    0 IfcStructuralLoadSingleForce 1 IfcStructuralLoadSingleForceWarping
}

/// The entity `IfcStructuralLoadSingleForce`, a subtype of [`IfcStructuralLoadStatic`](AnyIfcStructuralLoadStatic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcStructuralLoadSingleForce {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleForce.ForceX`: an `IfcForceMeasure`, which is an `f64`.
    pub force_x: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceY`: an `IfcForceMeasure`, which is an `f64`.
    pub force_y: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceZ`: an `IfcForceMeasure`, which is an `f64`.
    pub force_z: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentX`: an `IfcTorqueMeasure`, which is an `f64`.
    pub moment_x: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentY`: an `IfcTorqueMeasure`, which is an `f64`.
    pub moment_y: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentZ`: an `IfcTorqueMeasure`, which is an `f64`.
    pub moment_z: Option<IfcTorqueMeasure>,
}

entity! {
    IfcStructuralLoadSingleForce 530:
    0 id "id" 1 name "Name" 2 force_x "ForceX" 3 force_y "ForceY" 4 force_z "ForceZ" 5 moment_x "MomentX"
    6 moment_y "MomentY" 7 moment_z "MomentZ"
}

impl IfcStructuralLoadSingleForce {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            force_x: None,
            force_y: None,
            force_z: None,
            moment_x: None,
            moment_y: None,
            moment_z: None,
        }
    }
}

/// The entity `IfcStructuralLoadSingleForceWarping`, a subtype of [`IfcStructuralLoadSingleForce`](AnyIfcStructuralLoadSingleForce). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcStructuralLoadSingleForceWarping {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleForce.ForceX`: an `IfcForceMeasure`, which is an `f64`.
    pub force_x: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceY`: an `IfcForceMeasure`, which is an `f64`.
    pub force_y: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceZ`: an `IfcForceMeasure`, which is an `f64`.
    pub force_z: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentX`: an `IfcTorqueMeasure`, which is an `f64`.
    pub moment_x: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentY`: an `IfcTorqueMeasure`, which is an `f64`.
    pub moment_y: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentZ`: an `IfcTorqueMeasure`, which is an `f64`.
    pub moment_z: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForceWarping.WarpingMoment`: an `IfcWarpingMomentMeasure`, which is an `f64`.
    pub warping_moment: Option<IfcWarpingMomentMeasure>,
}

entity! {
    IfcStructuralLoadSingleForceWarping 531:
    0 id "id" 1 name "Name" 2 force_x "ForceX" 3 force_y "ForceY" 4 force_z "ForceZ" 5 moment_x "MomentX"
    6 moment_y "MomentY" 7 moment_z "MomentZ" 8 warping_moment "WarpingMoment"
}

impl IfcStructuralLoadSingleForceWarping {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            force_x: None,
            force_y: None,
            force_z: None,
            moment_x: None,
            moment_y: None,
            moment_z: None,
            warping_moment: None,
        }
    }
}

/// The entity `IfcStructuralLoadTemperature`, a subtype of [`IfcStructuralLoadStatic`](AnyIfcStructuralLoadStatic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcStructuralLoadTemperature {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadTemperature.DeltaT_Constant`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    pub delta_t_constant: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcStructuralLoadTemperature.DeltaT_Y`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    pub delta_t_y: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcStructuralLoadTemperature.DeltaT_Z`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    pub delta_t_z: Option<IfcThermodynamicTemperatureMeasure>,
}

entity! {
    IfcStructuralLoadTemperature 532:
    0 id "id" 1 name "Name" 2 delta_t_constant "DeltaT_Constant" 3 delta_t_y "DeltaT_Y" 4 delta_t_z "DeltaT_Z"
}

impl IfcStructuralLoadTemperature {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            name: None,
            delta_t_constant: None,
            delta_t_y: None,
            delta_t_z: None,
        }
    }
}
