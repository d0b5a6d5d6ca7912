// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcProfileProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcProfileProperties "IfcProfileProperties" from 136:
    0 IfcGeneralProfileProperties 1 IfcStructuralProfileProperties 2 IfcStructuralSteelProfileProperties
    3 IfcRibPlateProfileProperties
}

group! {
    /// An `IfcGeneralProfileProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcGeneralProfileProperties "IfcGeneralProfileProperties" from 136:
    0 IfcGeneralProfileProperties 1 IfcStructuralProfileProperties 2 IfcStructuralSteelProfileProperties
}

/// The entity `IfcGeneralProfileProperties`, a subtype of [`IfcProfileProperties`](AnyIfcProfileProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcGeneralProfileProperties.WR1`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcGeneralProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: an `IfcProfileDef`.
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcGeneralProfileProperties.PhysicalWeight`: an `IfcMassPerLengthMeasure`, which is an `f64`.
    pub physical_weight: Option<IfcMassPerLengthMeasure>,
    /// `IfcGeneralProfileProperties.Perimeter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub perimeter: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MinimumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub minimum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MaximumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub maximum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub cross_section_area: Option<IfcAreaMeasure>,
}

entity! {
    IfcGeneralProfileProperties 136:
    0 id "id" 1 profile_name "ProfileName" 2 profile_definition "ProfileDefinition" 3 physical_weight "PhysicalWeight"
    4 perimeter "Perimeter" 5 minimum_plate_thickness "MinimumPlateThickness"
    6 maximum_plate_thickness "MaximumPlateThickness" 7 cross_section_area "CrossSectionArea"
}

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
    AnyIfcStructuralProfileProperties "IfcStructuralProfileProperties" from 137:
    0 IfcStructuralProfileProperties 1 IfcStructuralSteelProfileProperties
}

/// The entity `IfcStructuralProfileProperties`, a subtype of [`IfcGeneralProfileProperties`](AnyIfcGeneralProfileProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcGeneralProfileProperties.WR1`, `IfcStructuralProfileProperties.WR21`, `IfcStructuralProfileProperties.WR22`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcStructuralProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: an `IfcProfileDef`.
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcGeneralProfileProperties.PhysicalWeight`: an `IfcMassPerLengthMeasure`, which is an `f64`.
    pub physical_weight: Option<IfcMassPerLengthMeasure>,
    /// `IfcGeneralProfileProperties.Perimeter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub perimeter: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MinimumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub minimum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MaximumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub maximum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalConstantX`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    pub torsional_constant_x: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaYZ`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    pub moment_of_inertia_yz: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaY`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    pub moment_of_inertia_y: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaZ`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    pub moment_of_inertia_z: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.WarpingConstant`: an `IfcWarpingConstantMeasure`, which is an `f64`.
    pub warping_constant: Option<IfcWarpingConstantMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreZ`: an `IfcLengthMeasure`, which is an `f64`.
    pub shear_centre_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreY`: an `IfcLengthMeasure`, which is an `f64`.
    pub shear_centre_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaZ`: an `IfcAreaMeasure`, which is an `f64`.
    pub shear_deformation_area_z: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaY`: an `IfcAreaMeasure`, which is an `f64`.
    pub shear_deformation_area_y: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusY`: an `IfcSectionModulusMeasure`, which is an `f64`.
    pub maximum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusY`: an `IfcSectionModulusMeasure`, which is an `f64`.
    pub minimum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusZ`: an `IfcSectionModulusMeasure`, which is an `f64`.
    pub maximum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusZ`: an `IfcSectionModulusMeasure`, which is an `f64`.
    pub minimum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalSectionModulus`: an `IfcSectionModulusMeasure`, which is an `f64`.
    pub torsional_section_modulus: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInX`: an `IfcLengthMeasure`, which is an `f64`.
    pub centre_of_gravity_in_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInY`: an `IfcLengthMeasure`, which is an `f64`.
    pub centre_of_gravity_in_y: Option<IfcLengthMeasure>,
}

