// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcStructuralLoad` or one of its subtypes.
    AnyIfcStructuralLoad "IfcStructuralLoad":
    IfcStructuralLoadLinearForce IfcStructuralLoadPlanarForce IfcStructuralLoadSingleDisplacement
    IfcStructuralLoadSingleDisplacementDistortion IfcStructuralLoadSingleForce IfcStructuralLoadSingleForceWarping
    IfcStructuralLoadTemperature
}

group! {
    /// An `IfcStructuralLoadStatic` or one of its subtypes.
    AnyIfcStructuralLoadStatic "IfcStructuralLoadStatic":
    IfcStructuralLoadLinearForce IfcStructuralLoadPlanarForce IfcStructuralLoadSingleDisplacement
    IfcStructuralLoadSingleDisplacementDistortion IfcStructuralLoadSingleForce IfcStructuralLoadSingleForceWarping
    IfcStructuralLoadTemperature
}

/// The entity `IfcStructuralLoadLinearForce`, a subtype of `IfcStructuralLoadStatic`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadLinearForce {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadLinearForce.LinearForceX`: `IfcLinearForceMeasure`.
    #[serde(rename = "LinearForceX", skip_serializing_if = "Option::is_none")]
    pub linear_force_x: Option<IfcLinearForceMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearForceY`: `IfcLinearForceMeasure`.
    #[serde(rename = "LinearForceY", skip_serializing_if = "Option::is_none")]
    pub linear_force_y: Option<IfcLinearForceMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearForceZ`: `IfcLinearForceMeasure`.
    #[serde(rename = "LinearForceZ", skip_serializing_if = "Option::is_none")]
    pub linear_force_z: Option<IfcLinearForceMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearMomentX`: `IfcLinearMomentMeasure`.
    #[serde(rename = "LinearMomentX", skip_serializing_if = "Option::is_none")]
    pub linear_moment_x: Option<IfcLinearMomentMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearMomentY`: `IfcLinearMomentMeasure`.
    #[serde(rename = "LinearMomentY", skip_serializing_if = "Option::is_none")]
    pub linear_moment_y: Option<IfcLinearMomentMeasure>,
    /// `IfcStructuralLoadLinearForce.LinearMomentZ`: `IfcLinearMomentMeasure`.
    #[serde(rename = "LinearMomentZ", skip_serializing_if = "Option::is_none")]
    pub linear_moment_z: Option<IfcLinearMomentMeasure>,
}

entity!(IfcStructuralLoadLinearForce:);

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

/// The entity `IfcStructuralLoadPlanarForce`, a subtype of `IfcStructuralLoadStatic`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadPlanarForce {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadPlanarForce.PlanarForceX`: `IfcPlanarForceMeasure`.
    #[serde(rename = "PlanarForceX", skip_serializing_if = "Option::is_none")]
    pub planar_force_x: Option<IfcPlanarForceMeasure>,
    /// `IfcStructuralLoadPlanarForce.PlanarForceY`: `IfcPlanarForceMeasure`.
    #[serde(rename = "PlanarForceY", skip_serializing_if = "Option::is_none")]
    pub planar_force_y: Option<IfcPlanarForceMeasure>,
    /// `IfcStructuralLoadPlanarForce.PlanarForceZ`: `IfcPlanarForceMeasure`.
    #[serde(rename = "PlanarForceZ", skip_serializing_if = "Option::is_none")]
    pub planar_force_z: Option<IfcPlanarForceMeasure>,
}

entity!(IfcStructuralLoadPlanarForce:);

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
    /// An `IfcStructuralLoadSingleDisplacement` or one of its subtypes.
    AnyIfcStructuralLoadSingleDisplacement "IfcStructuralLoadSingleDisplacement":
    IfcStructuralLoadSingleDisplacement IfcStructuralLoadSingleDisplacementDistortion
}

