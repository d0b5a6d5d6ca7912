// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcMaterialProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcMaterialProperties "IfcMaterialProperties" from 66:
    0 IfcExtendedMaterialProperties 1 IfcFuelProperties 2 IfcGeneralMaterialProperties
    3 IfcHygroscopicMaterialProperties 4 IfcMechanicalMaterialProperties 5 IfcMechanicalConcreteMaterialProperties
    6 IfcMechanicalSteelMaterialProperties 7 IfcOpticalMaterialProperties 8 IfcProductsOfCombustionProperties
    9 IfcThermalMaterialProperties 10 IfcWaterProperties
}

/// The entity `IfcExtendedMaterialProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq)]
pub struct IfcExtendedMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`.
    pub material: Link<IfcMaterial>,
    /// `IfcExtendedMaterialProperties.ExtendedProperties`: a set of 1 or more items, each an `IfcProperty`.
    pub extended_properties: Set<Link<AnyIfcProperty>>,
    /// `IfcExtendedMaterialProperties.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcExtendedMaterialProperties.Name`: an `IfcLabel`, which is text.
    pub name: IfcLabel,
}

entity! {
    IfcExtendedMaterialProperties 66:
    0 id "id" 1 material "Material" 2 extended_properties "ExtendedProperties" 3 description "Description"
    4 name "Name"
}

impl IfcExtendedMaterialProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
        extended_properties: impl Into<Set<Link<AnyIfcProperty>>>,
        name: impl Into<IfcLabel>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            extended_properties: extended_properties.into(),
            description: None,
            name: name.into(),
        }
    }
}

/// The entity `IfcFuelProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcFuelProperties.UR11`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcFuelProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcFuelProperties.UR11`).
    pub material: Link<IfcMaterial>,
    /// `IfcFuelProperties.CombustionTemperature`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    pub combustion_temperature: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcFuelProperties.CarbonContent`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub carbon_content: Option<IfcPositiveRatioMeasure>,
    /// `IfcFuelProperties.LowerHeatingValue`: an `IfcHeatingValueMeasure`, which is an `f64`, above 0.
    pub lower_heating_value: Option<IfcHeatingValueMeasure>,
    /// `IfcFuelProperties.HigherHeatingValue`: an `IfcHeatingValueMeasure`, which is an `f64`, above 0.
    pub higher_heating_value: Option<IfcHeatingValueMeasure>,
}

entity! {
    IfcFuelProperties 67:
    0 id "id" 1 material "Material" 2 combustion_temperature "CombustionTemperature" 3 carbon_content "CarbonContent"
    4 lower_heating_value "LowerHeatingValue" 5 higher_heating_value "HigherHeatingValue"
}

impl IfcFuelProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            combustion_temperature: None,
            carbon_content: None,
            lower_heating_value: None,
            higher_heating_value: None,
        }
    }
}

/// The entity `IfcGeneralMaterialProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcGeneralMaterialProperties.UR11`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcGeneralMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcGeneralMaterialProperties.UR11`).
    pub material: Link<IfcMaterial>,
    /// `IfcGeneralMaterialProperties.MolecularWeight`: an `IfcMolecularWeightMeasure`, which is an `f64`.
    pub molecular_weight: Option<IfcMolecularWeightMeasure>,
    /// `IfcGeneralMaterialProperties.Porosity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub porosity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcGeneralMaterialProperties.MassDensity`: an `IfcMassDensityMeasure`, which is an `f64`.
    pub mass_density: Option<IfcMassDensityMeasure>,
}

entity! {
    IfcGeneralMaterialProperties 68:
    0 id "id" 1 material "Material" 2 molecular_weight "MolecularWeight" 3 porosity "Porosity"
    4 mass_density "MassDensity"
}

impl IfcGeneralMaterialProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            molecular_weight: None,
            porosity: None,
            mass_density: None,
        }
    }
}

/// The entity `IfcHygroscopicMaterialProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcHygroscopicMaterialProperties.UR11`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcHygroscopicMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcHygroscopicMaterialProperties.UR11`).
    pub material: Link<IfcMaterial>,
    /// `IfcHygroscopicMaterialProperties.UpperVaporResistanceFactor`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub upper_vapor_resistance_factor: Option<IfcPositiveRatioMeasure>,
    /// `IfcHygroscopicMaterialProperties.LowerVaporResistanceFactor`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub lower_vapor_resistance_factor: Option<IfcPositiveRatioMeasure>,
    /// `IfcHygroscopicMaterialProperties.IsothermalMoistureCapacity`: an `IfcIsothermalMoistureCapacityMeasure`, which is an `f64`.
    pub isothermal_moisture_capacity: Option<IfcIsothermalMoistureCapacityMeasure>,
    /// `IfcHygroscopicMaterialProperties.VaporPermeability`: an `IfcVaporPermeabilityMeasure`, which is an `f64`.
    pub vapor_permeability: Option<IfcVaporPermeabilityMeasure>,
    /// `IfcHygroscopicMaterialProperties.MoistureDiffusivity`: an `IfcMoistureDiffusivityMeasure`, which is an `f64`.
    pub moisture_diffusivity: Option<IfcMoistureDiffusivityMeasure>,
}

entity! {
    IfcHygroscopicMaterialProperties 69:
    0 id "id" 1 material "Material" 2 upper_vapor_resistance_factor "UpperVaporResistanceFactor"
    3 lower_vapor_resistance_factor "LowerVaporResistanceFactor"
    4 isothermal_moisture_capacity "IsothermalMoistureCapacity" 5 vapor_permeability "VaporPermeability"
    6 moisture_diffusivity "MoistureDiffusivity"
}

impl IfcHygroscopicMaterialProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            upper_vapor_resistance_factor: None,
            lower_vapor_resistance_factor: None,
            isothermal_moisture_capacity: None,
            vapor_permeability: None,
            moisture_diffusivity: None,
        }
    }
}

group! {
    /// An `IfcMechanicalMaterialProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcMechanicalMaterialProperties "IfcMechanicalMaterialProperties" from 70:
    0 IfcMechanicalMaterialProperties 1 IfcMechanicalConcreteMaterialProperties 2 IfcMechanicalSteelMaterialProperties
}

/// The entity `IfcMechanicalMaterialProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcMechanicalMaterialProperties.UR11`, `IfcMechanicalMaterialProperties.WR21`, `IfcMechanicalMaterialProperties.WR22`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMechanicalMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcMechanicalMaterialProperties.UR11`).
    pub material: Link<IfcMaterial>,
    /// `IfcMechanicalMaterialProperties.DynamicViscosity`: an `IfcDynamicViscosityMeasure`, which is an `f64`.
    pub dynamic_viscosity: Option<IfcDynamicViscosityMeasure>,
    /// `IfcMechanicalMaterialProperties.YoungModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    pub young_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.ShearModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    pub shear_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.PoissonRatio`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub poisson_ratio: Option<IfcPositiveRatioMeasure>,
    /// `IfcMechanicalMaterialProperties.ThermalExpansionCoefficient`: an `IfcThermalExpansionCoefficientMeasure`, which is an `f64`.
    pub thermal_expansion_coefficient: Option<IfcThermalExpansionCoefficientMeasure>,
}

entity! {
    IfcMechanicalMaterialProperties 70:
    0 id "id" 1 material "Material" 2 dynamic_viscosity "DynamicViscosity" 3 young_modulus "YoungModulus"
    4 shear_modulus "ShearModulus" 5 poisson_ratio "PoissonRatio"
    6 thermal_expansion_coefficient "ThermalExpansionCoefficient"
}

impl IfcMechanicalMaterialProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            dynamic_viscosity: None,
            young_modulus: None,
            shear_modulus: None,
            poisson_ratio: None,
            thermal_expansion_coefficient: None,
        }
    }
}