entity! {
    IfcStructuralProfileProperties 137:
    0 id "id" 1 profile_name "ProfileName" 2 profile_definition "ProfileDefinition" 3 physical_weight "PhysicalWeight"
    4 perimeter "Perimeter" 5 minimum_plate_thickness "MinimumPlateThickness"
    6 maximum_plate_thickness "MaximumPlateThickness" 7 cross_section_area "CrossSectionArea"
    8 torsional_constant_x "TorsionalConstantX" 9 moment_of_inertia_yz "MomentOfInertiaYZ"
    10 moment_of_inertia_y "MomentOfInertiaY" 11 moment_of_inertia_z "MomentOfInertiaZ"
    12 warping_constant "WarpingConstant" 13 shear_centre_z "ShearCentreZ" 14 shear_centre_y "ShearCentreY"
    15 shear_deformation_area_z "ShearDeformationAreaZ" 16 shear_deformation_area_y "ShearDeformationAreaY"
    17 maximum_section_modulus_y "MaximumSectionModulusY" 18 minimum_section_modulus_y "MinimumSectionModulusY"
    19 maximum_section_modulus_z "MaximumSectionModulusZ" 20 minimum_section_modulus_z "MinimumSectionModulusZ"
    21 torsional_section_modulus "TorsionalSectionModulus" 22 centre_of_gravity_in_x "CentreOfGravityInX"
    23 centre_of_gravity_in_y "CentreOfGravityInY"
}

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
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcStructuralSteelProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: an `IfcProfileDef`.
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcGeneralProfileProperties.PhysicalWeight`: an `IfcMassPerLengthMeasure`, which is an `f64`.
    pub physical_weight: Option<IfcMassPerLengthMeasure>,
    /// `IfcGeneralProfileProperties.Perimeter`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub perimeter: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MinimumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub minimum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.MaximumPlateThickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub maximum_plate_thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcGeneralProfileProperties.CrossSectionArea`: an `IfcAreaMeasure`, which is an `f64`.
    pub cross_section_area: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalConstantX`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    pub torsional_constant_x: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaYZ`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    pub moment_of_inertia_yz: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaY`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    pub moment_of_inertia_y: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.MomentOfInertiaZ`: an `IfcMomentOfInertiaMeasure`, which is an `f64`.
    pub moment_of_inertia_z: Option<IfcMomentOfInertiaMeasure>,
    /// `IfcStructuralProfileProperties.WarpingConstant`: an `IfcWarpingConstantMeasure`, which is an `f64`.
    pub warping_constant: Option<IfcWarpingConstantMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreZ`: an `IfcLengthMeasure`, which is an `f64`.
    pub shear_centre_z: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearCentreY`: an `IfcLengthMeasure`, which is an `f64`.
    pub shear_centre_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaZ`: an `IfcAreaMeasure`, which is an `f64`.
    pub shear_deformation_area_z: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.ShearDeformationAreaY`: an `IfcAreaMeasure`, which is an `f64`.
    pub shear_deformation_area_y: Option<IfcAreaMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusY`: an `IfcSectionModulusMeasure`, which is an `f64`.
    pub maximum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusY`: an `IfcSectionModulusMeasure`, which is an `f64`.
    pub minimum_section_modulus_y: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MaximumSectionModulusZ`: an `IfcSectionModulusMeasure`, which is an `f64`.
    pub maximum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.MinimumSectionModulusZ`: an `IfcSectionModulusMeasure`, which is an `f64`.
    pub minimum_section_modulus_z: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.TorsionalSectionModulus`: an `IfcSectionModulusMeasure`, which is an `f64`.
    pub torsional_section_modulus: Option<IfcSectionModulusMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInX`: an `IfcLengthMeasure`, which is an `f64`.
    pub centre_of_gravity_in_x: Option<IfcLengthMeasure>,
    /// `IfcStructuralProfileProperties.CentreOfGravityInY`: an `IfcLengthMeasure`, which is an `f64`.
    pub centre_of_gravity_in_y: Option<IfcLengthMeasure>,
    /// `IfcStructuralSteelProfileProperties.ShearAreaZ`: an `IfcAreaMeasure`, which is an `f64`.
    pub shear_area_z: Option<IfcAreaMeasure>,
    /// `IfcStructuralSteelProfileProperties.ShearAreaY`: an `IfcAreaMeasure`, which is an `f64`.
    pub shear_area_y: Option<IfcAreaMeasure>,
    /// `IfcStructuralSteelProfileProperties.PlasticShapeFactorY`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub plastic_shape_factor_y: Option<IfcPositiveRatioMeasure>,
    /// `IfcStructuralSteelProfileProperties.PlasticShapeFactorZ`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub plastic_shape_factor_z: Option<IfcPositiveRatioMeasure>,
}

