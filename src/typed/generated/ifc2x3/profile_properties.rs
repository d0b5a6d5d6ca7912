// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProfileProperties` or one of its subtypes.
    AnyIfcProfileProperties "IfcProfileProperties":
    IfcGeneralProfileProperties IfcStructuralProfileProperties IfcStructuralSteelProfileProperties
    IfcRibPlateProfileProperties
}

group! {
    /// An `IfcGeneralProfileProperties` or one of its subtypes.
    AnyIfcGeneralProfileProperties "IfcGeneralProfileProperties":
    IfcGeneralProfileProperties IfcStructuralProfileProperties IfcStructuralSteelProfileProperties
}

/// The entity `IfcGeneralProfileProperties`, a subtype of `IfcProfileProperties`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeneralProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: `IfcProfileDef`.
    #[serde(rename = "ProfileDefinition", skip_serializing_if = "Option::is_none")]
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcGeneralProfileProperties.PhysicalWeight`: `IfcMassPerLengthMeasure`.
    #[serde(rename = "PhysicalWeight", skip_serializing_if = "Option::is_none")]
    pub physical_weight: Option<IfcMassPerLengthMeasure>,
    /// `IfcGeneralProfileProperties.Perimeter`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Perimeter", skip_serializing_if = "Option::is_none")]
    pub perimeter: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MinimumPlateThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MinimumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub minimum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MaximumPlateThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MaximumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub maximum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.CrossSectionArea`: `IfcAreaMeasure`.
    #[serde(rename = "CrossSectionArea", skip_serializing_if = "Option::is_none")]
    pub cross_section_area: Option<IfcAreaMeasure>,
}

entity!(IfcGeneralProfileProperties: profile_definition);

impl IfcGeneralProfileProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            profile_name: None,
            profile_definition: None,
            physical_weight: None,
            perimeter: None,
            minimum_plate_thickness: None,
            maximum_plate_thickness: None,
            cross_section_area: None,
        }
    }
}

group! {
    /// An `IfcStructuralProfileProperties` or one of its subtypes.
    AnyIfcStructuralProfileProperties "IfcStructuralProfileProperties":
    IfcStructuralProfileProperties IfcStructuralSteelProfileProperties
}

/// The entity `IfcStructuralProfileProperties`, a subtype of `IfcGeneralProfileProperties`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: `IfcProfileDef`.
    #[serde(rename = "ProfileDefinition", skip_serializing_if = "Option::is_none")]
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcGeneralProfileProperties.PhysicalWeight`: `IfcMassPerLengthMeasure`.
    #[serde(rename = "PhysicalWeight", skip_serializing_if = "Option::is_none")]
    pub physical_weight: Option<IfcMassPerLengthMeasure>,
    /// `IfcGeneralProfileProperties.Perimeter`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Perimeter", skip_serializing_if = "Option::is_none")]
    pub perimeter: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MinimumPlateThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MinimumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub minimum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MaximumPlateThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MaximumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub maximum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.CrossSectionArea`: `IfcAreaMeasure`.
    #[serde(rename = "CrossSectionArea", skip_serializing_if = "Option::is_none")]
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalConstantX`: `IfcMomentOfInertiaMeasure`.
    #[serde(rename = "TorsionalConstantX", skip_serializing_if = "Option::is_none")]
    pub torsional_constant_x: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaYZ`: `IfcMomentOfInertiaMeasure`.
    #[serde(rename = "MomentOfInertiaYZ", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_yz: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaY`: `IfcMomentOfInertiaMeasure`.
    #[serde(rename = "MomentOfInertiaY", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_y: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaZ`: `IfcMomentOfInertiaMeasure`.
    #[serde(rename = "MomentOfInertiaZ", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_z: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.WarpingConstant`: `IfcWarpingConstantMeasure`.
    #[serde(rename = "WarpingConstant", skip_serializing_if = "Option::is_none")]
    pub warping_constant: Option<IfcWarpingConstantMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreZ`: `IfcLengthMeasure`.
    #[serde(rename = "ShearCentreZ", skip_serializing_if = "Option::is_none")]
    pub shear_centre_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreY`: `IfcLengthMeasure`.
    #[serde(rename = "ShearCentreY", skip_serializing_if = "Option::is_none")]
    pub shear_centre_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaZ`: `IfcAreaMeasure`.
    #[serde(rename = "ShearDeformationAreaZ", skip_serializing_if = "Option::is_none")]
    pub shear_deformation_area_z: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaY`: `IfcAreaMeasure`.
    #[serde(rename = "ShearDeformationAreaY", skip_serializing_if = "Option::is_none")]
    pub shear_deformation_area_y: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusY`: `IfcSectionModulusMeasure`.
    #[serde(rename = "MaximumSectionModulusY", skip_serializing_if = "Option::is_none")]
    pub maximum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusY`: `IfcSectionModulusMeasure`.
    #[serde(rename = "MinimumSectionModulusY", skip_serializing_if = "Option::is_none")]
    pub minimum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusZ`: `IfcSectionModulusMeasure`.
    #[serde(rename = "MaximumSectionModulusZ", skip_serializing_if = "Option::is_none")]
    pub maximum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusZ`: `IfcSectionModulusMeasure`.
    #[serde(rename = "MinimumSectionModulusZ", skip_serializing_if = "Option::is_none")]
    pub minimum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalSectionModulus`: `IfcSectionModulusMeasure`.
    #[serde(rename = "TorsionalSectionModulus", skip_serializing_if = "Option::is_none")]
    pub torsional_section_modulus: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInX`: `IfcLengthMeasure`.
    #[serde(rename = "CentreOfGravityInX", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInY`: `IfcLengthMeasure`.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcLengthMeasure>,
}

