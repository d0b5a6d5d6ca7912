// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

/// an `IfcAbsorbedDoseMeasure`, which is an `f64`.
pub type IfcAbsorbedDoseMeasure = f64;

/// an `IfcAccelerationMeasure`, which is an `f64`.
pub type IfcAccelerationMeasure = f64;

/// an `IfcAmountOfSubstanceMeasure`, which is an `f64`.
pub type IfcAmountOfSubstanceMeasure = f64;

/// an `IfcAngularVelocityMeasure`, which is an `f64`.
pub type IfcAngularVelocityMeasure = f64;

/// an `IfcAreaMeasure`, which is an `f64`.
pub type IfcAreaMeasure = f64;

/// an `IfcBoolean`, which is a `bool`.
pub type IfcBoolean = bool;

/// an `IfcLabel`, which is text.
pub type IfcLabel = String;

/// an `IfcBoxAlignment`, which is text, one of `top-left`, `top-middle`, `top-right`, `middle-left`, `center`, `middle-right`, `bottom-left`, `bottom-middle`, `bottom-right`.
pub type IfcBoxAlignment = IfcLabel;

/// an `IfcComplexNumber`, which is a list of 2 items, each an `f64`.
pub type IfcComplexNumber = List<f64>;

/// an `IfcCompoundPlaneAngleMeasure`, which is a list of 3 to 4 items, each an `i64`.
pub type IfcCompoundPlaneAngleMeasure = List<i64>;

/// an `IfcContextDependentMeasure`, which is an `f64`.
pub type IfcContextDependentMeasure = f64;

/// an `IfcCountMeasure`, which is an `f64`.
pub type IfcCountMeasure = f64;

/// an `IfcCurvatureMeasure`, which is an `f64`.
pub type IfcCurvatureMeasure = f64;

/// an `IfcDayInMonthNumber`, which is an `i64`.
pub type IfcDayInMonthNumber = i64;

/// an `IfcDaylightSavingHour`, which is an `i64`, at least 0 and at most 2.
pub type IfcDaylightSavingHour = i64;

/// an `IfcDescriptiveMeasure`, which is text.
pub type IfcDescriptiveMeasure = String;

/// an `IfcDimensionCount`, which is an `i64`, above 0 and at most 3.
pub type IfcDimensionCount = i64;

/// an `IfcDoseEquivalentMeasure`, which is an `f64`.
pub type IfcDoseEquivalentMeasure = f64;

/// an `IfcDynamicViscosityMeasure`, which is an `f64`.
pub type IfcDynamicViscosityMeasure = f64;

/// an `IfcElectricCapacitanceMeasure`, which is an `f64`.
pub type IfcElectricCapacitanceMeasure = f64;

/// an `IfcElectricChargeMeasure`, which is an `f64`.
pub type IfcElectricChargeMeasure = f64;

/// an `IfcElectricConductanceMeasure`, which is an `f64`.
pub type IfcElectricConductanceMeasure = f64;

/// an `IfcElectricCurrentMeasure`, which is an `f64`.
pub type IfcElectricCurrentMeasure = f64;

/// an `IfcElectricResistanceMeasure`, which is an `f64`.
pub type IfcElectricResistanceMeasure = f64;

/// an `IfcElectricVoltageMeasure`, which is an `f64`.
pub type IfcElectricVoltageMeasure = f64;

/// an `IfcEnergyMeasure`, which is an `f64`.
pub type IfcEnergyMeasure = f64;

/// an `IfcFontStyle`, which is text, one of `normal`, `italic`, `oblique`.
pub type IfcFontStyle = String;

/// an `IfcFontVariant`, which is text, one of `normal`, `small-caps`.
pub type IfcFontVariant = String;

/// an `IfcFontWeight`, which is text, one of `normal`, `small-caps`, `100`, `200`, `300`, `400`, `500`, `600`, `700`, `800`, `900`.
pub type IfcFontWeight = String;

/// an `IfcForceMeasure`, which is an `f64`.
pub type IfcForceMeasure = f64;

/// an `IfcFrequencyMeasure`, which is an `f64`.
pub type IfcFrequencyMeasure = f64;

/// an `IfcGloballyUniqueId`, which is text of 22 characters.
pub type IfcGloballyUniqueId = GlobalId;

/// an `IfcHeatFluxDensityMeasure`, which is an `f64`.
pub type IfcHeatFluxDensityMeasure = f64;

/// an `IfcHeatingValueMeasure`, which is an `f64`, above 0.
pub type IfcHeatingValueMeasure = f64;

/// an `IfcHourInDay`, which is an `i64`, at least 0 and below 24.
pub type IfcHourInDay = i64;

/// an `IfcIdentifier`, which is text.
pub type IfcIdentifier = String;

/// an `IfcIlluminanceMeasure`, which is an `f64`.
pub type IfcIlluminanceMeasure = f64;

/// an `IfcInductanceMeasure`, which is an `f64`.
pub type IfcInductanceMeasure = f64;

/// an `IfcInteger`, which is an `i64`.
pub type IfcInteger = i64;