entity! {
    IfcStructuralSteelProfileProperties 138:
    0 id "id" 1 profile_name "ProfileName" 2 profile_definition "ProfileDefinition" 3 physical_weight "PhysicalWeight"
    4 perimeter "Perimeter" 5 minimum_plate_thickness "MinimumPlateThickness"
    6 maximum_plate_thickness "MaximumPlateThickness" 7 cross_section_area "CrossSectionArea"
    8 torsional_constant_x "TorsionalConstantX" 9 moment_of_inertia_yz "MomentOfInertiaYZ"
    10 moment_of_inertia_y "MomentOfInertiaY" 11 moment_of_inertia_z "MomentOfInertiaZ"
    12 warping_constant "WarpingConstant" 13 shear_centre_z "ShearCentreZ" 14 shear_centre_y "ShearCentreY"
    15 shear_deformation_area_z "ShearDeformationAreaZ" 16 shear_deformation_area_y "ShearDeformationAreaY"
    17 maximum_section_modulus_y "MaximumSectionModulusY" 18 minimum_section_modulus_y "MinimumSectionModulusY"
    19 maximum_section_modulus_z "MaximumSectionModulusZ" 20 minimum_section_modulus_z "MinimumSectionModulusZ"
    21 torsional_section_modulus "TorsionalSectionModulus" 22 centre_of_gravity_in_x "CentreOfGravityInX"
    23 centre_of_gravity_in_y "CentreOfGravityInY" 24 shear_area_z "ShearAreaZ" 25 shear_area_y "ShearAreaY"
    26 plastic_shape_factor_y "PlasticShapeFactorY" 27 plastic_shape_factor_z "PlasticShapeFactorZ"
}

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
#[derive(Clone, Debug, PartialEq)]
pub struct IfcRibPlateProfileProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcProfileProperties.ProfileName`: an `IfcLabel`, which is text.
    pub profile_name: Option<IfcLabel>,
    /// `IfcProfileProperties.ProfileDefinition`: an `IfcProfileDef`.
    pub profile_definition: Option<Link<AnyIfcProfileDef>>,
    /// `IfcRibPlateProfileProperties.Thickness`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub thickness: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.RibHeight`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub rib_height: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.RibWidth`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub rib_width: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.RibSpacing`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub rib_spacing: Option<IfcPositiveLengthMeasure>,
    /// `IfcRibPlateProfileProperties.Direction`: an `IfcRibPlateDirectionEnum`.
    pub direction: IfcRibPlateDirectionEnum,
}

entity! {
    IfcRibPlateProfileProperties 139:
    0 id "id" 1 profile_name "ProfileName" 2 profile_definition "ProfileDefinition" 3 thickness "Thickness"
    4 rib_height "RibHeight" 5 rib_width "RibWidth" 6 rib_spacing "RibSpacing" 7 direction "Direction"
}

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