entity!(IfcStructuralProfileProperties: profile_definition);

impl IfcStructuralProfileProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            profile_name: None,
            profile_definition: None,
            physical_weight: None,
            perimeter: None,
            minimum_plate_thickness: None,
            maximum_plate_thickness: None,
            cross_section_area: None,
            torsional_constant_x: None,
            moment_of_inertia_yz: None,
            moment_of_inertia_y: None,
            moment_of_inertia_z: None,
            warping_constant: None,
            shear_centre_z: None,
            shear_centre_y: None,
            shear_deformation_area_z: None,
            shear_deformation_area_y: None,
            maximum_section_modulus_y: None,
            minimum_section_modulus_y: None,
            maximum_section_modulus_z: None,
            minimum_section_modulus_z: None,
            torsional_section_modulus: None,
            centre_of_gravity_in_x: None,
            centre_of_gravity_in_y: None,
        }
    }
}

/// The entity `IfcStructuralSteelProfileProperties`, a subtype of `IfcStructuralProfileProperties`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralSteelProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: `IfcProfileDef`.
    #[serde(rename = "ProfileDefinition", skip_serializing_if = "Option::is_none")]
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcGeneralProfileProperties.PhysicalWeight`: `IfcMassPerLengthMeasure`.
    #[serde(rename = "PhysicalWeight", skip_serializing_if = "Option::is_none")]
    pub physical_weight: Option<IfcMassPerLengthMeasure>,
    /// `IfcGeneralProfileProperties.Perimeter`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Perimeter", skip_serializing_if = "Option::is_none")]
    pub perimeter: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MinimumPlateThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MinimumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub minimum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MaximumPlateThickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "MaximumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub maximum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.CrossSectionArea`: `IfcAreaMeasure`.
    #[serde(rename = "CrossSectionArea", skip_serializing_if = "Option::is_none")]
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalConstantX`: `IfcMomentOfInertiaMeasure`.
    #[serde(rename = "TorsionalConstantX", skip_serializing_if = "Option::is_none")]
    pub torsional_constant_x: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaYZ`: `IfcMomentOfInertiaMeasure`.
    #[serde(rename = "MomentOfInertiaYZ", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_yz: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaY`: `IfcMomentOfInertiaMeasure`.
    #[serde(rename = "MomentOfInertiaY", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_y: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaZ`: `IfcMomentOfInertiaMeasure`.
    #[serde(rename = "MomentOfInertiaZ", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_z: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.WarpingConstant`: `IfcWarpingConstantMeasure`.
    #[serde(rename = "WarpingConstant", skip_serializing_if = "Option::is_none")]
    pub warping_constant: Option<IfcWarpingConstantMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreZ`: `IfcLengthMeasure`.
    #[serde(rename = "ShearCentreZ", skip_serializing_if = "Option::is_none")]
    pub shear_centre_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreY`: `IfcLengthMeasure`.
    #[serde(rename = "ShearCentreY", skip_serializing_if = "Option::is_none")]
    pub shear_centre_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaZ`: `IfcAreaMeasure`.
    #[serde(rename = "ShearDeformationAreaZ", skip_serializing_if = "Option::is_none")]
    pub shear_deformation_area_z: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaY`: `IfcAreaMeasure`.
    #[serde(rename = "ShearDeformationAreaY", skip_serializing_if = "Option::is_none")]
    pub shear_deformation_area_y: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusY`: `IfcSectionModulusMeasure`.
    #[serde(rename = "MaximumSectionModulusY", skip_serializing_if = "Option::is_none")]
    pub maximum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusY`: `IfcSectionModulusMeasure`.
    #[serde(rename = "MinimumSectionModulusY", skip_serializing_if = "Option::is_none")]
    pub minimum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusZ`: `IfcSectionModulusMeasure`.
    #[serde(rename = "MaximumSectionModulusZ", skip_serializing_if = "Option::is_none")]
    pub maximum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusZ`: `IfcSectionModulusMeasure`.
    #[serde(rename = "MinimumSectionModulusZ", skip_serializing_if = "Option::is_none")]
    pub minimum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalSectionModulus`: `IfcSectionModulusMeasure`.
    #[serde(rename = "TorsionalSectionModulus", skip_serializing_if = "Option::is_none")]
    pub torsional_section_modulus: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInX`: `IfcLengthMeasure`.
    #[serde(rename = "CentreOfGravityInX", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInY`: `IfcLengthMeasure`.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralSteelProfileProperties.ShearAreaZ`: `IfcAreaMeasure`.
    #[serde(rename = "ShearAreaZ", skip_serializing_if = "Option::is_none")]
    pub shear_area_z: Option<IfcAreaMeasure>,
    /// `IfcStructuralSteelProfileProperties.ShearAreaY`: `IfcAreaMeasure`.
    #[serde(rename = "ShearAreaY", skip_serializing_if = "Option::is_none")]
    pub shear_area_y: Option<IfcAreaMeasure>,
    /// `IfcStructuralSteelProfileProperties.PlasticShapeFactorY`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "PlasticShapeFactorY", skip_serializing_if = "Option::is_none")]
    pub plastic_shape_factor_y: Option<IfcPositiveRatioMeasure>,
    /// `IfcStructuralSteelProfileProperties.PlasticShapeFactorZ`: `IfcPositiveRatioMeasure`.
    #[serde(rename = "PlasticShapeFactorZ", skip_serializing_if = "Option::is_none")]
    pub plastic_shape_factor_z: Option<IfcPositiveRatioMeasure>,
}

