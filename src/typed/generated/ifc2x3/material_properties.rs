// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcMaterialProperties` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
    AnyIfcMaterialProperties "IfcMaterialProperties":
    0 IfcExtendedMaterialProperties 1 IfcFuelProperties 2 IfcGeneralMaterialProperties
    3 IfcHygroscopicMaterialProperties 4 IfcMechanicalMaterialProperties 5 IfcMechanicalConcreteMaterialProperties
    6 IfcMechanicalSteelMaterialProperties 7 IfcOpticalMaterialProperties 8 IfcProductsOfCombustionProperties
    9 IfcThermalMaterialProperties 10 IfcWaterProperties
}

/// The entity `IfcExtendedMaterialProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcExtendedMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`.
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcExtendedMaterialProperties.ExtendedProperties`: a set of 1 or more items, each an `IfcProperty`.
    #[serde(rename = "ExtendedProperties")]
    pub extended_properties: Set<Link<AnyIfcProperty>>,
    /// `IfcExtendedMaterialProperties.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcExtendedMaterialProperties.Name`: an `IfcLabel`, which is text.
    #[serde(rename = "Name")]
    pub name: IfcLabel,
}

entity!(IfcExtendedMaterialProperties, |this| None, Some(this.name.as_str()); material extended_properties);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcFuelProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcFuelProperties.UR11`).
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcFuelProperties.CombustionTemperature`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    #[serde(rename = "CombustionTemperature", skip_serializing_if = "Option::is_none")]
    pub combustion_temperature: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcFuelProperties.CarbonContent`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CarbonContent", skip_serializing_if = "Option::is_none")]
    pub carbon_content: Option<IfcPositiveRatioMeasure>,
    /// `IfcFuelProperties.LowerHeatingValue`: an `IfcHeatingValueMeasure`, which is an `f64`, above 0.
    #[serde(rename = "LowerHeatingValue", skip_serializing_if = "Option::is_none")]
    pub lower_heating_value: Option<IfcHeatingValueMeasure>,
    /// `IfcFuelProperties.HigherHeatingValue`: an `IfcHeatingValueMeasure`, which is an `f64`, above 0.
    #[serde(rename = "HigherHeatingValue", skip_serializing_if = "Option::is_none")]
    pub higher_heating_value: Option<IfcHeatingValueMeasure>,
}

entity!(IfcFuelProperties, |_| None, None; material);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcGeneralMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcGeneralMaterialProperties.UR11`).
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcGeneralMaterialProperties.MolecularWeight`: an `IfcMolecularWeightMeasure`, which is an `f64`.
    #[serde(rename = "MolecularWeight", skip_serializing_if = "Option::is_none")]
    pub molecular_weight: Option<IfcMolecularWeightMeasure>,
    /// `IfcGeneralMaterialProperties.Porosity`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "Porosity", skip_serializing_if = "Option::is_none")]
    pub porosity: Option<IfcNormalisedRatioMeasure>,
    /// `IfcGeneralMaterialProperties.MassDensity`: an `IfcMassDensityMeasure`, which is an `f64`.
    #[serde(rename = "MassDensity", skip_serializing_if = "Option::is_none")]
    pub mass_density: Option<IfcMassDensityMeasure>,
}

entity!(IfcGeneralMaterialProperties, |_| None, None; material);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcHygroscopicMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcHygroscopicMaterialProperties.UR11`).
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcHygroscopicMaterialProperties.UpperVaporResistanceFactor`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "UpperVaporResistanceFactor", skip_serializing_if = "Option::is_none")]
    pub upper_vapor_resistance_factor: Option<IfcPositiveRatioMeasure>,
    /// `IfcHygroscopicMaterialProperties.LowerVaporResistanceFactor`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "LowerVaporResistanceFactor", skip_serializing_if = "Option::is_none")]
    pub lower_vapor_resistance_factor: Option<IfcPositiveRatioMeasure>,
    /// `IfcHygroscopicMaterialProperties.IsothermalMoistureCapacity`: an `IfcIsothermalMoistureCapacityMeasure`, which is an `f64`.
    #[serde(rename = "IsothermalMoistureCapacity", skip_serializing_if = "Option::is_none")]
    pub isothermal_moisture_capacity: Option<IfcIsothermalMoistureCapacityMeasure>,
    /// `IfcHygroscopicMaterialProperties.VaporPermeability`: an `IfcVaporPermeabilityMeasure`, which is an `f64`.
    #[serde(rename = "VaporPermeability", skip_serializing_if = "Option::is_none")]
    pub vapor_permeability: Option<IfcVaporPermeabilityMeasure>,
    /// `IfcHygroscopicMaterialProperties.MoistureDiffusivity`: an `IfcMoistureDiffusivityMeasure`, which is an `f64`.
    #[serde(rename = "MoistureDiffusivity", skip_serializing_if = "Option::is_none")]
    pub moisture_diffusivity: Option<IfcMoistureDiffusivityMeasure>,
}

