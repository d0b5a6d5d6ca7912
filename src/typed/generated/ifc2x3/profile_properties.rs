// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProfileProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcProfileProperties "IfcProfileProperties":
    0 IfcGeneralProfileProperties 1 IfcStructuralProfileProperties 2 IfcStructuralSteelProfileProperties
    3 IfcRibPlateProfileProperties
}

group! {
    /// An `IfcGeneralProfileProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcGeneralProfileProperties "IfcGeneralProfileProperties":
    0 IfcGeneralProfileProperties 1 IfcStructuralProfileProperties 2 IfcStructuralSteelProfileProperties
}

/// The entity `IfcGeneralProfileProperties`, a subtype of [`IfcProfileProperties`](AnyIfcProfileProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcGeneralProfileProperties.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeneralProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: an `IfcProfileDef`.
    #[serde(rename = "ProfileDefinition", skip_serializing_if = "Option::is_none")]
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcGeneralProfileProperties.PhysicalWeight`: an `IfcMassPerLengthMeasure`, which is an `f64`.
    #[serde(rename = "PhysicalWeight", skip_serializing_if = "Option::is_none")]
    pub physical_weight: Option<IfcMassPerLengthMeasure>,
    /// `IfcGeneralProfileProperties.Perimeter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Perimeter", skip_serializing_if = "Option::is_none")]
    pub perimeter: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MinimumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "MinimumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub minimum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MaximumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "MaximumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub maximum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "CrossSectionArea", skip_serializing_if = "Option::is_none")]
    pub cross_section_area: Option<IfcAreaMeasure>,
}

entity!(IfcGeneralProfileProperties, |_| None, None; profile_definition);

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
    /// An `IfcStructuralProfileProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcStructuralProfileProperties "IfcStructuralProfileProperties":
    0 IfcStructuralProfileProperties 1 IfcStructuralSteelProfileProperties
}