/// The entity `IfcMechanicalConcreteMaterialProperties`, a subtype of [`IfcMechanicalMaterialProperties`](AnyIfcMechanicalMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcMechanicalMaterialProperties.UR11`, `IfcMechanicalMaterialProperties.WR21`, `IfcMechanicalMaterialProperties.WR22`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMechanicalConcreteMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcMechanicalMaterialProperties.UR11`).
    pub material: Link<IfcMaterial>,
    /// `IfcMechanicalMaterialProperties.DynamicViscosity`: an `IfcDynamicViscosityMeasure`, which is an `f64`.
    pub dynamic_viscosity: Option<IfcDynamicViscosityMeasure>,
    /// `IfcMechanicalMaterialProperties.YoungModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    pub young_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.ShearModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    pub shear_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.PoissonRatio`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub poisson_ratio: Option<IfcPositiveRatioMeasure>,
    /// `IfcMechanicalMaterialProperties.ThermalExpansionCoefficient`: an `IfcThermalExpansionCoefficientMeasure`, which is an `f64`.
    pub thermal_expansion_coefficient: Option<IfcThermalExpansionCoefficientMeasure>,
    /// `IfcMechanicalConcreteMaterialProperties.CompressiveStrength`: an `IfcPressureMeasure`, which is an `f64`.
    pub compressive_strength: Option<IfcPressureMeasure>,
    /// `IfcMechanicalConcreteMaterialProperties.MaxAggregateSize`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    pub max_aggregate_size: Option<IfcPositiveLengthMeasure>,
    /// `IfcMechanicalConcreteMaterialProperties.AdmixturesDescription`: an `IfcText`, which is text.
    pub admixtures_description: Option<IfcText>,
    /// `IfcMechanicalConcreteMaterialProperties.Workability`: an `IfcText`, which is text.
    pub workability: Option<IfcText>,
    /// `IfcMechanicalConcreteMaterialProperties.ProtectivePoreRatio`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub protective_pore_ratio: Option<IfcNormalisedRatioMeasure>,
    /// `IfcMechanicalConcreteMaterialProperties.WaterImpermeability`: an `IfcText`, which is text.
    pub water_impermeability: Option<IfcText>,
}

entity! {
    IfcMechanicalConcreteMaterialProperties 71:
    0 id "id" 1 material "Material" 2 dynamic_viscosity "DynamicViscosity" 3 young_modulus "YoungModulus"
    4 shear_modulus "ShearModulus" 5 poisson_ratio "PoissonRatio"
    6 thermal_expansion_coefficient "ThermalExpansionCoefficient" 7 compressive_strength "CompressiveStrength"
    8 max_aggregate_size "MaxAggregateSize" 9 admixtures_description "AdmixturesDescription"
    10 workability "Workability" 11 protective_pore_ratio "ProtectivePoreRatio"
    12 water_impermeability "WaterImpermeability"
}

impl IfcMechanicalConcreteMaterialProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            dynamic_viscosity: None,
            young_modulus: None,
            shear_modulus: None,
            poisson_ratio: None,
            thermal_expansion_coefficient: None,
            compressive_strength: None,
            max_aggregate_size: None,
            admixtures_description: None,
            workability: None,
            protective_pore_ratio: None,
            water_impermeability: None,
        }
    }
}