/// an `IfcIntegerCountRateMeasure`, which is an `i64`.
pub type IfcIntegerCountRateMeasure = i64;

/// an `IfcIonConcentrationMeasure`, which is an `f64`.
pub type IfcIonConcentrationMeasure = f64;

/// an `IfcIsothermalMoistureCapacityMeasure`, which is an `f64`.
pub type IfcIsothermalMoistureCapacityMeasure = f64;

/// an `IfcKinematicViscosityMeasure`, which is an `f64`.
pub type IfcKinematicViscosityMeasure = f64;

/// an `IfcLengthMeasure`, which is an `f64`.
pub type IfcLengthMeasure = f64;

/// an `IfcLinearForceMeasure`, which is an `f64`.
pub type IfcLinearForceMeasure = f64;

/// an `IfcLinearMomentMeasure`, which is an `f64`.
pub type IfcLinearMomentMeasure = f64;

/// an `IfcLinearStiffnessMeasure`, which is an `f64`.
pub type IfcLinearStiffnessMeasure = f64;

/// an `IfcLinearVelocityMeasure`, which is an `f64`.
pub type IfcLinearVelocityMeasure = f64;

/// an `IfcLogical`, which is true, false or unknown.
pub type IfcLogical = Logical;

/// an `IfcLuminousFluxMeasure`, which is an `f64`.
pub type IfcLuminousFluxMeasure = f64;

/// an `IfcLuminousIntensityDistributionMeasure`, which is an `f64`.
pub type IfcLuminousIntensityDistributionMeasure = f64;

/// an `IfcLuminousIntensityMeasure`, which is an `f64`.
pub type IfcLuminousIntensityMeasure = f64;

/// an `IfcMagneticFluxDensityMeasure`, which is an `f64`.
pub type IfcMagneticFluxDensityMeasure = f64;

/// an `IfcMagneticFluxMeasure`, which is an `f64`.
pub type IfcMagneticFluxMeasure = f64;

/// an `IfcMassDensityMeasure`, which is an `f64`.
pub type IfcMassDensityMeasure = f64;

/// an `IfcMassFlowRateMeasure`, which is an `f64`.
pub type IfcMassFlowRateMeasure = f64;

/// an `IfcMassMeasure`, which is an `f64`.
pub type IfcMassMeasure = f64;

/// an `IfcMassPerLengthMeasure`, which is an `f64`.
pub type IfcMassPerLengthMeasure = f64;

/// an `IfcMinuteInHour`, which is an `i64`, at least 0 and at most 59.
pub type IfcMinuteInHour = i64;

/// an `IfcModulusOfElasticityMeasure`, which is an `f64`.
pub type IfcModulusOfElasticityMeasure = f64;

/// an `IfcModulusOfLinearSubgradeReactionMeasure`, which is an `f64`.
pub type IfcModulusOfLinearSubgradeReactionMeasure = f64;

/// an `IfcModulusOfRotationalSubgradeReactionMeasure`, which is an `f64`.
pub type IfcModulusOfRotationalSubgradeReactionMeasure = f64;

/// an `IfcModulusOfSubgradeReactionMeasure`, which is an `f64`.
pub type IfcModulusOfSubgradeReactionMeasure = f64;

/// an `IfcMoistureDiffusivityMeasure`, which is an `f64`.
pub type IfcMoistureDiffusivityMeasure = f64;

/// an `IfcMolecularWeightMeasure`, which is an `f64`.
pub type IfcMolecularWeightMeasure = f64;

/// an `IfcMomentOfInertiaMeasure`, which is an `f64`.
pub type IfcMomentOfInertiaMeasure = f64;

/// an `IfcMonetaryMeasure`, which is an `f64`.
pub type IfcMonetaryMeasure = f64;

/// an `IfcMonthInYearNumber`, which is an `i64`, at least 1 and at most 12.
pub type IfcMonthInYearNumber = i64;

/// an `IfcRatioMeasure`, which is an `f64`.
pub type IfcRatioMeasure = f64;

/// an `IfcNormalisedRatioMeasure`, which is an `f64`, at least 0 and at most 1.
pub type IfcNormalisedRatioMeasure = IfcRatioMeasure;

/// an `IfcNumericMeasure`, which is an `f64`.
pub type IfcNumericMeasure = f64;

/// an `IfcPHMeasure`, which is an `f64`, at least 0 and at most 14.
pub type IfcPHMeasure = f64;

/// an `IfcParameterValue`, which is an `f64`.
pub type IfcParameterValue = f64;

/// an `IfcPlanarForceMeasure`, which is an `f64`.
pub type IfcPlanarForceMeasure = f64;

/// an `IfcPlaneAngleMeasure`, which is an `f64`.
pub type IfcPlaneAngleMeasure = f64;

/// an `IfcPositiveLengthMeasure`, which is an `f64`, above 0.
pub type IfcPositiveLengthMeasure = IfcLengthMeasure;

/// an `IfcPositivePlaneAngleMeasure`, which is an `f64`, above 0.
pub type IfcPositivePlaneAngleMeasure = IfcPlaneAngleMeasure;