/// The entity `IfcStructuralProfileProperties`, a subtype of [`IfcGeneralProfileProperties`](AnyIfcGeneralProfileProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcGeneralProfileProperties.WR1`, `IfcStructuralProfileProperties.WR21`, `IfcStructuralProfileProperties.WR22`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: an `IfcProfileDef`.
    #[serde(rename = "ProfileDefinition", skip_serializing_if = "Option::is_none")]
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcGeneralProfileProperties.PhysicalWeight`: an `IfcMassPerLengthMeasure`, which is an `f64`.
    #[serde(rename = "PhysicalWeight", skip_serializing_if = "Option::is_none")]
    pub physical_weight: Option<IfcMassPerLengthMeasure>,
    /// `IfcGeneralProfileProperties.Perimeter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Perimeter", skip_serializing_if = "Option::is_none")]
    pub perimeter: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MinimumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "MinimumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub minimum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MaximumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "MaximumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub maximum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "CrossSectionArea", skip_serializing_if = "Option::is_none")]
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalConstantX`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    #[serde(rename = "TorsionalConstantX", skip_serializing_if = "Option::is_none")]
    pub torsional_constant_x: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaYZ`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    #[serde(rename = "MomentOfInertiaYZ", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_yz: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaY`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    #[serde(rename = "MomentOfInertiaY", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_y: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaZ`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    #[serde(rename = "MomentOfInertiaZ", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_z: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.WarpingConstant`: an `IfcWarpingConstantMeasure`, which is an `f64`.
    #[serde(rename = "WarpingConstant", skip_serializing_if = "Option::is_none")]
    pub warping_constant: Option<IfcWarpingConstantMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreZ`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ShearCentreZ", skip_serializing_if = "Option::is_none")]
    pub shear_centre_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ShearCentreY", skip_serializing_if = "Option::is_none")]
    pub shear_centre_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaZ`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "ShearDeformationAreaZ", skip_serializing_if = "Option::is_none")]
    pub shear_deformation_area_z: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaY`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "ShearDeformationAreaY", skip_serializing_if = "Option::is_none")]
    pub shear_deformation_area_y: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusY`: an `IfcSectionModulusMeasure`, which is an `f64`.
    #[serde(rename = "MaximumSectionModulusY", skip_serializing_if = "Option::is_none")]
    pub maximum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusY`: an `IfcSectionModulusMeasure`, which is an `f64`.
    #[serde(rename = "MinimumSectionModulusY", skip_serializing_if = "Option::is_none")]
    pub minimum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusZ`: an `IfcSectionModulusMeasure`, which is an `f64`.
    #[serde(rename = "MaximumSectionModulusZ", skip_serializing_if = "Option::is_none")]
    pub maximum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusZ`: an `IfcSectionModulusMeasure`, which is an `f64`.
    #[serde(rename = "MinimumSectionModulusZ", skip_serializing_if = "Option::is_none")]
    pub minimum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalSectionModulus`: an `IfcSectionModulusMeasure`, which is an `f64`.
    #[serde(rename = "TorsionalSectionModulus", skip_serializing_if = "Option::is_none")]
    pub torsional_section_modulus: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInX`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "CentreOfGravityInX", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcLengthMeasure>,
}

entity!(IfcStructuralProfileProperties, |_| None, None; profile_definition);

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

/// The entity `IfcStructuralSteelProfileProperties`, a subtype of [`IfcStructuralProfileProperties`](AnyIfcStructuralProfileProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcGeneralProfileProperties.WR1`, `IfcStructuralProfileProperties.WR21`, `IfcStructuralProfileProperties.WR22`, `IfcStructuralSteelProfileProperties.WR31`, `IfcStructuralSteelProfileProperties.WR32`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcStructuralSteelProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: an `IfcProfileDef`.
    #[serde(rename = "ProfileDefinition", skip_serializing_if = "Option::is_none")]
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcGeneralProfileProperties.PhysicalWeight`: an `IfcMassPerLengthMeasure`, which is an `f64`.
    #[serde(rename = "PhysicalWeight", skip_serializing_if = "Option::is_none")]
    pub physical_weight: Option<IfcMassPerLengthMeasure>,
    /// `IfcGeneralProfileProperties.Perimeter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Perimeter", skip_serializing_if = "Option::is_none")]
    pub perimeter: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MinimumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "MinimumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub minimum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MaximumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "MaximumPlateThickness", skip_serializing_if = "Option::is_none")]
    pub maximum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "CrossSectionArea", skip_serializing_if = "Option::is_none")]
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalConstantX`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    #[serde(rename = "TorsionalConstantX", skip_serializing_if = "Option::is_none")]
    pub torsional_constant_x: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaYZ`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    #[serde(rename = "MomentOfInertiaYZ", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_yz: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaY`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    #[serde(rename = "MomentOfInertiaY", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_y: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaZ`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    #[serde(rename = "MomentOfInertiaZ", skip_serializing_if = "Option::is_none")]
    pub moment_of_inertia_z: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.WarpingConstant`: an `IfcWarpingConstantMeasure`, which is an `f64`.
    #[serde(rename = "WarpingConstant", skip_serializing_if = "Option::is_none")]
    pub warping_constant: Option<IfcWarpingConstantMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreZ`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ShearCentreZ", skip_serializing_if = "Option::is_none")]
    pub shear_centre_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "ShearCentreY", skip_serializing_if = "Option::is_none")]
    pub shear_centre_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaZ`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "ShearDeformationAreaZ", skip_serializing_if = "Option::is_none")]
    pub shear_deformation_area_z: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaY`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "ShearDeformationAreaY", skip_serializing_if = "Option::is_none")]
    pub shear_deformation_area_y: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusY`: an `IfcSectionModulusMeasure`, which is an `f64`.
    #[serde(rename = "MaximumSectionModulusY", skip_serializing_if = "Option::is_none")]
    pub maximum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusY`: an `IfcSectionModulusMeasure`, which is an `f64`.
    #[serde(rename = "MinimumSectionModulusY", skip_serializing_if = "Option::is_none")]
    pub minimum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusZ`: an `IfcSectionModulusMeasure`, which is an `f64`.
    #[serde(rename = "MaximumSectionModulusZ", skip_serializing_if = "Option::is_none")]
    pub maximum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusZ`: an `IfcSectionModulusMeasure`, which is an `f64`.
    #[serde(rename = "MinimumSectionModulusZ", skip_serializing_if = "Option::is_none")]
    pub minimum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalSectionModulus`: an `IfcSectionModulusMeasure`, which is an `f64`.
    #[serde(rename = "TorsionalSectionModulus", skip_serializing_if = "Option::is_none")]
    pub torsional_section_modulus: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInX`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "CentreOfGravityInX", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInY`: an `IfcLengthMeasure`, which is an `f64`.
    #[serde(rename = "CentreOfGravityInY", skip_serializing_if = "Option::is_none")]
    pub centre_of_gravity_in_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralSteelProfileProperties.ShearAreaZ`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "ShearAreaZ", skip_serializing_if = "Option::is_none")]
    pub shear_area_z: Option<IfcAreaMeasure>,
    /// `IfcStructuralSteelProfileProperties.ShearAreaY`: an `IfcAreaMeasure`, which is an `f64`.
    #[serde(rename = "ShearAreaY", skip_serializing_if = "Option::is_none")]
    pub shear_area_y: Option<IfcAreaMeasure>,
    /// `IfcStructuralSteelProfileProperties.PlasticShapeFactorY`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "PlasticShapeFactorY", skip_serializing_if = "Option::is_none")]
    pub plastic_shape_factor_y: Option<IfcPositiveRatioMeasure>,
    /// `IfcStructuralSteelProfileProperties.PlasticShapeFactorZ`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "PlasticShapeFactorZ", skip_serializing_if = "Option::is_none")]
    pub plastic_shape_factor_z: Option<IfcPositiveRatioMeasure>,
}

entity!(IfcStructuralSteelProfileProperties, |_| None, None; profile_definition);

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

/// The entity `IfcRibPlateProfileProperties`, a subtype of [`IfcProfileProperties`](AnyIfcProfileProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcRibPlateProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: an `IfcLabel`, which is text.
    #[serde(rename = "ProfileName", skip_serializing_if = "Option::is_none")]
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: an `IfcProfileDef`.
    #[serde(rename = "ProfileDefinition", skip_serializing_if = "Option::is_none")]
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcRibPlateProfileProperties.Thickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "Thickness", skip_serializing_if = "Option::is_none")]
    pub thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.RibHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "RibHeight", skip_serializing_if = "Option::is_none")]
    pub rib_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.RibWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "RibWidth", skip_serializing_if = "Option::is_none")]
    pub rib_width: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.RibSpacing`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "RibSpacing", skip_serializing_if = "Option::is_none")]
    pub rib_spacing: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.Direction`: an `IfcRibPlateDirectionEnum`.
    #[serde(rename = "Direction")]
    pub direction: IfcRibPlateDirectionEnum,
}

entity!(IfcRibPlateProfileProperties, |_| None, None; profile_definition);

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
