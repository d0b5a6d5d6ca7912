// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralLoad` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralLoad "IfcStructuralLoad":
    0 IfcStructuralLoadLinearForce 1 IfcStructuralLoadPlanarForce 2 IfcStructuralLoadSingleDisplacement
    3 IfcStructuralLoadSingleDisplacementDistortion 4 IfcStructuralLoadSingleForce
    5 IfcStructuralLoadSingleForceWarping 6 IfcStructuralLoadTemperature
}

group! {
    /// An `IfcStructuralLoadStatic` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralLoadStatic "IfcStructuralLoadStatic":
    0 IfcStructuralLoadLinearForce 1 IfcStructuralLoadPlanarForce 2 IfcStructuralLoadSingleDisplacement
    3 IfcStructuralLoadSingleDisplacementDistortion 4 IfcStructuralLoadSingleForce
    5 IfcStructuralLoadSingleForceWarping 6 IfcStructuralLoadTemperature
}

/// The entity `IfcStructuralLoadLinearForce`, a subtype of [`IfcStructuralLoadStatic`](AnyIfcStructuralLoadStatic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadLinearForce {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadLinearForce.LinearForceX`: an `IfcLinearForceMeasure`, which is an `f64`.
    #[serde(rename = "LinearForceX", skip_serializing_if = "Option::is_none")]
    pub linear_force_x: Option<IfcLinearForceMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearForceY`: an `IfcLinearForceMeasure`, which is an `f64`.
    #[serde(rename = "LinearForceY", skip_serializing_if = "Option::is_none")]
    pub linear_force_y: Option<IfcLinearForceMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearForceZ`: an `IfcLinearForceMeasure`, which is an `f64`.
    #[serde(rename = "LinearForceZ", skip_serializing_if = "Option::is_none")]
    pub linear_force_z: Option<IfcLinearForceMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearMomentX`: an `IfcLinearMomentMeasure`, which is an `f64`.
    #[serde(rename = "LinearMomentX", skip_serializing_if = "Option::is_none")]
    pub linear_moment_x: Option<IfcLinearMomentMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearMomentY`: an `IfcLinearMomentMeasure`, which is an `f64`.
    #[serde(rename = "LinearMomentY", skip_serializing_if = "Option::is_none")]
    pub linear_moment_y: Option<IfcLinearMomentMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearMomentZ`: an `IfcLinearMomentMeasure`, which is an `f64`.
    #[serde(rename = "LinearMomentZ", skip_serializing_if = "Option::is_none")]
    pub linear_moment_z: Option<IfcLinearMomentMeasure>,
}

entity!(IfcStructuralLoadLinearForce, |this| None, this.name.as_deref(););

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
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadPlanarForce {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadPlanarForce.PlanarForceX`: an `IfcPlanarForceMeasure`, which is an `f64`.
    #[serde(rename = "PlanarForceX", skip_serializing_if = "Option::is_none")]
    pub planar_force_x: Option<IfcPlanarForceMeasure>,
    /// `IfcStructuralLoadPlanarForce.PlanarForceY`: an `IfcPlanarForceMeasure`, which is an `f64`.
    #[serde(rename = "PlanarForceY", skip_serializing_if = "Option::is_none")]
    pub planar_force_y: Option<IfcPlanarForceMeasure>,
    /// `IfcStructuralLoadPlanarForce.PlanarForceZ`: an `IfcPlanarForceMeasure`, which is an `f64`.
    #[serde(rename = "PlanarForceZ", skip_serializing_if = "Option::is_none")]
    pub planar_force_z: Option<IfcPlanarForceMeasure>,
}

entity!(IfcStructuralLoadPlanarForce, |this| None, this.name.as_deref(););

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
    AnyIfcStructuralLoadSingleDisplacement "IfcStructuralLoadSingleDisplacement":
    0 IfcStructuralLoadSingleDisplacement 1 IfcStructuralLoadSingleDisplacementDistortion
}

