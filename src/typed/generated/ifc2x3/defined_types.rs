// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// In EXPRESS: `REAL`.
pub type IfcAbsorbedDoseMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcAccelerationMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcAmountOfSubstanceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcAngularVelocityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcAreaMeasure = f64;

/// In EXPRESS: `BOOLEAN`.
pub type IfcBoolean = bool;

/// In EXPRESS: `STRING`.
pub type IfcLabel = String;

/// In EXPRESS: `IfcLabel`.
pub type IfcBoxAlignment = IfcLabel;

/// In EXPRESS: `array [2:2] of REAL`.
pub type IfcComplexNumber = List<f64>;

/// In EXPRESS: `list [3:4] of INTEGER`.
pub type IfcCompoundPlaneAngleMeasure = List<i64>;

/// In EXPRESS: `REAL`.
pub type IfcContextDependentMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcCountMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcCurvatureMeasure = f64;

/// In EXPRESS: `INTEGER`.
pub type IfcDayInMonthNumber = i64;

/// In EXPRESS: `INTEGER`.
pub type IfcDaylightSavingHour = i64;

/// In EXPRESS: `STRING`.
pub type IfcDescriptiveMeasure = String;

/// In EXPRESS: `INTEGER`.
pub type IfcDimensionCount = i64;

/// In EXPRESS: `REAL`.
pub type IfcDoseEquivalentMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcDynamicViscosityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcElectricCapacitanceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcElectricChargeMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcElectricConductanceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcElectricCurrentMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcElectricResistanceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcElectricVoltageMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcEnergyMeasure = f64;

/// In EXPRESS: `STRING`.
pub type IfcFontStyle = String;

/// In EXPRESS: `STRING`.
pub type IfcFontVariant = String;

/// In EXPRESS: `STRING`.
pub type IfcFontWeight = String;

/// In EXPRESS: `REAL`.
pub type IfcForceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcFrequencyMeasure = f64;

/// In EXPRESS: `STRING`.
pub type IfcGloballyUniqueId = GlobalId;

/// In EXPRESS: `REAL`.
pub type IfcHeatFluxDensityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcHeatingValueMeasure = f64;

/// In EXPRESS: `INTEGER`.
pub type IfcHourInDay = i64;

/// In EXPRESS: `STRING`.
pub type IfcIdentifier = String;

/// In EXPRESS: `REAL`.
pub type IfcIlluminanceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcInductanceMeasure = f64;

/// In EXPRESS: `INTEGER`.
pub type IfcInteger = i64;

/// In EXPRESS: `INTEGER`.
pub type IfcIntegerCountRateMeasure = i64;

/// In EXPRESS: `REAL`.
pub type IfcIonConcentrationMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcIsothermalMoistureCapacityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcKinematicViscosityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcLengthMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcLinearForceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcLinearMomentMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcLinearStiffnessMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcLinearVelocityMeasure = f64;

/// In EXPRESS: `LOGICAL`.
pub type IfcLogical = Logical;

/// In EXPRESS: `REAL`.
pub type IfcLuminousFluxMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcLuminousIntensityDistributionMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcLuminousIntensityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcMagneticFluxDensityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcMagneticFluxMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcMassDensityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcMassFlowRateMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcMassMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcMassPerLengthMeasure = f64;

/// In EXPRESS: `INTEGER`.
pub type IfcMinuteInHour = i64;

/// In EXPRESS: `REAL`.
pub type IfcModulusOfElasticityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcModulusOfLinearSubgradeReactionMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcModulusOfRotationalSubgradeReactionMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcModulusOfSubgradeReactionMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcMoistureDiffusivityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcMolecularWeightMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcMomentOfInertiaMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcMonetaryMeasure = f64;

/// In EXPRESS: `INTEGER`.
pub type IfcMonthInYearNumber = i64;

/// In EXPRESS: `REAL`.
pub type IfcRatioMeasure = f64;

/// In EXPRESS: `IfcRatioMeasure`.
pub type IfcNormalisedRatioMeasure = IfcRatioMeasure;

/// In EXPRESS: `REAL`.
pub type IfcNumericMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcPHMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcParameterValue = f64;

/// In EXPRESS: `REAL`.
pub type IfcPlanarForceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcPlaneAngleMeasure = f64;

/// In EXPRESS: `IfcLengthMeasure`.
pub type IfcPositiveLengthMeasure = IfcLengthMeasure;

/// In EXPRESS: `IfcPlaneAngleMeasure`.
pub type IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure;

/// In EXPRESS: `IfcRatioMeasure`.
pub type IfcPositiveRatioMeasure = IfcRatioMeasure;

/// In EXPRESS: `REAL`.
pub type IfcPowerMeasure = f64;

/// In EXPRESS: `STRING`.
pub type IfcPresentableText = String;

/// In EXPRESS: `REAL`.
pub type IfcPressureMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcRadioActivityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcReal = f64;

/// In EXPRESS: `REAL`.
pub type IfcRotationalFrequencyMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcRotationalMassMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcRotationalStiffnessMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcSecondInMinute = f64;

/// In EXPRESS: `REAL`.
pub type IfcSectionModulusMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcSectionalAreaIntegralMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcShearModulusMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcSolidAngleMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcSoundPowerMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcSoundPressureMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcSpecificHeatCapacityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcSpecularExponent = f64;

/// In EXPRESS: `REAL`.
pub type IfcSpecularRoughness = f64;

/// In EXPRESS: `REAL`.
pub type IfcTemperatureGradientMeasure = f64;

/// In EXPRESS: `STRING`.
pub type IfcText = String;

/// In EXPRESS: `STRING`.
pub type IfcTextAlignment = String;

/// In EXPRESS: `STRING`.
pub type IfcTextDecoration = String;

/// In EXPRESS: `STRING`.
pub type IfcTextFontName = String;

/// In EXPRESS: `STRING`.
pub type IfcTextTransformation = String;

/// In EXPRESS: `REAL`.
pub type IfcThermalAdmittanceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcThermalConductivityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcThermalExpansionCoefficientMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcThermalResistanceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcThermalTransmittanceMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcThermodynamicTemperatureMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcTimeMeasure = f64;

/// In EXPRESS: `INTEGER`.
pub type IfcTimeStamp = i64;

/// In EXPRESS: `REAL`.
pub type IfcTorqueMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcVaporPermeabilityMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcVolumeMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcVolumetricFlowRateMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcWarpingConstantMeasure = f64;

/// In EXPRESS: `REAL`.
pub type IfcWarpingMomentMeasure = f64;

/// In EXPRESS: `INTEGER`.
pub type IfcYearNumber = i64;