entity!(IfcHygroscopicMaterialProperties, |_| None, None; material);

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
    AnyIfcMechanicalMaterialProperties "IfcMechanicalMaterialProperties":
    0 IfcMechanicalMaterialProperties 1 IfcMechanicalConcreteMaterialProperties 2 IfcMechanicalSteelMaterialProperties
}

/// The entity `IfcMechanicalMaterialProperties`, a subtype of [`IfcMaterialProperties`](AnyIfcMaterialProperties). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/alphabeticalorder_entities.htm).
///
/// Its rules: `IfcMechanicalMaterialProperties.UR11`, `IfcMechanicalMaterialProperties.WR21`, `IfcMechanicalMaterialProperties.WR22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMechanicalMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcMechanicalMaterialProperties.UR11`).
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcMechanicalMaterialProperties.DynamicViscosity`: an `IfcDynamicViscosityMeasure`, which is an `f64`.
    #[serde(rename = "DynamicViscosity", skip_serializing_if = "Option::is_none")]
    pub dynamic_viscosity: Option<IfcDynamicViscosityMeasure>,
    /// `IfcMechanicalMaterialProperties.YoungModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    #[serde(rename = "YoungModulus", skip_serializing_if = "Option::is_none")]
    pub young_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.ShearModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    #[serde(rename = "ShearModulus", skip_serializing_if = "Option::is_none")]
    pub shear_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.PoissonRatio`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "PoissonRatio", skip_serializing_if = "Option::is_none")]
    pub poisson_ratio: Option<IfcPositiveRatioMeasure>,
    /// `IfcMechanicalMaterialProperties.ThermalExpansionCoefficient`: an `IfcThermalExpansionCoefficientMeasure`, which is an `f64`.
    #[serde(rename = "ThermalExpansionCoefficient", skip_serializing_if = "Option::is_none")]
    pub thermal_expansion_coefficient: Option<IfcThermalExpansionCoefficientMeasure>,
}

entity!(IfcMechanicalMaterialProperties, |_| None, None; material);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMechanicalConcreteMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcMechanicalMaterialProperties.UR11`).
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcMechanicalMaterialProperties.DynamicViscosity`: an `IfcDynamicViscosityMeasure`, which is an `f64`.
    #[serde(rename = "DynamicViscosity", skip_serializing_if = "Option::is_none")]
    pub dynamic_viscosity: Option<IfcDynamicViscosityMeasure>,
    /// `IfcMechanicalMaterialProperties.YoungModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    #[serde(rename = "YoungModulus", skip_serializing_if = "Option::is_none")]
    pub young_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.ShearModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    #[serde(rename = "ShearModulus", skip_serializing_if = "Option::is_none")]
    pub shear_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.PoissonRatio`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "PoissonRatio", skip_serializing_if = "Option::is_none")]
    pub poisson_ratio: Option<IfcPositiveRatioMeasure>,
    /// `IfcMechanicalMaterialProperties.ThermalExpansionCoefficient`: an `IfcThermalExpansionCoefficientMeasure`, which is an `f64`.
    #[serde(rename = "ThermalExpansionCoefficient", skip_serializing_if = "Option::is_none")]
    pub thermal_expansion_coefficient: Option<IfcThermalExpansionCoefficientMeasure>,
    /// `IfcMechanicalConcreteMaterialProperties.CompressiveStrength`: an `IfcPressureMeasure`, which is an `f64`.
    #[serde(rename = "CompressiveStrength", skip_serializing_if = "Option::is_none")]
    pub compressive_strength: Option<IfcPressureMeasure>,
    /// `IfcMechanicalConcreteMaterialProperties.MaxAggregateSize`: an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
    #[serde(rename = "MaxAggregateSize", skip_serializing_if = "Option::is_none")]
    pub max_aggregate_size: Option<IfcPositiveLengthMeasure>,
    /// `IfcMechanicalConcreteMaterialProperties.AdmixturesDescription`: an `IfcText`, which is text.
    #[serde(rename = "AdmixturesDescription", skip_serializing_if = "Option::is_none")]
    pub admixtures_description: Option<IfcText>,
    /// `IfcMechanicalConcreteMaterialProperties.Workability`: an `IfcText`, which is text.
    #[serde(rename = "Workability", skip_serializing_if = "Option::is_none")]
    pub workability: Option<IfcText>,
    /// `IfcMechanicalConcreteMaterialProperties.ProtectivePoreRatio`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "ProtectivePoreRatio", skip_serializing_if = "Option::is_none")]
    pub protective_pore_ratio: Option<IfcNormalisedRatioMeasure>,
    /// `IfcMechanicalConcreteMaterialProperties.WaterImpermeability`: an `IfcText`, which is text.
    #[serde(rename = "WaterImpermeability", skip_serializing_if = "Option::is_none")]
    pub water_impermeability: Option<IfcText>,
}

entity!(IfcMechanicalConcreteMaterialProperties, |_| None, None; material);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcMechanicalSteelMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcMechanicalMaterialProperties.UR11`).
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcMechanicalMaterialProperties.DynamicViscosity`: an `IfcDynamicViscosityMeasure`, which is an `f64`.
    #[serde(rename = "DynamicViscosity", skip_serializing_if = "Option::is_none")]
    pub dynamic_viscosity: Option<IfcDynamicViscosityMeasure>,
    /// `IfcMechanicalMaterialProperties.YoungModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    #[serde(rename = "YoungModulus", skip_serializing_if = "Option::is_none")]
    pub young_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.ShearModulus`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    #[serde(rename = "ShearModulus", skip_serializing_if = "Option::is_none")]
    pub shear_modulus: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalMaterialProperties.PoissonRatio`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "PoissonRatio", skip_serializing_if = "Option::is_none")]
    pub poisson_ratio: Option<IfcPositiveRatioMeasure>,
    /// `IfcMechanicalMaterialProperties.ThermalExpansionCoefficient`: an `IfcThermalExpansionCoefficientMeasure`, which is an `f64`.
    #[serde(rename = "ThermalExpansionCoefficient", skip_serializing_if = "Option::is_none")]
    pub thermal_expansion_coefficient: Option<IfcThermalExpansionCoefficientMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.YieldStress`: an `IfcPressureMeasure`, which is an `f64`.
    #[serde(rename = "YieldStress", skip_serializing_if = "Option::is_none")]
    pub yield_stress: Option<IfcPressureMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.UltimateStress`: an `IfcPressureMeasure`, which is an `f64`.
    #[serde(rename = "UltimateStress", skip_serializing_if = "Option::is_none")]
    pub ultimate_stress: Option<IfcPressureMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.UltimateStrain`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "UltimateStrain", skip_serializing_if = "Option::is_none")]
    pub ultimate_strain: Option<IfcPositiveRatioMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.HardeningModule`: an `IfcModulusOfElasticityMeasure`, which is an `f64`.
    #[serde(rename = "HardeningModule", skip_serializing_if = "Option::is_none")]
    pub hardening_module: Option<IfcModulusOfElasticityMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.ProportionalStress`: an `IfcPressureMeasure`, which is an `f64`.
    #[serde(rename = "ProportionalStress", skip_serializing_if = "Option::is_none")]
    pub proportional_stress: Option<IfcPressureMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.PlasticStrain`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "PlasticStrain", skip_serializing_if = "Option::is_none")]
    pub plastic_strain: Option<IfcPositiveRatioMeasure>,
    /// `IfcMechanicalSteelMaterialProperties.Relaxations`: a set of 1 or more items, each an `IfcRelaxation`.
    #[serde(rename = "Relaxations", skip_serializing_if = "Option::is_none")]
    pub relaxations: Option<Set<Link<IfcRelaxation>>>,
}