/// an `IfcPositiveRatioMeasure`, which is an `f64`, above 0.
pub type IfcPositiveRatioMeasure = IfcRatioMeasure;

/// an `IfcPowerMeasure`, which is an `f64`.
pub type IfcPowerMeasure = f64;

/// an `IfcPresentableText`, which is text.
pub type IfcPresentableText = String;

/// an `IfcPressureMeasure`, which is an `f64`.
pub type IfcPressureMeasure = f64;

/// an `IfcRadioActivityMeasure`, which is an `f64`.
pub type IfcRadioActivityMeasure = f64;

/// an `IfcReal`, which is an `f64`.
pub type IfcReal = f64;

/// an `IfcRotationalFrequencyMeasure`, which is an `f64`.
pub type IfcRotationalFrequencyMeasure = f64;

/// an `IfcRotationalMassMeasure`, which is an `f64`.
pub type IfcRotationalMassMeasure = f64;

/// an `IfcRotationalStiffnessMeasure`, which is an `f64`.
pub type IfcRotationalStiffnessMeasure = f64;

/// an `IfcSecondInMinute`, which is an `f64`, at least 0 and below 60.
pub type IfcSecondInMinute = f64;

/// an `IfcSectionModulusMeasure`, which is an `f64`.
pub type IfcSectionModulusMeasure = f64;

/// an `IfcSectionalAreaIntegralMeasure`, which is an `f64`.
pub type IfcSectionalAreaIntegralMeasure = f64;

/// an `IfcShearModulusMeasure`, which is an `f64`.
pub type IfcShearModulusMeasure = f64;

/// an `IfcSolidAngleMeasure`, which is an `f64`.
pub type IfcSolidAngleMeasure = f64;

/// an `IfcSoundPowerMeasure`, which is an `f64`.
pub type IfcSoundPowerMeasure = f64;

/// an `IfcSoundPressureMeasure`, which is an `f64`.
pub type IfcSoundPressureMeasure = f64;

/// an `IfcSpecificHeatCapacityMeasure`, which is an `f64`.
pub type IfcSpecificHeatCapacityMeasure = f64;

/// an `IfcSpecularExponent`, which is an `f64`.
pub type IfcSpecularExponent = f64;

/// an `IfcSpecularRoughness`, which is an `f64`, at least 0 and at most 1.
pub type IfcSpecularRoughness = f64;

/// an `IfcTemperatureGradientMeasure`, which is an `f64`.
pub type IfcTemperatureGradientMeasure = f64;

/// an `IfcText`, which is text.
pub type IfcText = String;

/// an `IfcTextAlignment`, which is text, one of `left`, `right`, `center`, `justify`.
pub type IfcTextAlignment = String;

/// an `IfcTextDecoration`, which is text, one of `none`, `underline`, `overline`, `line-through`, `blink`.
pub type IfcTextDecoration = String;

/// an `IfcTextFontName`, which is text.
pub type IfcTextFontName = String;

/// an `IfcTextTransformation`, which is text, one of `capitalize`, `uppercase`, `lowercase`, `none`.
pub type IfcTextTransformation = String;

/// an `IfcThermalAdmittanceMeasure`, which is an `f64`.
pub type IfcThermalAdmittanceMeasure = f64;

/// an `IfcThermalConductivityMeasure`, which is an `f64`.
pub type IfcThermalConductivityMeasure = f64;

/// an `IfcThermalExpansionCoefficientMeasure`, which is an `f64`.
pub type IfcThermalExpansionCoefficientMeasure = f64;

/// an `IfcThermalResistanceMeasure`, which is an `f64`.
pub type IfcThermalResistanceMeasure = f64;

/// an `IfcThermalTransmittanceMeasure`, which is an `f64`.
pub type IfcThermalTransmittanceMeasure = f64;

/// an `IfcThermodynamicTemperatureMeasure`, which is an `f64`.
pub type IfcThermodynamicTemperatureMeasure = f64;

/// an `IfcTimeMeasure`, which is an `f64`.
pub type IfcTimeMeasure = f64;

/// an `IfcTimeStamp`, which is an `i64`.
pub type IfcTimeStamp = i64;

/// an `IfcTorqueMeasure`, which is an `f64`.
pub type IfcTorqueMeasure = f64;

/// an `IfcVaporPermeabilityMeasure`, which is an `f64`.
pub type IfcVaporPermeabilityMeasure = f64;

/// an `IfcVolumeMeasure`, which is an `f64`.
pub type IfcVolumeMeasure = f64;

/// an `IfcVolumetricFlowRateMeasure`, which is an `f64`.
pub type IfcVolumetricFlowRateMeasure = f64;

/// an `IfcWarpingConstantMeasure`, which is an `f64`.
pub type IfcWarpingConstantMeasure = f64;

/// an `IfcWarpingMomentMeasure`, which is an `f64`.
pub type IfcWarpingMomentMeasure = f64;

/// an `IfcYearNumber`, which is an `i64`.
pub type IfcYearNumber = i64;