/// The entity `IfcStructuralLoadSingleDisplacement`, a subtype of [`IfcStructuralLoadStatic`](AnyIfcStructuralLoadStatic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadSingleDisplacement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementX`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "DisplacementX", skip_serializing_if = "Option::is_none")]
    pub displacement_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "DisplacementY", skip_serializing_if = "Option::is_none")]
    pub displacement_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementZ`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "DisplacementZ", skip_serializing_if = "Option::is_none")]
    pub displacement_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRX`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "RotationalDisplacementRX", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_rx: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRY`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "RotationalDisplacementRY", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_ry: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRZ`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "RotationalDisplacementRZ", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_rz: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcStructuralLoadSingleDisplacement, |this| None, this.name.as_deref(););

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
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadSingleDisplacementDistortion {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementX`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "DisplacementX", skip_serializing_if = "Option::is_none")]
    pub displacement_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "DisplacementY", skip_serializing_if = "Option::is_none")]
    pub displacement_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementZ`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "DisplacementZ", skip_serializing_if = "Option::is_none")]
    pub displacement_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRX`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "RotationalDisplacementRX", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_rx: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRY`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "RotationalDisplacementRY", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_ry: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRZ`: an `IfcPlaneAngleMeasure`, which is an `f64`.
    #[serde(rename = "RotationalDisplacementRZ", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_rz: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacementDistortion.Distortion`: an `IfcCurvatureMeasure`, which is an `f64`.
    #[serde(rename = "Distortion", skip_serializing_if = "Option::is_none")]
    pub distortion: Option<IfcCurvatureMeasure>,
}

entity!(IfcStructuralLoadSingleDisplacementDistortion, |this| None, this.name.as_deref(););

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
    AnyIfcStructuralLoadSingleForce "IfcStructuralLoadSingleForce":
    0 IfcStructuralLoadSingleForce 1 IfcStructuralLoadSingleForceWarping
}

/// The entity `IfcStructuralLoadSingleForce`, a subtype of [`IfcStructuralLoadStatic`](AnyIfcStructuralLoadStatic). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadSingleForce {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleForce.ForceX`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "ForceX", skip_serializing_if = "Option::is_none")]
    pub force_x: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceY`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "ForceY", skip_serializing_if = "Option::is_none")]
    pub force_y: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceZ`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "ForceZ", skip_serializing_if = "Option::is_none")]
    pub force_z: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentX`: an `IfcTorqueMeasure`, which is an `f64`.
    #[serde(rename = "MomentX", skip_serializing_if = "Option::is_none")]
    pub moment_x: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentY`: an `IfcTorqueMeasure`, which is an `f64`.
    #[serde(rename = "MomentY", skip_serializing_if = "Option::is_none")]
    pub moment_y: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentZ`: an `IfcTorqueMeasure`, which is an `f64`.
    #[serde(rename = "MomentZ", skip_serializing_if = "Option::is_none")]
    pub moment_z: Option<IfcTorqueMeasure>,
}

entity!(IfcStructuralLoadSingleForce, |this| None, this.name.as_deref(););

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
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadSingleForceWarping {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleForce.ForceX`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "ForceX", skip_serializing_if = "Option::is_none")]
    pub force_x: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceY`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "ForceY", skip_serializing_if = "Option::is_none")]
    pub force_y: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceZ`: an `IfcForceMeasure`, which is an `f64`.
    #[serde(rename = "ForceZ", skip_serializing_if = "Option::is_none")]
    pub force_z: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentX`: an `IfcTorqueMeasure`, which is an `f64`.
    #[serde(rename = "MomentX", skip_serializing_if = "Option::is_none")]
    pub moment_x: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentY`: an `IfcTorqueMeasure`, which is an `f64`.
    #[serde(rename = "MomentY", skip_serializing_if = "Option::is_none")]
    pub moment_y: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentZ`: an `IfcTorqueMeasure`, which is an `f64`.
    #[serde(rename = "MomentZ", skip_serializing_if = "Option::is_none")]
    pub moment_z: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForceWarping.WarpingMoment`: an `IfcWarpingMomentMeasure`, which is an `f64`.
    #[serde(rename = "WarpingMoment", skip_serializing_if = "Option::is_none")]
    pub warping_moment: Option<IfcWarpingMomentMeasure>,
}

entity!(IfcStructuralLoadSingleForceWarping, |this| None, this.name.as_deref(););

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
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadTemperature {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadTemperature.DeltaT_Constant`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    #[serde(rename = "DeltaT_Constant", skip_serializing_if = "Option::is_none")]
    pub delta_t_constant: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcStructuralLoadTemperature.DeltaT_Y`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    #[serde(rename = "DeltaT_Y", skip_serializing_if = "Option::is_none")]
    pub delta_t_y: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcStructuralLoadTemperature.DeltaT_Z`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    #[serde(rename = "DeltaT_Z", skip_serializing_if = "Option::is_none")]
    pub delta_t_z: Option<IfcThermodynamicTemperatureMeasure>,
}

entity!(IfcStructuralLoadTemperature, |this| None, this.name.as_deref(););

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