entity!(IfcMechanicalSteelMaterialProperties, |_| None, None; material relaxations);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcOpticalMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcOpticalMaterialProperties.UR11`).
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcOpticalMaterialProperties.VisibleTransmittance`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "VisibleTransmittance", skip_serializing_if = "Option::is_none")]
    pub visible_transmittance: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.SolarTransmittance`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "SolarTransmittance", skip_serializing_if = "Option::is_none")]
    pub solar_transmittance: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.ThermalIrTransmittance`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ThermalIrTransmittance", skip_serializing_if = "Option::is_none")]
    pub thermal_ir_transmittance: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.ThermalIrEmissivityBack`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ThermalIrEmissivityBack", skip_serializing_if = "Option::is_none")]
    pub thermal_ir_emissivity_back: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.ThermalIrEmissivityFront`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "ThermalIrEmissivityFront", skip_serializing_if = "Option::is_none")]
    pub thermal_ir_emissivity_front: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.VisibleReflectanceBack`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "VisibleReflectanceBack", skip_serializing_if = "Option::is_none")]
    pub visible_reflectance_back: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.VisibleReflectanceFront`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "VisibleReflectanceFront", skip_serializing_if = "Option::is_none")]
    pub visible_reflectance_front: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.SolarReflectanceFront`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "SolarReflectanceFront", skip_serializing_if = "Option::is_none")]
    pub solar_reflectance_front: Option<IfcPositiveRatioMeasure>,
    /// `IfcOpticalMaterialProperties.SolarReflectanceBack`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "SolarReflectanceBack", skip_serializing_if = "Option::is_none")]
    pub solar_reflectance_back: Option<IfcPositiveRatioMeasure>,
}

entity!(IfcOpticalMaterialProperties, |_| None, None; material);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcProductsOfCombustionProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcProductsOfCombustionProperties.UR11`).
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcProductsOfCombustionProperties.SpecificHeatCapacity`: an `IfcSpecificHeatCapacityMeasure`, which is an `f64`.
    #[serde(rename = "SpecificHeatCapacity", skip_serializing_if = "Option::is_none")]
    pub specific_heat_capacity: Option<IfcSpecificHeatCapacityMeasure>,
    /// `IfcProductsOfCombustionProperties.N20Content`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "N20Content", skip_serializing_if = "Option::is_none")]
    pub n20_content: Option<IfcPositiveRatioMeasure>,
    /// `IfcProductsOfCombustionProperties.COContent`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "COContent", skip_serializing_if = "Option::is_none")]
    pub co_content: Option<IfcPositiveRatioMeasure>,
    /// `IfcProductsOfCombustionProperties.CO2Content`: an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
    #[serde(rename = "CO2Content", skip_serializing_if = "Option::is_none")]
    pub co2_content: Option<IfcPositiveRatioMeasure>,
}

entity!(IfcProductsOfCombustionProperties, |_| None, None; material);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcThermalMaterialProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcThermalMaterialProperties.UR11`).
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcThermalMaterialProperties.SpecificHeatCapacity`: an `IfcSpecificHeatCapacityMeasure`, which is an `f64`.
    #[serde(rename = "SpecificHeatCapacity", skip_serializing_if = "Option::is_none")]
    pub specific_heat_capacity: Option<IfcSpecificHeatCapacityMeasure>,
    /// `IfcThermalMaterialProperties.BoilingPoint`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    #[serde(rename = "BoilingPoint", skip_serializing_if = "Option::is_none")]
    pub boiling_point: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcThermalMaterialProperties.FreezingPoint`: an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
    #[serde(rename = "FreezingPoint", skip_serializing_if = "Option::is_none")]
    pub freezing_point: Option<IfcThermodynamicTemperatureMeasure>,
    /// `IfcThermalMaterialProperties.ThermalConductivity`: an `IfcThermalConductivityMeasure`, which is an `f64`.
    #[serde(rename = "ThermalConductivity", skip_serializing_if = "Option::is_none")]
    pub thermal_conductivity: Option<IfcThermalConductivityMeasure>,
}