/// The entity `IfcMechanicalSteelMaterialProperties`, a subtype of [`IfcMechanicalMaterialProperties`](AnyIfcMechanicalMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcMechanicalMaterialProperties.UR11`, `IfcMechanicalMaterialProperties.WR21`, `IfcMechanicalMaterialProperties.WR22`, `IfcMechanicalSteelMaterialProperties.WR31`, `IfcMechanicalSteelMaterialProperties.WR32`, `IfcMechanicalSteelMaterialProperties.WR33`, `IfcMechanicalSteelMaterialProperties.WR34`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcMechanicalSteelMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcMechanicalMaterialProperties.UR11`).
    pub material: Link<IfcMaterial>,
    /// `IfcMechanicalMaterialProperties.DynamicViscosity`: an `IfcDynamicViscosityMeasure`, which is an `f64`.
    pub dynamic_viscosity: Option<IfcDynamicViscosityMeasure>,
    /// `IfcMechanicalMaterialProperties.YoungModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    pub young_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.ShearModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    pub shear_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.PoissonRatio`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub poisson_ratio: Option<IfcPositiveRatioMeasure>,
    /// `IfcMechanicalMaterialProperties.ThermalExpansionCoefficient`: an `IfcThermalExpansionCoefficientMeasure`, which is an `f64`.
    pub thermal_expansion_coefficient: Option<IfcThermalExpansionCoefficientMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.YieldStress`: an `IfcPressureMeasure`, which is an `f64`.
    pub yield_stress: Option<IfcPressureMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.UltimateStress`: an `IfcPressureMeasure`, which is an `f64`.
    pub ultimate_stress: Option<IfcPressureMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.UltimateStrain`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub ultimate_strain: Option<IfcPositiveRatioMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.HardeningModule`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    pub hardening_module: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.ProportionalStress`: an `IfcPressureMeasure`, which is an `f64`.
    pub proportional_stress: Option<IfcPressureMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.PlasticStrain`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub plastic_strain: Option<IfcPositiveRatioMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.Relaxations`: a set of 1 or more items, each an `IfcRelaxation`.
    pub relaxations: Option<Set<Link<IfcRelaxation>>>,
}

entity! {
    IfcMechanicalSteelMaterialProperties 72:
    0 id "id" 1 material "Material" 2 dynamic_viscosity "DynamicViscosity" 3 young_modulus "YoungModulus"
    4 shear_modulus "ShearModulus" 5 poisson_ratio "PoissonRatio"
    6 thermal_expansion_coefficient "ThermalExpansionCoefficient" 7 yield_stress "YieldStress"
    8 ultimate_stress "UltimateStress" 9 ultimate_strain "UltimateStrain" 10 hardening_module "HardeningModule"
    11 proportional_stress "ProportionalStress" 12 plastic_strain "PlasticStrain" 13 relaxations "Relaxations"
}

impl IfcMechanicalSteelMaterialProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            dynamic_viscosity: None,
            young_modulus: None,
            shear_modulus: None,
            poisson_ratio: None,
            thermal_expansion_coefficient: None,
            yield_stress: None,
            ultimate_stress: None,
            ultimate_strain: None,
            hardening_module: None,
            proportional_stress: None,
            plastic_strain: None,
            relaxations: None,
        }
    }
}

/// The entity `IfcOpticalMaterialProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcOpticalMaterialProperties.UR11`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcOpticalMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcOpticalMaterialProperties.UR11`).
    pub material: Link<IfcMaterial>,
    /// `IfcOpticalMaterialProperties.VisibleTransmittance`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub visible_transmittance: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.SolarTransmittance`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub solar_transmittance: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.ThermalIrTransmittance`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub thermal_ir_transmittance: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.ThermalIrEmissivityBack`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub thermal_ir_emissivity_back: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.ThermalIrEmissivityFront`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub thermal_ir_emissivity_front: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.VisibleReflectanceBack`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub visible_reflectance_back: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.VisibleReflectanceFront`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub visible_reflectance_front: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.SolarReflectanceFront`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub solar_reflectance_front: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.SolarReflectanceBack`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub solar_reflectance_back: Option<IfcPositiveRatioMeasure>,
}

entity! {
    IfcOpticalMaterialProperties 73:
    0 id "id" 1 material "Material" 2 visible_transmittance "VisibleTransmittance"
    3 solar_transmittance "SolarTransmittance" 4 thermal_ir_transmittance "ThermalIrTransmittance"
    5 thermal_ir_emissivity_back "ThermalIrEmissivityBack" 6 thermal_ir_emissivity_front "ThermalIrEmissivityFront"
    7 visible_reflectance_back "VisibleReflectanceBack" 8 visible_reflectance_front "VisibleReflectanceFront"
    9 solar_reflectance_front "SolarReflectanceFront" 10 solar_reflectance_back "SolarReflectanceBack"
}

impl IfcOpticalMaterialProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            visible_transmittance: None,
            solar_transmittance: None,
            thermal_ir_transmittance: None,
            thermal_ir_emissivity_back: None,
            thermal_ir_emissivity_front: None,
            visible_reflectance_back: None,
            visible_reflectance_front: None,
            solar_reflectance_front: None,
            solar_reflectance_back: None,
        }
    }
}

/// The entity `IfcProductsOfCombustionProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcProductsOfCombustionProperties.UR11`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcProductsOfCombustionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcProductsOfCombustionProperties.UR11`).
    pub material: Link<IfcMaterial>,
    /// `IfcProductsOfCombustionProperties.SpecificHeatCapacity`: an `IfcSpecificHeatCapacityMeasure`, which is an `f64`.
    pub specific_heat_capacity: Option<IfcSpecificHeatCapacityMeasure>,
    /// `IfcProductsOfCombustionProperties.N20Content`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub n20_content: Option<IfcPositiveRatioMeasure>,
    /// `IfcProductsOfCombustionProperties.COContent`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub co_content: Option<IfcPositiveRatioMeasure>,
    /// `IfcProductsOfCombustionProperties.CO2Content`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    pub co2_content: Option<IfcPositiveRatioMeasure>,
}