entity!(IfcStructuralSteelProfileProperties: profile_definition);

impl IfcStructuralSteelProfileProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            profile_name: None,
            profile_definition: None,
            physical_weight: None,
            perimeter: None,
            minimum_plate_thickness: None,
            maximum_plate_thickness: None,
            cross_section_area: None,
            torsional_constant_x: None,
            moment_of_inertia_yz: None,
            moment_of_inertia_y: None,
            moment_of_inertia_z: None,
            warping_constant: None,
            shear_centre_z: None,
            shear_centre_y: None,
            shear_deformation_area_z: None,
            shear_deformation_area_y: None,
            maximum_section_modulus_y: None,
            minimum_section_modulus_y: None,
            maximum_section_modulus_z: None,
            minimum_section_modulus_z: None,
            torsional_section_modulus: None,
            centre_of_gravity_in_x: None,
            centre_of_gravity_in_y: None,
            shear_area_z: None,
            shear_area_y: None,
            plastic_shape_factor_y: None,
            plastic_shape_factor_z: None,
        }
    }
}

/// The entity `IfcRibPlateProfileProperties`, a subtype of `IfcProfileProperties`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRibPlateProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: `IfcLabel`.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: `IfcProfileDef`.
    #[serde(rename = "ProfileDefinition", skip_serializing_if = "Option::is_none")]
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcRibPlateProfileProperties.Thickness`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "Thickness", skip_serializing_if = "Option::is_none")]
    pub thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.RibHeight`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "RibHeight", skip_serializing_if = "Option::is_none")]
    pub rib_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.RibWidth`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "RibWidth", skip_serializing_if = "Option::is_none")]
    pub rib_width: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.RibSpacing`: `IfcPositiveLengthMeasure`.
    #[serde(rename = "RibSpacing", skip_serializing_if = "Option::is_none")]
    pub rib_spacing: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.Direction`: `IfcRibPlateDirectionEnum`.
    #[serde(rename = "Direction")]
    pub direction: IfcRibPlateDirectionEnum,
}

entity!(IfcRibPlateProfileProperties: profile_definition);

impl IfcRibPlateProfileProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        direction: IfcRibPlateDirectionEnum,
    ) -> Self {
        Self {
            id: None,
            profile_name: None,
            profile_definition: None,
            thickness: None,
            rib_height: None,
            rib_width: None,
            rib_spacing: None,
            direction,
        }
    }
}