entity!(IfcThermalMaterialProperties, |_| None, None; material);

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcWaterProperties {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcMaterialProperties.Material`: an `IfcMaterial`. No two instances may have the same (`IfcWaterProperties.UR11`).
    #[serde(rename = "Material")]
    pub material: Link<IfcMaterial>,
    /// `IfcWaterProperties.IsPotable`: a `bool`.
    #[serde(rename = "IsPotable", skip_serializing_if = "Option::is_none")]
    pub is_potable: Option<bool>,
    /// `IfcWaterProperties.Hardness`: an `IfcIonConcentrationMeasure`, which is an `f64`.
    #[serde(rename = "Hardness", skip_serializing_if = "Option::is_none")]
    pub hardness: Option<IfcIonConcentrationMeasure>,
    /// `IfcWaterProperties.AlkalinityConcentration`: an `IfcIonConcentrationMeasure`, which is an `f64`.
    #[serde(rename = "AlkalinityConcentration", skip_serializing_if = "Option::is_none")]
    pub alkalinity_concentration: Option<IfcIonConcentrationMeasure>,
    /// `IfcWaterProperties.AcidityConcentration`: an `IfcIonConcentrationMeasure`, which is an `f64`.
    #[serde(rename = "AcidityConcentration", skip_serializing_if = "Option::is_none")]
    pub acidity_concentration: Option<IfcIonConcentrationMeasure>,
    /// `IfcWaterProperties.ImpuritiesContent`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "ImpuritiesContent", skip_serializing_if = "Option::is_none")]
    pub impurities_content: Option<IfcNormalisedRatioMeasure>,
    /// `IfcWaterProperties.PHLevel`: an `IfcPHMeasure`, which is an `f64`, at least 0 and at most 14.
    #[serde(rename = "PHLevel", skip_serializing_if = "Option::is_none")]
    pub ph_level: Option<IfcPHMeasure>,
    /// `IfcWaterProperties.DissolvedSolidsContent`: an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
    #[serde(rename = "DissolvedSolidsContent", skip_serializing_if = "Option::is_none")]
    pub dissolved_solids_content: Option<IfcNormalisedRatioMeasure>,
}

entity!(IfcWaterProperties, |_| None, None; material);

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