entity! {
    IfcProductsOfCombustionProperties 74:
    0 id "id" 1 material "Material" 2 specific_heat_capacity "SpecificHeatCapacity" 3 n20_content "N20Content"
    4 co_content "COContent" 5 co2_content "CO2Content"
}

impl IfcProductsOfCombustionProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            specific_heat_capacity: None,
            n20_content: None,
            co_content: None,
            co2_content: None,
        }
    }
}

/// The entity `IfcThermalMaterialProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcThermalMaterialProperties.UR11`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcThermalMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcThermalMaterialProperties.UR11`).
    pub material: Link<IfcMaterial>,
    /// `IfcThermalMaterialProperties.SpecificHeatCapacity`: an `IfcSpecificHeatCapacityMeasure`, which is an `f64`.
    pub specific_heat_capacity: Option<IfcSpecificHeatCapacityMeasure>,
    /// `IfcThermalMaterialProperties.BoilingPoint`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    pub boiling_point: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcThermalMaterialProperties.FreezingPoint`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    pub freezing_point: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcThermalMaterialProperties.ThermalConductivity`: an `IfcThermalConductivityMeasure`, which is an `f64`.
    pub thermal_conductivity: Option<IfcThermalConductivityMeasure>,
}

entity! {
    IfcThermalMaterialProperties 75:
    0 id "id" 1 material "Material" 2 specific_heat_capacity "SpecificHeatCapacity" 3 boiling_point "BoilingPoint"
    4 freezing_point "FreezingPoint" 5 thermal_conductivity "ThermalConductivity"
}

impl IfcThermalMaterialProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            specific_heat_capacity: None,
            boiling_point: None,
            freezing_point: None,
            thermal_conductivity: None,
        }
    }
}

/// The entity `IfcWaterProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcWaterProperties.UR11`.
#[derive(Clone, Debug, PartialEq)]
pub struct IfcWaterProperties {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcWaterProperties.UR11`).
    pub material: Link<IfcMaterial>,
    /// `IfcWaterProperties.IsPotable`: a `bool`.
    pub is_potable: Option<bool>,
    /// `IfcWaterProperties.Hardness`: an `IfcIonConcentrationMeasure`, which is an `f64`.
    pub hardness: Option<IfcIonConcentrationMeasure>,
    /// `IfcWaterProperties.AlkalinityConcentration`: an `IfcIonConcentrationMeasure`, which is an `f64`.
    pub alkalinity_concentration: Option<IfcIonConcentrationMeasure>,
    /// `IfcWaterProperties.AcidityConcentration`: an `IfcIonConcentrationMeasure`, which is an `f64`.
    pub acidity_concentration: Option<IfcIonConcentrationMeasure>,
    /// `IfcWaterProperties.ImpuritiesContent`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub impurities_content: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWaterProperties.PHLevel`: an `IfcPHMeasure`, which is an `f64`, at least 0 and at most 14.
    pub ph_level: Option<IfcPHMeasure>,
    /// `IfcWaterProperties.DissolvedSolidsContent`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    pub dissolved_solids_content: Option<IfcNormalisedRatioMeasure>,
}

entity! {
    IfcWaterProperties 76:
    0 id "id" 1 material "Material" 2 is_potable "IsPotable" 3 hardness "Hardness"
    4 alkalinity_concentration "AlkalinityConcentration" 5 acidity_concentration "AcidityConcentration"
    6 impurities_content "ImpuritiesContent" 7 ph_level "PHLevel" 8 dissolved_solids_content "DissolvedSolidsContent"
}

impl IfcWaterProperties {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new(
        material: impl Into<Link<IfcMaterial>>,
    ) -> Self {
        Self {
            id: None,
            material: material.into(),
            is_potable: None,
            hardness: None,
            alkalinity_concentration: None,
            acidity_concentration: None,
            impurities_content: None,
            ph_level: None,
            dissolved_solids_content: None,
        }
    }
}