/// The entity `IfcStructuralLoadSingleDisplacement`, a subtype of `IfcStructuralLoadStatic`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadSingleDisplacement {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementX`: `IfcLengthMeasure`.
    #[serde(rename = "DisplacementX", skip_serializing_if = "Option::is_none")]
    pub displacement_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementY`: `IfcLengthMeasure`.
    #[serde(rename = "DisplacementY", skip_serializing_if = "Option::is_none")]
    pub displacement_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementZ`: `IfcLengthMeasure`.
    #[serde(rename = "DisplacementZ", skip_serializing_if = "Option::is_none")]
    pub displacement_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRX`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "RotationalDisplacementRX", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_rx: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRY`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "RotationalDisplacementRY", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_ry: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRZ`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "RotationalDisplacementRZ", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_rz: Option<IfcPlaneAngleMeasure>,
}

entity!(IfcStructuralLoadSingleDisplacement:);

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

/// The entity `IfcStructuralLoadSingleDisplacementDistortion`, a subtype of `IfcStructuralLoadSingleDisplacement`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadSingleDisplacementDistortion {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementX`: `IfcLengthMeasure`.
    #[serde(rename = "DisplacementX", skip_serializing_if = "Option::is_none")]
    pub displacement_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementY`: `IfcLengthMeasure`.
    #[serde(rename = "DisplacementY", skip_serializing_if = "Option::is_none")]
    pub displacement_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.DisplacementZ`: `IfcLengthMeasure`.
    #[serde(rename = "DisplacementZ", skip_serializing_if = "Option::is_none")]
    pub displacement_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRX`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "RotationalDisplacementRX", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_rx: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRY`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "RotationalDisplacementRY", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_ry: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacement.RotationalDisplacementRZ`: `IfcPlaneAngleMeasure`.
    #[serde(rename = "RotationalDisplacementRZ", skip_serializing_if = "Option::is_none")]
    pub rotational_displacement_rz: Option<IfcPlaneAngleMeasure>,
    /// `IfcStructuralLoadSingleDisplacementDistortion.Distortion`: `IfcCurvatureMeasure`.
    #[serde(rename = "Distortion", skip_serializing_if = "Option::is_none")]
    pub distortion: Option<IfcCurvatureMeasure>,
}

entity!(IfcStructuralLoadSingleDisplacementDistortion:);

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
    /// An `IfcStructuralLoadSingleForce` or one of its subtypes.
    AnyIfcStructuralLoadSingleForce "IfcStructuralLoadSingleForce":
    IfcStructuralLoadSingleForce IfcStructuralLoadSingleForceWarping
}

/// The entity `IfcStructuralLoadSingleForce`, a subtype of `IfcStructuralLoadStatic`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadSingleForce {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleForce.ForceX`: `IfcForceMeasure`.
    #[serde(rename = "ForceX", skip_serializing_if = "Option::is_none")]
    pub force_x: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceY`: `IfcForceMeasure`.
    #[serde(rename = "ForceY", skip_serializing_if = "Option::is_none")]
    pub force_y: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceZ`: `IfcForceMeasure`.
    #[serde(rename = "ForceZ", skip_serializing_if = "Option::is_none")]
    pub force_z: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentX`: `IfcTorqueMeasure`.
    #[serde(rename = "MomentX", skip_serializing_if = "Option::is_none")]
    pub moment_x: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentY`: `IfcTorqueMeasure`.
    #[serde(rename = "MomentY", skip_serializing_if = "Option::is_none")]
    pub moment_y: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentZ`: `IfcTorqueMeasure`.
    #[serde(rename = "MomentZ", skip_serializing_if = "Option::is_none")]
    pub moment_z: Option<IfcTorqueMeasure>,
}

entity!(IfcStructuralLoadSingleForce:);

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

/// The entity `IfcStructuralLoadSingleForceWarping`, a subtype of `IfcStructuralLoadSingleForce`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadSingleForceWarping {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadSingleForce.ForceX`: `IfcForceMeasure`.
    #[serde(rename = "ForceX", skip_serializing_if = "Option::is_none")]
    pub force_x: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceY`: `IfcForceMeasure`.
    #[serde(rename = "ForceY", skip_serializing_if = "Option::is_none")]
    pub force_y: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.ForceZ`: `IfcForceMeasure`.
    #[serde(rename = "ForceZ", skip_serializing_if = "Option::is_none")]
    pub force_z: Option<IfcForceMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentX`: `IfcTorqueMeasure`.
    #[serde(rename = "MomentX", skip_serializing_if = "Option::is_none")]
    pub moment_x: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentY`: `IfcTorqueMeasure`.
    #[serde(rename = "MomentY", skip_serializing_if = "Option::is_none")]
    pub moment_y: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForce.MomentZ`: `IfcTorqueMeasure`.
    #[serde(rename = "MomentZ", skip_serializing_if = "Option::is_none")]
    pub moment_z: Option<IfcTorqueMeasure>,
    /// `IfcStructuralLoadSingleForceWarping.WarpingMoment`: `IfcWarpingMomentMeasure`.
    #[serde(rename = "WarpingMoment", skip_serializing_if = "Option::is_none")]
    pub warping_moment: Option<IfcWarpingMomentMeasure>,
}

entity!(IfcStructuralLoadSingleForceWarping:);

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

/// The entity `IfcStructuralLoadTemperature`, a subtype of `IfcStructuralLoadStatic`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralLoadTemperature {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcStructuralLoad.Name`: `IfcLabel`.
    #[serde(rename = "Name", skip_serializing_if = "Option::is_none")]
    pub name: Option<IfcLabel>,
    /// `IfcStructuralLoadTemperature.DeltaT_Constant`: `IfcThermodynamicTemperatureMeasure`.
    #[serde(rename = "DeltaT_Constant", skip_serializing_if = "Option::is_none")]
    pub delta_t_constant: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcStructuralLoadTemperature.DeltaT_Y`: `IfcThermodynamicTemperatureMeasure`.
    #[serde(rename = "DeltaT_Y", skip_serializing_if = "Option::is_none")]
    pub delta_t_y: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcStructuralLoadTemperature.DeltaT_Z`: `IfcThermodynamicTemperatureMeasure`.
    #[serde(rename = "DeltaT_Z", skip_serializing_if = "Option::is_none")]
    pub delta_t_z: Option<IfcThermodynamicTemperatureMeasure>,
}

entity!(IfcStructuralLoadTemperature:);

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
